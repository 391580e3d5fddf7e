"""What the study windows share: one run at a time on another thread, its Stop, and a line for how it went."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import pyqtgraph
from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.ui import preferences
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import Task
from ridedesk.ui.widgets.responsive import FormScrollArea, fit_to_screen

_SIZE = QSize(1280, 680)


class StudyDialog(QDialog):
    """The base of the study windows, with `choices` on the left and `output` on the right. Closing it stops its run."""

    def __init__(self, parent: QWidget, title: str, start_text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.task: Task | None = None
        self.choices = QWidget()
        self.output = QVBoxLayout()
        self.status = theme.label(wrap=True)
        self.start_button = theme.styled(QPushButton(start_text, default=True), "primary")
        self.start_button.clicked.connect(self.start)
        self.stop_button = QPushButton(theme.icon("stop"), tr("Stop"), autoDefault=False)
        self.stop_button.clicked.connect(lambda: self.task and self.task.cancel())
        self.save_button = QPushButton(autoDefault=False)
        self.save_button.setEnabled(False)
        self._show_running(False)
        close = QPushButton(tr("Close"), autoDefault=False)
        close.clicked.connect(self.reject)
        body, footer, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        body.setSpacing(16)
        body.addWidget(FormScrollArea(self.choices))
        body.addLayout(self.output, 1)
        footer.addWidget(self.start_button)
        footer.addWidget(self.stop_button)
        footer.addSpacing(8)
        footer.addWidget(self.status, 1)
        footer.addWidget(self.save_button)
        footer.addWidget(close)
        layout.setContentsMargins(20, 16, 20, 16)
        layout.addLayout(body, 1)
        layout.addLayout(footer)
        self.resize(fit_to_screen(self, _SIZE))

    def start(self) -> None:
        raise NotImplementedError

    def run(self, work: Callable[[Task], object], show: Callable[[Any], None], finish: Callable[[Any], None]) -> None:
        """Start `work` on another thread. `show` gets its progress, and `finish` its result."""
        self.task = Task(work, self)
        self.task.progressed.connect(show)
        self.task.ended.connect(self._on_end)
        self.task.succeeded.connect(finish)
        self.task.failed.connect(lambda message: self.show_status(message, "danger"))
        self.save_button.setEnabled(False)
        self._show_running(True)
        self.show_status("")
        self.task.start()

    def show_status(self, text: str, role: theme.Role = "muted") -> None:
        self.status.setText(text)
        if self.status.property("role") != role:
            theme.styled(self.status, role)

    def done(self, result: int) -> None:
        if self.task:
            self.task.shutdown()
        super().done(result)

    def _on_end(self) -> None:
        assert self.task is not None
        self.task.deleteLater()
        self.task = None
        self._show_running(False)

    def _show_running(self, running: bool) -> None:
        self.choices.setEnabled(not running)
        self.start_button.setEnabled(not running)
        self.stop_button.setEnabled(running)


def make_plot(name: str) -> pyqtgraph.PlotWidget:
    """An empty plot in the theme's colours. `name` is for screen readers."""
    plot = pyqtgraph.PlotWidget(background=theme.colours().surface, enableMenu=False)
    plot.setAccessibleName(name)
    plot.getPlotItem().setContentsMargins(10, 10, 10, 6)
    for axis in map(plot.getAxis, ("left", "bottom")):
        axis.setPen(theme.colours().border)
        axis.setTextPen(theme.colours().muted)
        axis.enableAutoSIPrefix(False)
    return plot


def ask_for_instances(parent: QWidget, *, several: bool) -> list[Path]:
    """Ask for benchmark files. Files of every type are offered, since Cordeau's have no suffix."""
    title, folder = tr("Open a Cordeau or VRPLIB file"), str(preferences.last_folder())
    if several:
        names = QFileDialog.getOpenFileNames(parent, title, folder)[0]
    else:
        names = [QFileDialog.getOpenFileName(parent, title, folder)[0]]
    paths = [Path(name) for name in names if name]
    if paths:
        preferences.set_last_folder(paths[0].parent)
    return paths
