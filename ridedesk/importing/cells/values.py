"""Parsing a cell into a field's value, and formatting a value as text."""

import datetime
import re
from dataclasses import dataclass, replace
from typing import Any

from ridedesk.importing.cells.coordinates import parse_degrees
from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import (
    CellError,
    as_text,
    check_for_error,
    is_blank,
    is_placeholder,
    normalised,
    number_text,
    quoted,
    western_digits,
)
from ridedesk.importing.cells.times import ClockStyle, parse_clock
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.language import tr
from ridedesk.model.columns import RATES, Column, Kind, Table
from ridedesk.model.formats import priority_text, weekday_text
from ridedesk.model.measures import UNITS, conversion_factor, unit_named
from ridedesk.model.rate_words import KG, KM, band_of, plain, split_per
from ridedesk.model.rates import Per
from ridedesk.model.records import Priority

FRACTION = "fraction"  # The unit of a percentage as a spreadsheet stores it: 0.05 for 5%.
LARGEST_NUMBER = 1e12
LARGEST_COUNT = 100_000

_BAND_MEASURES = {"up_to_km": KM, "within_km": KM, "up_to_kg": KG}
_TEXT_KINDS = (Kind.TEXT, Kind.CODE, Kind.PHONE)
_YES = re.compile(
    "yes|y|true|t|1|x|✓|✔|ja|oui|si|sí|sim|ใช่|กลับ|มี|ต้องกลับ|กลับคลัง|จริง|ok|allowed|(?:แบ่ง|แยก)?(?:ส่ง)?ได้|แบ่ง|แยก"
)
_NO = re.compile(
    "no|n|false|f|0|✗|nein|non|não|ไม่|ไม่ใช่|ไม่กลับ|ไม่มี|ไม่ต้อง|ไม่ต้องกลับ|เท็จ|never|not allowed"
    "|(?:แบ่ง|แยก)?(?:ส่ง)?ไม่ได้|(?:ห้าม|ไม่)(?:แบ่ง|แยก)(?:ส่ง)?|ห้าม"
)
_NO_LIMIT = frozenset({"unlimited", "no limit", "inf", "∞", "ไม่จำกัด"})
_NO_ITEMS = frozenset({"any", "all", "ไม่มี", "ทั้งหมด", "ทุกประเภท", "ambient", "อุณหภูมิปกติ"})
_PRIORITY_WORDS = {
    Priority.HIGH: "high|h|1|a|urgent|critical|rush|express|top|vip|very high|highest|yes|true|สูง|สูงมาก|ด่วน|ด่วนมาก"
    "|ด่วนที่สุด|เร่งด่วน|สำคัญ|hoch|alta|haute",
    Priority.NORMAL: "normal|n|m|2|b|medium|med|standard|regular|not specified|no|false"
    "|ปกติ|กลาง|ปานกลาง|ธรรมดา|mittel|media",
    Priority.LOW: "low|l|3|c|lowest|very low|optional|economy|ต่ำ|ไม่ด่วน|niedrig|baja|baixa|basse",
}
_PRIORITIES = {word: priority for priority, words in _PRIORITY_WORDS.items() for word in words.split("|")}
_LIST_MARKS = ",;|\n，、"
_LIST_ITEM = re.compile(rf'\s*"((?:[^"]|"")+)"\s*(?=[{_LIST_MARKS}]|$)|([^{_LIST_MARKS}]+)')
_LENGTH_OF_TIME = re.compile(
    r"(\d{1,4}):([0-5]\d)(?::([0-5]\d))?|(\d{1,4}) ?(?:h|hrs?|hours?|ชม\.?|ชั่วโมง) ?([0-5]?\d) ?\D*"
)


@dataclass(frozen=True)
class CellFormat:
    """How the cells of one column are written. `unit` is that of a number with no unit beside it."""

    unit: str = ""
    decimal_mark: str = "."
    month_first: bool = False
    clock: ClockStyle = ClockStyle.CLOCK


_DEFAULT_FORMAT = CellFormat()


def parse_cell(table: Table, column: Column, raw: object, cell_format: CellFormat = _DEFAULT_FORMAT) -> object:
    """The field's value. An empty cell gives the default. Raises `CellError` with the cause."""
    if column.kind in _TEXT_KINDS and isinstance(raw, str) and raw[:1].isalnum():  # The commonest cell, done quickly.
        return as_text(raw) if column.kind is Kind.TEXT else western_digits(as_text(raw))
    if column.kind is Kind.NUMBER and type(raw) in (int, float) and cell_format.unit in ("", column.unit):
        return _within_limits(column, raw, float(raw))  # type: ignore[arg-type]
    check_for_error(raw)
    if is_blank(raw) or (column.kind not in _TEXT_KINDS and is_placeholder(raw)):
        if column.required:
            raise CellError(tr("{column} must be filled in.").format(column=column.title))
        return table.default(column)
    if column.kind in (Kind.NUMBER, Kind.COUNT, Kind.MONEY):
        if isinstance(raw, str) and normalised(raw) in _NO_LIMIT and table.default(column) is None:
            return None
        measure = _BAND_MEASURES.get(column.field)
        if measure and (band := band_of(raw)) and band.measure in ("", measure):
            return band.end(measure, _scale(column, cell_format.unit) or 1)
        return _amount(column, raw, cell_format)
    return _other_than_amount(column, raw, cell_format)


def parse_price(raw: object, cell_format: CellFormat = _DEFAULT_FORMAT) -> tuple[Any, Per | None]:
    """A rate's price, and what it is for if the cell says so, as "12 บาท/กม." does."""
    per, rest = split_per(plain(raw)) if isinstance(raw, str) else (None, raw)
    column = next(replace(column, required=False) for column in RATES.columns if column.field == "price")
    return parse_cell(RATES, column, rest if per else raw, cell_format), per


def cell_text(column: Column, value: Any) -> str:
    """Format a value for a table to show, edit or copy. `parse_cell` reads it back unchanged."""
    if value is None:
        return ""
    match column.kind:
        case Kind.LIST:
            return ", ".join(map(_list_item_text, value))
        case Kind.CLOCK:
            hours, minutes, seconds = value // 3600, value // 60 % 60, value % 60
            return f"{hours:02}:{minutes:02}" + (f":{seconds:02}" if seconds else "")
        case Kind.YES_NO:
            return tr("yes") if value else tr("no")
        case Kind.PRIORITY:
            return priority_text(value)
        case Kind.WEEKDAYS:
            return ", ".join(map(weekday_text, value))
    return number_text(value) if isinstance(value, float) else str(value)


def _other_than_amount(column: Column, raw: object, cell_format: CellFormat) -> object:
    match column.kind:
        case Kind.TEXT:
            return as_text(raw)
        case Kind.CODE:
            return western_digits(as_text(raw))
        case Kind.PHONE:  # A spreadsheet drops the leading zero of a Thai mobile or landline.
            text = western_digits(as_text(raw))
            return "0" + text if not isinstance(raw, str) and re.fullmatch(r"[689]\d{8}|[2-57]\d{7}", text) else text
        case Kind.LIST:
            return _list(raw)
        case Kind.CLOCK:
            return parse_clock(raw, cell_format.clock)
        case Kind.DATE:
            return parse_date(raw, cell_format.month_first)
        case Kind.YES_NO:
            return parse_yes_or_no(raw)
        case Kind.PRIORITY:
            return _priority(raw)
        case Kind.WEEKDAYS:
            return parse_weekdays(raw)
        case Kind.PER:
            if per := split_per(plain(raw), alone=True)[0]:
                return per
            raise CellError(tr("{cell} is not trip, km, kg, tonne or unit.").format(cell=quoted(raw)))
    return _coordinate(column, raw)


def _amount(column: Column, raw: object, cell_format: CellFormat) -> float:
    minutes = _minutes_in(raw) if column.unit in ("min", "h") else None
    number, written_unit = split_amount(raw, cell_format.decimal_mark) if minutes is None else (minutes, "min")
    scale = _scale(column, written_unit or cell_format.unit)
    if scale is None:
        message = tr("{cell} is not in a unit that suits {column}.")
        raise CellError(message.format(cell=quoted(raw), column=column.title))
    if scale != 1:
        number = float(f"{number * scale:.12g}")
    return _within_limits(column, raw, number)


def _within_limits(column: Column, raw: object, number: float) -> float:
    if number < column.least:
        raise CellError(tr("{cell} is too small: the least is {least:g}.").format(cell=quoted(raw), least=column.least))
    if not number <= (most := LARGEST_COUNT if column.kind is Kind.COUNT else LARGEST_NUMBER):
        raise CellError(tr("{cell} is too large: the most is {most:,.0f}.").format(cell=quoted(raw), most=most))
    if column.kind is not Kind.COUNT:
        return number
    if number % 1:
        raise CellError(tr("{cell} is not a whole number.").format(cell=quoted(raw)))
    return int(number)


def _scale(column: Column, written: str) -> float | None:
    """The multiplier from the written unit to the column's own. None if the unit does not suit the column."""
    if not written:
        return 1
    if column.field == "fuel_surcharge":
        return {"%": 1, FRACTION: 100}.get(written)
    unit = unit_named(written)
    if column.unit:
        unit = UNITS["min"] if written == "m" and column.unit == "min" else unit
        return conversion_factor(unit, column.unit) if unit else None
    if column.kind is Kind.MONEY:
        currency, _, per = (part.strip() for part in written.partition("/"))
        rate_unit = unit_named(per) or (None if per else unit)
        if column.field == "price" and rate_unit and rate_unit.measure != "money":  # It is the price of a whole trip.
            return None
        per_weight = column.field == "cost_per_kg" and rate_unit and rate_unit.measure == "weight"
        if rate_unit and (rate_unit.measure == "distance" or per_weight):
            return 1 / rate_unit.size
        unit = unit_named(currency)
        return 1 if not currency or (unit and unit.measure == "money") else None
    counted = unit is None and len(written) > 1 and not re.search(r"[-+%/()?]|^(?:mil|พัน|หมื่น|แสน|ล้าน|โหล|doz)", written)
    return 1 if counted else None  # Trays, crates, คัน and the like.


def _minutes_in(raw: object) -> float | None:
    """A length of time written as hours and minutes."""
    if isinstance(raw, datetime.timedelta):
        return raw.total_seconds() / 60
    found = _LENGTH_OF_TIME.fullmatch(normalised(raw)) if isinstance(raw, str | datetime.time) else None
    if not found:
        return None
    return 60 * int(found[1] or found[4]) + int(found[2] or found[5]) + int(found[3] or 0) / 60


def _coordinate(column: Column, raw: object) -> float:
    degrees, limit = parse_degrees(raw), 90 if column.kind is Kind.LATITUDE else 180
    if not abs(degrees) <= limit:
        raise CellError(tr("{cell} is not between -{limit} and {limit}.").format(cell=quoted(raw), limit=limit))
    return degrees


def _list(raw: object) -> tuple[str, ...]:
    if normalised(raw) in _NO_ITEMS:
        return ()
    items = (in_quotes.replace('""', '"') or bare.strip() for in_quotes, bare in _LIST_ITEM.findall(as_text(raw)))
    return tuple(dict.fromkeys(item for item in items if item))


def _list_item_text(item: str) -> str:
    needs_quotes = re.search(f'[{_LIST_MARKS}]|^["#]', item) or is_placeholder(item) or normalised(item) in _NO_ITEMS
    return '"' + item.replace('"', '""') + '"' if needs_quotes else item


def parse_yes_or_no(raw: object) -> bool:
    word = normalised(raw)
    if _YES.fullmatch(word) or word == tr("yes"):
        return True
    if _NO.fullmatch(word) or word == tr("no"):
        return False
    raise CellError(tr("{cell} is neither yes nor no.").format(cell=quoted(raw)))


def _priority(raw: object) -> Priority:
    word = re.sub(r"^\d ?[-.] ?(?=\D)| priority$", "", normalised(raw))
    shown = {priority_text(priority): priority for priority in Priority}
    if priority := shown.get(word) or _PRIORITIES.get(word):
        return priority
    raise CellError(tr("{cell} is not a priority. Write high, normal or low.").format(cell=quoted(raw)))
