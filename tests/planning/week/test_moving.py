from dataclasses import replace

import pytest

from ridedesk.dispatch.issuing import issue
from ridedesk.errors import UserError
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.records import Outcome
from ridedesk.planning.week.evaluate import evaluate_week
from ridedesk.planning.week.moving import move_order
from ridedesk.planning.week.snapshot import read_week
from tests.days import day, order, plan, route, store, truck
from tests.weeks import MON, THU, TUE, WED, planned, save


@pytest.fixture
def week(project):
    """A waits for B's truck on Wednesday. C fills Tuesday's."""
    orders = [order("A", 100, 100, last_date=THU, holding_cost=10, delivery_days=(0, 1, 2))]
    store(project, day([*orders, order("B", 100, date=WED), order("C", 5, 1000, date=TUE)], [truck()]))
    return planned(project, count=5)


def test_the_change_in_cost_is_that_of_the_whole_week(project, week):
    move = move_order(week, 1, MON)
    save(project, week, move.week)
    after = read_week(project, MON, 5)
    assert move.cost == pytest.approx(180) == evaluate_week(after).cost - evaluate_week(week).cost
    assert all(plan.basis == after.days[date].fingerprint for date, plan in after.plans.items())


def test_an_order_that_finds_no_room_is_unserved_there(week):
    move = move_order(week, 1, TUE)
    assert (move.placed, [left.order.date for left in evaluate_week(move.week).unserved]) == (False, [TUE])


@pytest.mark.parametrize(
    ("uid", "date", "message"), [(1, THU, "only on"), (2, TUE, "not go before"), (3, WED, "must go by")]
)
def test_a_date_that_is_not_permitted_is_refused(week, uid, date, message):
    with pytest.raises(UserError, match=message):
        move_order(week, uid, date)


def test_an_issued_or_locked_route_keeps_its_order(project, week):
    old = week.plans[WED]
    locked = week.with_plans([replace(old, routes=(replace(old.routes[0], locked=True),))])
    with pytest.raises(UserError, match="locked"):
        move_order(locked, 1, MON)
    issue(project, WED)
    with pytest.raises(UserError, match="issued"):
        move_order(read_week(project, MON, 5), 1, MON)


@pytest.mark.parametrize(("trucks", "loads"), [(3, [50, 100, 100]), (2, [])])
def test_an_order_too_large_for_one_truck_moves_in_parts_or_not_at_all(project, trucks, loads):
    store(project, day([order("A", 10, 2500, units=250, last_date=WED)], [truck(count=trucks)]))
    week = planned(project)
    move = move_order(week, 1, TUE)
    after = evaluate_week(move.week)
    assert sorted(route.trips[0].load.units for route in after.days[1].routes) == pytest.approx(loads)
    assert (move.placed, after.days[0].routes, after.days[1].violations) == (bool(loads), (), [])
    assert move.cost == pytest.approx(after.cost - evaluate_week(week).cost)


def test_a_cancelled_order_that_is_off_its_truck_goes_on_no_other_date(project):
    store(project, day([order("A", 10, last_date=WED), order("B", 10)], [truck()]))
    planned(project)
    issue(project, MON)
    with project.change("Cancel A") as change:
        change.put(Undelivered(MON, 1, Outcome.CANCELLED))
        change.put(plan(route(1, [2])))
    week = planned(project)
    assert (week.date_of[1], evaluate_week(week).unserved) == (MON, [])
    with pytest.raises(UserError, match="issued"):
        move_order(week, 1, TUE)
