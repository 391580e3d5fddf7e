"""After the search, putting each route's stops and trips in the order that waits least, at no greater cost.

The search cannot weigh this itself: adding a stop can shorten a wait, which would break its pruning bounds.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise, permutations

from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.plan import Route
from ridedesk.model.records import Depot, Order
from ridedesk.model.schedule import ActivityKind, RouteSchedule, Stop
from ridedesk.planning.evaluation.calls import counted, leg_between
from ridedesk.planning.evaluation.route import evaluate_route, keeps_margin

_WORTH_CUTTING_S = 60.0
_SAME_COST = 1e-6
_SAME_KM = 1e-6
_STOPS_TIMED = 30_000  # For a whole plan, so that this takes a small share of the time of any search.
_MOST_STOPS_MOVED = 40  # A longer trip is only turned round.

Rounds = list[list[Stop]]


def with_least_waiting(day: Day, distances: Distances, routes: Sequence[Route]) -> list[Route]:
    """The routes, each reordered while that cuts its waiting and shortens its day, and costs no more."""
    timed = {route.vehicle: evaluate_route(day, route, distances) for route in routes}
    waiting = {vehicle for vehicle, each in timed.items() if waited_s(each) >= _WORTH_CUTTING_S and not each.violations}
    return [
        _reordered(day, distances, route, timed[route.vehicle], _STOPS_TIMED // len(waiting))
        if route.vehicle in waiting
        else route
        for route in routes
    ]


def waited_s(route: RouteSchedule) -> float:
    return sum(each.end_s - each.start_s for each in route.activities if each.doing == ActivityKind.WAITING)


def _reordered(day: Day, distances: Distances, route: Route, timed: RouteSchedule, budget: int) -> Route:
    stops, left = sum(len(trip.stops) for trip in timed.trips), len(day.clock.of(route.vehicle).left_s)
    while waited_s(timed) >= _WORTH_CUTTING_S:
        for rounds in other_orders(day, distances, timed, left):
            if (budget := budget - stops) < 0:
                return route
            trips = (tuple(each.part for stop in trip for each in stop.deliveries) for trip in rounds)
            other = replace(route, trips=(*route.trips[:left], *trips))
            tried = evaluate_route(day, other, distances)
            if _is_better(tried, timed) and keeps_margin(day, tried, distances):
                route, timed = other, tried
                break
        else:
            break
    return route


def _is_better(new: RouteSchedule, old: RouteSchedule) -> bool:
    """Driving about in place of a wait is no gain, so the day must be shorter too."""
    sooner_s = min(waited_s(old) - waited_s(new), 3600 * (old.hours - new.hours))
    same_stops = sum(1 for _ in new.stops()) <= sum(1 for _ in old.stops())
    return sooner_s >= _WORTH_CUTTING_S and new.cost <= old.cost + _SAME_COST and same_stops and not new.violations


def other_orders(
    day: Day, distances: Distances, route: RouteSchedule, left: int, spare_km: float = 0.0
) -> Iterator[Rounds]:
    """The trips that have not left, in other orders, the likeliest first.

    Where km are paid for, none is longer by more than `spare_km`.
    """
    rounds = [list(trip.stops) for trip in route.trips[left:]]
    tariff = day.tariff(route.kind)
    pays_km = tariff.is_free or (tariff.cost_per_km and route.cost > tariff.minimum_charge * (1 + tariff.surcharge))
    for first, second in combinations(range(len(rounds)), 2):
        yield [*rounds[:first], rounds[second], *rounds[first:second], *rounds[second + 1 :]]
        yield [*rounds[:first], *rounds[first + 1 : second + 1], rounds[first], *rounds[second + 1 :]]
    for number, (stops, trip) in enumerate(zip(rounds, route.trips[left:], strict=True)):
        if len(stops) > _MOST_STOPS_MOVED:
            yield [*rounds[:number], stops[::-1], *rounds[number + 1 :]]
            continue
        ends: list[Depot | Order] = [*(stop.deliveries[0].order for stop in stops), route.depot]
        km = [[counted(leg_between(distances, start, end)).km for end in ends] for start in ends]
        home = [-1] * trip.returns
        lengths = {order: sum(km[a][b] for a, b in pairwise([-1, *order, *home])) for order in _moves(len(stops))}
        for order in sorted(lengths, key=lengths.__getitem__):
            if pays_km and lengths[order] > trip.km + spare_km + _SAME_KM:
                break
            yield [*rounds[:number], [stops[at] for at in order], *rounds[number + 1 :]]


def _moves(count: int) -> Iterator[tuple[int, ...]]:
    """The orders of so many stops that turning a stretch round, or moving one stop, gives."""
    order = tuple(range(count))
    for first, last in combinations(order, 2):
        yield (*order[:first], *reversed(order[first : last + 1]), *order[last + 1 :])
    for moved, to in permutations(order, 2):
        rest = order[:moved] + order[moved + 1 :]
        yield (*rest[:to], moved, *rest[to:])
