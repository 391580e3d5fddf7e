"""Each truck's day on one clock: loading, driving, waiting, unloading and rest."""

import math

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFontMetrics,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QToolTip

from ridedesk.language import tr
from ridedesk.model.formats import clock_text
from ridedesk.model.schedule import ActivityKind, RouteSchedule
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.map.marks import faded, paint_warning
from ridedesk.ui.plan.editing.drag import DragView
from ridedesk.ui.plan.editing.editor import Drop
from ridedesk.ui.plan.texts import route_tip, time_text, visit_tip
from ridedesk.ui.plan.view_model import PlanViewModel, StopOnRoute, visits_of
from ridedesk.ui.plan.views.row_painter import RowPainter, small
from ridedesk.ui.widgets.messages import tooltip

_ROW_PX = 20
_HEADER_PX = 20
_LEGEND_PX = 22
_RIGHT_PX = 18


def activity_names() -> dict[ActivityKind, str]:
    return {
        ActivityKind.LOADING: tr("Loading"),
        ActivityKind.DRIVING: tr("Driving"),
        ActivityKind.UNLOADING: tr("Unloading"),
        ActivityKind.WAITING: tr("Waiting"),
        ActivityKind.RESTING: tr("Rest"),
    }


def paint_activity(painter: QPainter, kind: ActivityKind, left: float, right: float, y: float, colour: QColor) -> None:
    """Paint an activity from `left` to `right`. Each kind has its own shape, so that none depends on colour."""
    block = QRectF(left, y - 5, max(right - left, 2), 10)
    if kind == ActivityKind.UNLOADING:
        painter.fillRect(block, colour)
    elif kind == ActivityKind.DRIVING:
        painter.fillRect(QRectF(left, y - 1, right - left, 2), faded(colour, 0.75))
    elif kind == ActivityKind.WAITING:
        painter.setPen(QPen(QColor(colours().muted), 2, Qt.PenStyle.DotLine, Qt.PenCapStyle.FlatCap))
        painter.drawLine(QPointF(left, y), QPointF(right, y))
    else:
        painter.setPen(QPen(QColor(colours().muted), 1))
        hatching = Qt.BrushStyle.BDiagPattern if kind == ActivityKind.RESTING else Qt.BrushStyle.NoBrush
        painter.setBrush(QBrush(QColor(colours().muted), hatching))
        painter.drawRect(block.adjusted(0, 0, -1, -1))


class Timeline(QAbstractScrollArea, DragView):
    """A Gantt chart with a row for each truck."""

    def __init__(self, view_model: PlanViewModel) -> None:
        super().__init__()
        self._view_model = view_model
        self._routes: list[RouteSchedule] = []
        self._start_s, self._end_s = 0.0, 3600.0
        self._longest_name_px = self._names_px = 0
        self._px_per_s = 0.0
        self._target: Drop | None = None
        self.setFrameShape(QAbstractScrollArea.Shape.NoFrame)
        self.setAccessibleName(tr("Timeline"))
        self.setMinimumHeight(90)
        self.verticalScrollBar().setSingleStep(_ROW_PX)
        view_model.shown.connect(self._show)
        view_model.selected.connect(self._follow_selection)

    def selection_at(self, point: QPoint) -> OrdersToMove | None:
        route = self._route_at(point)
        return self.cargo_at(point) or (OrdersToMove((), route.vehicle) if route else None)

    def cargo_at(self, point: QPoint) -> OrdersToMove | None:
        return visit.cargo if (visit := self._visit_at(point)) else None

    def drop_at(self, point: QPoint) -> Drop | None:
        """The drop at this point: the best place if it is on a truck's name, or else beside the nearest stop."""
        if (route := self._route_at(point)) is None:
            return None
        if point.x() < self._names_px:
            return Drop(route.vehicle)
        nearest = min(visits_of(route), key=lambda visit: abs(self._middle(visit) - point.x()))
        return Drop(route.vehicle, nearest.slot_after if point.x() > self._middle(nearest) else nearest.slot)

    def mark_drop(self, drop: Drop | None) -> None:
        if drop != self._target:
            self._target = drop
            self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._view_model.select(self.selection_at(event.position().toPoint()), self)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = (event.key() == Qt.Key.Key_Down) - (event.key() == Qt.Key.Key_Up)
        if step and self._routes:
            row = self._routes.index(self._view_model.route) + step if self._view_model.route else 0
            self._view_model.select(OrdersToMove((), self._routes[max(0, min(row, len(self._routes) - 1))].vehicle))
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self.tip_at(event.pos())), self)
            return True
        return super().viewportEvent(event)

    def tip_at(self, point: QPoint) -> str:
        if visit := self._visit_at(point):
            return visit_tip(visit, self._view_model)
        if (route := self._route_at(point)) is None:
            return ""
        for activity in route.activities:
            if self._x(activity.start_s) <= point.x() <= self._x(activity.end_s):
                return f"{activity_names()[activity.doing]} {time_text(activity.start_s)}–{time_text(activity.end_s)}"
        return route_tip(route, self._view_model)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), QColor(colours().surface))
            painter.setFont(small(self.font()))
            if not self._routes:
                painter.setPen(QColor(colours().muted))
                centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect(), centred, tr("Each truck's day will show here."))
                return
            self._paint_hours(painter)
            scrolled = self.verticalScrollBar().value()
            first = scrolled // _ROW_PX
            in_view = self._routes[first : math.ceil((scrolled + self._rows_area.height()) / _ROW_PX)]
            self._paint_legend(painter, in_view)
            painter.setClipRect(self._rows_area)
            for row, route in enumerate(in_view, first):
                self._paint_route(painter, route, _HEADER_PX + row * _ROW_PX - scrolled)

    @property
    def _rows_area(self) -> QRectF:
        return QRectF(self.viewport().rect().adjusted(0, _HEADER_PX, 0, -_LEGEND_PX))

    def _show(self) -> None:
        self._routes = list(self._view_model.routes.values())
        longest = max((route.name or route.label for route in self._routes), key=len, default="")
        self._longest_name_px = QFontMetrics(small(self.font())).horizontalAdvance(longest)
        times = [time for route in self._routes for time in (route.trips[0].loading_s, route.trips[-1].end_s)]
        times = list(filter(math.isfinite, times)) or [0.0]
        self._start_s = 3600 * math.floor(min(times) / 3600)
        self._end_s = max(3600 * math.ceil(max(times) / 3600), self._start_s + 3600)
        self._fit()
        self._follow_selection(None if self._view_model.editable else self)

    def _fit(self) -> None:
        self._names_px = min(self._longest_name_px + 40, self.width() // 2)
        self._px_per_s = (self.viewport().width() - self._names_px - _RIGHT_PX) / (self._end_s - self._start_s)
        room_px = int(self._rows_area.height())
        self.verticalScrollBar().setRange(0, max(0, len(self._routes) * _ROW_PX - room_px))
        self.verticalScrollBar().setPageStep(room_px)

    def _follow_selection(self, source: object) -> None:
        if source is not self and (route := self._view_model.route):
            bar, top = self.verticalScrollBar(), self._routes.index(route) * _ROW_PX
            if not bar.value() <= top <= bar.value() + bar.pageStep() - _ROW_PX:
                bar.setValue(top - bar.pageStep() // 2 // _ROW_PX * _ROW_PX)
        self.viewport().update()

    def _x(self, seconds: float) -> float:
        return self._names_px + (max(self._start_s, min(seconds, self._end_s)) - self._start_s) * self._px_per_s

    def _middle(self, visit: StopOnRoute) -> float:
        return self._x((visit.stop.start_s + visit.stop.end_s) / 2)

    def _route_at(self, point: QPoint) -> RouteSchedule | None:
        row = (point.y() - _HEADER_PX + self.verticalScrollBar().value()) // _ROW_PX
        return self._routes[row] if self._rows_area.contains(point) and 0 <= row < len(self._routes) else None

    def _visit_at(self, point: QPoint) -> StopOnRoute | None:
        if (route := self._route_at(point)) is None:
            return None
        visit = min(visits_of(route), key=lambda visit: abs(self._middle(visit) - point.x()))
        return visit if self._x(visit.stop.start_s) - 3 <= point.x() <= self._x(visit.stop.end_s) + 3 else None

    def _paint_hours(self, painter: QPainter) -> None:
        hour_px = self._x(self._start_s + 3600) - self._x(self._start_s)
        for seconds in range(int(self._start_s), int(self._end_s) + 1, 3600 * math.ceil(48 / max(hour_px, 1e-3))):
            x = round(self._x(seconds))
            painter.fillRect(QRectF(x, _HEADER_PX, 1, self._rows_area.height()), QColor(colours().hover))
            painter.setPen(QColor(colours().muted))
            painter.drawText(QRectF(x - 30, 0, 60, _HEADER_PX), Qt.AlignmentFlag.AlignCenter, clock_text(seconds))

    def _paint_legend(self, painter: QPainter, in_view: list[RouteSchedule]) -> None:
        area = QRectF(8, self._rows_area.bottom() + 2, self.viewport().width() - 8, _LEGEND_PX - 2)
        line = RowPainter(painter, area, small(self.font()))
        seen = {activity.doing for route in in_view for activity in route.activities}
        for kind, name in activity_names().items():
            if kind in seen and line.has_room(16, name):
                key = line.take(16)
                paint_activity(painter, kind, key.left(), key.right(), round(key.center().y()), QColor(colours().muted))
                line.text(name, colours().muted)
                line.take(2)

    def _paint_route(self, painter: QPainter, route: RouteSchedule, top: int) -> None:
        palette, selected, y = colours(), route is self._view_model.route, top + _ROW_PX // 2
        is_drop_target = self._target is not None and self._target.vehicle == route.vehicle
        if selected or is_drop_target:
            fill = palette.hover if is_drop_target else palette.selection
            painter.fillRect(QRectF(0, top, self.viewport().width(), _ROW_PX), QColor(fill))
        line = RowPainter(painter, QRectF(8, top, self._names_px - 12, _ROW_PX), small(self.font()))
        if route.violations:
            line.icon("warning", palette.danger)
        if route.locked:
            line.icon("lock", palette.text)
        line.text(route.name or route.label, palette.danger if route.violations else palette.text, strong=selected)
        colour = self._view_model.colour(route.vehicle)
        for activity in route.activities:
            if activity.doing != ActivityKind.UNLOADING:
                paint_activity(painter, activity.doing, self._x(activity.start_s), self._x(activity.end_s), y, colour)
        for visit in visits_of(route):
            self._paint_visit(painter, visit, y, colour)

    def _paint_visit(self, painter: QPainter, visit: StopOnRoute, y: int, colour: QColor) -> None:
        left, right, text_colour = self._x(visit.stop.start_s), self._x(visit.stop.end_s), QColor(colours().text)
        paint_activity(painter, ActivityKind.UNLOADING, left, right - 1, y, colour)
        if visit.route.violations and visit.violations:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint_warning(painter, QPointF((left + right) / 2, y + 1))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        if self._view_model.cargoes and visit.cargo in self._view_model.cargoes:
            painter.setPen(QPen(text_colour, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(QRectF(left - 2, y - 7, max(right - left, 3) + 3, 14))
        if self._target and self._target.slot in (visit.slot, visit.slot_after):
            x = left - 4 if self._target.slot == visit.slot else right + 1
            painter.fillRect(QRectF(x, y - 9, 2, 18), text_colour)
