"""The seeded days of `random_days`, with bans, delivery days, usual hours and unloading by the load."""

import random
from dataclasses import replace

from ridedesk.model.bans import Ban
from ridedesk.model.records import Product
from tests.planning.random_days import HOUR, ZONES, random_day


def timed_day(seed, orders, **more):
    today, chance = random_day(seed, orders, **more), random.Random(-seed)
    names = [kind.name for kind in today.fleet]
    bans = []
    for _ in range(chance.randint(1, 4)):
        from_s = chance.choice([5, 6, 7, 9, 15, 22]) * HOUR
        until_s = (from_s + chance.randint(1, 4) * HOUR) % (24 * HOUR)
        vehicles = tuple(chance.sample(names, chance.randint(0, len(names))))
        days = chance.choice([(), (), (0, 1, 2, 3, 4), (5, 6)])
        bans.append(Ban(chance.choice(ZONES), vehicles, from_s, until_s, days, chance.choice([0, 20])))
    wanted = tuple(
        replace(
            each,
            service_min=chance.choice([None, None, each.service_min]),
            delivery_days=chance.choice([(), (), (), (0,), (1,)]),
        )
        for each in today.orders
    )
    hours = chance.choice([{}, {"receives_from_s": 6 * HOUR, "receives_until_s": 18 * HOUR}])
    return replace(
        today,
        orders=wanted,
        bans=tuple(bans),
        products=(Product("eggs", unloading_min=0.5), Product("meat", unloading_min=0.2)),
        settings=replace(today.settings, service_min=8, **hours),
    )
