"""Downloading Thailand's map in the background, and choosing it for the project."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject

from ridedesk.geography.roads.download import download_map, thailand_address
from ridedesk.geography.roads.preparing import with_map
from ridedesk.geography.roads.progress import RoadStep, RoadTask, StoppedError
from ridedesk.geography.sources import allows_for_towns
from ridedesk.language import tr
from ridedesk.project.change import Change
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.notices import Notice


class MapDownloader(QObject):
    """Downloads only when `start` is called. Once the project has the map, the measurer prepares it."""

    def __init__(self, context: ProjectContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context, self._tasks = context, TaskGroup()

    @property
    def busy(self) -> bool:
        return self._tasks.busy

    def start(self) -> None:
        if not self.busy:
            task = self._tasks.keep(Task(_download, self))
            task.progressed.connect(self._show_progress)
            task.succeeded.connect(self._use_map)
            task.failed.connect(self._show_failure)
            self._show_progress(0.0)
            task.start()

    def shutdown(self) -> None:
        self._tasks.shutdown()

    def _show_progress(self, done: float) -> None:
        cancel = tr("Cancel"), self._cancel
        self._post(Notice("info", tr(RoadStep.DOWNLOADING.value), (cancel,), leads=True, progress=done))

    def _cancel(self) -> None:
        self.shutdown()
        text = tr("The download is paused. What has come so far is kept.")
        self._post(Notice("info", text, ((tr("Resume"), self.start), (tr("OK"), self._dismiss))))

    def _show_failure(self, message: str) -> None:
        self._post(Notice("warning", message, ((tr("Try again"), self.start), (tr("OK"), self._dismiss)), leads=True))

    def _use_map(self, path: Path) -> None:
        def choose(change: Change) -> None:
            settings = self._context.project.settings()
            roads = with_map(settings.roads, path)
            change.put(replace(settings, roads=roads, towns=allows_for_towns(settings, roads.source)))

        self._dismiss()
        self._context.change(tr("Use the new map"), choose)

    def _dismiss(self) -> None:
        self._post()

    def _post(self, *notices: Notice) -> None:
        self._context.notices.post(self, list(notices))


def _download(task: Task) -> Path | None:
    with suppress(StoppedError):
        return download_map(thailand_address(), RoadTask(task.stop, lambda _, done: task.report(done)))
    return None
