"""The one evaluator, for solved and hand-edited plans alike. It shares no code with the engine."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ridedesk.geography.distances import Distances
from ridedesk.geography.sources import DayDistances, distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Part, Plan, Vehicle
from ridedesk.model.schedule import RouteSchedule, Rule, Schedule, Violation
from ridedesk.planning.evaluation.remedies import UnservedExplainer
from ridedesk.planning.evaluation.road_notes import RoadNotes
from ridedesk.planning.evaluation.route import evaluate_route as evaluate_route
from ridedesk.planning.evaluation.violations import TOLERANCE_SHARE as TOLERANCE_SHARE


def evaluate(day: Day, plan: Plan, distances: Distances | None = None) -> Schedule:
    """Work out a plan on the day as it is now, which may have changed since the plan was made."""
    distances = distances or distances_of(day)
    plan = pruned(day, plan)
    routes = tuple(_marking_repeats(evaluate_route(day, route, distances, plan.pins) for route in plan.routes))
    unserved = UnservedExplainer(day, distances).explain(plan, routes, missing_shares(day, plan))
    schedule = Schedule(day.date, day.settings, day.depots, day.carriers, routes, unserved, distances.estimated)
    return RoadNotes(distances).added_to(schedule) if isinstance(distances, DayDistances) else schedule


def pruned(day: Day, plan: Plan) -> Plan:
    """The plan without empty trips and routes, and without orders and fleet rows that the day no longer has."""

    def stands(part: Part) -> bool:
        return part.order_uid in day.located_uids

    routes = []
    for route in plan.routes:
        trips = tuple(kept for trip in route.trips if (kept := tuple(filter(stands, trip))))
        if trips and route.vehicle.type_uid in day.type_by_uid:
            routes.append(replace(route, trips=trips))
    pins = (pin for pin in plan.pins if pin.order_uid in day.order_by_uid and pin.vehicle.type_uid in day.type_by_uid)
    return replace(plan, routes=tuple(routes), pins=tuple(pins))


def missing_shares(day: Day, plan: Plan) -> dict[int, float]:
    """For each order that a pruned plan does not deliver in full, how much of it is on no truck."""
    missing = dict.fromkeys(day.order_by_uid, 1.0)
    for part in [part for route in plan.routes for trip in route.trips for part in trip]:
        missing[part.order_uid] -= part.share
    return {uid: share for uid, share in missing.items() if share > TOLERANCE_SHARE}


def _marking_repeats(routes: Iterable[RouteSchedule]) -> Iterator[RouteSchedule]:
    seen: set[Vehicle] = set()
    for route in routes:
        if route.vehicle in seen:
            violation = Violation(Rule.USED_TWICE, tr("This vehicle already has another route in this plan."))
            route = replace(route, violations=(*route.violations, violation))
        seen.add(route.vehicle)
        yield route
