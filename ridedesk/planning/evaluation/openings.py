"""Where more goods could go on one truck's day, and what they would do to it."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ridedesk.geography.distances import Distances
from ridedesk.model.charges import Drop, TripUsage, Usage
from ridedesk.model.day import Day
from ridedesk.model.load import Load, capacity_of, spare, total
from ridedesk.model.plan import Route, Vehicle
from ridedesk.model.records import Depot, Order, stop_key
from ridedesk.model.schedule import Delivery, RouteSchedule
from ridedesk.planning.evaluation.calls import NO_LEG, StopBuilder, UntimedStop, counted, leg_between
from ridedesk.planning.evaluation.driver import TOLERANCE_S, window_index
from ridedesk.planning.evaluation.pricing import Pricer
from ridedesk.planning.evaluation.route import evaluate_route
from ridedesk.planning.evaluation.violations import TOLERANCE_KM, TOLERANCE_LOAD


class Opening(NamedTuple):
    """A place in a trip, before one of its parts. The trip after the last is a new one."""

    least_cost: float  # No more than filling it really adds, so that a search in this order can stop early.
    km: float
    trip: int
    index_in_trip: int


class _Gap(NamedTuple):
    """A leg that a new stop could break. The times leave out rests, so a stop that misses them cannot fit."""

    index_in_trip: int
    start: Depot | Order
    end: Depot | Order | None  # None after the last stop of a truck that does not return.
    km: float
    seconds: float
    earliest_leave_s: float
    latest_arrival_s: float


class TruckDay:
    """One truck with its route, or with none if it is idle."""

    def __init__(self, day: Day, distances: Distances, vehicle: Vehicle, route: RouteSchedule | None = None) -> None:
        self._day, self._distances = day, distances
        self.vehicle, self.route, self.kind = vehicle, route, day.type_by_uid[vehicle.type_uid]
        self._trips = route.trips if route else ()
        self._maker, self._pricer = StopBuilder(day, self.kind, distances, vehicle), Pricer(day, self.kind, distances)
        truck = day.clock.of(vehicle)
        self._first_open = math.inf if truck.done else min(len(truck.left_s), len(self._trips))

    @cached_property
    def spare(self) -> list[Load]:
        """The room for deliveries on each trip that has not left, and on a new one if it may make another."""
        capacity = capacity_of(self.kind)
        loads = [trip.load for trip in self._trips] + [Load()] * (len(self._trips) < max(self.kind.max_trips, 1))
        return [spare(capacity, load) if trip >= self._first_open else Load() for trip, load in enumerate(loads)]

    def openings(self, deliveries: Sequence[Delivery], hopeful: bool = True) -> list[Opening]:
        """The places for one stop's deliveries. With `hopeful`, not those that are sure to break a new rule."""
        load = total(delivery.load for delivery in deliveries)
        roomy = [
            trip
            for trip, room in enumerate(self.spare)
            if trip >= self._first_open and (not hopeful or _holds(room, load))
        ]
        if not roomy:
            return []
        call = self._maker.calls(deliveries)[0]
        timed = hopeful and not (self.route and self.route.violations)
        drops = self._pricer.drops(call.deliveries)
        return [opening for trip in roomy for opening in self._openings(trip, call, drops, timed)]

    def with_added(self, deliveries: Sequence[Delivery], trip: int, index: int) -> RouteSchedule:
        """The route worked out with the deliveries in that place."""
        trips = [[each for stop in old.stops for each in stop.deliveries] for old in self._trips] + [[]]
        trips[trip][index:index] = deliveries
        parts = tuple(tuple(each.part for each in new) for new in trips if new)
        return evaluate_route(self._day, Route(self.vehicle, parts), self._distances)

    def _openings(self, trip: int, call: UntimedStop, drops: tuple[Drop, ...], timed: bool) -> Iterator[Opening]:
        order, key = call.order, stop_key(call.order)
        shares_a_stop = key in self._stop_keys
        for gap in self._gaps[trip]:
            beside = shares_a_stop and any(
                isinstance(end, Order) and stop_key(end) == key for end in (gap.start, gap.end)
            )
            strict = timed and not beside
            if strict and not self._has_time(call, gap, 0.0, 0.0):
                continue
            there = counted(leg_between(self._distances, gap.start, order))
            if strict and not self._has_time(call, gap, there.seconds, 0.0):
                continue
            onward = counted(leg_between(self._distances, order, gap.end)) if gap.end else NO_LEG
            km = there.km + onward.km - gap.km
            if strict and not (self._has_time(call, gap, there.seconds, onward.seconds) and self._has_range(km)):
                continue
            yield Opening(self._least_cost(trip, drops, km, not beside), km, trip, gap.index_in_trip)

    def _has_time(self, call: UntimedStop, gap: _Gap, there_s: float, onward_s: float) -> bool:
        if there_s + call.service_s + onward_s - gap.seconds > self._spare_s + TOLERANCE_S:
            return False
        arrive_s = gap.earliest_leave_s + there_s
        from_s, until_s = call.windows[window_index(call.windows, arrive_s)]
        next_s = max(arrive_s, from_s) + call.service_s + onward_s
        return arrive_s <= until_s + TOLERANCE_S and next_s <= gap.latest_arrival_s + TOLERANCE_S

    def _has_range(self, km: float) -> bool:
        kind, usage = self.kind, self._usage
        if kind.max_stops is not None and sum(trip.stops for trip in usage.trips) >= kind.max_stops:
            return False
        return kind.max_km is None or usage.km + km <= kind.max_km + TOLERANCE_KM

    def _least_cost(self, trip: int, drops: tuple[Drop, ...], km: float, is_new_stop: bool) -> float:
        trips = [*self._usage.trips]
        old = trips[trip] if trip < len(trips) else TripUsage(0)
        trips[trip : trip + 1] = [TripUsage(old.stops + is_new_stop, old.km + km, old.drops + drops)]
        after = self._pricer.tariff.cost(Usage(self._usage.hours, tuple(trips)))
        return after - (self.route.cost if self.route else 0.0)

    @cached_property
    def _usage(self) -> Usage:
        return self._pricer.usage(self._trips)

    @cached_property
    def _stop_keys(self) -> set[object]:
        return {stop_key(order) for trip in self._trips for order in trip.orders}

    @cached_property
    def _calls(self) -> list[list[UntimedStop]]:
        return [self._maker.calls([each for stop in trip.stops for each in stop.deliveries]) for trip in self._trips]

    @cached_property
    def _spare_s(self) -> float:
        """How much more driving and unloading the truck's day could hold at most."""
        shift, hours = self._maker.shift, math.inf if self.kind.max_hours is None else self.kind.max_hours
        driving_s = sum(gap.seconds for gaps in self._gaps[: len(self._trips)] for gap in gaps)
        standing_s = sum(trip.leave_s - trip.loading_s for trip in self._trips)
        standing_s += sum(call.service_s for calls in self._calls for call in calls)
        return min(3600 * hours, shift.ends_s - shift.opens_s) - driving_s - standing_s

    @cached_property
    def _gaps(self) -> list[list[_Gap]]:
        """The legs of each trip, and last the one of a new trip."""
        depot, shift, loading_s = self._maker.depot, self._maker.shift, 60 * self._maker.depot.loading_min
        trips, now_s = [], shift.opens_s
        for calls, trip in zip(self._calls, self._trips, strict=True):
            gaps, index, now_s = [], 0, now_s + loading_s
            start: Depot | Order = depot
            for call in calls:
                gaps.append(_Gap(index, start, call.order, *counted(call.leg), now_s, math.inf))
                now_s += gaps[-1].seconds
                now_s = max(now_s, call.windows[window_index(call.windows, now_s)].from_s) + call.service_s
                start, index = call.order, index + len(call.deliveries)
            home = counted(leg_between(self._distances, start, depot)) if trip.returns else NO_LEG
            trips.append([*gaps, _Gap(index, start, depot if trip.returns else None, *home, now_s, math.inf)])
            now_s += home.seconds
        latest_s = shift.ends_s
        for calls, gaps in zip(reversed(self._calls), reversed(trips), strict=True):
            for number in reversed(range(len(gaps))):
                gaps[number] = gaps[number]._replace(latest_arrival_s=latest_s)
                latest_s -= gaps[number].seconds
                if number:
                    latest_s = min(latest_s - calls[number - 1].service_s, calls[number - 1].windows[-1].until_s)
            latest_s = min(latest_s, shift.closes_s) - loading_s
        end = depot if self.kind.returns else None
        return [*trips, [_Gap(0, depot, end, 0.0, 0.0, now_s + loading_s, shift.ends_s)]]


def _holds(free: Load, load: Load) -> bool:
    return all(amount <= room + TOLERANCE_LOAD for amount, room in zip(load, free, strict=True))
