"""A day's distances, from whichever sources its project has chosen."""

import math
import threading
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.distance_table import TableDistances
from ridedesk.geography.distances import Distances, Leg, StraightLines, TimeScale
from ridedesk.geography.roads.measuring import measure, measured_legs_of
from ridedesk.geography.roads.progress import RoadTask
from ridedesk.geography.town_traffic import OPEN_ROAD_KMH, TownDelay, TownEstimate
from ridedesk.model.day import Day
from ridedesk.model.records import Place, Settings
from ridedesk.model.roads import Access, RoadLeg, Source

# A place this much nearer to a cut-off road than to the network belongs to that road, as on an island. Within it,
# the cut-off road is taken to be a yard or a car park that the map leaves unjoined.
_CUT_OFF_KM = 0.15
_NO_WAY = Leg(math.inf, math.inf)


def distances_of(day: Day) -> Distances:
    """Return the day's distances from what has been measured so far, without waiting."""
    if day.settings.roads.source == Source.STRAIGHT and day.table is None:
        scale = _time_scale(day)
        return _estimate(day) if scale == TimeScale() else _ScaledEstimate(_estimate(day), scale)
    return DayDistances(day)


def measured_distances(day: Day, stop: threading.Event) -> Distances:
    """Measure any missing legs, and return the day's distances.

    This can take minutes, unless `stop` is set. May raise `UserError`.
    """
    measure(day, RoadTask(stop))
    return distances_of(day)


def allows_for_towns(settings: Settings, source: Source) -> bool:
    """Whether to allow for towns once the planner has chosen this source. Roads alone would be too quick in them."""
    leaves_straight_lines = settings.roads.source == Source.STRAIGHT != source
    return settings.towns or (leaves_straight_lines and settings.time_factor == 1)


def _estimate(day: Day) -> Distances:
    detour = day.settings.detour * day.correction.km_factor
    return TownEstimate(detour) if day.settings.towns else StraightLines(detour, day.settings.speed_kmh)


def _time_scale(day: Day) -> TimeScale:
    """The factor on time and what was learnt from driven legs, which hold for every leg of any source."""
    return TimeScale(day.settings.time_factor * day.correction.factor, 60 * day.correction.added_min)


@dataclass(frozen=True)
class _ScaledEstimate:
    estimate: Distances
    scale: TimeScale
    estimated = True

    @property
    def local_scale(self) -> TimeScale:
        return self.scale.after(self.estimate.local_scale)

    def leg(self, start: Place, end: Place) -> Leg:
        return self.scale.of_leg(self.estimate.leg(start, end))

    def table(self, places: Sequence[Place]) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
        km, seconds = self.estimate.table(places)
        self.scale.apply(km, seconds)
        return km, seconds


class DayDistances:
    """Looks up a leg in the company's table, then in this PC's measured roads, then in those saved in the project.

    A road leg that is in none of these gets a straight line, so that a plan can be shown while it is measured.
    `is_unmeasured` tells which those are, and `table`, on which plans are made, refuses them.
    """

    def __init__(self, day: Day) -> None:
        settings = day.settings
        self._straight, self._scale = _estimate(day), _time_scale(day)
        self._traffic = TownDelay(on_roads=True) if settings.towns and day.on_roads else None
        speed_kmh, delay = (OPEN_ROAD_KMH, TownDelay()) if settings.towns else (settings.speed_kmh, None)
        self._company_table = TableDistances(day.table, speed_kmh, delay) if day.table else None
        self._roads = settings.roads
        self._rough_places = day.rough_places
        self._measured, self._kept = measured_legs_of(settings.roads), day.kept_roads
        self.local_scale = self._scale.after(self._straight.local_scale)
        self.estimated = settings.roads.source == Source.STRAIGHT

    @property
    def is_current(self) -> bool:
        """Whether no more legs have been measured since this object was made."""
        return measured_legs_of(self._roads) is self._measured

    @property
    def traced_count(self) -> int:
        """The number of legs whose road line has been traced."""
        return len(self._measured.lines)

    def leg(self, start: Place, end: Place) -> Leg:
        return Leg(0.0, 0.0) if start == end else self._scale.of_leg(self._unscaled_leg(start, end))

    def _unscaled_leg(self, start: Place, end: Place) -> Leg:
        if self._company_table and (table_leg := self._company_table.leg(start, end)):
            return table_leg
        if self.estimated or (road := self.road_leg(start, end)) is None:
            return self._straight.leg(start, end)
        if self.is_unreachable(start) or self.is_unreachable(end):
            return _NO_WAY
        return Leg(road.km, road.seconds + (self._traffic.seconds(start, end, road.km) if self._traffic else 0))

    def table(self, places: Sequence[Place]) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
        row_of = {place: row for row, place in enumerate(dict.fromkeys(places))}
        distinct = list(row_of)
        km, seconds = (self._straight if self.estimated else self._measured).table(distinct)
        if np.isnan(km).any():
            raise LookupError("A table was asked for before its roads were measured.")
        if self._traffic:
            self._traffic.add_to(distinct, km, seconds)
        stranded = [row for place, row in row_of.items() if self.is_unreachable(place)]
        for figures in (km, seconds):
            figures[stranded] = figures[:, stranded] = math.inf
            np.fill_diagonal(figures, 0)
        if self._company_table:
            self._company_table.overwrite(distinct, km, seconds)
        self._scale.apply(km, seconds)
        if len(distinct) == len(places):
            return km, seconds
        rows = [row_of[place] for place in places]
        return km[np.ix_(rows, rows)], seconds[np.ix_(rows, rows)]

    def road_leg(self, start: Place, end: Place) -> RoadLeg | None:
        """Return the leg as the map or server gave it, however far its ends are from a road."""
        kept, found = self._kept.legs.get((start, end)), self._measured.leg(start, end)
        return kept if found is None or (kept and not found.line and kept.km == found.km) else found

    def access(self, place: Place) -> Access | None:
        """Return how far the place is from a road, if that has been measured.

        None for a rough place: its point may lie in a field, which says nothing of where the shop is.
        """
        if place in self._rough_places:
            return None
        return self._measured.access.get(place) or self._kept.access.get(place)

    def is_unreachable(self, place: Place) -> bool:
        """Whether no truck can reach the place: it is too far from a road, or on an unconnected one."""
        access = self.access(place)
        return access is not None and access.used_km > min(self._roads.reach_km, access.nearest_km + _CUT_OFF_KM)

    def is_in_table(self, start: Place, end: Place) -> bool:
        return self._company_table is not None and self._company_table.leg(start, end) is not None

    def is_unmeasured(self, start: Place, end: Place) -> bool:
        """Whether neither the table nor a road gives this leg, so that it is a straight line."""
        return start != end and self.road_leg(start, end) is None and not self.is_in_table(start, end)

    def line(self, start: Place, end: Place) -> str:
        """Return the leg's encoded road line, or an empty text if it has none."""
        road = self.road_leg(start, end)
        return road.line if road and not (self.is_unreachable(start) or self.is_unreachable(end)) else ""
