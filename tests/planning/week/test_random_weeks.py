"""Seeded weeks under every rule of a day: planned, moved by hand, issued, added to and planned again."""

import datetime
import random
from collections import Counter
from contextlib import suppress
from dataclasses import replace

import pytest

from ridedesk.dispatch.issuing import issue
from ridedesk.errors import UserError
from ridedesk.planning.search.options import Replan
from ridedesk.planning.week.evaluate import evaluate_week
from ridedesk.planning.week.moving import move_order
from ridedesk.planning.week.snapshot import read_week
from tests.days import store
from tests.planning.random_days import random_day
from tests.planning.test_random_days import idle_trucks_could_carry
from tests.weeks import MON, OPTIONS, THU, TUE, WED, dates_of, planned, save

QUICK = replace(OPTIONS, generations=1)


def with_dates(chance, order):
    date = chance.choice([MON, TUE, WED, THU])
    last = chance.choice([None, *(date + datetime.timedelta(days) for days in (1, 2, 5))])
    days = chance.choice([(), (), (), (0, 2, 4)])
    return replace(order, date=date, last_date=last, holding_cost=chance.choice([0, 30]), delivery_days=days)


def checked(week):
    """The week's schedule, once no rule is broken and each order on a truck is there in full, on a permitted date."""
    schedule, shares = evaluate_week(week), Counter()
    for day in schedule.days:
        assert day.violations == []
        for each in (each for route in day.routes for stop in route.stops() for each in stop.deliveries):
            order = each.order
            shares[order.uid] += each.share
            assert order.earliest_date <= day.date <= (order.last_date or order.earliest_date)
            assert day.date.weekday() in (order.delivery_days or range(7))
    assert shares == pytest.approx(dict.fromkeys(shares, 1.0))
    assert all(left.message for left in schedule.unserved)
    return schedule


def carriable(week, schedule):
    """The orders that were left out or wait, though the idle trucks of one of their dates could carry them."""
    return [
        (order.id, date)
        for order in (*(left.order for left in schedule.unserved), *schedule.waiting)
        for date in set(week.permitted_dates(order)) & set(week.dates)
        if idle_trucks_could_carry(week.with_orders_on({order.uid: date}).days[date], week.plan(date), order)
    ]


@pytest.mark.parametrize("seed", range(12))
def test_a_rolling_week_keeps_every_rule_and_every_order(project, seed):
    chance, base = random.Random(seed), random_day(seed, 24, vehicles=(1, 2))
    orders = [with_dates(chance, each) for each in base.orders]
    store(project, replace(base, orders=tuple(orders[:18])))
    week = planned(project, count=4, options=QUICK)
    schedule = checked(week)
    assert carriable(week, schedule) == []

    for order in schedule.served[::2]:
        with suppress(UserError):  # The date may not be permitted.
            move = move_order(week, order.uid, chance.choice(week.dates))
            if move.violations:
                continue
            save(project, week, move.week)
            week, cost = read_week(project, MON, 4), schedule.cost
            schedule = checked(week)
            assert move.cost == pytest.approx(schedule.cost - cost, abs=1e-6)

    issued = week.plan(MON).routes
    if issued:
        issue(project, MON)
    with project.change("New orders") as change:
        for order in orders[18:]:
            change.put(replace(order, uid=0))
    replan = (Replan.IMPROVE, Replan.FIT_NEW)[seed % 2]
    week = planned(project, count=4, options=QUICK, replan=replan)
    assert carriable(week, checked(week)) == []
    assert not issued or week.plan(MON).routes == issued
    assert sum(len(project.orders(date)) for date in project.dates()) == len(dates_of(project)) == 24
    if replan == Replan.FIT_NEW:
        assert all(week.date_of[order.uid] == order.date for order in schedule.served)
