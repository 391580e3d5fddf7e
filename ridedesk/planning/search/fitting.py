"""Fitting in new work with the least upset: before the search, making room; after it, putting routes back."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from ridedesk.geography.distances import Distances, great_circle_km
from ridedesk.model.day import Day
from ridedesk.model.delivery import added_up
from ridedesk.model.load import Load, capacity_of, fill, spare, total
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Place, stop_key
from ridedesk.planning.evaluation.route import evaluate_route, keeps_margin
from ridedesk.planning.evaluation.stock import StockLedger

# The share of a route's cost that is worth paying to keep its order of stops, or to spare it a new sheet.
_WORTH_KEEPING = 0.02
_TOLERANCE = 1e-6
_NEAREST_SLOTS = 6
_NEAREST_ROUTES = 3
_MOST_ADDED = 20  # A route that gains more is as good as new.


def without_overflow(day: Day, routes: Sequence[Route], *, by_hand: bool) -> list[Route]:
    """The routes with each part of a split order cut down to what its trip holds, in case the order has grown.

    So is a whole order that has outgrown its truck, unless the plan was changed `by_hand`: that may be on purpose.
    """
    trimmed = []
    for route in routes:
        capacity = capacity_of(day.type_by_uid[route.vehicle.type_uid])
        left = len(day.clock.of(route.vehicle).left_s)
        later = (_trimmed(day, trip, capacity, by_hand) for trip in route.trips[left:])
        trips = (*route.trips[:left], *filter(None, later))
        if trips:
            trimmed.append(route if trips == route.trips else replace(route, trips=trips))
    return trimmed


def _trimmed(day: Day, trip: tuple[Part, ...], capacity: Load, by_hand: bool) -> tuple[Part, ...]:
    aboard = list(map(day.delivery, trip))
    for index, delivery in enumerate(aboard):
        if delivery.is_whole and (by_hand or fill(delivery.room, capacity) <= 1 + _TOLERANCE):
            continue
        others = aboard[:index] + aboard[index + 1 :]
        room = spare(capacity, total(each.load for each in others))
        to_collect = spare(capacity, total(each.collected for each in others))
        if max(fill(delivery.load, room), fill(delivery.collected, to_collect)) > 1 + _TOLERANCE:
            aboard[index] = delivery.scaled(0) if delivery.order.split is False else delivery.within(room, to_collect)
    return tuple(each.part for each in aboard if not each.is_empty)


class _Priced(NamedTuple):
    route: Route
    cost: float


class Restorer:
    """Undoes what a search that only had to fit in new work changed without need."""

    def __init__(self, day: Day, distances: Distances, before: Iterable[Route]) -> None:
        self._day, self._distances = day, distances
        self._before = {route.vehicle: route for route in before}

    def restored(self, plan: Plan) -> Plan:
        """The plan with each route that gains nothing as it was, and the others as like that as they can cheaply be."""
        routes = {route.vehicle: route for route in plan.routes} | self._before
        gains: dict[Vehicle, list[Part]] = {}
        for found in plan.routes:
            old = self._before.get(found.vehicle)
            added = list((Counter(found.parts()) - Counter(old.parts())).elements()) if old else []
            if old and added and (route := self._in_old_order(old, added, found)) is not old:
                routes[found.vehicle], gains[found.vehicle] = route, added
        for vehicle in sorted(gains, key=lambda vehicle: len(gains[vehicle])):
            self._spare(vehicle, routes, gains, pinned={pin.order_uid for pin in plan.pins})
        return replace(plan, routes=tuple(routes[vehicle] for vehicle in sorted(routes)))

    def _in_old_order(self, old: Route, added: list[Part], found: Route) -> Route:
        kept = self._with_parts(old, added)
        if Counter(old.parts()) - Counter(found.parts()):  # The engine found too little time for what the truck has.
            return kept.route if kept else old
        return kept.route if kept and kept.cost <= (1 + _WORTH_KEEPING) * self._cost(found) else found

    def _spare(
        self, vehicle: Vehicle, routes: dict[Vehicle, Route], gains: dict[Vehicle, list[Part]], pinned: set[int]
    ) -> None:
        """Hand what the vehicle gains to a route that changes anyway, if that costs little more."""
        added, old = gains[vehicle], self._before[vehicle]
        uids = {part.order_uid for part in added}
        customers = {stop_key(self._day.order_by_uid[part.order_uid]) for part in old.parts()}
        if uids & pinned or any(stop_key(self._day.order_by_uid[uid]) in customers for uid in uids):
            return
        allowed = self._cost(routes[vehicle]) - (1 - _WORTH_KEEPING) * self._cost(old)
        here, stock = self._place(added[0]), StockLedger.after(self._day, (routes | {vehicle: old}).values())

        def gap_km(other: Vehicle) -> float:
            return min(great_circle_km(here, self._place(part)) for part in routes[other].parts())

        for other in sorted(gains.keys() - {vehicle}, key=lambda other: (gap_km(other), other))[:_NEAREST_ROUTES]:
            if stock.lacking(stock.depot_of(other), map(self._day.delivery, added)):
                continue
            taken = self._with_parts(routes[other], added)
            if taken and taken.cost - self._cost(routes[other]) <= allowed:
                routes[vehicle], routes[other] = old, taken.route
                gains[other] += gains.pop(vehicle)
                return

    def _with_parts(self, route: Route, parts: Sequence[Part]) -> _Priced | None:
        """The route with each part put in its cheapest place, or None if one has no place that keeps the rules."""
        best = None
        for part in parts if len(parts) <= _MOST_ADDED else ():
            tries = [_Priced(each, self._cost(each)) for each in self._placings(route, part)]
            route, cost = best = min(tries, key=lambda each: each.cost)
            if cost == math.inf:
                return None
        return best

    def _placings(self, route: Route, part: Part) -> Iterator[Route]:
        """The route with the part on the shortest few detours, and on a trip of its own."""
        here, trips, left = self._place(part), route.trips, len(self._day.clock.of(route.vehicle).left_s)
        depot = self._day.depot_of(self._day.type_by_uid[route.vehicle.type_uid]).place
        slots = [
            (great_circle_km(start, here) + great_circle_km(here, end) - great_circle_km(start, end), number, index)
            for number, trip in enumerate(trips[left:], left)
            for index, (start, end) in enumerate(pairwise([depot, *map(self._place, trip), depot]))
        ]
        for _, number, index in sorted(slots)[:_NEAREST_SLOTS]:
            trip = with_neighbours_added(self._day, [*trips[number][:index], part, *trips[number][index:]])
            yield replace(route, trips=(*trips[:number], trip, *trips[number + 1 :]))
        for number in (len(trips), left):
            yield replace(route, trips=(*trips[:number], (part,), *trips[number:]))

    def _cost(self, route: Route) -> float:
        """What the route costs, or infinity if it breaks a rule or uses up a stop's margin."""
        timed = evaluate_route(self._day, route, self._distances)
        return timed.cost if not timed.violations and keeps_margin(self._day, timed, self._distances) else math.inf

    def _place(self, part: Part) -> Place:
        place = self._day.order_by_uid[part.order_uid].place
        assert place is not None
        return place


def with_neighbours_added(day: Day, trip: Iterable[Part]) -> tuple[Part, ...]:
    """The trip with neighbouring parts of one order added into one."""
    runs = (list(same) for _, same in groupby(trip, lambda part: part.order_uid))
    return tuple(same[0] if len(same) == 1 else added_up(map(day.delivery, same))[0].part for same in runs)
