"""What every printed paper is built from: cells, rows that never break, and pages with a heading and a footer."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.reports.papers.paper import Fact, Letterhead, value_text
from ridedesk.reports.papers.phrases import joined
from ridedesk.ui.printing.page import Box, Element, Line, Page, Text
from ridedesk.ui.printing.text_layout import BLACK, GREY, Style, TextMeasurer

MARGIN = 36.0
PADDING = 4.0
BACKGROUND_GREY = 236
LIGHT_GREY = 150

SMALL = Style(7.5, colour=GREY)
BODY = Style(9)
BOLD = Style(9, bold=True)
HEADING = Style(8, bold=True)

_FOOTER_HEIGHT = 18.0
_LEAST_FACT_SIZE = 7.5
_MAX_HEADER_HEIGHT = 190.0  # Room for the page header, the table's headings and a section row.


class Cell(NamedTuple):
    """Paragraphs in one column of a row. `align` is 0 for left, 0.5 for centred and 1 for right."""

    x: float
    width: float
    texts: Sequence[tuple[str, Style]]
    align: float = 0.0


@dataclass
class Block:
    """Elements that stay on one page. `repeated_header` is printed above the block if it starts a page."""

    height: float
    elements: list[Element] = field(default_factory=list)
    keep_with_next: bool = False
    repeated_header: Sequence["Block"] = ()

    def add_line(self, y: float, start: float, end: float, line_width: float = 0.4, colour: int = LIGHT_GREY) -> None:
        """Add a horizontal line."""
        self.elements.append(Line([(start, y), (end, y)], line_width, colour))

    def add_background(self, width: float) -> None:
        """Add a grey background."""
        self.elements.insert(0, Box(0, 0, width, self.height, BACKGROUND_GREY))


class Layout:
    """Builds rows and pages of one page size. `width` is the space between the margins."""

    def __init__(
        self, letterhead: Letterhead, measurer: TextMeasurer, page_width: float, page_height: float, scale: float = 1.0
    ) -> None:
        self.measurer, self._scale = measurer, scale
        self.width = page_width / scale - 2 * MARGIN
        self._letterhead = letterhead
        self._page_size = page_width, page_height
        self._bottom = page_height / scale - MARGIN - _FOOTER_HEIGHT

    def scaled(self, scale: float) -> "Layout":
        """A layout for the same paper, on which everything is printed at this share of its size."""
        return Layout(self._letterhead, self.measurer, *self._page_size, scale)

    def text(self, x: float, top: float, text: str, style: Style, align: float = 0.0) -> Text:
        """Place one line of text. `align` says whether `x` is its left (0), middle (0.5) or right (1)."""
        return Text(x - align * self.measurer.width(text, style) if align else x, top, text, style)

    def row(self, cells: Sequence[Cell], padding: float = 2.5, min_height: float = 0.0) -> list[Block]:
        """Lay out cells side by side with wrapped text. The row is one block, unless it is too tall for a page."""
        max_height = self._bottom - MARGIN - _MAX_HEADER_HEIGHT
        blocks = [Block(min_height)]
        for cell in cells:
            index, top = 0, padding
            x = cell.x + PADDING + cell.align * (cell.width - 2 * PADDING)
            for text, wanted in cell.texts:
                style = self.measurer.keeping_numbers_whole(text, wanted, cell.width - 2 * PADDING)
                for line in self.measurer.wrap(text, style, cell.width - 2 * PADDING):
                    if top > max_height:
                        index, top = index + 1, padding
                        blocks += [Block(0.0)] * (index == len(blocks))
                    blocks[index].elements.append(self.text(x, top, line, style, cell.align))
                    top += style.line_height
                    blocks[index].height = max(blocks[index].height, top + padding)
        return blocks

    def heading_row(self, cells: Sequence[Cell]) -> list[Block]:
        """Lay out a table's headings between two lines, kept on the same page as the next row."""
        blocks = self.row(cells)
        if not blocks[1:]:  # Headings of different lengths end on one line, so that their units stand in a row.
            alone = [self.row([cell])[0] for cell in cells]
            blocks[0].elements = [
                text._replace(top=text.top + blocks[0].height - each.height)
                for each in alone
                for text in each.elements
                if isinstance(text, Text)
            ]
        blocks[0].add_line(0, 0, self.width, 1.0, BLACK)
        blocks[-1].add_line(blocks[-1].height - 0.3, 0, self.width, 0.6, BLACK)
        blocks[-1].keep_with_next = True
        return blocks

    def facts(self, facts: Sequence[Fact], columns: int, width: float) -> Iterator[Block]:
        """Lay out facts in a grid, each value under its label. A fact with no value gets a line to write on."""
        step = width / columns
        for first in range(0, len(facts), columns):
            across = facts[first : first + columns]
            cells = [
                self._fact(fact, index * step, step if fact is not across[-1] else width - index * step)
                for index, fact in enumerate(across)
            ]
            blocks = self.row(cells, min_height=34)
            for index, fact in enumerate(across):
                if fact.value is None:
                    blocks[0].add_line(33, index * step, (index + 1) * step - 12, 0.5, BLACK)
            yield from blocks

    def notes(self, notes: Sequence[str]) -> list[Block]:
        return self.row([Cell(-PADDING, self.width, [(note, SMALL) for note in notes])], padding=4)

    def pages(self, title: str, subject: str, blocks: Sequence[Block]) -> list[Page]:
        """Put the blocks on as many pages as they need, each with a header and a footer."""
        bodies: list[list[Block]] = [[self._page_header(title, subject, Style(20, bold=True))]]
        top = MARGIN + bodies[0][0].height
        for group in _keep_together(blocks, (self._bottom - MARGIN) / 2):
            if top + sum(block.height for block in group) > self._bottom:
                bodies.append([self._page_header(title, subject, Style(13, bold=True)), *group[0].repeated_header])
                top = MARGIN + sum(block.height for block in bodies[-1])
            bodies[-1] += group
            top += sum(block.height for block in group)
        return [self._page(body, subject, number, len(bodies)) for number, body in enumerate(bodies, 1)]

    def _fact(self, fact: Fact, x: float, width: float) -> Cell:
        """A fact's cell. Lines after the first are smaller, and so is a first that has a word too long for it."""
        first, _, rest = value_text(fact.value, fact.kind).partition("\n")
        style = Style(11, bold=True)
        longest = max((self.measurer.width(word, style) for word in first.split(" ")), default=0.0)
        if longest > (room := width - 2 * PADDING - 1):
            style = Style(max(_LEAST_FACT_SIZE, math.floor(10 * style.size * room / longest) / 10), bold=True)
        return Cell(x - PADDING, width, [(fact.label, SMALL), (first, style), (rest, BODY)])

    def _page(self, body: list[Block], subject: str, number: int, pages: int) -> Page:
        page, top = Page(*self._page_size, number, [], self._scale), MARGIN
        for block in body:
            page.groups.append(((MARGIN, top), block.elements))
            top += block.height
        (name,) = self.measurer.shortened(subject, SMALL, self.width / 3)
        left = joined(name, self._letterhead.dates, self._letterhead.version)
        remark, style = ("RideDesk", SMALL) if number == pages else (tr("Continues on the next page"), HEADING)
        right = joined(remark, tr("Page {page} of {pages}").format(page=number, pages=pages))
        footer = [Text(0, 6, left, SMALL), self.text(self.width, 6, right, style, align=1)]
        page.groups.append(((MARGIN, self._bottom), footer))
        return page

    def _page_header(self, title: str, subject: str, style: Style) -> Block:
        """Lay out the top of a page: the title, company and subject, and a box with the plan's version."""
        head, bold = self._letterhead, Style(11, bold=True)
        version_width = 20 + max(self.measurer.width(head.version, bold), self.measurer.width(head.issued, SMALL))
        room, middle = self.width - version_width - 12, self.width - version_width / 2
        (company,) = self.measurer.shortened(head.company, BOLD, room - 130)
        if not self.measurer.fits(subject, style, room):
            style = Style(13, bold=True)
        lines = self.measurer.shortened(subject, style, room, lines=2)
        elements: list[Element] = [
            Text(0, 0, joined(title, company, separator="  ·  "), BOLD),
            *(Text(0, 13 + index * style.line_height, line, style) for index, line in enumerate(lines)),
            Box(self.width - version_width, 1, version_width, 31, BACKGROUND_GREY if head.draft else None, 1.0, 3),
            self.text(middle, 3, head.version, bold, align=0.5),
            self.text(middle, 18, head.issued, SMALL, align=0.5),
        ]
        return Block(max(40.0, 18 + len(lines) * style.line_height), elements)


def _keep_together(blocks: Sequence[Block], max_height: float) -> Iterator[list[Block]]:
    """Group the blocks that must stay on one page, starting a new group where one would exceed `max_height`."""
    group: list[Block] = []
    for block in blocks:
        if group and not (group[-1].keep_with_next and sum(each.height for each in group) + block.height <= max_height):
            yield group
            group = []
        group.append(block)
    if group:
        yield group
