import pytest

from ridedesk.errors import UserError
from ridedesk.model.products import ProductList, one_line
from ridedesk.model.records import Order, OrderLine, Product
from ridedesk.project.entry.goods import keeps_given_weight, line_warnings, product_text, with_typed_goods
from ridedesk.project.entry.products import check_conversions

PRODUCTS = ProductList(
    [
        Product("Eggs", weight_kg=2, volume_m3=0.01, unit="tray", other_units=("30 egg = 1 tray",)),
        Product("Large", weight_kg=3, unit="tray"),
        Product("Feed", weight_kg=5, unit="bag"),
        Product("Wings", unit="kg"),
    ]
)


def ordered(*lines):
    return Order("1", "Shop", lines=PRODUCTS.measure(OrderLine(*line) for line in lines))


def typed(order, *edits):
    for values in edits:
        order = with_typed_goods(order, values, PRODUCTS)
    return order


def amounts(order):
    return [(line.product, line.quantity, line.unit, line.weight_kg) for line in order.lines]


TRAYS, MIXED, GRADES = ordered(("Eggs", 10)), ordered(("Eggs", 10), ("Wings", 30)), ordered(("Eggs", 10), ("Large", 10))


@pytest.mark.parametrize(
    ("edits", "line"),
    [
        ([{"units": 30}], ("Eggs", 30, "tray", 60)),
        ([{"product": "feed"}], ("Feed", 10, "bag", 50)),
        ([{"units": 30, "weight_kg": 58}], ("Eggs", 30, "tray", 58)),
        ([{"units": 30, "weight_kg": 20}], ("Eggs", 30, "tray", 60)),
        ([{"product": "Ducks", "weight_kg": 20}], ("Ducks", 10, "tray", 20)),
        ([{"weight_kg": 21}, {"units": 30}], ("Eggs", 30, "tray", 21)),
        ([{"weight_kg": 21}, {"weight_kg": 0}], ("Eggs", 10, "tray", 20)),
        ([{"units": 600, "unit": "egg"}], ("Eggs", 600, "egg", 40)),
        ([{"units": 600, "unit": "egg"}, {"units": 5}], ("Eggs", 150, "egg", 10)),
        ([{"product": "Wings"}, {"weight_kg": 25}], ("Wings", 25, "kg", 25)),
        ([{"product": ""}], ("", 10, "tray", 20)),
    ],
)
def test_typing_over_one_line(edits, line):
    assert amounts(typed(TRAYS, *edits)) == [line]


def test_a_total_weight_is_shared_over_the_lines_and_clearing_it_goes_back_to_products():
    weighed = typed(MIXED, {"weight_kg": 55})
    assert amounts(weighed) == [("Eggs", 10, "tray", 25), ("Wings", 30, "kg", 30)]
    assert typed(weighed, {"weight_kg": 0}) == MIXED


def test_kilograms_follow_their_quantity_after_a_total_was_given():
    after = typed(MIXED, {"weight_kg": 55}, {"listed": (OrderLine("Eggs", 10), OrderLine("Wings", 50))})
    assert [line.weight_kg for line in after.lines] == [25, 50]


def test_units_go_to_the_only_line_that_is_counted():
    assert amounts(typed(MIXED, {"units": 15})) == [("Eggs", 15, "tray", 30), ("Wings", 30, "kg", 30)]


@pytest.mark.parametrize("values", [{"units": 15}, {"product": "Eggs"}, {"unit": "crate"}])
def test_what_could_mean_any_of_several_lines_is_refused(values):
    with pytest.raises(UserError, match="several products"):
        typed(GRADES, values)


def test_a_list_keeps_the_weights_that_were_given_for_its_lines():
    before = ordered(("Eggs", 10, "", 23, 0, 0, True), ("Large", 10))
    after = typed(before, {"listed": (OrderLine("large", 20), OrderLine("Eggs", 10, "trays"), OrderLine("Feed", 1))})
    assert amounts(after) == [("Large", 20, "tray", 60), ("Eggs", 10, "tray", 23), ("Feed", 1, "bag", 5)]


def test_products_listed_for_an_order_that_had_only_a_weight_share_it():
    after = typed(Order("1", "Shop", lines=one_line(90)), {"listed": (OrderLine("A", 10), OrderLine("B", 20))})
    assert [line.weight_kg for line in after.lines] == [30, 60]


def test_a_given_weight_that_stays_behind_is_noticed():
    weighed = typed(TRAYS, {"weight_kg": 21})
    assert keeps_given_weight(weighed, typed(weighed, {"units": 30}))
    assert not keeps_given_weight(TRAYS, typed(TRAYS, {"units": 30}))


def test_the_product_cell_has_quantities_wherever_units_does_not_give_them():
    texts = [product_text(order) for order in (TRAYS, MIXED, ordered(("Wings", 30)), ordered(("Eggs", 60, "egg")))]
    assert texts == ["Eggs", "Eggs × 10 tray; Wings × 30 kg", "Wings × 30 kg", "Eggs × 60 egg"]


@pytest.mark.parametrize(
    ("order", "by_weight", "fields"),
    [
        (MIXED, True, []),
        (ordered(("Ducks", 5)), True, ["weight_kg"]),
        (ordered(("Ducks", 5)), False, []),
        (ordered(("Large", 2, "crate")), True, ["weight_kg"]),
        (ordered(("Eggs", 10), ("Large", 1), ("Feed", 3)), True, ["units"]),
    ],
)
def test_lines_that_cannot_be_weighed_or_added_are_named(order, by_weight, fields):
    warnings = line_warnings(order.lines, PRODUCTS, by_weight=by_weight)
    assert [field for field, _ in warnings] == fields
    assert all(order.lines[-1].product in text for _, text in warnings)


def test_a_conversion_that_misses_the_products_unit_is_refused():
    with pytest.raises(UserError, match="12 bag = 1 crate"):
        check_conversions([Product("Eggs", unit="tray", other_units=("12 bag = 1 crate",))])
