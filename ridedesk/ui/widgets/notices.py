"""Strips of text, each with the buttons that answer it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.ui.appearance.theme import Role, colours, icon, label, styled


class Notice(NamedTuple):
    """A message, its colour, and its buttons, each a text with the function that it calls."""

    role: Role
    text: str
    answers: Sequence[tuple[str, Callable[[], object]]] = ()


class Notices(QWidget):
    """A column of notices, hidden while there are none."""

    def __init__(self) -> None:
        super().__init__()
        self.notices: Sequence[Notice] = ()
        self._strips: list[_Strip] = []
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(4)
        self.hide()

    def show_notices(self, notices: Sequence[Notice]) -> None:
        """Replace the notices. If only their texts differ, the widgets are kept."""
        earlier, self.notices = self.notices, notices
        if [(each.role, each.answers) for each in notices] == [(each.role, each.answers) for each in earlier]:
            for strip, notice in zip(self._strips, notices, strict=True):
                strip.text.setText(notice.text)
            return
        for strip in self._strips:
            strip.hide()
            strip.deleteLater()
        self._strips = [_Strip(notice) for notice in notices]
        for strip in self._strips:
            self._column.addWidget(strip)
        self.setVisible(bool(notices))


class _Strip(QFrame):
    def __init__(self, notice: Notice) -> None:
        super().__init__()
        styled(self, notice.role)
        theme_colours = colours()
        text_colour = {"warning": theme_colours.warning, "danger": theme_colours.danger}.get(
            notice.role, theme_colours.text
        )
        picture, self.text = label(), label(notice.text, wrap=True)
        picture.setPixmap(icon("info" if notice.role == "info" else "warning", text_colour).pixmap(16))
        self.text.setStyleSheet(f"color: {text_colour};")
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 4, 4, 4)
        row.addWidget(picture)
        row.addWidget(self.text, 1)
        for answer, act in notice.answers:
            button = QPushButton(answer)
            button.setStyleSheet("padding: 2px 12px;")
            button.clicked.connect(lambda _=False, act=act: act())
            row.addWidget(button)
