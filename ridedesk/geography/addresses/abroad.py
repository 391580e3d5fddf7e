"""Telling that an address is outside Thailand, and finding its town in the base map."""

import re

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.towns import THAILAND, Town, towns

_SAME_TOWN_KM = 30
_LONGEST_NAME_WORDS = 7
_PART_BREAK = re.compile(r"[,;\n()/]|\S*\d\S*")
_OTHER_COUNTRY_NAMES = {
    "Laos": "ลาว, สปป ลาว, lao, lao pdr, lao p d r",
    "Cambodia": "กัมพูชา, เขมร",
    "Myanmar": "พม่า, เมียนมา, เมียนมาร์, burma",
    "Malaysia": "มาเลเซีย",
    "Vietnam": "เวียดนาม, viet nam",
    "Singapore": "สิงคโปร์",
    "China": "จีน",
    "Japan": "ญี่ปุ่น",
    "United States": "usa, u s a, us, united states of america",
    "United Kingdom": "uk, england, scotland, wales",
    "The Netherlands": "netherlands",
}
_COUNTRY_BY_NAME = {name: country for country, names in _OTHER_COUNTRY_NAMES.items() for name in names.split(", ")}


def foreign_country(address: str) -> str:
    """The country other than Thailand that a tidy address ends with, or an empty text."""
    parts = _parts(address.replace("ประเทศ", " "))
    for ending in _endings(parts[-1]) if parts else ():
        if ending == "lao" and len(parts[-1]) > 1:  # Mae Lao and others are Thai.
            continue
        if country := _country(ending):
            return "" if country == THAILAND else country
    return ""


def foreign_towns(address: str, country: str) -> list[Town]:
    """The towns outside Thailand, and in the country if one is given, that a tidy address may be in.

    A town's name must be a whole part of the address, or with a country the end of one. Where several parts name
    towns that lie together, as a suburb and its city do, the first is the answer.
    """
    named: list[list[Town]] = []
    for part in _parts(address):
        own_country = next((ending for ending in _endings(part) if country and _country(ending) == country), "")
        words = part[: len(part) - len(own_country.split())] or part
        by_ending = (towns().abroad(ending, country) for ending in (_endings(words) if country else [" ".join(words)]))
        if found := next(filter(None, by_ending), None):
            named.append(found)
    if not named:
        return []
    together = [town for town in named[0] if all(any(_is_near(town, other) for other in rest) for rest in named[1:])]
    found = together or [town for each in reversed(named) for town in each]
    return found[:1] if all(_is_near(found[0], town) for town in found) else found


def _country(name: str) -> str:
    return _COUNTRY_BY_NAME.get(name) or (towns().country(name) if name.isascii() else "")


def _is_near(town: Town, other: Town) -> bool:
    return great_circle_km(town.place, other.place) <= _SAME_TOWN_KM


def _parts(address: str) -> list[list[str]]:
    """The words of each stretch between commas and numbers."""
    return [words for part in _PART_BREAK.split(address) if (words := part.replace(".", " ").split())]


def _endings(words: list[str]) -> list[str]:
    """The phrases that the words end with, longest first."""
    return [" ".join(words[-count:]) for count in range(min(len(words), _LONGEST_NAME_WORDS), 0, -1)]
