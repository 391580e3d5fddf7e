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
from ridedesk.model.columns import EXTRA_MARK, ORDERS, Column, Kind, Table
from ridedesk.model.place import Located
from ridedesk.model.rates import Per
from ridedesk.model.records import Order, OrderLine, Priority
from ridedesk.reports.excel.cells import set_cell_value
from ridedesk.reports.excel.saving import save_workbook

TextOf = Callable[[Column, Any], str]

_FORMATS = {Kind.CODE: "@", Kind.PHONE: "@", Kind.CLOCK: "[hh]:mm", Kind.DATE: "yyyy-mm-dd"}
_CHOICES: dict[Kind, tuple[object, ...]] = {
    Kind.PRIORITY: tuple(Priority),
    Kind.YES_NO: (True, False),
    Kind.PER: tuple(Per),
}
_TEXT_KINDS = (Kind.TEXT, Kind.CODE, Kind.PHONE, Kind.LIST, Kind.WEEKDAYS, *_CHOICES)
_LOCATED = Column("located", "Located", "ความแม่นยำของพิกัด", Kind.TEXT)
# These are on an order's first row only, so that their columns can be summed.
_WHOLE_ORDER_AMOUNTS = "collect_kg", "collect_m3", "collect_units", "cash_to_collect", "holding_cost"
_HEADER_FILL = PatternFill("solid", fgColor="E3EEF0")
_LAST_ROW = 20_000


def write_data_workbook(
    records: Mapping[Table, Sequence[Any]], path: Path, text_of: TextOf, asked_for: Collection[str] = ()
) -> None:
    """Write one sheet for each table of records. A hidden column is left out, unless it is used or `asked_for`.

    An order has a row for each of its lines, with a weight or volume only where it was given.

    `text_of` writes a list, a priority, or a yes or no in the form that the importer reads.
    """
    book = Workbook()
    book.remove(book.worksheets[0])
    for table, rows in records.items():
        sheet = book.create_sheet(table.title)
        sheet.freeze_panes = "A2"
        values = _order_values(rows, asked_for) if table is ORDERS else _values(table, rows, asked_for)
        for number, (column, cells) in enumerate(values.items(), 1):
            _write_heading(sheet, number, column, text_of)
            for row, value in enumerate((_cell_value(column, cell, text_of) for cell in cells), 2):
                if value not in (None, ""):
                    set_cell_value(sheet.cell(row, number), value).number_format = _FORMATS.get(column.kind, "General")
    with atomic_write(path) as draft:
        save_workbook(book, draft)


def _order_values(orders: Sequence[Order], asked_for: Collection[str]) -> dict[Column, list[Any]]:
    """The values of each column, with a row for each line."""
    if any(line.unit for order in orders for line in order.lines):
        asked_for = [*asked_for, f"{ORDERS.english}.unit"]
    values = _values(ORDERS, [order for order in orders for _ in order.lines], asked_for)
    own = [_line_cells(line, first=not number) for order in orders for number, line in enumerate(order.lines)]
    return {
        column: [cells.get(column.field, value) for cells, value in zip(own, repeated, strict=True)]
        for column, repeated in values.items()
    }


def _line_cells(line: OrderLine, first: bool) -> dict[str, Any]:
    """The cells of a line's row that are not simply its order's."""
    return {
        "product": line.product,
        "units": line.quantity or None,
        "unit": line.unit,
        "weight_kg": line.weight_kg if line.weight_given else None,
        "volume_m3": line.volume_m3 if line.volume_given else None,
        **dict.fromkeys(() if first else _WHOLE_ORDER_AMOUNTS),
    }


def _values(table: Table, rows: Sequence[Any], asked_for: Collection[str]) -> dict[Column, list[Any]]:
    """The values of each column in use, then those of a rough place and of extra columns, where any record has them."""
    values = {column: [getattr(row, column.field) for row in rows] for column in table.columns_in_use(rows, asked_for)}
    if any(getattr(record, "located", Located.EXACT) is not Located.EXACT for record in rows):
        values[_LOCATED] = [record.located.value if record.place else None for record in rows]
    extras = [dict(record.extras) for record in rows if isinstance(record, Order)]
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
