import threading
from concurrent.futures import Future
from contextlib import closing

import pytest

from engine import ride
from engine.prepare import prepare
from engine.problem import Route, Solution, VehicleType
from engine.schedule import schedule_for
from engine.settings import Settings
from engine.solve import new_search
from tests.small_problems import problem_at


def plan_costing(cost):
    return Solution((Route(0, (1, 2), cost),))


@pytest.mark.parametrize(("evolved_meanwhile", "leader"), [(70, 70), (90, 80)])
def test_a_recombined_plan_replaces_the_leader_only_if_it_is_better(monkeypatch, evolved_meanwhile, leader):
    problem = problem_at([(0, 0)], [(1, 0), (2, 0)], [1, 1], [VehicleType(0, 1)])
    search = new_search(problem, Settings(generations=1, workers=1), lambda _: None, threading.Event())
    population = search.population
    population.members = [plan_costing(cost) for cost in (100, 110, 120)]
    population.best = population.members[0]

    def recombine_while_the_leader_improves(_):
        population.members[0] = population.best = plan_costing(evolved_meanwhile)
        task = Future()
        task.set_result(plan_costing(80))
        return task

    monkeypatch.setattr(ride, "start_recombining", recombine_while_the_leader_improves)
    with closing(search.pool):
        ride.Evolution(search, schedule_for(2, search.prepared.data, 1000)).recombine()
    assert [member.cost for member in population.members] == [leader, 110, 120]
    assert population.best.cost == leader


@pytest.mark.parametrize(("second_truck_cost", "seed_plans"), [(100, 1), (300, 4)])
def test_a_normal_search_of_an_office_day_is_mostly_generations(second_truck_cost, seed_plans):
    trucks = [VehicleType(0, 1, (1,), fixed_cost=100), VehicleType(0, 1, (2,), fixed_cost=second_truck_cost)]
    data = prepare(problem_at([(0, 0)], [(1, 0), (2, 0)], [1, 1], trucks)).data
    schedule = schedule_for(500, data, steps=3e6)
    assert schedule.initial_population_end < 0.5
    assert 3e6 / 2 / 4 / schedule.trial_steps > 15
    assert schedule.seed_plans == seed_plans
