"""Storing an import on a worker's thread."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from ridedesk.errors import UserError
from ridedesk.importing.merging.proposal import Proposal
from ridedesk.language import tr
from ridedesk.planning.evaluation.cached import CachedEvaluator
from ridedesk.project.project import Step
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.context import ProjectContext


class ImportWriter(QObject):
    """Writes a proposal to the project in the background. It cannot be cancelled.

    The change is announced once, and the window moves to a date that got orders.
    """

    ended = Signal(bool)  # Whether the import is in the project.

    def __init__(self, context: ProjectContext, proposal: Proposal, parent: QObject) -> None:
        super().__init__(parent)
        self._context, self._proposal = context, proposal
        dates = proposal.dates
        self._date = dates[0] if dates and context.date not in dates else context.date
        self._step: Step | None = None
        self._evaluator: CachedEvaluator | None = None
        self._error = ""
        self._announced = False
        self._task = Task(self._store, self)
        self._task.ended.connect(self._announce)
        self._task.start()

    def wait(self) -> None:
        """Block until the import is stored, and emit `ended` before returning."""
        self._task.shutdown()
        self._announce()

    def _store(self, task: Task) -> None:
        """Write the import, then read the day back and evaluate its plan, to spare the window's thread that work."""
        project = self._context.project
        try:
            self._step = project.write(tr("Import"), partial(self._proposal.apply, project))
            evaluator = CachedEvaluator(project.day(self._date))
            evaluator.prepare(project.plan(self._date))
            self._evaluator = evaluator
        except UserError as error:
            self._error = str(error)

    def _announce(self) -> None:
        if self._announced:  # The window can be closed while a refusal is on show.
            return
        self._announced = True
        if self._step and self._evaluator:
            self._context.finish(self._step, self._evaluator)
        elif self._step:
            self._context.project.finish(self._step)
        if self._error:
            self._context.refused.emit(self._error)
        self.ended.emit(self._step is not None)
