"""Where a route runs on the map."""

from itertools import pairwise, starmap

import numpy as np

from ridedesk.geography.polyline import Line, decode
from ridedesk.model.records import Depot, Place
from ridedesk.model.schedule import RouteSchedule, Trip


def route_line(route: RouteSchedule) -> list[Place]:
    """Return `route_points` as a list of places."""
    return list(starmap(Place, route_points(route).tolist()))


def follows_roads(route: RouteSchedule) -> bool:
    """Whether any of its legs follows the roads."""
    return any(any(trip.lines) for trip in route.trips)


def route_points(route: RouteSchedule) -> Line:
    """Return the points of a route's line, from the depot through every trip."""
    first, *later = (trip_points(trip, route.depot) for trip in route.trips)
    return np.concatenate([first, *(points[1:] for points in later)])


def trip_points(trip: Trip, depot: Depot) -> Line:
    """Return the points of a trip's line: along the roads where a leg has been traced, and otherwise straight."""
    places = trip.places(depot)
    if not any(trip.lines):
        return np.array(places, float)
    legs = zip(pairwise(places), trip.lines, strict=True)
    return np.concatenate([road if len(road := decode(text)) else np.array(ends, float) for ends, text in legs])
