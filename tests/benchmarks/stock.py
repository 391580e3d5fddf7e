"""What choosing depots and routes together saves, over sharing out the stock first and routing afterwards.

python -m tests.benchmarks.stock [SECONDS [SEED...]]

The day is the kit's, with 500 orders and 6 depots. Each order has one to three of 5 grades. There is 5% more of each
grade than is ordered, and a depot's share of it is drawn at random, with a spread of about a third of the mean.
Allocating first gives each whole order to a depot that can reach it, for the least kg times km. Its depots are then
routed one after another, and share the seconds by their orders. Allocating is not timed.
"""

import datetime
import sys
from dataclasses import replace

import highspy
import numpy as np

from ridedesk.geography.sources import distances_of
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Plan
from ridedesk.model.products import ProductList
from ridedesk.model.records import Depot, Order, OrderLine, Product, Settings, Stock, VehicleType
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.reasons import LoneTrips
from ridedesk.planning.search.optimise import optimise, prepare_engine
from ridedesk.planning.search.options import RunOptions
from tests.benchmarks.kit.day import SPEED_KMH, invent_day

DATE = datetime.date(2030, 3, 4)
GRADES = tuple(Product(f"Grade {number}", weight_kg=2, unit="tray") for number in range(5))
SURPLUS, EVENNESS = 1.05, 6


def stocked_day(seed):
    """The kit's hours are lifted to 05:00 to 22:00, with no windows, since stock must travel between provinces."""
    invented, draw = invent_day(500, seed), np.random.RandomState(seed)
    names = list(dict.fromkeys(name for name, _ in invented.fleet))
    points = invented.instance().points.tolist()
    depots = tuple(Depot(name, *points[at], 5 * 3600, 22 * 3600, uid=at + 1) for at, name in enumerate(names))
    fleet = tuple(
        VehicleType(
            truck.name, name, count, "", truck.capacity_kg, None, None, truck.fixed_cost, truck.cost_per_km, uid=uid
        )
        for uid, ((name, truck), count) in enumerate(invented.fleet.items(), 1)
    )
    orders, ordered = [], np.zeros(len(GRADES))
    for uid, each in enumerate(invented.orders, 1):
        grades = draw.choice(len(GRADES), draw.randint(1, 4), replace=False)
        trays = np.ceil(each.weight_kg / 2 * draw.dirichlet(np.ones(len(grades))))
        ordered[grades] += trays
        lines = ProductList(GRADES).measure(map(OrderLine, (GRADES[at].name for at in grades), trays))
        terms = {"lines": lines, "service_min": each.service_min, "split": False}
        orders.append(Order(f"SO-{uid}", f"Shop {uid}", "", *each.point, date=DATE, uid=uid, **terms))
    stock = tuple(
        Stock(name, grade.name, float(np.ceil(SURPLUS * total * share)))
        for grade, total in zip(GRADES, ordered, strict=True)
        for name, share in zip(names, draw.dirichlet([EVENNESS] * len(names)), strict=True)
    )
    settings = Settings(speed_kmh=SPEED_KMH)
    return Day(DATE, depots, fleet, tuple(orders), settings=settings, products=GRADES, stock=stock)


def allocated(day):
    """Each depot's orders, by a transport problem that is solved to within 0.1%."""
    distances, highs = distances_of(day), highspy.Highs()
    highs.silent()
    highs.setOptionValue("threads", 1)  # As the engine has it: one thread's models must all agree on this.
    highs.setOptionValue("mip_rel_gap", 0.001)
    highs.setOptionValue("time_limit", 30.0)
    reach, stock = LoneTrips(day, distances), day.depot_stock
    chosen = {}
    for order in day.orders:
        able = dict.fromkeys(map(day.depot_of, reach.able([Delivery(order)])))
        own = {depot: highs.addBinary(order.weight_kg * distances.leg(depot.place, order.place).km) for depot in able}
        highs.addConstr(sum(own.values()) == 1)
        chosen[order] = own
    needs = {order: stock.needs([Delivery(order)]) for order in day.orders}
    for depot in day.depots:
        for stocked, limit in stock.limits_at(depot).items():
            drawn = (needs[order].get(stocked, 0) * own[depot] for order, own in chosen.items() if depot in own)
            highs.addConstr(highs.qsum(drawn) <= limit.amount)
    highs.run()
    values = highs.getSolution().col_value
    return {
        depot: tuple(order for order, own in chosen.items() if depot in own and values[own[depot].index] > 0.5)
        for depot in day.depots
    }


def routed_afterwards(day, options):
    routes = []
    for depot, orders in allocated(day).items():
        own = replace(day, orders=orders, fleet=tuple(kind for kind in day.fleet if kind.depot == depot.name), stock=())
        routes += optimise(own, replace(options, seconds=options.seconds * len(orders) / len(day.orders))).routes
    return Plan(DATE, tuple(routes))


def main(seconds=30, *seeds):
    prepare_engine()
    for seed in map(int, seeds or (1, 2, 3)):
        day, options = stocked_day(seed), RunOptions(seconds=float(seconds), workers=1)
        first, together = (evaluate(day, each) for each in (routed_afterwards(day, options), optimise(day, options)))
        assert not any(each.unserved or each.violations for each in (first, together))
        saved = 1 - together.cost / first.cost
        print(
            f"day {seed}: allocated first {first.cost:,.0f}; together {together.cost:,.0f}; saves {saved:.1%}",
            flush=True,
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
