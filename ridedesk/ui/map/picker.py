"""The dialog for choosing one place."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.place import Position
from ridedesk.model.records import Customer, Order
from ridedesk.project.places import save_place
from ridedesk.ui.appearance.theme import styled
from ridedesk.ui.context import ProjectContext
from ridedesk.ui.map.finder import PlaceFinder
from ridedesk.ui.widgets.dialogs import run_dialog
from ridedesk.ui.widgets.responsive import fit_to_screen


def pick_position(
    parent: QWidget | None, day: Day, name: str, start: Position | None, address: str = "", typed: str = ""
) -> Position | None:
    """Ask where something is, on a map of the day. None if the user cancels. `typed` starts the search box."""
    picker = PlacePicker(parent, day, name, start, address, typed)
    return picker.finder.chosen if run_dialog(picker) else None


def place_customer(parent: QWidget | None, context: ProjectContext, record: Customer | Order) -> bool:
    """Ask where a customer is, or an order as it is stored, and save that. Returns whether anything was saved."""
    shown = context.project.book().complete(record) if isinstance(record, Order) else record
    name = shown.customer if isinstance(shown, Order) else shown.name
    position = pick_position(
        parent, context.day, name, shown.place and Position(shown.place, shown.located), shown.address
    )
    return position is not None and context.change(
        tr("Place {name}").format(name=name),
        lambda change: save_place(change, context.project, context.date, record, position),
    )


class PlacePicker(QDialog):
    """A `PlaceFinder`, with buttons to use its place and to cancel."""

    def __init__(
        self, parent: QWidget | None, day: Day, name: str, start: Position | None, address: str = "", typed: str = ""
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(name or tr("Place on the map"))
        self.resize(fit_to_screen(self, QSize(940, 560)))
        self.finder = PlaceFinder(day)
        self.use = styled(QPushButton(tr("Use this place"), autoDefault=False), "primary")
        cancel = QPushButton(tr("Cancel"), autoDefault=False)
        footer = QHBoxLayout()
        footer.addStretch()
        footer.addWidget(self.use)
        footer.addWidget(cancel)
        layout = QVBoxLayout(self)
        layout.addWidget(self.finder, 1)
        layout.addLayout(footer)
        self.finder.changed.connect(lambda: self.use.setEnabled(self.finder.chosen is not None))
        self.use.clicked.connect(self._use)
        cancel.clicked.connect(self.reject)
        self.finished.connect(self.finder.shutdown)
        self.finder.start(name, address, start, typed)
        self.finder.search.setFocus()

    def _use(self) -> None:
        self.finder.finish_typing()
        if self.finder.chosen:
            self.accept()
