import datetime
from dataclasses import replace

from PySide6.QtCore import Qt

from ridedesk.model.products import one_line
from ridedesk.model.records import Customer, Extra, Order, Rate
from ridedesk.ui.tables.sheets import CustomerSheet, FleetSheet
from tests.days import DATE
from tests.journeys import hands
from tests.journeys.hands import answering, cell, click, click_cell
from tests.ui.tables.keys import enter, fields_of, put


def shown(page):
    return [column.english for column in page.model.columns]


def ticks(page):
    page.columns_menu.aboutToShow.emit()
    return {tick.text(): tick for tick in page.columns_menu.actions()}


def test_orders_lead_with_the_name_its_district_and_the_amounts_that_they_have(page, context):
    assert shown(page)[:4] == ["Order", "Customer", "Weight kg", "Address"]
    eggs = one_line(20, units=10, product="Eggs")
    put(context, replace(context.day.orders[0], lines=eggs, latitude=16.06, longitude=102.73))
    assert shown(page)[:5] == ["Order", "Customer", "Product", "Units", "Weight kg"]
    assert page.model.area(0, 1) == "Ban Phai"
    put(context, replace(context.day.orders[0], latitude=None, longitude=None))
    assert "No location" in cell(page.view, 0, "customer", Qt.ItemDataRole.ToolTipRole)


def test_a_hidden_column_appears_once_a_row_uses_it_and_then_stays(page, context):
    assert shown(page)[-3:] == ["Note", "Latitude", "Longitude"]
    put(context, replace(context.day.orders[1], split=False))
    assert shown(page)[-4:-2] == ["Note", "Split"]
    assert cell(page.view, 1, "split") == "no"
    assert not ticks(page)["Split"].isEnabled()
    context.project.undo()
    assert "Split" in shown(page)
    ticks(page)["Split"].trigger()
    assert "Split" not in shown(page)


def test_a_column_that_is_asked_for_is_kept_in_the_project(page, open_page, context):
    ticks(page)["Cash to collect"].trigger()
    ticks(page)["Zone"].trigger()
    assert shown(page)[-4:-2] == ["Zone", "Cash to collect"]
    click_cell(page.view, 0, "cash_to_collect")
    enter("450")
    assert context.day.orders[0].cash_to_collect == 450
    assert "Zone" in shown(open_page(type(page.sheet)))
    assert "Zone" not in shown(open_page(CustomerSheet))


def test_an_extra_column_is_shown_on_request_and_can_be_typed_in(page, context):
    put(context, replace(context.day.orders[0], extras=(Extra("Sales rep", "Nok"), Extra("PO", "7"))))
    assert "Sales rep" not in shown(page)
    ticks(page)["Sales rep"].trigger()
    assert context.project.settings().shown_columns == ("Orders:Sales rep",)
    assert cell(page.view, 0, "extra:Sales rep") == "Nok"
    click_cell(page.view, 0, "extra:Sales rep")
    enter("Lek")
    enter("Dam")
    assert [dict(order.extras) for order in context.day.orders] == [
        {"Sales rep": "Lek", "PO": "7"},
        {"Sales rep": "Dam"},
        {},
    ]


def test_a_zone_from_the_province_shows_in_grey_until_it_is_corrected(open_page, context):
    put(context, Customer("Shop", address="อ.บ้านไผ่ จ.ขอนแก่น"))
    page = open_page(CustomerSheet)
    assert "Zone" not in shown(page)
    put(context, Rate("4W", 900, zone="Khon Kaen"), Rate("4W", 2500, zone="Udon Thani"))
    assert cell(page.view, 0, "zone") == "Khon Kaen"
    assert cell(page.view, 0, "zone", Qt.ItemDataRole.FontRole).italic()
    assert context.project.customers()[0].zone == ""
    click_cell(page.view, 0, "zone")
    enter("Udon Thani")
    assert context.project.customers()[0].zone == "Udon Thani"


def test_an_order_moved_by_hand_shows_from_when(page, context):
    click_cell(page.view, 0, "date")
    enter("2030-03-06")
    context.set_date(DATE + datetime.timedelta(2))
    assert cell(page.view, 0, "date") == "6 Mar 2030 (from 4 Mar 2030)"
    assert cell(page.view, 0, "date", Qt.ItemDataRole.EditRole) == "2030-03-06"


def test_a_form_opens_more_for_a_field_that_is_wrong(open_page, context):
    def fill_in(form):
        fields = fields_of(form)
        assert "cost_per_kg" not in fields
        assert sum(field.isVisible() for field in fields.values()) == 8
        hands.fill(fields["name"], "6W")
        click(form, "More")
        hands.fill(fields["max_trips"], "0")
        click(form, "More")
        assert not fields["max_trips"].isVisible()
        click(form, "Save")
        assert fields["max_trips"].isVisible()
        hands.fill(fields["max_trips"], "2")
        click(form, "Save")

    with answering(fill_in):
        click(open_page(FleetSheet), "Add vehicles")
    added = context.project.fleet()[1]
    assert (added.depot, added.max_trips) == ("Main", 2)


def test_add_order_takes_a_customer_code_alone(page, context):
    def fill_in(form):
        hands.fill(fields_of(form)["customer_code"], "C999")
        click(form, "Save")
        assert "No customer has the code C999" in form.error_label.text()
        hands.fill(fields_of(form)["customer_code"], "c003")
        click(form, "Save")

    put(context, Customer("Lake Mart", "C003", 16.5, 102.9))
    with answering(fill_in):
        click(page, "Add order")
    assert replace(context.project.orders(DATE)[3], uid=0) == Order("4", "Lake Mart", "C003", date=DATE)
