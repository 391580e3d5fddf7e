import random
from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.model.plan import Pin, Vehicle
from ridedesk.model.schedule import Rule
from ridedesk.planning.editing import edits
from ridedesk.planning.editing.advice import effect_of, move_to_best_place, move_to_vehicle, undoes_hand_edits
from ridedesk.planning.editing.edits import OrdersToMove, Slot
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.options import Replan
from tests.days import at, day, order, plan, route, truck

FIRST, SECOND = Vehicle(1, 1), Vehicle(1, 2)
DAY = day([order("A", 10, kg=400), order("B", 30, kg=400), order("C", 20, kg=400)], [truck(count=2, fixed_cost=100)])


def random_day(seed):
    dice = random.Random(seed)
    orders = [
        order(str(n), dice.uniform(-40, 40), dice.randint(50, 400), longitude=103 + dice.uniform(-0.3, 0.3))
        for n in range(7)
    ]
    orders[-1] = replace(orders[-1], until_s=dice.choice([None, at("07:00"), at("08:00")]))
    fleet = [
        truck(
            name,
            count=2,
            fixed_cost=dice.choice([0, 50]),
            cost_per_km=dice.uniform(0, 3),
            cost_per_hour=dice.choice([0, 40]),
            cost_per_stop=dice.choice([0, 5]),
            minimum_charge=dice.choice([0, 400]),
            max_trips=dice.choice([2, 3]),
            returns=dice.random() < 0.5,
        )
        for name in ("4W", "6W")
    ]
    return day(orders, fleet)


@pytest.mark.parametrize("seed", range(40))
def test_the_best_place_is_as_cheap_as_any_lawful_slot(seed):
    today, before = random_day(seed), plan(route(1, [1, 2], [3]), route(2, [4, 5], [6]))
    slots = [Slot(Vehicle(kind, 2)) for kind in (1, 2)]
    slots += [
        Slot(r.vehicle, t, i)
        for r in before.routes
        for t, trip in enumerate((*r.trips, ()))
        for i in range(len(trip) + 1)
    ]
    tries = [evaluate(today, edits.move(today, before, OrdersToMove((7,)), slot)) for slot in slots]
    best = evaluate(today, move_to_best_place(today, before, OrdersToMove((7,))))
    assert not best.violations
    assert not best.unserved
    assert best.cost == pytest.approx(min(found.cost for found in tries if not found.violations))


def test_the_best_place_respects_locks_and_pins():
    locked = plan(route(1, [2], locked=True))
    assert move_to_best_place(DAY, locked, OrdersToMove((1,))).routes[1] == route(1, [1], number=2)
    pinned = plan(route(1, [2]), pins=(Pin(1, SECOND),))
    assert move_to_best_place(DAY, pinned, OrdersToMove((1,))).routes[1] == route(1, [1], number=2)


def test_an_order_that_is_already_well_placed_stays():
    good = plan(route(1, [1]), route(1, [3, 2], number=2))
    assert move_to_best_place(DAY, good, OrdersToMove((3,), SECOND)) == good


def test_with_no_lawful_place_the_search_says_so_but_a_chosen_truck_still_takes_it():
    short, full = replace(DAY, absent=frozenset({SECOND})), plan(route(1, [1, 2]))
    with pytest.raises(UserError, match="No truck can take it"):
        move_to_best_place(short, full, OrdersToMove((3,)))
    effect = effect_of(short, full, move_to_vehicle(short, full, OrdersToMove((3,)), FIRST))
    assert effect.cost == pytest.approx(0, abs=1e-6)
    assert [violation.rule for violation in effect.violations] == [Rule.CAPACITY]


def test_the_effect_is_the_difference_between_the_two_plans():
    before = plan(route(1, [1, 2]))
    effect = effect_of(DAY, before, edits.move(DAY, before, OrdersToMove((1,), FIRST), Slot(SECOND)))
    assert effect.cost == pytest.approx(120)
    assert not effect.violations


@pytest.mark.parametrize(
    ("old", "new", "replan", "expected"),
    [
        (plan(route(1, [1, 2])), plan(route(1, [2, 1])), Replan.IMPROVE, False),
        (plan(route(1, [1, 2]), edited=True), plan(route(1, [2, 1])), Replan.IMPROVE, True),
        (plan(route(1, [1, 2]), edited=True), plan(route(1, [1, 3, 2])), Replan.IMPROVE, True),
        (plan(route(1, [1, 2]), edited=True), plan(route(1, [1, 3, 2])), Replan.FIT_NEW, False),
        (plan(route(1, [1, 2]), edited=True), plan(route(1, [2, 3, 1])), Replan.FIT_NEW, True),
        (plan(route(1, [1], locked=True)), plan(route(1, [1])), Replan.AFRESH, True),
        (plan(route(1, [1], locked=True)), plan(route(1, [1], locked=True)), Replan.IMPROVE, False),
        (plan(route(1, [1]), pins=(Pin(1, FIRST),)), plan(route(1, [1])), Replan.AFRESH, True),
    ],
)
def test_a_new_plan_is_caught_when_it_would_undo_work_done_by_hand(old, new, replan, expected):
    assert undoes_hand_edits(DAY, old, new, replan) == expected
