"""Seeded days whose orders have several lines, from depots that each supply only some products."""

import random
from collections import Counter
from dataclasses import replace

import pytest

from ridedesk.geography.sources import distances_of
from ridedesk.model.plan import Pin
from ridedesk.model.products import ProductList
from ridedesk.model.records import OrderLine, Product
from ridedesk.model.schedule import Reason
from ridedesk.planning.editing.advice import place_what_fits
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.reasons import never_served
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Replan, RunOptions
from tests.planning.random_days import random_day

PRODUCTS = (
    Product("Large", "", 2.1, 0.008, "tray"),
    Product("Small", "", 1.6, 0.006, "tray"),
    Product("Wings", unit="kg"),
    Product("Whole", "", 19, 0.05, "crate", units_each=4),
)


def day_of_lines(seed, orders=12):
    chance, day = random.Random(-seed), random_day(seed, orders, vehicles=(2, 6))
    names = [product.name for product in PRODUCTS]

    def lines():
        scale = chance.choice([0.1, 0.3, 2])
        most = {"Large": 150, "Small": 150, "Wings": 400, "Whole": 20}
        chosen = chance.sample(names, chance.randint(1, 4))
        wanted = [OrderLine(name, chance.randint(1, round(scale * most[name]))) for name in chosen]
        halves = [line._replace(quantity=line.quantity + 0.5) if line.product == "Wings" else line for line in wanted]
        return ProductList(PRODUCTS).measure(chance.choice([wanted, halves]))

    depots = tuple(
        replace(depot, supplies=tuple(chance.sample(names, chance.choice([0, 2, 3])))) for depot in day.depots
    )
    return replace(day, depots=depots, orders=tuple(replace(order, lines=lines()) for order in day.orders))


def checked(day, plan):
    """The plan's schedule, which must break no rule and account for every tray once."""
    schedule = evaluate(day, plan)
    assert schedule.violations == []
    carried = [each for route in schedule.routes for stop in route.stops() for each in stop.deliveries]
    assert len(carried) == sum(1 for route in plan.routes for _ in route.parts())
    found = Counter()
    for each in (*carried, *(left.delivery for left in schedule.unserved)):
        assert each.load.weight_kg == pytest.approx(sum(line.weight_kg for line in each.lines))
        assert all(line.unit == "kg" or line.quantity.is_integer() for line in each.lines)
        found.update({(each.order.uid, line.product): line.quantity for line in each.lines})
    assert found == {(order.uid, line.product): line.quantity for order in day.orders for line in order.lines}
    return schedule


def solved(day, **more):
    reports = []
    plan = optimise(day, RunOptions(generations=1, workers=1), report=reports.append, **more)
    schedule = checked(day, plan)
    if reports:
        assert reports[-1].best_cost == pytest.approx(schedule.cost, rel=1e-4)
    return plan, schedule


def trucks(plan):
    return {(part.order_uid, route.vehicle) for route in plan.routes for part in route.parts()}


@pytest.mark.parametrize("seed", range(20))
def test_every_line_is_served_within_the_rules_or_explained(seed):
    day = day_of_lines(seed)
    plan, schedule = solved(day)
    impossible = {left.order.uid for left in schedule.unserved if left.reason != Reason.FLEET_FULL}
    assert impossible == {left.order.uid for left in never_served(day)}
    for left in schedule.unserved[:3]:
        checked(day, place_what_fits(day, plan, left.order.uid, distances_of(day)))


@pytest.mark.parametrize("seed", range(100, 108))
def test_fitting_in_and_improving_keep_what_they_must(seed):
    day = day_of_lines(seed)
    before, _ = solved(replace(day, orders=day.orders[:8]))
    fitted, _ = solved(day, previous=before, replan=Replan.FIT_NEW)
    assert trucks(before) <= trucks(fitted)
    whole = [Pin(part.order_uid, r.vehicle) for r in fitted.routes for part in r.parts() if not part.quantities]
    improved, _ = solved(day, previous=replace(fitted, pins=tuple(whole[::2])), replan=Replan.IMPROVE)
    assert {(pin.order_uid, pin.vehicle) for pin in whole[::2]} <= trucks(improved)
