"""The Customers tab: what each costs to serve, to sort and to search."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts
from ridedesk.model.records import name_key
from ridedesk.reports.papers.accounts import customers_paper, method_notes
from ridedesk.reports.papers.paper import Paper, Row
from ridedesk.ui.accounts.paper_table import PaperTable, cell_of
from ridedesk.ui.appearance.theme import label


class CustomersTab(QWidget):
    """The table of customers, dearest first until a heading is clicked. The total of them all is its first row."""

    def __init__(self) -> None:
        super().__init__()
        self._paper: Paper | None = None
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setFixedWidth(200)
        self.table = PaperTable(tr("By customer"))
        header = self.table.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.DescendingOrder)
        header.setSortIndicatorShown(True)
        header.setSectionsClickable(True)
        header.sortIndicatorChanged.connect(self._fill)
        self.search.textChanged.connect(self._fill)
        top = QHBoxLayout()
        top.addWidget(label("\n".join(method_notes()), "muted", wrap=True), 1)
        top.addWidget(self.search)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(top)
        column.addWidget(self.table, 1)

    def show_accounts(self, accounts: Accounts) -> None:
        self._paper = customers_paper(accounts)
        self._fill()

    def _fill(self) -> None:
        if self._paper is None:
            return
        *rows, total = self._paper.rows
        if wanted := name_key(self.search.text()):
            rows = [
                row for row in rows if any(isinstance(cell, str) and wanted in name_key(cell) for cell in row.cells)
            ]
        header = self.table.horizontalHeader()
        if (column := header.sortIndicatorSection()) >= 0:
            falling = header.sortIndicatorOrder() is Qt.SortOrder.DescendingOrder
            rows.sort(key=lambda row: _sort_key(row, column), reverse=falling)
        self.table.fill(self._paper.headings, [total, *rows])


def _sort_key(row: Row, column: int) -> tuple[str, float]:
    cell = cell_of(row, column)
    return name_key(cell) if isinstance(cell, str) else "", cell if isinstance(cell, int | float) else -1.0
