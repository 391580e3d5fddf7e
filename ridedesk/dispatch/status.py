"""Whether a date is a draft, issued, changed since issue, or closed."""

import datetime
from enum import Enum, auto

from ridedesk.language import tr
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.project.reading import ProjectReader
from ridedesk.reports.revisions import same_work


class Status(Enum):
    UNPLANNED = auto()
    DRAFT = auto()
    ISSUED = auto()
    CHANGED = auto()
    CLOSED = auto()


def status_name(status: Status) -> str:
    names = {
        Status.UNPLANNED: tr("Not planned yet"),
        Status.DRAFT: tr("Draft"),
        Status.ISSUED: tr("Issued"),
        Status.CHANGED: tr("Changed since issue"),
        Status.CLOSED: tr("Closed"),
    }
    return names[status]


def status_from(schedule: Schedule | None, latest: Revision | None, *, closed: bool) -> Status:
    """The status of a date with this working schedule and latest revision. A new price alone is no change."""
    if closed:
        return Status.CLOSED
    if latest is None:
        return Status.DRAFT if schedule and schedule.routes else Status.UNPLANNED
    return Status.ISSUED if schedule and same_work(latest.schedule, schedule) else Status.CHANGED


def status_of(project: ProjectReader, date: datetime.date) -> Status:
    """One date's status. For an issued date that is still open, this works out its plan."""
    if (stored := stored_statuses(project).get(date, Status.UNPLANNED)) != Status.ISSUED:
        return stored
    plan = project.plan(date)
    return status_from(evaluate(project.day(date), plan) if plan else None, project.latest_revision(date), closed=False)


def stored_statuses(project: ProjectReader) -> dict[datetime.date, Status]:
    """The status of every date that has a plan, without reading any plan.

    An issued date counts as `ISSUED` here even if it has changed since: `status_of` tells the two apart.
    """
    return (
        dict.fromkeys(project.routed_dates(), Status.DRAFT)
        | dict.fromkeys(project.issued_dates(), Status.ISSUED)
        | dict.fromkeys(project.closed_dates(), Status.CLOSED)
    )
