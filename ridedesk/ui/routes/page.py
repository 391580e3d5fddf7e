"""The Routes page: each usual route with its truck, driver and customers."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QSplitter, QTreeWidgetItem, QVBoxLayout, QWidget

from ridedesk.dispatch import usual_routes
from ridedesk.dispatch.usual_routes import RouteMember, RouteOverview
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import clock_text, currency_text, date_text
from ridedesk.model.usual import COLOURS, UsualRoute
from ridedesk.planning.routes.proposal import ProposedRoute, propose_routes
from ridedesk.planning.routes.usual import usual_stops
from ridedesk.planning.search.options import RunOptions
from ridedesk.project.change import Change
from ridedesk.ui.appearance import theme
from ridedesk.ui.background.tasks import Task, TaskGroup, run_with_progress
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.plan.optimising.options import saved_options
from ridedesk.ui.routes.habit_dialog import HabitDialog
from ridedesk.ui.routes.proposal_dialog import ProposalDialog
from ridedesk.ui.routes.route_dialog import UsualRouteDialog
from ridedesk.ui.routes.views import CustomerMap, PlainList, UsualRouteList, swatch, truck_text
from ridedesk.ui.widgets.actions import action, tool_button
from ridedesk.ui.widgets.dialogs import number_box, run_dialog
from ridedesk.ui.widgets.messages import caption, show_information
from ridedesk.ui.widgets.responsive import ElidedLabel


class RoutesPage(QWidget):
    """Lists the routes, and last the customers that are on none. Beside them are the chosen row's customers."""

    def __init__(self, context: ProjectContext) -> None:
        super().__init__()
        self._context, self._tasks = context, TaskGroup()
        self._day: Day = context.day
        self._overviews: list[RouteOverview] = []
        self._others: list[RouteMember] = []
        self.routes, self.map = UsualRouteList(), CustomerMap()
        self.customers = PlainList(tr("Customer"), tr("Usual hour"), "")
        self.customers.setSelectionMode(PlainList.SelectionMode.ExtendedSelection)
        self.add = action(self, tr("Add route"), partial(self._edit, None), icon="add")
        self.edit = action(self, tr("Edit route"), self._edit_chosen, icon="edit")
        self.delete = action(self, tr("Delete"), self._delete, icon="delete")
        self.propose = action(self, tr("Propose from past days…"), self._propose, icon="routes")
        self.menu_actions = [self.add, self.edit, self.delete, None, self.propose]
        self.move_to = QPushButton(tr("Move to"))
        self.move_to.setMenu(QMenu(self.move_to))
        self.move_to.menu().aboutToShow.connect(self._fill_move_menu)
        self.amount, self.note = number_box(0, 0, 1_000_000, step=10), ElidedLabel()
        self.amount.setKeyboardTracking(False)
        self.price = QPushButton(theme.icon("chart"), " " + tr("The price of habit…"))
        self._lay_out()
        self.routes.currentItemChanged.connect(self._show_route)
        self.routes.itemActivated.connect(self.edit.trigger)
        self.customers.itemSelectionChanged.connect(self._update_actions)
        self.amount.valueChanged.connect(self._store_amount)
        self.price.clicked.connect(self._show_price)
        context.changed.connect(self._refresh)

    def shutdown(self) -> None:
        self._tasks.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    @property
    def _route(self) -> UsualRoute | None:
        return self._overviews[self.routes.row].route if 0 <= self.routes.row < len(self._overviews) else None

    @property
    def _members(self) -> list[RouteMember]:
        return self._overviews[self.routes.row].members if self._route else self._others

    def _lay_out(self) -> None:
        top, bottom, beside = QHBoxLayout(), QHBoxLayout(), QWidget()
        top.addWidget(theme.label(tr("Usual routes"), "title"))
        top.addStretch()
        for command in (self.add, self.edit, self.delete, self.propose):
            top.addWidget(tool_button(command))
        column = QVBoxLayout(beside)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.customers, 1)
        column.addWidget(self.move_to, alignment=Qt.AlignmentFlag.AlignLeft)
        across = QSplitter(handleWidth=8, childrenCollapsible=False)
        for widget in (self.routes, beside, self.map):
            across.addWidget(widget)
        across.setSizes([4400, 3400, 3600])
        bottom.addWidget(theme.label(tr("Move a customer off its route only to save more than")))
        bottom.addWidget(self.amount)
        bottom.addWidget(self.price)
        bottom.addWidget(self.note, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(16, 10, 16, 10)
        layout.addLayout(top)
        layout.addWidget(across, 1)
        layout.addLayout(bottom)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        project, row, chosen = self._context.project, self.routes.row, self._route
        day = self._day = usual_routes.standing_day(project)
        self._overviews, self._others = usual_routes.route_overviews(day, project.customers())
        with QSignalBlocker(self.routes), QSignalBlocker(self.amount):
            self.routes.clear()
            for route, members in self._overviews:
                self.routes.add_route(day, route, len(members))
            if self._others:
                self.routes.add_row([tr("No usual route"), "", "", f"{len(self._others):,}"], None)
            same = (at for at, each in enumerate(self._overviews) if chosen and _is_same(each.route, chosen))
            self.routes.choose(next(same, min(max(row, 0), self.routes.topLevelItemCount() - 1)))
            self.amount.setValue(day.settings.keep_usual)
            self.amount.setSuffix(" " + currency_text(day.settings.currency))
        self.note.setText("" if day.settings.keep_usual else tr("At 0, Optimise takes the cheapest plan."))
        groups = [*((each.route.colour, each.members) for each in self._overviews), (None, self._others)]
        places = [(colour, [place for each in own if (place := each.customer.place)]) for colour, own in groups]
        self.map.show_routes(day, places)
        self._show_route()

    def _show_route(self) -> None:
        self.customers.clear()
        for customer, start_s in self._members:
            learnt = tr("Learnt") if self._route and not customer.usual_route else ""
            item = QTreeWidgetItem(
                self.customers, [customer.name, "" if start_s is None else clock_text(start_s), learnt]
            )
            item.setToolTip(2, learnt and tr("The route that it was most often on in the recent issued plans."))
            item.setForeground(2, self.palette().placeholderText())
        self.map.choose(self.routes.row)
        self._update_actions()

    def _update_actions(self) -> None:
        writable, route = not self._context.project.read_only, self._route
        for control in (self.add, self.amount):
            control.setEnabled(writable)
        self.propose.setEnabled(writable and bool(self._day.type_by_uid))
        self.edit.setEnabled(writable and route is not None)
        self.delete.setEnabled(writable and bool(route and route.name))
        self.move_to.setEnabled(writable and bool(self.customers.selectedItems()))

    def _edit_chosen(self) -> None:
        self._edit(self._route)

    def _edit(self, route: UsualRoute | None) -> None:
        used = Counter(each.route.colour for each in self._overviews)
        dialog = UsualRouteDialog(self, self._context, self._day, route, min(range(COLOURS), key=used.__getitem__))
        if run_dialog(dialog):
            self.routes.choose([each.route.name for each in self._overviews].index(dialog.name.text().strip()))

    def _delete(self) -> None:
        if route := self._route:
            delete = partial(usual_routes.delete_route, self._context.project, route=route)
            self._context.change(tr("Delete the route {name}").format(name=route.name), delete)

    def _fill_move_menu(self) -> None:
        menu = self.move_to.menu()
        menu.clear()
        for route, _ in self._overviews:
            name = route.name or truck_text(self._day, route)
            menu.addAction(swatch(route.colour), caption(name), partial(self._move, route, name))
        menu.addSeparator()
        menu.addAction(tr("The route that it was most often on"), partial(self._move, None, ""))

    def _move(self, route: UsualRoute | None, name: str) -> None:
        chosen = [self._members[index.row()].customer for index in self.customers.selectionModel().selectedRows()]

        def move(change: Change) -> None:
            if route and not route.name:
                usual_routes.save_route(self._context.project, change, route, replace(route, name=name))
            usual_routes.move_customers(change, chosen, name)

        self._context.change(tr("Change the usual route"), move)

    def _store_amount(self, amount: float) -> None:
        settings = replace(self._context.project.settings(), keep_usual=amount)
        if not self._context.change(tr("Change the settings"), lambda change: change.put(settings)):
            self._refresh()

    def _show_price(self) -> None:
        day = self._context.day
        if day.type_by_uid and usual_stops(day):
            run_dialog(HabitDialog(self, self._context))
        else:
            text = tr("No order of {date} is for a customer with a usual route. Choose another date.")
            show_information(self, text.format(date=date_text(day.date)))

    def _propose(self) -> None:
        project, date, saved = self._context.project, self._context.date, saved_options()
        options = RunOptions(saved.effort, saved.seconds, saved.generations, saved.seed, saved.workers)

        def work(task: Task) -> tuple[list[Day], list[ProposedRoute]]:
            days = usual_routes.recent_days(project, date)
            return days, propose_routes(days, options, lambda found: task.report(found.done), task.stop) if days else []

        self._tasks.keep(run_with_progress(self, tr("Looking for routes…"), work, lambda found: self._offer(*found)))

    def _offer(self, days: Sequence[Day], proposed: Sequence[ProposedRoute]) -> None:
        if not proposed:
            show_information(self, tr("There are no orders to propose routes from. Import a few days' lists first."))
        elif run_dialog(ProposalDialog(self, days, proposed)):
            store = partial(usual_routes.store_proposal, self._context.project, proposed=proposed)
            self._context.change(tr("Use these routes"), store)


def _is_same(one: UsualRoute, other: UsualRoute) -> bool:
    return (one.name or one.vehicle) == (other.name or other.vehicle)
