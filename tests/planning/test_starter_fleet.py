import pytest

from ridedesk.planning.starter_fleet import asked_fields, suggested_fleet, suggested_opening_s
from tests.days import at, plain_order


def orders(count, **values):
    return [plain_order(str(number), "Shop", **values) for number in range(count)]


@pytest.mark.parametrize(
    ("start", "end", "opens"),
    [
        ("09:00", "12:00", "06:00"),
        ("04:00", "06:30", "04:00"),
        ("00:00", "01:00", "00:00"),
        ("22:00", "02:00", "06:00"),
    ],
)
def test_the_depot_opens_in_time_for_the_earliest_order(start, end, opens):
    assert suggested_opening_s(orders(1) + orders(1, from_s=at(start), until_s=at(end))) == at(opens)


@pytest.mark.parametrize(
    ("values", "asked"),
    [
        ({}, {"capacity_kg"}),
        ({"weight_kg": 80, "units": 40}, {"capacity_kg"}),
        ({"units": 40}, {"capacity_units"}),
        ({"volume_m3": 1, "needs": ("chilled",)}, {"capacity_m3", "has"}),
    ],
)
def test_only_what_the_orders_use_is_asked_for(values, asked):
    assert set(asked_fields(orders(3, **values))) == {"name", "count", "fixed_cost", "cost_per_km", "max_hours", *asked}


def test_the_fleet_grows_with_the_weight_and_with_the_stops():
    heavy, many = suggested_fleet(orders(40, weight_kg=3000)), suggested_fleet(orders(500, weight_kg=1))
    assert sum(kind.count * kind.capacity_kg for kind in heavy) > 40 * 3000
    assert sum(kind.count for kind in many) > 50
