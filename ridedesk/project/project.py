"""An open project: its records, and changes to them as named steps that can be undone."""

import datetime
import os
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, Self

from ridedesk.errors import UserError
from ridedesk.model.day import Day
from ridedesk.model.driving import Lesson
from ridedesk.model.records import Settings
from ridedesk.model.roads import KeptRoads
from ridedesk.project.backups import Backup, BackupReason, back_up, unpacked
from ridedesk.project.change import Change, RowChange
from ridedesk.project.closed_dates import check_open
from ridedesk.project.errors import DamagedOrMissingError, damaged
from ridedesk.project.kept_roads import add_kept_roads
from ridedesk.project.lessons import Lessons
from ridedesk.project.opening import open_file, open_in_memory, write_file
from ridedesk.project.reading import ProjectReader
from ridedesk.project.storage import Storage

SUFFIX = ".ridedesk"
UNDO_STEPS = 200


class Step(NamedTuple):
    """One undo step."""

    name: str
    written: list[RowChange]


class Project(ProjectReader):
    """An open project. `listeners` are told the record types that each change, undo or redo touched."""

    def __init__(self, storage: Storage) -> None:
        super().__init__(storage)
        self._done: deque[Step] = deque(maxlen=UNDO_STEPS)
        self._lessons = Lessons(storage)
        self._undone: list[Step] = []
        self.listeners: list[Callable[[frozenset[type]], None]] = []

    @classmethod
    def open(cls, path: Path) -> Self:
        """Open a file. Where someone else has it open, or it cannot be written to, this is a `read_only` copy."""
        return cls(open_file(path))

    @classmethod
    def create(cls, path: Path) -> Self:
        """An empty project, in place of any file at that path."""
        with cls.in_memory() as empty:
            empty.save_copy(path)
        return cls.open(path)

    @classmethod
    def in_memory(cls, copy_of: Path | None = None) -> Self:
        """An empty project, or a copy of a file, whose changes are not saved."""
        return cls(open_in_memory(copy_of))

    @classmethod
    def of_backup(cls, backup: Backup) -> Self:
        """Open a backup, in memory."""
        with unpacked(backup) as path:
            try:
                return cls.in_memory(path)
            except DamagedOrMissingError as error:
                raise damaged(backup.path) from error

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._storage.close()

    @property
    def path(self) -> Path | None:
        return self._storage.path

    @property
    def read_only(self) -> str:
        """Why changes are refused, or empty."""
        return self._storage.read_only

    @property
    def file_error(self) -> UserError | None:
        """What has gone wrong with the file since the last change that was stored."""
        return self._storage.file_error

    def save_copy(self, path: Path) -> None:
        write_file(self._storage, path)

    def back_up(self, reason: BackupReason = BackupReason.ROUTINE) -> Backup:
        """Back up the file, on any thread. A file that is found damaged takes no more changes."""
        assert self.path
        # A file that was deleted or renamed can still be read through the connection that has it open.
        fill = None if os.path.lexists(self.path) else self._storage.copy_to
        with self._storage.recording_errors():
            return back_up(self.path, reason, fill)

    def restore(self, backup: Backup) -> None:
        """Go back to the backup, after backing up what is here now. Listeners are not told: build their pages anew."""
        self._storage.check_writable()
        with self.of_backup(backup) as earlier:
            self.back_up(BackupReason.RESTORE)
            self._storage.fill_from(earlier._storage)
        self._done.clear()
        self._undone.clear()

    def day(self, date: datetime.date) -> Day:
        """The date's snapshot, with what driven legs have taught."""
        return self._lessons.applied_to(super().day(date))

    def lesson(self, settings: Settings | None = None) -> Lesson:
        """What the driven legs teach, under the project's settings or these."""
        return self._lessons.current(settings or self.settings(), self.distance_table())

    def keep_roads(self, day: Day, roads: KeptRoads) -> None:
        """Store road legs for the date, and add them to this snapshot's `kept_roads`."""
        if roads.legs or roads.access:
            add_kept_roads(self._storage, day.date, day.settings.roads.key, roads)
            day.kept_roads.access.update(roads.access)
            day.kept_roads.legs.update(roads.legs)

    @contextmanager
    def change(self, name: str) -> Iterator[Change]:
        """One transaction and one undo step. It is on disk when the block ends; an exception leaves nothing of it."""
        with self._writing(name) as (change, step):
            yield change
        self.finish(step)

    def write(self, name: str, edit: Callable[[Change], object]) -> Step:
        """Store a change from any thread, while other threads' reads wait. `finish` must follow."""
        with self._writing(name) as (change, step):
            edit(change)
        return step

    def finish(self, step: Step) -> None:
        """Make a stored change an undo step, and tell the listeners."""
        if step.written:
            self._done.append(step)
            self._undone.clear()
            self._announce(step.written)

    @property
    def undo_name(self) -> str | None:
        return self._done[-1].name if self._done else None

    @property
    def undo_removes(self) -> frozenset[type]:
        """The kinds of record that Undo would remove."""
        return (
            frozenset(row.kind for row in self._done[-1].written if row.before is None) if self._done else frozenset()
        )

    @property
    def redo_name(self) -> str | None:
        return self._undone[-1].name if self._undone else None

    def undo(self) -> None:
        written = self._done[-1].written
        self._storage.check_writable()
        with self._storage.transaction():
            for row in reversed(written):
                self._storage.write(row.kind, row.uid, row.before)
        self._undone.append(self._done.pop())
        self._announce(written)

    def redo(self) -> None:
        written = self._undone[-1].written
        self._storage.check_writable()
        with self._storage.transaction():
            for row in written:
                self._storage.write(row.kind, row.uid, row.after)
        self._done.append(self._undone.pop())
        self._announce(written)

    @contextmanager
    def _writing(self, name: str) -> Iterator[tuple[Change, Step]]:
        self._storage.check_writable()
        change = Change(self._storage)
        with self._storage.transaction():
            yield change, Step(name, change.written)
            change.finish()
            if closed := self.closed_dates():
                check_open(() if change.is_repricing else change.written, closed)

    def _announce(self, written: list[RowChange]) -> None:
        kinds = frozenset(row.kind for row in written)
        for listener in list(self.listeners):
            listener(kinds)
