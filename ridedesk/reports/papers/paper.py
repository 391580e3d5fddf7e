"""A paper as a table of typed values, which a workbook and a printed page each show in their own way."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from ridedesk.model.formats import date_text
from ridedesk.model.time_window import DAY_S, clock_text

_UPRIGHT_CHARACTERS = 120


class PaperSize(StrEnum):
    A4 = "A4"
    LETTER = "Letter"


class Form(Enum):
    """How a number is shown. A CLOCK is in seconds after the midnight that starts the plan's date."""

    TEXT = auto()
    COUNT = auto()
    AMOUNT = auto()
    KM = auto()
    HOURS = auto()
    MONEY = auto()
    SHARE = auto()
    DEGREES = auto()
    CLOCK = auto()
    TICK = auto()  # An empty column, to tick on paper.


class Emphasis(Enum):
    """In a row that is not plain, a text runs on over the empty cells after it."""

    PLAIN = auto()
    BAND = auto()
    SUBTOTAL = auto()
    TOTAL = auto()


class Link(NamedTuple):
    """To a web address, or to a sheet of the same workbook."""

    text: str
    url: str = ""
    sheet: str = ""


Value = str | float | datetime.date | Link | None


class Heading(NamedTuple):
    title: str
    width: float  # In characters.
    form: Form = Form.TEXT


class Row(NamedTuple):
    cells: Sequence[Value]
    emphasis: Emphasis = Emphasis.PLAIN

    def spans(self, columns: int) -> list[tuple[int, int, Value]]:
        """Each value with its first column and the column after its last."""
        spans: list[tuple[int, int, Value]] = []
        for index, value in enumerate([*self.cells, *[None] * (columns - len(self.cells))]):
            if value is None and self.emphasis is not Emphasis.PLAIN and spans and isinstance(spans[-1][2], str):
                spans[-1] = spans[-1][0], index + 1, spans[-1][2]
            else:
                spans.append((index, index + 1, value))
        return spans


class Fact(NamedTuple):
    """One with no value is a space to write in."""

    label: str
    value: Value
    form: Form = Form.TEXT


@dataclass(frozen=True)
class Paper:
    title: str
    subject: str
    facts: Sequence[Fact]
    headings: Sequence[Heading]
    rows: Sequence[Row]
    notes: Sequence[str] = ()

    @property
    def is_wide(self) -> bool:
        return sum(heading.width for heading in self.headings) > _UPRIGHT_CHARACTERS


def value_text(value: Value, form: Form) -> str:
    match value:
        case None:
            return ""
        case str():
            return value
        case Link():
            return value.text
        case datetime.date():
            return date_text(value, weekday=True)
    if not math.isfinite(value):
        return "–"
    if form is Form.CLOCK:
        days = days_later(value)
        return f"{clock_text(value)}\u00a0{days:+}" if days else clock_text(value)
    if form is Form.AMOUNT:
        return f"{value:,.{decimals_of(value)}f}"
    return format(value, _FORMATS[form])


def whole_minutes(clock_s: float) -> int:
    return math.floor(clock_s / 60 + 0.5)


def days_later(clock_s: float) -> int:
    return 60 * whole_minutes(clock_s) // DAY_S


def decimals_of(amount: float) -> int:
    """As few as show it, up to two; up to four for a small amount, such as the volume of one tray."""
    return len(f"{amount:.{4 if abs(amount) < 1 else 2}f}".rstrip("0").partition(".")[2])


_FORMATS = {
    Form.TEXT: "g",
    Form.COUNT: ",.0f",
    Form.KM: ",.1f",
    Form.HOURS: ",.1f",
    Form.MONEY: ",.2f",
    Form.SHARE: ".0%",
    Form.DEGREES: ".5f",
}
