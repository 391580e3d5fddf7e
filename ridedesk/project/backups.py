"""Zipped backups of a project. They are kept on this PC, so they survive a lost USB stick or a failed shared drive."""

import datetime
import hashlib
import os
import re
import shutil
import sqlite3
import tempfile
import time
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple

from ridedesk.files import atomic_write, data_folder, write_errors
from ridedesk.project.checks import check_contents, connect
from ridedesk.project.errors import code_of, damaged, sqlite_errors, unreachable

Fill = Callable[[sqlite3.Connection], None]  # Copies a project into an empty database.

_STAMP = "%Y-%m-%d %H%M%S"
_NAME = re.compile(r"(\d{4}-\d\d-\d\d \d{6}) ?([a-z ]*)\.zip")
_PAGES_AT_A_TIME = 256  # Between these, the project is free for an edit.
_BLOCK_BYTES = 1 << 20
_ABANDONED_AFTER_S = 86_400
_BAD_ZIP = zipfile.BadZipFile, zlib.error, EOFError, IndexError, RuntimeError

# The newest backup is kept in each of so many periods. Periods with no backup, as in a holiday, are skipped.
_PERIODS: tuple[tuple[int, Callable[[datetime.datetime], object]], ...] = (
    (6, lambda made: made),
    (8, lambda made: (made.date(), made.hour)),
    (7, lambda made: made.date()),
    (4, lambda made: made.isocalendar()[:2]),
    (12, lambda made: (made.year, made.month)),
)


class BackupReason(StrEnum):
    """Why a backup was made. Only routine backups are ever deleted."""

    ROUTINE = ""
    UPGRADE = "before upgrading"
    RESTORE = "before restoring"
    REPLACE = "before replacing"


class Backup(NamedTuple):
    """One zipped copy of a project, with when and why it was made."""

    made: datetime.datetime
    reason: BackupReason
    path: Path


def backup_folder(project: Path) -> Path:
    """Return the folder of a project's backups. Projects of the same name in different folders each have their own."""
    place = hashlib.sha256(os.fsencode(os.path.normcase(project.resolve()))).hexdigest()[:8]
    return data_folder() / "Backups" / f"{project.stem[:40]} {place}"


def backups_of(project: Path) -> list[Backup]:
    """List a project's backups, newest first. Those that a wrong clock has dated in the future come last."""
    soon = datetime.datetime.now() + datetime.timedelta(minutes=5)
    found = []
    with suppress(OSError):
        for path in backup_folder(project).iterdir():
            if name := _NAME.fullmatch(path.name):
                with suppress(ValueError):
                    found.append(Backup(datetime.datetime.strptime(name[1], _STAMP), BackupReason(name[2]), path))
    return sorted(found, key=lambda backup: (backup.made < soon, backup.made), reverse=True)


def back_up(project: Path, reason: BackupReason = BackupReason.ROUTINE, fill: Fill | None = None) -> Backup:
    """Back up a project, open or not, from any thread. A routine backup is skipped if nothing has changed.

    A damaged project is refused, so that it never pushes out a good backup. Only SQLite reads the file: on POSIX,
    closing it by any other means would release this process's locks on it.
    """
    folder = backup_folder(project)
    with write_errors(folder), _temporary_path(folder) as snapshot:
        with sqlite_errors(folder), closing(connect(snapshot)) as copy:
            copy.execute("PRAGMA synchronous = OFF")
            (fill or partial(_copy_file, project))(copy)
            check_contents(copy, project)
        earlier = backups_of(project)
        if reason is BackupReason.ROUTINE and earlier and _has_same_content(earlier[0], snapshot):
            return earlier[0]
        return keep_as_backup(project, snapshot, reason)


def keep_as_backup(project: Path, content: Path, reason: BackupReason) -> Backup:
    """Zip the file `content`, unchecked, as a backup of the project, and delete outdated backups."""
    folder, earlier = backup_folder(project), backups_of(project)
    made = datetime.datetime.now().replace(microsecond=0)
    if earlier and 0 <= (earlier[0].made - made).total_seconds() < 60:  # Several in one second keep their order.
        made = earlier[0].made + datetime.timedelta(seconds=1)
    new = Backup(made, reason, folder / (f"{made:{_STAMP}} {reason}".strip() + ".zip"))
    with write_errors(folder):
        folder.mkdir(parents=True, exist_ok=True)
    with atomic_write(new.path) as draft:  # noqa: SIM117
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=3, strict_timestamps=False) as packed:
            packed.write(content, project.name)
    for old in outdated([new, *earlier]):
        with suppress(OSError):
            old.path.unlink()
    return new


def outdated(backups: Sequence[Backup]) -> list[Backup]:
    """Choose the backups to delete, from a list that has the newest first."""
    routine = [backup for backup in backups if backup.reason is BackupReason.ROUTINE]
    kept = set()
    for count, period_of in _PERIODS:
        newest: dict[object, Backup] = {}
        for backup in routine:
            newest.setdefault(period_of(backup.made), backup)
        kept.update(list(newest.values())[:count])
    return [backup for backup in routine if backup not in kept]


@contextmanager
def unpacked(backup: Backup) -> Iterator[Path]:
    """Unzip a backup, and yield the project in it as a temporary file."""
    with write_errors(backup.path.parent), _temporary_path(backup.path.parent) as path:
        try:
            with _open_zipped(backup) as source, path.open("wb") as target:
                shutil.copyfileobj(source, target)
        except (*_BAD_ZIP, FileNotFoundError) as error:
            raise damaged(backup.path) from error
        yield path


def _copy_file(project: Path, copy: sqlite3.Connection) -> None:
    if not os.path.lexists(project):  # SQLite would create it.
        raise unreachable(project)
    with ExitStack() as cleanup:
        with sqlite_errors(project):
            source = cleanup.enter_context(closing(connect(project)))
            source.execute("SELECT count(*) FROM sqlite_master")  # Gives up on a locked file, as `backup` never does.
        try:
            source.backup(copy, pages=_PAGES_AT_A_TIME)
        except sqlite3.DatabaseError as error:
            with sqlite_errors(backup_folder(project) if code_of(error) == sqlite3.SQLITE_FULL else project):
                raise


@contextmanager
def _temporary_path(folder: Path) -> Iterator[Path]:
    """Yield a temporary path in the folder, after deleting old temporary files that a crash has left there."""
    folder.mkdir(parents=True, exist_ok=True)
    for left in folder.glob("~*"):
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(left) if left.is_dir() else left.unlink()
    with tempfile.TemporaryDirectory(prefix="~", dir=folder, ignore_cleanup_errors=True) as name:
        yield Path(name) / "copy"


@contextmanager
def _open_zipped(backup: Backup) -> Iterator[IO[bytes]]:
    with zipfile.ZipFile(backup.path) as packed, packed.open(packed.namelist()[0]) as project:
        yield project


def _has_same_content(backup: Backup, snapshot: Path) -> bool:
    """Whether the backup has the same bytes as the snapshot."""
    try:
        with _open_zipped(backup) as old, snapshot.open("rb") as new:
            while (block := new.read(_BLOCK_BYTES)) == old.read(_BLOCK_BYTES):
                if not block:
                    return True
    except (*_BAD_ZIP, OSError):
        pass
    return False
