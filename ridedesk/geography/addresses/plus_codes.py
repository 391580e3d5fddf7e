"""Plus Codes (Open Location Codes): full, such as 7P84CRJF+RC, or short with a town, such as CRJF+RC Khon Kaen."""

import re

from openlocationcode import openlocationcode

from ridedesk.geography.addresses.areas import Area, Level, nearest_district
from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.distances import great_circle_km
from ridedesk.model.place import Place

# A code with more than four letters left off repeats every 5 km, which is closer than a town's name can tell.
_DIGIT = "[23456789CFGHJMPQRVWX]"
_PLUS_CODE = re.compile(rf"(?<![A-Z\d+])(?:{_DIGIT}{{2}}){{2,4}}\+{_DIGIT}{{2,3}}(?![A-Z\d+])", re.IGNORECASE)
_TOWN_KM = 20


def find_plus_code(text: str) -> re.Match[str] | None:
    """The first Plus Code in a text. Digits alone, as in 2345+67, are a sum or a distance along a highway."""
    return next((found for found in _PLUS_CODE.finditer(text) if not found[0].replace("+", "").isdigit()), None)


def plus_code_place(text: str, locality: str = "") -> Place | None:
    """The place of the Plus Code anywhere in a text, if it has one.

    A short code repeats about every 100 km, so it needs an address: what follows it, or `locality`, or the whole text.
    What comes before it counts last, since a shop may be called after another town.
    """
    if not (found := find_plus_code(text)):
        return None
    code = found[0].upper()
    if openlocationcode.isFull(code):
        return _centre(code)
    if not openlocationcode.isShort(code):
        return None
    for address in (text[found.end() :], locality, text.replace(found[0], " ")):
        if len(places := _places_at(code, address)) == 1:
            return places.pop()
    return None


def _places_at(code: str, address: str) -> set[Place]:
    """The places that a short code may mean at an address."""
    found, candidates, area = locate(address)
    if not found and area and area.level == Level.PROVINCE:
        return _places_in_province(code, area)
    return {_nearest(code, candidate.place) for candidate in ([found] if found else candidates)}


def _places_in_province(code: str, province: Area) -> set[Place]:
    """The place in its main town, which Google Maps calls by the province's name, or else all those in it."""
    town = province.children[0].place
    if great_circle_km(town, in_town := _nearest(code, town)) <= _TOWN_KM:
        return {in_town}
    places = {_nearest(code, district.place) for district in province.children}
    return {place for place in places if (district := nearest_district(place)) and province.holds(district)}


def _nearest(code: str, reference: Place) -> Place:
    return _centre(openlocationcode.recoverNearest(code, *reference))


def _centre(code: str) -> Place:
    cell = openlocationcode.decode(code)
    return Place(round(cell.latitudeCenter, 6), round(cell.longitudeCenter, 6))
