"""What would get an order onto a truck, where a plan leaves it out. Each remedy is tried before it is given."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ridedesk.geography.distances import Distances
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import money_text
from ridedesk.model.load import capacity_of, collects, fill, room_for
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Order, VehicleType
from ridedesk.model.schedule import Delivery, Reason, RouteSchedule, Rule, Unserved
from ridedesk.planning.evaluation.openings import Opening, TruckDay, share_that_fits
from ridedesk.planning.evaluation.reasons import LoneTrips, load_text, no_return_text
from ridedesk.planning.evaluation.route import evaluate_route
from ridedesk.planning.evaluation.violations import TOLERANCE_LOAD, TOLERANCE_SHARE

_MOST_TRUCKS_SHARING = 3  # Spare corners of more trucks than this are no plan that anyone wants.
_MOST_TRIPS_TRIED = 20
_MOST_ORDERS_TRIED = 20  # Trying hundreds on every truck would make each edit of a short fleet's plan slow.

_Left = tuple[int, float]  # An order's uid, and its share that is on no truck.


class _Trials:
    """A truck in use, and what trying orders on it has shown."""

    def __init__(self, truck: TruckDay, route: RouteSchedule) -> None:
        self.truck, self.route = truck, route
        self._openings: dict[_Left, list[Opening]] = {}
        self._results: dict[tuple[_Left, int, int], tuple[float, set[Rule]]] = {}
        self._shares: dict[int, float] = {}
        self._nearness: dict[int, float] = {}
        self._places = [route.depot.place, *(stop.place for stop in route.stops())]

    def nearness(self, order: Order) -> float:
        """How near the truck comes to the order, in degrees. It only decides which truck is tried first."""
        if order.uid not in self._nearness:
            here = order.place
            assert here is not None
            self._nearness[order.uid] = min(math.dist(here, place) for place in self._places)
        return self._nearness[order.uid]

    def openings(self, order: Order, share: float) -> list[Opening]:
        if (found := self._openings.get((order.uid, share))) is None:
            found = self._openings[order.uid, share] = sorted(self.truck.openings([Delivery(order, share)]))
        return found

    def result(self, order: Order, share: float, trip: int, index: int) -> tuple[float, set[Rule]]:
        """What the order adds to the cost in that place, and the rules that it breaks."""
        key = (order.uid, share), trip, index
        if key not in self._results:
            after = self.truck.with_added([Delivery(order, share)], trip, index)
            self._results[key] = after.cost - self.route.cost, {violation.rule for violation in after.violations}
        return self._results[key]

    def added_cost(self, order: Order, share: float) -> float | None:
        """What the order adds in the likeliest place that breaks no rule, or None if there is none."""
        results = (self.result(order, share, each.trip, each.index_in_trip) for each in self.openings(order, share))
        return next((cost for cost, broken in results if not broken), None)

    def spare_share(self, order: Order) -> float:
        """How much of the order its emptiest trip has room for."""
        if order.uid not in self._shares:
            need = room_for(order)
            self._shares[order.uid] = max(share_that_fits(order, need, spare) for spare in self.truck.spare)
        return self._shares[order.uid]


class UnservedExplainer:
    """Gives the reason for each order that a plan of the day leaves out.

    From one plan to the next it tries orders only on the routes that are new objects.
    """

    def __init__(self, day: Day, distances: Distances) -> None:
        self._day, self._distances, self._reach = day, distances, LoneTrips(day, distances)
        self._trials: dict[int, _Trials] = {}  # By the id of the route, which each holds on to.
        self._pins: dict[int, Vehicle] = {}
        self._in_use: set[Vehicle] = set()
        self._idle: Counter[int] = Counter()
        self._whatever_the_routes: dict[_Left, Unserved | None] = {}
        self._untried: dict[_Left, Unserved] = {}
        self._able: dict[int, list[VehicleType]] = {}
        self._idle_shares: dict[tuple[int, int], float] = {}

    def explain(
        self, plan: Plan, routes: Sequence[RouteSchedule], missing: Mapping[int, float]
    ) -> tuple[Unserved, ...]:
        """Explain each order that has a `missing` share. Of many, only the newest are tried on the trucks in use."""
        if not missing:
            return ()
        self._follow(plan, routes)
        found = {left: self._without_routes(left) for left in missing.items()}
        tried = set(sorted(left for left, known in found.items() if not known)[-_MOST_ORDERS_TRIED:])
        return tuple(
            known or (self._tried(left) if left in tried or left[0] in self._pins else self._not_tried(left))
            for left, known in found.items()
        )

    def _follow(self, plan: Plan, routes: Sequence[RouteSchedule]) -> None:
        day, pins = self._day, {pin.order_uid: pin.vehicle for pin in plan.pins}
        self._in_use = {route.vehicle for route in routes}
        free = (each for kind in day.type_by_uid.values() for each in day.vehicles(kind) if each not in self._in_use)
        idle = Counter(vehicle.type_uid for vehicle in free)
        if (pins, idle.keys()) != (self._pins, self._idle.keys()):
            self._whatever_the_routes = {}
        self._pins, self._idle = pins, idle
        self._trials = {
            id(route): self._trials.get(id(route))
            or _Trials(TruckDay(day, self._distances, route.vehicle, route), route)
            for route in routes
            if not route.locked and not route.violations
        }

    def _without_routes(self, left: _Left) -> Unserved | None:
        if left not in self._whatever_the_routes:
            self._whatever_the_routes[left] = self._obstacle_or_idle_truck(self._day.order_by_uid[left[0]], left[1])
        return self._whatever_the_routes[left]

    def _tried(self, left: _Left) -> Unserved:
        order, share = self._day.order_by_uid[left[0]], left[1]
        return Unserved(order, Reason.FLEET_FULL, self._remedy(order, share), share)

    def _not_tried(self, left: _Left) -> Unserved:
        if left not in self._untried:
            order, share = self._day.order_by_uid[left[0]], left[1]
            kind = next(self._reach.able([order]))
            message = tr(
                "No idle truck could take its {load}. If optimising again leaves it out, "
                "hire more trucks, such as {vehicle} at {depot}, or carry it to the next date."
            )
            message = message.format(load=load_text(order, share), vehicle=kind.name, depot=kind.depot)
            self._untried[left] = Unserved(order, Reason.FLEET_FULL, message, share)
        return self._untried[left]

    def _obstacle_or_idle_truck(self, order: Order, share: float) -> Unserved | None:
        if found := self._reach.obstacle(order):
            return Unserved(order, found.reason, found.message, share)
        for kind in self._reach.able([order]) if self._idle and order.uid not in self._pins else ():
            if self._idle[kind.uid] and _loads(order, share, kind) == 1 and (kind.returns or not collects(order)):
                message = tr(
                    "It is on no truck yet. An idle {vehicle} at {depot} could take its {load}: optimise again."
                )
                message = message.format(vehicle=kind.name, depot=kind.depot, load=load_text(order, share))
                return Unserved(order, Reason.FLEET_FULL, message, share)
        return None

    def _remedy(self, order: Order, share: float) -> str:
        if order.uid not in self._able:
            self._able[order.uid] = list(self._reach.able([order]))
        able, pinned = self._able[order.uid], self._pins.get(order.uid)
        uids = {kind.uid for kind in able}
        trucks = [each for each in self._trials.values() if each.route.vehicle.type_uid in uids]
        trucks = [each for each in trucks if each.route.vehicle == pinned] if pinned else trucks
        if fits := self._fit(order, share, trucks):
            return fits
        if pinned:
            message = tr(
                "It is pinned to {vehicle}, which does not take its {load} in this plan. Unpin it, or make room."
            )
            return message.format(vehicle=self._day.label(pinned), load=load_text(order, share))
        return self._in_parts(order, share, able, trucks) or self._hire(order, share, able, trucks)

    def _fit(self, order: Order, share: float, trucks: list[_Trials]) -> str | None:
        for truck in sorted(trucks, key=lambda truck: truck.nearness(order)):
            if (cost := truck.added_cost(order, share)) is not None:
                message = tr("{vehicle} has room for its {load}, for {cost} more. Move it there, or fit in new orders.")
                more = money_text(max(0.0, cost), self._day.settings.currency)
                return message.format(vehicle=truck.route.label, load=load_text(order, share), cost=more)
        return None

    def _in_parts(self, order: Order, share: float, able: list[VehicleType], trucks: list[_Trials]) -> str | None:
        if order.split is False:
            return None
        left, names = share, []
        for name, taken in self._takers(order, share, able, trucks):
            left -= taken
            names.append(name)
            if left <= TOLERANCE_SHARE:
                message = tr("There is room for its {load} in parts, on {vehicles}. Use Best place, or optimise again.")
                vehicles = ", ".join(
                    f"{count} × {name}" if count > 1 else name for name, count in Counter(names).items()
                )
                return message.format(load=load_text(order, share), vehicles=vehicles)
        return None

    def _takers(
        self, order: Order, share: float, able: list[VehicleType], trucks: list[_Trials]
    ) -> Iterator[tuple[str, float]]:
        """Each truck that could take part of the order, and how much: the idle ones, then the emptiest in use."""
        idle = [(kind, self._idle_share(order, kind)) for kind in able if self._idle[kind.uid]]
        for kind, taken in idle:
            yield from [(kind.name, taken)] * (self._idle[kind.uid] if taken else 0)
        left = share - sum(taken * self._idle[kind.uid] for kind, taken in idle)
        emptiest = sorted(trucks, key=lambda truck: -truck.spare_share(order))[:_MOST_TRUCKS_SHARING]
        if sum(truck.spare_share(order) for truck in emptiest) >= left - TOLERANCE_SHARE:
            for truck in emptiest:
                if (taken := min(left, truck.spare_share(order))) and truck.added_cost(order, taken) is not None:
                    left -= taken
                    yield truck.route.label, taken

    def _idle_share(self, order: Order, kind: VehicleType) -> float:
        """How much of the order one idle truck could deliver, in as many trips as it has time for."""
        if (order.uid, kind.uid) not in self._idle_shares:
            part = Part(order.uid, share_that_fits(order, room_for(order), capacity_of(kind)))
            most = min(kind.max_trips, _MOST_TRIPS_TRIED, math.ceil(1 / part.share)) if part.share else 0
            vehicle, trips = self._day.vehicles(kind)[0], 0
            while trips < most:
                if evaluate_route(self._day, Route(vehicle, ((part,),) * (trips + 1)), self._distances).violations:
                    break
                trips += 1
            self._idle_shares[order.uid, kind.uid] = trips * part.share
        return self._idle_shares[order.uid, kind.uid]

    def _hire(self, order: Order, share: float, able: list[VehicleType], trucks: list[_Trials]) -> str:
        if not (able := [kind for kind in able if kind.returns or not collects(order)]):
            return no_return_text()
        kind, size = min(able, key=lambda kind: _loads(order, share, kind)), load_text(order, share)
        if (loads := _loads(order, share, kind)) > 1:
            message = tr(
                "Its {load} takes {trips} loads of {vehicle} from {depot}, and the plan has no room for them all. "
                "Hire more trucks, or carry it to the next date."
            )
            return message.format(load=size, trips=loads, vehicle=kind.name, depot=kind.depot)
        alike = (truck for truck in trucks if truck.route.kind is kind)
        first_free = min(alike, key=lambda truck: truck.route.trips[-1].end_s, default=None)
        if first_free and first_free.result(order, share, len(first_free.route.trips), 0)[1] == {Rule.MAX_TRIPS}:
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


def _loads(order: Order, share: float, kind: VehicleType) -> int:
    """How many times the truck would be filled by this much of the order."""
    return max(1, math.ceil(fill(room_for(order, share), capacity_of(kind)) - TOLERANCE_LOAD))
