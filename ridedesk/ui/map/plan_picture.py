"""Routes on a small still map, for the screen and for paper. Two of them are drawn at one scale, to compare."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter, QPen

from ridedesk.geography.mercator import Points, project
from ridedesk.geography.route_lines import route_points
from ridedesk.model.schedule import RouteSchedule
from ridedesk.planning.savings.changes import PlanChange
from ridedesk.planning.savings.comparison import OfficeComparison
from ridedesk.ui.appearance.fonts import FAMILY
from ridedesk.ui.appearance.theme import Colours, route_colours
from ridedesk.ui.map.background import map_data, paint_land, paint_towns
from ridedesk.ui.map.viewport import Viewport

_SMALL_PX = 200  # A narrower map has no room for margins or names.


class RouteSketch(NamedTuple):
    """Routes with their places in the palette, and the points that the map must show."""

    routes: Sequence[tuple[RouteSchedule, int]]
    extent: Points


def _pair(
    before: Sequence[RouteSchedule], after: Sequence[RouteSchedule], numbers: Sequence[int]
) -> tuple[RouteSketch, RouteSketch]:
    """Both sets of routes over one area. Each new route has the colour of the old one that it is most like."""
    old = list(zip(before, numbers, strict=True))
    number_of = {order.uid: number for route, number in old for trip in route.trips for order in trip.orders}
    counts = (Counter(number_of.get(order.uid, 0) for trip in route.trips for order in trip.orders) for route in after)
    new = [(route, count.most_common(1)[0][0]) for route, count in zip(after, counts, strict=True)]
    extent = project(np.concatenate([route_points(route) for route in (*before, *after)]))
    return RouteSketch(old, extent), RouteSketch(new, extent)


def plan_picture(sketch: RouteSketch, width_px: int, height_px: int, sharpness: float, palette: Colours) -> QImage:
    """Draw the map, on any thread. It has `sharpness` dots to each pixel."""
    is_small = width_px < _SMALL_PX
    view = Viewport(0, 0, 1, width_px, height_px).fitted(sketch.extent, 7 if is_small else 16)
    image = QImage(round(width_px * sharpness), round(height_px * sharpness), QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(sharpness)
    outlines, towns = map_data().result()
    with QPainter(image) as painter:
        painter.setFont(QFont(FAMILY))
        paint_land(painter, view, outlines, palette, borders=not is_small)
        lines = [view.polygon(project(route_points(route))) for route, _ in sketch.routes]
        if not is_small:
            paint_towns(painter, view, [towns], [line.boundingRect() for line in lines], palette)
        colours = route_colours(palette)
        for (route, number), line in zip(sketch.routes, lines, strict=True):
            colour = QColor(colours[number % len(colours)])
            painter.setPen(QPen(colour, 1.3, j=Qt.PenJoinStyle.RoundJoin))
            painter.drawPolyline(line)
            painter.setPen(QPen(colour, 3.5, c=Qt.PenCapStyle.RoundCap))
            painter.drawPoints([view.pixel(stop.place) for stop in route.stops()])
        corners = [view.pixel(place) - QPointF(3.5, 3.5) for place in {route.depot.place for route, _ in sketch.routes}]
        for corner in corners:
            painter.fillRect(QRectF(corner.x(), corner.y(), 7, 7), QColor(palette.text))
    return image


def plan_sketches(found: OfficeComparison) -> tuple[RouteSketch, RouteSketch]:
    """The office's plan and RideDesk's, on the comparison's first date."""
    office, numbers = found.office_days[0], found.office_days[0].colours()
    return _pair(office.routes, found.searched_days[0].routes, [numbers[route.vehicle] for route in office.routes])


def change_sketches(change: PlanChange) -> tuple[RouteSketch, RouteSketch]:
    before, after = zip(*change.routes, strict=True)
    return _pair(before, list(filter(None, after)), range(len(before)))
