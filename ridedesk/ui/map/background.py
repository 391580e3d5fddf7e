"""The map's background: land, borders, provinces, roads and town names."""

from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ridedesk.geography.outlines import BaseMap, base_map
from ridedesk.geography.roads.local_map import LocalMap
from ridedesk.geography.towns import Towns, towns
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.map.viewport import Viewport

_DETAIL_SCALE = 22  # The pixels per degree from which fine coasts and provinces are drawn.
_PX2_PER_TOWN = 13_000
# For each class of road: the km per pixel below which it is drawn, and its opacity.
_ROAD_TIERS = ((3.0, 0.7), (0.4, 0.45), (0.04, 0.3))
_ROAD_RESOLUTION_PX = 1.5
_MAX_SEGMENTS = 30_000
_VILLAGES_KM_PER_PX = 0.15


@cache
def map_data() -> Future[tuple[BaseMap, Towns]]:
    """The outlines and towns, as a future. The first call starts reading them on another thread."""
    reader = ThreadPoolExecutor(1, "map data")
    loading = reader.submit(lambda: (base_map(), towns()))
    reader.shutdown(wait=False)
    return loading


def paint_background(painter: QPainter, view: Viewport, taken: list[QRectF], detail: LocalMap | None = None) -> None:
    """Paint the background, keeping town names out of the `taken` areas. Until the data is read, it is plain land."""
    whole = QRectF(0, 0, view.width_px, view.height_px)
    if not map_data().done():
        painter.fillRect(whole, QColor(colours().land))
        return
    outlines, gazetteer = map_data().result()
    box, resolution, detailed = view.box(4), 1.5 / view.scale, view.scale >= _DETAIL_SCALE
    rings = [
        view.polygon(ring) for ring in (outlines.countries if detailed else outlines.world).within(box, resolution)
    ]
    painter.fillRect(whole, QColor(colours().water))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # Smoothing would leave gaps between countries.
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colours().land))
    for ring in rings:
        painter.drawPolygon(ring)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(QColor(colours().border), 0))
    for border in outlines.provinces.within(box, resolution) if detailed else ():
        painter.drawPolyline(view.polygon(border))
    painter.setPen(QPen(QColor(colours().disabled), 0))
    for ring in rings:
        painter.drawPolyline(ring)
    if detail:
        _paint_roads(painter, view, detail)
    villages = [detail.villages] if detail and view.km_per_px < _VILLAGES_KM_PER_PX else []
    _paint_towns(painter, view, [gazetteer, *villages], list(taken))


def _paint_roads(painter: QPainter, view: Viewport, detail: LocalMap) -> None:
    """Paint the roads, largest first. Smaller roads are left out where there are too many to draw quickly."""
    room = _MAX_SEGMENTS
    painter.setPen(QPen(QColor(colours().disabled), 0))
    for tier, (coarsest_km, opacity) in enumerate(_ROAD_TIERS):
        if view.km_per_px > coarsest_km:
            break
        ends = detail.stretches(tier, view.box(4), _ROAD_RESOLUTION_PX / view.scale)
        if (room := room - len(ends) // 2) < 0 and tier:
            break
        painter.setOpacity(opacity)
        painter.drawLines(view.polygon(ends).toList())
    painter.setOpacity(1)


def _paint_towns(painter: QPainter, view: Viewport, gazetteers: list[Towns], taken: list[QRectF]) -> None:
    """Paint as many town names as fit without overlapping."""
    font = painter.font()
    font.setPixelSize(11)
    painter.setFont(font)
    painter.setPen(QColor(colours().muted))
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
            painter.drawText(spot + QPointF(5, 4), name)
            taken.append(area.adjusted(-22, -14, 22, 14))
            room -= 1
    painter.setOpacity(1)
