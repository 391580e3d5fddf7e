import threading
from dataclasses import replace

import pytest

from ridedesk.planning.search.options import Replan, Stage
from ridedesk.planning.week import comparing
from ridedesk.planning.week.comparing import plan_week
from ridedesk.planning.week.evaluate import evaluate_week
from ridedesk.planning.week.snapshot import read_week
from tests.days import day, order, store, truck
from tests.weeks import MON, OPTIONS, TUE, WED, save


def regular_customer():
    """Holding A costs 90 to save 20."""
    first = order("A", 10, customer="Mart", last_date=TUE, holding_cost=90)
    return day([first, order("B", 10, customer="Mart", date=TUE)], [truck()])


def one_order_too_many():
    """Splitting an order on Monday costs less than holding it."""
    return day([order(name, 10, 600, last_date=TUE, holding_cost=500) for name in "ABC"], [truck(count=2)])


@pytest.mark.parametrize("compare", [True, False])
@pytest.mark.parametrize("made", [regular_customer, one_order_too_many])
def test_a_week_is_not_left_dearer_than_its_dates_one_by_one(project, made, compare):
    store(project, made())
    week = read_week(project, MON, 2)
    save(project, week, plan_week(week, OPTIONS, compare=compare).week)
    stored = evaluate_week(read_week(project, MON, 2))
    assert (stored.cost, stored.unserved, stored.moved) == (pytest.approx(40), [], [])


@pytest.mark.parametrize(("compare", "seconds"), [(True, [9, 9, 9, 9]), (False, [7.2, 0.6, 0.6, 0.6])])
def test_a_saving_is_stated_only_when_each_date_had_the_whole_time(project, monkeypatch, compare, seconds):
    store(project, day([order("A", 100, last_date=WED), order("B", 100, date=WED)], [truck()]))
    given, search = [], comparing.optimise_week

    def noting(week, options, **more):
        given.append(options.seconds)
        return search(week, OPTIONS, **more)

    monkeypatch.setattr(comparing, "optimise_week", noting)
    found = plan_week(read_week(project, MON, 3), replace(OPTIONS, seconds=9), compare=compare)
    assert given == pytest.approx(seconds)
    assert (evaluate_week(found.week).cost, bool(found.day_by_day)) == (pytest.approx(200), compare)


def test_stopped_while_comparing_it_keeps_the_week_and_claims_nothing(project):
    store(project, day([order("A", 100, last_date=WED), order("B", 100, date=WED)], [truck()]))
    stop = threading.Event()
    found = plan_week(
        read_week(project, MON, 3), OPTIONS, report=lambda now: now.stage == Stage.COMPARING and stop.set(), stop=stop
    )
    assert (evaluate_week(found.week).cost, found.day_by_day) == (pytest.approx(200), None)


def test_fitting_in_new_orders_moves_no_other_even_where_day_by_day_is_cheaper(project):
    store(project, day([order("A", 10, last_date=TUE, holding_cost=90)], [truck()]))
    week = read_week(project, MON, 2)
    held = week.with_orders_on({project.orders(MON)[0].uid: TUE})
    save(project, week, replace(comparing.optimise_week(replace(held, dates=(TUE,)), OPTIONS), dates=week.dates))
    found = plan_week(read_week(project, MON, 2), OPTIONS, replan=Replan.FIT_NEW)
    assert (evaluate_week(found.week).cost, found.day_by_day.cost) == pytest.approx((110, 20))
