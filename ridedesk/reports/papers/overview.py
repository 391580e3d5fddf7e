"""The planner's own papers: the summary, the charges and the unserved orders."""

from collections.abc import Mapping, Sequence

from ridedesk.language import tr
from ridedesk.model.accounts import expected_satang
from ridedesk.model.formats import priority_text
from ridedesk.model.plan import Vehicle
from ridedesk.model.schedule import RouteSchedule, Schedule
from ridedesk.model.tariff import ChargeKind
from ridedesk.reports.papers import goods, phrases
from ridedesk.reports.papers.amounts import LoadColumns
from ridedesk.reports.papers.map_links import is_rough
from ridedesk.reports.papers.paper import Fact, Heading, Link, Paper, Row, RowStyle, Value, ValueKind
from ridedesk.reports.papers.phrases import joined, km_title, with_currency
from ridedesk.reports.papers.statement import charge_name, charges_on
from ridedesk.reports.plan_version import PlanVersion


def summary(version: PlanVersion, sheet_of: Mapping[Vehicle, str] | None = None) -> Paper:
    """Make the summary, with a row for each route. With `sheet_of`, each vehicle's name links to its sheet."""
    schedule = version.schedule
    routes = schedule.routes
    items = {route.vehicle: goods.items_of(version, route) for route in routes}
    load_columns = LoadColumns(line for its in items.values() for line in goods.lines_of(its))
    headings = [
        Heading(tr("Truck"), 36 if any(route.name for route in routes) else 24),
        *(Heading(tr("Carrier"), 20), Heading(tr("Depot"), 18)),
        Heading(tr("Driver"), 20, optional=True),
        *(Heading(tr("Departure"), 11, ValueKind.CLOCK), Heading(tr("Finishes"), 10, ValueKind.CLOCK)),
        *(Heading(tr("Trips"), 7, ValueKind.COUNT), Heading(tr("Stops"), 8, ValueKind.COUNT), *load_columns.headings()),
        *(Heading(km_title(schedule.estimated), 11, ValueKind.KM), Heading(tr("Hours"), 8, ValueKind.HOURS)),
        *(
            Heading(with_currency(tr("Cost"), schedule.settings.currency), 14, ValueKind.MONEY),
            Heading(tr("How full"), 9, ValueKind.PERCENT),
        ),
        Heading(with_currency(tr("Cash to collect"), schedule.settings.currency), 14, ValueKind.MONEY, optional=True),
    ]
    cash = {vehicle: sum(item.cash for item in its) for vehicle, its in items.items()}

    def figures(group: Sequence[RouteSchedule]) -> list[Value]:
        return [
            sum(len(route.trips) for route in group),
            sum(len(trip.stops) for route in group for trip in route.trips),
            *load_columns.of(line for route in group for line in goods.lines_of(items[route.vehicle])),
            sum(route.km for route in group),
            sum(route.hours for route in group),
            sum(route.cost for route in group),
        ]

    rows = []
    for route in routes:
        name = Link(route.title, sheet=sheet_of[route.vehicle]) if sheet_of else route.title
        times = route.trips[0].leave_s, route.trips[-1].end_s
        who = name, route.kind.carrier, route.depot.name, phrases.driver_text(route)
        rows.append(Row([*who, *times, *figures([route]), route.fill, cash[route.vehicle] or None]))
    rows.append(Row([tr("Total"), *[None] * 5, *figures(routes), None, sum(cash.values())], RowStyle.TOTAL))
    violations = [f"{route.title}: {violation.message}" for route in routes for violation in route.violations]
    if violations:
        rows += [Row([tr("Broken rules")], RowStyle.SECTION), *(Row([text], RowStyle.SUBTOTAL) for text in violations)]
    notes = [*phrases.midnight_notes(routes), *phrases.estimate_notes(schedule), *phrases.off_road_notes(schedule)]
    return Paper(tr("Delivery plan"), tr("Summary"), _summary_facts(schedule), headings, rows, notes).trimmed()


def _summary_facts(schedule: Schedule) -> list[Fact]:
    carried = {delivery.order.uid for route in schedule.routes for delivery in phrases.deliveries_of(route.stops())}
    served = carried - {left.order.uid for left in schedule.unserved}
    facts = [
        Fact(tr("Date"), schedule.date),
        Fact(with_currency(tr("Cost"), schedule.settings.currency), schedule.cost, ValueKind.MONEY),
        Fact(tr("Vehicles"), len(schedule.routes), ValueKind.COUNT),
        Fact(km_title(schedule.estimated), schedule.km, ValueKind.KM),
        Fact(tr("Orders served"), len(served), ValueKind.COUNT),
        Fact(tr("Unserved orders"), len(schedule.unserved), ValueKind.COUNT),
    ]
    counts = {
        tr("Broken rules"): len(schedule.violations),
        tr("Stops at rough places"): sum(is_rough(stop) for route in schedule.routes for stop in route.stops()),
    }
    return [*facts, *(Fact(label, count, ValueKind.COUNT) for label, count in counts.items() if count)]


def dates_summary(versions: Sequence[PlanVersion], sheets: Sequence[str] = ()) -> Paper:
    """Make the summary of several dates, with a row for each. With `sheets`, each row links to its own summary."""
    schedules = [version.schedule for version in versions]
    cost_title = with_currency(tr("Cost"), schedules[0].settings.currency)
    headings = [
        *(Heading(tr("Date"), 20), Heading(tr("Revision"), 16), Heading(tr("Vehicles"), 10, ValueKind.COUNT)),
        *(Heading(tr("Stops"), 10, ValueKind.COUNT), Heading(tr("Unserved orders"), 12, ValueKind.COUNT)),
        Heading(km_title(any(schedule.estimated for schedule in schedules)), 13, ValueKind.KM),
        Heading(cost_title, 16, ValueKind.MONEY),
    ]
    figures = [
        (
            len(each.routes),
            sum(1 for route in each.routes for _ in route.stops()),
            len(each.unserved),
            each.km,
            each.cost,
        )
        for each in schedules
    ]
    rows = [
        Row([version.schedule.date, Link(version.name, sheet=sheets[n]) if sheets else version.name, *figures[n]])
        for n, version in enumerate(versions)
    ]
    totals = [sum(column) for column in zip(*figures, strict=True)]
    facts = [Fact(tr("First date"), schedules[0].date), Fact(tr("Last date"), schedules[-1].date)]
    rows.append(Row([tr("Total"), None, *totals], RowStyle.TOTAL))
    return Paper(tr("Delivery plan"), tr("All dates"), facts, headings, rows)


def charges(version: PlanVersion) -> Paper:
    """Make a table with a row for each carrier, and a column for each line of the tariff that is charged."""
    schedule = version.schedule
    lines = [line for line in ChargeKind if charges_on(line, schedule.routes)]
    headings = [
        *(Heading(tr("Carrier"), 26), Heading(tr("Contact"), 28), Heading(tr("Vehicles"), 10, ValueKind.COUNT)),
        *(
            Heading(
                with_currency(charge_name(line, schedule.estimated), schedule.settings.currency), 14, ValueKind.MONEY
            )
            for line in lines
        ),
        Heading(with_currency(tr("Expected charge"), schedule.settings.currency), 15, ValueKind.MONEY),
    ]

    expected = {name: expected_satang(part.schedule.routes) for name, part in version.by_carrier().items()}

    def figures(part: Schedule, satang: int) -> list[Value]:
        amounts = (sum(charge.amount for charge in charges_on(line, part.routes)) for line in lines)
        return [len(part.routes), *amounts, satang / 100]

    rows = []
    for name, part in version.by_carrier().items():
        contact = joined(phrases.contact_text(version.carrier(name)), version.carrier(name).email)
        rows.append(Row([phrases.carrier_name(name), contact, *figures(part.schedule, expected[name])]))
    rows.append(Row([tr("Total"), None, *figures(schedule, sum(expected.values()))], RowStyle.TOTAL))
    facts = [Fact(tr("Date"), schedule.date)]
    return Paper(tr("Delivery plan"), tr("Charges"), facts, headings, rows, phrases.estimate_notes(schedule))


def unserved(version: PlanVersion) -> Paper:
    """Make the list of unserved orders. For a partly served order, it shows the amount that is left."""
    left_out = version.schedule.unserved
    load_columns = LoadColumns(line for left in left_out for line in left.delivery.lines)
    headings = [
        *(Heading(tr("Order"), 14), Heading(tr("Customer"), 26), Heading(tr("Phone"), 15)),
        Heading(tr("Product"), 26 if any(left.delivery.lines[1:] for left in left_out) else 14),
        *load_columns.headings(),
        *(Heading(tr("Priority"), 11), Heading(tr("Why, and what would mend it"), 50)),
    ]
    rows = [
        Row(
            [
                *(left.order.id, left.order.customer, left.order.phone, load_columns.goods_text(left.delivery.lines)),
                *load_columns.of(left.delivery.lines),
                *(priority_text(left.order.priority), left.message),
            ]
        )
        for left in left_out
    ]
    facts = [Fact(tr("Date"), version.schedule.date), Fact(tr("Unserved orders"), len(rows), ValueKind.COUNT)]
    notes = [] if rows else [tr("No order is left out.")]
    return Paper(tr("Delivery plan"), tr("Unserved orders"), facts, headings, rows, notes)
