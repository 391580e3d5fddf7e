"""Actions, and the buttons and menus that show them."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton

from ridedesk.ui.appearance import theme


def action(
    parent: QObject, text: str, slot: Callable[[], object], key: str | QKeySequence.StandardKey = "", icon: str = ""
) -> QAction:
    made = QAction(text, parent)
    made.setShortcuts([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key))
    if icon:
        made.setIcon(theme.icon(icon))
    made.triggered.connect(lambda: slot())
    return made


def add_actions(menu: QMenu, actions: Iterable[QAction | None]) -> None:
    """None is a separator."""
    for each in actions:
        if each is None:
            menu.addSeparator()
        else:
            menu.addAction(each)


def tool_button(shown: QAction, style: Qt.ToolButtonStyle = Qt.ToolButtonStyle.ToolButtonTextBesideIcon) -> QToolButton:
    """It takes the focus when clicked, so that a cell which is being typed in is stored first."""
    button = QToolButton(toolButtonStyle=style)
    button.setIconSize(QSize(20, 20))
    button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    button.setDefaultAction(shown)
    return button
