from itertools import pairwise

import pytest

from ridedesk.geography.roads import preparing
from ridedesk.geography.roads.local_map import Feature
from ridedesk.geography.roads.measuring import measure, measured_legs_of
from ridedesk.geography.roads.preparing import with_map
from ridedesk.geography.roads.progress import RoadStep, RoadTask
from ridedesk.geography.sources import distances_of
from ridedesk.model.roads import Roads
from tests.roads import day_on, needs_osrm, spot, write_map

pytestmark = [needs_osrm, pytest.mark.usefixtures("road_cache")]
ROAD = {"highway": "secondary"}


def first_leg(path, ways, customer, points=(), task=None):
    day = day_on(with_map(Roads(), write_map(path / "map.osm.pbf", ways, points)), customer, depot=(0, 0))
    measure(day, task or RoadTask())
    return distances_of(day).leg(*day.places), measured_legs_of(day.settings.roads)


def test_a_low_arch_is_driven_round_at_the_trucks_own_speed_limit(tmp_path):
    slow = ROAD | {"maxspeed:hgv": "10", "name": "ถนนอ้อม = 1, 2"}
    ways = [(((0, 0), (1, 0), (2, 0)), ROAD), (((0, 0), (0, 2), (2, 2), (2, 0)), slow)]
    ways += [(((1, 0.5), (1, 1), (1.5, 1), (1, 0.5)), {"natural": "water"})]
    leg, measured = first_leg(
        tmp_path, ways, (2, 0), [((1, 0), {"barrier": "arch", "maxheight": "2.2", "access": "yes"})]
    )
    assert (leg.km, leg.seconds > 6 * 360) == (pytest.approx(6, abs=0.05), True)
    assert [town.name for town in measured.detail.streets.search("อ้อม", spot(0, 0))] == [slow["name"]]
    assert len(measured.detail.lines(Feature.LAKE, measured.detail.box, 1e-6).names) == 1


def test_the_cut_widens_to_take_in_the_only_road(tmp_path):
    horseshoe = [*((0, y) for y in range(0, 100, 10)), (0, 100), *((20, y) for y in range(100, -10, -10))]
    reports = []
    task = RoadTask(report=lambda step, done: reports.append(step))
    leg, _ = first_leg(tmp_path, [(ends, ROAD) for ends in pairwise(horseshoe)], (20, 0), task=task)
    assert (leg.km, RoadStep.CLIPPING in reports) == (pytest.approx(220, rel=0.01), True)


def test_an_island_does_not_widen_the_cut(tmp_path, monkeypatch):
    prepare, margins = preparing.prepare, []
    monkeypatch.setattr(preparing, "prepare", lambda *given: margins.append(given[3:]) or prepare(*given))
    mainland = [(ends, ROAD) for ends in pairwise((0, y) for y in range(0, 200, 10))]
    leg, _ = first_leg(tmp_path, [*mainland, (((20, 0), (21, 0)), ROAD)], (20, 0))
    assert (leg.km, margins) == (float("inf"), [()])
