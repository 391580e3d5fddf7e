"""Plus Codes (Open Location Codes): full, such as 7P84CRJF+RC, or short with a town, such as CRJF+RC Khon Kaen."""

import re

from openlocationcode import openlocationcode

from ridedesk.geography.addresses.areas import Level
from ridedesk.geography.addresses.locate import locate
from ridedesk.model.place import Place

# A code with more than four letters left off repeats every 5 km, which is closer than a town's name can tell.
_DIGIT = "[23456789CFGHJMPQRVWX]"
_PLUS_CODE = re.compile(rf"(?<![A-Z\d+])(?:{_DIGIT}{{2}}){{2,4}}\+{_DIGIT}{{2,3}}(?![A-Z\d+])", re.IGNORECASE)


def find_plus_code(text: str) -> re.Match[str] | None:
    """The first Plus Code in a text. Digits alone, as in 2345+67, are a sum or a distance along a highway."""
    return next((found for found in _PLUS_CODE.finditer(text) if not found[0].replace("+", "").isdigit()), None)


def plus_code_place(text: str, locality: str = "") -> Place | None:
    """The place of the Plus Code in a text, if it has one.

    A short code repeats about every 100 km, so it needs an address: the rest of the text, or else `locality`.
    """
    if not (found := find_plus_code(text)):
        return None
    code = found[0].upper()
    if openlocationcode.isFull(code):
        return _centre(code)
    if not openlocationcode.isShort(code):
        return None
    for address in (text.replace(found[0], " "), locality):
        places = {_centre(openlocationcode.recoverNearest(code, *near)) for near in _references(address)}
        if len(places) == 1:
            return places.pop()
    return None


def _references(address: str) -> list[Place]:
    """Where an address may be. A bare province stands for its main town, as it does on Google Maps."""
    found, candidates, area = locate(address)
    if found:
        return [found.place]
    if area and area.level == Level.PROVINCE:
        return [area.children[0].place]
    return [candidate.place for candidate in candidates]


def _centre(code: str) -> Place:
    cell = openlocationcode.decode(code)
    return Place(round(cell.latitudeCenter, 6), round(cell.longitudeCenter, 6))
