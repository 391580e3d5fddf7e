"""The part of a map that a project needs."""

import math
from collections.abc import Sequence
from typing import NamedTuple, Self

from ridedesk.geography.polyline import Line
from ridedesk.model.records import Place

MARGIN_KM = 40
MIN_MARGIN_KM = 15  # A place nearer than this to the edge has the map cut again.
_KM_PER_DEGREE = 111.2


class Area(NamedTuple):
    """A rectangle of latitude and longitude, in degrees."""

    south: float
    west: float
    north: float
    east: float

    @classmethod
    def around(cls, places: Sequence[Place], margin_km: float) -> Self:
        """Return the smallest area that contains the places with this margin."""
        latitudes, longitudes = zip(*places, strict=True)
        up = margin_km / _KM_PER_DEGREE
        across = up / max(0.1, math.cos(math.radians(max(map(abs, latitudes)))))
        return cls(min(latitudes) - up, min(longitudes) - across, max(latitudes) + up, max(longitudes) + across)

    @classmethod
    def of(cls, line: Line) -> Self:
        """Return the smallest area that contains a line."""
        return cls(*line.min(axis=0).tolist(), *line.max(axis=0).tolist())

    def holds(self, latitude: float, longitude: float) -> bool:
        return self.south <= latitude <= self.north and self.west <= longitude <= self.east

    def union(self, other: "Area") -> "Area":
        return Area(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def contains(self, other: "Area") -> bool:
        return self.union(other) == self

    def overlaps(self, other: "Area") -> bool:
        across = self.west <= other.east and other.west <= self.east
        return across and self.south <= other.north and other.south <= self.north

    def near(self, places: Sequence[Place], margin_km: float) -> list[Place]:
        """Return the places that are inside the area or within `margin_km` of it."""
        return [place for place in places if self.overlaps(Area.around([place], margin_km))]

    def unbounded_at_edges_of(self, whole: "Area") -> "Area":
        """Remove the limit on each side that reaches the edge of `whole`, since a wider cut would add no roads."""
        least = (-math.inf if mine <= its else mine for mine, its in zip(self[:2], whole[:2], strict=True))
        most = (math.inf if mine >= its else mine for mine, its in zip(self[2:], whole[2:], strict=True))
        return Area(*least, *most)
