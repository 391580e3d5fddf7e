"""Checking a project value by value. SQLite checks only the structure that holds the values."""

import datetime
import sqlite3
import zlib
from contextlib import closing
from pathlib import Path

from ridedesk.project import checksums
from ridedesk.project.errors import damaged
from ridedesk.project.rows import cell_readers
from ridedesk.project.schema import TABLES
from ridedesk.project.storage import BAD_CELL

_ROAD_FIGURES = {
    "road_legs": ("start_latitude", "start_longitude", "end_latitude", "end_longitude", "km", "seconds"),
    "road_places": ("latitude", "longitude", "used_km", "nearest_km"),
}


def check_values(connection: sqlite3.Connection, path: Path, since: datetime.date | None = None) -> None:
    """Raise `DamagedOrMissingError` for the first row that has changed by itself, or holds what its fields cannot.

    With `since`, the records of earlier dates are passed over. A file of any format can be checked.
    """
    for kind, table in TABLES.items():
        present = {name for (name,) in connection.execute("SELECT name FROM pragma_table_info(?)", (table.name,))}
        # An issued plan is slow to decode, and its packing has a checksum of its own.
        readers = cell_readers(kind) | {"schedule": zlib.decompress}
        readers = {name: read for name, read in readers.items() if name in present}
        if not readers:
            continue
        stored = checksums.COLUMN if checksums.COLUMN in present else "NULL"
        where = f"date >= '{since}' AND " if since and "date" in present else ""
        where += f"{stored} IS NOT {checksums.expression(readers)}"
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
