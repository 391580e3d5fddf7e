"""Issuing a plan, and what has changed since it was issued."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import Enum, auto
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.records import Settings
from ridedesk.model.schedule import ActivityKind, Revision, RouteSchedule, Rule, Schedule
from ridedesk.model.tariff import ChargeKind
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row
from ridedesk.reports.papers.route_sheet import route_sheet
from ridedesk.reports.plan_version import PlanVersion


class Difference(Enum):
    """How a route differs from the one in an earlier version of the plan."""

    NEW = auto()
    CHANGED = auto()
    CANCELLED = auto()


class RouteChange(NamedTuple):
    """A route that differs between two versions. If it is cancelled, `route` is from the earlier one."""

    difference: Difference
    route: RouteSchedule


def current_version(schedule: Schedule, issued: Sequence[Revision]) -> PlanVersion:
    """Return the latest revision if the schedule still matches it, or else the schedule as a draft."""
    latest = max(issued, key=lambda revision: revision.number, default=None)
    issued_now = (
        latest
        and same_work(latest.schedule, schedule)
        and not is_repriced(latest.schedule, schedule)
        and _letterhead(latest.schedule) == _letterhead(schedule)
    )
    return PlanVersion.of(latest if latest and issued_now else schedule)


def is_repriced(issued: Schedule, now: Schedule) -> bool:
    """Whether any route of a schedule with the `same_work` has a new price."""
    before = {route.vehicle: route for route in issued.routes}
    return not all(_same_prices(before[route.vehicle], route) for route in now.routes)


def same_work(issued: Schedule, now: Schedule) -> bool:
    """Whether the same drivers do the same as was issued, and no more orders are left out. Prices may differ."""
    left_out = {left.order.uid for left in issued.unserved}
    return all(left.order.uid in left_out for left in now.unserved) and not any(changed_routes(issued, now))


def changed_routes(issued: Schedule, now: Schedule) -> Iterator[str]:
    """The names of the routes whose work or driver is new, different or gone."""
    before, settings = {route.vehicle: route for route in issued.routes}, (issued.settings, now.settings)
    for route in now.routes:
        old = before.pop(route.vehicle, None)
        if old is None or not _same_route(old, route, settings):
            yield route.title
    yield from (route.title for route in before.values())


def route_changes(earlier: PlanVersion, later: PlanVersion) -> list[RouteChange]:
    """List the routes that are new, cancelled or need a new driver's sheet. A new price alone is no change."""
    before = {(route.vehicle, route.kind.carrier): route for route in earlier.schedule.routes}
    changes = []
    for route in later.schedule.routes:
        old = before.pop((route.vehicle, route.kind.carrier), None)
        if old is None:
            changes.append(RouteChange(Difference.NEW, route))
        elif route_sheet(earlier, old) != route_sheet(later, route):
            changes.append(RouteChange(Difference.CHANGED, route))
    return [*changes, *(RouteChange(Difference.CANCELLED, route) for route in before.values())]


def change_notice(earlier: PlanVersion, changes: Sequence[RouteChange]) -> Paper:
    """Make the paper that lists the changed routes and what to do about each."""
    advice = {
        Difference.NEW: tr("New: hire this vehicle."),
        Difference.CHANGED: tr("Changed: replace its sheet."),
        Difference.CANCELLED: tr("Cancelled: take its sheet back."),
    }
    headings = [Heading(tr("Truck"), 24), Heading(tr("Carrier"), 22), Heading(tr("Depot"), 18)]
    rows = [Row([route.title, route.kind.carrier, route.depot.name, advice[change]]) for change, route in changes]
    return Paper(
        tr("Delivery plan"),
        tr("Changes since revision {number}").format(number=earlier.number),
        [Fact(tr("Date"), earlier.schedule.date)],
        [*headings, Heading(tr("What to do"), 32)],
        rows,
        [tr("Every other route sheet stands as issued.")],
    )


def _same_route(issued: RouteSchedule, now: RouteSchedule, settings: tuple[Settings, Settings]) -> bool:
    """Locks are not compared because they are not printed, nor messages because they depend on the language.

    Times may differ where all that they follow from is the same: an earlier version of RideDesk worked them out.
    """
    return (
        _who_drives(issued) == _who_drives(now)
        and _is_absent(issued) == _is_absent(now)
        and (issued.trips == now.trips or _timed_from(issued, settings[0]) == _timed_from(now, settings[1]))
    )


def _timed_from(route: RouteSchedule, settings: Settings) -> object:
    kind = route.kind
    return (
        [([(stop.deliveries, stop.km) for stop in trip.stops], trip.return_km) for trip in route.trips],
        round(sum(each.end_s - each.start_s for each in route.activities if each.doing == ActivityKind.DRIVING), 0),
        route.depot,
        (kind.starts_s, kind.ends_s, kind.rest_after_hours, kind.rest_min),
        (settings.service_min, settings.margin_min),
    )


def _is_absent(route: RouteSchedule) -> bool:
    return any(violation.rule == Rule.UNAVAILABLE for violation in route.violations)


def _who_drives(route: RouteSchedule) -> tuple[str, ...]:
    driver = (route.driver.name, route.driver.phone, route.driver.plate) if route.driver else ("", "", "")
    return route.title, route.depot.name, route.kind.carrier, *driver


def _same_prices(issued: RouteSchedule, now: RouteSchedule) -> bool:
    """Whether the same work is priced as it was. Hours that are worked out differently now are no new price."""
    rates = [
        [(charge.line, charge.rate) for charge in route.charges if charge.line != ChargeKind.MINIMUM]
        for route in (issued, now)
    ]
    return abs(issued.cost - now.cost) < 0.005 or (
        rates[0] == rates[1] and issued.kind.minimum_charge == now.kind.minimum_charge
    )


def _letterhead(schedule: Schedule) -> object:
    """What the papers show besides the work and its prices."""
    hired = {route.kind.carrier for route in schedule.routes}
    carriers = [
        replace(carrier, note="", fuel_surcharge=0.0, withholding_tax=0.0)
        for carrier in schedule.carriers
        if carrier.name in hired
    ]
    return carriers, schedule.settings.company, schedule.settings.currency, schedule.estimated
