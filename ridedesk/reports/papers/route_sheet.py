"""What the long form of a driver's sheet says, word for word. It has no prices, and nothing of any other vehicle."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ridedesk.geography.route_lines import trip_points
from ridedesk.language import plural, tr
from ridedesk.model.formats import money_text
from ridedesk.model.records import Place
from ridedesk.model.schedule import RouteSchedule, Stop
from ridedesk.reports.papers import goods, phrases
from ridedesk.reports.papers.amounts import amount_text, line_text, product_totals
from ridedesk.reports.papers.goods import Item
from ridedesk.reports.papers.itinerary import NumberedStop, RouteEvent, itinerary, waiting_text
from ridedesk.reports.papers.map_links import MapLink, is_rough, located, map_links
from ridedesk.reports.papers.paper import Fact, ValueKind, value_text
from ridedesk.reports.papers.phrases import clock, joined, km_text, load_text
from ridedesk.reports.plan_version import PlanVersion


class Goods(NamedTuple):
    """The texts for one order at a stop."""

    order: str
    amount: str
    lines: str
    remark: str


class StopEntry(NamedTuple):
    """The texts for one stop. Only the first stop of each QR code has a `link`."""

    number: int
    place: Place
    time: str
    window: str
    waiting: str
    km: str
    customer: str
    address: str
    rough: str
    phone: str
    note: str
    goods: tuple[Goods, ...]
    collect: str
    cash: str
    link: MapLink | None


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
    products: list[Fact]
    notes: list[str]


def route_sheet(version: PlanVersion, route: RouteSchedule) -> RouteSheet:
    schedule, links, items = version.schedule, map_links(route), goods.items_of(version, route)
    entries = [
        _stop_entry(version, route, step, links.get(step.number))
        if isinstance(step, NumberedStop)
        else _event_entry(step, schedule.estimated)
        for step in itinerary(route)
    ]
    return RouteSheet(
        schedule.settings.company,
        route.title,
        route_facts(version, route),
        route.depot.place,
        _trip_lines(route),
        entries,
        list(route_totals(version, route, items)),
        [Fact(line.product, amount_text([line]) or "–") for line in product_totals(goods.lines_of(items))],
        route_notes(version, route),
    )


def route_facts(version: PlanVersion, route: RouteSchedule) -> list[Fact]:
    """Return the facts at the top of a route's sheet, printed or in a workbook."""
    carrier, driver = version.carrier(route.kind.carrier), route.driver
    return [
        Fact(tr("Date"), version.schedule.date),
        Fact(tr("Departure"), route.trips[0].leave_s, ValueKind.CLOCK),
        Fact(tr("Depot"), route.depot.name),
        Fact(tr("Carrier"), joined(carrier.name, phrases.contact_text(carrier), separator="\n") or "–"),
        Fact(tr("Driver"), (driver and joined(driver.name, driver.phone, separator="\n")) or None),
        Fact(tr("Number plate"), (driver and driver.plate) or None),
    ]


def route_notes(version: PlanVersion, route: RouteSchedule) -> list[str]:
    """Return the footnotes of a route's sheet, printed or in a workbook."""
    rough = tr("At a rough place, go by the address or ring the customer. Its map link searches for the address.")
    return [
        *[rough] * any(map(is_rough, route.stops())),
        *phrases.midnight_notes([route]),
        *phrases.estimate_notes(version.schedule),
    ]


def _trip_lines(route: RouteSchedule) -> list[list[Place]]:
    """Return the line that each trip follows on the sheet's map."""
    return [[Place(*point) for point in trip_points(trip, route.depot).tolist()] for trip in route.trips]


def _stop_entry(version: PlanVersion, route: RouteSchedule, visit: NumberedStop, link: MapLink | None) -> StopEntry:
    stop, settings = visit.stop, version.schedule.settings
    items = goods.items_at(version, route, visit)
    orders, cash = [item.order for item in items], sum(item.cash for item in items)
    return StopEntry(
        visit.number,
        stop.place,
        clock(stop.start_s),
        phrases.window_text(stop),
        waiting_text(stop),
        km_text(stop.km, version.schedule.estimated or is_rough(stop)),
        stop.customer,
        address_text(stop),
        phrases.rough_text(located(stop)),
        joined(*(order.phone for order in orders), separator=", "),
        joined(*(order.note for order in orders), separator="\n"),
        tuple(_goods(item, settings.printed_extras) for item in items),
        tr("Collect {load}").format(load=load_text(stop.collected)) if any(stop.collected) else "",
        tr("Cash {amount}").format(amount=money_text(cash, settings.currency)) if cash else "",
        link,
    )


def address_text(stop: Stop) -> str:
    """The addresses of a stop's orders, or else its latitude and longitude if those are exact."""
    degrees = "" if is_rough(stop) else ", ".join(value_text(each, ValueKind.DEGREES) for each in stop.place)
    return joined(*(delivery.order.address for delivery in stop.deliveries), separator="\n") or degrees


def remarks_text(item: Item, printed_extras: Sequence[str]) -> str:
    """What a driver must know of an item besides its goods, one remark to a line."""
    extras = (f"{title}: {text}" for title in printed_extras if (text := goods.extra_text(item.order, title)))
    remarks = goods.split_text(item), goods.cash_elsewhere_text(item), *extras
    return joined(*remarks, separator="\n")


def _goods(item: Item, printed_extras: Sequence[str]) -> Goods:
    first, *others = item.lines
    return Goods(
        joined(item.order.id, "" if others else first.product),
        amount_text(item.lines),
        "\n".join(map(line_text, item.lines)) if others else "",
        joined(goods.needs_text(item), remarks_text(item, printed_extras), separator="\n"),
    )


def _event_entry(step: RouteEvent, estimated: bool) -> EventEntry:
    if step.loaded:
        detail = amount_text(phrases.lines_at(step.loaded.stops))
    else:
        detail = "" if step.km is None else km_text(step.km, estimated)
    return EventEntry(clock(step.time_s), step.text, detail, step.on_the_road, step.loaded is not None)


def route_totals(version: PlanVersion, route: RouteSchedule, items: Sequence[Item]) -> Iterator[Fact]:
    minutes = round(60 * route.hours)
    whole = joined(
        phrases.stops_text(len(list(route.stops()))),
        plural(len({item.order.uid for item in items}), tr("{n} order"), tr("{n} orders")),
        amount_text(goods.lines_of(items)),
        km_text(route.km, version.schedule.estimated),
        tr("{hours} h {minutes} min").format(hours=minutes // 60, minutes=minutes % 60),
    )
    yield Fact(tr("Total"), whole)
    if collected := load_text(route.collected):
        yield Fact(tr("To bring back"), collected)
    if cash := sum(item.cash for item in items):
        yield Fact(tr("Cash to collect"), money_text(cash, version.schedule.settings.currency))
