"""A page as plain data, and painting it. Pages are laid out on one thread and can be painted on any other.

Lengths are in points from the top left. A colour or a fill is a grey, from 0 for black to 255 for white.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import segno
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath, QPen

from ridedesk.ui.printing.text_layout import BLACK, PIXELS_PER_POINT, Style, font_of

Point = tuple[float, float]


class Text(NamedTuple):
    """One line of text, placed by its top left corner."""

    x: float
    top: float
    text: str
    style: Style


class Line(NamedTuple):
    """A line through two or more points."""

    points: Sequence[Point]
    line_width: float = 0.5
    colour: int = BLACK
    dashed: bool = False


class Box(NamedTuple):
    """A rectangle, with rounded corners if it has a `radius`. A `line_width` of 0 means no outline."""

    x: float
    y: float
    width: float
    height: float
    fill: int | None = None
    line_width: float = 0.0
    radius: float = 0.0
    colour: int = BLACK


class QrCode(NamedTuple):
    """A square QR code of a link, placed by its top left corner."""

    x: float
    y: float
    size: float
    url: str


class Picture(NamedTuple):
    """An image, stretched over a rectangle."""

    x: float
    y: float
    width: float
    height: float
    image: QImage


Element = Text | Line | Box | QrCode | Picture


class Page(NamedTuple):
    """One page, as groups of elements that each have an offset. `number` starts at 1 for each paper.

    The elements are painted at `scale` times their size.
    """

    width: float
    height: float
    number: int
    groups: list[tuple[Point, Sequence[Element]]]
    scale: float = 1.0


def paint_page(painter: QPainter, page: Page) -> None:
    """Paint a page with a painter whose unit is the point. Text is painted last, on top of the shapes."""
    painter.save()
    painter.scale(page.scale, page.scale)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    texts = []
    for (left, top), elements in page.groups:
        painter.translate(left, top)
        for element in elements:
            if isinstance(element, Text):
                texts.append(
                    (element.style, left + element.x, top + element.top + element.style.baseline, element.text)
                )
            else:
                _paint_shape(painter, element)
        painter.translate(-left, -top)
    painter.scale(1 / PIXELS_PER_POINT, 1 / PIXELS_PER_POINT)
    in_use = None
    for style, x, y, text in texts:
        if style != in_use:
            painter.setFont(font_of(style))
            painter.setPen(_grey(style.colour))
            in_use = style
        painter.drawText(QPointF(x * PIXELS_PER_POINT, y * PIXELS_PER_POINT), text)
    painter.restore()


def _paint_shape(painter: QPainter, element: Line | Box | QrCode | Picture) -> None:
    if isinstance(element, Line):
        pen = QPen(
            _grey(element.colour), element.line_width, Qt.PenStyle.DashLine if element.dashed else Qt.PenStyle.SolidLine
        )
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        painter.setPen(pen)
        painter.drawPolyline([QPointF(*point) for point in element.points])
    elif isinstance(element, Box):
        painter.setPen(QPen(_grey(element.colour), element.line_width) if element.line_width else Qt.PenStyle.NoPen)
        painter.setBrush(Qt.BrushStyle.NoBrush if element.fill is None else _grey(element.fill))
        painter.drawRoundedRect(
            QRectF(element.x, element.y, element.width, element.height), element.radius, element.radius
        )
    elif isinstance(element, Picture):
        painter.drawImage(QRectF(element.x, element.y, element.width, element.height), element.image)
    else:
        rows = _qr_rows(element.url)
        path = QPainterPath()
        for y, row in enumerate(rows):
            for run in re.finditer(b"\x01+", row):
                path.addRect(run.start(), y, run.end() - run.start(), 1)
        painter.save()
        painter.translate(element.x, element.y)
        painter.scale(element.size / len(rows), element.size / len(rows))
        painter.fillPath(path, _grey(BLACK))
        painter.restore()


@lru_cache(maxsize=256)
def _qr_rows(url: str) -> list[bytes]:
    # Percent-encoded Thai is long. A segment of its own and the least error correction keep its code coarse.
    start, marker, query = url.partition("query=")
    segments: Any = [start + marker, query] if query else url
    # Every mask gives a valid code, and trying all eight for the best takes most of the time.
    code = segno.make_qr(segments, error="L" if query else "M", mask=2, boost_error=bool(query))
    return [bytes(row) for row in code.matrix]


def _grey(level: int) -> QColor:
    return QColor(level, level, level)
