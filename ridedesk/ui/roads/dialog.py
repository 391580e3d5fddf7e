"""The dialog for choosing where the project's distances and driving times come from."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QButtonGroup,
    QComboBox,
    QFileDialog,
    QGridLayout,
    QHBoxLayout,
    QLayout,
    QLineEdit,
    QPushButton,
    QRadioButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ridedesk.errors import UserError
from ridedesk.geography.roads import cache
from ridedesk.geography.roads.preparing import with_map
from ridedesk.geography.roads.server import with_server
from ridedesk.geography.sources import allows_for_towns
from ridedesk.language import tr
from ridedesk.model.records import Settings
from ridedesk.model.roads import Roads, Side, Source, Truck
from ridedesk.project.change import Change
from ridedesk.ui import preferences
from ridedesk.ui.appearance.theme import label
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.roads.table_box import DistanceTableBox
from ridedesk.ui.roads.times_tab import TimesTab
from ridedesk.ui.widgets.dialogs import FormDialog, number_box

_WIDTH_PX = 680


class DistancesDialog(FormDialog):
    """Chooses straight lines, a map file or an OSRM server, the company's own table, and how legs are timed."""

    download_asked = Signal()

    def __init__(self, parent: QWidget, context: ProjectContext) -> None:
        super().__init__(parent, tr("Distances"), tr("Save"), tall=True)
        self._context, self._settings = context, context.project.settings()
        roads = self._settings.roads
        self.sources = {
            Source.STRAIGHT: QRadioButton(tr("Straight lines (an estimate)")),
            Source.MAP: QRadioButton(tr("Roads from a map file (offline)")),
            Source.SERVER: QRadioButton(tr("Roads from an OSRM server")),
        }
        self.map_file = QLineEdit(roads.map_file, placeholderText="thailand-latest.osm.pbf")
        self.server = QLineEdit(roads.server, placeholderText="http://192.168.1.20:5000")
        self.download = QPushButton(tr("Download Thailand’s roads"), autoDefault=False)
        self.download.setToolTip(tr("A few hundred MB from OpenStreetMap, once. You can go on working meanwhile."))
        self.download.setEnabled(not context.project.read_only)
        self.download.clicked.connect(self._save_and_download)
        self.detour = number_box(self._settings.detour, 1, 5, step=0.05)
        self.detour.setAccessibleName(tr("Detour factor"))
        self.times = TimesTab(context)
        self.reach = number_box(roads.reach_km, 0.05, 50, 0.5)
        self._make_truck_fields(roads.truck)
        self.table = DistanceTableBox(context)
        self._panels = {
            Source.STRAIGHT: _panel(
                _row(_hint(tr("Road distance is taken as the straight line times this.")), self.detour)
            ),
            Source.MAP: self._map_panel(),
            Source.SERVER: _panel(
                self.server, _hint(tr("The places of your depots and customers are sent to this address."))
            ),
        }
        self._reach_row = _row(label(tr("Furthest that a place may be from a road (km)")), self.reach)
        group, first_tab = QButtonGroup(self), QWidget()
        column = QVBoxLayout(first_tab)
        column.setContentsMargins(0, 8, 0, 0)
        column.setSpacing(8)
        for source, button in self.sources.items():
            group.addButton(button)
            column.addWidget(_row(button, self.download) if source == Source.MAP else button)
            column.addWidget(self._panels[source])
        column.addWidget(self._reach_row)
        column.addSpacing(6)
        column.addWidget(self.table)
        column.addStretch()
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.tabBar().setDrawBase(False)
        self.tabs.addTab(first_tab, tr("Distances"))
        self.tabs.addTab(self.times, tr("Driving times"))
        self.body.addWidget(self.tabs)
        self.body.addStrut(_WIDTH_PX)
        group.buttonToggled.connect(self._show_source)
        self.times.edited.connect(self._show_times)
        self.detour.valueChanged.connect(self._show_times)
        self.sources[roads.source].setChecked(True)
        self.forbid_saving(context.project.read_only)
        if layout := self.layout():
            layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)

    def accept(self) -> None:
        try:
            roads = self._roads()
        except UserError as error:
            self.show_problem(str(error))
            return
        settings, stored = self._edited(roads), self._context.day.table

        def save(change: Change) -> None:
            if settings != self._settings:
                change.put(settings)
            if self.table.chosen and self.table.chosen != stored:
                change.put(self.table.chosen)
            elif stored and not self.table.chosen:
                change.delete(stored)

        if self._context.change(self.windowTitle(), save):
            super().accept()

    def done(self, result: int) -> None:
        self.table.shutdown()
        self.times.imports.shutdown()
        super().done(result)

    def _save_and_download(self) -> None:
        """Save the rest of the form. The project keeps its present source until the map has come."""
        self.sources[self._settings.roads.source].setChecked(True)
        self.map_file.setText(self._settings.roads.map_file)
        self.accept()
        if self.result() == self.DialogCode.Accepted:
            self.download_asked.emit()

    def _edited(self, roads: Roads) -> Settings:
        return self.times.applied_to(replace(self._settings, roads=roads, detour=self.detour.value()))

    def _show_times(self) -> None:
        self.times.show_for(self._edited(replace(self._settings.roads, source=self._source())))

    def _roads(self) -> Roads:
        """The road settings in the form, or `UserError`.

        A map or server that the user entered is checked and allowed. One that came with the project is neither.
        """
        before = self._settings.roads
        sizes = (box.value() for box in self.sizes)
        truck = Truck(*sizes, side=list(Side)[self.side.currentIndex()])  # type: ignore[arg-type, misc]
        roads = replace(before, source=self._source(), truck=truck, reach_km=self.reach.value())
        file, address = self.map_file.text().strip().strip('"'), self.server.text()
        if roads.source == Source.MAP and not file:
            raise UserError(tr("Choose a map file."))
        if roads.source == Source.MAP and file != before.map_file:
            cache.allow(roads := with_map(roads, Path(file)))
        elif roads.source == Source.SERVER and (address != before.server or not address):
            cache.allow(roads := with_server(roads, address))
        return roads

    def _source(self) -> Source:
        return next(source for source, button in self.sources.items() if button.isChecked())

    def _show_source(self) -> None:
        for source, panel in self._panels.items():
            panel.setVisible(self.sources[source].isChecked())
        self._reach_row.setVisible(not self.sources[Source.STRAIGHT].isChecked())
        self.error_label.setVisible(bool(self._context.project.read_only))
        self.times.suggest_towns(allows_for_towns(self._settings, self._source()))
        self._show_times()

    def _make_truck_fields(self, truck: Truck) -> None:
        self.sizes = (
            number_box(truck.height_m, 1, 6, 0.1),
            number_box(truck.width_m, 1, 4, 0.1),
            number_box(truck.length_m, 2, 30, 0.5),
            number_box(truck.weight_t, 0.5, 60, 1),
            number_box(truck.top_speed_kmh, 10, 130, 5),
        )
        self.side = QComboBox()
        self.side.addItems([tr("As the country"), tr("On the left"), tr("On the right")])
        self.side.setCurrentIndex(list(Side).index(truck.side))

    def _map_panel(self) -> QWidget:
        browse = QPushButton(tr("Choose…"), autoDefault=False)
        browse.clicked.connect(self._browse)
        truck = QWidget()
        grid = QGridLayout(truck)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        titles = tr("Height (m)"), tr("Width (m)"), tr("Length (m)"), tr("Weight (t)"), tr("Top km/h"), tr("Drives")
        for column, (title, field) in enumerate(zip(titles, (*self.sizes, self.side), strict=True)):
            field.setAccessibleName(title)
            grid.addWidget(label(title), 0, column)
            grid.addWidget(field, 1, column)
            grid.setColumnStretch(column, 3 if field is self.side else 2)
        hint = tr(
            "An OpenStreetMap file of your country (.osm.pbf), such as from download.geofabrik.de. "
            "Routes keep to roads that this truck may use:"
        )
        return _panel(_row(self.map_file, browse), _hint(hint), truck)

    def _browse(self) -> None:
        kinds = "OpenStreetMap (*.pbf)"
        name, _ = QFileDialog.getOpenFileName(self, tr("Choose a map file."), str(preferences.last_folder()), kinds)
        if name:
            self.map_file.setText(str(Path(name)))


def _hint(text: str) -> QWidget:
    return label(text, "muted", wrap=True)


def _panel(*widgets: QWidget) -> QWidget:
    panel = QWidget()
    column = QVBoxLayout(panel)
    column.setContentsMargins(24, 0, 0, 0)
    column.setSpacing(4)
    for widget in widgets:
        column.addWidget(widget)
    return panel


def _row(wide: QWidget, narrow: QWidget) -> QWidget:
    both = QWidget()
    row = QHBoxLayout(both)
    row.setContentsMargins(0, 0, 0, 0)
    row.addWidget(wide, 1)
    row.addWidget(narrow)
    return both
