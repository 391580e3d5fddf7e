"""The closing dialog's list of orders: which failed or were cancelled, and each one's cash, packs and arrival."""

from collections import defaultdict
from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView

from ridedesk.importing.cells.text import is_blank
from ridedesk.importing.cells.times import ClockStyle, parse_clock
from ridedesk.language import tr
from ridedesk.model.counts import Counted, CountKey
from ridedesk.model.day import Day
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.formats import clock_text
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Order, Outcome
from ridedesk.model.tally import Tally
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.plan.dispatching.count_lists import CountList, CountRow

CUSTOMER, ORDER, TRUCK, FAILED, CANCELLED, ARRIVED, CASH, PACKS = range(8)
_OUTCOMES = {FAILED: Outcome.FAILED, CANCELLED: Outcome.CANCELLED}

StopNumber = tuple[Vehicle, int]


class OutcomeRow(CountRow):
    """One order. `stop` is the first at which it was to be delivered, if it was on a truck."""

    def __init__(self, order: Order, trucks: str, stop: StopNumber | None, keys: Mapping[int, CountKey]) -> None:
        super().__init__([order.customer, order.id, trucks], keys)
        self.order, self.stop = order, stop

    @property
    def outcome(self) -> Outcome | None:
        return next((each for at, each in _OUTCOMES.items() if self.checkState(at) == Qt.CheckState.Checked), None)

    def show_outcome(self, outcome: Outcome | None) -> None:
        for column, each in _OUTCOMES.items():
            self.setCheckState(column, Qt.CheckState.Checked if each == outcome else Qt.CheckState.Unchecked)

    def is_editable(self, column: int) -> bool:
        if column in self.texts:
            return self.outcome is not None
        return column in self.keys or (column == ARRIVED and self.stop is not None)


class OutcomeList(CountList):
    """A row for each order that is on a truck or is already marked, with the marked ones first."""

    rows: list[OutcomeRow]

    def __init__(
        self, tally: Tally, day: Day, marks: Mapping[int, Undelivered], arrivals: Mapping[StopNumber, int]
    ) -> None:
        titles = [tr("Customer"), tr("Order"), tr("Truck"), tr("Failed"), tr("Cancelled"), tr("Arrived"), tr("Cash")]
        titles += [*(tr("Back: {pack}").format(pack=pack) for pack in tally.packs), tr("Note")]
        self.note_column, self.arrivals = len(titles) - 1, dict(arrivals)
        super().__init__(tally, titles, range(ARRIVED, self.note_column))
        self.set_rows(self._order_rows(day, marks))
        for column, width_px in ((CUSTOMER, 180), (ORDER, 90), (TRUCK, 110), (CASH, 90)):
            self.setColumnWidth(column, width_px)
        for column in _OUTCOMES:
            self.header().setSectionResizeMode(column, QHeaderView.ResizeMode.ResizeToContents)
        self.headerItem().setToolTip(ARRIVED, tr("Optional. RideDesk learns driving times from these."))
        self.setColumnHidden(ARRIVED, not arrivals)
        self.setColumnHidden(CASH, not any(order.cash_to_collect for order in tally.orders.values()))

    def show_row(self, row: CountRow) -> None:
        assert isinstance(row, OutcomeRow)
        super().show_row(row)
        row.setText(ARRIVED, clock_text(self.arrivals[row.stop]) if row.stop in self.arrivals else "")
        lines = () if row.outcome else self.tally.lines.get(row.order.uid, ())
        is_short = any(self.tally.short(each) or self.tally.is_typed(each.key(Counted.RETURNED)) for each in lines)
        row.setData(CUSTOMER, Qt.ItemDataRole.BackgroundRole, QColor(colours().warning_fill) if is_short else None)

    def take(self, row: CountRow, column: int) -> None:
        assert isinstance(row, OutcomeRow)
        super().take(row, column)
        if column in _OUTCOMES:
            if row.checkState(column) == Qt.CheckState.Checked:  # An order has one outcome, so this clears the other.
                row.show_outcome(_OUTCOMES[column])
            self.tally.undelivered = {each.order.uid for each in self.rows if each.outcome}
        elif column == ARRIVED and row.stop:
            if is_blank(row.text(column)) or (clock_s := parse_clock(row.text(column), ClockStyle.CLOCK)) is None:
                self.arrivals.pop(row.stop, None)
            else:
                self.arrivals[row.stop] = clock_s

    def _order_rows(self, day: Day, marks: Mapping[int, Undelivered]) -> list[OutcomeRow]:
        tally = self.tally
        orders = {order.uid: order for order in day.orders if order.uid in marks} | tally.orders
        stops: dict[int, list[StopNumber]] = defaultdict(list)
        for vehicle, route in tally.routes.items():
            for number, stop in enumerate(route.stops(), 1):
                for each in stop.deliveries:
                    stops[each.order.uid].append((vehicle, number))
        rows = []
        for uid in sorted(orders, key=lambda uid: uid not in marks):
            keys = {}
            if stops[uid]:
                keys[CASH] = tally.order_key(Counted.CASH, uid)
                keys |= {
                    at: tally.order_key(Counted.TRAYS_BACK, uid, pack) for at, pack in enumerate(tally.packs, PACKS)
                }
            trucks = ", ".join(dict.fromkeys(tally.routes[vehicle].title for vehicle, _ in stops[uid]))
            row = OutcomeRow(orders[uid], trucks, next(iter(stops[uid]), None), keys)
            row.texts = [self.note_column]
            row.show_outcome(marks[uid].outcome if uid in marks else None)
            row.setText(self.note_column, marks[uid].note if uid in marks else "")
            rows.append(row)
        return rows
