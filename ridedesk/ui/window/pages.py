"""The stack of a workspace's pages, each with the action that shows it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QStackedWidget, QWidget

from ridedesk.ui.widgets.actions import action


class Pages(QStackedWidget):
    """The pages, numbered in the order that they were added. Each is built when it is first shown."""

    built = Signal(QWidget)
    shown = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.number = 0  # Of the page in view.
        self._group = QActionGroup(self)
        self._builders: list[Callable[[], QWidget]] = []
        self._pages: dict[int, QWidget] = {}

    @property
    def page_actions(self) -> list[QAction]:
        return self._group.actions()

    def add(self, title: str, icon: str, build: Callable[[], QWidget]) -> int:
        """Add a page, and give its number. The first ten get the keys Ctrl+1 to Ctrl+0."""
        number = len(self._builders)
        self._builders.append(build)
        key = f"Ctrl+{(number + 1) % 10}" if number < 10 else ""
        command = action(self, title, partial(self.show_page, number), key, icon)
        command.setCheckable(True)
        command.setToolTip(f"{title} ({command.shortcut().toString()})" if key else title)
        self._group.addAction(command)
        return number

    def add_built(self, title: str, icon: str, page: QWidget) -> None:
        self.page(self.add(title, icon, lambda: page))

    def page(self, number: int) -> QWidget:
        if number not in self._pages:
            page = self._pages[number] = self._builders[number]()
            self.addWidget(page)
            self.built.emit(page)
        return self._pages[number]

    def show_page(self, number: int) -> None:
        page, self.number = self.page(number), number
        self.page_actions[number].setChecked(True)
        self.setCurrentWidget(page)
        page.setFocus()
        self.shown.emit(number)
