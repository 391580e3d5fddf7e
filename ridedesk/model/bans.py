"""Truck bans, and the public holidays on which they do not hold."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ridedesk.model.records import VehicleType, name_key
from ridedesk.model.vehicle_names import wheels_in


@dataclass(frozen=True, slots=True)
class Ban:
    """Hours in which some vehicles may be at no stop in a zone. With no vehicles or no days, it holds for all.

    An empty time is midnight. A ban that passes midnight belongs to the day on which it begins.
    """

    zone: str
    vehicles: tuple[str, ...] = ()
    from_s: int | None = None
    until_s: int | None = None
    days: tuple[int, ...] = ()  # Monday is 0.
    margin_min: float = 0.0  # Added at both ends, for the drive out of the zone and into it.
    uid: int = 0

    @property
    def name(self) -> str:
        """What a list calls it."""
        return self.zone


@dataclass(frozen=True, slots=True)
class Holiday:
    """A public holiday. No ban begins on it."""

    date: datetime.date
    uid: int = 0


def banned_names(ban: Ban, fleet: Sequence[VehicleType]) -> frozenset[str]:
    """The fleet's names that the ban holds for. A name that is not the fleet's stands for all with as many wheels."""
    return _named(ban.vehicles, tuple([kind.name for kind in fleet]))


@lru_cache(maxsize=1024)
def _named(listed: tuple[str, ...], fleet: tuple[str, ...]) -> frozenset[str]:
    keys, known = set(map(name_key, listed)), set(map(name_key, fleet))
    wheels = {wheels_in(key) for key in keys - known} - {None}
    return frozenset(name for name in fleet if not listed or name_key(name) in keys or wheels_in(name) in wheels)
