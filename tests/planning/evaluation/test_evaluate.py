import pytest

from ridedesk.model.formats import clock_text
from ridedesk.model.plan import Pin, Vehicle
from ridedesk.model.schedule import ActivityKind, Rule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.reasons import never_served
from tests.days import at, day, depot, order, plan, route, truck


def test_the_bill_has_a_line_for_each_rate():
    rates = {"fixed_cost": 100, "cost_per_km": 2, "cost_per_hour": 60, "cost_per_stop": 7, "cost_per_trip": 11}
    today = day(
        [order("A", 10, service_min=5), order("B", 20)], [truck(max_trips=2, minimum_charge=500, carrier="X", **rates)]
    )
    schedule = evaluate(today, plan(route(1, [1], [2])))
    lines = {charge.line: charge.amount for charge in schedule.routes[0].charges}
    assert lines == pytest.approx({"fixed": 100, "km": 120, "hours": 65, "stops": 14, "trips": 22, "minimum": 179})


@pytest.mark.parametrize(
    ("rule", "orders", "vehicle", "home"),
    [
        (Rule.CAPACITY, {"units": 8}, {"capacity_units": 7}, {}),
        (Rule.WINDOW, {"until_s": at("06:29")}, {}, {}),
        (Rule.DEPOT_HOURS, {}, {}, {"closes_s": at("07:59")}),
        (Rule.MAX_HOURS, {}, {"max_hours": 1.99}, {}),
        (Rule.MAX_KM, {}, {"max_km": 119}, {}),
        (Rule.MAX_STOPS, {}, {"max_stops": 1}, {}),
        (Rule.MAX_TRIPS, {}, {"max_trips": 1}, {}),
        (Rule.SUPPLY, {"product": "meat"}, {}, {"supplies": ("eggs",)}),
        (Rule.NEEDS, {"needs": ("tail lift",)}, {}, {}),
        (Rule.ALLOWED_VEHICLES, {"allowed_vehicles": ("Bike",)}, {}, {}),
        (Rule.UNAVAILABLE, {}, {"count": 0}, {}),
    ],
)
def test_each_broken_rule_is_named(rule, orders, vehicle, home):
    today = day([order("A", 30, **orders), order("B", 30)], [truck(**{"max_trips": 2} | vehicle)], [depot(**home)])
    assert [violation.rule for violation in evaluate(today, plan(route(1, [1], [2]))).violations] == [rule]


def test_an_order_away_from_its_pin_is_a_fault():
    away = plan(route(1, [1]), pins=(Pin(1, Vehicle(1, 2)),))
    assert [violation.message for violation in evaluate(day([order("A", 1)], [truck(count=2)]), away).violations] == [
        "Shop A is pinned to 4W #2."
    ]


def test_waiting_between_trips_is_done_at_the_depot():
    today = day([order("A", 10, until_s=at("07:00")), order("B", 10, from_s=at("12:00"))], [truck(max_trips=2)])
    (timed,) = evaluate(today, plan(route(1, [1], [2]))).routes
    assert [clock_text(trip.leave_s) for trip in timed.trips] == ["06:50", "11:50"]


def test_no_rest_is_owed_for_arriving_as_it_falls_due():
    (timed,) = evaluate(day([order("A", 60)], [truck(rest_after_hours=2, rest_min=30)]), plan(route(1, [1]))).routes
    assert [each.doing for each in timed.activities] == [ActivityKind.DRIVING, ActivityKind.DRIVING]


def test_a_plan_outlives_the_orders_and_fleet_rows_that_it_names():
    schedule = evaluate(day([order("A", 1), order("B", 2)], [truck()]), plan(route(1, [9], [1, 8]), route(7, [2])))
    assert ([len(each.trips) for each in schedule.routes], [left.order.id for left in schedule.unserved]) == (
        [1],
        ["B"],
    )


@pytest.mark.parametrize(
    ("details", "reason", "figures"),
    [
        ({"latitude": None}, "no_location", "latitude and longitude"),
        ({"product": "fish"}, "no_supply", "No depot supplies fish"),
        ({"needs": ("crane",)}, "no_suitable_vehicle", "It needs crane"),
        ({"allowed_vehicles": ("Bike",)}, "no_suitable_vehicle", "allows only Bike"),
        ({"until_s": at("06:30")}, "window_unreachable", "from Main is 07:30, but the window closes at 06:30"),
        ({"service_min": 90}, "out_of_range", "4.5 hours; the limit is 4"),
    ],
)
def test_what_can_never_be_served_is_known_beforehand(details, reason, figures):
    today = day([order("Fine", 1), order("A", 90, **details)], [truck(max_hours=4)], [depot(supplies=("eggs",))])
    (left,) = never_served(today)
    assert (left.order.id, left.reason) == ("A", reason)
    assert figures in left.message


def test_a_full_fleet_names_the_truck_to_hire():
    (left,) = evaluate(day([order("A", 1, 900), order("B", 1, 750)], [truck()]), plan(route(1, [1]))).unserved
    assert "750 kg" in left.message
    assert "Hire 1 more 4W at Main" in left.message


def test_a_vehicles_second_route_breaks_a_rule():
    today = day([order(name, 5) for name in "ABC"], [truck(count=2)])
    schedule = evaluate(today, plan(route(1, [1]), route(1, [2], number=2), route(1, [3])))
    assert [[violation.rule for violation in route.violations] for route in schedule.routes] == [
        [],
        [],
        [Rule.USED_TWICE],
    ]
