"""The dialog that asks how far a truck got before it broke down."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QCheckBox, QListWidget, QWidget

from ridedesk.language import plural, tr
from ridedesk.model.schedule import RouteSchedule
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.plan.texts import joined, time_text
from ridedesk.ui.plan.view_model import visits_of
from ridedesk.ui.widgets.dialogs import FormDialog
from ridedesk.ui.widgets.responsive import fit_to_screen


class BreakdownDialog(FormDialog):
    """Lists a route's stops, to choose the last one that was made. None is chosen at first."""

    def __init__(self, parent: QWidget, route: RouteSchedule) -> None:
        super().__init__(parent, tr("{vehicle} has broken down").format(vehicle=route.label), tr("Save"))
        self.stops = QListWidget()
        self.stops.setStyleSheet("QListView::item { padding: 3px 0; }")
        self.stops.addItem(tr("It made no stop"))
        for visit in visits_of(route):
            self.stops.addItem(joined(f"{visit.number}. {visit.stop.customer}", time_text(visit.stop.start_s)))
        self.stops.itemSelectionChanged.connect(self._update)
        self.effect = label(role="muted", wrap=True)
        self.fit_in = QCheckBox(tr("Fit the other stops into other trucks"))
        self.fit_in.setChecked(True)
        self.body.addWidget(label(tr("Which is the last stop that it made?")))
        self.body.addWidget(self.stops, 1)
        self.body.addWidget(self.effect)
        self.body.addWidget(self.fit_in)
        self.resize(fit_to_screen(self, QSize(480, 440)))
        self._update()

    @property
    def stops_made(self) -> int:
        return self.stops.currentRow()

    def _update(self) -> None:
        chosen = bool(self.stops.selectedItems())
        self.accept_button.setEnabled(chosen)
        self.fit_in.setEnabled(self.stops_made < self.stops.count() - 1)
        one = tr("{n} stop stays on its route, and is charged.")
        many = tr("{n} stops stay on its route, and are charged.")
        none = tr("It gives up every stop, and is not charged.")
        self.effect.setText((plural(self.stops_made, one, many) if self.stops_made else none) if chosen else "")
