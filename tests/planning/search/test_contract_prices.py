"""The search under each kind of rate, against every plan of a tiny day."""

import random

import pytest

from ridedesk.model.rates import FuelPrice, Per, Rate
from ridedesk.model.records import Carrier
from tests.days import DATE, day, order, truck
from tests.planning.random_days import best_rank, rank
from tests.planning.test_random_days import solved

PLACES = {"zone": ("North", "South", "East"), "up_to_km": (70, 140, 300), "within_km": (25, 50, 90), "": (None,)}
USUAL_PRICES = {Per.TRIP: 1000, Per.KM: 9, Per.KG: 2, Per.TONNE: 2000, Per.UNIT: 20}
KINDS = [(place, per) for place in PLACES for per in (*Per, "mixed")]


def contract(chance, vehicle, place, per):
    """Prices that rise and fall, with rows for other fuel prices and other dates that are far too cheap."""
    weights = chance.choice([(None,), (300, 700, None), (400, 800)])
    for where in PLACES[place]:
        for kg in weights[: chance.randint(2, 4)]:
            unit = chance.choice(list(Per)) if per == "mixed" else per
            terms = {"per": unit, "up_to_kg": kg} | ({place: where} if place else {})
            yield Rate(vehicle, USUAL_PRICES[unit] * chance.uniform(0.5, 1.5), fuel_to=31, valid_from=DATE, **terms)
            yield Rate(vehicle, 0.01, fuel_to=30, valid_from=DATE, **terms)
            yield Rate(vehicle, 0.01, **terms)


def tiny_day(seed, place, per):
    chance = random.Random(f"{seed}{place}{per}")
    orders = [
        order(
            str(n),
            chance.uniform(-60, 60),
            chance.randint(5, 45) * 10,
            units=chance.randint(5, 40),
            zone=chance.choice(PLACES["zone"]),
            split=False,
        )
        for n in range(4)
    ]
    terms = {"cost_per_km": 0, "carrier": "Xeno", "stops_included": 1, "cost_per_stop": chance.choice([0, 150])}
    fleet = [
        truck("4W", 900, count=2, max_trips=chance.randint(1, 2), returns=chance.random() < 0.7, **terms),
        truck("6W", 1500, count=1, minimum_charge=chance.choice([0, 1500]), **terms),
    ]
    rates = tuple(rate for kind in fleet for rate in contract(chance, kind.name, place, per))
    carriers = (Carrier("Xeno", fuel_surcharge=5),)
    return day(orders, fleet, rates=rates, carriers=carriers, fuel_prices=(FuelPrice(DATE, 30.5),))


@pytest.mark.parametrize(("place", "per"), KINDS)
def test_the_search_finds_the_cheapest_plan(place, per):
    for seed in range(2):
        tiny = tiny_day(seed, place, per)
        _, schedule = solved(tiny, generations=5)
        found = rank([left.order for left in schedule.unserved], schedule.cost)
        assert found == pytest.approx(best_rank(tiny), rel=1e-5), seed


def test_an_order_that_outweighs_the_last_band_is_split():
    rates = (Rate("4W", 700, up_to_kg=500),)
    _, schedule = solved(day([order("A", 10, 900)], [truck(cost_per_km=0, count=2)], rates=rates))
    assert (schedule.cost, schedule.unserved) == (1400, ())


def test_a_truck_with_no_price_is_not_hired():
    _, schedule = solved(day([order("A", 10, 100)], [truck("Jumbo", cost_per_km=0), truck()]))
    assert [route.kind.name for route in schedule.routes] == ["4W"]
