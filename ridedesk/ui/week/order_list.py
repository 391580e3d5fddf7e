"""One date's orders on the Week page, as a list from which an order can be dragged."""

import datetime
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPoint, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication, QFrame, QListWidget, QStyledItemDelegate, QStyleOptionViewItem

from ridedesk.language import tr
from ridedesk.model.formats import weekday_text
from ridedesk.model.records import Order
from ridedesk.model.schedule import Reason, Schedule
from ridedesk.planning.week.snapshot import date_range
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.plan.views.row_painter import RowPainter, line_px, paint_highlight, small
from ridedesk.ui.widgets.messages import tooltip

_Index = QModelIndex | QPersistentModelIndex


class WeekOrderState(IntEnum):
    """What there is to say of an order, the most notable first."""

    UNSERVED = 0
    WAITING = 1
    MOVED = 2
    MOVABLE = 3
    FIXED = 4


class WeekOrder(NamedTuple):
    order: Order
    state: WeekOrderState
    note: str
    explanation: str = ""


def day_rows(orders: Sequence[Order], schedule: Schedule) -> list[WeekOrder]:
    """A row for each of a date's orders, the notable ones first. On a date with no plan, none counts as unserved."""
    reasons = {left.order.uid: left for left in schedule.unserved}
    rows = []
    for order in orders:
        (first, last), left = date_range(order), reasons.get(order.uid)
        if left and (schedule.routes or left.reason != Reason.FLEET_FULL):
            rows.append(WeekOrder(order, WeekOrderState.UNSERVED, tr("unserved"), left.message))
        elif first != order.date:
            rows.append(WeekOrder(order, WeekOrderState.MOVED, tr("from {date}").format(date=short_date(first))))
        elif last > first:
            rows.append(WeekOrder(order, WeekOrderState.MOVABLE, tr("by {date}").format(date=short_date(last))))
        else:
            rows.append(WeekOrder(order, WeekOrderState.FIXED, ""))
    return sorted(rows, key=lambda row: row.state)


def waiting_rows(orders: Sequence[Order]) -> list[WeekOrder]:
    return [
        WeekOrder(order, WeekOrderState.WAITING, tr("by {date}").format(date=short_date(date_range(order)[1])))
        for order in orders
    ]


def short_date(date: datetime.date) -> str:
    """Such as "Mon 4"."""
    return f"{weekday_text(date.weekday())} {date.day}"


class OrderList(QListWidget):
    """Shows `rows`. It tells of a drag by the order's uid and the mouse's place on the screen."""

    dragged = Signal(int, QPoint)
    dropped = Signal(int, QPoint)
    drag_cancelled = Signal()
    menu_requested = Signal(int, QPoint)

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[WeekOrder] = []
        self._pressed: tuple[int, QPoint] | None = None
        self._dragging = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setStyleSheet("QListView { border: none; }")
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_WeekOrderDelegate(self))
        self.setMinimumHeight(40)

    def fill(self, rows: list[WeekOrder]) -> None:
        if rows == self.rows:
            return
        scrolled, self.rows = self.verticalScrollBar().value(), rows
        self.clear()
        self.addItems([row.order.customer for row in rows])
        for number, row in enumerate(rows):
            lines = (f"{row.order.id} {row.order.customer}", row.explanation)
            self.item(number).setToolTip(tooltip("\n".join(filter(None, lines))))
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        point = event.position().toPoint()
        index = self.indexAt(point)
        is_grip = index.isValid() and event.button() == Qt.MouseButton.LeftButton
        self._end_drag()
        self._pressed = (self.rows[index.row()].order.uid, point) if is_grip else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed:
            uid, start = self._pressed
            self._dragging |= (event.position().toPoint() - start).manhattanLength() >= QApplication.startDragDistance()
            if self._dragging:
                self.dragged.emit(uid, event.globalPosition().toPoint())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        dropped = self._pressed if self._dragging else None
        self._pressed, self._dragging = None, False
        if dropped:
            self.dropped.emit(dropped[0], event.globalPosition().toPoint())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._dragging and event.key() == Qt.Key.Key_Escape:
            self._end_drag()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        index = self.indexAt(event.pos()) if by_mouse else self.currentIndex()
        if index.isValid():
            self.menu_requested.emit(self.rows[index.row()].order.uid, event.globalPos())

    def _end_drag(self) -> None:
        if self._dragging:
            self.drag_cancelled.emit()
        self._pressed, self._dragging = None, False


class _WeekOrderDelegate(QStyledItemDelegate):
    """Paints the customer, and under it the order's number and its note."""

    def __init__(self, view: OrderList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return QSize(60, 2 * line_px(option.font) + 2)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        row, palette = self._view.rows[index.row()], colours()
        colour = {WeekOrderState.UNSERVED: palette.danger, WeekOrderState.MOVED: palette.accent}.get(
            row.state, palette.muted
        )
        painter.save()
        paint_highlight(painter, option)
        area = QRectF(option.rect).adjusted(6, 2, -6, -2)
        RowPainter(painter, area.adjusted(0, 0, 0, -area.height() / 2), option.font).text(
            row.order.customer, palette.text
        )
        under = RowPainter(painter, area.adjusted(0, area.height() / 2, 0, 0), small(option.font))
        under.text(row.note, colour, right=True, strong=row.state in (WeekOrderState.UNSERVED, WeekOrderState.MOVED))
        under.text(row.order.id, palette.muted)
        painter.restore()
