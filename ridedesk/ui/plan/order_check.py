"""Checking a day's orders before it is optimised. This is slow, so it runs on another thread."""

from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from ridedesk.model.day import Day
from ridedesk.model.schedule import Unserved
from ridedesk.planning.evaluation.notices import Notice, notices
from ridedesk.planning.evaluation.reasons import never_served
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.plan.view_model import PlanViewModel


class _Findings(NamedTuple):
    day: Day
    notices: list[Notice]
    unservable: list[Unserved] | None  # Sought only where there is no plan to say so.


class OrderCheck(QObject):
    """Finds the orders that no plan can serve, and what else to know first, such as customers with no price.

    It looks at the day on show while that has no plan, or one that is out of date.
    """

    found = Signal()

    def __init__(self, view_model: PlanViewModel, parent: QObject) -> None:
        super().__init__(parent)
        self._view_model = view_model
        self._tasks = TaskGroup()
        self._findings: _Findings | None = None
        # It waits until the map is painted, because painting is slow beside a busy thread.
        self._timer = IdleTimer(self, self._start)

    @property
    def notices(self) -> list[Notice]:
        """What was found for the day on show."""
        current = self._findings and self._findings.day is self._view_model.day and self._is_wanted()
        return self._findings.notices if self._findings and current else []

    def ask(self) -> None:
        self._timer.ask()

    def shutdown(self) -> None:
        self._timer.stop()
        self._tasks.shutdown()

    def _is_wanted(self) -> bool:
        day, plan = self._view_model.day, self._view_model.plan
        return bool(day.orders and day.type_by_uid) and (
            plan is None or (self._view_model.editable and plan.basis != day.fingerprint)
        )

    def _start(self) -> None:
        day, unplanned = self._view_model.day, self._view_model.schedule is None
        checked = self._findings is not None and self._findings.day is day and not unplanned
        if self._is_wanted() and not (self._tasks.busy or checked):
            task = Task(lambda task: _Findings(day, notices(day), never_served(day) if unplanned else None), self)
            task.succeeded.connect(self._show)
            self._tasks.keep(task).start()

    def _show(self, findings: _Findings) -> None:
        unplanned = self._view_model.schedule is None
        if findings.day is not self._view_model.day or (unplanned and findings.unservable is None):
            self._start()
            return
        self._findings = findings
        if unplanned:
            self._view_model.show_unservable(findings.unservable or [])
        self.found.emit()
