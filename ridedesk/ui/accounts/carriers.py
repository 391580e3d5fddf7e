"""The Carriers tab: each carrier's totals, and the chosen one's days, where what it billed is typed or pasted."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts, CarrierAccount
from ridedesk.reports.papers.accounts import BILLED, DIFFERENCE, carrier_statement, carriers_paper
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.ui.accounts.billing import BilledColumn, BilledRow
from ridedesk.ui.accounts.paper_table import PaperTable
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.views.row_painter import bold
from ridedesk.ui.widgets.responsive import ElidedLabel


class CarriersTab(QSplitter):
    """Two tables: the carriers above, and the days of the chosen one below."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._accounts: Accounts | None = None
        self._name: str | None = None
        self.carriers, self.days = PaperTable(tr("By carrier")), PaperTable(tr("By date"))
        self.carriers.setSelectionBehavior(PaperTable.SelectionBehavior.SelectRows)
        self.carriers.paper.marked = self.days.paper.marked = DIFFERENCE
        self._heading = ElidedLabel()
        self._heading.setFont(bold(self.font()))
        self.billed = BilledColumn(context, self.days, BILLED)
        self.carriers.addAction(self.billed.paste)
        self._lay_out()
        self.carriers.selectionModel().currentRowChanged.connect(lambda index: self._choose(index.row()))

    @property
    def chosen(self) -> CarrierAccount | None:
        carriers = self._accounts.carriers if self._accounts else ()
        return next((each for each in carriers if each.name == self._name), carriers[0] if carriers else None)

    def show_accounts(self, accounts: Accounts) -> None:
        self._accounts, paper = accounts, carriers_paper(accounts)
        self.carriers.fill(paper.headings, paper.rows)
        if chosen := self.chosen:
            self.carriers.selectRow(accounts.carriers.index(chosen))
        self._show_days()

    def _lay_out(self) -> None:
        lower = QWidget()
        caption = QHBoxLayout()
        caption.addWidget(self._heading)
        caption.addStretch()
        caption.addWidget(ElidedLabel(tr("Type or paste what was billed: amounts, or dates and amounts.")))
        column = QVBoxLayout(lower)
        column.setContentsMargins(0, 2, 0, 0)
        column.addLayout(caption)
        column.addWidget(self.days)
        self.addWidget(self.carriers)
        self.addWidget(lower)
        self.setSizes([2000, 3000])

    def _choose(self, row: int) -> None:
        if self._accounts and 0 <= row < len(self._accounts.carriers):
            self._name = self._accounts.carriers[row].name
            self._show_days()

    def _show_days(self) -> None:
        if not self.chosen:
            self.days.fill((), ())
            self._heading.setText("")
        elif self._accounts and (chosen := self.chosen):
            paper = carrier_statement(self._accounts, chosen)
            self.billed.show_rows(
                self._accounts, chosen.name, [BilledRow(day.date, "", day.lines) for day in chosen.days]
            )
            self.days.fill(paper.headings, paper.rows)
            self._heading.setText(carrier_name(chosen.name))
