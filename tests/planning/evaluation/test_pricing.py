from datetime import datetime

import pytest

from ridedesk.model.records import Carrier, Rate
from ridedesk.model.schedule import Revision, Rule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.notices import notices
from ridedesk.planning.evaluation.price_text import route_price_text, trip_price_text
from ridedesk.planning.evaluation.reasons import never_served
from ridedesk.project.rows import from_row, to_row
from tests.days import DATE, at, day, order, plan, route, truck, zone_rates

KHON_KAEN = {"latitude": 16.43, "longitude": 102.83}


def hired(**more):
    return truck(**{"cost_per_km": 0, "carrier": "Xeno", "max_trips": 2} | more)


def priced(orders, rates, *trips, carriers=(), **vehicle):
    today = day(orders, [hired(**vehicle)], rates=tuple(rates), carriers=carriers)
    return evaluate(today, plan(route(1, *trips or [range(1, len(orders) + 1)]))).routes[0]


def bands(field, prices, **more):
    return [Rate("4W", price, **{field: km}, **more) for km, price in prices.items()]


def test_each_trip_costs_its_dearest_zone_and_its_further_drops():
    orders = [order(str(n), n, zone="udon  thani" if n == 2 else "Town") for n in range(1, 6)]
    rates = zone_rates(Town=1000, **{"Udon Thani": 2500})
    found = priced(orders, rates, [1, 2, 3, 4], [5], stops_included=1, cost_per_stop=200)
    assert found.cost == 4100
    assert [trip_price_text(found, trip) for trip in (0, 1)] == [
        "Udon Thani 2,500 + 3 further drops × 200",
        "Town 1,000",
    ]


@pytest.mark.parametrize(
    ("field", "returns", "text"),
    [
        ("up_to_km", True, "1,500 (up to 100 km)"),
        ("up_to_km", False, "1,100 (up to 80 km)"),
        ("within_km", True, "900 (within 30 km)"),
    ],
)
def test_a_band_holds_the_trips_length_or_its_farthest_stop(field, returns, text):
    rates = bands(field, {100: 1500, 25: 700, 30: 900, 80: 1100})
    assert route_price_text(priced([order("A", 30), order("B", -20)], rates, returns=returns)) == text


def test_the_surcharge_is_on_the_greater_of_the_minimum_and_all_else():
    terms = {"fixed_cost": 100, "cost_per_kg": 0.125, "cost_per_unit": 3, "minimum_charge": 1000}
    orders = [order("A", 10, 400, units=20, zone="Town", collect_kg=99)]
    found = priced(orders, zone_rates(Town=500), carriers=(Carrier("xeno", fuel_surcharge=10),), **terms)
    assert found.cost == pytest.approx(1100)
    assert route_price_text(found) == (
        "fixed 100 + Town 500 + 400 kg × 0.125 + 20 units × 3 + 290 to reach the minimum + fuel 10% (100)"
    )


def test_the_row_that_names_most_wins():
    rates = [Rate("4W", 1, zone="Town"), Rate("4W", 2, depot="Main", zone="Town"), Rate("4W", 3, "Xeno", zone="Town")]
    rates.append(Rate("4W", 4, "Xeno", "Main", "Town"))
    others = [Rate("4W", 9, "Yarrow", "Main", "Town"), Rate("4W", 9, "Xeno", "Far", "Town"), Rate("6W", 9, zone="Town")]
    costs = [priced([order("A", 1, zone="Town")], others + rates[:count]).cost for count in range(1, 5)]
    assert costs == [1, 2, 3, 4]


def test_general_bands_count_only_beyond_the_carriers_own():
    rates = bands("within_km", {50: 1, 200: 2}) + bands("within_km", {60: 3}, carrier="Xeno")
    assert [priced([order("A", km)], rates).cost for km in (40, 70)] == [3, 2]


@pytest.mark.parametrize(
    ("details", "zones", "cost"),
    [
        (KHON_KAEN, {"Udon Thani": 2, "จ.ขอนแก่น": 1}, 1),
        (
            {"address": "ต.ในเมือง อ.บ้านไผ่ จ.ขอนแก่น", "latitude": 16.06, "longitude": 102.73},
            {"Khon Kaen": 1, "Ban Phai": 2},
            2,
        ),
        (KHON_KAEN | {"zone": "อุดรธานี"}, {"Khon Kaen": 1, "Udon Thani": 2}, 2),
    ],
)
def test_a_zone_is_the_orders_own_or_else_its_district_or_province(details, zones, cost):
    assert priced([order("A", 0, **details)], zone_rates(**zones)).cost == cost


@pytest.mark.parametrize(
    "rates", [zone_rates(Town=1000), bands("up_to_km", {30: 1000}), bands("within_km", {15: 1000})]
)
def test_a_truck_goes_nowhere_that_its_rates_do_not_cover(rates):
    orders = [order("A", 10, zone="Town"), order("B", 20, zone="Hills")]
    found = priced(orders, rates)
    assert (found.cost, [violation.rule for violation in found.violations]) == (1000, [Rule.NO_RATE])
    (left,) = never_served(day(orders, [hired()], rates=tuple(rates)))
    assert (left.order.id, left.reason) == ("B", "no_rate")


def test_the_customers_that_one_carrier_has_no_price_for_are_pointed_out_only_if_no_other_has():
    orders = [order("A", 10, zone="Town"), order("B", 20, zone="Hills")]
    today = day(orders, [hired(), hired(carrier="Yarrow", fixed_cost=9)], rates=zone_rates(carrier="Xeno", Town=1))
    assert (notices(today), never_served(today)) == ([], [])
    alone = day(orders, [hired()], rates=today.rates)
    assert [notice.message for notice in notices(alone)] == ["No truck has a price for 1 customer: Shop B."]


def test_an_issued_plan_keeps_its_zones_and_windows():
    windows = {"from_s": at("07:00"), "until_s": at("08:00"), "from_2_s": at("15:00")}
    today = day([order("A", 10, zone="Town", collect_kg=5, **windows)], [hired()], rates=zone_rates(Town=1000))
    issued = Revision(DATE, 1, datetime(2030, 3, 3), evaluate(today, plan(route(1, [1]))))
    assert from_row(Revision, to_row(issued)) == issued
