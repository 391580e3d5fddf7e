"""Plans in figures: one plan's headline, a day without a carrier, and what carriers charge over many dates."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.records import name_key
from ridedesk.model.schedule import Schedule


class Figures(NamedTuple):
    """A plan's headline figures. `fill` is the mean over the trucks that have a capacity, and None where none has."""

    cost: float
    km: float
    trucks: int
    hours: float
    fill: float | None
    unserved: int
    violations: int
    estimated: bool


class CarrierTotal(NamedTuple):
    carrier: str
    dates: int
    vehicles: int  # A truck counts once for each date on which it is hired.
    km: float
    cost: float


def figures_of(schedule: Schedule) -> Figures:
    routes = schedule.routes
    fills = [share for route in routes if 0 < (share := route.fill) < float("inf")]
    return Figures(
        schedule.cost,
        schedule.km,
        len(routes),
        sum(route.hours for route in routes),
        sum(fills) / len(fills) if fills else None,
        len(schedule.unserved),
        len(schedule.violations),
        schedule.estimated,
    )


def without_carrier(day: Day, carrier: str) -> Day:
    """The same day with that carrier's trucks unavailable, so that a plan for it is a plan for the real day too."""
    theirs = (kind for kind in day.fleet if name_key(kind.carrier) == name_key(carrier))
    return replace(day, absent=day.absent.union(*(day.vehicles(kind) for kind in theirs)))


def carrier_totals(plans: Iterable[Plan]) -> list[CarrierTotal]:
    """Each carrier's total, from the bills stored with the plans, dearest first."""
    bills = defaultdict(list)
    for bill in (bill for plan in plans for bill in plan.bills):
        bills[name_key(bill.carrier)].append(bill)
    totals = (
        CarrierTotal(
            its[-1].carrier,
            len(its),
            sum(bill.vehicles for bill in its),
            sum(bill.km for bill in its),
            sum(bill.cost for bill in its),
        )
        for its in bills.values()
    )
    return sorted(totals, key=lambda found: (-found.cost, found.carrier))
