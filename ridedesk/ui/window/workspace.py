"""The view of an open project: the top bar, the side bar and the pages."""

import datetime
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QGridLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.records import VehicleType
from ridedesk.project.project import Project
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.first_day.dialog import FirstDayDialog
from ridedesk.ui.importing.actions import ImportActions
from ridedesk.ui.places.dialog import show_customers_to_place
from ridedesk.ui.plan.page import PlanPage
from ridedesk.ui.printing.actions import PrintActions
from ridedesk.ui.roads.dialog import DistancesDialog
from ridedesk.ui.roads.downloader import MapDownloader
from ridedesk.ui.roads.measurer import RoadMeasurer
from ridedesk.ui.roads.notices import RoadNotices
from ridedesk.ui.tables.page import TablePage
from ridedesk.ui.tables.sheets import SHEETS
from ridedesk.ui.widgets.actions import action
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.messages import show_error
from ridedesk.ui.widgets.notices import NoticeBar
from ridedesk.ui.window.date_chooser import DateChooser
from ridedesk.ui.window.optional_pages import OptionalPage, optional_pages
from ridedesk.ui.window.pages import Pages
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
        self.driving_times = action(self, tr("Driving times") + "…", self._choose_times)
        self.distances.setIconText(tr("Distances"))
        self.set_up = action(self, tr("Add depot and trucks…"), self._set_up, icon="fleet")
        self.to_place = action(self, tr("Customers to place") + "…", self._place_customers, icon="place")
        self.to_place.setEnabled(not project.read_only)
        # Queued, so that the import's dialog has closed before the next one opens.
        self.imports.imported.connect(self._after_import, Qt.ConnectionType.QueuedConnection)
        self.downloader = MapDownloader(self.context, self)
        self.roads = RoadMeasurer(self.context, self)
        RoadNotices(self.context, self.roads, self.plan.editor, self.distances.trigger)
        self.running_changed.connect(self.roads.follow_run)
        self.pages = Pages()
        self.notices = NoticeBar(self.context.notices)
        self.notices.setContentsMargins(10, 6, 10, 0)
        self._unused_pages: dict[int, OptionalPage] = {}  # By number: those that are not in the side bar yet.
        self._running_pages: set[QWidget] = set()
        self._add_pages()
        self.side_bar = self._side_bar()
        self.context.changed.connect(self._follow_project)
        self.context.date_changed.connect(self._follow_project)
        self._follow_project()
        self.context.refused.connect(self._show_refusal)
        self.top_bar = TopBar(self.dates, self.history, self.imports, self.plan, self.prints)
        self._leading = QTimer(self, singleShot=True)  # It waits for the page to show its own buttons.
        self._leading.timeout.connect(self._choose_main_button)
        for signal in (self.page_changed, self.context.changed, self.context.date_changed):
            signal.connect(lambda *_: self._leading.start(0))
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.top_bar, 0, 0, 1, 2)
        layout.addWidget(self.side_bar, 1, 0, 2, 1)
        layout.addWidget(self.notices, 1, 1)
        layout.addWidget(self.pages, 2, 1)
        layout.setRowStretch(2, 1)

    @property
    def page_actions(self) -> list[QAction]:
        return self.pages.page_actions

    @property
    def edit_actions(self) -> list[QAction | None]:
        """The Edit menu's actions for the page in view. The Plan page has a menu of its own."""
        page = self.pages.currentWidget()
        return [] if page is self.plan else getattr(page, "menu_actions", [])

    def show_page(self, number: int) -> None:
        self.pages.show_page(number)

    def shutdown(self) -> None:
        """End all work in the background and let go of the project, which stays open."""
        self.setFocus()  # Stores a cell that is being typed in.
        self._leading.timeout.disconnect()
        # Each part ends, the last first, even where another finds the project's file gone.
        with suppress(UserError), ExitStack() as cleanup:
            cleanup.callback(self._stop_listening)
            pages = map(self.pages.widget, range(self.pages.count()))
            for part in (self.prints, self.downloader, self.roads, *pages, self.imports):
                if shutdown := getattr(part, "shutdown", None):
                    cleanup.callback(shutdown)

    def _stop_listening(self) -> None:
        self.context.project.listeners[:] = self._earlier_listeners

    def _add_pages(self) -> None:
        self.pages.built.connect(self._connect_page)
        self.pages.shown.connect(self._on_page_shown)
        self.pages.add_built(tr("Plan"), "plan", self.plan)
        for table in self.tables:
            self.pages.add_built(table.sheet.table.title, table.sheet.icon, table)
        for page in optional_pages():
            self._unused_pages[self.pages.add(page.title, page.icon, partial(page.build, self.context))] = page

    def _side_bar(self) -> SideBar:
        """The pages of the day's work come first, so that a short window keeps them in view."""
        pages = self.page_actions
        daily = [*pages[:2], *(pages[number] for number, page in self._unused_pages.items() if page.daily)]
        unused = [pages[number] for number in self._unused_pages]
        return SideBar(
            [*daily, *(page for page in pages if page not in daily)], (self.distances, self.settings), unused
        )

    def _connect_page(self, page: QWidget) -> None:
        """Answer those of the signals in `optional_pages` that this page has."""
        slots: dict[str, Callable[..., object]] = {
            "import_requested": self.imports.import_file.trigger,
            "paste_requested": self.imports.paste_rows.trigger,
            "plan_requested": partial(self.show_page, 0),
            "set_up_requested": self.set_up.trigger,
            "running_changed": partial(self._on_running, page),
        }
        for name, slot in slots.items():
            if signal := getattr(page, name, None):
                signal.connect(slot)

    def _on_page_shown(self, number: int) -> None:
        page = self.pages.currentWidget()
        self.notices.turn_to(None if page is self.plan else page)  # The Plan page shows them under its figures.
        self.top_bar.optimise_button.use(getattr(page, "optimise", self.plan.optimise))
        self._list_page(number)
        self.page_changed.emit()

    def _choose_main_button(self) -> None:
        """Mark the day's next step in the top bar, unless the page has a main button of its own."""
        page, bar, context = self.pages.page(self.pages.number), self.top_bar, self.context
        if context.project.file_error:
            return
        buttons = page.findChildren(QAbstractButton)
        if any(each.property("role") == "primary" and each.isVisibleTo(page) for each in buttons):
            bar.lead_with(None)
        elif page is not self.plan and hasattr(page, "optimise"):
            bar.lead_with(bar.optimise_button)
        elif context.revision:
            bar.lead_with(bar.print_button)
        else:
            bar.lead_with(bar.optimise_button if context.day.orders else bar.import_button)

    def _follow_project(self) -> None:
        """Show the pages that have come into use, and offer the first day's questions while there is no fleet."""
        self.set_up.setVisible(not self.context.project.read_only and not self.context.project.has_any(VehicleType))
        for number, page in list(self._unused_pages.items()):
            if page.in_use(self.context):
                self._list_page(number)

    def _list_page(self, number: int) -> None:
        if self._unused_pages.pop(number, None):
            self.side_bar.show_button(self.page_actions[number])

    def _on_running(self, page: QWidget, running: bool) -> None:
        self._running_pages = self._running_pages | {page} if running else self._running_pages - {page}
        self.running = bool(self._running_pages)
        stops = (getattr(each, "stop", None) for each in self._running_pages - {self.plan})
        self.plan.optimising.follow_other_searches([stop for stop in stops if stop])
        if running and page is self.plan:
            self.show_page(0)
        self.running_changed.emit(self.running)

    def _show_refusal(self, message: str) -> None:
        show_error(self, message)

    def _after_import(self) -> None:
        if self.set_up.isVisible() and self.context.day.orders:
            self._set_up()

    def _set_up(self) -> None:
        if run_dialog(FirstDayDialog(self, self.context)):
            self.show_page(0)

    def _place_customers(self) -> None:
        show_customers_to_place(self, self.context)

    def _choose_distances(self) -> None:
        self._run_distances(DistancesDialog(self, self.context))

    def _choose_times(self) -> None:
        dialog = DistancesDialog(self, self.context)
        dialog.tabs.setCurrentWidget(dialog.times)
        self._run_distances(dialog)

    def _run_distances(self, dialog: DistancesDialog) -> None:
        dialog.download_asked.connect(self.downloader.start)
        run_dialog(dialog)

    def _edit_settings(self) -> None:
        run_dialog(SettingsDialog(self, self.context))
