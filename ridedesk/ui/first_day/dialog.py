"""The dialog that asks for whatever a project still lacks before its orders can be planned."""

from dataclasses import replace
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text, parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import DEPOTS
from ridedesk.model.records import Depot
from ridedesk.planning.starter_fleet import suggested_opening_s
from ridedesk.project.change import Change
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.first_day.trucks import TruckGrid
from ridedesk.ui.places.box import PlaceBox
from ridedesk.ui.widgets.dialogs import FieldError, FormDialog

_OPENS = next(column for column in DEPOTS.columns if column.field == "opens_s")


class FirstDayDialog(FormDialog):
    """Asks for the trucks, and for the depot's place and opening time unless the project has them."""

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("Depot and trucks"), tr("Save"), tall=True)
        self._context = context
        self._depots, orders = context.project.depots(), context.day.orders
        self._asks_opening = all(depot.opens_s is None for depot in self._depots)
        self.cancel_button.setText(tr("Later"))
        self.name = QLineEdit(tr("Main depot"))
        self.place = PlaceBox(lambda: context.day)
        self.opens = QLineEdit(cell_text(_OPENS, suggested_opening_s(orders)), placeholderText=tr("hh:mm"))
        self.trucks = TruckGrid(orders)
        self.trucks.refused.connect(self.show_problem)
        self._lay_out()
        (self.accept_button if self._depots else self.place).setFocus()

    def accept(self) -> None:
        try:
            depots, fleet = self._read_depots(), self.trucks.fleet()
        except FieldError as error:
            self.show_problem(str(error))
            error.field.setFocus()
            return

        def store(change: Change) -> None:
            for depot in depots:
                change.put(depot)
                for kind in fleet:
                    change.put(replace(kind, depot=depot.name))

        if self._context.change(self.windowTitle(), store):
            super().accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a box moves on, as in Excel, so that the example trucks are not saved unread."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and isinstance(self.focusWidget(), QLineEdit):
            self.focusNextChild()
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        hint = tr("You are asked this once. It can all be changed later, on the Depots and Fleet pages.")
        self.body.addWidget(theme.label(hint, "muted", wrap=True))
        form = QFormLayout()
        form.setContentsMargins(0, 6, 0, 8)
        self.name.setFixedWidth(240)
        self.opens.setFixedWidth(90)
        if not self._depots:
            form.addRow(tr("Where do the trucks load?"), self.place)
            form.addRow(tr("What is that depot called?"), self.name)
        if self._asks_opening:
            form.addRow(tr("When can loading start?"), self.opens)
        self.body.addLayout(form)
        several = len(self._depots) > 1
        title = tr("Which trucks can you hire at each depot?") if several else tr("Which trucks can you hire?")
        self.body.addWidget(theme.label(title))
        self.body.addWidget(self.trucks)
        if needs := sorted({need for order in self._context.day.orders for need in order.needs}):
            advice = tr("Some orders need a truck with: {needs}. Under Has, say which trucks have that.")
            self.body.addWidget(theme.label(advice.format(needs=", ".join(needs)), "warning", wrap=True))
        examples = tr("These figures are examples, with prices in baht for a day's hire. Put in your carriers' own.")
        self.body.addWidget(theme.label(examples, "info", wrap=True))

    def _read_depots(self) -> list[Depot]:
        depots = self._depots or (self._new_depot(),)
        if not self._asks_opening:
            return list(depots)
        try:
            opens_s = cast(int | None, parse_cell(DEPOTS, _OPENS, self.opens.text()))
        except UserError as error:
            raise FieldError(str(error), self.opens) from error
        return [replace(depot, opens_s=opens_s) for depot in depots]

    def _new_depot(self) -> Depot:
        position, name = self.place.position, self.name.text().strip() or tr("Main depot")
        if position is None:
            raise FieldError(tr("Say where the depot is: type its address, or click it on the map."), self.place)
        return Depot(name, *position.place, address=self.place.address, located=position.located)
