"""Seeded small days that mix every rule, and the best plan of a tiny one by trying them all."""

import itertools
import math
import random
from dataclasses import replace
from functools import cache

from ridedesk.geography.distances import StraightLines
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Carrier, Located, Priority, Rate
from ridedesk.planning.evaluation.evaluate import evaluate_route
from tests.days import SETTINGS, day, depot, order, route, truck

HOUR = 3600
ZONES = "Town", "Hills", "Lake"


def random_day(seed, orders, vehicles=(1, 3), shared=True, heaviest=2600, splitting=True, margin=True):
    """Without `splitting` no order may be split, and without `shared` each has a customer of its own."""
    chance = random.Random(seed)

    def maybe(share, **values):
        return values if chance.random() < share else {}

    def somewhere():
        return {"latitude": 15 + chance.uniform(-0.4, 0.4), "longitude": 103 + chance.uniform(-0.4, 0.4)}

    depots = [
        depot(
            f"Depot {number}",
            **somewhere(),
            **maybe(0.2, opens_s=19 * HOUR, closes_s=9 * HOUR),
            **maybe(0.4, loading_min=chance.randint(5, 40)),
            **maybe(0.25, supplies=(chance.choice(["eggs", "meat"]),)),
        )
        for number in range(chance.randint(1, 2))
    ]
    fleet = [
        truck(
            f"Truck {number}",
            chance.choice([600, 1000, 1800]),
            depot=chance.choice(depots).name,
            count=chance.randint(*vehicles),
            cost_per_km=chance.choice([0, 4, 5, 9]),
            fixed_cost=chance.choice([1, 300, 900]),
            **maybe(0.3, capacity_m3=4),
            **maybe(0.3, capacity_units=90),
            **maybe(0.3, cost_per_hour=120),
            **maybe(0.3, cost_per_stop=40),
            **maybe(0.3, cost_per_trip=150),
            **maybe(0.3, minimum_charge=1300),
            **maybe(0.4, max_hours=chance.randint(3, 9)),
            **maybe(0.3, max_km=chance.randint(90, 300)),
            **maybe(0.3, max_stops=chance.randint(1, 5)),
            **maybe(0.4, max_trips=chance.randint(2, 3)),
            **maybe(0.3, returns=False),
            **maybe(0.5, has=("chilled",)),
            **maybe(0.3, rest_after_hours=chance.choice([0.7, 2]), rest_min=30),
            **maybe(0.2, starts_s=chance.randint(5, 12) * HOUR, ends_s=chance.randint(13, 20) * HOUR),
            **maybe(0.3, stops_included=chance.randint(1, 2)),
            **maybe(0.2, cost_per_kg=0.7),
            **maybe(0.2, cost_per_unit=3),
            **maybe(0.5, carrier="Xeno"),
        )
        for number in range(chance.randint(1, 3))
    ]
    wanted = []
    for number in range(orders):
        who = somewhere() | maybe(0.15, located=Located.DISTRICT) | {"zone": chance.choice(ZONES)}
        if shared and wanted and chance.random() < 0.3:
            twin = chance.choice(wanted)
            who = {name: getattr(twin, name) for name in ("customer", "latitude", "longitude", "located", "zone")}
        opens = chance.randint(4, 15) * HOUR
        details = (
            maybe(0.3, volume_m3=chance.uniform(0, 3))
            | maybe(0.3, units=chance.randint(1, 70))
            | maybe(0.4, from_s=opens, until_s=opens + chance.randint(1, 5) * HOUR)
            | maybe(0.3, product=chance.choice(["eggs", "meat"]))
            | maybe(0.15, needs=("Chilled",))
            | maybe(0.15, allowed_vehicles=(chance.choice(fleet).name,))
            | maybe(0.4, priority=chance.choice(list(Priority)))
            | maybe(0.1, from_s=20 * HOUR, until_s=8 * HOUR)
            | maybe(0.15, from_2_s=opens + 6 * HOUR, until_2_s=opens + 8 * HOUR)
            | maybe(0.25, collect_kg=chance.randint(10, 550))
            | maybe(0.1, collect_units=chance.randint(1, 70))
            | (maybe(0.3, split=chance.random() < 0.5) if splitting else {"split": False})
        )
        kg = chance.randint(10, heaviest if chance.random() < 0.15 else 550)
        wanted.append(order(f"O{number}", 0, kg, service_min=chance.randint(0, 25), **who, **details))
    absent = frozenset(Vehicle(uid, 1) for uid in range(1, len(fleet) + 1) if chance.random() < 0.1)
    settings = replace(SETTINGS, **maybe(0.3 * margin, margin_min=20))
    rates = tuple(rate for kind in fleet for rate in random_rates(chance, kind.name))
    carriers = (Carrier("Xeno", fuel_surcharge=chance.choice([0, 12])),)
    return day(wanted, fleet, depots, absent=absent, settings=settings, rates=rates, carriers=carriers)


def random_rates(chance, vehicle):
    """Rates by zone, by a trip's length or by its farthest stop, or none. They may not cover every order."""
    prices = sorted(chance.randint(2, 30) * 50 for _ in range(3))
    column, rows = chance.choice(
        [
            *[("", ())] * 3,
            ("zone", chance.sample(ZONES, chance.randint(2, 3))),
            ("up_to_km", (60, 130, 260)),
            ("within_km", (25, 50, 85)),
        ]
    )
    return [Rate(vehicle, price, **{column: row}) for row, price in zip(rows, prices, strict=False)]


def rank(left_out, cost):
    """Lower is better."""
    return (*(sum(each.priority == priority for each in left_out) for priority in Priority), cost)


def cheapest_routes(tiny):
    """A function that gives the least cost of these orders on one truck of a fleet row, as the evaluator judges it.

    It tries every order of stops and every place for a reload.
    """
    distances = StraightLines(tiny.settings.detour, tiny.settings.speed_kmh)

    @cache
    def cheapest(type_uid, uids):
        costs = [math.inf] if uids else [0.0]
        for sequence in itertools.permutations(uids) if uids else ():
            for reloads in range(tiny.type_by_uid[type_uid].max_trips):
                for cuts in itertools.combinations(range(1, len(uids)), reloads):
                    trips = [sequence[a:b] for a, b in itertools.pairwise((0, *cuts, len(uids)))]
                    timed = evaluate_route(tiny, route(type_uid, *trips), distances)
                    if all(violation.rule == "unavailable" for violation in timed.violations):
                        costs.append(timed.cost)
        return min(costs)

    return cheapest


def best_rank(tiny):
    """By every assignment of whole orders to trucks."""
    cheapest = cheapest_routes(tiny)
    vehicles = [vehicle for kind in tiny.fleet for vehicle in tiny.vehicles(kind)]
    ranks = []
    for chosen in itertools.product([None, *vehicles], repeat=len(tiny.orders)):
        pairs = list(zip(tiny.orders, chosen, strict=True))
        loads = [(vehicle, tuple(each.uid for each, on in pairs if on == vehicle)) for vehicle in vehicles]
        cost = sum(cheapest(vehicle.type_uid, uids) for vehicle, uids in loads)
        if cost < math.inf:
            ranks.append(rank([each for each, on in pairs if on is None], cost))
    return min(ranks)
