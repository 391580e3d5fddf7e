from dataclasses import replace

import pytest

from ridedesk.geography.sources import distances_of
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.waiting import with_least_waiting
from tests.days import SETTINGS, at, day, order, route, truck
from tests.weeks import OPTIONS

TWICE = {"from_s": at("07:00"), "until_s": at("08:00"), "from_2_s": at("15:00"), "until_2_s": at("16:00")}
AFTERNOON = {"from_s": at("14:00"), "until_s": at("14:30")}


def reordered(today, found):
    return with_least_waiting(today, distances_of(today), [found])[0]


@pytest.mark.parametrize(("a", "b"), [(10, 20), (20, 10)])
def test_of_two_ways_round_the_one_with_no_wait_is_taken(a, b):
    today = day([order("A", a, **TWICE), order("B", b, **AFTERNOON)], [truck()])
    assert evaluate(today, optimise(today, OPTIONS)).routes[0].hours <= 1.001


def test_trips_change_places_to_spare_a_wait_at_the_depot():
    today = day([order("A", 10, 900, **TWICE), order("B", 20, 900, **AFTERNOON)], [truck(max_trips=2)])
    assert reordered(today, route(1, [1], [2])) == route(1, [2], [1])


@pytest.mark.parametrize(("prices", "changes"), [({}, False), ({"cost_per_km": 0, "fixed_cost": 900}, True)])
def test_a_longer_way_is_taken_only_where_it_costs_no_more(prices, changes):
    """D could be served during the wait for B, but only by driving back to it."""
    early = {"until_s": at("07:30")}
    orders = [order("A", 10, **early), order("B", 30, from_s=at("10:00")), order("C", 20, service_min=60, **early)]
    orders += [order("D", 5, service_min=60), order("E", 25, from_s=at("10:00"), service_min=0)]
    found = route(1, [1, 3, 2, 5, 4])
    assert (reordered(day(orders, [truck(**prices)]), found) != found) == changes


@pytest.mark.parametrize(("worth", "trucks", "cost"), [(0, 1, 40), (30, 2, 60)])
def test_the_worth_of_an_hour_buys_less_waiting_and_is_in_no_reported_cost(worth, trucks, cost):
    orders = [order("A", 10, until_s=at("07:00")), order("B", 20, **AFTERNOON)]
    today, reports = day(orders, [truck(count=2)], settings=replace(SETTINGS, hour_worth=worth)), []
    schedule = evaluate(today, optimise(today, OPTIONS, report=reports.append))
    assert (len(schedule.routes), schedule.cost, reports[-1].best_cost) == pytest.approx((trucks, cost, cost), abs=0.01)
