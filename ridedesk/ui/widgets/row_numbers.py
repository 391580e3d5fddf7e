"""The numbers down the side of a table."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QHeaderView, QTableView

_PADDING_PX = 22


class RowNumbers(QHeaderView):
    """A table's row header, as wide as its last number. Qt's own measures 200 rows at every layout, which is slow."""

    def __init__(self, view: QTableView, spare_px: int) -> None:
        super().__init__(Qt.Orientation.Vertical, view)
        view.setVerticalHeader(self)
        self.setSectionsClickable(True)
        self.setHighlightSections(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setDefaultSectionSize(view.fontMetrics().height() + spare_px)
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)

    def sizeHint(self) -> QSize:
        last = self.model().headerData(self.count() - 1, Qt.Orientation.Vertical) if self.count() else ""
        return QSize(self.fontMetrics().horizontalAdvance("0" * len(str(last))) + _PADDING_PX, 0)
