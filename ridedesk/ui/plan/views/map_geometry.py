"""Routes as points and segments in map units, thinned so that a large plan is quick to draw."""

from collections.abc import Mapping
from itertools import accumulate, chain, pairwise

import numpy as np

from ridedesk.geography.mercator import Points, project
from ridedesk.geography.polyline import Line
from ridedesk.geography.route_lines import follows_roads, route_points
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Order, Place
from ridedesk.model.schedule import RouteSchedule
from ridedesk.ui.map.viewport import Viewport, rows_of

MANY_SEGMENTS = 1200  # With more segments in view, lines are one pixel wide, which Qt draws much faster.
_RESOLUTION_PX = 3


def points_of(orders: list[Order]) -> Points:
    return project(np.column_stack(([order.latitude for order in orders], [order.longitude for order in orders])))


def line_of(route: RouteSchedule) -> Line | list[Place]:
    """The route's line: along the roads where they are known, or else straight from stop to stop."""
    if follows_roads(route):
        return route_points(route)
    return [route.depot.place, *(place for trip in route.trips for place in trip.places(route.depot)[1:])]


def projected(lines: Mapping[Vehicle, Line | list[Place]]) -> dict[Vehicle, Points]:
    """Project the lines to map units. One call for all of them is many times quicker than one for each."""
    if all(isinstance(line, list) for line in lines.values()):
        points = project(rows_of(chain.from_iterable(lines.values())))
    else:
        points = project(np.concatenate(list(lines.values())))
    ends = list(accumulate(map(len, lines.values()), initial=0))
    return {vehicle: points[start:end] for vehicle, (start, end) in zip(lines, pairwise(ends), strict=True)}


def split_index(arrays: dict[Vehicle, Points], index: int) -> tuple[Vehicle, int]:
    """Turn an index into the joined arrays into a vehicle and an index into that vehicle's array."""
    for vehicle, points in arrays.items():
        if index < len(points):
            return vehicle, index
        index -= len(points)
    raise IndexError(index)


def without_covered(view: Viewport, segments: dict[str, Points]) -> dict[str, Points]:
    """Leave out the segments that a later one would cover. On roads, most trucks share most of their way."""
    sizes = [len(ends) // 2 for ends in segments.values()]
    if sum(sizes) <= MANY_SEGMENTS:
        return segments
    ends = np.concatenate(list(segments.values())).reshape(-1, 2, 2)
    cells = np.sort(np.floor(ends * (view.scale / _RESOLUTION_PX)) @ np.array((1.0, 2.0**26)), axis=1)
    _, from_last = np.unique((cells[:, 0] + 1j * cells[:, 1])[::-1], return_index=True)
    shown = np.sort(len(ends) - 1 - from_last)
    parts = np.split(shown, shown.searchsorted(np.cumsum(sizes)[:-1]))
    return {colour: ends[part].reshape(-1, 2) for colour, part in zip(segments, parts, strict=True)}


def segments_in(view: Viewport, lines: list[Points]) -> Points:
    """The two ends of each segment that may cross the view, without the bends that are too small to see."""
    points, lasts = np.concatenate(lines), np.cumsum([len(line) for line in lines]) - 1
    cells = np.floor(points * (view.scale / _RESOLUTION_PX))
    keep = np.append(True, (cells[1:] != cells[:-1]).any(axis=1))
    keep[lasts] = keep[lasts[:-1] + 1] = True
    kept = np.flatnonzero(keep)
    joined = ~np.isin(kept[:-1], lasts)
    starts, ends = points[kept[:-1][joined]], points[kept[1:][joined]]
    box = view.box(4)
    seen = ((np.maximum(starts, ends) >= box[:2]) & (np.minimum(starts, ends) <= box[2:])).all(axis=1)
    return np.stack((starts[seen], ends[seen]), axis=1).reshape(-1, 2)
