import itertools
import math
import random
import threading
from dataclasses import replace

import pytest

from ridedesk.dispatch.issuing import issue
from ridedesk.errors import UserError
from ridedesk.model.plan import Pin, Vehicle
from ridedesk.model.rates import FuelPrice, Rate
from ridedesk.model.records import Absence, Customer, Priority
from ridedesk.planning.search.options import Algorithm, Replan
from ridedesk.planning.week.comparing import day_by_day
from ridedesk.planning.week.evaluate import evaluate_week, saving
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import Week, read_week
from tests.days import day, order, plan, route, store, truck
from tests.planning.random_days import cheapest_routes, random_day
from tests.weeks import FRI, MON, OPTIONS, THU, TUE, WED, dates_of, planned


def put(project, *records):
    with project.change("Edit") as change:
        for record in records:
            change.put(record)


def far_pair(**more):
    return day([order("A", 100, last_date=WED, **more), order("B", 100, date=WED)], [truck()])


@pytest.mark.parametrize(("holding", "date", "cost"), [(0, WED, 200), (50, WED, 300), (150, MON, 400)])
def test_an_order_waits_for_a_truck_going_its_way_while_that_pays(project, holding, date, cost):
    store(project, far_pair(holding_cost=holding))
    week = planned(project)
    assert (dates_of(project)["A"], evaluate_week(week).cost) == (date, pytest.approx(cost))
    assert all(plan.basis == week.days[plan.date].fingerprint for plan in week.plans.values())


def test_a_moved_order_remembers_its_date_and_can_move_back(project):
    store(project, far_pair())
    assert [(each.id, each.ordered_for) for each in evaluate_week(planned(project)).moved] == [("A", MON)]
    with project.change("Cancel B") as change:
        change.delete(project.orders(WED)[1])
    planned(project)
    assert [(each.id, each.ordered_for) for each in project.orders(MON)] == [("A", None)]


def test_a_moved_order_still_follows_its_customer(project):
    wanted = order("A", 0, latitude=None, longitude=None, last_date=WED)
    store(project, day([wanted], [truck()]))
    put(project, Customer("Shop A", latitude=15.1, longitude=103, delivery_days=(1, 4)))
    planned(project)
    (stored,) = project.orders(TUE)
    assert (stored.place, stored.delivery_days) == (None, ())


def test_an_order_that_is_due_goes_before_an_urgent_one_that_can_wait(project):
    orders = [order("Waits", 5, 900, last_date=FRI, priority=Priority.HIGH)]
    orders += [order(name, 50, 900, last_date=TUE, priority=Priority.LOW) for name in "AB"]
    store(project, day(orders, [truck()]))
    schedule = evaluate_week(planned(project, count=2))
    assert ([each.id for each in schedule.waiting], schedule.unserved, dates_of(project)["Waits"]) == (
        ["Waits"],
        [],
        WED,
    )


def test_an_order_that_waits_comes_back_when_there_is_room(project):
    store(project, day([order("Waits", 5, 900, last_date=FRI), order("A", 5, 900)], [truck()]))
    planned(project, count=1)
    put(project, replace(project.fleet()[0], count=2))
    planned(project, count=1)
    assert dates_of(project) == {"Waits": MON, "A": MON}


def test_the_planner_rolls_on_past_an_issued_date(project):
    store(project, day([order("A", 100, last_date=WED)], [truck()]))
    planned(project)
    issue(project, MON)
    issued = project.plan(MON).routes
    put(project, order("Late", 100, last_date=WED), order("Too late", 100), order("B", 100, date=WED))
    schedule = evaluate_week(planned(project))
    assert (project.plan(MON).routes, dates_of(project)) == (issued, {"A": MON, "Too late": MON, "Late": WED, "B": WED})
    assert [(left.order.id, left.reason) for left in schedule.unserved] == [("Too late", "no_date")]


def test_an_order_from_before_the_span_is_not_left_behind(project):
    store(project, day([order("A", 10, last_date=THU), order("B", 10)], [truck()]))
    planned(project, first=TUE)
    assert dates_of(project) == {"A": TUE, "B": MON}


@pytest.mark.parametrize("kept", [plan(route(1, [1], locked=True)), plan(route(1, [1]), pins=(Pin(1, Vehicle(1, 1)),))])
def test_a_lock_or_a_pin_keeps_an_order_on_its_date(project, kept):
    store(project, far_pair())
    put(project, kept)
    assert (planned(project).plans[MON].routes, dates_of(project)["A"]) == (kept.routes, MON)


def test_fitting_in_moves_no_planned_order(project):
    store(project, far_pair())
    put(project, plan(route(1, [1])))
    assert (evaluate_week(planned(project, replan=Replan.FIT_NEW)).cost, dates_of(project)["A"]) == (
        pytest.approx(400),
        MON,
    )


def test_a_date_without_its_truck_is_passed_over(project):
    store(project, day([order("A", 10, last_date=WED)], [truck()]))
    put(project, Absence(MON, 1, 1))
    planned(project)
    assert dates_of(project) == {"A": TUE}


def test_an_order_whose_truck_is_away_waits_but_one_that_no_truck_suits_is_reported(project):
    store(
        project, day([order("A", 10, last_date=FRI), order("Cold", 10, last_date=FRI, needs=("chilled",))], [truck()])
    )
    put(project, Absence(MON, 1, 1))
    schedule = evaluate_week(planned(project, count=1))
    assert ([each.id for each in schedule.waiting], [left.order.id for left in schedule.unserved]) == (["A"], ["Cold"])


def test_the_parts_of_an_order_go_on_one_date(project):
    store(project, day([order("A", 10, 2000, last_date=WED)], [truck()]))
    schedule = evaluate_week(planned(project))
    assert ([left.delivery.share for left in schedule.unserved], schedule.cost) == ([1], 0)


def test_an_order_with_no_delivery_day_in_its_dates_is_explained(project):
    store(project, day([order("A", 10, last_date=TUE, delivery_days=(4,))], [truck()]))
    (left,) = evaluate_week(planned(project)).unserved
    assert (left.reason, "only on Fri" in left.message) == ("no_date", True)


def test_an_order_that_was_put_past_its_last_date_stays_there(project):
    store(project, day([order("A", 10, date=WED, ordered_for=MON, last_date=TUE)], [truck()]))
    assert (evaluate_week(planned(project)).unserved, dates_of(project)) == ([], {"A": WED})


def test_day_by_day_sends_each_order_at_once_wherever_the_week_put_it(project):
    store(project, far_pair(holding_cost=10))
    week = planned(project)
    found = saving(evaluate_week(week), evaluate_week(day_by_day(week, OPTIONS)))
    assert found == pytest.approx((400, 180, 0))


def test_day_by_day_carries_over_what_finds_no_room(project):
    store(project, day([order(name, 10, 900, last_date=WED, holding_cost=5) for name in "AB"], [truck()]))
    schedule = evaluate_week(day_by_day(read_week(project, MON, 3), OPTIONS))
    assert ([len(each.routes) for each in schedule.days], schedule.holding_cost) == ([1, 1, 0], 5)


def test_stopped_before_it_begins_it_changes_nothing(project):
    store(project, far_pair())
    week, stop = read_week(project, MON, 3), threading.Event()
    stop.set()
    assert optimise_week(week, OPTIONS, stop=stop) is week


def test_the_papers_algorithms_refuse_several_dates(project):
    store(project, far_pair())
    with pytest.raises(UserError, match="several dates"):
        planned(project, options=replace(OPTIONS, algorithm=Algorithm.GA))


@pytest.mark.parametrize("seed", range(16))
def test_a_tiny_week_equals_enumeration(seed):
    chance, dates = random.Random(seed), (MON, TUE, WED)
    base = random_day(seed, 4, vehicles=(1, 1), shared=False, heaviest=550, splitting=False, margin=False)
    orders = []
    for each in base.orders:
        first = (MON, MON, TUE, WED)[each.uid % 4]
        last = max(first, chance.choice([TUE, WED, WED, WED]))
        # Holding costs lie on both sides of what sharing a truck saves, so that they decide some dates.
        rules = {"holding_cost": chance.choice([0, 40, 600, 2000]), "delivery_days": chance.choice([(), (), (0, 2)])}
        orders.append(replace(each, date=first, last_date=last, priority=Priority.NORMAL, **rules))
    days = {date: replace(base, date=date, orders=tuple(o for o in orders if o.date == date)) for date in dates}
    days[TUE] = replace(days[TUE], absent=frozenset({Vehicle(1, 1)}))
    found = evaluate_week(optimise_week(Week(dates, days, {}), replace(OPTIONS, generations=8)))

    cheapest = {date: cheapest_routes(replace(base, date=date, orders=tuple(orders))) for date in dates}
    results = []
    trucks = [(date, vehicle) for date in dates for kind in base.fleet for vehicle in days[date].vehicles(kind)]
    choices = [
        [
            None,
            *(t for t in trucks if o.date <= t[0] <= o.last_date and t[0].weekday() in (o.delivery_days or range(7))),
        ]
        for o in orders
    ]
    for chosen in itertools.product(*choices):
        pairs = [(each, on) for each, on in zip(orders, chosen, strict=True) if on]
        cost = sum(cheapest[t[0]](t[1].type_uid, tuple(each.uid for each, on in pairs if on == t)) for t in trucks)
        cost += sum(each.holding_cost * (on[0] - each.date).days for each, on in pairs)
        if cost < math.inf:
            results.append(({each.uid for each, _ in pairs}, cost))
    served = {each.uid for each in found.served}
    assert len(served) == max(len(uids) for uids, _ in results)
    assert found.cost == pytest.approx(min(cost for uids, cost in results if uids == served), rel=1e-5)
    assert [each.violations for each in found.days] == [[]] * 3


@pytest.mark.parametrize("at_first", [31, 40], ids=["dearer", "beyond the table"])
def test_an_order_waits_for_the_date_on_which_fuel_is_cheaper(project, at_first):
    rates = tuple(Rate("4W", price, up_to_km=300, fuel_to=fuel) for fuel, price in ((30, 900), (31, 1000)))
    store(project, day([order("A", 100, last_date=WED, holding_cost=10)], [truck(cost_per_km=0)], rates=rates))
    put(project, FuelPrice(MON, at_first), FuelPrice(TUE, 29.5))
    assert (evaluate_week(planned(project)).cost, dates_of(project)["A"]) == (910, TUE)
