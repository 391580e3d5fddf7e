"""A schedule as `ridedesk plan --json` gives it. Programs rely on these keys: add, but never rename or remove."""

from collections.abc import Sequence

from ridedesk.geography.route_lines import follows_roads, route_points
from ridedesk.importing.problems import Problem
from ridedesk.model.formats import clock_text
from ridedesk.model.schedule import RouteSchedule, Schedule, Stop, Trip


def plan_json(schedule: Schedule, problems: Sequence[Problem]) -> dict[str, object]:
    return {
        "date": str(schedule.date),
        "cost": round(schedule.cost, 4),
        "currency": schedule.settings.currency,
        "km": round(schedule.km, 4),
        "km_estimated": schedule.estimated,
        "off_road": [{"name": gap.name, "km": round(gap.km, 3)} for gap in schedule.off_road],
        "routes": [_route(route) for route in schedule.routes],
        "unserved": [
            {"id": left.order.id, "customer": left.order.customer, "reason": left.reason, "message": left.message}
            for left in schedule.unserved
        ],
        "problems": [problem_json(problem) for problem in problems],
    }


def problem_json(problem: Problem) -> dict[str, object]:
    return {name: getattr(problem, name) for name in ("file", "sheet", "row", "column", "message", "skipped")}


def _route(route: RouteSchedule) -> dict[str, object]:
    return {
        "vehicle": route.label,
        "type": route.kind.name,
        "depot": route.depot.name,
        "carrier": route.kind.carrier,
        "cost": round(route.cost, 4),
        "km": round(route.km, 4),
        "hours": round(route.hours, 4),
        "trips": [_trip(trip) for trip in route.trips],
        "broken_rules": [violation.message for violation in route.violations],
    } | ({"line": route_points(route).tolist()} if follows_roads(route) else {})


def _trip(trip: Trip) -> dict[str, object]:
    return {"leave": clock_text(trip.leave_s), "end": clock_text(trip.end_s), "stops": list(map(_stop, trip.stops))}


def _stop(stop: Stop) -> dict[str, object]:
    orders = [
        {"id": delivery.order.id} | {name: round(amount, 6) for name, amount in delivery.load._asdict().items()}
        for delivery in stop.deliveries
    ]
    return {
        "customer": stop.customer,
        "start": clock_text(stop.start_s),
        "end": clock_text(stop.end_s),
        "orders": orders,
    }
