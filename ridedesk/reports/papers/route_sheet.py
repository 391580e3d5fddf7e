"""What a driver's sheet says, word for word. It has no prices, and nothing of any other vehicle."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ridedesk.language import plural, tr
from ridedesk.model.records import Place
from ridedesk.model.schedule import Delivery, RouteSchedule
from ridedesk.reports.edition import Edition
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.itinerary import Interlude, Visit, itinerary, visits, waiting_text
from ridedesk.reports.papers.navigation import STOPS_PER_LINK, directions_url, route_lines
from ridedesk.reports.papers.paper import Fact, Form, value_text
from ridedesk.reports.papers.phrases import clock, joined, km_text, load_text


class Goods(NamedTuple):
    order: str
    amount: str
    remark: str


class Directions(NamedTuple):
    caption: str
    url: str


class StopEntry(NamedTuple):
    """A stop with `directions` is the first of those that its QR code leads through."""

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


class BandEntry(NamedTuple):
    time: str
    text: str
    detail: str
    on_the_road: bool
    starts_trip: bool


@dataclass(frozen=True)
class RouteSheet:
    """Two sheets are equal where a driver could use either."""

    company: str
    vehicle: str
    facts: list[Fact]
    depot: Place
    lines: list[list[Place]] = field(compare=False)  # Tracing a leg later changes nothing for the driver.
    entries: list[StopEntry | BandEntry]
    totals: list[Fact]
    notes: list[str]


def route_sheet(edition: Edition, route: RouteSchedule) -> RouteSheet:
    schedule = edition.schedule
    directions = dict(_directions(route))
    entries = [
        _stop_entry(step, directions.get(step.number), schedule.estimated)
        if isinstance(step, Visit)
        else _band_entry(step, schedule.estimated)
        for step in itinerary(route)
    ]
    return RouteSheet(
        schedule.settings.company,
        route.label,
        route_facts(edition, route),
        route.depot.place,
        route_lines(route),
        entries,
        _totals(route, schedule.estimated),
        [*phrases.midnight_notes([route]), *phrases.estimate_notes(schedule)],
    )


def route_facts(edition: Edition, route: RouteSchedule) -> list[Fact]:
    carrier = edition.carrier(route.kind.carrier)
    return [
        Fact(tr("Date"), edition.schedule.date),
        Fact(tr("Departure"), route.trips[0].leave_s, Form.CLOCK),
        Fact(tr("Depot"), route.depot.name),
        Fact(tr("Carrier"), joined(carrier.name, phrases.contact_text(carrier), between="\n") or "–"),
        Fact(tr("Driver"), None),
        Fact(tr("Number plate"), None),
    ]


def _directions(route: RouteSchedule) -> Iterator[tuple[int, Directions]]:
    """No link runs past a reload."""
    every = visits(route)
    for trip in range(1, len(route.trips) + 1):
        of_trip = [visit for visit in every if visit.trip == trip]
        for start in range(0, len(of_trip), STOPS_PER_LINK):
            group = of_trip[start : start + STOPS_PER_LINK]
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
        joined(*(order.address for order in orders), between="\n")
        or ", ".join(value_text(degrees, Form.DEGREES) for degrees in stop.place),
        joined(*(order.phone for order in orders), between=", "),
        joined(*(order.note for order in orders), between="\n"),
        tuple(map(_goods, stop.deliveries)),
        directions,
    )


def _goods(delivery: Delivery) -> Goods:
    order = delivery.order
    remark = joined(phrases.split_text(delivery), phrases.needs_text(delivery), between="\n")
    return Goods(joined(order.id, order.product), load_text(delivery.load), remark)


def _band_entry(step: Interlude, estimated: bool) -> BandEntry:
    detail = load_text(step.load) if step.load else "" if step.km is None else km_text(step.km, estimated)
    return BandEntry(clock(step.time_s), step.text, detail, step.on_the_road, step.load is not None)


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
