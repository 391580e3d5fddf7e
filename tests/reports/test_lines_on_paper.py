from dataclasses import replace

import pytest

from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.model.products import ProductList
from ridedesk.model.records import OrderLine, Product
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.reports.papers import overview
from ridedesk.reports.papers.all_stops import all_lines
from ridedesk.reports.papers.driver_sheet import driver_sheet
from ridedesk.reports.papers.loading_grid import loading_grids
from ridedesk.reports.papers.loading_list import loading_lists
from ridedesk.reports.papers.paper import RowStyle
from ridedesk.reports.papers.route_message import route_messages
from ridedesk.reports.papers.route_table import route_table
from ridedesk.reports.plan_version import PlanVersion
from tests.days import day, order, plan, route, truck

PRODUCTS = ProductList(
    [
        Product("Eggs", weight_kg=2, unit="แผง", other_units=("30 ฟอง",)),
        Product("Wings", unit="kg"),
        Product("Ducks", weight_kg=10, unit="crate", units_each=4),
    ]
)


def ordered(name, *lines):
    return replace(order(name, 5), lines=PRODUCTS.measure(OrderLine(*line) for line in lines))


@pytest.fixture
def version():
    """A is on both trucks, with 10 of its trays left over."""
    orders = [
        ordered("A", ("Eggs", 100), ("Wings", 300)),
        ordered("B", ("Eggs", 5), ("Ducks", 3), ("Eggs", 60, "ฟอง")),
    ]
    first = Route(Vehicle(1, 1), ((Part(1, (60.0, 20.0)), Part(2)),))
    second = Route(Vehicle(1, 2), ((Part(1, (30.0, 280.0)),),))
    return PlanVersion(evaluate(day(orders, [truck(count=2)]), plan(first, second)))


def rows(paper, style):
    titles = [heading.title for heading in paper.headings]
    return [dict(zip(titles, row.cells, strict=False)) for row in paper.rows if row.style is style]


def amounts(row):
    return [row.get(title) for title in ("Weight kg", "แผง", "crate", "ฟอง")]


def test_each_unit_has_its_own_column_and_kilograms_are_only_weight(version):
    (paper,) = loading_lists(version)
    assert amounts(rows(paper, RowStyle.TOTAL)[-1]) == [524, 95, 3, 60]
    assert [(row["Product"], *amounts(row)) for row in rows(paper, RowStyle.SUBTOTAL)[-4:]] == [
        ("Ducks", 30, None, 3, None),
        ("Eggs", 4, None, None, 60),
        ("Eggs", 190, 95, None, None),
        ("Wings", 300, None, None, None),
    ]


def test_a_trucks_weight_is_the_sum_of_its_lines_on_every_paper(version):
    lines = rows(all_lines([version]), RowStyle.PLAIN)
    summary = rows(overview.summary(version), RowStyle.PLAIN)
    for each, kg, summed in zip(version.schedule.routes, (184, 340), summary, strict=True):
        table = route_table(version, each)
        assert each.load.weight_kg == summed["Weight kg"] == rows(table, RowStyle.TOTAL)[0]["Weight kg"] == kg
        assert sum(row["Weight kg"] for row in rows(table, RowStyle.SUBTOTAL)) == kg
        assert sum(row["Weight kg"] for row in lines if row["Truck"] == each.label) == kg


def test_a_message_has_the_parts_own_lines(version):
    (message,) = route_messages(version, version.schedule.routes[1])
    assert "A · Eggs × 30 แผง · Wings × 280 kg · Part of an order of 500 kg, 100 แผง" in message


def test_the_unserved_list_has_the_lines_that_are_left(version):
    (left,) = rows(overview.unserved(version), RowStyle.PLAIN)
    assert (left["Product"], left["Weight kg"], left["แผง"]) == ("Eggs", 20, 10)


def test_more_units_than_fit_stand_beside_their_products():
    orders = [ordered(unit, (unit.title(), 2, unit)) for unit in ("bag", "box", "drum", "sack")]
    (paper,) = loading_lists(PlanVersion(evaluate(day(orders, [truck()]), plan(route(1, [1, 2, 3, 4])))))
    assert rows(paper, RowStyle.PLAIN)[0]["Product"].split() == ["Sack", "×", "2", "sack"]
    assert "sack" not in [heading.title for heading in paper.headings]


def test_a_plan_of_weights_has_no_sheet_of_lines():
    assert all_lines([PlanVersion(evaluate(day([order("A", 5)], [truck()]), plan(route(1, [1]))))]) is None


COLUMNS = "Ducks\ncrate", "Eggs\nฟอง", "Eggs\nแผง", "Wings\nkg"


def by_product(paper, style):
    return [[row.get(title) or None for title in COLUMNS] for row in rows(paper, style)]


def test_the_loaders_grid_has_each_product_in_its_own_unit(version):
    (grid,) = loading_grids(version)
    assert by_product(grid, RowStyle.PLAIN) == [[3, 60, 65, 20], [None, None, 30, 280]]
    assert by_product(grid, RowStyle.TOTAL) == [[3, 60, 95, 300]]
    assert [row["Weight kg"] for row in rows(grid, RowStyle.PLAIN)] == [184, 340]


def test_the_drivers_sheet_adds_up_to_the_trucks_row_of_the_grid(version):
    sheet = driver_sheet(version, version.schedule.routes[0])
    assert by_product(sheet, RowStyle.PLAIN) == [[None, None, 60, 20], [3, 60, 5, None]]
    assert by_product(sheet, RowStyle.TOTAL) == [[3, 60, 65, 20]]


def test_more_products_than_fit_across_go_on_a_second_grid_in_the_order_of_their_grades():
    schedule = evaluate(
        day([ordered("A", *((f"No. {n}", n, "box") for n in range(1, 15)))], [truck()]), plan(route(1, [1]))
    )
    grids = list(loading_grids(PlanVersion(schedule)))
    assert [grid.subject for grid in grids] == ["Main (1/2)", "Main (2/2)"]
    assert [cell for grid in grids for cell in grid.rows[0].cells[3:]] == list(range(1, 15))
