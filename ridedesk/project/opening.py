"""Opening, copying and writing whole project files."""

import os
import sqlite3
import sys
from contextlib import ExitStack, closing
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.files import atomic_write
from ridedesk.language import tr
from ridedesk.project.backups import BackupReason, back_up, keep_as_backup
from ridedesk.project.checks import check_contents, check_header, connect, connect_checked
from ridedesk.project.errors import DamagedOrMissingError, sqlite_errors
from ridedesk.project.lock import Lock, LockError
from ridedesk.project.migrations import current_format, format_of, migrate
from ridedesk.project.schema import create_tables
from ridedesk.project.storage import Storage


def open_file(path: Path) -> Storage:
    """Open a project. If it may not be changed, return a read-only copy in memory, with the reason."""
    check_header(path)
    try:
        return _open_to_write(path)
    except LockError as error:
        return Storage(_copy_in_memory(path), path, read_only=str(error))


def open_in_memory(copy_of: Path | None) -> Storage:
    """Open a copy of a project in memory, or an empty project if there is no path."""
    if copy_of:
        return Storage(_copy_in_memory(copy_of))
    connection = connect(None)
    create_tables(connection, current_format())
    return Storage(connection)


def write_file(storage: Storage, target: Path) -> None:
    """Write a copy of the project to `target`.

    A file that is there already is backed up first. One that is open anywhere raises `LockError`.
    """
    with ExitStack() as held:
        if os.path.isfile(target):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
            held.enter_context(closing(Lock(target.resolve())))
            try:
                check_header(target)
                back_up(target, BackupReason.REPLACE)
            except DamagedOrMissingError:  # Someone may yet rescue part of it.
                keep_as_backup(target, target, BackupReason.REPLACE)
        draft = held.enter_context(atomic_write(target))
        with sqlite_errors(target), closing(connect(draft)) as copy:
            storage.copy_to(copy)
            check_contents(copy, storage.path or target)
        # SQLite would play an earlier file's journal into this one.
        target.with_name(target.name + "-journal").unlink(missing_ok=True)


def _open_to_write(path: Path) -> Storage:
    """Lock and open a project. One in an older format is backed up and upgraded."""
    if not _may_write(path):
        raise LockError(tr("{file} is marked as read-only.").format(file=path.name))
    with ExitStack() as on_failure:
        lock = on_failure.enter_context(closing(Lock(path.resolve())))
        connection = on_failure.enter_context(closing(connect_checked(path)))
        if format_of(connection) < current_format():
            try:
                back_up(path, BackupReason.UPGRADE)
                with sqlite_errors(path):
                    migrate(connection, path)
            except UserError as error:
                message = tr("It was saved by an earlier RideDesk, and could not be upgraded. {cause}")
                raise LockError(message.format(cause=error)) from error
        on_failure.pop_all()
    return Storage(connection, path, lock)


def _may_write(path: Path) -> bool:
    """Whether this user may change the file. On Windows only opening it tells: `os.access` ignores permissions."""
    if sys.platform != "win32":  # Elsewhere, closing the file would release this process's locks on it.
        return os.access(path, os.W_OK)
    try:
        path.open("r+b").close()
    except OSError:
        return False
    return True


def _copy_in_memory(path: Path) -> sqlite3.Connection:
    with ExitStack() as on_failure, sqlite_errors(path):
        copy = on_failure.enter_context(closing(connect(None)))
        with closing(connect_checked(path)) as source:
            source.backup(copy)
        migrate(copy, path)
        on_failure.pop_all()
    return copy
