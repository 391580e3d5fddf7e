"""A form's box for "where is it?"."""

from collections.abc import Callable

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from ridedesk.errors import UserError
from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.map_links import find_short_link
from ridedesk.geography.distances import great_circle_km
from ridedesk.importing.cells.coordinates import typed_place
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.place import Located, Position
from ridedesk.ui.appearance.theme import Role, icon, label, styled
from ridedesk.ui.map.finder import position_text
from ridedesk.ui.map.picker import pick_position
from ridedesk.ui.widgets.line_edit import LineEdit

_MOVED_KM = 20


class PlaceBox(QWidget):
    """One line that takes an address, coordinates, a link or a Plus Code, with a button for the map.

    The line under it says what was understood. An exact place stays when an address near it is typed afterwards.
    """

    changed = Signal()

    def __init__(self, day: Callable[[], Day], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._day = day
        self._position: Position | None = None
        self._pinned: Position | None = None  # Set on the map or given by the form, so that typing does not undo it.
        self._address = ""
        self.text = LineEdit(tr("Address, coordinates, link or Plus Code"))
        self.map_button = QPushButton(icon("place"), tr("Map…"), autoDefault=False)
        self.status = label(role="muted", wrap=True)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.addWidget(self.text, 0, 0)
        grid.addWidget(self.map_button, 0, 1)
        grid.addWidget(self.status, 1, 0, 1, 2)
        self.setFocusProxy(self.text)
        self._timer = QTimer(self, singleShot=True, interval=200)
        self._timer.timeout.connect(self._read)
        self.text.textChanged.connect(lambda: self._timer.start())
        self.map_button.clicked.connect(self._pick)

    @property
    def position(self) -> Position | None:
        """The place and how exact it is, or None while the box gives none."""
        self._finish_typing()
        return self._position

    @property
    def address(self) -> str:
        """The address that was last typed or given. Coordinates, a link or a Plus Code do not replace it."""
        self._finish_typing()
        return self._address if self.text.text().strip() else ""

    def set_value(self, position: Position | None, address: str = "") -> None:
        exact = position if position and position.located == Located.EXACT else None
        self.text.setText(address or (f"{exact.place.latitude}, {exact.place.longitude}" if exact else ""))
        self._timer.stop()
        self._address, self._pinned = address, exact
        if position:
            self._show(position, position_text(position))
        else:
            self._read()

    def _finish_typing(self) -> None:
        if self._timer.isActive():
            self._read()

    def _read(self) -> None:
        self._timer.stop()
        text = self.text.text().strip()
        if find_short_link(text):
            self._show(None, tr("This is a short link. Click Map… to follow it."), "danger")
            return
        try:
            place = typed_place(text, self._address)
        except UserError as error:
            self._show(None, str(error), "danger")
            return
        if place:
            self._pinned = None
            self._show(Position(place), position_text(Position(place)))
        else:
            self._read_address(text)

    def _read_address(self, text: str) -> None:
        if not any(map(str.isalpha, text)):  # It is empty, or coordinates are half typed.
            self._pinned = None
            self._show(None, "")
            return
        self._address = text
        found, candidates, _ = locate(self._address)
        if self._pinned and not (found and great_circle_km(found.place, self._pinned.place) > _MOVED_KM):
            self._show(self._pinned, position_text(self._pinned))
        elif found:
            self._show(Position(found.place, found.located), tr("Roughly at {area}").format(area=found.name))
        elif candidates:
            self._show(None, tr("This could be several places. Add the district and province, or click Map…"))
        else:
            self._show(None, tr("Not found. Add the district and province, or click Map…"))

    def _show(self, position: Position | None, message: str, role: Role = "muted") -> None:
        self._position = position
        styled(self.status, role).setText(message)
        self.changed.emit()

    def _pick(self) -> None:
        link = find_short_link(self.text.text())
        if picked := pick_position(self, self._day(), "", self.position, self.address, link):
            self.set_value(picked, self.address)
