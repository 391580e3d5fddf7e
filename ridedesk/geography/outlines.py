"""Coasts, borders and provinces from the bundled base map."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

import resources
from ridedesk.geography.mercator import Points, project

_STEPS_PER_DEGREE = 1000


class Box(NamedTuple):
    """A rectangle in map units."""

    left: float
    top: float
    right: float
    bottom: float


class Outlines:
    """Lines or rings in map units, held end to end in one array."""

    def __init__(self, points: Points, sizes: NDArray[np.int64]) -> None:
        self._points = points
        self._ends = np.cumsum(sizes)
        self._starts = self._ends - sizes
        self._least = np.minimum.reduceat(points, self._starts)
        self._most = np.maximum.reduceat(points, self._starts)

    def within(self, box: Box, grain: float) -> Iterator[Points]:
        """Yield the outlines that overlap the box, without the points outside it or closer together than `grain`."""
        overlapping = ((self._most >= box[:2]) & (self._least <= box[2:])).all(axis=1)
        visible = (self._most - self._least).max(axis=1) > 2 * grain
        for index in np.flatnonzero(overlapping & visible):
            points = self._points[self._starts[index] : self._ends[index]]
            yield _visible_points(points, box, grain) if len(points) > 30 else points


class BaseMap(NamedTuple):
    """The layers of the bundled map."""

    world: Outlines  # The countries again, coarsely, for a view of whole continents.
    countries: Outlines
    provinces: Outlines


@cache
def base_map() -> BaseMap:
    with np.load(resources.FOLDER / "map" / "outlines.npz") as packed:
        layers = ((packed[f"{name}_steps"], packed[f"{name}_sizes"]) for name in BaseMap._fields)
        return BaseMap(
            *(Outlines(project(steps.cumsum(axis=0)[:, ::-1] / _STEPS_PER_DEGREE), sizes) for steps, sizes in layers)
        )


def _visible_points(points: Points, box: Box, grain: float) -> Points:
    """Drop the points that would not show: those closer together than `grain`, and most of those outside the box.

    A run of points beyond the same sides of the box is cut to its two ends, which changes nothing inside it.
    """
    x, y = points.T
    side = (x < box.left) + 2 * (x > box.right) + 4 * (y < box.top) + 8 * (y > box.bottom)
    cell = np.floor(x / grain) * 1e7 + np.floor(y / grain)
    keep = np.ones(len(points), bool)
    crossing = (side[1:-1] != side[:-2]) | (side[1:-1] != side[2:])
    keep[1:-1] = crossing | ((side[1:-1] == 0) & (cell[1:-1] != cell[:-2]))
    return points[keep]
