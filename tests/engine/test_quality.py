"""Guards how well the default engine searches, with runs of a fixed seed and generations on one worker."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from engine.problem import Problem, VehicleType
from engine.settings import Settings
from engine.solve import solve
from ridedesk.study.cases import small_cases

OPTIMA = json.loads((Path(__file__).parents[1] / "benchmarks" / "paper_optima.json").read_text(encoding="utf-8"))
SETTINGS = Settings(generations=1, seed=1, workers=1)
DEPOTS, CUSTOMERS = 3, 100


def generated_day(trucks, side_km=150, window_minutes=None):
    """Customers spread over a square, in km, minutes and kg. Every depot has each of the trucks."""
    draw, nodes = np.random.RandomState(1), DEPOTS + CUSTOMERS  # NumPy keeps this generator's numbers between versions.
    places = draw.uniform(0, side_km, (nodes, 2))
    km = np.linalg.norm(places[:, None] - places, axis=2)
    kg, opens = draw.randint(50, 600, (nodes, 1)), draw.uniform(60, 480, nodes)
    windows = np.c_[opens, opens + window_minutes][None] if window_minutes else None
    types = [replace(truck, depot=depot) for depot in range(DEPOTS) for truck in trucks]
    return Problem(DEPOTS, types, km, 1.2 * km, kg, np.full(nodes, 10.0), windows)


PICKUP = VehicleType(0, 20, (1000,), fixed_cost=600, distance_cost=4)
SIX_WHEELER = VehicleType(0, 6, (3000,), fixed_cost=1500, distance_cost=7)
TEN_WHEELER = VehicleType(0, 2, (8000,), fixed_cost=3200, distance_cost=11)
RELOADING = {"max_trips": 3, "loading": 30, "max_duration": 720, "rest_after": 240, "rest": 30}
DAYS = {
    "plain": generated_day([VehicleType(0, 10, (2500,))]),
    "windows": generated_day([SIX_WHEELER], window_minutes=90),
    "mixed fleet": generated_day([PICKUP, SIX_WHEELER, TEN_WHEELER]),
    "trips and rests": generated_day([replace(truck, **RELOADING) for truck in (PICKUP, SIX_WHEELER)]),
}

# Each is 1.5 to 4% above the cost of seed 1, so that another processor or an equally good search passes.
CEILINGS = {"plain": 2240, "windows": 38_000, "mixed fleet": 30_400, "trips and rests": 23_600}
SLOW_TO_RECOMBINE = ("windows", "trips and rests")  # HiGHS would take longer on these than all the rest of the search.


def cost_of(day, *without):
    without += ("pool",) if day in SLOW_TO_RECOMBINE else ()
    solution = solve(DAYS[day], replace(SETTINGS, without=frozenset(without)))
    assert solution.unserved == ()
    return solution.cost


@pytest.mark.parametrize("day", DAYS)
def test_each_kind_of_day_is_planned_within_its_ceiling(day):
    assert cost_of(day) <= CEILINGS[day]


@pytest.mark.parametrize("day", ["mixed fleet", "trips and rests"])
def test_without_the_fleet_moves_a_choice_of_trucks_breaks_its_ceiling(day):
    assert cost_of(day, "fleet moves") > CEILINGS[day]


@pytest.mark.parametrize("name", OPTIMA)
def test_the_proven_optima_are_reached(name):
    (case,) = (case for case in small_cases() if case.name == name)
    assert solve(case.problem, replace(SETTINGS, generations=8)).cost == pytest.approx(OPTIMA[name], abs=1e-3)
