import random
from dataclasses import replace

import pytest

from ridedesk.model.plan import Vehicle
from ridedesk.planning.editing import edits
from ridedesk.planning.evaluation.cached import CachedEvaluator
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import amended, day, order, plan, route, truck

DAY = day([order(str(n), 5 * n, kg=400) for n in range(1, 8)], [truck(count=2), truck("6W", 2000)])
VEHICLES = [Vehicle(1, 1), Vehicle(1, 2), Vehicle(2, 1)]


@pytest.mark.parametrize("seed", range(5))
def test_after_any_run_of_edits_it_agrees_with_the_evaluator_and_no_order_is_lost_or_doubled(seed):
    dice, evaluator, made = random.Random(seed), CachedEvaluator(DAY), plan(route(1, [1, 2]))
    for _ in range(60):
        uid, vehicle = dice.randint(1, 7), dice.choice([*VEHICLES, None, None])
        homes = [(r.vehicle, n) for r in made.routes for n, t in enumerate(r.trips) if uid in (p.order_uid for p in t)]
        if dice.random() < 0.2:
            made = edits.set_pinned(made, [uid], vehicle)
        else:
            trip = dice.randint(0, len(taker.trips)) if (taker := edits.route_of(made, vehicle)) else 0
            cargo = edits.OrdersToMove((uid,), *homes[0]) if homes else edits.OrdersToMove((uid,))
            made = edits.move(DAY, made, cargo, vehicle and edits.Slot(vehicle, trip))
        schedule = evaluator.schedule(made)
        assert schedule == evaluate(DAY, made)
        served = [part.order_uid for each in made.routes for part in each.parts()]
        assert sorted(served + [left.order.uid for left in schedule.unserved]) == list(range(1, 8))


def test_a_route_that_an_edit_leaves_alone_is_not_worked_out_again():
    evaluator = CachedEvaluator(DAY)
    before = evaluator.schedule(plan(route(1, [1]), route(2, [2, 3])))
    assert evaluator.schedule(plan(route(1, [1]), route(2, [3, 2]))).routes[0] is before.routes[0]


def test_a_changed_day_keeps_only_the_routes_that_it_leaves_alone():
    before = day([order("A", 10, kg=100), order("B", 20, kg=100)], [truck(count=2)])
    both = plan(route(1, [1]), replace(route(1, [2]), vehicle=Vehicle(1, 2)))
    evaluator = CachedEvaluator(before)
    first = evaluator.schedule(both)
    heavier = replace(before, orders=(amended(before.orders[0], weight_kg=99_000), before.orders[1]))
    slower = replace(before, settings=replace(before.settings, speed_kmh=5))
    for after in (heavier, slower, replace(before, orders=before.orders[1:])):
        assert evaluator.for_day(after).schedule(both) == evaluate(after, both) != first
    assert evaluator.for_day(heavier).schedule(both).routes[1] is first.routes[1]
