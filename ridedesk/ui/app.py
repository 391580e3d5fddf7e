"""Starting the window."""

import gc
import importlib
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from ridedesk.error_log import log_hard_crashes
from ridedesk.ui.display import why_no_window

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

_SWITCH_INTERVAL_S = 0.00005
_PRELOAD_AFTER_MS = 250


def run(path: Path | None) -> int:
    """Open the window, with this project or this file to import. Gives the exit code."""
    if problem := why_no_window():
        print(problem, file=sys.stderr)
        return 2
    # Imported only now, because Qt's widgets fail to load without the libraries that were checked for above.
    from PySide6.QtCore import QTimer

    from ridedesk.ui.crash import report_bugs
    from ridedesk.ui.window.main_window import MainWindow

    app = create_application()
    report_bugs()
    log_hard_crashes()
    window = MainWindow()
    window.show()
    if path is not None:
        QTimer.singleShot(0, window, lambda: window.open_paths([path]))
    QTimer.singleShot(_PRELOAD_AFTER_MS, window, preload_pages)
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, window, app.closeAllWindows))
    return app.exec()


def create_application() -> "QApplication":
    """Create the Qt application, set up to stay responsive beside worker threads."""
    from PySide6.QtWidgets import QApplication

    from ridedesk.ui.background.garbage_collector import GarbageCollector

    app = QApplication(sys.argv[:1])
    app.setApplicationName("RideDesk")
    # Painting enters Python thousands of times a frame, and each time waits this long for a busy worker thread.
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    GarbageCollector(app)
    return app


def preload_pages() -> None:
    """Import the pages while the user reads the start page, so that a project then opens at once."""
    importlib.import_module("ridedesk.ui.window.workspace")
    gc.freeze()  # The libraries' objects last for good, and looking through them makes each collection slow.
