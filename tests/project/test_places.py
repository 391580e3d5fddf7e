import datetime
from dataclasses import replace

import pytest

from ridedesk.model.place import Located, Place, Position
from ridedesk.model.records import Customer, Order
from ridedesk.project.places import Need, customers_to_place, save_place
from tests.days import DATE

PIN = Position(Place(16.5, 102.5))
ROUGH = {"latitude": 16.0, "longitude": 103.0, "located": Located.SUBDISTRICT}
EXACT = {"latitude": 15.0, "longitude": 103.0}
DAY = datetime.timedelta(days=1)


def put(project, *records):
    with project.change("Set up") as change:
        return [change.put(record) for record in records]


def order(customer="Malee", **more):
    return Order(**{"id": "1", "customer": customer, "date": DATE} | more)


def save(project, record, position=PIN):
    with project.change("Place") as change:
        save_place(change, project, DATE, record, position)


def positions(project, date=DATE):
    return [Position(each.place, each.located) for each in project.day(date).orders]


@pytest.mark.parametrize("own", [{}, ROUGH, EXACT])
@pytest.mark.parametrize("book", [[], [Customer("Malee")], [Customer("Malee", **ROUGH)]])
def test_an_orders_place_goes_into_the_book_and_serves_the_next_day(project, book, own):
    first, *_ = put(
        project, order(address="9 Sila", **own), order(id="2", **own), order(date=DATE + DAY, **ROUGH), *book
    )
    save(project, first)
    assert [(each.place, each.located, each.address) for each in project.customers()] == [(*PIN, "9 Sila")]
    assert positions(project) + positions(project, DATE + DAY) == [PIN] * 3


def test_a_customers_orders_follow_but_for_past_ones_and_those_that_go_elsewhere(project):
    customer, *_ = put(
        project,
        Customer("Malee", address="9 Sila", placed_for="1 Old Road", **ROUGH),
        order(**ROUGH),
        order(**EXACT),
        order(address="Branch 2", **ROUGH),
        order(date=DATE - DAY, **ROUGH),
    )
    save(project, customer)
    rough = Position(Place(16, 103), Located.SUBDISTRICT)
    assert positions(project) + positions(project, DATE - DAY) == [PIN, Position(Place(15, 103)), rough, rough]
    assert project.customers()[0].placed_for == ""


@pytest.mark.parametrize(
    ("book", "own"),
    [
        ([Customer("Malee", address="9 Sila", **EXACT)], {"address": "Branch 2"}),
        ([Customer("Malee", **EXACT)], {"latitude": 14.0, "longitude": 101.0}),
        ([Customer("Malee", "C1"), Customer("Malee", "C2")], {}),
    ],
)
def test_an_order_that_is_not_for_one_customers_own_address_keeps_its_place_to_itself(project, book, own):
    first, _, *stored = put(project, order(**own), order(id="2", **own), *book)
    save(project, first)
    assert (positions(project), list(project.customers())) == ([PIN, PIN], stored)


def test_a_chosen_candidate_stays_rough(project):
    (customer,) = put(project, Customer("Malee"))
    save(project, customer, PIN._replace(located=Located.DISTRICT))
    assert [each.need for each in customers_to_place(project, DATE)] == [Need.DISTRICT]


def test_the_list_has_the_dates_customers_first_worst_first_and_each_once(project):
    link = "https://maps.app.goo.gl/Ab1"
    rough = Customer("A", **ROUGH)
    put(project, rough, replace(rough, name="B", located=Located.DISTRICT), Customer("C", placed_for="Old", **EXACT))
    put(project, Customer("Not today"), Customer("Done", **EXACT))
    put(project, *map(order, ["A", "A", "B", "C", "Done", "New"]), order("New", note=f"See {link}."))
    assert [(each.name, each.need, each.on_date, each.short_link) for each in customers_to_place(project, DATE)] == [
        ("New", Need.NO_PLACE, True, link),
        ("C", Need.CHANGED_ADDRESS, True, ""),
        ("B", Need.DISTRICT, True, ""),
        ("A", Need.SUBDISTRICT, True, ""),
        ("Not today", Need.NO_PLACE, False, ""),
    ]


def test_a_branch_is_told_from_its_namesake_by_its_address(project):
    *_, second = put(
        project, Customer("Malee", address="9 Sila"), Customer("Malee", address="2 Phon"), order(address="2 Phon")
    )
    save(project, second)
    assert [each.place for each in project.customers()] == [None, PIN.place]
