"""Faults of the project file or its disk, as plain messages."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.language import tr


class DamagedOrMissingError(UserError):
    """The project that was at this path is damaged or gone, so a backup may help."""


class UnreachableError(UserError):
    """The project's drive is disconnected or cannot be written to.

    The file must be opened again, since the old connection does not work even after the drive is back.
    """


def damaged(path: Path | None, where: str = "") -> DamagedOrMissingError:
    """`where` names the table, row and column, if they are known."""
    if where:
        message = tr("{file} is damaged ({where}). RideDesk will not change it.")
        return DamagedOrMissingError(message.format(file=path, where=where))
    return DamagedOrMissingError(tr("{file} is damaged. RideDesk will not change it.").format(file=path))


def not_a_project(path: Path) -> DamagedOrMissingError:
    return DamagedOrMissingError(tr("{file} is not a RideDesk project.").format(file=path))


def unreachable(path: Path | None) -> UnreachableError:
    message = tr("{file} cannot be reached or written to. Check that its drive is connected and has room.")
    return UnreachableError(message.format(file=path))


def code_of(error: sqlite3.Error) -> int:
    """SQLite's primary result code, or 0 for an error that Python raised itself."""
    return int(getattr(error, "sqlite_errorcode", 0)) & 0xFF


@contextmanager
def sqlite_errors(path: Path | None) -> Iterator[None]:
    """Turn SQLite's file and disk errors into `UserError`. Any other error is a bug, and is raised unchanged."""
    try:
        yield
    except sqlite3.DatabaseError as error:
        match code_of(error):
            case sqlite3.SQLITE_NOTADB | sqlite3.SQLITE_CORRUPT:
                raise damaged(path) from error
            case 0 if isinstance(error, sqlite3.OperationalError):  # A text that is not UTF-8.
                raise damaged(path) from error
            case sqlite3.SQLITE_FULL:
                raise UserError(tr("{file} was not changed: the disk is full.").format(file=path)) from error
            case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
                raise UserError(tr("{file} is in use by another program.").format(file=path)) from error
            case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_IOERR | sqlite3.SQLITE_PERM:
                raise unreachable(path) from error
        raise
