"""A customer that fits in no trip takes the place of one that fits in another."""

import numpy as np
import pytest

from engine.prepare import prepare
from engine.problem import Problem, Route, VehicleType
from engine.regions import Region
from engine.worker import Worker, load_kernels, with_solo_costs

NEWCOMER, SMALL = 5, 2
PLACES = np.array([(0, 0), (10, 0), (10, 1), (10, 2), (10, 3), (11, 0)])
KG = np.array([[0], [5], [2], [4], [4], [5]])  # The trips have room for 3 and for 2, and the newcomer needs 5.
ROUTES = [Route(0, (1, SMALL), 0.0), Route(0, (3, 4), 0.0)]


def placed(routes=ROUTES, trucks=None, ejections=None, **rules):
    """The routes' customers after the newcomer is inserted, with no search; or None if a limit is broken."""
    load_kernels()
    km = np.linalg.norm(PLACES[:, None] - PLACES, axis=2)
    problem = Problem(1, trucks or [VehicleType(0, 2, (10,))], km, km, KG, np.zeros(len(KG)), **rules)
    prepared = with_solo_costs(prepare(problem))
    worker = Worker(prepared)
    worker.calibrate(cost_per_customer=10, unit=1)
    if ejections is not None:
        worker._state.ejections = ejections
    assert worker.load(Region(routes, [NEWCOMER], prepared.counts), seed=1, hard=False)
    best = worker.best()
    return best and sorted(sorted(route.visits) for route in best.routes)


def test_the_small_order_moves_over_and_both_trucks_are_full():
    assert placed() == [[1, NEWCOMER], [SMALL, 3, 4]]


def test_without_ejections_a_truck_is_overloaded():
    assert placed(ejections=0) is None


def test_a_second_trip_makes_room_too():
    trucks = [VehicleType(0, 1, (10,), max_trips=2), VehicleType(0, 1, (10,)), VehicleType(0, 0, (10,))]
    routes = [Route(0, (3, 0, 1, SMALL), 0.0), Route(1, (4,), 0.0)]
    allowed = np.ones((len(KG), 3), bool)
    allowed[NEWCOMER, 1] = False
    windows = np.tile([0.0, 1000.0], (1, len(KG), 1))
    windows[0, 3], windows[0, NEWCOMER] = (0, 11), (25, 1000)
    windows[0, 1] = (0, 33)
    assert placed(routes, trucks, ejections=0, allowed=allowed, windows=windows) is None
    assert placed(routes, trucks, allowed=allowed, windows=windows) == [[0, 1, 3, NEWCOMER], [SMALL, 4]]


@pytest.mark.parametrize("barred", [SMALL, NEWCOMER])
def test_no_one_is_moved_to_a_truck_that_may_not_call(barred):
    trucks = [VehicleType(0, 1, (10,)), VehicleType(0, 1, (10,))]
    allowed = np.ones((len(KG), 2), bool)
    allowed[barred, 1 if barred == SMALL else 0] = False
    routes = [ROUTES[0], Route(1, (3, 4), 0.0)]
    assert placed(routes, trucks) == [[1, NEWCOMER], [SMALL, 3, 4]]
    assert placed(routes, trucks, allowed=allowed) is None
