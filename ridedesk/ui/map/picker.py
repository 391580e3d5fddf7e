"""Choosing a place: by a click on the map, or by searching for a town."""

from PySide6.QtCore import QPointF, QSize, Qt, QTimer
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QListWidget, QPushButton, QVBoxLayout, QWidget

from ridedesk.geography.mercator import project
from ridedesk.geography.towns import Town
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.records import Place
from ridedesk.ui.appearance.theme import colours, icon, label, styled
from ridedesk.ui.map.background import map_data
from ridedesk.ui.map.canvas import MapCanvas
from ridedesk.ui.map.marks import faded, paint_dots, paint_ring
from ridedesk.ui.map.viewport import Viewport
from ridedesk.ui.widgets.responsive import fit_to_screen

_SURROUNDINGS_DEGREES = 0.25


def pick_place(parent: QWidget | None, day: Day, title: str, start: Place | None) -> Place | None:
    """Ask for a place on a map that shows the day's depots and orders. Return None if the user cancels."""
    picker = PlacePicker(parent, day, title, start)
    place = picker.map.chosen if picker.exec() else None
    picker.deleteLater()
    return place


class PickerMap(MapCanvas):
    """The picker's map: the day's depots and orders, and a marker at the chosen place."""

    def __init__(self, day: Day) -> None:
        super().__init__()
        self.chosen: Place | None = None
        places = [order.place for order in day.orders if order.place]
        self._orders = project(places)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.set_depots(day.depots)
        self.set_roads(day.settings.roads)
        known = places + [depot.place for depot in day.depots]
        self.set_home(_around(known[0]) + known if known else ())

    def paint_overview(self, painter: QPainter, view: Viewport) -> None:
        paint_dots(painter, view, self._orders, faded(colours().muted, 0.5), 4)

    def paint_marks(self, painter: QPainter) -> None:
        super().paint_marks(painter)
        if self.chosen:
            paint_ring(painter, self.view.pixel(self.chosen))
            paint_dots(painter, self.view, project(self.chosen), colours().accent, 11)


class PlacePicker(QDialog):
    """The dialog with the map and the town search."""

    def __init__(self, parent: QWidget | None, day: Day, title: str, start: Place | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.resize(fit_to_screen(self, QSize(900, 560)))
        self._found: list[Town] = []
        self.map = PickerMap(day)
        self.search = QLineEdit(placeholderText=tr("Search for a town"), clearButtonEnabled=True)
        self.search.addAction(icon("search", colours().muted), QLineEdit.ActionPosition.LeadingPosition)
        self.results = QListWidget()
        self.results.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.hint = label(tr("Click the map, or search for a town and then click the exact spot."), "muted", wrap=True)
        self.position = label()
        self.use = styled(QPushButton(tr("Use this place"), autoDefault=False), "primary")
        self.use.setEnabled(False)
        self._lay_out()
        self._search_timer = QTimer(self, singleShot=True, interval=120)
        self._search_timer.timeout.connect(self._find)
        self.search.textChanged.connect(lambda: self._search_timer.start())
        self.search.returnPressed.connect(self._choose_first_town)
        self.results.currentRowChanged.connect(self._go_to_town)
        self.map.clicked.connect(self._choose_pixel)
        self.use.clicked.connect(self.accept)
        if start:
            self._choose(start)
            self.map.show_places(_around(start))

    def _lay_out(self) -> None:
        side = QVBoxLayout()
        for widget in (self.search, self.results, self.hint):
            widget.setFixedWidth(250)
            side.addWidget(widget)
        middle = QHBoxLayout()
        middle.addLayout(side)
        middle.addWidget(self.map, 1)
        cancel = QPushButton(tr("Cancel"), autoDefault=False)
        cancel.clicked.connect(self.reject)
        footer = QHBoxLayout()
        footer.addWidget(self.position, 1)
        footer.addWidget(self.use)
        footer.addWidget(cancel)
        layout = QVBoxLayout(self)
        layout.addLayout(middle, 1)
        layout.addLayout(footer)

    def _find(self) -> None:
        self._search_timer.stop()
        _, gazetteer = map_data().result()
        centre = self.map.view.place(QPointF(self.map.rect().center()))
        self.results.clear()
        text, detail = self.search.text(), self.map.detail
        self._found = gazetteer.search(text, centre)
        if detail:
            self._found = detail.with_villages(self._found, text, centre, gazetteer)
        self.results.addItems([", ".join(dict.fromkeys((town.name, town.region))) for town in self._found])
        if self.search.text().strip() and not self._found:
            self.results.addItem(tr("No town has that name."))
            self.results.item(0).setFlags(Qt.ItemFlag.NoItemFlags)

    def _choose_first_town(self) -> None:
        self._find()
        self.results.setCurrentRow(0)

    def _go_to_town(self, row: int) -> None:
        if 0 <= row < len(self._found):
            self._choose(self._found[row].place)
            self.map.show_places(_around(self._found[row].place))

    def _choose_pixel(self, pixel: QPointF) -> None:
        latitude, longitude = self.map.view.place(pixel)
        self._choose(Place(round(latitude, 5), round(longitude, 5)))

    def _choose(self, place: Place) -> None:
        self.map.chosen = place
        self.map.update()
        text = tr("Latitude {latitude}, longitude {longitude}")
        self.position.setText(text.format(latitude=f"{place.latitude:.5f}", longitude=f"{place.longitude:.5f}"))
        self.use.setEnabled(True)


def _around(place: Place) -> list[Place]:
    """Two opposite corners of the area to show around a place."""
    return [Place(place.latitude + by, place.longitude + by) for by in (-_SURROUNDINGS_DEGREES, _SURROUNDINGS_DEGREES)]
