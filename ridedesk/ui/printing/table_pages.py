"""A paper that is a table, as pages: a driver's sheet, a loader's grid, a statement, a summary."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

from ridedesk.reports.papers.paper import FORM_SCALES, Paper, Row, RowStyle, ValueKind, value_text
from ridedesk.ui.printing.page import Box, Line, Page
from ridedesk.ui.printing.page_layout import BODY, BOLD, HEADING, LIGHT_GREY, PADDING, Block, Cell, Layout
from ridedesk.ui.printing.text_layout import BLACK, Style

_CHECKBOX_SIZE = 9.0
_FIGURE = Style(10.5, bold=True)
_DETAIL, _REMARK = Style(8.5), Style(8.5, bold=True)
_LONGEST_WORD = 85.0  # A column is widened to keep a word whole, up to this.
_LEAST_FOR_TEXT = 0.18  # Of the page's width.


def table_pages(paper: Paper, layout: Layout, below: Callable[[Layout], list[Block]] = lambda _: []) -> list[Page]:
    """Lay out a paper, and then the blocks `below`. A form is printed a little smaller if that saves a page."""
    best = _pages(paper, layout, below)
    for scale in FORM_SCALES if paper.is_form else ():
        if len(best) > 1:
            best = min(best, _pages(paper, layout.scaled(scale), below), key=len)
    return best


def _pages(paper: Paper, layout: Layout, below: Callable[[Layout], list[Block]]) -> list[Page]:
    blocks = [*table_blocks(paper, layout), *layout.notes(paper.notes), *below(layout)]
    return layout.pages(paper.title, paper.subject, blocks)


def table_blocks(paper: Paper, layout: Layout) -> list[Block]:
    """Lay out the facts and the table. Each new page repeats the headings and a list's section row."""
    edges = _column_edges(paper, layout)
    heading = layout.heading_row(
        [
            Cell(start, end - start, _texts(head.title, HEADING, Style(8)), head.kind is not ValueKind.TEXT)
            for (start, end), head in zip(pairwise(edges), paper.headings, strict=True)
        ]
    )
    blocks = [
        *layout.facts(paper.facts, 6 if paper.is_wide else 4, layout.width),
        Block(6, keep_with_next=True),
        *heading,
    ]
    repeated_header = heading
    for row, following in zip(paper.rows, [*paper.rows[1:], None], strict=False):
        parts = _row_blocks(paper, row, edges, layout, bool(following and following.style is RowStyle.DETAIL))
        if row.style is RowStyle.SECTION:
            repeated_header = heading
        elif row.style is not RowStyle.PLAIN:
            blocks[-1].keep_with_next = True
        for part in parts:
            part.repeated_header = repeated_header
        if row.style is RowStyle.SECTION and parts[0].height < 50 and not paper.is_form:
            repeated_header = [*heading, parts[0]]
        blocks += parts
    blocks[-1].keep_with_next = True
    return blocks


def _column_edges(paper: Paper, layout: Layout) -> list[float]:
    """Return the x of each column's edges.

    Widths follow those of the headings, but a column is widened so that no number or word of its heading wraps.
    """
    style, columns = _FIGURE if paper.is_form else BOLD, range(len(paper.headings))
    least = [0.0] * len(columns)
    for index, heading in enumerate(paper.headings):
        values = [row.cells[index] for row in paper.rows if index < len(row.cells)]
        if heading.kind is ValueKind.TEXT:
            plain = (row.cells[index] for row in paper.rows if row.style is RowStyle.PLAIN and index < len(row.cells))
            words = (word for each in plain for word in value_text(each, heading.kind).split(" ") if word.isascii())
            widest = min(_LONGEST_WORD, layout.measurer.width(max(words, key=len, default="")[:40], BODY))
        else:
            texts = (value_text(value, heading.kind) for value in values if not isinstance(value, str))
            widest = layout.measurer.width(max(texts, key=len, default=""), style)
        titled = max(
            (layout.measurer.width(word, HEADING) for word in heading.title.split() if word.isascii()), default=0
        )
        least[index] = max(widest, min(titled, _LONGEST_WORD / 2)) + 2 * PADDING + 1
    scale = layout.width / sum(heading.width for heading in paper.headings)
    widths = [max(heading.width * scale, needed) for heading, needed in zip(paper.headings, least, strict=True)]
    widest_column = max(columns, key=lambda index: paper.headings[index].width)
    least[widest_column] = max(least[widest_column], min(widths[widest_column], _LEAST_FOR_TEXT * layout.width))
    spare = [width - needed for width, needed in zip(widths, least, strict=True)]
    cut = min(1.0, (sum(widths) - layout.width) / (sum(spare) or 1))
    widths = [width - cut * each for width, each in zip(widths, spare, strict=True)]
    return [0, *accumulate(width * layout.width / sum(widths) for width in widths)]


def _row_blocks(paper: Paper, row: Row, edges: Sequence[float], layout: Layout, continued: bool) -> list[Block]:
    """Lay out one row. `continued` means that a row of its details follows."""
    cells, spans = [], row.spans(len(paper.headings))
    for start, stop, value in spans:
        kind = paper.headings[start].kind
        text, room = value_text(value, kind), edges[stop] - edges[start] - 2 * PADDING
        styles, further = _styles(paper, row)
        fitting = (each for each in styles if layout.measurer.fits(text.partition("\n")[0], each, room))
        texts = _texts(text, next(fitting, styles[-1]) if styles[1:] else styles[0], further)
        on_right = kind is not ValueKind.TEXT and (paper.is_form or not isinstance(value, str))
        cells.append(Cell(edges[start], edges[stop] - edges[start], texts, on_right))
    paddings = {RowStyle.SECTION: 2 if paper.is_form else 3.5, RowStyle.DETAIL: 0}
    blocks = layout.row(cells, padding=paddings.get(row.style, 0.5 if continued else 2))
    first, last = blocks[0], blocks[-1]
    if row.style is RowStyle.SECTION:
        first.add_background(layout.width)
        first.add_line(0, 0, layout.width, 0.8, BLACK)
        last.keep_with_next = True
    elif row.style is RowStyle.TOTAL and paper.is_form:
        first.add_line(0, 0, layout.width, 1.0, BLACK)
        last.add_line(last.height, 0, layout.width, 1.0, BLACK)
    elif row.style is RowStyle.TOTAL:
        last.height += 6
    elif row.style is not RowStyle.SUBTOTAL and not continued:
        last.height += 2 * (row.style is RowStyle.DETAIL)
        last.add_line(last.height, 0, layout.width, colour=BLACK if paper.is_form else LIGHT_GREY)
    for index, heading in enumerate(paper.headings):
        if heading.kind is ValueKind.CHECKBOX and row.style is RowStyle.PLAIN:
            x = edges[index + 1] - PADDING - _CHECKBOX_SIZE
            first.elements.append(Box(x, 4, _CHECKBOX_SIZE, _CHECKBOX_SIZE, line_width=0.7))
    if paper.is_form and row.style is not RowStyle.SECTION:
        for block in blocks:
            ruled = (edges[start] for start, _, _ in spans[1:])
            block.elements += [Line([(x, 0), (x, block.height)], 0.3, LIGHT_GREY) for x in ruled]
    return blocks


def _styles(paper: Paper, row: Row) -> tuple[Sequence[Style], Style]:
    """The styles for a cell's first line, of which the largest that fits is used, and for its further lines."""
    if row.style is RowStyle.DETAIL:
        return (_DETAIL, Style(8)), _REMARK
    if paper.is_form and row.style is not RowStyle.SECTION:
        return (_FIGURE, Style(9.7, bold=True), BOLD), _DETAIL
    style = BOLD if row.style in (RowStyle.SECTION, RowStyle.TOTAL) else BODY
    return (style,), style


def _texts(text: str, first: Style, further: Style) -> list[tuple[str, Style]]:
    line, _, rest = text.partition("\n")
    return [(line, first), (rest, further)]
