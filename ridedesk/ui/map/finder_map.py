"""The map on which a place is chosen."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ridedesk.geography.mercator import project
from ridedesk.model.day import Day
from ridedesk.model.place import LEAST_LEG_KM, Located, Place, Position
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.map.canvas import MapCanvas
from ridedesk.ui.map.marks import faded, paint_dots, paint_ring
from ridedesk.ui.map.viewport import Viewport

_SHOWN_DEGREES = {Located.EXACT: 0.01, Located.SUBDISTRICT: 0.04, Located.DISTRICT: 0.12}
_AROUND_THE_DAY_DEGREES = 0.25
_LEAST_RADIUS_PX = 13


class FinderMap(MapCanvas):
    """The day's depots and orders, the candidates, and the marked place: a pin if it is exact, or else a circle."""

    def __init__(self, day: Day) -> None:
        super().__init__()
        self.marked: Position | None = None
        self.candidates: list[Place] = []
        self._orders = project([order.place for order in day.orders if order.place])
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.set_depots(day.depots)
        self.set_roads(day.settings.roads)
        self.set_home([*_around(day.places[0], _AROUND_THE_DAY_DEGREES), *day.places] if day.places else ())

    def show_positions(self, positions: list[Position]) -> None:
        """Zoom to these, the closer the more exact they are. With none, show the whole day."""
        if positions:
            self.show_places([corner for each in positions for corner in _around(each[0], _SHOWN_DEGREES[each[1]])])
        else:
            self.go_home()

    def paint_overview(self, painter: QPainter, view: Viewport) -> None:
        paint_dots(painter, view, self._orders, faded(colours().muted, 0.5), 4)

    def paint_marks(self, painter: QPainter) -> None:
        super().paint_marks(painter)
        paint_dots(painter, self.view, project(self.candidates), colours().warning, 8)
        if not self.marked:
            return
        place, located = self.marked
        if located == Located.EXACT:
            paint_ring(painter, self.view.pixel(place))
            paint_dots(painter, self.view, project(place), colours().accent, 11)
        else:
            radius_px = max(_LEAST_RADIUS_PX, LEAST_LEG_KM[located] / self.view.km_per_px)
            painter.setPen(QPen(QColor(colours().accent), 2, Qt.PenStyle.DashLine))
            painter.setBrush(faded(colours().accent, 0.06))
            painter.drawEllipse(self.view.pixel(place), radius_px, radius_px)


def _around(place: Place, degrees: float) -> list[Place]:
    """Two opposite corners of the area to show around a place."""
    return [Place(place.latitude + by, place.longitude + by) for by in (-degrees, degrees)]
