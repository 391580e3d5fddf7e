"""The view of an open project: the top bar, the side bar and the pages."""

import datetime
from contextlib import ExitStack, suppress
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QGridLayout, QStackedWidget, QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.project.project import Project
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.importing.actions import ImportActions
from ridedesk.ui.plan.page import PlanPage
from ridedesk.ui.printing.actions import PrintActions
from ridedesk.ui.roads.dialog import DistancesDialog
from ridedesk.ui.roads.measurer import RoadMeasurer
from ridedesk.ui.roads.strip import RoadStrip
from ridedesk.ui.tables.page import TablePage
from ridedesk.ui.tables.sheets import SHEETS
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.messages import show_error
from ridedesk.ui.window.date_chooser import DateChooser
from ridedesk.ui.window.settings_dialog import SettingsDialog
from ridedesk.ui.window.side_bar import SideBar
from ridedesk.ui.window.top_bar import TopBar
from ridedesk.ui.window.undo_actions import UndoActions


class Workspace(QWidget):
    """Builds the pages and actions of one project around a shared `ProjectContext`."""

    page_changed = Signal()
    running_changed = Signal(bool)

    def __init__(self, project: Project, date: datetime.date, parent: QWidget) -> None:
        super().__init__(parent)
        self._earlier_listeners = list(project.listeners)
        self.running = False
        self.context = ProjectContext(project, date, self)
        self.history = UndoActions(self.context, self)
        self.imports = ImportActions(self.context, self)
        self.prints = PrintActions(self.context, self)
        self.dates = DateChooser(self.context, self)
        self.plan = PlanPage(self.context, self)
        self.tables = [TablePage(sheet(self.context)) for sheet in SHEETS]
        self.settings = action(self, tr("Project settings…"), self._edit_settings, "Ctrl+,", "settings")
        self.settings.setIconText(tr("Settings"))
        self.distances = action(self, tr("Distances…"), self._choose_distances, icon="place")
        self.distances.setIconText(tr("Distances"))
        self.roads = RoadMeasurer(self.context, self)
        self.road_strip = RoadStrip(self.context, self.roads, self.plan.editor, self.distances.trigger)
        self.running_changed.connect(self.roads.follow_run)
        self.pages = QStackedWidget()
        self._page_group = QActionGroup(self)
        self._add_page(self.plan, tr("Plan"), "plan")
        for table in self.tables:
            self._add_page(table, table.sheet.table.title, table.sheet.icon)
            table.import_requested.connect(self.imports.import_file.trigger)
            table.view.pasted_with_headings.connect(self.imports.paste_rows.trigger)
        self.plan.import_requested.connect(self.imports.import_file.trigger)
        self.plan.running_changed.connect(self._on_running)
        self.context.refused.connect(self._show_refusal)
        self.top_bar = TopBar(self.dates, self.history, self.imports, self.plan, self.prints)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.top_bar, 0, 0, 1, 2)
        layout.addWidget(SideBar(self.page_actions, (self.distances, self.settings)), 1, 0, 2, 1)
        layout.addWidget(self.road_strip, 1, 1)
        layout.addWidget(self.pages, 2, 1)
        layout.setRowStretch(2, 1)

    @property
    def page_actions(self) -> list[QAction]:
        return self._page_group.actions()

    @property
    def table_actions(self) -> list[QAction | None]:
        """The Edit menu's actions for the table in view. Empty on the Plan page."""
        page = self.pages.currentWidget()
        return page.menu_actions if isinstance(page, TablePage) else []

    def show_page(self, number: int) -> None:
        self.page_actions[number].setChecked(True)
        self.pages.setCurrentIndex(number)
        [self.plan, *self.tables][number].setFocus()
        self.page_changed.emit()

    def shutdown(self) -> None:
        """End all work in the background and let go of the project, which stays open."""
        self.setFocus()  # Stores a cell that is being typed in.
        # Each part ends, the last first, even where another finds the project's file gone.
        with suppress(UserError), ExitStack() as cleanup:
            cleanup.callback(self._stop_listening)
            for part in (self.prints, self.roads, self.plan, self.imports):
                cleanup.callback(part.shutdown)

    def _stop_listening(self) -> None:
        self.context.project.listeners[:] = self._earlier_listeners

    def _add_page(self, page: QWidget, title: str, icon: str) -> None:
        number = self.pages.addWidget(page)
        command = action(self, title, partial(self.show_page, number), f"Ctrl+{number + 1}", icon)
        command.setCheckable(True)
        command.setToolTip(f"{title} ({command.shortcut().toString()})")
        self._page_group.addAction(command)

    def _on_running(self, running: bool) -> None:
        self.running = running
        if running:
            self.show_page(0)
        self.running_changed.emit(running)

    def _show_refusal(self, message: str) -> None:
        show_error(self, message)

    def _choose_distances(self) -> None:
        run_dialog(DistancesDialog(self, self.context))

    def _edit_settings(self) -> None:
        run_dialog(SettingsDialog(self, self.context))
