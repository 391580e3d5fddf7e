"""Which part of the world a map shows."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain

import numpy as np
from pyqtgraph.functions import create_qpolygonf, ndarray_from_qpolygonf
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPolygonF

from ridedesk.geography.mercator import Points, km_per_unit, place_at, project
from ridedesk.geography.outlines import Box
from ridedesk.model.records import Place

_MIN_SCALE, _MAX_SCALE = 1.5, 200_000.0
_SMALLEST_FIT_UNITS = 0.04  # About 4 km, so that one place alone still has some surroundings.
_FIT_MARGIN_PX = 34


def rows_of(places: Iterable[Place]) -> Points:
    """The places as an array of latitude and longitude rows. This is several times quicker than `np.array`."""
    return np.fromiter(chain.from_iterable(places), float).reshape(-1, 2)


@lru_cache(maxsize=4096)
def _projected(place: Place) -> tuple[float, float]:
    x, y = project(place)[0].tolist()
    return x, y


@dataclass(frozen=True)
class Viewport:
    """The area that a map shows. `x` and `y` are its centre in map units, and `scale` is pixels per unit."""

    x: float
    y: float
    scale: float
    width_px: int
    height_px: int

    @property
    def km_per_px(self) -> float:
        return km_per_unit(self.y) / self.scale

    def box(self, margin_px: float = 0) -> Box:
        """The visible area in map units, with a margin around it."""
        across, down = (self.width_px / 2 + margin_px) / self.scale, (self.height_px / 2 + margin_px) / self.scale
        return Box(self.x - across, self.y - down, self.x + across, self.y + down)

    def pixels(self, points: Points) -> Points:
        """Convert points from map units to pixels."""
        corner: Points = np.array(self.box()[:2])
        return (points - corner) * self.scale

    def pixel(self, place: Place) -> QPointF:
        x, y = _projected(place)
        return QPointF((x - self.x) * self.scale + self.width_px / 2, (y - self.y) * self.scale + self.height_px / 2)

    def polygon(self, points: Points) -> QPolygonF:
        """Convert points from map units to a polygon in pixels."""
        polygon: QPolygonF = create_qpolygonf(len(points))
        if len(points):  # An empty polygon's memory is read-only.
            ndarray_from_qpolygonf(polygon)[:] = self.pixels(points)
        return polygon

    def rectangle(self, box: Box) -> QRectF:
        """Convert a box from map units to pixels."""
        left, top, right, bottom = self.pixels(np.reshape(box, (2, 2))).ravel().tolist()
        return QRectF(left, top, right - left, bottom - top)

    def covers(self, other: "Viewport", margin_px: float) -> bool:
        """Whether this view shows all of another, with a margin around it."""
        return self.rectangle(self.box()).contains(self.rectangle(other.box(margin_px)))

    def place(self, pixel: QPointF) -> Place:
        return place_at(*self._units(pixel))

    def panned(self, by: QPointF) -> "Viewport":
        x, y = self.x - by.x() / self.scale, self.y - by.y() / self.scale
        return replace(self, x=max(-180, min(180, x)), y=max(-180, min(180, y)))

    def zoomed(self, factor: float, about: QPointF) -> "Viewport":
        """The view zoomed by the factor, with the pixel `about` staying over the same place."""
        x, y = self._units(about)
        scale = max(_MIN_SCALE, min(_MAX_SCALE, self.scale * factor))
        centred = replace(self, x=x, y=y, scale=scale)
        return centred.panned(about - QPointF(self.width_px / 2, self.height_px / 2))

    def fitted(self, points: Points, margin_px: int = _FIT_MARGIN_PX) -> "Viewport":
        """The view that just shows all the points."""
        least, most = points.min(axis=0), points.max(axis=0)
        room_px = np.maximum(np.array((self.width_px, self.height_px)) - 2 * margin_px, 20)
        scale = float((room_px / np.maximum(most - least, _SMALLEST_FIT_UNITS)).min())
        x, y = ((least + most) / 2).tolist()
        return replace(self, x=x, y=y, scale=scale)

    def _units(self, pixel: QPointF) -> tuple[float, float]:
        x = self.x + (pixel.x() - self.width_px / 2) / self.scale
        return x, self.y + (pixel.y() - self.height_px / 2) / self.scale
