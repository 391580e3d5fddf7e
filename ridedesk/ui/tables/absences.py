"""Marking vehicles as unavailable on the chosen date."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from ridedesk.dispatch.trucks import set_unavailable
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import VehicleType
from ridedesk.project.change import Change
from ridedesk.ui.appearance import theme
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.responsive import fit_to_screen


class AbsenceDialog(FormDialog):
    """A tree of the fleet's vehicles, with a tick for each that is unavailable."""

    def __init__(
        self, parent: QWidget, context: ProjectContext, fleet: Sequence[VehicleType], chosen: Sequence[VehicleType]
    ) -> None:
        super().__init__(parent, tr("Unavailable vehicles"), tr("Save"))
        self._context, self._state = context, context.state
        self._items: dict[Vehicle, QTreeWidgetItem] = {}
        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setMinimumSize(480, 200)
        self.resize(fit_to_screen(self, QSize(520, 560)))
        for kind in fleet:
            self._add_row(kind, chosen=kind in chosen)
        hint = tr("Tick the vehicles that cannot be used on {date}. Other dates are not affected.")
        self.body.addWidget(theme.label(hint.format(date=date_text(context.date)), wrap=True))
        self.body.addWidget(self.tree, 1)
        if self._state.departed:
            note = tr("A truck that has left keeps the stops that it has made by now, going by its sheet.")
            self.body.addWidget(theme.label(note, "muted", wrap=True))

    def accept(self) -> None:
        if self._context.change(self.windowTitle(), self._store):
            super().accept()

    def _add_row(self, kind: VehicleType, *, chosen: bool) -> None:
        day, out = self._context.day, self._context.day.absent | self._state.broken_down
        group = QTreeWidgetItem(self.tree, [" · ".join(filter(None, (kind.name, kind.depot, kind.carrier)))])
        group.setFlags(group.flags() | Qt.ItemFlag.ItemIsAutoTristate)
        vehicles = [Vehicle(kind.uid, number) for number in range(1, kind.count + 1)]
        for vehicle in vehicles:
            item = self._items[vehicle] = QTreeWidgetItem(group, [day.label(vehicle)])
            item.setCheckState(0, Qt.CheckState.Checked if vehicle in out else Qt.CheckState.Unchecked)
        group.setExpanded(chosen or not out.isdisjoint(vehicles))
        if chosen:
            self.tree.setCurrentItem(group)

    def _store(self, change: Change) -> None:
        ticked = {vehicle: item.checkState(0) == Qt.CheckState.Checked for vehicle, item in self._items.items()}
        set_unavailable(self._context.project, change, self._context.state, ticked)
