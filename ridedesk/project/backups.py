"""Copies of a project, zipped and kept on this PC, where they outlast a lost stick or a failed shared drive."""

import datetime
import hashlib
import os
import re
import shutil
import tempfile
import time
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import IO, NamedTuple

from ridedesk.files import data_folder, replacing, write_errors
from ridedesk.project.checks import check_contents, check_header, connect
from ridedesk.project.faults import damaged, plain_errors

_STAMP = "%Y-%m-%d %H%M%S"
_NAME = re.compile(r"(\d{4}-\d\d-\d\d \d{6}) ?([a-z ]*)\.zip")
_PAGES_AT_A_TIME = 256  # Between these, the project is free for an edit.
_BLOCK_BYTES = 1 << 20
_ABANDONED_AFTER_S = 86_400
_BAD_ZIP = zipfile.BadZipFile, zlib.error, EOFError, IndexError, RuntimeError

# The newest backup is kept in each of so many periods. Only periods that have one count, so a holiday costs none.
_PERIODS: tuple[tuple[int, Callable[[datetime.datetime], object]], ...] = (
    (6, lambda made: made),
    (8, lambda made: (made.date(), made.hour)),
    (7, lambda made: made.date()),
    (4, lambda made: made.isocalendar()[:2]),
    (12, lambda made: (made.year, made.month)),
)


class Occasion(StrEnum):
    """Only routine backups are thinned."""

    ROUTINE = ""
    UPGRADE = "before upgrading"
    RESTORE = "before restoring"
    REPLACE = "before replacing"


class Backup(NamedTuple):
    made: datetime.datetime
    occasion: Occasion
    path: Path


def backup_folder(project: Path) -> Path:
    place = hashlib.sha256(os.fsencode(os.path.normcase(project.resolve()))).hexdigest()[:8]
    return data_folder() / "Backups" / f"{project.stem[:40]} {place}"


def backups_of(project: Path) -> list[Backup]:
    """The newest first."""
    found = []
    with suppress(OSError):
        for path in backup_folder(project).iterdir():
            if name := _NAME.fullmatch(path.name):
                with suppress(ValueError):
                    found.append(Backup(datetime.datetime.strptime(name[1], _STAMP), Occasion(name[2]), path))
    return sorted(found, reverse=True)


def back_up(project: Path, occasion: Occasion = Occasion.ROUTINE) -> Backup:
    """On any thread, open or not. A damaged project is refused, so that it never pushes out a good backup."""
    folder, earlier = backup_folder(project), backups_of(project)
    with write_errors(folder), _snapshot(project, folder) as snapshot:
        if occasion is Occasion.ROUTINE and earlier and _holds(earlier[0], snapshot):
            return earlier[0]
        made = datetime.datetime.now().replace(microsecond=0)
        if earlier and 0 <= (earlier[0].made - made).total_seconds() < 60:  # Several in one second keep their order.
            made = earlier[0].made + datetime.timedelta(seconds=1)
        new = Backup(made, occasion, folder / (f"{made:{_STAMP}} {occasion}".strip() + ".zip"))
        with replacing(new.path) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as packed:
            packed.write(snapshot, project.name)
    for old in outdated([new, *earlier]):
        with suppress(OSError):
            old.path.unlink()
    return new


def outdated(backups: Sequence[Backup]) -> list[Backup]:
    """Of these, the newest first, the ones to delete."""
    routine = [backup for backup in backups if backup.occasion is Occasion.ROUTINE]
    kept = set()
    for count, period_of in _PERIODS:
        newest: dict[object, Backup] = {}
        for backup in routine:
            newest.setdefault(period_of(backup.made), backup)
        kept.update(list(newest.values())[:count])
    return [backup for backup in routine if backup not in kept]


@contextmanager
def unpacked(backup: Backup) -> Iterator[Path]:
    """The project in it, as a temporary file."""
    with write_errors(backup.path.parent), _scratch(backup.path.parent) as path:
        try:
            with _opened(backup) as source, path.open("wb") as target:
                shutil.copyfileobj(source, target)
        except (*_BAD_ZIP, FileNotFoundError) as error:
            raise damaged(backup.path) from error
        yield path


@contextmanager
def _snapshot(project: Path, folder: Path) -> Iterator[Path]:
    check_header(project)
    folder.mkdir(parents=True, exist_ok=True)
    with _scratch(folder) as path:
        with plain_errors(project), closing(connect(project)) as source, closing(connect(path)) as copy:
            source.execute("SELECT count(*) FROM sqlite_master")  # Gives up on a locked file, as `backup` never does.
            with plain_errors(folder):
                copy.execute("PRAGMA synchronous = OFF")
                source.backup(copy, pages=_PAGES_AT_A_TIME)
            check_contents(copy, project)
        yield path


@contextmanager
def _scratch(folder: Path) -> Iterator[Path]:
    """Also clears away what a program that was cut short has left."""
    for left in folder.glob("~*"):
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(left) if left.is_dir() else left.unlink()
    with tempfile.TemporaryDirectory(prefix="~", dir=folder, ignore_cleanup_errors=True) as name:
        yield Path(name) / "copy"


@contextmanager
def _opened(backup: Backup) -> Iterator[IO[bytes]]:
    with zipfile.ZipFile(backup.path) as packed, packed.open(packed.namelist()[0]) as project:
        yield project


def _holds(backup: Backup, snapshot: Path) -> bool:
    try:
        with _opened(backup) as old, snapshot.open("rb") as new:
            while (block := new.read(_BLOCK_BYTES)) == old.read(_BLOCK_BYTES):
                if not block:
                    return True
    except (*_BAD_ZIP, OSError):
        pass
    return False
