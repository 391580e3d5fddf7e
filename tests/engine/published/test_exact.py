import math
import threading
from dataclasses import replace
from functools import cache
from itertools import permutations, product

import numpy as np
import pytest

from engine.problem import VehicleType
from engine.published.cuts import broken_cuts
from ridedesk.errors import UserError
from ridedesk.planning.search.options import Algorithm
from ridedesk.study.generator import small_instances
from tests.small_problems import problem_at, searched


def route_cost(problem, index, visits):
    kind = problem.types[index]
    path = [kind.depot, *visits] + [kind.depot] * kind.returns
    distance = sum(problem.distance[path[:-1], path[1:]])
    duration = kind.loading + sum(problem.duration[path[:-1], path[1:]]) + sum(problem.service[list(visits)])
    uses = sum(problem.demand[list(visits), 0]), duration, distance, len(visits)
    limits = kind.capacity[0], kind.max_duration, kind.max_distance, kind.max_stops
    if any(use > limit for use, limit in zip(uses, limits, strict=True)) or not problem.allowed[visits, index].all():
        return math.inf
    return (
        kind.fixed_cost + kind.distance_cost * distance + kind.duration_cost * duration + kind.stop_cost * len(visits)
    )


def enumerated(problem):
    """Every way to share the customers among the vehicles, in every order."""

    @cache
    def cheapest(index, customers):
        return min(route_cost(problem, index, order) for order in permutations(customers)) if customers else 0

    vehicles = [index for index, kind in enumerate(problem.types) for _ in range(kind.count)]
    return min(
        sum(
            cheapest(index, tuple(problem.depots + n for n, owner in enumerate(owners) if owner == vehicle))
            for vehicle, index in enumerate(vehicles)
        )
        for owners in product(range(len(vehicles)), repeat=problem.customers)
    )


def tiny(seed):
    rng = np.random.default_rng(seed)
    fleet = [
        VehicleType(0, 2, (15,), max_duration=rng.choice([170, 230, math.inf]), max_stops=rng.choice([2, 9])),
        VehicleType(
            1, 1, (20,), 30, 0.8, 0.1, 2, loading=5, returns=bool(seed % 2), max_distance=rng.choice([150, 999])
        ),
    ]
    places, allowed = rng.uniform(0, 100, (8, 2)), rng.random((8, 2)) < 0.9
    problem = problem_at(places[:2], places[2:], rng.integers(0, 11, 6), fleet, service=5, allowed=allowed)
    return replace(problem, distance=problem.distance * rng.uniform(0.7, 1.3, (8, 8)))


@pytest.mark.parametrize(("seed", "literal"), [*product(range(16), [False]), *product(range(4), [True])])
def test_it_agrees_with_enumeration(seed, literal):
    problem = tiny(seed)
    solution, optimal, bound = searched(problem, Algorithm.EXACT, literal=literal)
    assert bound == pytest.approx(enumerated(problem))
    assert optimal == (not solution.unserved) == math.isfinite(bound)
    if optimal:
        assert sorted(node for route in solution.routes for node in route.visits) == list(range(2, 8))
        assert sum(route_cost(problem, route.type, route.visits) for route in solution.routes) == pytest.approx(bound)


def test_it_proves_that_too_small_a_fleet_has_no_plan():
    problem = problem_at([(0, 0)], [(1, 0), (2, 0), (3, 0)], [6, 6, 6], [VehicleType(0, 2, (10,))])
    solution, optimal, bound = searched(problem, Algorithm.EXACT)
    assert (solution.unserved, optimal, bound) == ((1, 2, 3), False, math.inf)


@pytest.mark.parametrize("seconds", [0, 1e6])
def test_cut_short_by_the_clock_or_by_stop_it_claims_no_proof(seconds):
    stop = threading.Event()
    outcome = searched(
        small_instances(count=1)[-1].problem, Algorithm.EXACT, lambda _: stop.set(), stop, seconds=seconds
    )
    assert not outcome.optimal
    assert 0 <= outcome.bound < math.inf


def test_it_refuses_a_size_that_it_cannot_attempt():
    crowd = problem_at([(0, 0)], [(n, 1) for n in range(51)], [1] * 51, [VehicleType(0, 2)])
    with pytest.raises(UserError, match="up to 50 customers, and there are 51"):
        searched(crowd, Algorithm.EXACT)
    fleet = problem_at([(0, 0)], [(n, 1) for n in range(40)], [1] * 40, [VehicleType(0, 40)])
    with pytest.raises(UserError, match="binary variables"):
        searched(fleet, Algorithm.EXACT, literal=True)


def test_a_cut_is_found_for_customers_that_overfill_their_one_route():
    travel = np.zeros((4, 4))
    travel[0, 1] = travel[1, 2] = 1
    assert broken_cuts(travel, np.array([[0.4, 0.4, 0.4, 0.1]]))[0, 1, 2] == 1
    assert broken_cuts(travel, np.array([[0.3, 0.3, 0.4, 0.1]])) == {}
