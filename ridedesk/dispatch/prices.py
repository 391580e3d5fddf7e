"""Keeping an issued date's prices, and taking new ones on purpose.

`Day.tariff` already gives an issued date's search and evaluator the tariffs that it was issued at.
"""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import is_
from typing import NamedTuple

from ridedesk.dispatch.issued_work import issued_day
from ridedesk.geography.sources import distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.issued_prices import carrier_uid
from ridedesk.model.records import Carrier, name_key
from ridedesk.model.satang import expected_satang
from ridedesk.model.schedule import Revision, RouteSchedule, Rule, Schedule
from ridedesk.planning.evaluation.missing_prices import rate_violations
from ridedesk.planning.evaluation.pricing import Pricer
from ridedesk.project.cost_sharing import routes_by_carrier
from ridedesk.project.project import Project
from ridedesk.project.reading import ProjectReader


class NewPrices(NamedTuple):
    """A revision's own work at today's prices. `unpriced` counts its trucks that have none now, and keep theirs."""

    revision: Revision
    schedule: Schedule
    unpriced: int

    @property
    def is_different(self) -> bool:
        return any(
            old.charges != new.charges
            for old, new in zip(self.revision.schedule.routes, self.schedule.routes, strict=True)
        )

    @property
    def satang(self) -> tuple[int, int]:
        """The sum of its statements, before and after."""
        before, after = (
            sum(map(expected_satang, routes_by_carrier(each).values()))
            for each in (self.revision.schedule, self.schedule)
        )
        return before, after


def at_issued_prices(schedule: Schedule, revision: Revision | None) -> Schedule:
    """The schedule, in which a route that is still as issued has its issued bill, even if zones were redrawn since."""
    if revision is None:
        return schedule
    issued = {route.vehicle: route for route in revision.schedule.routes}

    def kept(route: RouteSchedule) -> RouteSchedule:
        old = issued.get(route.vehicle)
        if old is None or old.charges == route.charges or _lacks_a_rate(old):
            return route
        if _billed_work(old, revision.schedule.carriers) != _billed_work(route, schedule.carriers):
            return route
        usage = old.usage and route.usage and old.usage._replace(hours=route.usage.hours)
        charges = old.tariff.charges(usage) if old.tariff and usage else old.charges
        violations = tuple(each for each in route.violations if each.rule is not Rule.NO_RATE)
        return replace(route, charges=charges, tariff=old.tariff, usage=usage, violations=violations)

    routes = tuple(map(kept, schedule.routes))
    return schedule if all(map(is_, routes, schedule.routes)) else replace(schedule, routes=routes)


def new_prices(project: ProjectReader, dates: Iterable[datetime.date], carrier: str | None = None) -> list[NewPrices]:
    """Price the issued ones of these dates again, for one carrier or for all. Nothing is stored."""
    return [priced_again(project.day(each.date), each, carrier) for each in map(project.latest_revision, dates) if each]


def take_new_prices(project: Project, priced: Iterable[NewPrices]) -> None:
    """Issue each date whose prices differ as a new revision, in one undo step. A closed date stays closed."""
    now = datetime.datetime.now().replace(microsecond=0)
    with project.change(tr("Take new prices")) as change:
        change.is_repricing = True
        for each in (each for each in priced if each.is_different):
            number = project.next_revision_number(each.revision.date)
            change.put(replace(each.revision, number=number, issued_at=now, schedule=each.schedule, uid=0))


def priced_again(today: Day, revision: Revision, carrier: str | None = None) -> NewPrices:
    """The revision at the prices that its day would have if it had not been issued."""
    day = replace(today.at_present_prices(), orders=issued_day(today, revision).orders)
    distances, routes, unpriced = distances_of(day), list(revision.schedule.routes), 0
    for at, route in enumerate(routes):
        kind = day.type_by_uid.get(route.kind.uid)
        if kind is None or (carrier is not None and name_key(kind.carrier) != name_key(carrier)):
            continue
        if carrier_uid(kind.carrier, day.carriers) == carrier_uid(route.kind.carrier, revision.schedule.carriers):
            pricer = Pricer(day, kind, distances)
            usage = pricer.usage(route.trips)
            if any(rate_violations(pricer, route.trips, usage)):
                unpriced += 1
            else:
                others = tuple(each for each in route.violations if each.rule is not Rule.NO_RATE)
                charges, tariff = pricer.tariff.charges(usage), pricer.tariff.narrowed(usage)
                routes[at] = replace(route, charges=charges, tariff=tariff, usage=usage, violations=others)
    return NewPrices(revision, replace(revision.schedule, routes=tuple(routes)), unpriced)


def _lacks_a_rate(route: RouteSchedule) -> bool:
    return any(each.rule is Rule.NO_RATE for each in route.violations)


def _billed_work(route: RouteSchedule, carriers: Sequence[Carrier]) -> object:
    """Who bills the route, and all that its bill can depend on but its hours."""
    stops = [
        [
            (stop.place, [(each.order.uid, each.order.zone, each.load) for each in stop.deliveries])
            for stop in trip.stops
        ]
        for trip in route.trips
    ]
    return carrier_uid(route.kind.carrier, carriers), round(route.km, 3), stops
