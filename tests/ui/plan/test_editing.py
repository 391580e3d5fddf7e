import datetime
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from ridedesk.model.plan import Part, Route, Vehicle
from tests.days import DATE, order, plan
from tests.ui.plan.hands import (
    carry_on,
    click,
    drag,
    hold,
    layout,
    let_go,
    list_row,
    notices,
    on_map,
    on_timeline,
    press_button,
    route_row,
    stop_row,
    visit_of,
)

AT_FIRST = {"4W #1": "ABC", "4W #2": "D"}
CTRL = Qt.KeyboardModifier.ControlModifier


def test_a_drag_within_a_route_is_one_named_step_with_its_cost(page, project):
    cost = page.context.schedule.cost
    drag(stop_row(page, "A"), stop_row(page, "B", down_px=6))
    assert layout(page) == {"4W #1": "BAC", "4W #2": "D"}
    change = page.context.schedule.cost - cost
    assert page.headline.cost.caption.text() == f"Cost · +{change:.2f} THB"
    assert page.view_model.visit.stop.customer == "Shop A"
    assert project.undo_name == "Move Shop A within 4W #1"
    project.undo()
    assert layout(page) == AT_FIRST


def test_a_drag_tells_of_the_broken_rule_before_the_drop_and_the_page_marks_it_after(page):
    start, end = stop_row(page, "D"), route_row(page, "4W #1")
    page.context.change("One trip", lambda change: change.put(replace(page.context.day.fleet[0], max_trips=1)))
    QApplication.processEvents()
    hold(start, end)
    assert "Breaks a rule: Trip 1 carries 1,200 kg" in page.drag_controller.label.text()
    assert layout(page) == AT_FIRST
    let_go(start, end)
    assert sorted(layout(page)["4W #1"]) == list("ABCD")
    assert "1 rule is broken. 4W #1: Trip 1 carries 1,200 kg" in notices(page)


def test_a_stop_is_dragged_to_unserved_and_back(page):
    unserved = page.side.unserved
    drag(stop_row(page, "B"), (unserved.viewport(), unserved.viewport().rect().center()))
    assert page.headline.unserved.value.text() == "2"
    drag(list_row(unserved, 0), route_row(page, "4W #2"))
    assert sorted(layout(page)["4W #2"]) == ["B", "D"]


def test_a_drag_opens_the_idle_trucks_and_hires_one(page):
    start, tabs = stop_row(page, "C"), page.side.tabs
    hold(start, (tabs, tabs.tabRect(1).center()))
    carry_on(start, list_row(page.side.idle, 0))
    let_go(start, list_row(page.side.idle, 0))
    assert layout(page) == {"4W #1": "AB", "4W #2": "D", "6W #1": "C"}


def test_stops_are_dragged_on_the_map_and_the_timeline(page):
    drag(on_map(page, "E"), on_map(page, "D"))
    assert sorted(layout(page)["4W #2"]) == ["D", "E"]
    drag(on_timeline(page, "C"), on_timeline(page, "A", right_px=-8))
    assert layout(page)["4W #1"] == "CAB"


def test_escape_or_a_change_of_plan_abandons_a_drag(qtbot, page, project):
    start, end = stop_row(page, "A"), route_row(page, "4W #2")
    hold(start, end)
    qtbot.keyClick(page.routes.list, Qt.Key.Key_Escape)
    let_go(start, end)
    assert layout(page) == AT_FIRST
    hold(start, end)
    project.undo()
    let_go(start, end)
    assert page.context.plan is None


@pytest.mark.parametrize("spot", [stop_row, on_map, on_timeline])
def test_selecting_in_one_view_selects_in_all(page, spot):
    click(spot(page, "B"))
    assert page.view_model.selection == visit_of(page, "B").cargo
    assert [row.text(0) for row in page.routes.list.selectedItems()] == ["Shop B"]
    click(list_row(page.side.unserved, 0))
    assert page.view_model.selection.order_uids == (5,)
    assert not page.routes.list.selectedItems()


def test_lock_and_pin_hold_until_they_are_lifted(qtbot, page):
    click(stop_row(page, "B"))
    press_button(page, "Pin")
    press_button(page, "Lock")
    assert [pin.order_uid for pin in page.context.plan.pins] == [2]
    with qtbot.waitSignal(page.context.refused) as refusal:
        drag(stop_row(page, "B"), route_row(page, "4W #2"))
    assert refusal.args == ["4W #1 is locked. Unlock it to change it."]
    press_button(page, "Unlock")
    drag(stop_row(page, "B"), route_row(page, "4W #2"))
    assert "Shop B is pinned to 4W #1" in notices(page)


def test_best_place_serves_an_unserved_order(page):
    click(list_row(page.side.unserved, 0))
    press_button(page, "Best place")
    assert sorted(layout(page)["4W #2"]) == ["D", "E"]
    assert page.view_model.visit.stop.customer == "Shop E"


def test_the_keyboard_moves_a_stop_across_trips_and_off_the_truck(qtbot, page):
    click(stop_row(page, "C"))
    page.edits.start_trip.trigger()
    click(stop_row(page, "B"))
    seen = []
    for key, modifier in ((Qt.Key.Key_Down, CTRL),) * 2 + ((Qt.Key.Key_Delete, Qt.KeyboardModifier.NoModifier),):
        qtbot.keyClick(page.routes.list, key, modifier)
        seen.append(layout(page)["4W #1"])
    assert seen == ["A|BC", "A|CB", "A|C"]


def test_the_context_menu_changes_a_routes_vehicle(qtbot, page):
    widget, point = route_row(page, "4W #1")
    QApplication.sendEvent(widget, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, widget.mapToGlobal(point)))
    menu, trucks = QApplication.activePopupWidget(), page.edits.change_vehicle.menu()
    assert [each.text() for each in menu.actions() if each.text()][:2] == ["Lock the route", "Change the vehicle"]
    click((menu, menu.actionGeometry(page.edits.change_vehicle).center()))
    qtbot.waitUntil(trucks.isVisible)
    assert [each.text() for each in trucks.actions()] == [
        "6W #1 · Best · 2,000 kg · idle",
        "4W #2 · Ace · 1,000 kg · in use",
    ]
    click((trucks, trucks.actionGeometry(trucks.actions()[0]).center()))
    assert layout(page) == {"6W #1": "ABC", "4W #2": "D"}


def test_the_list_groups_by_carrier_and_finds_a_customer(qtbot, page):
    page.routes.grouping.setCurrentIndex(1)
    group = page.routes.list.topLevelItem
    qtbot.keyClicks(page.routes.search, "shop d\r")
    assert (group(0).text(0), group(0).childCount()) == ("Ace", 1)
    assert page.view_model.visit.stop.customer == "Shop D"


def test_stops_at_one_spot_each_get_a_number_that_can_be_clicked(page):
    with page.context.project.change("Same street") as change:
        for each in page.context.day.orders[:3]:
            change.put(replace(each, latitude=15.2, longitude=103.1))
    click(route_row(page, "4W #1"))
    centre = on_map(page, "A")[1]
    around = (centre + QPoint(x, y) for x in range(-30, 31, 6) for y in range(-30, 31, 6))
    found = {cargo.order_uids for point in around if (cargo := page.map.cargo_at(point))}
    assert found >= {(1,), (2,), (3,)}


def test_tooltips_tell_of_the_stop_under_the_pointer(page):
    assert page.map.tip_at(QPointF(on_map(page, "B")[1])).startswith("Shop B\nStop 2 of 4W #1")
    assert "An idle 6W at Main could take its 300 kg" in page.map.tip_at(QPointF(on_map(page, "E")[1]))
    assert page.timeline.tip_at(on_timeline(page, "A", right_px=-9)[1]).startswith("Driving 06:00")


def test_a_new_order_puts_the_plan_out_of_date_until_the_user_accepts_it(page):
    assert not notices(page)
    page.context.change("Add", lambda change: change.put(order("F", 5)))
    assert "out of date" in notices(page)
    QApplication.processEvents()
    press_button(page, "Keep as it is")
    assert not notices(page)


def test_the_unserved_are_carried_to_the_next_date_in_one_step(page, project):
    press_button(page, "Carry all to 5 Mar 2030")
    assert [each.id for each in project.orders(DATE + datetime.timedelta(1))] == ["E"]
    assert not page.context.schedule.unserved
    assert not page.context.plan_is_stale
    project.undo()
    assert len(page.context.day.orders) == 5
    assert not page.context.plan_is_stale


def test_carrying_the_rest_of_a_split_order_leaves_the_truck_its_load(page, project):
    page.context.change("Split", lambda change: change.put(plan(Route(Vehicle(1, 1), ((Part(1, (0.6,)),),)))))
    QApplication.processEvents()
    press_button(page, "Carry all to 5 Mar 2030")
    assert page.context.schedule.routes[0].load.weight_kg == pytest.approx(180)
    assert not page.context.schedule.unserved
    assert sum(each.weight_kg for each in project.orders(DATE + datetime.timedelta(1))) == pytest.approx(1320)
