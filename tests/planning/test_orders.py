from dataclasses import replace
from datetime import timedelta

from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.model.products import one_line
from ridedesk.model.records import Attempt, Outcome
from ridedesk.planning.editing.orders import brought_back, carried, orders_after_carrying, plan_after_carrying
from tests.days import DATE, order, plan, share_of

NEXT, THIRD = DATE + timedelta(1), DATE + timedelta(2)


def test_a_carried_order_is_the_same_order_and_remembers_the_date_of_its_list():
    first = order("A", 1, 100, uid=7)
    (second,) = orders_after_carrying([first, order("B", 1, uid=8)], {7: share_of(first, 1)}, NEXT)
    assert second == replace(first, date=NEXT, ordered_for=DATE, history=(Attempt(DATE, Outcome.UNSERVED, NEXT),))
    third = carried(second, Attempt(NEXT, Outcome.FAILED, THIRD, "Shut"))
    assert (third.date, third.ordered_for, len(third.history)) == (THIRD, DATE, 2)
    assert (brought_back(third), brought_back(second)) == (second, first)


def test_the_two_pieces_of_a_part_served_order_add_up_to_it():
    whole = order("A", 1, 900, units=9, product="Eggs", collect_units=6, cash_to_collect=100, uid=7)
    stays, goes = orders_after_carrying([whole], {7: share_of(whole, 2 / 3)}, NEXT)
    assert (stays.uid, stays.date, stays.ordered_for) == (7, DATE, None)
    assert (goes.uid, goes.id, goes.date, goes.ordered_for) == (0, "A", NEXT, DATE)
    amounts = [(each.weight_kg, each.units, each.collect_units, each.lines[0].quantity) for each in (stays, goes)]
    assert amounts == [(300, 3, 2, 3), (600, 6, 4, 6)]
    assert (stays.cash_to_collect, goes.cash_to_collect) == (100, 0)


def test_the_trucks_keep_their_loads_as_larger_shares():
    def trips(share):
        return (Part(2, (share,)), Part(3)), (Part(2, (share,)),)

    before, missing = plan(Route(Vehicle(1, 1), trips(0.125))), {2: share_of(order("B", 1, uid=2), 0.75)}
    assert plan_after_carrying(before, missing).routes[0].trips == trips(0.5)


def test_a_line_that_is_carried_on_leaves_the_order_and_its_parts():
    whole = order("A", 1, lines=one_line(300, 0, 30, "Wings") + one_line(200, 0, 100, "Eggs"), uid=2)
    missing = {2: Delivery(whole, (30, 10))}
    stays, goes = orders_after_carrying([whole], missing, NEXT)
    assert stays.lines == one_line(180, 0, 90, "Eggs")
    assert goes.lines == one_line(300, 0, 30, "Wings") + one_line(20, 0, 10, "Eggs")
    before = plan(Route(Vehicle(1, 1), ((Part(2, (0, 50)),), (Part(2, (0, 40)),))))
    assert plan_after_carrying(before, missing).routes[0].trips == ((Part(2, (50,)),), (Part(2, (40,)),))
