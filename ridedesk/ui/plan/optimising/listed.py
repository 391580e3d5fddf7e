"""The command that makes the order list's own routes the working plan."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.date_state import DateState
from ridedesk.dispatch.listed import plan_as_listed, store_as_listed
from ridedesk.geography.sources import measured_distances
from ridedesk.language import tr
from ridedesk.model.plan import Plan
from ridedesk.planning.routes.listed import has_listed_routes
from ridedesk.ui.background.tasks import Task, TaskGroup, run_with_progress
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.dispatching.guard import IssuedGuard
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.messages import confirm, errors_shown


class ListedAction(QObject):
    """`command` is out of sight on a date whose list has no routes."""

    def __init__(self, context: ProjectContext, guard: IssuedGuard, page: QWidget) -> None:
        super().__init__(page)
        self._context, self._guard, self._page, self._tasks = context, guard, page, TaskGroup()
        self.command = action(self, tr("Use the list's routes"), self._start, icon="routes")
        self.command.setToolTip(tr("Take the routes in the order list as they stand, timed and priced."))

    def update(self, can_start: bool) -> None:
        has_routes = has_listed_routes(self._context.day)
        self.command.setVisible(has_routes)
        self.command.setEnabled(has_routes and can_start)

    def shutdown(self) -> None:
        self._tasks.shutdown()

    def _start(self) -> None:
        state = self._context.state

        def work(task: Task) -> Plan | None:
            measured_distances(state.day, task.stop)
            return None if task.stop.is_set() else plan_as_listed(state)

        if not self._tasks.busy:
            text = tr("Timing the list's routes…")
            self._tasks.keep(run_with_progress(self._page, text, work, lambda plan: self._store(state, plan)))

    def _store(self, state: DateState, plan: Plan) -> None:
        context = self._context
        if context.date != state.day.date or not self._guard.allows(plan):
            return
        question = tr("The list's routes replace the changes that you made by hand.")
        if not (context.plan and context.plan.edited) or confirm(self._page, question, self.command.text()):
            with errors_shown(self._page):
                store_as_listed(context.project, plan)
