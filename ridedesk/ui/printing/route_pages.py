"""A driver's sheet as pages. Each QR code stands beside the stops that it leads through."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from ridedesk.language import tr
from ridedesk.reports.papers.paper import value_text
from ridedesk.reports.papers.route_sheet import BandEntry, Directions, RouteSheet, StopEntry
from ridedesk.ui.printing.page import Box, Page, QrCode
from ridedesk.ui.printing.page_layout import BODY, HAIRLINE, HEADING, PADDING, SMALL, STRONG, Block, Cell, Layout
from ridedesk.ui.printing.route_map import route_map
from ridedesk.ui.printing.typesetting import BLACK, WHITE, Style

_MAP_WIDTH = 226.0
_MAP_HEIGHT = 132.0
_CROWDED_MAP_HEIGHT = 215.0
_CROWDED_STOPS = 20
_QR_SIZE = 68.0
_QR_HEIGHT = _QR_SIZE + 24  # With its caption, and the clear border that a scanner needs.
_STOP_HEIGHT = 44.0

_TIME = Style(11, bold=True)
_CUSTOMER = Style(10.5, bold=True)
_DETAIL = Style(8.5)
_REMARK = Style(8.5, bold=True)


class RoutePages:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        widths = [22.0, 62.0, 0.0, 114.0, 70.0, _QR_SIZE + 10]
        widths[2] = layout.width - sum(widths)
        columns = [Cell(start, end - start, []) for start, end in pairwise([0.0, *accumulate(widths)])]
        self._number, self._time, self._customer, self._goods, self._signature, self._qr = columns
        titles = "", tr("Time"), tr("Customer"), tr("Goods"), tr("Received by"), "Google Maps"
        cells = [column._replace(texts=[(title, HEADING)]) for column, title in zip(columns, titles, strict=True)]
        self._heading = layout.heading_row([*cells[:-1], cells[-1]._replace(align=0.5)])

    def pages(self, sheet: RouteSheet) -> list[Page]:
        table = [block for group in _groups(sheet.entries) for block in self._group(group)]
        for block in table:
            block.reminder = self._heading
        for block in table[-2:]:  # The totals never stand on a page with no stop.
            block.keep_with_next = True
        blocks = [*self._top(sheet), *self._heading, *table, *self._ending(sheet)]
        return self._layout.pages(tr("Route sheet"), sheet.vehicle, blocks)

    def _top(self, sheet: RouteSheet) -> list[Block]:
        layout = self._layout
        stops = sum(isinstance(entry, StopEntry) for entry in sheet.entries)
        height = _CROWDED_MAP_HEIGHT if stops > _CROWDED_STOPS else _MAP_HEIGHT
        blocks = list(layout.facts(sheet.facts, 2, layout.width - _MAP_WIDTH))
        blocks[0].marks += route_map(sheet, Box(layout.width - _MAP_WIDTH, 0, _MAP_WIDTH, height), layout)
        return [*blocks, Block(8 + max(0.0, height - sum(block.height for block in blocks)))]

    def _group(self, entries: Sequence[StopEntry | BandEntry]) -> list[Block]:
        first = entries[0]
        if isinstance(first, BandEntry):
            return self._band(first, self._layout.width)
        blocks = [
            block
            for entry in entries
            for block in (self._stop(entry) if isinstance(entry, StopEntry) else self._band(entry, self._qr.x))
        ]
        assert first.directions is not None
        self._add_code(blocks, first.directions)
        blocks[-1].rule(blocks[-1].height, 0, self._layout.width, 0.6, BLACK)
        return blocks

    def _add_code(self, blocks: list[Block], directions: Directions) -> None:
        middle = self._qr.x + self._qr.width / 2 + 2
        blocks[0].marks += [
            self._layout.text(middle, 2, directions.caption, HEADING, align=0.5),
            QrCode(middle - _QR_SIZE / 2, 18, _QR_SIZE, directions.url),
        ]
        beside = 0.0
        for block in blocks:
            beside += block.height
            block.keep_with_next = beside < _QR_HEIGHT
        blocks[0].height += max(0.0, _QR_HEIGHT - beside)
        blocks[-1].keep_with_next = False

    def _stop(self, stop: StopEntry) -> list[Block]:
        phone = tr("Tel. {phone}").format(phone=stop.phone) if stop.phone else ""
        note = tr("Note: {note}").format(note=stop.note) if stop.note else ""
        timing = [(stop.time, _TIME), (stop.window, _DETAIL), (stop.waiting, SMALL), (stop.km, SMALL)]
        customer = [(stop.customer, _CUSTOMER), (stop.address, _DETAIL), (phone, _DETAIL), (note, _REMARK)]
        goods = [text for item in stop.goods for text in zip(item, (_DETAIL, STRONG, Style(7.5)), strict=True)]
        columns = (self._time, timing), (self._customer, customer), (self._goods, goods)
        blocks = self._layout.row([column._replace(texts=texts) for column, texts in columns], 3, _STOP_HEIGHT)
        figure = Style(10 if stop.number < 100 else 8, bold=True, ink=WHITE)
        blocks[0].marks += [
            Box(2, 4, 18, 18, BLACK, radius=9),
            self._layout.text(11, 13 - 0.73 * figure.size, str(stop.number), figure, align=0.5),
            Box(self._signature.x + 2, 4, self._signature.width - 4, _STOP_HEIGHT - 8, None, 0.5, 2, HAIRLINE),
        ]
        for block in blocks:
            block.rule(0, 0, self._qr.x)
        return blocks

    def _band(self, band: BandEntry, width: float) -> list[Block]:
        detail_width = self._layout.typesetter.width(band.detail, BODY) + 2 * PADDING + 1
        cells = [
            self._time._replace(texts=[(band.time, STRONG)]),
            Cell(self._customer.x, width - self._customer.x - detail_width, [(band.text, STRONG)]),
            Cell(width - detail_width, detail_width, [(band.detail, BODY)], align=1),
        ]
        blocks = self._layout.row(cells, 3.5)
        blocks[0].shade(width)
        blocks[0].rule(0, 0, width, 0.6, BLACK)
        blocks[-1].keep_with_next = band.starts_trip
        return blocks

    def _ending(self, sheet: RouteSheet) -> list[Block]:
        layout, blocks = self._layout, []
        for index, fact in enumerate(sheet.totals):
            style = BODY if index else STRONG
            label = Cell(0, self._customer.x + 40, [(fact.label, style)])
            figures = Cell(label.width, layout.width - label.width, [(value_text(fact.value, fact.form), style)])
            blocks += layout.row([label, figures], 1 if index else 4)
        blocks[0].rule(0, 0, layout.width, 1.0, BLACK)
        blocks += layout.notes(sheet.notes)
        for block in blocks:
            block.keep_with_next = True
        return blocks


def _groups(entries: Sequence[StopEntry | BandEntry]) -> Iterator[list[StopEntry | BandEntry]]:
    """A band by itself, or the stops of one QR code with any rests between them."""
    group: list[StopEntry | BandEntry] = []
    for entry in entries:
        if isinstance(entry, StopEntry):
            joins = entry.directions is None
        else:
            joins = entry.on_the_road and bool(group) and isinstance(group[0], StopEntry)
        if group and not joins:
            yield group
            group = []
        group.append(entry)
    yield group
