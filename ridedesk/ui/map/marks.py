"""The symbols on a map. Each kind has its own shape, so that none depends on colour."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPen, QPolygonF

from ridedesk.geography.mercator import Points
from ridedesk.model.records import Depot
from ridedesk.ui.appearance.theme import Colours, colours
from ridedesk.ui.map.viewport import Viewport

_HOUSE = ((0, -8), (7, -2), (7, 7), (-7, 7), (-7, -2))
_TRIANGLE = ((0, -9), (9, 7), (-9, 7))
_ARROW_GAP_PX = 110
_ARROW = ((5, 0), (-4, 4.5), (-4, -4.5))
_LONGEST_NAME_PX = 150
_NUMBER_PX = 20
_MAX_SPREAD_NUMBERS = 80
_OFFSETS_PX = np.array(
    [
        (radius * math.cos(angle), radius * math.sin(angle))
        for radius in range(0, 64, 7)
        for angle in np.arange(12) * math.pi / 6
    ]
)


def round_pen(colour: QColor | str, width_px: float) -> QPen:
    return QPen(QColor(colour), width_px, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def small_bold(font: QFont) -> QFont:
    copy = QFont(font)
    copy.setPixelSize(11)
    copy.setBold(True)
    return copy


def paint_dots(
    painter: QPainter, view: Viewport, points: Points, colour: QColor | str, size_px: float, *, plain: bool = False
) -> None:
    """Paint a dot at each point. `plain` dots are square, and far quicker to draw."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, not plain)
    painter.setPen(QPen(QColor(colour), size_px) if plain else round_pen(colour, size_px))
    painter.drawPoints(view.polygon(_in_view(view, points)))
    painter.restore()


def paint_crosses(painter: QPainter, view: Viewport, points: Points) -> None:
    """Paint a cross at each point. It marks an order that is on no truck."""
    arms = np.array(((-1, -1), (1, 1), (-1, 1), (1, -1))) * 3.5 / view.scale
    ends = view.polygon((_in_view(view, points)[:, None] + arms).reshape(-1, 2)).toList()
    painter.setPen(QPen(QColor(colours().danger), 2 if len(ends) < 2000 else 0))
    painter.drawLines(ends)


def depot_areas(view: Viewport, depots: Sequence[Depot], font: QFont) -> list[QRectF]:
    """The area that each depot's symbol and name cover, in pixels."""
    metrics = QFontMetrics(small_bold(font))
    widths = (min(metrics.horizontalAdvance(depot.name), _LONGEST_NAME_PX) + 6 for depot in depots)
    spots = (view.pixel(depot.place) for depot in depots)
    return [QRectF(at.x() - width / 2, at.y() - 10, width, 33) for at, width in zip(spots, widths, strict=True)]


def paint_depots(painter: QPainter, view: Viewport, depots: Sequence[Depot]) -> None:
    """Paint each depot as a house, with its name unless that would overlap another."""
    painter.setFont(small_bold(painter.font()))
    named: list[QRectF] = []
    for depot, area in zip(depots, depot_areas(view, depots, painter.font()), strict=True):
        spot, name_area = view.pixel(depot.place), area.adjusted(0, 18, 0, 0)
        _paint_shape(painter, _HOUSE, spot, colours().text)
        painter.fillRect(QRectF(spot.x() - 1.5, spot.y() + 1, 3, 6), QColor(colours().surface))
        if not any(name_area.intersects(other) for other in named):
            named.append(name_area)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(faded(colours().surface, 0.85))
            painter.drawRoundedRect(name_area, 4, 4)
            painter.setPen(QColor(colours().text))
            name = painter.fontMetrics().elidedText(depot.name, Qt.TextElideMode.ElideRight, _LONGEST_NAME_PX + 2)
            painter.drawText(name_area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, name)


def paint_number(painter: QPainter, spot: QPointF, number: int, colour: QColor, *, chosen: bool = False) -> None:
    """Paint a stop's number in a circle."""
    radius = 9 if number < 100 else 11
    painter.save()
    painter.setPen(QPen(colour, 2))
    painter.setBrush(QColor(colours().text if chosen else colours().surface))
    painter.drawEllipse(spot, radius, radius)
    painter.setPen(QColor(colours().surface if chosen else colours().text))
    painter.setFont(small_bold(painter.font()))
    painter.drawText(QRectF(spot.x() - 15, spot.y() - 15, 30, 29), Qt.AlignmentFlag.AlignCenter, str(number))
    painter.restore()


def spread_out(pixels: Points) -> Points:
    """Where to put the numbers of these stops: each on its stop, or else at the nearest spot that is free."""
    placed = pixels.copy()
    for index in range(1, min(len(placed), _MAX_SPREAD_NUMBERS)):
        if np.hypot(*(placed[:index] - pixels[index]).T).min() >= _NUMBER_PX:
            continue
        spots = pixels[index] + _OFFSETS_PX
        gaps_px = np.hypot(*(spots[:, None] - placed[:index]).T).min(axis=0)
        placed[index] = spots[np.argmax(gaps_px >= _NUMBER_PX)]
    return placed


def paint_ring(painter: QPainter, spot: QPointF) -> None:
    painter.setPen(QPen(QColor(colours().text), 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(spot, 13, 13)


def paint_warning(painter: QPainter, spot: QPointF) -> None:
    """Paint the triangle that marks a broken rule."""
    _paint_shape(painter, _TRIANGLE, spot, colours().danger)
    painter.setPen(round_pen(colours().surface, 1.8))
    painter.drawLine(spot + QPointF(0, -3), spot + QPointF(0, 1))
    painter.drawPoint(spot + QPointF(0, 4))


def paint_arrows(painter: QPainter, pixels: Points, colour: QColor) -> None:
    """Paint an arrow in the direction of travel on each segment that is long enough."""
    steps = np.diff(pixels, axis=0)
    for index in np.flatnonzero(np.hypot(*steps.T) > 46):
        _paint_arrow(painter, pixels[index] + 0.55 * steps[index], steps[index], colour)


def paint_arrows_along(painter: QPainter, pixels: Points, colour: QColor, seen: QRectF) -> None:
    """Paint evenly spaced arrows beside a line that follows roads. They are to one side, as it often comes back."""
    along_px = np.append(0, np.hypot(*np.diff(pixels, axis=0).T).cumsum())
    marks_px = np.arange(_ARROW_GAP_PX / 2, along_px[-1], _ARROW_GAP_PX)
    tails, heads = (np.column_stack([np.interp(marks_px + by, along_px, axis) for axis in pixels.T]) for by in (-7, 7))
    steps, inside = heads - tails, ((heads >= 0) & (heads <= (seen.width(), seen.height()))).all(axis=1)
    for index in np.flatnonzero(inside & (np.hypot(*steps.T) > 11)):
        aside = 0.55 * steps[index, ::-1] * (1, -1)
        _paint_arrow(painter, tails[index] + steps[index] / 2 + aside, steps[index], colour, size=0.9)


def _paint_arrow(painter: QPainter, pixel: Points, step: Points, colour: QColor, size: float = 1.3) -> None:
    painter.save()
    painter.translate(*pixel)
    painter.rotate(math.degrees(math.atan2(step[1], step[0])))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon([QPointF(size * x, size * y) for x, y in _ARROW])
    painter.restore()


def paint_halo_text(painter: QPainter, at: QPointF, text: str, palette: Colours) -> None:
    """Write muted text with a rim of the land's colour, so that it can be read over streets."""
    painter.setPen(faded(palette.land, 0.8))
    for x, y in ((-1, -1), (1, -1), (-1, 1), (1, 1)):
        painter.drawText(at + QPointF(x, y), text)
    painter.setPen(QColor(palette.muted))
    painter.drawText(at, text)


def faded(colour: QColor | str, opacity: float) -> QColor:
    copy = QColor(colour)
    copy.setAlphaF(opacity)
    return copy


def _paint_shape(painter: QPainter, corners: Sequence[tuple[float, float]], spot: QPointF, colour: str) -> None:
    painter.setPen(round_pen(colours().surface, 1.5))
    painter.setBrush(QColor(colour))
    painter.drawPolygon(QPolygonF([spot + QPointF(x, y) for x, y in corners]))


def _in_view(view: Viewport, points: Points) -> Points:
    box = view.box(10)
    inside: Points = points[((points >= box[:2]) & (points <= box[2:])).all(axis=1)]
    return inside
