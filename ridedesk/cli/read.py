"""`ridedesk read`: what an import would take in, as JSON."""

import json
from collections.abc import Iterable, Sequence
from operator import attrgetter
from pathlib import Path
from typing import Any

from ridedesk.cli.problem_json import problem_json
from ridedesk.garbage import collecting_no_garbage
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.draft import Draft
from ridedesk.importing.files import known_to, propose_drafts, refuse_doubts
from ridedesk.importing.layout import Doubt, Field
from ridedesk.importing.problems import by_cause
from ridedesk.importing.suggest.drafts import drafts_from_files
from ridedesk.model.columns import (
    BANS,
    CARRIERS,
    CUSTOMERS,
    DEPOTS,
    FLEET,
    FUEL_PRICES,
    LEGS,
    ORDERS,
    PRODUCTS,
    RATES,
    STANDING,
    STOCK,
    Column,
    Kind,
    Table,
)
from ridedesk.model.records import Customer, Depot, Order
from ridedesk.project.project import Project

_WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")  # The same in every language and locale.


@collecting_no_garbage()
def run(paths: Sequence[Path], strict: bool) -> int:
    """Import the files into a project in memory, and print its records and the problems. Returns the exit code."""
    with Project.in_memory() as project:
        result = propose_drafts(project, drafts_from_files(paths, known_to(project)))
        result.writes = [record for record in result.writes if not isinstance(record, Order)]  # They are only printed.
        with project.change("Import") as change:
            result.apply(project, change, is_confirmed=False)
        found = {
            "orders": _records(ORDERS, result.orders),
            "customers": _records(CUSTOMERS, project.customers()),
            "depots": _records(DEPOTS, project.depots()),
            "fleet": _records(FLEET, (*project.fleet(), *result.without_depot.values())),
            "carriers": _records(CARRIERS, project.carriers()),
            "products": _records(PRODUCTS, project.products()),
            "stock": _records(STOCK, project.all_stock()),
            "rates": _records(RATES, project.rates()),
            "fuel_prices": _records(FUEL_PRICES, project.fuel_prices()),
            "standing_orders": _records(STANDING, project.standing_orders()),
            "driven_legs": _records(LEGS, project.driven_legs()),
            "bans": _records(BANS, project.bans()),
            "problems": [problem_json(problem) for problem in by_cause(result.problems)],
            "notes": [problem_json(note) for note in by_cause(result.notes)],
            "columns": [column for draft in result.drafts for column in _columns(draft)],
        }
    print("{" + ",\n".join(f'"{key}": {_json_lines(items)}' for key, items in found.items()) + "}")
    if strict:
        refuse_doubts(result)
    return 0


def _json_lines(items: Iterable[object]) -> str:
    """A JSON list with one item to a line. Python's own indenting takes several times as long."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    return "[" + ",".join(f"\n {encode(item)}" for item in items) + "]"


def _columns(draft: Draft) -> list[dict[str, object]]:
    """What each of a table's columns is used as, and whether that is sure."""
    layout = draft.layout
    return [
        {
            "file": draft.file,
            "sheet": draft.sheet.name,
            "heading": draft.title(at),
            "used_as": use.key.removesuffix("_s") if isinstance(use, Field) and layout.included else None,
            "sure": not isinstance(layout.columns[at], Doubt) if layout.included else not draft.problems,
        }
        for at, use in enumerate(layout.uses)
        if draft.headings[at].titles or draft.headings[at].sample
    ]


def _records(table: Table, records: Iterable[Any]) -> list[dict[str, object]]:
    keys = [column.json_key for column in table.columns]
    values = attrgetter(*(column.field for column in table.columns))
    found = [dict(zip(keys, values(record), strict=True)) | _beyond_columns(record) for record in records]
    for column in (column for column in table.columns if column.kind in (Kind.CLOCK, Kind.DATE, Kind.WEEKDAYS)):
        key = column.json_key
        for record in (record for record in found if record[key] is not None):
            record[key] = _value(column, record[key])
    return found


def _beyond_columns(record: object) -> dict[str, object]:
    found: dict[str, object] = {}
    if isinstance(record, Order | Customer | Depot):
        found["located"] = record.located if record.place else None
    if isinstance(record, Order):
        found |= {"lines": [line._asdict() for line in record.lines], "extras": dict(record.extras)}
    return found


def _value(column: Column, value: object) -> object:
    return [_WEEKDAYS[day] for day in value] if isinstance(value, tuple) else cell_text(column, value)
