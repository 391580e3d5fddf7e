"""The commands that change the selected stop or route, and their menus."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from ridedesk.dispatch.date_state import DateState
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.load import capacity_of
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.planning.editing import edits
from ridedesk.planning.editing.advice import move_all_to_best_places
from ridedesk.ui.appearance.theme import icon
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.map.picker import place_customer
from ridedesk.ui.plan.editing.editor import Drop, Editor
from ridedesk.ui.plan.editing.split_dialog import SplitDialog
from ridedesk.ui.plan.texts import cargo_name, joined, load_text
from ridedesk.ui.plan.view_model import PlanViewModel, visits_of
from ridedesk.ui.widgets.actions import action, page_action
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.messages import caption


class EditActions(QObject):
    """The commands that edit the selected stop or route. Their shortcuts work while the plan page has the focus."""

    def __init__(self, context: ProjectContext, view_model: PlanViewModel, editor: Editor, page: QWidget) -> None:
        super().__init__(page)
        self._context, self._view_model, self._editor, self._page = context, view_model, editor, page
        command = partial(page_action, page)
        self.best_place = command(tr("Best place for this order"), self._best_place, "Ctrl+B", "plan")
        self.best_place.setIconText(tr("Best place"))
        self.move_to = self._truck_menu(tr("Move to truck"), self._move_to)
        self.earlier = command(tr("Deliver earlier"), partial(self._shift, -1), "Ctrl+Up", "up")
        self.later = command(tr("Deliver later"), partial(self._shift, 1), "Ctrl+Down", "down")
        self.take_off = command(tr("Take off the truck"), self._take_off, "Del", "close")
        self.pin = command(tr("Pin to this truck"), self._toggle_pin, "Ctrl+K", "pin")
        self.start_trip = command(tr("Start a new trip here"), self._start_trip)
        self.join_trips = command(tr("Join to the trip before"), self._join_trips)
        self.split = command(tr("Split the order…"), self._split)
        self.rejoin = command(tr("Rejoin the order here"), self._rejoin)
        self.locate = command(tr("Place on the map…"), self._locate, icon="place")
        self.lock = command(tr("Lock the route"), self._toggle_lock, "Ctrl+L", "lock")
        self.change_vehicle = self._truck_menu(tr("Change the vehicle"), self._change_vehicle)
        self.empty = command(tr("Take all stops off the truck"), self._empty)
        self.carry = command(tr("Carry unserved orders to the next date"), editor.carry_unserved, icon="calendar")
        self.for_stop = [self.best_place, self.move_to, self.earlier, self.later, self.take_off, self.pin]
        self.for_stop += [self.start_trip, self.join_trips, self.split, self.rejoin, self.locate]
        self.for_route = [self.lock, self.change_vehicle, self.empty]
        view_model.shown.connect(self._update)
        view_model.selected.connect(self._update)
        self._update()

    def _update(self) -> None:
        """Enable and name each command to suit the selection."""
        view_model = self._view_model
        cargoes, route = view_model.cargoes, view_model.route
        visit = view_model.visit if len(cargoes) == 1 else None
        orders = [uid for cargo in cargoes for uid in cargo.order_uids]
        on_trucks = any(cargo.vehicle for cargo in cargoes)
        unlocked = not (route and route.locked)
        located = bool(orders) and view_model.day.located_uids.issuperset(orders)
        pinned = bool(view_model.pinned.intersection(orders))
        for command, enabled in (
            (self.best_place, located and unlocked),
            (self.move_to, located and unlocked),
            (self.earlier, visit and unlocked and visit.number > 1),
            (self.later, visit and unlocked and visit.stop is not visit.route.trips[-1].stops[-1]),
            (self.take_off, on_trucks and unlocked),
            (self.pin, on_trucks or pinned),
            (self.start_trip, visit and unlocked and visit.slot.index > 0),
            (self.join_trips, visit and unlocked and visit.slot.trip > 0),
            (self.split, visit and unlocked and any(any(each.room) for each in visit.stop.deliveries)),
            (self.rejoin, visit and unlocked and not all(each.is_whole for each in visit.stop.deliveries)),
            (self.lock, route),
            (self.change_vehicle, route and unlocked),
            (self.empty, route and unlocked),
            (self.carry, any(left.order.uid not in view_model.undelivered for left in view_model.unserved)),
        ):
            command.setEnabled(view_model.editable and bool(enabled))
        unplanned = view_model.plan is None and not self._context.project.read_only
        self.locate.setEnabled(len(cargoes) == 1 and (view_model.editable or unplanned))
        self.pin.setText(tr("Unpin") if pinned else tr("Pin to this truck"))
        self.pin.setIconText(tr("Unpin") if pinned else tr("Pin"))
        self.lock.setText(tr("Lock the route") if unlocked else tr("Unlock the route"))
        self.lock.setIconText(tr("Lock") if unlocked else tr("Unlock"))
        self.lock.setIcon(icon("lock" if unlocked else "unlock"))

    def _truck_menu(self, title: str, pick: Callable[[Vehicle], None]) -> QAction:
        menu = QMenu(title, self._page)
        menu.setIcon(icon("fleet"))
        menu.aboutToShow.connect(lambda: self._list_trucks(menu, pick))
        return menu.menuAction()

    def _list_trucks(self, menu: QMenu, pick: Callable[[Vehicle], None]) -> None:
        """Fill the menu with each depot's trucks: one idle truck of each kind, then the trucks in use."""
        view_model, day = self._view_model, self._view_model.day
        for old in menu.findChildren(QMenu):
            old.deleteLater()
        menu.clear()
        spare = {vehicle.type_uid: vehicle for vehicle in reversed(edits.idle_vehicles(day, view_model.routes))}
        sources = {cargo.vehicle for cargo in (*view_model.cargoes, view_model.selection) if cargo}
        state = self._context.state
        in_use = [
            vehicle
            for vehicle, route in view_model.routes.items()
            if not route.locked
            and {vehicle} != sources
            and (vehicle not in state.departed or _has_a_trip_to_come(state, vehicle))
        ]
        by_depot = defaultdict(list)
        for vehicle in sorted(spare.values()) + in_use:
            by_depot[day.type_by_uid[vehicle.type_uid].depot].append(vehicle)
        for depot, vehicles in by_depot.items():
            submenu = menu if len(by_depot) == 1 else menu.addMenu(caption(depot))
            for vehicle in vehicles:
                kind, use = (
                    day.type_by_uid[vehicle.type_uid],
                    tr("in use") if vehicle in view_model.routes else tr("idle"),
                )
                text = joined(day.label(vehicle), kind.carrier, load_text(capacity_of(kind), 1), use)
                submenu.addAction(action(submenu, caption(text), partial(pick, vehicle)))
        if not by_depot:
            menu.addAction(tr("There is no other truck")).setEnabled(False)

    def _customer(self) -> str:
        return cargo_name(self._view_model.day, self._view_model.cargoes)

    def _best_place(self) -> None:
        if cargoes := self._view_model.cargoes:
            name = tr("Move {customer} to its best place").format(customer=self._customer())
            self._editor.apply(name, partial(move_all_to_best_places, cargoes=cargoes))

    def _move_to(self, vehicle: Vehicle) -> None:
        if cargoes := self._view_model.cargoes:
            self._editor.drop(cargoes, Drop(vehicle))

    def _shift(self, step: int) -> None:
        """Move the selected stop one place earlier (-1) or later (1). At the end of a trip it joins the next trip."""
        if visit := self._view_model.visit:
            neighbour = list(visits_of(visit.route))[visit.number - 1 + step]
            same_trip = neighbour.slot.trip == visit.slot.trip
            slot = neighbour.slot_after if (step > 0) == same_trip else neighbour.slot
            self._editor.drop([visit.cargo], Drop(slot.vehicle, slot))

    def _take_off(self) -> None:
        if cargoes := [cargo for cargo in self._view_model.cargoes if cargo.vehicle]:
            self._editor.drop(cargoes, Drop())

    def _toggle_pin(self) -> None:
        cargoes = self._view_model.cargoes
        unpin = any(self._view_model.pinned.intersection(cargo.order_uids) for cargo in cargoes)

        def pin_all(day: Day, plan: Plan) -> Plan:
            for cargo in cargoes:
                plan = edits.set_pinned(plan, cargo.order_uids, None if unpin else cargo.vehicle)
            return plan

        name = tr("Unpin {customer}") if unpin else tr("Pin {customer}")
        self._editor.apply(name.format(customer=self._customer()), pin_all)

    def _start_trip(self) -> None:
        if visit := self._view_model.visit:
            name = tr("Start a new trip at {customer}").format(customer=self._customer())
            self._editor.apply(name, partial(edits.start_trip, slot=visit.slot))

    def _join_trips(self) -> None:
        if visit := self._view_model.visit:
            name = tr("Join two trips of {vehicle}").format(vehicle=visit.route.label)
            self._editor.apply(name, partial(edits.join_trips, vehicle=visit.slot.vehicle, trip=visit.slot.trip))

    def _split(self) -> None:
        if (visit := self._view_model.visit) and run_dialog(dialog := SplitDialog(self._page, visit.stop)):
            cargo = replace(visit.cargo, order_uids=(dialog.delivery.order.uid,))
            name = tr("Split the order of {customer}").format(customer=self._customer())
            self._editor.apply(name, partial(edits.split_off, cargo=cargo, quantities=dialog.quantities))

    def _rejoin(self) -> None:
        if visit := self._view_model.visit:
            name = tr("Rejoin the order of {customer}").format(customer=self._customer())
            self._editor.apply(name, partial(edits.rejoin, cargo=visit.cargo))

    def _locate(self) -> None:
        entered = self._context.project.orders_by_uid(self._view_model.cargoes[0].order_uids)
        place_customer(self._page, self._context, entered[0])

    def _toggle_lock(self) -> None:
        if route := self._view_model.route:
            name = (tr("Unlock {vehicle}") if route.locked else tr("Lock {vehicle}")).format(vehicle=route.label)
            self._editor.apply(name, lambda day, plan: edits.set_locked(plan, route.vehicle, not route.locked))

    def _change_vehicle(self, vehicle: Vehicle) -> None:
        if route := self._view_model.route:
            name = tr("Swap {old} and {new}") if vehicle in self._view_model.routes else tr("Change {old} to {new}")
            name = name.format(old=route.label, new=self._view_model.day.label(vehicle))
            self._editor.apply(name, partial(edits.change_vehicle, old=route.vehicle, new=vehicle))
            if vehicle in self._view_model.routes:
                self._view_model.select(edits.OrdersToMove((), vehicle))

    def _empty(self) -> None:
        if route := self._view_model.route:
            name = tr("Take all stops off {vehicle}").format(vehicle=route.label)
            self._editor.apply(name, partial(edits.empty_route, vehicle=route.vehicle))


def _has_a_trip_to_come(state: DateState, vehicle: Vehicle) -> bool:
    truck = state.clock.of(vehicle)
    return not truck.done and len(truck.left_s) < state.day.type_by_uid[vehicle.type_uid].max_trips
