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
from ridedesk.reports.papers.paper import (
    VARYING_DECIMALS,
    Link,
    RowStyle,
    Value,
    ValueKind,
    days_later,
    decimals_of,
    whole_minutes,
)

_FONT = "Tahoma"  # On every Windows PC, and it has Thai.
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_LINE_PT = 14.0
_BOLD_WIDTH = 1.1
_MAX_ROW_PT = 409
_THAI_MARKS = re.compile("[\u0e31\u0e34-\u0e3a\u0e47-\u0e4e]")  # Above or below a letter: they take no width.
_NUMBER_FORMATS = {
    ValueKind.TEXT: "General",
    ValueKind.COUNT: "#,##0",
    ValueKind.KM: "#,##0.0",
    ValueKind.HOURS: "#,##0.0",
    ValueKind.MONEY: "#,##0.00",
    ValueKind.PERCENT: "0%",
    ValueKind.DEGREES: "0.00000",
}


class SheetPart(Enum):
    """The parts of a sheet that have their own style. DATA is a row of a plain table with filters."""

    TITLE = auto()
    LABEL = auto()
    FACT = auto()
    HEADING = auto()
    DATA = auto()


CellRole = SheetPart | RowStyle

_BOLD = SheetPart.TITLE, SheetPart.FACT, SheetPart.HEADING, RowStyle.SECTION, RowStyle.TOTAL
_SMALL_IN_FORM = SheetPart.HEADING, SheetPart.LABEL, RowStyle.DETAIL
_TEXT_COLOURS: dict[CellRole, str] = {SheetPart.HEADING: "FFFFFF", SheetPart.LABEL: "555555"}
_FILLS: dict[CellRole, str] = {SheetPart.HEADING: "263442", RowStyle.SECTION: "DDE3E9", RowStyle.TOTAL: "F1F3F5"}


class CellStyle(NamedTuple):
    """Everything that decides a cell's font, alignment, fill, border and number format."""

    role: CellRole
    number_format: str
    is_text: bool
    is_link: bool
    in_form: bool = False
    small: bool = False
    continued: bool = False  # A row of its details follows, with no line between.

    def apply_to(self, cell: Cell) -> None:
        role = self.role
        size = 15 if role is SheetPart.TITLE else 8 if self.small else 10
        colour = "0B5394" if self.is_link else _TEXT_COLOURS.get(role, "000000")
        bold = role in _BOLD or (self.in_form and role is RowStyle.PLAIN)
        cell.font = Font(_FONT, size, bold, color=colour, underline="single" if self.is_link else None)
        cell.number_format = self.number_format
        left = self.is_text or role is SheetPart.FACT
        indent = int(left and role not in (SheetPart.TITLE, SheetPart.LABEL, SheetPart.FACT))
        cell.alignment = Alignment(
            "left" if left else "right", "center", wrapText=role is not SheetPart.DATA, indent=indent
        )
        if role in _FILLS:
            cell.fill = PatternFill("solid", fgColor=_FILLS[role])
        if role in (RowStyle.PLAIN, RowStyle.DETAIL):
            thin = Side("thin", color="B8BEC4")
            across = Side("thin", color="000000") if self.in_form else thin
            cell.border = Border(
                thin, thin, across if role is RowStyle.PLAIN else None, None if self.continued else across
            )


def cell_content(value: Value, kind: ValueKind) -> tuple[str | float | None, str]:
    """Return the value to store in a cell, and its Excel number format."""
    match value:
        case None | str():
            return value, "General"
        case Link():
            return int(value.text) if kind is ValueKind.COUNT else value.text, "General"
        case datetime.date():
            calendar = "107" if shown_year(value.year) != value.year else ""  # 07 is the Buddhist era.
            locale = "041E" if current_language() == "th" else "0809"
            return (value - _EXCEL_EPOCH).days, f"[$-{calendar}{locale}]d mmm yyyy"
    if not math.isfinite(value):
        return "–", "General"
    if kind is ValueKind.CLOCK:
        # A time is a fraction of a day, and over 1 after midnight so that times sort. Excel cannot show one below 0.
        days = days_later(value)
        return whole_minutes(value) / 1440 - min(days, 0), f'hh:mm" {days:+}"' if days else "hh:mm"
    if kind in VARYING_DECIMALS:
        return value, f"#,##0.{'0' * decimals_of(value, kind)}".rstrip(".")
    return value, _NUMBER_FORMATS[kind]


def is_small_in_form(text: str, width: float, role: CellRole) -> bool:
    """Whether a form has this cell in small print: its details, and a text that would otherwise wrap."""
    longest = max(map(len, _THAI_MARKS.sub("", text).splitlines()), default=0)
    return role in _SMALL_IN_FORM or (isinstance(role, RowStyle) and longest > width / _BOLD_WIDTH - 1)


def text_height_pt(text: str, width: float, role: CellRole, in_form: bool = False) -> float:
    """Estimate the row height that shows all the text in a cell `width` characters wide."""
    scale = 1.6 if role is SheetPart.TITLE else 0.8 if in_form and is_small_in_form(text, width, role) else 1.0
    widening = _BOLD_WIDTH if in_form and role in (*_BOLD, RowStyle.PLAIN) else 1.0
    room = max(1, int(width / scale / widening) - (1 if in_form else 2))
    lines = sum(len(textwrap.wrap(line, room)) if line[room:] else 1 for line in _THAI_MARKS.sub("", text).splitlines())
    return min((3 if in_form else 5) + scale * _LINE_PT * max(1, lines), _MAX_ROW_PT)
