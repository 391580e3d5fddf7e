import pytest

from ridedesk.model.products import LineFault, ProductList, with_totals
from ridedesk.model.records import Order, OrderLine, Product
from ridedesk.model.units import unusable_conversions

EGGS = Product("Eggs", "E1", 2, 0.01, "แผง", ("30 ฟอง", "1 crate = 12 tray"))
PRODUCTS = ProductList([EGGS, Product("Wings", unit="กก."), Product("Hens", "", 20, unit="crate", units_each=6)])
MIXED = OrderLine("Eggs", 10, "tray"), OrderLine("Eggs", 3, "crate"), OrderLine("Eggs", 300, "egg")


def totals(lines):
    order = Order("", "", lines=lines)
    return order.weight_kg, order.units, order.product, order.unit


def faults(products, lines):
    return [(each.position, each.fault) for each in products.faults(products.measure(lines))]


def test_a_line_takes_its_products_name_and_unit_and_kilograms_are_no_units():
    lines = PRODUCTS.measure([OrderLine("e1", 100), OrderLine("wings", 300)])
    assert lines == (OrderLine("Eggs", 100, "แผง", 200, 1, 100), OrderLine("Wings", 300, "kg", 300))
    assert (totals(lines), PRODUCTS.measure(lines)) == ((500, 100, "", "แผง"), lines)


def test_other_units_convert():
    assert (totals(PRODUCTS.measure(MIXED)), faults(PRODUCTS, MIXED)) == ((112, 56, "Eggs", ""), [])


def test_a_crate_takes_up_the_units_that_its_product_says():
    lines = OrderLine("Eggs", 10), OrderLine("Hens", 2)
    assert (totals(PRODUCTS.measure(lines)), faults(PRODUCTS, lines)) == ((60, 22, "", ""), [])


@pytest.mark.parametrize(
    ("listed", "found"),
    [
        ([], [(0, LineFault.MIXED_UNITS), (2, LineFault.MIXED_UNITS)]),
        ([Product("Eggs", weight_kg=2, unit="tray")], [(1, LineFault.OTHER_UNIT), (2, LineFault.OTHER_UNIT)]),
    ],
)
def test_with_no_conversion_eggs_are_not_added_to_trays_and_the_lines_are_named(listed, found):
    products = ProductList(listed)
    assert (totals(products.measure(MIXED))[1], faults(products, MIXED)) == (13, found)


def test_trays_that_weigh_nothing_beside_kilograms_are_named():
    assert faults(PRODUCTS, [OrderLine("Duck", 5), OrderLine("Wings", 3)]) == [(0, LineFault.NO_WEIGHT)]
    assert faults(PRODUCTS, [OrderLine("Duck", 5)]) == []


def test_a_conversion_that_leads_nowhere_is_named():
    conversions = "30 egg", "2 box = 5 bag", "many", "0 basket"
    assert unusable_conversions("tray", conversions) == list(conversions[1:])


@pytest.mark.parametrize(
    ("quantities", "total", "weights"),
    [
        ({"Eggs": 10, "Hens": 1, "Wings": 30}, 110, [40, 40, 30]),
        ({"Duck": 10, "Quail": 30, "Wings": 30}, 110, [20, 60, 30]),
        ({"Eggs": 10, "Duck": 10}, 50, [20, 30]),
        ({"Eggs": 10, "Wings": 30}, 25, [10, 15]),
        ({"Duck": 1, "Quail": 1, "Goose": 1}, 100, [33.333334, 33.333333, 33.333333]),
    ],
)
def test_a_given_weight_is_shared_exactly_and_stays(quantities, total, weights):
    lines = with_totals(PRODUCTS.measure(OrderLine(*line) for line in quantities.items()), total)
    assert ([line.weight_kg for line in lines], totals(lines)[0]) == (weights, total)
    assert PRODUCTS.measure(lines) == lines
