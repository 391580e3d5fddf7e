"""Plans in figures: one plan's headline, what each carrier charges for it, and a day without a carrier."""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.day import Day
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


def cost_by_carrier(schedule: Schedule) -> dict[str, float]:
    costs: dict[str, float] = defaultdict(float)
    for route in schedule.routes:
        costs[route.kind.carrier] += route.cost
    return dict(costs)
