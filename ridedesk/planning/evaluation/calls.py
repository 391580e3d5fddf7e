"""A trip's stops before they have times: which deliveries share one, its leg, its windows and its unloading."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ridedesk.geography.distances import Distances, Leg, with_least_leg
from ridedesk.model.day import Day
from ridedesk.model.records import Depot, Order, VehicleType, stop_key
from ridedesk.model.schedule import Delivery
from ridedesk.model.time_window import ANY_TIME, Windows, common_windows, windows_on, with_margin
from ridedesk.planning.evaluation.driver import RestRule

NO_LEG = Leg(0.0, 0.0)


@dataclass(slots=True)
class UntimedStop:
    """A stop before it has times. `windows` are the customer's own, and `planned` those that the truck aims for."""

    deliveries: list[Delivery]
    leg: Leg
    windows: Windows
    planned: Windows
    service_s: float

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
    return with_least_leg(distances.leg(here, there), start.located, end.located)


def counted(leg: Leg) -> Leg:
    """The leg as it counts in figures: nothing where there is no road, so that the rest can still be shown."""
    return NO_LEG if leg.km == math.inf else leg


class StopBuilder:
    """Makes the calls of one fleet row's trips. Every order must have a place."""

    def __init__(self, day: Day, kind: VehicleType, distances: Distances) -> None:
        self._day, self._distances = day, distances
        self.depot, self.shift, self.rest_rule = day.depot_of(kind), day.shift(kind), RestRule.of(kind)

    def planned_windows(self, order: Order) -> Windows:
        """The order's windows less the margin, but not so short that a truck going straight there would be late."""
        return self._less_margin(order, windows_on(order, self.shift))

    def calls(self, deliveries: Sequence[Delivery]) -> list[UntimedStop]:
        """Neighbouring deliveries for one customer and place share a call, where their windows overlap."""
        calls: list[UntimedStop] = []
        for delivery in deliveries:
            order, last = delivery.order, calls[-1] if calls else None
            windows = windows_on(order, self.shift)
            planned = self._less_margin(order, windows)
            if last and stop_key(last.order) == stop_key(order) and (shared := common_windows(last.planned, planned)):
                last.deliveries.append(delivery)
                last.windows, last.planned = common_windows(last.windows, windows), shared
                share = sum(each.share for each in last.deliveries if each.order is order)
                last.service_s = max(last.service_s, self._day.service_s(order) * share)
            else:
                leg = leg_between(self._distances, last.order if last else self.depot, order)
                calls.append(
                    UntimedStop([delivery], leg, windows, planned, self._day.service_s(order) * delivery.share)
                )
        return calls

    def _less_margin(self, order: Order, windows: Windows) -> Windows:
        margin_s = 60 * self._day.settings.margin_min
        if not margin_s or windows is ANY_TIME:
            return windows
        driving_s = counted(leg_between(self._distances, self.depot, order)).seconds
        earliest_s = self.shift.opens_s + 60 * self.depot.loading_min + self.rest_rule.elapsed_s(driving_s)
        return with_margin(windows, margin_s, earliest_s)
