"""The zones that one row of a rate table prices, where it lists several or needs its province."""

import re

from ridedesk.geography.addresses.areas import Area, Level
from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.zones import zone_rank

_LIST_MARK = re.compile(r"[,;/+\n]| and |และ")
_REMARK = re.compile(r"\(.*?\)")


def zones_listed(zone: str, province: str = "", areas: str = "") -> list[str]:
    """Each district or province in a zone's cell. A zone with a name of its own also gets the `areas` beside it.

    A row with only a province is for all of it.
    """
    names = _parts(zone)
    in_province = [name for name in names if province and _level(f"{name} {province}") == Level.DISTRICT]
    if not zone or zone == province:
        return _areas(province) or [province]
    if 2 * len(in_province) >= len(names) > 0:
        alone = [name for name in in_province if locate(name).found and _level(name) == Level.DISTRICT]
        return [name if name in alone or name not in in_province else f"{name} {province}" for name in names]
    return _areas(zone) or [zone, *(_areas(areas) or _areas(province))]


def _parts(text: str) -> list[str]:
    """The names in a list, without a remark in brackets after one that is a district or a province."""
    names = [name for part in _LIST_MARK.split(text) if (name := part.strip())]
    return [
        bare if (bare := _REMARK.sub("", name).strip()) != name and _level(bare) is not None else name for name in names
    ]


def _areas(text: str) -> list[str]:
    """The names that the text lists. Empty unless most are districts or provinces."""
    if _level(text) is not None:  # "Nam Phong, Khon Kaen" is one district.
        return [text]
    names, words = _parts(text), " ".join(_parts(text)).split()
    if 2 * sum(_level(name) is not None for name in names) > len(names):
        return names
    return words if None not in map(_level, words) else []


def _level(name: str) -> Level | None:
    """The level of the district or province that has just this name, if any."""
    location = locate(name)
    for area in (location.area, *(each.source for each in location.candidates)):
        if isinstance(area, Area) and (rank := zone_rank(name, area)):
            return Level.DISTRICT if rank == 2 else Level.PROVINCE
    return None
