"""What one header could mean, judged by its words alone."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from ridedesk.importing.cells.text import normalised
from ridedesk.importing.cells.times import ClockStyle
from ridedesk.importing.cells.units import UNITS, conversion_factor
from ridedesk.importing.tables import vocabulary
from ridedesk.importing.tables.roles import AMOUNTS, Role, column_for
from ridedesk.model.columns import DEPOTS, EXTRA_MARK, FLEET, ORDERS, PRODUCTS, TABLES, Kind, Table

SURE, LOOSE, GUESSED = 3000, 2000, 1000  # Ranks start here and fall with a spelling's place in its list.
ONE_PRODUCT = GUESSED - 5

_IDENTIFYING_FIELDS = {"id", "customer", "customer_code", "name", "code", "depot", "date", "count", "product", "status"}
_LONGEST_HEADER = 100
_MARKS = re.compile("[\u0300-\u036f็-์]")  # Accents, and the Thai tone marks that typists drop or misplace.
_PRODUCT = re.compile(vocabulary.PRODUCT_PATTERN)
_ROW_NUMBER = re.compile(r"no\.?|#|item|seq|line|row|ลำดับ(?:ที่)?|ที่")
_BRACKETS = re.compile(r"[(\[](.*?)[)\]]")
_UNITS = {_MARKS.sub("", unicodedata.normalize("NFKD", spelling)): spelling for spelling in UNITS}
_BY_MEASURE = {
    ORDERS.english: {
        vocabulary.ANY_AMOUNT: {"weight": "weight_kg", "volume": "volume_m3", "count": "units"},
        vocabulary.ANY_COLLECTION: {"weight": "collect_kg", "volume": "collect_m3", "count": "collect_units"},
    },
    FLEET.english: {
        vocabulary.ANY_CAPACITY: {"weight": "capacity_kg", "volume": "capacity_m3", "count": "capacity_units"},
    },
}
_SECOND_WINDOW = {"from_s": "from_2_s", "until_s": "until_2_s", "window": "window_2"}


class Heading(NamedTuple):
    """A column's header, in the forms to try in turn, and some of the cells beneath it that are not empty."""

    titles: tuple[str, ...]
    sample: Sequence[object] = ()


class Meaning(NamedTuple):
    """A role that a header could have. A higher `rank` is likelier. `unknown_unit` is a remark not understood."""

    role: Role
    rank: int
    unknown_unit: str = ""

    @property
    def sure(self) -> bool:
        return self.rank > LOOSE


@lru_cache(maxsize=20_000)
def meanings(table: Table, title: str) -> tuple[Meaning, ...]:
    """The roles that a header could have in this table."""
    if len(title) > _LONGEST_HEADER or title.startswith(EXTRA_MARK):
        return ()
    words = _words(title)
    found = (
        _look_up(table, words)
        or _look_up(table, [_spelling_corrected(word) for word in words])
        or _second_window(table, words)
        or _half_day_window(table, title)
        or _look_up_parts(table, title)
    )
    found = found or _guess_coordinates(table, [_spelling_corrected(word) for word in words])
    # เบอร์ is both a grade and a phone number, and only a tone mark tells หมู (pork) from หมู่ (Moo).
    is_grade = all(meaning.role.field in ("phone", "moo") for meaning in found)
    if is_grade and table is ORDERS and names_product(title):
        found = _guess_amount(table, title) or [Meaning(Role("units"), ONE_PRODUCT)]
    found = found or _without_prefix(table, words) or _look_up_path(table, title)
    return tuple(found or _guess_amount(table, title) or _guess_by_keyword(table, title))


def names_product(title: str) -> bool:
    """Whether a heading names something that an egg and poultry distributor sells, such as "เบอร์ 2" or "Wings"."""
    return bool(_PRODUCT.search(normalised(title))) and not is_not_the_load(title)


def is_not_the_load(title: str) -> bool:
    """Whether a heading has a word, such as "price" or "average", which shows that it is no amount to carry."""
    return _is_not_the_load(_words(title))


def is_outstanding(title: str) -> bool:
    """Whether a heading is that of the quantity still to be delivered."""
    return header_key(title) in _keys(vocabulary.OUTSTANDING + " outstanding")


def is_row_number(heading: Heading) -> bool:
    return any(_ROW_NUMBER.fullmatch(normalised(title)) for title in heading.titles)


def counted_unit(title: str) -> str:
    """What a heading says that its quantity counts, such as "trays" or "แผง". Empty if it says only "units"."""
    units = _keys(vocabulary.COUNTED) - _keys("unit units items articles หน่วย")
    words = (word.removeprefix("จำนวน") for word in reversed(re.findall(r"[a-z]+|[ก-๛]+", normalised(title))))
    return next((word for word in words if _without_accents(word) in units), "")


def is_header(title: str) -> bool:
    return any(meanings(table, title) for table in TABLES)


def is_unit(title: str) -> bool:
    key = header_key(title)
    return key in _UNITS or key in _keys(vocabulary.COUNTED)


def header_key(title: str) -> str:
    """The form in which headers are compared."""
    return "".join(_words(title))


def table_named(name: str) -> tuple[Table | None, bool]:
    """The table that a sheet's or a file's name speaks of, and whether the name says nothing else."""
    for table in TABLES:
        if header_key(name) in _keys(vocabulary.SHEET_NAMES[table.english]):
            return table, True
    words = set(_words(name))
    return next((table for table in TABLES if words & _keys(vocabulary.SHEET_NAMES[table.english])), None), False


def _without_accents(text: str) -> str:
    return _MARKS.sub("", unicodedata.normalize("NFKD", text.casefold()))


def _words(title: str) -> list[str]:
    text = _without_accents(normalised(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title)))
    text = re.sub(r"(?<=[a-z]) ?#|\bn°", " no ", text).replace("^", "")
    text = re.sub(r"(?<=[ก-๛])\.", "", text)
    return re.findall(r"[ก-๛]+\d?|[^\W_ก-๛]+|%", text)


@cache
def _expanded(spellings: str) -> tuple[str, ...]:
    """Every spelling in a vocabulary string, with its braces expanded."""
    choices = (
        [part.split(",") for part in re.split("[{}]", spelling)] for spelling in _without_accents(spellings).split()
    )
    return tuple("".join(parts) for choice in choices for parts in product(*choice))


@cache
def _keys(spellings: str) -> frozenset[str]:
    return frozenset(_expanded(spellings))


@cache
def _index(table_name: str) -> dict[str, dict[str, int]]:
    """For each spelling, the fields that it may stand for, with their ranks."""
    index: dict[str, dict[str, int]] = {}
    for field, spellings in vocabulary.SPELLINGS[table_name].items():
        for top_rank, group in zip((SURE, LOOSE), spellings.split("?", 1), strict=False):
            for position, key in enumerate(_expanded(group)):
                index.setdefault(key, {}).setdefault(field, top_rank - min(position, 900))
    return index


def _spelling_corrected(word: str) -> str:
    if len(word) < 5 or not word.isascii():
        return word
    alike = [known for known in vocabulary.OFTEN_MISSPELT.split() if known[0] == word[0]]
    return next(iter(get_close_matches(word, alike, n=1, cutoff=0.83)), word)


def _look_up(table: Table, words: list[str]) -> list[Meaning]:
    """Look a header up in the vocabulary, as it is or with its unit taken off."""
    key, index = "".join(words), _index(table.english)
    if key in index:
        return [Meaning(Role(field, "mile" * ("mile" in key)), rank) for field, rank in index[key].items()]
    for stem, unit in _stems_and_units(words):
        with_units = ((_with_unit(table, field, unit), rank) for field, rank in index.get(stem, {}).items())
        found = [Meaning(role, rank + 1) for role, rank in with_units if role]
        if found := found or _by_measure(table, stem, unit):
            return [_made_sure(meaning) for meaning in found]
    return []


def _made_sure(meaning: Meaning) -> Meaning:
    """Raise a match to sure, since its unit suits. Not for a window: "Delivery time (min)" is a length of time."""
    return meaning if meaning.role.field == "window" else meaning._replace(rank=max(meaning.rank, LOOSE + 1))


def _stems_and_units(words: list[str]) -> list[tuple[str, str]]:
    """Each way to take a unit off the header. A unit of one letter must stand apart."""
    key, counted = "".join(words), _keys(vocabulary.COUNTED)
    cuts = [(key[:cut], key[cut:]) for cut in range(len(key)) if len(key) - cut > 1 or key[cut:] == words[-1]]
    cuts += [("".join(words[1:]), word) for word in words[:1]]
    return [
        (bare_stem, _UNITS.get(unit, "count"))
        for stem, unit in cuts
        if unit in _UNITS or unit in counted
        for bare_stem in dict.fromkeys([stem, re.sub("(?:in|en|หนวย)$", "", stem)])
    ]


def _with_unit(table: Table, field: str, unit: str) -> Role | None:
    """The field's role with this unit, or None where the unit does not suit the field."""
    column = column_for(table, field)
    if unit == "count":
        return Role(field) if field in ("units", "capacity_units", "collect_units") else None
    if field == "window" or (column and column.kind is Kind.CLOCK):
        style = {1: ClockStyle.MINUTES, 1 / 60: ClockStyle.SECONDS}.get(UNITS[unit].size)
        return Role(field, clock=style) if UNITS[unit].measure == "time" else None
    if column and column.kind is Kind.MONEY:
        return Role(field) if UNITS[unit].measure == "money" else None
    return Role(field, unit) if column and conversion_factor(UNITS[unit], column.unit) else None


def _by_measure(table: Table, stem: str, unit: str) -> list[Meaning]:
    """Match a general word, such as "demand", to a weight, volume or count by its unit."""
    alone = stem in ("", "total", "รวม") and len(unit) > 1 and unit not in ("to", "cc", "mt", "gr", "gm", "count")
    for spellings, fields in _BY_MEASURE.get(table.english, {}).items():
        field = fields.get(UNITS[unit].measure if unit in UNITS else unit)
        if field and (stem in _keys(spellings) or (alone and table is ORDERS)):
            return [Meaning(Role(field, unit if unit in UNITS else ""), LOOSE + 1)]
    return []


def _second_window(table: Table, words: list[str]) -> list[Meaning]:
    """Look up a header such as "From 2", "Time window 2 end" or "เวลาส่งรอบ 2"."""
    rest = [re.sub(r"(?:รอบ|ชวง)?(?:ที)?2?$", "", word) for word in words if word not in _keys(vocabulary.SECOND)]
    is_second = any(word in _keys(vocabulary.SECOND) or word.endswith("2") for word in words)
    found = _look_up(table, rest) if is_second and any(rest) and column_for(table, "from_2_s") else []
    return [as_second_window(meaning) for meaning in found if meaning.role.field in _SECOND_WINDOW]


def _half_day_window(table: Table, title: str) -> list[Meaning]:
    """Look up a header such as "AM open" or "รับของช่วงบ่าย". The afternoon is the second window."""
    for pattern in (vocabulary.MORNING_PATTERN, vocabulary.AFTERNOON_PATTERN) if column_for(table, "from_2_s") else ():
        rest, count = re.subn(pattern, " ", normalised(title))
        if count:
            found = [each for each in _look_up(table, _words(rest) or ["time"]) if each.role.field in _SECOND_WINDOW]
            return found if pattern is vocabulary.MORNING_PATTERN else list(map(as_second_window, found))
    return []


def as_second_window(meaning: Meaning) -> Meaning:
    """The meaning moved from the first window to the second. Any other is returned as it is."""
    field = meaning.role.field
    return meaning._replace(role=replace(meaning.role, field=_SECOND_WINDOW.get(field, field)))


def _look_up_parts(table: Table, title: str) -> list[Meaning]:
    """Look up the parts of a header that has a remark in brackets, or is in two languages."""
    words = _words(title)
    rate = re.search(r"(?:kg|กก\.?|g|lbs?|weight|น้ำหนัก) ?/ ?(?!weight|น้ำหนัก)\w", normalised(title))
    if rate and table in (ORDERS, PRODUCTS):
        each = re.search(r"/ ?(?:unit|pc|piece|case|box|carton|crate|tray|หน่วย|ชิ้น|ลัง|แผง|ถาด|กล่อง)", normalised(title))
        field = "weight_each" if table is ORDERS else "weight_kg"
        return [Meaning(Role(field, _unit_among(words, "weight")), LOOSE + 1)] if each else []
    remarks = " ".join(_BRACKETS.findall(title))
    outside = _words(_BRACKETS.sub(" ", title))
    thai, latin = [word for word in words if not word.isascii()], [word for word in words if word.isascii()]
    halves = [[word for word in outside if word.isascii() == side] for side in (True, False)] if thai and latin else []
    parts = [outside, *([latin, thai] if halves else []), *halves, *map(_words, re.split(r"\n| / ", title))]
    found = next((found for part in parts if part and part != words and (found := _look_up(table, part))), [])
    return [meaning for loose in found if (meaning := _apply_remarks(table, loose, words, remarks))]


def _apply_remarks(table: Table, meaning: Meaning, words: list[str], remarks: str) -> Meaning | None:
    """Take an amount's unit from the rest of the header. None if the rest shows that the column is something else."""
    column = column_for(table, meaning.role.field)
    if column and column.kind is Kind.DATE and {"order", "invoice", "doc", "created"} & set(words):
        return None
    if not column or not column.unit:
        return meaning._replace(rank=meaning.rank - 1)
    if table is ORDERS and column.field in AMOUNTS and _is_not_the_load(words):
        return None
    unit = meaning.role.unit or _unit_among(words, UNITS[column.unit].measure)
    unknown_unit = remarks if (not unit and not is_header(remarks)) or re.search("00", remarks) else ""
    return Meaning(Role(meaning.role.field, unit), meaning.rank - 1, unknown_unit)


def _unit_among(words: list[str], measure: str) -> str:
    units = (_UNITS[word] for word in words if word in _UNITS and word != "to")
    return next((unit for unit in units if UNITS[unit].measure == measure), "")


def _is_not_the_load(words: list[str]) -> bool:
    banned = _keys(vocabulary.NOT_THE_LOAD)
    thai = "".join(word for word in words if not word.isascii())
    return bool(banned & set(words)) or any(word in thai for word in banned if not word.isascii())


def _without_prefix(table: Table, words: list[str]) -> list[Meaning]:
    """Look up a header without its prefix or final 1, as in CUSTOMER_TIME_WINDOW_FROM or "Window start 1".

    Names, codes and dates are not matched this way, since a prefix changes what they mean.
    """
    words = words[:-1] if words[-1:] == ["1"] else words
    for start, word in enumerate([*words, ""]):
        if word == "duration":  # "Delivery duration" is the whole journey, not the time at the stop.
            break
        found = [meaning for meaning in _look_up(table, words[start:]) if meaning.role.field not in _IDENTIFYING_FIELDS]
        if found or word not in _keys(vocabulary.PREFIXES.get(table.english, "")):
            return [meaning._replace(rank=meaning.rank - 1) for meaning in found]
    return []


def _look_up_path(table: Table, title: str) -> list[Meaning]:
    """Look up the end of a heading such as "Order Lines/Product/Name", as ERP systems export them."""
    steps = [_words(step) for step in re.split(r"/|\.(?=\w\w)|:", title)]
    if len(steps) < 2 or is_not_the_load(title):
        return []
    owner = "".join(steps[-2])
    is_own = bool(re.search("line|item|move|operation|contact|partner|customer|address|รายการ|ลูกคา", owner))
    found = _look_up(table, steps[-2] + steps[-1]) or (_look_up(table, steps[-1]) if is_own else [])
    return [meaning._replace(rank=meaning.rank - 1) for meaning in found]


def _guess_by_keyword(table: Table, title: str) -> list[Meaning]:
    """Guess from one word of a long heading. A date or a time guessed so ranks low enough to be asked about."""
    text = normalised(title)
    if table is not ORDERS or re.search(vocabulary.NOT_THE_CUSTOMERS, text):
        return []
    fields = [field for field, pattern in vocabulary.KEYWORD_PATTERNS.items() if re.search(pattern, text)]
    return [Meaning(Role(field), GUESSED + (-1 if field in ("date", "window") else 1)) for field in fields]


def _guess_amount(table: Table, title: str) -> list[Meaning]:
    """Guess that an unknown header is an amount: the whole, as "Parcel weight", or a product's, as "Eggs kg"."""
    words = _words(title)
    if (
        table is not ORDERS
        or "/" in title
        or not 1 < len(words) + (not title.isascii()) <= 5
        or _is_not_the_load(words)
    ):
        return []
    rank = GUESSED if _keys(vocabulary.STAGES) & set(words) else ONE_PRODUCT
    for field, measure, names in (("weight_kg", "weight", "weight wt น้ำหนัก"), ("volume_m3", "volume", "volume ปริมาตร")):
        unit = _unit_among(words[-1:], measure)
        if any(word == name or (name in word and not name.isascii()) for word in words for name in _keys(names)):
            return [Meaning(Role(field, _unit_among(words[1:], measure)), GUESSED)]
        if unit in ("kg", "kgs", "lbs", "กก", "tonnes", "ตัน", "m3", "cbm"):
            return [Meaning(Role(field, unit), rank)]
    counted = header_key("".join(_BRACKETS.findall(title))) in _keys(vocabulary.COUNTED)
    return [Meaning(Role("units"), rank)] if counted else []


def _guess_coordinates(table: Table, words: list[str]) -> list[Meaning]:
    """Guess that a header is a latitude, longitude or location. A delivery's ranks higher than a pick-up's."""
    if "place" not in vocabulary.SPELLINGS[table.english] or len(words) > 6:
        return []
    words = [part for word in words for part in _without_axis_ending(word)]
    north = [index for index, word in enumerate(words) if word in _keys(vocabulary.LATITUDE_WORDS)]
    east = [index for index, word in enumerate(words) if word in _keys(vocabulary.LONGITUDE_WORDS)]
    if north and east:
        role = Role("place", longitude_first=east[0] < north[0])
    elif north or east:
        role = Role("latitude" if north else "longitude")
    elif {"x", "y"} & set(words[-1:]) or {"coordinates", "coords", "gps", "location"} & set(words):
        role = Role({"x": "longitude", "y": "latitude"}.get(words[-1], "place"))
    else:
        return []
    owners = [weight for names, weight in vocabulary.PLACE_OWNERS.items() if _keys(names) & set(words)]
    weight = min(owners, default=1) * (-1 if table is DEPOTS else 1)
    if weight <= -2 and table is not DEPOTS:
        return []
    if not (north or east) or weight < 0:
        return [Meaning(role, GUESSED + weight)]
    return [Meaning(role, SURE + 10 * weight - 15 if owners else LOOSE)]


def _without_axis_ending(word: str) -> list[str]:
    """Takes apart such words as custlat, latlng and ละติจูดปลายทาง."""
    axes = "latitude|longitude|lat|long|lng|lon|ละติจูด|ลอง[จต]ิจูด"
    owners = "|".join(name for names in vocabulary.PLACE_OWNERS for name in _keys(names))
    found = re.fullmatch(f"({axes}|{owners}|geo|gps|พิกัด)({axes})|({axes})({owners}|\\d)", word)
    return [part for part in found.groups() if part] if found else [word]
