"""The form for one usual route."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from ridedesk.dispatch.usual_routes import save_route
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Vehicle
from ridedesk.model.usual import COLOURS, UsualRoute
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.routes.views import swatch
from ridedesk.ui.widgets.dialogs import FormDialog


class UsualRouteDialog(FormDialog):
    """Edits a route, or with none adds one in the given colour."""

    def __init__(
        self, parent: QWidget, context: ProjectContext, day: Day, route: UsualRoute | None, colour: int
    ) -> None:
        super().__init__(parent, tr("Edit route") if route else tr("Add route"), tr("Save"))
        self._context, self._before = context, route
        shown = self._shown = route or UsualRoute("", colour=colour)
        self._vehicles = [Vehicle(0, 0), *(each for kind in day.type_by_uid.values() for each in day.vehicles(kind))]
        self.name, self.driver = QLineEdit(shown.name), QLineEdit(shown.driver)
        self.phone, self.plate = QLineEdit(shown.phone), QLineEdit(shown.plate)
        self.truck, self.colour = QComboBox(), QComboBox()
        self.truck.addItem(tr("Any truck"))
        for vehicle in self._vehicles[1:]:
            carrier = day.type_by_uid[vehicle.type_uid].carrier
            self.truck.addItem(" · ".join(filter(None, (day.label(vehicle), carrier))))
        self.truck.setCurrentIndex(self._vehicles.index(shown.vehicle) if shown.vehicle in self._vehicles else 0)
        for number in range(COLOURS):
            self.colour.addItem(swatch(number), str(number + 1))
        self.colour.setCurrentIndex((shown.colour or 0) % COLOURS)
        form = QFormLayout()
        for title, field in (
            (tr("Route"), self.name),
            (tr("Colour"), self.colour),
            (tr("Truck"), self.truck),
            (tr("Driver"), self.driver),
            (tr("Phone"), self.phone),
            (tr("Plate"), self.plate),
        ):
            form.addRow(title, field)
        self.body.addLayout(form)
        self.setMinimumWidth(380)
        self.forbid_saving(context.project.read_only)

    def accept(self) -> None:
        vehicle, project = self._vehicles[self.truck.currentIndex()], self._context.project
        route = replace(
            self._shown,
            name=self.name.text().strip(),
            type_uid=vehicle.type_uid,
            number=vehicle.number,
            colour=self.colour.currentIndex(),
            driver=self.driver.text().strip(),
            phone=self.phone.text().strip(),
            plate=self.plate.text().strip(),
        )
        try:
            with project.change(self.windowTitle()) as change:
                save_route(project, change, self._before, route)
        except UserError as error:
            self.show_problem(str(error))
        else:
            super().accept()
