"""The district and province that an order is in, and whether a carrier's price zone names them."""

import re
from functools import lru_cache

from ridedesk.geography.addresses.areas import Area, Level, areas, nearest_district
from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.names import CAPITAL, names_of
from ridedesk.geography.addresses.spelling import spelling_key, tidy
from ridedesk.geography.distances import great_circle_km
from ridedesk.model.place import Place

_ELSEWHERE_KM = 30
_DISTRICT_TITLE = re.compile(r"อำเภอ|(?<![ก-๎])(?:อ\.|เขต)|\b(?:amph(?:oe|ur)\b|khet\b|district\b|a\.)")
_PROVINCE_TITLE = re.compile(r"จังหวัด|จว?\.|\b(?:chang ?wat|province)\b")


@lru_cache(maxsize=20_000)
def area_of(address: str, place: Place | None) -> Area | None:
    """The district of an address, or else of a place; failing that, the address's province. None if abroad.

    A place far from the address's district outranks it, since the address is then likely a head office's.
    """
    named = locate(address).area
    if named and named.level == Level.SUBDISTRICT:
        named = named.parent
    if place is None:
        return named
    if named and named.level == Level.DISTRICT and _reaches(named, place):
        return named
    nearest = nearest_district(place)
    just_over_the_border = named and nearest and not named.holds(nearest) and _reaches(named, place)
    return named if just_over_the_border else nearest


@lru_cache(maxsize=100_000)
def zone_rank(zone: str, area: Area | None) -> int:
    """2 if a zone, as a carrier writes it, names the area's district; 1 if it names its province; else 0."""
    if area is None or re.search(r"\d", zone):
        return 0
    text, district_titles = _DISTRICT_TITLE.subn(" ", tidy(zone))
    text, province_titles = _PROVINCE_TITLE.subn(" ", text)
    key = spelling_key(text)
    if not district_titles and key in _keys(area.lineage[Level.PROVINCE]):
        return 1
    if area.level == Level.PROVINCE:
        return 0
    district = area.lineage[Level.DISTRICT]
    return 2 * (key in _keys_with_province(district) or (key in _keys(district) and not province_titles))


@lru_cache(maxsize=1000)
def names_an_area(zone: str) -> bool:
    """Whether the zone is the name of any district or province."""
    return any(zone_rank(zone, area) for area in areas().values() if area.level == Level.DISTRICT)


def _reaches(area: Area, place: Place) -> bool:
    """Whether a place may be in a province or district."""
    if area.children:
        return any(_reaches(child, place) for child in area.children)
    return great_circle_km(area.place, place) <= _ELSEWHERE_KM


def _names(area: Area) -> list[str]:
    return [*names_of(area), *(CAPITAL if area.is_capital else ())]


@lru_cache(maxsize=2000)
def _keys(area: Area) -> frozenset[str]:
    return frozenset(map(spelling_key, _names(area)))


@lru_cache(maxsize=2000)
def _keys_with_province(district: Area) -> frozenset[str]:
    pairs = [(own, province) for own in _names(district) for province in _names(district.lineage[Level.PROVINCE])]
    return frozenset(spelling_key(f"{a} {b}") for pair in pairs for a, b in (pair, pair[::-1]))
