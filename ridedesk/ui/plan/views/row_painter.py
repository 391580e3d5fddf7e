"""Painting the rows of lists: fonts, highlights, and text that is shortened to fit."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPen, QStaticText, QTransform
from PySide6.QtWidgets import QStyle, QStyleOptionViewItem

from ridedesk.ui.appearance.theme import colours, icon

_GAP_PX = 6
_ICON_PX = 14


def small(font: QFont) -> QFont:
    copy = QFont(font)
    copy.setPointSizeF(max(7.5, font.pointSizeF() * 0.9))
    return copy


def bold(font: QFont) -> QFont:
    copy = QFont(font)
    copy.setBold(True)
    return copy


def line_px(font: QFont) -> int:
    """The height of a line of text. It comes from the capitals, because Thai fonts report far more than they need."""
    return round(QFontMetrics(font).capHeight() * 2.15)


def paint_highlight(
    painter: QPainter, option: QStyleOptionViewItem, *, target: bool = False, chosen: bool = False
) -> None:
    """Paint the highlight of a row that is selected or `chosen`, under the mouse, or about to take a drop."""
    selected = chosen or option.state & QStyle.StateFlag.State_Selected
    hovered = option.state & QStyle.StateFlag.State_MouseOver
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if selected or hovered or target:
        painter.setPen(QColor(colours().accent) if target else Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours().selection if selected or target else colours().stripe))
        painter.drawRoundedRect(QRectF(option.rect).adjusted(2.5, 0.5, -2.5, -0.5), 5, 5)


def paint_rough_mark(painter: QPainter, spot: QPointF, colour: str, radius_px: float = 5) -> None:
    """Paint the dotted circle that marks a rough place."""
    painter.setPen(QPen(QColor(colour), 1.5, Qt.PenStyle.DotLine))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(spot, radius_px, radius_px)


@lru_cache(maxsize=1024)
def _laid_out_text(text: str, font: QFont, room_px: int) -> tuple[QStaticText, int, float]:
    """Lay out text to fit `room_px`, and return it with its width and height. Cached, since layout is slow."""
    laid_out = QStaticText(QFontMetrics(font).elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, room_px))
    laid_out.setTextFormat(Qt.TextFormat.PlainText)
    laid_out.prepare(QTransform(), font)
    return laid_out, round(laid_out.size().width()), laid_out.size().height()


class RowPainter:
    """Paints one line of a row from both ends. Each item takes its space from the left or right of what remains."""

    def __init__(self, painter: QPainter, area: QRectF, font: QFont) -> None:
        self._painter, self._area = painter, QRectF(area)
        self._font = QFont(font)  # A copy for the cache: Qt deletes a style option's font with the option.

    def in_font(self, font: QFont) -> "RowPainter":
        """A painter for what remains of the line, in another font."""
        return RowPainter(self._painter, self._area, font)

    def take(self, width_px: float, *, right: bool = False) -> QRectF:
        """Reserve this width at the left or right end, and return its area."""
        area = self._area
        taken = QRectF(area.right() - width_px if right else area.left(), area.top(), width_px, area.height())
        area.adjust(0 if right else width_px + _GAP_PX, 0, -width_px - _GAP_PX if right else 0, 0)
        return taken

    def has_room(self, mark_px: int, text: str) -> bool:
        """Whether a symbol of this width and the text after it would still fit."""
        return mark_px + _GAP_PX + QFontMetrics(self._font).horizontalAdvance(text) <= self._area.width()

    def text(self, text: str, colour: str, *, right: bool = False, strong: bool = False) -> None:
        font = bold(self._font) if strong else self._font
        laid_out, width_px, height_px = _laid_out_text(text, font, int(self._area.width()))
        self._painter.setFont(font)
        self._painter.setPen(QColor(colour))
        area = self.take(width_px, right=right)
        left = area.right() - width_px if right else area.left()
        self._painter.drawStaticText(QPointF(left, area.center().y() - height_px / 2), laid_out)

    def parts(self, texts: Sequence[str], colour: str) -> None:
        """Paint as many of the texts as fit whole, with dots between them."""
        shown, metrics = list(filter(None, texts)), QFontMetrics(self._font)
        while shown[1:] and metrics.horizontalAdvance(" · ".join(shown)) >= self._area.width():
            shown.pop()
        self.text(" · ".join(shown), colour)

    def icon(self, name: str, colour: str, *, right: bool = False) -> None:
        icon(name, colour).paint(self._painter, self.take(_ICON_PX, right=right).toRect())
