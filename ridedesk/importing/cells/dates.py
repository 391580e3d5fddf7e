"""Dates as people type them: day or month first, Buddhist or Common Era, month names in English or Thai."""

import datetime
import re
from collections.abc import Iterable

from ridedesk.importing.cells.text import CellError, normalised, quoted, try_parse
from ridedesk.language import tr
from ridedesk.model.formats import BUDDHIST_ERA_OFFSET

FIRST_YEAR, LAST_YEAR = 1950, 2200

_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_MONTH_NAMES = (
    "january มกราคม มค januar janvier enero janeiro januari",
    "february กุมภาพันธ์ กพ februar février febrero fevereiro februari",
    "march มีนาคม มีค märz mars marzo março maret",
    "april เมษายน เมย avril abril",
    "may พฤษภาคม พค mai mayo maio mei",
    "june มิถุนายน มิย juni juin junio junho",
    "july กรกฎาคม กค juli juillet julio julho",
    "august สิงหาคม สค août agosto agustus",
    "september กันยายน กย septembre septiembre setembro",
    "october ตุลาคม ตค oktober octobre octubre outubro",
    "november พฤศจิกายน พย novembre noviembre novembro",
    "december ธันวาคม ธค dezember décembre diciembre dezembro desember",
)
_TIME_PART = re.compile(r"(?:(?<=\d)t|,? )(?:เวลา ?)?\d\d?(?::\d\d|\.\d\d ?น).*$")
_IGNORED_WORDS = re.compile(
    r"\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b|(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|de)\b"
    r"|(?:วัน)?(?:จันทร์|อังคาร|พุธ|พฤหัสบดี|ศุกร์|เสาร์|อาทิตย์)|วัน|ที่|[พค]\. ?ศ\.?|[年月日]"
)
_SPAN = re.compile(r"(.+?)(?: - | ?(?:\bto\b|ถึง|~) ?)(.+)|(\d\d?|[\d/]{5,10})-(\d\d?(?:/| ?[^\d\s.-]).+)")
_LATEST = re.compile(r"(?:by|until|no later than|(?:ส่ง)?(?:ภายใน|ไม่เกิน)) ?(.+)")


class _YearError(ValueError):
    """A date is in a year that no delivery could be in."""


def parse_date_span(raw: object, month_first: bool = False) -> tuple[datetime.date | None, datetime.date | None]:
    """Read a first and a last date, as in "4-6 มี.ค. 73" or "by 8/3/2030". A single date has no last one."""
    text = normalised(raw)
    try:
        return parse_date(raw, month_first), None
    except CellError:
        if found := _LATEST.fullmatch(text):
            return None, parse_date(found[1], month_first)
        if found := _SPAN.fullmatch(text[:100]):
            start, last = found[1] or found[3], parse_date(found[2] or found[4], month_first)
            if not start.isdigit():
                return parse_date(start, month_first), last
            if len(start) <= 2 and 0 < int(start) <= last.day:
                return last.replace(day=int(start)), last
        raise


def parse_date(raw: object, month_first: bool = False) -> datetime.date:
    """Read a date. `month_first` applies only where day and month could be either way round."""
    try:
        if isinstance(raw, datetime.date):
            return _from_spreadsheet(raw)
        return _from_text(normalised(raw), month_first)
    except _YearError:
        message = tr("{cell} is not between the years {first} and {last}.")
        raise CellError(message.format(cell=quoted(raw), first=FIRST_YEAR, last=LAST_YEAR)) from None
    except (ValueError, OverflowError):
        raise CellError(tr("{cell} is not a date. Write it like 31/12/2026.").format(cell=quoted(raw))) from None


def month_first_in(cells: Iterable[object]) -> tuple[bool, object]:
    """Whether the column puts the month first, and a cell that leaves this in doubt, if the column does."""
    pairs = {cell: pair for cell in dict.fromkeys(cells) if isinstance(cell, str) and (pair := _leading_pair(cell))}
    days_first = sum(first > 12 >= second for first, second in pairs.values())
    months_first = sum(second > 12 >= first for first, second in pairs.values())
    if bool(days_first) != bool(months_first):
        return bool(months_first), None
    doubtful = [cell for cell, (first, second) in pairs.items() if first != second and max(first, second) <= 12]
    day_first_date = try_parse(parse_date, doubtful[0]) if doubtful else None
    if not day_first_date or not (month_first_date := try_parse(parse_date, doubtful[0], True)):
        return False, None
    is_buddhist = re.search(rf"\b(?:25)?{(day_first_date.year + BUDDHIST_ERA_OFFSET) % 100}\b", normalised(doubtful[0]))
    if "." in doubtful[0] or is_buddhist:  # Nobody writes these month first.
        return False, None
    return _is_near_today(month_first_date) and not _is_near_today(day_first_date), doubtful[0]


def _is_near_today(date: datetime.date) -> bool:
    return -3 <= (date - datetime.date.today()).days <= 14


def _leading_pair(cell: str) -> tuple[int, int] | None:
    found = re.match(r"(\d\d?)[-/. ]+(\d\d?)(?!\d)", _without_extras(normalised(cell)))
    return (int(found[1]), int(found[2])) if found else None


def _without_extras(text: str) -> str:
    return _IGNORED_WORDS.sub(" ", _TIME_PART.sub("", text)).strip(" ,.")


def _from_spreadsheet(date: datetime.date) -> datetime.date:
    """Correct the year of a date cell. Typing 21/12/69 for the Buddhist year 2569 makes Excel store 1969."""
    return _date(date.year + 600 if 1957 <= date.year <= 1999 else date.year, date.month, date.day)


def _from_text(text: str, month_first: bool) -> datetime.date:
    if re.fullmatch(r"\d{5}(?:\.\d+)?|2[34]\d{4}(?:\.\d+)?", text) and not re.fullmatch(r"2[34](0\d|1[012])\d\d", text):
        return _from_spreadsheet(_EXCEL_EPOCH + datetime.timedelta(days=int(float(text))))
    bare = re.sub(r"(?<=[ก-๙])\. ?(?=[ก-๙])", "", _without_extras(text)).replace(".", " ")
    parts = re.findall(r"\d+|[^\d\s,/\-]+", bare)
    words = [part for part in parts if not part.isdigit()]
    figures = [part for part in parts if part.isdigit()]
    if len(figures) == 1 and len(figures[0]) in (6, 8) and not words:
        figures = _split_digits(figures[0])
    if len(words) == 1 and len(figures) in (1, 2):
        day, *year = figures[::-1] if len(figures[0]) == 4 else figures
        return _with_year(year, _month(words[0]), int(day))
    if words or len(figures) not in (2, 3) or (len(figures) == 2 and "/" not in text):
        raise ValueError(text)
    if len(figures[0]) == 4:
        first, month, day_of_month = map(int, figures)
        return _date(first, month, day_of_month)
    first, second = int(figures[0]), int(figures[1])
    if second > 12 or (month_first and first <= 12):
        first, second = second, first
    return _with_year(figures[2:], second, first)


def _split_digits(digits: str) -> list[str]:
    if len(digits) == 8 and digits[:2] in ("19", "20", "25") and int(digits[4:6]) <= 12:
        return [digits[:4], digits[4:6], digits[6:]]
    return [digits[:2], digits[2:4], digits[4:]]


def _month(word: str) -> int:
    for number, names in enumerate(_MONTH_NAMES, 1):
        if any(name == word or (len(word) >= 3 and name.startswith(word)) for name in names.split()):
            return number
    raise ValueError(word)


def _with_year(written: list[str], month: int, day: int) -> datetime.date:
    """Build the date. A year that is short or missing is the one nearest to today, in either era."""
    today = datetime.date.today()
    if not written:
        return _date(today.year + round((today.month - month) / 12), month, day)
    year = int(written[0])
    if len(written[0]) == 2:
        year = min(2000 + year, 2500 + year - BUDDHIST_ERA_OFFSET, key=lambda candidate: abs(candidate - today.year))
    return _date(year, month, day)


def _date(year: int, month: int, day: int) -> datetime.date:
    year -= BUDDHIST_ERA_OFFSET * (year >= 2400)
    date = datetime.date(year, month, day)
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise _YearError(year)
    return date
