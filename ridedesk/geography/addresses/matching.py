"""Choosing the Thai area that best explains an address.

Each area that is mentioned is scored by the mentions of itself and its parents, and by the postcode. The best is taken
only if no area elsewhere comes close.
"""

import re
from collections import defaultdict
from itertools import combinations, product
from typing import NamedTuple

from ridedesk.geography.addresses.areas import Area, Level, districts_by_postcode
from ridedesk.geography.addresses.mentions import ALONE, AddressText, Mention
from ridedesk.geography.addresses.spelling import letters
from ridedesk.geography.distances import great_circle_km

_POSTCODE = re.compile(r"(?<![\d/])[1-9]\d{4}(?![\d/])")
_POSTCODE_OF_THE_AREA, _POSTCODE_OF_ITS_DISTRICT, _POSTCODE_OF_ITS_PROVINCE = 2.0, 1.8, 0.8
_OUT_OF_ORDER = 0.8  # An address runs from the subdistrict to the province, unless markers say otherwise.
_FOR_EACH_LEVEL_DOWN = 0.05  # One word that names a district and its own subdistrict means the district.
_CLEAR_LEAD = 0.75
_NEIGHBOURING_KM = 25
_MOST_MENTIONS_OF_AN_AREA = 3
_LEVELS = tuple(Level)


class Reading(NamedTuple):
    """An area that the address may mean, with the mentions and the postcode that support it."""

    score: float
    area: Area
    mentions: tuple[Mention, ...]
    by_postcode: bool

    @property
    def clues(self) -> int:
        """How many separate things agree on it. "Mueang" is not one, since every province has it."""
        return sum(not (mention.is_capital or mention.misspelt) for mention in self.mentions) + self.by_postcode

    @property
    def is_marked(self) -> bool:
        return any(mention.marked_as is not None for mention in self.mentions)


class Match(NamedTuple):
    """`area` is the smallest that is sure, if any. `candidates` are those between which the address does not decide."""

    area: Area | None = None
    candidates: tuple[Area, ...] = ()
    best: Reading | None = None


def match(address: str) -> Match:
    """Match a tidy address. It may be foreign: the caller judges that by `best`."""
    text, postcodes = AddressText(address), _POSTCODE.findall(address)[-1:]
    postcode = postcodes[0] if postcodes else ""
    readings = _readings(text.mentions(with_misspelt=False), postcode)
    if not (readings and _is_complete(readings[0])):
        readings = _readings(text.mentions(with_misspelt=True), postcode)
    if not readings:
        return Match(None, tuple(districts_by_postcode().get(postcode, ())))
    if postcode and _names_another_subdistrict(readings[0], text):  # The postcode only repeats the district.
        readings = _readings(text.mentions(with_misspelt=True), "") or readings
    best = readings[0]
    rivals = [each for each in readings if not (each.area.holds(best.area) or best.area.holds(each.area))]
    if not rivals:
        return _narrowed(best, postcode)
    tied = _without_children([best, *rivals])
    if winner := _as_spelt(tied, address) or _moved_subdistrict(tied) or _larger_namesake(tied):
        return _narrowed(winner, postcode)
    shared = [area for area in best.area.lineage if all(area.holds(each.area) for each in tied)]
    named = [area for area in shared if any(area in mention.areas for mention in best.mentions) or best.by_postcode]
    return Match(named[-1] if named else None, tuple(each.area for each in tied), best)


def _is_complete(reading: Reading) -> bool:
    whole_words = all(mention.weight >= ALONE for mention in reading.mentions[-1:])
    return reading.area.level == Level.SUBDISTRICT and len(reading.mentions) == len(_LEVELS) and whole_words


def _names_another_subdistrict(reading: Reading, text: AddressText) -> bool:
    """Whether the reading is a district, though the address plainly names a subdistrict elsewhere in its province."""
    return reading.area.level == Level.DISTRICT and any(
        area.level == Level.SUBDISTRICT and reading.area.lineage[0].holds(area)
        for mention in text.mentions(with_misspelt=False)
        if mention.marked_as == Level.SUBDISTRICT and mention.weight >= ALONE and mention not in reading.mentions
        for area in mention.areas
    )


def _readings(mentions: list[Mention], postcode: str) -> list[Reading]:
    """The best reading, and those within `_CLEAR_LEAD` of it, best first."""
    mentions_of: dict[Area, list[tuple[float, Mention]]] = defaultdict(list)
    for mention in mentions:
        weights = [mention.weight_as(level) for level in _LEVELS]
        for area in mention.areas:
            if weights[area.level]:
                mentions_of[area].append((weights[area.level], mention))
    most: dict[Area, float] = {}
    for area, weighed in mentions_of.items():
        if len(weighed) > 1:
            weighed.sort(key=lambda pair: -pair[0])
            del weighed[_MOST_MENTIONS_OF_AN_AREA:]
        most[area] = weighed[0][0]
    bounds = [(sum([most.get(each, 0) for each in area.lineage]), area) for area in most]
    readings, least = [], 0.0
    for bound, area in sorted(bounds, key=lambda pair: (-pair[0], pair[1].code)):
        if bound + _POSTCODE_OF_THE_AREA * bool(postcode) < least:
            break
        if reading := _reading(area, mentions_of, postcode):
            readings.append(reading)
            least = max(least, reading.score - _CLEAR_LEAD)
    return sorted((reading for reading in readings if reading.score > least), key=lambda reading: -reading.score)


def _reading(area: Area, mentions_of: dict[Area, list[tuple[float, Mention]]], postcode: str) -> Reading | None:
    """The best way to share out the mentions among an area and its parents. No stretch of text serves twice."""
    parents = ([*mentions_of.get(parent, ()), None] for parent in area.lineage[:-1])
    for_postcode = _postcode_weight(area, postcode)
    best = None
    for choice in product(*parents, mentions_of[area]):
        chosen = [pair for pair in choice if pair]
        score = sum([weight for weight, _ in chosen]) + for_postcode - _FOR_EACH_LEVEL_DOWN * area.level
        if best and score <= best.score:
            continue
        used = tuple([mention for _, mention in chosen])
        pairs = list(combinations(used, 2))
        # Two Latin words may share a letter, so one letter in common is no overlap.
        if any(larger.start < smaller.end - 1 and smaller.start < larger.end - 1 for larger, smaller in pairs):
            continue
        if any(larger.start < smaller.start and smaller.marked_as is None for larger, smaller in pairs):
            score -= _OUT_OF_ORDER
        reading = Reading(score, area, used, for_postcode >= _POSTCODE_OF_ITS_DISTRICT)
        if _is_credible(reading) and (not best or score > best.score):
            best = reading
    return best


def _is_credible(reading: Reading) -> bool:
    """Whether there is more to it than part of a word, a near miss, or "Mueang"."""
    own = reading.mentions[-1]
    if own.is_capital and reading.area.level == Level.SUBDISTRICT:  # A few subdistricts sound like "Mueang".
        return own.marked_as == Level.SUBDISTRICT or len(reading.mentions) == len(_LEVELS)
    repeats_the_province = reading.area.level == Level.SUBDISTRICT and reading.area.lineage[0] in own.areas
    if repeats_the_province and own.marked_as is None and any(each.start < own.start for each in reading.mentions):
        return False  # In "Mueang Chai Nat, Chai Nat" the last is not the subdistrict of that name.
    if len(reading.mentions) > 1 or reading.by_postcode:
        return reading.clues > 0 or sum(mention.marked_as is not None for mention in reading.mentions) > 1
    if own.is_capital:
        return False
    return own.weight >= ALONE or (own.marked_as == reading.area.level and own.weight >= ALONE / 2)


def _postcode_weight(area: Area, postcode: str) -> float:
    if not postcode:
        return 0.0
    if postcode in area.postcodes:
        return _POSTCODE_OF_THE_AREA
    if area.level == Level.SUBDISTRICT and postcode in area.lineage[Level.DISTRICT].postcodes:
        return _POSTCODE_OF_ITS_DISTRICT
    return _POSTCODE_OF_ITS_PROVINCE * area.code.startswith(postcode[:2])


def _without_children(readings: list[Reading]) -> list[Reading]:
    """Drop each reading that lies in a better one, or holds a better one."""
    kept: list[Reading] = []
    for reading in readings:
        if not any(each.area.holds(reading.area) or reading.area.holds(each.area) for each in kept):
            kept.append(reading)
    return kept


def _as_spelt(tied: list[Reading], address: str) -> Reading | None:
    """Of names that sound alike, the only one that the address spells to the letter."""
    own = tied[0].mentions[-1]
    if any((each.mentions[-1].start, each.mentions[-1].end) != (own.start, own.end) for each in tied):
        return None
    written = letters(address)
    exact = [each for each in tied if letters(each.area.thai) in written or letters(each.area.english) in written]
    return exact[0] if len(exact) == 1 else None


def _moved_subdistrict(tied: list[Reading]) -> Reading | None:
    """A subdistrict written with the district next to its own, as is usual long after a district has been divided."""
    if sorted(each.area.level for each in tied) != [Level.DISTRICT, Level.SUBDISTRICT]:
        return None
    district, subdistrict = sorted(tied, key=lambda each: each.area.level)
    if district.mentions[-1].start == subdistrict.mentions[-1].start:
        return None
    gap_km = min(great_circle_km(subdistrict.area.place, child.place) for child in district.area.children)
    return subdistrict if gap_km <= _NEIGHBOURING_KM else None


def _larger_namesake(tied: list[Reading]) -> Reading | None:
    """A province, or a district of the province that is named, rather than a subdistrict that is called after it.

    An address that means the subdistrict names its district too.
    """
    largest, *others = sorted(tied, key=lambda each: each.area.level)
    only_namesakes = all(each.area.level == Level.SUBDISTRICT and each.mentions == largest.mentions for each in others)
    is_named_in_full = largest.area.level != Level.SUBDISTRICT and len(largest.mentions) == len(largest.area.lineage)
    return largest if only_namesakes and is_named_in_full else None


def _narrowed(reading: Reading, postcode: str) -> Match:
    """The reading's area. For a bare province, the postcode may tell the district."""
    if reading.area.level != Level.PROVINCE:
        return Match(reading.area, (), reading)
    districts = [district for district in districts_by_postcode().get(postcode, ()) if reading.area.holds(district)]
    if len(districts) == 1:
        return Match(districts[0], (), reading)
    return Match(reading.area, tuple(districts or reading.area.children), reading)
