import random
import subprocess
import threading
from itertools import pairwise, product

import numpy as np
import pytest

from ridedesk.errors import UserError
from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.polyline import decode
from ridedesk.geography.roads import embedded
from ridedesk.geography.roads.embedded import embedded_router
from ridedesk.geography.roads.preparing import prepare, with_map
from ridedesk.geography.roads.progress import RoadTask, StoppedError
from ridedesk.model.records import Place
from ridedesk.model.roads import Roads
from tests.roads import FAR, ISLAND, needs_osrm, spot, write_map

pytestmark = needs_osrm

ON_THE_GRID = [spot(x + 0.3, y) for x in range(10) for y in (1, 4, 5, 8)]
ON_THE_ISLAND = [spot(ISLAND[0], 5 + n / 100) for n in range(1, 11)]


@pytest.fixture
def folder(town, road_cache):
    return next(road_cache.iterdir())


@pytest.fixture
def children(monkeypatch):
    """Those started from now on, on a PC with three cores."""
    started, start = [], subprocess.Popen
    monkeypatch.setattr("os.cpu_count", lambda: 3)
    monkeypatch.setattr(
        subprocess, "Popen", lambda *given, **named: started.append(start(*given, **named)) or started[-1]
    )
    return started


@pytest.mark.parametrize("turned", [False, True])
def test_a_table_shared_among_children_is_the_table_of_one(folder, children, monkeypatch, turned):
    few, many = [*ON_THE_ISLAND, *ON_THE_GRID[:21]], [*ON_THE_GRID, spot(*FAR), spot(*ISLAND)]
    sides = (many, few) if turned else (few, many)
    with embedded_router(folder, RoadTask()) as router:
        shared = router.table(*sides)
        monkeypatch.setattr("os.cpu_count", lambda: None)
        np.testing.assert_equal(shared, router.table(*sides))
    assert [child.returncode is not None for child in children] == [True] * 3


def test_legs_across_many_cells_are_as_long_as_their_lines(road_cache, tmp_path):
    chance, side = random.Random(1), range(45)
    streets = [((x, y), (x + 1, y)) for x in side[:-1] for y in side]
    streets += [(start[::-1], end[::-1]) for start, end in streets]
    kinds = [{"highway": "secondary", "maxspeed": str(chance.randint(20, 80))} for _ in streets]
    ways = [
        (street, kind | {"oneway": chance.choice(["yes", "-1", *["no"] * 8])})
        for street, kind in zip(streets, kinds, strict=True)
    ]
    roads = with_map(Roads(), write_map(tmp_path / "grid.osm.pbf", ways))
    corners = [(chance.randint(1, 42), chance.randint(1, 42)) for _ in range(10)]
    places = [spot(x + along, y) for x, y in corners for along in (0.2, 0.7)]
    with embedded_router(prepare(roads, [spot(20, 20)], RoadTask()), RoadTask()) as router:
        km, lines = router.table(places, places).km, router.lines(list(product(places, repeat=2)))
    drawn = [sum(great_circle_km(Place(*a), Place(*b)) for a, b in pairwise(decode(line))) for line in lines]
    np.testing.assert_allclose(km.ravel(), drawn, rtol=0.006, atol=0.005)


def test_stopping_in_the_middle_of_a_table_ends_every_child(folder, children, monkeypatch):
    work, over = RoadTask(), threading.Event()
    monkeypatch.setattr(embedded, "_exchange", lambda *_: work.stop.set() or over.wait())
    with pytest.raises(StoppedError), embedded_router(folder, work) as router:
        router.table(ON_THE_GRID, ON_THE_GRID)
    over.set()
    assert [bool(child.returncode) for child in children] == [True] * 3


def test_a_child_that_dies_gets_a_plain_message_and_the_others_are_ended(folder, children):
    with embedded_router(folder, RoadTask()) as router:
        router.table(ON_THE_GRID, ON_THE_GRID)
        children[1].kill()
        with pytest.raises(UserError, match="Try again"):
            router.table(ON_THE_GRID, ON_THE_GRID)
    assert [bool(child.returncode) for child in children] == [True] * 3
