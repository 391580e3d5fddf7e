"""What one header could mean, judged by its words alone."""

import re
import unicodedata
from dataclasses import replace
from difflib import get_close_matches
from enum import IntEnum, auto
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from ridedesk.importing.cells.text import normalised
from ridedesk.importing.cells.times import ClockStyle
from ridedesk.importing.fields import AMOUNTS, WINDOWS, column_for
from ridedesk.importing.layout import Field
from ridedesk.importing.suggest.vocabulary import (
    KEYWORDS,
    PATTERNS,
    PLACE_OWNERS,
    PREFIXES,
    SHEET_NAMES,
    SPELLINGS,
    WORDS,
)
from ridedesk.model.columns import DEPOTS, EXTRA_MARK, FLEET, ORDERS, PRODUCTS, TABLES, Kind, Table
from ridedesk.model.measures import UNITS, conversion_factor

_LAST = -99_999  # The preference behind every spelling in a list.
_IDENTIFYING_FIELDS = {"id", "customer", "customer_code", "name", "code", "depot", "date", "count", "product", "status"}
_LIMITS = {"service_min", "loading_min", "allowed_vehicles", "largest_vehicle", "delivery_days", "window"}
_LONGEST_HEADER = 100
_MARKS = re.compile("[\u0300-\u036f็-์]")  # Accents, and the Thai tone marks that typists drop or misplace.
_EXAMPLE = re.compile(r"\s(?:เช่น|ตัวอย่าง|e\.g\.|ex\.|example:).*", re.DOTALL | re.IGNORECASE)
_BRACKETS = re.compile(r"[(\[](.*?)[)\]]")
_UNITS = {_MARKS.sub("", unicodedata.normalize("NFKD", spelling)): spelling for spelling in UNITS}
_BY_MEASURE = {
    ORDERS.english: {
        WORDS["any_amount"]: {"weight": "weight_kg", "volume": "volume_m3", "count": "units"},
        WORDS["any_collection"]: {"weight": "collect_kg", "volume": "collect_m3", "count": "collect_units"},
    },
    FLEET.english: {
        WORDS["any_capacity"]: {"weight": "capacity_kg", "volume": "capacity_m3", "count": "capacity_units"},
    },
}
_SECOND_WINDOW = {"from_s": "from_2_s", "until_s": "until_2_s", "window": "window_2"}


class Basis(IntEnum):
    """Why a column is taken for a field. Below `LOOSE`, it is a guess."""

    CELLS = auto()
    WORDS = auto()  # Part of its heading.
    LOOSE = auto()  # A heading that may mean this, over cells that fit.
    KNOWN = auto()
    CONFIRMED = auto()


class Meaning(NamedTuple):
    """A field that a column could be. `preference` orders those of one basis. `remark` is what was not understood."""

    field: Field
    basis: Basis
    preference: int = 0
    remark: str = ""
    may_be_product: bool = False

    @property
    def key(self) -> str:
        return self.field.key

    @property
    def is_known(self) -> bool:
        return self.basis >= Basis.KNOWN

    @property
    def is_guess(self) -> bool:
        return self.basis < Basis.LOOSE

    def behind(self) -> "Meaning":
        """The same, ranked just behind a header that says so exactly."""
        return self._replace(preference=self.preference - 1)


@lru_cache(maxsize=20_000)
def meanings(table: Table, title: str) -> tuple[Meaning, ...]:
    """The fields that a header could stand for in this table."""
    title = _EXAMPLE.sub("", title)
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
    if table is ORDERS and all(each.key in ("phone", "moo", "product_size") for each in found) and names_product(title):
        found = _guess_amount(table, title) or [Meaning(Field("units"), Basis.WORDS, -5, may_be_product=True)]
    found = found or _without_prefix(table, words) or _look_up_path(table, title) or _guess_amount(table, title)
    return tuple(found or _guess_by_keyword(table, title) or _guess_by_phrase(table, title))


def names_product(title: str) -> bool:
    """Whether a heading names something that an egg and poultry distributor sells, such as "เบอร์ 2" or "Wings"."""
    return bool(PATTERNS["product"].search(normalised(title))) and not is_not_the_load(title)


def is_not_the_load(title: str) -> bool:
    """Whether a heading has a word, such as "price" or "average", which shows that it is no amount to carry."""
    words, banned = _words(title), _keys(WORDS["not_the_load"])
    thai = "".join(word for word in words if not word.isascii())
    return bool(banned & set(words)) or any(word in thai for word in banned if not word.isascii())


def is_outstanding(title: str) -> bool:
    """Whether a heading is that of the quantity still to be delivered."""
    return header_key(title) in _keys(WORDS["outstanding"] + " outstanding")


def counted_unit(title: str) -> str:
    """What a heading says that its quantity counts, such as "trays" or "แผง". Empty if it says only "units"."""
    units = _keys(WORDS["counted"]) - _keys("unit units items articles หน่วย")
    words = (word.removeprefix("จำนวน") for word in reversed(re.findall(r"[a-z]+|[ก-๛]+", normalised(title))))
    return next((word for word in words if _without_accents(word) in units), "")


def is_header(title: str) -> bool:
    return any(meanings(table, title) for table in TABLES)


def is_unit(title: str) -> bool:
    key = header_key(title)
    return key in _UNITS or key in _keys(WORDS["counted"])


def header_key(title: str) -> str:
    """The form in which headers are compared."""
    return "".join(_words(title))


def table_named(name: str) -> tuple[Table | None, bool]:
    """The table that a sheet's or a file's name speaks of, and whether the name says nothing else."""
    spelt = {table: _keys(SHEET_NAMES.get(table.english, "")) for table in TABLES}
    for table in TABLES:
        if header_key(name) in {*spelt[table], header_key(table.english), header_key(table.thai)}:
            return table, True
    return next((table for table in TABLES if spelt[table].intersection(_words(name))), None), False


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
    choices = ([part.split(",") for part in re.split("[{}]", each)] for each in _without_accents(spellings).split())
    return tuple("".join(parts) for choice in choices for parts in product(*choice))


@cache
def _keys(spellings: str) -> frozenset[str]:
    return frozenset(_expanded(spellings))


@cache
def _index(table: Table) -> dict[str, dict[str, Meaning]]:
    """For each spelling, the fields that it may stand for."""
    index: dict[str, dict[str, Meaning]] = {}
    for key, spellings in SPELLINGS.get(table.english, {}).items():
        field, in_miles = Field(key), Field(key, "mile")
        for basis, group in zip((Basis.KNOWN, Basis.LOOSE), spellings.split("?", 1), strict=False):
            for position, spelling in enumerate(_expanded(group)):
                meaning = Meaning(in_miles if "mile" in spelling else field, basis, -position)
                index.setdefault(spelling, {}).setdefault(key, meaning)
    for column in table.columns:
        for title in (column.english, column.thai):
            own = Meaning(Field(column.field, column.unit), Basis.KNOWN)
            if not any(each.key == column.field and each.is_known for each in _look_up(table, _words(title), index)):
                index.setdefault(header_key(title), {})[column.field] = own
    return index


def _spelling_corrected(word: str) -> str:
    if len(word) < 5 or not word.isascii():
        return word
    alike = [known for known in WORDS["often_misspelt"].split() if known[0] == word[0]]
    return next(iter(get_close_matches(word, alike, n=1, cutoff=0.83)), word)


def _look_up(table: Table, words: list[str], index: dict[str, dict[str, Meaning]] | None = None) -> list[Meaning]:
    """Look a header up in the vocabulary, as it is or with its unit taken off."""
    index = _index(table) if index is None else index
    if (key := "".join(words)) in index:
        return list(index[key].values())
    for stem, unit in _stems_and_units(words):
        # A unit that suits makes a loose heading known, though "Delivery time (min)" is as often a length of time.
        found = [
            each._replace(field=field, preference=each.preference + 1)
            if each.is_known or each.key in WINDOWS
            else Meaning(field, Basis.KNOWN, _LAST)
            for each in index.get(stem, {}).values()
            if (field := _with_unit(table, each.key, unit))
        ]
        if found := found or _by_measure(table, stem, unit):
            return found
    return []


def _stems_and_units(words: list[str]) -> list[tuple[str, str]]:
    """Each way to take a unit off the header. A unit of one letter must stand apart."""
    key, counted = "".join(words), _keys(WORDS["counted"])
    cuts = [(key[:cut], key[cut:]) for cut in range(len(key)) if len(key) - cut > 1 or key[cut:] == words[-1]]
    cuts += [("".join(words[1:]), word) for word in words[:1]]
    return [
        (bare_stem, _UNITS.get(unit, "count"))
        for stem, unit in cuts
        if unit in _UNITS or unit in counted
        for bare_stem in dict.fromkeys([stem, re.sub("(?:in|en|หนวย)$", "", stem)])
    ]


def _with_unit(table: Table, field: str, unit: str) -> Field | None:
    """The field with this unit, or None where the unit does not suit it."""
    column = column_for(table, field)
    if unit == "count":
        return Field(field) if field in ("units", "capacity_units", "collect_units") else None
    if field == "window" or (column and column.kind is Kind.CLOCK):
        style = {1: ClockStyle.MINUTES, 1 / 60: ClockStyle.SECONDS}.get(UNITS[unit].size)
        return Field(field, clock=style) if UNITS[unit].measure == "time" else None
    if column and column.kind is Kind.MONEY:
        return Field(field) if UNITS[unit].measure == "money" else None
    return Field(field, unit) if column and conversion_factor(UNITS[unit], column.unit) else None


def _by_measure(table: Table, stem: str, unit: str) -> list[Meaning]:
    """Match a general word, such as "demand", to a weight, volume or count by its unit."""
    alone = stem in ("", "total", "รวม") and len(unit) > 1 and unit not in ("to", "cc", "mt", "gr", "gm", "count")
    for spellings, fields in _BY_MEASURE.get(table.english, {}).items():
        field = fields.get(UNITS[unit].measure if unit in UNITS else unit)
        if field and (stem in _keys(spellings) or (alone and table is ORDERS)):
            return [Meaning(Field(field, unit if unit in UNITS else ""), Basis.KNOWN, _LAST)]
    return []


def _second_window(table: Table, words: list[str]) -> list[Meaning]:
    """Look up a header such as "From 2", "Time window 2 end" or "เวลาส่งรอบ 2"."""
    rest = [re.sub(r"(?:รอบ|ชวง)?(?:ที)?2?$", "", word) for word in words if word not in _keys(WORDS["second"])]
    is_second = any(word in _keys(WORDS["second"]) or word.endswith("2") for word in words)
    found = _look_up(table, rest) if is_second and any(rest) and column_for(table, "from_2_s") else []
    return [as_second_window(meaning) for meaning in found if meaning.key in _SECOND_WINDOW]


def _half_day_window(table: Table, title: str) -> list[Meaning]:
    """Look up a header such as "AM open" or "รับของช่วงบ่าย". The afternoon is the second window."""
    for pattern in (PATTERNS["morning"], PATTERNS["afternoon"]) if column_for(table, "from_2_s") else ():
        rest, count = re.subn(pattern, " ", normalised(title))
        if count:
            found = [each for each in _look_up(table, _words(rest) or ["time"]) if each.key in _SECOND_WINDOW]
            return found if pattern is PATTERNS["morning"] else list(map(as_second_window, found))
    return []


def as_second_window(meaning: Meaning) -> Meaning:
    """The meaning moved from the first window to the second. Any other is returned as it is."""
    return meaning._replace(field=replace(meaning.field, key=_SECOND_WINDOW.get(meaning.key, meaning.key)))


def _look_up_parts(table: Table, title: str) -> list[Meaning]:
    """Look up the parts of a header that has a remark in brackets, or is in two languages."""
    words = _words(title)
    rate = re.search(r"(?:kg|กก\.?|g|lbs?|weight|น้ำหนัก) ?/ ?(?!weight|น้ำหนัก)\w", normalised(title))
    if rate and table in (ORDERS, PRODUCTS):
        each = re.search(r"/ ?(?:unit|pc|piece|case|box|carton|crate|tray|หน่วย|ชิ้น|ลัง|แผง|ถาด|กล่อง)", normalised(title))
        field = "weight_each" if table is ORDERS else "weight_kg"
        return [Meaning(Field(field, _unit_among(words, "weight")), Basis.KNOWN, _LAST)] if each else []
    outside = _words(_BRACKETS.sub(" ", title))
    thai, latin = [word for word in words if not word.isascii()], [word for word in words if word.isascii()]
    halves = [[word for word in outside if word.isascii() == side] for side in (True, False)] if thai and latin else []
    parts = [outside, *([latin, thai] if halves else []), *halves, *map(_words, re.split(r"\n| / ", title))]
    found = next((found for part in parts if part and part != words and (found := _look_up(table, part))), [])
    return [meaning for loose in found if (meaning := _apply_remarks(table, loose, title))]


def _apply_remarks(table: Table, meaning: Meaning, title: str) -> Meaning | None:
    """Take an amount's unit from the rest of the header. None if the rest shows that the column is something else."""
    column, words, remarks = column_for(table, meaning.key), _words(title), " ".join(_BRACKETS.findall(title))
    if column and column.kind is Kind.DATE and {"order", "invoice", "doc", "created"} & set(words):
        return None
    if not column or not column.unit:
        return meaning.behind()
    if table is ORDERS and column.field in AMOUNTS and is_not_the_load(title):
        return None
    unit = meaning.field.unit or _unit_among(words, UNITS[column.unit].measure)
    unknown_unit = remarks if (not unit and not is_header(remarks)) or re.search("00", remarks) else ""
    return meaning.behind()._replace(field=Field(meaning.key, unit), remark=unknown_unit)


def _unit_among(words: list[str], measure: str) -> str:
    units = (_UNITS[word] for word in words if word in _UNITS and word != "to")
    return next((unit for unit in units if UNITS[unit].measure == measure), "")


def _without_prefix(table: Table, words: list[str]) -> list[Meaning]:
    """Look up a header without its prefix or final 1, as in CUSTOMER_TIME_WINDOW_FROM or "Window start 1".

    Names, codes and dates are not matched this way, since a prefix changes what they mean.
    """
    words = words[:-1] if words[-1:] == ["1"] else words
    for start, word in enumerate([*words, ""]):
        if word == "duration":  # "Delivery duration" is the whole journey, not the time at the stop.
            break
        found = [meaning for meaning in _look_up(table, words[start:]) if meaning.key not in _IDENTIFYING_FIELDS]
        if found or word not in _keys(PREFIXES.get(table.english, "")):
            return [meaning.behind() for meaning in found]
    return []


def _look_up_path(table: Table, title: str) -> list[Meaning]:
    """Look up the end of a heading such as "Order Lines/Product/Name", as ERP systems export them."""
    steps = [_words(step) for step in re.split(r"/|\.(?=\w\w)|:", title)]
    if len(steps) < 2 or is_not_the_load(title):
        return []
    owner = "".join(steps[-2])
    is_own = bool(re.search("line|item|move|operation|contact|partner|customer|address|รายการ|ลูกคา", owner))
    found = _look_up(table, steps[-2] + steps[-1]) or (_look_up(table, steps[-1]) if is_own else [])
    return [meaning.behind() for meaning in found]


def _guess_by_keyword(table: Table, title: str) -> list[Meaning]:
    """Guess from one word of a long heading, such as a form's question."""
    text = normalised(title)
    if table is not ORDERS or PATTERNS["not_the_customers"].search(text):
        return []
    keys = [key for key, pattern in KEYWORDS.items() if re.search(pattern, text)]
    return [Meaning(Field(key), Basis.WORDS) for key in keys]


def _guess_by_phrase(table: Table, title: str) -> list[Meaning]:
    """Guess from the longest run of two or more words that is the heading of a limit: "Est. unloading time (min)"."""
    words = _words(title)[:12]
    runs = (words[at : at + size] for size in range(len(words) - 1, 1, -1) for at in range(len(words) - size + 1))
    for run in () if PATTERNS["not_the_customers"].search(normalised(title)) else runs:
        exact = (each for each in _look_up(table, run) if each.is_known and each.preference > _LAST)
        if found := [each for each in exact if each.key in _LIMITS]:
            return [each._replace(basis=Basis.WORDS) for each in found]
    return []


def _guess_amount(table: Table, title: str) -> list[Meaning]:
    """Guess that an unknown header is an amount: the whole, as "Parcel weight", or a product's, as "Eggs kg"."""
    words = _words(title)
    is_short = 1 < len(words) + (not title.isascii()) <= 5
    if table is not ORDERS or "/" in title or not is_short or is_not_the_load(title):
        return []
    is_stage = bool(_keys(WORDS["stages"]) & set(words))
    guess = Meaning(Field("units"), Basis.WORDS, 0 if is_stage else -5, may_be_product=not is_stage)
    for field, measure, names in (("weight_kg", "weight", "weight wt น้ำหนัก"), ("volume_m3", "volume", "volume ปริมาตร")):
        unit = _unit_among(words[-1:], measure)
        if any(word == name or (name in word and not name.isascii()) for word in words for name in _keys(names)):
            return [Meaning(Field(field, _unit_among(words[1:], measure)), Basis.WORDS)]
        if unit in ("kg", "kgs", "lbs", "กก", "tonnes", "ตัน", "m3", "cbm"):
            return [guess._replace(field=Field(field, unit))]
    counted = header_key("".join(_BRACKETS.findall(title))) in _keys(WORDS["counted"])
    return [guess] if counted else []


def _guess_coordinates(table: Table, words: list[str]) -> list[Meaning]:
    """Guess that a header is a latitude, longitude or location. A delivery's ranks higher than a pick-up's."""
    if not column_for(table, "latitude") or len(words) > 6:
        return []
    words = [part for word in words for part in _without_axis_ending(word)]
    north = [index for index, word in enumerate(words) if word in _keys(WORDS["latitude_words"])]
    east = [index for index, word in enumerate(words) if word in _keys(WORDS["longitude_words"])]
    if north and east:
        field = Field("place", longitude_first=east[0] < north[0])
    elif north or east:
        field = Field("latitude" if north else "longitude")
    elif {"x", "y"} & set(words[-1:]) or {"coordinates", "coords", "gps", "location"} & set(words):
        field = Field({"x": "longitude", "y": "latitude"}.get(words[-1], "place"))
    else:
        return []
    owners = [weight for names, weight in PLACE_OWNERS.items() if _keys(names) & set(words)]
    weight = min(owners, default=1) * (-1 if table is DEPOTS else 1)
    if weight <= -2 and table is not DEPOTS:
        return []
    if not (north or east) or weight < 0:
        return [Meaning(field, Basis.WORDS, weight)]
    return [Meaning(field, Basis.KNOWN, 10 * weight - 15) if owners else Meaning(field, Basis.LOOSE)]


def _without_axis_ending(word: str) -> list[str]:
    """Takes apart such words as custlat, latlng and ละติจูดปลายทาง."""
    axes = "latitude|longitude|lat|long|lng|lon|ละติจูด|ลอง[จต]ิจูด"
    owners = "|".join(name for names in PLACE_OWNERS for name in _keys(names))
    found = re.fullmatch(f"({axes}|{owners}|geo|gps|พิกัด)({axes})|({axes})({owners}|\\d)", word)
    return [part for part in found.groups() if part] if found else [word]
