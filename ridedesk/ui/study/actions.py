"""The commands that open the study windows. Those are imported only then, to keep the program's start short."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QWidget

from ridedesk.language import tr
from ridedesk.planning.search.options import Progress
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.messages import errors_shown, show_information

if TYPE_CHECKING:
    from ridedesk.ui.plan.page import PlanPage


class StudyActions(QObject):
    """The Study menu's actions, which need no project.

    Given a plan page, it also shows what the exact model proved about a plan made there.
    """

    def __init__(self, parent: QWidget, page: "PlanPage | None") -> None:
        super().__init__(parent)
        self._parent, self._page = parent, page
        self._verdict = ""
        self.compare = action(self, tr("Compare algorithms…"), self._compare, icon="chart")
        self.open_benchmark = action(self, tr("Open a Cordeau or VRPLIB file…"), self._open_benchmark)
        if page:
            page.optimising.runner.progressed.connect(self._remember_verdict)
            page.optimising.runner.finished.connect(self._show_verdict)

    def _compare(self) -> None:
        from ridedesk.ui.study.comparison import ComparisonDialog

        run_dialog(ComparisonDialog(self._parent.window(), self._page.context.day if self._page else None))

    def _open_benchmark(self) -> None:
        from ridedesk.study.best_known import best_known
        from ridedesk.study.instances import read_instance
        from ridedesk.ui.study.base_dialog import ask_for_instances
        from ridedesk.ui.study.benchmark import BenchmarkDialog

        window = self._parent.window()
        for path in ask_for_instances(window, several=False):
            with errors_shown(window):
                instance = read_instance(path)
                run_dialog(BenchmarkDialog(window, instance, best_known(instance, path)))

    def _remember_verdict(self, progress: Progress) -> None:
        self._verdict = progress.verdict

    def _show_verdict(self) -> None:
        """Show what the exact model proved, after the page has drawn the plan."""
        verdict, self._verdict = self._verdict, ""
        if verdict:
            QTimer.singleShot(0, self, lambda: show_information(self._parent.window(), verdict))
