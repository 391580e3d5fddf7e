"""The commands that start and stop the optimiser, and what is done with its result."""

import datetime
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan
from ridedesk.planning.compare import without_carrier
from ridedesk.planning.editing.advice import undoes_hand_edits
from ridedesk.planning.evaluation.evaluate import billed
from ridedesk.planning.search.options import Replan
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.editing.editor import Editor, store_plan
from ridedesk.ui.plan.optimising.options import AdvancedDialog, save_options, saved_options
from ridedesk.ui.plan.optimising.runner import Run, Runner
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.dialogs import run_dialog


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
        self.runner = Runner(self)
        self.runner.changed.connect(self.changed)
        self.runner.finished.connect(self._store_result)
        self.runner.failed.connect(context.refused)
        context.refused.connect(self.changed)  # A project whose file is lost turns read-only.
        self.optimise = action(self, tr("Optimise"), partial(self.start, Replan.IMPROVE), "F5", "optimise")
        self.optimise.setToolTip(tr("Plan the day, or improve its plan. Locked routes and pinned orders stay."))
        self.stop = action(self, tr("Stop"), self.runner.stop, "Shift+F5", "stop")
        self.stop.setToolTip(tr("Stop, and keep the best plan so far"))
        self.afresh = action(self, tr("Start afresh"), partial(self.start, Replan.AFRESH), "Ctrl+F5")
        self.improve = action(self, tr("Improve, keeping locks and pins"), partial(self.start, Replan.IMPROVE))
        self.fit_new = action(self, tr("Only fit in new orders"), partial(self.start, Replan.FIT_NEW), "F6")
        self.advanced = action(self, tr("Advanced settings…"), self._edit_options, icon="settings")

    @property
    def can_start(self) -> bool:
        day = self._context.day
        return not (self.runner.run or self._context.project.read_only) and bool(day.orders and day.type_by_uid)

    def update_actions(self) -> None:
        self.optimise.setEnabled(self.can_start)
        self.afresh.setEnabled(self.can_start)
        for command in (self.improve, self.fit_new):
            command.setEnabled(self.can_start and self._context.plan is not None)
        self.stop.setEnabled(self.runner.run is not None and not self.runner.stopping)

    def start(self, replan: Replan) -> None:
        context = self._context
        if self.can_start:
            self.proposals.pop(context.date, None)
            previous = None if replan == Replan.AFRESH else context.plan
            self.runner.start(Run(context.day, saved_options(), replan if previous else Replan.AFRESH, previous))

    def try_without(self, carrier: str) -> None:
        """Start a what-if run with this carrier's trucks unavailable."""
        if self.can_start:
            name = tr("Without {carrier}").format(carrier=carrier)
            day = without_carrier(self._context.day, carrier)
            self.runner.start(
                Run(day, saved_options(), Replan.AFRESH, keep_as=name, basis=self._context.day.fingerprint)
            )

    def restore_proposals(self, proposals: dict[datetime.date, Plan], unsaved: set[datetime.date]) -> None:
        """Restore the proposals of the page that this one replaces, except those whose day has changed."""
        day_of = self._context.project.day
        self.proposals = {date: plan for date, plan in proposals.items() if plan.basis == day_of(date).fingerprint}
        self.unsaved = unsaved
        self.changed.emit()

    def accept_proposal(self) -> None:
        """Store the chosen date's proposal as its working plan."""
        plan = self.proposals[self._context.date]
        if store_plan(self._context, tr("Use the new plan"), plan, self._editor.schedule_of(plan)):
            self.discard_proposal()

    def discard_proposal(self) -> None:
        self.proposals.pop(self._context.date, None)
        self.changed.emit()

    def _store_result(self, run: Run) -> None:
        """Store a run's plan, or keep it as a proposal if it would undo hand edits or cannot be saved."""
        context, plan, date = self._context, run.result, run.day.date
        assert plan is not None
        plan = replace(plan, name=run.keep_as, basis=run.basis or plan.basis, edited=False)
        day = context.day if date == context.date else context.project.day(date)
        context.reuse_evaluator(run.evaluator)
        self.unsaved.discard(date)
        schedule = self._editor.schedule_of(plan)
        current = None if run.keep_as else context.project.plan(date)
        if current and undoes_hand_edits(day, current, plan, run.replan):
            self.proposals[date] = billed(plan, schedule)
        elif store_plan(
            context, run.keep_as or tr("Optimise"), replace(plan, edited=bool(current and current.edited)), schedule
        ):
            context.notice.emit(tr("The plan for {date} is ready.").format(date=date_text(date)))
            if run.keep_as and date == context.date:
                self.what_if_ready.emit(run.keep_as)
        elif not run.keep_as:
            self.proposals[date] = billed(plan, schedule)
            self.unsaved.add(date)
            self.changed.emit()  # The run may have ended while the error message was open.

    def _edit_options(self) -> None:
        dialog = AdvancedDialog(self._page, saved_options())
        if run_dialog(dialog):
            save_options(dialog.options())
            self.changed.emit()
