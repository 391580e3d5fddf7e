"""What every print and export shares: running in the background, confirming warnings, and the paper size."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QLocale, QTimeZone
from PySide6.QtWidgets import QFileDialog, QWidget

from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.progress import ProgressCallback
from ridedesk.ui import preferences
from ridedesk.ui.background.tasks import Task, TaskGroup, run_with_progress
from ridedesk.ui.widgets import messages
from ridedesk.ui.widgets.save_dialog import may_replace

Work = Callable[[ProgressCallback], object]

_PAPER_KEY = "printing/paper"


class _CancelledError(Exception):
    pass


class Jobs(TaskGroup):
    """Runs prints and exports in the background. Cancelling a job makes its progress callback raise an error."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__()
        self._parent = parent

    def with_progress(self, text: str, work: Work, done: Callable[[], object]) -> None:
        """Start work with a progress dialog, and call `done` if it succeeds."""
        self.keep(run_with_progress(self._parent, text, _cancellable(work), lambda _: done()))

    def without_progress(self, work: Work) -> Task:
        """Make a task with no progress dialog. The caller starts it."""
        return self.keep(Task(_cancellable(work), self._parent))


def _cancellable(work: Work) -> Callable[[Task], object]:
    """Wrap work for a `Task`, so that it reports each 1% of progress and ends when the task is cancelled."""

    def run(task: Task) -> object:
        shown = -1.0

        def report(share: float) -> None:
            nonlocal shown
            if task.stop.is_set():
                raise _CancelledError
            if share >= shown + 0.01:
                shown = share
                task.report(share)

        try:
            return work(report)
        except _CancelledError:
            return None

    return run


def confirm_warnings(parent: QWidget, print_warnings: list[str], answer: str) -> bool:
    """Ask whether to continue despite the warnings. With no warnings, return True without asking."""
    return not print_warnings or messages.confirm(parent, "\n\n".join(print_warnings), answer)


def ask_folder(parent: QWidget, title: str, paths_in: Callable[[Path], list[Path]]) -> Path | None:
    """Ask for a folder, and whether to replace any of the files that would be written there. None if cancelled."""
    chosen = QFileDialog.getExistingDirectory(parent, title, str(preferences.last_folder()))
    if not (chosen and may_replace(parent, paths_in(Path(chosen)))):
        return None
    preferences.set_last_folder(Path(chosen))
    return Path(chosen)


def paper_size() -> PaperSize:
    """Return the paper size last chosen, or else the usual one in the user's country.

    Many PCs in Thailand are set to US English, so a user who reads Thai or is on Thai time gets A4.
    """
    in_thailand = preferences.language() == "th" or QTimeZone.systemTimeZoneId() == b"Asia/Bangkok"
    letter = not in_thailand and QLocale.system().name().partition("_")[2] in ("US", "CA", "MX", "PH")
    stored = preferences.store().value(_PAPER_KEY)
    return next((size for size in PaperSize if size.value == stored), PaperSize.LETTER if letter else PaperSize.A4)


def set_paper_size(size: PaperSize) -> None:
    preferences.store().setValue(_PAPER_KEY, size.value)
