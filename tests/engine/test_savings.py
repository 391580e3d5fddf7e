from dataclasses import replace

import numpy as np
import pytest

from engine.prepare import prepare
from engine.problem import VehicleType
from engine.savings import savings_routes
from engine.settings import Settings
from engine.solve import solve
from engine.tables.legs import sweep_order
from tests.small_problems import problem_at

TRUCK = VehicleType(0, 4, (3,))
EAST_AND_WEST = [(10, 0), (-10, 0), (12, 0), (-12, 0), (11, 0), (-11, 0)]


def routes_of(*trucks, loads=(1,) * 6):
    routes = savings_routes(prepare(problem_at([(0, 0)], EAST_AND_WEST, loads, trucks)))
    return sorted(sorted(route.visits) for route in routes)


def test_customers_on_one_side_share_a_route():
    assert routes_of(TRUCK) == [[1, 3, 5], [2, 4, 6]]


def test_the_furthest_are_joined_first_and_only_while_the_load_fits():
    assert routes_of(replace(TRUCK, capacity=(2,))) == [[1], [2], [3, 5], [4, 6]]


@pytest.mark.parametrize(
    "trucks",
    [
        [replace(TRUCK, count=1)],
        [replace(TRUCK, max_distance=23)],
        [replace(TRUCK, max_duration=30)],
        [replace(TRUCK, max_stops=2)],
        [TRUCK, replace(TRUCK, capacity=(6,))],
    ],
)
def test_it_gives_no_routes_where_it_could_break_a_rule(trucks):
    assert routes_of(*trucks) == []


def test_a_large_plain_problem_sets_out_from_savings():
    places = np.random.default_rng(1).uniform(-100, 100, (620, 2)).tolist()
    problem, reports = problem_at([(0, 0)], places, [1] * 620, [VehicleType(0, 100, (10,))]), []
    solution = solve(problem, Settings(seconds=0.2, workers=1), report=reports.append)
    by_savings = savings_routes(prepare(problem))
    assert {route.visits for route in reports[0].best.routes} == {route.visits for route in by_savings}
    assert sorted(node for route in solution.routes for node in route.visits) == list(range(1, 621))


def test_a_sweep_takes_each_customer_once_and_keeps_towns_together():
    along = np.random.default_rng(1).uniform(0, 1, 48) + 100 * (np.arange(48) % 4)
    order = sweep_order(np.abs(along[:, None] - along), np.arange(48))
    assert sorted(order) == list(range(48))
    assert np.count_nonzero(np.diff(order % 4)) == 3
