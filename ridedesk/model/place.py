"""A point on the earth, and how exactly it is known."""

from enum import StrEnum
from typing import NamedTuple


class Place(NamedTuple):
    latitude: float
    longitude: float

    @property
    def is_on_earth(self) -> bool:
        return abs(self.latitude) <= 90 and abs(self.longitude) <= 180


class Located(StrEnum):
    """How exact a place is. A rough one is the point of the subdistrict or district that its address names."""

    EXACT = "exact"
    SUBDISTRICT = "subdistrict"
    DISTRICT = "district"


class Position(NamedTuple):
    """A place with how exact it is."""

    place: Place
    located: Located = Located.EXACT


# The least that a leg to or from such a place counts for, and the speed at which that is driven. Shops that share a
# subdistrict's point are really a few villages apart.
LEAST_LEG_KM = {Located.EXACT: 0.0, Located.SUBDISTRICT: 2.0, Located.DISTRICT: 5.0}
LOCAL_SPEED_KMH = 30.0
