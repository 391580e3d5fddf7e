"""Making plain tables of a report with two kinds of row, a fleet with a column for each truck, and a list in blocks."""

from dataclasses import replace
from itertools import zip_longest

from ridedesk.importing.cells.text import as_text, is_blank
from ridedesk.importing.draft import FoundTable
from ridedesk.importing.fields import AMOUNTS, PRODUCT, WHO
from ridedesk.importing.sources.sheet import Sheet, column_letters, padded
from ridedesk.importing.suggest.grids import names_truck
from ridedesk.importing.suggest.headings import header_key, meanings
from ridedesk.importing.suggest.tables import table_at
from ridedesk.model.columns import FLEET, ORDERS, Table

_ROWS_SEARCHED = 20
_LONGEST_FLEET_CARD = 40
_WHO, _WHAT = set(WHO), set(PRODUCT)


def reshaped(sheet: Sheet) -> Sheet:
    """The sheet as a plain table, if it has one of these shapes. Any other is returned as it is."""
    for top in (row for row in range(len(sheet.rows))[:_ROWS_SEARCHED] if len(sheet.filled(row)) > 1):
        if len(sheet.rows) <= _LONGEST_FLEET_CARD and _is_fleet_across(sheet, top):
            return _transposed(sheet, top)
        if (lower := _header_of_lines(sheet, top)) is not None:
            return _flattened(sheet, top, lower)
    return sheet


def split_blocks(found: FoundTable) -> list[FoundTable]:
    """A table for each block of a list that goes on beside itself, under the same headings."""
    by_truck = any(names_truck(part) for heading in found.headings for part in heading.parts[:-1])
    keys = [header_key("".join(heading.parts[-1:]) if by_truck else heading.title) for heading in found.headings]
    first = next(filter(None, keys), None)
    starts = [at for at, key in enumerate(keys) if key == first]
    spans = list(zip(starts, [*starts[1:], len(keys)], strict=True)) if len(starts) > 1 else []
    layouts = {tuple(filter(None, keys[start:stop])) for start, stop in spans}
    if len(layouts) != 1 or len(next(iter(layouts))) < 2:
        return [found]
    return [_block(found, start, stop, is_first=start == starts[0]) for start, stop in spans]


def _block(found: FoundTable, start: int, stop: int, is_first: bool) -> FoundTable:
    sheet, own = found.sheet, range(found.header.start, found.body.stop)
    rows = [cells[start:stop] if row in own else cells for row, cells in enumerate(sheet.rows)]
    merged = [at._replace(left=at.left - start, right=at.right - start) for at in sheet.merged if at.left >= start]
    links = {(row, at - start): link for (row, at), link in sheet.links.items() if start <= at < stop}
    name = sheet.name if is_first else f"{sheet.name} ({column_letters(start)})"
    block = replace(sheet, name=name, rows=rows, merged=merged, links=links, separator="")
    return table_at(found.file, block, found.header, found.body.stop)


def _fields(table: Table, cells: list[object]) -> set[str]:
    return {found[0].key for cell in cells if isinstance(cell, str) and (found := meanings(table, cell))}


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
    upper, fields = sheet.filled(top), _fields(ORDERS, sheet.rows[top])
    if not (fields & _WHO and fields & {"id", "date"}) or fields & _WHAT:
        return None
    for row in range(top + 1, min(top + 4, len(sheet.rows))):
        lower, own = sheet.filled(row), _fields(ORDERS, sheet.rows[row])
        if own & _WHAT and own & set(AMOUNTS) and all(isinstance(sheet.cell(row, at), str) for at in lower):
            return row if len(set(upper) & set(lower)) > 1 and lower[0] > upper[0] else None
    return None


def _flattened(sheet: Sheet, top: int, lower: int) -> Sheet:
    """The sheet with each product line beside its document. Every row keeps its number."""
    rows, width = list(sheet.rows), max(map(len, sheet.rows))
    headers, first, indent = (rows[top], rows[lower]), sheet.filled(top)[0], sheet.filled(lower)[0]
    totals = [at for at, cell in enumerate(headers[0]) if _fields(ORDERS, [cell]) & set(AMOUNTS)]
    rows[top] = padded(headers[0], width) + headers[1]
    document, document_row = padded([], width), None
    for row, cells in enumerate(sheet.rows[top + 1 :], top + 1):
        filled = sheet.filled(row)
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
