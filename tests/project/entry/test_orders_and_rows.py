import datetime
from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.model.book import CustomerBook
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Attempt, Customer, Order, Outcome, Product
from ridedesk.project.entry import orders as typed_orders
from ridedesk.project.entry import rows
from ridedesk.project.project import Project
from tests import days
from tests.days import DATE, at

MALEE = Customer(name="Malee", code="C1", latitude=16.0, longitude=103.0, from_s=at("08:00"), until_s=at("12:00"))
SOMCHAI = Customer(name="Somchai", code="C2")
BOOK = CustomerBook([MALEE, SOMCHAI])
ORDER = Order(id="7", customer="Malee", customer_code="C1", date=DATE)
NEXT_DAY = DATE + datetime.timedelta(days=1)


@pytest.fixture
def project():
    with Project.in_memory() as project:
        days.store(project, days.day([], [days.truck(count=3, has=("tail lift", "Chilled"))]))
        with project.change("Add customers") as change:
            change.put(MALEE)
            change.put(SOMCHAI)
        yield project


def test_new_orders_get_free_numbers_and_the_chosen_date():
    used = {"1", "3"}
    orders = [typed_orders.new_order({"customer": "Malee"}, DATE, used, BOOK) for _ in range(2)]
    assert [(order.id, order.date) for order in orders] == [("4", DATE), ("5", DATE)]


def test_a_new_order_keeps_its_own_number_and_date():
    order = typed_orders.new_order({"customer": "Malee", "id": "A9", "date": NEXT_DAY}, DATE, set(), BOOK)
    assert (order.id, order.date) == ("A9", NEXT_DAY)


@pytest.mark.parametrize(
    ("typed", "changed"),
    [
        ({"customer": "Somchai"}, {"customer": "Somchai", "customer_code": "C2"}),
        ({"customer_code": "C2"}, {"customer": "Somchai", "customer_code": "C2"}),
        ({"customer": "Stranger"}, {"customer": "Stranger", "customer_code": ""}),
        ({"latitude": 16.0, "collect_kg": 5.0}, {"collect_kg": 5.0}),
        ({"latitude": 17.0}, {"latitude": 17.0, "longitude": 103.0}),
        ({"until_s": at("10:00")}, {"from_s": at("08:00"), "until_s": at("10:00")}),
        ({"id": "", "date": None}, {}),
    ],
)
def test_an_edited_order_agrees_with_the_customer_book(typed, changed):
    assert typed_orders.edited_order(ORDER, typed, DATE, BOOK) == replace(ORDER, **changed)


def test_only_new_orders_for_the_date_count_towards_its_limit(project, monkeypatch):
    monkeypatch.setattr(typed_orders, "MAX_STOPS", 2)
    with project.change("Add") as change:
        stored = change.put(ORDER)
    typed_orders.check_order_limit(project, DATE, [stored, ORDER, replace(ORDER, date=NEXT_DAY)])
    with pytest.raises(UserError, match="2 orders at most"):
        typed_orders.check_order_limit(project, DATE, [ORDER, ORDER])


def test_customers_may_swap_codes_but_not_share_one(project):
    malee, somchai = project.customers()
    rows.check_customer_codes(project, [replace(malee, code="C2"), replace(somchai, code="C1")])
    with pytest.raises(UserError, match="code c2"):
        rows.check_customer_codes(project, [replace(malee, code="c2")])


def test_absences_change_only_for_the_vehicles_given(project):
    first, second, third = (Vehicle(1, number) for number in (1, 2, 3))
    for unavailable in ({first: True, second: True}, {first: False, third: True}):
        with project.change("Unavailable") as change:
            rows.save_absences(change, project, DATE, unavailable)
    assert project.day(DATE).absent == {second, third}


def test_known_names_are_sorted_whatever_their_case(project):
    assert rows.known_names(project, "needs") == ["Chilled", "tail lift"]
    assert rows.known_names(project, "notes") == []


@pytest.mark.parametrize(
    "typed", [{"customer_code": "c2"}, {"customer": "C2"}, {"customer": "C2", "customer_code": "C2"}]
)
def test_a_code_in_either_box_gives_the_order_its_customers_name(typed):
    for order in (
        typed_orders.new_order(typed, DATE, set(), BOOK),
        typed_orders.edited_order(ORDER, typed, DATE, BOOK),
    ):
        assert (order.customer, order.customer_code.upper()) == ("Somchai", "C2")


def test_a_second_window_keeps_the_first_from_the_book():
    edited = typed_orders.edited_order(ORDER, {"from_2_s": at("13:00")}, DATE, BOOK)
    assert (edited.from_s, edited.until_s, edited.from_2_s) == (at("08:00"), at("12:00"), at("13:00"))


def test_a_moved_order_remembers_its_lists_date_until_it_is_back_there():
    moved = ORDER
    for days_later in (1, 3):
        moved = typed_orders.edited_order(moved, {"date": DATE + datetime.timedelta(days_later)}, DATE, BOOK)
        assert (moved.has_moved, moved.ordered_for) == (True, DATE)
    assert typed_orders.edited_order(moved, {"date": DATE}, DATE, BOOK) == ORDER


def test_a_failed_order_that_is_moved_again_may_not_go_before_its_new_date():
    failed = replace(ORDER, date=NEXT_DAY, ordered_for=DATE, history=(Attempt(DATE, Outcome.FAILED, NEXT_DAY),))
    later = NEXT_DAY + datetime.timedelta(2)
    moved = typed_orders.edited_order(failed, {"date": later}, NEXT_DAY, BOOK)
    assert (moved.ordered_for, moved.earliest_date, len(moved.history)) == (DATE, later, 1)


def test_a_product_is_not_listed_twice(project):
    with project.change("Add") as change:
        stored = change.put(Product("Grade 2"))
    rows.check_product_names(project, [stored, Product("Grade 2", "E2-30")])
    with pytest.raises(UserError, match="already listed"):
        rows.check_product_names(project, [Product("grade 2")])
