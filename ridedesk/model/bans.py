"""Truck bans, and the public holidays on which they do not hold."""

import datetime
from dataclasses import dataclass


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


@dataclass(frozen=True, slots=True)
class Holiday:
    """A public holiday. No ban begins on it."""

    date: datetime.date
    uid: int = 0
