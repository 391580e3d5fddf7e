"""A project's tables as a workbook that imports back unchanged. With no records, it is the template."""

import datetime
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from ridedesk.files import atomic_write
from ridedesk.language import tr
from ridedesk.model.columns import EXTRA_MARK, Column, Kind, Table
from ridedesk.model.place import Located
from ridedesk.model.products import lines_text
from ridedesk.model.records import Order, Priority
from ridedesk.reports.excel.cells import set_cell_value

TextOf = Callable[[Column, Any], str]

_FORMATS = {Kind.CODE: "@", Kind.PHONE: "@", Kind.CLOCK: "[hh]:mm", Kind.DATE: "yyyy-mm-dd"}
_CHOICES: dict[Kind, tuple[object, ...]] = {Kind.PRIORITY: tuple(Priority), Kind.YES_NO: (True, False)}
_TEXT_KINDS = (Kind.TEXT, Kind.CODE, Kind.PHONE, Kind.LIST, Kind.WEEKDAYS, *_CHOICES)
_LOCATED = Column("located", "Located", "ความแม่นยำของพิกัด", Kind.TEXT)
_LINES = Column("lines", "Product lines", "รายการสินค้าและจำนวน", Kind.TEXT)
_HEADER_FILL = PatternFill("solid", fgColor="E3EEF0")
_LAST_ROW = 20_000


def write_data_workbook(
    records: Mapping[Table, Sequence[Any]], path: Path, text_of: TextOf, asked_for: Collection[str] = ()
) -> None:
    """Write one sheet for each table of records. A hidden column is left out, unless it is used or `asked_for`.

    `text_of` writes a list, a priority, or a yes or no in the form that the importer reads.
    """
    book = Workbook()
    book.remove(book.worksheets[0])
    for table, rows in records.items():
        sheet = book.create_sheet(table.title)
        sheet.freeze_panes = "A2"
        columns = table.columns_in_use(rows, asked_for)
        values = {column: [getattr(record, column.field) for record in rows] for column in columns}
        for number, (column, cells) in enumerate((values | _further_values(rows)).items(), 1):
            _write_heading(sheet, number, column, text_of)
            for row, value in enumerate((_cell_value(column, cell, text_of) for cell in cells), 2):
                if value not in (None, ""):
                    set_cell_value(sheet.cell(row, number), value).number_format = _FORMATS.get(column.kind, "General")
    with atomic_write(path) as draft:
        book.save(draft)


def _further_values(rows: Sequence[Any]) -> dict[Column, list[Any]]:
    """What records hold besides their columns, where any does: a rough place, product lines, and extra columns."""
    values: dict[Column, list[Any]] = {}
    if any(getattr(record, "located", Located.EXACT) is not Located.EXACT for record in rows):
        values[_LOCATED] = [record.located.value if record.place else None for record in rows]
    orders = [record for record in rows if isinstance(record, Order)]
    if any(len(order.lines) > 1 for order in orders):
        values[_LINES] = [lines_text(order.lines) if len(order.lines) > 1 else "" for order in orders]
    extras = [dict(order.extras) for order in orders]
    for title in dict.fromkeys(title for own in extras for title in own):
        values[Column("extras", EXTRA_MARK + title, EXTRA_MARK + title, Kind.CODE)] = [own.get(title) for own in extras]
    return values


def _write_heading(sheet: Worksheet, number: int, column: Column, text_of: TextOf) -> None:
    """Write a column's heading, and set its hint, width, number format and drop-down list."""
    letter, cell = get_column_letter(number), set_cell_value(sheet.cell(1, number), column.title)
    cell.font, cell.fill = Font("Calibri", 11, bold=True, underline="single" if column.required else None), _HEADER_FILL
    cell.alignment = Alignment("left" if column.kind in _TEXT_KINDS else "right")
    if hint := " ".join(filter(None, [tr("Must be filled in.") * column.required, _hint(column)])):
        cell.comment = Comment(hint, "RideDesk", height=80, width=260)
    dimensions = sheet.column_dimensions[letter]
    dimensions.width = max(len(column.title) + 3, 26 if column.kind is Kind.TEXT else 13)
    dimensions.number_format = _FORMATS.get(column.kind, "General")
    if choices := _CHOICES.get(column.kind):
        listed = ",".join(text_of(column, choice) for choice in choices)
        validation = DataValidation("list", f'"{listed}"', allow_blank=True, sqref=f"{letter}2:{letter}{_LAST_ROW}")
        sheet.add_data_validation(validation)


def _hint(column: Column) -> str:
    hints = {
        Kind.LATITUDE: tr("In degrees, such as 16.4321. An order may leave it empty if its customer is known."),
        Kind.LONGITUDE: tr("In degrees, such as 102.8236."),
        Kind.CLOCK: tr("A time such as 08:30. Empty means no limit."),
        Kind.DATE: tr("The day of delivery, such as 31/12/2026. If it is empty, you choose the day when importing."),
        Kind.LIST: tr("One or more names, with commas between them."),
        Kind.WEEKDAYS: tr("Days of the week, such as Mon, Wed, Fri. Empty means any day."),
    }
    return hints.get(column.kind, "")


def _cell_value(column: Column, value: Any, text_of: TextOf) -> object:
    """Convert a record's value to a cell value that imports back unchanged."""
    if value is None:
        return None
    if column.kind is Kind.CLOCK:
        return datetime.timedelta(seconds=value)
    if column.field == "fuel_surcharge" and 0 < value < 1:  # As a number, 0.4 would be taken for 40%.
        return text_of(column, value) + "%"
    too_precise = isinstance(value, float) and float(f"{value:.16g}") != value  # A number cell keeps 16 digits.
    return text_of(column, value) if too_precise or column.kind in (Kind.LIST, Kind.WEEKDAYS, *_CHOICES) else value
