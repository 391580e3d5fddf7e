"""What lies over the base map: a map file's streets, or tiles from the web. Both load off the window's thread."""

import math
from collections import OrderedDict
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from functools import cache

from PySide6.QtCore import QObject, QRectF, QTimer, Signal
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QWidget

from ridedesk.geography.roads.local_map import LocalMap
from ridedesk.geography.tiles import MAX_ZOOM, TILE_PX, Tile, TileSource, TileStore, tiles_in, trim_cache
from ridedesk.ui.appearance.theme import colours, is_dark
from ridedesk.ui.map.streets import draw_streets
from ridedesk.ui.map.viewport import Viewport

_POLL_MS = 40
_MARGIN_PX = 300  # Streets are drawn this far beyond the view, so that panning uncovers no blank.
_TILES_IN_MEMORY = 300
_PARENT_LEVELS = 4
_STREET_THREAD = ThreadPoolExecutor(1, "streets")
_TILE_THREADS = ThreadPoolExecutor(2, "tiles")  # Providers ask for no more than two connections.


class Layer(QObject):
    """A layer that adds nothing. Its subclasses paint what they have so far, and send `changed` as more arrives."""

    changed = Signal()
    credit = ""
    has_towns = False  # Whether it writes the names of towns itself.

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._collect)

    @property
    def busy(self) -> bool:
        return self._poll.isActive()

    def request(self, view: Viewport, *, moving: bool) -> None:
        """Start fetching what the view needs."""

    def paint(self, painter: QPainter, view: Viewport) -> None:
        """Paint what has arrived."""

    def _collect(self) -> None:
        """Take in finished work."""


class StreetLayer(Layer):
    """Keeps one picture of the streets in and around the view, and stretches it until a better one is drawn."""

    def __init__(self, canvas: QWidget, local_map: LocalMap) -> None:
        super().__init__(canvas)
        self._map = local_map
        self._picture: tuple[Viewport, QImage] | None = None
        self._drawing: tuple[Viewport, Future[QImage]] | None = None
        self._wanted: Viewport | None = None

    def request(self, view: Viewport, *, moving: bool) -> None:
        latest = self._drawing or self._picture
        if latest and latest[0].scale == view.scale and latest[0].covers(view, _MARGIN_PX / 2):
            self._wanted = None
        elif self._drawing:
            self._wanted = view
        else:
            wide = replace(view, width_px=view.width_px + 2 * _MARGIN_PX, height_px=view.height_px + 2 * _MARGIN_PX)
            font, ratio = self._canvas.font(), self._canvas.devicePixelRatioF()
            self._drawing, self._wanted = (
                (wide, _STREET_THREAD.submit(draw_streets, self._map, wide, font, ratio)),
                None,
            )
            self._poll.start()

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self._picture:
            drawn, picture = self._picture
            painter.drawImage(view.rectangle(drawn.box()), picture)

    def _collect(self) -> None:
        if self._drawing and self._drawing[1].done():
            (view, drawing), self._drawing = self._drawing, None
            self._poll.stop()
            self._picture = view, drawing.result()
            if self._wanted:
                self.request(self._wanted, moving=False)
            self.changed.emit()


class TileLayer(Layer):
    """Fetches the tiles that are on the screen. Until one arrives, part of a coarser one stands in for it."""

    def __init__(self, canvas: QWidget, source: TileSource) -> None:
        super().__init__(canvas)
        self.credit, self._store = source.credit, _store_of(source)
        self._pictures: OrderedDict[Tile, QImage] = OrderedDict()
        self._fetching: dict[Tile, Future[bytes | None]] = {}
        fetching = self._fetching
        canvas.destroyed.connect(lambda: [each.cancel() for each in fetching.values()])

    def request(self, view: Viewport, *, moving: bool) -> None:
        """Ask only once the view is at rest, so that what merely passes by is not downloaded."""
        wanted = _tiles_for(view)
        for tile in [tile for tile, fetch in self._fetching.items() if tile not in wanted and fetch.cancel()]:
            del self._fetching[tile]
        for tile in () if moving else wanted:
            if tile not in self._pictures and tile not in self._fetching:
                self._fetching[tile] = _TILE_THREADS.submit(self._store.get, tile)
                self._poll.start()

    def paint(self, painter: QPainter, view: Viewport) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        veil = QColor(colours().land)
        veil.setAlphaF(0.6 if is_dark() else 0.3)  # So that routes stand out.
        self.has_towns = False
        for tile in _tiles_for(view):
            source = tile
            while source not in self._pictures and tile.z - source.z < min(_PARENT_LEVELS, tile.z):
                source = source.parent
            if source in self._pictures:
                self._pictures.move_to_end(source)
                painter.setClipRect(view.rectangle(tile.box).toAlignedRect())
                painter.drawImage(view.rectangle(source.box).adjusted(-1, -1, 1, 1), self._pictures[source])
                painter.fillRect(QRectF(0, 0, view.width_px, view.height_px), veil)
                self.has_towns = True
        painter.restore()

    def _collect(self) -> None:
        arrived = False
        for tile in [tile for tile, fetch in self._fetching.items() if fetch.done()]:
            picture = QImage.fromData(self._fetching.pop(tile).result() or b"")
            if not picture.isNull():
                self._pictures[tile], arrived = picture, True
        while len(self._pictures) > _TILES_IN_MEMORY:
            self._pictures.popitem(last=False)
        if not self._fetching:
            self._poll.stop()
        if arrived:
            self.changed.emit()


@cache
def _store_of(source: TileSource) -> TileStore:
    """One store for all the maps, so that a server's refusal pauses them all."""
    _TILE_THREADS.submit(trim_cache)
    return TileStore(source)


def _tiles_for(view: Viewport) -> list[Tile]:
    return tiles_in(view.box(), min(max(round(math.log2(360 * view.scale / TILE_PX)), 0), MAX_ZOOM))
