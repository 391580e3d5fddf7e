from dataclasses import replace

import pytest

from ridedesk.model.book import CustomerBook
from ridedesk.model.place import Located
from ridedesk.model.products import ProductList
from ridedesk.model.records import Customer, Depot, Order, OrderLine, Product
from ridedesk.project.entry.places import has_new_pin, keeps_old_place, placed_customer, placed_depot, placed_order
from ridedesk.project.entry.products import with_typed_products

SILA, BAN_PHAI = "ต.ศิลา อ.เมือง จ.ขอนแก่น", "อ.บ้านไผ่ จ.ขอนแก่น"
PRODUCTS = ProductList([Product("Eggs", weight_kg=2, volume_m3=0.01, unit="tray"), Product("Wings", "", 5, unit="bag")])
TRAYS = Order("1", "Shop", lines=PRODUCTS.measure([OrderLine("Eggs", 10)]))


def readdressed(customer, address):
    return placed_customer(customer, replace(customer, address=address))


def test_a_rough_place_follows_the_address_and_goes_with_it():
    rough = placed_customer(None, Customer("Shop", address=SILA))
    moved = readdressed(rough, BAN_PHAI)
    assert (rough.located, moved.located) == (Located.SUBDISTRICT, Located.DISTRICT)
    assert moved.latitude < rough.latitude
    assert readdressed(rough, "behind the market").place is None


def test_an_exact_place_remembers_its_address_until_that_comes_back():
    pinned = Customer("Shop", "", 16.5, 102.85, address=SILA)
    moved = readdressed(readdressed(pinned, "somewhere"), BAN_PHAI)
    assert (moved.place, moved.placed_for) == (pinned.place, SILA)
    assert readdressed(moved, "ตำบลศิลา อำเภอเมือง จังหวัดขอนแก่น").placed_for == ""
    assert readdressed(replace(pinned, address=""), SILA).placed_for == ""


def test_a_depot_keeps_its_place_when_its_new_address_is_not_found():
    depot = Depot("Main", 16.49, 102.86, address=SILA, located=Located.SUBDISTRICT)
    edited = placed_depot(depot, replace(depot, address="behind the market"))
    assert (edited.place, edited.located) == (depot.place, Located.SUBDISTRICT)
    assert keeps_old_place(depot, edited)


def test_an_order_has_its_own_rough_place_only_away_from_its_customers_address():
    book = CustomerBook([placed_customer(None, Customer("Shop", address=SILA))])
    assert placed_order(None, Order("1", "Shop", address=SILA), book).place is None
    assert placed_order(None, Order("1", "Shop", address=BAN_PHAI), book).located == Located.DISTRICT


def test_one_corrected_coordinate_is_no_new_pin():
    before = Order("1", "Shop", latitude=16.0, longitude=102.0)
    assert not has_new_pin(before, replace(before, latitude=16.1))
    assert has_new_pin(before, replace(before, latitude=16.1, longitude=102.1))


@pytest.mark.parametrize(
    ("stored", "typed", "amounts"),
    [
        ({}, {"units": 30}, (60, 0.3, "tray")),
        ({}, {"product": "wings"}, (50, 0, "bag")),
        ({}, {"units": 30, "weight_kg": 58}, (58, 0.3, "tray")),
        ({"weight_kg": 21}, {"units": 30}, (21, 0.3, "tray")),
        ({}, {"weight_kg": 0}, (20, 0.1, "tray")),
    ],
)
def test_only_amounts_that_came_from_the_product_follow_the_quantity(stored, typed, amounts):
    before = with_typed_products(TRAYS, stored, PRODUCTS)
    after = with_typed_products(before, typed, PRODUCTS)
    assert (after.weight_kg, after.volume_m3, after.unit) == amounts
