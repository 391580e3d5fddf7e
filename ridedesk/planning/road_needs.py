"""What plans need of a map or server: the legs to draw, and those to keep for a PC that has neither."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from ridedesk.geography.sources import DayDistances
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan, Route
from ridedesk.model.roads import KeptRoads, Pair
from ridedesk.planning.evaluation.evaluate import left_over, pruned


def driven_legs(day: Day, plans: Iterable[Plan]) -> set[Pair]:
    return {pair for plan in plans for route in pruned(day, plan).routes for pair in _legs_of(day, route)}


def untraced_legs(day: Day, plans: Iterable[Plan]) -> set[Pair]:
    distances = DayDistances(day)
    return {pair for pair in driven_legs(day, plans) if not ((leg := distances.road_leg(*pair)) and leg.line)}


def roads_to_keep(day: Day, plans: Iterable[Plan]) -> KeptRoads:
    """What is measured and not kept yet. An order on no truck needs its legs from the depots, to explain it."""
    distances, kept = DayDistances(day), day.kept_roads
    pairs: set[Pair] = set()
    for plan in plans:
        pairs |= driven_legs(day, [plan])
        for place in filter(None, (day.order_by_uid[uid].place for uid in left_over(day, pruned(day, plan)))):
            pairs |= {pair for depot in day.depots for pair in ((depot.place, place), (place, depot.place))}
    places = {place for pair in pairs for place in pair}
    return KeptRoads(
        {pair: leg for pair in pairs if (leg := distances.road_leg(*pair)) and leg != kept.legs.get(pair)},
        {place: found for place in places if (found := distances.access(place)) and found != kept.access.get(place)},
    )


def _legs_of(day: Day, route: Route) -> Iterator[Pair]:
    kind = day.type_by_uid[route.vehicle.type_uid]
    depot = day.depot_of(kind).place
    places = [
        place for trip in route.trips for place in (depot, *(day.order_by_uid[part.order_uid].place for part in trip))
    ]
    calls = [*filter(None, places), *[depot] * kind.returns]
    return ((start, end) for start, end in pairwise(calls) if start != end)
