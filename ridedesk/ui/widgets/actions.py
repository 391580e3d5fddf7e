"""Actions, and the buttons and menus that show them."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from ridedesk.ui.appearance import theme


def action(
    parent: QObject, text: str, slot: Callable[[], object], key: str | QKeySequence.StandardKey = "", icon: str = ""
) -> QAction:
    """An action that calls `slot` with no arguments, with an optional shortcut and icon name."""
    command = QAction(text, parent)
    command.setShortcuts([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key))
    if icon:
        command.setIcon(theme.icon(icon))
    command.triggered.connect(lambda: slot())
    return command


def page_action(page: QWidget, text: str, slot: Callable[[], object], key: str = "", icon: str = "") -> QAction:
    """An action whose shortcut works only while the focus is within the page."""
    command = action(page, text, slot, key, icon)
    command.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    page.addAction(command)
    return command


def add_actions(menu: QMenu, actions: Iterable[QAction | None]) -> None:
    """Add the actions to the menu, with a separator for each None."""
    for each in actions:
        if each is None:
            menu.addSeparator()
        else:
            menu.addAction(each)


def tool_button(
    command: QAction, style: Qt.ToolButtonStyle = Qt.ToolButtonStyle.ToolButtonTextBesideIcon
) -> QToolButton:
    """A button for the action. It takes the focus when clicked, so that a cell being typed in is stored first."""
    button = QToolButton(toolButtonStyle=style)
    button.setIconSize(QSize(20, 20))
    button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    button.setDefaultAction(command)
    return button
