"""The link at the foot of the window that says where the date's driving times come from."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QPushButton

from ridedesk.reports.driving_times import source_text
from ridedesk.ui.context import ProjectContext


class TimeSourceLink(QObject):
    """Keeps the button's text true for as long as the project is open. A click runs `choose`."""

    def __init__(self, button: QPushButton, context: ProjectContext, choose: QAction) -> None:
        super().__init__(context)
        self._button, self._context = button, context
        button.clicked.connect(choose.trigger)
        context.changed.connect(self._refresh)
        context.date_changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        self._button.setText(source_text(self._context.day))
