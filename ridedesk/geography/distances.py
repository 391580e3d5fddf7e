"""Kilometres and driving times between places."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from ridedesk.model.place import LEAST_LEG_KM, LOCAL_SPEED_KMH, Located, Place

EARTH_RADIUS_KM = 6371.0088
_LOCAL_S_PER_KM = 3600 / LOCAL_SPEED_KMH
_BLOCK_ROWS = 16  # Keeps the 64-bit intermediates of a large table in the processor's cache.


class Leg(NamedTuple):
    """The distance and driving time from one place to another."""

    km: float
    seconds: float


class TimeScale(NamedTuple):
    """A factor on the time of every leg, and seconds to add to each."""

    factor: float = 1.0
    added_s: float = 0.0

    def after(self, first: "TimeScale") -> "TimeScale":
        return TimeScale(self.factor * first.factor, self.factor * first.added_s + self.added_s)

    def of_leg(self, leg: Leg) -> Leg:
        return Leg(leg.km, self.factor * leg.seconds + self.added_s) if leg.km else leg

    def apply(self, km: NDArray[np.float32], seconds: NDArray[np.float32]) -> None:
        """Scale a table of `seconds` in place."""
        if self.factor != 1:
            seconds *= np.float32(self.factor)
        if self.added_s:
            np.add(seconds, np.float32(self.added_s), out=seconds, where=km > 0)


UNSCALED = TimeScale()


class Distances(Protocol):
    """A source of distances. The way there may differ from the way back, and is infinite where there is none."""

    @property
    def estimated(self) -> bool: ...

    @property
    def local_scale(self) -> TimeScale:
        """What the source does to the time of the least leg that a rough place counts for."""

    def leg(self, start: Place, end: Place) -> Leg: ...

    def table(self, places: Sequence[Place]) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
        """Kilometres and seconds, from each row's place to each column's. The caller may change the arrays."""


@dataclass(frozen=True)
class StraightLines:
    """Great circles times a detour factor, driven at one speed."""

    detour: float
    speed_kmh: float
    estimated = True
    local_scale = UNSCALED

    def leg(self, start: Place, end: Place) -> Leg:
        km = self.detour * great_circle_km(start, end)
        return Leg(km, km * 3600 / self.speed_kmh)

    def table(self, places: Sequence[Place]) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
        latitude, longitude = np.radians(np.array(places, float).reshape(-1, 2)).T
        x, y, z = np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)
        km = np.empty((len(places), len(places)), np.float32)
        for first in range(0, len(places), _BLOCK_ROWS):
            rows = slice(first, first + _BLOCK_ROWS)
            chord = np.sqrt((x[rows, None] - x) ** 2 + (y[rows, None] - y) ** 2 + (z[rows, None] - z) ** 2)
            km[rows] = self.detour * 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(chord / 2, 1))
        return km, km * np.float32(3600 / self.speed_kmh)


def great_circle_km(start: Place, end: Place) -> float:
    north = math.sin(math.radians(end.latitude - start.latitude) / 2)
    east = math.sin(math.radians(end.longitude - start.longitude) / 2)
    narrowing = math.cos(math.radians(start.latitude)) * math.cos(math.radians(end.latitude))
    return 2 * EARTH_RADIUS_KM * math.asin(min(1.0, math.sqrt(north**2 + narrowing * east**2)))


def with_least_leg(leg: Leg, start: Located, end: Located, scale: TimeScale = UNSCALED) -> Leg:
    """Lengthen a leg to the least that its rougher end counts for. It must join different stops, or a depot."""
    least_km = max(LEAST_LEG_KM[start], LEAST_LEG_KM[end])
    if not least_km:
        return leg
    return Leg(max(leg.km, least_km), max(leg.seconds, scale.of_leg(Leg(least_km, least_km * _LOCAL_S_PER_KM)).seconds))


def apply_least_legs(
    km: NDArray[np.float32],
    seconds: NDArray[np.float32],
    located: Sequence[Located],
    stops: Sequence[Hashable],
    scale: TimeScale = UNSCALED,
) -> None:
    """Do what `with_least_leg` does to a whole table, in place.

    `located` and `stops` have an item for each row. Legs between rows with equal `stops` are left as they are.
    """
    least_km = np.array([LEAST_LEG_KM[each] for each in located], np.float32)
    if not least_km.any():
        return
    number_of: dict[Hashable, int] = {}
    stop = np.array([number_of.setdefault(each, len(number_of)) for each in stops])
    for first in range(0, len(stop), _BLOCK_ROWS):
        rows = slice(first, first + _BLOCK_ROWS)
        least = np.maximum(least_km[rows, None], least_km) * (stop[rows, None] != stop)
        np.maximum(km[rows], least, out=km[rows])
        least_s = least * np.float32(_LOCAL_S_PER_KM)
        scale.apply(least, least_s)
        np.maximum(seconds[rows], least_s, out=seconds[rows])
