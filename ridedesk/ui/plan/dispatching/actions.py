"""The commands for a date whose plan goes out: drivers, departures, breakdowns, outcomes, and closing it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.closing import reopen_date, set_undelivered
from ridedesk.dispatch.prices import new_prices
from ridedesk.dispatch.status import Status
from ridedesk.dispatch.trucks import break_down, break_down_after, set_departed
from ridedesk.language import plural, tr
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.formats import date_text
from ridedesk.model.records import Outcome
from ridedesk.model.schedule import RouteSchedule
from ridedesk.project.change import Change
from ridedesk.reports.papers.route_message import route_messages
from ridedesk.reports.plan_version import PlanVersion
from ridedesk.reports.print_warnings import new_cost_warnings
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.dispatching.breakdown_dialog import BreakdownDialog
from ridedesk.ui.plan.dispatching.close_dialog import CloseDialog
from ridedesk.ui.plan.dispatching.drivers_dialog import DriversDialog
from ridedesk.ui.plan.texts import cargo_name, dates_text
from ridedesk.ui.plan.view_model import PlanViewModel
from ridedesk.ui.printing.message_copier import copy_messages
from ridedesk.ui.printing.new_prices import offer_new_prices
from ridedesk.ui.widgets.actions import action, page_action
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.messages import choose, confirm, errors_shown


class DispatchActions(QObject):
    """The commands for sending a date's routes out and recording how they ended."""

    def __init__(
        self,
        context: ProjectContext,
        view_model: PlanViewModel,
        fit_new: QAction,
        is_optimising: Callable[[], bool],
        page: QWidget,
    ) -> None:
        super().__init__(page)
        self._context, self._view_model, self._page = context, view_model, page
        self._fit_new, self._is_optimising = fit_new, is_optimising
        self.drivers = action(self, tr("Drivers and plates…"), self._edit_drivers, icon="carriers")
        self.copy_route = page_action(page, tr("Copy as a message"), self._copy_route, "Ctrl+M", "copy")
        self.copy_route.setStatusTip(tr("The route with its map links, to paste into LINE"))
        self.departure = action(self, tr("The truck has left"), self._toggle_departure)
        self.next_departure = action(self, tr("It has left on its next trip"), self._send_next_trip)
        self.breakdown = action(self, tr("The truck has broken down…"), self._break_down, icon="unavailable")
        self.failed = action(self, tr("Mark as failed"), partial(self._mark, Outcome.FAILED))
        self.cancelled = action(self, tr("Mark as cancelled"), partial(self._mark, Outcome.CANCELLED))
        self.delivered = action(self, tr("Mark as delivered"), partial(self._mark, None))
        self.close_day = action(self, tr("Close the day…"), self._close, icon="check")
        self.reopen = action(self, tr("Reopen the day…"), self._reopen, icon="unlock")
        self.new_prices = action(self, tr("Take new prices…"), self._take_new_prices)
        self.for_stop = [self.failed, self.cancelled, self.delivered]
        self.for_route = [self.drivers, self.copy_route, self.departure, self.next_departure, self.breakdown]
        view_model.shown.connect(self.update_actions)
        view_model.selected.connect(self.update_actions)

    def update_actions(self) -> None:
        context, view_model = self._context, self._view_model
        route, revision, editable = view_model.route, context.revision, view_model.editable
        idle = not (self._is_optimising() or context.project.read_only)
        issued = bool(route and revision and any(each.vehicle == route.vehicle for each in revision.schedule.routes))
        available = route is not None and route.vehicle not in view_model.day.absent
        on_trucks = all(cargo.vehicle for cargo in view_model.cargoes)
        outcomes = {mark and mark.outcome for mark in map(view_model.undelivered.get, self._selected_orders())}
        for command, enabled in (
            (self.drivers, idle and not context.closed and context.plan and context.plan.routes),
            (self.copy_route, route and not self._is_optimising()),
            (self.departure, editable and issued and available),
            (self.next_departure, editable),
            (self.breakdown, editable and (available or issued)),
            (self.failed, editable and revision and on_trucks and outcomes - {Outcome.FAILED}),
            (self.cancelled, editable and revision and outcomes - {Outcome.CANCELLED}),
            (self.delivered, editable and outcomes - {None}),
            (self.close_day, idle and revision and not context.closed),
            (self.new_prices, idle and revision),
            (self.reopen, idle and context.closed),
        ):
            command.setEnabled(bool(enabled))
        self.delivered.setText(tr("Mark as delivered") if on_trucks else tr("Remove the mark"))
        state = context.state
        left, broken = (
            (state.trips_left.get(route.vehicle, 0), route.vehicle in state.broken_down) if route else (0, False)
        )
        self.departure.setText(_departure_text(left, broken))
        self.next_departure.setVisible(bool(route and not broken and 0 < left < state.trips_issued(route.vehicle)))

    def _selected_orders(self) -> list[int]:
        """The uids of the selected orders, on a truck or not."""
        return [uid for cargo in self._view_model.cargoes for uid in cargo.order_uids]

    def _edit_drivers(self) -> None:
        route = self._view_model.route
        run_dialog(DriversDialog(self._page, self._context, route.vehicle if route else None))

    def _copy_route(self) -> None:
        context, route, schedule = self._context, self._view_model.route, self._view_model.schedule
        assert route is not None and schedule is not None  # noqa: PT018
        as_issued = context.revision if context.status in (Status.ISSUED, Status.CLOSED) else None
        version = PlanVersion.of(as_issued or schedule)
        route = next(each for each in version.schedule.routes if each.vehicle == route.vehicle)
        copy_messages(context, route.label, route_messages(version, route))

    def _toggle_departure(self) -> None:
        route, state = self._view_model.route, self._context.state
        assert route is not None
        trip = state.trips_left.get(route.vehicle, 0)
        if route.vehicle in state.broken_down:
            self._set_departed(tr("{vehicle} is running again"), max(1, trip), left=True)
        else:
            self._set_departed(
                tr("{vehicle} has not left yet") if trip else tr("{vehicle} has left"), max(1, trip), left=not trip
            )

    def _send_next_trip(self) -> None:
        route = self._view_model.route
        assert route is not None
        self._set_departed(
            tr("{vehicle} has left"), self._context.state.trips_left.get(route.vehicle, 0) + 1, left=True
        )

    def _set_departed(self, name: str, trip: int, *, left: bool) -> None:
        context, route = self._context, self._view_model.route
        assert route is not None
        record = partial(set_departed, context.project, date=context.date, vehicle=route.vehicle, left=left, trip=trip)
        context.change(name.format(vehicle=route.label), record)

    def _break_down(self) -> None:
        context, route = self._context, self._view_model.route
        assert route is not None
        if (answer := self._ask_about_breakdown(route)) is None:
            return
        stops_made, fit_in = answer

        def record(change: Change) -> None:
            if stops_made:
                break_down_after(context.project, change, context.date, route, stops_made, context.state.now)
            else:
                break_down(context.project, change, context.date, route.vehicle)

        if context.change(tr("{vehicle} has broken down").format(vehicle=route.label), record) and fit_in:
            self._fit_new.trigger()

    def _ask_about_breakdown(self, route: RouteSchedule) -> tuple[int, bool] | None:
        """How many stops the truck has made, and whether to fit in the rest. None is Cancel."""
        context = self._context
        if context.state.may_have_made_stops(route.vehicle):
            dialog = BreakdownDialog(self._page, route)
            fit_in = dialog.fit_in
            return (dialog.stops_made, fit_in.isEnabled() and fit_in.isChecked()) if run_dialog(dialog) else None
        question = tr(
            "Mark {vehicle} unavailable on {date}? Its stops can be fitted into other trucks, "
            "and every route that takes none of them stays as it is."
        ).format(vehicle=route.label, date=date_text(context.date))
        answer = choose(self._page, question, tr("Fit its stops in"), tr("Only mark it unavailable"))
        return None if answer is None else (0, answer == 0)

    def _mark(self, outcome: Outcome | None) -> None:
        context, cargoes, uids = self._context, self._view_model.cargoes, self._selected_orders()
        marks = [mark for mark in context.undelivered.values() if mark.order_uid not in uids]
        marks += [Undelivered(context.date, uid, outcome) for uid in uids if outcome]
        name = {
            Outcome.FAILED: tr("Mark {customer} as failed"),
            Outcome.CANCELLED: tr("Mark {customer} as cancelled"),
            None: tr("Mark {customer} as delivered"),
        }[outcome].format(customer=cargo_name(self._view_model.day, cargoes))
        if outcome is None and not all(cargo.vehicle for cargo in cargoes):
            name = tr("Remove the mark")
        if context.change(name, lambda change: set_undelivered(context.project, change, context.date, marks)):
            context.notice.emit(name)

    def _close(self) -> None:
        context = self._context
        assert context.revision is not None
        if context.status == Status.CHANGED:
            question = tr("The plan has changed since revision {number} was issued. Which did the trucks drive?")
            paragraphs = [question.format(number=context.revision.number)]
            paragraphs += new_cost_warnings(context.schedule, context.revision) if context.schedule else []
            issued = PlanVersion.of(context.revision).name
            answer = choose(self._page, "\n\n".join(paragraphs), tr("The plan as it is now: issue it"), issued)
            if answer is None or (answer == 0 and not context.issue()):
                return
        if run_dialog(CloseDialog(self._page, context)):
            context.notice.emit(tr("{date} is closed.").format(date=date_text(context.date)))

    def _take_new_prices(self) -> None:
        offer_new_prices(self._page, self._context, new_prices(self._context.project, [self._context.date]))

    def _reopen(self) -> None:
        context = self._context
        question = tr(
            "Reopen {date}? Its failed and unserved orders come back to it, unless they have been issued on their "
            "new date. The accounts change only if you issue it again."
        )
        if confirm(self._page, question.format(date=date_text(context.date)), tr("Reopen")):
            with errors_shown(self._page):
                if away := reopen_date(context.project, context.date):
                    one, many = tr("{n} order stays on {dates}."), tr("{n} orders stay on {dates}.")
                    dates = dates_text(order.date for order in away if order.date)
                    context.notice.emit(plural(len(away), one, many).replace("{dates}", dates))


def _departure_text(trips_left: int, broken_down: bool) -> str:
    """The command that takes back what is known of a truck, or else says that it has left."""
    if broken_down:
        return tr("The truck is running again")
    if trips_left > 1:
        return tr("It has not left on trip {trip} yet").format(trip=trips_left)
    return tr("The truck has not left yet") if trips_left else tr("The truck has left")
