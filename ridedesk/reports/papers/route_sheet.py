"""What a driver's sheet says, word for word. It has no prices, and nothing of any other vehicle."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple
from urllib.parse import urlencode

from ridedesk.geography.route_lines import trip_points
from ridedesk.language import plural, tr
from ridedesk.model.records import Place
from ridedesk.model.schedule import Delivery, RouteSchedule
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.itinerary import RouteEvent, Visit, itinerary, visits, waiting_text
from ridedesk.reports.papers.paper import Fact, ValueKind, value_text
from ridedesk.reports.papers.phrases import clock, joined, km_text, load_text
from ridedesk.reports.plan_version import PlanVersion

# A Google Maps URL takes a destination, and three waypoints in a phone's browser or nine elsewhere.
# A driver's phone may open the link in either, so the lower limit is used.
STOPS_PER_LINK = 4


class Goods(NamedTuple):
    """The texts for one order at a stop."""

    order: str
    amount: str
    remark: str


class Directions(NamedTuple):
    """The link and caption of a QR code."""

    caption: str
    url: str


class StopEntry(NamedTuple):
    """The texts for one stop. Only the first stop of each QR code has `directions`."""

    number: int
    place: Place
    time: str
    window: str
    waiting: str
    km: str
    customer: str
    address: str
    phone: str
    note: str
    goods: tuple[Goods, ...]
    directions: Directions | None


class EventEntry(NamedTuple):
    """The texts for a shaded row between stops: loading, a rest, or the end of a trip."""

    time: str
    text: str
    detail: str
    on_the_road: bool
    starts_trip: bool


@dataclass(frozen=True)
class RouteSheet:
    """The content of one driver's sheet. Two sheets are equal if the driver could use either."""

    company: str
    vehicle: str
    facts: list[Fact]
    depot: Place
    lines: list[list[Place]] = field(compare=False)  # A newly traced road needs no new sheet.
    entries: list[StopEntry | EventEntry]
    totals: list[Fact]
    notes: list[str]


def route_sheet(version: PlanVersion, route: RouteSchedule) -> RouteSheet:
    schedule = version.schedule
    directions = dict(_directions(route))
    entries = [
        _stop_entry(step, directions.get(step.number), schedule.estimated)
        if isinstance(step, Visit)
        else _event_entry(step, schedule.estimated)
        for step in itinerary(route)
    ]
    return RouteSheet(
        schedule.settings.company,
        route.label,
        route_facts(version, route),
        route.depot.place,
        _trip_lines(route),
        entries,
        _totals(route, schedule.estimated),
        [*phrases.midnight_notes([route]), *phrases.estimate_notes(schedule)],
    )


def route_facts(version: PlanVersion, route: RouteSchedule) -> list[Fact]:
    """Return the facts at the top of a route's sheet, printed or in a workbook."""
    carrier = version.carrier(route.kind.carrier)
    return [
        Fact(tr("Date"), version.schedule.date),
        Fact(tr("Departure"), route.trips[0].leave_s, ValueKind.CLOCK),
        Fact(tr("Depot"), route.depot.name),
        Fact(tr("Carrier"), joined(carrier.name, phrases.contact_text(carrier), separator="\n") or "–"),
        Fact(tr("Driver"), None),
        Fact(tr("Number plate"), None),
    ]


def directions_url(places: Sequence[Place]) -> str:
    """Make a Google Maps link from the phone's position through at most `STOPS_PER_LINK` places in order."""
    *waypoints, destination = (f"{place.latitude:.5f},{place.longitude:.5f}" for place in places)
    query = {"api": "1", "travelmode": "driving", "destination": destination}
    if waypoints:
        query["waypoints"] = "|".join(waypoints)
    return f"https://www.google.com/maps/dir/?{urlencode(query)}"


def _trip_lines(route: RouteSchedule) -> list[list[Place]]:
    """Return the line that each trip follows on the sheet's map."""
    return [[Place(*point) for point in trip_points(trip, route.depot).tolist()] for trip in route.trips]


def _directions(route: RouteSchedule) -> Iterator[tuple[int, Directions]]:
    """Yield a link for each group of stops, with the number of its first stop. A group stays within one trip."""
    all_visits = visits(route)
    for trip in range(1, len(route.trips) + 1):
        trip_visits = [visit for visit in all_visits if visit.trip == trip]
        for start in range(0, len(trip_visits), STOPS_PER_LINK):
            group = trip_visits[start : start + STOPS_PER_LINK]
            caption = tr("Stops {first}–{last}") if len(group) > 1 else tr("Stop {first}")
            caption = caption.format(first=group[0].number, last=group[-1].number)
            yield group[0].number, Directions(caption, directions_url([visit.stop.place for visit in group]))


def _stop_entry(visit: Visit, directions: Directions | None, estimated: bool) -> StopEntry:
    stop = visit.stop
    orders = [delivery.order for delivery in stop.deliveries]
    return StopEntry(
        visit.number,
        stop.place,
        clock(stop.start_s),
        phrases.window_text(stop),
        waiting_text(stop),
        km_text(stop.km, estimated),
        stop.customer,
        joined(*(order.address for order in orders), separator="\n")
        or ", ".join(value_text(degrees, ValueKind.DEGREES) for degrees in stop.place),
        joined(*(order.phone for order in orders), separator=", "),
        joined(*(order.note for order in orders), separator="\n"),
        tuple(map(_goods, stop.deliveries)),
        directions,
    )


def _goods(delivery: Delivery) -> Goods:
    order = delivery.order
    remark = joined(phrases.split_text(delivery), phrases.needs_text(delivery), separator="\n")
    return Goods(joined(order.id, order.product), load_text(delivery.load), remark)


def _event_entry(step: RouteEvent, estimated: bool) -> EventEntry:
    detail = load_text(step.load) if step.load else "" if step.km is None else km_text(step.km, estimated)
    return EventEntry(clock(step.time_s), step.text, detail, step.on_the_road, step.load is not None)


def _totals(route: RouteSchedule, estimated: bool) -> list[Fact]:
    stops = list(route.stops())
    orders = len({delivery.order.uid for delivery in phrases.deliveries_of(stops)})
    minutes = round(60 * route.hours)
    whole = joined(
        phrases.stops_text(len(stops)),
        plural(orders, tr("{n} order"), tr("{n} orders")),
        load_text(route.load),
        km_text(route.km, estimated),
        tr("{hours} h {minutes} min").format(hours=minutes // 60, minutes=minutes % 60),
    )
    products = (Fact(product, load_text(load) or "–") for product, load in phrases.product_totals(stops))
    return [Fact(tr("Total"), whole), *products]
