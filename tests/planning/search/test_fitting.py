from dataclasses import replace

import pytest

from ridedesk.geography.sources import distances_of
from ridedesk.model.plan import Part, PlanClock, Route, TruckClock, Vehicle
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.fitting import Restorer
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Replan, RunOptions
from tests.days import SETTINGS, at, day, order, plan, route, truck

OPTIONS = RunOptions(generations=4, workers=1)


def fitted(today, previous):
    return optimise(today, OPTIONS, previous=previous, replan=Replan.FIT_NEW)


def test_a_route_that_gains_nothing_stays_as_it_was_though_it_is_wasteful():
    orders = [order("A", 30), order("B", 10), order("C", 20), order("D", -10), order("New", -11)]
    zigzag = route(1, [1, 2, 3])
    after = fitted(day(orders, [truck(count=2)]), plan(zigzag, route(1, [4], number=2)))
    assert after.routes[0] == zigzag
    assert {part.order_uid for part in after.routes[1].parts()} == {4, 5}


@pytest.mark.parametrize("stops", [[1, 2, 3], [3, 2, 1]])
def test_a_route_that_gains_a_stop_is_not_reversed(stops):
    orders = [order("A", 10), order("B", 20), order("C", 30), order("New", 15)]
    (only,) = fitted(day(orders, [truck()]), plan(route(1, stops))).routes
    assert [part.order_uid for part in only.parts() if part.order_uid != 4] == stops


def test_new_orders_share_a_route_where_that_costs_no_more():
    today = day([order("A", 50), order("B", 50), order("C", 10), order("D", 20)], [truck(count=2)])
    before = route(1, [1]), route(1, [2], number=2)
    found = plan(route(1, [3, 1]), route(1, [4, 2], number=2))
    after = Restorer(today, distances_of(today), before).restored(found)
    assert (len(set(after.routes) & set(before)), evaluate(today, after).unserved) == (1, ())


@pytest.mark.parametrize("units", [0, 250])
def test_a_split_order_that_grew_gets_another_truck(units):
    parts = [
        Route(Vehicle(1, number), ((Part(1, (share * (units or 1),)),),)) for number, share in ((1, 0.6), (2, 0.4))
    ]
    today = day([order("A", 10, 2500, units=units)], [truck(count=4)])
    schedule = evaluate(today, fitted(today, plan(*parts)))
    assert (schedule.violations, schedule.unserved, len(schedule.routes)) == ([], (), 3)


def test_a_whole_order_that_outgrew_its_truck_is_split():
    today = day([order("A", 10, 1500)], [truck(count=2)])
    schedule = evaluate(today, fitted(today, plan(route(1, [1]))))
    assert (schedule.violations, schedule.unserved) == ([], ())


def test_a_stop_that_is_already_inside_the_margin_stays_on_its_truck():
    orders = [order("A", 30, service_min=20), order("B", 35, until_s=at("07:00")), order("New", 5)]
    today = day(orders, [truck()], settings=replace(SETTINGS, margin_min=15))
    assert evaluate(today, fitted(today, plan(route(1, [1, 2])))).unserved == ()


@pytest.mark.parametrize("replan", list(Replan))
def test_a_truck_that_has_left_is_not_touched(replan):
    today = day([order("A", 20), order("B", 10), order("New", 15)], [truck(count=2)])
    gone = route(1, [1, 2])
    today = today.at(PlanClock(trucks=(TruckClock(gone.vehicle, (6 * 3600,)),)))
    after = optimise(today, OPTIONS, previous=plan(gone), replan=replan)
    assert after.routes == (gone, route(1, [3], number=2))
