"""Every order, and every product line, on every truck in one plain table, for filters and pivot tables."""

from collections.abc import Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.formats import priority_text
from ridedesk.model.records import line_total
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.papers import goods, phrases
from ridedesk.reports.papers.amounts import line_text, unit_text
from ridedesk.reports.papers.itinerary import visits
from ridedesk.reports.papers.map_links import located
from ridedesk.reports.papers.paper import Heading, Paper, Row, ValueKind
from ridedesk.reports.plan_version import PlanVersion


def all_stops(versions: Sequence[PlanVersion]) -> Paper:
    """Make the table for one date or several. The columns after Revision are there only if some order uses them."""
    extras = list(dict.fromkeys(title for each in versions for title in each.schedule.settings.printed_extras))
    times = tr("Arrival"), tr("Unloading starts"), tr("Unloading ends"), tr("Window opens"), tr("Window closes")
    texts = tr("Other window"), tr("Rough place"), tr("Driver"), tr("Unit"), tr("Products")
    collected = tr("Collect kg"), tr("Collect m³"), tr("Collect units")
    headings = [
        *_leading_headings(),
        *(Heading(title, 11, ValueKind.AMOUNT) for title in (tr("Weight kg"), tr("Volume m³"), tr("Units"))),
        Heading(tr("Share of order"), 10, ValueKind.PERCENT),
        *(Heading(title, 11, ValueKind.CLOCK) for title in times),
        Heading(phrases.km_title(any(each.schedule.estimated for each in versions)), 12, ValueKind.KM),
        *(Heading(tr("Priority"), 12), Heading(tr("Address"), 34), Heading(tr("Phone"), 15), Heading(tr("Note"), 28)),
        *(Heading(tr("Latitude"), 11, ValueKind.DEGREES), Heading(tr("Longitude"), 12, ValueKind.DEGREES)),
        Heading(tr("Revision"), 12),
        *(Heading(title, 24, optional=True) for title in texts),
        *(Heading(title, 11, ValueKind.AMOUNT, optional=True) for title in collected),
        Heading(tr("Cash to collect"), 13, ValueKind.MONEY, optional=True),
        *(Heading(title, 16, optional=True) for title in extras),
    ]
    rows = [row for each in versions for route in each.schedule.routes for row in _rows(each, route, extras)]
    return Paper(tr("Delivery plan"), tr("All stops"), [], headings, rows).trimmed()


def all_lines(versions: Sequence[PlanVersion]) -> Paper | None:
    """Make the table with a row for each product line on each truck. There is none if no line names a product."""
    found = [
        (version.schedule.date, route, visit, item.order, line)
        for version in versions
        for route in version.schedule.routes
        for visit in visits(route)
        for item in goods.items_at(version, route, visit)
        for line in goods.lines_of([item])
    ]
    if not any(line.product for *_, line in found):
        return None
    headings = [
        *_leading_headings(),
        *(Heading(tr("Quantity"), 11, ValueKind.AMOUNT), Heading(tr("Unit"), 10, optional=True)),
        *(
            Heading(tr("Weight kg"), 11, ValueKind.AMOUNT),
            Heading(tr("Volume m³"), 11, ValueKind.AMOUNT, optional=True),
        ),
    ]
    rows = [
        Row(
            [
                *(date, route.kind.carrier, route.depot.name, route.name, route.label, visit.trip, visit.number),
                *(order.id, order.customer_code, order.customer, line.product),
                *(line.quantity or None, unit_text(line), line.weight_kg, line.volume_m3 or None),
            ]
        )
        for date, route, visit, order, line in found
    ]
    return Paper(tr("Delivery plan"), tr("All lines"), [], headings, rows).trimmed()


def _leading_headings() -> list[Heading]:
    return [
        *(Heading(tr("Date"), 17), Heading(tr("Carrier"), 20), Heading(tr("Depot"), 18)),
        *(Heading(tr("Route"), 18, optional=True), Heading(tr("Truck"), 24)),
        *(Heading(tr("Trip"), 7, ValueKind.COUNT), Heading(tr("Stop no."), 8, ValueKind.COUNT)),
        *(Heading(tr("Order"), 14), Heading(tr("Customer code"), 12), Heading(tr("Customer"), 30)),
        Heading(tr("Product"), 16),
    ]


def _rows(version: PlanVersion, route: RouteSchedule, extras: Sequence[str]) -> Iterator[Row]:
    """A stop's km are on its first row only, so that the column can be summed."""
    for visit in visits(route):
        number, trip, stop = visit
        for index, item in enumerate(goods.items_at(version, route, visit)):
            order, delivery, whole = item.order, item.delivery, line_total(item.lines)
            is_plain = len(item.lines) == 1 and whole.quantity == whole.units  # Product and Units say it all.
            yield Row(
                [
                    *(
                        version.schedule.date,
                        route.kind.carrier,
                        route.depot.name,
                        route.name,
                        route.label,
                        trip,
                        number,
                    ),
                    *(order.id, order.customer_code, order.customer, whole.product, *delivery.load, delivery.share),
                    *(stop.arrive_s, stop.start_s, stop.end_s, stop.from_s, stop.until_s, 0.0 if index else stop.km),
                    *(priority_text(order.priority), order.address, order.phone, order.note, *stop.place, version.name),
                    *(phrases.other_windows_text(stop), phrases.rough_text(located(stop)), phrases.driver_text(route)),
                    whole.unit if whole.units and whole.units == whole.quantity else "",
                    "" if is_plain else ", ".join(map(line_text, item.lines)),
                    *(amount or None for amount in (*delivery.collected, item.cash)),
                    *(goods.extra_text(order, title) for title in extras),
                ]
            )
