"""The Carriers tab: each carrier's totals, and the chosen one's days, where what it billed is typed or pasted."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.invoices import Billed, billed_amount, pasted_invoices
from ridedesk.language import plural, tr
from ridedesk.model.accounts import Accounts, CarrierAccount
from ridedesk.model.dispatch import Invoice
from ridedesk.project.change import Change
from ridedesk.project.entry.invoices import replace_lines
from ridedesk.reports.papers.accounts import carrier_statement, carriers_paper
from ridedesk.reports.papers.phrases import carrier_name
from ridedesk.ui.accounts.paper_table import PaperTable
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.views.row_painter import bold
from ridedesk.ui.tables.clipboard import pasted_range
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.responsive import ElidedLabel


class _DaysTable(PaperTable):
    """Enter stores an amount and moves down, as in Excel."""

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint is QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)


class CarriersTab(QSplitter):
    """Two tables: the carriers above, and the days of the chosen one below."""

    _refused = Signal(str)

    def __init__(self, context: ProjectContext) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._context = context
        self._accounts: Accounts | None = None
        self._name: str | None = None
        self.carriers, self.days = PaperTable(tr("By carrier")), _DaysTable(tr("By date"))
        self.carriers.setSelectionBehavior(PaperTable.SelectionBehavior.SelectRows)
        self._heading = ElidedLabel()
        self._heading.setFont(bold(self.font()))
        self.paste = action(self, tr("Paste"), self._paste, QKeySequence.StandardKey.Paste, "paste")
        self.clear = action(self, tr("Clear cells"), self._clear, "Del")
        for command in (self.paste, self.clear):
            command.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)  # An open cell keeps its own keys.
            self.days.addAction(command)
        self.carriers.addAction(self.paste)
        self.days.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self._lay_out()
        self.carriers.selectionModel().currentRowChanged.connect(lambda index: self._choose(index.row()))
        self.days.paper.typed.connect(self._type)
        # A message box that opened while the cell's editor closes would make it store its text again.
        self._refused.connect(context.refused, Qt.ConnectionType.QueuedConnection)

    @property
    def chosen(self) -> CarrierAccount | None:
        carriers = self._accounts.carriers if self._accounts else ()
        return next((each for each in carriers if each.name == self._name), carriers[0] if carriers else None)

    def show_accounts(self, accounts: Accounts) -> None:
        self._accounts, paper = accounts, carriers_paper(accounts)
        self.carriers.paper.marked = len(paper.headings) - 1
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
        if self._accounts and (chosen := self.chosen):
            paper = carrier_statement(self._accounts, chosen)
            billed, difference = len(paper.headings) - 2, len(paper.headings) - 1
            self.days.paper.editable = None if self._context.project.read_only else billed
            self.days.paper.marked = difference
            self.days.fill(paper.headings, paper.rows)
            self._heading.setText(carrier_name(chosen.name))

    def _type(self, row: int, text: str) -> None:
        assert self.chosen
        try:
            self._store({self.chosen.days[row].date: billed_amount(text)})
        except UserError as error:
            self._refused.emit(str(error))

    def _paste(self) -> None:
        if not (self._accounts and self.chosen):
            return
        top = min((index.row() for index in self.days.selectedIndexes()), default=0)
        try:
            billed = pasted_invoices(pasted_range(), [day.date for day in self.chosen.days[top:]])
        except UserError as error:
            self._refused.emit(str(error))
            return
        if outside := sum(not self._accounts.first <= date <= self._accounts.last for date in billed):
            one, many = tr("{n} pasted date is outside those shown."), tr("{n} pasted dates are outside those shown.")
            self._context.notice.emit(plural(outside, one, many))
        self._store(billed)

    def _clear(self) -> None:
        days = self.chosen.days if self.chosen else ()
        cells = (index for index in self.days.selectedIndexes() if index.column() == self.days.paper.editable)
        self._store({days[index.row()].date: None for index in cells if index.row() < len(days)})

    def _store(self, billed: Billed) -> None:
        if (chosen := self.chosen) is None:
            return

        def edit(change: Change) -> None:
            old = (line for day in chosen.days if day.date in billed for line in day.lines)
            new = (Invoice(date, chosen.name, amount) for date, amount in billed.items() if amount is not None)
            replace_lines(change, old, new)

        self._context.change(tr("Enter what {carrier} billed").format(carrier=carrier_name(chosen.name)), edit)
