"""Price a plan, and list the rules that it breaks.

    python -m tests.benchmarks.kit.referee INSTANCE PLAN.json

PLAN.json is as `ridedesk solve --json` writes it: vehicles count from 1, and stops from 1 over the customers alone.
"""

import argparse
import json
import math
import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from tests.benchmarks.kit.instance import read_instance


class Verdict(NamedTuple):
    cost: float
    broken_rules: list[str]


def judge(instance, routes):
    """Judge routes of the form {"vehicle": 1, "stops": [4, 9]}. One with no stops costs nothing."""
    routes = [route for route in routes if route["stops"]]
    visits = Counter(stop for route in routes for stop in route["stops"])
    uses = Counter(route["vehicle"] for route in routes)
    customers, fleet = range(1, instance.customers + 1), range(1, len(instance.vehicles) + 1)
    unknown = [f"there is no customer {stop}" for stop in visits if stop not in customers]
    unknown += [f"there is no vehicle {number}" for number in uses if number not in fleet]
    if unknown:
        return Verdict(math.inf, unknown)
    broken = [f"customer {stop} is visited {visits[stop]} times" for stop in customers if visits[stop] != 1]
    broken += [f"vehicle {number} has {count} routes" for number, count in uses.items() if count > 1]
    cost = 0.0
    for route in routes:
        vehicle = instance.vehicles[route["vehicle"] - 1]
        nodes = [instance.depots + stop - 1 for stop in route["stops"]]
        legs = instance.legs([vehicle.depot, *nodes], [*nodes, vehicle.depot])
        cost += vehicle.fixed_cost + vehicle.distance_cost * float(legs.sum())
        faults = [*_load_faults(instance, vehicle, nodes), *_time_faults(instance, vehicle, nodes, legs)]
        broken += [f"vehicle {route['vehicle']} {fault}" for fault in faults]
    return Verdict(cost, broken)


def _load_faults(instance, vehicle, nodes):
    if (load := instance.demand[nodes].sum()) > vehicle.capacity:
        yield f"carries {load:g}, over {vehicle.capacity:g}"
    for node in nodes:
        if vehicle.allowed is not None and node not in vehicle.allowed:
            yield f"may not serve customer {node - instance.depots + 1}"


def _time_faults(instance, vehicle, nodes, legs):
    """Drive the route from the depot's opening. Its duration is that of the latest start that makes no stop late."""
    opens, closes = instance.windows[vehicle.depot]
    clock, waited, delay = opens, 0.0, math.inf
    for node, leg in zip(nodes, legs[:-1], strict=True):
        earliest, latest = instance.windows[node]
        clock += leg
        if clock > latest + instance.time_tolerance:
            yield f"is {clock - latest:g} late at customer {node - instance.depots + 1}"
        delay = min(delay, waited + max(latest - clock, 0))
        waited += max(earliest - clock, 0)
        clock = max(clock, earliest) + instance.service[node]
    clock += legs[-1]
    if clock > closes + instance.time_tolerance:
        yield f"is {clock - closes:g} late at its depot"
    duration = clock - opens - min(delay, waited)
    if duration > vehicle.max_duration + instance.time_tolerance:
        yield f"works for {duration:g}, over {vehicle.max_duration:g}"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("instance", type=Path)
    parser.add_argument("plan", type=Path)
    options = parser.parse_args()
    verdict = judge(read_instance(options.instance), json.loads(options.plan.read_bytes())["routes"])
    print(f"cost {verdict.cost:.3f}", *verdict.broken_rules, sep="\n")
    return 1 if verdict.broken_rules else 0


if __name__ == "__main__":
    sys.exit(main())
