"""The Accounts page: the span of dates, its totals, and the tabs for carriers, customers and charts."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QTabWidget, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.accounts import Accounts, cost_per_kg
from ridedesk.model.dispatch import Invoice, Undelivered
from ridedesk.model.formats import money_text
from ridedesk.model.records import Carrier, Customer, Settings
from ridedesk.model.schedule import Revision
from ridedesk.reports.papers.accounts import currency_notes
from ridedesk.ui.accounts.carriers import CarriersTab
from ridedesk.ui.accounts.charts import ChartsTab
from ridedesk.ui.accounts.customers import CustomersTab
from ridedesk.ui.accounts.exports import AccountsExports
from ridedesk.ui.accounts.span import SpanChooser
from ridedesk.ui.appearance.theme import icon, label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.actions import add_actions
from ridedesk.ui.widgets.responsive import WrappingRow

_WATCHED = frozenset({Revision, Undelivered, Invoice, Carrier, Customer, Settings})


class AccountsPage(QWidget):
    """Shows the accounts of the chosen dates. While hidden, it puts off reading them until it is shown."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self._accounts: Accounts | None = None
        self.span = SpanChooser(context)
        self.carriers, self.customers, self.charts = CarriersTab(context), CustomersTab(), ChartsTab()
        self.exports = AccountsExports(context, self, lambda: self.accounts)
        self.export_button = QPushButton(icon("export"), tr("Export accounts"))
        self.expected, self.billed, self.difference, self.cost_per_kg = (label(role="figure") for _ in range(4))
        self.warning, self.empty = label(role="warning", wrap=True), label(role="muted", wrap=True)
        self.tabs = QTabWidget(documentMode=True)
        self.menu_actions: list[QAction | None] = [
            self.carriers.paste,
            self.carriers.clear,
            None,
            *self.exports.actions,
        ]
        self._lay_out()
        self.span.changed.connect(self._refresh)
        self.tabs.currentChanged.connect(self._refresh)
        context.date_changed.connect(self._refresh)
        context.changed.connect(self._on_change)

    @property
    def accounts(self) -> Accounts:
        """The accounts of the chosen dates, read again only if those or the project have changed."""
        if self._accounts is None or (self._accounts.first, self._accounts.last) != self.span.span:
            self._accounts = self._context.project.accounts(*self.span.span)
        return self._accounts

    def shutdown(self) -> None:
        self.exports.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _lay_out(self) -> None:
        menu = QMenu(self)
        add_actions(menu, self.exports.actions)
        self.export_button.setMenu(menu)
        heading = QWidget()
        top = QHBoxLayout(heading)
        top.setContentsMargins(0, 0, 0, 0)
        top.addWidget(label(tr("Accounts"), "title"))
        top.addSpacing(12)
        top.addWidget(self.span)
        top.addStretch()
        figures = QHBoxLayout()
        titles = tr("Expected"), tr("Billed"), tr("Difference"), tr("Cost per kg")
        for title, figure in zip(titles, (self.expected, self.billed, self.difference, self.cost_per_kg), strict=True):
            pair = QVBoxLayout()
            pair.setSpacing(0)
            pair.addWidget(label(title, "muted"))
            pair.addWidget(figure)
            figures.addLayout(pair, 1)
        self.difference.setToolTip(tr("Difference is billed less expected, for the days that are billed."))
        for tab, title in ((self.carriers, tr("By carrier")), (self.customers, tr("By customer"))):
            self.tabs.addTab(tab, title)
        self.tabs.addTab(self.charts, tr("Charts"))
        self.empty.setText(tr("No plan was issued for these dates. The accounts count only issued plans."))
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 10, 16, 6)
        column.addWidget(WrappingRow(heading, self.export_button))
        column.addLayout(figures)
        column.addWidget(self.warning)
        column.addWidget(self.tabs, 1)
        column.addWidget(self.empty, 1)

    def _on_change(self, kinds: frozenset[type]) -> None:
        if not kinds & _WATCHED:
            return
        known = self._accounts
        if known and kinds == {Invoice}:  # Typing an amount need not wait for a year's orders to be read again.
            self._accounts = known.with_invoices(self._context.project.invoices(known.first, known.last))
        else:
            self._accounts = None
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        self.span.follow()
        accounts = self.accounts
        total, currency, anything = accounts.total, accounts.currency, bool(accounts.carriers)
        billed, difference = total.billed_satang, total.difference_satang
        per_kg = cost_per_kg(total.expected_satang, accounts.delivered_kg)
        self.expected.setText(money_text(total.expected_satang / 100, currency))
        self.billed.setText("–" if billed is None else money_text(billed / 100, currency))
        self.difference.setText("–" if difference is None else money_text(difference / 100, currency, signed=True))
        self.cost_per_kg.setText("–" if per_kg is None else money_text(per_kg, currency))
        self.warning.setText("\n".join(currency_notes(accounts)))
        self.warning.setVisible(bool(self.warning.text()))
        self.tabs.setVisible(anything)
        self.empty.setVisible(not anything)
        for each in (self.export_button, *self.exports.actions):
            each.setEnabled(anything)
        for command in (self.carriers.paste, self.carriers.clear):
            command.setEnabled(anything and self.tabs.currentIndex() == 0 and not self._context.project.read_only)
        (self.carriers, self.customers, self.charts)[self.tabs.currentIndex()].show_accounts(accounts)
