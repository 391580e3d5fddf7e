"""The table and the map that show a set of routes, on the Routes page and in a proposal."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ridedesk.geography.mercator import project
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.records import Place
from ridedesk.model.usual import UsualRoute
from ridedesk.ui.appearance import theme
from ridedesk.ui.map.canvas import MapCanvas
from ridedesk.ui.map.marks import faded, paint_dots
from ridedesk.ui.map.viewport import Viewport

_ROW_PX = 25  # Room for Thai tone marks.
_LEAST_NAME_PX = 140


def swatch(colour: int | None) -> QIcon:
    picture = QPixmap(28, 28)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(faded(theme.colours().muted, 0.5) if colour is None else theme.route_colour(colour))
        painter.drawEllipse(3, 3, 22, 22)
    icon = QIcon(picture)
    icon.addPixmap(picture, QIcon.Mode.Selected)
    return icon


def truck_text(day: Day, route: UsualRoute) -> str:
    vehicle = route.vehicle
    return day.label(vehicle) if vehicle and vehicle.type_uid in day.type_by_uid else tr("Any truck")


class PlainList(QTreeWidget):
    """Rows of text under headings. The first column takes the spare width, and stays wide enough to read."""

    def __init__(self, *headings: str) -> None:
        super().__init__()
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setHeaderLabels(headings)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Fixed)
        self.header().sectionResized.connect(self._fit_first_column)
        self.setStyleSheet(f"QTreeView::item {{ min-height: {_ROW_PX}px; }}")

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_first_column()

    def _fit_first_column(self) -> None:
        others_px = sum(map(self.columnWidth, range(1, self.columnCount())))
        self.setColumnWidth(0, max(_LEAST_NAME_PX, self.viewport().width() - others_px))

    @property
    def row(self) -> int:
        """The current row, or -1."""
        return self.currentIndex().row()

    def choose(self, row: int) -> None:
        if item := self.topLevelItem(row):
            self.setCurrentItem(item)


class UsualRouteList(PlainList):
    def __init__(self) -> None:
        super().__init__(tr("Route"), tr("Truck"), tr("Driver"), tr("Customers"))

    def add_route(self, day: Day, route: UsualRoute, customers: int) -> None:
        truck = truck_text(day, route)
        self.add_row([route.name or truck, truck, route.driver or route.plate, f"{customers:,}"], route.colour)

    def add_row(self, texts: list[str], colour: int | None) -> None:
        item = QTreeWidgetItem(self, texts)
        item.setIcon(0, swatch(colour))
        item.setTextAlignment(3, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)


class CustomerMap(MapCanvas):
    """Each route's customers as dots in its colour. Those of the chosen route stand out."""

    def __init__(self) -> None:
        super().__init__()
        self._groups: Sequence[tuple[int | None, list[Place]]] = ()
        self._chosen = -1

    def show_routes(self, day: Day, groups: Sequence[tuple[int | None, list[Place]]]) -> None:
        """Each group is a colour, or None for grey, and its customers' places."""
        self._groups = groups
        self.set_depots(day.depots)
        self.set_home([*(depot.place for depot in day.depots), *(place for _, own in groups for place in own)])
        self.overview_changed()

    def choose(self, row: int) -> None:
        self._chosen = row
        self.overview_changed()

    def paint_overview(self, painter: QPainter, view: Viewport) -> None:
        for at, (colour, places) in sorted(enumerate(self._groups), key=lambda each: each[0] == self._chosen):
            paint = theme.colours().muted if colour is None else theme.route_colour(colour)
            if at == self._chosen:
                paint_dots(painter, view, project(places), theme.colours().text, 13)
            paint_dots(painter, view, project(places), paint, 8 if at == self._chosen else 6)
