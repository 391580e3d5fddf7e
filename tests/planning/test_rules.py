"""Each rule, on a day whose best plan can be worked out by hand."""

import threading
from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.model.formats import clock_text
from ridedesk.model.plan import Pin, Vehicle
from ridedesk.model.records import Priority
from ridedesk.model.schedule import ActivityKind
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Replan, RunOptions
from tests.days import SETTINGS, at, day, depot, order, plan, route, truck

OPTIONS = RunOptions(generations=6, workers=1)


def best(*day_parts, previous=None, replan=Replan.AFRESH, **more):
    today = day(*day_parts, **more)
    return evaluate(today, optimise(today, OPTIONS, previous=previous, replan=replan))


def carried(schedule):
    """Each vehicle's order numbers, in alphabetical order."""
    return {
        each.label: "".join(sorted(one.order.id for stop in each.stops() for one in stop.deliveries))
        for each in schedule.routes
    }


def left_out(schedule):
    return {left.order.id: left.reason for left in schedule.unserved}


@pytest.mark.parametrize(
    ("rate", "amount"),
    [("fixed_cost", 50), ("cost_per_hour", 100), ("cost_per_stop", 30), ("cost_per_trip", 50), ("minimum_charge", 90)],
)
def test_each_tariff_line_steers_the_choice_of_truck(rate, amount):
    orders = [order("A", 10), order("B", 20)]
    fleet = [truck("Cheap km", **{rate: amount}), truck("Dear km", cost_per_km=2)]
    assert carried(best(orders, fleet)) == {"Dear km #1": "AB"}
    fleet[0] = truck("Cheap km", **{rate: amount / 2})
    assert carried(best(orders, fleet)) == {"Cheap km #1": "AB"}


def test_a_fleet_with_no_costs_is_planned_for_distance():
    schedule = best([order("A", 30), order("B", 10), order("C", 20)], [truck(cost_per_km=0, count=3)])
    assert (schedule.cost, schedule.km) == (0, pytest.approx(60))


def test_a_flat_rate_route_is_still_the_shortest():
    schedule = best([order(str(km), km) for km in (30, -10, 50, 20, -40, 10, 40)], [truck(minimum_charge=5000)])
    assert (schedule.cost, schedule.km) == pytest.approx((5000, 180))


def test_a_one_way_hire_ends_at_its_last_stop_though_the_depot_has_closed():
    schedule = best([order("A", 90), order("B", 10)], [truck(returns=False)], [depot(closes_s=at("07:00"))])
    assert ([stop.customer for stop in schedule.routes[0].stops()], schedule.km) == (
        ["Shop B", "Shop A"],
        pytest.approx(90),
    )


def test_each_product_comes_from_a_depot_that_supplies_it():
    depots = [depot(supplies=("Eggs",)), depot("Abattoir", 40, supplies=("Meat",))]
    orders = [order("E", 39, product="eggs"), order("M", 1, product="MEAT"), order("F", 5, product="fish")]
    schedule = best(orders, [truck("Egg"), truck("Meat", depot="Abattoir")], depots)
    assert (carried(schedule), left_out(schedule)) == ({"Egg #1": "E", "Meat #1": "M"}, {"F": "no_supply"})


def test_a_second_trip_waits_for_loading():
    schedule = best([order(name, 15, 900) for name in "AB"], [truck(max_trips=2)], [depot(loading_min=20)])
    assert [clock_text(trip.leave_s) for trip in schedule.routes[0].trips] == ["06:20", "07:10"]


def test_a_second_trip_saves_a_second_hire():
    schedule = best([order(name, 15, 900) for name in "ABCD"], [truck(count=4, max_trips=2, fixed_cost=500)])
    assert schedule.cost == pytest.approx(2 * 500 + 4 * 30)


@pytest.mark.parametrize(("amount", "capacity"), [("volume_m3", "capacity_m3"), ("units", "capacity_units")])
def test_any_measure_can_fill_a_truck(amount, capacity):
    assert len(best([order(name, 5, **{amount: 6}) for name in "AB"], [truck(count=2, **{capacity: 10})]).routes) == 2


def test_a_truck_can_be_filled_exactly():
    assert left_out(best([order(name, 5, 0.1) for name in "ABC"], [truck(kg=0.3)])) == {}


def test_a_split_uses_the_largest_trucks_that_there_are():
    schedule = best([order("A", 10, 5000)], [truck("Big", 3000), truck("Small", 1000, count=5)])
    assert sorted(each.load.weight_kg for each in schedule.routes) == pytest.approx([1000, 1000, 3000])


def test_a_part_unloads_in_its_share_of_the_time():
    schedule = best([order("A", 10, 1200, service_min=120)], [truck("Big"), truck("Small", 200)])
    minutes = {each.label: (stop.end_s - stop.start_s) / 60 for each in schedule.routes for stop in each.stops()}
    assert minutes == pytest.approx({"Big #1": 100, "Small #1": 20})


def test_a_single_lot_that_no_truck_can_lift_is_still_split():
    assert left_out(best([order("A", 10, 1500, units=1)], [truck(count=2)])) == {}


@pytest.mark.parametrize(("split", "trucks"), [(True, 2), (None, 3), (False, 3)])
def test_an_order_is_split_to_save_a_truck_only_if_it_says_so(split, trucks):
    orders = [order(name, 10, 600, split=split) for name in "ABC"]
    assert len(best(orders, [truck(count=3, fixed_cost=500)]).routes) == trucks


@pytest.mark.parametrize(("saving", "trucks"), [(100, ["10W #1"]), (5, ["4W #1", "4W #2"])])
def test_one_customers_orders_part_only_for_the_set_saving(saving, trucks):
    orders = [order(name, 10, 900, customer="Mart") for name in "AB"]
    fleet = [truck(count=2, fixed_cost=500), truck("10W", 9000, fixed_cost=1030)]
    assert list(carried(best(orders, fleet, settings=replace(SETTINGS, parting_saving=saving)))) == trucks


def test_a_large_days_joined_orders_part_again_to_serve_more():
    orders = [order(f"{shop}-{line}", 1 + shop, 10, customer=str(shop)) for shop in range(21) for line in range(2)]
    schedule = evaluate(today := day(orders, [truck(kg=50, count=8)]), optimise(today, replace(OPTIONS, generations=1)))
    assert len(schedule.unserved) == 2


def test_a_truck_delivers_before_it_has_room_to_collect():
    (only,) = best([order("Empties", 10, 0, collect_kg=800), order("Eggs", 20, 800)], [truck(returns=True)]).routes
    assert [stop.customer for stop in only.stops()] == ["Shop Eggs", "Shop Empties"]


def test_the_margin_moves_a_stop_to_a_truck_that_is_not_so_late():
    orders = [order("A", 30, until_s=at("07:00"), service_min=20), order("B", 35, until_s=at("07:00"), service_min=20)]
    fleet = [truck(count=2, fixed_cost=100)]
    assert [len(best(orders, fleet, settings=replace(SETTINGS, margin_min=each)).routes) for each in (0, 15)] == [1, 2]


def test_a_split_keeps_trays_whole():
    schedule = best([order("A", 10, 2300, units=100)], [truck(count=3)])
    units = [each.load.units for each in schedule.routes]
    assert (sum(units), units) == (pytest.approx(100), pytest.approx([round(each) for each in units]))


def test_an_order_that_one_truck_can_carry_is_not_split_to_save_money():
    assert list(carried(best([order("A", 10, 1500)], [truck("Big", 2000, fixed_cost=999), truck(count=2)]))) == [
        "Big #1"
    ]


def test_a_split_order_goes_whole_or_not_at_all():
    schedule = best([order("A", 10, 2000), order("B", 10, 800, priority=Priority.HIGH)], [truck(count=2)])
    assert (list(carried(schedule).values()), left_out(schedule)) == (["B"], {"A": "fleet_full"})


def test_a_shared_stop_takes_the_longest_service_and_is_billed_once():
    orders = [
        order(name, 10, customer="Mart", service_min=minutes) for name, minutes in zip("ABC", (5, 25, 10), strict=True)
    ]
    (only,) = best(orders, [truck(cost_per_stop=100)]).routes
    assert (only.hours * 60, only.cost) == pytest.approx((45, 120))


def test_one_customers_orders_with_windows_apart_are_two_stops():
    orders = [order("A", 10, customer="Mart", until_s=at("07:00")), order("B", 10, customer="Mart", from_s=at("15:00"))]
    assert [clock_text(stop.start_s) for stop in best(orders, [truck()]).routes[0].stops()] == ["07:00", "15:00"]


def test_a_customers_orders_part_company_rather_than_go_unserved():
    orders = [order("A", 10, 400, customer="Mart"), order("B", 10, 400, customer="Mart")]
    assert left_out(best([*orders, order("C", 10, 600), order("D", 10, 600)], [truck(count=2)])) == {}


def test_needs_and_allowed_vehicles():
    orders = [order("A", 10, needs=("Chilled",)), order("B", 10, allowed_vehicles=("pickup",))]
    fleet = [truck(), truck("Cool", has=("chilled",), fixed_cost=50), truck("Pickup", fixed_cost=50)]
    assert carried(best(orders, fleet)) == {"Cool #1": "A", "Pickup #1": "B"}


@pytest.mark.parametrize("limit", [{"max_hours": 1}, {"max_km": 60}, {"max_stops": 1}])
def test_a_limit_is_kept_and_may_be_met_exactly(limit):
    schedule = best([order("A", 30), order("B", -30)], [truck(count=2, fixed_cost=100, **limit)])
    assert (len(schedule.routes), schedule.violations, schedule.unserved) == (2, [], ())


def test_a_truck_leaves_late_rather_than_wait():
    (only,) = best([order("A", 30, from_s=at("11:00"))], [truck(max_hours=1.5)]).routes
    assert (clock_text(only.trips[0].leave_s), only.hours) == ("10:30", pytest.approx(1))


def test_one_window_is_tonight_for_a_night_depot_and_too_early_for_a_day_depot():
    depots = [depot(), depot("Night", 100, opens_s=at("21:00"), closes_s=at("05:00"))]
    schedule = best(
        [order("A", 10, from_s=at("01:00"), until_s=at("02:00"))], [truck(), truck("Owl", depot="Night")], depots
    )
    assert (list(carried(schedule)), clock_text(schedule.routes[0].trips[0].leave_s)) == (["Owl #1"], "23:30")


def test_the_driver_rests_each_time_the_driving_adds_up():
    (only,) = best([order("A", 150)], [truck(rest_after_hours=2, rest_min=15)]).routes
    assert [clock_text(each.start_s) for each in only.activities if each.doing == ActivityKind.RESTING] == [
        "08:00",
        "10:15",
    ]


def test_one_high_priority_order_outranks_many_normal_ones():
    orders = [order("H", 90, 1000, priority=Priority.HIGH), *(order(str(n), 1, 100) for n in range(10))]
    assert list(carried(best(orders, [truck()])).values()) == ["H"]


def test_within_a_priority_the_most_orders_are_served():
    orders = [
        order("Big", 1, 900),
        *(order(name, 80, 300) for name in "ABC"),
        order("Low", 1, 200, priority=Priority.LOW),
    ]
    assert set(left_out(best(orders, [truck()]))) == {"Big", "Low"}


def test_no_price_leaves_an_order_out():
    assert left_out(best([order(name, 1, 900) for name in "AB"], [truck(), truck("Dear", fixed_cost=1e9)])) == {}


def test_an_unavailable_vehicle_is_not_hired():
    assert list(carried(best([order("A", 5)], [truck(count=2)], absent=frozenset({Vehicle(1, 1)})))) == ["4W #2"]


WASTEFUL = plan(route(1, [1], number=1), route(1, [2], number=2), route(1, [3], number=3))
FOUR = [order("A", 10), order("B", 11), order("C", 12), order("D", 13)], [truck(count=3)]


def test_starting_afresh_forgets_locks():
    locked = replace(WASTEFUL, routes=tuple(replace(each, locked=True) for each in WASTEFUL.routes))
    assert carried(best(*FOUR, previous=locked, replan=Replan.AFRESH)) == {"4W #1": "ABCD"}


def test_improving_keeps_a_locked_route_and_a_pin():
    previous = plan(route(1, [1], locked=True), *WASTEFUL.routes[1:], pins=(Pin(2, Vehicle(1, 3)),))
    assert carried(best(*FOUR, previous=previous, replan=Replan.IMPROVE)) == {"4W #1": "A", "4W #3": "BCD"}


def test_fitting_in_moves_nothing_else():
    assert carried(best(*FOUR, previous=WASTEFUL, replan=Replan.FIT_NEW)) == {"4W #1": "A", "4W #2": "B", "4W #3": "CD"}


def test_a_new_urgent_order_does_not_push_out_one_already_loaded():
    orders = [order("A", 5, 900, priority=Priority.LOW), order("B", 5, 900, priority=Priority.HIGH)]
    assert list(left_out(best(orders, [truck()], previous=plan(route(1, [1])), replan=Replan.FIT_NEW))) == ["B"]


@pytest.mark.parametrize(("replan", "violations"), [(Replan.FIT_NEW, 1), (Replan.IMPROVE, 0)])
def test_an_overloaded_route_is_mended_only_by_improving(replan, violations):
    orders = [order(name, 5, 600) for name in "AB"]
    schedule = best(orders, [truck(count=2)], previous=plan(route(1, [1, 2])), replan=replan)
    assert (len(schedule.violations), schedule.unserved) == (violations, ())


def test_a_day_with_nothing_to_plan_has_an_empty_plan():
    assert best([], [truck()]).routes == ()
    assert left_out(best([order("A", 1)], [])) == {"A": "no_suitable_vehicle"}


def test_stopping_keeps_the_best_plan_so_far():
    stop, today = threading.Event(), day([order(str(n), n) for n in range(40)], [truck(kg=5, count=8)])
    stopped = optimise(today, RunOptions(seconds=3600), report=lambda found: found.plan and stop.set(), stop=stop)
    assert evaluate(today, stopped).unserved == ()


def test_a_day_past_the_limit_is_refused():
    with pytest.raises(UserError, match="10,001 stops, and the limit is 10,000"):
        optimise(day([order(str(n), 1) for n in range(10_001)], [truck()]), OPTIONS)


@pytest.mark.parametrize("starts", ["11:50", "13:00"])
def test_a_one_way_truck_that_starts_too_late_to_load_is_not_used(starts):
    fleet = [truck("Late", returns=False, starts_s=at(starts), ends_s=at("18:00")), truck(fixed_cost=500)]
    today = day([order("A", 10)], fleet, [depot(closes_s=at("12:00"), loading_min=20)])
    schedule = evaluate(today, optimise(today, RunOptions(generations=1, workers=1)))
    assert ([each.kind.name for each in schedule.routes], schedule.violations) == (["4W"], [])
