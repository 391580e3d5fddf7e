"""One writer for a project, even on a shared drive.

The lock is a tiny SQLite file beside the project. It names its holder, who keeps a write transaction open on it. The
operating system ends that transaction with the holder's process or connection, so a lock cannot be stale.
"""

import datetime
import getpass
import shutil
import socket
import sqlite3
from contextlib import suppress
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.project.errors import code_of

_WAIT_S = 0.3  # Long enough for another opener to finish reading the holder's name.


class LockError(UserError):
    """The project may be read, but not changed. The message says why."""


class Lock:
    """The right to change a project, held until `close`. Creating one raises `LockError` if it cannot be taken."""

    def __init__(self, project: Path) -> None:
        # OneDrive and Dropbox leave out a name that starts as Office's own lock files do.
        self._path = project.absolute().with_name(f"~${project.name}.lock")
        try:
            try:
                self._connection = self._take(project)
            except sqlite3.DatabaseError as error:  # Half written in a power cut, or just removed by its last holder.
                if code_of(error) in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT):
                    self._path.unlink(missing_ok=True)
                self._connection = self._take(project)
        except (sqlite3.DatabaseError, OSError) as error:
            message = tr("The folder of {file} is read-only, full or out of reach.")
            raise LockError(message.format(file=project.name)) from error
        with suppress(OSError):  # Whoever may change the project can then take over a lock that a crash has left.
            shutil.copymode(project, self._path)

    def close(self) -> None:
        """Release the lock and delete its file.

        On POSIX the file is deleted first, so that nobody can lock a deleted file. Windows needs it closed first.
        """
        try:
            self._path.unlink()
        except OSError:
            self._connection.close()
            with suppress(OSError):
                self._path.unlink()
        self._connection.close()

    def _take(self, project: Path) -> sqlite3.Connection:
        connection = sqlite3.connect(self._path, isolation_level=None, timeout=_WAIT_S, check_same_thread=False)
        try:
            connection.execute("BEGIN IMMEDIATE")
            connection.execute("CREATE TABLE IF NOT EXISTS holder (user, pc, since)")
            connection.execute("DELETE FROM holder")
            holder = _user(), socket.gethostname(), datetime.datetime.now(datetime.UTC).isoformat()
            connection.execute("INSERT INTO holder VALUES (?,?,?)", holder)
            connection.commit()
            connection.execute("BEGIN IMMEDIATE")
        except sqlite3.DatabaseError as error:
            holder_text = _holder_text(connection, project) if code_of(error) == sqlite3.SQLITE_BUSY else ""
            connection.close()
            if holder_text:
                raise LockError(holder_text) from None
            raise
        return connection


def _holder_text(connection: sqlite3.Connection, project: Path) -> str:
    """Return a message that says who has the project open."""
    try:
        user, pc, since = connection.execute("SELECT user, pc, since FROM holder").fetchone()
        opened = datetime.datetime.fromisoformat(since).astimezone()
    except (sqlite3.DatabaseError, TypeError, ValueError):
        return tr("{file} is in use by another program.").format(file=project.name)
    message = tr("{user} has had {file} open on {pc} since {date} {time}.")
    return message.format(user=user, file=project.name, pc=pc, date=date_text(opened.date()), time=f"{opened:%H:%M}")


def _user() -> str:
    try:
        return getpass.getuser()
    except (ImportError, KeyError, OSError):
        return "?"
