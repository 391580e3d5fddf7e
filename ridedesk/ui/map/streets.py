"""Drawing a map file's water, streets and their names. It touches no widget, so a worker's thread can do it."""

import math
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter, QPolygonF

from ridedesk.geography.mercator import Points
from ridedesk.geography.roads.local_map import Feature, Lines, LocalMap
from ridedesk.ui.appearance.theme import colours, is_dark
from ridedesk.ui.map.marks import paint_halo_text, round_pen
from ridedesk.ui.map.viewport import Viewport


class _FeatureStyle(NamedTuple):
    """How a feature is drawn. The scales are in metres to a pixel."""

    shown_below: float
    named_below: float
    width_m: float = 0.0
    least_px: float = 1.0
    light: tuple[str, str] = ("#ffffff", "#d3d0c7")  # Its fill and its edge.
    dark: tuple[str, str] = ("#3a444d", "#39434b")


_STYLES = {
    Feature.STREAM: _FeatureStyle(30, 4, 5),
    Feature.RIVER: _FeatureStyle(500, 40, 20, 1.2),
    Feature.LAKE: _FeatureStyle(1500, 0),
    Feature.LANE: _FeatureStyle(5, 1.5, 4),
    Feature.STREET: _FeatureStyle(28, 4.5, 9),
    Feature.LOCAL_ROAD: _FeatureStyle(250, 14, 16, 1.2, ("#fffdf2", "#c6c0ae"), ("#4a555f", "#46515a")),
    Feature.MAIN_ROAD: _FeatureStyle(900, 45, 22, 1.6, ("#fdf0c4", "#d9c58c"), ("#5f5c4b", "#575546")),
    Feature.HIGHWAY: _FeatureStyle(3000, 120, 28, 2.0, ("#f9ddb0", "#dbb77f"), ("#72604a", "#675845")),
}
_WIDEST_PX = 14
_EDGED_FROM_PX = 2.2
_MOST_LINES = 30_000  # Of one feature. More than these would be slow to draw, and only a grey blur.
_MOST_NAMES = 400
_NAME_PX = 11
_SAME_NAME_GAP_PX = 320
_STRAIGHT_ENOUGH = 0.96  # A stretch of street takes a name if its ends are this share of its length apart.
_SEA_GRAIN_PX = 3
_SEA_BELOW_M_PER_PX = 100


def draw_streets(local_map: LocalMap, view: Viewport, font: QFont, pixel_ratio: float) -> QImage:
    """A picture of the view, clear wherever the map file has nothing to add to the base map."""
    size = round(view.width_px * pixel_ratio), round(view.height_px * pixel_ratio)
    picture = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
    picture.setDevicePixelRatio(pixel_ratio)
    picture.fill(Qt.GlobalColor.transparent)
    m_per_px = 1000 * view.km_per_px
    shown = {
        feature: lines
        for feature, style in _STYLES.items()
        if m_per_px < style.shown_below
        and len((lines := local_map.lines(feature, view.box(_WIDEST_PX), 1.5 / view.scale)).names) <= _MOST_LINES
    }
    with QPainter(picture) as painter:
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
        if m_per_px < _SEA_BELOW_M_PER_PX:
            _paint_coast(painter, view, local_map)
        _paint_lines(painter, view, shown)
        named = [lines for feature, lines in reversed(shown.items()) if m_per_px < _STYLES[feature].named_below]
        _paint_names(painter, view, local_map, named, font)
    return picture


def _paint_lines(painter: QPainter, view: Viewport, shown: dict[Feature, Lines]) -> None:
    """Paint the water, then the edges of all roads, then their fills, so that roads merge where they meet."""
    fills = []
    for feature, lines in shown.items():
        style, whole = _STYLES[feature], view.polygon(lines.points)
        polygons = [QPolygonF(whole.mid(first, end - first)) for first, end in pairwise(lines.starts.tolist())]
        width_px = min(max(style.width_m / (1000 * view.km_per_px), style.least_px), _WIDEST_PX)
        fill, edge = style.dark if is_dark() else style.light
        if feature == Feature.LAKE:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colours().water))
            for polygon in polygons:
                painter.drawPolygon(polygon)
        elif feature in (Feature.STREAM, Feature.RIVER):
            _stroke(painter, polygons, QColor(colours().water).darker(108).name(), width_px)
        elif width_px < _EDGED_FROM_PX:
            _stroke(painter, polygons, edge, width_px)
        else:
            _stroke(painter, polygons, edge, width_px + 1.6)
            fills.append((polygons, fill, width_px))
    for stroke in fills:
        _stroke(painter, *stroke)


def _stroke(painter: QPainter, polygons: list[QPolygonF], colour: str, width_px: float) -> None:
    painter.setPen(round_pen(colour, width_px))
    for polygon in polygons:
        painter.drawPolyline(polygon)


def _paint_coast(painter: QPainter, view: Viewport, local_map: LocalMap) -> None:
    """Paint land and sea by the side of the nearest coastline. The base map's coast can be a kilometre out."""
    coast = local_map.lines(Feature.COAST, view.box(view.width_px + 2 / view.km_per_px), 2 / view.scale)
    pixels = view.pixels(coast.points)
    joins = coast.starts[1:-1] - 1
    starts, steps = np.delete(pixels[:-1], joins, axis=0), np.delete(np.diff(pixels, axis=0), joins, axis=0)
    if not len(steps):
        return
    from scipy.spatial import KDTree  # Slow to load, and needed only by the sea.

    pieces = np.clip(np.hypot(*steps.T) // (2 * _SEA_GRAIN_PX), 1, 500).astype(int)
    segment = np.repeat(np.arange(len(steps)), pieces)
    share = (np.arange(len(segment)) - (pieces.cumsum() - pieces)[segment] + 0.5) / pieces[segment]
    samples = starts[segment] + steps[segment] * share[:, None]
    across, down = math.ceil(view.width_px / _SEA_GRAIN_PX), math.ceil(view.height_px / _SEA_GRAIN_PX)
    grid = _SEA_GRAIN_PX * (np.stack(np.meshgrid(np.arange(across), np.arange(down)), axis=-1) + 0.5)
    # Off a headland, the nearest piece alone may face either way. Its two sides together do not.
    nearest = np.minimum(KDTree(samples).query(grid, k=[1, 2])[1], len(samples) - 1)
    offsets, ahead = grid[:, :, None] - samples[nearest], steps[segment[nearest]]
    right = (ahead[..., 0] * offsets[..., 1] - ahead[..., 1] * offsets[..., 0]) / (np.hypot(*ahead.T).T + 1e-9)
    cells = np.where(right.sum(axis=-1) > 0, QColor(colours().water).rgb(), QColor(colours().land).rgb())
    data = cells.astype(np.uint32).tobytes()
    painter.save()
    painter.setClipRect(view.rectangle(local_map.box))
    whole = QRectF(0, 0, across * _SEA_GRAIN_PX, down * _SEA_GRAIN_PX)
    painter.drawImage(whole, QImage(data, across, down, QImage.Format.Format_RGB32))
    painter.restore()


def _paint_names(painter: QPainter, view: Viewport, local_map: LocalMap, named: list[Lines], font: QFont) -> None:
    """Write names along their streets, the largest roads first, where there is a straight stretch with room."""
    small = QFont(font)
    small.setPixelSize(_NAME_PX)
    painter.setFont(small)
    taken: set[tuple[int, int]] = set()  # Squares of the size of a letter.
    written: dict[str, list[Points]] = defaultdict(list)
    room, whole = _MOST_NAMES, QRectF(0, 0, view.width_px, view.height_px)
    for lines in named:
        pixels = view.pixels(lines.points)
        for index in np.flatnonzero(lines.names):
            name = local_map.name(lines.names[index])
            width_px = painter.fontMetrics().horizontalAdvance(name)
            for start, end in _straight_stretches(pixels[lines.starts[index] : lines.starts[index + 1]], width_px):
                middle = (start + end) / 2
                near = any(math.dist(middle, other) < _SAME_NAME_GAP_PX for other in written[name])
                if near or not whole.contains(*middle):
                    continue
                squares = {
                    (x, y) for x, y in (np.linspace(start, end, width_px // 6 + 2) // _NAME_PX).astype(int).tolist()
                }
                if taken.isdisjoint(squares):
                    taken.update((x + dx, y + dy) for x, y in squares for dx in (-1, 0, 1) for dy in (-1, 0, 1))
                    written[name].append(middle)
                    _write_along(painter, name, middle, end - start, width_px)
                    if not (room := room - 1):
                        return


def _straight_stretches(line: Points, width_px: int) -> list[tuple[Points, Points]]:
    """The ends of the stretches of a line that could carry a name. A name may overhang a short street a little."""
    along = np.append(0, np.hypot(*np.diff(line, axis=0).T).cumsum())
    length = min(along[-1], width_px)
    if length < max(1, 0.7 * width_px):
        return []
    middles = np.linspace(0, along[-1] - length, min(int(along[-1] // 60), 200) + 3)[1:-1] + length / 2
    starts, ends = (
        np.column_stack([np.interp(middles + by, along, axis) for axis in line.T]) for by in (-length / 2, length / 2)
    )
    straight = np.hypot(*(ends - starts).T) >= _STRAIGHT_ENOUGH * length
    overhang = (ends - starts) * (width_px / length - 1) / 2
    return list(zip((starts - overhang)[straight], (ends + overhang)[straight], strict=True))


def _write_along(painter: QPainter, name: str, middle: Points, direction: Points, width_px: int) -> None:
    painter.save()
    painter.translate(*middle)
    painter.rotate((math.degrees(math.atan2(direction[1], direction[0])) + 90) % 180 - 90)  # Never upside down.
    paint_halo_text(painter, QPointF(-width_px / 2, 0.35 * _NAME_PX), name, colours())
    painter.restore()
