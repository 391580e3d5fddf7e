"""The window: the start page or a workspace, under the menus."""

import datetime
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QMainWindow, QPushButton

from ridedesk.language import tr
from ridedesk.model.plan import Plan
from ridedesk.project.project import Project
from ridedesk.ui import preferences
from ridedesk.ui.appearance import theme
from ridedesk.ui.appearance.apply import apply_preferences
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.messages import confirm, show_error, tooltip
from ridedesk.ui.window import project_files
from ridedesk.ui.window.menus import MenuBar
from ridedesk.ui.window.saving_notices import SavingNotices
from ridedesk.ui.window.session import Session
from ridedesk.ui.window.start_page import StartPage

if TYPE_CHECKING:
    from ridedesk.ui.window.workspace import Workspace

_FIRST_SIZE = QSize(1366, 768)
_NOTICE_MS = 10_000
_RETRY_MS = 500


class MainWindow(QMainWindow):
    """The top-level window. It rebuilds its contents when the project, language or theme changes."""

    def __init__(self) -> None:
        super().__init__()
        self.setAcceptDrops(True)
        apply_preferences()
        self.workspace: Workspace | None = None
        self._waiting_plans: dict[Path | None, tuple[dict[datetime.date, Plan], set[datetime.date]]] = {}
        self.session = Session(self)
        self.session.leaving.connect(self._leave_workspace)
        self.session.changed.connect(self._build)
        self.session.notice.connect(self._show_notice)
        self._restyling = QTimer(self, singleShot=True)
        self._restyling.timeout.connect(self._restyle)
        QApplication.styleHints().colorSchemeChanged.connect(self._on_system_theme)
        self.addAction(
            action(self, "", lambda: self._show_notice(tr("Every change is saved as you make it.")), "Ctrl+S")
        )
        self.time_source = theme.styled(QPushButton(), "link")
        self.statusBar().addPermanentWidget(self.time_source)
        self._save_status = theme.label(role="muted")
        self.statusBar().addPermanentWidget(self._save_status)
        self.statusBar().setSizeGripEnabled(False)
        self._build()
        if not self.restoreGeometry(preferences.layout("window")):
            self.resize(_FIRST_SIZE.boundedTo(self.screen().availableSize()))
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def open_paths(self, paths: Sequence[Path]) -> None:
        """Open the project among these files and import the others, into a new project if none is open."""
        if project := next(filter(project_files.is_project, paths), None):
            self.session.open(project)
            if self.session.path != project.resolve():
                return
        tables = [path for path in paths if not project_files.is_project(path)]
        if missing := [path for path in tables if not path.is_file()]:
            show_error(self, tr("{file} was not found.").format(file=missing[0]))
        elif tables:
            if self.workspace is None:
                self.session.create()
            if self.workspace is not None:
                self.workspace.imports.open_paths(tables)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_files(event):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = _dropped_files(event)
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        # Afterwards, so that the file manager is not held up while a dialog is open here.
        QTimer.singleShot(0, self, lambda: self.open_paths(paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._may_close():
            event.ignore()
            return
        preferences.set_layout("window", self.saveGeometry())
        self._restyling.stop()
        self.setFocus()  # Stores a cell that is being typed in.
        self.hide()  # A thread may take a moment to end.
        self.session.release()
        super().closeEvent(event)

    def _may_close(self) -> bool:
        """Ask before dropping a plan that could not be stored, in the open project or in one that was left."""
        if self.workspace and not self.workspace.plan.may_leave():
            return False
        unsaved = [path.stem for path, (_, dates) in self._waiting_plans.items() if path and dates]
        question = tr("A plan for {project} could not be saved. It is lost unless you open that project again first.")
        return not unsaved or confirm(self, question.format(project=", ".join(unsaved)), tr("Close anyway"))

    def _build(self, date: datetime.date | None = None, page: int = 0) -> None:
        project, path = self.session.project, self.session.path
        if project is None:
            self.setCentralWidget(self._start_page())
        else:
            self._show_workspace(project, date or project_files.opening_date(project), page)
        menus = MenuBar(self.session, self.workspace)
        menus.preferences_changed.connect(self._restyle_soon)
        self.setMenuBar(menus)
        self.statusBar().setVisible(project is not None)
        self.statusBar().clearMessage()
        self._save_status.setToolTip(tooltip(str(path)))
        self.setWindowTitle(f"{path.stem} – RideDesk".replace("[*]", "[*][*]") if path else "RideDesk")

    def _show_workspace(self, project: Project, date: datetime.date, page: int) -> None:
        from ridedesk.ui.roads.source_link import TimeSourceLink
        from ridedesk.ui.window.workspace import Workspace  # The heavy libraries wait until a project opens.

        self.workspace = Workspace(project, date, self)
        SavingNotices(self.session, self._save_status, self.workspace.context.notices)
        self.workspace.context.notice.connect(self._show_notice)
        TimeSourceLink(self.time_source, self.workspace.context, self.workspace.driving_times)
        if waiting := self._waiting_plans.pop(project.path, None):
            self.workspace.plan.optimising.restore_proposals(*waiting)
        self.setCentralWidget(self.workspace)
        self.workspace.show_page(page)

    def _start_page(self) -> StartPage:
        page = StartPage(self.session)
        page.import_requested.connect(self._choose_first_files)
        page.preferences_changed.connect(self._restyle_soon)
        return page

    def _choose_first_files(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(self, tr("Start from an Excel file"), str(preferences.last_folder()))
        if names:
            preferences.set_last_folder(Path(names[0]).parent)
            self.open_paths([Path(name) for name in names])

    def _leave_workspace(self) -> None:
        """Shut the workspace down, and remember its plans that are not stored yet."""
        if self.workspace:
            self.workspace.shutdown()
            optimising = self.workspace.plan.optimising
            self._waiting_plans[self.session.path] = optimising.proposals, optimising.unsaved
            self.workspace = None

    def _on_system_theme(self, scheme: Qt.ColorScheme) -> None:
        if preferences.theme() == "system" and (scheme == Qt.ColorScheme.Dark) != theme.is_dark():
            self._restyle_soon()

    def _restyle_soon(self) -> None:
        self._restyling.start(0)

    def _restyle(self) -> None:
        """Rebuild the window in the chosen language and theme, once no run is going and no dialog is open."""
        workspace = self.workspace
        if QApplication.activeModalWidget() or (workspace and workspace.running):
            self._restyling.start(_RETRY_MS)
            return
        date, page = (workspace.context.date, workspace.pages.number) if workspace else (None, 0)
        self._leave_workspace()
        apply_preferences()
        self._restyling.stop()  # Applying a theme reports itself as a change of the system's.
        self._build(date, page)

    def _show_notice(self, text: str) -> None:
        self.statusBar().showMessage(text, _NOTICE_MS)


def _dropped_files(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
