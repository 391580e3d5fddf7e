"""Beside the map: the orders on no truck, with their remedies, and the trucks with no orders."""

from collections import defaultdict
from functools import lru_cache

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPoint, QRect, QRectF, QSignalBlocker, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QListWidget, QStyledItemDelegate, QStyleOptionViewItem, QTabBar

from ridedesk.language import tr
from ridedesk.model.load import capacity_of
from ridedesk.model.plan import Vehicle
from ridedesk.model.schedule import Unserved
from ridedesk.planning.editing.edits import OrdersToMove, idle_vehicles
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.plan.editing.drag import DragView
from ridedesk.ui.plan.editing.editor import Drop
from ridedesk.ui.plan.texts import (
    collected_text,
    goods_text,
    history_lines,
    joined,
    load_text,
    order_text,
    outcome_name,
)
from ridedesk.ui.plan.view_model import PlanViewModel
from ridedesk.ui.plan.views.row_painter import RowPainter, line_px, paint_highlight, small

Index = QModelIndex | QPersistentModelIndex

_FIRST_ROWS = 100


class NoteList(QListWidget):
    """A list in which each row has a title, a figure on its right, and a wrapped note under them."""

    def __init__(self) -> None:
        super().__init__()
        self.notes: list[tuple[str, str, str]] = []
        self.target_row: int | None = None
        self.chosen_rows: set[int] = set()
        self._empty_text = ""
        self.setMouseTracking(True)
        self.setAutoScroll(False)
        self.setLayoutMode(QListWidget.LayoutMode.Batched)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setStyleSheet("QListView { border: none; outline: none; }")
        self.setItemDelegate(_NoteDelegate(self))

    def set_notes(self, notes: list[tuple[str, str, str]], empty_text: str) -> None:
        self._empty_text = empty_text
        if notes != self.notes:
            scrolled = self.verticalScrollBar().value()
            with QSignalBlocker(self):
                self.clear()
                self.notes = notes
                self.addItems([". ".join(note) for note in notes])
            self.doItemsLayout()
            self.verticalScrollBar().setValue(scrolled)
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.notes:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                area = self.viewport().rect().adjusted(20, 0, -20, 0)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self._empty_text)


class UnservedList(NoteList, DragView):
    """The orders that are on no truck, each with the reason. A stop that is dropped here comes off its truck."""

    def __init__(self, view_model: PlanViewModel) -> None:
        super().__init__()
        self._view_model = view_model
        self._is_drop_target = False
        self._fill_timer = IdleTimer(self, self._list)
        self.setAccessibleName(tr("Unserved orders"))
        self.currentRowChanged.connect(self._select)
        view_model.shown.connect(self._show)
        view_model.selected.connect(self._follow_selection)

    def selection_at(self, point: QPoint) -> OrdersToMove | None:
        return self._cargo(self.indexAt(point).row())

    def cargo_at(self, point: QPoint) -> OrdersToMove | None:
        return self.selection_at(point)

    def drop_at(self, point: QPoint) -> Drop:
        return Drop()

    def mark_drop(self, drop: Drop | None) -> None:
        if self._is_drop_target != (drop is not None):
            self._is_drop_target = drop is not None
            self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._is_drop_target:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QPen(QColor(colours().accent), 2, Qt.PenStyle.DashLine))
                painter.drawRect(self.viewport().rect().adjusted(3, 3, -3, -3))

    def _show(self) -> None:
        """Fill the list. A long list that is scrolled to its top gets its first rows now, and the rest when idle."""
        if len(self._view_model.unserved) > _FIRST_ROWS and not (
            self.verticalScrollBar().value() or self._view_model.selection
        ):
            self._list(_FIRST_ROWS)
            self._fill_timer.ask()
        else:
            self._list()

    def _list(self, most: int | None = None) -> None:
        view_model = self._view_model
        notes = [
            (
                order_text(u.order),
                goods_text(u.delivery.lines, brief=True) or collected_text([u.delivery], 1),
                "\n".join((self._reason(u), *history_lines(u.order))),
            )
            for u in view_model.unserved[:most]
        ]
        if view_model.schedule:
            empty = tr("Every order is on a truck.\nDrag a stop here to take it off.")
        else:
            empty = tr("Orders that no truck can serve will be listed here, each with its remedy.")
        self.set_notes(notes, empty)
        self._follow_selection(self)

    def _reason(self, left: Unserved) -> str:
        mark = self._view_model.undelivered.get(left.order.uid)
        return joined(outcome_name(mark.outcome), mark.note) if mark else left.message

    def _cargo(self, row: int) -> OrdersToMove | None:
        return OrdersToMove((self._view_model.unserved[row].order.uid,)) if row >= 0 else None

    def _select(self, row: int) -> None:
        if cargo := self._cargo(row):
            self.scrollTo(self.currentIndex())
            self._view_model.select(cargo, self)

    def _follow_selection(self, source: object) -> None:
        selection = self._view_model.selection
        uid = selection.order_uids[0] if selection and selection.vehicle is None else None
        row = next((row for row, left in enumerate(self._view_model.unserved) if left.order.uid == uid), -1)
        chosen = {cargo.order_uids[0] for cargo in self._view_model.cargoes if cargo.vehicle is None}
        self.chosen_rows = {row for row, left in enumerate(self._view_model.unserved) if left.order.uid in chosen}
        with QSignalBlocker(self):
            self.setCurrentRow(row)
        self.viewport().update()
        if source is not self:
            self.scrollTo(self.currentIndex())


class IdleList(NoteList, DragView):
    """The idle trucks, with a row for each vehicle type. Those at the selected route's depot come first."""

    def __init__(self, view_model: PlanViewModel) -> None:
        super().__init__()
        self._view_model = view_model
        self.idle: list[list[Vehicle]] = []
        self.setAccessibleName(tr("Idle trucks"))
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        view_model.shown.connect(self._show)
        view_model.selected.connect(self._sort_rows)

    def drop_at(self, point: QPoint) -> Drop | None:
        row = self.indexAt(point).row()
        return Drop(self.idle[row][0]) if row >= 0 else None

    def mark_drop(self, drop: Drop | None) -> None:
        row = next((row for row, vehicles in enumerate(self.idle) if drop and drop.vehicle == vehicles[0]), None)
        if row != self.target_row:
            self.target_row = row
            self.viewport().update()

    def _show(self) -> None:
        by_type = defaultdict(list)
        for vehicle in idle_vehicles(self._view_model.day, self._view_model.routes):
            by_type[vehicle.type_uid].append(vehicle)
        self.idle = list(by_type.values())
        self._sort_rows()

    def _sort_rows(self) -> None:
        day, route = self._view_model.day, self._view_model.route

        def rank(vehicles: list[Vehicle]) -> tuple[bool, int, int]:
            depot = day.depot_of(day.type_by_uid[vehicles[0].type_uid])
            return route is None or route.depot != depot, depot.uid, vehicles[0].type_uid

        self.idle.sort(key=rank)
        notes = []
        for vehicles in self.idle:
            kind = day.type_by_uid[vehicles[0].type_uid]
            count = tr("{count} idle").format(count=len(vehicles))
            capacity = load_text(capacity_of(kind), 1).replace(" ", "\u00a0")
            notes.append((kind.name, count, joined(kind.depot, kind.carrier, capacity)))
        self.set_notes(notes, tr("No truck is idle."))


class SideTabs(QTabBar, DragView):
    """The tabs of the two lists. A drag opens the tab under it, and a drop on the first leaves the stop unserved."""

    def drop_at(self, point: QPoint) -> Drop | None:
        if self.tabAt(point) >= 0:
            self.setCurrentIndex(self.tabAt(point))
        return Drop() if self.tabAt(point) == 0 else None


@lru_cache(maxsize=1024)
def _row_px(note: str, font: QFont, room_px: int) -> int:
    """The height of a row with this note. Pass a copy of the font: Qt deletes a style option's font with the option."""
    wrapped = QFontMetrics(small(font)).boundingRect(QRect(0, 0, room_px, 9999), Qt.TextFlag.TextWordWrap, note)
    return line_px(font) + wrapped.height() + 10


class _NoteDelegate(QStyledItemDelegate):
    def __init__(self, notes: NoteList) -> None:
        super().__init__(notes)
        self._list = notes

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        # Leave room for the scroll bar, which may appear only after the rows have been measured.
        room_px = self._list.width() - self._list.verticalScrollBar().sizeHint().width() - 20
        return QSize(room_px, _row_px(self._list.notes[index.row()][2], QFont(option.font), room_px))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        title, figure, note = self._list.notes[index.row()]
        area, step = QRectF(option.rect).adjusted(10, 4, -10, 0), line_px(option.font)
        painter.save()
        paint_highlight(
            painter, option, target=index.row() == self._list.target_row, chosen=index.row() in self._list.chosen_rows
        )
        line = RowPainter(painter, QRectF(area.left(), area.top(), area.width(), step), option.font)
        line.text(figure, colours().muted, right=True)
        line.text(title, colours().text, strong=True)
        painter.setFont(small(option.font))
        painter.setPen(QColor(colours().muted))
        painter.drawText(area.adjusted(0, step, 0, 0), Qt.TextFlag.TextWordWrap, note)
        painter.restore()
