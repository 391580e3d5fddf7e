"""A page as plain data, and painting it. Pages are laid out on one thread and can be painted on any other.

Lengths are in points from the top left. An ink or a fill is a grey, from 0 for black to 255 for white.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import segno
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from ridedesk.ui.printing.typesetting import BLACK, PIXELS_PER_POINT, Style, font_of

Point = tuple[float, float]


class Text(NamedTuple):
    x: float
    top: float
    text: str
    style: Style


class Line(NamedTuple):
    points: Sequence[Point]
    weight: float = 0.5
    ink: int = BLACK
    dashed: bool = False


class Box(NamedTuple):
    """With a weight of 0 it has no outline."""

    x: float
    y: float
    width: float
    height: float
    fill: int | None = None
    weight: float = 0.0
    radius: float = 0.0
    ink: int = BLACK


class QrCode(NamedTuple):
    x: float
    y: float
    size: float
    url: str


Mark = Text | Line | Box | QrCode


class Page(NamedTuple):
    """Each group of marks is moved by its own offset. `number` counts from 1 within the page's own paper."""

    width: float
    height: float
    number: int
    groups: list[tuple[Point, Sequence[Mark]]]


def paint_page(painter: QPainter, page: Page) -> None:
    """The painter's unit is the point. Texts are painted last, over everything else."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    texts = []
    for (left, top), marks in page.groups:
        painter.translate(left, top)
        for mark in marks:
            if isinstance(mark, Text):
                texts.append((mark.style, left + mark.x, top + mark.top + mark.style.baseline, mark.text))
            else:
                _paint_shape(painter, mark)
        painter.translate(-left, -top)
    painter.scale(1 / PIXELS_PER_POINT, 1 / PIXELS_PER_POINT)
    in_use = None
    for style, x, y, text in texts:
        if style != in_use:
            painter.setFont(font_of(style))
            painter.setPen(_grey(style.ink))
            in_use = style
        painter.drawText(QPointF(x * PIXELS_PER_POINT, y * PIXELS_PER_POINT), text)
    painter.restore()


def _paint_shape(painter: QPainter, mark: Line | Box | QrCode) -> None:
    if isinstance(mark, Line):
        pen = QPen(_grey(mark.ink), mark.weight, Qt.PenStyle.DashLine if mark.dashed else Qt.PenStyle.SolidLine)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        painter.setPen(pen)
        painter.drawPolyline([QPointF(*point) for point in mark.points])
    elif isinstance(mark, Box):
        painter.setPen(QPen(_grey(mark.ink), mark.weight) if mark.weight else Qt.PenStyle.NoPen)
        painter.setBrush(Qt.BrushStyle.NoBrush if mark.fill is None else _grey(mark.fill))
        painter.drawRoundedRect(QRectF(mark.x, mark.y, mark.width, mark.height), mark.radius, mark.radius)
    else:
        rows = _qr_rows(mark.url)
        path = QPainterPath()
        for y, row in enumerate(rows):
            for run in re.finditer(b"\x01+", row):
                path.addRect(run.start(), y, run.end() - run.start(), 1)
        painter.save()
        painter.translate(mark.x, mark.y)
        painter.scale(mark.size / len(rows), mark.size / len(rows))
        painter.fillPath(path, _grey(BLACK))
        painter.restore()


@lru_cache(maxsize=256)
def _qr_rows(url: str) -> list[bytes]:
    # Every mask gives a valid code, and trying all eight for the best takes most of the time.
    return [bytes(row) for row in segno.make_qr(url, error="M", mask=2, boost_error=False).matrix]


def _grey(level: int) -> QColor:
    return QColor(level, level, level)
