"""The long form of a driver's sheet as pages. Each QR code stands beside the stops that it leads through."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from ridedesk.language import tr
from ridedesk.reports.papers.map_links import MapLink
from ridedesk.reports.papers.paper import value_text
from ridedesk.reports.papers.route_sheet import EventEntry, RouteSheet, StopEntry
from ridedesk.ui.printing.page import Box, Page, QrCode
from ridedesk.ui.printing.page_layout import BODY, BOLD, HEADING, LIGHT_GREY, PADDING, SMALL, Block, Cell, Layout
from ridedesk.ui.printing.route_map import route_map
from ridedesk.ui.printing.text_layout import BLACK, GREY, WHITE, Style

_MAP_WIDTH = 226.0
_MAP_HEIGHT = 132.0
_CROWDED_MAP_HEIGHT = 215.0
_CROWDED_STOPS = 20
_QR_SIZE = 68.0
_QR_HEIGHT = _QR_SIZE + 24  # With its caption, and the clear border that a scanner needs.
_STOP_HEIGHT = 44.0
_CAME_BACK_HEIGHT = 26.0

_TIME = Style(11, bold=True)
_CUSTOMER = Style(10.5, bold=True)
_DETAIL = Style(8.5)
_REMARK = Style(8.5, bold=True)


class RoutePages:
    """Lays out drivers' sheets, all with the same columns."""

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
            block.repeated_header = self._heading
        for block in table[-2:]:  # Keep the last stop on the same page as the totals.
            block.keep_with_next = True
        blocks = [*self._top(sheet), *self._heading, *table, *self._totals_and_notes(sheet)]
        return self._layout.pages(tr("Route sheet"), sheet.vehicle, blocks)

    def _top(self, sheet: RouteSheet) -> list[Block]:
        """Lay out the facts, with the map beside them."""
        layout = self._layout
        stops = sum(isinstance(entry, StopEntry) for entry in sheet.entries)
        height = _CROWDED_MAP_HEIGHT if stops > _CROWDED_STOPS else _MAP_HEIGHT
        blocks = list(layout.facts(sheet.facts, 2, layout.width - _MAP_WIDTH))
        blocks[0].elements += route_map(sheet, Box(layout.width - _MAP_WIDTH, 0, _MAP_WIDTH, height), layout)
        return [*blocks, Block(8 + max(0.0, height - sum(block.height for block in blocks)))]

    def _group(self, entries: Sequence[StopEntry | EventEntry]) -> list[Block]:
        """Lay out one group from `_groups`, with its QR code if it has stops."""
        first = entries[0]
        if isinstance(first, EventEntry):
            return self._event(first, self._layout.width)
        blocks = [
            block
            for entry in entries
            for block in (self._stop(entry) if isinstance(entry, StopEntry) else self._event(entry, self._qr.x))
        ]
        assert first.link is not None
        self._add_qr_code(blocks, first.link)
        blocks[-1].add_line(blocks[-1].height, 0, self._layout.width, 0.6, BLACK)
        return blocks

    def _add_qr_code(self, blocks: list[Block], link: MapLink) -> None:
        """Add a QR code beside the blocks, and keep those that it overlaps on one page."""
        middle = self._qr.x + self._qr.width / 2 + 2
        blocks[0].elements += [
            self._layout.text(middle, 2, link.caption, HEADING, align=0.5),
            QrCode(middle - _QR_SIZE / 2, 18, _QR_SIZE, link.url),
        ]
        beside = 0.0
        for block in blocks:
            beside += block.height
            block.keep_with_next |= beside < _QR_HEIGHT
        blocks[0].height += max(0.0, _QR_HEIGHT - beside)
        blocks[-1].keep_with_next = False

    def _stop(self, stop: StopEntry) -> list[Block]:
        phone = tr("Tel. {phone}").format(phone=stop.phone) if stop.phone else ""
        note = tr("Note: {note}").format(note=stop.note) if stop.note else ""
        windows = stop.window.replace(", ", "\n")
        timing = [(stop.time, _TIME), (windows, _DETAIL), (stop.waiting, SMALL), (stop.km, SMALL)]
        customer = [
            (stop.customer, _CUSTOMER),
            (stop.address, _DETAIL),
            (stop.rough, _REMARK),
            (phone, _DETAIL),
            (note, _REMARK),
        ]
        goods = [text for item in stop.goods for text in zip(item, (_DETAIL, BOLD, _DETAIL, Style(7.5)), strict=True)]
        goods.append((stop.cash, BOLD))
        columns = (self._time, timing), (self._customer, customer), (self._goods, goods)
        blocks = self._layout.row([column._replace(texts=texts) for column, texts in columns], 3, _STOP_HEIGHT)
        number_style = Style(10 if stop.number < 100 else 8, bold=True, colour=WHITE)
        blocks[0].elements += [
            Box(2, 4, 18, 18, BLACK, radius=9),
            self._layout.text(11, 13 - 0.73 * number_style.size, str(stop.number), number_style, align=0.5),
            Box(self._signature.x + 2, 4, self._signature.width - 4, _STOP_HEIGHT - 8, None, 0.5, 2, LIGHT_GREY),
        ]
        for block in blocks:
            block.add_line(0, 0, self._qr.x)
        blocks[-1].keep_with_next = bool(stop.collect)
        return [*blocks, *self._collection(stop.collect)] if stop.collect else blocks

    def _collection(self, text: str) -> list[Block]:
        """Lay out what to collect at a stop, with a box for what came back."""
        blocks = self._layout.row([self._goods._replace(texts=[(text, BOLD)])], 3, _CAME_BACK_HEIGHT)
        box = Box(self._signature.x + 2, 0, self._signature.width - 4, _CAME_BACK_HEIGHT - 4, None, 0.8, 2)
        blocks[0].elements += [box, self._layout.text(box.x + 3, 0, tr("Came back"), Style(6.5, colour=GREY))]
        return blocks

    def _event(self, event: EventEntry, width: float) -> list[Block]:
        detail_width = self._layout.measurer.width(event.detail, BODY) + 2 * PADDING + 1
        cells = [
            self._time._replace(texts=[(event.time, BOLD)]),
            Cell(self._customer.x, width - self._customer.x - detail_width, [(event.text, BOLD)]),
            Cell(width - detail_width, detail_width, [(event.detail, BODY)], align=1),
        ]
        blocks = self._layout.row(cells, 3.5)
        blocks[0].add_background(width)
        blocks[0].add_line(0, 0, width, 0.6, BLACK)
        blocks[-1].keep_with_next = event.starts_trip
        return blocks

    def _totals_and_notes(self, sheet: RouteSheet) -> list[Block]:
        """Lay out the totals and the notes, kept on one page."""
        layout, blocks = self._layout, []
        for index, fact in enumerate([*sheet.totals, *sheet.products]):
            style = BOLD if index < len(sheet.totals) else BODY
            label = Cell(0, self._customer.x + 40, [(fact.label, style)])
            figures = Cell(label.width, layout.width - label.width, [(value_text(fact.value, fact.kind), style)])
            blocks += layout.row([label, figures], 1 if index else 4)
        blocks[0].add_line(0, 0, layout.width, 1.0, BLACK)
        blocks += layout.notes(sheet.notes)
        for block in blocks:
            block.keep_with_next = True
        return blocks


def map_and_codes(sheet: RouteSheet, layout: Layout) -> list[Block]:
    """Lay out what follows a one-page sheet that has its map: the map, and the QR codes beside and under it."""
    links = [entry.link for entry in sheet.entries if isinstance(entry, StopEntry) and entry.link]
    step = _QR_SIZE + 14
    beside, across = int((layout.width - _MAP_WIDTH) // step), int(layout.width // step)
    height = 2 * _QR_HEIGHT if len(links) > beside else _MAP_HEIGHT
    blocks = [Block(height, list(route_map(sheet, Box(0, 0, _MAP_WIDTH, height - 4), layout)))]
    for index, link in enumerate(links):
        row, column = divmod(index, beside)
        left, top = layout.width - (beside - column) * step, row * _QR_HEIGHT
        if row >= 2:
            left, top = (index - 2 * beside) % across * step, 0
            blocks += [Block(_QR_HEIGHT)] * (not left)
        blocks[-1].elements += [
            layout.text(left + step / 2, top, link.caption, HEADING, align=0.5),
            QrCode(left + (step - _QR_SIZE) / 2, top + 16, _QR_SIZE, link.url),
        ]
    return blocks


def _groups(entries: Sequence[StopEntry | EventEntry]) -> Iterator[list[StopEntry | EventEntry]]:
    """Group the entries: the stops of one QR code with the rests among them, or any other event alone."""
    group: list[StopEntry | EventEntry] = []
    for entry in entries:
        if isinstance(entry, StopEntry):
            joins = entry.link is None
        else:
            joins = entry.on_the_road and bool(group) and isinstance(group[0], StopEntry)
        if group and not joins:
            yield group
            group = []
        group.append(entry)
    yield group
