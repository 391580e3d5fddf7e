"""A map to zoom and pan, with its depots and a scale bar. Subclasses draw on it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QToolButton, QVBoxLayout, QWidget

from ridedesk.geography.mercator import project
from ridedesk.geography.roads.local_map import LocalMap
from ridedesk.geography.roads.measuring import measured_legs_of
from ridedesk.geography.tiles import OPENSTREETMAP, TileSource
from ridedesk.language import tr
from ridedesk.model.records import Depot, Place
from ridedesk.model.roads import Roads, Source
from ridedesk.ui.appearance.theme import colours, icon
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.map.background import map_data, paint_background
from ridedesk.ui.map.layers import Layer, StreetLayer, TileLayer
from ridedesk.ui.map.marks import depot_areas, faded, paint_depots, round_pen
from ridedesk.ui.map.tile_dialog import TileDialog, chosen_tiles
from ridedesk.ui.map.viewport import Viewport, rows_of
from ridedesk.ui.widgets.dialogs import run_dialog

THAILAND = (Place(5.6, 97.3), Place(20.5, 105.7))
_ZOOM_STEP = 1.6
_REDRAW_DELAY_MS = 80
_KEY_PANS = {Qt.Key.Key_Left: (1, 0), Qt.Key.Key_Right: (-1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}


class MapCanvas(QWidget):
    """A map widget that can be zoomed and panned.

    The background and the overview are cached as pictures. While the view moves they are stretched, not drawn again.
    """

    clicked = Signal(QPointF)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.view = Viewport(0, 0, 1, 1, 1)
        self.depots: Sequence[Depot] = ()
        self.detail: LocalMap | None = None
        self.layer = Layer(self)
        self._layer_source: LocalMap | TileSource | None = None
        self._on_roads = False
        self._home: Sequence[Place] = THAILAND
        self._fitted_places: Sequence[Place] | None = THAILAND  # What stays in view, until the user moves the map.
        self._drawn_view = self.view
        self._background: QPixmap | None = None
        self._overview: QPixmap | None = None
        self._drag_point: QPointF | None = None
        self._panning = False
        self._redraw_timer = QTimer(self, singleShot=True, interval=_REDRAW_DELAY_MS)
        self._redraw_timer.timeout.connect(self._redraw)
        self._overview_timer = IdleTimer(self, self._redraw_overview)
        self._loading_timer = QTimer(self, interval=50)
        self._loading_timer.timeout.connect(self._check_loaded)
        self.setMinimumSize(180, 130)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Map"))
        self._add_buttons()

    def set_depots(self, depots: Sequence[Depot]) -> None:
        if depots != self.depots:
            self.depots = depots
            self._redraw()

    def set_roads(self, roads: Roads) -> None:
        """Set the source of distances. If it is a prepared map file, its streets and villages are drawn."""
        self._on_roads = roads.source != Source.STRAIGHT
        if (detail := measured_legs_of(roads).detail) is not self.detail:
            self.detail = detail
            self._choose_layer()

    def set_home(self, places: Sequence[Place]) -> None:
        """Set the places for "Show everything". The view follows them, unless the user has moved the map."""
        at_home, self._home = self._fitted_places is self._home, places or THAILAND
        if at_home:
            self.go_home()

    def go_home(self) -> None:
        self.show_places(self._home)

    def show_places(self, places: Sequence[Place]) -> None:
        """Fit the view to the places, and keep it fitted until the user moves the map."""
        self._fitted_places = places
        view = self.view.fitted(project(rows_of(places)))
        if view != self.view:
            self.view = view
            self._redraw()

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        self._move(self.view.zoomed(factor, QRectF(self.rect()).center() if about is None else about))

    def overview_changed(self, *, at_once: bool = True) -> None:
        """Have the overview drawn again: in the next frame if `at_once`, or else when the event loop is idle."""
        if at_once and not self._overview_timer.isActive():
            self._redraw_overview()
        else:
            self._overview_timer.ask()

    def paint_overview(self, painter: QPainter, view: Viewport) -> None:
        """Paint what is slow to draw. The picture is cached, so call `overview_changed` when it changes."""

    def paint_pictures(self, painter: QPainter, background: QPixmap, overview: QPixmap) -> None:
        """Paint the two cached pictures."""
        painter.drawPixmap(0, 0, background)
        painter.drawPixmap(0, 0, overview)

    def paint_marks(self, painter: QPainter) -> None:
        """Paint the few things that are drawn again in every frame."""
        paint_depots(painter, self.view, self.depots)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._background is None or self._background.devicePixelRatio() != self.devicePixelRatioF():
            if not map_data().done():
                self._loading_timer.start()
            self._drawn_view, self._overview = self.view, None
            footer, buttons = QRectF(0, self.height() - 20, self.width(), 20), QRectF(self.width() - 36, 0, 36, 125)
            taken = [footer, buttons, *depot_areas(self.view, self.depots, self.font())]
            self.layer.request(self.view, moving=False)
            self._background = self._picture(
                lambda painter, view: paint_background(painter, view, taken, self.layer, self.detail)
            )
        if self._overview is None:
            self._overview_timer.stop()
            self._overview = self._picture(self.paint_overview)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours().land))
            if self.view != self._drawn_view:
                self.layer.paint(painter, self.view)  # It shows at the edges that moving has uncovered.
            painter.translate(*self.view.pixels(np.array(self._drawn_view.box()[:2])))
            painter.scale(self.view.scale / self._drawn_view.scale, self.view.scale / self._drawn_view.scale)
            self.paint_pictures(painter, self._background, self._overview)
            painter.resetTransform()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.paint_marks(painter)
            self._paint_scale_and_credit(painter)

    def showEvent(self, event: QShowEvent) -> None:
        self._choose_layer()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view = replace(self.view, width_px=self.width(), height_px=self.height())
        if self._fitted_places:
            self.view = self.view.fitted(project(rows_of(self._fitted_places)))
        self._redraw_timer.start()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.3 ** (event.angleDelta().y() / 120), event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._drag_point, self._panning = event.position(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag_point is None:
            return
        step = event.position() - self._drag_point
        if self._panning or step.manhattanLength() >= QApplication.startDragDistance():
            self._drag_point, self._panning = event.position(), True
            self._move(self.view.panned(step))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        was_click = self._drag_point is not None and not self._panning
        self._drag_point = None
        if was_click:
            self.clicked.emit(event.position())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.zoom(2, event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if pan := next((pan for arrow, pan in _KEY_PANS.items() if arrow == key), None):
            self._move(self.view.panned(QPointF(QPoint(*pan) * 60)))
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self.zoom(1 / _ZOOM_STEP if key == Qt.Key.Key_Minus else _ZOOM_STEP)
        elif key == Qt.Key.Key_Home:
            self.go_home()
        else:
            super().keyPressEvent(event)

    def _add_buttons(self) -> None:
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 8, 8, 8)
        column.setSpacing(3)
        palette = colours()
        for name, text, action in (
            ("add", tr("Zoom in"), lambda: self.zoom(_ZOOM_STEP)),
            ("minus", tr("Zoom out"), lambda: self.zoom(1 / _ZOOM_STEP)),
            ("fit", tr("Show everything"), self.go_home),
            ("layers", tr("Background map"), self._ask_for_tiles),
        ):
            button = QToolButton(self)
            button.setIcon(icon(name))
            button.setText(text)
            button.setToolTip(text)
            button.setFixedSize(26, 26)
            button.setCursor(Qt.CursorShape.ArrowCursor)
            button.setStyleSheet(
                f"QToolButton {{ background: {palette.surface}; border: 1px solid {palette.border}; padding: 0; }}"
                f"QToolButton:hover {{ background: {palette.hover}; }}"
            )
            button.clicked.connect(action)
            column.addWidget(button, alignment=Qt.AlignmentFlag.AlignRight)
        column.addStretch()

    def _ask_for_tiles(self) -> None:
        if run_dialog(TileDialog(self.window())):
            self._choose_layer()

    def _choose_layer(self) -> None:
        """Use the map file's streets, or else the tiles that the user has chosen, if any."""
        source = self.detail or chosen_tiles()
        if source != self._layer_source:
            self.layer.deleteLater()
            if isinstance(source, LocalMap):
                self.layer = StreetLayer(self, source)
            else:
                self.layer = TileLayer(self, source) if source else Layer(self)
            self._layer_source = source
            self.layer.changed.connect(self._show_layer)
            self._redraw()

    def _show_layer(self) -> None:
        if not self._redraw_timer.isActive():
            self._redraw_timer.start()
        self.update()

    def _move(self, view: Viewport) -> None:
        self.view, self._fitted_places = view, None
        self.layer.request(view, moving=True)
        self._redraw_timer.start()
        self.update()

    def _redraw_overview(self) -> None:
        self._overview = None
        self.update()

    def _redraw(self) -> None:
        self._background = None
        self.update()

    def _check_loaded(self) -> None:
        if map_data().done():
            self._loading_timer.stop()
            self._redraw()

    def _picture(self, paint: Callable[[QPainter, Viewport], None]) -> QPixmap:
        picture = QPixmap(self.size() * self.devicePixelRatioF())
        picture.setDevicePixelRatio(self.devicePixelRatioF())
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            painter.setFont(self.font())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint(painter, self._drawn_view)
        return picture

    def _paint_scale_and_credit(self, painter: QPainter) -> None:
        font = self.font()
        font.setPixelSize(10)
        painter.setFont(font)
        km = scale_bar_km(110 * self.view.km_per_px)
        text = f"{km:,.0f} " + tr("km") if km >= 1 else f"{1000 * km:.0f} " + tr("m")
        right, bottom = 12 + km / self.view.km_per_px, self.height() - 9
        sources = self.layer.credit, OPENSTREETMAP.credit * self._on_roads, "Natural Earth", "GeoNames"
        credit = " · ".join(dict.fromkeys(filter(None, sources)))
        metrics = painter.fontMetrics()
        credit_left = self.width() - metrics.horizontalAdvance(credit) - 6
        credit_bottom = bottom + 5
        if credit_left < right + metrics.horizontalAdvance(text) + 16:
            bottom -= 16  # In a narrow map the scale goes above the credit.
        fill = faded(colours().land, 0.8)
        painter.fillRect(QRectF(6, bottom - 12, right + metrics.horizontalAdvance(text) + 4, 17), fill)
        painter.fillRect(QRectF(credit_left - 4, credit_bottom - 11, self.width(), 16), fill)
        painter.setPen(round_pen(colours().muted, 1.4))
        corners = ((12, bottom - 5), (12, bottom), (right, bottom), (right, bottom - 5))
        painter.drawPolyline([QPointF(*corner) for corner in corners])
        painter.drawText(QPointF(right + 6, bottom + 1), text)
        painter.drawText(QPointF(credit_left, credit_bottom), credit)


def scale_bar_km(most_km: float) -> float:
    """The longest round distance that fits."""
    power = 10.0 ** math.floor(math.log10(most_km))
    return max(step * power for step in (1, 2, 5) if step == 1 or step * power <= most_km)
