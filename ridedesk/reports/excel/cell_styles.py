"""How a value is held and shown in a workbook's cell."""

import datetime
import math
import re
import textwrap
from enum import Enum, auto
from typing import NamedTuple

from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from ridedesk.language import current_language
from ridedesk.model.formats import shown_year
from ridedesk.reports.papers.paper import Emphasis, Form, Link, Value, days_later, decimals_of, whole_minutes

_FONT = "Tahoma"  # On every Windows PC, and it has Thai.
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_LINE_PT = 14.0
_MAX_ROW_PT = 409
_THAI_MARKS = re.compile("[\u0e31\u0e34-\u0e3a\u0e47-\u0e4e]")  # Above or below a letter: they take no width.
_NUMBER_FORMATS = {
    Form.TEXT: "General",
    Form.COUNT: "#,##0",
    Form.KM: "#,##0.0",
    Form.HOURS: "#,##0.0",
    Form.MONEY: "#,##0.00",
    Form.SHARE: "0%",
    Form.DEGREES: "0.00000",
}


class Part(Enum):
    TITLE = auto()
    LABEL = auto()
    FACT = auto()
    HEADING = auto()
    FLAT = auto()


Look = Part | Emphasis

_BOLD = Part.TITLE, Part.FACT, Part.HEADING, Emphasis.BAND, Emphasis.TOTAL
_INKS: dict[Look, str] = {Part.HEADING: "FFFFFF", Part.LABEL: "555555"}
_FILLS: dict[Look, str] = {Part.HEADING: "263442", Emphasis.BAND: "DDE3E9", Emphasis.TOTAL: "F1F3F5"}


class CellStyle(NamedTuple):
    look: Look
    number_format: str
    is_text: bool
    is_link: bool

    def apply_to(self, cell: Cell) -> None:
        look = self.look
        size, ink = 15 if look is Part.TITLE else 10, "0B5394" if self.is_link else _INKS.get(look, "000000")
        cell.font = Font(_FONT, size, look in _BOLD, color=ink, underline="single" if self.is_link else None)
        cell.number_format = self.number_format
        left = self.is_text or look is Part.FACT
        indent = int(left and look not in (Part.TITLE, Part.LABEL, Part.FACT))
        cell.alignment = Alignment("left" if left else "right", "center", wrapText=look is not Part.FLAT, indent=indent)
        if look in _FILLS:
            cell.fill = PatternFill("solid", fgColor=_FILLS[look])
        if look is Emphasis.PLAIN:
            thin = Side("thin", color="B8BEC4")
            cell.border = Border(thin, thin, thin, thin)


def cell_content(value: Value, form: Form) -> tuple[str | float | None, str]:
    """What the cell holds, and its number format."""
    match value:
        case None | str():
            return value, "General"
        case Link():
            return value.text, "General"
        case datetime.date():
            calendar = "107" if shown_year(value.year) != value.year else ""  # 07 is the Buddhist era.
            locale = "041E" if current_language() == "th" else "0809"
            return (value - _EXCEL_EPOCH).days, f"[$-{calendar}{locale}]d mmm yyyy"
    if not math.isfinite(value):
        return "–", "General"
    if form is Form.CLOCK:
        # Past midnight it is over 1, so that times still sort and subtract. Excel shows no negative time.
        days = days_later(value)
        return whole_minutes(value) / 1440 - min(days, 0), f'hh:mm" {days:+}"' if days else "hh:mm"
    if form is Form.AMOUNT:
        return value, f"#,##0.{'0' * decimals_of(value)}".rstrip(".")
    return value, _NUMBER_FORMATS[form]


def text_height_pt(text: str, width: float, look: Look) -> float:
    """Of a row that shows all the text in a cell so many characters wide."""
    scale = 1.6 if look is Part.TITLE else 1.0
    room = max(1, int(width / scale) - 2)
    lines = sum(len(textwrap.wrap(line, room)) if line[room:] else 1 for line in _THAI_MARKS.sub("", text).splitlines())
    return min(5 + scale * _LINE_PT * max(1, lines), _MAX_ROW_PT)
