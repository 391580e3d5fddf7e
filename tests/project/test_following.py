import datetime
from dataclasses import replace

import pytest

from ridedesk.dispatch.issuing import issue
from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.model.products import ProductList, with_totals
from ridedesk.model.records import OrderLine, Product
from tests.days import DATE, PRODUCTS, day, order, order_of, plan, route, store, truck
from tests.papers import put

NEXT = DATE + datetime.timedelta(1)
BOTH = order_of("A", 10, Eggs=100, Wings=300)


def edit_eggs(project, **changes):
    put(project, replace(project.products()[0], **changes))


def weights(project, *dates):
    return [each.weight_kg for date in dates for each in project.orders(date)]


def test_a_new_weight_reaches_lines_weighed_from_it_until_they_are_issued(project):
    given = replace(BOTH, lines=with_totals(BOTH.lines, 510), date=NEXT)
    store(project, day([BOTH, replace(BOTH, date=NEXT), given], [truck()]))
    put(project, *PRODUCTS, plan(route(1, [1])))
    issue(project, DATE)
    edit_eggs(project, weight_kg=2.5)
    assert weights(project, DATE, NEXT) == [500, 550, 510]
    project.undo()
    assert (weights(project, NEXT), project.products()[0].weight_kg) == ([500, 510], 2)


@pytest.mark.parametrize("has_newer", [False, True])
def test_dates_long_before_the_last_orders_are_left_alone(project, has_newer):
    long_ago = datetime.date(2020, 1, 6)
    put(project, *PRODUCTS, replace(BOTH, date=long_ago), *[BOTH] * has_newer)
    edit_eggs(project, weight_kg=2.5)
    assert weights(project, long_ago) == [500 if has_newer else 550]


def test_a_product_that_is_added_later_weighs_its_lines(project):
    put(project, order("A", 1, lines=ProductList(()).measure([OrderLine("E1", 100), OrderLine("wings", 300)])))
    put(project, Product("Eggs", "E1", 2, unit="tray"), PRODUCTS[1])
    assert project.orders(DATE)[0].lines == BOTH.lines


def test_a_corrected_unit_reaches_the_lines_and_a_deleted_product_leaves_its_weight(project):
    put(project, *PRODUCTS, order_of("A", 1, Eggs=100, Ice=1))
    with project.change("Delete") as change:
        change.delete(project.products()[2])
    edit_eggs(project, unit="basket", weight_kg=3)
    assert [(line.unit, line.weight_kg) for line in project.orders(DATE)[0].lines] == [("basket", 300), ("pallet", 600)]


@pytest.mark.parametrize(
    ("quantities", "parts"),
    [
        ({"Wings": 300, "Eggs": 100}, [(0, 60), (300, 40)]),
        ({"Eggs": 120, "Wings": 350, "Ice": 1}, [(60, 0, 0), (40, 350, 0)]),
        ({"Wings": 300}, [(0,), ()]),
    ],
)
def test_a_plans_parts_stay_with_their_products_when_the_lines_change(project, quantities, parts):
    store(project, day([BOTH], [truck()]))
    put(project, plan(Route(Vehicle(1, 1), ((Part(1, (60, 0)),), (Part(1, (40, 300)),)))))
    put(project, order_of("A", 10, uid=1, **quantities))
    assert [part.quantities for part in project.plan(DATE).routes[0].parts()] == parts
