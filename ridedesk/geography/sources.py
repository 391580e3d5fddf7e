"""A day's distances, from whichever sources its project has chosen."""

import math
import threading
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.distance_table import TableDistances
from ridedesk.geography.distances import Distances, Leg, StraightLines
from ridedesk.geography.roads.measuring import measure, survey_of
from ridedesk.geography.roads.work import Work
from ridedesk.model.day import Day
from ridedesk.model.records import Place
from ridedesk.model.roads import Access, RoadLeg, Source

# A place this much nearer to a cut-off road than to the network belongs to that road, as on an island. Within it,
# the cut-off road is taken for a yard or a car park that the map leaves unjoined.
_CUT_OFF_KM = 0.15
_NO_WAY = Leg(math.inf, math.inf)


def distances_of(day: Day) -> Distances:
    """At once, from what has been measured so far."""
    if day.settings.roads.source == Source.STRAIGHT and day.table is None:
        return StraightLines(day.settings.detour, day.settings.speed_kmh)
    return DayDistances(day)


def measured_distances(day: Day, stop: threading.Event) -> Distances:
    """Measures whatever is missing first, which can take minutes, unless `stop` is set. May raise `UserError`."""
    measure(day, Work(stop))
    return distances_of(day)


class DayDistances:
    """The company's table first, then roads as measured on this PC, then roads as the project has kept them.

    A road leg that is in none of these gets a straight line, so that a plan can be shown while it is measured.
    `awaits` tells which those are, and `table`, on which plans are made, refuses them.
    """

    def __init__(self, day: Day) -> None:
        settings = day.settings
        self._straight = StraightLines(settings.detour, settings.speed_kmh)
        self._agreed = TableDistances(day.table, settings.speed_kmh) if day.table else None
        self._roads = settings.roads
        self._survey, self._kept = survey_of(settings.roads), day.kept_roads
        self.estimated = settings.roads.source == Source.STRAIGHT

    @property
    def is_current(self) -> bool:
        """False once more has been measured than this knows of."""
        return survey_of(self._roads) is self._survey

    @property
    def lines_known(self) -> int:
        return len(self._survey.lines)

    def leg(self, start: Place, end: Place) -> Leg:
        if start == end:
            return Leg(0.0, 0.0)
        if self._agreed and (agreed := self._agreed.leg(start, end)):
            return agreed
        if self.estimated or (road := self.road_leg(start, end)) is None:
            return self._straight.leg(start, end)
        return _NO_WAY if self.is_stranded(start) or self.is_stranded(end) else Leg(road.km, road.seconds)

    def table(self, places: Sequence[Place]) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
        row_of = {place: row for row, place in enumerate(dict.fromkeys(places))}
        distinct = list(row_of)
        km, seconds = (self._straight if self.estimated else self._survey).table(distinct)
        if np.isnan(km).any():
            raise LookupError("A table was asked for before its roads were measured.")
        stranded = [row for place, row in row_of.items() if self.is_stranded(place)]
        for figures in (km, seconds):
            figures[stranded] = figures[:, stranded] = math.inf
            np.fill_diagonal(figures, 0)
        if self._agreed:
            self._agreed.write_over(distinct, km, seconds)
        if len(distinct) == len(places):
            return km, seconds
        rows = [row_of[place] for place in places]
        return km[np.ix_(rows, rows)], seconds[np.ix_(rows, rows)]

    def road_leg(self, start: Place, end: Place) -> RoadLeg | None:
        """As the map or server gave it, however far its ends are from a road."""
        kept, found = self._kept.legs.get((start, end)), self._survey.leg(start, end)
        return kept if found is None or (kept and not found.line and kept.km == found.km) else found

    def access(self, place: Place) -> Access | None:
        return self._survey.access.get(place) or self._kept.access.get(place)

    def is_stranded(self, place: Place) -> bool:
        access = self.access(place)
        return access is not None and access.used_km > min(self._roads.reach_km, access.nearest_km + _CUT_OFF_KM)

    def is_agreed(self, start: Place, end: Place) -> bool:
        return self._agreed is not None and self._agreed.leg(start, end) is not None

    def awaits(self, start: Place, end: Place) -> bool:
        """Whether neither the table nor a road gives this leg, so that it is a straight line."""
        return start != end and self.road_leg(start, end) is None and not self.is_agreed(start, end)

    def line(self, start: Place, end: Place) -> str:
        road = self.road_leg(start, end)
        return road.line if road and not (self.is_stranded(start) or self.is_stranded(end)) else ""
