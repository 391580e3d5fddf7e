"""What roads add to a schedule: each leg's line, and what a planner should know of how the legs were measured."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ridedesk.geography.sources import DayDistances
from ridedesk.model.records import Place
from ridedesk.model.schedule import OffRoad, RouteSchedule, Schedule

_OFF_ROAD_KM = 0.25


class _Noted(NamedTuple):
    plain: RouteSchedule  # Held so that its id stays its own.
    traced: RouteSchedule
    straight_legs: int
    off_road: dict[Place, OffRoad]


class RoadNotes:
    """Adds lines and notes to schedules. It reuses its work on a route until more lines have been traced."""

    def __init__(self, distances: DayDistances) -> None:
        self._distances = distances
        self._known: dict[int, _Noted] = {}
        self._traced_count = distances.traced_count

    @property
    def has_news(self) -> bool:
        return self._traced_count != self._distances.traced_count

    def added_to(self, schedule: Schedule) -> Schedule:
        known = {key: noted for key, noted in self._known.items() if not self.has_news or _is_traced(noted.traced)}
        self._traced_count = self._distances.traced_count
        self._known = {id(route): known.get(id(route)) or self._noted(route) for route in schedule.routes}
        notes, estimated = self._known.values(), self._distances.estimated
        straight = sum(noted.straight_legs for noted in notes)
        off_road = self._off_road({depot.place: depot.name for depot in schedule.depots})
        for noted in notes:
            off_road |= noted.off_road
        return replace(
            schedule,
            routes=tuple(noted.traced for noted in notes),
            estimated=straight > 0 if notes else estimated,
            unmeasured=0 if estimated else straight,
            off_road=tuple(sorted(off_road.values(), key=lambda gap: -gap.km)),
        )

    def _noted(self, route: RouteSchedule) -> _Noted:
        trips, straight = [], 0
        for trip in route.trips:
            legs = list(pairwise(trip.places(route.depot)))
            straight += sum(self._distances.is_unmeasured(*leg) for leg in legs)
            trips.append(replace(trip, lines=tuple(self._distances.line(*leg) for leg in legs)))
        off_road = self._off_road({stop.place: stop.customer for stop in route.stops()})
        return _Noted(route, replace(route, trips=tuple(trips)), straight, off_road)

    def _off_road(self, names: dict[Place, str]) -> dict[Place, OffRoad]:
        return {
            place: OffRoad(name, access.used_km)
            for place, name in names.items()
            if (access := self._distances.access(place)) and access.used_km > _OFF_ROAD_KM
        }


def _is_traced(route: RouteSchedule) -> bool:
    return all(all(trip.lines) for trip in route.trips)
