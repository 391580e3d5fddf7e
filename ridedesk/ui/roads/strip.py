"""The strip above the pages that tells how measuring the roads is going, and what is wrong with it."""

from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFrame, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ridedesk.geography.roads.measuring import NotAllowedError
from ridedesk.geography.roads.preparing import MapChangedError
from ridedesk.geography.roads.progress import RoadStep
from ridedesk.language import tr
from ridedesk.model.roads import Source
from ridedesk.reports.papers.phrases import off_road_notes
from ridedesk.reports.print_warnings import unmeasured_text
from ridedesk.ui.appearance.theme import label, styled
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.editing.editor import Editor
from ridedesk.ui.roads.measurer import RoadMeasurer
from ridedesk.ui.widgets.notices import Notice, Notices

_PROGRESS_DELAY_MS = 900  # Work that ends sooner, as after a hand edit, does not make the page jump.


class RoadStrip(QWidget):
    """Shows the measurer's progress, its errors, and the places that are far from a road."""

    def __init__(
        self, context: ProjectContext, measurer: RoadMeasurer, editor: Editor, choose: Callable[[], object]
    ) -> None:
        super().__init__()
        self._context, self._measurer, self._choose = context, measurer, choose
        self._editor = editor
        self._dismissed: set[str] = set()
        self._progress_shown = False
        self.notices = Notices()
        self.step = label(tr(RoadStep.MEASURING.value), wrap=True)
        self.bar = QProgressBar(maximum=100, textVisible=False)
        self.bar.setFixedWidth(180)
        self.cancel = QPushButton(tr("Cancel"))
        self.cancel.setStyleSheet("padding: 2px 12px;")
        self.cancel.clicked.connect(measurer.cancel)
        self.progress = styled(QFrame(), "info")
        row = QHBoxLayout(self.progress)
        row.setContentsMargins(10, 4, 4, 4)
        row.addWidget(self.step, 1)
        row.addWidget(self.bar)
        row.addWidget(self.cancel)
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 6, 10, 0)
        column.setSpacing(4)
        column.addWidget(self.progress)
        column.addWidget(self.notices)
        self._progress_delay = QTimer(self, singleShot=True, interval=_PROGRESS_DELAY_MS)
        self._progress_delay.timeout.connect(self._reveal_progress)
        measurer.progressed.connect(self._show_progress)
        measurer.changed.connect(self._refresh)
        self.hide()

    def _show_progress(self, step: RoadStep, done: float) -> None:
        self.step.setText(tr(step.value))
        self.bar.setMaximum(100 if done else 0)
        self.bar.setValue(round(100 * done))
        if not self._progress_shown and not self._progress_delay.isActive():
            self._progress_delay.start()

    def _reveal_progress(self) -> None:
        self._progress_shown = True
        self._refresh()

    def _refresh(self) -> None:
        if not self._measurer.busy or self._measurer.error:
            self._progress_delay.stop()
            self._progress_shown = False
        notices = self._notices()
        self.progress.setVisible(self._progress_shown)
        self.notices.show_notices(notices)
        self.setVisible(self._progress_shown or bool(notices))

    def _notices(self) -> list[Notice]:
        measurer, error = self._measurer, self._measurer.error
        if self._context.project.settings().roads.source == Source.STRAIGHT:
            return []
        schedule = self._editor.schedule
        straight = [unmeasured_text(schedule.unmeasured)] if schedule and schedule.unmeasured else []
        if error:
            answer = tr("Try again"), measurer.retry
            if isinstance(error, NotAllowedError):
                answer = tr("Allow it"), measurer.allow
            elif isinstance(error, MapChangedError):
                answer = tr("Use the new map"), measurer.use_changed_map
            kept = [tr("This plan is shown with the road distances that were saved with it.")] * bool(schedule)
            text = " ".join([str(error), *(straight or kept)])
            answers = answer, (tr("Distances…"), self._choose)
            cannot_renew = isinstance(error, MapChangedError) and bool(self._context.project.read_only)
            return [Notice("warning", text, answers[cannot_renew:])]
        if straight and self._progress_shown:
            return [Notice("warning", straight[0])]
        if schedule and not {gap.name for gap in schedule.off_road} <= self._dismissed:
            return [Notice("info", off_road_notes(schedule, examples=3)[0], ((tr("OK"), self._dismiss),))]
        return []

    def _dismiss(self) -> None:
        if schedule := self._editor.schedule:
            self._dismissed |= {gap.name for gap in schedule.off_road}
        self._refresh()
