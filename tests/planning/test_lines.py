"""Orders of several lines, in the search and in edits, on days that can be worked out by hand."""

from dataclasses import replace

import pytest

from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.issuing import issue
from ridedesk.model.plan import Part, Pin, Route, Vehicle
from ridedesk.planning.editing import advice, edits
from ridedesk.planning.editing.edits import OrdersToMove, Slot
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Algorithm, Replan, RunOptions
from tests.days import DATE, day, depot, order, order_of, plan, route, store, truck
from tests.weeks import TUE, WED, dates_of, planned

NEAR, FAR = Vehicle(1, 1), Vehicle(2, 1)
BOTH = order_of("A", 10, Eggs=100, Wings=300)
APART = {"Main": [{"Eggs": 100}], "Far": [{"Wings": 300}]}


def two_depots(*orders, far=("Wings",), **terms):
    depots = [depot(supplies=("Eggs",)), depot("Far", 50, supplies=far)]
    return day(orders, [truck(**terms), truck(depot="Far", **terms)], depots)


def best(today, algorithm=Algorithm.RIDE, **more):
    schedule = evaluate(today, optimise(today, RunOptions(algorithm=algorithm, generations=3, workers=1), **more))
    assert schedule.violations == []
    return schedule


def goods(delivery):
    return {line.product: line.quantity for line in delivery.lines}


def by_depot(schedule):
    found = {}
    for each in schedule.routes:
        found.setdefault(each.depot.name, []).extend(goods(one) for stop in each.stops() for one in stop.deliveries)
    return found


def left_out(schedule):
    return [(left.reason, goods(left.delivery)) for left in schedule.unserved]


def test_an_order_goes_whole_from_the_depot_that_has_it_all():
    assert by_depot(best(two_depots(BOTH, far=("Eggs", "Wings")))) == {"Far": [{"Eggs": 100, "Wings": 300}]}


def test_an_order_is_parted_by_product_billed_by_its_parts_and_paid_once():
    schedule = best(two_depots(replace(BOTH, cash_to_collect=900), cost_per_km=0, cost_per_kg=1, cost_per_unit=10))
    assert (by_depot(schedule), [each.cost for each in schedule.routes]) == (APART, [1200, 300])
    assert schedule.cash_at() == {(FAR, 1, 0): 900}


def test_it_is_not_parted_if_split_is_no():
    (left,) = best(two_depots(replace(BOTH, split=False))).unserved
    assert (left.reason, left.message.startswith("No one depot supplies all of Eggs, Wings")) == ("no_supply", True)


def test_a_product_that_no_depot_has_leaves_only_its_own_line_out():
    schedule = best(two_depots(BOTH, far=("Ice",)))
    assert (by_depot(schedule), left_out(schedule)) == ({"Main": [{"Eggs": 100}]}, [("no_supply", {"Wings": 300})])


def test_a_pin_holds_the_lines_that_its_depot_has():
    today = two_depots(BOTH, count=2)
    schedule = best(today, previous=plan(pins=(Pin(1, Vehicle(1, 2)),)), replan=Replan.IMPROVE)
    assert (by_depot(schedule), schedule.routes[0].vehicle) == (APART, Vehicle(1, 2))


def test_parts_by_product_that_meet_on_one_truck_are_given_time_for_both():
    depots = [depot(supplies=("Eggs", "Wings")), depot("Far", 200, supplies=("Wings", "Ice"))]
    orders = [order_of("A", 10, Eggs=100, Wings=200, Ice=1, service_min=100), order("B", 11, product="Eggs")]
    today = day(orders, [truck(max_hours=0.9, count=3), truck(depot="Far")], depots)
    assert best(today).unserved == ()


@pytest.mark.parametrize("algorithm", [Algorithm.RIDE, Algorithm.DE])
def test_whole_trays_fill_two_trucks_to_the_kilogram(algorithm):
    schedule = best(day([order_of("A", 10, Eggs=101, Wings=398)], [truck(kg=300, count=2)]), algorithm)
    loads = by_depot(schedule)["Main"]
    assert (schedule.unserved, [2 * each["Eggs"] + each["Wings"] for each in loads]) == ((), [300, 300])
    assert all(quantity.is_integer() for each in loads for quantity in each.values())


def test_a_piece_that_rounding_has_no_room_for_gets_another_truck():
    schedule = best(day([order_of("A", 10, Ice=3, Eggs=50)], [truck(count=3)]))
    assert (schedule.unserved, [each["Ice"] for each in by_depot(schedule)["Main"]]) == ((), [1, 1, 1])


def test_what_a_split_order_gains_is_fitted_in_and_what_it_loses_comes_off():
    before = plan(Route(NEAR, ((Part(1, (300,)),),)), Route(Vehicle(1, 2), ((Part(1, (300,)),),)))
    more, fewer = (day([order_of("A", 10, Eggs=trays)], [truck(count=2)]) for trays in (650, 400))
    assert left_out(evaluate(more, before)) == [("fleet_full", {"Eggs": 50})]
    assert sorted(each["Eggs"] for each in by_depot(best(more, previous=before, replan=Replan.FIT_NEW))["Main"]) == [
        300,
        350,
    ]
    assert by_depot(evaluate(fewer, before)) == {"Main": [{"Eggs": 300}, {"Eggs": 100}]}


def test_best_place_parts_an_order_by_product():
    today = two_depots(BOTH, order("B", 5, product="Eggs"))
    assert by_depot(evaluate(today, advice.place_unserved(today, plan(), 1))) == APART
    together = advice.move_all_to_best_places(today, plan(), [OrdersToMove((1,)), OrdersToMove((2,))])
    assert (evaluate(today, together).unserved, evaluate(today, together).violations) == ((), [])


def test_a_drag_takes_the_lines_that_the_trucks_depot_has():
    today = two_depots(BOTH)
    first = edits.move(today, plan(), OrdersToMove((1,)), Slot(FAR))
    assert left_out(evaluate(today, first)) == [("fleet_full", {"Eggs": 100})]
    assert by_depot(evaluate(today, advice.move_to_vehicle(today, first, OrdersToMove((1,)), NEAR))) == APART


def test_a_line_on_the_wrong_depots_truck_is_named():
    (violation,) = evaluate(two_depots(BOTH), plan(route(1, [1]))).violations
    assert violation.message == "Main does not supply Wings, which Shop A ordered."


def test_one_line_is_split_off_by_hand():
    today = day([BOTH], [truck()])
    schedule = evaluate(today, edits.split_off(today, plan(route(1, [1])), OrdersToMove((1,), NEAR), (2.38, 300)))
    assert (schedule.routes[0].load, left_out(schedule)) == ((196, 0, 98), [("fleet_full", {"Eggs": 2, "Wings": 300})])


def test_the_parts_of_an_order_share_a_date(project):
    with_wings = order("Wings", 10, product="Wings", date=WED)
    store(project, two_depots(replace(BOTH, last_date=WED), with_wings))
    week = planned(project)
    date = dates_of(project)["A"]
    schedule = evaluate(week.days[date], week.plan(date))
    assert (schedule.unserved, schedule.violations, by_depot(schedule)["Main"]) == ((), [], APART["Main"])


def test_closing_carries_the_line_that_was_left_and_not_the_cash(project):
    store(project, two_depots(replace(BOTH, cash_to_collect=900)))
    with project.change("Plan") as change:
        change.put(plan(Route(FAR, ((Part(1, (0, 300)),),))))
    issue(project, DATE)
    close_date(project, DATE, [], TUE)
    (stays,), (goes,) = project.orders(DATE), project.orders(TUE)
    assert [(each.lines, each.cash_to_collect) for each in (stays, goes)] == [
        (BOTH.lines[1:], 900),
        (BOTH.lines[:1], 0),
    ]
    assert project.plan(DATE).routes == (route(2, [1]),)
