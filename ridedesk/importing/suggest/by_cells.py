"""Judging columns by their cells, where their headings are unknown or say too little."""

import datetime
import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from ridedesk.importing.cells.coordinates import parse_degrees
from ridedesk.importing.cells.lines import parse_lines
from ridedesk.importing.cells.text import as_text, normalised, share
from ridedesk.importing.cells.times import parse_windows
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.draft import Heading, is_row_number
from ridedesk.importing.fields import GOODS, LOCATION, WHO, column_for, name_fields
from ridedesk.importing.layout import Field
from ridedesk.importing.suggest.fitting import holds_codes, holds_numbers
from ridedesk.importing.suggest.grids import heading_weekday
from ridedesk.importing.suggest.headings import Basis, header_key, is_unit
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.model.columns import CUSTOMERS, EXTRA_MARK, FLEET, LEGS, ORDERS
from ridedesk.model.measures import UNITS, unit_named

_DOCUMENT_NUMBER = re.compile(r"#\d{3,}|(?:so|do|dn|iv|inv)[-/]?\d{4}[\d/-]*")
_MARK = re.compile(r"[x✓✔/√*●10yn]|yes|no|true|false")
_MINUTE_OF_ONE_TIME = re.compile(r"^[^-–~]*?\d[:.](\d\d)[^-–~]*$")
_PHONE = re.compile(r"(?:0|\+66 ?)[2-9](?:[- ]?\d){7,8}")
_PLATE = re.compile(r"(?:\d?[ก-ฮ]{2}|[1-9]\d(?=-))[- ]?\d{3,4}(?: ?[ก-๛.]+)?")
THAI_ADDRESS = re.compile(r"(?:ต\.|ตำบล|แขวง).+(?:อ\.|อำเภอ|เขต)|(?:อ\.|อำเภอ).+(?:จ\.|จังหวัด)|\b(?:moo|soi) \d.*,")
_NOT_THE_SHOPS = re.compile(f"^{re.escape(EXTRA_MARK)}|{PATTERNS['not_the_customers'].pattern}")


def leg_field(title: str, key: str) -> Field | None:
    """The field of a list of legs, with any unit, if the title has a word for it."""
    text, measure = normalised(title).replace("_", " "), {"km": "distance", "minutes": "time"}.get(key)
    words = re.findall("[a-z]+|กิโลเมตร|เมตร|ไมล์|วินาที|ชั่วโมง|ชม", text)
    unit = next((word for word in words if word in UNITS and UNITS[word].measure == measure), "")
    return Field(key, unit) if PATTERNS[f"leg_{key}"].search(text) else None


def judge_by_cells(match: Match) -> None:
    """Tell codes from names, and give fields to the columns that show what they are."""
    table = match.table
    if table in (ORDERS, CUSTOMERS):
        _prefer_words(match, *name_fields(table))
        _find(match, "phone", _PHONE.fullmatch)
        _find(match, "address", THAI_ADDRESS.search)
        if not match.has("from_s", "until_s"):
            _find(match, "window", _is_span, PATTERNS["barred"])
        if match.has("window") and not match.has("from_2_s", "until_2_s"):
            _find(match, "window_2", _is_span, PATTERNS["barred"])
        _find_weekday_marks(match)
        _find(match, "delivery_days", lambda text: len(parse_weekdays(text)) > 1, PATTERNS["barred"])
    for key in ("start", "end", "km", "minutes") if table is LEGS else ():
        for at in sorted(match.free, key=lambda at: not re.search("(?i)code|รหัส", match.headings[at].title)):
            if not match.has(key) and (field := leg_field(match.headings[at].title, key)):
                match.use(at, field, Basis.WORDS)
    if table is CUSTOMERS:
        _take(match, "code", _holds_own_codes, Basis.WORDS)
    if table is ORDERS:
        _judge_orders(match)
    if table is FLEET:
        _find(match, "plate", _PLATE.fullmatch)
    if column_for(table, "latitude") and not match.has(*LOCATION):
        _find_coordinates(match)
    if table is ORDERS and match.has(*LOCATION) and not match.has(*WHO):
        _take(match, "customer", _holds_names)


def _judge_orders(match: Match) -> None:
    _find(match, "id", _DOCUMENT_NUMBER.fullmatch)
    _prefer_document_numbers(match)
    _take(match, "direction", _holds_directions)
    if match.has("units", "weight_kg"):
        _take(match, "unit", _holds_units)
    _drop_what_is_about_payment(match)
    _prefer_words(match, "product", "product_code")
    _find_mixed_quantities(match)
    if match.at("units") is None and match.at("lines") is None:
        _find_lines(match)


def is_time_of_entry(headings: Sequence[Heading], index: int) -> bool:
    """Whether a column of single times says when orders were keyed in: by odd minutes, or the date before it."""
    heading = headings[index]
    times = (as_text(cell.time() if isinstance(cell, datetime.datetime) else cell) for cell in heading.sample)
    minutes = [found[1] for time in times if (found := _MINUTE_OF_ONE_TIME.search(time))]
    if len(minutes) <= len(heading.sample) / 2:
        return False
    before = headings[index - 1] if index else Heading(())
    follows_paperwork = is_paperwork(before) and bool(re.search("date|วัน", normalised(before.title)))
    is_bare = normalised(heading.title) in ("time", "เวลา")
    return (follows_paperwork and is_bare) or share(minutes, lambda minute: int(str(minute)) % 5) > 0.5


def is_paperwork(heading: Heading) -> bool:
    return bool(PATTERNS["paperwork"].search(normalised(heading.title)))


def _take(match: Match, key: str, shows: Callable[[Heading], object], basis: Basis = Basis.CELLS) -> None:
    """Give the field, if it has no column, the first unused one that shows it."""
    if not match.has(key) and (at := next((at for at in match.free if shows(match.headings[at])), None)) is not None:
        match.use(at, Field(key), basis)


def _find(match: Match, key: str, shows: Callable[[str], object], unless: re.Pattern[str] = _NOT_THE_SHOPS) -> None:
    """Take a column most of whose cells show the field, unless its heading says that it is something else."""

    def is_it(heading: Heading) -> bool:
        is_other = _NOT_THE_SHOPS.search(title := normalised(" ".join(heading.titles))) or unless.search(title)
        return not is_other and _share(heading, shows) > 0.7

    _take(match, key, is_it)


def _share(heading: Heading, test: Callable[[str], object]) -> float:
    return share(heading.sample, lambda cell: test(normalised(cell)))


def _holds_own_codes(heading: Heading) -> bool:
    is_called_code = re.search(r"code$|\bid$|^รหัส", normalised(heading.title).replace("_", " "))
    return bool(is_called_code) and holds_codes(heading) and len(set(heading.sample)) == len(heading.sample)


def _holds_names(heading: Heading) -> bool:
    is_worded = _share(heading, lambda text: re.search(r"[^\W\d]{3}|[ก-๛]{3}", text)) > 0.8
    return is_worded and not holds_codes(heading) and len(set(heading.sample)) > max(1, 0.7 * len(heading.sample))


def _holds_directions(heading: Heading) -> bool:
    """Whether the column says which rows are not deliveries: collections, credit notes, or goods fetched."""
    out, back, neither = (_share(heading, PATTERNS[name].fullmatch) for name in ("deliver", "collect", "not_carried"))
    names_documents = _share(heading, lambda text: "order" in text) > 0.9
    return bool(neither) or (0 < back < 1 and (out + back > 0.9 or names_documents))


def _holds_units(heading: Heading) -> bool:
    return _share(heading, is_unit) > 0.7 or (_share(heading, lambda text: text.rstrip(".") in ("kg", "กก")) > 0)


def _prefer_document_numbers(match: Match) -> None:
    """Where the column taken for order numbers only has short figures, as "ID" may, take one that has codes."""
    at = match.at("id")
    if at is not None and not match.knows("id") and all(as_text(cell).isdigit() for cell in match.headings[at].sample):
        rivals = [(other, each) for other, each in match.candidates if each.key == "id" and other in match.free]
        for other, meaning in rivals[:1]:
            match.put(other, meaning)


def _drop_what_is_about_payment(match: Match) -> None:
    """ "Due date" beside an invoice's date is for paying. "Outstanding" is goods only beside "Ordered"."""
    keys = [header_key(heading.title) for heading in match.headings]
    match.clear(*(at for at in match.columns_of(["date"]) if keys[at] == "duedate" and "invoicedate" in keys))
    match.clear(*(at for at in match.columns_of(["units"]) if keys[at] == "outstanding" and "ordered" not in keys))


def _find_mixed_quantities(match: Match) -> None:
    """Take a weight for a quantity where its cells, or the units beside them, say kilograms in some rows only."""
    weight, unit = match.at("weight_kg"), match.at("unit")
    if weight is None or unit is None or match.has("units") or match.columns[weight].field.unit:
        return
    if weighed := share(match.headings[unit].sample, lambda cell: unit_named(normalised(cell))):
        match.use(weight, Field("units"), Basis.CELLS if weighed < 1 else match.columns[weight].basis)


def _is_span(text: str) -> bool:
    return bool(re.search(r"\d[:.]\d\d ?(?:น\.?)? ?(?:-|to|ถึง) ?\d\d?[:.]\d\d", text) and parse_windows(text))


def _prefer_words(match: Match, name: str, code: str) -> None:
    """Where the column taken for names holds codes, and another could be the names, take that one."""
    at, headings = match.at(name), match.headings
    if at is None or at in match.confirmed or not holds_codes(headings[at]):
        return
    meaning = match.columns[at]
    rivals = [other for other, each in match.candidates if each.key == name and other in match.free]
    if worded := [other for other in rivals if not holds_codes(headings[other])]:
        match.put(worded[0], meaning)
        may_be_code = name == "product" or any(other == at and each.key == code for other, each in match.candidates)
        if may_be_code and not is_row_number(headings[at]) and not match.has(code):
            match.put(at, meaning._replace(field=replace(meaning.field, key=code)))
    elif rivals and is_row_number(headings[at]):
        match.put(rivals[0], meaning)


def _find_lines(match: Match) -> None:
    """Find the columns that say in words what is ordered, as in "เบอร์ 0 10 แผง, เบอร์ 2 5 แผง"."""

    def is_counted(text: str) -> bool:
        return any(is_unit(line.unit) or (not line.unit and re.search("[×x=]", text)) for line in parse_lines(text))

    for at in match.columns_of(["product"]) * (not match.has(*GOODS)) + match.free:
        heading = match.headings[at]
        if _share(heading, is_counted) > 0.5 and not (holds_numbers(heading) and match.has(*GOODS)):
            field = Field("lines", given=(("line", -at),) * match.has("lines"))
            match.use(at, field, Basis.LOOSE if at in match.columns else Basis.CELLS)


def _find_weekday_marks(match: Match) -> None:
    """Find Delivery days that come as a column for each weekday, with a mark in it."""
    open_to = [at for at in range(len(match.headings)) if at not in match.columns or not match.columns[at].is_known]
    days = {at: day for at in open_to if (day := heading_weekday(match.headings[at])) is not None}
    marks = [cell for at in days for cell in match.headings[at].sample]
    if len(days) >= 3 and not match.has("delivery_days") and _share(Heading((), marks), _MARK.fullmatch) > 0.9:
        for at, day in days.items():
            match.use(at, Field("delivery_days", given=(("day", day),)), Basis.KNOWN)


def _find_coordinates(match: Match) -> None:
    """Take two neighbouring unmatched columns as latitude and longitude, if their cells look like degrees."""
    free = [at for at in match.free if _are_degrees(match.headings[at].sample)]
    if len(free) == 2 and free[1] == free[0] + 1:
        match.use(free[0], Field("latitude"), Basis.CELLS)
        match.use(free[1], Field("longitude"), Basis.CELLS)


def _are_degrees(sample: Sequence[object]) -> bool:
    precise = [parse_degrees(cell) for cell in sample if re.fullmatch(r"-?1?\d\d?[.,]\d{4,}", as_text(cell))]
    return len(precise) > 0.7 * len(sample) and max(precise) - min(precise) < 15 and max(map(abs, precise)) > 1
