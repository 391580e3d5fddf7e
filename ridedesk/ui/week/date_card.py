"""One date on the Week page: its status, cost, trucks and fill, above its orders."""

import datetime
from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QPushButton, QVBoxLayout

from ridedesk.dispatch.status import Status, status_name
from ridedesk.language import plural, tr
from ridedesk.model.formats import date_text, money_text
from ridedesk.model.records import Order
from ridedesk.model.schedule import Schedule
from ridedesk.planning.compare import figures_of
from ridedesk.ui.appearance.theme import colours, styled
from ridedesk.ui.plan.views.row_painter import bold
from ridedesk.ui.week.order_list import OrderList, day_rows, waiting_rows
from ridedesk.ui.widgets.responsive import ElidedLabel

_LEAST_WIDTH_PX = 150


class DateCard(QFrame):
    """A column of the week. With no `date`, it holds the orders that wait for one after the span."""

    opened = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        styled(self, "card")
        self.date: datetime.date | None = None
        self.setMinimumWidth(_LEAST_WIDTH_PX)
        self.title = styled(QPushButton(), "flat")
        self.title.setStyleSheet("padding: 2px 0; text-align: left; font-weight: bold;")
        self.title.clicked.connect(lambda: self.opened.emit(self.date))
        self.status, self.cost, self.trucks = ElidedLabel(), ElidedLabel(), ElidedLabel()
        self.cost.setFont(bold(self.font()))
        self.orders = OrderList()
        column = QVBoxLayout(self)
        column.setContentsMargins(3, 4, 3, 4)
        column.setSpacing(0)
        head = QVBoxLayout()
        head.setContentsMargins(6, 0, 2, 4)
        for widget in (self.title, self.status, self.cost, self.trucks):
            head.addWidget(widget)
        column.addLayout(head)
        column.addWidget(self.orders, 1)

    def show_date(self, schedule: Schedule, orders: Sequence[Order], status: Status, *, stale: bool) -> None:
        self.date, figures, palette = schedule.date, figures_of(schedule), colours()
        self._set_title(date_text(schedule.date, weekday=True), tr("Open this date on the Plan page"))
        if figures.violations:
            self._set_status(tr("A rule is broken"), palette.danger)
        elif stale and status == Status.DRAFT:
            self._set_status(tr("Out of date"), palette.warning)
        else:
            colour = {Status.ISSUED: palette.good, Status.CHANGED: palette.warning}.get(status, palette.muted)
            self._set_status(status_name(status) if orders or status != Status.UNPLANNED else tr("No orders"), colour)
        self.cost.setText(money_text(round(figures.cost), schedule.settings.currency) if figures.trucks else "–")
        trucks = [plural(figures.trucks, tr("{n} truck"), tr("{n} trucks"))] if figures.trucks else []
        fill = [] if figures.fill is None else [tr("{share:.0%} full").format(share=figures.fill)]
        self.trucks.setText(" · ".join(trucks + fill))
        self.orders.fill(day_rows(orders, schedule))

    def show_waiting(self, orders: Sequence[Order]) -> None:
        self.date = None
        self._set_title(tr("After these dates"), "")
        self._set_status(tr("These can wait"), colours().muted)
        self.cost.setText(plural(len(orders), tr("{n} order"), tr("{n} orders")))
        self.trucks.setText("")
        self.orders.fill(waiting_rows(orders))

    def mark(self, colour: str = "") -> None:
        """Outline the card as the target of a drag, or with no colour stop doing so."""
        self.setStyleSheet(colour and f"DateCard {{ border-color: {colour}; }}")

    def _set_title(self, text: str, hint: str) -> None:
        self.title.setText(text)
        self.title.setToolTip(hint)
        self.title.setEnabled(self.date is not None)
        self.orders.setAccessibleName(text)

    def _set_status(self, text: str, colour: str) -> None:
        self.status.setText(text)
        self.status.setStyleSheet(f"color: {colour};")
