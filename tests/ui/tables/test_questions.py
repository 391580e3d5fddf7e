"""Edits that are asked about first: those of an issued or closed date, and a product's weight."""

import datetime

import pytest

from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.issuing import issue
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Order, OrderLine, Product
from ridedesk.ui.tables.sheets import ProductSheet
from tests.days import DATE, plain_order
from tests.journeys.hands import answering, cell, click, click_cell, type_text
from tests.ui.tables.keys import enter, put, weights

NEXT_DAY = DATE + datetime.timedelta(1)
EGGS = Product("Grade 2", "E2", 2.0, unit="tray")


def issue_the_day(context):
    trip = tuple(Part(order.uid) for order in context.day.orders[:3])
    put(context, Plan(DATE, (Route(Vehicle(1, 1), (trip,)),)))
    issue(context.project, DATE)


def answer(text):
    return answering(lambda box: click(box, text))


def test_editing_an_issued_date_asks_until_the_user_agrees(page, context):
    issue_the_day(context)
    click_cell(page.view, 0, "weight_kg")
    with answer("Cancel"):
        enter("31")
    assert weights(context) == [30, 200, 5]
    click_cell(page.view, 0, "weight_kg")
    with answer("Change them"):
        enter("32")
    click_cell(page.view, 1, "weight_kg")
    enter("201")
    assert weights(context) == [32, 201, 5]


def test_an_issued_date_takes_a_late_order_unasked_but_asks_before_deleting(page, context):
    issue_the_day(context)
    click_cell(page.view, 3, "customer")
    enter("Late shop")
    click_cell(page.view, 0, "id")
    with answer("Cancel"):
        click(page, "Delete rows")
    assert weights(context) == [30, 200, 5, 0]
    with answer("Delete them"):
        click(page, "Delete rows")
    assert weights(context) == [200, 5, 0]


@pytest.mark.parametrize(("reply", "first_kg"), [("Cancel", 30), ("Reopen it", 31)])
def test_a_closed_date_is_reopened_before_it_is_edited(page, context, reply, first_kg):
    issue_the_day(context)
    close_date(context.project, DATE, [], NEXT_DAY)
    click_cell(page.view, 0, "weight_kg")
    with answer(reply):
        enter("31")
    assert (weights(context)[0], context.closed) == (first_kg, reply == "Cancel")


def test_a_typed_product_and_quantity_give_the_weight(page, context):
    put(context, EGGS)
    for field, text in (("customer", "Lake Mart"), ("units", "40"), ("product", "e2")):
        click_cell(page.view, 3, field)
        enter(text)
    assert [cell(page.view, 3, field) for field in ("product", "weight_kg", "unit")] == ["Grade 2", "80", "tray"]


def test_a_corrected_weight_reaches_orders_that_are_not_issued(open_page, context):
    trays = {"product": "Grade 2", "units": 40}
    put(
        context,
        EGGS,
        *(
            Order("12", "Shop", lines=(OrderLine("Grade 2", 40, "tray", 80, 0, 40),), date=date)
            for date in (DATE, NEXT_DAY)
        ),
    )
    put(context, plain_order("13", "Weighed", weight_kg=83, date=NEXT_DAY, **trays))
    issue_the_day(context)
    click_cell(open_page(ProductSheet).view, 0, "weight_kg")
    enter("1.9")
    assert [order.weight_kg for order in context.project.orders(NEXT_DAY)] == [76, 83]
    assert weights(context)[3] == 80


def test_clicking_away_from_a_typed_cell_of_an_issued_date_asks_once(page, context):
    issue_the_day(context)
    click_cell(page.view, 0, "weight_kg")
    type_text("31")
    with answer("Change them"):
        click_cell(page.view, 2, "customer")
    assert weights(context) == [31, 200, 5]
