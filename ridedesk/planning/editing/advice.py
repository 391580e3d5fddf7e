"""Advice for hand edits: what one would cost, where an order fits best, and whether a new plan would undo any."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.geography.sources import distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.load import capacity_of, fill, load_of, total
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Place, stop_key
from ridedesk.model.schedule import RouteSchedule, Violation
from ridedesk.model.tariff import Tariff, Usage
from ridedesk.planning.editing.edits import Cargo, Slot, idle_vehicles, insert, move, parts_of, route_of, still_valid
from ridedesk.planning.evaluation.evaluate import evaluate_route, pruned
from ridedesk.planning.evaluation.suitability import suits
from ridedesk.planning.evaluation.violations import TOLERANCE_LOAD
from ridedesk.planning.search.options import Replan

_TRIES_ON_ONE_TRUCK = 12


class Effect(NamedTuple):
    """The change in cost, and the rules that are broken after an edit but were not before."""

    cost: float
    violations: list[Violation]


def effect_of(day: Day, before: Plan, after: Plan) -> Effect:
    """What an edit does to the cost and to the broken rules."""
    distances = distances_of(day)
    shared = set(map(id, before.routes)) & set(map(id, after.routes))

    def changed(plan: Plan) -> list[RouteSchedule]:
        rest = pruned(day, replace(plan, routes=tuple(route for route in plan.routes if id(route) not in shared)))
        return [evaluate_route(day, route, distances, rest.pins) for route in rest.routes]

    return _difference(changed(before), changed(after))


def move_to_best_place(day: Day, plan: Plan, cargo: Cargo) -> Plan:
    """Move the cargo to the cheapest place that breaks no rule, on any unlocked or idle truck. It may stay put."""
    search = _Search(day, plan, cargo)
    spare = {vehicle.type_uid: vehicle for vehicle in reversed(idle_vehicles(day, search.routes))}
    vehicles = [route.vehicle for route in search.rest.routes if not route.locked] + list(spare.values())
    pinned = [pin.vehicle for pin in search.rest.pins if pin.order_uid in cargo.order_uids]
    own = [cargo.vehicle] if cargo.vehicle else []
    slot = search.cheapest_feasible(list(dict.fromkeys(pinned or own + vehicles)))
    if slot is None:
        raise UserError(tr("No truck can take it without breaking a rule. Drag it to a truck, or optimise again."))
    return search.placed(slot)


def move_to_vehicle(day: Day, plan: Plan, cargo: Cargo, vehicle: Vehicle) -> Plan:
    """Move the cargo to the best place on this truck, even where every place breaks a rule."""
    search = _Search(day, plan, cargo)
    return search.placed(search.cheapest_feasible([vehicle]) or search.least_bad(vehicle))


def undoes_hand_edits(day: Day, old: Plan, new: Plan, replan: Replan) -> bool:
    """Whether putting the new plan in place of the old would lose a hand edit, a lock or a pin."""
    old = pruned(day, old)
    if not set(old.pins) <= set(new.pins) or any(route.locked and route not in new.routes for route in old.routes):
        return True
    if not old.edited or set(old.routes) == set(new.routes):
        return False
    return replan != Replan.FIT_NEW or not all(_is_kept_in(route, new) for route in old.routes)


def _is_kept_in(route: Route, plan: Plan) -> bool:
    """Whether the plan has the route's orders on the same trips in the same sequence, perhaps with others added."""
    other, uids = route_of(plan, route.vehicle), {part.order_uid for part in route.parts()}
    trips = ([part.order_uid for part in trip if part.order_uid in uids] for trip in (other.trips if other else ()))
    return list(filter(None, trips)) == [[part.order_uid for part in trip] for trip in route.trips]


def _difference(before: Sequence[RouteSchedule], after: Sequence[RouteSchedule]) -> Effect:
    known = Counter(
        (route.vehicle, violation.rule, violation.order_uid) for route in before for violation in route.violations
    )
    violations = []
    for route in after:
        for violation in route.violations:
            known[route.vehicle, violation.rule, violation.order_uid] -= 1
            if known[route.vehicle, violation.rule, violation.order_uid] < 0:
                violations.append(violation)
    return Effect(sum(route.cost for route in after) - sum(route.cost for route in before), violations)


class _Candidate(NamedTuple):
    least_cost: float  # No more than filling it really adds, so that a search in this order can stop early.
    km: float
    slot: Slot


class _Search:
    """Tries the cargo in the slots of `rest`, which is the plan without it."""

    def __init__(self, day: Day, plan: Plan, cargo: Cargo) -> None:
        self._day, self._plan, self._distances = day, still_valid(day, plan), distances_of(day)
        self._parts = tuple(parts_of(day, self._plan, cargo))
        self._orders = [day.order_by_uid[uid] for uid in cargo.order_uids]
        self.rest = move(day, self._plan, cargo, None)
        self.routes = {route.vehicle: route for route in self.rest.routes}
        self._timed: dict[Vehicle, list[RouteSchedule]] = {}

    def placed(self, slot: Slot) -> Plan:
        after = insert(self._day, self.rest, self._parts, slot)
        return self._plan if set(after.routes) == set(self._plan.routes) else after

    def cheapest_feasible(self, vehicles: Sequence[Vehicle]) -> Slot | None:
        candidates = (each for vehicle in vehicles if self._suits(vehicle) for each in self._candidates(vehicle, True))
        best, best_cost = None, float("inf")
        for candidate in sorted(candidates, key=lambda candidate: candidate[:2]):
            if candidate.least_cost >= best_cost - 1e-9:
                break
            effect = self._try(candidate.slot)
            if not effect.violations and effect.cost < best_cost - 1e-9:
                best, best_cost = candidate.slot, effect.cost
        return best

    def least_bad(self, vehicle: Vehicle) -> Slot:
        def harm(slot: Slot) -> tuple[int, float]:
            effect = self._try(slot)
            return len(effect.violations), effect.cost

        nearest = sorted(self._candidates(vehicle, False), key=lambda candidate: candidate.km)[:_TRIES_ON_ONE_TRUCK]
        return min((candidate.slot for candidate in nearest), key=harm)

    def _suits(self, vehicle: Vehicle) -> bool:
        kind = self._day.type_by_uid[vehicle.type_uid]
        return all(suits(kind, self._day.depot_of(kind), order) for order in self._orders)

    def _trips(self, vehicle: Vehicle) -> tuple[tuple[Part, ...], ...]:
        return self.routes[vehicle].trips if vehicle in self.routes else ()

    def _evaluated(self, vehicle: Vehicle) -> list[RouteSchedule]:
        if vehicle not in self._timed:
            routes = [self.routes[vehicle]] if vehicle in self.routes else []
            self._timed[vehicle] = [evaluate_route(self._day, r, self._distances, self.rest.pins) for r in routes]
        return self._timed[vehicle]

    def _candidates(self, vehicle: Vehicle, with_room: bool) -> Iterator[_Candidate]:
        day, trips = self._day, self._trips(vehicle)
        kind = day.type_by_uid[vehicle.type_uid]
        tariff, usage, cost = Tariff.of(kind), Usage(), 0.0
        for route in self._evaluated(vehicle):
            usage, cost = Usage(route.km, route.hours, len(list(route.stops())), len(route.trips)), route.cost
        for number, trip in enumerate((*trips, ()) if len(trips) < max(kind.max_trips, 1) else trips):
            load = total(load_of(day.order_by_uid[part.order_uid], part.share) for part in trip + self._parts)
            if with_room and fill(load, capacity_of(kind)) > 1 + TOLERANCE_LOAD:
                continue
            for index, km in self._detours(vehicle, trip, last=number >= len(trips) - 1):
                least = tariff.cost(usage._replace(km=usage.km + km)) - cost
                yield _Candidate(max(0.0, least), km, Slot(vehicle, number, index))

    def _detours(self, vehicle: Vehicle, trip: tuple[Part, ...], last: bool) -> Iterator[tuple[int, float]]:
        """The added kilometres before each stop of the trip, and after its last."""
        kind = self._day.type_by_uid[vehicle.type_uid]
        depot, here = self._day.depot_of(kind).place, self._orders[0].place
        stops = [
            list(parts) for _, parts in groupby(trip, lambda part: stop_key(self._day.order_by_uid[part.order_uid]))
        ]
        places = [depot, *(self._day.order_by_uid[parts[0].order_uid].place for parts in stops)]
        places.append(None if last and not kind.returns else depot)
        for index, (start, end) in zip(accumulate(map(len, stops), initial=0), pairwise(places), strict=True):
            yield index, self._km(start, here) + self._km(here, end) - self._km(start, end)

    def _km(self, start: Place | None, end: Place | None) -> float:
        return self._distances.leg(start, end).km if start and end else 0.0

    def _try(self, slot: Slot) -> Effect:
        trips = [*self._trips(slot.vehicle), ()]
        trips[slot.trip] = trips[slot.trip][: slot.index] + self._parts + trips[slot.trip][slot.index :]
        route = Route(slot.vehicle, tuple(filter(None, trips)))
        after = evaluate_route(self._day, route, self._distances, self.rest.pins)
        return _difference(self._evaluated(slot.vehicle), [after])
