"""A paper as a sheet of a workbook, set up to print. Numbers, dates and times are real cells."""

from collections.abc import Callable, Iterator
from copy import copy
from itertools import accumulate, chain
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.styles.cell_style import StyleArray
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.page import PageMargins

from ridedesk.language import tr
from ridedesk.reports.excel.cell_styles import CellRole, CellStyle, SheetPart, cell_content, text_height_pt
from ridedesk.reports.excel.cells import set_cell_value
from ridedesk.reports.papers.paper import (
    Fact,
    Letterhead,
    Link,
    Paper,
    PaperSize,
    Value,
    ValueKind,
    value_text,
)
from ridedesk.reports.papers.phrases import joined

_LABEL_CHARACTERS = 20
_DATA_PAGES_ACROSS = 3

# A value across one or more columns: its first column, the column after its last, and how to show it.
_Span = tuple[int, int, Value, ValueKind, CellRole]


class WorkbookWriter:
    """Builds a workbook with one sheet for each paper."""

    def __init__(self, size: PaperSize) -> None:
        self._workbook = Workbook()
        self._workbook.remove(self._workbook.worksheets[0])
        self._workbook.properties.creator = "RideDesk"
        self._size = size
        self._styles: dict[CellStyle, StyleArray] = {}

    def add(self, name: str, paper: Paper, letterhead: Letterhead, on_row: Callable[[], None]) -> None:
        """Add a paper as a sheet, calling `on_row` after each row.

        A paper with no facts becomes a plain table, with its headings in row 1 and filters.
        """
        sheet = self._workbook.create_sheet(name)
        widths = [heading.width for heading in paper.headings]
        top = list(self._top_rows(paper, letterhead)) if paper.facts else []
        self._set_up(sheet, paper, letterhead, heading_row=len(top) + 1)
        for row, spans in enumerate(chain(top, self._table_rows(paper)), 1):
            for span in spans:
                self._add_span(sheet, row, span)
            if height_pt := _row_height_pt(spans, widths):
                sheet.row_dimensions[row].height = round(height_pt, 1)
            on_row()

    def save(self, path: Path) -> None:
        self._workbook.save(path)

    def _top_rows(self, paper: Paper, letterhead: Letterhead) -> Iterator[list[_Span]]:
        """Yield the rows above the table: the titles, then the facts, two to a row where they fit."""
        end = len(paper.headings)
        yield [(0, end, paper.subject, ValueKind.TEXT, SheetPart.TITLE)]
        line = joined(letterhead.company, paper.title, letterhead.full_version)
        yield [(0, end, line, ValueKind.TEXT, SheetPart.LABEL)]
        yield []
        edges = [0, *accumulate(heading.width for heading in paper.headings)]

        def column_after(column: int, characters: float) -> int:
            return next((index for index in range(column, end) if edges[index] >= edges[column] + characters), end)

        middle = column_after(column_after(0, _LABEL_CHARACTERS), _LABEL_CHARACTERS)
        slots = [(0, middle), (middle, end)] if column_after(middle, _LABEL_CHARACTERS) < end else [(0, end)]

        def spans(fact: Fact, start: int, stop: int) -> list[_Span]:
            split = column_after(start, _LABEL_CHARACTERS)
            value = "." * 30 if fact.value is None else fact.value
            return [
                (start, split, fact.label, ValueKind.TEXT, SheetPart.LABEL),
                (split, stop, value, fact.kind, SheetPart.FACT),
            ]

        for first in range(0, len(paper.facts), len(slots)):
            yield [span for fact, slot in zip(paper.facts[first:], slots, strict=False) for span in spans(fact, *slot)]
        yield []

    def _table_rows(self, paper: Paper) -> Iterator[list[_Span]]:
        """Yield the heading row, the table's rows and the notes."""
        headings = paper.headings
        yield [(index, index + 1, head.title, head.kind, SheetPart.HEADING) for index, head in enumerate(headings)]
        for row in paper.rows:
            role = row.style if paper.facts else SheetPart.DATA
            yield [
                (start, stop, value, ValueKind.TEXT if isinstance(value, str) else headings[start].kind, role)
                for start, stop, value in row.spans(len(headings))
            ]
        if paper.notes:
            yield []
        for note in paper.notes:
            yield [(0, len(headings), note, ValueKind.TEXT, SheetPart.LABEL)]

    def _add_span(self, sheet: Any, row: int, span: _Span) -> None:
        start, stop, value, kind, role = span
        content, number_format = cell_content(value, kind)
        cell = sheet.cell(row, start + 1)
        self._set_style(cell, CellStyle(role, number_format, kind is ValueKind.TEXT, isinstance(value, Link)))
        set_cell_value(cell, content)
        if stop - start > 1:
            sheet.merged_cells.ranges.add(CellRange(None, start + 1, row, stop, row))
        if isinstance(value, Link):
            location = f"{quote_sheetname(value.sheet)}!A1" if value.sheet else None
            cell.hyperlink = Hyperlink("", location=location, target=value.url or None)

    def _set_style(self, cell: Any, style: CellStyle) -> None:
        """Style a cell, reusing the result for later cells of the same style.

        openpyxl hashes every font, fill and border that is assigned, which is slow. Copying `_style`, as its own
        `copy_worksheet` does, avoids that.
        """
        if style in self._styles:
            cell._style = copy(self._styles[style])
        else:
            style.apply_to(cell)
            self._styles[style] = copy(cell._style)

    def _set_up(self, sheet: Any, paper: Paper, letterhead: Letterhead, heading_row: int) -> None:
        """Set the column widths, frozen rows, filter and print settings."""
        for index, heading in enumerate(paper.headings, 1):
            sheet.column_dimensions[get_column_letter(index)].width = heading.width
        sheet.sheet_view.showGridLines = not paper.facts
        sheet.freeze_panes = f"A{heading_row + 1}"
        if not paper.facts:
            sheet.auto_filter.ref = f"A1:{get_column_letter(len(paper.headings))}{len(paper.rows) + 1}"
        sheet.print_title_rows = f"{heading_row}:{heading_row}"
        sheet.page_setup.orientation = "landscape" if paper.is_wide else "portrait"
        sheet.page_setup.paperSize = 9 if self._size is PaperSize.A4 else 1
        sheet.page_setup.fitToHeight = 0
        sheet.page_setup.fitToWidth = 1 if paper.facts else _DATA_PAGES_ACROSS
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_margins = PageMargins(left=0.4, right=0.4, top=0.5, bottom=0.7, footer=0.35)
        footer = sheet.oddFooter
        footer.left.text = "&A"  # Excel's code for the sheet's name, which is safe even if the name has an &.
        footer.center.text = letterhead.full_version
        footer.right.text = tr("Page {page} of {pages}").format(page="&P", pages="&N")


def _row_height_pt(spans: list[_Span], widths: list[float]) -> float | None:
    """Return the height that a row's text needs, or None for the default height.

    Excel does not fit a row's height to merged cells, and LibreOffice may not fit it at all.
    """
    heights_pt = (
        text_height_pt(value_text(value, kind), sum(widths[start:stop]), role)
        for start, stop, value, kind, role in spans
        if isinstance(value, str | Link) and role is not SheetPart.DATA
    )
    return max(heights_pt, default=None)
