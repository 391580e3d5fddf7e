"""The kernels run here with bounds checks on, and fail any insertion that does not cost what they predicted."""

import itertools
import threading
from dataclasses import replace

import numpy as np
import pytest

from engine.prepare import prepare
from engine.problem import Problem, Route, Solution, VehicleType
from engine.recombination import recombine
from engine.regions import Region, Splitter
from engine.route_pool import RoutePool
from engine.settings import Settings
from engine.solve import solve
from engine.variation import Variation, difference
from engine.worker import Worker, with_solo_costs


def scattered(customers, seed=0, vehicles=None, windows=False):
    """Two depots and two sizes of vehicle, on distances that differ each way."""
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 100, (customers + 2, 2))
    distance = np.linalg.norm(xy[:, None] - xy, axis=2) * rng.uniform(1, 1.3, (len(xy), len(xy)))
    types = [
        VehicleType(depot, vehicles or customers, (load,), fixed_cost=load, max_duration=700)
        for depot in (0, 1)
        for load in (30, 60)
    ]
    opens = rng.uniform(0, 400, len(xy))
    hours = np.c_[opens, opens + 250][None] if windows else None
    return Problem(
        2, types, distance, 1.2 * distance.T, rng.integers(1, 10, (len(xy), 1)), np.full(len(xy), 3.0), hours
    )


def true_cost(problem, route):
    kind = problem.types[route.type]
    nodes = [kind.depot, *route.visits, kind.depot]
    return kind.fixed_cost + problem.distance[nodes[:-1], nodes[1:]].sum()


def assert_sound(problem, solution):
    visited = [node for route in solution.routes for node in route.visits]
    assert sorted([*visited, *solution.unserved]) == list(range(problem.depots, problem.nodes))
    for index, kind in enumerate(problem.types):
        assert sum(route.type == index for route in solution.routes) <= kind.count
    for route in solution.routes:
        assert problem.demand[list(route.visits)].sum() <= problem.types[route.type].capacity[0]
        assert route.cost == pytest.approx(true_cost(problem, route))


def test_the_kernels_are_checked_here():
    worker = Worker(prepared := with_solo_costs(prepare(scattered(5))))
    prepared.data.solo["cost"] /= 2
    with pytest.raises(AssertionError, match="did not cost what was predicted"):
        worker.load(Region([], [2], prepared.counts), seed=0, hard=True)


@pytest.mark.parametrize(("customers", "workers"), [(1, 1), (2, 3), (40, 1), (40, 2)])
def test_the_same_seed_generations_and_workers_give_the_same_plan(customers, workers):
    problem, settings = scattered(customers, windows=True), Settings(generations=4, workers=workers, seed=5)
    first = solve(problem, settings)
    assert_sound(problem, first)
    assert first == solve(problem, settings)


def test_a_large_plan_is_searched_in_regions_within_its_fleet():
    problem, reports = scattered(380, vehicles=13), []
    solution = solve(problem, Settings(generations=0, workers=2), report=reports.append)
    assert_sound(problem, solution)
    assert solution.beats(reports[0].best)


def test_one_way_distances_are_driven_the_cheap_way_round():
    problem = replace(scattered(6), types=[VehicleType(0, 1, (99,))])
    shortest = min(true_cost(problem, Route(0, visits)) for visits in itertools.permutations(range(2, 8)))
    assert solve(problem, Settings(generations=3)).cost == pytest.approx(shortest)


def test_a_leg_with_no_way_is_never_driven():
    problem = scattered(12)
    problem.distance[:, 5] = problem.distance[6, 2:] = np.inf
    np.fill_diagonal(problem.distance, 0)
    solution = solve(problem, Settings(generations=3))
    assert_sound(problem, solution)
    assert solution.unserved == (5,)
    assert 6 in [route.visits[-1] for route in solution.routes]


def test_dropping_a_group_that_was_a_short_cut_leaves_no_broken_route():
    legs = 1 - np.eye(5)
    legs[1, 2] = legs[2, 1] = 50
    demand, group = np.array([[0], [1], [1], [1], [99]]), np.array([0, 1, 2, 3, 3])
    problem = Problem(1, [VehicleType(0, 2, (9,), max_distance=9)], legs, legs, demand, np.zeros(5), group=group)
    solution = solve(problem, Settings(generations=1), start=[Route(0, (1, 3, 2))])
    assert (sorted(solution.unserved), solution.lost, solution.cost) == ([3, 4], 1, 4)


def test_a_short_fleet_serves_as_many_as_it_can():
    problem = replace(scattered(30), types=[VehicleType(0, 1, (25,))])
    solution = solve(problem, Settings(generations=5))
    assert_sound(problem, solution)
    assert 30 - len(solution.unserved) == (np.sort(problem.demand[2:, 0]).cumsum() <= 25).sum()


def test_the_search_reports_its_generations_and_reinitialisations():
    reports = []
    solve(scattered(12), Settings(generations=12, stagnation=2, population=5), report=reports.append)
    assert reports[-1].generation == 12
    assert any(report.reinitialised for report in reports)
    assert all(later.best.rank <= earlier.best.rank for earlier, later in itertools.pairwise(reports))


def test_with_no_limit_the_search_ends_itself_before_its_budget():
    reports = []
    solve(scattered(8), Settings(effort=20, workers=1), report=reports.append)
    assert reports[-1].generation > 0
    assert reports[-1].done < 0.9


def test_stopped_before_it_starts_it_still_has_a_plan():
    problem, stop = scattered(50), threading.Event()
    stop.set()
    solution = solve(problem, Settings(seconds=3600), stop=stop)
    assert_sound(problem, solution)
    assert solution.unserved == ()


# Two plans of customers 2 to 9. Each serves one half more cheaply than the other does.
ONE = Solution((Route(0, (2, 3), 10), Route(0, (4, 5), 10), Route(0, (6, 7), 30), Route(0, (8, 9), 30)))
TWO = Solution((Route(0, (2, 4), 25), Route(0, (3, 5), 25), Route(0, (6, 8), 20), Route(0, (7, 9), 20)))
BOTH = {*ONE.routes[:2], *TWO.routes[2:]}


def test_selection_takes_the_cheaper_half_of_each_plan():
    variation = Variation(prepare(scattered(8)), np.random.default_rng(0), 0.5, 0.9)
    assert set(variation.best_of(ONE, TWO).routes) == BOTH


def test_mutation_grafts_in_what_one_plan_has_and_another_lacks():
    variation = Variation(prepare(scattered(8)), np.random.default_rng(0), 0.01, 1.0)
    donors = difference(TWO, Solution(tuple(BOTH)))
    assert donors == list(TWO.routes[:2])
    region, rest = variation.cross(ONE, variation.mutate(donors, size=1), size=1, rebuild=False)
    assert region.routes[0].visits in [route.visits for route in donors]
    held = [node for route in (*region.routes, *rest.routes) for node in route.visits]
    assert sorted([*held, *region.loose]) == list(range(2, 10))


def test_the_pool_recombines_routes_of_different_plans():
    prepared = prepare(scattered(8))
    pool = RoutePool(prepared)
    pool.add_plan(TWO)
    regions = Splitter(prepared, np.random.default_rng(0)).split(ONE, 1)
    assert set(recombine(prepared, pool.routes(), ONE, regions, [TWO], 60, lambda: False).routes) == BOTH
