"""Backing up the open project: when it opens, every few minutes while it changes, and when it closes."""

from contextlib import suppress

from PySide6.QtCore import QObject, QTimer

from ridedesk.errors import UserError
from ridedesk.project.project import Project
from ridedesk.ui.background.tasks import Task, TaskGroup

EVERY_MS = 10 * 60_000


class AutoBackup(QObject):
    """Backs the project up on a worker thread. `failure` says why the last backup failed, or is empty."""

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self.failure = ""
        self._project, self._due = project, True
        self._tasks = TaskGroup()
        self._timer = QTimer(self, interval=EVERY_MS)
        self._timer.timeout.connect(self.back_up)
        self._timer.start()
        project.listeners.append(self._on_change)
        self.back_up()

    def back_up(self) -> None:
        """Start a backup, if one is due and none is running."""
        if self._due and not self._project.read_only and not self._tasks.busy:
            self._due = False
            task = self._tasks.keep(Task(lambda _: self._project.back_up(), self))
            task.succeeded.connect(lambda _: self._set_failure(""))
            task.failed.connect(self._set_failure)
            task.start()

    def shutdown(self) -> None:
        self._timer.stop()
        self._tasks.shutdown()
        self._project.listeners.remove(self._on_change)
        if self._due and not self._project.read_only:
            with suppress(UserError):  # The next opening tries again, and has a window in which to say so.
                self._project.back_up()

    def _on_change(self, _kinds: frozenset[type]) -> None:
        self._due = True

    def _set_failure(self, failure: str) -> None:
        self.failure = failure
        self._due |= bool(failure)
