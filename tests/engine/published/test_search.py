import threading
from itertools import pairwise

import numpy as np
import pytest

from engine import cache
from engine.published import heuristics
from engine.published.decoding import Decoder
from engine.published.parameters import Parameters, parameters_for
from engine.settings import Settings
from ridedesk.planning.search.options import Algorithm
from ridedesk.study.generator import small_instances
from tests.small_problems import searched

each_heuristic = pytest.mark.parametrize(
    "algorithm", [Algorithm.RIDE_PUBLISHED, Algorithm.DE, Algorithm.GA, Algorithm.PSO]
)
INSTANCE = small_instances(count=1)[-1]


def test_table_3_is_the_default_and_gives_way():
    assert parameters_for(25, Settings()) == Parameters(300, 25, 30, 2.0, 0.8)
    assert parameters_for(26, Settings()) == Parameters(500, 50, 50, 2.0, 0.8)
    given = parameters_for(26, Settings(generations=0, scale_factor=0.5), renewed_share=0.0, moved_share=None)
    assert given == Parameters(0, 50, 50, 0.5, 0.8, 0.0, 0.2)


@each_heuristic
def test_it_improves_steadily_to_a_valid_plan_at_its_true_cost(algorithm):
    reports, problem = [], INSTANCE.problem
    solution = searched(problem, algorithm, reports.append, generations=60).solution
    assert sorted(node for route in solution.routes for node in route.visits) == list(range(4, 29))
    assert max(problem.demand[list(route.visits)].sum() for route in solution.routes) <= 80
    assert solution.cost == pytest.approx(INSTANCE.cost(solution))
    assert all(later.best.cost <= earlier.best.cost for earlier, later in pairwise(reports))
    assert solution.cost < 0.97 * reports[0].best.cost
    assert (reports[-1].generation, reports[-1].done, reports[-1].best) == (60, 1, solution)


@each_heuristic
def test_the_seed_decides_the_run(algorithm):
    first, again, other = (searched(INSTANCE.problem, algorithm, generations=10, seed=seed) for seed in (1, 1, 2))
    assert first == again != other


@each_heuristic
def test_stop_and_the_clock_each_end_it(algorithm):
    stop, reports = threading.Event(), []
    assert searched(INSTANCE.problem, algorithm, lambda _: stop.set(), stop, seconds=1e6).solution.routes
    searched(INSTANCE.problem, algorithm, reports.append, seconds=0.05)
    assert reports[-1].seconds >= 0.05


def test_reinitialising_begins_after_ri_generations_with_no_gain_and_only_in_ride():
    reports, plain = [], []
    searched(INSTANCE.problem, Algorithm.RIDE_PUBLISHED, reports.append, generations=50, stagnation=3)
    searched(INSTANCE.problem, Algorithm.DE, plain.append, generations=100)
    marked = [report for report in reports if report.reinitialised]
    assert marked
    assert not any(report.reinitialised for report in plain)
    costs = {report.generation: report.best.cost for report in reports}
    assert all(costs.get(mark.generation - 3, mark.best.cost) == mark.best.cost for mark in marked)


@pytest.mark.parametrize("change", [{"renewed_share": 1}, {"moved_share": 1}, {"extra_moves": True}, {"literal": True}])
def test_each_option_changes_the_search(change):
    def run(**more):
        return searched(INSTANCE.problem, Algorithm.RIDE_PUBLISHED, generations=30, stagnation=1, **more)

    assert run(**change) != run()


def test_keys_stay_finite_however_long_they_grow():
    decoder = Decoder(INSTANCE.problem)
    evolution = heuristics.DifferentialEvolution(decoder, Parameters(1, 10, 1), 1, lambda: True)
    evolution.vectors.keys[:] *= 1e308
    evolution.advance()
    assert np.abs(evolution.vectors.keys).max() < 1e300
    assert decoder.price(evolution.vectors.keys).costs.tolist() == evolution.vectors.costs.tolist()


def test_the_kernels_have_a_cache_of_their_own():
    assert cache.folder(cache.PUBLISHED) != cache.folder()
