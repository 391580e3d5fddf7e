"""A schedule as `ridedesk plan --json` gives it. Programs rely on these keys: add, but never rename or remove."""

from collections.abc import Mapping, Sequence
from itertools import islice

from ridedesk.cli.problem_json import problem_json
from ridedesk.geography.route_lines import follows_roads, route_points
from ridedesk.importing.problems import Problem
from ridedesk.model.charges import BASES, Charge
from ridedesk.model.formats import clock_text
from ridedesk.model.records import Order
from ridedesk.model.schedule import Delivery, DeliveryPlace, RouteSchedule, Schedule, Stop, Trip, Unserved
from ridedesk.model.stock import StockUse
from ridedesk.planning.evaluation.notices import Notice
from ridedesk.planning.evaluation.price_text import band_edge_notes, route_price_text
from ridedesk.planning.routes.usual import KeptCustomers
from ridedesk.planning.week.evaluate import Saving, WeekSchedule


def plan_json(schedule: Schedule, notices: Sequence[Notice], problems: Sequence[Problem]) -> dict[str, object]:
    cash = schedule.cash_at()
    return {
        "date": str(schedule.date),
        "cost": round(schedule.cost, 4),
        "currency": schedule.settings.currency,
        "km": round(schedule.km, 4),
        "km_estimated": schedule.estimated,
        "off_road": [{"name": gap.name, "km": round(gap.km, 3)} for gap in schedule.off_road],
        "routes": [_route(route, cash, schedule.estimated) for route in schedule.routes],
        "unserved": list(map(_unserved, schedule.unserved)),
        "stock": list(map(_stock, schedule.stock)),
        "notices": [{"message": each.message, "orders": [order.id for order in each.orders]} for each in notices],
        "problems": [problem_json(problem) for problem in problems],
    }


def habit_json(listed: Schedule | None, kept: KeptCustomers | None) -> dict[str, object]:
    """What a date adds where its list has routes, or its customers have usual ones."""
    result: dict[str, object] = {"usual": kept._asdict()} if kept else {}
    if listed:
        result["listed"] = {
            "cost": round(listed.cost, 4),
            "km": round(listed.km, 4),
            "trucks": len(listed.routes),
            "broken_rules": len(listed.violations),
            "unserved": len(listed.unserved),
        }
    return result


def week_json(
    week: WeekSchedule,
    notices: Sequence[Sequence[Notice]],
    habits: Sequence[dict[str, object]],
    problems: Sequence[Problem],
    saving: Saving | None,
) -> dict[str, object]:
    """`notices` has a list for each date, and `habits` its `habit_json`."""
    result: dict[str, object] = {
        "cost": round(week.cost, 4),
        "holding_cost": round(week.holding_cost, 4),
        "currency": week.currency,
        "km": round(sum(day.km for day in week.days), 4),
        "days": [plan_json(day, own, ()) | more for day, own, more in zip(week.days, notices, habits, strict=True)],
        "moved": list(map(_dates, week.moved)),
        "waiting": list(map(_dates, week.waiting)),
        "unserved": [_unserved(left) | {"date": str(left.order.date)} for left in week.unserved],
        "problems": [problem_json(problem) for problem in problems],
    }
    if saving:
        result["day_by_day"] = {"cost": round(saving.day_by_day_cost, 4), "fewer_served": saving.more_served}
    return result


def _unserved(left: Unserved) -> dict[str, object]:
    return {
        "id": left.order.id,
        "customer": left.order.customer,
        "reason": left.reason,
        "message": left.message,
        "lines": _lines(left.delivery),
    }


def _stock(use: StockUse) -> dict[str, object]:
    limit = use.limit
    figures = {"quantity": round(limit.amount, 6), "planned": round(use.planned, 6)}
    return {"depot": limit.depot, "product": limit.product, "unit": limit.unit, **figures}


def _dates(order: Order) -> dict[str, object]:
    return {"id": order.id, "customer": order.customer, "from": str(order.earliest_date), "to": str(order.date)}


def _charge(charge: Charge) -> dict[str, object]:
    figures = {name: round(getattr(charge, name), 6) for name in ("quantity", "rate", "amount")}
    trip = None if charge.trip is None else charge.trip + 1
    row = {name: getattr(charge, name) for name in ("band_km", "band_kg", "fuel_from", "fuel_to", "fuel_price")}
    row |= {
        "per": charge.per if charge.line in BASES else None,
        "valid_from": charge.valid_from and str(charge.valid_from),
    }
    return {"kind": charge.line, **figures, "trip": trip, "zone": charge.zone or None, **row}


def _route(route: RouteSchedule, cash: Mapping[DeliveryPlace, float], estimated: bool) -> dict[str, object]:
    stops = (
        _stop(stop, [cash.get(DeliveryPlace(route.vehicle, number, at), 0.0) for at in range(len(stop.deliveries))])
        for number, stop in enumerate(route.stops(), 1)
    )
    return {
        "name": route.name or route.label,
        "vehicle": route.label,
        "type": route.kind.name,
        "depot": route.depot.name,
        "carrier": route.kind.carrier,
        "cost": round(route.cost, 4),
        "km": round(route.km, 4),
        "hours": round(route.hours, 4),
        "charges": list(map(_charge, route.charges)),
        "price_text": route_price_text(route),
        "price_notes": list(band_edge_notes(route).values()) if estimated else [],
        "trips": [_trip(trip, list(islice(stops, len(trip.stops)))) for trip in route.trips],
        "broken_rules": [violation.message for violation in route.violations],
    } | ({"line": route_points(route).tolist()} if follows_roads(route) else {})


def _trip(trip: Trip, stops: list[dict[str, object]]) -> dict[str, object]:
    return {
        "load": clock_text(trip.loading_s),
        "leave": clock_text(trip.leave_s),
        "end": clock_text(trip.end_s),
        "stops": stops,
    }


def _stop(stop: Stop, cash: Sequence[float]) -> dict[str, object]:
    near = (ban for ban in stop.bans if ban.zone)
    bans = [{"zone": ban.zone, "from": clock_text(ban.from_s), "until": clock_text(ban.until_s)} for ban in near]
    return {
        "customer": stop.customer,
        "start": clock_text(stop.start_s),
        "end": clock_text(stop.end_s),
        "orders": list(map(_delivery, stop.deliveries, cash)),
    } | ({"bans": bans} if bans else {})


def _delivery(delivery: Delivery, cash: float) -> dict[str, object]:
    names = (*delivery.load._fields, "collect_kg", "collect_m3", "collect_units", "share", "cash_to_collect")
    amounts = (*delivery.load, *delivery.collected, delivery.share, cash)
    figures = {name: round(amount, 6) for name, amount in zip(names, amounts, strict=True)}
    return {"id": delivery.order.id} | figures | {"lines": _lines(delivery)}


def _lines(delivery: Delivery) -> list[dict[str, object]]:
    keys = "product", "quantity", "unit", "weight_kg", "volume_m3", "units"
    return [{key: getattr(line, key) for key in keys} for line in delivery.lines]
