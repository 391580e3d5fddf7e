"""What the titles above a table say: its date, its unit of weight, and whether it holds rates."""

import datetime
import re

from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.text import normalised, try_parse
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.model.measures import unit_named

_DATE = re.compile(
    r"(?<![\d/.-])(?:\d{1,4}([-/.])\d\d?\1\d{2,4}"
    r"|\d\d?(?:st|nd|rd|th)?[ -]?[^\d\s,:-]+,?[ -]?(?:พ\.ศ\. ?)?(?:\d{4}|\d\d)"
    r"|[a-z]{3,9}\.? \d\d?(?:st|nd|rd|th)?,? \d{4})(?![\d/])"
)
_LABEL_LENGTH = 45


def speaks_of_rates(titles: str) -> bool:
    return bool(PATTERNS["rates"].search(normalised(titles)))


def stated_unit(titles: str) -> str:
    """The unit of weight in such a title as "Weights in tonnes" or "หน่วย: ตัน"."""
    words = re.findall(r"(?:\bunits?\b|\bin\b|หน่วย(?:เป็น)?)[\s:=(]*([a-zก-๛]+)", titles.lower())
    weights = (word for word in words if (unit := unit_named(word)) and unit.measure == "weight" and word != "to")
    return next(weights, "")


def stated_date(titles: str, sheet_name: str) -> tuple[datetime.date | None, bool]:
    """The one date that the titles or the sheet's name give, and whether it is plainly the day of delivery.

    The day of printing or of ordering does not count, and nor does a span of dates.
    """
    text, label_start = normalised(titles), 0
    dates: dict[datetime.date, bool] = {}
    for found in _DATE.finditer(text):
        label = text[max(label_start, found.start() - _LABEL_LENGTH) : found.start()]
        if date := try_parse(parse_date, found[0]):
            label_start = found.end()
            is_span_end = bool(dates) and bool(re.fullmatch(r" ?(?:-|to|ถึง(?:วันที่)?) ?", label))
            if is_span_end and date not in dates:
                dates.popitem()
            elif not PATTERNS["another_date"].search(label):
                dates[date] = dates.get(date, False) or bool(PATTERNS["delivery"].search(label))
    if deliveries := [date for date, is_delivery in dates.items() if is_delivery]:
        return deliveries[-1], True
    name = re.sub(r"(?<=\d) (?=\d)", "-", normalised(sheet_name).partition(" (")[0])
    if _DATE.fullmatch(name) and (date := try_parse(parse_date, name)):
        return date, True
    lacks_year = re.fullmatch(r"\d\d?(?:[-.]\d\d?| ?[^\d\s]+)", name)
    if not dates and lacks_year and (date := try_parse(parse_date, name.replace("-", "/"))):
        return date, False
    return next(iter(dates)) if len(dates) == 1 else None, False


def first_date(text: str) -> datetime.date | None:
    return next(filter(None, (try_parse(parse_date, found[0]) for found in _DATE.finditer(text))), None)


def date_in_heading(text: str) -> datetime.date | None:
    """The date of a heading between rows, such as "วันที่ส่ง 4/3/2573". None if the text says anything more."""
    bare = PATTERNS["date_label"].sub("", normalised(text))
    return try_parse(parse_date, bare) if _DATE.search(bare) else None
