"""The Accounts page: the span of dates, its totals, and its tabs."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QTabWidget, QVBoxLayout, QWidget

from ridedesk.dispatch.prices import new_prices
from ridedesk.language import tr
from ridedesk.model.accounts import Accounts, cost_per_kg
from ridedesk.model.counts import OpeningTrays, TrayMoves
from ridedesk.model.dispatch import Closing, Invoice, Undelivered
from ridedesk.model.formats import money_text
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import Carrier, Customer, Product, Rate, Settings
from ridedesk.model.schedule import Revision
from ridedesk.reports.causes import CauseFinder
from ridedesk.reports.papers.accounts import currency_notes
from ridedesk.reports.papers.closed_days import cash_paper, returns_paper
from ridedesk.ui.accounts.billing import BilledColumn
from ridedesk.ui.accounts.carriers import CarriersTab
from ridedesk.ui.accounts.charts import ChartsTab
from ridedesk.ui.accounts.closed_days import PaperTab, TraysTab
from ridedesk.ui.accounts.customers import CustomersTab
from ridedesk.ui.accounts.exports import AccountsExports
from ridedesk.ui.accounts.settling import SettleTab
from ridedesk.ui.accounts.span import SpanChooser
from ridedesk.ui.appearance.theme import icon, label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.printing.new_prices import offer_new_prices
from ridedesk.ui.widgets.actions import action, add_actions
from ridedesk.ui.widgets.responsive import WrappingRow

_WATCHED = frozenset({Revision, Undelivered, Invoice, Carrier, Customer, Settings, Closing, Product, Rate, FuelPrice})


class AccountsPage(QWidget):
    """Shows the accounts of the chosen dates. While hidden, it puts off reading them until it is shown."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context = context
        self._accounts: Accounts | None = None
        self.span = SpanChooser(context)
        self.carriers, self.customers, self.charts = CarriersTab(context), CustomersTab(), ChartsTab()
        self.settle, self.trays = SettleTab(context), TraysTab(context)
        self.cash = PaperTab(tr("Cash"), cash_paper, stretched=5, marked=4)
        self.returns = PaperTab(tr("Returns"), returns_paper, stretched=1)
        self._tabs: dict[CarriersTab | SettleTab | CustomersTab | PaperTab | TraysTab | ChartsTab, str] = {
            self.carriers: tr("By carrier"),
            self.settle: tr("Settle"),
            self.customers: tr("By customer"),
            self.cash: tr("Cash"),
            self.returns: tr("Returns"),
            self.trays: tr("Trays"),
            self.charts: tr("Charts"),
        }
        self.paste = action(self, tr("Paste"), lambda: self._billed().paste.trigger(), icon="paste")
        self.clear = action(self, tr("Clear cells"), lambda: self._billed().clear.trigger())
        self.new_prices = action(self, tr("Take new prices for these dates…"), self._take_new_prices)
        self.exports = AccountsExports(context, self, lambda: self.accounts)
        self.export_button = QPushButton(icon("export"), tr("Export accounts"))
        self.expected, self.billed, self.difference, self.cost_per_kg = (label(role="figure") for _ in range(4))
        self.warning, self.empty = label(role="warning", wrap=True), label(role="muted", wrap=True)
        self.tabs = QTabWidget(documentMode=True)
        self.menu_actions: list[QAction | None] = [
            self.paste,
            self.clear,
            self.new_prices,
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
        for tab, title in self._tabs.items():
            self.tabs.addTab(tab, title)
        self.empty.setText(tr("No plan was issued for these dates. The accounts count only issued plans."))
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 10, 16, 6)
        column.addWidget(WrappingRow(heading, self.export_button))
        column.addLayout(figures)
        column.addWidget(self.warning)
        column.addWidget(self.tabs, 1)
        column.addWidget(self.empty, 1)

    def _take_new_prices(self) -> None:
        """On the Settle tab, it is only for the chosen carrier."""
        chosen = self.settle.chosen if self.tabs.currentWidget() is self.settle else None
        dates = dict.fromkeys(day.date for day in (chosen or self.accounts.total).days)
        offer_new_prices(self, self._context, new_prices(self._context.project, dates, chosen.name if chosen else None))

    def _billed(self) -> BilledColumn:
        return self.settle.billed if self.tabs.currentWidget() is self.settle else self.carriers.billed

    def _on_change(self, kinds: frozenset[type]) -> None:
        if kinds == {OpeningTrays}:
            self._refresh()
        if not kinds & _WATCHED:
            return
        known = self._accounts
        if known and kinds & _WATCHED == {
            Invoice
        }:  # Typing an amount need not wait for a year's orders to be read again.
            self._accounts = known.with_invoices(self._context.project.invoices(known.first, known.last))
        else:
            self._accounts, self.settle.causes = None, CauseFinder(self._context.project)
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
        project = self._context.project
        has_trays = any(product.returnable for product in project.products()) or project.has_any(TrayMoves)
        self.tabs.setVisible(anything or has_trays)
        self.empty.setVisible(not (anything or has_trays))
        for each in (self.export_button, *self.exports.actions):
            each.setEnabled(anything)
        in_use = {
            self.cash: any(day.cash for day in accounts.outcomes),
            self.returns: any(day.short for day in accounts.outcomes),
            self.trays: has_trays,
        }
        with QSignalBlocker(self.tabs):
            for tab, is_shown in in_use.items():
                self.tabs.setTabVisible(self.tabs.indexOf(tab), is_shown)
        current = list(self._tabs)[self.tabs.currentIndex()]
        for command in (self.paste, self.clear, *self.carriers.days.actions(), *self.settle.table.actions()):
            command.setEnabled(anything and current in (self.carriers, self.settle) and not project.read_only)
        self.new_prices.setEnabled(anything and not project.read_only)
        current.show_accounts(accounts)
