"""A date as it stands at one moment, and which of its trucks have left by then."""

import datetime
from dataclasses import dataclass
from functools import cached_property

from ridedesk.dispatch.issued_work import departed
from ridedesk.model.day import Day
from ridedesk.model.dispatch import Departure
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.schedule import Revision
from ridedesk.project.reading import ProjectReader


@dataclass(frozen=True)
class DateState:
    """A snapshot of all that decides what may still change on a date.

    `now` is the caller's date and time. With None, a truck has left only if the planner has said so.
    """

    day: Day
    plan: Plan | None  # The working plan.
    revision: Revision | None  # The latest.
    closed: bool
    departures: tuple[Departure, ...]
    undelivered: frozenset[int]  # The uids of the orders that are marked failed or cancelled.
    now: datetime.datetime | None

    @cached_property
    def departed(self) -> frozenset[Vehicle]:
        """The issued trucks that have left. One that broke down on the road is among them."""
        if self.revision is None:
            return frozenset()
        return departed(self.day, self.revision, self.departures, self.now or datetime.datetime.min)

    def may_have_made_stops(self, vehicle: Vehicle) -> bool:
        """Whether the truck has left, or was marked unavailable on an issued date, perhaps after it left."""
        return self.revision is not None and vehicle in self.departed | self.day.absent


def read_date(project: ProjectReader, date: datetime.date, now: datetime.datetime | None) -> DateState:
    return DateState(
        day=project.day(date),
        plan=project.plan(date),
        revision=project.latest_revision(date),
        closed=project.closing(date) is not None,
        departures=project.departures(date),
        undelivered=frozenset(mark.order_uid for mark in project.undelivered(date)),
        now=now,
    )
