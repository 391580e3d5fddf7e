"""A vehicle's day as a table, with a row for each order: its sheet in a workbook. It has no prices."""

from collections.abc import Iterator

from ridedesk.language import tr
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.itinerary import Visit, itinerary, waiting_text
from ridedesk.reports.papers.paper import Heading, Link, Paper, Row, RowStyle, Value, ValueKind
from ridedesk.reports.papers.phrases import LoadColumns, joined
from ridedesk.reports.papers.route_sheet import directions_url, route_facts
from ridedesk.reports.plan_version import PlanVersion


def route_table(version: PlanVersion, route: RouteSchedule) -> Paper:
    load_columns = LoadColumns([route.load])
    headings = [
        Heading(tr("Stop no."), 6, ValueKind.COUNT),
        Heading(tr("Time"), 9, ValueKind.CLOCK),
        Heading(tr("Window opens"), 9, ValueKind.CLOCK),
        Heading(tr("Window closes"), 9, ValueKind.CLOCK),
        Heading(phrases.km_title(version.schedule.estimated), 11, ValueKind.KM),
        Heading(tr("Customer"), 22),
        Heading(tr("Address"), 24),
        Heading(tr("Phone"), 15),
        Heading(tr("Order"), 13),
        Heading(tr("Product"), 13),
        *load_columns.headings(),
        Heading(tr("Note"), 17),
        Heading(tr("Map"), 8),
        Heading(tr("Received by"), 12),
    ]

    def text_row(time_s: float | None, km: float | None, text: str, amounts: list[float]) -> list[Value]:
        return [None, time_s, None, None, km, text, None, None, None, None, *amounts]

    rows: list[Row] = []
    for step in itinerary(route):
        if isinstance(step, Visit):
            rows.extend(_visit_rows(step, load_columns))
        else:
            amounts = load_columns.of(step.load) if step.load else []
            rows.append(Row(text_row(step.time_s, step.km, step.text, amounts), RowStyle.SECTION))
    rows.append(Row(text_row(None, route.km, tr("Total"), load_columns.of(route.load)), RowStyle.TOTAL))
    for product, load in phrases.product_totals(route.stops()):
        rows.append(Row(text_row(None, None, product, load_columns.of(load)), RowStyle.SUBTOTAL))
    notes = [*phrases.midnight_notes([route]), *phrases.estimate_notes(version.schedule)]
    return Paper(tr("Route sheet"), route.label, route_facts(version, route), headings, rows, notes)


def _visit_rows(visit: Visit, load_columns: LoadColumns) -> Iterator[Row]:
    stop = visit.stop
    for index, delivery in enumerate(stop.deliveries):
        order, first = delivery.order, index == 0
        timing = [stop.start_s, stop.from_s, stop.until_s, stop.km] if first else [None] * 4
        remarks = order.note, phrases.split_text(delivery), phrases.needs_text(delivery), first * waiting_text(stop)
        yield Row(
            [
                visit.number,
                *timing,
                *(order.customer, order.address, order.phone, order.id, order.product),
                *load_columns.of(delivery.load),
                joined(*remarks, separator="\n"),
                Link(tr("Map"), directions_url([stop.place])) if first else None,
            ]
        )
