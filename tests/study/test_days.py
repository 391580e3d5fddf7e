"""The paper's algorithms on a planner's day, judged by the evaluator."""

import random

import pytest

from ridedesk.errors import UserError
from ridedesk.model.plan import Pin, Vehicle
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Algorithm, Replan, RunOptions
from tests.days import at, day, depot, order, plan, route, truck


def planned(a_day, algorithm, **more):
    reports = []
    options = RunOptions(algorithm=algorithm, generations=None if algorithm == Algorithm.EXACT else 20)
    return evaluate(a_day, optimise(a_day, options, report=reports.append, **more)), reports[-1]


@pytest.mark.parametrize("seed", range(12))
def test_the_decoder_keeps_every_rule_and_charges_what_the_evaluator_does(seed):
    rng, orders = random.Random(seed), []
    for number in range(14):
        opens_s = at("06:00") + 1800 * rng.randrange(12)
        window = {"from_s": opens_s, "until_s": opens_s + 7200} if number % 2 else {}
        more = {"service_min": rng.randrange(20), "needs": ("chilled",) * (number % 5 == 0), **window}
        orders.append(order(str(number), rng.uniform(1, 70), rng.randrange(50, 400), **more))
    rates = {"fixed_cost": 50, "cost_per_hour": 20, "cost_per_stop": 3, "cost_per_trip": 7, "minimum_charge": 200}
    fleet = [
        truck(count=4, max_hours=5, max_stops=3, rest_after_hours=1, rest_min=15, **rates),
        truck("Cold", 700, count=9, has=("chilled",), max_km=160, returns=bool(seed % 2), max_trips=2, **rates),
        truck("Far", depot="North", count=3),
    ]
    a_day = day(orders, fleet, [depot(loading_min=20), depot("North", 60, closes_s=at("12:00"))])
    schedule, last = planned(a_day, [Algorithm.RIDE_PUBLISHED, Algorithm.DE, Algorithm.GA, Algorithm.PSO][seed % 4])
    assert not schedule.unserved
    assert [violation for each in schedule.routes for violation in each.violations] == []
    assert last.best_cost == pytest.approx(schedule.cost, rel=1e-5)


def test_the_exact_model_plans_a_day_and_says_that_it_is_optimal():
    orders = [order("A", 10, 600), order("B", 20, 600), order("C", 30, 300)]
    schedule, last = planned(day(orders, [truck(count=2, fixed_cost=100, cost_per_hour=60)]), Algorithm.EXACT)
    assert schedule.cost == pytest.approx(200 + 2 * (20 + 60))
    assert last.verdict == "Proven optimal."


@pytest.mark.parametrize(
    ("of_order", "of_truck", "named"),
    [
        ({"until_s": at("09:00")}, {}, "delivery windows"),
        ({}, {"max_trips": 2}, "more than one trip"),
        ({}, {"rest_after_hours": 4, "rest_min": 30}, "drivers' rests"),
        ({}, {"minimum_charge": 500}, "minimum charges"),
    ],
)
def test_the_exact_model_names_the_rule_that_it_cannot_honour(of_order, of_truck, named):
    with pytest.raises(UserError, match=named):
        planned(day([order("A", 10, **of_order)], [truck(**of_truck)]), Algorithm.EXACT)


def test_a_pin_is_refused_by_the_decoder_and_kept_by_the_exact_model():
    a_day = day([order("A", 10)], [truck(), truck("Dear", cost_per_km=9)])
    again = {"previous": plan(route(2, [1]), pins=(Pin(1, Vehicle(2, 1)),)), "replan": Replan.IMPROVE}
    with pytest.raises(UserError, match=r"DE cannot honour .* stay on one truck"):
        planned(a_day, Algorithm.DE, **again)
    assert planned(a_day, Algorithm.EXACT, **again)[0].cost == pytest.approx(180)


@pytest.mark.parametrize(
    ("algorithm", "said"), [(Algorithm.GA, "No feasible plan"), (Algorithm.EXACT, "proven that no")]
)
def test_a_day_with_no_feasible_result_says_so(algorithm, said):
    with pytest.raises(UserError, match=said):
        planned(day([order("A", 10, 600), order("B", 20, 600)], [truck()]), algorithm)
