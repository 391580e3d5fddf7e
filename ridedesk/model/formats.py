"""Dates, money and priorities as people read them, in the window and on paper."""

import datetime
import math

from ridedesk.language import current_language, tr
from ridedesk.model.records import Priority

BUDDHIST_ERA_OFFSET = 543

_MONTHS = {
    "en": ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"),
    "th": ("ม.ค.", "ก.พ.", "มี.ค.", "เม.ย.", "พ.ค.", "มิ.ย.", "ก.ค.", "ส.ค.", "ก.ย.", "ต.ค.", "พ.ย.", "ธ.ค."),
}
_WEEKDAYS = {
    "en": ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"),
    "th": ("จ.", "อ.", "พ.", "พฤ.", "ศ.", "ส.", "อา."),
}

_buddhist_era = False


def set_buddhist_era(in_use: bool) -> None:
    global _buddhist_era
    _buddhist_era = in_use


def shown_year(year: int) -> int:
    return year + BUDDHIST_ERA_OFFSET * _buddhist_era


def weekday_text(weekday: int) -> str:
    """The weekday's short name. Monday is 0."""
    return _WEEKDAYS[current_language()][weekday]


def month_text(date: datetime.date) -> str:
    """The month and year, such as "Mar 2030"."""
    return f"{_MONTHS[current_language()][date.month - 1]} {shown_year(date.year)}"


def date_text(date: datetime.date, *, weekday: bool = False) -> str:
    """The date, such as "4 Mar 2030", or with the weekday "Mon 4 Mar 2030"."""
    text = f"{date.day} {month_text(date)}"
    return f"{weekday_text(date.weekday())} {text}" if weekday else text


def span_text(first: datetime.date, last: datetime.date) -> str:
    """A span of dates, such as "4 Mar 2030 – 9 Mar 2030", or the one date that it holds."""
    return date_text(first) if first == last else f"{date_text(first)} – {date_text(last)}"


def clock_text(seconds: float) -> str:
    """A time such as "06:30", to the nearest minute. A time past midnight starts again from 00:00."""
    minutes = math.floor(seconds / 60 + 0.5) % 1440
    return f"{minutes // 60:02}:{minutes % 60:02}"


def money_text(amount: float, currency: str, *, signed: bool = False) -> str:
    """An amount, such as "12,340 THB" or "12,340.50 THB". With `signed`, a rise starts with a plus."""
    rounded = round(amount, 2) or 0.0  # Never "-0".
    number = format(rounded, "+,.2f" if signed and rounded else ",.2f").removesuffix(".00").replace("-", "−")
    return f"{number} {currency_text(currency)}".strip()


def currency_text(currency: str) -> str:
    return tr("THB") if currency == "THB" else currency


def priority_text(priority: Priority) -> str:
    return {Priority.HIGH: tr("high"), Priority.NORMAL: tr("normal"), Priority.LOW: tr("low")}[priority]
