"""Issuing a date's working plan as a numbered revision."""

import datetime
from dataclasses import replace

from ridedesk.dispatch.prices import at_issued_prices
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.dispatch import Overnight
from ridedesk.model.formats import date_text
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.model.time_window import DAY_S
from ridedesk.planning.evaluation.evaluate import evaluate, pruned
from ridedesk.project.change import Change
from ridedesk.project.project import Project
from ridedesk.reports.revisions import current_version


def issue(
    project: Project, date: datetime.date, schedule: Schedule | None = None, now: datetime.datetime | None = None
) -> Revision:
    """Issue the date's working plan, as one undo step. Give its `schedule` if that is already worked out.

    Issuing accepts the plan as it stands, so it is no longer out of date. If nothing differs from the latest revision,
    that one is returned and nothing is stored. A date that is closed or has no plan raises `UserError`.
    A date that is issued again keeps its prices.
    """
    plan, day = project.plan(date), project.day(date)
    if plan is None:
        raise UserError(tr("{date} has no plan to issue.").format(date=date_text(date)))
    latest = project.latest_revision(date)
    schedule = at_issued_prices(schedule or evaluate(day, plan), latest)
    if latest and current_version(schedule, [latest]).number:
        return latest
    number, issued_at = project.next_revision_number(date), (now or datetime.datetime.now()).replace(microsecond=0)
    with project.change(tr("Issue revision {number}").format(number=number)) as change:
        change.put(replace(pruned(day, plan), basis=day.fingerprint))
        _record_overnight(project, change, schedule)
        return change.put(Revision(date, number, issued_at, schedule, correction=day.correction))


def _record_overnight(project: Project, change: Change, schedule: Schedule) -> None:
    """Note the trucks that are still out at midnight, so that later dates know without reading a revision."""
    for earlier in project.overnight(schedule.date):
        change.delete(earlier)
    for route in schedule.routes:
        if (end_s := route.trips[-1].end_s) > DAY_S:
            change.put(Overnight(schedule.date, route.vehicle.type_uid, route.vehicle.number, end_s))
