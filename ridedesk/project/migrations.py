"""Bringing a project of an earlier format up to date. docs/file-format.md says how to add a step."""

import sqlite3
from collections.abc import Callable
from pathlib import Path

from ridedesk.project import format_1, format_2
from ridedesk.project.errors import damaged
from ridedesk.project.reading import ProjectReader
from ridedesk.project.schema import TABLES, add_missing, derived_updates
from ridedesk.project.storage import BAD_CELL, Storage

# The first step turns format 1 into format 2, and so on. A step works on the rows as its format has them, and leaves
# new tables and columns to `add_missing`. It must not commit, as `executescript` does.
STEPS: list[Callable[[sqlite3.Connection], object]] = [format_1.rename_faults, format_2.make_lines]


def current_format() -> int:
    return 1 + len(STEPS)


def format_of(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def migrate(connection: sqlite3.Connection, path: Path) -> None:
    """Upgrade the project in one transaction. `path` is the file that a message names."""
    earlier = format_of(connection)
    if earlier == current_format():
        return
    with connection:
        connection.execute("BEGIN IMMEDIATE")
        try:
            for step in STEPS[earlier - 1 :]:
                step(connection)
        except BAD_CELL as error:
            raise damaged(path) from error
        add_missing(connection)
        # What is worked out from whole records comes last, when today's code can read them.
        storage = Storage(connection, path)
        if earlier == 1:
            format_1.renew_fingerprints(connection, ProjectReader(storage))
            format_1.summarise_revisions(storage)
        if earlier <= 2:
            format_2.renew_fingerprints(connection, ProjectReader(storage))
            format_2.list_trucks(storage)
        for update in (update for kind in TABLES for update in derived_updates(kind)):
            connection.execute(update)
        connection.execute(f"PRAGMA user_version = {current_format()}")
