"""What a person would check before planning: each is a problem, and its answer mends the import."""

import datetime

import pytest

from ridedesk.model.columns import CUSTOMERS, ORDERS
from ridedesk.model.records import Depot
from ridedesk.project.project import Project
from tests.importing.helpers import DATE, HEADER, ROWS, fields, imported, problem_texts, put, workbook

NEXT = DATE + datetime.timedelta(1)


def shops(*weights):
    return [[f"A{n}", f"Shop {n}", 15 + n / 100, 103, kg] for n, kg in enumerate(weights)]


def test_a_fleet_with_no_capacity_or_prices(project, answering):
    put(project, Depot("Main", 15, 103))
    sized = answering([["Vehicle", "Depot", "Cost per km", "Zq7"], ["Pickup", "Main", 5, 1000]], "Zq7")
    assert ([kind.capacity_kg for kind in sized.writes], sized.problems) == ([1000], [])
    rows = ["Vehicle", "Capacity kg", "Zq8"], ["Pickup", 1000, 800]
    assert [kind.fixed_cost for kind in answering(rows, "Fixed cost").writes] == [800]


def test_capacities_too_small_for_kilograms(project, answering):
    put(project, Depot("Main", 15, 103))
    result = answering([["Vehicle", "Capacity", "Cost per km"], ["6W", 4.5, 9]], "tonnes")
    assert ([kind.capacity_kg for kind in result.writes], result.problems) == ([4500], [])


def test_a_list_with_no_amounts(answering):
    short = [row[1:4] for row in (HEADER, *ROWS)]
    assert (answering(short).added[ORDERS], answering(short, "customers").added[ORDERS]) == (2, 0)
    long = [row[1:4] for row in (HEADER, *shops(*[1] * 150))]
    assert (answering(long).added, answering(long).questions[0].needs_answer) == ({CUSTOMERS: 150}, True)
    assert answering(long, "Orders").added[ORDERS] == 150


def test_one_order_far_beyond_the_rest(answering):
    rows = HEADER, *shops(40, 300, 40140, 80, 900)
    assert [problem.row for problem in answering(rows).problems] == [4]
    assert (len(answering(rows, "Leave").orders), answering(rows, "right").problems) == (4, [])


def test_one_name_at_many_places(answering):
    rows = [*HEADER, "Spot"], *([number, "Chain", *rest, f"Mall {number}"] for number, _, *rest in shops(5, 5, 5))
    assert "3 places" in problem_texts(answering(rows).problems)
    assert fields(answering(rows, "Spot"), "customer") == [(f"Chain Mall A{n}",) for n in range(3)]


def test_an_unused_column_that_looks_like_a_limit(answering):
    rows = [*HEADER, "Site access"], [*ROWS[0], "6W"]
    assert fields(answering(rows, "Allowed vehicles"), "allowed_vehicles") == [(("6W",),)]
    assert answering(rows, "Text").problems == []
    assert answering([[*HEADER, "Credit limit", "Invoice date"], [*ROWS[0], 5000, "1/3/2030"]]).problems == []


def test_a_row_that_would_vanish(from_sheet):
    result = from_sheet(HEADER, *ROWS, [None] * 5 + ["B3", "Shifted", 15.1, 103.1, 70])
    assert [(problem.row, problem.skipped) for problem in result.problems if problem.skipped] == [(4, True)]


def test_orders_marked_delivered(answering):
    rows = [*HEADER, "Status"], [*ROWS[0], "ส่งแล้ว"], [*ROWS[1], "Not delivered"]
    assert fields(answering(rows, "Leave"), "id") == [("B2",)]


@pytest.fixture
def issued(project, import_rows, monkeypatch):
    import_rows(HEADER, ROWS[0])
    monkeypatch.setattr(Project, "issued_dates", lambda _: {DATE})


def test_an_issued_date_is_asked_about_only_if_it_would_change(issued, answering):
    assert answering([HEADER, ROWS[0]]).problems == []
    rows = HEADER, ROWS[1]
    assert answering(rows).questions[0].needs_answer
    outcomes = [answering(rows, label, showing=DATE) for label in ("Change", "Put them")]
    assert [(outcome.dates, outcome.problems) for outcome in outcomes] == [([DATE], []), ([NEXT], [])]


def test_a_closed_date_is_left_as_it_is(issued, answering, monkeypatch):
    monkeypatch.setattr(Project, "closed_dates", lambda _: {DATE})
    result = answering([HEADER, [*ROWS[0][:4], 1], ROWS[1]], "Leave")
    assert (result.orders, result.questions, "is closed" in problem_texts(result.problems)) == ([], [], True)


@pytest.mark.parametrize(
    ("title", "day", "problems"),
    [
        ("Delivery list 22 Mar 2030", 22, 0),
        ("รายการส่งสินค้า วันที่ 22 มี.ค. 2573 พิมพ์วันที่ 21/03/2573", 22, 0),
        ("ใบจัดของ 22/3/2573", 22, 1),
        ("Orders printed 21/03/2030", None, 0),
        ("Deliveries 1/3/2030 to 31/3/2030", None, 0),
    ],
)
def test_the_date_in_the_title(tmp_path, title, day, problems):
    result = imported(workbook(tmp_path / "a.xlsx", Sheet1=[[title], HEADER, *ROWS]), date=None)
    expected = DATE.replace(day=day) if day else datetime.date.today() + datetime.timedelta(1)
    assert (result.dates, len(result.problems)) == ([expected], problems)


def test_a_title_that_the_chosen_date_overrules(from_sheet):
    assert "The title says 22 Mar 2030" in problem_texts(from_sheet(["Delivery 22 Mar 2030"], HEADER, *ROWS).problems)
