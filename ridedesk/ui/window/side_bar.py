"""The bar that leads to the pages, and to the project's settings."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QBoxLayout, QMenu, QToolButton

from ridedesk.language import tr
from ridedesk.ui.appearance.theme import icon
from ridedesk.ui.widgets.actions import add_actions, tool_button
from ridedesk.ui.widgets.responsive import ShrinkingBar

_BUTTON_PX, _TEXT_PX = 74, 68
_ROOMY, _COMPACT = (24, "", 4), (18, "padding: 2px 0 0 0;", 0)  # The icon's size, the padding and the spacing.
_ALWAYS_SHOWN = 2


class SideBar(ShrinkingBar):
    """A column of buttons: the pages in use, then the settings, then More.

    More holds the pages that are not in use, and as many of the last buttons as a short window has no room for.
    """

    def __init__(self, pages: Sequence[QAction], settings: Sequence[QAction], unused: Collection[QAction]) -> None:
        super().__init__(QBoxLayout.Direction.TopToBottom)
        self.setObjectName("side_bar")
        self.box.setContentsMargins(5, 6, 6, 4)
        self._unused = set(unused)
        self._settings = settings
        self._buttons = {command: tool_button(command) for command in (*pages, *settings)}
        self.more = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.more.setText(tr("More"))
        self.more.setIcon(icon("more"))
        self.more.setCheckable(True)
        self.more.setMenu(QMenu(self.more))
        for button in (*self._buttons.values(), self.more):
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
            button.setFixedWidth(_BUTTON_PX)
            _fit_text(button)
            self.box.addWidget(button)
        for command in pages:
            command.toggled.connect(self._mark_more)
        self.box.insertStretch(len(pages))
        self._measure()

    def show_button(self, page: QAction) -> None:
        self._unused.discard(page)
        self._measure()

    def arrange(self, level: int) -> None:
        icon_px, padding, spacing_px = _COMPACT if level else _ROOMY
        self.box.setSpacing(spacing_px)
        for button in (*self._buttons.values(), self.more):
            button.setIconSize(QSize(icon_px, icon_px))
            if button.styleSheet() != (sheet := padding and f"QToolButton {{ {padding} }}"):
                button.setStyleSheet(sheet)
        used = [command for command in self._buttons if command not in self._unused]
        shown = used[: len(used) - max(0, level - 1)]
        for command, button in self._buttons.items():
            button.setVisible(command in shown)
        crowded_out = used[len(shown) :]
        self.more.menu().clear()
        for group in (
            [command for command in crowded_out if command not in self._settings],
            [command for command in self._buttons if command in self._unused],
            [command for command in crowded_out if command in self._settings],
        ):
            add_actions(self.more.menu(), [*group, None])
        self.more.setVisible(len(shown) < len(self._buttons))
        self._mark_more()

    def _measure(self) -> None:
        self.measure(2 + len(self._buttons) - len(self._unused) - _ALWAYS_SHOWN)

    def _mark_more(self) -> None:
        self.more.setChecked(any(command.isChecked() for command in self.more.menu().actions()))


def _fit_text(button: QToolButton) -> None:
    """Make a long title smaller, where Qt would cut out its middle."""
    font = button.font()
    while button.fontMetrics().horizontalAdvance(button.text()) > _TEXT_PX:
        font.setPointSizeF(font.pointSizeF() * 0.95)
        button.setFont(font)
