"""After the search, putting each route's stops and trips in an order that keeps customers near their usual hour."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.plan import Route
from ridedesk.model.schedule import RouteSchedule, Stop
from ridedesk.planning.evaluation.route import evaluate_route, keeps_margin
from ridedesk.planning.routes.usual import UsualStop
from ridedesk.planning.search.waiting import Rounds, other_orders, waited_s

_UNNOTICED_S, _ANOTHER_HOUR_S = 1.5 * 3600, 2.5 * 3600  # Between these, a change of hour counts for more and more.
_SHARE_OF_ROUTE, _SHARE_OF_STOP = 2 / 3, 0.15  # See `hour_worth`.
_HOURS_SAMPLED = 32
_STOPS_TIMED = 30_000  # For a whole plan, so that this takes a small share of the time of any search.


def with_usual_hours(
    day: Day, distances: Distances, routes: Sequence[Route], usual: Mapping[int, UsualStop]
) -> list[Route]:
    """The routes, each reordered while the hours that this keeps are worth more than it costs, and no rule breaks.

    An hour that the driver waits counts as much as a customer that is off its hour.
    """
    timed = [evaluate_route(day, route, distances) for route in routes]
    off = {at for at, each in enumerate(timed) if _off_hour(each, usual) and not each.violations}
    return [
        _reordered(day, distances, route, timed[at], usual, _STOPS_TIMED // len(off)) if at in off else route
        for at, route in enumerate(routes)
    ]


def hour_worth(day: Day) -> float:
    """What a customer's usual hour is worth: a share of what its route is, but no great part of what a stop costs."""
    last = day.habits.past[0].routes if day.habits.past else ()
    each_stop = sum(route.cost for route in last) / max(1, sum(len(route.stops) for route in last))
    return min(_SHARE_OF_ROUTE * day.settings.keep_usual, _SHARE_OF_STOP * each_stop or math.inf)


def hours_at_risk(day: Day, usual: Mapping[int, UsualStop]) -> dict[int, float]:
    """By uid, how much of its usual hour's worth an order is likely to lose if it is moved to another route.

    The engine cannot weigh hours. So a moved order is taken to get any of the day's usual hours that its window allows.
    """
    own = {uid: stop.start_s for uid, stop in usual.items() if stop.start_s is not None and uid in day.order_by_uid}
    hours = sorted(own.values())[:: len(own) // _HOURS_SAMPLED + 1]
    risks, worth = {}, hour_worth(day)
    for uid, start_s in own.items():
        order = day.order_by_uid[uid]
        allowed = [each for each in hours if (order.from_s or 0) <= each <= (order.until_s or math.inf)]
        risks[uid] = worth * sum(_off(each - start_s) for each in allowed) / max(1, len(allowed))
    return risks


def _reordered(
    day: Day, distances: Distances, route: Route, timed: RouteSchedule, usual: Mapping[int, UsualStop], budget: int
) -> Route:
    worth, left = hour_worth(day), len(day.clock.of(route.vehicle).left_s)
    stops, tariff = sum(1 for _ in timed.stops()), day.tariff(timed.kind)

    def score(each: RouteSchedule) -> float:
        cost = each.km if tariff.is_free else each.cost
        return cost + worth * (_off_hour(each, usual) + waited_s(each) / 3600)

    while off := _off_hour(timed, usual):
        least, spare_km = score(timed) - 1e-6, worth * off / (tariff.cost_per_km or 1.0)
        for rounds in chain(_turned(timed, left, usual), other_orders(day, distances, timed, left, spare_km)):
            if (budget := budget - stops) < 0:
                return route
            trips = (tuple(each.part for stop in trip for each in stop.deliveries) for trip in rounds)
            other = replace(route, trips=(*route.trips[:left], *trips))
            tried = evaluate_route(day, other, distances)
            is_better = score(tried) < least and _off_hour(tried, usual) < off and not tried.violations
            if is_better and sum(1 for _ in tried.stops()) <= stops and keeps_margin(day, tried, distances):
                route, timed = other, tried
                break
        else:
            break
    return route


def _turned(route: RouteSchedule, left: int, usual: Mapping[int, UsualStop]) -> Iterator[Rounds]:
    """The trips that have not left: all driven backwards, and then each in the order of its usual hours."""
    rounds = [list(trip.stops) for trip in route.trips[left:]]
    yield [stops[::-1] for stops in reversed(rounds)]
    yield [sorted(stops, key=lambda stop: _usual_s(stop, usual)) for stops in rounds]


def _usual_s(stop: Stop, usual: Mapping[int, UsualStop]) -> float:
    """The stop's usual hour or, if it has none, its present one."""
    own = usual.get(stop.deliveries[0].order.uid)
    return stop.start_s if own is None or own.start_s is None else own.start_s


def _off_hour(route: RouteSchedule, usual: Mapping[int, UsualStop]) -> float:
    """How many of the route's stops are off their usual hour. One that is only a little off counts in part."""
    return sum(_off(stop.start_s - _usual_s(stop, usual)) for stop in route.stops())


def _off(change_s: float) -> float:
    return min(1.0, max(0.0, abs(change_s) - _UNNOTICED_S) / (_ANOTHER_HOUR_S - _UNNOTICED_S))
