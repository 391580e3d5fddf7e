"""Finding one place: by a click on the map, a name, an address, coordinates, a link or a Plus Code."""

from PySide6.QtCore import QPointF, Qt, QTimer, QUrl, Signal
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QPushButton, QVBoxLayout, QWidget

from ridedesk.errors import UserError
from ridedesk.geography.addresses.map_links import address_in_link, find_short_link, search_link
from ridedesk.geography.addresses.search import Suggestion, address_suggestions, suggestions
from ridedesk.geography.addresses.short_links import follow_short_link
from ridedesk.importing.cells.coordinates import typed_place
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.place import Located, Place, Position
from ridedesk.ui.appearance.theme import label, styled
from ridedesk.ui.background.tasks import Task, TaskGroup
from ridedesk.ui.map.finder_map import FinderMap
from ridedesk.ui.widgets.line_edit import SearchBox

_SIDE_WIDTH_PX = 290


def position_text(position: Position) -> str:
    place, located = position
    if located != Located.EXACT:
        return tr("This place is rough. Click the exact spot on the map, if you know it.")
    text = tr("Latitude {latitude}, longitude {longitude}")
    return text.format(latitude=f"{place.latitude:.5f}", longitude=f"{place.longitude:.5f}")


class PlaceFinder(QWidget):
    """A search box and its results, beside a map. Call `shutdown` before it closes.

    `chosen` is what the user has chosen since `start`, or else the exact place that it started with.
    """

    changed = Signal()

    def __init__(self, day: Day) -> None:
        super().__init__()
        self.chosen: Position | None = None
        self._name = self._address = ""
        self._found: list[Suggestion] = []
        self._of_address: list[Suggestion] = []
        self._home = next(iter(day.places), None)
        self._tasks = TaskGroup()
        self.map = FinderMap(day)
        self.address = label(wrap=True)
        self.address.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.search = SearchBox(tr("Address, town, coordinates or link"))
        self.results = QListWidget()
        self.results.setWordWrap(True)
        self.results.setAlternatingRowColors(True)
        self.results.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.results.setVerticalScrollBarPolicy(
            Qt.ScrollBarPolicy.ScrollBarAlwaysOn
        )  # Or rows wrap at the wrong width.
        self.results.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.follow = QPushButton(tr("Follow this link on the internet"), autoDefault=False)
        self.browse = QPushButton(tr("Search in the browser"), autoDefault=False)
        self.browse.setToolTip(tr("Search Google Maps for the address. Then paste the link or coordinates here."))
        self.status = label(wrap=True)
        self._lay_out()
        self._search_timer = QTimer(self, singleShot=True, interval=150)
        self._search_timer.timeout.connect(self._find)
        self.search.textChanged.connect(lambda: self._search_timer.start())
        self.search.returnPressed.connect(self._choose_first)
        self.results.currentRowChanged.connect(self._choose_result)
        self.map.clicked.connect(self._choose_pixel)
        self.follow.clicked.connect(self._follow_link)
        self.browse.clicked.connect(self._search_in_browser)

    def start(self, name: str, address: str, position: Position | None, typed: str = "") -> None:
        """Begin on a customer or a depot, showing where it is now, or else where its address may be."""
        self.shutdown()
        self._name, self._address = name, address
        self.address.setText(address)
        self.address.setVisible(bool(address))
        self.search.setText(typed)
        self._choose(position if position and position.located == Located.EXACT else None)
        self.map.marked = position
        self._of_address = address_suggestions(address, self._home)
        suggested = [each.position for each in self._of_address]
        self.map.show_positions([position, *suggested[:1]] if position else suggested)
        self._find()

    def finish_typing(self) -> None:
        """Read the search box now, if a change to it is still waiting."""
        if self._search_timer.isActive():
            self._find()

    def shutdown(self) -> None:
        self._search_timer.stop()
        self._tasks.shutdown()

    def _lay_out(self) -> None:
        side = QWidget()
        side.setFixedWidth(_SIDE_WIDTH_PX)
        column = QVBoxLayout(side)
        for widget in (self.address, self.search, self.follow, self.results, self.status, self.browse):
            column.addWidget(widget)
        row = QHBoxLayout(self)
        row.addWidget(side)
        row.addWidget(self.map, 1)
        for layout in (column, row):
            layout.setContentsMargins(0, 0, 0, 0)

    def _find(self) -> None:
        self._search_timer.stop()
        text = self.search.text().strip()
        self.follow.setVisible(bool(find_short_link(text)))
        self.follow.setEnabled(not self._tasks.busy)
        self.browse.setEnabled(bool(text or self._address or self._name))
        if not text or find_short_link(text):
            self._list(self._of_address)
            return
        try:
            place = typed_place(text, self._address)
        except UserError as error:
            self._list(address_suggestions(address_in_link(text), self._home))
            self._refuse(str(error))
            return
        if place:
            self._list([])
            self._go_to(Position(place))
        else:
            centre = self.map.view.place(QPointF(self.map.rect().center()))
            self._list(suggestions(text, centre, self.map.detail), tr("Nothing has that name or address."))

    def _list(self, found: list[Suggestion], if_none: str = "") -> None:
        self.results.clear()
        self._found = found
        self.results.addItems([each.name for each in found])
        if if_none and not found:
            self.results.addItem(if_none)
            self.results.item(0).setFlags(Qt.ItemFlag.NoItemFlags)
        self.map.candidates = [each.position.place for each in found]
        self.map.update()

    def _choose_first(self) -> None:
        self._find()
        if self.search.text().strip() and not self.follow.isVisibleTo(self):
            self.results.setCurrentRow(0)

    def _choose_result(self, row: int) -> None:
        if 0 <= row < len(self._found):
            self._go_to(self._found[row].position)

    def _choose_pixel(self, pixel: QPointF) -> None:
        place = Place(*(round(degrees, 5) for degrees in self.map.view.place(pixel)))
        if place.is_on_earth:
            self.results.setCurrentRow(-1)
            self._choose(Position(place))

    def _go_to(self, position: Position) -> None:
        self._choose(position)
        self.map.show_positions([position])

    def _choose(self, position: Position | None) -> None:
        self.chosen = self.map.marked = position
        self.map.update()
        hint = tr("Click the exact spot on the map, or paste coordinates, a link or a Plus Code.")
        styled(self.status, "muted").setText(position_text(position) if position else hint)
        self.changed.emit()

    def _refuse(self, message: str) -> None:
        self._choose(None)
        styled(self.status, "danger").setText(message)

    def _follow_link(self) -> None:
        link, address = find_short_link(self.search.text()), self._address
        task = self._tasks.keep(Task(lambda task: follow_short_link(link, task.stop, address), self))
        task.ended.connect(lambda: self.follow.setEnabled(True))
        task.succeeded.connect(self._go_to)
        task.failed.connect(self._refuse)
        self.follow.setEnabled(False)
        styled(self.status, "muted").setText(tr("Following the link…"))
        task.start()

    def _search_in_browser(self) -> None:
        wanted = f"{self._name} {self._address}" if self._address else self.search.text().strip() or self._name
        QDesktopServices.openUrl(QUrl(search_link(wanted)))
