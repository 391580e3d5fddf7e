"""Collecting garbage on the window's thread, when the user is least likely to notice."""

import gc

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from ridedesk.ui.background.tasks import Task

_EVERY_MS = 100
_IDLE_TICKS = 20
_ROUNDS_BEFORE_FULL_WHEN_AWAY = 50
_ROUNDS_BEFORE_FULL = 3000


class GarbageCollector(QTimer):
    """Runs Python's garbage collection from a timer, in place of the automatic one.

    That one runs on any thread, and a Qt object destroyed on a worker's thread can crash the program. A full collection
    is slow, so it waits for tasks to end and, if it can, for the user to be in another program.
    """

    def __init__(self, app: QApplication) -> None:
        super().__init__(app, interval=_EVERY_MS)
        self._idle_ticks = self._away_ticks = 0
        gc.disable()
        self.timeout.connect(self._collect)
        self.start()

    def _collect(self) -> None:
        self._idle_ticks = 0 if Task.any_running() else self._idle_ticks + 1
        self._away_ticks = 0 if QApplication.activeWindow() else self._away_ticks + 1
        young, _, rounds = gc.get_count()
        due = _ROUNDS_BEFORE_FULL_WHEN_AWAY if self._away_ticks >= _IDLE_TICKS else _ROUNDS_BEFORE_FULL
        if rounds >= due and self._idle_ticks >= _IDLE_TICKS:
            gc.collect()
        elif young > gc.get_threshold()[0]:
            gc.collect(1)
