import numpy as np
import pytest

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.mercator import km_per_unit, place_at, project
from ridedesk.geography.outlines import Box, base_map
from ridedesk.geography.route_lines import route_line
from ridedesk.geography.towns import towns
from ridedesk.language import set_language
from ridedesk.model.records import Place
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import day, order, plan, route, truck

KHON_KAEN = Place(16.44, 102.83)


def box_around(place, units):
    x, y = project(place)[0]
    return Box(x - units, y - units, x + units, y + units)


def is_land(place):
    """By counting the ring edges that a ray to the east crosses."""
    x, y = project(place)[0]
    for ring in base_map().countries.within(box_around(place, 0.3), 1e-4):
        start, end = (ends[(ring[:-1, 1] > y) != (ring[1:, 1] > y)] for ends in (ring[:-1], ring[1:]))
        crossings = start[:, 0] + (y - start[:, 1]) * (end - start)[:, 0] / (end - start)[:, 1]
        if np.sum(crossings > x) % 2:
            return True
    return False


@pytest.mark.parametrize("place", [KHON_KAEN, Place(60, 10), Place(-34, -58)])
@pytest.mark.parametrize("step", [(0.05, 0), (0, 0.05)])
def test_a_kilometre_is_as_long_northwards_as_eastwards(place, step):
    other = Place(place.latitude + step[0], place.longitude + step[1])
    start, end = project([place, other])
    assert np.hypot(*(end - start)) * km_per_unit(start[1]) == pytest.approx(great_circle_km(place, other), rel=2e-3)
    assert place_at(*start) == pytest.approx(place)


def test_outlines_that_are_cut_to_a_view_still_tell_land_from_sea():
    assert all(map(is_land, [KHON_KAEN, Place(43.34, 17.81), Place(13.7, 100.6), Place(66, 175)]))
    assert not any(map(is_land, [Place(13.3, 100.6), Place(42.5, 16), Place(66, 0)]))


def test_thailand_has_provinces():
    assert len(list(base_map().provinces.within(box_around(KHON_KAEN, 1), 1e-3))) > 5


@pytest.mark.parametrize("text", ["khon kaen", "KhonKaen", "ขอนแก่น", "จ.ขอนแก่น", "Khon Ka"])
def test_a_town_is_found_however_it_is_typed(text):
    assert great_circle_km(towns().search(text, KHON_KAEN)[0].place, KHON_KAEN) < 3


def test_towns_are_named_in_the_users_language_and_near_ones_come_first():
    assert towns().search("Cambridge", Place(42, -71))[0].region == "United States"
    assert towns().search("Cambridge", Place(52, 0))[0].region == "United Kingdom"
    set_language("th")
    assert towns().search("Udon Thani", KHON_KAEN)[0][:2] == ("อุดรธานี", "อุดรธานี")
    assert towns().search(" ", KHON_KAEN) == []


def test_a_one_way_hire_is_drawn_back_to_the_depot_only_between_trips():
    today = day([order("A", 10), order("B", 20)], [truck(returns=False, max_trips=2)])
    home, (first, second) = today.depots[0].place, (each.place for each in today.orders)
    assert route_line(evaluate(today, plan(route(1, [1], [2]))).routes[0]) == [home, first, home, second]
