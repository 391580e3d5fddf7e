"""A paper as a table of typed values, which a workbook and a printed page each show in their own way."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.formats import clock_text, date_text
from ridedesk.model.time_window import DAY_S

_PORTRAIT_CHARACTERS = 120
FORM_SCALES = 0.95, 0.9, 0.85  # How far a form may shrink to save a page. Less could not be read in a cab.


class PaperSize(StrEnum):
    A4 = "A4"
    LETTER = "Letter"


class PrintOption(StrEnum):
    """What an office may add to the one-page papers. `Settings.print_options` holds those that it chose."""

    MAP = "map"
    LONG_FORM = "long-form"
    LOADING_ORDER = "loading-order"


class ValueKind(Enum):
    """What a column or fact holds, which decides its format.

    A CLOCK is in seconds from the start of the plan's date. A FACTOR and a RATE are multiplied together, so they show
    every decimal place that they have.
    """

    TEXT = auto()
    COUNT = auto()
    AMOUNT = auto()
    KM = auto()
    HOURS = auto()
    MONEY = auto()
    FACTOR = auto()
    RATE = auto()
    PERCENT = auto()
    DEGREES = auto()
    CLOCK = auto()
    CHECKBOX = auto()  # An empty column, to tick on paper.


class RowStyle(Enum):
    """How a row is shown. A shaded SECTION starts a group of rows. A DETAIL is the small print of the row above."""

    PLAIN = auto()
    DETAIL = auto()
    SECTION = auto()
    SUBTOTAL = auto()
    TOTAL = auto()


class Link(NamedTuple):
    """Text that links to a web address, or to a sheet of the same workbook."""

    text: str
    url: str = ""
    sheet: str = ""


VARYING_DECIMALS = ValueKind.AMOUNT, ValueKind.FACTOR, ValueKind.RATE
MAX_DECIMALS = 8

Value = str | float | datetime.date | Link | None


class Heading(NamedTuple):
    """A column's title, width and kind of value. An `optional` one is dropped by `Paper.trimmed` if it is empty."""

    title: str
    width: float  # In characters.
    kind: ValueKind = ValueKind.TEXT
    optional: bool = False


class Row(NamedTuple):
    """One row of a paper's table. Missing cells at its end are empty."""

    cells: Sequence[Value]
    style: RowStyle = RowStyle.PLAIN

    def spans(self, columns: int) -> list[tuple[int, int, Value]]:
        """Return each value with its first column and the column after its last.

        In a row that is not PLAIN, text extends over the empty cells after it.
        """
        spans: list[tuple[int, int, Value]] = []
        for index, value in enumerate([*self.cells, *[None] * (columns - len(self.cells))]):
            if value is None and self.style is not RowStyle.PLAIN and spans and isinstance(spans[-1][2], str):
                spans[-1] = spans[-1][0], index + 1, spans[-1][2]
            else:
                spans.append((index, index + 1, value))
        return spans


class Fact(NamedTuple):
    """A labelled value outside the table, such as the date. A value of None prints as a space to write in."""

    label: str
    value: Value
    kind: ValueKind = ValueKind.TEXT


class Letterhead(NamedTuple):
    """What each page says of its source: the company, the version's name and time of issue, and the dates covered."""

    company: str
    version: str
    issued: str
    dates: str
    draft: bool = False

    @property
    def full_version(self) -> str:
        return tr("{revision}, {issued}").format(revision=self.version, issued=self.issued)


@dataclass(frozen=True)
class Paper:
    """A report's content: its titles, the facts above the table, the table, and the notes below it.

    A form is worked from by hand. It has large figures in ruled columns, and is kept to as few pages as can be read.
    """

    title: str
    subject: str
    facts: Sequence[Fact]
    headings: Sequence[Heading]
    rows: Sequence[Row]
    notes: Sequence[str] = ()
    is_form: bool = False

    @property
    def is_wide(self) -> bool:
        """Whether it needs a landscape page."""
        return sum(heading.width for heading in self.headings) > _PORTRAIT_CHARACTERS

    def trimmed(self) -> "Paper":
        """Return the paper without the optional columns in which no plain row has a value."""
        plain = [row.cells for row in self.rows if row.style is RowStyle.PLAIN]
        kept = [
            index
            for index, heading in enumerate(self.headings)
            if not heading.optional or any(index < len(cells) and cells[index] not in (None, "") for cells in plain)
        ]
        rows = [row._replace(cells=[row.cells[index] for index in kept if index < len(row.cells)]) for row in self.rows]
        return replace(self, headings=[self.headings[index] for index in kept], rows=rows)


def value_text(value: Value, kind: ValueKind) -> str:
    """Format a value as it is printed."""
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
    if kind is ValueKind.CLOCK:
        days = days_later(value)
        return f"{clock_text(value)}\u00a0{days:+}" if days else clock_text(value)
    if kind in VARYING_DECIMALS:
        return f"{value:,.{decimals_of(value, kind)}f}"
    return format(value, _FORMATS[kind])


def number_width(largest: float, kind: ValueKind) -> float:
    """The width, in characters, of a form's column that holds numbers up to this one."""
    return max(6.5, 1.3 * len(value_text(largest, kind)) + 2)


def whole_minutes(clock_s: float) -> int:
    """Round seconds to the nearest minute, with halves rounded up."""
    return math.floor(clock_s / 60 + 0.5)


def days_later(clock_s: float) -> int:
    """Count the days from the plan's date to a time, after rounding it to the minute."""
    return 60 * whole_minutes(clock_s) // DAY_S


def decimals_of(number: float, kind: ValueKind) -> int:
    """Count the decimal places to show. An AMOUNT has up to two, or four if it is below 1. A RATE has at least two."""
    most = (4 if abs(number) < 1 else 2) if kind is ValueKind.AMOUNT else MAX_DECIMALS
    return max(len(f"{number:.{most}f}".rstrip("0").partition(".")[2]), 2 * (kind is ValueKind.RATE))


_FORMATS = {
    ValueKind.TEXT: "g",
    ValueKind.COUNT: ",.0f",
    ValueKind.KM: ",.1f",
    ValueKind.HOURS: ",.1f",
    ValueKind.MONEY: ",.2f",
    ValueKind.PERCENT: ".0%",
    ValueKind.DEGREES: ".5f",
}
