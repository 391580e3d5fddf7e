"""Rates by km, by load, by the price of fuel and from a date. Each cost is worked out by hand."""

from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from ridedesk.model.rates import FuelPrice, Per, Rate
from ridedesk.model.schedule import Revision, Rule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.notices import notices
from ridedesk.planning.evaluation.price_text import band_edge_notes, route_price_text
from ridedesk.planning.evaluation.reasons import never_served
from ridedesk.project.rows import from_row, to_row
from tests.days import DATE, day, order, plan, route, truck

ORDERS = [order("A", 10, 400, units=30, zone="Town"), order("B", 60, 200, units=10, zone="Hills")]
BY_FUEL = [
    Rate("4W", price, up_to_km=200, fuel_from=low, fuel_to=low + 0.99) for low, price in ((29.01, 1500), (30.01, 1540))
]


def hired_day(rates, orders=ORDERS, fuel=None, **terms):
    prices = () if fuel is None else (FuelPrice(DATE, fuel),)
    return day(orders, [truck(**{"cost_per_km": 0} | terms)], rates=tuple(rates), fuel_prices=prices)


def priced(today):
    return evaluate(today, plan(route(1, range(1, len(today.orders) + 1))))


def rows(field, prices, **more):
    return [Rate("4W", price, **{field: key}, **more) for key, price in prices.items()]


@pytest.mark.parametrize(
    ("rates", "cost", "text"),
    [
        (rows("zone", {"Town": 1, "Hills": 3}, per=Per.KG), 1000, "Town 400 kg × 1 + Hills 200 kg × 3"),
        (rows("zone", {"Town": 900, "Hills": 900}, per=Per.TONNE), 540, "Town 0.4 t × 900 + Hills 0.2 t × 900"),
        ([Rate("4W", 6.5, per=Per.UNIT)], 260, "40 units × 6.5"),
        (rows("zone", {"Town": 10, "Hills": 12}, per=Per.KM), 1440, "Hills 120 km × 12"),
        (rows("up_to_km", {100: 10, 300: 9}, per=Per.KM), 1080, "120 km × 9 (up to 300 km)"),
        (rows("within_km", {50: 10, 100: 9}, per=Per.KM), 1080, "120 km × 9 (within 100 km)"),
        (
            rows("up_to_km", {30: 1, 150: 2}, per=Per.KG),
            800,
            "400 kg × 1 (up to 30 km) + 200 kg × 2 (up to 150 km)",
        ),
        (rows("up_to_kg", {500: 800, 600: 900, None: 1200}), 900, "900 (up to 600 kg)"),
        (rows("up_to_kg", {500: 3, 1000: 2}, per=Per.KG), 1200, "600 kg × 2 (up to 1,000 kg)"),
        (
            rows("up_to_kg", {500: 100, 1000: 700}, zone="Town") + rows("up_to_kg", {800: 600}, zone="Hills"),
            700,
            "Town 700 (up to 1,000 kg)",
        ),
        ([Rate("4W", 500, zone="Town"), Rate("4W", 2, zone="Hills", per=Per.KG)], 900, "Town 500 + Hills 200 kg × 2"),
    ],
)
def test_a_price_is_for_a_trip_its_length_or_each_orders_load(rates, cost, text):
    (found,) = priced(hired_day(rates)).routes
    assert (found.cost, route_price_text(found), found.violations) == (pytest.approx(cost, abs=0.01), text, ())


@pytest.mark.parametrize(
    ("fuel", "text"),
    [
        (30.004, "1,500 (up to 200 km, fuel 30.00 in 29.01–30.00)"),
        (30.01, "1,540 (up to 200 km, fuel 30.01 in 30.01–31.00)"),
    ],
)
def test_the_fuel_price_picks_the_row_to_the_satang(fuel, text):
    rates = [replace(rate, fuel_to=round(rate.fuel_to, 2)) for rate in BY_FUEL]
    assert route_price_text(priced(hired_day(rates, fuel=fuel)).routes[0]) == text


@pytest.mark.parametrize(("fuel", "cause"), [(None, "has none"), (35, "no band for a fuel price of 35.00")])
def test_without_its_fuel_price_a_truck_has_no_price_though_it_has_other_charges(fuel, cause):
    today = hired_day(BY_FUEL, fuel=fuel, fixed_cost=100)
    assert [(left.reason, cause in left.message) for left in never_served(today)] == [("no_rate", True)] * 2
    assert [cause in notice.message for notice in notices(today)] == [True]
    assert [each.rule for each in priced(today).violations] == [Rule.NO_RATE]


def test_a_contract_replaces_the_whole_of_the_one_before_from_its_date():
    rates = rows("zone", {"Town": 900, "Hills": 950}) + rows("zone", {"Town": 1000}, valid_from=DATE)
    today = hired_day(rates + rows("zone", {"Town": 1, "Hills": 1}, valid_from=DATE + timedelta(1)))
    assert priced(replace(today, date=DATE - timedelta(1))).cost == 950
    assert (priced(today).cost, [left.order.id for left in never_served(today)]) == (1000, ["B"])


@pytest.mark.parametrize(
    ("terms", "left_out"), [({"cost_per_stop": 50, "stops_included": 1}, 2), ({"fixed_cost": 9}, 0)]
)
def test_before_its_first_contract_a_truck_has_only_the_fleets_prices(terms, left_out):
    assert len(never_served(hired_day([Rate("4W", 5, valid_from=DATE + timedelta(1))], **terms))) == left_out


def test_a_plan_is_out_of_date_only_when_the_prices_in_force_change():
    today = hired_day(BY_FUEL, fuel=29.5)
    later = replace(today, rates=(*BY_FUEL, Rate("4W", 1, valid_from=DATE + timedelta(1))))
    assert today.fingerprint == later.fingerprint == hired_day(BY_FUEL, fuel=29.9).fingerprint
    assert today.fingerprint != hired_day(BY_FUEL, fuel=30.5).fingerprint


def test_a_load_beyond_the_last_band_has_no_price():
    today = hired_day(rows("up_to_kg", {300: 700}), [replace(each, split=False) for each in ORDERS])
    assert [each.message for each in priced(today).violations] == [
        "Trip 1 carries 600 kg; this truck's rates for it end at 300 kg."
    ]
    assert [(left.order.id, left.reason) for left in never_served(today)] == [("A", "no_rate")]


@pytest.mark.parametrize(("rates", "warnings"), [((), 1), ((Rate("Own", 0),), 0)])
def test_a_truck_with_no_price_among_priced_ones_is_not_free_unless_a_rate_says_so(rates, warnings):
    today = day(ORDERS, [truck("Own", cost_per_km=0), truck()], rates=rates)
    assert ["Own has no price" in notice.message for notice in notices(today)] == [True] * warnings
    assert [each.rule for each in priced(today).violations] == [Rule.NO_RATE] * warnings


@pytest.mark.parametrize(("km", "note"), [(149, "At 315.9 km its price is 3,400."), (155, "2,900"), (120, None)])
def test_a_trip_near_a_bands_edge_says_what_the_other_band_costs(km, note):
    today = hired_day(rows("up_to_km", {300: 2900, 400: 3400}), [order("A", km, 100)])
    assert [note in text for text in band_edge_notes(priced(today).routes[0]).values()] == [True] * bool(note)


def test_a_stored_route_is_priced_again_at_its_own_tariff():
    rates = rows("up_to_kg", {500: 10, 1000: 12}, up_to_km=200, per=Per.KM, valid_from=DATE)
    issued = Revision(DATE, 1, datetime(2030, 3, 3), priced(hired_day(rates)))
    (kept,) = from_row(Revision, to_row(issued)).schedule.routes
    assert kept.tariff.charges(kept.usage) == kept.charges == issued.schedule.routes[0].charges
    assert kept.tariff.cost(kept.usage.with_km(130).with_loads({2: (50, 0)})) == pytest.approx(1300)
