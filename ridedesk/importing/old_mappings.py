"""The column choices that formats 1 and 2 kept on each PC, in mappings.json, by a hash of all the headings."""

import hashlib
import json
from contextlib import suppress
from typing import Any

from ridedesk.files import data_folder
from ridedesk.importing.cells.times import ClockStyle
from ridedesk.importing.draft import FoundTable
from ridedesk.importing.fields import PRODUCT, WHO, field_titles
from ridedesk.importing.layout import TEXT, Choices, Field, Use
from ridedesk.importing.suggest.grids import grid_fields, heading_date, heading_weekday
from ridedesk.importing.suggest.headings import header_key, meanings
from ridedesk.importing.suggest.rates import price_field
from ridedesk.model.columns import RATES, TABLES, Table
from ridedesk.model.rate_words import KM


def has_old_mapping(titles: list[str]) -> bool:
    stored = _stored()
    return bool(stored) and _digest(titles) in stored


def old_mapping(found: FoundTable) -> Choices | None:
    """The choices that were saved for exactly these headings, if they still make sense."""
    with suppress(KeyError, TypeError, ValueError, AttributeError, IndexError):
        mapping = _stored()[_digest([heading.title for heading in found.headings])]
        answers = {str(key): str(value) for key, value in mapping.get("answers", {}).items()}
        if "table" not in mapping:  # Only questions were answered. Of a column, the answer was that it is not used.
            unused = [int(key[7:]) for key, value in answers.items() if key.startswith("column:") and not value]
            return Choices(columns=dict.fromkeys(unused, TEXT), answers=answers)
        table = {table.english: table for table in TABLES}[mapping["table"]]
        columns: dict[int, Use] = dict.fromkeys(range(len(found.headings)), TEXT)
        columns |= {int(at): _field(found, table, at, mapping["roles"]) for at in mapping["roles"]}
        return Choices(table, columns=columns, answers=answers)
    return None


def _field(found: FoundTable, table: Table, column: str, roles: dict[str, Any]) -> Field:
    """A saved role. "units+5" was one of several like columns, whose heading said the rest."""
    heading, role, keys = found.headings[int(column)], roles[column], {each["field"] for each in roles.values()}
    key, is_grid, _ = role["field"].replace("quantity_unit", "unit").partition("+")
    if key not in field_titles(table):
        raise KeyError(key)
    given: tuple[tuple[str, Any], ...] = ()
    unit = role.get("unit", "")
    if is_grid and (date := heading_date(heading)):
        given = (("date", date),)
    elif is_grid and table is RATES:
        given = price_field(heading, KM, "zone" if "vehicle" in keys else "vehicle").given
    elif is_grid and (day := heading_weekday(heading)) is not None:
        given = (("day", day),)
    elif is_grid:
        is_other_way = keys.intersection(PRODUCT) and keys.isdisjoint(WHO)
        own = grid_fields(table, heading)[-1 if is_other_way else 0]
        given, unit = own.given, unit or "kg" * (key == "weight_kg") or own.unit
        key = "units" if key == "weight_kg" else key
    elif key == "weight_kg" and "units" not in keys and "units" in {it.key for it in meanings(table, heading.title)}:
        key, unit = "units", unit or "kg"  # A quantity whose cells were mostly weights.
    clock = ClockStyle(role["clock"]) if role.get("clock") else None
    formats = role.get("decimal_mark"), role.get("month_first"), clock, bool(role.get("longitude_first"))
    return Field(key, unit, given, *formats)


def _digest(titles: list[str]) -> str:
    """A hash of the headings. With none, it depends only on the number of columns."""
    keys = "|".join(map(header_key, titles))
    return hashlib.sha256((keys.rstrip("|") or keys).encode()).hexdigest()[:20]


def _stored() -> dict[str, Any]:
    with suppress(OSError, ValueError):
        mappings = json.loads((data_folder() / "mappings.json").read_text(encoding="utf-8"))
        return mappings if isinstance(mappings, dict) else {}
    return {}
