"""A small table of figures, to read and to copy into Excel."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from ridedesk.ui.plan.views.row_painter import bold
from ridedesk.ui.tables.clipboard import copy_range


class FigureTable(QTableWidget):
    """A read-only table whose first column names each row. Copying takes the whole table."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Sequence[str]] = []
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(24)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

    def fill(self, headings: Sequence[str], rows: Sequence[Sequence[str]], strong: Collection[int] = ()) -> None:
        """Replace the contents. The rows whose indexes are in `strong` are bold."""
        self.rows = [headings, *rows]
        self.setColumnCount(len(headings))
        self.setRowCount(len(rows))
        for column, heading in enumerate(headings):
            self.setHorizontalHeaderItem(column, _item(heading, column))
            for row, cells in enumerate(rows):
                item = _item(cells[column], column)
                if row in strong:
                    item.setFont(bold(self.font()))
                self.setItem(row, column, item)

    def copy(self) -> None:
        copy_range(self.rows, [column == 0 for column in range(self.columnCount())])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)


def _item(text: str, column: int) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    side = Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft
    item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
    return item
