"""Reading the week that is shown and working it out, on another thread."""

import datetime

from PySide6.QtCore import QObject, Signal

from ridedesk.dispatch.shown import ShownWeek, shown_week
from ridedesk.planning.week.snapshot import read_week
from ridedesk.project.project import Project
from ridedesk.ui.background.tasks import Task, TaskGroup


class WeekLoader(QObject):
    """Loads one span at a time. Of those asked for meanwhile, only the last is loaded and sent."""

    loaded = Signal(object)
    failed = Signal(str)

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self._project, self._tasks = project, TaskGroup()
        self._asked: tuple[datetime.date, int] | None = None

    @property
    def busy(self) -> bool:
        return self._tasks.busy or self._asked is not None

    def load(self, first: datetime.date, count: int) -> None:
        self._asked = first, count
        if not self._tasks.busy:
            self._start()

    def shutdown(self) -> None:
        self._asked = None
        self._tasks.shutdown()

    def _start(self) -> None:
        if span := self._asked:
            self._asked = None
            task = self._tasks.keep(Task(lambda _: shown_week(self._project, read_week(self._project, *span)), self))
            task.ended.connect(self._start)
            task.succeeded.connect(self._send)
            task.failed.connect(self.failed)
            task.start()

    def _send(self, shown: ShownWeek) -> None:
        if not self.busy:
            self.loaded.emit(shown)
