"""Runs the optimiser on a background thread, on a snapshot of the day."""

import os
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from ridedesk.dispatch.replanning import PlanRequest, find_plan
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Schedule
from ridedesk.planning.compare import Figures, figures_of
from ridedesk.planning.evaluation.cached import CachedEvaluator
from ridedesk.planning.search.optimise import engine_is_compiled, prepare_engine
from ridedesk.planning.search.options import Algorithm, Progress, RunOptions, Stage
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.background.tasks import Task

_WARM_UP_DELAY_MS = 400  # Lets the window draw itself first.
_NICENESS = 5
_PREVIEW_GAP_S = 0.3
_PREVIEW_SHARE = 0.04  # The largest share of the run's time that is spent on previews.


class BestSoFar(NamedTuple):
    """The best plan so far, evaluated and ready to draw."""

    plan: Plan
    schedule: Schedule
    figures: Figures


@dataclass
class Optimisation:
    """One run of the optimiser: its input, its progress and its result."""

    request: PlanRequest
    options: RunOptions
    stage: Stage = Stage.SEARCHING
    preview: BestSoFar | None = None
    result: Plan | None = None

    def __post_init__(self) -> None:
        self.evaluator = CachedEvaluator(self.day)

    @property
    def day(self) -> Day:
        return self.request.day


class _RunStep(Enum):
    """The steps of a run, in order. Each gets its own turn of the event loop, so that the window stays responsive."""

    IDLE = auto()
    START = auto()  # Start the thread, once the window is drawn: drawing is slow beside the run's first Python work.
    SEARCH = auto()  # Draw each preview that the thread sends, until it ends.
    SHOW_RESULT = auto()  # Draw the result as the last preview.
    STORE_RESULT = auto()  # Send `finished`.
    END = auto()  # Forget the run, so that the plan can be edited again.


class Runner(QObject):
    """Takes one run at a time through its steps, and compiles the engine in the background before the first."""

    changed = Signal()  # A run or the compile began or ended, or the run has a new stage or preview.
    progressed = Signal(object)
    finished = Signal(object)  # The `Optimisation`, with its result.
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.run: Optimisation | None = None
        self.compiling = False
        self._task: Task | None = None
        self._step = _RunStep.IDLE
        self._step_timer = IdleTimer(self, self._do_step)
        self._warm_up = Task(lambda task: prepare_engine(task.stop), self)
        self._warm_up.ended.connect(self._on_warm_up_ended)
        self._warm_up_delay = QTimer(self, singleShot=True, interval=_WARM_UP_DELAY_MS)
        self._warm_up_delay.timeout.connect(self._start_warm_up)
        self._warm_up_delay.start()

    @property
    def stopping(self) -> bool:
        return self._task is not None and self._task.stop.is_set()

    def start(self, run: Optimisation) -> None:
        if self._warm_up_delay.isActive():
            self._warm_up_delay.stop()
            self._start_warm_up()
        self.run = run
        self._task = Task(lambda task: _search(run, task, self._warm_up), self)
        self._task.progressed.connect(self._on_report)
        self._task.ended.connect(self._on_search_ended)
        self._task.failed.connect(self.failed)
        self._go_to(_RunStep.START)
        self.changed.emit()

    def stop(self) -> None:
        """Ask the search to stop. Its best plan so far becomes the result."""
        if self._task:
            self._task.cancel()
            self.changed.emit()

    def finish_now(self) -> None:
        """Stop the search and wait for it. Its best plan is sent through `finished` before this returns."""
        if self._task:
            self._task.shutdown()
            self._end()

    def shutdown(self) -> None:
        """Stop every thread and wait for it. A run still sends its best plan through `finished`."""
        self._warm_up_delay.stop()
        self._warm_up.cancel()
        self.finish_now()
        self._warm_up.shutdown()

    def _start_warm_up(self) -> None:
        self.compiling = not engine_is_compiled()
        self._warm_up.start()
        self.changed.emit()

    def _on_warm_up_ended(self) -> None:
        self.compiling = False
        self.changed.emit()

    def _on_report(self, report: Progress | BestSoFar) -> None:
        assert self.run is not None
        if isinstance(report, BestSoFar):
            self.run.preview = report
            self._step_timer.ask()
            return
        if report.stage != self.run.stage:
            self.run.stage = report.stage
            self.changed.emit()
        if report.stage == Stage.SEARCHING:
            self.progressed.emit(report)

    def _on_search_ended(self) -> None:
        if self.run and self.run.result:
            self._go_to(_RunStep.SHOW_RESULT)
        else:
            self._end()

    def _go_to(self, step: _RunStep) -> None:
        self._step = step
        self._step_timer.ask()

    def _do_step(self) -> None:
        assert self._task is not None
        match self._step:
            case _RunStep.START:
                self._step = _RunStep.SEARCH
                self._task.start()
            case _RunStep.SEARCH:
                self.changed.emit()
            case _RunStep.SHOW_RESULT:
                self.changed.emit()
                self._go_to(_RunStep.STORE_RESULT)
            case _RunStep.STORE_RESULT:
                self._go_to(_RunStep.END)  # First, so that the run ends even while a failed save shows its message.
                self.finished.emit(self.run)
            case _RunStep.END:
                self._end()

    def _end(self) -> None:
        """End the run at any step. A result that has not been sent yet is sent now."""
        run, task, result_sent = self.run, self._task, self._step == _RunStep.END
        assert run is not None and task is not None  # noqa: PT018
        self.run, self._task, self._step = None, None, _RunStep.IDLE
        self._step_timer.stop()
        task.deleteLater()
        if run.result and not result_sent:
            self.finished.emit(run)
        self.changed.emit()


def _lower_thread_priority() -> None:
    """Lower the priority of this thread and those that it starts, so that the window responds on a two-core PC.

    Windows needs no help: it already favours the window's thread.
    """
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_NICENESS)  # On Linux this affects only the calling thread.


def _search(run: Optimisation, task: Task, warm_up: Task) -> None:
    """Wait for the engine to compile, then optimise and send progress and previews. It runs on the worker's thread.

    It changes only the run's evaluator and result, which the window reads after the thread has ended.
    """
    while run.options.algorithm == Algorithm.RIDE and not warm_up.wait(50):
        if task.stop.is_set():
            return
        if not engine_is_compiled():
            task.report(Progress(Stage.COMPILING))
    _lower_thread_priority()
    not_shown: Plan | None = None
    next_preview_s = 0.0

    def preview(plan: Plan) -> None:
        schedule = run.evaluator.schedule(plan)
        task.report(BestSoFar(plan, schedule, figures_of(schedule)))

    def report(progress: Progress) -> None:
        nonlocal not_shown, next_preview_s
        task.report(progress)
        not_shown, began_s = progress.plan or not_shown, time.monotonic()
        ending = progress.done >= 1 or task.stop.is_set()  # The result is about to be shown anyway.
        if not_shown and began_s >= next_preview_s and not ending:
            preview(not_shown)
            not_shown = None
            next_preview_s = began_s + max(_PREVIEW_GAP_S, (time.monotonic() - began_s) / _PREVIEW_SHARE)

    plan = find_plan(run.request, run.options, report, task.stop)
    stopped_too_soon = task.stop.is_set() and (plan is run.request.previous or not plan.routes)
    if not stopped_too_soon:
        run.evaluator.prepare(plan)
        preview(plan)
        run.result = plan
