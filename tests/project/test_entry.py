import datetime
from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.model.book import CustomerBook
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Customer, Order, Place
from ridedesk.project import entry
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
    orders = [entry.new_order({"customer": "Malee"}, DATE, used) for _ in range(2)]
    assert [(order.id, order.date) for order in orders] == [("4", DATE), ("5", DATE)]


def test_a_new_order_keeps_its_own_number_and_date():
    order = entry.new_order({"customer": "Malee", "id": "A9", "date": NEXT_DAY}, DATE, set())
    assert (order.id, order.date) == ("A9", NEXT_DAY)


@pytest.mark.parametrize(
    ("typed", "changed"),
    [
        ({"customer": "Somchai"}, {"customer": "Somchai", "customer_code": "C2"}),
        ({"customer_code": "C2"}, {"customer": "Somchai", "customer_code": "C2"}),
        ({"customer": "Stranger"}, {"customer": "Stranger", "customer_code": ""}),
        ({"latitude": 16.0, "weight_kg": 5.0}, {"weight_kg": 5.0}),
        ({"latitude": 17.0}, {"latitude": 17.0, "longitude": 103.0}),
        ({"until_s": at("10:00")}, {"from_s": at("08:00"), "until_s": at("10:00")}),
        ({"id": "", "date": None}, {}),
    ],
)
def test_an_edited_order_agrees_with_the_customer_book(typed, changed):
    assert entry.edited_order(ORDER, typed, DATE, BOOK) == replace(ORDER, **changed)


@pytest.mark.parametrize(
    ("name", "own_place", "goes_to_book"),
    [("Somchai", {}, True), ("Somchai", days.north(1), False), ("Malee", {}, False), ("Stranger", {}, False)],
)
def test_a_place_goes_to_the_customer_only_where_both_lack_one(project, name, own_place, goes_to_book):
    place, book = Place(14.0, 101.0), project.book()
    with project.change("Place") as change:
        order = change.put(Order(id="1", customer=name, date=DATE, **own_place))
        entry.save_order_place(change, order, place, book)
    assert project.orders(DATE)[0].place == (None if goes_to_book else place)
    assert [customer.place for customer in project.customers()] == [MALEE.place, place if goes_to_book else None]


def test_only_new_orders_for_the_date_count_towards_its_limit(project, monkeypatch):
    monkeypatch.setattr(entry, "MAX_STOPS", 2)
    with project.change("Add") as change:
        stored = change.put(ORDER)
    entry.check_order_limit(project, DATE, [stored, ORDER, replace(ORDER, date=NEXT_DAY)])
    with pytest.raises(UserError, match="2 orders at most"):
        entry.check_order_limit(project, DATE, [ORDER, ORDER])


def test_customers_may_swap_codes_but_not_share_one(project):
    malee, somchai = project.customers()
    entry.check_customer_codes(project, [replace(malee, code="C2"), replace(somchai, code="C1")])
    with pytest.raises(UserError, match="code c2"):
        entry.check_customer_codes(project, [replace(malee, code="c2")])


def test_absences_change_only_for_the_vehicles_given(project):
    first, second, third = (Vehicle(1, number) for number in (1, 2, 3))
    for unavailable in ({first: True, second: True}, {first: False, third: True}):
        with project.change("Unavailable") as change:
            entry.save_absences(change, project, DATE, unavailable)
    assert project.day(DATE).absent == {second, third}


def test_known_names_are_sorted_whatever_their_case(project):
    assert entry.known_names(project, "needs") == ["Chilled", "tail lift"]
    assert entry.known_names(project, "notes") == []
