"""A carrier's statement: the charge to expect, by vehicle and by line of the tariff."""

from collections.abc import Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.formats import money_text
from ridedesk.model.schedule import RouteSchedule, Schedule
from ridedesk.model.tariff import Charge, ChargeKind
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row, RowStyle, ValueKind
from ridedesk.reports.papers.phrases import clock, joined, with_currency
from ridedesk.reports.plan_version import PlanVersion


def statements(version: PlanVersion) -> list[Paper]:
    """Make a statement for each carrier that has routes."""
    return [_statement(name, part) for name, part in version.by_carrier().items()]


def charge_name(line: ChargeKind, estimated: bool) -> str:
    return {
        ChargeKind.FIXED: tr("Fixed cost"),
        ChargeKind.KM: tr("Kilometres (estimate)") if estimated else tr("Kilometres"),
        ChargeKind.HOURS: tr("Hours"),
        ChargeKind.STOPS: tr("Stops"),
        ChargeKind.TRIPS: tr("Trips"),
        ChargeKind.MINIMUM: tr("Top-up to the minimum charge"),
    }[line]


def charges_on(line: ChargeKind, routes: Sequence[RouteSchedule]) -> list[Charge]:
    """List the routes' charges for one line of the tariff."""
    return [charge for route in routes for charge in route.charges if charge.line is line]


def _statement(name: str, version: PlanVersion) -> Paper:
    schedule, carrier = version.schedule, version.carrier(name)
    headings = [
        Heading(tr("Tariff line"), 48),
        Heading(tr("Quantity"), 13, ValueKind.AMOUNT),
        Heading(with_currency(tr("Rate"), schedule.settings.currency), 15, ValueKind.MONEY),
        Heading(with_currency(tr("Charge"), schedule.settings.currency), 17, ValueKind.MONEY),
    ]
    rows = [row for route in schedule.routes for row in _route_rows(route, schedule)]
    rows.append(Row([tr("All vehicles")], RowStyle.SECTION))
    for line in ChargeKind:
        if charges := charges_on(line, schedule.routes):
            quantity, amount = sum(charge.quantity for charge in charges), sum(charge.amount for charge in charges)
            rows.append(Row([charge_name(line, schedule.estimated), quantity, None, amount]))
    rows.append(Row([tr("Expected charge"), None, None, schedule.cost], RowStyle.TOTAL))
    facts = [
        Fact(tr("Date"), schedule.date),
        Fact(with_currency(tr("Expected charge"), schedule.settings.currency), schedule.cost, ValueKind.MONEY),
        Fact(tr("Vehicles"), len(schedule.routes), ValueKind.COUNT),
        Fact(phrases.km_title(schedule.estimated), schedule.km, ValueKind.KM),
    ]
    contacts = (tr("Contact"), carrier.contact), (tr("Phone"), carrier.phone), (tr("Email"), carrier.email)
    facts.extend(Fact(label, value) for label, value in contacts if value)
    notes = [
        tr("This is the charge to expect from the plan, not an invoice. Amounts use the unrounded km and hours."),
        *phrases.midnight_notes(schedule.routes),
        *phrases.estimate_notes(schedule),
    ]
    return Paper(tr("Statement of charges"), phrases.carrier_name(name), facts, headings, rows, notes)


def _route_rows(route: RouteSchedule, schedule: Schedule) -> Iterator[Row]:
    times = f"{clock(route.trips[0].loading_s)}–{clock(route.trips[-1].end_s)}"
    one_way = "" if route.trips[-1].returns else tr("one way")
    depot = "" if route.depot.name in route.label else route.depot.name
    yield Row([joined(route.label, depot, times, one_way)], RowStyle.SECTION)
    for charge in route.charges:
        name = charge_name(charge.line, schedule.estimated)
        if charge.line is ChargeKind.MINIMUM:
            name += f" ({money_text(route.kind.minimum_charge, schedule.settings.currency)})"
        yield Row([name, charge.quantity, charge.rate, charge.amount])
    yield Row([tr("Vehicle total"), None, None, route.cost], RowStyle.TOTAL)
