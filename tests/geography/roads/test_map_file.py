import shutil
import subprocess
import threading
from dataclasses import replace
from itertools import pairwise, product

import pytest

from ridedesk.errors import UserError
from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.roads import embedded, map_files, preparing
from ridedesk.geography.roads.measuring import NotAllowedError, measure, measured_legs_of
from ridedesk.geography.roads.preparing import MapChangedError, with_map
from ridedesk.geography.roads.profile import drives_on_the_left
from ridedesk.geography.roads.progress import RoadStep, RoadTask
from ridedesk.geography.route_lines import route_line
from ridedesk.geography.sources import distances_of, measured_distances
from ridedesk.model.records import Place
from ridedesk.model.roads import Roads, Source, Truck
from ridedesk.model.schedule import Reason, Rule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.reasons import never_served
from ridedesk.planning.road_needs import roads_to_keep, untraced_legs
from ridedesk.reports.print_warnings import print_warnings
from tests import days
from tests.roads import (
    FAR,
    ISLAND,
    day_on,
    forget_measured_legs,
    needs_osrm,
    private_cache,
    spot,
    write_map,
    write_town,
)

pytestmark = needs_osrm


def measured(day):
    return measured_distances(day, threading.Event())


def test_a_one_way_street_is_longer_the_other_way_and_a_truck_goes_round_a_low_bridge(town):
    ends = (4.2, 5), (4.8, 5), (0, 8.9), (1.1, 9)
    distances = measured(day_on(town, *ends))
    west, east, before, after = (spot(*end) for end in ends)
    assert distances.leg(west, east).km == pytest.approx(0.6, rel=0.01)
    assert distances.leg(east, west).km == pytest.approx(3.4, rel=0.01)
    assert distances.leg(before, after).km == pytest.approx(3.0, rel=0.01)


def test_a_low_slow_truck_takes_the_bridge_at_its_own_speed(town):
    roads = replace(town, truck=Truck(height_m=2.0, top_speed_kmh=20))
    leg = measured(day_on(roads, (0.1, 9), (0.9, 9))).leg(spot(0.1, 9), spot(0.9, 9))
    assert leg == pytest.approx((0.8, 144), rel=0.02)


def test_a_banned_turn_and_a_road_closed_to_trucks_are_gone_round(road_cache, tmp_path):
    streets = [((0, 0), (1, 0)), ((1, 0), (1, 1)), ((1, 0), (2, 0), (2, 1), (1, 1))]
    ways = [(street, {"highway": "secondary", "oneway": "yes"}) for street in streets]
    ways.append((((1, 0), (1.2, 0.5), (1, 1)), {"highway": "secondary", "hgv": "no"}))
    ways.append((((1, 1), (0, 1), (0, 0)), {"highway": "secondary", "oneway": "yes"}))
    roads = with_map(Roads(), write_map(tmp_path / "turn.osm.pbf", ways, no_turns=[(1, (1, 0), 2)]))
    day = day_on(roads, (0.5, 1))
    assert measured(day).leg(*day.places).km == pytest.approx(4, rel=0.01)


def test_an_island_and_a_far_point_are_named_with_their_figures(town):
    day = day_on(town, (3, 3.5), ISLAND, FAR)
    measured(day)
    island, far = never_served(day)
    assert (island.order.id, island.reason, far.order.id, far.reason) == ("B", Reason.NO_ROAD, "C", Reason.NO_ROAD)
    assert "from Main, 11.4 km away" in island.message
    assert far.message.startswith(("It is 3.98 km", "It is 3.99 km", "It is 4 km"))
    wider = day_on(replace(town, reach_km=5), FAR)
    assert never_served(wider) == []
    (gap,) = evaluate(wider, days.plan(days.route(1, [1]))).off_road
    assert (gap.name, round(gap.km)) == ("Shop A", 4)


def test_a_stop_with_no_road_breaks_a_rule_and_leaves_finite_figures(town):
    day = day_on(town, (3, 0), ISLAND)
    measured(day)
    schedule = evaluate(day, days.plan(days.route(1, [1, 2])))
    assert [(violation.rule, violation.order_uid) for violation in schedule.violations] == [(Rule.NO_ROAD, 2)] * 2
    assert schedule.km == pytest.approx(2.5, rel=0.01)


def test_the_table_is_the_legs(town):
    day = day_on(town, (4.2, 5), (4.8, 5), ISLAND, FAR)
    distances, places = measured(day), day.places + day.places[1:]
    km, seconds = distances.table(places)
    for (row, start), (column, end) in product(enumerate(places), repeat=2):
        assert (km[row, column], seconds[row, column]) == distances.leg(start, end)


def test_only_new_places_are_measured_even_after_a_restart(town, monkeypatch):
    measured(day_on(town, (1, 1.5), (2, 2.5), (3, 3.5)))
    measured(day_on(town, (1, 1.5), (7, 7.5)))
    forget_measured_legs()
    asked, table = [], embedded._ProcessRouter.table
    monkeypatch.setattr(
        embedded._ProcessRouter, "table", lambda *given: asked.extend(product(*given[1:])) or table(*given)
    )
    measured(day_on(town, (1, 1.5), (2, 2.5), (3, 3.5)))
    assert asked == []
    measured(day_on(town, (1, 1.5), (2, 2.5), (3, 4.5)))
    assert len(asked) == 7
    assert all(spot(3, 4.5) in pair for pair in asked)
    never_together = measured(day_on(town, (2, 2.5), (7, 7.5)))
    assert never_together.leg(spot(2, 2.5), spot(7, 7.5)).km == pytest.approx(10, rel=0.01)


def test_a_saved_plan_keeps_its_km_lines_and_reasons_on_a_pc_without_the_map(town, project, tmp_path):
    days.store(project, day_on(town, (4.8, 5), (4.2, 5), ISLAND, FAR))
    day, plan = project.day(days.DATE), days.plan(days.route(1, [1, 2]))
    measure(day, RoadTask(), untraced_legs(day, [plan]))
    here = evaluate(day, plan)
    line = route_line(here.routes[0])
    assert sum(great_circle_km(*ends) for ends in pairwise(line)) == pytest.approx(here.km, rel=0.01)
    project.keep_roads(day, roads_to_keep(day, [plan]))
    with private_cache(tmp_path / "other"):
        day = project.day(days.DATE)
        there = evaluate(day, plan)
        assert (there, route_line(there.routes[0]), there.estimated) == (here, line, False)
        edited = evaluate(day, days.plan(days.route(1, [2, 1])))
        assert (edited.unmeasured, edited.estimated) == (3, True)
        assert "3 legs have not been measured" in print_warnings(edited, stale=False)[0]
        with pytest.raises(LookupError):
            distances_of(day).table(day.places)


def test_the_fingerprint_follows_the_map_but_not_its_folder(town):
    changes = {}, {"map_stamp": "new"}, {"reach_km": 2}, {"truck": Truck(height_m=4)}, {"source": Source.STRAIGHT}
    assert len({day_on(replace(town, **change)).fingerprint for change in changes}) == len(changes)
    assert day_on(replace(town, map_file="elsewhere")).fingerprint == day_on(town).fingerprint


def test_its_villages_can_be_searched(town):
    measured(day_on(town))
    for name in ("ไข่ดก", "khai dok"):
        assert [found.place for found in measured_legs_of(town).detail.villages.search(name, spot(0, 0))] == [
            spot(2.5, 2.5)
        ]


def test_the_map_is_cut_to_the_area_and_cut_again_for_a_place_beyond_it(road_cache, tmp_path):
    highway = [(((x, 0), (x + 10, 0)), {"highway": "trunk"}) for x in range(10, 200, 10)]
    roads = with_map(Roads(), write_town(tmp_path / "long.osm.pbf", highway))
    mistyped = day_on(roads, (3, 0), (3000, 0))
    measured(mistyped)
    assert [left.reason for left in never_served(mistyped)] == [Reason.NO_ROAD]
    assert preparing.prepared_folder(roads, [spot(150, 0)]) is None
    assert measured(day_on(roads, (150, 0))).leg(spot(0.5, 0), spot(150, 0)).km == pytest.approx(149.5, rel=0.01)
    assert len(list(road_cache.iterdir())) == 1


def test_maps_that_cannot_be_used_get_a_plain_message(town, tmp_path, road_cache):
    copy = shutil.copyfile(town.map_file, tmp_path / "copy.osm.pbf")
    with pytest.raises(UserError, match="no roads near your depots"):
        measured(day_on(replace(town, truck=Truck(height_m=4)), depot=(900, 900)))
    with pytest.raises(UserError, match="has no road within 890"):
        measured(day_on(town, depot=(5, 905)))
    before = with_map(Roads(), copy)
    copy.write_bytes(copy.read_bytes()[:-300])
    with pytest.raises(MapChangedError):
        measured(day_on(before))
    truncated = with_map(Roads(), copy)
    with pytest.raises(UserError, match=r"copy\.osm\.pbf is not a whole OpenStreetMap file"):
        measured(day_on(truncated))
    copy.write_text("<html>Not found</html>")
    with pytest.raises(UserError, match="not a whole OpenStreetMap file"):
        with_map(Roads(), copy)
    copy.unlink()
    with pytest.raises(UserError, match=r"copy\.osm\.pbf was not found"):
        measured(day_on(truncated))
    assert not list(road_cache.glob("draft-*"))


def test_a_damaged_cache_is_made_again(town, road_cache):
    (folder,) = road_cache.iterdir()
    (folder / map_files.LEGS).write_bytes(b"PK\3\4 cut short")
    (folder / f"{map_files.GRAPH}.mldgr").unlink()
    day = day_on(town, (3, 0))
    with pytest.raises(UserError, match="Try again"):
        measured(day)
    assert measured(day).leg(*day.places).km == pytest.approx(2.5, rel=0.01)


def test_stopping_ends_the_child_and_leaves_nothing(road_cache, tmp_path, monkeypatch):
    roads, stop, children = with_map(Roads(), write_town(tmp_path / "town.osm.pbf")), threading.Event(), []
    start = subprocess.Popen
    monkeypatch.setattr(
        subprocess, "Popen", lambda *given, **named: children.append(start(*given, **named)) or children[-1]
    )
    measure(day_on(roads), RoadTask(stop, lambda step, _: step == RoadStep.CLIPPING and stop.set()))
    assert [bool(child.returncode) for child in children] == [True]
    assert list(road_cache.iterdir()) == []


def test_a_map_on_a_network_share_is_not_opened_until_allowed(road_cache, monkeypatch):
    monkeypatch.setattr(preparing, "check_unchanged", lambda _: pytest.fail("The share was touched."))
    with pytest.raises(NotAllowedError):
        measured(day_on(Roads(Source.MAP, r"\\localhost\maps\thailand.osm.pbf")))


def test_without_the_wheel_it_says_what_is_needed(monkeypatch, tmp_path):
    monkeypatch.setattr(preparing, "find_spec", lambda _: None)
    with pytest.raises(UserError, match=r"Python 3\.12 or later"):
        with_map(Roads(), tmp_path)


def test_the_driving_side_is_the_countrys():
    khon_kaen, vientiane, andorra, leeds = (16.43, 102.83), (17.97, 102.6), (42.51, 1.52), (53.8, -1.55)
    sides = [drives_on_the_left(Place(*place)) for place in (khon_kaen, vientiane, andorra, leeds)]
    assert sides == [True, False, False, True]
