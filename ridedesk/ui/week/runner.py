"""Running the week's search on another thread, with its comparison day by day, and storing its result."""

import datetime
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from ridedesk.dispatch.date_state import week_as_of
from ridedesk.dispatch.shown import ShownWeek
from ridedesk.dispatch.storing import keep_roads, store_week
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.planning.search.options import Replan, RunOptions
from ridedesk.planning.week.comparing import PlannedWeek, day_by_day, plan_week
from ridedesk.planning.week.evaluate import Saving, WeekSchedule, evaluate_week
from ridedesk.planning.week.snapshot import Week
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext


class WeekRunner(QObject):
    """Runs one search at a time: for the week, or while `comparing`, only for its dates one by one."""

    changed = Signal()
    progressed = Signal(object)

    def __init__(self, context: ProjectContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context, self._tasks = context, TaskGroup()
        self._task: Task | None = None
        self._day_by_day: tuple[Week, WeekSchedule] | None = None
        self._unstored: tuple[Week, PlannedWeek] | None = None  # A search's week, before and after.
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
            self._unstored = week, plan_week(week, options, replan=replan, report=task.report, stop=task.stop)

        task = self._start(search, comparing=False)
        task.progressed.connect(self.progressed)
        task.succeeded.connect(lambda _: self._on_found(task.stop.is_set()))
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

    def _store_found(self) -> bool:
        """Store the search's result with its comparison, and return whether the project now has it."""
        if self._unstored is None:
            return False
        (before, found), self._unstored = self._unstored, None
        if found.day_by_day:
            self._day_by_day = before, found.day_by_day
        return found.week is before or self.store(tr("Optimise the week"), before, found.week)

    def _on_found(self, stopped: bool) -> None:
        if self._store_found() and not stopped:
            self._context.notice.emit(tr("The plan for the week is ready."))

    def _on_compared(self, week: Week, schedule: WeekSchedule | None) -> None:
        if schedule:
            self._day_by_day = week, schedule
            self.changed.emit()
