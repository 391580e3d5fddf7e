"""A paper that is a table, as pages: a loading list, a statement, a summary."""

from collections.abc import Sequence
from itertools import accumulate

from ridedesk.reports.papers.paper import Emphasis, Form, Paper, Row, value_text
from ridedesk.ui.printing.page import Box, Page
from ridedesk.ui.printing.page_layout import BODY, HEADING, PADDING, STRONG, Block, Cell, Layout
from ridedesk.ui.printing.typesetting import BLACK

_TICK_BOX = 9.0


def table_pages(paper: Paper, layout: Layout) -> list[Page]:
    edges = _column_edges(paper, layout)
    heading = layout.heading_row(
        [
            Cell(edges[index], edges[index + 1] - edges[index], [(head.title, HEADING)], head.form is not Form.TEXT)
            for index, head in enumerate(paper.headings)
        ]
    )
    blocks = [*layout.facts(paper.facts, 6 if paper.is_wide else 4, layout.width), Block(6), *heading]
    reminder = heading
    for row in paper.rows:
        parts = _row_blocks(paper, row, edges, layout)
        if row.emphasis is Emphasis.BAND:
            reminder = heading
        elif row.emphasis is not Emphasis.PLAIN:
            blocks[-1].keep_with_next = True
        for part in parts:
            part.reminder = reminder
        if row.emphasis is Emphasis.BAND and parts[0].height < 50:
            reminder = [*heading, parts[0]]
        blocks += parts
    blocks[-1].keep_with_next = True
    return layout.pages(paper.title, paper.subject, [*blocks, *layout.notes(paper.notes)])


def _column_edges(paper: Paper, layout: Layout) -> list[float]:
    """In proportion to the headings' widths, but a column of numbers is wide enough never to wrap one."""
    scale = layout.width / sum(heading.width for heading in paper.headings)
    widths = {}
    for index, heading in enumerate(paper.headings):
        if heading.form is not Form.TEXT:
            values = (row.cells[index] for row in paper.rows if index < len(row.cells))
            texts = (value_text(value, heading.form) for value in values if not isinstance(value, str))
            widest = layout.typesetter.width(max(texts, key=len, default=""), STRONG)
            widths[index] = max(heading.width * scale, widest + 2 * PADDING + 3)
    text_characters = sum(heading.width for heading in paper.headings if heading.form is Form.TEXT)
    scale = (layout.width - sum(widths.values())) / text_characters
    return [0, *accumulate(widths.get(index, heading.width * scale) for index, heading in enumerate(paper.headings))]


def _row_blocks(paper: Paper, row: Row, edges: Sequence[float], layout: Layout) -> list[Block]:
    style = STRONG if row.emphasis in (Emphasis.BAND, Emphasis.TOTAL) else BODY
    cells = [
        Cell(edges[start], edges[stop] - edges[start], [(value_text(value, form), style)], is_number)
        for start, stop, value in row.spans(len(paper.headings))
        for form in [paper.headings[start].form]
        for is_number in [form is not Form.TEXT and not isinstance(value, str)]
    ]
    blocks = layout.row(cells, padding=3.5 if row.emphasis is Emphasis.BAND else 2)
    first, last = blocks[0], blocks[-1]
    if row.emphasis is Emphasis.BAND:
        first.shade(layout.width)
        first.rule(0, 0, layout.width, 0.8, BLACK)
        last.keep_with_next = True
    elif row.emphasis is Emphasis.TOTAL:
        last.height += 6
    elif row.emphasis is Emphasis.PLAIN:
        last.rule(last.height, 0, layout.width)
        for index, heading in enumerate(paper.headings):
            if heading.form is Form.TICK:
                first.marks.append(Box(edges[index + 1] - PADDING - _TICK_BOX, 4, _TICK_BOX, _TICK_BOX, weight=0.7))
    return blocks
