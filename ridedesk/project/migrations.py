"""Bringing a project of an earlier format up to date. docs/file-format.md says how to add a step."""

import sqlite3
from collections.abc import Callable

# The first step turns format 1 into format 2, and so on. A step must not commit, as `executescript` does.
STEPS: list[Callable[[sqlite3.Connection], object]] = []


def current_format() -> int:
    return 1 + len(STEPS)


def format_of(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def migrate(connection: sqlite3.Connection) -> None:
    """All the steps that it lacks, or none."""
    if steps := STEPS[format_of(connection) - 1 :]:
        with connection:
            connection.execute("BEGIN IMMEDIATE")
            for step in steps:
                step(connection)
            connection.execute(f"PRAGMA user_version = {current_format()}")
