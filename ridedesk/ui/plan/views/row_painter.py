"""Painting a list's row from both ends, so that what is in the middle is the part that gets shortened."""

from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QStaticText, QTransform
from PySide6.QtWidgets import QStyle, QStyleOptionViewItem

from ridedesk.ui.appearance.theme import colours, icon

_GAP_PX = 6
_ICON_PX = 14


def small(font: QFont) -> QFont:
    made = QFont(font)
    made.setPointSizeF(max(7.5, font.pointSizeF() * 0.9))
    return made


def bold(font: QFont) -> QFont:
    made = QFont(font)
    made.setBold(True)
    return made


def line_px(font: QFont) -> int:
    """Thai fonts claim a great height for their stacked marks. This leaves them room without wasting any."""
    return round(QFontMetrics(font).capHeight() * 2.15)


def paint_backing(painter: QPainter, option: QStyleOptionViewItem, *, target: bool = False) -> None:
    """The highlight of a row that is selected, under the mouse, or about to take a drop."""
    selected, hovered = option.state & QStyle.StateFlag.State_Selected, option.state & QStyle.StateFlag.State_MouseOver
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if selected or hovered or target:
        painter.setPen(QColor(colours().accent) if target else Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours().selection if selected or target else colours().stripe))
        painter.drawRoundedRect(QRectF(option.rect).adjusted(2.5, 0.5, -2.5, -0.5), 5, 5)


@lru_cache(maxsize=1024)
def _shaped(text: str, font: QFont, room_px: int) -> tuple[QStaticText, int, float]:
    """With its width and height. Shaping is most of the cost of a row, and most rows are as they were last time."""
    shaped = QStaticText(QFontMetrics(font).elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, room_px))
    shaped.setTextFormat(Qt.TextFormat.PlainText)
    shaped.prepare(QTransform(), font)
    return shaped, round(shaped.size().width()), shaped.size().height()


class Line:
    """Each thing painted takes its room from the left or the right of what remains."""

    def __init__(self, painter: QPainter, area: QRectF, font: QFont) -> None:
        self._painter, self._area = painter, QRectF(area)
        self._font = QFont(font)  # A style option's font goes with the option, and this one is kept in a cache.

    def take(self, width_px: float, *, right: bool = False) -> QRectF:
        area = self._area
        taken = QRectF(area.right() - width_px if right else area.left(), area.top(), width_px, area.height())
        area.adjust(0 if right else width_px + _GAP_PX, 0, -width_px - _GAP_PX if right else 0, 0)
        return taken

    def has_room(self, mark_px: int, text: str) -> bool:
        return mark_px + _GAP_PX + QFontMetrics(self._font).horizontalAdvance(text) <= self._area.width()

    def text(self, text: str, colour: str, *, right: bool = False, strong: bool = False, least_px: int = 0) -> None:
        font = bold(self._font) if strong else self._font
        shaped, width_px, height_px = _shaped(text, font, int(self._area.width()))
        self._painter.setFont(font)
        self._painter.setPen(QColor(colour))
        area = self.take(max(least_px, width_px), right=right)
        left = area.right() - width_px if right else area.left()
        self._painter.drawStaticText(QPointF(left, area.center().y() - height_px / 2), shaped)

    def icon(self, name: str, colour: str, *, right: bool = False) -> None:
        icon(name, colour).paint(self._painter, self.take(_ICON_PX, right=right).toRect())

    def bar(self, share: float, colour: QColor | str, width_px: int) -> None:
        area = self.take(width_px, right=True)
        track = QRectF(area.left(), area.center().y() - 2, width_px, 5)
        self._painter.setPen(Qt.PenStyle.NoPen)
        for ink, part in ((colours().border, 1.0), (colour, min(share, 1.0))):
            self._painter.setBrush(QColor(ink))
            self._painter.drawRoundedRect(track.adjusted(0, 0, -width_px * (1 - part), 0), 2.5, 2.5)
