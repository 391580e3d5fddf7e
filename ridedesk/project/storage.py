"""Reading and writing rows of the SQLite file."""

import sqlite3
import threading
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.plan import Plan
from ridedesk.model.records import Customer, Order
from ridedesk.project.errors import DamagedOrMissingError, UnreachableError, damaged, sqlite_errors
from ridedesk.project.lock import Lock
from ridedesk.project.rows import Row, column_names, from_row, uid_index
from ridedesk.project.schema import TABLES, derived_updates

R = TypeVar("R")

_MOST_DECODED: dict[type, int] = {Order: 30_000, Customer: 30_000, Plan: 8}  # The kinds that are slow to read again.
_FEW_ROWS = 200
BAD_CELL = ValueError, TypeError, KeyError, AttributeError, zlib.error  # SQLite does not check what a cell holds.


class Storage:
    """The rows of an open project, for any thread. A transaction keeps other threads waiting.

    `file_error` is what is wrong with the file, if anything.
    """

    def __init__(
        self, connection: sqlite3.Connection, path: Path | None = None, lock: Lock | None = None, read_only: str = ""
    ) -> None:
        self.path, self._why_read_only = path, read_only
        self.file_error: DamagedOrMissingError | UnreachableError | None = None
        self._connection, self._lock = connection, lock
        self._mutex = threading.RLock()
        self._decoded: dict[type, dict[int, Any]] = defaultdict(dict)  # By kind, then by uid.
        self._data_version: object = None
        self._look_for_other_writers()

    def close(self) -> None:
        with self._mutex:
            self._connection.close()
            if self._lock:
                self._lock.close()
                self._lock = None

    @property
    def read_only(self) -> str:
        cause = self._why_read_only
        return cause and tr("This project is open for reading only. {cause}").format(cause=cause)

    def check_writable(self) -> None:
        if self.read_only:
            raise UserError(self.read_only)

    def copy_to(self, target: sqlite3.Connection) -> None:
        """Copy the whole project into another database. An error in the target is left to the caller."""
        with self._mutex:
            self.query("SELECT count(*) FROM sqlite_master")
            self._connection.backup(target)

    def fill_from(self, source: "Storage") -> None:
        """Replace everything with the source's content, in one transaction."""
        with self._access():
            self._look_for_other_writers()
            self.check_writable()
            self._decoded.clear()
            self._connection.executescript("BEGIN EXCLUSIVE; COMMIT")  # Gives up on a locked file, unlike `backup`.
            source.copy_to(self._connection)
            self._data_version = None

    def query(self, sql: str, *values: object) -> list[Any]:
        with self._access():
            return self._connection.execute(sql, values).fetchall()

    def rows(self, kind: type, where: str = "1", *values: object) -> list[Row]:
        return self.query(f"SELECT {_columns(kind)} FROM {TABLES[kind].name} WHERE {where} ORDER BY uid", *values)

    def records(self, kind: type[R], where: str = "1", *values: object) -> tuple[R, ...]:
        """The records that meet the condition. An unchanged order, customer or plan is the same object as before."""
        with self._access():
            try:
                if kind in _MOST_DECODED:
                    return self._cached_records(kind, where, *values)
                return tuple(from_row(kind, row) for row in self.rows(kind, where, *values))
            except BAD_CELL as error:
                raise damaged(self.path) from error

    def write(self, kind: type, uid: int, row: Row | None) -> int:
        """Store the row, or delete it where it is None. A uid of 0 asks for a new one, which is returned."""
        self._decoded[kind].pop(uid, None)
        if row is None:
            self._connection.execute(f"DELETE FROM {TABLES[kind].name} WHERE uid = ?", (uid,))
            return uid
        sql = f"REPLACE INTO {TABLES[kind].name} ({_columns(kind)}) VALUES ({'?,' * (len(row) - 1)}?)"
        at = uid_index(kind)
        uid = self._connection.execute(sql, (*row[:at], uid or None, *row[at + 1 :])).lastrowid or uid
        # From the values as SQLite has stored them, where 5 may have become 5.0.
        for update in derived_updates(kind):
            self._connection.execute(f"{update} WHERE uid = ?", (uid,))
        return uid

    def cache_plan(self, plan: Plan) -> None:
        """Keep a plan that was just written, to save decoding it. Other records would differ: 5 comes back as 5.0."""
        self._known(Plan)[plan.uid] = plan

    @contextmanager
    def transaction(self) -> Iterator[None]:
        with self._access():
            self._connection.execute("BEGIN IMMEDIATE")
            try:
                self._look_for_other_writers()
                if isinstance(self.file_error, DamagedOrMissingError):
                    raise DamagedOrMissingError(self._why_read_only)
                yield
                self._connection.commit()
            except BaseException:
                self._decoded.clear()
                with suppress(sqlite3.OperationalError):  # The journal then does it, when the file is next read.
                    self._connection.rollback()
                raise
            self.file_error = None

    @contextmanager
    def recording_errors(self) -> Iterator[None]:
        """Remember an error that means the file is damaged or out of reach."""
        try:
            yield
        except DamagedOrMissingError as error:
            self.file_error, self._why_read_only = error, str(error)
            raise
        except UnreachableError as error:
            self.file_error = self.file_error or error
            raise

    def _cached_records(self, kind: type[R], where: str, *values: object) -> tuple[R, ...]:
        known = self._known(kind)
        uids = [
            uid for (uid,) in self.query(f"SELECT uid FROM {TABLES[kind].name} WHERE {where} ORDER BY uid", *values)
        ]
        if new := [uid for uid in uids if uid not in known]:
            wanted = (f"uid IN ({','.join('?' * len(new))})", *new) if len(new) <= _FEW_ROWS else (where, *values)
            at = uid_index(kind)
            known.update((row[at], from_row(kind, row)) for row in self.rows(kind, *wanted) if row[at] not in known)
        found = tuple([known[uid] for uid in uids if uid in known])
        if len(known) > _MOST_DECODED[kind]:
            known.clear()
        return found

    def _known(self, kind: type) -> dict[int, Any]:
        self._look_for_other_writers()
        return self._decoded[kind]

    def _look_for_other_writers(self) -> None:
        """Drop the cached records, and refuse changes, if another program has written to the file or replaced it."""
        earlier, self._data_version = self._data_version, self.query("PRAGMA data_version")
        if earlier != self._data_version:
            self._decoded.clear()
            if earlier is not None and self._lock:
                self._why_read_only = tr("{file} was changed by another program.").format(file=self.path)
                self.file_error = DamagedOrMissingError(self._why_read_only)

    @contextmanager
    def _access(self) -> Iterator[None]:
        with self._mutex, self.recording_errors(), sqlite_errors(self.path):
            try:
                yield
            except sqlite3.DatabaseError:
                self._data_version = None  # Recovering from an error can move it too.
                raise


@cache
def _columns(kind: type) -> str:
    return ",".join(column_names(kind))
