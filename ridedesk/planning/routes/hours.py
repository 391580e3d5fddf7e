"""Keeping customers near their usual hour, by the direction and the order in which a truck drives its trips."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.plan import Part, Route
from ridedesk.model.schedule import RouteSchedule
from ridedesk.planning.evaluation.route import evaluate_route, keeps_margin
from ridedesk.planning.routes.usual import UsualStop

_UNNOTICED_S, _ANOTHER_HOUR_S = 3600, 3 * 3600  # Between these, a change of hour counts for more and more.
_HOUR_WORTH = 0.5  # What a customer's hour is worth, as a share of what its route is.
_MOST_TRIED = 60  # For one route.

Trips = tuple[tuple[Part, ...], ...]


def with_usual_hours(
    day: Day, distances: Distances, routes: Sequence[Route], usual: Mapping[int, UsualStop]
) -> list[Route]:
    """The routes, each rearranged where the hours that it keeps are worth more than it costs, and no rule breaks."""
    return [_rearranged(day, distances, route, usual) for route in routes]


def _rearranged(day: Day, distances: Distances, route: Route, usual: Mapping[int, UsualStop]) -> Route:
    worth = _HOUR_WORTH * day.settings.keep_usual
    timed = evaluate_route(day, route, distances)
    least, tried, left = timed.cost + worth * _off_hour(timed, usual), 0, len(day.clock.of(route.vehicle).left_s)
    while _off_hour(timed, usual) and not timed.violations:
        best = None
        for trips in _arrangements(timed, left):
            if (tried := tried + 1) > _MOST_TRIED:
                break
            trial = evaluate_route(day, changed := replace(route, trips=trips), distances)
            score = trial.cost + worth * _off_hour(trial, usual)
            if score < least - 1e-6 and not trial.violations and keeps_margin(day, trial, distances):
                best, least = (changed, trial), score
        if best is None:
            break
        route, timed = best
    return route


def _arrangements(route: RouteSchedule, left: int) -> Iterator[Trips]:
    """The route's trips with all reversed, one reversed, or two swapped. The first `left` of them stay as they are."""
    stops = [[tuple(each.part for each in stop.deliveries) for stop in trip.stops] for trip in route.trips]
    trips, backwards = ([tuple(part for stop in trip[::step] for part in stop) for trip in stops] for step in (1, -1))
    if len(trips) > left + 1:
        yield *trips[:left], *reversed(backwards[left:])
    for at in range(left, len(trips)):
        yield *trips[:at], backwards[at], *trips[at + 1 :]
    for one, other in combinations(range(left, len(trips)), 2):
        yield *trips[:one], trips[other], *trips[one + 1 : other], trips[one], *trips[other + 1 :]


def _off_hour(route: RouteSchedule, usual: Mapping[int, UsualStop]) -> float:
    """How many of the route's stops are off their usual hour. One that is only a little off counts in part."""
    hours = ((stop.start_s, usual.get(stop.deliveries[0].order.uid)) for stop in route.stops())
    off_s = (abs(start_s - own.start_s) for start_s, own in hours if own and own.start_s is not None)
    return sum(min(1.0, max(0.0, (each - _UNNOTICED_S) / (_ANOTHER_HOUR_S - _UNNOTICED_S))) for each in off_s)
