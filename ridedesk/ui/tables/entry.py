"""Turning typed or pasted texts into one change to the project."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import Column, Kind
from ridedesk.model.formats import date_text
from ridedesk.model.records import Order
from ridedesk.ui.tables.sheets import Sheet, Values

# As a web map copies a place.
_BOTH_COORDINATES = re.compile(r"\s*\(?(-?\d+\.\d+)\s*,\s*(-?\d+\.\d+)\)?\s*")


class Entry(NamedTuple):
    """Texts for some cells of one row. `record` is None for a new row."""

    row: int
    record: Any
    texts: Mapping[Column, str]


class Refusal(UserError):
    def __init__(self, message: str, row: int, column: Column) -> None:
        super().__init__(message)
        self.row = row
        self.column = column


def store(sheet: Sheet, name: str, entries: Sequence[Entry]) -> list[Any]:
    """Store all of the entries as one undo step, or raise `Refusal` and store none. Gives the records as stored."""
    if not entries:
        return []
    records = [_record(sheet, entry) for entry in entries]
    blamed, stored = entries[0], []
    try:
        sheet.check(records)
        with sheet.context.project.change(name) as change:
            for entry, record in zip(entries, records, strict=True):
                blamed = entry
                stored.append(record if record == entry.record else change.put(record))
    except UserError as error:
        raise Refusal(str(error), blamed.row, _naming_column(blamed)) from error
    for order in stored:
        if isinstance(order, Order) and order.date and order.date != sheet.context.date:
            sheet.context.notice.emit(tr("Moved to {date}.").format(date=date_text(order.date)))
            break
    return stored


def values_of(sheet: Sheet, entry: Entry) -> Values:
    values = {}
    for column, text in with_coordinates_apart(sheet, entry.texts).items():
        try:
            values[column.field] = parse_cell(sheet.table, column, text)
        except UserError as error:
            raise Refusal(str(error), entry.row, column) from error
    return values


def with_coordinates_apart(sheet: Sheet, texts: Mapping[Column, str]) -> dict[Column, str]:
    """Two numbers under Latitude, such as 16.43, 102.83, fill Longitude as well."""
    for column, text in texts.items():
        if column.kind is Kind.LATITUDE and (both := _BOTH_COORDINATES.fullmatch(text)):
            longitude = next(other for other in sheet.table.columns if other.kind is Kind.LONGITUDE)
            return {**texts, column: both[1], longitude: both[2]}
    return dict(texts)


def _record(sheet: Sheet, entry: Entry) -> Any:
    if entry.record:
        return sheet.revised(entry.record, values_of(sheet, entry))
    required = {column: "" for column in sheet.table.columns if column.required}
    return sheet.created(values_of(sheet, entry._replace(texts={**required, **entry.texts})))


def _naming_column(entry: Entry) -> Column:
    """The project refuses a row for a name that is unknown or taken."""
    by_field = {column.field: column for column in entry.texts}
    return next(by_field[field] for field in ("depot", "code", "name", *by_field) if field in by_field)
