"""Sheets that are no plain table: a report with two kinds of row, and a fleet with a column for each truck."""

from dataclasses import replace
from itertools import zip_longest

from ridedesk.importing.cells.text import as_text, is_blank
from ridedesk.importing.sources.sheet import Sheet, padded
from ridedesk.importing.tables.grids import names_truck
from ridedesk.importing.tables.headers import meanings
from ridedesk.importing.tables.roles import AMOUNTS
from ridedesk.model.columns import FLEET, ORDERS, Table

_ROWS_SEARCHED = 20
_LONGEST_FLEET_CARD = 40
_WHO, _WHAT = {"customer", "customer_code"}, {"product", "product_code"}


def reshaped(sheet: Sheet) -> Sheet:
    """The sheet as a plain table, if it has one of these shapes. Any other is returned as it is."""
    for top, cells in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        if len(_filled(cells)) < 2:
            continue
        if len(sheet.rows) <= _LONGEST_FLEET_CARD and _is_fleet_across(sheet, top):
            return _transposed(sheet, top)
        if (lower := _header_of_lines(sheet, top)) is not None:
            return _flattened(sheet, top, lower)
    return sheet


def _filled(cells: list[object]) -> list[int]:
    return [at for at, cell in enumerate(cells) if not is_blank(cell)]


def _fields(table: Table, cells: list[object]) -> set[str]:
    return {found[0].role.field for cell in cells if isinstance(cell, str) and (found := meanings(table, cell))}


def _is_fleet_across(sheet: Sheet, top: int) -> bool:
    """Whether this row names trucks, and the labels down the side are a fleet's columns."""
    names = [as_text(cell) for cell in sheet.rows[top][1:] if not is_blank(cell)]
    if not all(map(names_truck, names)):
        return False
    fields = _fields(FLEET, [cells[0] for cells in sheet.rows[top + 1 :] if cells])
    return len(fields) >= 2 and any(field.startswith("capacity") for field in fields)


def _transposed(sheet: Sheet, top: int) -> Sheet:
    lines = [[FLEET.columns[0].title, *sheet.rows[top][1:]], *filter(None, sheet.rows[top + 1 :])]
    return Sheet(sheet.name, [*sheet.rows[:top], *map(list, zip_longest(*lines))], hidden=sheet.hidden)


def _header_of_lines(sheet: Sheet, top: int) -> int | None:
    """The row that heads the product lines, if this one heads the documents that they are indented under."""
    upper = sheet.rows[top]
    fields = _fields(ORDERS, upper)
    if not (fields & _WHO and fields & {"id", "date"}) or fields & _WHAT:
        return None
    for row in range(top + 1, min(top + 4, len(sheet.rows))):
        lower, own = sheet.rows[row], _fields(ORDERS, sheet.rows[row])
        if own & _WHAT and own & set(AMOUNTS) and all(isinstance(lower[at], str) for at in _filled(lower)):
            shares_columns = len(set(_filled(upper)) & set(_filled(lower))) > 1
            return row if shares_columns and _filled(lower)[0] > _filled(upper)[0] else None
    return None


def _flattened(sheet: Sheet, top: int, lower: int) -> Sheet:
    """The sheet with each product line beside its document. Every row keeps its number."""
    rows, width = list(sheet.rows), max(map(len, sheet.rows))
    headers, first, indent = (rows[top], rows[lower]), _filled(rows[top])[0], _filled(rows[lower])[0]
    totals = [at for at, cell in enumerate(headers[0]) if _fields(ORDERS, [cell]) & set(AMOUNTS)]
    rows[top] = padded(headers[0], width) + headers[1]
    document, document_row = padded([], width), None
    for row, cells in enumerate(sheet.rows[top + 1 :], top + 1):
        filled = _filled(cells)
        if cells in headers or len(filled) < 2:
            rows[row] = []
        elif first in filled:
            document, document_row = padded(cells, width), row
        elif filled[0] >= indent:
            rows[row] = document + cells
            if document_row is not None:  # A document with no lines stays, to be reported.
                rows[document_row], document_row = [], None
            for at in totals:  # What the document has as a whole counts once.
                document[at] = None
    return replace(sheet, rows=rows, merged=[], separator="")
