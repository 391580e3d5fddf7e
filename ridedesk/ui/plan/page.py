"""The plan page. It assembles the views, and decides which plan they show."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from operator import is_

from PySide6.QtCore import QPoint, QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QPushButton, QSplitter, QVBoxLayout, QWidget

from ridedesk.dispatch.disturbance import whereabouts
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.plan import Plan
from ridedesk.model.schedule import Schedule
from ridedesk.planning.compare import figures_of
from ridedesk.ui import preferences
from ridedesk.ui.appearance.theme import icon
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.comparing.actions import CompareActions
from ridedesk.ui.plan.dispatching.actions import DispatchActions
from ridedesk.ui.plan.dispatching.guard import IssuedGuard
from ridedesk.ui.plan.editing.actions import EditActions
from ridedesk.ui.plan.editing.drag import DragController
from ridedesk.ui.plan.editing.editor import Editor
from ridedesk.ui.plan.notices import OrderNotices, PlanNotices, compiling_text
from ridedesk.ui.plan.optimising.actions import OptimiseActions
from ridedesk.ui.plan.optimising.listed import ListedAction
from ridedesk.ui.plan.optimising.options import effort_names, save_options, saved_options
from ridedesk.ui.plan.order_check import OrderCheck
from ridedesk.ui.plan.panels import Card, NextStep, RoutesCard, SideCard
from ridedesk.ui.plan.saving import PlanSaving
from ridedesk.ui.plan.shown_plan import ShownPlan
from ridedesk.ui.plan.small_screen import SmallScreen
from ridedesk.ui.plan.stock_notices import StockNotices
from ridedesk.ui.plan.view_model import PlanViewModel
from ridedesk.ui.plan.views.convergence import Convergence
from ridedesk.ui.plan.views.headline import Headline
from ridedesk.ui.plan.views.route_list import RouteList
from ridedesk.ui.plan.views.route_map import RouteMap
from ridedesk.ui.plan.views.side_lists import UnservedList
from ridedesk.ui.plan.views.timeline import Timeline
from ridedesk.ui.tables.standing import StandingFiller
from ridedesk.ui.widgets.actions import action, add_actions
from ridedesk.ui.widgets.notices import NoticeBar
from ridedesk.ui.widgets.responsive import WrappingRow

_CLOCK_MS = 30_000


class PlanPage(QWidget):
    """The page that shows the chosen date's working plan or, during a run, the best plan so far."""

    import_requested = Signal()
    set_up_requested = Signal()
    running_changed = Signal(bool)

    def __init__(self, context: ProjectContext, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.context = context
        self.view_model = PlanViewModel(context.day, self)
        self.editor = editor = Editor(context, IssuedGuard(context, self))
        self.optimising = OptimiseActions(context, editor, self)
        self.listed = ListedAction(context, editor.guard, self)
        self.comparing = CompareActions(context, self.optimising, editor.guard, self)
        self.edits = EditActions(context, self.view_model, editor, self)
        self.dispatching = DispatchActions(
            context, self.view_model, self.optimising.fit_new, self.optimising.is_running, self
        )
        self.optimise, self.stop = self.optimising.optimise, self.optimising.stop
        self._check = OrderCheck(self.view_model, self)
        self._order_notices = OrderNotices(context, self._check, self)
        self._plan_notices = PlanNotices(
            context, self.view_model, self.optimising, editor, self.dispatching, self.comparing.compare.trigger
        )
        self._stock_notices = StockNotices(context)
        self._shown_plan = ShownPlan(context, editor)
        self._running = self._closed = False
        self._shown: tuple[object, ...] = ()
        # The working plan as last shown. If only its road lines change, the last edit's change of cost stays in view.
        self._last_schedule: Schedule | None = None
        self._last_plan: Plan | None = None
        self._cost_change = 0.0
        self._plotted_date = context.date
        self._make_views()
        self.saving = PlanSaving(context, self.headline.saving, self)
        self.saving.changed.connect(self._refresh)
        self._standing = StandingFiller(context, self)
        self.drag_controller = DragController(self, self.view_model, editor)
        for view in (self.routes.list, self.map, self.timeline, self.side.tabs, self.side.unserved, self.side.idle):
            self.drag_controller.add(view)
        self._lay_out()
        self.menu_actions: list[QAction | None] = [
            *self._replan_actions(),
            None,
            *self._selection_menus(),
            self.edits.carry,
            None,
            self.dispatching.drivers,
            self.dispatching.close_day,
            self.dispatching.reopen,
            self.dispatching.new_prices,
            None,
            *self.comparing.actions,
        ]
        context.changed.connect(self._refresh)
        context.date_changed.connect(self._refresh)
        self._check.found.connect(self._refresh)
        self.optimising.changed.connect(self._refresh)
        self.optimising.runner.progressed.connect(self.convergence.add)
        self._clock = QTimer(self, interval=_CLOCK_MS)
        self._clock.timeout.connect(self._follow_clock)
        self._clock.start()
        self._refresh()

    def may_leave(self) -> bool:
        """Whether the window may close. A plan that cannot be saved is never dropped without asking."""
        with QSignalBlocker(self.optimising):  # A what-if that is cut short opens no dialog.
            allowed = self.optimising.may_leave()
        if not allowed:
            with suppress(UserError):  # The user has just been told what is wrong with the file.
                self._refresh()
        return allowed

    def fill_menu(self, menu: QMenu) -> None:
        """Fill the menu with the commands that apply to the selection."""
        for_route = [self.edits.for_route, self.dispatching.for_route] if self.view_model.route else []
        menu.clear()
        for group in (self.edits.for_stop, self.dispatching.for_stop, *for_route):
            add_actions(menu, [*(command for command in group if command.isEnabled()), None])

    def shutdown(self) -> None:
        """Stop all background work and wait for it. The best plan of a run is stored, as after Stop."""
        self._closed = True
        self._clock.stop()
        self.comparing.shutdown()
        self._check.shutdown()
        self.side.stock.shutdown()
        self.saving.task.shutdown()
        self.listed.shutdown()
        if self._shown:
            for name, splitter in self._splitters.items():
                preferences.set_layout(f"plan_{name}", splitter.saveState())
        self.optimising.runner.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.view_model.select(None)
        else:
            super().keyPressEvent(event)

    def _make_views(self) -> None:
        importing = action(self, tr("Import…"), self.import_requested.emit)
        setting_up = action(self, tr("Add depot and trucks…"), self.set_up_requested.emit)
        for command in (importing, setting_up):
            command.setEnabled(not self.context.project.read_only)
        self.next_step = NextStep(importing, setting_up, self.optimise, self.listed.command)
        self.headline, self.convergence = Headline(), Convergence()
        self.notices = NoticeBar(self.context.notices, self)
        self.routes = RoutesCard(self.view_model, self.edits, self.fill_menu, self.next_step)
        self.map, self.timeline = RouteMap(self.view_model), Timeline(self.view_model)
        self.side = SideCard(self.view_model, self.edits)
        self.effort = QComboBox()
        self.effort.addItems(list(effort_names().values()))
        self.effort.activated.connect(lambda i: save_options(replace(saved_options(), effort=list(effort_names())[i])))
        for view in (self.routes.list, self.map, self.timeline, self.side.unserved):
            view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            view.customContextMenuRequested.connect(partial(self._show_menu, view))
        self.setFocusProxy(self.map)

    def _lay_out(self) -> None:
        commands = QWidget()
        header = QHBoxLayout(commands)
        header.setContentsMargins(0, 0, 0, 0)
        self.close_day = QPushButton(icon("check"), " " + tr("Close the day"))
        self.close_day.clicked.connect(self.dispatching.close_day.trigger)
        header.addWidget(self.close_day)
        header.addWidget(self.effort)
        replan = _menu_button(tr("Re-plan"), "redo", self._replan_actions())
        compare = _menu_button(tr("Compare"), "compare", self.comparing.actions)
        header.addWidget(replan)
        header.addWidget(compare)
        timeline = Card(self.timeline)
        middle = _splitter(Qt.Orientation.Vertical, {Card(self.map): 370, timeline: 170})
        right = _splitter(Qt.Orientation.Vertical, {self.side: 370, self.convergence: 170})
        across = _splitter(Qt.Orientation.Horizontal, {self.routes: 345, middle: 525, right: 270})
        across.setStretchFactor(1, 1)
        self._splitters = {"middle": middle, "right": right, "across": across}
        for name, splitter in self._splitters.items():
            splitter.restoreState(preferences.layout(f"plan_{name}"))
        lesser = self.headline.km, self.headline.fill, self.headline.usual_place
        small = SmallScreen(self, across, timeline, self.convergence, lesser, (self.close_day, replan, compare))
        self.running_changed.connect(small.follow_run)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 6, 10, 8)
        layout.setSpacing(6)
        layout.addWidget(WrappingRow(self.headline, commands))
        layout.addWidget(self.notices)
        layout.addWidget(across, 1)

    def _replan_actions(self) -> list[QAction | None]:
        optimising = self.optimising
        return [
            optimising.afresh,
            optimising.improve,
            optimising.fit_new,
            self.listed.command,
            None,
            optimising.advanced,
        ]

    def _selection_menus(self) -> list[QAction]:
        menus = QMenu(tr("Selected stop"), self), QMenu(tr("Selected route"), self)
        add_actions(menus[0], [*self.edits.for_stop, None, *self.dispatching.for_stop])
        add_actions(menus[1], [*self.edits.for_route, None, *self.dispatching.for_route])
        return [menu.menuAction() for menu in menus]

    def _show_menu(self, view: RouteList | RouteMap | Timeline | UnservedList, point: QPoint) -> None:
        if selection := view.selection_at(point):
            if selection not in self.view_model.cargoes:
                self.view_model.select(selection, view)
            menu = QMenu(self)
            menu.aboutToHide.connect(menu.deleteLater)
            self.fill_menu(menu)
            if not menu.isEmpty():
                menu.popup(view.mapToGlobal(point))

    def _follow_clock(self) -> None:
        """Mark the trucks whose time to leave has come."""
        if self.isVisible() and not self.context.project.file_error and self.context.revision:
            self._refresh()

    def _refresh(self) -> None:
        """Bring the commands and views up to date.

        A hidden page skips the views, so that typing in a table stays quick.
        """
        if self._closed:
            return
        run = self.optimising.runner.run
        self.optimising.update_actions()
        self.listed.update(self.optimising.can_start)
        self.comparing.update_actions()
        self.dispatching.update_actions()
        if self._running != (run is not None):
            self._running = run is not None
            self.convergence.bar.setVisible(self._running)
            if run:
                self.view_model.select(None)
                self.map.setFocus()
                self._plotted_date = run.day.date
                self.convergence.clear()
            self.running_changed.emit(self._running)
        if not self.isVisible():
            self.view_model.select(None)
            self.edits.carry.setEnabled(False)
            self._shown = self._shown and (None,)
            return
        self._show_plan()
        self.saving.follow(self._running)
        self.next_step.show_for(self.context.day, self._running)
        notices = *self._plan_notices.notices(), *(() if run else self._order_notices.notices())
        further = () if run else (*self._stock_notices.notices(), *self._standing.notices(), *self.saving.notices())
        self.context.notices.post(self, (*notices, *further), page=self)
        if self.convergence.is_empty or (not run and self._plotted_date != self.context.date):
            self.convergence.clear(compiling_text() if self.optimising.runner.compiling and not run else "")
        self.close_day.setVisible(self.dispatching.close_day.isEnabled())
        self._show_effort()

    def _show_effort(self) -> None:
        options = saved_options()
        limited = options.seconds is not None or options.generations is not None
        self.effort.setToolTip(
            tr("A time limit or a number of generations replaces Quick, Normal and Thorough.")
            if limited
            else tr("How long Optimise searches. Thorough takes longest, and finds the cheapest plans.")
        )
        self.effort.setCurrentIndex(list(effort_names()).index(options.effort))
        self.effort.setEnabled(not (self._running or limited or self.context.project.read_only or self.context.closed))

    def _show_plan(self) -> None:
        """Give the views the run's preview or the working plan, unless they already show it."""
        context, run = self.context, self.optimising.runner.run
        live = run.preview if run and run.day.date == context.date else None
        day, plan, schedule = (run.day, live.plan, live.schedule) if run and live else self._shown_plan.get()
        editable = plan is not None and run is None and not context.closed
        showing, view_model = (day, plan, schedule, editable), self.view_model
        departed = {} if context.closed else whereabouts(context.state)
        marks = departed, context.undelivered, context.closed_dates
        same_plan = len(self._shown) == len(showing) and all(map(is_, showing, self._shown))
        if same_plan and marks == (view_model.departed, view_model.undelivered, view_model.closed_dates):
            return
        self._shown, (view_model.departed, view_model.undelivered, view_model.closed_dates) = showing, marks
        if not live and schedule is not self._last_schedule:
            before, self._last_schedule = self._last_schedule, schedule
            before = before if before and before.date == day.date else None
            if not (before and schedule and plan == self._last_plan and before.cost == schedule.cost):
                self._cost_change = schedule.cost - before.cost if schedule and before else 0.0
            self._last_plan = plan
        self.view_model.show(day, plan, schedule, editable=editable and not context.project.read_only)
        self.headline.show_usual(day, schedule)
        if live:
            self.headline.show_figures(day, live.figures, 0.0)
        else:
            self.headline.show_figures(day, figures_of(schedule) if schedule else None, self._cost_change)
        self._check.ask()


def _splitter(orientation: Qt.Orientation, sizes_px: dict[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation, handleWidth=8, childrenCollapsible=False)
    for widget in sizes_px:
        splitter.addWidget(widget)
    splitter.resize(sum(sizes_px.values()), sum(sizes_px.values()))
    splitter.setSizes(list(sizes_px.values()))
    return splitter


def _menu_button(text: str, icon_name: str, commands: list[QAction | None]) -> QPushButton:
    button = QPushButton(icon(icon_name), " " + text)
    button.setMenu(QMenu(button))
    add_actions(button.menu(), commands)
    return button
