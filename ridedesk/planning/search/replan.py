"""What a re-plan keeps of the old plan, and what it hands to the search."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.load import capacity_of, fill
from ridedesk.model.plan import Part, Pin, Plan, Route, Vehicle
from ridedesk.model.records import Order, stop_key
from ridedesk.model.schedule import Delivery, RouteSchedule
from ridedesk.planning.evaluation.evaluate import TOLERANCE_SHARE, evaluate_route, missing_shares, pruned
from ridedesk.planning.evaluation.reasons import Reach
from ridedesk.planning.search.consignments import Consignment, Packer
from ridedesk.planning.search.options import Replan


@dataclass(frozen=True)
class ReplanInput:
    """What a search starts from: the routes that are kept, the free vehicles, and the consignments to place.

    `start` gives, for each vehicle that the search sets out with, its trips as indices into `consignments`.
    """

    kept: tuple[Route, ...]
    pins: tuple[Pin, ...]
    free: dict[int, list[Vehicle]]
    consignments: list[Consignment]
    start: dict[Vehicle, list[list[int]]]

    def loosened(self, plan: Plan) -> "ReplanInput":
        """The same input with every order on its own, setting out from a plan that was made from this one."""
        singles = [replace(whole, deliveries=(each,)) for whole in self.consignments for each in whole.deliveries]
        indices = defaultdict(list)
        for index, single in enumerate(singles):
            indices[single.deliveries[0].order.uid, single.deliveries[0].share].append(index)

        def index_of(part: Part, vehicle: Vehicle) -> int:
            alike = indices[part.order_uid, part.share]
            alike.sort(key=lambda index: (singles[index].vehicle == vehicle, singles[index].vehicle is None))
            return alike.pop()

        start = {
            route.vehicle: [[index_of(part, route.vehicle) for part in trip] for trip in route.trips]
            for route in plan.routes
            if route not in self.kept
        }
        return replace(self, consignments=singles, start=start)


def replan_input(
    day: Day, distances: Distances, previous: Plan | None, replan: Replan, untouched: frozenset[Vehicle] = frozenset()
) -> ReplanInput:
    old = pruned(day, previous or Plan(day.date))
    if replan == Replan.AFRESH:
        old = Plan(day.date, tuple(route for route in old.routes if route.vehicle in untouched))
    free = {
        uid: [each for each in day.vehicles(kind) if each not in untouched] for uid, kind in day.type_by_uid.items()
    }
    pins = {pin.order_uid: pin.vehicle for pin in old.pins}
    kept, moving = [], []
    for route in old.routes:
        timed = evaluate_route(day, route, distances)
        available = route.vehicle in free[route.vehicle.type_uid]
        # The search cannot hold a route that breaks a rule, so only keeping it whole leaves its orders on their truck.
        if route.locked or route.vehicle in untouched or (replan == Replan.FIT_NEW and timed.violations and available):
            kept.append(route)
            if available:
                free[route.vehicle.type_uid].remove(route.vehicle)
        elif available:
            moving.append(timed)
    wanted = missing_shares(day, Plan(day.date, tuple(kept)))
    packer = Packer(day, Reach(day, distances), free, pins)
    consignments: list[Consignment] = []
    start: dict[Vehicle, list[list[int]]] = {}
    if replan == Replan.FIT_NEW:
        for timed in moving:
            start[timed.vehicle] = _bind(timed, consignments)
        for each in (each for consignment in consignments for each in consignment.deliveries):
            wanted[each.order.uid] -= each.share
    left = (Delivery(day.order_by_uid[uid], share) for uid, share in wanted.items() if share > TOLERANCE_SHARE)
    consignments += packer.pack(left)
    if replan == Replan.IMPROVE:
        start = _follow(moving, consignments)
    return ReplanInput(tuple(kept), old.pins, free, consignments, start)


def _bind(route: RouteSchedule, consignments: list[Consignment]) -> list[list[int]]:
    """Add the route's stops as consignments that stay on its vehicle."""
    trips = []
    for trip in route.trips:
        trips.append(list(range(len(consignments), len(consignments) + len(trip.stops))))
        consignments += [Consignment(stop.deliveries, route.vehicle, settled=True) for stop in trip.stops]
    return trips


def _follow(routes: Sequence[RouteSchedule], consignments: list[Consignment]) -> dict[Vehicle, list[list[int]]]:
    """Put each consignment where one of its orders was. Of a split order's parts, the largest that fits goes there."""
    waiting = defaultdict(list)
    for index, consignment in sorted(enumerate(consignments), key=lambda pair: -pair[1].deliveries[0].share):
        waiting[stop_key(consignment.orders[0])].append(index)

    def claim(order: Order, route: RouteSchedule) -> list[int]:
        for index in waiting[stop_key(order)]:
            found = consignments[index]
            fits = fill(found.load, capacity_of(route.kind)) <= 1 + TOLERANCE_SHARE
            if fits and order in found.orders and found.vehicle in (None, route.vehicle):
                waiting[stop_key(order)].remove(index)
                return [index]
        return []

    return {
        route.vehicle: [
            [index for stop in trip.stops for each in stop.deliveries for index in claim(each.order, route)]
            for trip in route.trips
        ]
        for route in routes
    }
