"""A user's hands and eyes on the plan page. A spot is a widget and a point in it."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.ui.plan.view_model import visits_of

LEFT = Qt.MouseButton.LeftButton


def layout(page):
    """Such as {"4W #1": "AB|C"}, with a bar between trips."""
    return {
        route.label: "|".join("".join(d.order.id for stop in t.stops for d in stop.deliveries) for t in route.trips)
        for route in page.context.schedule.routes
    }


def visit_of(page, name):
    visits = (visit for route in page.view_model.routes.values() for visit in visits_of(route))
    return next(visit for visit in visits if visit.stop.customer == f"Shop {name}")


def route_row(page, label):
    vehicle = next(route.vehicle for route in page.view_model.routes.values() if route.label == label)
    routes = page.routes.list
    return routes.viewport(), routes.visualItemRect(routes.row_of(OrdersToMove((), vehicle))).center()


def stop_row(page, name, down_px=0):
    routes, visit = page.routes.list, visit_of(page, name)
    if not routes.row_of(OrdersToMove((), visit.route.vehicle)).isExpanded():
        click(route_row(page, visit.route.label))
    return routes.viewport(), routes.visualItemRect(routes.row_of(visit.cargo)).center() + QPoint(0, down_px)


def list_row(listing, row):
    return listing.viewport(), listing.visualItemRect(listing.item(row)).center()


def on_map(page, name):
    order = next(order for order in page.context.day.orders if order.id == name)
    return page.map, page.map.view.pixel(order.place).toPoint()


def on_timeline(page, name, right_px=0):
    visit = visit_of(page, name)
    timeline, x = page.timeline, round(page.timeline._x(visit.stop.start_s))
    rows = [y for y in range(timeline.viewport().height()) if timeline._route_at(QPoint(x, y)) == visit.route]
    return timeline.viewport(), QPoint(x + right_px, rows[len(rows) // 2])


def click(spot):
    QTest.mouseClick(spot[0], LEFT, pos=spot[1])
    QApplication.processEvents()


def press_button(parent, text):
    [button] = [b for b in parent.findChildren(QAbstractButton) if b.text().strip() == text and b.isVisible()]
    click((button, button.rect().center()))


def hold(start, end):
    """Press and drag, without letting go. As with a real mouse, every event goes to the widget that was pressed."""
    QTest.mousePress(start[0], LEFT, pos=start[1])
    QTest.mouseMove(start[0], start[1] + QPoint(12, 0))
    carry_on(start, end)


def carry_on(start, end):
    QTest.mouseMove(start[0], start[0].mapFromGlobal(end[0].mapToGlobal(end[1])))
    QApplication.processEvents()


def let_go(start, end):
    QTest.mouseRelease(start[0], LEFT, pos=start[0].mapFromGlobal(end[0].mapToGlobal(end[1])))
    QTest.qWait(5)


def drag(start, end):
    hold(start, end)
    let_go(start, end)


def notices(page):
    return " ".join(notice.text for notice in page.notices.notices)
