"""Seeded small days that mix every rule, and the best plan of a tiny one by trying them all."""

import itertools
import math
import random
from functools import cache

from ridedesk.geography.distances import StraightLines
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Priority
from ridedesk.planning.evaluation.evaluate import evaluate_route
from tests.days import day, depot, order, route, truck

HOUR = 3600


def random_day(seed, orders, vehicles=(1, 3), shared=True, heaviest=2600):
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
        )
        for number in range(chance.randint(1, 3))
    ]
    wanted = []
    for number in range(orders):
        who = somewhere()
        if shared and wanted and chance.random() < 0.3:
            twin = chance.choice(wanted)
            who = {"customer": twin.customer, "latitude": twin.latitude, "longitude": twin.longitude}
        opens = chance.randint(4, 15) * HOUR
        details = (
            maybe(0.3, volume_m3=chance.uniform(0, 3))
            | maybe(0.3, units=chance.randint(1, 70))
            | maybe(0.4, from_s=opens, until_s=opens + chance.randint(1, 5) * HOUR)
            | maybe(0.3, product=chance.choice(["eggs", "meat"]))
            | maybe(0.15, needs=("Chilled",))
            | maybe(0.15, allowed_vehicles=(chance.choice(fleet).name,))
            | maybe(0.4, priority=chance.choice(list(Priority)))
        )
        kg = chance.randint(10, heaviest if chance.random() < 0.15 else 550)
        wanted.append(order(f"O{number}", 0, kg, service_min=chance.randint(0, 25), **who, **details))
    absent = frozenset(Vehicle(uid, 1) for uid in range(1, len(fleet) + 1) if chance.random() < 0.1)
    return day(wanted, fleet, depots, absent=absent)


def rank(left_out, cost):
    """Lower is better."""
    return (*(sum(each.priority == priority for each in left_out) for priority in Priority), cost)


def best_rank(tiny):
    """By every assignment, order of stops and place for a reload, as the evaluator judges them."""
    distances = StraightLines(tiny.settings.detour, tiny.settings.speed_kmh)
    vehicles = [vehicle for kind in tiny.fleet for vehicle in tiny.vehicles(kind)]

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

    ranks = []
    for chosen in itertools.product([None, *vehicles], repeat=len(tiny.orders)):
        pairs = list(zip(tiny.orders, chosen, strict=True))
        loads = [(vehicle, tuple(each.uid for each, on in pairs if on == vehicle)) for vehicle in vehicles]
        cost = sum(cheapest(vehicle.type_uid, uids) for vehicle, uids in loads)
        if cost < math.inf:
            ranks.append(rank([each for each, on in pairs if on is None], cost))
    return min(ranks)
