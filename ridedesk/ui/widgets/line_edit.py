"""Text boxes whose placeholder shows Thai whole."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLineEdit

from ridedesk.ui.appearance import theme

_RIGHT_MARGIN_PX = 6


class LineEdit(QLineEdit):
    """A line edit that draws its own placeholder. Qt cuts one off at the typeface's stated depth, which loses ู and ุ."""

    def __init__(self, placeholder: str = "") -> None:
        super().__init__()
        self.setPlaceholderText(placeholder)

    def placeholderText(self) -> str:
        return self.accessibleDescription()

    def setPlaceholderText(self, text: str) -> None:
        self.setAccessibleDescription(text)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.text():
            cursor = self.cursorRect()
            room = self.rect().adjusted(cursor.center().x() + 1, 0, -_RIGHT_MARGIN_PX, 0)
            text = self.fontMetrics().elidedText(self.placeholderText(), Qt.TextElideMode.ElideRight, room.width())
            with QPainter(self) as painter:
                painter.setPen(theme.colours().muted)
                painter.drawText(room.left(), cursor.top() + self.fontMetrics().ascent(), text)


class SearchBox(LineEdit):
    """A box with a magnifying glass, and a button that clears it."""

    def __init__(self, placeholder: str) -> None:
        super().__init__(placeholder)
        self.setClearButtonEnabled(True)
        self.addAction(theme.icon("search", theme.colours().muted), QLineEdit.ActionPosition.LeadingPosition)
