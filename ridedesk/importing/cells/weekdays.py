"""Days of the week as people list them, in English or Thai."""

import re
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise

from ridedesk.importing.cells.text import CellError, normalised, quoted
from ridedesk.importing.cells.times import parse_windows
from ridedesk.language import tr

_NAMES = (
    "monday mon mo จันทร์ จันทร จ",
    "tuesday tues tue tu อังคาร อ",
    "wednesday weds wed we พุธ พ",
    "thursday thurs thur thu th พฤหัสบดี พฤหัส พฤ",
    "friday fri fr ศุกร์ ศุกร ศ",
    "saturday sat sa เสาร์ เสาร ส",
    "sunday sun su อาทิตย์ อาทิตย อา",
)
_WEEK = frozenset(range(7))
_DAYS = {name: {day} for day, names in enumerate(_NAMES) for name in names.split()}
_DAYS |= {name: set(range(5)) for name in ("weekday", "workday", "ธรรมดา", "ทำการ")}
_DAYS |= {name: {5, 6} for name in ("weekend", "สุดสัปดาห์")}
_DAYS |= {name: set(_WEEK) for name in ("daily", "everyday", "every day", "any day", "any", "all", "ทุกวัน")}
_DAY = "|".join(sorted(_DAYS, key=len, reverse=True))
_TOKEN = re.compile(
    rf"(?P<filler>[\s.,;/&+|()]+|and|only|และ|เฉพาะ|เท่านั้น|ส่ง|ได้|วัน|every(?! ?day)|ทุก(?!วัน)|on\b)"
    rf"|(?P<day>{_DAY})(?:s\b)?|(?P<to>-|~|to\b|through|thru|ถึง)"
)
_EXCEPT = re.compile(r"except|but not|\bnot\b|closed|ยกเว้น|เว้น|หยุด|ปิด|งด")
_EVERY = re.compile(rf"ทุกวัน(?= ?(?:{_DAY}))")  # ทุกวันจันทร์ is "every Monday", and ทุกวัน alone is "every day".


def parse_weekdays(raw: object) -> tuple[int, ...]:
    """Read such lists as "Tue, Fri", "จ.-ศ." and "daily except Sunday". Monday is 0, and every day gives ()."""
    wanted, *unwanted = _EXCEPT.split(normalised(raw), maxsplit=1)
    days: set[int] = set()
    with suppress(ValueError):
        if (closed := _days_in("".join(unwanted))) or not unwanted:
            days = (_days_in(wanted) or set(_WEEK if closed else ())) - closed
    if not days:
        message = tr("{cell} is not a list of weekdays. Write it like Mon, Wed, Fri.")
        raise CellError(message.format(cell=quoted(raw)))
    return () if days == _WEEK else tuple(sorted(days))


@lru_cache(maxsize=1024)
def split_weekdays(text: str) -> tuple[tuple[int, ...], str]:
    """The weekdays and the hours of "Mon-Fri 08:00-17:00", in either order. Other text comes back whole, after ()."""
    tidy = normalised(text)[:100]
    for cut in re.finditer(r"[,:;]? \(?|(?<=[^\d:.-])\.?(?=\d)", tidy):
        parts = tidy[: cut.start()], tidy[cut.end() :]
        for days, hours in (parts, parts[::-1]):
            with suppress(CellError):
                weekdays, _ = parse_weekdays(days), parse_windows(hours)
                return weekdays, hours
    return (), text


def _days_in(text: str) -> set[int]:
    """The days that the text names. Raises `ValueError` if it holds anything else."""
    text = _EVERY.sub("", text)
    tokens = list(_TOKEN.finditer(text))
    if sum(len(token[0]) for token in tokens) != len(text):
        raise ValueError(text)
    named = [_DAYS.get(token["day"]) for token in tokens if not token["filler"]]  # None stands for a dash.
    is_range = named.count(None) == 1 or any(all(pair) for pair in pairwise(named))
    days: set[int] = set()
    for at, group in enumerate(named):
        if group:
            days |= group
        elif not (0 < at < len(named) - 1 and (first := named[at - 1]) and (last := named[at + 1])):
            raise ValueError(text)
        elif is_range:  # In จ-พ-ศ the dashes only divide the days.
            days |= {(max(first) + step) % 7 for step in range((min(last) - max(first)) % 7)}
    return days
