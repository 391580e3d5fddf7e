"""What happens on a bug, on any thread: the details go to a log, the user is told, and the window carries on."""

import math
import sys
import threading
import time
from contextlib import suppress

from PySide6.QtCore import QTimer, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication

from ridedesk.error_log import log, log_path, traceback_text
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.ui.widgets.messages import show_error

_IGNORE_REPEATS_S = 30


class _ErrorReporter:
    """Logs uncaught errors and shows them in a message box.

    An error in painting comes again with every repaint, so one box shows at a time and quick repeats are ignored.
    """

    def __init__(self) -> None:
        self._last_seen: dict[str, float] = {}
        self._showing = False

    def report(self, error: BaseException) -> None:
        key = str(error) if isinstance(error, UserError) else traceback_text(error)
        repeated = time.monotonic() - self._last_seen.get(key, -math.inf) < _IGNORE_REPEATS_S
        self._last_seen[key] = time.monotonic()
        if repeated:
            return
        message, details = key, ""
        if not isinstance(error, UserError):
            sorry = tr("Sorry, RideDesk could not finish that, through a fault of its own. Your changes are saved.")
            message, details = f"{sorry}\n\n{log(key)}", key
        if not self._showing and (app := QApplication.instance()):
            self._showing = True
            QTimer.singleShot(0, app, lambda: self._show(key, message, details))  # Later, on the window's thread.

    def _show(self, key: str, message: str, details: str) -> None:
        show_error(QApplication.activeWindow(), message, details)
        self._showing, self._last_seen[key] = False, time.monotonic()


def report_bugs() -> None:
    """Send every uncaught exception, on any thread, to the log and a message box."""
    reporter = _ErrorReporter()
    sys.excepthook = lambda _kind, error, _trace: reporter.report(error)
    threading.excepthook = lambda failure: reporter.report(failure.exc_value or failure.exc_type())


def show_log_folder() -> None:
    with suppress(OSError):
        log_path().parent.mkdir(parents=True, exist_ok=True)
    QDesktopServices.openUrl(QUrl.fromLocalFile(log_path().parent))
