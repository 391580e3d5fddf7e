from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.model.plan import Part, Pin, Route, Vehicle
from ridedesk.model.schedule import Rule
from ridedesk.planning.editing import edits
from ridedesk.planning.editing.edits import OrdersToMove, Slot
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import day, order, plan, route, truck

FIRST, SECOND, THIRD = (Vehicle(1, number) for number in (1, 2, 3))
DAY = day([order(name, 10 * km, kg=300) for km, name in enumerate("ABCDE", 1)], [truck(count=3, max_trips=2)])
PLAN = plan(route(1, [1, 2, 3]), route(1, [4], number=2))


def layout(made):
    return {r.vehicle.number: [[part.order_uid for part in trip] for trip in r.trips] for r in made.routes}


@pytest.mark.parametrize(
    ("cargo", "slot", "expected"),
    [
        (OrdersToMove((1,), FIRST), Slot(FIRST, 0, 2), {1: [[2, 1, 3]], 2: [[4]]}),
        (OrdersToMove((1,), FIRST), Slot(FIRST, 0, 3), {1: [[2, 3, 1]], 2: [[4]]}),
        (OrdersToMove((3,), FIRST), Slot(FIRST, 0, 0), {1: [[3, 1, 2]], 2: [[4]]}),
        (OrdersToMove((1, 2), FIRST), Slot(SECOND, 0, 1), {1: [[3]], 2: [[4, 1, 2]]}),
        (OrdersToMove((2,), FIRST), Slot(FIRST, 1), {1: [[1, 3], [2]], 2: [[4]]}),
        (OrdersToMove((4,), SECOND), Slot(THIRD), {1: [[1, 2, 3]], 3: [[4]]}),
        (OrdersToMove((4,), SECOND), None, {1: [[1, 2, 3]]}),
        (OrdersToMove((5,)), Slot(SECOND, 0, 0), {1: [[1, 2, 3]], 2: [[5, 4]]}),
    ],
)
def test_a_move_lands_where_it_was_aimed(cargo, slot, expected):
    moved = edits.move(DAY, PLAN, cargo, slot)
    assert layout(moved) == expected
    assert moved.edited


@pytest.mark.parametrize("index", [1, 2])
def test_a_stop_dropped_beside_itself_is_no_edit(index):
    assert edits.move(DAY, PLAN, OrdersToMove((2,), FIRST), Slot(FIRST, 0, index)) == PLAN


def test_emptying_a_trip_does_not_shift_the_slot_in_a_later_one():
    moved = edits.move(DAY, plan(route(1, [1], [2, 3])), OrdersToMove((1,), FIRST, 0), Slot(FIRST, 1, 1))
    assert layout(moved) == {1: [[2, 1, 3]]}


def test_a_broken_rule_is_allowed():
    moved = edits.move(DAY, PLAN, OrdersToMove((4,), SECOND), Slot(FIRST, 0, 3))
    assert [violation.rule for violation in evaluate(DAY, moved).violations] == [Rule.CAPACITY]


def test_slots_count_only_the_orders_that_the_day_still_has():
    stale = plan(route(1, [99, 1, 2]))
    assert layout(edits.move(DAY, stale, OrdersToMove((5,)), Slot(FIRST, 0, 1))) == {1: [[1, 5, 2]]}


def test_shares_of_a_split_order_move_alone_and_merge_when_they_meet():
    split = plan(Route(FIRST, ((Part(1, (0.7,)),),)), Route(SECOND, ((Part(1, (0.3,)),),)))
    lifted = edits.move(DAY, split, OrdersToMove((1,), SECOND), None)
    assert evaluate(DAY, lifted).unserved[0].delivery.share == pytest.approx(0.3)
    assert edits.move(DAY, lifted, OrdersToMove((1,)), Slot(FIRST)).routes == (route(1, [1]),)


def test_an_order_with_no_location_is_refused():
    lost = day([order("A", 1, latitude=None)], [truck()])
    with pytest.raises(UserError, match="Shop A has no location"):
        edits.move(lost, plan(), OrdersToMove((1,)), Slot(FIRST))


def test_trips_are_started_and_joined():
    two = edits.start_trip(DAY, PLAN, Slot(FIRST, 0, 1))
    assert layout(two)[1] == [[1], [2, 3]]
    assert edits.join_trips(DAY, two, FIRST, 1).routes == PLAN.routes


def test_a_route_takes_its_pins_to_another_vehicle_and_two_routes_swap():
    pinned = edits.set_pinned(edits.set_pinned(PLAN, [1], FIRST), [5], FIRST)
    swapped = edits.change_vehicle(DAY, pinned, FIRST, SECOND)
    assert layout(swapped) == {2: [[1, 2, 3]], 1: [[4]]}
    assert swapped.pins == (Pin(1, SECOND), Pin(5, FIRST))
    assert edits.set_pinned(swapped, [1, 5], None).pins == ()


@pytest.mark.parametrize(
    "edit",
    [
        lambda locked: edits.move(DAY, locked, OrdersToMove((1,), FIRST), None),
        lambda locked: edits.move(DAY, locked, OrdersToMove((5,)), Slot(FIRST)),
        lambda locked: edits.start_trip(DAY, locked, Slot(FIRST, 0, 1)),
        lambda locked: edits.change_vehicle(DAY, locked, SECOND, FIRST),
        lambda locked: edits.empty_route(DAY, locked, FIRST),
    ],
)
def test_a_locked_route_refuses_every_edit_until_it_is_unlocked(edit):
    locked = edits.set_locked(PLAN, FIRST, True)
    with pytest.raises(UserError, match="4W #1 is locked"):
        edit(locked)
    assert edit(edits.set_locked(locked, FIRST, False)).edited


def test_an_absent_truck_is_not_idle():
    assert edits.idle_vehicles(replace(DAY, absent=frozenset({THIRD})), {FIRST}) == [SECOND]
