"""Finding the names of areas in an address, and weighing how surely each is meant as one.

Thai has no spaces between words, so a name is also found inside longer words and the names of roads. It weighs more
the more clearly it stands alone, and most after a marker such as "ต." or "Amphoe".
"""

import re
from typing import NamedTuple

from ridedesk.geography.addresses.areas import Area, Level
from ridedesk.geography.addresses.names import SHORTEST_KEY, NameIndex, name_index
from ridedesk.geography.addresses.spelling import word_key

ALONE = 3.0  # The weight of a name with a word's edge on both sides.
_MARKED = 4.0
_EDGE = ALONE / 2
_BESIDE_A_NAME = 0.9  # In place of an edge, in text without spaces.
_FOR_ANOTHER_LEVEL = 0.6  # This and the next two are factors.
_INSIDE_A_LONGER_NAME = 0.5
_MISSPELT = 0.65
_SHORT_KEY = 3
_SHORT_MISSPELT_KEY = 4
_LONGEST_NAME_WORDS = 5
_LONGEST_NAME_LETTERS = 30

_ROAD, _OTHER = -1, -2  # Markers beside the levels. `_OTHER` only ends the word before it.
_BARRIER = "|"
_TOKEN = re.compile(r"[ก-๎]+\.?|[a-z]+\.?|[\d,;\n/()]+|-")
_THAI_MARKERS = {
    Level.SUBDISTRICT: "ตำบล แขวง ต.",
    Level.DISTRICT: "กิ่งอำเภอ อำเภอ เขต อ.",
    Level.PROVINCE: "จังหวัด จว. จ.",
    _ROAD: "ถนน ถ. ซอย ซ. ตรอก",
    _OTHER: "หมู่บ้าน หมู่ที่ ม. โทร ประเทศไทย",
}
_LATIN_MARKERS = {
    Level.SUBDISTRICT: "t. tambon tambol tumbon tumbol khwaeng kwaeng khwang kwang subdistrict subdist",
    Level.DISTRICT: "a. amphoe amphur ampur amphor ampher amper umphur khet district dist",
    Level.PROVINCE: "changwat jangwat province prov",
    _ROAD: "thanon soi trok",
}
_ALSO_IN_NAMES = frozenset({"thanon", "soi", "trok", "khet", "khwang", "kwang"})  # Huai Khwang, Sanam Chai Khet
_AFTER_THE_NAME = frozenset({"subdistrict", "subdist", "district", "dist", "province", "prov"})
_THAI_MARKER_KINDS = {word_key(word): kind for kind, words in _THAI_MARKERS.items() for word in words.split()}
_THAI_MARKER = re.compile("|".join(map(re.escape, _THAI_MARKER_KINDS)))
_LATIN_MARKER_KINDS = {word: kind for kind, words in _LATIN_MARKERS.items() for word in words.split()}
_ENGLISH_ROAD = re.compile(r"(?<![a-z])(?:[a-z]+[ -]+){1,5}(?:road|rd|street|avenue|ave|highway|alley|lane)\b")
_SPLIT_WORDS = re.compile(r"\b(sub|chang)[ -]+(?=dist|wat\b)")


class Mention(NamedTuple):
    """A stretch of an address that may name any of `areas`."""

    start: int
    end: int
    areas: list[Area]
    weight: float
    marked_as: int | None  # A `Level`.
    is_capital: bool  # It is just "Mueang".
    misspelt: bool
    fills_a_part: bool  # Nothing else stands between the commas or numbers around it.

    def weight_as(self, level: Level) -> float:
        if self.marked_as is None:
            return self.weight
        if self.marked_as == level:
            return self.weight * _MARKED / ALONE
        return 0.0 if self.marked_as == Level.PROVINCE else self.weight * _FOR_ANOTHER_LEVEL


class AddressText:
    """A tidy address as one run of spelling keys, with the positions of its words' edges and of its markers."""

    def __init__(self, address: str) -> None:
        self._text = ""
        self._edges = {0}
        self._hyphens: set[int] = set()
        self._marker_before: dict[int, int] = {}  # By the start of the name.
        self._marker_after: dict[int, int] = {}  # By the end of the name.
        self._marker_spans: set[tuple[int, int]] = set()  # Of markers that stay in the text.
        self._latin_words: dict[int, int] = {}  # From where each word's key starts to where it ends.
        self._thai_starts: list[int] = []
        for token in _TOKEN.findall(_ENGLISH_ROAD.sub(",", _SPLIT_WORDS.sub(r"\1", address))):
            self._add(token)
        for marker in _THAI_MARKER.finditer(self._text):
            self._edges.update(marker.span())
            self._marker_spans.add(marker.span())
            self._marker_before[marker.end()] = _THAI_MARKER_KINDS[marker[0]]

    def mentions(self, with_misspelt: bool) -> list[Mention]:
        spans = self._thai_spans() + self._latin_spans()
        starts, ends = {span[0] for span in spans}, {span[1] for span in spans}
        found = [self._mention(*span, starts, ends, misspelt=False) for span in spans]
        exact = [mention for mention in found if mention]
        if with_misspelt:
            found += [self._mention(*span, starts, ends, misspelt=True) for span in self._misspelt_spans()]
        return [_beside_longer(mention, exact) for mention in found if mention]

    def _add(self, token: str) -> None:
        start, word = len(self._text), token.rstrip(".")
        if token == "-":
            self._hyphens.add(start)
        elif not token.isascii():
            # A full stop stays only where it may end a marker, so that "ก.ท.ม." is still a name.
            self._text += word_key(token if token.endswith(("ต.", "อ.", "จ.", "ถ.", "ซ.", "จว.")) else word)
            self._text += "." * (token.endswith("ม.") and not self._text.endswith("กทม"))
            self._thai_starts += range(start, len(self._text) - 1)
        elif not word.isalpha():
            self._text += _BARRIER
        elif (
            kind := _LATIN_MARKER_KINDS.get(token, _LATIN_MARKER_KINDS.get(word))
        ) is not None and word not in _ALSO_IN_NAMES:
            follows_name = word in _AFTER_THE_NAME and start in self._latin_words.values()
            self._text += _BARRIER
            (self._marker_after if follows_name else self._marker_before)[start + (not follows_name)] = kind
        else:
            self._add_latin_word(word)
        self._edges.add(len(self._text))

    def _add_latin_word(self, word: str) -> None:
        start, key = len(self._text), word_key(word)
        # A key has no doubled letters, so a word shares its first letter with a like one before it: Nakhon Nayok.
        shared = len(key) > 1 and self._text.endswith(key[0])
        self._text += key[shared:]
        if key:
            self._latin_words[start - shared] = len(self._text)
            self._edges.add(start - shared)
            if start in self._marker_before:
                self._marker_before[start - shared] = self._marker_before[start]
        if word in _ALSO_IN_NAMES and (self._starts_a_part(start) or not word.endswith("wang")):
            self._marker_before[len(self._text)] = _LATIN_MARKER_KINDS[word]
            self._marker_spans.add((start - shared, len(self._text)))

    def _starts_a_part(self, position: int) -> bool:
        return self._text[position - 1 : position] in ("", _BARRIER)

    def _thai_spans(self) -> list[tuple[int, int, str, NameIndex]]:
        if not self._thai_starts:
            return []
        index, text, spans = name_index(latin=False), self._text, []
        for start in self._thai_starts:
            end = start + SHORTEST_KEY
            while end <= len(text) and (key := text[start:end]) in index.beginnings:
                if key in index.areas:
                    spans.append((start, end, key, index))
                end += 1
        return spans

    def _latin_spans(self) -> list[tuple[int, int, str, NameIndex]]:
        return [
            (start, end, key, index)
            for start, end in self._latin_phrases()
            if (key := self._text[start:end]) in (index := name_index(latin=True)).areas
        ]

    def _latin_phrases(self) -> list[tuple[int, int]]:
        words = list(self._latin_words.items())
        return [
            (start, end)
            for number, (start, _) in enumerate(words)
            for _, end in words[number : number + _LONGEST_NAME_WORDS]
            if _BARRIER not in self._text[start:end]
        ]

    def _misspelt_spans(self) -> list[tuple[int, int, str, NameIndex]]:
        """Whole words and phrases that are a letter away from a name."""
        edges = sorted(self._edges)
        thai_starts = self._edges.intersection(self._thai_starts)
        phrases = [
            (start, end) for n, start in enumerate(edges) if start in thai_starts for end in edges[n + 1 : n + 3]
        ]
        spans = []
        for start, end in phrases + self._latin_phrases():
            key = self._text[start:end]
            if len(key) <= _LONGEST_NAME_LETTERS and _BARRIER not in key and "." not in key:
                index = name_index(latin=key.isascii())
                spans += [(start, end, near, index) for near in index.near(key)]
        return spans

    def _mention(
        self, start: int, end: int, key: str, index: NameIndex, starts: set[int], ends: set[int], misspelt: bool
    ) -> Mention | None:
        """Weigh a name that was found. `starts` and `ends` are those of all the names in the address."""
        marker = self._marker_after.get(end, self._marker_before.get(start))
        if marker == _ROAD or self._ends_a_road_name(start):
            return None
        before = _EDGE if start in self._edges else _BESIDE_A_NAME * (start in ends)
        after = _EDGE if end in self._edges else _BESIDE_A_NAME * (end in starts)
        marked_as = None if marker == _OTHER else marker
        if marked_as is None and (start, end) in self._marker_spans:  # A subdistrict in Pattani is called "Road".
            return None
        if not (before or after) or (len(key) <= _SHORT_KEY and not (before and after) and marked_as is None):
            return None
        if misspelt and len(key) <= _SHORT_MISSPELT_KEY and marked_as is None:
            return None
        weight, areas = (before + after) * (_MISSPELT if misspelt else 1), index.areas[key]
        if marked_as == Level.DISTRICT:  # "อ.ขอนแก่น" is its capital district.
            areas = areas + [a.children[0] for a in areas if a.level == Level.PROVINCE and a.children[0].is_capital]
        fills_a_part = self._starts_a_part(start) and self._text[end : end + 1] in ("", _BARRIER)
        return Mention(start, end, areas, weight, marked_as, key == index.capital_key, misspelt, fills_a_part)

    def _ends_a_road_name(self, start: int) -> bool:
        """Whether a name is the far end of a road that is called after two towns, as in "ถ.ขอนแก่น-ชุมแพ"."""
        if start not in self._hyphens:
            return False
        marker = max((position for position in self._marker_before if position <= start), default=0)
        return self._marker_before.get(marker) == _ROAD and _BARRIER not in self._text[marker:start]


def _beside_longer(mention: Mention, others: list[Mention]) -> Mention:
    """A mention as it stands if it is part of a longer name that is as clear: "Nong Bua" in "Nong Bua Daeng"."""
    start, end, areas, weight, *_ = mention
    longer = [o for o in others if o.start <= start and end <= o.end and o.end - o.start > end - start]
    if not (longer := [other for other in longer if other.weight >= weight]):
        return mention
    if not all(area.is_capital for other in longer for area in other.areas):
        return mention._replace(weight=weight * _INSIDE_A_LONGER_NAME)
    # The two halves of "Mueang Chai Nat" keep their weight, but mean only that district and its province.
    meant = {each for other in longer for area in other.areas for each in area.lineage}
    return mention._replace(areas=[area for area in areas if area in meant])
