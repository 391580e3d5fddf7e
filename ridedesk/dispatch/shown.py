"""Which routes and prices a date shows: those that were issued, until its work changes and once it is closed."""

from dataclasses import replace
from typing import NamedTuple

from ridedesk.dispatch.issued_work import as_issued
from ridedesk.dispatch.prices import at_issued_prices
from ridedesk.dispatch.status import Status, status_from
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.planning.week.evaluate import Saving, WeekSchedule, evaluate_week, saving
from ridedesk.planning.week.snapshot import Week
from ridedesk.project.reading import ProjectReader


class ShownWeek(NamedTuple):
    """A week with its schedule, and a status for each of its dates."""

    week: Week
    schedule: WeekSchedule
    statuses: list[Status]

    def saving_over(self, day_by_day: WeekSchedule) -> Saving:
        """The saving over the same dates planned one by one. An issued date costs the same in both."""
        days = zip(day_by_day.days, self.schedule.days, strict=True)
        alike = tuple(own if self.week.is_open(own.date) else issued for own, issued in days)
        return saving(self.schedule, replace(day_by_day, days=alike))


def shown_week(project: ProjectReader, week: Week) -> ShownWeek:
    """Work the week out, with its issued and closed dates at the prices that they were issued at."""
    schedule = evaluate_week(week)
    days, statuses = [], []
    for day in schedule.days:
        revision = project.latest_revision(day.date)
        statuses.append(status_from(day, revision, closed=day.date in week.closed))
        days.append(shown_schedule(day, revision, statuses[-1]))
    return ShownWeek(week, replace(schedule, days=tuple(days)), statuses)


def shown_schedule(working: Schedule, revision: Revision | None, status: Status) -> Schedule:
    """The working plan's schedule, with the revision's routes and charges if the date is issued or closed."""
    if revision and status == Status.CLOSED:
        return replace(working, routes=revision.schedule.routes)
    return as_issued(working, revision) if revision and status == Status.ISSUED else at_issued_prices(working, revision)


def closed_schedule(project: ProjectReader, revision: Revision) -> Schedule:
    """A closed date's last revision, in which an unserved order says where it is now, and not how to serve it."""
    schedule = revision.schedule
    stored = project.orders_by_uid([left.order.uid for left in schedule.unserved])
    moved = {order.uid: order.date for order in stored if order.date and order.date != revision.date}
    notes = {uid: tr("Moved to {date}").format(date=date_text(date)) for uid, date in moved.items()}
    unserved = (
        replace(left, message=notes.get(left.order.uid, tr("It was on no truck."))) for left in schedule.unserved
    )
    return replace(schedule, unserved=tuple(unserved))
