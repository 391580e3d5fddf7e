"""Turning typed or pasted texts into one change to the project."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ridedesk.errors import UserError
from ridedesk.importing.cells.coordinates import parse_degrees, typed_place
from ridedesk.importing.cells.values import cell_text
from ridedesk.model.columns import Column, Kind
from ridedesk.model.place import Located
from ridedesk.project.entry.rows import Values
from ridedesk.ui.tables.sheet import Edit, TableSource, typed_in


class RowInput(NamedTuple):
    """Texts for some cells of one row. `record` is None for a new row."""

    row: int
    record: Any
    texts: Mapping[Column, str]
    picked: Located | None = None  # How exact its coordinates are, if they came from the map.


class RefusedCellError(UserError):
    """An input that was refused, with the cell to show the message at."""

    def __init__(self, message: str, row: int, column: Column) -> None:
        super().__init__(message)
        self.row = row
        self.column = column


def store(sheet: TableSource, name: str, entries: Sequence[RowInput]) -> list[Any] | None:
    """Store all of the entries as one undo step, or raise `RefusedCellError` and store none.

    Gives the records as stored, or None if the user was asked first and said no.
    """
    if not entries:
        return []
    edits = [_edit(sheet, entry) for entry in entries]
    current, stored = entries[0], []
    try:
        sheet.check([edit.after for edit in edits])
        if (altered := [edit for edit in edits if edit.after != edit.before]) and not sheet.confirm(altered):
            return None
        with sheet.context.project.change(name) as change:
            for entry, (before, after) in zip(entries, edits, strict=True):
                current = entry
                stored.append(Edit(before, after if after == before else change.put(after)))
            if altered:
                sheet.follow_up(change, [edit for edit in stored if edit.after != edit.before])
    except UserError as error:
        raise RefusedCellError(str(error), current.row, _error_column(current)) from error
    if remark := sheet.remark_on(altered):
        sheet.context.notice.emit(remark)
    return [edit.after for edit in stored]


def parse_row(sheet: TableSource, entry: RowInput) -> Values:
    """Parse a row's texts into values by field name, or raise `RefusedCellError`."""
    values: Values = {}
    for column, text in with_coordinates(sheet, entry).items():
        try:
            values |= sheet.parse(column, text)
        except UserError as error:
            raise RefusedCellError(str(error), entry.row, column) from error
    return values


def with_coordinates(sheet: TableSource, entry: RowInput) -> dict[Column, str]:
    """The row's texts, with Latitude and Longitude filled in from a whole place under Latitude or Address.

    A whole place is a pair such as 16.43, 102.83, a link or a Plus Code.
    """
    texts = dict(entry.texts)
    location = [column for column in sheet.table.columns if column.kind in (Kind.LATITUDE, Kind.LONGITUDE)]
    latitude = typed_in(texts, "latitude")
    if not location or not (latitude or typed_in(texts, "address")) or _is_one_angle(latitude):
        return texts
    address = typed_in(texts, "address") or (sheet.completed(entry.record).address if entry.record else "")
    try:
        place = typed_place(latitude or address, address)
    except UserError as error:
        if latitude:
            raise RefusedCellError(str(error), entry.row, location[0]) from error
        place = None  # An address may hold a short link, which is followed under Customers to place.
    return texts | {c: cell_text(c, degrees) for c, degrees in zip(location, place, strict=True)} if place else texts


def _is_one_angle(text: str) -> bool:
    """Whether the text is a single coordinate. One such as 16° 25.5 could also be read as a pair."""
    try:
        parse_degrees(text)
    except UserError:
        return False
    return True


def _edit(sheet: TableSource, entry: RowInput) -> Edit:
    if not entry.record:
        entry = entry._replace(texts={c: text for c, text in with_coordinates(sheet, entry).items() if text.strip()})
        if missing := sheet.missing(entry.texts):
            raise RefusedCellError(sheet.missing_text(missing[0], entry.texts), entry.row, missing[0])
    values = parse_row(sheet, entry)
    try:
        record = sheet.edited_record(entry.record, values) if entry.record else sheet.new_record(values)
    except UserError as error:
        raise RefusedCellError(str(error), entry.row, _error_column(entry)) from error
    return Edit(entry.record, sheet.placed(Edit(entry.record, record), entry.picked))


def _error_column(entry: RowInput) -> Column:
    """The column to show a refused row's error at. The usual cause is a name that is unknown or taken."""
    by_field = {column.field: column for column in entry.texts}
    return next(
        by_field[field] for field in ("depot", "code", "name", "product", "units", *by_field) if field in by_field
    )
