import datetime
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Customer, Order
from ridedesk.ui.tables.sheets import CustomerSheet, DepotSheet, FleetSheet
from tests import days
from tests.days import DATE, at
from tests.journeys import hands
from tests.journeys.hands import CTRL, LEFT, PLAIN, SHIFT, Key, answering, cell, click, click_cell, press, type_text
from tests.ui.tables.keys import enter, paste, put, weights

BOOKED = Customer("Lake Mart", "007", 16.5, 102.9, from_s=at("04:00"), until_s=at("06:00"))


def click_heading(view, field):
    header = view.horizontalHeader()
    spot = QPoint(header.sectionViewportPosition(hands.column_of(view, field)) + 20, 8)
    QTest.mouseClick(header.viewport(), LEFT, PLAIN, spot)


def test_typing_replaces_a_cell_and_enter_moves_down(page, context):
    click_cell(page.view, 0, "weight_kg")
    enter("1,250")
    enter("7")
    assert weights(context) == [1250, 7, 5]
    assert context.project.undo_name == "Edit Weight kg"
    context.project.undo()
    assert cell(page.view, 1, "weight_kg") == "200"


def test_a_bad_value_stays_in_its_cell_to_be_mended(page, context):
    click_cell(page.view, 0, "weight_kg")
    enter("heavy")
    assert "heavy" in page.view.error_label.text()
    assert page.view.error_label.isVisible()
    assert QApplication.focusWidget().text() == "heavy"
    assert weights(context) == [30, 200, 5]
    enter("44")
    assert weights(context) == [44, 200, 5]
    assert not page.view.error_label.isVisible()


def test_escape_gives_up_a_bad_value(page, context):
    click_cell(page.view, 0, "weight_kg")
    enter("-3")
    press(Key.Key_Escape)
    assert not isinstance(QApplication.focusWidget(), QLineEdit)
    assert weights(context) == [30, 200, 5]


def test_clicking_away_from_a_bad_value_says_why_it_was_not_kept(page, context):
    click_cell(page.view, 0, "weight_kg")
    type_text("heavy")
    click_cell(page.view, 2, "customer")
    assert page.view.error_label.isVisible()
    assert weights(context) == [30, 200, 5]


def test_ctrl_enter_and_fill_down_change_many_rows_in_one_step(page, context):
    click_cell(page.view, 0, "weight_kg")
    click_cell(page.view, 2, "weight_kg", SHIFT)
    assert "Sum: 235" in page.selection_summary.text()
    enter("8", CTRL)
    assert weights(context) == [8, 8, 8]
    context.project.undo()
    press(Key.Key_D, CTRL)
    assert weights(context) == [30, 30, 30]


def test_pasting_past_the_end_adds_rows_in_one_step(page, context):
    click_cell(page.view, 2, "id")
    paste('11\tRenamed\r\n012\t"Two\nlines"\r\n\t5" eggs\r\n')
    orders = context.project.orders(DATE)[2:]
    assert [order.customer.split() for order in orders] == [["Renamed"], ["Two", "lines"], ['5"', "eggs"]]
    assert orders[1].id == "012"
    assert orders[2].id not in ("", "9", "10", "11")
    context.project.undo()
    assert [order.customer for order in context.project.orders(DATE)] == ["Shop 10", "Shop 9", "Shop 11"]


def test_one_bad_cell_refuses_the_whole_paste_and_is_named(page, context):
    click_cell(page.view, 0, "weight_kg")
    paste("1\nlots\n3\n")
    assert weights(context) == [30, 200, 5]
    assert "Row 2, Weight kg" in page.view.error_label.text()


def test_a_range_too_wide_for_the_table_is_refused(page, context):
    click_cell(page.view, 0, "note")
    paste("a\tb\n")
    assert page.view.error_label.isVisible()
    assert context.project.orders(DATE)[0].note == ""


def test_a_range_with_headings_goes_to_the_importer(page, context, qtbot):
    click_cell(page.view, 0, "id")
    with qtbot.waitSignal(page.view.pasted_with_headings, timeout=100):
        paste("Weight kg\tCustomer\n5\tNew shop\n")
    assert weights(context) == [30, 200, 5]


def test_whole_orders_copied_to_another_date_arrive_unchanged(page, context):
    put(context, replace(context.day.orders[0], note='"=1+1" <b>\nsecond line', needs=("chilled", "a, b")))
    before = context.project.orders(DATE)
    press(Key.Key_A, CTRL)
    press(Key.Key_C, CTRL)
    later = DATE + datetime.timedelta(1)
    context.set_date(later)
    with answering(lambda box: click(box, "Put them on 5 Mar 2030")):
        press(Key.Key_V, CTRL)
    copies = context.project.orders(later)
    assert [replace(copy, uid=order.uid, date=DATE) for copy, order in zip(copies, before, strict=True)] == list(before)


def test_sorting_is_by_value_and_an_edit_does_not_move_the_row(page, context):
    click_heading(page.view, "id")
    assert [cell(page.view, row, "id") for row in range(3)] == ["9", "10", "11"]
    click_heading(page.view, "weight_kg")
    assert [cell(page.view, row, "weight_kg") for row in range(3)] == ["5", "30", "200"]
    click_cell(page.view, 0, "weight_kg")
    enter("999")
    assert cell(page.view, 0, "id") == "11"
    assert weights(context) == [30, 200, 999]


def test_thai_names_sort_as_in_a_dictionary(open_page, context):
    put(context, Customer("ขอนแก่น"), Customer("เกษตร"), Customer("อุดร"))
    view = open_page(CustomerSheet).view
    click_heading(view, "name")
    assert [cell(view, row, "name") for row in range(3)] == ["เกษตร", "ขอนแก่น", "อุดร"]


def test_deleting_after_a_search_spares_the_hidden_rows(page, context):
    press(Key.Key_F, CTRL)
    type_text("SHOP 200")
    hands.wait_until(lambda: "2 more hidden" in page.summary.text())
    click_cell(page.view, 0, "id")
    press(Key.Key_A, CTRL)
    press(Key.Key_Delete)
    assert weights(context) == [30, 5]
    assert context.project.undo_name == "Delete 1 row in Orders"


def test_a_typed_row_waits_for_its_required_cells(open_page, context):
    view = open_page(DepotSheet).view
    click_cell(view, 1, "name")
    type_text("Korat")
    press(Key.Key_Tab)
    assert len(context.project.depots()) == 1
    assert cell(view, 1, "latitude") == "required"
    enter("14.97, 102.1")
    assert context.project.depots()[1].place == (14.97, 102.1)
    assert cell(view, 2, "name") == "new row"


def test_a_vehicle_at_an_unknown_depot_is_refused(open_page, context):
    view = open_page(FleetSheet).view
    click_cell(view, 0, "depot")
    enter("Nowhere")
    assert "no depot called Nowhere" in view.error_label.text()
    assert context.project.fleet()[0].depot == "Main"


def test_a_customer_code_cannot_be_used_twice(open_page, context):
    put(context, BOOKED, Customer("Other"))
    view = open_page(CustomerSheet).view
    click_cell(view, 1, "code")
    enter("007")
    assert [customer.code for customer in context.project.customers()] == ["007", ""]


def test_values_from_the_book_show_as_such_and_half_a_window_keeps_the_other(page, context):
    put(context, BOOKED, Order("12", "Lake Mart", date=DATE))
    assert cell(page.view, 3, "from_s") == "04:00"
    assert cell(page.view, 3, "from_s", Qt.ItemDataRole.FontRole).italic()
    click_cell(page.view, 3, "until_s")
    enter("7:30")
    order = context.project.orders(DATE)[3]
    assert (order.from_s, order.until_s, order.latitude) == (at("04:00"), at("07:30"), None)
    assert cell(page.view, 3, "from_s", Qt.ItemDataRole.FontRole) is None


def test_changing_the_customer_changes_where_the_order_goes(page, context):
    put(context, BOOKED, Customer("Hill Shop", "008", 17.0, 103.0), Order("12", "Lake Mart", "007", date=DATE))
    click_cell(page.view, 3, "customer")
    enter("hil")
    assert context.day.orders[3].place == (17.0, 103.0)


def test_placing_an_order_teaches_the_book(page, context):
    put(context, Customer("Lost"), Order("12", "Lost", date=DATE))
    assert "1 with no location" in page.summary.text()
    click_cell(page.view, 3, "customer")

    def click_the_map(picker):
        QTest.mouseClick(picker.finder.map, LEFT)
        click(picker, "Use this place")

    with answering(click_the_map):
        click(page, "Place on map")
    assert context.project.customers()[0].latitude == pytest.approx(15, abs=0.5)
    assert "no location" not in page.summary.text()


def test_the_form_adds_a_row_once_it_is_right(open_page, context):
    def fill_in(form):
        fields = {column.field: field for column, field in form.fields.items()}
        hands.fill(fields["name"], "6W")
        assert fields["depot"].text() == "Main"
        hands.fill(fields["depot"], "")
        click(form, "Save")
        assert "Depot" in form.error_label.text()
        hands.fill(fields["depot"], "main")
        hands.fill(fields["carrier"], "Isan Haulage")
        hands.photograph(form, "form")
        click(form, "Save")

    page = open_page(FleetSheet)
    with answering(fill_in):
        click(page, "Add vehicles")
    assert (cell(page.view, 1, "name"), cell(page.view, 1, "depot")) == ("6W", "Main")
    assert context.project.carriers()[0].name == "Isan Haulage"


def test_the_form_changes_only_what_is_altered_in_many_rows(page, context):
    put(context, replace(context.project.settings(), shown_columns=("Orders.product",)))

    def set_product(form):
        hands.fill(next(field for column, field in form.fields.items() if column.field == "product"), "eggs")
        click(form, "Save")

    click_cell(page.view, 0, "id")
    click_cell(page.view, 2, "id", CTRL)
    with answering(set_product):
        click(page, "Edit")
    assert [(order.product, order.weight_kg) for order in context.day.orders] == [("eggs", 30), ("", 200), ("eggs", 5)]


def test_a_vehicle_is_unavailable_on_one_date_only(open_page, context):
    def tick_second(dialog):
        dialog.tree.setFocus()
        dialog.tree.setCurrentItem(dialog.tree.topLevelItem(0).child(1))
        press(Key.Key_Space)
        hands.photograph(dialog, "absences")
        click(dialog, "Save")

    page = open_page(FleetSheet)
    with answering(tick_second):
        click(page, "Unavailable vehicles")
    assert context.day.absent == {Vehicle(1, 2)}
    assert "1 unavailable on 4 Mar 2030" in page.summary.text()
    context.set_date(DATE + datetime.timedelta(1))
    assert page.summary.text() == "3 vehicles"


def test_a_hidden_page_catches_up_when_it_is_shown(page, context):
    page.hide()
    put(context, days.order("12", 4))
    assert len(page.model.rows) == 3
    page.show()
    assert len(page.model.rows) == 4


def test_an_empty_page_offers_the_import(open_page, qtbot):
    page = open_page(CustomerSheet)
    with qtbot.waitSignal(page.import_requested, timeout=100):
        click(page, "Import")
