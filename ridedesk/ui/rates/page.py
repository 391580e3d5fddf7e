"""The Rates page: one carrier's rate table at a time, and the customers that it prices."""

import datetime
from collections.abc import Iterator, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from ridedesk.language import plural, tr
from ridedesk.model.columns import FUEL_PRICES
from ridedesk.model.contracts import applies, basis_of, contract_on
from ridedesk.model.formats import date_text
from ridedesk.model.rate_table import RateScope
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import Carrier, Customer, Depot, Order, Rate, Settings, VehicleType, name_key
from ridedesk.model.tariff import NoPrice
from ridedesk.planning.customer_prices import CustomerPrices, customer_prices
from ridedesk.planning.evaluation.missing_prices import no_price_text
from ridedesk.planning.evaluation.price_text import terms_text
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.rates.contract_dialog import ContractDialog
from ridedesk.ui.rates.customers import CustomerZones
from ridedesk.ui.rates.editor import RateEditor
from ridedesk.ui.rates.fuel_prices import FuelPriceTable
from ridedesk.ui.rates.offer_dialog import OfferDialog
from ridedesk.ui.rates.saving import replace_rates
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.notices import Notice, Notices
from ridedesk.ui.widgets.responsive import WrappingRow

_WATCHED = frozenset({Rate, FuelPrice, VehicleType, Carrier, Depot, Customer, Order, Settings})
_MOST_TERMS_SHOWN = 4


class RatesPage(QWidget):
    """While hidden, it puts off reloading until it is shown. The customers' prices are found in the background."""

    running_changed = Signal(bool)

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self.context = context
        self.offer_dialog: OfferDialog | None = None
        rates = context.project.rates()
        self._scope = (next(map(RateScope.of, rates), None) or self._first_carrier()).on(context.date, rates)
        self._is_stale, self._tasks = True, TaskGroup()
        self._pricing_is_stale = False
        self.carrier, self.depot, self.tabs, self.warnings = QComboBox(), QComboBox(), QTabWidget(), Notices()
        self.editor = RateEditor(self._save, read_only=bool(context.project.read_only))
        self.customers, self.terms = CustomerZones(context), theme.label(role="muted", wrap=True)
        self.try_offer = action(self, tr("Try an offer…"), self._try_offer, icon="compare")
        self.contract, self.fuel = QComboBox(), FuelPriceTable(context)
        self.new_contract = action(self, tr("A contract from a date…"), self._add_contract)
        self.delete_contract = action(self, tr("Delete this contract"), self._delete_contract, icon="delete")
        self.editor.additions.addAction(self.new_contract)
        self.menu_actions = [
            *(self.editor.import_table, self.editor.paste_table, None),
            *(self.new_contract, self.delete_contract, None, self.try_offer),
        ]
        self._lay_out()
        for box in (self.carrier, self.depot):
            box.activated.connect(self._choose_table)
        self.contract.activated.connect(self._choose_contract)
        context.changed.connect(self._on_change)
        context.date_changed.connect(lambda: self._on_change(_WATCHED))

    @property
    def busy(self) -> bool:
        return self._tasks.busy

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_stale:
            self._reload()
        super().showEvent(event)

    def shutdown(self) -> None:
        self._tasks.shutdown()
        self.editor.shutdown()
        if self.offer_dialog:
            self.offer_dialog.reject()

    def _first_carrier(self) -> RateScope:
        return RateScope(next((kind.carrier for kind in self.context.project.fleet() if kind.carrier), ""))

    def _lay_out(self) -> None:
        choices = QWidget()
        top = QHBoxLayout(choices)
        top.setContentsMargins(0, 0, 0, 0)
        top.addWidget(theme.label(tr("Rates"), "title"))
        for title, box in ((tr("Carrier"), self.carrier), (tr("Depot"), self.depot)):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setMinimumContentsLength(10)
            box.setAccessibleName(title)
            top.addSpacing(12)
            top.addWidget(theme.label(title))
            top.addWidget(box)
        self.contract.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.contract.setMinimumContentsLength(14)
        self.contract.setAccessibleName(tr("Contract"))
        self._delete_button = tool_button(self.delete_contract, Qt.ToolButtonStyle.ToolButtonIconOnly)
        top.addWidget(self.contract)
        top.addWidget(self._delete_button)
        top.addStretch()
        prices = QWidget()
        column = QVBoxLayout(prices)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.editor, 1)
        column.addWidget(self.terms)
        self.tabs.addTab(prices, tr("Prices"))
        self.tabs.addTab(self.customers, tr("Customers and zones"))
        self.tabs.addTab(self.fuel, FUEL_PRICES.title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(16, 10, 16, 6)
        layout.addWidget(WrappingRow(choices, tool_button(self.try_offer)))
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.warnings)  # Below the grid, which would otherwise jump while prices are typed.
        self.setFocusProxy(self.editor.grid)

    def _on_change(self, kinds: frozenset[type]) -> None:
        self._is_stale |= bool(kinds & _WATCHED)
        if self._is_stale and self.isVisible():
            self._reload()

    def _choose_table(self) -> None:
        chosen = RateScope(self.carrier.currentData(), self.depot.currentData())
        self._show_table(chosen.on(self.context.date, self.context.day.rates))

    def _choose_contract(self, index: int) -> None:
        self._show_table(self._scope._replace(valid_from=self._scope.starts(self.context.day.rates)[index]))

    def _show_table(self, scope: RateScope) -> None:
        self._scope = scope
        self.editor.show_error("")
        self._reload()

    def _add_contract(self) -> None:
        """Copy the table to a later date, by default the first of next month."""
        next_month = (self.context.date.replace(day=28) + datetime.timedelta(days=4)).replace(day=1)
        dialog = ContractDialog(self, next_month, self._scope.starts(self.context.day.rates))
        if run_dialog(dialog):
            scope = self._scope._replace(valid_from=dialog.date)
            self.editor.grid.attempt(lambda: self._save(tr("New contract"), [scope], scope.taking(self.editor.rates)))

    def _delete_contract(self) -> None:
        self.editor.grid.attempt(lambda: self._save(tr("Delete this contract"), [self._scope], []))

    def _show_contracts(self) -> None:
        """List the carrier's contracts if it has one with a date. Where the chosen one is gone, show the date's."""
        day = self.context.day
        starts, in_force = self._scope.starts(day.rates), self._scope.on(day.date, day.rates)
        self._scope = self._scope if self._scope.valid_from in starts else in_force
        self.contract.clear()
        for start in starts:
            text = tr("From {date}").format(date=date_text(start)) if start else tr("First contract")
            self.contract.addItem("● " * (start == in_force.valid_from and (start or day.date) <= day.date) + text)
        self.contract.setCurrentIndex(starts.index(self._scope.valid_from) if starts else -1)
        for widget in (self.contract, self._delete_button):
            widget.setVisible(any(starts))
        for command in (self.new_contract, self.delete_contract):
            command.setEnabled(bool(starts) and not self.context.project.read_only)

    def _reload(self) -> None:
        self._is_stale, day = False, self.context.day.at_present_prices()
        carriers = [*(each.name for each in day.carriers), *(rate.carrier for rate in day.rates)]
        depots = [*(each.name for each in day.depots), *(rate.depot for rate in day.rates)]
        self._scope = RateScope(
            _fill(self.carrier, tr("Every carrier"), carriers, self._scope.carrier),
            _fill(self.depot, tr("Every depot"), depots, self._scope.depot),
            self._scope.valid_from,
        )
        self._show_contracts()
        self.editor.show_table(self._scope, day.rates, day.fleet, day.fuel_price)
        self.fuel.reload()
        has_fuel = day.fuel_prices or any(rate.follows_fuel for rate in day.rates)
        self.tabs.setTabVisible(self.tabs.indexOf(self.fuel), bool(has_fuel))
        self.try_offer.setEnabled(bool(day.orders and self._trucks()))
        terms = [f"{kind.name}: {text}" for kind in self._trucks() if (text := terms_text(day.tariff(kind)))]
        lines = list(dict.fromkeys(terms))
        lines[_MOST_TERMS_SHOWN:] = ["…"] * (len(lines) > _MOST_TERMS_SHOWN)
        self.terms.setText(tr("Charged as well, from Fleet and Carriers: {terms}").format(terms=" · ".join(lines)))
        self.terms.setVisible(bool(lines))
        self._price_customers()

    def _trucks(self) -> list[VehicleType]:
        return self._scope.trucks(self.context.day.type_by_uid.values())

    def _price_customers(self) -> None:
        self._pricing_is_stale = self._tasks.busy
        if not self._tasks.busy:
            day = self.context.day.at_present_prices()
            customers, trucks = self.context.project.customers(), self._trucks()
            task = self._tasks.keep(Task(lambda _: customer_prices(day, customers, trucks), self))
            task.succeeded.connect(self._show_customers)
            task.start()

    def _show_customers(self, customers: Sequence[CustomerPrices]) -> None:
        if self._pricing_is_stale:
            self._price_customers()
            return
        zones = dict.fromkeys(rate.zone for rate in self.context.day.rates if rate.zone)
        self.customers.show_customers(customers, list(zones))
        self.warnings.show_notices(list(self._warnings(sum(each.is_unpriced for each in customers))))

    def _warnings(self, unpriced: int) -> Iterator[Notice]:
        day, trucks = self.context.day.at_present_prices(), self._trucks()
        own = [rate for rate in day.rates if self._scope.holds(rate)]
        if not trucks:
            yield Notice("info", tr("The fleet has no truck for this carrier and depot. Add one on the Fleet page."))
        elif not own:
            others = dict.fromkeys(rate.depot for rate in day.rates if any(applies(rate, kind) for kind in trucks))
            if depots := ", ".join(depot for depot in others if depot and depot != self._scope.depot):
                yield Notice("info", tr("These depots have tables of their own: {depots}.").format(depots=depots))
            else:
                yield Notice("info", tr("Import or paste the table that the carrier sent, or type its prices."))
        if unused := dict.fromkeys(rate.vehicle for rate in own if not any(applies(rate, kind) for kind in trucks)):
            message = tr("No truck of this carrier and depot is called {names}, so those prices are not used.")
            yield Notice("warning", message.format(names=", ".join(unused)))
        if unpriced_trucks := [kind for kind in trucks if day.tariff(kind).no_price]:
            needs_fuel = day.tariff(unpriced_trucks[0]).no_price == NoPrice.FUEL
            remedy = [(FUEL_PRICES.title, self._show_fuel_prices)] if needs_fuel else []
            yield Notice("warning", no_price_text(day, unpriced_trucks[0]), remedy)
        used = [(kind, day.tariff(kind).basis) for kind in trucks if day.tariff(kind).rates]
        current = [rate for rate in contract_on(day.date, day.rates) if self._scope.holds(rate)]
        mixed = (
            kind.name for kind, basis in used for rate in current if applies(rate, kind) and basis_of(rate) != basis
        )
        if names := ", ".join(dict.fromkeys(mixed)):
            message = tr("{names} has rates of more than one kind, and only one kind is used. Clear the others.")
            yield Notice("warning", message.format(names=names))
        if unpriced:
            one, many = (
                tr("These trucks have no price for {n} customer."),
                tr("These trucks have no price for {n} customers."),
            )
            yield Notice("warning", plural(unpriced, one, many), [(tr("Show them"), self._show_unpriced)])

    def _show_fuel_prices(self) -> None:
        self.tabs.setCurrentWidget(self.fuel)
        self.fuel.grid.setCurrentCell(0, 1)
        self.fuel.grid.setFocus()

    def _show_unpriced(self) -> None:
        self.customers.search.clear()
        self.customers.only_unpriced.setChecked(True)
        self.tabs.setCurrentWidget(self.customers)

    def _save(self, name: str, scopes: Sequence[RateScope], rates: Sequence[Rate]) -> None:
        project = self.context.project
        old = [rate for rate in project.rates() if any(scope.holds(rate) for scope in scopes)]
        with project.change(name) as change:
            replace_rates(change, old, rates)
        if self._scope not in scopes and rates:
            self._show_table(scopes[0])

    def _try_offer(self) -> None:
        self.offer_dialog = OfferDialog(self, self.context, self._scope)
        self.offer_dialog.running_changed.connect(self.running_changed)
        self.offer_dialog.finished.connect(self._forget_offer)
        self.offer_dialog.open()

    def _forget_offer(self) -> None:
        if self.offer_dialog:
            self.offer_dialog.deleteLater()
        self.offer_dialog = None


def _fill(box: QComboBox, for_any: str, names: Sequence[str], chosen: str) -> str:
    """List the names, once each, after the choice for any. Gives the chosen one, or "" if it is gone."""
    by_key = {"": ""}
    for name in names:
        by_key.setdefault(name_key(name), name)
    box.clear()
    for name in by_key.values():
        box.addItem(name or for_any, name)
    box.setCurrentIndex(list(by_key).index(name_key(chosen)) if name_key(chosen) in by_key else 0)
    return str(box.currentData())
