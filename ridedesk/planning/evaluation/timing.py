"""A route's clock: when it loads, drives, rests, waits and unloads."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.geography.distances import Distances, Leg
from ridedesk.model.day import Day
from ridedesk.model.plan import TruckClock, Vehicle
from ridedesk.model.records import VehicleType
from ridedesk.model.schedule import Activity, ActivityKind, Delivery, Stop, StopWindow, Trip
from ridedesk.model.time_window import ANY_TIME, TimeWindow, with_margin
from ridedesk.planning.evaluation.calls import NO_LEG, StopBuilder, UntimedStop, counted, leg_between
from ridedesk.planning.evaluation.closures import Closed, runs_into
from ridedesk.planning.evaluation.driver import TOLERANCE_S, DriverClock, RestRule, window_index

MORNING_S = 6 * 3600  # When a truck leaves a depot that has no hours, if nothing needs it sooner.
_NEAR_A_BAN_S = 3600  # A driver is told of a ban that ends or begins this close to a stop.


class _Round(NamedTuple):
    """A trip before it has times. `home` is the way back, if it returns.

    It loads no sooner than `ready_s`, and exactly then if it `has_left`. Otherwise it waits for `goods_s` too.
    """

    calls: list[UntimedStop]
    home: Leg | None
    ready_s: float
    has_left: bool = False
    rests_first: bool = False
    goods_s: float = -math.inf


class _Run(NamedTuple):
    """A route followed from one starting time."""

    trips: list[Trip]
    driver: DriverClock

    @property
    def duration_s(self) -> float:
        return self.trips[-1].end_s - self.trips[0].loading_s


class RouteTimer:
    """Times the trips of one truck, or with none those of its fleet row's first to be ready.

    Every order must have a place.
    """

    def __init__(self, day: Day, kind: VehicleType, distances: Distances, vehicle: Vehicle | None = None) -> None:
        self._kind, self._distances, self._margin_s = kind, distances, 60 * day.settings.margin_min
        self._maker = StopBuilder(day, kind, distances, vehicle)
        self._truck = day.clock.of(vehicle) if vehicle else TruckClock(Vehicle(kind.uid, 0))
        self._depot, self._shift = self._maker.depot, self._maker.shift
        has_hours = self._depot.opens_s is not None or kind.starts_s is not None
        self._wished_start_s = self._shift.opens_s if has_hours else MORNING_S - 60 * self._depot.loading_min

    def time(self, trips: Sequence[Sequence[Delivery]]) -> tuple[tuple[Trip, ...], tuple[Activity, ...]]:
        """Time the trips, starting when the day is shortest. The margin is given up only to keep a rule."""
        rounds = self._rounds(trips)
        run = self._best_run(rounds)
        if self._margin_s and not self._keeps_hours(run):
            bare = [each._replace(calls=[replace(call, planned=call.usable) for call in each.calls]) for each in rounds]
            run = self._best_run(self._with_margin_left(bare))
            if not self._keeps_hours(run) and self._keeps_hours(without := self._best_run(bare)):
                run = without
        return tuple(run.trips), tuple(run.driver.activities)

    def _rounds(self, trips: Sequence[Sequence[Delivery]]) -> list[_Round]:
        rounds, left_s = [], self._truck.left_s
        for number, deliveries in enumerate(trips, 1):
            has_left = number <= len(left_s)
            returns = self._kind.returns or number < len(trips) or (has_left and not self._truck.done)
            home = leg_between(self._distances, deliveries[-1].order, self._depot) if returns else None
            ready_s = left_s[number - 1] if has_left else self._maker.ready_s
            goods_s = -math.inf if has_left else self._maker.goods_ready_s(deliveries)
            ready_s = ready_s if number > 1 else max(ready_s, goods_s)
            rounds.append(_Round(self._maker.calls(deliveries), home, ready_s, has_left, goods_s=goods_s))
        return rounds

    def _keeps_hours(self, run: _Run) -> bool:
        limit = self._kind.max_hours
        return not run.driver.is_late and (limit is None or run.duration_s <= 3600 * limit + TOLERANCE_S)

    def _with_margin_left(self, rounds: list[_Round]) -> list[_Round]:
        """The rounds with as much of the margin as each stop can keep, when the truck starts as early as it may."""
        earliest = self._run(self._driver(rounds), rounds).trips
        return [
            each._replace(
                calls=[
                    replace(call, planned=with_margin(call.windows, self._margin_s, stop.start_s, call.usable))
                    for call, stop in zip(each.calls, trip.stops, strict=True)
                ]
            )
            for each, trip in zip(rounds, earliest, strict=True)
        ]

    def _driver(self, rounds: list[_Round]) -> DriverClock:
        """A driver at the earliest start. On a route too short for a rest, no wait has to serve as one."""
        rule = self._maker.rest_rule
        if rule.after_s < math.inf:
            legs = (leg for each in rounds for leg in (*(call.leg for call in each.calls), each.home or NO_LEG))
            rule = rule if rule.rests_in(sum(counted(leg).seconds for leg in legs)) else RestRule()
        return DriverClock(rule, rounds[0].ready_s)

    def _best_run(self, rounds: list[_Round]) -> _Run:
        if rounds[0].has_left:
            return self._run_under_way(rounds)
        first = self._run(self._driver(rounds), rounds)
        if not first.driver.waited_s and self._wished_start_s <= rounds[0].ready_s:
            return first
        return self._run(DriverClock(first.driver.rule, self._best_start_s(first, rounds)), rounds, wait_at_depot=True)

    def _run_under_way(self, rounds: list[_Round]) -> _Run:
        """The day of a truck that has left. Its driver rests at the depot afterwards if only that keeps the hours."""
        run, left = self._run(self._driver(rounds), rounds, wait_at_depot=True), len(self._truck.left_s)
        if left < len(rounds) and run.driver.rule.after_s < math.inf and not self._keeps_hours(run):
            rounds = [*rounds[:left], rounds[left]._replace(rests_first=True), *rounds[left + 1 :]]
            if self._keeps_hours(rested := self._run(self._driver(rounds), rounds, wait_at_depot=True)):
                return rested
        return run

    def _best_start_s(self, run: _Run, rounds: list[_Round]) -> float:
        """The start of the shortest day. Of equals it is the earliest, but not before the wished start.

        A run stands for every start within its slack, so the next one to try is just past that.
        """
        best_start_s, least_s = -math.inf, math.inf
        while True:
            from_s, driver = run.trips[0].loading_s, run.driver
            saved_s = min(driver.waited_s, driver.slack_s)
            duration_s = run.duration_s - saved_s
            is_too_early = best_start_s < self._wished_start_s
            if duration_s < least_s - TOLERANCE_S or (is_too_early and duration_s < least_s + TOLERANCE_S):
                best_start_s = min(max(from_s + saved_s, self._wished_start_s), from_s + driver.slack_s)
                least_s = duration_s
            is_settled = driver.waited_s <= driver.slack_s and from_s + driver.slack_s >= self._wished_start_s
            if is_settled or driver.is_late or driver.last_slack_s <= driver.slack_s:
                return best_start_s
            run = self._run(DriverClock(driver.rule, from_s + driver.slack_s + 2 * TOLERANCE_S), rounds)
            if run.driver.is_late:
                return best_start_s

    def _run(self, driver: DriverClock, rounds: Sequence[_Round], wait_at_depot: bool = False) -> _Run:
        trips = []
        for index, each in enumerate(rounds):
            if each.rests_first:
                driver.spend(ActivityKind.RESTING, driver.rule.rest_s)
                driver.driven_s = 0.0
            if index and each.ready_s > driver.now_s:
                driver.spend(ActivityKind.WAITING, each.ready_s - driver.now_s)
            if each.goods_s > driver.now_s:
                driver.wait_for((TimeWindow(each.goods_s),))
            if wait_at_depot and index and not each.has_left:
                driver.spend(ActivityKind.WAITING, self._depot_wait_s(driver, rounds[index:]))
            trips.append(self._trip(driver, each))
        driver.keep_deadline(self._shift.ends_s)
        return _Run(trips, driver)

    def _depot_wait_s(self, driver: DriverClock, rounds: Sequence[_Round]) -> float:
        """How much of the next trip's waiting can be done at the depot instead, with no other change to the day."""
        if all(call.planned[-1].from_s <= driver.now_s for call in rounds[0].calls):
            return 0.0
        trial = DriverClock(driver.rule, driver.now_s, driver.driven_s)
        self._trip(trial, rounds[0])
        return min(trial.waited_s, trial.slack_s)

    def _trip(self, driver: DriverClock, untimed: _Round) -> Trip:
        calls, home = untimed.calls, untimed.home
        loading_s = driver.now_s
        driver.spend(ActivityKind.LOADING, 60 * self._depot.loading_min)
        driver.keep_deadline(self._shift.closes_s)
        leave_s = driver.now_s
        stops = tuple([_stop(driver, call) for call in calls])
        legs = (*(call.leg for call in calls), home or NO_LEG)
        roadless = tuple(number for number, leg in enumerate(legs) if leg.km == math.inf)
        back = counted(legs[-1])
        driver.drive(back.seconds)
        return Trip(stops, loading_s, leave_s, driver.now_s, home is not None, back.km, roadless)


def _stop(driver: DriverClock, call: UntimedStop) -> Stop:
    leg, place = counted(call.leg), call.order.place
    assert place is not None
    driver.drive(leg.seconds)
    arrive_s = driver.now_s
    if call.planned is not ANY_TIME:
        driver.wait_for(call.planned)
    start_s = driver.now_s
    driver.spend(ActivityKind.UNLOADING, call.service_s)
    edges = [(None if start == -math.inf else start, None if end == math.inf else end) for start, end in call.windows]
    used = edges.pop(window_index(call.windows, start_s))
    others = tuple([StopWindow(*each) for each in edges])
    bans = _to_mind(call.closed, arrive_s, start_s, driver.now_s) if call.closed else ()
    # A truck that is early waits outside the zone.
    arrive_s = max([arrive_s, *(min(ban.until_s, start_s) for ban in bans if ban.zone and ban.from_s < start_s)])
    return Stop(tuple(call.deliveries), place, leg.km, arrive_s, start_s, driver.now_s, *used, others, bans)


def _to_mind(closed: Closed, arrive_s: float, start_s: float, end_s: float) -> Closed:
    """The bans that are near a stop's times, and a day off that it runs into."""
    return tuple(
        time
        for time in closed
        if (time.zone and time.from_s < end_s + _NEAR_A_BAN_S and time.until_s > min(arrive_s, start_s - _NEAR_A_BAN_S))
        or runs_into(time, start_s, end_s)
    )
