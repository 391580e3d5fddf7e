"""The zones that one row of a rate table prices, where it lists several or needs its province."""

import re
from collections.abc import Mapping

from ridedesk.geography.addresses.areas import Area, Level
from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.zones import zone_rank

_LIST_MARK = re.compile(r"[,;/\n]| and |และ")


def zones_of_row(zone: str, texts: Mapping[str, str]) -> list[str]:
    """Each district or province in the zone's cell. A zone with a name of its own also gets the areas beside it.

    `texts` has the row's `province` and `areas`, where those have columns.
    """
    province = texts.get("province", "")
    names = _parts(zone)
    if province and zone != province and all(_level(f"{name} {province}") == Level.DISTRICT for name in names):
        return [
            name if locate(name).found and _level(name) == Level.DISTRICT else f"{name} {province}" for name in names
        ] or [zone]
    return _areas(zone) or [zone, *(_areas(texts.get("areas", "")) or _areas(province) if zone else ())]


def _parts(text: str) -> list[str]:
    return [name for part in _LIST_MARK.split(text) if (name := part.strip())]


def _areas(text: str) -> list[str]:
    """The districts or provinces that the text lists. Empty if it lists anything else."""
    if _level(text) is not None:  # "Nam Phong, Khon Kaen" is one district.
        return [text]
    for names in (_parts(text), " ".join(_parts(text)).split()):
        if None not in map(_level, names):
            return names
    return []


def _level(name: str) -> Level | None:
    """The level of the district or province that has just this name, if any."""
    location = locate(name)
    for area in (location.area, *(each.source for each in location.candidates)):
        if isinstance(area, Area) and (rank := zone_rank(name, area)):
            return Level.DISTRICT if rank == 2 else Level.PROVINCE
    return None
