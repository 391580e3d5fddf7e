"""A carrier's statement: the charge to expect, by vehicle and by line of the tariff.

Each line multiplies out as printed, and each total is the sum of the lines as printed.
"""

from collections.abc import Iterator, Sequence
from itertools import product

from ridedesk.language import tr
from ridedesk.model.formats import money_text
from ridedesk.model.rate_words import per_text
from ridedesk.model.rates import Per
from ridedesk.model.satang import expected_satang, statement_lines
from ridedesk.model.schedule import RouteSchedule, Schedule
from ridedesk.model.tariff import Charge, ChargeKind
from ridedesk.planning.evaluation.price_text import band_edge_notes, rate_name
from ridedesk.reports.papers import phrases
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row, RowStyle, ValueKind, value_text
from ridedesk.reports.papers.phrases import clock, joined, with_currency
from ridedesk.reports.plan_version import PlanVersion


def statements(version: PlanVersion) -> list[Paper]:
    """Make a statement for each carrier that has routes."""
    return [_statement(name, part) for name, part in version.by_carrier().items()]


def charge_name(line: ChargeKind, estimated: bool) -> str:
    return {
        ChargeKind.ZONE: tr("Price by zone"),
        ChargeKind.UP_TO_KM: tr("Price by the trip's length"),
        ChargeKind.WITHIN_KM: tr("Price by the farthest stop"),
        ChargeKind.ANYWHERE: tr("Price from the rates"),
        ChargeKind.FIXED: tr("Fixed cost"),
        ChargeKind.KM: tr("Kilometres (estimate)") if estimated else tr("Kilometres"),
        ChargeKind.HOURS: tr("Hours"),
        ChargeKind.STOPS: tr("Stops"),
        ChargeKind.DROPS: tr("Further drops"),
        ChargeKind.TRIPS: tr("Trips"),
        ChargeKind.KG: tr("Weight kg"),
        ChargeKind.UNITS: tr("Units"),
        ChargeKind.MINIMUM: tr("Top-up to the minimum charge"),
        ChargeKind.SURCHARGE: tr("Fuel surcharge"),
    }[line]


def charges_on(line: ChargeKind, routes: Sequence[RouteSchedule]) -> list[Charge]:
    """List the routes' charges for one line of the tariff."""
    return [charge for route in routes for charge in route.charges if charge.line is line]


def _statement(name: str, version: PlanVersion) -> Paper:
    schedule, carrier = version.schedule, version.carrier(name)
    currency, expected = schedule.settings.currency, expected_satang(schedule.routes)
    headings = [
        Heading(tr("Tariff line"), 48),
        Heading(tr("Quantity"), 13, ValueKind.FACTOR),
        Heading(with_currency(tr("Rate"), currency), 15, ValueKind.RATE),
        Heading(with_currency(tr("Charge"), currency), 17, ValueKind.MONEY),
    ]
    rows = [row for route in schedule.routes for row in _route_rows(route, schedule)]
    rows.append(Row([tr("All vehicles")], RowStyle.SECTION))
    lines = [line for route in schedule.routes for line in statement_lines(route.charges)]
    for kind, per in product(ChargeKind, Per):
        if its := [line for line in lines if (line.charge.line, line.charge.per) == (kind, per)]:
            quantity, amount = (
                round(sum(line.quantity for line in its), 3 if per == Per.TONNE else 2),
                sum(line.satang for line in its) / 100,
            )
            rows.append(Row([_with_per(charge_name(kind, schedule.estimated), per), quantity, None, amount]))
    if rounding := expected - sum(line.satang for line in lines):
        rows.append(Row([tr("Rounding"), None, None, rounding / 100]))
    rows.append(Row([tr("Expected charge"), None, None, expected / 100], RowStyle.TOTAL))
    facts = [
        Fact(tr("Date"), schedule.date),
        Fact(with_currency(tr("Expected charge"), currency), expected / 100, ValueKind.MONEY),
        Fact(tr("Vehicles"), len(schedule.routes), ValueKind.COUNT),
        Fact(phrases.km_title(schedule.estimated), schedule.km, ValueKind.KM),
    ]
    contacts = (tr("Contact"), carrier.contact), (tr("Phone"), carrier.phone), (tr("Email"), carrier.email)
    facts.extend(Fact(label, value) for label, value in contacts if value)
    notes = [
        tr("This is the charge to expect from the plan, not an invoice."),
        *phrases.midnight_notes(schedule.routes),
        *phrases.estimate_notes(schedule),
        *(
            f"{route.label}: {note}"
            for route in schedule.routes
            if schedule.estimated
            for note in band_edge_notes(route).values()
        ),
    ]
    return Paper(tr("Statement of charges"), phrases.carrier_name(name), facts, headings, rows, notes)


def _route_rows(route: RouteSchedule, schedule: Schedule) -> Iterator[Row]:
    times = f"{clock(route.trips[0].loading_s)}–{clock(route.trips[-1].end_s)}"
    one_way = "" if route.trips[-1].returns else tr("one way")
    depot = "" if route.depot.name in route.label else route.depot.name
    yield Row([joined(route.label, depot, times, one_way, phrases.driver_text(route))], RowStyle.SECTION)
    lines = statement_lines(route.charges)
    for charge, quantity, rate, satang in lines:
        yield Row([_line_name(charge, route, schedule), quantity, rate, satang / 100])
    yield Row([tr("Vehicle total"), None, None, sum(line.satang for line in lines) / 100], RowStyle.TOTAL)


def _with_per(name: str, per: Per) -> str:
    return name if per == Per.TRIP else f"{name}, {per_text(per)}"


def _line_name(charge: Charge, route: RouteSchedule, schedule: Schedule) -> str:
    """Name a charge with its reason, such as "Trip 2 of 2 · Price by zone (Udon Thani)"."""
    terms = route.tariff or route.kind
    reason = {
        ChargeKind.MINIMUM: money_text(terms.minimum_charge, schedule.settings.currency),
        ChargeKind.SURCHARGE: f"{value_text(100 * charge.rate, ValueKind.AMOUNT)}%",
        ChargeKind.DROPS: tr("{stops} included").format(stops=phrases.stops_text(terms.stops_included)),
    }.get(charge.line) or rate_name(charge)
    name = _with_per(charge_name(charge.line, schedule.estimated), charge.per) + (f" ({reason})" if reason else "")
    if charge.trip is None or len(route.trips) == 1:
        return name
    return joined(tr("Trip {number} of {trips}").format(number=charge.trip + 1, trips=len(route.trips)), name)
