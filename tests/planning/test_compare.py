import pytest

from ridedesk.model.plan import Vehicle
from ridedesk.planning.compare import cost_by_carrier, figures_of, without_carrier
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import day, order, plan, route, truck

DAY = day(
    [order("A", 10, kg=500), order("B", 20, kg=5), order("C", 5)],
    [truck(carrier="Ace", count=2), truck("Van", kg=None, carrier="Best")],
)


def test_a_truck_with_no_capacity_does_not_lower_the_fill():
    found = figures_of(evaluate(DAY, plan(route(1, [1]), route(2, [2]))))
    assert (found.cost, found.km, found.hours, found.fill) == pytest.approx((60, 60, 1, 0.5))
    assert (found.trucks, found.unserved, found.violations) == (2, 1, 0)


def test_a_day_without_a_carrier_keeps_the_fleet_but_none_of_its_trucks():
    altered = without_carrier(DAY, "ace")
    assert altered.fleet == DAY.fleet
    assert [altered.vehicles(kind) for kind in altered.fleet] == [[], [Vehicle(2, 1)]]


def test_routes_add_up_by_carrier():
    schedule = evaluate(DAY, plan(route(1, [1]), route(1, [3], number=2), route(2, [2])))
    assert cost_by_carrier(schedule) == pytest.approx({"Ace": 30, "Best": 40})
