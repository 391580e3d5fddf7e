"""Where a project's distances come from, and those that it keeps."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from ridedesk.model.fingerprint import fingerprint, stated
from ridedesk.model.place import Place

Pair = tuple[Place, Place]


class Source(StrEnum):
    STRAIGHT = "straight"
    MAP = "map"
    SERVER = "server"


class Side(StrEnum):
    """The side of the road that traffic drives on."""

    LOCAL = "local"
    LEFT = "left"
    RIGHT = "right"


@dataclass(frozen=True, slots=True)
class Truck:
    """The one truck that a map is routed for. The defaults are a small six-wheeler's."""

    height_m: float = 3.0
    width_m: float = 2.2
    length_m: float = 7.0
    weight_t: float = 7.0
    top_speed_kmh: float = 80.0
    side: Side = Side.LOCAL


@dataclass(frozen=True, slots=True)
class Roads:
    """The source of distances. `map_stamp` identifies the map's content.

    No truck reaches a place more than `reach_km` from a road.
    """

    source: Source = Source.STRAIGHT
    map_file: str = ""
    map_stamp: str = ""
    truck: Truck = Truck()
    server: str = ""
    reach_km: float = 1.0

    @property
    def key(self) -> str:
        """A fingerprint of what decides the legs. It is the same on any PC that would measure them alike."""
        if self.source == Source.MAP:
            return fingerprint(map=self.map_stamp, truck=stated([self.truck]))
        return fingerprint(source=self.source, server=self.server)


class RoadLeg(NamedTuple):
    """A leg by road. `line` is an encoded polyline, or empty where it has not been traced."""

    km: float
    seconds: float
    line: str = ""


class Access(NamedTuple):
    """How far a place is from the road that trucks stop on, and from the nearest road of all, which may be cut off."""

    used_km: float
    nearest_km: float


@dataclass(frozen=True, slots=True)
class KeptRoads:
    """What a date's plans need of a map or server, kept in the project for a PC that has neither."""

    legs: dict[Pair, RoadLeg] = field(default_factory=dict)
    access: dict[Place, Access] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class End:
    """A place in the company's table. Where it is a depot or a customer, it follows that record when it moves."""

    place: Place
    depot_uid: int = 0
    customer_uid: int = 0


@dataclass(frozen=True, slots=True)
class DistanceTable:
    """The company's own distances. `legs` is packed by `geography.distance_table`, and `digest` is its hash."""

    name: str
    ends: tuple[End, ...]
    legs: bytes = field(repr=False)
    digest: str
    uid: int = 1
