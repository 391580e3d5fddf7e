"""The map's projection. Mercator keeps shapes and bearings true in any one region.

Map units are degrees of longitude: x grows eastwards and y southwards, as on a screen.
"""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ridedesk.geography.distances import EARTH_RADIUS_KM
from ridedesk.model.records import Place

Points = NDArray[np.float64]  # One row of x and y for each point.

_MAX_LATITUDE = 85.0


def project(places: ArrayLike) -> Points:
    """Convert rows of latitude and longitude to map units."""
    latitude, longitude = np.asarray(places, float).reshape(-1, 2).T
    north = np.arcsinh(np.tan(np.radians(np.clip(latitude, -_MAX_LATITUDE, _MAX_LATITUDE))))
    return np.column_stack((longitude, -np.degrees(north)))


def place_at(x: float, y: float) -> Place:
    """Convert a point in map units to a place."""
    north = math.radians(max(-180.0, min(180.0, -y)))
    return Place(math.degrees(math.atan(math.sinh(north))), (x + 180) % 360 - 180)


def km_per_unit(y: float) -> float:
    """Return the map's scale at this height: the kilometres in one map unit."""
    return math.radians(EARTH_RADIUS_KM) * math.cos(math.radians(place_at(0, y).latitude))
