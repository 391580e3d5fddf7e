"""The long form of a driver's sheet in a workbook, with a row for each order. It has no prices."""

from collections.abc import Iterator

from ridedesk.language import tr
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.papers import goods, phrases
from ridedesk.reports.papers.amounts import LoadColumns, product_totals
from ridedesk.reports.papers.itinerary import NumberedStop, itinerary, waiting_text
from ridedesk.reports.papers.map_links import is_rough, located, stop_url
from ridedesk.reports.papers.paper import Heading, Link, Paper, Row, RowStyle, Value, ValueKind
from ridedesk.reports.papers.phrases import joined, load_text
from ridedesk.reports.papers.route_sheet import route_facts, route_notes
from ridedesk.reports.plan_version import PlanVersion

_TO_WRITE_ON = "." * 12


def route_table(version: PlanVersion, route: RouteSchedule) -> Paper:
    settings, items = version.schedule.settings, goods.items_of(version, route)
    lines = goods.lines_of(items)
    load_columns = LoadColumns(lines)
    headings = [
        Heading(tr("Stop no."), 6, ValueKind.COUNT),
        Heading(tr("Time"), 9, ValueKind.CLOCK),
        Heading(tr("Window opens"), 9, ValueKind.CLOCK),
        Heading(tr("Window closes"), 9, ValueKind.CLOCK),
        Heading(tr("Other window"), 14, optional=True),
        Heading(phrases.km_title(version.schedule.estimated), 11, ValueKind.KM),
        Heading(tr("Customer"), 22),
        Heading(tr("Address"), 24),
        Heading(tr("Phone"), 15),
        Heading(tr("Order"), 13),
        Heading(tr("Product"), 26 if any(item.lines[1:] for item in items) else 13),
        *load_columns.headings(),
        Heading(phrases.with_currency(tr("Cash to collect"), settings.currency), 12, ValueKind.MONEY, optional=True),
        Heading(tr("To bring back"), 13, optional=True),
        Heading(tr("Came back"), 11, optional=True),
        *(Heading(title, 14, optional=True) for title in settings.printed_extras),
        Heading(tr("Note"), 17),
        Heading(tr("Map"), 8),
        Heading(tr("Received by"), 12),
    ]

    def text_row(time_s: float | None, km: float | None, text: str, *amounts: Value) -> list[Value]:
        return [None, time_s, None, None, None, km, text, None, None, None, None, *amounts]

    rows: list[Row] = []
    for step in itinerary(route):
        if isinstance(step, NumberedStop):
            rows.extend(_visit_rows(version, route, step, load_columns))
        else:
            amounts = load_columns.of(phrases.lines_at(step.loaded.stops)) if step.loaded else []
            rows.append(Row(text_row(step.time_s, step.km, step.text, *amounts), RowStyle.SECTION))
    cash, collected = sum(item.cash for item in items), load_text(route.collected)
    totals = text_row(None, route.km, tr("Total"), *load_columns.of(lines), cash, collected)
    rows.append(Row(totals, RowStyle.TOTAL))
    for product in product_totals(lines):
        cells = text_row(None, None, load_columns.goods_text([product]), *load_columns.of([product]))
        rows.append(Row(cells, RowStyle.SUBTOTAL))
    facts, notes = route_facts(version, route), route_notes(version, route)
    return Paper(tr("Route sheet"), route.title, facts, headings, rows, notes).trimmed()


def _visit_rows(
    version: PlanVersion, route: RouteSchedule, visit: NumberedStop, load_columns: LoadColumns
) -> Iterator[Row]:
    stop = visit.stop
    for index, item in enumerate(goods.items_at(version, route, visit)):
        order, first, collected = item.order, index == 0, load_text(item.delivery.collected)
        timing: list[Value] = [stop.start_s, stop.from_s, stop.until_s, phrases.other_windows_text(stop), stop.km]
        address = joined(order.address, phrases.rough_text(located(stop)), separator="\n")
        remarks = goods.split_text(item), goods.cash_elsewhere_text(item), goods.needs_text(item)
        yield Row(
            [
                visit.number,
                *(timing if first else [None] * len(timing)),
                *(order.customer, address, order.phone, order.id, load_columns.goods_text(item.lines)),
                *load_columns.of(item.lines),
                *(item.cash or None, collected, _TO_WRITE_ON if collected else None),
                *(goods.extra_text(order, title) for title in version.schedule.settings.printed_extras),
                joined(order.note, *remarks, first * waiting_text(stop), separator="\n"),
                Link(tr("Search") if is_rough(stop) else tr("Map"), stop_url(stop)) if first else None,
            ]
        )
