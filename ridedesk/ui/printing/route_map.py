"""The small map on a driver's sheet: the trips, the numbered stops, north and a scale."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import count

from ridedesk.geography.distances import EARTH_RADIUS_KM
from ridedesk.language import tr
from ridedesk.model.records import Place
from ridedesk.reports.papers.route_sheet import RouteSheet, StopEntry
from ridedesk.ui.printing.page import Box, Element, Line, Point, Text
from ridedesk.ui.printing.page_layout import BACKGROUND_GREY, LIGHT_GREY, SMALL, Layout
from ridedesk.ui.printing.text_layout import BLACK, GREY, WHITE, Style

_KM_PER_DEGREE = math.radians(EARTH_RADIUS_KM)
_INSET = 14.0
_LEGEND_HEIGHT = 14.0
_MIN_SPAN_KM = 0.5
_SEARCH_RINGS = 4


def route_map(sheet: RouteSheet, frame: Box, layout: Layout) -> Iterator[Element]:
    """Yield the elements of a sheet's map, inside `frame`."""
    area = Box(frame.x + _INSET, frame.y + _INSET, frame.width - 2 * _INSET, frame.height - 2 * _INSET - _LEGEND_HEIGHT)
    stops = [entry for entry in sheet.entries if isinstance(entry, StopEntry)]
    places = [sheet.depot, *(stop.place for stop in stops), *(place for line in sheet.lines for place in line)]
    locate, points_per_km = _projection(places, area)
    yield frame._replace(line_width=0.5, radius=3, colour=LIGHT_GREY)
    for index, line in enumerate(sheet.lines):
        yield Line([locate(place) for place in line], 0.9, GREY, dashed=index % 2 == 1)
    taken = [locate(sheet.depot)]
    yield _depot_symbol(taken[0], 9)
    radius = 5.8 if len(stops) <= 20 else 4.8
    circles: list[Element] = []
    for stop in stops:
        x, y = point = locate(stop.place)
        spot = _free_spot(point, radius, taken, area)
        if spot != point:
            yield Box(x - 1.2, y - 1.2, 2.4, 2.4, BLACK, radius=1.2)
        if spot is not None:
            taken.append(spot)
            yield Line([point, spot], 0.3)
            style = Style(radius * (1.2 if stop.number < 100 else 0.9), bold=True)
            fill, outline = (BACKGROUND_GREY, 0.0) if stop.rough else (WHITE, 0.7)
            circles.append(Box(spot[0] - radius, spot[1] - radius, 2 * radius, 2 * radius, fill, outline, radius))
            circles.append(layout.text(spot[0], spot[1] - 0.73 * style.size, str(stop.number), style, align=0.5))
    yield from circles
    yield from _legend(frame, points_per_km, layout)


def _projection(places: Sequence[Place], area: Box) -> tuple[Callable[[Place], Point], float]:
    """Return a function from a place to its point in `area`, with north up, and the scale in points per km."""
    origin = places[0]
    longitude_scale = math.cos(math.radians(origin.latitude))

    def offset_km(place: Place) -> Point:
        east = (place.longitude - origin.longitude + 180) % 360 - 180
        return east * longitude_scale * _KM_PER_DEGREE, (origin.latitude - place.latitude) * _KM_PER_DEGREE

    xs, ys = zip(*map(offset_km, places), strict=True)
    scale = min(area.width / max(max(xs) - min(xs), _MIN_SPAN_KM), area.height / max(max(ys) - min(ys), _MIN_SPAN_KM))
    left = area.x + (area.width - scale * (min(xs) + max(xs))) / 2
    top = area.y + (area.height - scale * (min(ys) + max(ys))) / 2

    def locate(place: Place) -> Point:
        x, y = offset_km(place)
        return left + scale * x, top + scale * y

    return locate, scale


def _free_spot(point: Point, radius: float, taken: Sequence[Point], area: Box) -> Point | None:
    """Find the nearest free position for a stop's number. Return None if the map is too crowded there."""
    for ring in range(_SEARCH_RINGS):
        for step in range(max(1, 8 * ring)):
            angle, distance = math.tau * step / max(1, 8 * ring), 1.8 * radius * ring
            x, y = point[0] + distance * math.cos(angle), point[1] + distance * math.sin(angle)
            inside = -6 <= x - area.x <= area.width + 6 and -6 <= y - area.y <= area.height + 6
            if inside and all(math.dist((x, y), other) > 2 * radius + 0.7 for other in taken):
                return x, y
    return None


def _depot_symbol(centre: Point, size: float) -> Box:
    return Box(centre[0] - size / 2, centre[1] - size / 2, size, size, BLACK)


def _legend(frame: Box, points_per_km: float, layout: Layout) -> Iterator[Element]:
    """Yield the legend: a scale bar, the depot's symbol and a north arrow."""
    top, left, right = frame.y + frame.height - _LEGEND_HEIGHT, frame.x + 8, frame.x + frame.width - 8
    lengths_km = (digit * 10.0**power for power in count(-2) for digit in (1, 2, 5))
    km = next(length for length in lengths_km if length * points_per_km >= 20)
    end = left + km * points_per_km
    yield Line([(left, top + 4), (left, top + 8), (end, top + 8), (end, top + 4)], 0.6)
    yield Text(end + 4, top, tr("{km} km").format(km=f"{km:g}"), SMALL)
    depot = layout.text(right - 40, top, tr("Depot"), SMALL, align=1)
    yield from (depot, _depot_symbol((depot.x - 6, top + 5.5), 5.5))
    yield layout.text(right - 7, top, tr("North"), SMALL, align=1)
    yield Line([(right - 2, top + 9), (right - 2, top + 1)], 0.7)
    yield Line([(right - 4.5, top + 4), (right - 2, top + 1), (right + 0.5, top + 4)], 0.7)
