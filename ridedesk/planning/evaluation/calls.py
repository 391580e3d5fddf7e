"""A trip's stops before they have times: which deliveries share one, its leg, its windows and its unloading."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ridedesk.geography.distances import Distances, Leg, with_least_leg
from ridedesk.model.day import Day
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Depot, Order, VehicleType, stop_key
from ridedesk.model.schedule import Delivery
from ridedesk.model.time_window import ANY_TIME, TimeWindow, Windows, common_windows, windows_on, with_margin
from ridedesk.planning.evaluation.closures import Closed, Closures, open_times
from ridedesk.planning.evaluation.driver import RestRule

NO_LEG = Leg(0.0, 0.0)


@dataclass(slots=True)
class UntimedStop:
    """A stop before it has times.

    `windows` are the customer's own. `usable` is what the `closed` times leave of them, or all where they leave
    nothing, and `planned` is that less the margin.
    """

    deliveries: list[Delivery]
    leg: Leg
    windows: Windows
    usable: Windows
    planned: Windows
    service_s: float
    closed: Closed

    @property
    def order(self) -> Order:
        return self.deliveries[0].order


def leg_between(distances: Distances, start: Depot | Order, end: Depot | Order) -> Leg:
    """The leg between two stops, or a stop and a depot, no shorter than a rough place allows. Both need a place."""
    here, there = start.place, end.place
    assert here is not None
    assert there is not None
    if here == there and isinstance(start, Order) and isinstance(end, Order) and stop_key(start) == stop_key(end):
        return NO_LEG
    return with_least_leg(distances.leg(here, there), start.located, end.located, distances.local_scale)


def counted(leg: Leg) -> Leg:
    """The leg as it counts in figures: nothing where there is no road, so that the rest can still be shown."""
    return NO_LEG if leg.km == math.inf else leg


class StopBuilder:
    """Makes the calls of one truck's trips, or with none those of its fleet row's first to be ready.

    Every order must have a place.
    """

    def __init__(self, day: Day, kind: VehicleType, distances: Distances, vehicle: Vehicle | None = None) -> None:
        self._day, self._kind, self._distances = day, kind, distances
        self.depot, self.shift, self.rest_rule = day.depot_of(kind), day.shift(kind), RestRule.of(kind)
        self.closures = Closures(day, kind)
        self.ready_s = (
            day.ready_s(vehicle) if vehicle else min(map(day.ready_s, day.vehicles(kind)), default=self.shift.opens_s)
        )
        self._hours = TimeWindow(self.shift.opens_s, self.shift.ends_s)

    def goods_ready_s(self, deliveries: Sequence[Delivery]) -> float:
        return self._day.goods_ready_s(self._kind, deliveries)

    def planned_windows(self, order: Order, service_s: float, earliest_s: float | None = None) -> Windows:
        """When a truck aims to begin unloading: clear of closed times, and with the margin. There may be no such time.

        The margin gives way until `earliest_s`, which is otherwise when a truck going straight there would arrive.
        """
        windows, closed = windows_on(order, self.shift, self._day.settings), self.closures.at(order)
        usable = open_times(windows, closed, service_s, self._hours) if closed else windows
        return self._less_margin(order, windows, usable, earliest_s)

    def calls(self, deliveries: Sequence[Delivery]) -> list[UntimedStop]:
        """Neighbouring deliveries for one customer and place share a call, where their windows overlap."""
        calls: list[UntimedStop] = []
        for delivery in deliveries:
            order, last = delivery.order, calls[-1] if calls else None
            windows, closed = windows_on(order, self.shift, self._day.settings), self.closures.at(order)
            service_s = self._day.unloading_s([delivery])
            usable = (open_times(windows, closed, service_s, self._hours) or windows) if closed else windows
            planned = self._less_margin(order, windows, usable)
            call = UntimedStop([delivery], NO_LEG, windows, usable, planned, service_s, closed)
            if last and stop_key(last.order) == stop_key(order) and (both := self._joined(last, call)):
                calls[-1] = both
            else:
                call.leg = leg_between(self._distances, last.order if last else self.depot, order)
                calls.append(call)
        return calls

    def _joined(self, first: UntimedStop, second: UntimedStop) -> UntimedStop | None:
        deliveries = first.deliveries + second.deliveries
        service_s = self._day.unloading_s(deliveries)
        usable, planned = common_windows(first.usable, second.usable), common_windows(first.planned, second.planned)
        closed = tuple(sorted(dict.fromkeys(first.closed + second.closed), key=lambda each: each.from_s))
        if closed:
            usable, planned = (open_times(each, closed, service_s, self._hours) for each in (usable, planned))
        windows = common_windows(first.windows, second.windows)
        return UntimedStop(deliveries, first.leg, windows, usable, planned, service_s, closed) if planned else None

    def _less_margin(self, order: Order, windows: Windows, usable: Windows, earliest_s: float | None = None) -> Windows:
        margin_s = 60 * self._day.settings.margin_min
        if not margin_s or windows is ANY_TIME:
            return usable
        if earliest_s is None:
            driving_s = counted(leg_between(self._distances, self.depot, order)).seconds
            loading_s = max(self.ready_s, self.goods_ready_s([Delivery(order)]))
            earliest_s = loading_s + 60 * self.depot.loading_min + self.rest_rule.elapsed_s(driving_s)
        return with_margin(windows, margin_s, earliest_s, usable)
