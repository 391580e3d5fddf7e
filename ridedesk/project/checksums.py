"""A checksum in each row, since a flipped digit leaves a value that looks as good as any."""

import sqlite3
import zlib
from collections.abc import Iterable

COLUMN = "checksum"


def register(connection: sqlite3.Connection) -> None:
    """Let the connection's SQL work checksums out."""
    connection.create_function("row_checksum", -1, _checksum, deterministic=True)


def expression(columns: Iterable[str]) -> str:
    """The SQL for the checksum of a row with these columns, in whatever order they are given."""
    return f"row_checksum({', '.join(sorted(set(columns) - {COLUMN}))})"


def _checksum(*values: object) -> int:
    return zlib.crc32("\t".join(map(str, values)).encode())
