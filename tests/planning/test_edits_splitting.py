import pytest

from ridedesk.errors import UserError
from ridedesk.model.plan import Vehicle
from ridedesk.planning.editing import advice, edits
from ridedesk.planning.editing.edits import OrdersToMove, Slot
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import day, order, plan, route, truck

ORDERS = [order("A", 10, 600, units=10), order("B", 20, split=False), order("C", 30), order("D", 40)]
DAY = day(ORDERS, [truck(count=3)])
ONE, TWO, THREE = (Vehicle(1, number) for number in (1, 2, 3))
PLAN = plan(route(1, [1, 2]), route(1, [3, 4], number=2))


def carried(made):
    return {
        each.vehicle: [(part.order_uid, round(DAY.delivery(part).share, 6)) for part in each.parts()]
        for each in made.routes
    }


def test_a_part_in_whole_units_is_split_off_moved_and_rejoined():
    split = edits.split_off(DAY, PLAN, OrdersToMove((1,), ONE), (3.3,))
    assert [left.delivery.share for left in evaluate(DAY, split).unserved] == [pytest.approx(0.3)]
    apart = edits.move(DAY, split, OrdersToMove((1,)), Slot(TWO))
    assert (carried(apart)[ONE][0], carried(apart)[TWO][0]) == ((1, 0.7), (1, 0.3))
    assert carried(edits.rejoin(DAY, apart, OrdersToMove((1,), TWO))) == {ONE: [(2, 1)], TWO: [(1, 1), (3, 1), (4, 1)]}
    assert edits.rejoin(DAY, split, OrdersToMove((1,), ONE)).routes == PLAN.routes
    with pytest.raises(UserError, match="locked"):
        edits.rejoin(DAY, edits.set_locked(apart, ONE, True), OrdersToMove((1,), TWO))


@pytest.mark.parametrize(
    ("uid", "quantity", "words"), [(2, 0.5, "must not be split"), (1, 0.1, "whole"), (1, 10, "whole")]
)
def test_a_split_that_is_forbidden_or_leaves_an_empty_part_is_refused(uid, quantity, words):
    with pytest.raises(UserError, match=words):
        edits.split_off(DAY, PLAN, OrdersToMove((uid,), ONE), (quantity,))


def test_stops_from_several_trucks_move_to_one_slot():
    moved = edits.move_all(DAY, PLAN, [OrdersToMove((1,), ONE), OrdersToMove((3,), TWO)], Slot(TWO, 0, 2))
    assert carried(moved) == {ONE: [(2, 1)], TWO: [(4, 1), (1, 1), (3, 1)]}


def test_moving_several_stops_leaves_the_unserved_rest_of_an_order_alone():
    split = edits.split_off(DAY, PLAN, OrdersToMove((1,), ONE), (4,))
    moved = advice.move_all_to_best_places(DAY, split, [OrdersToMove((1,), ONE), OrdersToMove((4,), TWO)], THREE)
    assert sorted(carried(moved)[THREE]) == [(1, 0.6), (4, 1)]


def test_best_place_shares_an_unserved_order_between_trucks_unless_split_is_no():
    orders = [order("A", 10, 700), order("B", 10, 700), order("C", 10, 500), order("D", 10, 500, split=False)]
    tight, before = day(orders, [truck(count=2)]), plan(route(1, [1]), route(1, [2], number=2))
    schedule = evaluate(tight, advice.move_all_to_best_places(tight, before, [OrdersToMove((3,))]))
    assert sorted(each.trips[0].load.weight_kg for each in schedule.routes) == pytest.approx([900, 1000])
    assert ([left.order.id for left in schedule.unserved], schedule.violations) == (["D"], [])
    with pytest.raises(UserError, match="No truck"):
        advice.move_all_to_best_places(tight, before, [OrdersToMove((4,))])
