"""The steps of any print or export: the warning, the paper size, and work off the window's thread."""

from collections.abc import Callable

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QWidget

from ridedesk.reports.papers.paper import PaperSize
from ridedesk.reports.progress import Report
from ridedesk.ui import preferences
from ridedesk.ui.background.tasks import Task, Tasks, run_with_progress
from ridedesk.ui.widgets import messages

Work = Callable[[Report], object]

_PAPER_KEY = "printing/paper"


class _CancelledError(Exception):
    pass


class Jobs(Tasks):
    """For work that is stopped by its `Report` raising an error."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__()
        self._parent = parent

    def with_progress(self, text: str, work: Work, done: Callable[[], object]) -> None:
        self.keep(run_with_progress(self._parent, text, _cancellable(work), lambda _: done()))

    def quietly(self, work: Work) -> Task:
        """Not yet started."""
        return self.keep(Task(_cancellable(work), self._parent))


def _cancellable(work: Work) -> Callable[[Task], object]:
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


def go_ahead(parent: QWidget, print_warnings: list[str], answer: str) -> bool:
    return not print_warnings or messages.confirm(parent, "\n\n".join(print_warnings), answer)


def paper_size() -> PaperSize:
    """The one last chosen, or else the country's."""
    letter = QLocale.system().name().partition("_")[2] in ("US", "CA", "MX", "PH")
    stored = preferences.store().value(_PAPER_KEY)
    return next((size for size in PaperSize if size.value == stored), PaperSize.LETTER if letter else PaperSize.A4)


def set_paper_size(size: PaperSize) -> None:
    preferences.store().setValue(_PAPER_KEY, size.value)
