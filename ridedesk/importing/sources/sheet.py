"""A sheet of cells, whatever file it came from."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import as_text, is_blank
from ridedesk.language import tr

MAX_ROWS = 200_000  # That hold anything.
_LAST_ROW = 1_048_576  # Excel's own.
_MAX_CELLS = 20_000_000  # Up to the last filled one of each row.
MAX_COLUMNS = 1_000
MAX_BYTES = 500 * 1024**2
MAX_LETTERS = 32_767  # In a cell: Excel's own limit.
_MAX_PACKING = 200  # Real workbooks stay under 50.
_SMALL_BYTES = 20 * 1024**2  # Read quickly however well they were packed.
_PADDING_FORMAT = r"0[0\\\- ]*0"


class SourceError(UserError):
    """A file cannot be read. The message gives the cause, and the caller adds the file's name."""

    @classmethod
    def damaged(cls) -> Self:
        return cls(tr("it is damaged, or was not copied whole. Save it again from the program that made it."))

    @classmethod
    def not_a_table(cls) -> Self:
        return cls(tr("it is not a table. RideDesk reads Excel workbooks, ods, CSV and text files."))

    @classmethod
    def password(cls) -> Self:
        return cls(tr("it is protected by a password. Open it in Excel, and save a copy without one."))

    @classmethod
    def long_cell(cls) -> Self:
        return cls(tr("a cell has more than {limit:,} characters, which is the limit.").format(limit=MAX_LETTERS))


class Span(NamedTuple):
    """Merged cells. The ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    """The cells of one sheet. Indexes count from 0, so `rows[0]` is the row that Excel calls 1. A row may be short."""

    name: str
    rows: list[list[object]]
    merged: list[Span] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden: bool = False
    separator: str = ""  # Of a text file.
    guessed_encoding: str = ""
    links: dict[tuple[int, int], str] = field(default_factory=dict)  # The web links behind cells, by row and column.

    def add_link(self, row: int, column: int, target: str | None, fragment: str | None = None) -> None:
        if target and target.lower().startswith(("http://", "https://")):
            self.links[row, column] = f"{target}#{fragment}" if fragment else target

    def cell(self, row: int, column: int) -> object:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else None

    def texts(self, row: int) -> list[str]:
        """The row's cells as text, without the blank ones."""
        return [text for cell in self.rows[row] if (text := as_text(cell))]

    def filled(self, row: int) -> list[int]:
        """The columns in which the row is not blank."""
        return [at for at, cell in enumerate(self.rows[row]) if not is_blank(cell)]


class SheetBuilder:
    """Collects a sheet's rows within the limits. Empty rows count towards none of them."""

    def __init__(self, name: str) -> None:
        self.sheet = Sheet(name, [])
        self._filled_rows = self._cells = 0

    def add(self, top: int, cells: list[object], *, hidden: bool = False) -> None:
        """Set the row with this index."""
        if not any(cell is not None and (not isinstance(cell, str) or cell.strip()) for cell in cells):
            return
        if not 0 <= top < _LAST_ROW:
            raise SourceError.damaged()
        self._filled_rows, self._cells = self._filled_rows + 1, self._cells + len(cells)
        check_counts(self._filled_rows, self._cells)
        rows = self.sheet.rows
        rows += ([] for _ in range(top + 1 - len(rows)))
        rows[top] = cells
        if hidden:
            self.sheet.hidden_rows.add(top)


def check_counts(rows: int, cells: int = 0) -> None:
    if cells > _MAX_CELLS:
        message = tr("it has more than {limit:,} cells in a sheet, which is the limit. Export one day at a time.")
        raise SourceError(message.format(limit=_MAX_CELLS))
    if rows > MAX_ROWS:
        message = tr("it has more than {limit:,} rows in a sheet, which is the limit. Export one day at a time.")
        raise SourceError(message.format(limit=MAX_ROWS))


def check_cells(sheet: Sheet) -> None:
    """Refuse a sheet with too many cells or an endless one, or that fills its last column: more may be cut off."""
    if sum(map(len, sheet.rows)) > _MAX_CELLS:
        check_counts(0, sum(len(cells) - cells.count("") - cells.count(None) for cells in sheet.rows))
    for number, cells in enumerate(sheet.rows, 1):
        if len(cells) >= MAX_COLUMNS and None not in cells[MAX_COLUMNS - 2 :] and "" not in cells[MAX_COLUMNS - 2 :]:
            message = tr("row {row} has {limit:,} columns or more, which is the limit.")
            raise SourceError(message.format(row=number, limit=MAX_COLUMNS))
        for cell in cells:
            if type(cell) is str and len(cell) > MAX_LETTERS:
                raise SourceError.long_cell()


def check_packing(packed_bytes: int, unpacked_bytes: int) -> None:
    """Refuse an archive that unpacks to far more than any real workbook of its size."""
    check_size(unpacked_bytes)
    if unpacked_bytes > max(_SMALL_BYTES, _MAX_PACKING * packed_bytes):
        message = tr("it unpacks to more than {limit} times its size, which is the limit.")
        raise SourceError(message.format(limit=_MAX_PACKING))


def check_size(unpacked_bytes: int) -> None:
    if unpacked_bytes > MAX_BYTES:
        raise SourceError(tr("it holds more than {limit} MB, which is the limit.").format(limit=MAX_BYTES // 1024**2))


def zero_padded(number: int, number_format: str) -> int | str:
    """A code that is stored as a number, with the leading zeros that its format shows."""
    padded = number >= 0 and re.fullmatch(_PADDING_FORMAT, number_format)
    return str(number).zfill(number_format.count("0")) if padded else number


def padded(cells: list[object], width: int) -> list[object]:
    return cells + [None] * (width - len(cells))


def column_letters(index: int) -> str:
    """Excel's name for a column: A for 0, AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
