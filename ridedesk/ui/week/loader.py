"""Reading the week that is shown and working it out, on another thread."""

import datetime
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from ridedesk.dispatch.issued_work import as_issued
from ridedesk.dispatch.status import Status, status_from
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.planning.week.evaluate import WeekSchedule, evaluate_week
from ridedesk.planning.week.snapshot import Week, read_week
from ridedesk.project.project import Project
from ridedesk.ui.background.tasks import Task, TaskGroup


class ShownWeek(NamedTuple):
    """A week with its schedule, and a status for each of its dates."""

    week: Week
    schedule: WeekSchedule
    statuses: list[Status]


class WeekLoader(QObject):
    """Loads one span at a time. Of those asked for meanwhile, only the last is loaded and sent."""

    loaded = Signal(object)
    failed = Signal(str)

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self._project, self._tasks = project, TaskGroup()
        self._asked: tuple[datetime.date, int] | None = None

    @property
    def busy(self) -> bool:
        return self._tasks.busy or self._asked is not None

    def load(self, first: datetime.date, count: int) -> None:
        self._asked = first, count
        if not self._tasks.busy:
            self._start()

    def shutdown(self) -> None:
        self._asked = None
        self._tasks.shutdown()

    def _start(self) -> None:
        if span := self._asked:
            self._asked = None
            task = self._tasks.keep(Task(lambda _: _load(self._project, *span), self))
            task.ended.connect(self._start)
            task.succeeded.connect(self._send)
            task.failed.connect(self.failed)
            task.start()

    def _send(self, shown: ShownWeek) -> None:
        if not self.busy:
            self.loaded.emit(shown)


def _load(project: Project, first: datetime.date, count: int) -> ShownWeek:
    week = read_week(project, first, count)
    schedule = evaluate_week(week)
    days, statuses = [], []
    for day in schedule.days:
        revision = project.latest_revision(day.date)
        statuses.append(status_from(day, revision, closed=day.date in week.closed))
        days.append(_as_it_went_out(day, revision, statuses[-1]))
    return ShownWeek(week, replace(schedule, days=tuple(days)), statuses)


def _as_it_went_out(day: Schedule, revision: Revision | None, status: Status) -> Schedule:
    """An issued or closed date has its revision's charges, as on the Plan page, whatever the prices are now."""
    if revision and status == Status.CLOSED:
        return replace(day, routes=revision.schedule.routes)
    return as_issued(day, revision) if revision and status == Status.ISSUED else day
