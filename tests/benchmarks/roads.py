"""Roads: preparing a generated map, a 500 × 500 table on it, and a hand edit. Run by hand.

The map is countryside: a village of 4 × 4 junctions every 2 km, with one road to each of its four neighbours. Each
street has four more nodes along it. Preparation runs on one thread. Any option but `--map` needs minutes.
"""

import argparse
import os
import random
import sys
import tempfile
import time
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from unittest import mock

sys.path.insert(0, str(Path(__file__).parents[2]))

from ridedesk.geography.roads.measuring import measure
from ridedesk.geography.roads.preparing import prepare, with_map
from ridedesk.geography.roads.progress import RoadTask
from ridedesk.geography.sources import distances_of
from ridedesk.model.roads import Roads
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.road_needs import untraced_legs
from tests import days
from tests.roads import day_on, private_cache, spot

BLOCK_KM = 0.5
BETWEEN = 4


def write_grid(path, side, city):
    """In a city every street runs on through the next village. Gives the number of nodes."""
    import osmium

    chance, last = random.Random(1), side * side
    streets = [(x, y, x + 1, y) for x in range(side - 1) for y in range(side) if city or x % 4 < 3 or y % 4 == 0]
    streets += [(y1, x1, y2, x2) for x1, y1, x2, y2 in streets]
    with osmium.SimpleWriter(str(path)) as writer:

        def add_node(number, x, y):
            x, y = (BLOCK_KM * value + chance.uniform(-0.02, 0.02) for value in (x, y))
            writer.add_node(osmium.osm.mutable.Node(id=number, location=spot(x, y)[::-1]))

        for number in range(last):
            add_node(number + 1, *divmod(number, side))
        for x1, y1, x2, y2 in streets:
            for share in (step / (BETWEEN + 1) for step in range(1, BETWEEN + 1)):
                add_node(last := last + 1, x1 + share * (x2 - x1), y1 + share * (y2 - y1))
        for number, (x1, y1, x2, y2) in enumerate(streets):
            first, line = side * side + BETWEEN * number + 1, x1 if x1 == x2 else y1
            nodes = [x1 * side + y1 + 1, *range(first, first + BETWEEN), x2 * side + y2 + 1]
            kind = "residential" if line % 4 else "tertiary" if line % 20 else "secondary" if line % 100 else "primary"
            writer.add_way(osmium.osm.mutable.Way(id=number + 1, nodes=nodes, tags={"highway": kind}))
    return last


@contextmanager
def timed(name):
    """CPU time takes in the child processes, where the system counts them."""
    began_s, cpu_s = time.perf_counter(), sum(os.times()[:4])
    yield
    print(f"{name}: {time.perf_counter() - began_s:.3f} s, CPU {sum(os.times()[:4]) - cpu_s:.2f} s", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--million", action="store_true", help="a million nodes")
    parser.add_argument("--city", action="store_true", help="an unbroken grid, the hardest shape for OSRM")
    parser.add_argument("--map", type=Path, help="use this map, with places at its roads' nodes")
    options, chance = parser.parse_args(), random.Random(2)
    side = 368 if options.million else 100
    with tempfile.TemporaryDirectory() as name, private_cache(Path(name) / "cache"):
        path = options.map or Path(name) / "grid.osm.pbf"
        positions = [[chance.uniform(0, BLOCK_KM * (side - 1)) for _ in "xy"] for _ in range(501)]
        if not options.map:
            print(f"Nodes: {write_grid(path, side, options.city):,}")
        day = day_on(with_map(Roads(), path), *positions[1:], count=100)
        if options.map:
            day = on_its_roads(day, path, chance)
        with timed("Preparing"), mock.patch("os.cpu_count", return_value=1):
            folder = prepare(day.settings.roads, day.places, RoadTask())
        if sys.platform == "linux":
            import resource

            print(f"Peak memory of a step: {resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024:.0f} MB")
        print(f"On disk: {sum(file.stat().st_size for file in folder.iterdir()) / 1024**2:.0f} MB")
        time_a_day(day)


def on_its_roads(day, path, chance):
    import osmium

    ways = osmium.FileProcessor(str(path)).with_locations().with_filter(osmium.filter.KeyFilter("highway"))
    nodes = {(way.nodes[0].lat, way.nodes[0].lon) for way in ways if way.is_way() and way.tags["highway"] != "path"}
    records = zip((*day.depots, *day.orders), chance.sample(sorted(nodes), 501), strict=True)
    depot, *orders = (replace(record, latitude=north, longitude=east) for record, (north, east) in records)
    return replace(day, depots=(depot,), orders=tuple(orders))


def time_a_day(day):
    with timed("500 × 500 table"):
        measure(replace(day, orders=day.orders[1:]), RoadTask())
    with timed("One more customer"):
        measure(day, RoadTask())
        distances_of(day).table(day.places)
    plan = days.plan(*(days.route(1, range(n, 501, 100), number=n) for n in range(1, 101)))
    with timed("Tracing 600 legs"):
        measure(day, RoadTask(), untraced_legs(day, [plan]))
    with timed("Evaluating the plan, as after a hand edit"):
        evaluate(day, plan)


if __name__ == "__main__":
    main()
