"""Work on another thread of which only the latest result is wanted."""

import threading
from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from ridedesk.ui.background.tasks import Task, TaskGroup


class LatestTask(QObject):
    """Runs one piece of work at a time. Asking for another stops it, and only the last one's result is sent."""

    loaded = Signal(object)
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._tasks = TaskGroup()
        self._asked: Callable[[threading.Event], object] | None = None
        self._stop = threading.Event()

    @property
    def busy(self) -> bool:
        return self._tasks.busy or self._asked is not None

    def ask(self, work: Callable[[threading.Event], object]) -> None:
        self.cancel()
        self._asked = work
        if not self._tasks.busy:
            self._start()

    def cancel(self) -> None:
        self._asked = None
        self._stop.set()

    def shutdown(self) -> None:
        self.cancel()
        self._tasks.shutdown()

    def _start(self) -> None:
        if work := self._asked:
            self._asked = None
            task = self._tasks.keep(Task(lambda task: work(task.stop), self))
            stop = self._stop = task.stop
            task.ended.connect(self._start)
            task.succeeded.connect(lambda result: None if stop.is_set() else self.loaded.emit(result))
            task.failed.connect(self.failed)
            task.start()
