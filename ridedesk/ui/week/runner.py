"""Running the week's search on another thread, storing its result, and then planning day by day to compare."""

import datetime
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from ridedesk.dispatch.date_state import week_as_of
from ridedesk.dispatch.shown import ShownWeek
from ridedesk.dispatch.storing import keep_roads, store_week
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.planning.search.options import Progress, Replan, RunOptions
from ridedesk.planning.week.evaluate import Saving, WeekSchedule, evaluate_week
from ridedesk.planning.week.optimise import day_by_day, optimise_week
from ridedesk.planning.week.snapshot import Week
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext


class WeekRunner(QObject):
    """Runs one search at a time: for the week, or while `comparing`, for its dates one by one."""

    changed = Signal()
    progressed = Signal(object)

    def __init__(self, context: ProjectContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context, self._tasks = context, TaskGroup()
        self._task: Task | None = None
        self._seconds = 0.0  # That the last search took.
        self._day_by_day: tuple[Week, WeekSchedule] | None = None
        self._unstored: tuple[Week, Week] | None = None  # A search's week, before and after.
        self.comparing = False

    @property
    def running(self) -> bool:
        return self._tasks.busy

    @property
    def searching(self) -> bool:
        return self.running and not self.comparing

    def optimise(self, week: Week, options: RunOptions, replan: Replan) -> None:
        week = week_as_of(week, datetime.datetime.now())

        def search(task: Task) -> None:
            self._unstored = week, optimise_week(week, options, replan=replan, report=task.report, stop=task.stop)

        task = self._start(search, comparing=False)
        task.progressed.connect(self._on_progress)
        task.succeeded.connect(lambda _: self._on_found(options, task.stop.is_set()))
        task.start()

    def compare(self, week: Week, options: RunOptions) -> None:
        """Plan the week's dates one by one. Nothing is stored, and a comparison that is stopped is dropped."""

        def search(task: Task) -> WeekSchedule | None:
            apart = day_by_day(week, options, task.stop)
            return None if task.stop.is_set() else evaluate_week(apart)

        task = self._start(search, comparing=True)
        task.succeeded.connect(partial(self._on_compared, week))
        task.start()

    def saving(self, shown: ShownWeek) -> Saving | None:
        """The saving over planning day by day, if that has been worked out for these orders, trucks and prices."""
        if self._day_by_day and shown.week.has_same_work(self._day_by_day[0]):
            return shown.saving_over(self._day_by_day[1])
        return None

    def store(self, name: str, before: Week, after: Week) -> bool:
        """Store a changed week as one undo step, and return whether it was saved. The user is told if it was not."""
        context = self._context
        try:
            plans = store_week(context.project, name, before, after)
        except UserError as error:
            context.refused.emit(str(error))
            return False
        try:
            keep_roads(context.project, plans)
        except UserError as error:
            context.notice.emit(str(error))
        return True

    def stop(self) -> None:
        if self.running and self._task:
            self._task.cancel()

    def shutdown(self) -> None:
        """Stop and wait. A search still stores its best plan."""
        self._tasks.shutdown()
        self._store_found()

    def _start(self, work: Callable[[Task], object], *, comparing: bool) -> Task:
        task = self._task = self._tasks.keep(Task(work, self))
        self.comparing = comparing
        task.ended.connect(self.changed)
        task.failed.connect(self._context.refused)
        self.changed.emit()
        return task

    def _on_progress(self, progress: Progress) -> None:
        self._seconds = progress.seconds
        self.progressed.emit(progress)

    def _store_found(self) -> Week | None:
        """Store the search's result, and give the week that it began from if that succeeded."""
        found, self._unstored = self._unstored, None
        if found and found[1] is not found[0] and self.store(tr("Optimise the week"), *found):
            return found[0]
        return None

    def _on_found(self, options: RunOptions, stopped: bool) -> None:
        if (before := self._store_found()) and not stopped:
            self._context.notice.emit(tr("The plan for the week is ready."))
            # A fair comparison gets as long as the week had.
            self.compare(
                before, options if options.generations is not None else replace(options, seconds=self._seconds)
            )

    def _on_compared(self, week: Week, schedule: WeekSchedule | None) -> None:
        if schedule:
            self._day_by_day = week, schedule
            self.changed.emit()
