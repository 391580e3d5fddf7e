"""`ridedesk read`: what an import would take in, as JSON."""

import datetime
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ridedesk.cli.plan_json import problem_json
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.files import import_files
from ridedesk.model.columns import CARRIERS, CUSTOMERS, DEPOTS, FLEET, ORDERS, Column, Kind, Table
from ridedesk.project.project import Project


def run(paths: Sequence[Path]) -> int:
    """Import the files into a project in memory, and print its records and the problems. Returns the exit code."""
    with Project.in_memory() as project:
        result = import_files(project, paths, None)
        found = {
            "orders": _records(ORDERS, result.orders),
            "customers": _records(CUSTOMERS, project.customers()),
            "depots": _records(DEPOTS, project.depots()),
            "fleet": _records(FLEET, (*project.fleet(), *result.without_depot)),
            "carriers": _records(CARRIERS, project.carriers()),
            "problems": [problem_json(problem) for problem in result.problems],
            "notes": [problem_json(note) for note in result.notes],
        }
    print(json.dumps(found, ensure_ascii=False, indent=1))
    return 0


def _records(table: Table, records: Iterable[Any]) -> list[dict[str, object]]:
    return [
        {column.json_key: _value(column, getattr(record, column.field)) for column in table.columns}
        for record in records
    ]


def _value(column: Column, value: object) -> object:
    if value is not None and (column.kind is Kind.CLOCK or isinstance(value, datetime.date)):
        return cell_text(column, value)
    return value
