"""What optimising for zone prices saves on the distributor's 500 orders, over planning by km and repricing.

python -m tests.benchmarks.zone_prices [SECONDS [SEEDS]]

Every truck gets an invented rate for every province, so that the plan by km has a price too. Both plans have the same
trucks and time, and the plan by km uses the per-km terms from which the rates were made.
"""

import datetime
import statistics
import sys
from collections import defaultdict
from dataclasses import replace

from ridedesk.geography.addresses.zones import area_of
from ridedesk.geography.distances import great_circle_km
from ridedesk.model.records import Place, Rate
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import RunOptions
from ridedesk.project.project import Project
from tests.benchmarks.distributor import fill_with_distributor

DATE = datetime.date(2030, 3, 4)
PER_KM = {"4W": (600, 5), "Jumbo": (800, 6), "6W": (1500, 9), "Cool": (950, 7)}  # The fixed cost, and the rate.
WITHIN_ZONE_KM, STOPS_INCLUDED, FURTHER_DROP = 80, 3, 40


def days():
    """The same day priced by km, and by zone."""
    with Project.in_memory() as project:
        fill_with_distributor(project, DATE)
        day = project.day(DATE)
    orders = tuple(replace(order, zone=area_of(order.address, order.place).lineage[0].english) for order in day.orders)
    places = defaultdict(list)
    for order in orders:
        places[order.zone].append(order.place)
    centres = {zone: Place(*map(statistics.mean, zip(*own, strict=True))) for zone, own in places.items()}
    by_km, by_zone, rates = [], [], []
    for kind in day.fleet:
        fixed, rate = PER_KM[kind.name.split()[0]]
        bare = replace(kind, fixed_cost=0, cost_per_km=0, minimum_charge=0, cost_per_stop=0, stops_included=0)
        by_km.append(replace(bare, fixed_cost=fixed, cost_per_km=rate))
        by_zone.append(replace(bare, stops_included=STOPS_INCLUDED, cost_per_stop=FURTHER_DROP))
        for zone, centre in centres.items():
            km = 2 * day.settings.detour * great_circle_km(day.depot_of(kind).place, centre) + WITHIN_ZONE_KM
            rates.append(Rate(kind.name, 50 * round((fixed + rate * km) / 50), zone=zone))
    day = replace(day, orders=orders)
    return replace(day, fleet=tuple(by_km), rates=()), replace(day, fleet=tuple(by_zone), rates=tuple(rates))


def main(seconds=30, seeds=3):
    by_km, by_zone = days()
    for seed in range(1, int(seeds) + 1):
        options = RunOptions(seconds=float(seconds), seed=seed, workers=1)
        repriced, optimised = (evaluate(by_zone, optimise(day, options)) for day in (by_km, by_zone))
        assert not any(each.unserved or each.violations for each in (repriced, optimised))
        saved = 1 - optimised.cost / repriced.cost
        print(f"seed {seed}: by km and repriced {repriced.cost:,.0f}; by zone {optimised.cost:,.0f}; saves {saved:.1%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
