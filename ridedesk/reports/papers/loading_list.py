"""A depot's loading list: its trips by departure, each with its orders in the order that they go on the truck."""

from collections.abc import Iterator

from ridedesk.language import tr
from ridedesk.model.load import Load, total
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.itinerary import visits
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row, RowStyle, ValueKind
from ridedesk.reports.papers.phrases import LoadColumns, clock, joined
from ridedesk.reports.plan_version import PlanVersion


def loading_lists(version: PlanVersion) -> list[Paper]:
    """Make a loading list for each depot that has routes."""
    return [_loading_list(depot, part) for depot, part in version.by_depot().items()]


def _loading_list(depot: str, version: PlanVersion) -> Paper:
    routes = version.schedule.routes
    load_columns = LoadColumns(route.load for route in routes)
    headings = [
        Heading(tr("Stop no."), 9, ValueKind.COUNT),
        Heading(tr("Order"), 14),
        Heading(tr("Customer"), 32),
        Heading(tr("Product"), 22),
        *load_columns.headings(),
        Heading(tr("Loaded"), 9, ValueKind.CHECKBOX),
    ]
    trips = [(trip.leave_s, route, number) for route in routes for number, trip in enumerate(route.trips, 1)]
    trips.sort(key=lambda trip: trip[0])
    rows = [row for _, route, number in trips for row in _trip_rows(route, number, load_columns)]
    rows.append(Row([tr("All trucks from {depot}").format(depot=depot)], RowStyle.SECTION))
    products = phrases.product_totals(stop for route in routes for stop in route.stops())
    rows.extend(_total_rows(tr("Total"), total(route.load for route in routes), products, load_columns))
    facts = [
        Fact(tr("Date"), version.schedule.date),
        Fact(tr("First departure"), trips[0][0], ValueKind.CLOCK),
        Fact(tr("Trips"), len(trips), ValueKind.COUNT),
        Fact(tr("Order of loading"), tr("Last stop first")),
    ]
    return Paper(tr("Loading list"), depot, facts, headings, rows, phrases.midnight_notes(routes))


def _trip_rows(route: RouteSchedule, number: int, load_columns: LoadColumns) -> Iterator[Row]:
    trip = route.trips[number - 1]
    times = tr("Load {loading}, leave {leave}").format(loading=clock(trip.loading_s), leave=clock(trip.leave_s))
    which = tr("Trip {number} of {trips}").format(number=number, trips=len(route.trips)) if route.trips[1:] else ""
    yield Row([joined(times, route.label, which, route.kind.carrier)], RowStyle.SECTION)
    for visit in reversed([visit for visit in visits(route) if visit.trip == number]):
        for delivery in reversed(visit.stop.deliveries):
            order = delivery.order
            product = joined(order.product, phrases.split_text(delivery), phrases.needs_text(delivery), separator="\n")
            yield Row([visit.number, order.id, order.customer, product, *load_columns.of(delivery.load)])
    yield from _total_rows(tr("Trip total"), trip.load, phrases.product_totals(trip.stops), load_columns)


def _total_rows(title: str, load: Load, products: list[tuple[str, Load]], load_columns: LoadColumns) -> Iterator[Row]:
    """Yield a subtotal for each product, if there are several, and then the total."""
    if len(products) > 1:
        for product, part in products:
            yield Row([None, None, "", product, *load_columns.of(part)], RowStyle.SUBTOTAL)
    only_product = products[0][0] if len(products) == 1 else ""
    yield Row([None, None, title, only_product, *load_columns.of(load)], RowStyle.TOTAL)
