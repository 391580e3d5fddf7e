from dataclasses import replace

from ridedesk.model.book import CustomerBook
from ridedesk.model.place import Located
from ridedesk.model.records import Customer, Depot, Order
from ridedesk.project.entry.places import has_new_pin, keeps_old_place, placed_customer, placed_depot, placed_order

SILA, BAN_PHAI = "ต.ศิลา อ.เมือง จ.ขอนแก่น", "อ.บ้านไผ่ จ.ขอนแก่น"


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
