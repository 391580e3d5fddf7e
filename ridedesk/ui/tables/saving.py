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
from ridedesk.project.entry import Values
from ridedesk.ui.tables.sheets import Sheet

# Latitude and longitude together, as they are copied from a web map.
_BOTH_COORDINATES = re.compile(r"\s*\(?(-?\d+\.\d+)\s*,\s*(-?\d+\.\d+)\)?\s*")


class RowInput(NamedTuple):
    """Texts for some cells of one row. `record` is None for a new row."""

    row: int
    record: Any
    texts: Mapping[Column, str]


class CellError(UserError):
    """An input that was refused, with the cell to show the message at."""

    def __init__(self, message: str, row: int, column: Column) -> None:
        super().__init__(message)
        self.row = row
        self.column = column


def store(sheet: Sheet, name: str, entries: Sequence[RowInput]) -> list[Any]:
    """Store all of the entries as one undo step, or raise `CellError` and store none. Gives the records as stored."""
    if not entries:
        return []
    records = [_record(sheet, entry) for entry in entries]
    current, stored = entries[0], []
    try:
        sheet.check(records)
        with sheet.context.project.change(name) as change:
            for entry, record in zip(entries, records, strict=True):
                current = entry
                stored.append(record if record == entry.record else change.put(record))
    except UserError as error:
        raise CellError(str(error), current.row, _error_column(current)) from error
    for order in stored:
        if isinstance(order, Order) and order.date and order.date != sheet.context.date:
            sheet.context.notice.emit(tr("Moved to {date}.").format(date=date_text(order.date)))
            break
    return stored


def parse_row(sheet: Sheet, entry: RowInput) -> Values:
    """Parse a row's texts into values by field name, or raise `CellError`."""
    values = {}
    for column, text in split_coordinates(sheet, entry.texts).items():
        try:
            values[column.field] = parse_cell(sheet.table, column, text)
        except UserError as error:
            raise CellError(str(error), entry.row, column) from error
    return values


def split_coordinates(sheet: Sheet, texts: Mapping[Column, str]) -> dict[Column, str]:
    """Split two numbers under Latitude, such as 16.43, 102.83, between Latitude and Longitude."""
    for column, text in texts.items():
        if column.kind is Kind.LATITUDE and (both := _BOTH_COORDINATES.fullmatch(text)):
            longitude = next(other for other in sheet.table.columns if other.kind is Kind.LONGITUDE)
            return {**texts, column: both[1], longitude: both[2]}
    return dict(texts)


def _record(sheet: Sheet, entry: RowInput) -> Any:
    if entry.record:
        return sheet.edited_record(entry.record, parse_row(sheet, entry))
    required = {column: "" for column in sheet.table.columns if column.required}
    return sheet.new_record(parse_row(sheet, entry._replace(texts={**required, **entry.texts})))


def _error_column(entry: RowInput) -> Column:
    """The column to show a refused row's error at. The usual cause is a name that is unknown or taken."""
    by_field = {column.field: column for column in entry.texts}
    return next(by_field[field] for field in ("depot", "code", "name", *by_field) if field in by_field)
