"""Advice for hand edits: what one would cost, where an order fits best, and whether a new plan would undo any."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.geography.distances import Distances
from ridedesk.geography.sources import distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan, Route, Vehicle
from ridedesk.model.schedule import Delivery, RouteSchedule, Violation
from ridedesk.planning.editing.edits import (
    OrdersToMove,
    Slot,
    idle_vehicles,
    insert,
    move,
    move_all,
    parts_of,
    route_of,
    still_valid,
)
from ridedesk.planning.evaluation.evaluate import evaluate_route, left_over, pruned
from ridedesk.planning.evaluation.openings import Opening, TruckDay
from ridedesk.planning.evaluation.stock import StockLedger, new_overdrafts
from ridedesk.planning.evaluation.suitability import parted_by_supply, pin_holds, suits, supplies
from ridedesk.planning.search.options import Replan

_TRIES_ON_ONE_TRUCK = 12
_MOST_PARTS = 40
_SIZES_TRIED = 6  # For each part, from the largest that some truck has room for.


class Effect(NamedTuple):
    """The change in cost, and the rules that are broken after an edit but were not before.

    `routes` are those that the edit changes, as they are after it.
    """

    cost: float
    violations: list[Violation]
    routes: Sequence[RouteSchedule] = ()


def effect_of(day: Day, before: Plan, after: Plan) -> Effect:
    """What an edit does to the cost and to the broken rules."""
    distances = distances_of(day)
    shared = set(map(id, before.routes)) & set(map(id, after.routes))

    def changed(plan: Plan) -> list[RouteSchedule]:
        rest = pruned(day, replace(plan, routes=tuple(route for route in plan.routes if id(route) not in shared)))
        return [evaluate_route(day.at(plan.clock), route, distances, rest.pins) for route in rest.routes]

    effect = _difference(changed(before), changed(after))
    return effect._replace(violations=[*effect.violations, *new_overdrafts(day, before, after)])


def move_to_best_place(day: Day, plan: Plan, cargo: OrdersToMove) -> Plan:
    """Move the cargo to the cheapest place that breaks no rule, on any unlocked or idle truck. It may stay put."""
    search = _Search(day, plan, cargo, distances_of(day))
    if search.is_empty:
        return plan
    slot = search.cheapest_feasible(search.vehicles())
    if slot is None:
        raise _no_place()
    return search.placed(slot)


def place_unserved(day: Day, plan: Plan, uid: int) -> Plan:
    """Put what is unserved of an order in its best place, or else in parts, the largest first, if it may be split.

    Lines that no depot supplies, and what is beyond the stock, stay unserved.
    """
    before = left_over(day, still_valid(day, plan)).get(uid)
    if before is None:
        return plan
    after = place_what_fits(day, plan, uid, distances_of(day))
    if left := left_over(day, still_valid(day, after)).get(uid):
        lots = parted_by_supply(day.depots, left)
        stock = StockLedger.after(day, after.routes)
        depots = {day.depot_of(kind) for kind in day.type_by_uid.values()} if stock.taken else day.depots
        sources = ((depot, lot) for lot in lots for depot in depots if supplies(depot, lot))
        if left.part == before.part or not all(stock.within(*source).is_empty for source in sources):
            raise _no_place()
    return after


def place_what_fits(day: Day, plan: Plan, uid: int, distances: Distances) -> Plan:
    """Put as much as there is room for of what is unserved of an order on trucks, breaking no rule."""
    for _ in range(_MOST_PARTS):
        for search in _ever_smaller(day, plan, uid, distances):
            if slot := search.cheapest_feasible(search.vehicles()):
                plan = search.placed(slot)
                break
        else:
            break
    return plan


def _ever_smaller(day: Day, plan: Plan, uid: int, distances: Distances) -> Iterator["_Search"]:
    """Searches for all that is unserved of an order, then for its lines by depot, and then for parts that fit."""

    def searching(goods: Delivery) -> _Search:
        return _Search(day, plan, OrdersToMove((uid,), parts=(goods.part,)), distances)

    whole = _Search(day, plan, OrdersToMove((uid,)), distances)
    if whole.is_empty:
        return
    yield whole
    lots = parted_by_supply(day.depots, whole.deliveries[0])
    by_depot = list(map(searching, lots)) if len(lots) > 1 else []
    yield from by_depot
    for search in (whole, *by_depot):
        yield from map(searching, search.parts_with_room())


def move_to_vehicle(day: Day, plan: Plan, cargo: OrdersToMove, vehicle: Vehicle) -> Plan:
    """Move the cargo to the best place on this truck, even where every place breaks a rule."""
    search = _Search(day, plan, cargo, distances_of(day), vehicle)
    if search.is_empty:
        return plan
    return search.placed(search.cheapest_feasible([vehicle]) or search.least_bad(vehicle))


def move_all_to_best_places(
    day: Day, plan: Plan, cargoes: Sequence[OrdersToMove], vehicle: Vehicle | None = None
) -> Plan:
    """Move several stops, each to its best place: on this truck, or with none on any. If one cannot go, none does.

    A single unserved order may go in parts.
    """
    plan = still_valid(day, plan)
    if vehicle is None and len(cargoes) == 1 and cargoes[0] == OrdersToMove(cargoes[0].order_uids[:1]):
        return place_unserved(day, plan, cargoes[0].order_uids[0])
    if vehicle is None:  # An order that comes from several depots has no one best place.
        for uid in (uid for cargo in cargoes if not cargo.vehicle for uid in cargo.order_uids):
            if not any(supplies(depot, Delivery(day.order_by_uid[uid])) for depot in day.depots):
                plan = place_unserved(day, plan, uid)
    lots = [parts_of(day, plan, cargo) for cargo in cargoes]
    after = move_all(day, plan, cargoes, None)
    for parts in filter(None, lots):
        lifted = OrdersToMove(tuple(dict.fromkeys(part.order_uid for part in parts)), parts=tuple(parts))
        after = move_to_vehicle(day, after, lifted, vehicle) if vehicle else move_to_best_place(day, after, lifted)
    return plan if set(after.routes) == set(plan.routes) else after


def undoes_hand_edits(day: Day, old: Plan, new: Plan, replan: Replan) -> bool:
    """Whether putting the new plan in place of the old would lose a hand edit, a lock or a pin."""
    old = pruned(day, old)
    if not set(old.pins) <= set(new.pins) or any(route.locked and route not in new.routes for route in old.routes):
        return True
    if not old.edited or set(old.routes) == set(new.routes):
        return False
    return replan != Replan.FIT_NEW or not all(_is_kept_in(route, new) for route in old.routes)


def _no_place() -> UserError:
    return UserError(tr("No truck can take it without breaking a rule. Drag it to a truck, or optimise again."))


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
    return Effect(sum(route.cost for route in after) - sum(route.cost for route in before), violations, after)


class _Search:
    """Tries the cargo in the slots of `rest`, which is the plan without it."""

    def __init__(
        self, day: Day, plan: Plan, cargo: OrdersToMove, distances: Distances, to: Vehicle | None = None
    ) -> None:
        self._day, self._plan, self._distances = day.at(plan.clock), still_valid(day, plan), distances
        self._own = cargo.vehicle
        self._parts = tuple(parts_of(day, self._plan, cargo, to))
        self.deliveries = list(map(day.delivery, self._parts))
        self.rest = move(day, self._plan, cargo, None)
        self.routes = {route.vehicle: route for route in self.rest.routes}
        self._pinned = [
            pin.vehicle
            for pin in self.rest.pins
            for each in self.deliveries
            if pin.order_uid == each.order.uid and pin_holds(day, pin.vehicle, each)
        ]
        self._trucks: dict[Vehicle, TruckDay] = {}
        self._stock = StockLedger.after(day, self.rest.routes)

    @property
    def is_empty(self) -> bool:
        return not self._parts

    def vehicles(self) -> list[Vehicle]:
        """Those that the cargo is pinned to, or else its own, the unlocked ones and an idle one of each fleet row."""
        idle = sorted(idle_vehicles(self._day, self.routes), key=self._day.ready_s)
        spare = {vehicle.type_uid: vehicle for vehicle in reversed(idle)}
        unlocked = [route.vehicle for route in self.rest.routes if not route.locked]
        return list(dict.fromkeys(self._pinned or [*filter(None, [self._own]), *unlocked, *spare.values()]))

    def parts_with_room(self) -> list[Delivery]:
        """The largest parts of a single order, short of the whole cargo, that some trip has room and stock for."""
        (goods,) = self.deliveries
        if goods.order.split is False:
            return []
        able = filter(self._may_take, self.vehicles())
        rooms = {(self._stock.depot_of(each), room) for each in able for room in self._truck(each).spare}
        fitting = (self._stock.within(depot, goods).within(room) for depot, room in rooms)
        parts = {part.quantities: part for part in fitting if not part.is_empty}
        parts.pop(goods.quantities, None)
        return sorted(parts.values(), key=lambda part: (-part.share, part.quantities))[:_SIZES_TRIED]

    def placed(self, slot: Slot) -> Plan:
        after = insert(self._day, self.rest, self._parts, slot)
        return self._plan if set(after.routes) == set(self._plan.routes) else after

    def cheapest_feasible(self, vehicles: Sequence[Vehicle]) -> Slot | None:
        trucks = (self._truck(vehicle) for vehicle in vehicles if self._may_take(vehicle) and self._has_stock(vehicle))
        openings = [(opening, truck) for truck in trucks for opening in truck.openings(self.deliveries)]
        best, best_cost = None, math.inf
        for opening, truck in sorted(openings, key=lambda found: found[0][:2]):
            if opening.least_cost >= best_cost - 1e-9:
                break
            effect = self._try(truck, opening)
            if not effect.violations and effect.cost < best_cost - 1e-9:
                best, best_cost = Slot(truck.vehicle, opening.trip, opening.index_in_trip), effect.cost
        return best

    def least_bad(self, vehicle: Vehicle) -> Slot:
        truck = self._truck(vehicle)

        def harm(opening: Opening) -> tuple[int, float]:
            effect = self._try(truck, opening)
            return len(effect.violations), effect.cost

        nearest = sorted(truck.openings(self.deliveries, hopeful=False), key=lambda opening: opening.km)
        if not nearest:
            raise UserError(
                tr("{vehicle} has left, and makes no further trip.").format(vehicle=self._day.label(vehicle))
            )
        best = min(nearest[:_TRIES_ON_ONE_TRUCK], key=harm)
        return Slot(vehicle, best.trip, best.index_in_trip)

    def _may_take(self, vehicle: Vehicle) -> bool:
        kind = self._day.type_by_uid[vehicle.type_uid]
        if any(pinned != vehicle for pinned in self._pinned):
            return False
        return all(suits(kind, self._day.depot_of(kind), delivery) for delivery in self.deliveries)

    def _has_stock(self, vehicle: Vehicle) -> bool:
        return not self._stock.lacking(self._stock.depot_of(vehicle), self.deliveries)

    def _truck(self, vehicle: Vehicle) -> TruckDay:
        if vehicle not in self._trucks:
            route = self.routes.get(vehicle)
            timed = evaluate_route(self._day, route, self._distances) if route else None
            self._trucks[vehicle] = TruckDay(self._day, self._distances, vehicle, timed)
        return self._trucks[vehicle]

    def _try(self, truck: TruckDay, opening: Opening) -> Effect:
        after = truck.with_added(self.deliveries, opening.trip, opening.index_in_trip)
        return _difference([truck.route] if truck.route else [], [after])
