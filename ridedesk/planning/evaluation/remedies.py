"""What would get an order onto a truck, where a plan leaves it out. Each remedy is tried before it is given."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ridedesk.geography.distances import Distances
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import money_text
from ridedesk.model.load import capacity_of, collects, fill
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Order, VehicleType
from ridedesk.model.schedule import Delivery, Reason, RouteSchedule, Rule, Unserved
from ridedesk.planning.evaluation.openings import Opening, TruckDay
from ridedesk.planning.evaluation.reasons import LoneTrips, load_text, no_return_text
from ridedesk.planning.evaluation.route import evaluate_route
from ridedesk.planning.evaluation.shortages import shortage_text
from ridedesk.planning.evaluation.stock import StockLedger
from ridedesk.planning.evaluation.suitability import pin_holds
from ridedesk.planning.evaluation.violations import TOLERANCE_LOAD

_MOST_TRUCKS_SHARING = 3  # Spare corners of more trucks than this are no plan that anyone wants.
_MOST_TRIPS_TRIED = 20
_MOST_ORDERS_TRIED = 20  # Trying hundreds on every truck would make each edit of a short fleet's plan slow.

_PartKey = tuple[int, tuple[float, ...]]  # A part's fields, which are quicker to make and hash than it is.


class _Trials:
    """A truck in use, and what trying orders on it has shown."""

    def __init__(self, truck: TruckDay, route: RouteSchedule) -> None:
        self.truck, self.route = truck, route
        self._openings: dict[Part, list[Opening]] = {}
        self._results: dict[tuple[Part, int, int], tuple[float, set[Rule]]] = {}
        self._spare: dict[Part, Delivery] = {}
        self._nearness: dict[int, float] = {}
        self._places = [route.depot.place, *(stop.place for stop in route.stops())]

    def nearness(self, order: Order) -> float:
        """How near the truck comes to the order, in degrees. It only decides which truck is tried first."""
        if order.uid not in self._nearness:
            here = order.place
            assert here is not None
            self._nearness[order.uid] = min(math.dist(here, place) for place in self._places)
        return self._nearness[order.uid]

    def openings(self, goods: Delivery) -> list[Opening]:
        if (found := self._openings.get(goods.part)) is None:
            found = self._openings[goods.part] = sorted(self.truck.openings([goods]))
        return found

    def result(self, goods: Delivery, trip: int, index: int) -> tuple[float, set[Rule]]:
        """What the goods add to the cost in that place, and the rules that they break."""
        key = goods.part, trip, index
        if key not in self._results:
            after = self.truck.with_added([goods], trip, index)
            self._results[key] = after.cost - self.route.cost, {violation.rule for violation in after.violations}
        return self._results[key]

    def added_cost(self, goods: Delivery) -> float | None:
        """What the goods add in the likeliest place that breaks no rule, or None if there is none."""
        results = (self.result(goods, each.trip, each.index_in_trip) for each in self.openings(goods))
        return next((cost for cost, broken in results if not broken), None)

    def most_of(self, goods: Delivery) -> Delivery:
        """As much of the goods as its emptiest trip has room for."""
        if goods.part not in self._spare:
            self._spare[goods.part] = max(map(goods.within, self.truck.spare), key=lambda taken: taken.share)
        return self._spare[goods.part]


class UnservedExplainer:
    """Gives the reason for each order that a plan of the day leaves out.

    From one plan to the next it tries orders only on the routes that are new objects.
    """

    def __init__(self, day: Day, distances: Distances) -> None:
        self._day, self._distances, self._reach = day, distances, LoneTrips(day, distances)
        self._trials: dict[int, _Trials] = {}  # By the id of the route, which each holds on to.
        self._pins: dict[int, Vehicle] = {}
        self._in_use: set[Vehicle] = set()
        self._stock = StockLedger(day)
        self._idle: Counter[int] = Counter()
        self._whatever_the_routes: dict[_PartKey, Unserved | None] = {}
        self._untried: dict[_PartKey, Unserved] = {}
        self._able: dict[Part, list[VehicleType]] = {}
        self._idle_trips: dict[tuple[Part, int], int] = {}

    def explain(
        self, plan: Plan, routes: Sequence[RouteSchedule], missing: Mapping[int, Delivery]
    ) -> tuple[Unserved, ...]:
        """Explain the `missing` goods of each order. Of many, only the newest are tried on the trucks in use."""
        if not missing:
            return ()
        self._follow(plan, routes)
        found = {uid: self._without_routes(left) for uid, left in missing.items()}
        tried = {*sorted(uid for uid, known in found.items() if not known)[-_MOST_ORDERS_TRIED:], *self._pins}
        return tuple(
            known or (self._tried(missing[uid]) if uid in tried else self._not_tried(missing[uid]))
            for uid, known in found.items()
        )

    def _follow(self, plan: Plan, routes: Sequence[RouteSchedule]) -> None:
        day, pins = self._day, {pin.order_uid: pin.vehicle for pin in plan.pins}
        self._in_use = {route.vehicle for route in routes}
        free = (each for kind in day.type_by_uid.values() for each in day.vehicles(kind) if each not in self._in_use)
        idle = Counter(each.type_uid for each in free if each not in day.still_out and not day.clock.of(each).done)
        stock = StockLedger.after(day, plan.routes)
        if (pins, idle.keys(), stock.taken) != (self._pins, self._idle.keys(), self._stock.taken):
            self._whatever_the_routes, self._untried = {}, {}
        self._pins, self._idle, self._stock = pins, idle, stock
        self._trials = {
            id(route): self._trials.get(id(route))
            or _Trials(TruckDay(day, self._distances, route.vehicle, route), route)
            for route in routes
            if not route.locked and not route.violations
        }

    def _without_routes(self, left: Delivery) -> Unserved | None:
        if (key := (left.order.uid, left.quantities)) not in self._whatever_the_routes:
            self._whatever_the_routes[key] = self._obstacle_or_idle_truck(left)
        return self._whatever_the_routes[key]

    def _first_lot(self, left: Delivery) -> Delivery:
        """What a remedy speaks of: all that is left, or its first products where they come from several depots."""
        return self._reach.lots(left)[0]

    def _tried(self, left: Delivery) -> Unserved:
        return Unserved(left.order, Reason.FLEET_FULL, self._remedy(self._first_lot(left)), left.quantities)

    def _not_tried(self, left: Delivery) -> Unserved:
        if (key := (left.order.uid, left.quantities)) not in self._untried:
            goods = self._first_lot(left)
            kind = next(self._stocked(goods))
            message = tr(
                "No idle truck could take its {load}. If optimising again leaves it out, "
                "hire more trucks, such as {vehicle} at {depot}, or carry it to the next date."
            )
            message = message.format(load=load_text(goods), vehicle=kind.name, depot=kind.depot)
            self._untried[key] = Unserved(left.order, Reason.FLEET_FULL, message, left.quantities)
        return self._untried[key]

    def _obstacle_or_idle_truck(self, left: Delivery) -> Unserved | None:
        order = left.order
        if found := self._reach.obstacle(left):
            return Unserved(order, found.reason, found.message, left.quantities)
        if self._stock.taken and (found := self._for_want_of_stock(left)):
            return found
        goods = self._first_lot(left)
        for kind in self._stocked(goods) if self._idle and order.uid not in self._pins else ():
            if self._idle[kind.uid] and _loads(goods, kind) == 1 and (kind.returns or not collects(order)):
                message = tr(
                    "It is on no truck yet. An idle {vehicle} at {depot} could take its {load}: optimise again."
                )
                message = message.format(vehicle=kind.name, depot=kind.depot, load=load_text(goods))
                return Unserved(order, Reason.FLEET_FULL, message, left.quantities)
        return None

    def _able_kinds(self, goods: Delivery) -> list[VehicleType]:
        if goods.part not in self._able:
            self._able[goods.part] = list(self._reach.able([goods]))
        return self._able[goods.part]

    def _stocked(self, goods: Delivery) -> Iterator[VehicleType]:
        """The fleet rows that could deliver the goods, and whose depot has them left."""
        return (kind for kind in self._reach.able([goods]) if self._has_stock(kind, goods))

    def _has_stock(self, kind: VehicleType, goods: Delivery) -> bool:
        return not self._stock.lacking(self._day.depot_of(kind), [goods])

    def _for_want_of_stock(self, left: Delivery) -> Unserved | None:
        """The reason, unless one depot has enough left of what a remedy would speak of."""
        day, pinned = self._day, self._pins.get(left.order.uid)
        for lot in self._reach.lots(left):
            is_pinned = pinned and pin_holds(day, pinned, lot)
            kinds = [day.type_by_uid[pinned.type_uid]] if pinned and is_pinned else self._able_kinds(lot)
            if message := shortage_text(self._stock, list(dict.fromkeys(map(day.depot_of, kinds))), lot):
                return Unserved(left.order, Reason.NO_STOCK, message, left.quantities)
        if next(self._stocked(self._first_lot(left)), None):
            return None
        message = tr("No one depot has all of it left, but several together do. Use Best place, or hire more trucks.")
        return Unserved(left.order, Reason.FLEET_FULL, message, left.quantities)

    def _remedy(self, goods: Delivery) -> str:
        able, pinned = (
            [kind for kind in self._able_kinds(goods) if self._has_stock(kind, goods)],
            self._pins.get(goods.order.uid),
        )
        pinned = pinned if pinned and pin_holds(self._day, pinned, goods) else None
        uids = {kind.uid for kind in able}
        trucks = [each for each in self._trials.values() if each.route.vehicle.type_uid in uids]
        trucks = [each for each in trucks if each.route.vehicle == pinned] if pinned else trucks
        if fits := self._fit(goods, trucks):
            return fits
        if pinned:
            message = tr(
                "It is pinned to {vehicle}, which does not take its {load} in this plan. Unpin it, or make room."
            )
            return message.format(vehicle=self._day.label(pinned), load=load_text(goods))
        return self._in_parts(goods, able, trucks) or self._hire(goods, able, trucks)

    def _fit(self, goods: Delivery, trucks: list[_Trials]) -> str | None:
        for truck in sorted(trucks, key=lambda truck: truck.nearness(goods.order)):
            if (cost := truck.added_cost(goods)) is not None:
                message = tr("{vehicle} has room for its {load}, for {cost} more. Move it there, or fit in new orders.")
                more = money_text(max(0.0, cost), self._day.settings.currency)
                return message.format(vehicle=truck.route.label, load=load_text(goods), cost=more)
        return None

    def _in_parts(self, goods: Delivery, able: list[VehicleType], trucks: list[_Trials]) -> str | None:
        if goods.order.split is False:
            return None
        names = []
        for name, left in self._takers(goods, able, trucks):
            names.append(name)
            if left.is_empty:
                message = tr("There is room for its {load} in parts, on {vehicles}. Use Best place, or optimise again.")
                vehicles = ", ".join(
                    f"{count} × {name}" if count > 1 else name for name, count in Counter(names).items()
                )
                return message.format(load=load_text(goods), vehicles=vehicles)
        return None

    def _takers(
        self, goods: Delivery, able: list[VehicleType], trucks: list[_Trials]
    ) -> Iterator[tuple[str, Delivery]]:
        """Each truck that could take some of the goods, and what is then left: idle ones, then the emptiest in use."""
        left = goods
        for kind in able:
            trips = self._trips_if_idle(goods, kind) if self._idle[kind.uid] else 0
            for _ in range(self._idle[kind.uid] if trips else 0):
                for _ in range(trips):
                    left = left.minus(left.within(capacity_of(kind)))
                yield kind.name, left
        emptiest = sorted(trucks, key=lambda truck: -truck.most_of(goods).share)[:_MOST_TRUCKS_SHARING]
        if sum(truck.most_of(goods).share for truck in emptiest) >= left.share - TOLERANCE_LOAD:
            for truck in emptiest:
                if not (taken := truck.most_of(left)).is_empty and truck.added_cost(taken) is not None:
                    left = left.minus(taken)
                    yield truck.route.label, left

    def _trips_if_idle(self, goods: Delivery, kind: VehicleType) -> int:
        """How many loads of the goods one idle truck has time for."""
        if (goods.part, kind.uid) not in self._idle_trips:
            load = goods.within(capacity_of(kind))
            most = 0 if load.is_empty else min(kind.max_trips, _MOST_TRIPS_TRIED, math.ceil(goods.share / load.share))
            vehicle = min(self._day.vehicles(kind), key=lambda each: (each in self._in_use, self._day.ready_s(each)))
            trips = 0
            while trips < most:
                if evaluate_route(self._day, Route(vehicle, ((load.part,),) * (trips + 1)), self._distances).violations:
                    break
                trips += 1
            self._idle_trips[goods.part, kind.uid] = trips
        return self._idle_trips[goods.part, kind.uid]

    def _hire(self, goods: Delivery, able: list[VehicleType], trucks: list[_Trials]) -> str:
        if not (able := [kind for kind in able if kind.returns or not collects(goods.order)]):
            return no_return_text()
        kind, size = min(able, key=lambda kind: _loads(goods, kind)), load_text(goods)
        if (loads := _loads(goods, kind)) > 1:
            message = tr(
                "Its {load} takes {trips} loads of {vehicle} from {depot}, and the plan has no room for them all. "
                "Hire more trucks, or carry it to the next date."
            )
            return message.format(load=size, trips=loads, vehicle=kind.name, depot=kind.depot)
        alike = (truck for truck in trucks if truck.route.kind is kind)
        first_free = min(alike, key=lambda truck: truck.route.trips[-1].end_s, default=None)
        if first_free and first_free.result(goods, len(first_free.route.trips), 0)[1] == {Rule.MAX_TRIPS}:
            message = tr(
                "Every truck that could take its {load} is in use. "
                "Hire 1 more {vehicle} at {depot}, allow another trip, or carry it to the next date."
            )
        else:
            message = tr(
                "Every truck that could take its {load} is in use. "
                "Hire 1 more {vehicle} at {depot}, or carry it to the next date."
            )
        return message.format(load=size, vehicle=kind.name, depot=kind.depot)


def _loads(goods: Delivery, kind: VehicleType) -> int:
    """How many times the truck would be filled by these goods."""
    return max(1, math.ceil(fill(goods.room, capacity_of(kind)) - TOLERANCE_LOAD))
