"""A small invented map, and days on it. Positions are kilometres east and north of its corner.

A grid of streets runs from (0, 0) to (10, 10), a kilometre apart. The street from (4, 5) to (5, 5) is one way,
eastwards, and that from (0, 9) to (1, 9) has a bridge 2.5 m high. An island's lane lies 600 m east of the grid.
"""

import math
import platform
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import replace
from importlib.util import find_spec

import pytest

from ridedesk.geography.distances import EARTH_RADIUS_KM
from ridedesk.geography.roads import cache, map_files, measuring
from ridedesk.geography.roads.measuring import measure
from ridedesk.geography.roads.preparing import osrm_program, with_map
from ridedesk.geography.roads.progress import RoadTask, child
from ridedesk.model.records import Place
from ridedesk.model.roads import Roads
from tests import days

_HAS_WHEEL = sys.version_info >= (3, 12) and (sys.platform, platform.machine()) in {
    ("linux", "x86_64"),
    ("linux", "aarch64"),
    ("win32", "AMD64"),
}
needs_osrm = pytest.mark.skipif(not (_HAS_WHEEL or find_spec("osrm")), reason="osrm-bindings has no wheel here")


def spot(east_km, north_km):
    degrees = math.degrees(1 / EARTH_RADIUS_KM)
    return Place(round(15 + north_km * degrees, 6), round(103 + east_km * degrees / math.cos(math.radians(15)), 6))


ISLAND, FAR = (10.6, 5.2), (5, 14)


def write_map(path, ways, villages=(), no_turns=()):
    """`ways` are pairs of positions and tags. Ways that share a position are joined there.

    Each of `no_turns` is a way's number (from 1), a position, and the way that may not be turned into there.
    """
    import osmium

    ids = {}
    for position in (*(position for positions, _ in ways for position in positions), *(at for at, _ in villages)):
        ids.setdefault(position, len(ids) + 1)
    tags_at = dict(villages)
    header, corners = osmium.io.Header(), [[edge(side) for side in zip(*ids, strict=True)] for edge in (min, max)]
    header.add_box(osmium.osm.Box(*spot(*corners[0])[::-1], *spot(*corners[1])[::-1]))
    with osmium.SimpleWriter(str(path), header=header, overwrite=True) as writer:
        for position, number in ids.items():
            location = spot(*position)[::-1]
            writer.add_node(osmium.osm.mutable.Node(id=number, location=location, tags=tags_at.get(position, {})))
        for number, (positions, tags) in enumerate(ways, 1):
            writer.add_way(osmium.osm.mutable.Way(id=number, nodes=[ids[each] for each in positions], tags=tags))
        for number, (before, position, after) in enumerate(no_turns, 1):
            members = [("w", before, "from"), ("n", ids[position], "via"), ("w", after, "to")]
            tags = {"type": "restriction", "restriction": "no_left_turn"}
            writer.add_relation(osmium.osm.mutable.Relation(id=number, members=members, tags=tags))
    return path


def write_town(path, extra=()):
    special = {((4, 5), (5, 5)): {"oneway": "yes"}, ((0, 9), (1, 9)): {"maxheight": "2.5"}}
    streets = [((x, y), (x + 1, y)) for x in range(10) for y in range(11)]
    streets += [((x, y), (x, y + 1)) for x in range(11) for y in range(10)]
    ways = [(ends, {"highway": "secondary"} | special.get(ends, {})) for ends in streets]
    ways += [(((10.6, 5), (10.6, 5.4)), {"highway": "residential"}), *extra]
    return write_map(path, ways, [((2.5, 2.5), {"place": "village", "name": "บ้านไข่ดก", "name:en": "Ban Khai Dok"})])


def day_on(roads, *positions, depot=(0.5, 0), count=3):
    orders = [
        days.order(chr(65 + n) if n < 26 else str(n), 0, **spot(*position)._asdict())
        for n, position in enumerate(positions)
    ]
    depots = [days.depot(**spot(*depot)._asdict())]
    return days.day(orders, [days.truck(count=count)], depots, settings=replace(days.SETTINGS, roads=roads))


def forget_measured_legs():
    measuring._legs_by_source.clear()


@contextmanager
def private_cache(folder):
    """As on a PC that has measured nothing but what is in this folder."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cache, "root", lambda: folder)
        forget_measured_legs()
        yield folder
        forget_measured_legs()


@pytest.fixture
def road_cache(tmp_path):
    name = "road cache" if sys.platform == "win32" else "แคช ถนน"  # On Windows, `cache.root` is always ASCII.
    with private_cache(tmp_path / name) as folder:
        yield folder


_prepared = []


@pytest.fixture
def town(tmp_path_factory, road_cache):
    """The `Roads` of the small map, prepared once for all the tests, with no leg measured."""
    if not _prepared:
        home = tmp_path_factory.mktemp("town")
        roads = with_map(Roads(), write_town(home / "town.osm.pbf").rename(home / "แผนที่ เมือง.osm.pbf"))
        with private_cache(home / "cache") as folder:
            measure(day_on(roads), RoadTask())
        _prepared.extend((roads, folder))
    shutil.copytree(_prepared[1], road_cache, ignore=shutil.ignore_patterns(map_files.LEGS))
    return _prepared[0]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def osrm_server(folder, table_limit):
    """The real osrm-routed, on loopback. Gives its address."""
    port, (program, environment) = free_port(), osrm_program("osrm-routed")
    options = ["--ip=127.0.0.1", f"--port={port}", "--algorithm=mld", "--threads=1", f"--max-table-size={table_limit}"]
    with child([program, *options, map_files.GRAPH], folder, env=environment, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.05)
        yield f"http://127.0.0.1:{port}"
