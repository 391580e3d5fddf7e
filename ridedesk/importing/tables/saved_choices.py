"""The column choices that the planner has made, kept for the next file with the same headers."""

import hashlib
import json
from contextlib import suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ridedesk.files import atomic_write, data_folder
from ridedesk.importing.cells.text import as_text
from ridedesk.importing.cells.times import ClockStyle
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.tables.answers import ONCE
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.headers import header_key
from ridedesk.importing.tables.roles import Role, main_field, role_titles
from ridedesk.model.columns import TABLES

_ROWS_SEARCHED = 30


def save_choices(draft: Draft, with_roles: bool = True) -> None:
    """Save the draft's lasting answers, and its table and roles, keyed by its headers."""
    path, mappings = _path(), _stored()
    answers = {key: value for key, value in draft.answers.items() if not key.startswith(ONCE)}
    mapping: dict[str, object] = {"answers": answers}
    if with_roles or not draft.matched:
        mapping |= {"table": draft.table.english, "roles": {str(at): asdict(role) for at, role in draft.roles.items()}}
    mappings[_signature(draft)] = mapping
    with suppress(OSError):  # Writing the file then fails, and says why.
        path.parent.mkdir(parents=True, exist_ok=True)
    with atomic_write(path) as written:
        written.write_text(json.dumps(mappings, ensure_ascii=False, indent=1), encoding="utf-8")


def load_choices(draft: Draft) -> bool:
    """Give the draft its remembered choices, if there are any that still make sense."""
    try:
        mapping = _stored()[_signature(draft)]
        draft.answers = {str(key): str(value) for key, value in mapping.get("answers", {}).items()}
        table = {table.english: table for table in TABLES}[mapping["table"]]
        roles = {int(index): _role(fields) for index, fields in mapping["roles"].items()}
    except (KeyError, TypeError, ValueError, AttributeError):
        return False
    if any(
        main_field(role.field) not in role_titles(table) or not 0 <= at < len(draft.headings)
        for at, role in roles.items()
    ):
        return False
    draft.table, draft.roles, draft.matched = table, roles, {}
    return True


def saved_header(sheet: Sheet) -> range | None:
    """The row near the top whose headers have been mapped before."""
    known = _stored()
    for row, cells in enumerate(sheet.rows[:_ROWS_SEARCHED] if known else ()):
        titles = [as_text(cell) for cell in cells]
        if any(titles) and _digest(titles) in known:
            return range(row, row + 1)
    return None


def _role(fields: dict[str, Any]) -> Role:
    role = Role(**fields)
    if role.field == "quantity_unit":  # As version 1 saved it.
        role = Role("unit")
    return replace(role, clock=ClockStyle(role.clock)) if role.clock else role


def _signature(draft: Draft) -> str:
    return _digest(["".join(heading.titles[:1]) for heading in draft.headings])


def _digest(titles: list[str]) -> str:
    """A hash of the headers. With no headers, it depends only on the number of columns."""
    keys = "|".join(map(header_key, titles))
    return hashlib.sha256((keys.rstrip("|") or keys).encode()).hexdigest()[:20]


def _path() -> Path:
    return data_folder() / "mappings.json"


def _stored() -> dict[str, Any]:
    try:
        mappings = json.loads(_path().read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return mappings if isinstance(mappings, dict) else {}
