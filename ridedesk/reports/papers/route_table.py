"""A vehicle's day as a table, with a row for each order: its sheet in a workbook. It has no prices."""

from collections.abc import Iterator

from ridedesk.language import tr
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.edition import Edition
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.itinerary import Visit, itinerary, waiting_text
from ridedesk.reports.papers.navigation import directions_url
from ridedesk.reports.papers.paper import Emphasis, Form, Heading, Link, Paper, Row, Value
from ridedesk.reports.papers.phrases import Measures, joined
from ridedesk.reports.papers.route_sheet import route_facts


def route_table(edition: Edition, route: RouteSchedule) -> Paper:
    measures = Measures([route.load])
    headings = [
        Heading(tr("Stop no."), 6, Form.COUNT),
        Heading(tr("Time"), 9, Form.CLOCK),
        Heading(tr("Window opens"), 9, Form.CLOCK),
        Heading(tr("Window closes"), 9, Form.CLOCK),
        Heading(phrases.km_title(edition.schedule.estimated), 11, Form.KM),
        Heading(tr("Customer"), 22),
        Heading(tr("Address"), 24),
        Heading(tr("Phone"), 15),
        Heading(tr("Order"), 13),
        Heading(tr("Product"), 13),
        *measures.headings(),
        Heading(tr("Note"), 17),
        Heading(tr("Map"), 8),
        Heading(tr("Received by"), 12),
    ]

    def across(time_s: float | None, km: float | None, text: str, amounts: list[float]) -> list[Value]:
        return [None, time_s, None, None, km, text, None, None, None, None, *amounts]

    rows: list[Row] = []
    for step in itinerary(route):
        if isinstance(step, Visit):
            rows.extend(_visit_rows(step, measures))
        else:
            amounts = measures.of(step.load) if step.load else []
            rows.append(Row(across(step.time_s, step.km, step.text, amounts), Emphasis.BAND))
    rows.append(Row(across(None, route.km, tr("Total"), measures.of(route.load)), Emphasis.TOTAL))
    for product, load in phrases.product_totals(route.stops()):
        rows.append(Row(across(None, None, product, measures.of(load)), Emphasis.SUBTOTAL))
    notes = [*phrases.midnight_notes([route]), *phrases.estimate_notes(edition.schedule)]
    return Paper(tr("Route sheet"), route.label, route_facts(edition, route), headings, rows, notes)


def _visit_rows(visit: Visit, measures: Measures) -> Iterator[Row]:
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
                *measures.of(delivery.load),
                joined(*remarks, between="\n"),
                Link(tr("Map"), directions_url([stop.place])) if first else None,
            ]
        )
