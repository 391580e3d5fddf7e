"""The bar that leads to the pages, and to the project's settings."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QBoxLayout, QToolButton

from ridedesk.ui.widgets.actions import tool_button
from ridedesk.ui.widgets.responsive import ShrinkingBar

_BUTTON_PX, _TEXT_PX = 74, 68
_WITH_TEXT, _ICON_ONLY = Qt.ToolButtonStyle.ToolButtonTextUnderIcon, Qt.ToolButtonStyle.ToolButtonIconOnly
# The buttons' style, icon size, padding and spacing, for ever shorter windows.
_LEVELS = ((_WITH_TEXT, 24, "", 4), (_WITH_TEXT, 18, "padding: 2px 0 0 0;", 0), (_ICON_ONLY, 20, "padding: 3px 0;", 1))


class SideBar(ShrinkingBar):
    """A column of buttons: the pages at the top and the settings at the bottom. `hidden` numbers the pages left out."""

    def __init__(self, pages: Sequence[QAction], settings: Sequence[QAction], hidden: Collection[int]) -> None:
        super().__init__(QBoxLayout.Direction.TopToBottom)
        self.setObjectName("side_bar")
        self.box.setContentsMargins(5, 6, 6, 4)
        self._buttons = [tool_button(command) for command in (*pages, *settings)]
        for button in self._buttons:
            button.setFixedWidth(_BUTTON_PX)
            _fit_text(button)
            self.box.addWidget(button)
        for number in hidden:
            self._buttons[number].hide()
        self.box.insertStretch(len(pages))
        self.measure(len(_LEVELS))

    def show_button(self, number: int) -> None:
        self._buttons[number].show()
        self.measure(len(_LEVELS))

    def arrange(self, level: int) -> None:
        style, icon_px, padding, spacing_px = _LEVELS[level]
        self.box.setSpacing(spacing_px)
        for button in self._buttons:
            button.setToolButtonStyle(style)
            button.setIconSize(QSize(icon_px, icon_px))
            button.setStyleSheet(padding and f"QToolButton {{ {padding} }}")


def _fit_text(button: QToolButton) -> None:
    """Make a long title smaller, where Qt would cut out its middle."""
    font = button.font()
    while button.fontMetrics().horizontalAdvance(button.text()) > _TEXT_PX:
        font.setPointSizeF(font.pointSizeF() * 0.95)
        button.setFont(font)
