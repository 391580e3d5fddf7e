"""An open project: its records, and changes to them as named steps that can be undone."""

import datetime
import os
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, Self

from ridedesk.errors import UserError
from ridedesk.model.book import CustomerBook
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.records import Absence, Carrier, Customer, Depot, Order, Place, Settings, VehicleType
from ridedesk.model.roads import DistanceTable, KeptRoads, Source
from ridedesk.model.schedule import Revision
from ridedesk.project.backups import Backup, BackupReason, back_up, unpacked
from ridedesk.project.change import Change, RowChange
from ridedesk.project.errors import LostError, damaged
from ridedesk.project.kept_roads import add_kept_roads, read_kept_roads
from ridedesk.project.opening import open_file, open_in_memory, write_file
from ridedesk.project.storage import Storage

SUFFIX = ".ridedesk"
UNDO_STEPS = 200


class DateSummary(NamedTuple):
    orders: int
    planned: bool


class Step(NamedTuple):
    name: str
    written: list[RowChange]


class Project:
    """Any thread may read it. `listeners` are told the record types that each change, undo or redo touched."""

    def __init__(self, storage: Storage) -> None:
        self._storage = storage
        self._done: deque[Step] = deque(maxlen=UNDO_STEPS)
        self._undone: list[Step] = []
        self._book: tuple[tuple[Customer, ...], CustomerBook] = (), CustomerBook(())
        self.listeners: list[Callable[[frozenset[type]], None]] = []

    @classmethod
    def open(cls, path: Path) -> Self:
        """Where someone else has it open, or it cannot be written to, this is a `read_only` copy."""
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
        """In memory."""
        with unpacked(backup) as path:
            try:
                return cls.in_memory(path)
            except LostError as error:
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

    def back_up(self, occasion: BackupReason = BackupReason.ROUTINE) -> Backup:
        """On any thread. It checks the whole file, and no change is made to one that it finds damaged."""
        assert self.path
        # A file that was deleted or renamed can still be read through the connection that has it open.
        fill = None if os.path.lexists(self.path) else self._storage.copy_to
        with self._storage.recording_errors():
            return back_up(self.path, occasion, fill)

    def restore(self, backup: Backup) -> None:
        """Go back to the backup, after backing up what is here now. Listeners are not told: build their pages anew."""
        self._storage.check_writable()
        with self.of_backup(backup) as earlier:
            self.back_up(BackupReason.RESTORE)
            self._storage.fill_from(earlier._storage)
        self._done.clear()
        self._undone.clear()

    def settings(self) -> Settings:
        return next(iter(self._storage.records(Settings)), Settings())

    def depots(self) -> tuple[Depot, ...]:
        return self._storage.records(Depot)

    def carriers(self) -> tuple[Carrier, ...]:
        return self._storage.records(Carrier)

    def fleet(self) -> tuple[VehicleType, ...]:
        return self._storage.records(VehicleType)

    def customers(self) -> tuple[Customer, ...]:
        return self._storage.records(Customer)

    def book(self) -> CustomerBook:
        """The same one for as long as the customers are, since it remembers the orders that it has completed."""
        if (customers := self.customers()) != self._book[0]:
            self._book = customers, CustomerBook(customers)
        return self._book[1]

    def orders(self, date: datetime.date) -> tuple[Order, ...]:
        """As entered. `day` gives them completed from the customer book."""
        return self._storage.records(Order, "date = ?", str(date))

    def absences(self, date: datetime.date) -> tuple[Absence, ...]:
        return self._storage.records(Absence, "date = ?", str(date))

    def plan(self, date: datetime.date) -> Plan | None:
        """The date's working plan."""
        return next(iter(self.working_plans(date, date)), None)

    def working_plans(self, first: datetime.date, last: datetime.date) -> tuple[Plan, ...]:
        return self._storage.records(Plan, "date BETWEEN ? AND ? AND name = ''", str(first), str(last))

    def kept_plans(self, date: datetime.date) -> tuple[Plan, ...]:
        return self._storage.records(Plan, "date = ? AND name != ''", str(date))

    def revisions(self, date: datetime.date) -> tuple[Revision, ...]:
        return self._storage.records(Revision, "date = ?", str(date))

    def revision_numbers(self, date: datetime.date) -> list[int]:
        """Without reading the revisions themselves, which are large."""
        rows = self._storage.query("SELECT number FROM revisions WHERE date = ? ORDER BY number", str(date))
        return [number for (number,) in rows]

    def latest_revision(self, date: datetime.date) -> Revision | None:
        latest = "uid = (SELECT uid FROM revisions WHERE date = ? ORDER BY number DESC LIMIT 1)"
        return next(iter(self._storage.records(Revision, latest, str(date))), None)

    def distance_table(self) -> DistanceTable | None:
        """With each depot and customer in it at its present place."""
        table = next(iter(self._storage.records(DistanceTable)), None)
        if table is None:
            return None
        located = "SELECT uid, latitude, longitude FROM customers WHERE latitude NOTNULL AND longitude NOTNULL"
        customers = {uid: Place(*place) for uid, *place in self._storage.query(located)}
        depots = {depot.uid: depot.place for depot in self.depots()}
        ends = (
            replace(end, place=depots.get(end.depot_uid) or customers.get(end.customer_uid) or end.place)
            for end in table.ends
        )
        return replace(table, ends=tuple(ends))

    def keep_roads(self, day: Day, roads: KeptRoads) -> None:
        """Add to what this snapshot of the day, and each later one, has as `kept_roads`."""
        if roads.legs or roads.access:
            add_kept_roads(self._storage, day.date, day.settings.roads.key, roads)
            day.kept_roads.access.update(roads.access)
            day.kept_roads.legs.update(roads.legs)

    def dates(self) -> dict[datetime.date, DateSummary]:
        """The dates that have orders, earliest first."""
        planned = "EXISTS (SELECT 1 FROM plans WHERE plans.date = orders.date AND name = '' AND routes != '[]')"
        rows = self._storage.query(f"SELECT date, COUNT(*), {planned} FROM orders GROUP BY date ORDER BY date")
        return {datetime.date.fromisoformat(date): DateSummary(count, bool(plan)) for date, count, plan in rows}

    def day(self, date: datetime.date) -> Day:
        orders = tuple(map(self.book().complete, self.orders(date)))
        absent = frozenset(Vehicle(absence.type_uid, absence.number) for absence in self.absences(date))
        settings, table = self.settings(), self.distance_table()
        on_roads = settings.roads.source != Source.STRAIGHT
        kept = read_kept_roads(self._storage, date, settings.roads.key) if on_roads else KeptRoads()
        return Day(date, self.depots(), self.fleet(), orders, self.carriers(), absent, settings, table, kept)

    @contextmanager
    def change(self, name: str) -> Iterator[Change]:
        """One transaction and one undo step. It is on disk when the block ends; an exception leaves nothing of it."""
        with self._writing(name) as (change, step):
            yield change
        self.finish(step)

    def write(self, name: str, edit: Callable[[Change], object]) -> Step:
        """The slow half of `change`, for any thread. Other threads' reads wait for it. `finish` must follow."""
        with self._writing(name) as (change, step):
            edit(change)
        return step

    def finish(self, step: Step) -> None:
        if step.written:
            self._done.append(step)
            self._undone.clear()
            self._announce(step.written)

    @property
    def undo_name(self) -> str | None:
        return self._done[-1].name if self._done else None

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

    def _announce(self, written: list[RowChange]) -> None:
        kinds = frozenset(row.kind for row in written)
        for listener in list(self.listeners):
            listener(kinds)
