import math
from dataclasses import replace
from itertools import product

import pytest

from ridedesk.geography.distances import Leg, StraightLines, apply_least_legs, with_least_leg
from ridedesk.geography.sources import DayDistances
from ridedesk.model.place import Located, Place
from ridedesk.model.roads import Access, KeptRoads, RoadLeg, Roads, Source
from tests import days

EXACT, SUBDISTRICT, DISTRICT = Located


@pytest.mark.parametrize(
    ("leg", "ends", "expected"),
    [
        (Leg(0, 0), (EXACT, EXACT), Leg(0, 0)),
        (Leg(0, 0), (EXACT, SUBDISTRICT), Leg(2, 240)),
        (Leg(1, 60), (DISTRICT, SUBDISTRICT), Leg(5, 600)),
        (Leg(3, 180), (SUBDISTRICT, SUBDISTRICT), Leg(3, 240)),
        (Leg(30, 1800), (DISTRICT, DISTRICT), Leg(30, 1800)),
    ],
)
def test_a_leg_is_at_least_what_its_rougher_end_counts_for(leg, ends, expected):
    assert with_least_leg(leg, *ends) == expected


def test_a_table_agrees_with_single_legs_and_keeps_one_stop_together():
    places = [Place(15, 103), *[Place(15.001, 103)] * 3, Place(15.02, 103), Place(16, 103)]
    located = [EXACT, SUBDISTRICT, SUBDISTRICT, SUBDISTRICT, DISTRICT, EXACT]
    stops = ["depot", "a", "a", "b", "c", "d"]
    lines = StraightLines(1.3, 50)
    km, seconds = lines.table(places)
    apply_least_legs(km, seconds, located, stops)
    assert (km[1, 2], km[1, 3]) == (0, 2)
    for i, j in product(range(6), repeat=2):
        leg = lines.leg(places[i], places[j])
        expected = leg if stops[i] == stops[j] else with_least_leg(leg, located[i], located[j])
        assert (km[i, j], seconds[i, j]) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("located", "km"), [(EXACT, math.inf), (SUBDISTRICT, 12)])
def test_only_an_exact_place_is_off_the_road(located, km):
    order, depot = days.order("A", 10, located=located), days.depot()
    kept = KeptRoads({(depot.place, order.place): RoadLeg(12, 900)}, {order.place: Access(3, 3)})
    settings = replace(days.SETTINGS, roads=Roads(source=Source.SERVER, server="http://127.0.0.1:1"))
    distances = DayDistances(days.day([order], [days.truck()], settings=settings, kept_roads=kept))
    assert distances.leg(depot.place, order.place).km == km
    assert (distances.access(order.place) is None) == (located != EXACT)
