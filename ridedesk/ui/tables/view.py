"""The grid: typing in a cell, and the commands that act on a range of cells."""

from collections.abc import Callable
from typing import cast

from PySide6.QtCore import QAbstractItemModel, QEvent, QItemSelection, QItemSelectionModel, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from ridedesk.language import tr
from ridedesk.model.columns import Kind
from ridedesk.model.records import name_key
from ridedesk.ui.appearance import theme
from ridedesk.ui.tables.clipboard import copy_range, pasted_range
from ridedesk.ui.tables.model import Cells, Index, SheetModel
from ridedesk.ui.tables.saving import RefusedCellError
from ridedesk.ui.widgets.row_numbers import RowNumbers

_Hint = QAbstractItemDelegate.EndEditHint
_ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_TEXT_KINDS = (Kind.TEXT, Kind.CODE, Kind.PHONE, Kind.LIST)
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

    def selected_cells(self) -> dict[int, list[int]]:
        """The selected columns of each row, in order. The blank row counts only where it is selected alone."""
        cells: dict[int, set[int]] = {}
        selection = self.selectionModel().selection()
        for block in map(selection.at, range(selection.count())):
            columns = range(block.left(), block.right() + 1)
            for row in range(block.top(), block.bottom() + 1):
                cells.setdefault(row, set()).update(columns)
        if len(cells) > 1:
            cells.pop(len(self.grid.rows), None)
        return {row: sorted(cells[row]) for row in sorted(cells)}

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
            self.show_cell_error(error.row, self.grid.columns.index(error.column), message)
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
        cells = self.selected_cells()
        numbers = sorted({number for columns in cells.values() for number in columns})
        if cells:
            rows = [[self.grid.text(row, n) if n in columns else "" for n in numbers] for row, columns in cells.items()]
            copy_range(rows, [self.grid.columns[number].kind in _TEXT_KINDS for number in numbers])

    def clear_cells(self) -> None:
        self._fill(tr("Clear cells"), lambda _: "")

    def fill_down(self) -> None:
        """Copy the selection's first row into the rest, or the row above where only one is selected."""
        rows = list(self.selected_cells())
        if rows and (source := rows[0] - (len(rows) == 1)) >= 0:
            self._fill(tr("Fill down"), lambda number: self.grid.text(source, number))

    def paste(self) -> None:
        block, selected = pasted_range(), self.selected_cells() or {len(self.grid.rows): [0]}
        if not block:
            return
        if self._has_headings(block):
            self.pasted_with_headings.emit()
            return
        top, left, width = min(selected), min(map(min, selected.values())), max(map(len, block))
        if any(text.strip() for texts in block for text in texts[len(self.grid.columns) - left :]):
            self.show_cell_error(
                top, left, tr("The copied range is wider than the columns from here to the table's edge.")
            )
            return
        cells = self.review_paste(self._cells_for_paste(block, selected, left, width))
        if cells and self.write(tr("Paste into {table}").format(table=self.grid.sheet.table.title), cells):
            self.select_block(top, left, max(cells), max(max(texts) for texts in cells.values()))

    def commit(self, index: Index, text: str, *, to_selection: bool) -> None:
        """Store an editor's text in its cell, or in every selected cell."""
        name = tr("Edit {column}").format(column=self.grid.columns[index.column()].title)
        row, number = index.row(), index.column()
        if to_selection:
            accepted = self._fill(name, lambda _: text)
        else:
            unchanged = text == self.grid.text(row, number).replace("\n", " ")
            accepted = unchanged or self.write(name, {row: {number: text}})
        self._refused_at = None if accepted else (row, number)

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
        self.setColumnWidth(number, max(least_px, min(content_px + 28, _WIDEST_COLUMN_PX)))

    def _fill(self, name: str, text_of: Callable[[int], str]) -> bool:
        selected = self.selected_cells()
        return self.write(name, {row: {n: text_of(n) for n in numbers} for row, numbers in selected.items()})

    def _has_headings(self, block: list[list[str]]) -> bool:
        headings = {
            name_key(title) for column in self.grid.sheet.table.columns for title in (column.english, column.thai)
        }
        return len(block) > 1 and len(headings.intersection(map(name_key, block[0]))) > 1

    def _cells_for_paste(self, block: list[list[str]], selected: dict[int, list[int]], left: int, width: int) -> Cells:
        """Map a pasted block to cells. One cell fills the selection, one row repeats, and more start at top left."""
        if len(block) == width == 1:
            return {row: dict.fromkeys(numbers, block[0][0]) for row, numbers in selected.items()}
        rows = zip(selected, block * len(selected), strict=True) if len(block) == 1 else enumerate(block, min(selected))
        return {row: dict(zip(range(left, len(self.grid.columns)), texts, strict=False)) for row, texts in rows}


class _CellDelegate(QStyledItemDelegate):
    def __init__(self, view: SheetView) -> None:
        super().__init__(view)
        self._view = view
        self._to_selection = False

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = QLineEdit(parent)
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
            line.setText(self._view.grid.text(index.row(), index.column()).replace("\n", " "))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        self._view.commit(index, cast(QLineEdit, editor).text(), to_selection=self._to_selection)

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
