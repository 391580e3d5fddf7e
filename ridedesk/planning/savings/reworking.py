"""Small alterations to single routes, each priced and checked by the evaluator."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.sources import distances_of
from ridedesk.model.day import Day
from ridedesk.model.load import Load, capacity_of, fill, total
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Place
from ridedesk.model.schedule import RouteSchedule
from ridedesk.planning.editing.edits import idle_vehicles
from ridedesk.planning.evaluation.route import evaluate_route, keeps_margin
from ridedesk.planning.routes.sequencing import Sequencer
from ridedesk.planning.search.consignments import FULL

_MOST_REMEMBERED = 2000
_PLACES_TRIED = 6  # For one stop in one route: those with the shortest detours.


class ShopCall(NamedTuple):
    """One stop, as something that can move to another route."""

    parts: tuple[Part, ...]
    place: Place
    load: Load


class RouteReworker:
    """Alters the routes of one `pruned` plan. A route that gains a stop or changes truck must break no rule anew."""

    def __init__(self, day: Day, plan: Plan) -> None:
        self._day, self._pins, self._distances = day.at(plan.clock), plan.pins, distances_of(day)
        self._priced: dict[tuple[Vehicle, tuple[tuple[Part, ...], ...]], RouteSchedule] = {}
        self.idle = idle_vehicles(day, {route.vehicle for route in plan.routes})

    def priced(self, route: Route) -> RouteSchedule:
        if (found := self._priced.get(key := (route.vehicle, route.trips))) is None:
            if len(self._priced) >= _MOST_REMEMBERED:
                self._priced.clear()
            found = self._priced[key] = evaluate_route(self._day, route, self._distances, self._pins)
        return found

    def cost(self, *routes: Route) -> float:
        return sum(self.priced(route).cost for route in routes if route.trips)

    def calls(self, route: Route) -> list[ShopCall]:
        stops = self.priced(route).stops() if route.trips else ()
        return [ShopCall(tuple(each.part for each in stop.deliveries), stop.place, stop.load) for stop in stops]

    def is_no_worse(self, old: Route, new: Route) -> bool:
        """Whether the new route breaks only what the old one did, and alike. Losing stops may alter the figures."""
        if new.trips and not self._keeps_margin(new) and self._keeps_margin(old):
            return False
        if not new.trips or not (broken := self.priced(new).violations):
            return True
        before, staying = self.priced(old).violations, set(new.parts())
        if new.vehicle == old.vehicle and [part for part in old.parts() if part in staying] == list(new.parts()):
            return {(each.rule, each.order_uid) for each in broken} <= {(each.rule, each.order_uid) for each in before}
        return set(broken) <= set(before)

    def trucks(self, *own: Vehicle) -> list[Vehicle]:
        """One truck of each fleet row: one of these if possible, or else an idle one."""
        return list({vehicle.type_uid: vehicle for vehicle in reversed([*own, *self.idle])}.values())

    def holds(self, vehicle: Vehicle, calls: Iterable[ShopCall]) -> bool:
        """Whether all the truck's trips together could have room for these."""
        kind = self._day.type_by_uid[vehicle.type_uid]
        return fill(total(call.load for call in calls), capacity_of(kind)) <= FULL * kind.max_trips

    def on_cheapest_truck(self, old: Route, new: Route) -> Route | None:
        """The new route on the old one's truck or an idle one, if any will do."""
        if not new.trips:
            return new
        calls = self.calls(new)
        others = (each for each in self.trucks(new.vehicle) if self.holds(each, calls))
        trials = [new, *(replace(new, vehicle=vehicle) for vehicle in others)]
        return min((trial for trial in trials if self.is_no_worse(old, trial)), key=self.cost, default=None)

    def reordered(self, route: Route) -> Route:
        """The route with each trip's stops in the best order found."""
        schedule = self.priced(route)
        trips: list[tuple[Part, ...]] = []
        for trip in schedule.trips:
            orders = [[each.order for each in stop.deliveries] for stop in trip.stops]
            start_s = trip.loading_s if trips else self._day.ready_s(route.vehicle)
            tour = Sequencer(self._day, schedule.kind, self._distances, orders, start_s).improved(
                list(range(1, len(orders) + 1)), shaken=True
            )
            trips.append(tuple(each.part for number in tour for each in trip.stops[number - 1].deliveries))
        return replace(route, trips=tuple(trips))

    def detour_km(self, route: Route, call: ShopCall) -> float:
        """Roughly what the stop would add to the route."""
        return min(km for km, _, _ in self._places(route, call))

    def with_call(self, route: Route, call: ShopCall) -> Route | None:
        """The route with the stop at the shortest detour that breaks no rule, or else on a further trip."""
        kind = self._day.type_by_uid[route.vehicle.type_uid]
        trips = self.priced(route).trips if route.trips else ()
        has_room = [fill(total([trip.load, call.load]), capacity_of(kind)) <= FULL for trip in trips]
        places = sorted(each for each in self._places(route, call) if has_room[each[1]]) if any(has_room) else []
        old = route.trips
        trials = [
            (*old[:trip], (*old[trip][:at], *call.parts, *old[trip][at:]), *old[trip + 1 :])
            for _, trip, at in places[:_PLACES_TRIED]
        ]
        trials += [(*old, call.parts), (call.parts, *old)] if len(old) < kind.max_trips else []
        routes = (replace(route, trips=trial) for trial in trials)
        sound = (each for each in routes if not self.priced(each).violations)
        return next((each for each in sound if self._keeps_margin(each) or not self._keeps_margin(route)), None)

    def with_calls(self, route: Route, calls: Sequence[ShopCall]) -> Route | None:
        """The route with all these stops, the furthest from its depot first."""
        depot = self._day.depot_of(self._day.type_by_uid[route.vehicle.type_uid]).place
        grown: Route | None = route
        for call in sorted(calls, key=lambda call: -great_circle_km(depot, call.place)):
            grown = grown and self.with_call(grown, call)
        return grown

    def _keeps_margin(self, route: Route) -> bool:
        return not route.trips or keeps_margin(self._day, self.priced(route), self._distances)

    def _places(self, route: Route, call: ShopCall) -> Iterable[tuple[float, int, int]]:
        """Each place for the stop: its detour in straight lines, its trip, and its index among that trip's parts."""
        schedule = self.priced(route)
        for number, trip in enumerate(schedule.trips):
            places, at = [schedule.depot.place, *(stop.place for stop in trip.stops), schedule.depot.place], 0
            away = [great_circle_km(place, call.place) for place in places]
            for index, (start, end) in enumerate(pairwise(places)):
                is_open_end = index == len(trip.stops) and not trip.returns
                yield away[index] + (0 if is_open_end else away[index + 1] - great_circle_km(start, end)), number, at
                at += len(trip.stops[index].deliveries) if index < len(trip.stops) else 0


def without(route: Route, parts: Collection[Part]) -> Route:
    trips = (tuple(part for part in trip if part not in parts) for trip in route.trips)
    return replace(route, trips=tuple(filter(None, trips)))
