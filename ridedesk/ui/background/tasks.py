"""Running slow work on another thread, so that the window stays responsive."""

import threading
from collections.abc import Callable
from typing import Any, ClassVar

from PySide6.QtCore import QObject, Qt, QThread, Signal, Slot
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.widgets.messages import show_error

_DIALOG_DELAY_MS = 300


class Task(QThread):
    """Runs `work(task)` once started. The work may call `task.report` and should watch `task.stop`.

    It must touch no widget. Every signal below is sent on the window's thread, and none after
    `shutdown`. An exception that is not a `UserError` is a bug, and is raised again on the window's thread.
    """

    progressed = Signal(object)
    ended = Signal()  # However it ended, and before either of the next two.
    succeeded = Signal(object)  # What the work returned, even where it was asked to stop.
    failed = Signal(str)
    _reported = Signal(object)
    _running_threads: ClassVar[set[int]] = set()  # The threads' identities.

    def __init__(self, work: Callable[["Task"], object], parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.stop = threading.Event()
        self._work = work
        self._result: object = None
        self._error: Exception | None = None
        self._abandoned = False
        self._reported.connect(self._forward_progress, Qt.ConnectionType.QueuedConnection)
        self.finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @classmethod
    def any_running(cls) -> bool:
        return bool(cls._running_threads)

    def report(self, progress: object) -> None:
        """Send progress from the worker's thread. It arrives as `progressed`."""
        self._reported.emit(progress)

    def cancel(self) -> None:
        self.stop.set()

    def shutdown(self) -> None:
        """Stop, wait for the thread and drop its result."""
        self._abandoned = True
        self.cancel()
        self.wait()

    def run(self) -> None:
        self._running_threads.add(threading.get_ident())
        try:
            self._result = self._work(self)
        except Exception as error:
            self._error = error
        finally:
            self._running_threads.remove(threading.get_ident())

    @Slot(object)
    def _forward_progress(self, progress: object) -> None:
        if not self._abandoned:
            self.progressed.emit(progress)

    @Slot()
    def _deliver(self) -> None:
        self.wait()
        result, self._result = self._result, None
        if self._abandoned:
            return
        self.ended.emit()
        if self._error is None:
            self.succeeded.emit(result)
        elif isinstance(self._error, UserError):
            self.failed.emit(str(self._error))
        else:
            raise self._error


class TaskGroup:
    """The running tasks of one owner, so that it can stop them all before it closes."""

    def __init__(self) -> None:
        self._running: list[Task] = []

    @property
    def busy(self) -> bool:
        """Whether any task is running. It is False again by the time that the last result is delivered."""
        return bool(self._running)

    def keep(self, task: Task) -> Task:
        """Track the task until it ends, and return it."""
        self._running.append(task)
        task.ended.connect(lambda: self._running.remove(task))
        task.ended.connect(task.deleteLater)
        return task

    def shutdown(self) -> None:
        for task in self._running:
            task.shutdown()
        self._running.clear()


def run_with_progress(parent: QWidget, text: str, work: Callable[[Task], Any], done: Callable[[Any], object]) -> Task:
    """Start the work and return at once. If it lasts, a dialog with Cancel shows the share (0 to 1) that it reports.

    `done` gets the result unless the user cancelled. A `UserError` is shown. Call the task's `shutdown` before closing.
    """
    task = Task(work, parent)
    dialog = _progress_dialog(parent, text)

    def show_share(share: float) -> None:
        if not task.stop.is_set():
            bar.setRange(0, 100)
            bar.setValue(round(100 * share))

    # The bar is moved directly: the dialog's own setValue runs the event loop, which would re-enter these slots.
    bar = QProgressBar(dialog, minimum=0, maximum=0, textVisible=False)
    dialog.setBar(bar)
    dialog.canceled.connect(task.cancel)
    task.progressed.connect(show_share)
    task.finished.connect(dialog.reset)
    task.ended.connect(dialog.reset)
    task.ended.connect(dialog.hide)
    task.ended.connect(dialog.deleteLater)
    task.succeeded.connect(lambda result: None if task.stop.is_set() else done(result))
    task.failed.connect(lambda message: None if task.stop.is_set() else show_error(parent, message))
    task.start()
    return task


def _progress_dialog(parent: QWidget, text: str) -> QProgressDialog:
    dialog = QProgressDialog(parent)
    dialog.setWindowTitle("RideDesk")
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.setLabel(label(text))
    dialog.setCancelButtonText(tr("Cancel"))
    dialog.setMinimumWidth(360)
    dialog.setMinimumDuration(_DIALOG_DELAY_MS)
    dialog.setValue(0)
    return dialog
