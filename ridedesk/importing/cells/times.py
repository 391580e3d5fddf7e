"""Times of day and delivery windows, as people type them."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress
from enum import StrEnum

from ridedesk.importing.cells.text import CellError, normalised, quoted
from ridedesk.language import tr
from ridedesk.model.time_window import DAY_S


class ClockStyle(StrEnum):
    """How a bare number stands for a time. Half past eight is 8.30 or 830, 8.5, 510, 30600 or 0.354."""

    CLOCK = "clock"
    HOURS = "hours"
    MINUTES = "minutes"
    SECONDS = "seconds"
    DAYS = "days"


Window = tuple[int | None, int | None]

_DATE_PART = re.compile(r"\d{4}[-/.]\d\d?[-/.]\d\d?[t ]|\d\d?[-/.]\d\d?[-/.]\d{4},? |\d\d?/\d\d?/\d\d ")
_ZONE = re.compile(r"(?<=:\d\d:\d\d)(?:\.\d+)? ?(?:z|utc|\+\d\d(?::?\d\d)?|-\d\d:?\d\d)?$")
_SUFFIX = re.compile(r" ?(?:น\.?|นาฬิกา|hrs?\.?|h|uhr|o'clock)$")
_CLOCK = re.compile(r"(\d\d?)(?: ?[:.h] ?(\d\d)(?:[:.](\d\d))?)? ?(?:([ap])\.? ?m?\.?)?")
_SPOKEN = re.compile(r"(?P<before>ตี|บ่าย)? ?(?P<hour>\d\d?)? ?(?P<after>โมง(?:เช้า|เย็น)?|ทุ่ม)? ?(?P<half>ครึ่ง)?")
_BARE = re.compile(r"\d{1,12}(?:[.,]\d{1,25})?")
_PAST_MIDNIGHT = re.compile(r"00?\.[0-5]\d?")
_NAMED = {"noon": 43_200, "midday": 43_200, "เที่ยง": 43_200, "เที่ยงวัน": 43_200, "midnight": 0, "เที่ยงคืน": 0}
_ANY_TIME = re.compile(
    r"any ?(?:time)?|all day|24/7|(?:open )?24 ?(?:h|hrs?|hours)|ไม่จำกัด(?:เวลา)?|เวลาไหนก็ได้"
    r"|(?:เปิด|ส่ง|รับ)?(?:ได้)?(?:ทั้งวัน|ตลอด(?:วัน|เวลา)?|(?:ตลอด)? ?24 ?(?:ชั่วโมง|ชม\.?))"
)
_HALF_DAYS: dict[str, Window] = {
    **dict.fromkeys(("am", "morning", "เช้า", "ช่วงเช้า", "รอบเช้า", "ตอนเช้า"), (21_600, 43_200)),
    "ก่อนเที่ยง": (None, 43_200),
    **dict.fromkeys(("pm", "afternoon", "บ่าย", "ช่วงบ่าย", "รอบบ่าย", "ตอนบ่าย"), (43_200, None)),
    **dict.fromkeys(("evening", "เย็น", "ช่วงเย็น", "รอบเย็น", "ตอนเย็น"), (57_600, None)),
}
_BETWEEN = re.compile(r" ?(?:-+>?|~|\bto\b|\buntil\b|\btill\b|\band\b|\bbis\b|ถึง|→|, |;|ปิด) ?")
_LEAD = re.compile(r"^(?:(?:between|from|open|daily|ตั้งแต่|ช่วง|เวลา|เปิด|ทุกวัน|รับของ|ส่ง(?= ?\d)):? ?)+")
_OR = re.compile(r" ?(?:[,;/&|+]|\band\b|\bor\b|และ|หรือ) ?| ")
_BREAK = re.compile(r"[ ,(]*(?:closed|except|lunch(?: break)?|break|พัก(?:เที่ยง|กลางวัน)?|ปิด|ยกเว้น|เว้น):? ?")
_LATEST = re.compile(r"(?:before|by|until|till|not after|no later than|<=?|≤|(?:ส่ง)?(?:ก่อน|ภายใน|ไม่เกิน)) ?(.+)")
_EARLIEST = re.compile(r"(?:after|from|not before|>=?|≥|(?:ส่ง)?(?:หลัง|ตั้งแต่)) ?(.+?)(?: ?(?:onwards?|เป็นต้นไป))?")
_ONWARDS = re.compile(r"(.+?) ?(?:onwards?|or later|เป็นต้นไป)")


def parse_clock(raw: object, style: ClockStyle = ClockStyle.CLOCK) -> int | None:
    """Seconds after midnight, with 24:00 kept as the day's end. None for "any time"."""
    if isinstance(raw, datetime.datetime):
        raw = raw.time()
    if isinstance(raw, datetime.time):
        return 3600 * raw.hour + 60 * raw.minute + raw.second + round(raw.microsecond / 1e6)
    if _ANY_TIME.fullmatch(normalised(raw)):
        return None
    seconds = raw.total_seconds() if isinstance(raw, datetime.timedelta) else _seconds(normalised(raw), style)
    if seconds is None or not 0 <= seconds < 2 * DAY_S:
        raise CellError(tr("{cell} is not a time of day. Write it like 08:30.").format(cell=quoted(raw)))
    return round(seconds) - DAY_S * (round(seconds) > DAY_S)


def parse_window(raw: object, style: ClockStyle = ClockStyle.CLOCK) -> Window:
    """Read a time window as (from, until), in seconds after midnight. A single time comes back as both."""
    if not isinstance(raw, str) or _ANY_TIME.fullmatch(normalised(raw)):
        return parse_clock(raw, style), parse_clock(raw, style)
    text = _without_dates(normalised(raw)).strip("[]() ")
    if text in _HALF_DAYS:
        return _HALF_DAYS[text]
    try:
        ends = _BETWEEN.split(_LEAD.sub("", text))
        if len(ends) == 2 and any(ends):
            return _parse_range(ends[0], ends[1], style)
        if found := _LATEST.fullmatch(text):
            return None, parse_clock(found[1], style)
        if found := _EARLIEST.fullmatch(text) or _ONWARDS.fullmatch(text):
            return parse_clock(found[1], style), None
        return parse_clock(text, style), parse_clock(text, style)
    except CellError:
        message = tr("{cell} is not a span of time. Write it like 08:00-12:00.")
        raise CellError(message.format(cell=quoted(raw))) from None


def parse_windows(raw: object, style: ClockStyle = ClockStyle.CLOCK) -> tuple[Window, Window]:
    """Read one window or two, as in "8.00-11.00, 13.00-16.00" or "8-17, closed 12-13". A missing second is open."""
    try:
        return parse_window(raw, style), (None, None)
    except CellError:
        text = normalised(raw)[:100]
        for cut in (*_BREAK.finditer(text), *_OR.finditer(text)):
            with suppress(CellError):
                first, second = parse_window(text[: cut.start()], style), parse_window(text[cut.end() :], style)
                if first[0] == first[1] or second[0] == second[1]:
                    continue
                if cut.re is _OR:
                    return first, second
                if None not in second:
                    return (first[0], second[0]), (second[1], first[1])
        raise


def clock_style_of(cells: Iterable[object]) -> tuple[ClockStyle, bool]:
    """How the bare numbers among these cells are meant, and whether they could as well be meant another way."""
    texts = {normalised(cell) for cell in set(cells) if isinstance(cell, str | int | float)}
    bare = [end.strip("[]() ") for text in texts for end in _BETWEEN.split(text)]
    bare = [end.replace(",", ".") for end in bare if _BARE.fullmatch(end)]
    numbers = [number for number in map(float, bare) if number >= 1 and not (number > 30_000 and number % 1)]
    if not numbers and any(re.fullmatch(r"0\.\d*[1-9]", end) for end in bare):
        return ClockStyle.DAYS, False
    padded = any(re.fullmatch(r"0\d{3}|\d\d?\.[1-4]0", end) for end in bare)
    if not numbers or (padded and _are_clock_times(numbers)):
        return ClockStyle.CLOCK, False
    if max(numbers) <= 24:
        hundredths = {round(number % 1 * 100) for number in numbers}
        if max(hundredths) >= 60 or hundredths - {0, 50} == {25}:
            return ClockStyle.HOURS, False
        return (ClockStyle.HOURS, True) if hundredths - {0} == {50} else (ClockStyle.CLOCK, False)
    if sum(number > 2880 for number in numbers) > len(numbers) / 2:
        return _style_of_large_numbers(numbers)
    large = [number for number in numbers if number > 24]
    if len(large) < len(numbers) / 2:
        return ClockStyle.CLOCK, False
    if not _are_clock_times(large):
        return ClockStyle.MINUTES, False
    as_clock, as_minutes = all(n % 100 % 15 == 0 for n in large), all(n % 15 == 0 for n in large)
    if max(large) > 1440 or (as_clock and not as_minutes):
        return ClockStyle.CLOCK, False
    return (ClockStyle.MINUTES, False) if as_minutes and not as_clock else (ClockStyle.CLOCK, True)


def is_bare_number(raw: object) -> bool:
    return bool(_BARE.fullmatch(normalised(raw)))


def _style_of_large_numbers(numbers: list[float]) -> tuple[ClockStyle, bool]:
    """Tell seconds after midnight from HHMMSS, which ERP systems write. Also returns whether that is in doubt."""
    if max(numbers) > 2 * DAY_S or all(n % 100 == 0 and n % 10_000 in (0, 1500, 3000, 4500) for n in numbers):
        return ClockStyle.CLOCK, all(n % 900 == 0 and n <= DAY_S for n in numbers)
    return ClockStyle.SECONDS, False


def _are_clock_times(numbers: list[float]) -> bool:
    return all(round(n % 1 * 100) < 60 if n <= 24 else n >= 100 and n % 100 < 60 for n in numbers)


def _without_dates(text: str) -> str:
    return _ZONE.sub("", _DATE_PART.sub("", text))


def _parse_range(first: str, last: str, style: ClockStyle) -> Window:
    from_s, until_s = (parse_clock(end, style) if end else None for end in (first, last))
    afternoon_implied = re.search(r"p\.? ?m?\.?$", last) and not re.search(r"[ap]", first)
    if afternoon_implied and from_s is not None and until_s is not None and from_s + 43_200 < until_s:
        from_s += 43_200
    return from_s, until_s


def _seconds(text: str, style: ClockStyle) -> float | None:
    text = _without_dates(text)
    if text in _NAMED:
        return _NAMED[text]
    if (spoken := _SPOKEN.fullmatch(text)) and any(spoken.group("before", "after")):
        return _from_thai_words(spoken)
    if _BARE.fullmatch(text):
        return _from_number(text.replace(",", "."), style)
    text = _SUFFIX.sub("", text)
    if _BARE.fullmatch(text):
        return _from_digits(text.replace(",", "."))
    found = _CLOCK.fullmatch(text)
    if not found:
        return None
    hours, minutes, seconds = (int(part or 0) for part in found.groups()[:3])
    if found[4] and hours <= 12:
        hours = hours % 12 + 12 * (found[4] == "p")
    return 3600 * hours + 60 * minutes + seconds if minutes < 60 and seconds < 60 else None


def _from_thai_words(spoken: re.Match[str]) -> int | None:
    """Seconds after midnight for a time as Thais say it: ตี 5, 9 โมง, บ่าย 2, 4 โมงเย็น or 2 ทุ่ม."""
    hour, words = int(spoken["hour"] or 1), (spoken["before"] or "") + (spoken["after"] or "")
    if "ทุ่ม" in words:
        hour += 18 if hour <= 5 else 24
    elif "บ่าย" in words or "เย็น" in words:
        hour += 12 if hour <= 6 else 24
    elif "ตี" not in words and hour < 6:  # 4 โมง is 10:00 to some speakers, and 16:00 to others.
        return None
    is_said = spoken["hour"] or words in ("บ่ายโมง", "ทุ่ม")
    return 3600 * hour + 1800 * bool(spoken["half"]) if is_said and hour < 24 else None


def _from_number(text: str, style: ClockStyle) -> float | None:
    number = float(text)
    just_after_midnight = style is ClockStyle.HOURS or (style is not ClockStyle.DAYS and _PAST_MIDNIGHT.fullmatch(text))
    if number % 1 and (number > 30_000 or number < 1) and not (style is ClockStyle.SECONDS or just_after_midnight):
        return round(number % 1 * 1440) * 60  # Excel's own form: a fraction of a day, perhaps with a date.
    if style not in (ClockStyle.CLOCK, ClockStyle.DAYS):
        return number * {ClockStyle.HOURS: 3600, ClockStyle.MINUTES: 60, ClockStyle.SECONDS: 1}[style]
    return _from_digits(text)


def _from_digits(text: str) -> int | None:
    """Seconds after midnight for 8.30, 830 or 83000."""
    whole, _, fraction = text.partition(".")
    if len(whole) <= 2 and len(fraction) <= 2:
        hours, minutes, seconds = int(whole), int(fraction.ljust(2, "0")), 0
    elif fraction.strip("0") or len(whole) > 6:
        return None
    elif len(whole) <= 4:
        hours, minutes, seconds = *divmod(int(whole), 100), 0
    else:
        hours, minutes, seconds = int(whole[:-4]), int(whole[-4:-2]), int(whole[-2:])
    return 3600 * hours + 60 * minutes + seconds if hours <= 24 and minutes < 60 and seconds < 60 else None
