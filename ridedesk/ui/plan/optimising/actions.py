"""The commands that start and stop the optimiser, and what is done with its result."""

import datetime
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from ridedesk.dispatch.replanning import plan_request, request_without
from ridedesk.dispatch.storing import NewPlan, as_requested, new_plan, store_new_plan, store_unattended
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan
from ridedesk.planning.search.options import Replan
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.editing.editor import Editor, store_plan
from ridedesk.ui.plan.optimising.options import AdvancedDialog, save_options, saved_options
from ridedesk.ui.plan.optimising.runner import Optimisation, Runner
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.messages import choose


class OptimiseActions(QObject):
    """The Optimise, Stop and Re-plan commands. It stores each run's result as the working plan.

    A result that would undo hand edits is not stored. It waits in `proposals` for the user's answer.
    """

    changed = Signal()
    what_if_ready = Signal(str)  # The name under which a what-if for the chosen date was kept.

    def __init__(self, context: ProjectContext, editor: Editor, page: QWidget) -> None:
        super().__init__(page)
        self._context, self._editor, self._page = context, editor, page
        self.proposals: dict[datetime.date, Plan] = {}
        self.unsaved: set[datetime.date] = set()  # Dates whose proposal waits only because saving it failed.
        self._other_stops: list[QAction] = []
        self.runner = Runner(self)
        self.runner.changed.connect(self.changed)
        self.runner.finished.connect(self._store_result)
        self.runner.failed.connect(context.refused)
        context.refused.connect(self.changed)  # A project whose file is lost turns read-only.
        self.optimise = action(self, tr("Optimise"), partial(self.start, Replan.IMPROVE), "F5", "optimise")
        self.optimise.setToolTip(tr("Plan the day, or improve its plan. Locked routes and pinned orders stay."))
        self.stop = action(self, tr("Stop"), self._stop, "Shift+F5", "stop")
        self.stop.setToolTip(tr("Stop, and keep the best plan so far"))
        self.afresh = action(self, tr("Start afresh"), partial(self.start, Replan.AFRESH), "Ctrl+F5")
        self.improve = action(self, tr("Improve, keeping locks and pins"), partial(self.start, Replan.IMPROVE))
        self.fit_new = action(self, tr("Only fit in new orders"), partial(self.start, Replan.FIT_NEW), "F6")
        editor.guard.fit_in_chosen.connect(self.fit_new.trigger)
        self.advanced = action(self, tr("Advanced settings…"), self._edit_options, icon="settings")

    @property
    def can_start(self) -> bool:
        context, day = self._context, self._context.day
        busy = self.runner.run or self._other_stops
        return not (busy or context.project.read_only or context.closed) and bool(day.orders and day.type_by_uid)

    def is_running(self) -> bool:
        return self.runner.run is not None

    def follow_other_searches(self, stops: list[QAction]) -> None:
        """Take the Stop commands of the searches that other pages are running. Stop ends those, and Optimise waits."""
        if stops != self._other_stops:
            self._other_stops = stops
            self.changed.emit()

    def update_actions(self) -> None:
        self.optimise.setEnabled(self.can_start)
        self.afresh.setEnabled(self.can_start)
        for command in (self.improve, self.fit_new):
            command.setEnabled(self.can_start and self._context.plan is not None)
        self.stop.setEnabled(bool(self._other_stops) or (self.runner.run is not None and not self.runner.stopping))

    def start(self, wanted: Replan) -> None:
        """Start a run. On an issued date the user is asked first, and may choose only to fit in what is new."""
        context = self._context
        if not self.can_start or (replan := self._editor.guard.replan_for(wanted)) is None:
            return
        self.proposals.pop(context.date, None)
        self.runner.start(Optimisation(plan_request(context.state, replan), saved_options()))

    def try_without(self, carrier: str) -> None:
        """Start a what-if run with this carrier's trucks unavailable."""
        if self.can_start:
            self.runner.start(Optimisation(request_without(self._context.state, carrier), saved_options()))

    def restore_proposals(self, proposals: dict[datetime.date, Plan], unsaved: set[datetime.date]) -> None:
        """Restore the proposals of the page that this one replaces, except those whose day has changed."""
        day_of = self._context.project.day
        self.proposals = {date: plan for date, plan in proposals.items() if plan.basis == day_of(date).fingerprint}
        self.unsaved = unsaved
        self.changed.emit()

    def accept_proposal(self) -> None:
        """Store the chosen date's proposal as its working plan."""
        plan = self.proposals[self._context.date]
        if self._editor.guard.allows(plan) and store_plan(self._context, tr("Use the new plan"), plan):
            self.discard_proposal()

    def discard_proposal(self) -> None:
        self.proposals.pop(self._context.date, None)
        self.changed.emit()

    def may_leave(self) -> bool:
        """Before the window closes: end any run, save every plan that waits, and ask about one that cannot be saved.

        A plan that waits for the user's answer is kept beside the working plan, for comparison.
        """
        self.runner.finish_now()
        for date, plan in list(self.proposals.items()):
            while cause := self._save_on_leaving(plan):
                question = tr("The new plan for {date} could not be saved.").format(date=date_text(date))
                answer = choose(self._page, f"{question}\n\n{cause}", tr("Try again"), tr("Close without it"))
                if answer is None:
                    return False
                if answer == 1:
                    break
            del self.proposals[date]
        return True

    def _stop(self) -> None:
        if self.runner.run:
            self.runner.stop()
        for stop in self._other_stops:
            stop.trigger()

    def _save_on_leaving(self, plan: Plan) -> str:
        """Store a waiting plan, and return why that failed, if it did."""
        new = NewPlan(plan, needs_consent=plan.date not in self.unsaved)
        try:
            store_unattended(self._context.project, new, datetime.datetime.now())
        except UserError as error:
            return str(error)
        return ""

    def _store_result(self, run: Optimisation) -> None:
        """Store a run's plan, or keep it as a proposal if it needs the user's answer or cannot be saved."""
        assert run.result is not None
        context, date, keep_as = self._context, run.day.date, run.request.keep_as
        context.reuse_evaluator(run.evaluator)
        self.unsaved.discard(date)
        plan = as_requested(run.request, run.result)
        try:
            plan, needs_consent = new_plan(run.request, run.result, context.project)
            if needs_consent:
                self.proposals[date] = plan
                return
            store_new_plan(context.project, plan)
        except UserError as error:
            context.refused.emit(str(error))
            if not keep_as:
                self.proposals[date] = plan
                self.unsaved.add(date)
                self.changed.emit()  # The run may have ended while the error message was open.
            return
        context.notice.emit(tr("The plan for {date} is ready.").format(date=date_text(date)))
        if keep_as and date == context.date:
            self.what_if_ready.emit(keep_as)

    def _edit_options(self) -> None:
        dialog = AdvancedDialog(self._page, saved_options())
        if run_dialog(dialog):
            save_options(dialog.options())
            self.changed.emit()
