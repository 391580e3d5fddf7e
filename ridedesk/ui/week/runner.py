"""Running the week's search on another thread, storing its result, and then planning day by day to compare."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.plan import Plan
from ridedesk.model.roads import Source
from ridedesk.planning.road_needs import roads_to_keep
from ridedesk.planning.search.options import Progress, Replan, RunOptions
from ridedesk.planning.week.evaluate import Saving, WeekSchedule, evaluate_week, saving
from ridedesk.planning.week.optimise import day_by_day, optimise_week
from ridedesk.planning.week.snapshot import Week, read_week, records_to_store
from ridedesk.project.change import Change
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.week.loader import ShownWeek


def store_week(context: ProjectContext, name: str, before: Week, after: Week) -> bool:
    """Store what differs as one undo step. It is refused if the project's plans or dates are no longer `before`'s."""
    now = read_week(context.project, before.dates[0], len(before.dates))
    if not now.continues(before):
        context.refused.emit(tr("These dates were changed in the meantime, so the result was not stored. Try again."))
        return False
    records = records_to_store(context.project, before, after)

    def put_all(change: Change) -> None:
        for record in records:
            change.put(record)

    stored = context.change(name, put_all)
    if stored:
        _keep_roads(context, [record for record in records if isinstance(record, Plan)])
    return stored


def _keep_roads(context: ProjectContext, plans: list[Plan]) -> None:
    """Save the plans' road legs in the project, so that every date has its cost on a PC that has not measured them."""
    project = context.project
    try:
        for plan in plans if project.settings().roads.source != Source.STRAIGHT else ():
            day = project.day(plan.date)
            project.keep_roads(day, roads_to_keep(day, [plan]))
    except UserError as error:
        context.notice.emit(str(error))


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
            # Both have the same routes on an issued date, so both take its cost as issued.
            apart = self._day_by_day[1]
            days = zip(apart.days, shown.schedule.days, strict=True)
            alike = tuple(own if shown.week.is_open(own.date) else issued for own, issued in days)
            return saving(shown.schedule, replace(apart, days=alike))
        return None

    def stop(self) -> None:
        if self.running and self._task:
            self._task.cancel()

    def shutdown(self) -> None:
        """Stop and wait. A search still stores its best plan."""
        self._tasks.shutdown()
        self._store()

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

    def _store(self) -> Week | None:
        """Store the search's result, and give the week that it began from if that succeeded."""
        found, self._unstored = self._unstored, None
        if found and found[1] is not found[0] and store_week(self._context, tr("Optimise the week"), *found):
            return found[0]
        return None

    def _on_found(self, options: RunOptions, stopped: bool) -> None:
        if (before := self._store()) and not stopped:
            self._context.notice.emit(tr("The plan for the week is ready."))
            # A fair comparison gets as long as the week had.
            self.compare(
                before, options if options.generations is not None else replace(options, seconds=self._seconds)
            )

    def _on_compared(self, week: Week, schedule: WeekSchedule | None) -> None:
        if schedule:
            self._day_by_day = week, schedule
            self.changed.emit()
