"""The notices that tell how measuring the roads is going, and what is wrong with it."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

from ridedesk.geography.roads.measuring import NotAllowedError
from ridedesk.geography.roads.preparing import MapChangedError
from ridedesk.geography.roads.progress import RoadStep
from ridedesk.language import tr
from ridedesk.model.roads import Source
from ridedesk.reports.papers.phrases import off_road_notes
from ridedesk.reports.print_warnings import unmeasured_text
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.editing.editor import Editor
from ridedesk.ui.roads.measurer import RoadMeasurer
from ridedesk.ui.widgets.notices import Notice

_PROGRESS_DELAY_MS = 900  # Work that ends sooner, as after a hand edit, does not make the page jump.


class RoadNotices(QObject):
    """Posts the measurer's progress, its errors, and the places that are far from a road."""

    def __init__(
        self, context: ProjectContext, measurer: RoadMeasurer, editor: Editor, choose: Callable[[], object]
    ) -> None:
        super().__init__(measurer)
        self._context, self._measurer, self._choose = context, measurer, choose
        self._editor = editor
        self._dismissed: set[str] = set()
        self._progress_shown = False
        self._step, self._done = RoadStep.MEASURING, 0.0
        self._progress_delay = QTimer(self, singleShot=True, interval=_PROGRESS_DELAY_MS)
        self._progress_delay.timeout.connect(self._reveal_progress)
        measurer.progressed.connect(self._show_progress)
        measurer.changed.connect(self._refresh)

    def _show_progress(self, step: RoadStep, done: float) -> None:
        self._step, self._done = step, done
        if self._progress_shown:
            self._refresh()
        elif not self._progress_delay.isActive():
            self._progress_delay.start()

    def _reveal_progress(self) -> None:
        self._progress_shown = True
        self._refresh()

    def _refresh(self) -> None:
        if not self._measurer.busy or self._measurer.error:
            self._progress_delay.stop()
            self._progress_shown = False
        self._context.notices.post(self, self._notices())

    def _notices(self) -> list[Notice]:
        measurer, error = self._measurer, self._measurer.error
        if self._context.project.settings().roads.source == Source.STRAIGHT and not self._progress_shown:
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
        if self._progress_shown:
            text, cancel = " ".join([tr(self._step.value), *straight]), (tr("Cancel"), measurer.cancel)
            return [Notice("warning" if straight else "info", text, (cancel,), leads=True, progress=self._done)]
        if schedule and not {gap.name for gap in schedule.off_road} <= self._dismissed:
            return [Notice("info", off_road_notes(schedule, examples=3)[0], ((tr("OK"), self._dismiss),))]
        return []

    def _dismiss(self) -> None:
        if schedule := self._editor.schedule:
            self._dismissed |= {gap.name for gap in schedule.off_road}
        self._refresh()
