"""The time that towns add to a leg, from their populations.

Each half of a leg is driven as its own end is: first on local streets, then on main roads until it leaves the town,
and then on the open road. The values are reasoned for a truck in daytime traffic, and fitted to no measurement.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ridedesk.geography.distances import EARTH_RADIUS_KM, Leg, StraightLines, TimeScale
from ridedesk.geography.towns import towns
from ridedesk.model.place import Place

Figures = NDArray[np.float32]

OPEN_ROAD_KMH = 65.0  # A limit of 80, less junctions and villages.
_LANE_KMH = 40.0  # Local roads in the country, and at the edge of a town.
_LOCAL_KM = 3.0  # From a door to a main road.
_MAIN_ROAD_GAIN = 2.0  # A town's main roads are this many times as fast as its streets.
_PARKING_S = 180.0  # Pulling out, and finding a place to stop.
_PEOPLE_PER_KM2 = 800.0  # Over a town and the sprawl that its official population leaves out. It gives the radius.
_CENTRE_KMH = {5_000: _LANE_KMH, 100_000: 25.0, 1_000_000: 15.0}  # By population, and in between by its logarithm.

_KM_PER_DEGREE = math.radians(EARTH_RADIUS_KM)
_BLOCK_ROWS = 32  # Keeps the intermediates of a large table in the processor's cache.


class _Surroundings(NamedTuple):
    """Seconds for each km on the streets and on the main roads around a place, and how far those main roads run."""

    street_s: float
    main_road_s: float
    main_road_km: float


@dataclass(frozen=True)
class TownDelay:
    """The seconds that a leg takes beyond its free run. That is at `OPEN_ROAD_KMH`, or else a map's, `on_roads`.

    A map already knows that lanes are slow, so there only the traffic on them is added.
    """

    on_roads: bool = False

    def seconds(self, start: Place, end: Place, km: float) -> float:
        if not km:
            return 0.0
        delay_s, half_km = _PARKING_S, km / 2
        local_km = min(half_km, _LOCAL_KM)
        for street_s, main_road_s, main_road_km in (self._extra(start), self._extra(end)):
            delay_s += street_s * local_km + main_road_s * min(half_km - local_km, main_road_km)
        return delay_s

    def of_legs(
        self, places: Sequence[Place], starts: NDArray[np.int64], ends: NDArray[np.int64], km: Figures
    ) -> Figures:
        """`seconds` for many legs, whose ends are indices into `places`."""
        extra = self._extras(places)
        return _delays(extra[:, starts], extra[:, ends], km)

    def add_to(self, places: Sequence[Place], km: Figures, seconds: Figures) -> None:
        """Add the delays to a table of `seconds`, in place."""
        extra = self._extras(places)
        for first in range(0, len(places), _BLOCK_ROWS):
            rows = slice(first, first + _BLOCK_ROWS)
            seconds[rows] += _delays(extra[:, rows, None], extra, km[rows])

    def _extra(self, place: Place) -> tuple[float, float, float]:
        street_s, main_road_s, main_road_km = _surroundings(place)
        free_s = 3600 / (_LANE_KMH if self.on_roads else OPEN_ROAD_KMH)
        return street_s - free_s, main_road_s - 3600 / OPEN_ROAD_KMH, main_road_km

    def _extras(self, places: Sequence[Place]) -> Figures:
        return np.array([self._extra(place) for place in places], np.float32).reshape(-1, 3).T.copy()


@dataclass(frozen=True)
class TownEstimate:
    """Great circles times a detour factor, driven slowly in towns and faster between them."""

    detour: float
    estimated = True
    local_scale = TimeScale(added_s=_PARKING_S)

    def leg(self, start: Place, end: Place) -> Leg:
        km, seconds = StraightLines(self.detour, OPEN_ROAD_KMH).leg(start, end)
        return Leg(km, seconds + TownDelay().seconds(start, end, km))

    def table(self, places: Sequence[Place]) -> tuple[Figures, Figures]:
        km, seconds = StraightLines(self.detour, OPEN_ROAD_KMH).table(places)
        TownDelay().add_to(places, km, seconds)
        return km, seconds


def _delays(start: Figures, end: Figures, km: Figures) -> Figures:
    half_km = km / np.float32(2)
    local_km = np.minimum(half_km, np.float32(_LOCAL_KM))
    further_km = half_km - local_km
    delay_s: Figures = np.float32(_PARKING_S) * (km > 0)
    for street_s, main_road_s, main_road_km in (start, end):
        delay_s += street_s * local_km + main_road_s * np.minimum(further_km, main_road_km)
    return delay_s


@lru_cache(maxsize=65_536)
def _surroundings(place: Place) -> _Surroundings:
    """Streets quicken evenly from a town's centre to its edge. Where towns overlap, the slowest counts."""
    every, widest_km = _towns_by_latitude()
    first, last = every[0].searchsorted([place.latitude + side * widest_km / _KM_PER_DEGREE for side in (-1, 1)])
    latitude, longitude, radius_km, centre_kmh = every[:, first:last]
    east = (longitude - place.longitude) * math.cos(math.radians(place.latitude))
    outwards = _KM_PER_DEGREE * np.hypot(latitude - place.latitude, east) / radius_km
    inside = outwards < 1
    street_kmh = float((centre_kmh + (_LANE_KMH - centre_kmh) * outwards)[inside].min(initial=_LANE_KMH))
    # Main roads quicken too on the way out, which comes to their speed here for half of the radius.
    main_road_km = float(radius_km[inside].max(initial=0)) / 2
    return _Surroundings(3600 / street_kmh, 3600 / min(_MAIN_ROAD_GAIN * street_kmh, OPEN_ROAD_KMH), main_road_km)


@cache
def _towns_by_latitude() -> tuple[NDArray[np.float64], float]:
    """The towns' latitudes, longitudes, radii and speeds at the centre, and the widest radius."""
    rows = towns().populations()
    rows = rows[rows[:, 2] > min(_CENTRE_KMH)]
    latitude, longitude, people = rows[rows[:, 0].argsort()].T
    radius_km = np.sqrt(people / (math.pi * _PEOPLE_PER_KM2))
    centre_kmh = np.interp(np.log(people), np.log(list(_CENTRE_KMH)), list(_CENTRE_KMH.values()))
    return np.array([latitude, longitude, radius_km, centre_kmh]), float(radius_km.max())
