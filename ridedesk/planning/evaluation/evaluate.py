"""The one evaluator, for solved and hand-edited plans alike. It shares no code with the engine."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ridedesk.geography.distances import Distances
from ridedesk.geography.sources import DayDistances, distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Bill, Part, Pin, Plan, Route, Vehicle
from ridedesk.model.records import Depot, VehicleType
from ridedesk.model.schedule import Delivery, RouteSchedule, Rule, Schedule, Trip, Violation
from ridedesk.model.tariff import Charge, Tariff, Usage
from ridedesk.planning.evaluation.reasons import UnservedExplainer
from ridedesk.planning.evaluation.road_notes import RoadNotes
from ridedesk.planning.evaluation.timing import RouteTimer
from ridedesk.planning.evaluation.violations import route_violations

TOLERANCE_SHARE = 1e-6


def evaluate(day: Day, plan: Plan, distances: Distances | None = None) -> Schedule:
    """Work out a plan on the day as it is now, which may have changed since the plan was made."""
    distances = distances or distances_of(day)
    plan = pruned(day, plan)
    routes = tuple(_marking_repeats(evaluate_route(day, route, distances, plan.pins) for route in plan.routes))
    missing = missing_shares(day, plan)
    explainer = UnservedExplainer(day, distances, plan, routes)
    unserved = tuple(explainer.explain(day.order_by_uid[uid], share) for uid, share in missing.items())
    schedule = Schedule(day.date, day.settings, day.depots, day.carriers, routes, unserved, distances.estimated)
    return RoadNotes(distances).added_to(schedule) if isinstance(distances, DayDistances) else schedule


def evaluate_route(day: Day, route: Route, distances: Distances, pins: Sequence[Pin] = ()) -> RouteSchedule:
    """Work out one route of a `pruned` plan."""
    kind = day.type_by_uid[route.vehicle.type_uid]
    depot = day.depot_of(kind)
    deliveries = [[Delivery(day.order_by_uid[part.order_uid], part.share) for part in trip] for trip in route.trips]
    trips, activities = RouteTimer(day, kind, distances).time(deliveries)
    violations = (
        *_road_violations(depot, trips),
        *route_violations(kind, depot, trips),
        *_hiring_violations(day, route, pins),
    )
    label, charges, driver = day.label(route.vehicle), _charges(kind, trips), day.driver_of(route.vehicle)
    return RouteSchedule(
        route.vehicle, label, kind, depot, trips, activities, charges, violations, route.locked, driver
    )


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


def billed(plan: Plan, schedule: Schedule) -> Plan:
    """The plan as it should be stored: with each carrier's expected charge."""
    by_carrier = defaultdict(list)
    for route in schedule.routes:
        by_carrier[route.kind.carrier].append(route)
    bills = (
        Bill(carrier, sum(route.cost for route in routes), sum(route.km for route in routes), len(routes))
        for carrier, routes in sorted(by_carrier.items())
    )
    return replace(plan, bills=tuple(bills))


def _marking_repeats(routes: Iterable[RouteSchedule]) -> Iterator[RouteSchedule]:
    seen: set[Vehicle] = set()
    for route in routes:
        if route.vehicle in seen:
            violation = Violation(Rule.USED_TWICE, tr("This vehicle already has another route in this plan."))
            route = replace(route, violations=(*route.violations, violation))
        seen.add(route.vehicle)
        yield route


def _road_violations(depot: Depot, trips: Sequence[Trip]) -> Iterator[Violation]:
    for trip in trips:
        for number in trip.roadless:
            names = [depot.name, *(stop.customer for stop in trip.stops), depot.name]
            message = tr("No road leads from {start} to {end}, so that leg is in none of the figures.")
            order = trip.stops[min(number, len(trip.stops) - 1)].deliveries[0].order
            yield Violation(Rule.NO_ROAD, message.format(start=names[number], end=names[number + 1]), order.uid)


def _charges(kind: VehicleType, trips: Sequence[Trip]) -> tuple[Charge, ...]:
    km, stops = sum(trip.km for trip in trips), sum(len(trip.stops) for trip in trips)
    return Tariff.of(kind).charges(Usage(km, (trips[-1].end_s - trips[0].loading_s) / 3600, stops, len(trips)))


def _hiring_violations(day: Day, route: Route, pins: Sequence[Pin]) -> Iterator[Violation]:
    if route.vehicle in day.absent or route.vehicle.number > day.type_by_uid[route.vehicle.type_uid].count:
        yield Violation(Rule.UNAVAILABLE, tr("This vehicle is not available on this date."))
    carried = {part.order_uid for part in route.parts()}
    for pin in pins:
        if pin.order_uid in carried and pin.vehicle != route.vehicle:
            customer = day.order_by_uid[pin.order_uid].customer
            message = tr("{customer} is pinned to {vehicle}.").format(customer=customer, vehicle=day.label(pin.vehicle))
            yield Violation(Rule.PIN, message, pin.order_uid)
