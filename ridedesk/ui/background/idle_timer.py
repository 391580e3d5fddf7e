"""Giving a slow piece of drawing a turn of the event loop to itself."""

import math
import time
from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, QTimer

_QUIET_MS = 15
_LATE_S = 0.025
_MOST_WAITS = 4


class IdleTimer(QTimer):
    """Once asked, it does its job in the next quiet moment. A timer that fires late shows that the loop was busy."""

    _last_job_s = -math.inf  # Of any lull: two that are due together do not share a turn.

    def __init__(self, parent: QObject, job: Callable[[], object]) -> None:
        super().__init__(parent, singleShot=True, interval=_QUIET_MS, timerType=Qt.TimerType.PreciseTimer)
        self._job = job
        self._since_s, self._waits = 0.0, 0
        self.timeout.connect(self._look)

    def ask(self) -> None:
        if not self.isActive():
            self._since_s, self._waits = time.perf_counter(), 0
            self.start()

    def _look(self) -> None:
        earlier_s, self._since_s = self._since_s, time.perf_counter()
        busy = self._since_s - earlier_s > _LATE_S or IdleTimer._last_job_s > earlier_s
        if busy and self._waits < _MOST_WAITS:
            self._waits += 1
            self.start()
        else:
            IdleTimer._last_job_s = self._since_s
            self._job()
