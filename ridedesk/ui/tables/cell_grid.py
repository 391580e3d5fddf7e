"""A grid of texts with Excel's keys. Its owner decides what a typed or pasted text does."""

from collections.abc import Callable, Mapping
from typing import cast

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.ui.appearance import theme
from ridedesk.ui.tables.clipboard import copy_range, pasted_range
from ridedesk.ui.widgets.actions import action

Texts = Mapping[tuple[int, int], str]  # By row and column.
_Index = QModelIndex | QPersistentModelIndex
_Key = QKeySequence.StandardKey
_OWN_TEXT = Qt.ItemDataRole.UserRole
_COLUMN_PX = 110, 300


class CellGrid(QTableWidget):
    """`write` gets each edit, and may raise `UserError`. The first `text_columns` hold text, and the rest numbers."""

    refused = Signal(str)  # Why an edit was not made, or an empty text once one is.

    def __init__(self, write: Callable[[Texts], None], text_columns: int) -> None:
        super().__init__()
        self.write, self.text_columns, self.read_only = write, text_columns, False
        self.choices: list[str] = []  # Offered while a text is typed.
        self.setObjectName("sheet")
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.setItemDelegate(_Delegate(self))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for text, slot, key, icon in (
            (tr("Copy"), self.copy, _Key.Copy, "copy"),
            (tr("Paste"), self.paste, _Key.Paste, "paste"),
            (tr("Fill down"), self.fill_down, "Ctrl+D", ""),
            (tr("Clear cells"), self.clear_cells, "Del", ""),
        ):
            command = action(self, text, slot, key, icon)
            command.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            self.addAction(command)

    def set_headings(self, headings: list[str]) -> None:
        self.setColumnCount(len(headings))
        for column, text in enumerate(headings):
            heading = QTableWidgetItem(text)
            heading.setTextAlignment(self._alignment(column))
            self.setHorizontalHeaderItem(column, heading)

    def set_cell(self, row: int, column: int, text: str, hint: str = "", *, fixed: bool = False) -> QTableWidgetItem:
        """Show a text, or in grey italics the `hint` for a cell that has none. A `fixed` cell cannot be edited."""
        item = QTableWidgetItem(text or hint)
        item.setData(_OWN_TEXT, text)
        item.setTextAlignment(self._alignment(column))
        if fixed or self.read_only:
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
        if hint and not text:
            font = self.font()
            font.setItalic(True)
            item.setFont(font)
            item.setForeground(QColor(theme.colours().muted))
        self.setItem(row, column, item)
        return item

    def text(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return str(item.data(_OWN_TEXT)) if item else ""

    def fit_columns(self) -> None:
        least, most = _COLUMN_PX
        for column in range(self.columnCount()):
            wanted = max(self.sizeHintForColumn(column), self.horizontalHeader().sectionSizeHint(column)) + 16
            self.setColumnWidth(column, max(least + 60 * (column < self.text_columns), min(wanted, most)))

    def enter(self, texts: Texts) -> None:
        """Hand the texts to the owner, and say so if it refuses them."""
        if texts and not self.read_only:
            self.attempt(lambda: self.write(texts))

    def attempt(self, change: Callable[[], object]) -> bool:
        """Make a change that may raise `UserError`, and say why if it does. Returns whether it was made."""
        try:
            change()
        except UserError as error:
            self.refused.emit(str(error))
            return False
        self.refused.emit("")
        return True

    def copy(self) -> None:
        if cells := self._selected():
            rows, columns = (sorted(set(numbers)) for numbers in zip(*cells, strict=True))
            block = [[self.text(row, column) for column in columns] for row in rows]
            copy_range(block, [column < self.text_columns for column in columns])

    def paste(self) -> None:
        block, cells = pasted_range(), self._selected() or [(0, 0)]
        if len(block) == 1 == len(block[0]):
            self.enter(dict.fromkeys(cells, block[0][0]))
            return
        top, left = cells[0]
        self.enter({(row, at): text for row, texts in enumerate(block, top) for at, text in enumerate(texts, left)})

    def fill_down(self) -> None:
        """Copy the selection's first row into the rest, or the row above where only one is selected."""
        cells = self._selected()
        if cells and (source := cells[0][0] - (cells[0][0] == cells[-1][0])) >= 0:
            self.enter({(row, column): self.text(source, column) for row, column in cells})

    def clear_cells(self) -> None:
        self.enter(dict.fromkeys(self._selected(), ""))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.state() != self.State.EditingState:  # An open cell passes Enter on, and moves down as it closes.
            self._step(self.CursorAction.MoveDown)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Enter moves down and Tab moves on, without opening the next cell."""
        steps = {
            hint.SubmitModelCache: self.CursorAction.MoveDown,
            hint.EditNextItem: self.CursorAction.MoveNext,
            hint.EditPreviousItem: self.CursorAction.MovePrevious,
        }
        super().closeEditor(editor, hint.NoHint)
        if hint in steps:
            self._step(steps[hint])

    def _step(self, way: QTableWidget.CursorAction) -> None:
        self.setCurrentIndex(self.moveCursor(way, Qt.KeyboardModifier.NoModifier))

    def _selected(self) -> list[tuple[int, int]]:
        return sorted((index.row(), index.column()) for index in self.selectedIndexes())

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignLeft if column < self.text_columns else Qt.AlignmentFlag.AlignRight
        return side | Qt.AlignmentFlag.AlignVCenter


class _Delegate(QStyledItemDelegate):
    def __init__(self, grid: CellGrid) -> None:
        super().__init__(grid)
        self._grid = grid

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: _Index) -> QWidget:
        editor = QLineEdit(parent)
        if index.column() < self._grid.text_columns and self._grid.choices:
            completer = QCompleter(self._grid.choices, editor)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            editor.setCompleter(completer)
        return editor

    def setEditorData(self, editor: QWidget, index: _Index) -> None:
        line = cast(QLineEdit, editor)
        if not line.isModified():
            line.setText(self._grid.text(index.row(), index.column()))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: _Index) -> None:
        cell, text = (index.row(), index.column()), cast(QLineEdit, editor).text()
        if text != self._grid.text(*cell):
            self._grid.enter({cell: text})
