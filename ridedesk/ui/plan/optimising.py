"""Optimising from the window: the three ways to re-plan, what-ifs, and what becomes of a result."""

import datetime
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Plan
from ridedesk.planning.compare import without_carrier
from ridedesk.planning.edits_advice import undoes_handwork
from ridedesk.planning.evaluate import billed
from ridedesk.planning.run import Replan
from ridedesk.ui.commands import action
from ridedesk.ui.desk import Desk
from ridedesk.ui.dialogs import run_dialog
from ridedesk.ui.plan.editor import Editor, store_plan
from ridedesk.ui.plan.options import AdvancedDialog, save_options, saved_options
from ridedesk.ui.plan.runner import Run, Runner


class Optimising(QObject):
    """A result that would undo work done by hand is not stored. It waits in `proposals` for the user's answer."""

    changed = Signal()
    tried = Signal(str)  # The name under which a what-if for the chosen date was kept.

    def __init__(self, desk: Desk, editor: Editor, page: QWidget) -> None:
        super().__init__(page)
        self._desk, self._editor, self._page = desk, editor, page
        self.proposals: dict[datetime.date, Plan] = {}
        self.unsaved: set[datetime.date] = set()  # The dates whose proposal waits only because the disk refused it.
        self.runner = Runner(self)
        self.runner.changed.connect(self.changed)
        self.runner.finished.connect(self._take_result)
        self.runner.failed.connect(desk.refused)
        desk.refused.connect(self.changed)  # A project whose file is lost turns read-only.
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
        day = self._desk.day
        return not (self.runner.run or self._desk.project.read_only) and bool(day.orders and day.type_by_uid)

    def update_actions(self) -> None:
        self.optimise.setEnabled(self.can_start)
        self.afresh.setEnabled(self.can_start)
        for command in (self.improve, self.fit_new):
            command.setEnabled(self.can_start and self._desk.plan is not None)
        self.stop.setEnabled(self.runner.run is not None and not self.runner.stopping)

    def start(self, replan: Replan) -> None:
        desk = self._desk
        if self.can_start:
            self.proposals.pop(desk.date, None)
            previous = None if replan == Replan.AFRESH else desk.plan
            self.runner.start(Run(desk.day, saved_options(), replan if previous else Replan.AFRESH, previous))

    def try_without(self, carrier: str) -> None:
        if self.can_start:
            name = tr("Without {carrier}").format(carrier=carrier)
            day = without_carrier(self._desk.day, carrier)
            self.runner.start(Run(day, saved_options(), Replan.AFRESH, keep_as=name, basis=self._desk.day.fingerprint))

    def take_over(self, proposals: dict[datetime.date, Plan], unsaved: set[datetime.date]) -> None:
        """From a page that this one replaces: those that still suit their day."""
        day_of = self._desk.project.day
        self.proposals = {date: plan for date, plan in proposals.items() if plan.basis == day_of(date).fingerprint}
        self.unsaved = unsaved
        self.changed.emit()

    def accept_proposal(self) -> None:
        plan = self.proposals[self._desk.date]
        if store_plan(self._desk, tr("Use the new plan"), plan, self._editor.schedule_of(plan)):
            self.discard_proposal()

    def discard_proposal(self) -> None:
        self.proposals.pop(self._desk.date, None)
        self.changed.emit()

    def _take_result(self, run: Run) -> None:
        desk, plan, date = self._desk, run.result, run.day.date
        assert plan is not None
        plan = replace(plan, name=run.keep_as, basis=run.basis or plan.basis, edited=False)
        day = desk.day if date == desk.date else desk.project.day(date)
        desk.adopt(run.reckoner)
        self.unsaved.discard(date)
        schedule = self._editor.schedule_of(plan)
        current = None if run.keep_as else desk.project.plan(date)
        if current and undoes_handwork(day, current, plan, run.replan):
            self.proposals[date] = billed(plan, schedule)
        elif store_plan(
            desk, run.keep_as or tr("Optimise"), replace(plan, edited=bool(current and current.edited)), schedule
        ):
            desk.notice.emit(tr("The plan for {date} is ready.").format(date=date_text(date)))
            if run.keep_as and date == desk.date:
                self.tried.emit(run.keep_as)
        elif not run.keep_as:
            self.proposals[date] = billed(plan, schedule)
            self.unsaved.add(date)
            self.changed.emit()  # The run may have ended while the refusal was on show.

    def _edit_options(self) -> None:
        dialog = AdvancedDialog(self._page, saved_options())
        if run_dialog(dialog):
            save_options(dialog.options())
            self.changed.emit()
