"""A plan on the map: every route at once, and the selected one with its stops numbered."""

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF
from PySide6.QtGui import QHelpEvent, QImage, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QToolTip

from ridedesk.geography.mercator import Points, project
from ridedesk.geography.route_lines import follows_roads, route_line
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.place import Located
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Order
from ridedesk.model.schedule import RouteSchedule, Schedule
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.reports.papers.phrases import rough_text
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.background.idle_timer import IdleTimer
from ridedesk.ui.map import marks
from ridedesk.ui.map.canvas import MapCanvas
from ridedesk.ui.map.viewport import Viewport
from ridedesk.ui.plan.editing.drag import DragView
from ridedesk.ui.plan.editing.editor import Drop
from ridedesk.ui.plan.texts import history_lines, order_text, route_tip, visit_tip
from ridedesk.ui.plan.view_model import PlanViewModel, StopOnRoute, visits_of
from ridedesk.ui.plan.views.map_geometry import (
    MANY_SEGMENTS,
    line_of,
    points_of,
    projected,
    segments_in,
    split_index,
    without_covered,
)
from ridedesk.ui.plan.views.row_painter import paint_rough_mark
from ridedesk.ui.widgets.messages import tooltip

_CLICK_RADIUS_PX = 10
_ROUGH_PX = 9
_ROUGH_AMONG_ROUTES = 12  # More circles in view would hide the routes. The selected route always has its own.
_FEW_ROUTES = 8
_WARNING_OFFSET = QPointF(11, -11)


class RouteMap(MapCanvas, DragView):
    """The map of a plan's routes and unserved orders, on which they can be selected and dragged."""

    def __init__(self, view_model: PlanViewModel) -> None:
        super().__init__()
        self._view_model = view_model
        self._day: Day | None = None
        self._schedule: Schedule | None = None
        self._routes: dict[Vehicle, RouteSchedule] = {}
        self._projections: tuple[dict[Vehicle, Points], dict[Vehicle, Points]] = {}, {}
        self._unassigned: list[Order] = []
        self._unassigned_points = self._crosses = project([])
        self._vehicle_in_view: Vehicle | None = None
        self._target: Vehicle | None = None
        self._projection_timer = IdleTimer(self, self._project_routes)
        self.clicked.connect(self._select_at)
        view_model.shown.connect(self._show)
        view_model.selected.connect(self._follow_selection)

    def paint_overview(self, painter: QPainter, view: Viewport) -> None:
        by_colour = self._view_model.vehicles_by_colour()
        segments = {
            colour: segments_in(view, [self._lines[vehicle] for vehicle in vehicles])
            for colour, vehicles in by_colour.items()
        }
        segments = without_covered(view, segments)
        crowded = sum(map(len, segments.values())) > 2 * MANY_SEGMENTS
        for colour, ends in segments.items():
            painter.setPen(QPen(marks.faded(colour, 0.8), 0 if crowded else 1.2))
            painter.drawLines(view.polygon(ends).toList())
        for colour, vehicles in by_colour.items():
            stops = np.concatenate([self._stops[vehicle] for vehicle in vehicles])
            marks.paint_dots(painter, view, stops, colour, 3 if crowded else 4, plain=crowded)
        if self._view_model.schedule is None:
            crowded = len(self._unassigned) > MANY_SEGMENTS
            marks.paint_dots(
                painter, view, self._unassigned_points, colours().accent, 3 if crowded else 4, plain=crowded
            )
        marks.paint_crosses(painter, view, self._crosses)
        if rough := self._view_model.day.rough_places:
            most = _ROUGH_AMONG_ROUTES if by_colour else len(rough)
            _paint_rough_places(painter, view.pixels(project(list(rough))), QRectF(self.rect()), most)

    def paint_pictures(self, painter: QPainter, background: QPixmap, overview: QPixmap) -> None:
        painter.drawPixmap(0, 0, background)
        painter.setOpacity(0.35 if self._view_model.route else 1)
        painter.drawPixmap(0, 0, overview)
        painter.setOpacity(1)

    def paint_marks(self, painter: QPainter) -> None:
        view_model, chosen = self._view_model, self._view_model.route
        for vehicle in dict.fromkeys((self._target, chosen and chosen.vehicle)):
            if vehicle in view_model.routes:
                self._paint_line(painter, vehicle)
        super().paint_marks(painter)
        if chosen:
            marks.paint_crosses(painter, self.view, self._crosses)  # Again, since the overview is faded.
            self._paint_numbers(painter, chosen)
        for route in (route for route in view_model.routes.values() if route.violations and route is not chosen):
            for visit in [visit for visit in visits_of(route) if visit.violations] or [next(visits_of(route))]:
                marks.paint_warning(painter, self.view.pixel(visit.stop.place) + _WARNING_OFFSET)
        for cargo in (cargo for cargo in view_model.cargoes if not chosen or cargo.vehicle != chosen.vehicle):
            if place := view_model.day.order_by_uid[cargo.order_uids[0]].place:
                marks.paint_ring(painter, self.view.pixel(place))

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self.tip_at(QPointF(event.pos()))), self)
            return True
        return super().event(event)

    def tip_at(self, pixel: QPointF) -> str:
        depots = self._view_model.day.depots
        if (index := self._nearest(project([depot.place for depot in depots]), pixel)) is not None:
            return tr("Depot: {name}").format(name=depots[index].name)
        match self._item_at(pixel):
            case StopOnRoute() as visit:
                return visit_tip(visit, self._view_model)
            case RouteSchedule() as route:
                return route_tip(route, self._view_model)
            case Order() as order:
                reasons = (left.message for left in self._view_model.unserved if left.order.uid == order.uid)
                return "\n".join(
                    filter(None, (order_text(order), rough_text(order.located), *reasons, *history_lines(order)))
                )
        return ""

    def selection_at(self, point: QPoint) -> OrdersToMove | None:
        match self._item_at(QPointF(point)):
            case StopOnRoute() as visit:
                return visit.cargo
            case RouteSchedule() as route:
                return OrdersToMove((), route.vehicle)
            case Order() as order:
                return OrdersToMove((order.uid,))
        return None

    def cargo_at(self, point: QPoint) -> OrdersToMove | None:
        """The numbered stop, selected stop or unserved order at this point.

        Other stops are not dragged, so a full map can be panned.
        """
        cargo, chosen = self.selection_at(point), self._view_model.route
        if cargo in self._view_model.cargoes:
            return cargo
        return cargo if cargo and cargo.order_uids and cargo.vehicle in (None, chosen and chosen.vehicle) else None

    def drop_at(self, point: QPoint) -> Drop | None:
        match self._item_at(QPointF(point)):
            case StopOnRoute() as visit:
                return Drop(visit.route.vehicle, visit.slot if visit.route is self._view_model.route else None)
            case RouteSchedule() as route if route is not self._view_model.route:
                return Drop(route.vehicle)
        return None

    def mark_drop(self, drop: Drop | None) -> None:
        if (target := drop.vehicle if drop else None) != self._target:
            self._target = target
            self.update()

    def _show(self) -> None:
        view_model, day = self._view_model, self._view_model.day
        earlier_day, self._day = self._day, day
        earlier_schedule, self._schedule = self._schedule, view_model.schedule
        left_out = [left.order for left in view_model.unserved if left.order.uid in day.located_uids]
        self._unassigned = (
            left_out if view_model.schedule else [order for order in day.orders if order.uid in day.located_uids]
        )
        self._unassigned_points, self._crosses = points_of(self._unassigned), points_of(left_out)
        self.set_depots(day.depots)
        self.set_roads(day.settings.roads)
        if day is not earlier_day:
            self.set_home(day.places)
        if earlier_day is None or day.date != earlier_day.date:
            self._vehicle_in_view = None
            self.go_home()
        if view_model.schedule is None or view_model.schedule is not earlier_schedule:
            few = len(self._changed_routes()) <= _FEW_ROUTES
            if not few:
                self._projection_timer.ask()  # Scheduled first, so that it runs before the drawing.
            self.overview_changed(at_once=few)
        self.update()

    @property
    def _lines(self) -> dict[Vehicle, Points]:
        return self._project_routes()[0]

    @property
    def _stops(self) -> dict[Vehicle, Points]:
        return self._project_routes()[1]

    def _changed_routes(self) -> list[RouteSchedule]:
        return [route for vehicle, route in self._view_model.routes.items() if self._routes.get(vehicle) is not route]

    def _project_routes(self) -> tuple[dict[Vehicle, Points], dict[Vehicle, Points]]:
        """Each route's line and stops in map units. Only routes that changed since the last call are projected."""
        lines, stops = self._projections
        if self._routes is not self._view_model.routes:
            for vehicle in self._routes.keys() - self._view_model.routes.keys():
                del lines[vehicle], stops[vehicle]
            changed, self._routes = self._changed_routes(), self._view_model.routes
            lines |= projected({route.vehicle: line_of(route) for route in changed})
            stops |= projected({r.vehicle: [s.place for trip in r.trips for s in trip.stops] for r in changed})
        return self._projections

    def _follow_selection(self, source: object) -> None:
        """Bring the selection into view, unless it was made on the map itself."""
        route, order = self._view_model.route, self._selected_unassigned_order()
        out_of_sight = order and order.place and not self.rect().contains(self.view.pixel(order.place).toPoint())
        if source is not self:
            if route and route.vehicle != self._vehicle_in_view:
                self.show_places(route_line(route))
            elif out_of_sight or (self._view_model.selection is None and self._vehicle_in_view):
                self.go_home()
        self._vehicle_in_view = route.vehicle if route else None
        self.update()

    def _selected_unassigned_order(self) -> Order | None:
        chosen = self._view_model.selection
        return self._view_model.day.order_by_uid[chosen.order_uids[0]] if chosen and chosen.vehicle is None else None

    def _select_at(self, pixel: QPointF) -> None:
        self._view_model.select(self.selection_at(pixel.toPoint()), self)

    def _paint_line(self, painter: QPainter, vehicle: Vehicle) -> None:
        line, colour = self._lines[vehicle], self._view_model.colour(vehicle)
        ends = self.view.polygon(segments_in(self.view, [line])).toList()
        for pen_colour, width_px in ((marks.faded(colours().surface, 0.9), 6), (colour, 3)):
            painter.setPen(marks.round_pen(pen_colour, width_px))
            painter.drawLines(ends)
        pixels = self.view.pixels(line)
        if follows_roads(self._view_model.routes[vehicle]):
            marks.paint_arrows_along(painter, pixels, colour, QRectF(self.rect()))
        else:
            marks.paint_arrows(painter, pixels, colour)

    def _paint_numbers(self, painter: QPainter, route: RouteSchedule) -> None:
        """Paint the route's stop numbers. One that was moved aside is joined to its stop by a thin line."""
        colour, stops, numbers = (
            self._view_model.colour(route.vehicle),
            self._stops[route.vehicle],
            self._numbers(route),
        )
        painter.setPen(QPen(colour, 0))
        painter.drawLines(self.view.polygon(np.stack((stops, numbers), axis=1).reshape(-1, 2)).toList())
        marks.paint_dots(painter, self.view, stops, colour, 6)
        for visit, spot in zip(visits_of(route), self.view.polygon(numbers).toList(), strict=True):
            marks.paint_number(painter, spot, visit.number, colour, chosen=visit.cargo in self._view_model.cargoes)
            if visit.stop.deliveries[0].order.located != Located.EXACT:
                paint_rough_mark(painter, spot, colours().warning, 13)
            if route.violations and visit.violations:
                marks.paint_warning(painter, spot + _WARNING_OFFSET)

    def _numbers(self, route: RouteSchedule) -> Points:
        """Where the route's numbers are, in map units."""
        return marks.spread_out(self._stops[route.vehicle] * self.view.scale) / self.view.scale

    def _item_at(self, pixel: QPointF) -> StopOnRoute | Order | RouteSchedule | None:
        """What is at this pixel. It tries the selected route's stops, orders on no truck, other stops, then lines."""
        routes, chosen = self._view_model.routes, self._view_model.route
        if chosen and (index := self._nearest(self._numbers(chosen), pixel)) is not None:
            return list(visits_of(chosen))[index]
        if (index := self._nearest(self._unassigned_points, pixel)) is not None:
            return self._unassigned[index]
        if not routes:
            return None
        if (index := self._nearest(np.concatenate(list(self._stops.values())), pixel)) is not None:
            vehicle, index = split_index(self._stops, index)
            return list(visits_of(routes[vehicle]))[index]
        return self._route_at(pixel)

    def _route_at(self, pixel: QPointF) -> RouteSchedule | None:
        starts = self.view.pixels(np.concatenate(list(self._lines.values()))) - np.array((pixel.x(), pixel.y()))
        steps = np.diff(starts, axis=0, append=starts[-1:])
        steps[np.cumsum([len(line) for line in self._lines.values()]) - 1] = 0  # No segment joins two routes.
        along = np.clip(-(starts * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-9), 0, 1)
        gaps_px = np.hypot(*(starts + along[:, None] * steps).T)
        if gaps_px.min() > _CLICK_RADIUS_PX / 2:
            return None
        return self._view_model.routes[split_index(self._lines, int(gaps_px.argmin()))[0]]

    def _nearest(self, points: Points, pixel: QPointF) -> int | None:
        """The index of the point nearest to the pixel, or None if none is close enough to click."""
        gaps_px = np.hypot(*(self.view.pixels(points) - np.array((pixel.x(), pixel.y()))).T)
        return int(gaps_px.argmin()) if len(points) and gaps_px.min() <= _CLICK_RADIUS_PX else None


def _paint_rough_places(painter: QPainter, pixels: Points, seen: QRectF, most: int) -> None:
    """Paint a dotted circle at each pixel, unless over `most` are in view. One is stamped, as dots are slow to draw."""
    inside = ((pixels >= 0) & (pixels <= (seen.width(), seen.height()))).all(axis=1)
    if inside.sum() > most:
        return
    ratio, half = painter.device().devicePixelRatioF(), QPointF(_ROUGH_PX, _ROUGH_PX)
    side_px = round(2 * _ROUGH_PX * ratio)
    stamp = QImage(side_px, side_px, QImage.Format.Format_ARGB32_Premultiplied)
    stamp.setDevicePixelRatio(ratio)
    stamp.fill(0)
    with QPainter(stamp) as stamper:
        stamper.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_rough_mark(stamper, half, colours().warning, _ROUGH_PX - 2)
    for x, y in np.unique(pixels[inside].round(), axis=0).tolist():
        painter.drawImage(QPointF(x, y) - half, stamp)
