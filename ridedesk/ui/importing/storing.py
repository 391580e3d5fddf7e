"""Storing an import on a worker's thread."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from ridedesk.errors import UserError
from ridedesk.importing.proposal import Proposal
from ridedesk.language import tr
from ridedesk.planning.reckoner import Reckoner
from ridedesk.project.project import Step
from ridedesk.ui.desk import Desk
from ridedesk.ui.tasks import Task


class Storing(QObject):
    """It cannot be cancelled. What was written is announced once, with the desk on a date that got orders."""

    ended = Signal(bool)  # Whether the import is in the project.

    def __init__(self, desk: Desk, proposal: Proposal, parent: QObject) -> None:
        super().__init__(parent)
        self._desk, self._proposal = desk, proposal
        dates = proposal.dates
        self._date = dates[0] if dates and desk.date not in dates else desk.date
        self._step: Step | None = None
        self._ahead: Reckoner | None = None
        self._refusal = ""
        self._announced = False
        self._task = Task(self._store, self)
        self._task.ended.connect(self._announce)
        self._task.start()

    def wait(self) -> None:
        """In place of `ended` coming later, it comes before this returns."""
        self._task.shutdown()
        self._announce()

    def _store(self, task: Task) -> None:
        """It also reads the day back and evaluates its plan, so that the window's thread finds both done."""
        project = self._desk.project
        try:
            self._step = project.write(tr("Import"), partial(self._proposal.apply, project))
            ahead = Reckoner(project.day(self._date))
            ahead.prepare(project.plan(self._date))
            self._ahead = ahead
        except UserError as error:
            self._refusal = str(error)

    def _announce(self) -> None:
        if self._announced:  # The window can be closed while a refusal is on show.
            return
        self._announced = True
        if self._step and self._ahead:
            self._desk.finish(self._step, self._ahead)
        elif self._step:
            self._desk.project.finish(self._step)
        if self._refusal:
            self._desk.refused.emit(self._refusal)
        self.ended.emit(self._step is not None)
