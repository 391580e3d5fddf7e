"""The dialog that closes a date."""

import datetime
from collections import Counter, defaultdict
from itertools import count, islice

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ridedesk.dispatch.closing import close_date, left_behind
from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.day import Day
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.formats import date_text
from ridedesk.model.records import Order, Outcome, name_key
from ridedesk.model.schedule import Schedule
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.texts import outcomes_text
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.line_edit import SearchBox
from ridedesk.ui.widgets.responsive import fit_to_screen

CUSTOMER, ORDER, TRUCK, FAILED, CANCELLED, NOTE = range(6)
_OUTCOMES = {FAILED: Outcome.FAILED, CANCELLED: Outcome.CANCELLED}
_DATES_OFFERED = 31


class _OutcomeRow(QTreeWidgetItem):
    def __init__(self, order: Order, trucks: list[str], mark: Undelivered | None) -> None:
        super().__init__([order.customer, order.id, ", ".join(trucks), "", "", mark.note if mark else ""])
        self.order = order
        self.setFlags(self.flags() | Qt.ItemFlag.ItemIsEditable)
        self.show_outcome(mark.outcome if mark else None)

    @property
    def outcome(self) -> Outcome | None:
        return next((each for at, each in _OUTCOMES.items() if self.checkState(at) == Qt.CheckState.Checked), None)

    def show_outcome(self, outcome: Outcome | None) -> None:
        for column, each in _OUTCOMES.items():
            self.setCheckState(column, Qt.CheckState.Checked if each == outcome else Qt.CheckState.Unchecked)


class CloseDialog(FormDialog):
    """Lists the issued orders to tick as failed or cancelled, asks where the failed ones go, and closes the date."""

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("Close {date}").format(date=date_text(context.date)), tr("Close the day"))
        assert context.revision is not None
        self._context = context
        self._left_behind = left_behind(context.day, context.revision).keys()
        self.rows = _order_rows(context.revision.schedule, context.day, context.undelivered)
        self.search = SearchBox(tr("Find a customer or truck"))
        self.search.textChanged.connect(self._filter)
        self.list = self._make_list()
        self.summary = label()
        self.with_unserved = QCheckBox()
        self.with_unserved.setChecked(True)
        self.with_unserved.toggled.connect(self._update)
        closed = context.closed_dates
        later = (context.date + datetime.timedelta(days) for days in count(1))
        self._dates = list(islice((date for date in later if date not in closed), _DATES_OFFERED))
        self.move_to = QComboBox()
        self.move_to.addItems([date_text(date, weekday=True) for date in self._dates])
        moving = QHBoxLayout()
        for widget in (label(tr("Move failed orders to")), self.move_to, self.with_unserved):
            moving.addWidget(widget)
        moving.addStretch()
        self.body.addWidget(label(tr("Every order counts as delivered unless you tick it."), "muted"))
        self.body.addWidget(self.search)
        self.body.addWidget(self.list, 1)
        self.body.addLayout(moving)
        if any(order.delivery_days for order in context.day.orders):
            hint = tr("If a customer does not receive on that date, the order goes to their next delivery day.")
            self.body.addWidget(label(hint, "muted", wrap=True))
        self.footer.insertWidget(0, self.summary)
        self.accept_button.setDefault(False)  # Enter in the search box or a note must not close the day.
        self.accept_button.setAutoDefault(False)
        self.resize(fit_to_screen(self, QSize(780, 560)))
        self.search.setFocus()
        self._update()

    def accept(self) -> None:
        self.list.setFocus()  # Stores a note that is being typed.
        context = self._context
        marks = [
            Undelivered(context.date, row.order.uid, outcome, row.text(NOTE).strip())
            for row in self.rows
            if (outcome := row.outcome)
        ]
        move_to = self._dates[self.move_to.currentIndex()]
        try:
            close_date(context.project, context.date, marks, move_to, with_unserved=self.with_unserved.isChecked())
        except UserError as error:
            self.show_problem(str(error))
        else:
            super().accept()

    def _make_list(self) -> QTreeWidget:
        listing = QTreeWidget()
        listing.setRootIsDecorated(False)
        listing.setUniformRowHeights(True)
        listing.setAlternatingRowColors(True)
        listing.setStyleSheet("QTreeView::item { padding: 3px 0; }")
        listing.setHeaderLabels([tr("Customer"), tr("Order"), tr("Truck"), tr("Failed"), tr("Cancelled"), tr("Note")])
        listing.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        listing.addTopLevelItems(list(self.rows))
        for column, width_px in ((CUSTOMER, 190), (ORDER, 100), (TRUCK, 150)):
            listing.setColumnWidth(column, width_px)
        for column in _OUTCOMES:
            listing.header().setSectionResizeMode(column, QHeaderView.ResizeMode.ResizeToContents)
        listing.itemChanged.connect(self._on_tick)
        listing.itemClicked.connect(self._edit_note)
        return listing

    def _on_tick(self, row: _OutcomeRow, column: int) -> None:
        """An order has one outcome, so a tick clears the other."""
        if column in _OUTCOMES and row.checkState(column) == Qt.CheckState.Checked:
            with QSignalBlocker(self.list):
                row.show_outcome(_OUTCOMES[column])
        self._update()

    def _edit_note(self, row: _OutcomeRow, column: int) -> None:
        if column == NOTE and row.outcome:
            self.list.editItem(row, NOTE)

    def _filter(self, text: str) -> None:
        for row in self.rows:
            row.setHidden(not any(name_key(text) in name_key(row.text(at)) for at in (CUSTOMER, ORDER, TRUCK)))

    def _update(self) -> None:
        outcomes = {row.order.uid: outcome for row in self.rows if (outcome := row.outcome)}
        counted = sum(bool(row.text(TRUCK) or row.outcome) for row in self.rows)
        self.summary.setText(outcomes_text(counted, Counter(outcomes.values())))
        behind = len(self._left_behind - outcomes.keys())
        one, many = tr("with the {n} order that was on no truck"), tr("with the {n} orders that were on no truck")
        self.with_unserved.setText(plural(behind, one, many))
        self.with_unserved.setVisible(behind > 0)
        self.move_to.setEnabled(Outcome.FAILED in outcomes.values() or (behind > 0 and self.with_unserved.isChecked()))


def _order_rows(schedule: Schedule, day: Day, marks: dict[int, Undelivered]) -> list[_OutcomeRow]:
    """A row for each order that is on a truck or is already marked, with the marked ones first."""
    orders = {order.uid: order for order in day.orders if order.uid in marks}
    trucks: dict[int, list[str]] = defaultdict(list)
    for route in schedule.routes:
        for order in (each.order for stop in route.stops() for each in stop.deliveries):
            orders[order.uid] = order
            if route.label not in trucks[order.uid]:
                trucks[order.uid].append(route.label)
    return [
        _OutcomeRow(orders[uid], trucks[uid], marks.get(uid)) for uid in sorted(orders, key=lambda u: u not in marks)
    ]
