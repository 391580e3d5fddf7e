"""What every printed paper is built from: cells, rows that never break, and pages with a heading and a footer."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.reports.edition import Edition
from ridedesk.reports.papers.paper import Fact, value_text
from ridedesk.reports.papers.phrases import joined
from ridedesk.ui.printing.page import Box, Line, Mark, Page, Text
from ridedesk.ui.printing.typesetting import BLACK, GREY, Style, Typesetter

MARGIN = 36.0
PADDING = 4.0
SHADE = 236
HAIRLINE = 150

SMALL = Style(7.5, ink=GREY)
BODY = Style(9)
STRONG = Style(9, bold=True)
HEADING = Style(8, bold=True)

_FOOTER_HEIGHT = 18.0
_MOST_ABOVE_A_ROW = 190.0  # The page's heading, the table's, and a band.


class Cell(NamedTuple):
    """`align` is 0 for left, 0.5 for centred and 1 for right."""

    x: float
    width: float
    texts: Sequence[tuple[str, Style]]
    align: float = 0.0


@dataclass
class Block:
    """Marks that stay on one page. `reminder` is repeated above it, should it come first on a page."""

    height: float
    marks: list[Mark] = field(default_factory=list)
    keep_with_next: bool = False
    reminder: Sequence["Block"] = ()

    def rule(self, y: float, start: float, end: float, weight: float = 0.4, ink: int = HAIRLINE) -> None:
        self.marks.append(Line([(start, y), (end, y)], weight, ink))

    def shade(self, width: float) -> None:
        self.marks.insert(0, Box(0, 0, width, self.height, SHADE))


class Layout:
    """For pages of one size. `width` is the room between the margins."""

    def __init__(self, edition: Edition, typesetter: Typesetter, page_width: float, page_height: float) -> None:
        self.typesetter = typesetter
        self.width = page_width - 2 * MARGIN
        self._edition = edition
        self._page_size = page_width, page_height
        self._bottom = page_height - MARGIN - _FOOTER_HEIGHT

    def text(self, x: float, top: float, text: str, style: Style, align: float = 0.0) -> Text:
        return Text(x - align * self.typesetter.width(text, style) if align else x, top, text, style)

    def row(self, cells: Sequence[Cell], padding: float = 2.5, least_height: float = 0.0) -> list[Block]:
        """One block, unless the texts are too long for any page."""
        most_height = self._bottom - MARGIN - _MOST_ABOVE_A_ROW
        blocks = [Block(least_height)]
        for cell in cells:
            index, top = 0, padding
            x = cell.x + PADDING + cell.align * (cell.width - 2 * PADDING)
            for text, style in cell.texts:
                for line in self.typesetter.wrap(text, style, cell.width - 2 * PADDING):
                    if top > most_height:
                        index, top = index + 1, padding
                        blocks += [Block(0.0)] * (index == len(blocks))
                    blocks[index].marks.append(self.text(x, top, line, style, cell.align))
                    top += style.leading
                    blocks[index].height = max(blocks[index].height, top + padding)
        return blocks

    def heading_row(self, cells: Sequence[Cell]) -> list[Block]:
        blocks = self.row(cells)
        blocks[0].rule(0, 0, self.width, 1.0, BLACK)
        blocks[-1].rule(blocks[-1].height - 0.3, 0, self.width, 0.6, BLACK)
        blocks[-1].keep_with_next = True
        return blocks

    def facts(self, facts: Sequence[Fact], columns: int, width: float) -> Iterator[Block]:
        """Each under its label. One with no value gets a line to write on."""
        step = width / columns
        for first in range(0, len(facts), columns):
            across = facts[first : first + columns]
            texts = (
                [(fact.label, SMALL), (value_text(fact.value, fact.form), Style(11, bold=True))] for fact in across
            )
            cells = [Cell(index * step - PADDING, step, text) for index, text in enumerate(texts)]
            blocks = self.row([_with_quiet_sequel(cell) for cell in cells], least_height=34)
            for index, fact in enumerate(across):
                if fact.value is None:
                    blocks[0].rule(33, index * step, (index + 1) * step - 12, 0.5, BLACK)
            yield from blocks

    def notes(self, notes: Sequence[str]) -> list[Block]:
        return self.row([Cell(-PADDING, self.width, [(note, SMALL) for note in notes])], padding=4)

    def pages(self, title: str, subject: str, blocks: Sequence[Block]) -> list[Page]:
        """The blocks, flowed over as many pages as they need."""
        bodies: list[list[Block]] = [[self._masthead(title, subject, Style(20, bold=True))]]
        top = MARGIN + bodies[0][0].height
        for run in _runs(blocks, (self._bottom - MARGIN) / 2):
            if top + sum(block.height for block in run) > self._bottom:
                bodies.append([self._masthead(title, subject, Style(13, bold=True)), *run[0].reminder])
                top = MARGIN + sum(block.height for block in bodies[-1])
            bodies[-1] += run
            top += sum(block.height for block in run)
        return [self._page(body, subject, number, len(bodies)) for number, body in enumerate(bodies, 1)]

    def _page(self, body: list[Block], subject: str, number: int, pages: int) -> Page:
        page, top = Page(*self._page_size, number, []), MARGIN
        for block in body:
            page.groups.append(((MARGIN, top), block.marks))
            top += block.height
        (name,) = self.typesetter.shortened(subject, SMALL, self.width / 3)
        left = joined(name, date_text(self._edition.schedule.date), self._edition.name)
        remark, style = ("RideDesk", SMALL) if number == pages else (tr("Continues on the next page"), HEADING)
        right = joined(remark, tr("Page {page} of {pages}").format(page=number, pages=pages))
        footer = [Text(0, 6, left, SMALL), self.text(self.width, 6, right, style, align=1)]
        page.groups.append(((MARGIN, self._bottom), footer))
        return page

    def _masthead(self, title: str, subject: str, style: Style) -> Block:
        edition, bold = self._edition, Style(11, bold=True)
        stamp_width = 20 + max(
            self.typesetter.width(edition.name, bold), self.typesetter.width(edition.issue_text, SMALL)
        )
        room, middle = self.width - stamp_width - 12, self.width - stamp_width / 2
        (company,) = self.typesetter.shortened(edition.schedule.settings.company, STRONG, room - 130)
        if self.typesetter.width(subject, style) > room:
            style = Style(13, bold=True)
        lines = self.typesetter.shortened(subject, style, room, lines=2)
        marks: list[Mark] = [
            Text(0, 0, joined(title, company, between="  ·  "), STRONG),
            *(Text(0, 13 + index * style.leading, line, style) for index, line in enumerate(lines)),
            Box(self.width - stamp_width, 1, stamp_width, 31, None if edition.number else SHADE, 1.0, 3),
            self.text(middle, 3, edition.name, bold, align=0.5),
            self.text(middle, 18, edition.issue_text, SMALL, align=0.5),
        ]
        return Block(max(40.0, 18 + len(lines) * style.leading), marks)


def _with_quiet_sequel(cell: Cell) -> Cell:
    """Only a value's first line is large."""
    label, (value, style) = cell.texts
    first, _, rest = value.partition("\n")
    return cell._replace(texts=[label, (first, style), (rest, BODY)])


def _runs(blocks: Sequence[Block], most_height: float) -> Iterator[list[Block]]:
    """The blocks that stay together, so long as they are not too tall for that."""
    run: list[Block] = []
    for block in blocks:
        if run and not (run[-1].keep_with_next and sum(each.height for each in run) + block.height <= most_height):
            yield run
            run = []
        run.append(block)
    if run:
        yield run
