import datetime

import pytest
from PySide6.QtCore import Qt

from ridedesk.model.place import Located
from ridedesk.model.records import Customer, Order
from ridedesk.ui.tables.sheets import CustomerSheet, DepotSheet
from tests.days import DATE
from tests.journeys import hands
from tests.journeys.hands import CTRL, Key, answering, cell, click, click_cell, press
from tests.ui.tables.keys import fields_of, paste, put

SILA = "12 หมู่ 3 ต.ศิลา อ.เมือง จ.ขอนแก่น"
BAN_PHAI = "อ.บ้านไผ่ จ.ขอนแก่น"
TIP = Qt.ItemDataRole.ToolTipRole


@pytest.fixture
def customers(open_page, context):
    put(context, Customer("Lake Mart"))
    return open_page(CustomerSheet)


def paste_at(page, row, field, text):
    click_cell(page.view, row, field)
    paste(text)


def test_a_typed_address_gives_a_rough_place_that_is_marked_and_counted(customers, context):
    paste_at(customers, 0, "address", SILA)
    assert context.project.customers()[0].place == pytest.approx((16.49, 102.86), abs=0.05)
    assert "subdistrict" in cell(customers.view, 0, "latitude", TIP)
    assert customers.summary.text() == "1 customer · 1 placed roughly"

    def look(dialog):
        assert [each.name for each in dialog.listed] == ["Lake Mart"]
        dialog.reject()

    with answering(look):
        click(customers, "Customers to place")


@pytest.mark.parametrize("field", ["latitude", "address"])
@pytest.mark.parametrize("text", ["16.4321, 102.8236", "https://maps.google.com/?q=16.4321,102.8236", "7P84CRJF+RC"])
def test_coordinates_a_link_and_a_plus_code_are_exact(customers, context, field, text):
    paste_at(customers, 0, "address", SILA)
    paste_at(customers, 0, field, text)
    customer = context.project.customers()[0]
    assert (customer.place, customer.located) == (pytest.approx((16.4321, 102.8236), abs=1e-3), Located.EXACT)
    assert not customers.to_place.isVisible()


def test_a_new_address_leaves_an_exact_place_and_is_pointed_out(customers, context, qtbot):
    paste_at(customers, 0, "address", SILA)
    paste_at(customers, 0, "latitude", "16.5, 102.85")
    with qtbot.waitSignal(context.notice, timeout=100) as notice:
        paste_at(customers, 0, "address", BAN_PHAI)
    assert "the place has not" in notice.args[0]
    assert context.project.customers()[0].place == (16.5, 102.85)
    assert SILA in cell(customers.view, 0, "address", TIP)
    assert customers.to_place.isVisible()


def test_a_place_typed_for_an_order_goes_into_the_book(page, context):
    put(context, Order("12", "Newcomer", date=DATE))
    paste_at(page, 3, "latitude", "16.5, 102.85")
    assert [(each.name, each.place) for each in context.project.customers()] == [("Newcomer", (16.5, 102.85))]
    context.project.undo()
    assert (context.project.customers(), context.day.orders[3].place) == ((), None)


def test_an_order_for_another_address_than_its_customers_pin_is_marked(page, context):
    put(context, Customer("Lake Mart", "", 16.5, 102.85, address=SILA), Order("12", "Lake Mart", date=DATE))
    paste_at(page, 3, "address", BAN_PHAI)
    assert context.day.orders[3].place == (16.5, 102.85)
    assert "not the customer" in cell(page.view, 3, "address", TIP)


def test_a_copy_of_a_rough_order_is_still_rough(page, context):
    put(context, Order("12", "Newcomer", date=DATE))
    paste_at(page, 3, "address", BAN_PHAI)
    page.view.selectRow(3)
    press(Key.Key_C, CTRL)
    context.set_date(DATE + datetime.timedelta(1))
    with answering(lambda box: click(box, "Put them on 5 Mar 2030")):
        press(Key.Key_V, CTRL)
    assert [order.located for order in context.day.orders] == [Located.DISTRICT]


def test_a_depot_is_entered_by_its_address(open_page, context):
    def fill_in(form):
        fields = fields_of(form)
        hands.fill(fields["name"], "North")
        hands.fill(fields["address"], "behind the market")
        click(form, "Save")
        assert "district and province" in form.error_label.text()
        fields["address"].setText(SILA)
        click(form, "Save")

    with answering(fill_in):
        click(open_page(DepotSheet), "Add depot")
    depot = context.project.depots()[1]
    assert (depot.place, depot.located) == (pytest.approx((16.49, 102.86), abs=0.05), Located.SUBDISTRICT)


def test_degrees_and_minutes_are_one_coordinate_and_no_pair(page, context):
    before = context.day.orders[0].place
    paste_at(page, 0, "latitude", "16° 25.5")
    assert context.day.orders[0].place == (16.425, before.longitude)
