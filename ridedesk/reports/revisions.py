"""Issuing a plan, and what has changed since it was issued."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.schedule import Revision, RouteSchedule, Schedule
from ridedesk.reports.edition import Edition
from ridedesk.reports.papers.paper import Fact, Heading, Paper, Row
from ridedesk.reports.papers.route_sheet import route_sheet


class Difference(Enum):
    NEW = auto()
    CHANGED = auto()
    CANCELLED = auto()


class RouteChange(NamedTuple):
    """A cancelled route is the one that was issued."""

    difference: Difference
    route: RouteSchedule


def next_revision(schedule: Schedule, issued: Sequence[Revision], now: datetime.datetime) -> Revision:
    number = max((revision.number for revision in issued), default=0) + 1
    return Revision(schedule.date, number, now.replace(microsecond=0), schedule)


def current_edition(schedule: Schedule, issued: Sequence[Revision]) -> Edition:
    """The latest revision, where the plan is still as that one has it. Otherwise a draft."""
    latest = max(issued, key=lambda revision: revision.number, default=None)
    return Edition.of(latest if latest and _substance(latest.schedule) == _substance(schedule) else schedule)


def route_changes(earlier: Edition, later: Edition) -> list[RouteChange]:
    """The vehicles whose drivers need a new sheet, or are no longer wanted. A new price changes no sheet."""
    before = {(route.vehicle, route.kind.carrier): route for route in earlier.schedule.routes}
    changes = []
    for route in later.schedule.routes:
        old = before.pop((route.vehicle, route.kind.carrier), None)
        if old is None:
            changes.append(RouteChange(Difference.NEW, route))
        elif route_sheet(earlier, old) != route_sheet(later, route):
            changes.append(RouteChange(Difference.CHANGED, route))
    return [*changes, *(RouteChange(Difference.CANCELLED, route) for route in before.values())]


def change_notice(earlier: Edition, changes: Sequence[RouteChange]) -> Paper:
    advice = {
        Difference.NEW: tr("New: hire this vehicle."),
        Difference.CHANGED: tr("Changed: replace its sheet."),
        Difference.CANCELLED: tr("Cancelled: take its sheet back."),
    }
    headings = [Heading(tr("Truck"), 24), Heading(tr("Carrier"), 22), Heading(tr("Depot"), 18)]
    rows = [Row([route.label, route.kind.carrier, route.depot.name, advice[change]]) for change, route in changes]
    return Paper(
        tr("Delivery plan"),
        tr("Changes since revision {number}").format(number=earlier.number),
        [Fact(tr("Date"), earlier.schedule.date)],
        [*headings, Heading(tr("What to do"), 32)],
        rows,
        [tr("Every other route sheet stands as issued.")],
    )


def _substance(schedule: Schedule) -> object:
    """Without what is on no paper, such as locks, and without messages, which depend on the language."""
    routes = {
        route.vehicle: (route.label, route.depot.name, route.kind.carrier, route.trips, route.charges)
        for route in schedule.routes
    }
    hired = {route.kind.carrier for route in schedule.routes}
    carriers = [replace(carrier, note="") for carrier in schedule.carriers if carrier.name in hired]
    left_out = [(left.order, left.share) for left in schedule.unserved]
    return routes, carriers, left_out, schedule.settings.company, schedule.settings.currency, schedule.estimated
