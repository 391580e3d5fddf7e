"""A sheet's records as rows of cells, followed by one blank row for typing a new one."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QModelIndex, QObject, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QStandardItem, QStandardItemModel

from ridedesk.geography.addresses.area_names import district_name
from ridedesk.importing.cells.values import cell_text
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, DEPOTS, ORDERS, Column, Kind
from ridedesk.model.formats import date_text
from ridedesk.model.records import Priority, name_key
from ridedesk.ui.appearance import theme
from ridedesk.ui.tables.saving import RowInput, parse_row, store, with_coordinates
from ridedesk.ui.tables.sheet import CellIcon, TableSource
from ridedesk.ui.tables.shown_columns import ShownColumns, value_in
from ridedesk.ui.widgets.messages import tooltip

Index = QModelIndex | QPersistentModelIndex
Cells = Mapping[int, Mapping[Column, str]]  # Texts by row, then by column.

SUMMED = (Kind.NUMBER, Kind.COUNT, Kind.MONEY)
_RIGHT_ALIGNED = (*SUMMED, Kind.LATITUDE, Kind.LONGITUDE, Kind.CLOCK)
_ALIGNMENTS = {
    kind: Qt.AlignmentFlag.AlignVCenter
    | (Qt.AlignmentFlag.AlignRight if kind in _RIGHT_ALIGNED else Qt.AlignmentFlag.AlignLeft)
    for kind in Kind
}
_Role = Qt.ItemDataRole
_VOWEL_FIRST = re.compile("([เแโใไ])(.)")
_DIGITS = re.compile("[0-9]+")


class SheetModel(QStandardItemModel):
    """The Qt model of a sheet, with sorting and searching.

    As in Excel, these act only when asked: a row does not jump or vanish because it was edited. The base class holds no
    cells. It is there to answer for counts and flags, which Qt asks of every selected cell.
    """

    reloaded = Signal()
    column_added = Signal(int)

    def __init__(self, sheet: TableSource, parent: QObject) -> None:
        super().__init__(1, 0, parent)
        self.sheet = sheet
        self.shown = ShownColumns(sheet.table, sheet.context, self)
        self.columns: list[Column] = []
        self.records: Sequence[Any] = ()
        self.rows: list[Any] = []
        self.draft: dict[Column, str] = {}  # What is typed in the blank row, until it has all that is required.
        self._rank: dict[int, int] = {}
        self._hidden: set[int] = set()
        self._completed: dict[int, Any] = {}
        self._searchable: dict[int, tuple[Any, str]] = {}  # By uid: the record, and its text.
        self._italic = QFont()
        self._italic.setItalic(True)
        self._role_getters = {
            int(_Role.DisplayRole): self.display,
            int(_Role.EditRole): lambda row, number: self.text(row, self.columns[number]),
            int(_Role.TextAlignmentRole): lambda _, column: _ALIGNMENTS[self.columns[column].kind],
            int(_Role.FontRole): lambda row, column: self._italic if self._is_greyed(row, column) else None,
            int(_Role.ForegroundRole): self._text_colour,
            int(_Role.DecorationRole): self._icon,
            int(_Role.ToolTipRole): self._tooltip,
        }
        self._update_columns()
        self.shown.changed.connect(self._update_columns)

    def reload(self, kinds: frozenset[type]) -> None:
        """Read the rows again, after a change to these kinds of record."""
        related = bool(kinds - {self.sheet.table.record})
        if related:
            self.sheet.read_related()
        self.records = self.sheet.records()
        self._completed.clear()
        if related:
            self._searchable.clear()
        self.shown.update(self.records, self.sheet.used_columns(self.records))
        self._update_rows(redraw_all=related)
        self._update_columns()

    def sort_by(self, number: int, descending: bool) -> None:
        """Sort by this column, with empty cells last either way. A negative number restores the order of entry."""
        self._rank = {}
        if number >= 0:
            column = self.columns[number]
            values = [(value_in(self.completed(record), column), record.uid) for record in self._in_order()]
            filled = [(_sort_key(value), uid) for value, uid in values if value not in (None, "", ())]
            filled.sort(key=lambda pair: pair[0], reverse=descending)
            self._rank = {uid: rank for rank, (_, uid) in enumerate(filled)}
        self._update_rows()

    def search(self, text: str) -> None:
        """Keep the rows that hold every word, in any column."""
        words = name_key(text).split()
        self._hidden = {r.uid for r in self.records if not all(word in self._row_text(r) for word in words)}
        self._update_rows()

    def completed(self, record: Any) -> Any:
        if record.uid not in self._completed:
            self._completed[record.uid] = self.sheet.completed(record)
        return self._completed[record.uid]

    def text(self, row: int, column: Column) -> str:
        """A cell's text for editing and copying."""
        if row >= len(self.rows):
            return self.draft.get(column, "")
        return cell_text(column, value_in(self.completed(self.rows[row]), column))

    def is_inherited(self, row: int, number: int) -> bool:
        if row >= len(self.rows):
            return False
        return self.sheet.is_inherited(self.rows[row], self.completed(self.rows[row]), self.columns[number])

    def write(self, name: str, cells: Cells) -> None:
        """Store the cells as one undo step, or raise `CellError`.

        Rows past the last are added. A single new row that lacks a required cell is kept as the `draft`.
        """
        entries = [self._entry(row, texts) for row, texts in cells.items()]
        new = [entry for entry in entries if not entry.record and any(map(str.strip, entry.texts.values()))]
        draft = {} if len(self.rows) in cells else self.draft
        if len(entries) == len(new) == 1 and self.sheet.missing(new[0].texts):
            parse_row(self.sheet, new[0])
            draft = dict(new.pop().texts)
        store(self.sheet, name, [entry for entry in entries if entry.record] + new)
        self.set_draft(draft)

    def set_draft(self, draft: dict[Column, str]) -> None:
        self.draft = draft
        self._redraw(len(self.rows), len(self.rows))

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        getter = self._role_getters.get(role)
        return getter(index.row(), index.column()) if getter and index.isValid() else None

    def _entry(self, row: int, texts: Mapping[Column, str]) -> RowInput:
        if row < len(self.rows):
            return RowInput(row, self.rows[row], texts)
        typed = {**(self.draft if row == len(self.rows) else {}), **texts}
        typed = with_coordinates(self.sheet, RowInput(row, None, typed))
        return RowInput(row, None, {column: text for column, text in typed.items() if text.strip()})

    def _in_order(self) -> list[Any]:
        last = len(self._rank)
        return sorted(self.records, key=lambda record: self._rank.get(record.uid, last))

    def _update_columns(self) -> None:
        """Add and remove single columns, so that the others keep their widths and the selection stays."""
        wanted = self.shown.columns()
        for number in reversed(range(len(self.columns))):
            if self.columns[number] not in wanted:
                self.removeColumn(number)
                self.draft.pop(self.columns.pop(number), None)
                self._searchable.clear()
        for number, column in enumerate(wanted):
            if column not in self.columns:
                self.columns.insert(number, column)
                self.insertColumn(number)
                heading = QStandardItem(column.title)
                heading.setTextAlignment(_ALIGNMENTS[column.kind])
                self.setHorizontalHeaderItem(number, heading)
                self._searchable.clear()
                self.column_added.emit(number)

    def _update_rows(self, *, redraw_all: bool = True) -> None:
        before, self.rows = self.rows, [record for record in self._in_order() if record.uid not in self._hidden]
        self.setRowCount(len(self.rows) + 1)
        if redraw_all or len(before) != len(self.rows):
            self._redraw(0, len(self.rows))
        elif changed := [row for row, new in enumerate(self.rows) if new is not before[row] and new != before[row]]:
            self._redraw(changed[0], changed[-1])
        self.reloaded.emit()

    def _redraw(self, first: int, last: int) -> None:
        self.dataChanged.emit(self.index(first, 0), self.index(last, len(self.columns) - 1))

    def _row_text(self, record: Any) -> str:
        known = self._searchable.get(record.uid)
        if known is None or known[0] is not record:
            completed = self.completed(record)
            texts = (cell_text(column, value) for column in self.columns if (value := value_in(completed, column)))
            text = name_key.__wrapped__(" ".join(texts))  # Too many to be worth caching there.
            known = self._searchable[record.uid] = record, text
        return known[1]

    def _prompt(self, row: int, number: int) -> str:
        """The hint in an empty cell of the blank row."""
        if row < len(self.rows) or self.columns[number] in self.draft or self.sheet.context.project.read_only:
            return ""
        if self.draft:
            return tr("required") if self.columns[number] in self.sheet.missing(self.draft) else ""
        return tr("new row") if number == 0 else ""

    def display(self, row: int, number: int) -> str:
        """A cell's text as it is drawn."""
        if self.columns[number].kind is Kind.DATE and row < len(self.rows):
            date = getattr(self.rows[row], self.columns[number].field)
            note = self.sheet.date_note(self.rows[row], self.columns[number].field)
            return " ".join(filter(None, (date and date_text(date), note)))
        return self.text(row, self.columns[number]).replace("\n", " ") or self._prompt(row, number)

    def _is_greyed(self, row: int, number: int) -> bool:
        return self.is_inherited(row, number) or bool(self._prompt(row, number))

    def _text_colour(self, row: int, number: int) -> QColor | None:
        if not self._is_greyed(row, number):
            return None
        return QColor(theme.colours().danger if self.draft and row >= len(self.rows) else theme.colours().muted)

    def cell_icon(self, row: int, number: int) -> CellIcon | None:
        if row >= len(self.rows):
            return None
        field = self.columns[number].field
        if number == self.name_column:  # The coordinates are far to the right, so the name bears their mark too.
            field = "latitude"
        return self.sheet.cell_icon(self.completed(self.rows[row]), field)

    @property
    def name_column(self) -> int | None:
        """The number of the column that names each row's customer or depot, in a table of places."""
        return {ORDERS: 1, CUSTOMERS: 0, DEPOTS: 0}.get(self.sheet.table)

    def area(self, row: int, number: int) -> str:
        """The district to draw after a name. It is no part of the cell's value."""
        if number != self.name_column or row >= len(self.rows):
            return ""
        record = self.completed(self.rows[row])
        return district_name(record.address, record.place)

    def _icon(self, row: int, number: int) -> object:
        if (cell_icon := self.cell_icon(row, number)) is None:
            return None
        return theme.icon(cell_icon.icon, theme.colours().warning if cell_icon.warns else theme.colours().accent)

    def _tooltip(self, row: int, number: int) -> str:
        if cell_icon := self.cell_icon(row, number):
            return tooltip(cell_icon.text)
        column = self.columns[number]
        lines = [self.text(row, column)] if column.kind in (Kind.TEXT, Kind.LIST) else []
        if self.is_inherited(row, number):
            lines.append(self.sheet.inherited_hint(self.rows[row], column.field))
        return tooltip("\n".join(lines))


def _sort_key(value: Any) -> Any:
    if isinstance(value, Priority):
        return list(Priority).index(value)
    if not isinstance(value, str | tuple):
        return value
    text = name_key(value if isinstance(value, str) else " ".join(map(str, value)))
    # A Thai dictionary files a word under its first consonant, and people file "Shop 9" before "Shop 10".
    text = _VOWEL_FIRST.sub(r"\2\1", text)
    return _DIGITS.sub(lambda digits: digits[0].zfill(20), text)
