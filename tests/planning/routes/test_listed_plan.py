import datetime
import itertools
import random
from dataclasses import replace

import pytest

from ridedesk.model.schedule import Rule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.routes.listed import has_listed_routes, listed_schedule
from tests.days import DATE, at, day, order, plan, route, truck

FLEET = [truck(count=2, fixed_cost=100), truck("6W", 4000, fixed_cost=500)]


def work(orders, fleet=FLEET):
    """Each route's truck, and its trips as strings of order numbers."""
    routes = listed_schedule(day(orders, fleet)).routes
    return {each.name: (each.label, *("".join(o.id for o in trip.orders) for trip in each.trips)) for each in routes}


def rules(orders, fleet=FLEET):
    return [each.rule for each in listed_schedule(day(orders, fleet)).violations]


def test_numbered_stops_keep_their_order_though_it_is_late():
    orders = [order("A", 10, route="Red", stop=10, until_s=at("06:30")), order("B", 60, route="Red", stop=2)]
    assert (work(orders), rules(orders)) == ({"Red": ("4W #1", "BA")}, [Rule.WINDOW])


def test_a_stop_with_no_number_goes_in_its_best_place_among_the_numbered():
    orders = [order("A", 30, route="Red", stop=1), order("B", -30, route="Red", stop=2), order("C", 40, route="Red")]
    assert listed_schedule(day(orders, FLEET)).km == pytest.approx(140)


@pytest.mark.parametrize("seed", range(6))
def test_with_no_numbers_the_order_is_the_best_that_keeps_the_hours(seed):
    rng = random.Random(seed)
    hours = [{}, {}, {"until_s": at("08:30")}, {"from_s": at("09:00"), "until_s": at("12:00")}]
    orders = [
        order(str(n), rng.uniform(-25, 25), route="Red", longitude=rng.uniform(102.8, 103.2), **rng.choice(hours))
        for n in range(6)
    ]
    today = day(orders, FLEET[:1])
    every = (evaluate(today, plan(route(1, each))) for each in itertools.permutations(range(1, 7)))
    listed = listed_schedule(today)
    assert (listed.violations, listed.km) == ([], pytest.approx(min(e.km for e in every if not e.violations), abs=0.01))


def test_the_only_large_truck_goes_to_the_route_that_needs_it():
    fleet = [truck(fixed_cost=500), truck("6W", 4000, fixed_cost=100)]
    orders = [order("A", 10, 100, route="Light"), order("B", 10, 3000, route="Heavy")]
    assert work(orders, fleet) == {"Light": ("4W #1", "A"), "Heavy": ("6W #1", "B")}


def test_more_routes_than_trucks_are_all_priced_and_the_lack_is_named():
    orders = [order(name, 10, route=name, truck="4W") for name in "ABC"]
    assert (listed_schedule(day(orders, FLEET)).cost, rules(orders)) == (pytest.approx(360), [Rule.UNAVAILABLE])


def test_trips_go_by_their_numbers_and_too_many_are_named():
    orders = [
        order(name, 10, route="Red", stop=1, truck="4w#2", trip=trip)
        for name, trip in zip("ABC", ("10", "2", ""), strict=True)
    ]
    assert (work(orders), rules(orders)) == ({"Red": ("4W #2", "BC", "A")}, [Rule.MAX_TRIPS])


def test_two_routes_with_one_plate_are_one_trucks_trips():
    orders = [order("A", 10, route="Red", truck="1AB-234"), order("B", 20, route="Blue", plate="1AB 234", driver="Dam")]
    (only,) = listed_schedule(day(orders, [truck(count=2, max_trips=2)])).routes
    assert (only.name, len(only.trips), only.driver.name, only.driver.plate) == ("Red + Blue", 2, "Dam", "1AB-234")


def test_one_route_with_two_plates_is_two_trucks():
    assert set(work([order(name, 10, route="Red", plate=name) for name in "AB"])) == {"Red", "Red (2)"}


@pytest.mark.parametrize("column", ["plate", "driver", "truck", "trip"])
def test_with_no_route_whatever_tells_the_trucks_apart_will_do(column):
    orders = [order(str(n), 10, **{column: f"T{n % 5}"}) for n in range(10)]
    assert work(orders, [truck(count=5)]).keys() == {f"T{n}" for n in range(5)}


@pytest.mark.parametrize("given", [{"truck": "4W"}, {"trip": "1"}, {"stop": 1}])
def test_a_kind_of_truck_or_a_round_alone_is_no_plan(given):
    assert not has_listed_routes(day([order("A", 10, **given)], FLEET))


def test_an_order_with_no_route_is_left_out_and_one_from_yesterday_makes_none():
    carried = order("C", 10, route="Monday", ordered_for=DATE - datetime.timedelta(1))
    assert not has_listed_routes(day([carried], FLEET))
    orders = [order("A", 10, route="Red"), order("B", 10), carried, replace(carried, id="D", route="red")]
    assert [left.order.id for left in listed_schedule(day(orders, FLEET)).unserved] == ["B", "C"]
