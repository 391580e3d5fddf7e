"""A route's clock: when it loads, drives, rests, waits and unloads."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ridedesk.geography.distances import Distances, Leg
from ridedesk.model.day import Day
from ridedesk.model.records import Place, VehicleType, stop_key
from ridedesk.model.schedule import Activity, ActivityKind, Delivery, Stop, Trip
from ridedesk.model.time_window import TimeWindow, shift_of, window_on

TOLERANCE_S = 0.5


def _counted(leg: Leg) -> Leg:
    """The leg as it counts in figures: nothing where there is no road, so that the rest can still be shown."""
    return Leg(0.0, 0.0) if leg.km == math.inf else leg


@dataclass
class _Call:
    """A stop before it has times."""

    deliveries: list[Delivery]
    place: Place
    leg: Leg
    window: TimeWindow
    service_s: float


@dataclass
class _Driver:
    """Follows the route forwards, and notes how much later it could have started."""

    kind: VehicleType
    now_s: float
    driven_s: float = 0.0
    waited_s: float = 0.0
    slack_s: float = math.inf
    activities: list[Activity] = field(default_factory=list)

    def spend(self, doing: ActivityKind, seconds: float) -> None:
        if seconds > 1e-6:
            self.activities.append(Activity(doing, self.now_s, self.now_s + seconds))
        self.now_s += seconds

    def drive(self, seconds: float) -> None:
        limit_s = 3600 * (self.kind.rest_after_hours or math.inf)
        while self.kind.rest_min and self.driven_s + seconds > limit_s + TOLERANCE_S:
            stretch_s = limit_s - self.driven_s
            self.spend(ActivityKind.DRIVING, stretch_s)
            self.spend(ActivityKind.RESTING, 60 * self.kind.rest_min)
            seconds, self.driven_s = seconds - stretch_s, 0.0
        self.spend(ActivityKind.DRIVING, seconds)
        self.driven_s += seconds

    def keep_window(self, from_s: float, until_s: float) -> None:
        wait_s = max(0.0, from_s - self.now_s)
        self.spend(ActivityKind.WAITING, wait_s)
        self.waited_s += wait_s
        self.slack_s = min(self.slack_s, self.waited_s + max(0.0, until_s - self.now_s))


class RouteTimer:
    """Times the trips of one vehicle type. Every order must have a place."""

    def __init__(self, day: Day, kind: VehicleType, distances: Distances) -> None:
        self._day, self._kind, self._distances = day, kind, distances
        self._depot = day.depot_of(kind)
        self._shift = shift_of(self._depot)

    def time(self, trips: Sequence[Sequence[Delivery]]) -> tuple[tuple[Trip, ...], tuple[Activity, ...]]:
        """Time the trips. Each starts as late as avoids waiting at a customer, and no later."""
        calls = [self._calls(trip) for trip in trips]
        driver = _Driver(self._kind, self._shift.from_s)
        timed = []
        for index in range(len(calls)):
            delay_s = self._delay(driver, calls[index:], whole_day=index == 0)
            if index == 0:
                driver.now_s += delay_s
            else:
                driver.spend(ActivityKind.WAITING, delay_s)
            timed.append(self._run(driver, calls[index], last=index == len(calls) - 1))
        return tuple(timed), tuple(driver.activities)

    def _delay(self, driver: _Driver, trips: list[list[_Call]], whole_day: bool) -> float:
        """How long to delay the next trip. That shortens the day, or for a later trip moves waiting to the depot."""
        if all(call.window.from_s <= driver.now_s for calls in trips for call in calls):
            return 0.0
        trial = _Driver(self._kind, driver.now_s, driver.driven_s)
        waits_s = []
        for index, calls in enumerate(trips):
            self._run(trial, calls, last=index == len(trips) - 1)
            waits_s.append(trial.waited_s)
        return min(waits_s[-1] if whole_day else waits_s[0], trial.slack_s)

    def _run(self, driver: _Driver, calls: list[_Call], last: bool) -> Trip:
        loading_s = driver.now_s
        driver.spend(ActivityKind.LOADING, 60 * self._depot.loading_min)
        driver.keep_window(-math.inf, self._shift.until_s)
        leave_s = driver.now_s
        stops = []
        for call in calls:
            leg = _counted(call.leg)
            driver.drive(leg.seconds)
            arrive_s = driver.now_s
            driver.keep_window(*call.window)
            start_s = driver.now_s
            driver.spend(ActivityKind.UNLOADING, call.service_s)
            window = (edge if math.isfinite(edge) else None for edge in call.window)
            stops.append(Stop(tuple(call.deliveries), call.place, leg.km, arrive_s, start_s, driver.now_s, *window))
        returns = self._kind.returns or not last
        home = self._distances.leg(calls[-1].place, self._depot.place) if returns else Leg(0.0, 0.0)
        legs = (*(call.leg for call in calls), home)
        roadless = tuple(number for number, leg in enumerate(legs) if leg.km == math.inf)
        driver.drive(_counted(home).seconds)
        return Trip(tuple(stops), loading_s, leave_s, driver.now_s, returns, _counted(home).km, roadless)

    def _calls(self, deliveries: Sequence[Delivery]) -> list[_Call]:
        calls: list[_Call] = []
        for delivery in deliveries:
            order = delivery.order
            assert order.place is not None
            window = window_on(order, self._shift)
            service_s = self._day.service_s(order)
            last = calls[-1] if calls else None
            if (
                last
                and stop_key(last.deliveries[0].order) == stop_key(order)
                and not last.window.overlap(window).is_empty
            ):
                last.deliveries.append(delivery)
                last.window = last.window.overlap(window)
                last.service_s = max(last.service_s, service_s)
            else:
                leg = self._distances.leg(last.place if last else self._depot.place, order.place)
                calls.append(_Call([delivery], order.place, leg, window, service_s))
        return calls
