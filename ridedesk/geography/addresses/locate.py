"""From an address to a rough place, or to the candidates between which it will not guess."""

import re
from functools import lru_cache
from typing import NamedTuple

from ridedesk.geography.addresses.abroad import foreign_country, foreign_towns
from ridedesk.geography.addresses.areas import Area, Level
from ridedesk.geography.addresses.matching import Match, Reading, match
from ridedesk.geography.addresses.names import names_of
from ridedesk.geography.addresses.spelling import letters, tidy
from ridedesk.geography.towns import Town
from ridedesk.model.place import Located, Place

_LONGEST_ADDRESS = 400
_LONG_KEY = 7
_THAI_SIGN = re.compile(r"[ก-๎]|\b(?:thailand|moo|soi|thanon|tamb[ou][nl]|amph(?:oe|ur)|changwat|khwaeng)\b")


class Candidate(NamedTuple):
    """Somewhere an address may be. `source` is a Thai area, or a town abroad, which counts as a district."""

    source: Area | Town

    @property
    def place(self) -> Place:
        return self.source.place

    @property
    def located(self) -> Located:
        return self.source.located if isinstance(self.source, Area) else Located.DISTRICT

    @property
    def name(self) -> str:
        return self.source.full_name


class Location(NamedTuple):
    """What an address comes to.

    `found` is where it is, if that is sure. `candidates` are the namesakes that it may mean; with `found`, they are
    the subdistricts of that district. `area` is the smallest Thai area that is sure, which may be only a province.
    """

    found: Candidate | None = None
    candidates: tuple[Candidate, ...] = ()
    area: Area | None = None


@lru_cache(maxsize=20_000)
def locate(address: str) -> Location:
    """Place an address in Thai or Latin letters. Join a list's columns with spaces first."""
    text = tidy(address[-_LONGEST_ADDRESS:])
    matched = match(text)
    clues = matched.best.clues if matched.best else 0
    if clues < len(Level) and (country := foreign_country(text)):
        return _among(foreign_towns(text, country))
    if _THAI_SIGN.search(text):
        return _in_thailand(matched)
    # In Latin letters, short Thai names turn up in any language, and many countries have five-digit postcodes.
    if clues > 1 or (matched.best and matched.best.is_marked and _is_spelt_out(matched.best, text)):
        return _in_thailand(matched)
    thai, abroad = _in_thailand(matched), foreign_towns(text, "")
    is_plain = matched.best is not None and _stands_alone(matched.best, text)
    if is_plain and not abroad:
        return thai
    if abroad and not is_plain:
        return _among(abroad)
    return Location(None, (*filter(None, [thai.found]), *thai.candidates, *map(Candidate, abroad)))


def _in_thailand(matched: Match) -> Location:
    area, candidates = matched.area, matched.candidates
    if not matched.best and len(candidates) == 1:  # Only the postcode is known.
        area, candidates = candidates[0], ()
    found = Candidate(area) if area and area.level != Level.PROVINCE else None
    return Location(found, tuple(map(Candidate, candidates)), area)


def _among(towns: list[Town]) -> Location:
    return Location(Candidate(towns[0])) if len(towns) == 1 else Location(None, tuple(map(Candidate, towns)))


def _stands_alone(reading: Reading, address: str) -> bool:
    """Whether a Thai name is a whole part of the address, or follows "Mueang", and is too exact to be chance."""
    own, after_capital = reading.mentions[0], reading.mentions[-1].is_capital and len(reading.mentions) > 1
    is_long = own.end - own.start >= _LONG_KEY and not own.misspelt
    return (own.fills_a_part or after_capital) and (is_long or _is_spelt_out(reading, address))


def _is_spelt_out(reading: Reading, address: str) -> bool:
    """Whether the address has a name of the area, or of a parent, letter for letter."""
    names = (letters(name) for area in reading.area.lineage for name in names_of(area) if name.isascii())
    words = re.findall("[a-z]+", address)
    phrases = {"".join(words[first : first + count]) for first in range(len(words)) for count in range(1, 6)}
    return not phrases.isdisjoint(names)
