"""Putting off a slow piece of drawing until the event loop is idle."""

import math
import time
from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, QTimer

_WAIT_MS = 15
_LATE_S = 0.025
_MAX_WAITS = 4


class IdleTimer(QTimer):
    """Runs its job when the event loop is next idle. A timer that fires late shows that the loop was busy."""

    _last_job_s = -math.inf  # Shared by all idle timers, so that two jobs never run in the same turn of the loop.

    def __init__(self, parent: QObject, job: Callable[[], object]) -> None:
        super().__init__(parent, singleShot=True, interval=_WAIT_MS, timerType=Qt.TimerType.PreciseTimer)
        self._job = job
        self._since_s, self._waits = 0.0, 0
        self.timeout.connect(self._run_if_idle)

    def ask(self) -> None:
        """Schedule the job, unless it is already waiting."""
        if not self.isActive():
            self._since_s, self._waits = time.perf_counter(), 0
            self.start()

    def _run_if_idle(self) -> None:
        earlier_s, self._since_s = self._since_s, time.perf_counter()
        busy = self._since_s - earlier_s > _LATE_S or IdleTimer._last_job_s > earlier_s
        if busy and self._waits < _MAX_WAITS:
            self._waits += 1
            self.start()
        else:
            IdleTimer._last_job_s = self._since_s
            self._job()
