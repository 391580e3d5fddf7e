"""What a copy of a table's cells holds, and which cells a pasted range lands in.

Whole rows keep their columns, wherever in a row they are pasted and whichever columns are shown by then. Any other
range starts at the selection's corner, as in Excel.
"""

from collections.abc import Mapping, Sequence

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.columns import Column, Kind
from ridedesk.model.records import name_key
from ridedesk.ui.tables.clipboard import Block, NamedCells, copy_range
from ridedesk.ui.tables.model import Cells, SheetModel
from ridedesk.ui.tables.shown_columns import column_named, heading_of

Selection = Mapping[int, Sequence[Column]]  # The selected columns of each row, in order.

_TEXT_KINDS = (Kind.TEXT, Kind.CODE, Kind.PHONE, Kind.LIST)


def copy_cells(grid: SheetModel, selected: Selection) -> None:
    """Put the selected cells on the clipboard. Whole rows take with them the cells that are out of sight."""
    whole = all(len(columns) == len(grid.columns) and row < len(grid.rows) for row, columns in selected.items())
    copied = [column for column in grid.columns if any(column in columns for columns in selected.values())]
    unseen = [column for column in grid.sheet.table.columns if column not in copied]
    headings, block, named = list(map(heading_of, copied)), [], []
    for row, columns in selected.items():
        has_all = len(columns) == len(copied)
        block.append([grid.text(row, column) if has_all or column in columns else "" for column in copied])
        further = grid.sheet.row_texts(grid.rows[row], unseen) if whole else {}
        texts = {heading_of(column): text for column, text in further.items()}
        named.append(texts | dict(zip(headings, block[-1], strict=True)))
    is_text = [column.kind in _TEXT_KINDS for column in copied]
    copy_range(block, is_text, NamedCells(grid.sheet.table.english, whole, named))


def has_headings(grid: SheetModel, block: Block) -> bool:
    headings = {name_key(title) for column in grid.sheet.table.columns for title in (column.english, column.thai)}
    return len(block) > 1 and len(headings.intersection(map(name_key, block[0]))) > 1


def pasted_cells(grid: SheetModel, selected: Selection, block: Block, named: NamedCells | None) -> Cells:
    """The cells to write. One cell fills the selection, and one row repeats down it. Raises `UserError` if too wide."""
    if len(block) == len(block[0]) == 1:
        return {row: dict.fromkeys(columns, block[0][0]) for row, columns in selected.items()}
    left = min(grid.columns.index(columns[0]) for columns in selected.values())
    rows = (named and _by_heading(grid, named, grid.columns[left])) or _by_position(grid, block, left)
    return dict.fromkeys(selected, rows[0]) if len(rows) == 1 else dict(enumerate(rows, min(selected)))


def _by_heading(grid: SheetModel, named: NamedCells, corner: Column) -> list[dict[Column, str]]:
    """Each cell under its own heading. There are none if part of a row is being moved to other columns."""
    table = grid.sheet.table
    same_table = named.table == table.english
    if not named.whole_rows and not (same_table and next(iter(named.rows[0])) == heading_of(corner)):
        return []
    emptied = dict.fromkeys(grid.columns, "") if named.whole_rows and same_table else {}
    columns = {heading: column_named(table, heading) for heading in set().union(*named.rows)}
    rows = [
        emptied | {column: text for heading, text in row.items() if (column := columns[heading])} for row in named.rows
    ]
    return rows if all(rows) else []


def _by_position(grid: SheetModel, block: Block, left: int) -> list[dict[Column, str]]:
    whole_rows = all(len(texts) == len(grid.columns) for texts in block)  # As they come back from Excel.
    columns = grid.columns if whole_rows else grid.columns[left:]
    if any(text.strip() for texts in block for text in texts[len(columns) :]):
        raise UserError(tr("The copied range is wider than the columns from here to the table's edge."))
    return [dict(zip(columns, texts, strict=False)) for texts in block]
