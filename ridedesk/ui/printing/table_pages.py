"""A paper that is a table, as pages: a loading list, a statement, a summary."""

from collections.abc import Sequence
from itertools import accumulate

from ridedesk.reports.papers.paper import Paper, Row, RowStyle, ValueKind, value_text
from ridedesk.ui.printing.page import Box, Page
from ridedesk.ui.printing.page_layout import BODY, BOLD, HEADING, PADDING, Block, Cell, Layout
from ridedesk.ui.printing.text_layout import BLACK

_CHECKBOX_SIZE = 9.0


def table_pages(paper: Paper, layout: Layout) -> list[Page]:
    """Lay out a paper's facts, table and notes. Each new page repeats the headings and the section's row."""
    edges = _column_edges(paper, layout)
    heading = layout.heading_row(
        [
            Cell(
                edges[index], edges[index + 1] - edges[index], [(head.title, HEADING)], head.kind is not ValueKind.TEXT
            )
            for index, head in enumerate(paper.headings)
        ]
    )
    blocks = [*layout.facts(paper.facts, 6 if paper.is_wide else 4, layout.width), Block(6), *heading]
    repeated_header = heading
    for row in paper.rows:
        parts = _row_blocks(paper, row, edges, layout)
        if row.style is RowStyle.SECTION:
            repeated_header = heading
        elif row.style is not RowStyle.PLAIN:
            blocks[-1].keep_with_next = True
        for part in parts:
            part.repeated_header = repeated_header
        if row.style is RowStyle.SECTION and parts[0].height < 50:
            repeated_header = [*heading, parts[0]]
        blocks += parts
    blocks[-1].keep_with_next = True
    return layout.pages(paper.title, paper.subject, [*blocks, *layout.notes(paper.notes)])


def _column_edges(paper: Paper, layout: Layout) -> list[float]:
    """Return the x of each column's edges.

    Widths follow those of the headings, but a column of numbers is widened so that no number wraps.
    """
    scale = layout.width / sum(heading.width for heading in paper.headings)
    widths = {}
    for index, heading in enumerate(paper.headings):
        if heading.kind is not ValueKind.TEXT:
            values = (row.cells[index] for row in paper.rows if index < len(row.cells))
            texts = (value_text(value, heading.kind) for value in values if not isinstance(value, str))
            widest = layout.measurer.width(max(texts, key=len, default=""), BOLD)
            widths[index] = max(heading.width * scale, widest + 2 * PADDING + 3)
    text_characters = sum(heading.width for heading in paper.headings if heading.kind is ValueKind.TEXT)
    scale = (layout.width - sum(widths.values())) / text_characters
    return [0, *accumulate(widths.get(index, heading.width * scale) for index, heading in enumerate(paper.headings))]


def _row_blocks(paper: Paper, row: Row, edges: Sequence[float], layout: Layout) -> list[Block]:
    style = BOLD if row.style in (RowStyle.SECTION, RowStyle.TOTAL) else BODY
    cells = [
        Cell(edges[start], edges[stop] - edges[start], [(value_text(value, kind), style)], is_number)
        for start, stop, value in row.spans(len(paper.headings))
        for kind in [paper.headings[start].kind]
        for is_number in [kind is not ValueKind.TEXT and not isinstance(value, str)]
    ]
    blocks = layout.row(cells, padding=3.5 if row.style is RowStyle.SECTION else 2)
    first, last = blocks[0], blocks[-1]
    if row.style is RowStyle.SECTION:
        first.add_background(layout.width)
        first.add_line(0, 0, layout.width, 0.8, BLACK)
        last.keep_with_next = True
    elif row.style is RowStyle.TOTAL:
        last.height += 6
    elif row.style is RowStyle.PLAIN:
        last.add_line(last.height, 0, layout.width)
        for index, heading in enumerate(paper.headings):
            if heading.kind is ValueKind.CHECKBOX:
                first.elements.append(
                    Box(edges[index + 1] - PADDING - _CHECKBOX_SIZE, 4, _CHECKBOX_SIZE, _CHECKBOX_SIZE, line_width=0.7)
                )
    return blocks
