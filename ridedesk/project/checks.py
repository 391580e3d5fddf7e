"""Connecting to a file only once it has proved to be a whole project that this version can read."""

import datetime
import json
import sqlite3
import struct
import zlib
from contextlib import closing
from pathlib import Path

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.project import checksums
from ridedesk.project.errors import DamagedOrMissingError, damaged, not_a_project, sqlite_errors, unreachable
from ridedesk.project.migrations import current_format, format_of
from ridedesk.project.rows import cell_readers
from ridedesk.project.schema import APPLICATION_ID, TABLES, create_tables
from ridedesk.project.storage import BAD_CELL

# SQLite's magic words, the user version and the application id: sqlite.org/fileformat.html, section 1.3.
_HEADER = struct.Struct(">16s44xi4xi")
_WAIT_FOR_LOCK_S = 5
# Years of orders take seconds to check. Opening a file that large checks the last month's, and the backup the rest.
_LARGE_BYTES, _RECENT = 5 << 20, datetime.timedelta(31)
_ROAD_FIGURES = {
    "road_legs": ("start_latitude", "start_longitude", "end_latitude", "end_longitude", "km", "seconds"),
    "road_places": ("latitude", "longitude", "used_km", "nearest_km"),
}


def connect(path: Path | None) -> sqlite3.Connection:
    """Connect to a database without checking it, or to an empty one in memory if there is no path."""
    connection = sqlite3.connect(
        path.absolute() if path else ":memory:", isolation_level=None, timeout=_WAIT_FOR_LOCK_S, check_same_thread=False
    )
    connection.execute("PRAGMA trusted_schema = OFF")  # A project may come from anyone.
    checksums.register(connection)
    return connection


def check_header(path: Path) -> None:
    """Check that the file is a project that this version can read.

    It reads the bytes directly, since SQLite may write to a database, or beside it, just by opening it.
    """
    try:
        with path.open("rb") as file:
            header = file.read(_HEADER.size).ljust(_HEADER.size, b"\0")
    except (FileNotFoundError, NotADirectoryError):
        raise DamagedOrMissingError(tr("{file} was not found.").format(file=path)) from None
    except OSError as error:
        cause = f"{error.strerror or error}."
        raise DamagedOrMissingError(tr("{file} cannot be read: {cause}").format(file=path, cause=cause)) from error
    magic, version, application = _HEADER.unpack(header)
    if (magic, application) != (b"SQLite format 3\0", APPLICATION_ID):
        raise not_a_project(path)
    if version > current_format():
        raise UserError(tr("{file} was saved by a newer RideDesk. Update RideDesk to open it.").format(file=path))


def connect_checked(path: Path) -> sqlite3.Connection:
    """Connect to a project after checking its header and contents. SQLite first rolls back any unfinished change."""
    check_header(path)
    with sqlite_errors(path):
        connection = connect(path)
        try:
            check_contents(connection, path, datetime.date.today() - _RECENT if _size(path) > _LARGE_BYTES else None)
            if _size(path) % connection.execute("PRAGMA page_size").fetchone()[0]:  # SQLite reads a lost end as zeros.
                raise damaged(path)
            connection.execute("PRAGMA synchronous = EXTRA")  # A commit then outlasts a power cut too.
        except BaseException:
            connection.close()
            raise
    return connection


def check_contents(connection: sqlite3.Connection, path: Path, since: datetime.date | None = None) -> None:
    """Raise `DamagedOrMissingError` if the database is corrupt, lacks a project's tables or holds a bad value."""
    try:
        with sqlite_errors(path):
            whole = connection.execute("PRAGMA integrity_check(1)").fetchone()[0] == "ok"
            version = format_of(connection)
            whole = whole and version >= 1 and (version != current_format() or _has_our_tables(connection))
            if whole:
                _check_values(connection, path, since)
    except (sqlite3.DatabaseError, UnicodeError):  # Damage to the tables' own definitions takes many forms.
        whole = False
    if not whole:
        raise damaged(path)


def _check_values(connection: sqlite3.Connection, path: Path, since: datetime.date | None) -> None:
    """Raise `DamagedOrMissingError` for the first row that has changed by itself, or holds what its fields cannot.

    SQLite checks only the structure that holds the values. With `since`, the records of earlier dates
    are passed over. A file of any format can be checked.
    """
    is_earlier = format_of(connection) < current_format()
    for kind, table in TABLES.items():
        present = {name for (name,) in connection.execute("SELECT name FROM pragma_table_info(?)", (table.name,))}
        # An issued plan is slow to decode, and its packing has a checksum of its own.
        readers = cell_readers(kind) | {"schedule": zlib.decompress}
        if is_earlier:  # Its routes have another shape, which upgrading them checks.
            readers |= {"routes": json.loads}
        readers = {name: read for name, read in readers.items() if name in present}
        if not readers:
            continue
        stored = checksums.COLUMN if checksums.COLUMN in present else "NULL"
        where = f"date >= '{since}' AND " if since and "date" in present else ""
        where += f"{stored} IS NOT {checksums.expression(present if is_earlier else (*readers, *table.totals))}"
        doubtful = connection.execute(f"SELECT uid, {stored}, {', '.join(readers)} FROM {table.name} WHERE {where}")
        with closing(doubtful):
            for uid, checksum, *cells in doubtful:
                for (name, read), cell in zip(readers.items(), cells, strict=True):
                    try:
                        read(cell)
                    except BAD_CELL as error:
                        raise damaged(path, f"{table.name} {uid}, {name}") from error
                if checksum is not None:
                    raise damaged(path, f"{table.name} {uid}")
    for name, figures in _ROAD_FIGURES.items():
        wrong = " OR ".join(f"typeof({figure}) != 'real'" for figure in figures)
        if connection.execute(f"SELECT 1 FROM {name} WHERE {wrong}").fetchone():
            raise damaged(path, name)


def _has_our_tables(connection: sqlite3.Connection) -> bool:
    columns = "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'"
    with closing(connect(None)) as model:
        create_tables(model, current_format())
        return set(model.execute(columns)) <= set(connection.execute(columns))


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError as error:
        raise unreachable(path) from error
