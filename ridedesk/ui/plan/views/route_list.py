"""The routes, grouped by depot or carrier, each opening to show its stops."""

from collections import defaultdict

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QPoint, QRectF, QSignalBlocker, Qt
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QPainter
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QToolTip, QTreeWidget, QTreeWidgetItem

from ridedesk.language import tr
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import name_key
from ridedesk.model.schedule import RouteSchedule
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.reports.papers.phrases import carrier_name, driver_text
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.plan.editing.drag import DragView
from ridedesk.ui.plan.editing.editor import Drop
from ridedesk.ui.plan.view_model import PlanViewModel, StopOnRoute, visits_of
from ridedesk.ui.plan.views.route_rows import GroupRow, RouteRow, Row, StopRow
from ridedesk.ui.plan.views.row_painter import line_px, paint_highlight
from ridedesk.ui.widgets.messages import tooltip


class RouteList(QTreeWidget, DragView):
    """The tree of groups, routes and stops."""

    def __init__(self, view_model: PlanViewModel) -> None:
        super().__init__()
        self._view_model = view_model
        self._by_carrier = False
        self._search_text = ""
        self._rows: dict[Vehicle, RouteRow] = {}
        self._groups: dict[str, GroupRow] = {}
        self._just_selected: QTreeWidgetItem | None = None
        self.drop: Drop | None = None
        self.setHeaderHidden(True)
        self.setIndentation(0)
        self.setMouseTracking(True)
        self.setExpandsOnDoubleClick(False)
        self.setAutoScroll(False)
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setStyleSheet("QTreeView { border: none; selection-background-color: transparent; outline: none; }")
        self.setAccessibleName(tr("Routes"))
        self.setItemDelegate(_RowDelegate(self))
        self.itemExpanded.connect(self._add_stop_rows)
        self.itemClicked.connect(self._toggle)
        self.currentItemChanged.connect(self._select)
        view_model.shown.connect(self._rebuild)
        view_model.selected.connect(self._follow_selection)

    def group_by_carrier(self, by_carrier: bool) -> None:
        self._by_carrier = by_carrier
        self._rebuild()

    def search(self, text: str) -> None:
        """Show only the routes whose truck, driver, carrier, depot, customers or order numbers contain the text."""
        self._search_text = name_key(text)
        self._rebuild()

    def select_first_match(self) -> None:
        for row in self._rows.values():
            visit = next((visit for visit in visits_of(row.route) if self._visit_matches(visit)), None)
            self._view_model.select(visit.cargo if visit and self._search_text else row.selection)
            return

    def row_of(self, selection: OrdersToMove | None) -> Row | None:
        """The row of the selected route or stop, or None if it is not in the list."""
        route_row = self._rows.get(selection.vehicle) if selection and selection.vehicle else None
        if route_row is None or route_row.selection == selection:
            return route_row
        route_row.add_stop_rows(self.font())
        children = (route_row.child(index) for index in range(route_row.childCount()))
        return next((row for row in children if isinstance(row, Row) and row.selection == selection), None)

    def selection_at(self, point: QPoint) -> OrdersToMove | None:
        row = self.itemAt(point)
        return row.selection if isinstance(row, Row) else None

    def cargo_at(self, point: QPoint) -> OrdersToMove | None:
        return self.selection_at(point) if isinstance(self.itemAt(point), StopRow) else None

    def drop_at(self, point: QPoint) -> Drop | None:
        row = self.itemAt(point)
        return row.drop(point.y() > self.visualItemRect(row).center().y()) if isinstance(row, Row) else None

    def mark_drop(self, drop: Drop | None) -> None:
        if drop != self.drop:
            self.drop = drop
            self.viewport().update()

    def open_at(self, point: QPoint) -> None:
        if row := self.itemAt(point):
            row.setExpanded(True)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Shift with an arrow key adds the next stop up or down to the selection."""
        row = self.currentItem()
        neighbour = {Qt.Key.Key_Up.value: self.itemAbove, Qt.Key.Key_Down.value: self.itemBelow}.get(event.key())
        if not (neighbour and isinstance(row, StopRow) and event.modifiers() & Qt.KeyboardModifier.ShiftModifier):
            super().keyPressEvent(event)
            return
        beside = neighbour(row)
        while beside and not isinstance(beside, StopRow):
            beside = neighbour(beside)
        if isinstance(beside, StopRow):
            self._view_model.extend_to(beside.visit.cargo, self)
            self.scrollToItem(beside)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            row = self.itemAt(event.pos())
            QToolTip.showText(event.globalPos(), tooltip(row.tip() if isinstance(row, Row) else ""), self)
            return True
        return super().viewportEvent(event)

    def _rebuild(self) -> None:
        """Update the rows to match the plan. Each truck's row is reused, because making hundreds of rows is slow."""
        scrolled = self.verticalScrollBar().value()
        was_selected = current.selection if isinstance(current := self.currentItem(), Row) else None
        groups = defaultdict(list)
        for route in filter(self._matches if self._search_text else None, self._view_model.routes.values()):
            groups[carrier_name(route.kind.carrier) if self._by_carrier else route.depot.name].append(route)
        with QSignalBlocker(self):
            self.setCurrentIndex(QModelIndex())
            opened = self._regroup(list(groups)) if list(groups) != list(self._groups) else set()
            earlier, self._rows = self._rows, {}
            for name, routes in groups.items():
                self._fill_group(self._groups[name], routes, earlier)
            for row in (self._rows[vehicle] for vehicle in opened & self._rows.keys()):
                row.add_stop_rows(self.font())
                row.setExpanded(True)
        row_selected = self._mark_selection()
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)
        if row_selected and self._view_model.editable and self._view_model.selection != was_selected:
            self.scrollToItem(row_selected)  # An edit has moved it.

    def _regroup(self, names: list[str]) -> set[Vehicle]:
        """Replace all rows with empty groups, and return the vehicles whose rows were expanded."""
        opened = {vehicle for vehicle, row in self._rows.items() if row.isExpanded()}
        closed = {name for name, group in self._groups.items() if not group.isExpanded()}
        self.clear()
        self._rows, self._groups = {}, {name: GroupRow(self._view_model, name, self.font()) for name in names}
        for name, group in self._groups.items():
            self.addTopLevelItem(group)
            group.setExpanded(name not in closed)
        return opened

    def _fill_group(self, group: GroupRow, routes: list[RouteSchedule], earlier: dict[Vehicle, RouteRow]) -> None:
        """Give the group a row for each route, reusing the earlier rows that are still in the right order."""
        font, places = self.font(), {route.vehicle: place for place, route in enumerate(routes)}
        kept: dict[Vehicle, RouteRow] = {}
        line_height_px, last_place = line_px(font), -1
        for vehicle in (route.vehicle for route in group.routes):
            if places.get(vehicle, -1) > last_place:
                kept[vehicle], last_place = earlier[vehicle], places[vehicle]
            else:
                group.takeChild(len(kept))
        group.routes = routes
        for place, route in enumerate(routes):
            subtitle = route.depot.name if self._by_carrier else route.kind.carrier
            if row := kept.get(route.vehicle):
                row.show_route(route, subtitle, font)
            else:
                group.insertChild(place, row := RouteRow(self._view_model, route, subtitle, line_height_px))
            self._rows[route.vehicle] = row

    def _matches(self, route: RouteSchedule) -> bool:
        names = route.title, route.kind.carrier, route.depot.name, driver_text(route)
        return any(self._search_text in name_key(name) for name in names) or any(
            map(self._visit_matches, visits_of(route))
        )

    def _visit_matches(self, visit: StopOnRoute) -> bool:
        orders = (delivery.order for delivery in visit.stop.deliveries)
        return any(self._search_text in name_key(name) for order in orders for name in (order.customer, order.id))

    def _add_stop_rows(self, row: QTreeWidgetItem) -> None:
        if isinstance(row, RouteRow):
            row.add_stop_rows(self.font())

    def _toggle(self, row: QTreeWidgetItem) -> None:
        """Expand or collapse a clicked row. The click that selects a route always leaves it expanded."""
        just_selected, self._just_selected = self._just_selected, None
        row.setExpanded(True if row is just_selected and isinstance(row, RouteRow) else not row.isExpanded())

    def _select(self, row: QTreeWidgetItem | None) -> None:
        self._just_selected = row
        if isinstance(row, Row):
            self.scrollToItem(row)
            if row.selection:
                self._view_model.select(row.selection, self)

    def _follow_selection(self, source: object) -> None:
        self.viewport().update()
        if source is self:
            if getattr(self.currentItem(), "selection", None) != self._view_model.selection:
                self._mark_selection()
            return
        route = self._view_model.route
        if route_row := self._rows.get(route.vehicle) if route else None:
            chosen = {cargo.vehicle for cargo in self._view_model.cargoes}
            for vehicle, row in self._rows.items():
                row.setExpanded(row is route_row or vehicle in chosen)
        if (row_selected := self._mark_selection()) and route_row:
            self.scrollToItem(route_row, QTreeWidget.ScrollHint.PositionAtTop)
            self.scrollToItem(row_selected)

    def _mark_selection(self) -> Row | None:
        """Make the selection's row the current one, and return it."""
        row = self.row_of(self._view_model.selection)
        with QSignalBlocker(self):
            if isinstance(row, StopRow):
                self._rows[row.visit.route.vehicle].setExpanded(True)
            self.setCurrentIndex(self.indexFromItem(row) if row else QModelIndex())
        self._just_selected = None
        return row


class _RowDelegate(QStyledItemDelegate):
    def __init__(self, routes: RouteList) -> None:
        super().__init__(routes)
        self._routes = routes

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        row, drop, area = self._routes.itemFromIndex(index), self._routes.drop, QRectF(option.rect)
        assert isinstance(row, Row)
        painter.save()
        painter.fillRect(area, QColor(colours().surface))
        target = isinstance(row, RouteRow) and drop == row.drop(False)
        paint_highlight(painter, option, target=target, chosen=row.selection in row.view_model.cargoes)
        row.paint(painter, area.adjusted(6, 0, -8, 0), option.font)
        for lower_half in (False, True) if drop and isinstance(row, StopRow) else ():
            if drop == row.drop(lower_half):
                edge = area.bottom() - 1.5 if lower_half else area.top()
                painter.fillRect(QRectF(26, edge, area.width() - 32, 1.5), QColor(colours().accent))
        painter.restore()
