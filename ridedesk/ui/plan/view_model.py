"""What the views of one plan share: the schedule on show, its colours, and what is selected in it."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QColor

from ridedesk.model.day import Day
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.plan import Plan, Route, Vehicle
from ridedesk.model.schedule import RouteSchedule, Schedule, Stop, Unserved
from ridedesk.planning.editing.edits import OrdersToMove, Slot
from ridedesk.ui.appearance.theme import route_colour, route_colours


class StopOnRoute(NamedTuple):
    """A stop with its route and its position there. Stops are numbered from 1 across all the route's trips."""

    route: RouteSchedule
    stop: Stop
    number: int
    slot: Slot

    @property
    def cargo(self) -> OrdersToMove:
        uids = tuple(delivery.order.uid for delivery in self.stop.deliveries)
        return OrdersToMove(uids, self.route.vehicle, self.slot.trip)

    @property
    def slot_after(self) -> Slot:
        """The slot just after this stop's last delivery."""
        return Slot(self.slot.vehicle, self.slot.trip, self.slot.index + len(self.stop.deliveries))

    @property
    def violations(self) -> list[str]:
        uids = [delivery.order.uid for delivery in self.stop.deliveries] if self.route.violations else ()
        return [violation.message for violation in self.route.violations if violation.order_uid in uids]


def visits_of(route: RouteSchedule) -> Iterator[StopOnRoute]:
    """The route's stops, in driving order."""
    number = 0
    for trip_index, trip in enumerate(route.trips):
        index = 0
        for stop in trip.stops:
            number += 1
            yield StopOnRoute(route, stop, number, Slot(route.vehicle, trip_index, index))
            index += len(stop.deliveries)


class PlanViewModel(QObject):
    """Holds the plan that the views show, and the selection that they share.

    The selection is an `OrdersToMove`: a stop, an unserved order or, with no orders, a whole route. Where several
    stops or orders are selected, `cargoes` has them all, and `selection` is the one chosen last.
    """

    shown = Signal()
    selected = Signal(object)  # The view in which the user selected, or None.

    def __init__(self, day: Day, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.day = day
        self.plan: Plan | None = None
        self.schedule: Schedule | None = None
        self.routes: dict[Vehicle, RouteSchedule] = {}
        self.unserved: Sequence[Unserved] = ()
        self.pinned: set[int] = set()
        self.selection: OrdersToMove | None = None
        self.cargoes: list[OrdersToMove] = []
        self.editable = False
        self.departed: dict[Vehicle, str] = {}  # With where each is.
        self.undelivered: Mapping[int, Undelivered] = {}
        self.closed_dates: set[datetime.date] = set()
        self._colours: dict[Vehicle, int] = {}

    def show(self, day: Day, plan: Plan | None, schedule: Schedule | None, *, editable: bool = False) -> None:
        """Show this plan in every view. On the same date, the selection is kept."""
        same_date, same_schedule = day.date == self.day.date, schedule is self.schedule
        self.day, self.plan, self.schedule, self.editable = day, plan, schedule, editable
        routes = sorted(schedule.routes if schedule else (), key=lambda route: (route.depot.uid, route.vehicle))
        self.routes = {route.vehicle: route for route in routes}
        self.unserved = schedule.unserved if schedule else ()
        self.pinned = {pin.order_uid for pin in plan.pins} if plan else set()
        self._assign_colours(reset=not (same_schedule or (same_date and plan and plan.edited)))
        self.selection = self._find_selection(self.selection) if self.selection and same_date else None
        followed = map(self._find_selection, self.cargoes if same_date else ())
        self.cargoes = list(dict.fromkeys(filter(None, followed)))
        self.shown.emit()

    def show_unservable(self, unservable: Sequence[Unserved]) -> None:
        """Show the orders that no plan can serve. It is for a day that has no plan yet."""
        self.unserved = unservable
        self.shown.emit()

    def select(self, selection: OrdersToMove | None, source: object = None) -> None:
        self._select(selection, [selection] if selection and selection.order_uids else [], source)

    def toggle(self, cargo: OrdersToMove, source: object = None) -> None:
        """Add a stop or an unserved order to the selection, or take it out."""
        if cargo in self.cargoes:
            rest = [each for each in self.cargoes if each != cargo]
            self._select(rest[-1] if rest else None, rest, source)
        else:
            self._select(cargo, self._in_order([*self.cargoes, cargo]), source)

    def extend_to(self, cargo: OrdersToMove, source: object = None) -> None:
        """Add everything from the selection to this cargo, within one route or among the unserved."""
        row = self._cargoes_of(cargo.vehicle)
        first, last = sorted((row.index(self.selection if self.selection in row else cargo), row.index(cargo)))
        self._select(cargo, self._in_order([*self.cargoes, *row[first : last + 1]]), source)

    def colour(self, vehicle: Vehicle) -> QColor:
        return route_colour(self._colours[vehicle])

    def vehicles_by_colour(self) -> dict[str, list[Vehicle]]:
        names = route_colours()
        found = defaultdict(list)
        for vehicle in self.routes:
            found[names[self._colours[vehicle] % len(names)]].append(vehicle)
        return found

    @property
    def route(self) -> RouteSchedule | None:
        """The route that is selected, or that holds the selected stop."""
        return self.routes.get(self.selection.vehicle) if self.selection and self.selection.vehicle else None

    @property
    def visit(self) -> StopOnRoute | None:
        return next((v for v in visits_of(self.route) if v.cargo == self.selection), None) if self.route else None

    def _select(self, selection: OrdersToMove | None, cargoes: list[OrdersToMove], source: object) -> None:
        if (selection, cargoes) != (self.selection, self.cargoes):
            self.selection, self.cargoes = selection, cargoes
            self.selected.emit(source)

    def _cargoes_of(self, vehicle: Vehicle | None) -> list[OrdersToMove]:
        """A route's stops in driving order or, with no vehicle, the unserved orders."""
        if vehicle is None:
            return [OrdersToMove((left.order.uid,)) for left in self.unserved]
        return [visit.cargo for visit in visits_of(self.routes[vehicle])]

    def _in_order(self, cargoes: list[OrdersToMove]) -> list[OrdersToMove]:
        vehicles, wanted = dict.fromkeys(cargo.vehicle for cargo in cargoes), set(cargoes)
        return list(dict.fromkeys(each for vehicle in vehicles for each in self._cargoes_of(vehicle) if each in wanted))

    def _assign_colours(self, reset: bool) -> None:
        """Give each route its colour. Unless `reset`, one that has none of its own yet keeps that on show."""
        shown = {} if reset else self._colours
        learnt = {vehicle for vehicle, route in self.routes.items() if route.colour is not None}
        dealt = self.schedule.colours() if self.schedule else {}
        self._colours = dealt | {vehicle: colour for vehicle, colour in shown.items() if vehicle not in learnt}

    def _find_selection(self, old: OrdersToMove) -> OrdersToMove | None:
        """Find the old selection in the new plan. A selected order is followed to wherever it has moved."""
        if not old.order_uids:
            return old if old.vehicle in self.routes else None
        uid = old.order_uids[0]
        on_board = [route.vehicle for route in self.plan.routes if _carries(route, uid)] if self.plan else []
        carrying = [self.routes[vehicle] for vehicle in on_board if vehicle in self.routes]
        matches = [visit.cargo for route in carrying for visit in visits_of(route) if uid in visit.cargo.order_uids]
        matches += [OrdersToMove((uid,)) for unserved in self.unserved if unserved.order.uid == uid]
        return min(matches, key=lambda match: (match.vehicle != old.vehicle, match.trip != old.trip), default=None)


def _carries(route: Route, order_uid: int) -> bool:
    return order_uid in [part.order_uid for trip in route.trips for part in trip]
