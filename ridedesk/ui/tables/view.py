"""The grid: typing in a cell, and the commands that act on a range of cells."""

from collections.abc import Callable
from typing import cast

from PySide6.QtCore import QAbstractItemModel, QEvent, QItemSelection, QItemSelectionModel, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.columns import Column, Kind
from ridedesk.ui.appearance import theme
from ridedesk.ui.tables.clipboard import pass_on_ranges, pasted_named_cells, pasted_range
from ridedesk.ui.tables.model import Cells, Index, SheetModel
from ridedesk.ui.tables.pasting import copy_cells, has_headings, pasted_cells
from ridedesk.ui.tables.saving import RefusedCellError
from ridedesk.ui.widgets.row_numbers import RowNumbers

_Hint = QAbstractItemDelegate.EndEditHint
_ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_WIDEST_COLUMN_PX = 260
_ICON_PX = 22
_MEASURED_ROWS = 40
_ERROR_MS = 10_000


class SheetView(QTableView):
    """A grid with Excel's keys for typing, copying, pasting and filling down."""

    pasted_with_headings = Signal()  # The clipboard's range starts with column headings, so it is for the importer.

    def __init__(self, model: SheetModel) -> None:
        super().__init__()
        self.grid = model
        self.review_paste: Callable[[Cells], Cells | None] = lambda cells: cells
        self.error_label = theme.label(role="danger", wrap=True)
        self.error_label.setParent(self.viewport())
        self.error_label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.error_label.hide()
        self._error_timer = QTimer(self, singleShot=True, interval=_ERROR_MS)
        self._refused_at: tuple[int, int] | None = None
        self._delegate = _CellDelegate(self)
        self.setObjectName("sheet")
        RowNumbers(self, spare_px=10)
        self.setModel(model)
        self.setItemDelegate(self._delegate)
        if model.name_column is not None:
            self.setItemDelegateForColumn(model.name_column, _NameDelegate(self))
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setResizeContentsPrecision(_MEASURED_ROWS)
        self._error_timer.timeout.connect(self.error_label.hide)
        model.reloaded.connect(self.error_label.hide)
        model.column_added.connect(self._fit_column)

    def fit_columns(self) -> None:
        for number in range(len(self.grid.columns)):
            self._fit_column(number)

    def selected_cells(self) -> dict[int, list[Column]]:
        """The selected columns of each row, in order. The blank row counts only where it is selected alone."""
        cells: dict[int, set[int]] = {}
        selection = self.selectionModel().selection()
        for block in map(selection.at, range(selection.count())):
            columns = range(block.left(), block.right() + 1)
            for row in range(block.top(), block.bottom() + 1):
                cells.setdefault(row, set()).update(columns)
        if len(cells) > 1:
            cells.pop(len(self.grid.rows), None)
        return {row: [self.grid.columns[number] for number in sorted(cells[row])] for row in sorted(cells)}

    def select_block(self, top: int, left: int, bottom: int, right: int) -> None:
        last = len(self.grid.rows)
        corner = self.grid.index(min(top, last), left)
        self.setCurrentIndex(corner)
        block = QItemSelection(corner, self.grid.index(min(bottom, last), right))
        self.selectionModel().select(block, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def write(self, name: str, cells: Cells) -> bool:
        """Store the cells as one undo step and give True, or show the error at its cell and give False."""
        try:
            self.grid.write(name, cells)
        except RefusedCellError as error:
            message = str(error)
            if sum(map(len, cells.values())) > 1:
                message = tr("Nothing was changed. Row {row}, {column}: {cause}").format(
                    row=error.row + 1, column=error.column.title, cause=error
                )
            shown = self.grid.columns
            self.show_cell_error(error.row, shown.index(error.column) if error.column in shown else 0, message)
            return False
        self.error_label.hide()
        return True

    def show_cell_error(self, row: int, column: int, message: str) -> None:
        """Show an error message beside the cell for a few seconds."""
        index = self.grid.index(min(row, len(self.grid.rows)), column)
        self.scrollTo(index)
        cell, room = self.visualRect(index), self.viewport().rect()
        self.error_label.setText(message)
        width = min(self.fontMetrics().horizontalAdvance(message) + 40, 440, room.width())
        height = self.error_label.heightForWidth(width)
        top = cell.bottom() + 3 if cell.bottom() + height < room.bottom() else cell.top() - height - 2
        self.error_label.setGeometry(max(0, min(cell.left(), room.width() - width)), top, width, height)
        self.error_label.show()
        self.error_label.raise_()
        self._error_timer.start()

    def copy(self) -> None:
        if cells := self.selected_cells():
            copy_cells(self.grid, cells)

    def clear_cells(self) -> None:
        self._fill(tr("Clear cells"), lambda _: "")

    def fill_down(self) -> None:
        """Copy the selection's first row into the rest, or the row above where only one is selected."""
        rows = list(self.selected_cells())
        if rows and (source := rows[0] - (len(rows) == 1)) >= 0:
            self._fill(tr("Fill down"), lambda column: self.grid.text(source, column))

    def paste(self) -> None:
        block, named = pasted_range(), pasted_named_cells()
        selected = self.selected_cells() or {len(self.grid.rows): self.grid.columns[:1]}
        if not block:
            return
        if not named and has_headings(self.grid, block):
            self.pasted_with_headings.emit()
            return
        top = min(selected)
        try:
            cells = self.review_paste(pasted_cells(self.grid, selected, block, named))
        except UserError as error:
            self.show_cell_error(top, self.grid.columns.index(selected[top][0]), str(error))
            return
        if cells and self.write(tr("Paste into {table}").format(table=self.grid.sheet.table.title), cells):
            filled = set().union(*cells.values())
            numbers = [number for number, column in enumerate(self.grid.columns) if column in filled] or [0]
            self.select_block(top, numbers[0], max(cells), numbers[-1])

    def commit(self, index: Index, text: str, *, to_selection: bool) -> None:
        """Store an editor's text in its cell, or in every selected cell."""
        row, column = index.row(), self.grid.columns[index.column()]
        name = tr("Edit {column}").format(column=column.title)
        if to_selection:
            accepted = self._fill(name, lambda _: text)
        else:
            unchanged = text == self.grid.text(row, column).replace("\n", " ")
            accepted = unchanged or self.write(name, {row: {column: text}})
        self._refused_at = None if accepted else (row, index.column())

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        """Close the cell's editor, but keep it open if Enter or Tab gave a value that was refused."""
        current = self.currentIndex()
        refused_at, self._refused_at = self._refused_at, None
        if refused_at == (current.row(), current.column()) and hint not in (_Hint.NoHint, _Hint.RevertModelCache):
            cast(QLineEdit, editor).selectAll()
            return
        if refused_at is None:
            self.error_label.hide()
        # Tab moves on without opening the next cell, so that typing there replaces its value.
        steps = {_Hint.EditNextItem: self.CursorAction.MoveNext, _Hint.EditPreviousItem: self.CursorAction.MovePrevious}
        super().closeEditor(editor, _Hint.NoHint)
        if hint in steps:
            self.setCurrentIndex(self.moveCursor(steps[hint], Qt.KeyboardModifier.NoModifier))

    def step_down(self) -> None:
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if below.isValid() and self.state() != self.State.EditingState:
            self.select_block(below.row(), below.column(), below.row(), below.column())

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if not self.selectionModel().hasSelection():
            self.select_current()

    def select_current(self) -> None:
        self.selectionModel().select(self.currentIndex(), QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.error_label.hide()
        if event.key() in _ENTER_KEYS:
            self.step_down()
        else:
            super().keyPressEvent(event)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.error_label.hide()
        super().scrollContentsBy(dx, dy)

    def _fit_column(self, number: int) -> None:
        metrics, column = self.fontMetrics(), self.grid.columns[number]
        sample = range(min(len(self.grid.rows), _MEASURED_ROWS))
        texts = {(self.grid.display(row, number), bool(self.grid.cell_icon(row, number))) for row in sample}
        content_px = max((metrics.horizontalAdvance(text) + _ICON_PX * marked for text, marked in texts), default=0)
        least_px = max(metrics.horizontalAdvance(column.title) + 30, 130 if column.kind is Kind.TEXT else 72)
        area_px = max((metrics.horizontalAdvance(self.grid.area(row, number)) for row in sample), default=0)
        self.setColumnWidth(number, max(least_px, min(content_px + 28, _WIDEST_COLUMN_PX)) + area_px)

    def _fill(self, name: str, text_of: Callable[[Column], str]) -> bool:
        selected = self.selected_cells()
        return self.write(name, {row: {c: text_of(c) for c in columns} for row, columns in selected.items()})


class _CellDelegate(QStyledItemDelegate):
    def __init__(self, view: SheetView) -> None:
        super().__init__(view)
        self._view = view
        self._to_selection = False

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = QLineEdit(parent)
        pass_on_ranges(editor, lambda: self._paste_range(editor))
        grid = self._view.grid
        if choices := grid.sheet.choices(grid.columns[index.column()]):
            completer = QCompleter(choices, editor)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
            editor.setCompleter(completer)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        line = cast(QLineEdit, editor)
        if not line.isModified():
            line.setText(index.data(Qt.ItemDataRole.EditRole).replace("\n", " "))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        self._view.commit(index, cast(QLineEdit, editor).text(), to_selection=self._to_selection)

    def _paste_range(self, editor: QWidget) -> None:
        self.closeEditor.emit(editor, _Hint.RevertModelCache)
        self._view.paste()

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """Enter stores the cell and moves down. Ctrl+Enter stores it in every selected cell."""
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in _ENTER_KEYS):
            return super().eventFilter(editor, event)
        to_selection = self._to_selection = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        self.commitData.emit(editor)
        self._to_selection = False
        self.closeEditor.emit(editor, _Hint.SubmitModelCache)
        if not to_selection:
            self._view.step_down()
        return True


class _NameDelegate(_CellDelegate):
    """Draws a customer's district at the right of its name, as far as there is room."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if area := self._view.grid.area(index.row(), index.column()):
            metrics, marked = option.fontMetrics, bool(self._view.grid.cell_icon(index.row(), index.column()))
            free = option.rect.adjusted(metrics.horizontalAdvance(index.data()) + _ICON_PX * marked + 18, 0, -6, 0)
            text = metrics.elidedText(area, Qt.TextElideMode.ElideRight, free.width())
            painter.setPen(QColor(theme.colours().muted))
            painter.drawText(free, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, text)
