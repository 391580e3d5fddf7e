"""Prices, collections, windows, rests, parting, splitting and dates, against a plain reading of each rule."""

from dataclasses import replace

import numpy as np
import pytest

from engine.problem import Route, Split, VehicleType
from engine.published import scope
from engine.settings import Settings
from engine.solve import solve
from tests.engine.enumeration import best_rank, rank_of
from tests.engine.random_problems import RULES, random_problem
from tests.small_problems import problem_at

QUICK = Settings(generations=6, workers=1, without=frozenset({"pool"}))
MIXES = [
    *((rule,) for rule in RULES),
    ("splitting", "trips"),
    ("splitting", "collections"),
    ("splitting", "dates", "prices"),
    ("collections", "trips", "sites"),
    ("windows", "rests", "sites"),
    ("prices", "trips", "sites"),
    ("contracts", "trips", "sites"),
    ("contracts", "splitting"),
    RULES,
]
STOCK_MIXES = [
    ("stock", "ready", "windows", "trips"),
    ("stock", "splitting"),
    ("stock", "dates", "sites"),
    ("ready", "trips", "rests", "sites"),
]


@pytest.mark.parametrize("rules", MIXES, ids="+".join)
def test_tiny_problems_are_solved_as_well_as_by_enumeration(rules):
    for seed in range(3):
        problem = random_problem(seed, rules, customers=3 if "splitting" in rules else 4)
        assert rank_of(problem, solve(problem, QUICK)) == pytest.approx(best_rank(problem)), seed


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize("rules", STOCK_MIXES, ids="+".join)
def test_stock_and_ready_times_are_planned_as_well_as_by_enumeration(rules, workers):
    for seed in range(2 * workers, 2 * workers + 2):
        problem = random_problem(seed, rules, customers=3 if "splitting" in rules else 4)
        found = solve(problem, replace(QUICK, workers=workers))
        assert rank_of(problem, found) == pytest.approx(best_rank(problem)), seed


def test_regions_and_pooled_routes_never_share_out_more_than_the_stock(monkeypatch):
    monkeypatch.setattr("engine.schedule._SMALLEST_REGION", 30)
    problem = random_problem(2, ("stock", "splitting"), customers=64)
    stock = problem.need[problem.depots :].sum(axis=0) * np.array([[[0.8, 0.3], [0.25, 0.75]]])
    problem = replace(problem, types=[replace(kind, count=200) for kind in problem.types], stock=stock.round())
    plans = []
    solve(problem, Settings(generations=1, workers=2), report=lambda found: plans.append(found.best))
    assert min(rank_of(problem, plan)[0] for plan in set(plans)) < problem.prize.sum() / 10


def test_a_start_that_overdraws_the_stock_gives_up_its_least_prize():
    more = {"need": np.ones((4, 1)), "stock": np.full((1, 1, 1), 2.0), "prize": np.array([0, 2, 1, 2])}
    problem, reports = on_a_line([1, 2, 3], [1, 1, 1], [VehicleType(0, 1, (9,))], **more), []
    solve(problem, QUICK, [Route(0, (1, 2, 3))], reports.append)
    assert reports[0].best.unserved == (2,)


@pytest.mark.parametrize("rules", MIXES[len(RULES) :], ids="+".join)
def test_evolution_and_recombination_keep_every_rule(rules):
    problem = random_problem(0, rules, customers=20)
    assert rank_of(problem, solve(problem, Settings(generations=2, workers=1)))[0] < problem.prize.sum()


def on_a_line(places, demands, types, split=Split.NEVER, **more):
    splits = np.full(1 + len(places), split)
    return problem_at([(0, 0)], [(x, 0) for x in places], demands, types, split=splits, **more)


def test_parts_still_add_up_when_a_plan_is_searched_in_regions():
    problem = random_problem(1, ("splitting",), customers=370)
    problem = replace(problem, types=[replace(kind, count=200) for kind in problem.types])
    solution = solve(problem, replace(QUICK, generations=0, workers=2))
    rank_of(problem, solution)
    assert all(problem.split[node] == Split.NEVER for node in solution.unserved)
    assert any(route.shares for route in solution.routes)


@pytest.mark.parametrize(("split", "vehicles", "in_parts", "cost"), [(1, 3, 0, 60), (1, 2, 1, 40), (2, 3, 1, 40)])
def test_a_node_is_split_only_as_it_allows(split, vehicles, in_parts, cost):
    solution = solve(on_a_line([10] * 3, [600] * 3, [VehicleType(0, vehicles, (1000,))], split), QUICK)
    parted = {node for route in solution.routes for node, share in route.visits_with_shares() if share < 1}
    assert (solution.unserved, len(parted), solution.cost) == ((), in_parts, pytest.approx(cost))


def test_parts_fill_their_vehicles_exactly():
    solution = solve(on_a_line([10], [9000], [VehicleType(0, 5, (1800,))], Split.IF_NEEDED), QUICK)
    assert [route.shares for route in solution.routes] == [pytest.approx((0.2,))] * 5


def test_a_part_is_smaller_where_its_service_would_outlast_the_day():
    problem = on_a_line([10], [100], [VehicleType(0, 3, (100,), max_duration=60)], Split.IF_NEEDED, service=100.0)
    assert rank_of(problem, solve(problem, QUICK)) == (0, 1, 60)


def test_a_node_of_a_thousand_loads_is_served_and_one_of_a_million_is_left_out():
    problem = on_a_line([1, 2, 3], [1e4, 1e7, 5], [VehicleType(0, 2, (10,), max_trips=1000)], Split.FREELY)
    solution = solve(problem, Settings(generations=0, workers=1))
    assert (solution.unserved, solution.cost) == ((2,), 2006)


def test_a_start_keeps_its_shares_and_a_missing_share_is_made_up():
    problem = on_a_line([10, 20], [10, 10], [VehicleType(0, 4, (8,))], Split.FREELY)
    start, reports = [Route(0, (1,), shares=(0.3,)), Route(0, (1,), shares=(0.7,)), Route(0, (2,), shares=(0.5,))], []
    solve(problem, QUICK, start, reports.append)
    first = reports[0].best
    assert rank_of(problem, first)[0] == 0
    assert sorted(s for route in first.routes for node, s in route.visits_with_shares() if node == 1) == [0.3, 0.7]


def test_with_nothing_to_gain_each_node_goes_on_its_first_date():
    types = [VehicleType(0, 2, (1,), minimum_charge=99, date=date) for date in range(4)]
    allowed = np.arange(4) >= np.array([[0], [0], [2]])
    solution = solve(on_a_line([1, 2], [1, 1], types, allowed=allowed), QUICK)
    assert sorted((route.visits, route.type) for route in solution.routes) == [((1,), 0), ((2,), 2)]


def test_the_driver_leaves_early_enough_for_a_wait_to_be_a_rest():
    windows = np.array([[(0, 0), (50, 50), (51, 58)]])
    kind = VehicleType(0, 1, (9,), duration_cost=1, distance_cost=0, rest_after=10, rest=5, returns=False, opens=30)
    problem = on_a_line([8, 16], [1, 1], [kind], windows=windows)
    assert rank_of(problem, solve(problem, QUICK)) == (0, 0, 21)


@pytest.mark.parametrize(
    ("rule", "in_problem", "in_type"),
    [
        (scope.Rule.SEVERAL_WINDOWS, {"windows": np.tile([(0, 5), (8, 9)], (1, 2, 1, 1))}, {}),
        (scope.Rule.END_OF_WORK, {}, {"ends": 9}),
        (scope.Rule.COLLECTIONS, {"collect": np.ones((2, 1))}, {}),
        (scope.Rule.SPLITTING, {"split": Split.FREELY}, {}),
        (scope.Rule.NODE_COSTS, {"node_cost": np.ones((2, 1))}, {}),
        (scope.Rule.TRIP_PRICES, {"node_price": np.ones((2, 1))}, {}),
        (scope.Rule.TRIP_PRICES, {}, {"bands": ((9, 9),)}),
        (scope.Rule.STOPS_INCLUDED, {}, {"stop_cost": 1, "stops_included": 1}),
        (scope.Rule.STOCK, {"need": np.ones((2, 1)), "stock": np.zeros((1, 1, 1))}, {}),
        (scope.Rule.READY_TIMES, {"ready": np.ones((2, 1))}, {}),
        (scope.Rule.SEVERAL_DATES, {"holding_cost": np.ones((2, 1))}, {}),
    ],
)
def test_the_papers_scope_names_each_rule_that_it_cannot_keep(rule, in_problem, in_type):
    problem = on_a_line([1], [1], [VehicleType(0, 1, (9,), **in_type)], **in_problem)
    assert scope.rules_beyond_paper(problem) == [rule]
    assert rule in scope.rules_beyond_model(problem)
