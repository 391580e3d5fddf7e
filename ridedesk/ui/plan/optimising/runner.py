"""Runs the optimiser on a background thread, on a snapshot of the day."""

import os
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Schedule
from ridedesk.planning.compare import Figures, figures_of
from ridedesk.planning.evaluation.cached import CachedEvaluator
from ridedesk.planning.search.optimise import engine_is_compiled, optimise, prepare_engine
from ridedesk.planning.search.options import Algorithm, Progress, Replan, RunOptions, Stage
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.background.tasks import Task

_WARM_UP_DELAY_MS = 400  # Lets the window draw itself first.
_NICENESS = 5
_PREVIEW_GAP_S = 0.3
_PREVIEW_SHARE = 0.04  # Of the run's time, the most that goes on working out previews.


class Preview(NamedTuple):
    plan: Plan
    schedule: Schedule
    figures: Figures


@dataclass
class Run:
    """A run with a `keep_as` name is a what-if: its result is kept under that name, beside the working plan."""

    day: Day
    options: RunOptions
    replan: Replan
    previous: Plan | None = None
    keep_as: str = ""
    basis: str = ""  # The fingerprint of the real day, where `day` is an altered one.
    stage: Stage = Stage.SEARCHING
    preview: Preview | None = None
    result: Plan | None = None

    def __post_init__(self) -> None:
        self.evaluator = CachedEvaluator(self.day)


class Runner(QObject):
    changed = Signal()  # A run or the compile began or ended, or the run has a new stage or preview.
    progressed = Signal(object)
    finished = Signal(object)  # The `Run`, with its result.
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.run: Run | None = None
        self.compiling = False
        self._task: Task | None = None
        self._result_waits = self._handed_over = False
        self._warm_up = Task(lambda task: prepare_engine(task.stop), self)
        self._warm_up.ended.connect(self._on_warm)
        self._delay = QTimer(self, singleShot=True, interval=_WARM_UP_DELAY_MS)
        self._delay.timeout.connect(self._warm)
        self._delay.start()
        self._showing, self._handing_over = IdleTimer(self, self._show_preview), IdleTimer(self, self._hand_over)
        self._beginning, self._ending = IdleTimer(self, self._begin), IdleTimer(self, self._on_end)

    @property
    def stopping(self) -> bool:
        return self._task is not None and self._task.stop.is_set()

    def start(self, run: Run) -> None:
        if self._delay.isActive():
            self._delay.stop()
            self._warm()
        self.run = run
        self._task = Task(lambda task: _search(run, task, self._warm_up), self)
        self._task.progressed.connect(self._on_report)
        self._task.ended.connect(self._end_soon)
        self._task.failed.connect(self.failed)
        self._beginning.ask()  # A run begins with Python work, beside which the window would draw itself slowly.
        self.changed.emit()

    def stop(self) -> None:
        if self._task:
            self._task.cancel()
            self.changed.emit()

    def shutdown(self) -> None:
        """Stops and joins every thread. A run still hands over its best plan."""
        self._delay.stop()
        self._warm_up.cancel()
        if self._task:
            self._task.shutdown()
        self._warm_up.shutdown()
        if self._task:
            self._on_end()

    def _begin(self) -> None:
        assert self._task is not None
        self._task.start()

    def _warm(self) -> None:
        self.compiling = not engine_is_compiled()
        self._warm_up.start()
        self.changed.emit()

    def _on_warm(self) -> None:
        self.compiling = False
        self.changed.emit()

    def _on_report(self, report: Progress | Preview) -> None:
        assert self.run is not None
        if isinstance(report, Preview):
            self.run.preview = report
            self._showing.ask()
            return
        if report.stage != self.run.stage:
            self.run.stage = report.stage
            self.changed.emit()
        if report.stage == Stage.SEARCHING:
            self.progressed.emit(report)

    def _show_preview(self) -> None:
        self.changed.emit()
        if self._result_waits:
            self._handing_over.ask()

    def _end_soon(self) -> None:
        """A result is drawn as a preview in one turn of the event loop, stored in a second, and settled in a third."""
        if self.run and self.run.result:
            self._result_waits = True
            self._showing.ask()
        else:
            self._on_end()

    def _hand_over(self) -> None:
        self._result_waits, self._handed_over = False, True
        self._ending.ask()
        self.finished.emit(self.run)

    def _on_end(self) -> None:
        run, task, self.run, self._task = self.run, self._task, None, None
        assert run is not None and task is not None  # noqa: PT018
        task.deleteLater()
        for turn in (self._beginning, self._showing, self._handing_over, self._ending):
            turn.stop()
        handed_over, self._result_waits, self._handed_over = self._handed_over, False, False
        if run.result and not handed_over:
            self.finished.emit(run)
        self.changed.emit()


def _give_way_to_the_window() -> None:
    """On a two-core PC the search takes both. Its threads inherit this; Windows favours a window's thread unasked."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_NICENESS)  # On Linux, of the calling thread alone.


def _search(run: Run, task: Task, warm_up: Task) -> None:
    """On the worker's thread. Of the run it changes the reckoner and the result, which others read only afterwards."""
    while run.options.algorithm == Algorithm.RIDE and not warm_up.wait(50):
        if task.stop.is_set():
            return
        if not engine_is_compiled():
            task.report(Progress(Stage.COMPILING))
    _give_way_to_the_window()
    unseen: Plan | None = None
    next_preview_s = 0.0

    def preview(plan: Plan) -> None:
        schedule = run.evaluator.schedule(plan)
        task.report(Preview(plan, schedule, figures_of(schedule)))

    def report(progress: Progress) -> None:
        nonlocal unseen, next_preview_s
        task.report(progress)
        unseen, began_s = progress.plan or unseen, time.monotonic()
        ending = progress.done >= 1 or task.stop.is_set()  # The result is about to be shown anyway.
        if unseen and began_s >= next_preview_s and not ending:
            preview(unseen)
            unseen = None
            next_preview_s = began_s + max(_PREVIEW_GAP_S, (time.monotonic() - began_s) / _PREVIEW_SHARE)

    plan = optimise(run.day, run.options, previous=run.previous, replan=run.replan, report=report, stop=task.stop)
    stopped_too_soon = task.stop.is_set() and (plan is run.previous or not plan.routes)
    if not stopped_too_soon:
        run.evaluator.prepare(plan)
        preview(plan)
        run.result = plan
