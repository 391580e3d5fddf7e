"""The dialog that closes a date."""

import datetime
from collections import Counter
from itertools import count, islice

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ridedesk.dispatch.arrivals import arrival_times
from ridedesk.dispatch.closing import close_date, left_behind
from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.formats import date_text
from ridedesk.model.records import Outcome, name_key
from ridedesk.model.tally import Tally
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.dispatching.count_lists import LineList, TruckList
from ridedesk.ui.plan.dispatching.outcome_list import ARRIVED, CUSTOMER, ORDER, TRUCK, OutcomeList, OutcomeRow
from ridedesk.ui.plan.texts import outcomes_text
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.line_edit import SearchBox
from ridedesk.ui.widgets.responsive import fit_to_screen

_DATES_OFFERED = 31


class CloseDialog(FormDialog):
    """Takes what was not as planned, asks where undelivered goods go, and closes the date."""

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("Close {date}").format(date=date_text(context.date)), tr("Close the day"))
        assert context.revision is not None
        self._context = context
        self._left_behind = left_behind(context.day, context.revision).keys()
        project, date = context.project, context.date
        counts = project.day_counts(date).counts
        self.tally = Tally(context.revision.schedule, project.products(), counts, context.undelivered)
        self.list = OutcomeList(self.tally, context.day, context.undelivered, arrival_times(project, date))
        self.rows, self.lines, self.trucks = self.list.rows, LineList(self.tally), TruckList(self.tally)
        self._is_refused = False
        for listing in (self.list, self.lines, self.trucks):
            listing.entered.connect(self._on_entry)
            listing.refused.connect(self._refuse)
        self.list.currentItemChanged.connect(self._show_lines)
        self.tabs = QTabWidget(documentMode=True)
        self.search = SearchBox(tr("Find a customer or truck"))
        self.search.textChanged.connect(self._filter)
        self.with_arrivals = QCheckBox(tr("Enter arrival times"))
        self.with_arrivals.setChecked(bool(self.list.arrivals))
        self.with_arrivals.toggled.connect(lambda shown: self.list.setColumnHidden(ARRIVED, not shown))
        self.swap = QPushButton(tr("Trays swapped one for one"), autoDefault=False)
        self.swap.setToolTip(tr("Each customer gave back as many as were delivered, unless you have typed a figure."))
        self.swap.clicked.connect(self._swap_trays)
        self.summary = label()
        self.with_unserved = QCheckBox()
        self.with_unserved.setChecked(True)
        self.with_unserved.toggled.connect(self._update)
        closed = context.closed_dates
        later = (context.date + datetime.timedelta(days) for days in count(1))
        self._dates = list(islice((date for date in later if date not in closed), _DATES_OFFERED))
        self.move_to = QComboBox()
        self.move_to.addItems([date_text(date, weekday=True) for date in self._dates])
        self._lay_out()
        self.accept_button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # A click must not hide a refused cell.
        self.accept_button.setDefault(False)  # Enter in the search box or a note must not close the day.
        self.accept_button.setAutoDefault(False)
        self.resize(fit_to_screen(self, QSize(920, 600)))
        self.search.setFocus()
        self._update()

    def accept(self) -> None:
        self._is_refused = False
        self.accept_button.setFocus()  # Stores a cell that is being typed.
        if self._is_refused:
            return
        context = self._context
        marks = [
            Undelivered(context.date, row.order.uid, outcome, row.text(self.list.note_column).strip())
            for row in self.rows
            if (outcome := row.outcome)
        ]
        move_to = self._dates[self.move_to.currentIndex()]
        try:
            close_date(
                context.project,
                context.date,
                marks,
                move_to,
                with_unserved=self.with_unserved.isChecked(),
                counts=self.tally.counts,
                arrivals=self.list.arrivals,
            )
        except UserError as error:
            self.show_problem(str(error))
        else:
            super().accept()

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        top.addWidget(self.search, 1)
        top.addWidget(self.with_arrivals)
        top.addWidget(self.swap)
        lists = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        lists.addWidget(self.list)
        lists.addWidget(self.lines)
        lists.setSizes([3000, 1200])
        orders = QWidget()
        column = QVBoxLayout(orders)
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(top)
        column.addWidget(lists, 1)
        self.tabs.addTab(orders, tr("By order"))
        self.tabs.addTab(self.trucks, tr("By truck"))
        moving = QHBoxLayout()
        for widget in (label(tr("Move what was not delivered to")), self.move_to, self.with_unserved):
            moving.addWidget(widget)
        moving.addStretch()
        hint = tr("Everything counts as planned unless you change it. Choose an order to change its quantities.")
        self.body.addWidget(label(hint, "muted", wrap=True))
        self.body.addWidget(self.tabs, 1)
        self.body.addLayout(moving)
        if any(order.delivery_days for order in self._context.day.orders):
            hint = tr("If a customer does not receive on that date, the order goes to their next delivery day.")
            self.body.addWidget(label(hint, "muted", wrap=True))
        self.footer.insertWidget(0, self.summary)
        self.swap.setVisible(bool(self.tally.packs))
        self.lines.hide()

    def _show_lines(self, row: OutcomeRow | None, before: OutcomeRow | None) -> None:
        if row and row is not before:
            self.lines.show_order(row.order.uid)
            self.lines.show()

    def _swap_trays(self) -> None:
        self.tally.swap_trays()
        self._on_entry()

    def _on_entry(self) -> None:
        self.error_label.hide()
        for listing in (self.list, self.lines, self.trucks):
            listing.refresh()
        self._update()

    def _refuse(self, message: str) -> None:
        self._is_refused = True
        self.show_problem(message)

    def _filter(self, text: str) -> None:
        for row in self.rows:
            row.setHidden(not any(name_key(text) in name_key(row.text(at)) for at in (CUSTOMER, ORDER, TRUCK)))

    def _update(self) -> None:
        outcomes = {row.order.uid: outcome for row in self.rows if (outcome := row.outcome)}
        counted = sum(bool(row.text(TRUCK) or row.outcome) for row in self.rows)
        short = self.tally.short_uids()
        in_part = [tr("{count} only in part").format(count=len(short))] * bool(short)
        self.summary.setText(", ".join([outcomes_text(counted - len(short), Counter(outcomes.values())), *in_part]))
        behind = len(self._left_behind - outcomes.keys())
        one, many = tr("with the {n} order that was on no truck"), tr("with the {n} orders that were on no truck")
        self.with_unserved.setText(plural(behind, one, many))
        self.with_unserved.setVisible(behind > 0)
        self.move_to.setEnabled(
            Outcome.FAILED in outcomes.values() or bool(short) or (behind > 0 and self.with_unserved.isChecked())
        )
