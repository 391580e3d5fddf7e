"""The planner's own papers: the summary, every stop in one table, the charges and the unserved orders."""

from collections.abc import Mapping, Sequence

from ridedesk.language import tr
from ridedesk.model.formats import priority_text
from ridedesk.model.load import load_of, total
from ridedesk.model.plan import Vehicle
from ridedesk.model.schedule import RouteSchedule, Schedule
from ridedesk.model.tariff import ChargeKind
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.itinerary import visits
from ridedesk.reports.papers.paper import Fact, Heading, Link, Paper, Row, RowStyle, Value, ValueKind
from ridedesk.reports.papers.phrases import LoadColumns, joined, km_title, with_currency
from ridedesk.reports.papers.statement import charge_name, charges_on
from ridedesk.reports.plan_version import PlanVersion


def summary(version: PlanVersion, sheet_of: Mapping[Vehicle, str] | None = None) -> Paper:
    """Make the summary, with a row for each route. With `sheet_of`, each vehicle's name links to its sheet."""
    schedule = version.schedule
    routes = schedule.routes
    load_columns = LoadColumns(route.load for route in routes)
    headings = [
        *(Heading(tr("Truck"), 24), Heading(tr("Carrier"), 20), Heading(tr("Depot"), 18)),
        *(Heading(tr("Departure"), 11, ValueKind.CLOCK), Heading(tr("Finishes"), 10, ValueKind.CLOCK)),
        *(Heading(tr("Trips"), 7, ValueKind.COUNT), Heading(tr("Stops"), 8, ValueKind.COUNT), *load_columns.headings()),
        *(Heading(km_title(schedule.estimated), 11, ValueKind.KM), Heading(tr("Hours"), 8, ValueKind.HOURS)),
        *(
            Heading(with_currency(tr("Cost"), schedule), 14, ValueKind.MONEY),
            Heading(tr("How full"), 9, ValueKind.PERCENT),
        ),
    ]

    def figures(group: Sequence[RouteSchedule]) -> list[Value]:
        return [
            sum(len(route.trips) for route in group),
            sum(len(trip.stops) for route in group for trip in route.trips),
            *load_columns.of(total(route.load for route in group)),
            sum(route.km for route in group),
            sum(route.hours for route in group),
            sum(route.cost for route in group),
        ]

    rows = []
    for route in routes:
        name = Link(route.label, sheet=sheet_of[route.vehicle]) if sheet_of else route.label
        times = route.trips[0].leave_s, route.trips[-1].end_s
        rows.append(Row([name, route.kind.carrier, route.depot.name, *times, *figures([route]), route.fill]))
    rows.append(Row([tr("Total"), *[None] * 4, *figures(routes)], RowStyle.TOTAL))
    violations = [f"{route.label}: {violation.message}" for route in routes for violation in route.violations]
    if violations:
        rows += [Row([tr("Broken rules")], RowStyle.SECTION), *(Row([text], RowStyle.SUBTOTAL) for text in violations)]
    notes = [*phrases.midnight_notes(routes), *phrases.estimate_notes(schedule), *phrases.off_road_notes(schedule)]
    return Paper(tr("Delivery plan"), tr("Summary"), _summary_facts(schedule), headings, rows, notes)


def _summary_facts(schedule: Schedule) -> list[Fact]:
    carried = {delivery.order.uid for route in schedule.routes for delivery in phrases.deliveries_of(route.stops())}
    served = carried - {left.order.uid for left in schedule.unserved}
    facts = [
        Fact(tr("Date"), schedule.date),
        Fact(with_currency(tr("Cost"), schedule), schedule.cost, ValueKind.MONEY),
        Fact(tr("Vehicles"), len(schedule.routes), ValueKind.COUNT),
        Fact(km_title(schedule.estimated), schedule.km, ValueKind.KM),
        Fact(tr("Orders served"), len(served), ValueKind.COUNT),
        Fact(tr("Unserved orders"), len(schedule.unserved), ValueKind.COUNT),
    ]
    return (
        [*facts, Fact(tr("Broken rules"), len(schedule.violations), ValueKind.COUNT)] if schedule.violations else facts
    )


def all_stops(version: PlanVersion) -> Paper:
    """Make a table with a row for each order on each truck.

    A stop's km are on its first row only, so that the column can be summed.
    """
    schedule = version.schedule
    headings = [
        *(Heading(tr("Date"), 17), Heading(tr("Carrier"), 20), Heading(tr("Depot"), 18), Heading(tr("Truck"), 24)),
        *(Heading(tr("Trip"), 7, ValueKind.COUNT), Heading(tr("Stop no."), 8, ValueKind.COUNT)),
        *(Heading(tr("Order"), 14), Heading(tr("Customer code"), 12), Heading(tr("Customer"), 30)),
        Heading(tr("Product"), 16),
        *(Heading(title, 11, ValueKind.AMOUNT) for title in (tr("Weight kg"), tr("Volume m³"), tr("Units"))),
        Heading(tr("Share of order"), 10, ValueKind.PERCENT),
        *(
            Heading(title, 11, ValueKind.CLOCK)
            for title in (
                tr("Arrival"),
                tr("Unloading starts"),
                tr("Unloading ends"),
                tr("Window opens"),
                tr("Window closes"),
            )
        ),
        *(Heading(km_title(schedule.estimated), 12, ValueKind.KM), Heading(tr("Priority"), 12)),
        *(Heading(tr("Address"), 34), Heading(tr("Phone"), 15), Heading(tr("Note"), 28)),
        *(Heading(tr("Latitude"), 11, ValueKind.DEGREES), Heading(tr("Longitude"), 12, ValueKind.DEGREES)),
        Heading(tr("Revision"), 12),
    ]
    rows = [
        Row(
            [
                *(schedule.date, route.kind.carrier, route.depot.name, route.label, trip, number),
                *(order.id, order.customer_code, order.customer, order.product, *delivery.load, delivery.share),
                *(stop.arrive_s, stop.start_s, stop.end_s, stop.from_s, stop.until_s, 0.0 if index else stop.km),
                *(priority_text(order.priority), order.address, order.phone, order.note, *stop.place, version.name),
            ]
        )
        for route in schedule.routes
        for number, trip, stop in visits(route)
        for index, delivery in enumerate(stop.deliveries)
        for order in [delivery.order]
    ]
    return Paper(tr("Delivery plan"), tr("All stops"), [], headings, rows)


def charges(version: PlanVersion) -> Paper:
    """Make a table with a row for each carrier, and a column for each line of the tariff that is charged."""
    schedule = version.schedule
    lines = [line for line in ChargeKind if charges_on(line, schedule.routes)]
    headings = [
        *(Heading(tr("Carrier"), 26), Heading(tr("Contact"), 28), Heading(tr("Vehicles"), 10, ValueKind.COUNT)),
        *(
            Heading(with_currency(charge_name(line, schedule.estimated), schedule), 14, ValueKind.MONEY)
            for line in lines
        ),
        Heading(with_currency(tr("Expected charge"), schedule), 15, ValueKind.MONEY),
    ]

    def figures(part: Schedule) -> list[Value]:
        amounts = (sum(charge.amount for charge in charges_on(line, part.routes)) for line in lines)
        return [len(part.routes), *amounts, part.cost]

    rows = []
    for name, part in version.by_carrier().items():
        contact = joined(phrases.contact_text(version.carrier(name)), version.carrier(name).email)
        rows.append(Row([phrases.carrier_name(name), contact, *figures(part.schedule)]))
    rows.append(Row([tr("Total"), None, *figures(schedule)], RowStyle.TOTAL))
    facts = [Fact(tr("Date"), schedule.date)]
    return Paper(tr("Delivery plan"), tr("Charges"), facts, headings, rows, phrases.estimate_notes(schedule))


def unserved(version: PlanVersion) -> Paper:
    """Make the list of unserved orders. For a partly served order, it shows the amount that is left."""
    left_out = version.schedule.unserved
    load_columns = LoadColumns(load_of(left.order) for left in left_out)
    headings = [
        *(Heading(tr("Order"), 14), Heading(tr("Customer"), 26), Heading(tr("Phone"), 15), Heading(tr("Product"), 14)),
        *load_columns.headings(),
        *(Heading(tr("Priority"), 11), Heading(tr("Why, and what would mend it"), 50)),
    ]
    rows = [
        Row(
            [
                *(left.order.id, left.order.customer, left.order.phone, left.order.product),
                *load_columns.of(load_of(left.order, left.share)),
                *(priority_text(left.order.priority), left.message),
            ]
        )
        for left in left_out
    ]
    facts = [Fact(tr("Date"), version.schedule.date), Fact(tr("Unserved orders"), len(rows), ValueKind.COUNT)]
    notes = [] if rows else [tr("No order is left out.")]
    return Paper(tr("Delivery plan"), tr("Unserved orders"), facts, headings, rows, notes)
