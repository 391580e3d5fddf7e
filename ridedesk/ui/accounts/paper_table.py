"""A paper's table on the screen, so that the page shows the very figures that are printed."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QAction, QColor, QFont, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QHeaderView, QTableView, QWidget

from ridedesk.reports.papers.paper import Heading, Row, RowStyle, Value, ValueKind, value_text
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.tables.clipboard import copy_range
from ridedesk.ui.widgets.messages import tooltip

Index = QModelIndex | QPersistentModelIndex

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_ROW_PX = 26
_LEAST_NAME_PX = 150


class PaperModel(QAbstractTableModel):
    """A paper's headings and rows. The plain rows of the column `editable` can be typed in, which emits `typed`.

    An amount that is not zero in the column `marked` is shown in the warning colour.
    """

    typed = Signal(int, str)  # The row and the text.

    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.headings: Sequence[Heading] = ()
        self.rows: Sequence[Row] = ()
        self.editable: int | None = None
        self.marked: int | None = None
        self.marks_empty = True  # Whether an editable cell that is empty is shaded.

    def fill(self, headings: Sequence[Heading], rows: Sequence[Row]) -> None:
        """Show other values. Where the table keeps its shape, the cursor and the scrolling stay as they are."""
        if headings == self.headings and len(rows) == len(self.rows):
            self.rows = rows
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(headings) - 1))
        else:
            self.beginResetModel()
            self.headings, self.rows = headings, rows
            self.endResetModel()

    def text(self, row: int, column: int) -> str:
        return value_text(cell_of(self.rows[row], column), self.headings[column].kind)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation is not Qt.Orientation.Horizontal or section >= len(self.headings):
            return None
        if role == _Role.TextAlignmentRole:
            return self._alignment(section)
        return self.headings[section].title if role == _Role.DisplayRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        row, column = self.rows[index.row()], index.column()
        if role in (_Role.DisplayRole, _Role.EditRole):
            return self.text(index.row(), column)
        if role == _Role.ToolTipRole and isinstance(text := cell_of(row, column), str):
            return tooltip(text)
        if role == _Role.TextAlignmentRole:
            return self._alignment(column)
        if role == _Role.FontRole and row.style is RowStyle.TOTAL:
            font = QFont()
            font.setBold(True)
            return font
        if role == _Role.ForegroundRole and column == self.marked and cell_of(row, column):
            return QColor(colours().danger)
        if (
            role == _Role.BackgroundRole
            and self._is_editable(index)
            and self.marks_empty
            and cell_of(row, column) is None
        ):
            return QColor(colours().warning_fill)
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if self._is_editable(index) else flags

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        self.typed.emit(index.row(), str(value))
        return True

    def _is_editable(self, index: Index) -> bool:
        return index.column() == self.editable and self.rows[index.row()].style is RowStyle.PLAIN

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        is_text = self.headings[column].kind is ValueKind.TEXT
        return (Qt.AlignmentFlag.AlignLeft if is_text else Qt.AlignmentFlag.AlignRight) | Qt.AlignmentFlag.AlignVCenter


class PaperTable(QTableView):
    """The view of a `PaperModel`. Its column `stretched` takes the spare width. Enter stores a cell and moves down."""

    def __init__(self, name: str, stretched: int = 0) -> None:
        super().__init__()
        self._stretched = stretched
        self.paper = PaperModel(self)
        self.setModel(self.paper)
        self.setAccessibleName(name)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setMinimumHeight(2 * _ROW_PX)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(_ROW_PX)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setHighlightSections(False)

    def fill(self, headings: Sequence[Heading], rows: Sequence[Row]) -> None:
        self.paper.fill(headings, rows)
        self._fit_columns()

    def copy(self) -> None:
        """Copy the selected cells, or else the whole table with its headings."""
        paper, selected = self.paper, self.selectedIndexes()
        rows = sorted({index.row() for index in selected}) or range(len(paper.rows))
        columns = sorted({index.column() for index in selected}) or range(len(paper.headings))
        titles = [] if selected else [[heading.title for heading in paper.headings]]
        cells = [[paper.text(row, column) for column in columns] for row in rows]
        copy_range([*titles, *cells], [paper.headings[column].kind is ValueKind.TEXT for column in columns])

    def add_commands(self, commands: Sequence[QAction]) -> None:
        for command in commands:
            command.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)  # An open cell keeps its own keys.
            self.addAction(command)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint is QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Make each column wide enough for its title and its total, which is its longest figure."""
        paper, metrics = self.paper, self.fontMetrics()
        total = next((number for number, row in enumerate(paper.rows) if row.style is RowStyle.TOTAL), None)
        if not paper.headings:
            return
        widths = [
            max(
                self.horizontalHeader().sectionSizeHint(column),
                metrics.horizontalAdvance(paper.text(total, column) + "0000") if total is not None else 0,
                metrics.horizontalAdvance("0") * round(paper.headings[column].width),
            )
            for column in range(len(paper.headings))
        ]
        widths[self._stretched] = max(_LEAST_NAME_PX, self.viewport().width() - sum(widths) + widths[self._stretched])
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)


def cell_of(row: Row, column: int) -> Value:
    return row.cells[column] if column < len(row.cells) else None
