"""A paper as a sheet of a workbook, set up to print. Numbers, dates and times are real cells."""

from collections.abc import Callable, Iterator
from copy import copy
from itertools import accumulate
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.styles.cell_style import StyleArray
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break

from ridedesk.language import tr
from ridedesk.reports.excel.cell_styles import (
    CellRole,
    CellStyle,
    SheetPart,
    cell_content,
    is_small_in_form,
    text_height_pt,
)
from ridedesk.reports.excel.cells import set_cell_value
from ridedesk.reports.excel.saving import save_workbook
from ridedesk.reports.papers.paper import (
    Fact,
    Letterhead,
    Link,
    Paper,
    PaperSize,
    RowStyle,
    Value,
    ValueKind,
    value_text,
)
from ridedesk.reports.papers.phrases import joined

_LABEL_CHARACTERS = 20
_DATA_PAGES_ACROSS = 3
_CHARACTER_PT, _ROW_PT = 5.25, 17.0
_PAPER_PT = {PaperSize.A4: (595, 842), PaperSize.LETTER: (612, 792)}
_LEAST_SCALE = 0.75  # Tahoma is a large face: at this scale it reads like the smallest of the printed forms.
_MARGINS_PT = 58, 87  # Across and down.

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
        rows, heights = [*top, *self._table_rows(paper)], []
        for row, (spans, following) in enumerate(zip(rows, [*rows[1:], []], strict=True), 1):
            for span in spans:
                form_width = sum(widths[span[0] : span[1]]) if paper.is_form else None
                self._add_span(sheet, row, span, form_width, continued=_is_detail(following))
            height_pt = _row_height_pt(spans, widths, paper.is_form)
            least_pt = _ROW_PT if spans and not _is_detail(spans) else _ROW_PT / 3
            heights.append(max(height_pt or 0, least_pt))
            if height_pt or paper.is_form:
                sheet.row_dimensions[row].height = round(heights[-1], 1)
            on_row()
        if paper.is_form:
            self._fit_form(sheet, paper, rows, heights, heading_pt=heights[len(top)])

    def save(self, path: Path) -> None:
        save_workbook(self._workbook, path)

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

        label = _LABEL_CHARACTERS * (0.55 if paper.is_form else 1)
        middle = column_after(column_after(0, label), _LABEL_CHARACTERS - 2)
        slots = [(0, middle), (middle, end)] if column_after(middle, label) < end else [(0, end)]

        def spans(fact: Fact, start: int, stop: int) -> list[_Span]:
            split = column_after(start, label)
            value = "." * 30 if fact.value is None else fact.value
            value = value.replace("\n", " · ") if isinstance(value, str) and paper.is_form else value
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
                (start, stop, value, ValueKind.TEXT if isinstance(value, str) and not paper.is_form else kind, role)
                for start, stop, value in row.spans(len(headings))
                for kind in [headings[start].kind]
            ]
        if paper.notes:
            yield []
        for note in paper.notes:
            yield [(0, len(headings), note, ValueKind.TEXT, SheetPart.LABEL)]

    def _fit_form(
        self, sheet: Any, paper: Paper, rows: list[list[_Span]], heights_pt: list[float], heading_pt: float
    ) -> None:
        """Print a form on one page if it can be read there, and else break its pages between stops."""
        paper_pt = _PAPER_PT[self._size][:: -1 if paper.is_wide else 1]
        across, down = (length - margin for length, margin in zip(paper_pt, _MARGINS_PT, strict=True))
        scale = min(1.0, across / (_CHARACTER_PT * sum(heading.width for heading in paper.headings)))
        if sum(heights_pt) * min(scale, _LEAST_SCALE) <= down:
            sheet.page_setup.fitToHeight = 1
            return
        used, room = 0.0, 0.97 * down / scale  # Excel rounds the height of each row.
        for index, height in enumerate(heights_pt):
            detail = heights_pt[index + 1] if index + 1 < len(rows) and _is_detail(rows[index + 1]) else 0
            if used + height + detail > room and not _is_detail(rows[index]):
                sheet.row_breaks.append(Break(index))
                used = heading_pt
            used += height

    def _add_span(self, sheet: Any, row: int, span: _Span, form_width: float | None, continued: bool) -> None:
        """Write and style one value. `form_width` is its width in characters, if the paper is a form."""
        start, stop, value, kind, role = span
        content, number_format = cell_content(value, kind)
        cell = sheet.cell(row, start + 1)
        small = form_width is not None and is_small_in_form(value if isinstance(value, str) else "", form_width, role)
        is_text, is_link = kind is ValueKind.TEXT, isinstance(value, Link)
        style = CellStyle(role, number_format, is_text, is_link, form_width is not None, small, continued)
        self._set_style(cell, style)
        for column in range(start + 1, stop) if role is RowStyle.DETAIL else ():  # Its border runs under them all.
            self._set_style(sheet.cell(row, column + 1), style)
        if kind is ValueKind.CHECKBOX and role is RowStyle.PLAIN:
            content = "☐"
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


def _is_detail(spans: list[_Span]) -> bool:
    return bool(spans) and spans[0][4] is RowStyle.DETAIL


def _row_height_pt(spans: list[_Span], widths: list[float], in_form: bool) -> float | None:
    """Return the height that a row's text needs, or None for the default height.

    Excel does not fit a row's height to merged cells, and LibreOffice may not fit it at all.
    """
    heights_pt = (
        text_height_pt(value_text(value, kind), sum(widths[start:stop]), role, in_form)
        for start, stop, value, kind, role in spans
        if isinstance(value, str | Link) and role is not SheetPart.DATA
    )
    return max(heights_pt, default=None)
