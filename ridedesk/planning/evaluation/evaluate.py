"""The one evaluator, for solved and hand-edited plans alike. It shares no code with the engine."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ridedesk.geography.distances import Distances
from ridedesk.geography.sources import DayDistances, distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Part, Plan, Vehicle
from ridedesk.model.products import returnable_names
from ridedesk.model.schedule import RouteSchedule, Rule, Schedule, Violation
from ridedesk.planning.evaluation.remedies import UnservedExplainer
from ridedesk.planning.evaluation.road_notes import RoadNotes
from ridedesk.planning.evaluation.route import evaluate_route as evaluate_route
from ridedesk.planning.evaluation.stock import with_stock


def evaluate(day: Day, plan: Plan, distances: Distances | None = None) -> Schedule:
    """Work out a plan on the day as it is now, which may have changed since the plan was made."""
    distances = distances or distances_of(day)
    day, plan = day.at(plan.clock), pruned(day, plan)
    routes = tuple(_marking_repeats(evaluate_route(day, route, distances, plan.pins) for route in plan.routes))
    unserved = UnservedExplainer(day, distances).explain(plan, routes, left_over(day, plan))
    schedule = Schedule(
        day.date,
        day.settings,
        day.depots,
        day.carriers,
        routes,
        unserved,
        distances.estimated,
        returnable=returnable_names(day.products),
    )
    schedule = with_stock(day, schedule)
    return RoadNotes(distances).added_to(schedule) if isinstance(distances, DayDistances) else schedule


def pruned(day: Day, plan: Plan) -> Plan:
    """The plan without empty trips and routes, and without the goods and fleet rows that the day no longer has."""
    left: dict[int, Delivery] = {}

    def standing(trip: Iterable[Part]) -> Iterator[Part]:
        for part in trip:
            if part.order_uid not in day.located_uids:
                continue
            if part.quantities:
                order = day.order_by_uid[part.order_uid]
                before = left.get(order.uid, Delivery(order))
                delivery = Delivery.of(order, map(min, part.quantities, before.amounts))
                if delivery.is_empty:
                    continue
                left[order.uid] = before.minus(delivery)
                # What subtracting the other parts leaves in the last digit is no change to a plan.
                yield part if _is_nearly(delivery.quantities, part.quantities) else delivery.part
            else:
                yield part

    routes = []
    for route in plan.routes:
        if route.vehicle.type_uid in day.type_by_uid and (
            trips := tuple(kept for trip in route.trips if (kept := tuple(standing(trip))))
        ):
            routes.append(route if trips == route.trips else replace(route, trips=trips))
    pins = (pin for pin in plan.pins if pin.order_uid in day.order_by_uid and pin.vehicle.type_uid in day.type_by_uid)
    return replace(plan, routes=tuple(routes), pins=tuple(pins))


def left_over(day: Day, plan: Plan) -> dict[int, Delivery]:
    """For each order that a pruned plan does not deliver in full, by uid, what of it is on no truck."""
    waiting, split = day.order_by_uid.copy(), []
    for part in [part for route in plan.routes for trip in route.trips for part in trip]:
        if part.quantities:
            split.append(part)
        else:
            waiting.pop(part.order_uid, None)
    left = {uid: Delivery(order) for uid, order in waiting.items()}
    for part in split:
        if part.order_uid in left:
            left[part.order_uid] = left[part.order_uid].minus(day.delivery(part))
    return {uid: rest for uid, rest in left.items() if not rest.is_empty} if split else left


def _is_nearly(first: Sequence[float], second: Sequence[float]) -> bool:
    return first == second or (len(first) == len(second) and math.dist(first, second) < 1e-9)


def _marking_repeats(routes: Iterable[RouteSchedule]) -> Iterator[RouteSchedule]:
    seen: set[Vehicle] = set()
    for route in routes:
        if route.vehicle in seen:
            violation = Violation(Rule.USED_TWICE, tr("This vehicle already has another route in this plan."))
            route = replace(route, violations=(*route.violations, violation))
        seen.add(route.vehicle)
        yield route
