"""A depot's order of loading: its trips by departure, each with its orders as they go on the truck."""

from collections.abc import Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.load import total
from ridedesk.model.schedule import RouteSchedule
from ridedesk.reports.papers import goods, phrases
from ridedesk.reports.papers.amounts import LoadColumns, product_totals
from ridedesk.reports.papers.goods import Item
from ridedesk.reports.papers.itinerary import visits
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row, RowStyle, ValueKind
from ridedesk.reports.papers.phrases import clock, joined
from ridedesk.reports.plan_version import PlanVersion

_TEXT_AND_LOAD_WIDTH = 88  # What an upright page has for the customer, the product and the load columns.


def loading_lists(version: PlanVersion) -> list[Paper]:
    """Make a loading list for each depot that has routes."""
    return [_loading_list(depot, part) for depot, part in version.by_depot().items()]


def _loading_list(depot: str, version: PlanVersion) -> Paper:
    routes = version.schedule.routes
    items = goods.items_of(version, *routes)
    load_columns = LoadColumns(goods.lines_of(items))
    room = max(22, (_TEXT_AND_LOAD_WIDTH - sum(each.width for each in load_columns.headings())) / 2)
    headings = [
        Heading(tr("Stop no."), 9, ValueKind.COUNT),
        Heading(tr("Order"), 14),
        Heading(tr("Customer"), min(32, room)),
        Heading(tr("Product"), min(34, room) if any(item.lines[1:] for item in items) else 22),
        *load_columns.headings(),
        Heading(tr("Loaded"), 9, ValueKind.CHECKBOX),
    ]
    trips = [(trip.leave_s, route, number) for route in routes for number, trip in enumerate(route.trips, 1)]
    trips.sort(key=lambda trip: trip[0])
    rows = [row for _, route, number in trips for row in _trip_rows(version, route, number, load_columns)]
    rows.append(Row([tr("All trucks from {depot}").format(depot=depot)], RowStyle.SECTION))
    rows.extend(_total_rows(tr("Total"), items, load_columns))
    facts = [
        Fact(tr("Date"), version.schedule.date),
        Fact(tr("First departure"), trips[0][0], ValueKind.CLOCK),
        Fact(tr("Trips"), len(trips), ValueKind.COUNT),
        Fact(tr("Order of loading"), tr("Last stop first")),
    ]
    return Paper(tr("Loading list"), depot, facts, headings, rows, phrases.midnight_notes(routes))


def _trip_rows(version: PlanVersion, route: RouteSchedule, number: int, load_columns: LoadColumns) -> Iterator[Row]:
    trip = route.trips[number - 1]
    times = tr("Load {loading}, leave {leave}").format(loading=clock(trip.loading_s), leave=clock(trip.leave_s))
    which = tr("Trip {number} of {trips}").format(number=number, trips=len(route.trips)) if route.trips[1:] else ""
    yield Row([joined(times, route.title, which, route.kind.carrier, phrases.driver_text(route))], RowStyle.SECTION)
    stops = [(visit.number, goods.items_at(version, route, visit)) for visit in visits(route) if visit.trip == number]
    for stop_number, items in reversed(stops):
        for item in reversed([item for item in items if not item.only_collects]):
            order, amounts = item.order, load_columns.of(item.lines)
            remarks = goods.split_text(item), goods.needs_text(item)
            what = joined(load_columns.goods_text(item.lines), *remarks, separator="\n")
            yield Row([stop_number, order.id, order.customer, what, *amounts])
    yield from _total_rows(tr("Trip total"), [item for _, items in stops for item in items], load_columns)


def _total_rows(title: str, items: Sequence[Item], load_columns: LoadColumns) -> Iterator[Row]:
    """Yield a subtotal for each product, if there are several, then the total, and what comes back."""
    lines = goods.lines_of(items)
    products = product_totals(lines)
    if len(products) > 1:
        for product in products:
            name = load_columns.goods_text([product])
            yield Row([None, None, "", name, *load_columns.of([product])], RowStyle.SUBTOTAL)
    only_product = load_columns.goods_text(products) if len(products) == 1 else ""
    yield Row([None, None, title, only_product, *load_columns.of(lines)], RowStyle.TOTAL)
    if collected := phrases.load_text(total(item.delivery.collected for item in items)):
        yield Row([None, None, tr("To bring back"), collected], RowStyle.SUBTOTAL)
