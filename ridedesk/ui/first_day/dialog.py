"""The dialog that asks for whatever a project still lacks before its orders can be planned."""

from dataclasses import replace
from itertools import pairwise
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QLineEdit, QPushButton, QWidget

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text, parse_cell
from ridedesk.language import tr
from ridedesk.model.columns import DEPOTS
from ridedesk.model.records import Depot, name_key
from ridedesk.planning.starter_fleet import suggested_opening_s
from ridedesk.project.change import Change
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.first_day.trucks import TruckGrid
from ridedesk.ui.places.box import PlaceBox
from ridedesk.ui.widgets.dialogs import FieldError, FormDialog
from ridedesk.ui.widgets.responsive import refit

_OPENS = next(column for column in DEPOTS.columns if column.field == "opens_s")


class FirstDayDialog(FormDialog):
    """Asks for the trucks, and for the depots' places and opening time unless the project has them."""

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("Depot and trucks"), tr("Save"), tall=True)
        self._context = context
        self._depots, orders = context.project.depots(), context.day.orders
        self._asks_opening = all(depot.opens_s is None for depot in self._depots)
        self.cancel_button.setText(tr("Later"))
        self.name = QLineEdit(tr("Main depot"))
        self.place = PlaceBox(lambda: context.day)
        self.further: list[tuple[QLineEdit, PlaceBox]] = []
        self.another = theme.styled(QPushButton(tr("Add another depot"), autoDefault=False), "link")
        self.another.clicked.connect(self._add_depot)
        self._form, self._trucks_title = QFormLayout(), theme.label()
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
        form = self._form
        form.setContentsMargins(0, 6, 0, 8)
        self.name.setFixedWidth(240)
        self.opens.setFixedWidth(90)
        if not self._depots:
            form.addRow(tr("Where do the trucks load?"), self.place)
            naming = QHBoxLayout()
            naming.addWidget(self.name)
            naming.addWidget(self.another)
            naming.addStretch()
            form.addRow(tr("What is that depot called?"), naming)
        if self._asks_opening:
            form.addRow(tr("When can loading start?"), self.opens)
        self.body.addLayout(form)
        self._title_trucks()
        self.body.addWidget(self._trucks_title)
        self.body.addWidget(self.trucks)
        if needs := sorted({need for order in self._context.day.orders for need in order.needs}):
            advice = tr("Some orders need a truck with: {needs}. Under Has, say which trucks have that.")
            self.body.addWidget(theme.label(advice.format(needs=", ".join(needs)), "warning", wrap=True))
        examples = tr("These figures are examples, with prices in baht for a day's hire. Put in your carriers' own.")
        self.body.addWidget(theme.label(examples, "info", wrap=True))

    def _title_trucks(self) -> None:
        several = self._depots[1:] or self.further
        title = tr("Which trucks can you hire at each depot?") if several else tr("Which trucks can you hire?")
        self._trucks_title.setText(title)

    def _add_depot(self) -> None:
        """Add a row for one more depot. A row whose place is left empty is passed over."""
        name = QLineEdit(tr("Depot {number}").format(number=len(self.further) + 2))
        place = PlaceBox(lambda: self._context.day)
        name.setAccessibleName(tr("What is that depot called?"))
        self._form.insertRow(2 + len(self.further), name, place)
        for before, after in pairwise(
            (self.further[-1][1].map_button if self.further else self.another, name, place.text, place.map_button)
        ):
            self.setTabOrder(before, after)
        self.further.append((name, place))
        self._title_trucks()
        refit(self)
        name.setFocus()
        name.selectAll()

    def _read_depots(self) -> list[Depot]:
        depots = self._depots or self._new_depots()
        if not self._asks_opening:
            return list(depots)
        try:
            opens_s = cast(int | None, parse_cell(DEPOTS, _OPENS, self.opens.text()))
        except UserError as error:
            raise FieldError(str(error), self.opens) from error
        return [replace(depot, opens_s=opens_s) for depot in depots]

    def _new_depots(self) -> list[Depot]:
        depots: list[Depot] = []
        for field, box in [(self.name, self.place), *(row for row in self.further if row[1].text.text().strip())]:
            position, name = box.position, field.text().strip() or tr("Main depot")
            if position is None:
                raise FieldError(tr("Say where the depot is: type its address, or click it on the map."), box)
            if any(name_key(name) == name_key(depot.name) for depot in depots):
                raise FieldError(tr("Give each depot a name of its own."), field)
            depots.append(Depot(name, *position.place, address=box.address, located=position.located))
        return depots
