"""Seeded problems in whole numbers, with a chosen set of rules."""

from dataclasses import replace

import numpy as np

from engine.problem import Band, Problem, Split, VehicleType

DEPOTS = 2
RULES = (
    "prices",
    "collections",
    "windows",
    "rests",
    "trips",
    "sites",
    "splitting",
    "dates",
    "contracts",
    "stock",
    "ready",
)


def random_problem(seed, rules, customers):
    draw, nodes = np.random.RandomState(seed), DEPOTS + customers
    site = np.arange(nodes)
    if "sites" in rules:
        site[DEPOTS:] = draw.randint(DEPOTS, DEPOTS + customers // 2 + 1, customers)
    places = draw.randint(0, 9, (nodes + 1, 2))[site]
    legs = np.abs(places[:, None] - places).sum(axis=2).astype(float)
    types = [_random_type(draw, rules, count=draw.randint(1, 2 + customers // 4)) for _ in range(3)]
    more = {}
    if "dates" in rules:
        types = [replace(kind, date=date) for date in range(3) for kind in types[:2]]
        waits = np.array([kind.date for kind in types]) - draw.randint(0, 3, (nodes, 1))
        more["allowed"] = (waits >= 0) & (waits <= draw.randint(0, 3, (nodes, 1)))
        more["holding_cost"] = np.maximum(waits, 0) * draw.randint(0, 8, (nodes, 1))
    if "prices" in rules:
        for name, most in (("node_cost", 10), ("node_price", 60)):
            more[name] = draw.randint(0, most, (nodes, len(types))) * draw.randint(0, 2, len(types))
    if "collections" in rules:
        more["collect"] = draw.randint(0, 10, (nodes, 2)) * draw.randint(0, 2, (nodes, 1))
    if {"windows", "rests"} & set(rules):
        opens = draw.randint(0, 45, (1, nodes, 3 if "windows" in rules else 1))
        windows = np.stack([opens, opens + draw.randint(0, 12, opens.shape)], axis=3)
        windows[:, :, 1:][draw.rand(1, nodes, opens.shape[2] - 1) < 0.4] = 1, 0
        more["windows"] = np.where(draw.rand(nodes, 1, 1) < 0.5, windows[:, np.minimum(site, nodes - 1)], windows)
    if "sites" in rules:
        more |= {"site": site, "parting_cost": 15.0}
    demand = draw.randint(0, 10, (nodes, 2))
    if "splitting" in rules:
        more["split"] = draw.choice(list(Split), nodes)
        more["step"] = 1 / draw.randint(2, 4, nodes)
        demand = demand * draw.randint(1, 3, (nodes, 1))
    if "contracts" in rules:
        types = [_with_load_bands(draw, kind) for kind in types]
        more |= _prices_by_load(draw, nodes, len(types))
    service = 6.0 * draw.randint(0, 2, nodes)  # Halves and thirds of it are whole.
    more["prize"] = draw.randint(1, 3, nodes)
    if "stock" in rules:
        types = [replace(kind, depot=index % DEPOTS) for index, kind in enumerate(types)]
        more |= _random_stock(draw, nodes, dates=1 + types[-1].date)
    if "ready" in rules:
        by_depot = draw.randint(0, 30, (nodes, DEPOTS)) * draw.randint(0, 2, (nodes, 1))
        more["ready"] = by_depot[:, [kind.depot for kind in types]]
    return Problem(DEPOTS, types, legs, legs, demand, service, **more)


def _random_stock(draw, nodes, dates):
    """Two products, of which all the depots together have about as much as is needed."""
    need = draw.randint(1, 10, (nodes, 2)) * (draw.rand(nodes, 2) < 0.7)
    stock = np.round(need[DEPOTS:].sum(axis=0) * draw.uniform(0.2, 1.0, (dates, DEPOTS, 2)) / dates**0.5)
    return {"need": need, "stock": np.where(draw.rand(*stock.shape) < 0.1, np.inf, stock)}


def _with_load_bands(draw, kind):
    """Prices rise and fall with length and with load, and the longest trips may have none for the heaviest load."""
    limits = (5.001, 11.001, 18.001)[: draw.randint(4)]
    bands = [
        Band(longest, draw.randint(40), draw.randint(3), load)
        for longest in (10, 18, 40)[: 3 * draw.randint(2)]
        for load in range(len(limits) or 1)
    ]
    if bands and len(limits) > 1 and draw.rand() < 0.5:
        bands[-1] = bands[-1]._replace(price=np.inf)
    return replace(kind, load_bands=limits, bands=tuple(bands))


def _prices_by_load(draw, nodes, types):
    tops = {"node_cost": 10, "node_price": 60, "node_rate": 4}
    prices = {
        name: draw.randint(0, top, (nodes, types, 3)) * draw.randint(0, 2, (types, 1)) for name, top in tops.items()
    }
    prices["node_price"] = np.where(np.arange(3) < draw.randint(1, 8, (nodes, types, 1)), prices["node_price"], np.inf)
    return prices | {"node_rank": draw.randint(0, 3, (nodes, types)) * draw.randint(0, 2, types)}


def _random_type(draw, rules, count):
    def maybe(value, otherwise=0):
        return value if draw.rand() < 0.5 else otherwise

    kind = VehicleType(draw.randint(DEPOTS), count, tuple(draw.randint(8, 25, 2)), maybe(draw.randint(40)))
    if "trips" in rules:
        kind = replace(kind, max_trips=maybe(2, 1), returns=maybe(True, False), loading=maybe(2), trip_cost=maybe(5))
    if "prices" in rules:
        bands = tuple((longest, draw.randint(10, 70)) for longest in (10, 18, 28))
        kind = replace(kind, distance_cost=maybe(1), bands=maybe(bands, ()), minimum_charge=maybe(60))
        kind = replace(kind, stop_cost=maybe(12), stops_included=draw.randint(3))
    if "windows" in rules:
        kind = replace(kind, opens=maybe(8), closes=maybe(50, 90), ends=maybe(60, np.inf), max_duration=maybe(35, 90))
    if "rests" in rules:
        kind = replace(kind, rest_after=draw.randint(6, 14), rest=draw.randint(2, 6))
    return replace(kind, duration_cost=maybe(1) if {"windows", "rests"} & set(rules) else 0)
