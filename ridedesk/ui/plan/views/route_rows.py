"""The rows of the route list. Each kind knows how it looks, what it selects and what a drop on it means."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import QTreeWidgetItem

from ridedesk.language import plural, tr
from ridedesk.model.load import capacity_of, fill
from ridedesk.model.place import Located
from ridedesk.model.schedule import RouteSchedule, Rule
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.planning.evaluation.price_text import band_edge_notes, trip_price_text
from ridedesk.reports.papers.phrases import lines_at
from ridedesk.ui.appearance.theme import colours
from ridedesk.ui.map.marks import paint_number
from ridedesk.ui.plan import texts
from ridedesk.ui.plan.editing.editor import Drop
from ridedesk.ui.plan.view_model import PlanViewModel, StopOnRoute, visits_of
from ridedesk.ui.plan.views.row_painter import RowPainter, line_px, paint_rough_mark, small

_INDENT_PX = 22


class Row(QTreeWidgetItem):
    """A row of the route list. `selection` is what a click on it selects."""

    selection: OrdersToMove | None = None

    def __init__(self, view_model: PlanViewModel, text: str, height_px: int) -> None:
        super().__init__([text])
        self.view_model = view_model
        self.setSizeHint(0, QSize(0, height_px))

    def paint(self, painter: QPainter, area: QRectF, font: QFont) -> None:
        raise NotImplementedError

    def tip(self) -> str:
        return ""

    def drop(self, lower_half: bool) -> Drop | None:
        """Where a drop on the upper or lower half of this row would put the cargo, if anywhere."""
        return None


class GroupRow(Row):
    """The heading of a depot or carrier, with its number of trucks and their cost."""

    def __init__(self, view_model: PlanViewModel, name: str, font: QFont) -> None:
        super().__init__(view_model, name, line_px(font) + 10)
        self.routes: Sequence[RouteSchedule] = ()
        self.setFlags(Qt.ItemFlag.ItemIsEnabled)

    def paint(self, painter: QPainter, area: QRectF, font: QFont) -> None:
        line = RowPainter(painter, area.adjusted(0, 4, 0, 0), small(font))
        trucks = plural(len(self.routes), tr("{n} truck"), tr("{n} trucks"))
        cost = texts.cost_text(sum(route.cost for route in self.routes), self.view_model.day.settings.currency)
        line.icon("down" if self.isExpanded() else "right", colours().muted)
        line.text(texts.joined(trucks, cost), colours().muted, right=True)
        line.text(self.text(0), colours().accent, strong=True)


class RouteRow(Row):
    """A truck's row: its cost, fill, area, stops, goods and first broken rule.

    `subtitle` is the depot or the carrier, whichever the list is not grouped by. `line_height_px` is for one line.
    """

    def __init__(self, view_model: PlanViewModel, route: RouteSchedule, subtitle: str, line_height_px: int) -> None:
        super().__init__(view_model, route.title, _route_height_px(route, line_height_px))
        self.route, self._subtitle = route, subtitle
        self.selection = OrdersToMove((), route.vehicle)
        self.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)

    def show_route(self, route: RouteSchedule, subtitle: str, font: QFont) -> None:
        """Update the row with the same truck's route from a later plan."""
        earlier, self.route, self._subtitle = self.route, route, subtitle
        if route is earlier:
            return
        if route.title != earlier.title:
            self.setText(0, route.title)
        if bool(route.violations) != bool(earlier.violations):
            self.setSizeHint(0, QSize(0, _route_height_px(route, line_px(font))))
        if self.takeChildren() and self.isExpanded():
            self.add_stop_rows(font)

    def add_stop_rows(self, font: QFont) -> None:
        """Add the rows of the trips and stops, if missing. Doing so only on demand keeps a large plan quick."""
        if self.childCount():
            return
        schedule = self.view_model.schedule
        near_edges = band_edge_notes(self.route) if schedule and schedule.estimated else {}
        for visit in visits_of(self.route):
            if visit.slot.index == 0 and len(self.route.trips) > 1:
                self.addChild(TripRow(self.view_model, visit, font))
            if visit.slot.index == 0 and (price := trip_price_text(self.route, visit.slot.trip)):
                for text in filter(None, (price, near_edges.get(visit.slot.trip))):
                    self.addChild(PriceRow(self.view_model, text, font))
            self.addChild(StopRow(self.view_model, visit, font))

    def paint(self, painter: QPainter, area: QRectF, font: QFont) -> None:
        route, palette, line_height_px = self.route, colours(), line_px(font)
        colour = self.view_model.colour(route.vehicle)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawRoundedRect(QRectF(area.left() + 5, area.top() + 6, 4, area.height() - 12), 2, 2)
        first = QRectF(area.left() + _INDENT_PX - 2, area.top() + 3, area.width() - _INDENT_PX + 2, line_height_px)
        line = RowPainter(painter, first, font)
        line.text(texts.cost_text(route.cost, self.view_model.day.settings.currency), palette.text, right=True)
        if route.locked:
            line.icon("lock", palette.text)
        line.text(route.name or route.label, palette.text, strong=True)
        line = line.in_font(small(font))
        if route.vehicle in self.view_model.departed:
            line.text(self.view_model.departed[route.vehicle], palette.accent, strong=True)
        driver = route.driver and (route.driver.name or route.driver.plate)
        line.parts([route.label if route.name else "", driver or ""], palette.muted)
        line = RowPainter(painter, first.translated(0, line_height_px), small(font))
        if share := route.fill:
            overloaded = any(violation.rule == Rule.CAPACITY for violation in route.violations)
            if overloaded:
                share = max(fill(trip.peak, capacity_of(route.kind)) for trip in route.trips)
            line.text(f"{min(share, 9.99):.0%}", palette.danger if overloaded else palette.muted, right=True)
        line.parts([*texts.route_summary(route), texts.km_text(route.km), self._subtitle], palette.muted)
        if route.violations:
            line = RowPainter(painter, first.translated(0, 2 * line_height_px), small(font))
            line.icon("warning", palette.danger)
            if len(route.violations) > 1:
                line.text(f"+{len(route.violations) - 1}", palette.danger, right=True, strong=True)
            line.text(route.violations[0].message, palette.danger)

    def tip(self) -> str:
        return texts.route_tip(self.route, self.view_model)

    def drop(self, lower_half: bool) -> Drop:
        return Drop(self.route.vehicle)


def _route_height_px(route: RouteSchedule, line_height_px: int) -> int:
    return (3 if route.violations else 2) * line_height_px + 6


class TripRow(Row):
    """The heading of a trip, on a route that has more than one."""

    def __init__(self, view_model: PlanViewModel, first: StopOnRoute, font: QFont) -> None:
        super().__init__(view_model, tr("Trip {number}").format(number=first.slot.trip + 1), line_px(font) + 2)
        self._first = first
        self.setFlags(Qt.ItemFlag.ItemIsEnabled)

    def paint(self, painter: QPainter, area: QRectF, font: QFont) -> None:
        route = self._first.route
        trip = route.trips[self._first.slot.trip]
        line = RowPainter(painter, area.adjusted(_INDENT_PX, 0, 0, 0), small(font))
        share = min(fill(trip.peak, capacity_of(route.kind)), 9.99)
        line.text(
            texts.joined(texts.goods_text(lines_at(trip.stops), brief=True), f"{share:.0%}" if share else ""),
            colours().muted,
            right=True,
        )
        line.text(self.text(0), colours().muted, strong=True)
        line.text(tr("leaves {time}").format(time=texts.time_text(trip.leave_s)), colours().muted)

    def drop(self, lower_half: bool) -> Drop:
        return Drop(self._first.route.vehicle, self._first.slot)


class PriceRow(Row):
    """Why a trip costs what it does, where it is priced by a rate table or by its drops."""

    def __init__(self, view_model: PlanViewModel, price: str, font: QFont) -> None:
        super().__init__(view_model, price, line_px(font) + 2)
        self.setFlags(Qt.ItemFlag.ItemIsEnabled)

    def paint(self, painter: QPainter, area: QRectF, font: QFont) -> None:
        RowPainter(painter, area.adjusted(_INDENT_PX, 0, 0, 0), small(font)).text(self.text(0), colours().muted)

    def tip(self) -> str:
        return self.text(0)


class StopRow(Row):
    """A stop's row: its number, time, customer and load."""

    def __init__(self, view_model: PlanViewModel, visit: StopOnRoute, font: QFont) -> None:
        super().__init__(view_model, visit.stop.customer, max(24, line_px(font) + 4))
        self.visit = visit
        self.selection = visit.cargo

    def paint(self, painter: QPainter, area: QRectF, font: QFont) -> None:
        visit, palette = self.visit, colours()
        line = RowPainter(painter, area.adjusted(_INDENT_PX - 2, 0, 0, 0), small(font))
        colour = self.view_model.colour(visit.route.vehicle)
        paint_number(
            painter, line.take(20).center(), visit.number, colour, chosen=self.selection in self.view_model.cargoes
        )
        text_colour = palette.danger if visit.violations else palette.text
        line.text(texts.time_text(visit.stop.start_s), palette.danger if visit.violations else palette.muted)
        if mark := next(filter(None, map(self.view_model.undelivered.get, visit.cargo.order_uids)), None):
            line.text(texts.outcome_name(mark.outcome), palette.danger, right=True, strong=True)
        else:
            self._paint_loads(line)
        if visit.stop.deliveries[0].order.located != Located.EXACT:
            paint_rough_mark(painter, line.take(12).center(), palette.warning)
        if any(each.order.history for each in visit.stop.deliveries):
            line.icon("clock", palette.warning)
        if visit.violations:
            line.icon("warning", text_colour)
        if self.view_model.pinned.intersection(visit.cargo.order_uids):
            line.icon("pin", palette.text)
        line.text(visit.stop.customer, text_colour)

    def _paint_loads(self, line: RowPainter) -> None:
        """Paint what is delivered and, after an arrow that turns back, what is collected."""
        stop, muted = self.visit.stop, colours().muted
        delivered = texts.goods_text(lines_at([stop]), brief=True)
        units = stop.collected.units
        if collected := f"{units:,.0f}" if units >= 1 and delivered else texts.collected_text(stop.deliveries, 1):
            line.text(collected, muted, right=True)
            line.icon("undo", muted, right=True)
        if delivered:
            line.text(delivered, muted, right=True)

    def tip(self) -> str:
        return texts.visit_tip(self.visit, self.view_model)

    def drop(self, lower_half: bool) -> Drop:
        slot = self.visit.slot_after if lower_half else self.visit.slot
        return Drop(slot.vehicle, slot)
