"""The map's background: land, borders, provinces, a layer of streets, and town names."""

from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ridedesk.geography.outlines import BaseMap, base_map
from ridedesk.geography.roads.local_map import LocalMap
from ridedesk.geography.towns import Towns, towns
from ridedesk.ui.appearance.theme import Colours, colours
from ridedesk.ui.map.layers import Layer
from ridedesk.ui.map.marks import paint_halo_text
from ridedesk.ui.map.viewport import Viewport

_DETAIL_SCALE = 22  # The pixels per degree from which fine coasts and provinces are drawn.
_PX2_PER_TOWN = 13_000
_NO_BORDERS_KM_PER_PX = 0.03  # Among streets, the base map's rough borders would pass for roads.
_VILLAGES_KM_PER_PX = 0.15


@cache
def map_data() -> Future[tuple[BaseMap, Towns]]:
    """The outlines and towns, as a future. The first call starts reading them on another thread."""
    reader = ThreadPoolExecutor(1, "map data")
    loading = reader.submit(lambda: (base_map(), towns()))
    reader.shutdown(wait=False)
    return loading


def paint_background(
    painter: QPainter, view: Viewport, taken: list[QRectF], layer: Layer, detail: LocalMap | None
) -> None:
    """Paint the background, keeping town names out of the `taken` areas. Until the data is read, it is plain land."""
    whole = QRectF(0, 0, view.width_px, view.height_px)
    if not map_data().done():
        painter.fillRect(whole, QColor(colours().land))
        return
    outlines, gazetteer = map_data().result()
    paint_land(painter, view, outlines, colours(), borders=not (detail and view.km_per_px < _NO_BORDERS_KM_PER_PX))
    layer.paint(painter, view)
    villages = [detail.villages] if detail and view.km_per_px < _VILLAGES_KM_PER_PX else []
    if not layer.has_towns:
        paint_towns(painter, view, [gazetteer, *villages], list(taken), colours())


def paint_land(painter: QPainter, view: Viewport, outlines: BaseMap, palette: Colours, *, borders: bool) -> None:
    box, resolution, detailed = view.box(4), 1.5 / view.scale, view.scale >= _DETAIL_SCALE
    rings = [
        view.polygon(ring) for ring in (outlines.countries if detailed else outlines.world).within(box, resolution)
    ]
    painter.fillRect(QRectF(0, 0, view.width_px, view.height_px), QColor(palette.water))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # Smoothing would leave gaps between countries.
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(palette.land))
    for ring in rings:
        painter.drawPolygon(ring)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if borders:
        painter.setPen(QPen(QColor(palette.border), 0))
        for border in outlines.provinces.within(box, resolution) if detailed else ():
            painter.drawPolyline(view.polygon(border))
        painter.setPen(QPen(QColor(palette.disabled), 0))
        for ring in rings:
            painter.drawPolyline(ring)


def paint_towns(
    painter: QPainter, view: Viewport, gazetteers: list[Towns], taken: list[QRectF], palette: Colours
) -> None:
    """Paint as many town names as fit without overlapping."""
    font = painter.font()
    font.setPixelSize(11)
    painter.setFont(font)
    painter.setPen(QColor(palette.muted))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setOpacity(0.85)
    room = view.width_px * view.height_px // _PX2_PER_TOWN
    spots: dict[str, QPointF] = {}
    for gazetteer in gazetteers:
        names, points = gazetteer.within(view.box(-8), most=5 * room)
        for name, spot in zip(names, view.polygon(points).toList(), strict=True):
            spots.setdefault(name, spot)
    for name, spot in spots.items():
        area = QRectF(spot.x() - 3, spot.y() - 8, painter.fontMetrics().horizontalAdvance(name) + 10, 16)
        if room > 0 and area.right() < view.width_px and not any(map(area.intersects, taken)):
            painter.drawEllipse(spot, 1.6, 1.6)
            paint_halo_text(painter, spot + QPointF(5, 4), name, palette)
            taken.append(area.adjusted(-22, -14, 22, 14))
            room -= 1
    painter.setOpacity(1)
