"""Keeps the chosen date's roads measured, its plans traced, and both kept in the project."""

import datetime
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from ridedesk.errors import UserError
from ridedesk.geography.roads import cache
from ridedesk.geography.roads.measuring import measure, survey_of
from ridedesk.geography.roads.preparing import with_map
from ridedesk.geography.roads.work import Step, Work
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.roads import KeptRoads, Roads, Source
from ridedesk.planning.road_needs import roads_to_keep, untraced_legs
from ridedesk.project.change import Change
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.context import ProjectContext

_SETTLE_MS = 100


class RoadMeasurer(QObject):
    """After a failure or Cancel it rests, with `trouble` set, until the day's places or the source change."""

    changed = Signal()
    progressed = Signal(object, float)  # A `Step`, and how much is done.

    def __init__(self, context: ProjectContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self.trouble: UserError | None = None
        self._task: Task | None = None
        self._roads = Roads()  # Those that the task is working on.
        self._rests_on: object = None
        self._shown = survey_of(context.project.settings().roads)
        self._due = {context.date}
        self._run_date: datetime.date | None = None
        self._closed = False
        self._soon = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._soon.timeout.connect(self._look)
        context.changed.connect(self._on_change)
        context.date_changed.connect(self._note)
        self._soon.start()

    @property
    def busy(self) -> bool:
        return self._task is not None or self._soon.isActive()

    def retry(self) -> None:
        self.trouble = self._rests_on = None
        self._note()
        self.changed.emit()

    def cancel(self) -> None:
        if self._task:
            self._rest(UserError(tr("Measuring the roads was cancelled.")), self._context.day)
            self._task.cancel()

    def allow(self) -> None:
        try:
            cache.allow(self._context.day.settings.roads)
        except UserError as error:
            self._context.refused.emit(str(error))
        self.retry()

    def use_changed_map(self) -> None:
        settings = self._context.day.settings

        def renew(change: Change) -> None:
            change.put(replace(settings, roads=with_map(settings.roads, Path(settings.roads.map_file))))

        self._context.change(tr("Use the new map"), renew)

    def follow_run(self, running: bool) -> None:
        """A run needs the roads, so it ends a rest. Its plan may be stored while another date is in view."""
        if running:
            self._run_date = self._context.date
            self.retry()
        elif self._run_date:
            self._due.add(self._run_date)
            self._run_date = None
            self._note()

    def shutdown(self) -> None:
        self._closed = True
        self._soon.stop()
        if self._task:
            self._task.shutdown()
        if self._context.project.settings().roads.source != Source.STRAIGHT:
            for date in {*self._due, self._context.date, self._run_date or self._context.date}:
                self._keep(self._context.project.day(date))

    def _on_change(self, kinds: frozenset[type]) -> None:
        if KeptRoads not in kinds:
            self._note()

    def _note(self) -> None:
        if not self._closed:
            self._due.add(self._context.date)
            self._soon.start()

    def _look(self) -> None:
        context, roads = self._context, self._context.project.settings().roads
        if self._task:
            if roads != self._roads:
                self._task.cancel()
            return
        if roads.source == Source.STRAIGHT:
            self._due.clear()
        elif survey_of(roads) is not self._shown:  # A run measures for itself.
            self._announce()
        if self.trouble and self._rests_on != _subject(context.day):
            self.trouble = self._rests_on = None
        while self._due and not self._task:
            date = context.date if context.date in self._due else min(self._due)
            self._due.remove(date)
            day = context.day if date == context.date else context.project.day(date)
            if day.depots and not self.trouble and (date == context.date or self._plans(date)):
                self._start_if_needed(day)
            if not self._task:
                self._keep(day)
        self.changed.emit()

    def _start_if_needed(self, day: Day) -> None:
        roads = day.settings.roads
        survey = survey_of(roads)
        untraced = {pair for pair in untraced_legs(day, self._plans(day.date)) if pair not in survey.lines}
        if not untraced and survey.covers(day.places):
            return

        def work(task: Task) -> UserError | None:
            try:
                measure(day, Work(task.stop, lambda *progress: task.report(progress)), untraced)
            except UserError as error:
                return error
            return None

        self._roads, self._task = roads, Task(work, self)
        self._due.add(day.date)
        self._task.progressed.connect(self._on_progress)
        self._task.ended.connect(self._on_end)
        self._task.succeeded.connect(partial(self._take, day))
        self._task.start()

    def _on_progress(self, progress: tuple[Step, float]) -> None:
        self.progressed.emit(*progress)

    def _on_end(self) -> None:
        assert self._task
        self._task.deleteLater()
        self._task = None

    def _take(self, day: Day, error: UserError | None) -> None:
        if error:
            self._rest(error, day)
            if day.date != self._context.date:
                self._due.discard(day.date)
                self._keep(day)
        self._announce()
        self._soon.start()

    def _announce(self) -> None:
        earlier, self._shown = self._shown, survey_of(self._context.project.settings().roads)
        self._context.roads_changed(measured=self._shown is not earlier)

    def _rest(self, trouble: UserError, day: Day) -> None:
        self.trouble, self._rests_on = trouble, _subject(day)
        self.changed.emit()

    def _keep(self, day: Day) -> None:
        try:
            self._context.project.keep_roads(day, roads_to_keep(day, self._plans(day.date)))
        except UserError as error:
            if not self._context.project.read_only:  # The window already says that it is.
                self._context.notice.emit(str(error))

    def _plans(self, date: datetime.date) -> list[Plan]:
        context = self._context
        working = context.plan if date == context.date else context.project.plan(date)
        return [*filter(None, [working]), *context.project.kept_plans(date)]


def _subject(day: Day) -> object:
    return day.settings.roads, day.places
