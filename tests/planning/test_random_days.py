import math
from collections import Counter
from dataclasses import replace

import pytest

from ridedesk.geography.sources import distances_of
from ridedesk.model.delivery import Delivery
from ridedesk.model.load import capacity_of, fill
from ridedesk.model.plan import Pin, Route
from ridedesk.model.schedule import Reason
from ridedesk.model.tariff import ChargeKind
from ridedesk.planning.evaluation.evaluate import evaluate, evaluate_route
from ridedesk.planning.evaluation.reasons import never_served
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Replan, RunOptions
from tests.days import share_of
from tests.planning.random_days import best_rank, random_day, rank

TINY_SEEDS = range(1000, 1030)


def solved(day, generations=1, workers=1, **more):
    reports = []
    plan = optimise(day, RunOptions(generations=generations, workers=workers), report=reports.append, **more)
    schedule = evaluate(day, plan)
    assert schedule.violations == []
    assert len({route.vehicle for route in plan.routes}) == len(plan.routes)
    shares = Counter({left.order.uid: 1.0 for left in schedule.unserved})
    for part in (part for route in plan.routes for part in route.parts()):
        shares[part.order_uid] += day.delivery(part).share
    assert shares == pytest.approx({order.uid: 1.0 for order in day.orders})
    if reports:
        assert reports[-1].best_cost == pytest.approx(schedule.cost, rel=1e-4)
    return plan, schedule


def idle_trucks_could_carry(day, plan, order):
    """Whether one trip by each idle truck, with as much of the order as it holds, would deliver it within the rules."""
    used, distances, carried = {route.vehicle for route in plan.routes}, distances_of(day), 0.0
    units = order.units or order.collect_units
    for kind in day.fleet:
        share = min(1.0, 1 / fill(Delivery(order).room, capacity_of(kind)))
        share = math.floor(share * units) / units if units else share
        for vehicle in set(day.vehicles(kind)) - used if share == 1 or (share and order.split is not False) else ():
            alone = Route(vehicle, ((share_of(order, share).part,),))
            carried += share * (not evaluate_route(day, alone, distances).violations)
    return carried >= 1


def trucks(plan):
    return {(part.order_uid, route.vehicle) for route in plan.routes for part in route.parts()}


@pytest.mark.parametrize("seed", range(60))
def test_each_order_is_served_in_full_or_explained_and_no_rule_is_broken(seed):
    day = random_day(seed, orders=4 + seed % 25, vehicles=(1, 2 + seed % 7))
    plan, schedule = solved(day, workers=1 + seed % 3)
    impossible = [left for left in schedule.unserved if left.reason != Reason.FLEET_FULL]
    assert impossible == never_served(day)
    assert all(left.message for left in schedule.unserved)
    assert [left.order.id for left in schedule.unserved if idle_trucks_could_carry(day, plan, left.order)] == []


@pytest.mark.parametrize("seed", range(500, 515))
def test_one_more_truck_never_serves_fewer_orders(seed):
    day = random_day(seed, orders=8, vehicles=(1, 2))
    more = replace(day, fleet=(replace(day.fleet[0], count=day.fleet[0].count + 1), *day.fleet[1:]))
    before, after = (rank([left.order for left in solved(each, 4)[1].unserved], 0) for each in (day, more))
    assert after <= before


def tiny_day(seed):
    return random_day(
        seed, orders=5, vehicles=(1, 1 + seed % 2), shared=False, heaviest=550, splitting=False, margin=False
    )


@pytest.mark.parametrize("seed", TINY_SEEDS)
def test_the_engine_finds_the_optimum_of_a_tiny_day(seed):
    day = tiny_day(seed)
    _, schedule = solved(day, generations=10)
    assert rank([left.order for left in schedule.unserved], schedule.cost) == pytest.approx(best_rank(day), rel=1e-5)


def test_the_tiny_days_pay_every_kind_of_charge():
    routes = (route for seed in TINY_SEEDS for route in solved(tiny_day(seed), generations=0)[1].routes)
    paid = {charge.line for route in routes for charge in route.charges if charge.amount}
    assert paid == set(ChargeKind) - {ChargeKind.ANYWHERE}  # That one is in search/test_contract_prices.py.


@pytest.mark.parametrize("seed", range(2000, 2020))
def test_fitting_in_new_orders_leaves_every_other_on_its_truck(seed):
    day = random_day(seed, orders=16)
    before, _ = solved(replace(day, orders=day.orders[:11]))
    after, _ = solved(day, previous=before, replan=Replan.FIT_NEW)
    assert trucks(before) <= trucks(after)
    now = {route.vehicle: route for route in after.routes}
    assert all(
        now[old.vehicle] == old for old in before.routes if Counter(now[old.vehicle].parts()) == Counter(old.parts())
    )


@pytest.mark.parametrize("seed", range(3000, 3020))
def test_improving_keeps_locks_and_pins_and_is_no_worse(seed):
    day = random_day(seed, orders=16, vehicles=(2, 5))
    before, old = solved(day, generations=0)
    locked = tuple(replace(route, locked=True) for route in before.routes[:1])
    whole = [(part, route) for route in before.routes[1:] for part in route.parts() if day.delivery(part).share == 1]
    pins = tuple(Pin(part.order_uid, route.vehicle) for part, route in whole[::3])
    before = replace(before, routes=locked + before.routes[1:], pins=pins)
    after, new = solved(day, previous=before, replan=Replan.IMPROVE)
    assert set(locked) <= set(after.routes)
    assert {(pin.order_uid, pin.vehicle) for pin in pins} <= trucks(after)
    assert rank([left.order for left in new.unserved], new.cost) <= rank(
        [left.order for left in old.unserved], old.cost + 0.01
    )
