"""Measuring the chosen date's roads in the background, and saving them in the project."""

import datetime
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from ridedesk.dispatch.driven_roads import keep_driven_roads
from ridedesk.errors import UserError
from ridedesk.geography.roads import cache
from ridedesk.geography.roads.measuring import measure, measured_legs_of
from ridedesk.geography.roads.preparing import with_map
from ridedesk.geography.roads.progress import RoadStep, RoadTask
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.roads import KeptRoads, Roads, Source
from ridedesk.planning.road_needs import roads_to_keep, untraced_legs
from ridedesk.project.change import Change
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.context import ProjectContext

_CHECK_DELAY_MS = 100


class RoadMeasurer(QObject):
    """Measures the distances that a day lacks, and fetches the road lines of its plans.

    After a failure or Cancel it pauses, with `error` set, until the day's places or the source change.
    """

    changed = Signal()
    progressed = Signal(object, float)  # A `RoadStep`, and how much is done.

    def __init__(self, context: ProjectContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self.error: UserError | None = None
        self._task: Task | None = None
        self._roads = Roads()  # The road settings that the task is using.
        self._paused_inputs: object = None
        self._shown = measured_legs_of(context.project.settings().roads)
        self._dates_to_check = {context.date}
        self._run_date: datetime.date | None = None
        self._closed = False
        self._check_timer = QTimer(self, singleShot=True, interval=_CHECK_DELAY_MS)
        self._check_timer.timeout.connect(self._measure_next)
        context.changed.connect(self._on_change)
        context.date_changed.connect(self._schedule_check)
        self._check_timer.start()

    @property
    def busy(self) -> bool:
        return self._task is not None or self._check_timer.isActive()

    def retry(self) -> None:
        self.error = self._paused_inputs = None
        self._schedule_check()
        self.changed.emit()

    def cancel(self) -> None:
        if self._task:
            self._pause(UserError(tr("Measuring the roads was cancelled.")), self._context.day)
            self._task.cancel()

    def allow(self) -> None:
        """Allow the project's map file or server on this PC, and measure again."""
        try:
            cache.allow(self._context.day.settings.roads)
        except UserError as error:
            self._context.refused.emit(str(error))
        self.retry()

    def use_changed_map(self) -> None:
        """Accept the map file as it is now, after it has changed on disk."""
        settings = self._context.day.settings

        def update_map(change: Change) -> None:
            change.put(replace(settings, roads=with_map(settings.roads, Path(settings.roads.map_file))))

        self._context.change(tr("Use the new map"), update_map)

    def follow_run(self, running: bool) -> None:
        """Resume measuring when a run starts. When it ends, check the run's date, even if another is in view."""
        if running:
            self._run_date = self._context.date
            self.retry()
        elif self._run_date:
            self._dates_to_check.add(self._run_date)
            self._run_date = None
            self._schedule_check()

    def shutdown(self) -> None:
        self._closed = True
        self._check_timer.stop()
        if self._task:
            self._task.shutdown()
        if self._context.project.settings().roads.source != Source.STRAIGHT:
            for date in {*self._dates_to_check, self._context.date, self._run_date or self._context.date}:
                self._save_roads(self._context.project.day(date))

    def _on_change(self, kinds: frozenset[type]) -> None:
        if KeptRoads not in kinds:
            self._schedule_check()

    def _schedule_check(self) -> None:
        if not self._closed:
            self._dates_to_check.add(self._context.date)
            self._check_timer.start()

    def _measure_next(self) -> None:
        """Start measuring the next date that needs it, or cancel a task whose road settings are out of date."""
        context, roads = self._context, self._context.project.settings().roads
        if self._task:
            if roads != self._roads:
                self._task.cancel()
            return
        if roads.source == Source.STRAIGHT:
            self._dates_to_check.clear()
        elif measured_legs_of(roads) is not self._shown:  # A run has measured new roads on its own.
            self._notify_context()
        if self.error and self._paused_inputs != _measuring_inputs(context.day):
            self.error = self._paused_inputs = None
        while self._dates_to_check and not self._task:
            date = context.date if context.date in self._dates_to_check else min(self._dates_to_check)
            self._dates_to_check.remove(date)
            day = context.day if date == context.date else context.project.day(date)
            if day.depots and not self.error and (date == context.date or self._plans(date)):
                self._start_if_needed(day)
            if not self._task:
                self._save_roads(day)
        self.changed.emit()

    def _start_if_needed(self, day: Day) -> None:
        roads = day.settings.roads
        survey = measured_legs_of(roads)
        untraced = {pair for pair in untraced_legs(day, self._plans(day.date)) if pair not in survey.lines}
        driven = self._context.project.lesson().unmeasured
        if not untraced and survey.covers([*day.places, *(place for pair in driven for place in pair)]):
            return

        def work(task: Task) -> UserError | None:
            try:
                measure(day, RoadTask(task.stop, lambda *progress: task.report(progress)), untraced, driven)
            except UserError as error:
                return error
            return None

        self._roads, self._task = roads, Task(work, self)
        self._dates_to_check.add(day.date)
        self._task.progressed.connect(self._on_progress)
        self._task.ended.connect(self._on_end)
        self._task.succeeded.connect(partial(self._on_result, day))
        self._task.start()

    def _on_progress(self, progress: tuple[RoadStep, float]) -> None:
        self.progressed.emit(*progress)

    def _on_end(self) -> None:
        assert self._task
        self._task.deleteLater()
        self._task = None

    def _on_result(self, day: Day, error: UserError | None) -> None:
        if error:
            self._pause(error, day)
            if day.date != self._context.date:
                self._dates_to_check.discard(day.date)
                self._save_roads(day)
        self._notify_context()
        self._check_timer.start()

    def _notify_context(self) -> None:
        earlier, self._shown = self._shown, measured_legs_of(self._context.project.settings().roads)
        self._context.roads_changed(measured=self._shown is not earlier)

    def _pause(self, error: UserError, day: Day) -> None:
        self.error, self._paused_inputs = error, _measuring_inputs(day)
        self.changed.emit()

    def _save_roads(self, day: Day) -> None:
        try:
            self._context.project.keep_roads(day, roads_to_keep(day, self._plans(day.date)))
            if keep_driven_roads(self._context.project, day) and not self._closed:
                self._context.roads_changed(measured=True)
        except UserError as error:
            if not self._context.project.read_only:  # The window already says that it is read-only.
                self._context.notice.emit(str(error))

    def _plans(self, date: datetime.date) -> list[Plan]:
        context = self._context
        working = context.plan if date == context.date else context.project.plan(date)
        return [*filter(None, [working]), *context.project.kept_plans(date)]


def _measuring_inputs(day: Day) -> object:
    """The inputs of measuring. A change to them ends a pause."""
    return day.settings.roads, day.places
