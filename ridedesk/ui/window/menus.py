"""The menu bar and the Help texts. The bar is rebuilt for each language and each project."""

from collections.abc import Callable, Mapping
from functools import partial
from importlib import metadata
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal, qVersion
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from ridedesk.language import LANGUAGES, tr
from ridedesk.ui import preferences
from ridedesk.ui.crash import show_log_folder
from ridedesk.ui.study.actions import StudyActions
from ridedesk.ui.widgets.actions import action, add_actions
from ridedesk.ui.widgets.messages import caption, show_information
from ridedesk.ui.window.session import Session

if TYPE_CHECKING:
    from ridedesk.ui.window.workspace import Workspace


class MenuBar(QMenuBar):
    """The menus. Those that need a project are left out when there is no workspace."""

    preferences_changed = Signal()

    def __init__(self, session: Session, workspace: "Workspace | None") -> None:
        super().__init__()
        self._workspace = workspace
        self._preference_actions: list[QAction] = []
        self._add_file_menu(session, workspace)
        if workspace:
            self._edit_menu = self.addMenu(tr("&Edit"))
            self._fill_edit_menu()
            add_actions(self.addMenu(tr("&Plan")), _plan_actions(workspace))
            workspace.page_changed.connect(self._fill_edit_menu)
            workspace.running_changed.connect(self._on_running)
        self._add_view_menu(workspace)
        study = StudyActions(self, workspace.plan if workspace else None)
        tools = QMenu(tr("Study tools"), self)
        add_actions(tools, (study.compare, study.open_benchmark))
        guide = action(self, tr("The planner's day"), lambda: _show_guide(self.window()), "F1")
        about = action(self, tr("About RideDesk"), lambda: _show_about(self.window()))
        log = action(self, tr("Show the error log"), show_log_folder)
        add_actions(self.addMenu(tr("&Help")), (guide, log, None, tools.menuAction(), None, about))

    def _add_file_menu(self, session: Session, workspace: "Workspace | None") -> None:
        menu = self.addMenu(tr("&File"))
        menu.addAction(action(self, tr("New project…"), session.create, "Ctrl+N", "new"))
        menu.addAction(action(self, tr("Open a project…"), session.browse, "Ctrl+O", "open"))
        recent = menu.addMenu(tr("Recent projects"))
        for path in preferences.recent_projects():
            recent.addAction(action(self, caption(str(path)), partial(session.open, path)))
        recent.setEnabled(not recent.isEmpty())
        menu.addAction(action(self, tr("Open the sample"), session.open_sample))
        if workspace:
            imports, prints = workspace.imports, workspace.prints
            add_actions(
                menu,
                (
                    action(self, tr("Save a copy…"), session.save_copy, "Ctrl+Shift+S"),
                    action(self, tr("Restore a backup…"), session.restore),
                    action(self, tr("Close the project"), session.close, "Ctrl+W"),
                    None,
                    *(imports.import_file, imports.paste_rows, imports.save_template, imports.export_data),
                    None,
                    *(prints.print_routes, prints.export_excel, prints.export_pdf, prints.write_packs),
                    prints.issue_plan,
                    None,
                    workspace.distances,
                    workspace.settings,
                ),
            )
        add_actions(menu, (None, action(self, tr("Exit"), lambda: self.window().close(), "Ctrl+Q")))

    def _fill_edit_menu(self) -> None:
        assert self._workspace
        history = self._workspace.history
        self._edit_menu.clear()
        add_actions(self._edit_menu, (history.undo, history.redo, None, *self._workspace.edit_actions))

    def _add_view_menu(self, workspace: "Workspace | None") -> None:
        menu = self.addMenu(tr("&View"))
        if workspace:
            dates = workspace.dates
            add_actions(menu, (*workspace.page_actions, None, dates.previous, dates.next, dates.choose, None))
        themes = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
        # Named in both languages, for someone who cannot read the one in use.
        self._add_choice(menu.addMenu("Language · ภาษา"), LANGUAGES, preferences.language(), preferences.set_language)
        self._add_choice(menu.addMenu(tr("Theme")), themes, preferences.theme(), preferences.set_theme)
        in_use = preferences.buddhist_era()
        era = self._preference_action(
            tr("Buddhist-era years"), partial(preferences.set_buddhist_era, not in_use), in_use
        )
        menu.addAction(era)

    def _add_choice(self, menu: QMenu, names: Mapping[str, str], chosen: str, save: Callable[[str], None]) -> None:
        group = QActionGroup(menu)
        for key, name in names.items():
            menu.addAction(group.addAction(self._preference_action(name, partial(save, key), key == chosen)))

    def _preference_action(self, text: str, save: Callable[[], None], checked: bool) -> QAction:
        """A checkable action that saves a preference and has the window rebuilt."""
        command = action(self, text, save)
        command.setCheckable(True)
        command.setChecked(checked)
        command.triggered.connect(self.preferences_changed)
        self._preference_actions.append(command)
        return command

    def _on_running(self, running: bool) -> None:
        for command in self._preference_actions:
            command.setEnabled(not running)


def _plan_actions(workspace: "Workspace") -> list[QAction | None]:
    plan = workspace.plan
    first = [command for command in (plan.optimise, plan.stop) if command not in plan.menu_actions]
    return [*first, None, *plan.menu_actions, None, workspace.to_place, workspace.set_up]


def _show_guide(parent: QWidget) -> None:
    steps = (
        tr("1. Import the day's orders (Ctrl+I), or drop the file on the window. Depots and fleet are entered once."),
        tr("2. Optimise (F5). You can stop at any time and keep the best plan so far."),
        tr("3. Adjust: drag a stop to another route, or lock the trucks that are already loaded."),
        tr("4. Issue the plan, then print the route sheets (Ctrl+P), or export them to Excel or PDF."),
        tr("5. Close the day: tick what failed or was cancelled. Accounts then shows what each carrier is owed."),
        tr("In a table, Ctrl+Enter puts what you type in every selected cell, and Ctrl+D fills down."),
        tr("Every change is saved at once, and Ctrl+Z undoes it."),
    )
    show_information(parent, "\n\n".join(steps))


def _show_about(parent: QWidget) -> None:
    paragraphs = (
        "RideDesk " + metadata.version("ridedesk"),
        tr("Plans deliveries from several depots on hired trucks. It works offline, and your data stays on this PC."),
        tr("Built with Qt {version} (LGPL). Sarabun typeface: SIL Open Font Licence.").format(version=qVersion()),
        tr("Map: Natural Earth. Town names: GeoNames (CC BY 4.0)."),
        tr("Thai addresses: GeoThai (CC BY 4.0), and the Department of Provincial Administration."),
        tr("The Thai is machine-written and has not yet been reviewed by a native speaker."),
    )
    show_information(parent, "\n\n".join(paragraphs))
