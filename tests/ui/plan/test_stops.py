"""Several stops at once, split orders, and what the page says of a stop and its price."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ridedesk.model.place import Located
from ridedesk.model.records import OrderLine, Rate
from ridedesk.ui.plan.texts import route_tip, visit_tip
from tests.days import DATE, amended, at
from tests.journeys import hands as user
from tests.ui.plan.hands import (
    LEFT,
    click,
    drag,
    hold,
    layout,
    let_go,
    list_row,
    notices,
    on_timeline,
    route_row,
    stop_row,
    visit_of,
)

CTRL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier


def click_with(modifier, spot):
    QTest.mouseClick(spot[0], LEFT, modifier, spot[1])


def selected(page):
    return "".join(page.view_model.day.order_by_uid[each.order_uids[0]].id for each in page.view_model.cargoes)


def amend(project, name, **fields):
    with project.change("Amend") as change:
        change.put(amended(next(each for each in project.orders(DATE) if each.id == name), **fields))


def test_ctrl_and_shift_select_several_stops_in_any_view_and_a_plain_click_selects_one(page):
    click(stop_row(page, "A"))
    click_with(SHIFT, stop_row(page, "C"))
    assert selected(page) == "ABC"
    click_with(CTRL, stop_row(page, "B"))
    click_with(CTRL, on_timeline(page, "D"))
    click_with(CTRL, list_row(page.side.unserved, 0))
    assert selected(page) == "ACDE"
    click(stop_row(page, "C"))
    assert selected(page) == "C"
    QTest.keyClick(page.routes.list, Qt.Key.Key_Up, SHIFT)
    assert selected(page) == "BC"


def test_selected_stops_are_dragged_together_as_one_step(page, project):
    stop_row(page, "D")
    click(stop_row(page, "C"))
    click_with(CTRL, stop_row(page, "A"))
    target = stop_row(page, "D", down_px=-6)
    drag(stop_row(page, "A"), target)
    assert layout(page) == {"4W #1": "B", "4W #2": "ACD"}
    assert (project.undo_name, selected(page)) == ("Move 2 stops to 4W #2", "AC")
    page.edits.take_off.trigger()
    assert layout(page) == {"4W #1": "B", "4W #2": "D"}


def test_an_order_of_several_products_is_split_line_by_line(page, project):
    amend(project, "D", lines=(OrderLine("Eggs", 30, "tray", 60, 0, 30), OrderLine("Wings", 12.5, "kg", 12.5)))

    def take_the_wings(dialog):
        user.type_text("0\t12.5")
        assert dialog.result_label.text() == "Comes off: 12.5 kg\nStays: 60 kg, 30 tray"
        user.photograph(dialog, "split")
        user.click(dialog, "Split off")

    assert "Wings × 12.5 kg" in visit_tip(visit_of(page, "D"), page.view_model).replace("\u00a0", " ")
    click(stop_row(page, "D"))
    with user.answering(take_the_wings):
        page.edits.split.trigger()
    assert "D · Eggs · 60 kg, 30 tray" in visit_tip(visit_of(page, "D"), page.view_model)
    assert page.side.unserved.notes[0][:2] == ("Shop D · D", "12.5 kg")


def test_an_order_is_split_in_its_own_units_and_rejoined(page, project):
    amend(project, "D", units=30, unit="tray")

    def take_ten(dialog):
        assert dialog.amounts[0].text() == "15 tray"
        user.type_text("10")
        user.click(dialog, "Split off")

    click(stop_row(page, "D"))
    with user.answering(take_ten):
        page.edits.split.trigger()
    assert "200 kg, 20 tray" in visit_tip(visit_of(page, "D"), page.view_model)
    assert page.side.unserved.notes[0][:2] == ("Shop D · D", "10 tray")
    page.edits.rejoin.trigger()
    assert [left.order.id for left in page.view_model.unserved] == ["E"]


def test_a_stop_tells_its_windows_collection_cash_and_rough_place(page, project):
    windows = {"from_s": at("06:00"), "until_s": at("11:00"), "from_2_s": at("13:00"), "until_2_s": at("16:00")}
    amend(project, "D", collect_units=12, unit="crate", cash_to_collect=450, located=Located.DISTRICT, **windows)
    tip = visit_tip(visit_of(page, "D"), page.view_model)
    for words in ("06:00–11:00, 13:00–16:00", "Collect 12 crate", "Cash to collect: 450 THB", "only the district"):
        assert words in tip
    assert "1 customer has only a rough place" in notices(page)


def test_the_route_and_the_drags_tag_say_why_a_trip_costs_what_it_does(page, project):
    with project.change("Rates") as change:
        change.put(replace(project.fleet()[0], fixed_cost=0, cost_per_km=0, stops_included=1, cost_per_stop=200))
        change.put(Rate("4W", 2500, up_to_km=500))
    assert "2 further drops × 200" in route_tip(visit_of(page, "A").route, page.view_model)
    start, end = stop_row(page, "A"), route_row(page, "4W #2")
    hold(start, end)
    assert "4W #2: 2,500 (up to 500 km) + 1 further drop × 200" in page.drag_controller.label.text()
    let_go(start, end)


def test_before_optimising_the_page_names_missing_prices_and_needs(qtbot, unplanned_page, project):
    amend(project, "A", needs=("crane",))
    with project.change("Rates") as change:
        for kind in project.fleet():
            change.put(Rate(kind.name, 2500, within_km=35))
    qtbot.waitUntil(lambda: "which no truck has" in notices(unplanned_page))

    def read(box):
        assert "No truck has a price" in box.text()
        assert "Shop E" in box.detailedText()
        user.click(box, "OK")

    unplanned_page.notices.more.setChecked(True)
    with user.answering(read):
        user.click(unplanned_page, "Show all")
