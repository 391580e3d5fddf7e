"""The driver's one-page sheet: two lines for each stop, with a column for each product. It has no prices."""

from collections.abc import Iterable, Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.formats import currency_text
from ridedesk.model.records import KILOGRAMS, OrderLine
from ridedesk.model.schedule import RouteSchedule, Stop
from ridedesk.reports.papers import goods, phrases
from ridedesk.reports.papers.amounts import amount_text, weight_and_volume
from ridedesk.reports.papers.itinerary import NumberedStop, RouteEvent, itinerary
from ridedesk.reports.papers.map_links import located, stop_url
from ridedesk.reports.papers.paper import Heading, Link, Paper, Row, RowStyle, Value, ValueKind, number_width
from ridedesk.reports.papers.phrases import joined, load_text
from ridedesk.reports.papers.product_columns import product_columns, quantities
from ridedesk.reports.papers.route_sheet import address_text, remarks_text, route_facts, route_totals
from ridedesk.reports.plan_version import PlanVersion

# In characters, as a heading's width is.
_PAGE_WIDTH = 100
_MOST_FOR_PRODUCTS = 50  # More would leave the customer's name no room, so the goods are written out instead.
_LEAST_FOR_CUSTOMER = 22
_TO_WRITE_ON = "." * 8


class _Goods:
    """The columns that say what a stop gets: one for each product if they fit, or else one of text."""

    def __init__(self, lines: Sequence[OrderLine]) -> None:
        self._products = products = product_columns(lines)
        totals = quantities(products, lines)
        self.headings = [product.heading(total or 0) for product, total in zip(products, totals, strict=True)]
        self.written_out = sum(heading.width for heading in self.headings) > _MOST_FOR_PRODUCTS
        if self.written_out:
            self.headings = [Heading(tr("Goods"), 42)]
        # A weight that only follows from the quantities tells the driver nothing more.
        load, named = weight_and_volume(lines), any(line.product for line in lines)
        weighed = any(line.weight_given and line.quantity and line.unit != KILOGRAMS for line in lines)
        self._weight = bool(load.weight_kg) and (not named or (weighed and len(products) < 5))
        self._volume = bool(load.volume_m3) and not named
        loads = (tr("Weight kg"), load.weight_kg, self._weight), (tr("Volume m³"), load.volume_m3, self._volume)
        self.headings += [
            Heading(title, max(9, number_width(total, ValueKind.AMOUNT)), ValueKind.AMOUNT)
            for title, total, shown in loads
            if shown
        ]

    def of(self, lines: Sequence[OrderLine]) -> list[Value]:
        load, amounts = weight_and_volume(lines), quantities(self._products, lines)
        cells: list[Value] = [*amounts]
        if self.written_out:
            cells = [",  ".join(each.text(n) for each, n in zip(self._products, amounts, strict=True) if n)]
        return cells + [load.weight_kg or None] * self._weight + [load.volume_m3 or None] * self._volume


def driver_sheet(version: PlanVersion, route: RouteSchedule) -> Paper:
    schedule, items = version.schedule, goods.items_of(version, route)
    lines, cash = goods.lines_of(items), sum(item.cash for item in items)
    columns = _Goods(lines)
    cash_kind = ValueKind.MONEY if any(item.cash % 1 for item in items) else ValueKind.COUNT
    cash_title = joined(tr("Cash"), currency_text(schedule.settings.currency), separator="\n")
    before = [Heading("#", 4, ValueKind.COUNT), Heading(tr("Time"), 12, ValueKind.CLOCK)]
    after = [
        *columns.headings,
        Heading(cash_title, number_width(cash, cash_kind), cash_kind, optional=True),
        Heading(tr("Bring back"), 7, ValueKind.AMOUNT, optional=True),
        Heading(tr("Received by"), 11, ValueKind.CHECKBOX),
    ]
    unused = (0 if cash else after[-3].width) + (
        0 if any(route.collected) or _leaves_packs(version, route.stops()) else after[-2].width
    )
    room = _PAGE_WIDTH + unused - sum(heading.width for heading in (*before, *after))
    rows: list[Row] = []
    for step in itinerary(route):
        if isinstance(step, NumberedStop):
            rows += _stop_rows(version, route, step, columns)
        else:
            rows.append(_event_row(step, columns if route.trips[1:] else None))
    sums = *columns.of(lines), cash or None, route.collected.units or load_text(route.collected), ""
    rows.append(Row([None, None, tr("Total"), *(each or "" for each in sums)], RowStyle.TOTAL))
    date, _, _, *who = route_facts(version, route)
    notes = [
        joined(*(f"{fact.label}: {fact.value}" for fact in route_totals(version, route, items)), separator="   "),
        " ".join([*phrases.midnight_notes([route]), *phrases.estimate_notes(schedule)]),
    ]
    headings = [*before, Heading(tr("Customer"), max(_LEAST_FOR_CUSTOMER, room)), *after]
    facts = [date, *(fact for fact in who if fact.value != "–")]
    return Paper(tr("Route sheet"), route.title, facts, headings, rows, [*filter(None, notes)], is_form=True).trimmed()


def _stop_rows(version: PlanVersion, route: RouteSchedule, visit: NumberedStop, columns: _Goods) -> Iterator[Row]:
    stop, items = visit.stop, goods.items_at(version, route, visit)
    orders, extras = [item.order for item in items], version.schedule.settings.printed_extras
    collected = stop.collected.units or load_text(stop.collected) or " " * _leaves_packs(version, [stop])
    amounts = columns.of(goods.lines_of(items))
    cash = sum(item.cash for item in items) or None
    yield Row([Link(str(visit.number), stop_url(stop)), stop.start_s, stop.customer, *amounts, cash, collected])
    phones = (tr("Tel. {phone}").format(phone=order.phone).replace(" ", "\u00a0") for order in orders if order.phone)
    where = joined(address_text(stop), *phones, joined(*(order.id for order in orders), separator=", "))
    remarks = joined(
        phrases.rough_text(located(stop)),
        *(order.note for order in orders),
        *(remarks_text(item, extras) for item in items),
    )
    details = joined(*(_on_one_line(text) for text in (where, remarks)), separator="\n")
    cells = [None, phrases.window_text(stop), details or " ", *[None] * (len(amounts) + 1)]
    yield Row([*cells, _TO_WRITE_ON if collected else "", ""], RowStyle.DETAIL)


def _leaves_packs(version: PlanVersion, stops: Iterable[Stop]) -> bool:
    """Whether returnable packs are delivered, so that the driver needs a space for those that come back."""
    products = (name for stop in stops for each in stop.deliveries for name in each.products)
    return not set(version.schedule.returnable).isdisjoint(products)


def _event_row(event: RouteEvent, columns: _Goods | None) -> Row:
    """A shaded row. With `columns`, which a day of several trips needs, a loading shows what goes on the truck."""
    if not event.loaded:
        return Row([None, event.time_s, event.text], RowStyle.SECTION)
    lines = phrases.lines_at(event.loaded.stops)
    if columns and not columns.written_out:
        return Row([None, event.time_s, event.text, *(each or "" for each in columns.of(lines))], RowStyle.SECTION)
    return Row([None, event.time_s, joined(event.text, amount_text(lines))], RowStyle.SECTION)


def _on_one_line(text: str) -> str:
    return joined(*text.splitlines())
