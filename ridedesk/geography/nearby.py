"""Finding what lies near a place, without measuring to everything."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Generic, TypeVar

from ridedesk.geography.distances import EARTH_RADIUS_KM, great_circle_km
from ridedesk.model.records import Place

T = TypeVar("T")

SAME_PLACE_KM = 0.5  # Two pins dropped on one shop differ by less.


class Nearby(Generic[T]):
    """A spatial index of items, in a grid of cubes, for finding those within `reach_km` of a place."""

    def __init__(self, reach_km: float) -> None:
        self._reach_km = reach_km
        self._cubes: dict[tuple[int, ...], list[tuple[Place, T]]] = defaultdict(list)

    def add(self, place: Place, item: T) -> None:
        self._cubes[self._cube(place)].append((place, item))

    def within_reach(self, place: Place) -> Iterator[T]:
        for cube in product(*((at, at - 1, at + 1) for at in self._cube(place))):
            for other, item in self._cubes.get(cube, ()):
                if great_circle_km(place, other) <= self._reach_km:
                    yield item

    def _cube(self, place: Place) -> tuple[int, ...]:
        latitude, longitude = math.radians(place.latitude), math.radians(place.longitude)
        point = math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude), math.sin(latitude)
        return tuple(math.floor(axis * EARTH_RADIUS_KM / self._reach_km) for axis in point)
