import random
from dataclasses import replace
from itertools import product

import pytest

from ridedesk.geography.distance_table import packed
from ridedesk.geography.distances import apply_least_legs
from ridedesk.geography.learning import learn
from ridedesk.geography.roads.measuring import measure
from ridedesk.geography.roads.progress import RoadTask
from ridedesk.geography.sources import distances_of
from ridedesk.geography.town_traffic import TownDelay
from ridedesk.model.day import Day
from ridedesk.model.driving import Correction, DrivenLeg
from ridedesk.model.place import Located
from ridedesk.model.records import Place, Settings
from ridedesk.model.roads import End
from ridedesk.planning.evaluation.evaluate import evaluate
from tests import days
from tests.roads import day_on, needs_osrm, road_cache, town  # noqa: F401

BANGKOK, CHIANG_MAI, FIELDS = Place(13.746, 100.535), Place(18.79, 98.985), Place(15.3, 102.45)
TOWNS = Day(days.DATE, (), (), (), settings=Settings(towns=True))


def north(place, km):
    return Place(place.latitude + km / 111.2, place.longitude)


def kmh(start, km):
    leg = distances_of(TOWNS).leg(start, north(start, km))
    return 3600 * leg.km / leg.seconds


def assert_table_is_its_legs(day, places):
    distances = distances_of(day)
    km, seconds = distances.table(places)
    for (row, start), (column, end) in product(enumerate(places), repeat=2):
        assert distances.leg(start, end) == pytest.approx((km[row, column], seconds[row, column]), rel=1e-5)
    assert not seconds.diagonal().any()


def test_larger_towns_are_slower_and_longer_legs_are_faster():
    assert 10 < kmh(BANGKOK, 4) < kmh(CHIANG_MAI, 4) < kmh(FIELDS, 4) < 35
    assert kmh(BANGKOK, 4) < kmh(BANGKOK, 20) < kmh(BANGKOK, 100) < kmh(FIELDS, 100) < 65


@pytest.mark.parametrize("has_table", [False, True])
def test_the_search_and_the_evaluator_get_the_same_legs(has_table):
    places = [north(place, km) for place in (BANGKOK, CHIANG_MAI, FIELDS) for km in (0, 0.1, 4, 30)] + [BANGKOK]
    table = packed("own", list(map(End, places[:3])), {(0, 1): (1, 9), (0, 2): (7, float("nan"))})
    settings = Settings(towns=True, time_factor=1.2)
    day = replace(TOWNS, settings=settings, table=table if has_table else None, correction=Correction(1.3, 2, 1.1))
    assert_table_is_its_legs(day, places)
    if has_table:
        assert distances_of(day).leg(*places[:2]) == (1, pytest.approx(60 * (9 * 1.2 * 1.3 + 2)))
        assert distances_of(day).leg(places[0], places[2]).seconds > 3600 * 7 / 20


@needs_osrm
def test_a_maps_legs_get_town_traffic_and_the_factor_on_time(town):  # noqa: F811
    day = day_on(town, (4.8, 5), (8, 2))
    measure(day, RoadTask())
    free = distances_of(day).leg(*day.places[:2])
    day = replace(day, settings=replace(day.settings, towns=True, time_factor=1.5))
    km, seconds = distances_of(day).leg(*day.places[:2])
    assert (km, seconds >= 1.5 * (free.seconds + 180) - 0.01) == (free.km, True)
    assert_table_is_its_legs(day, day.places)


def test_traffic_is_added_to_a_map_in_a_town_but_not_in_the_fields():
    in_town, in_fields = (TownDelay(on_roads=True).seconds(at, north(at, 3), 5) for at in (CHIANG_MAI, FIELDS))
    assert (in_town > 360, in_fields) == (True, pytest.approx(180))


def test_shops_at_one_rough_place_are_timed_like_any_other_leg():
    shops = [days.order(name, 10, located=Located.SUBDISTRICT) for name in "AB"]
    day = days.day(shops, [days.truck()], settings=Settings(towns=True, time_factor=1.5, service_min=0))
    first, second = evaluate(day, days.plan(days.route(1, [1, 2]))).routes[0].stops()
    distances = distances_of(day)
    km, seconds = distances.table([first.place, second.place])
    apply_least_legs(km, seconds, [Located.SUBDISTRICT] * 2, "AB", distances.local_scale)
    assert (second.arrive_s - first.end_s, seconds[0, 1]) == pytest.approx([1.5 * (240 + 180)] * 2)


def driven(count, minutes=lambda planned: planned, km=lambda planned: None):
    chance, legs = random.Random(1), []
    for _ in range(count):
        ends = FIELDS, north(FIELDS, chance.uniform(1, 50))
        leg = distances_of(TOWNS).leg(*ends)
        legs.append(DrivenLeg("A", "B", minutes(leg.seconds / 60), km(leg.km), places=ends))
    return legs


def test_a_factor_and_a_constant_are_learnt_though_a_fifth_of_the_entries_are_wild():
    legs = driven(30, lambda planned: 1.4 * planned + 7)
    legs[:6] = [
        replace(leg, minutes=leg.minutes * by) for leg, by in zip(legs, (60, 10, 3, 2, 0.3, 0.01), strict=False)
    ]
    lesson = learn(TOWNS, legs)
    assert (lesson.correction.factor, lesson.correction.added_min) == (1.4, 7)
    assert [leg.is_wild for leg in lesson.legs] == [True] * 6 + [False] * 24


def test_too_few_legs_teach_nothing_and_nor_do_seconds_entered_as_minutes():
    assert learn(TOWNS, driven(4, lambda planned: 2 * planned)).correction == Correction()
    assert learn(TOWNS, driven(20, lambda planned: 60 * planned)).correction == Correction()


def test_driven_kilometres_correct_the_detour_and_the_time_is_not_corrected_twice():
    legs = driven(10, km=lambda planned: 1.2 * planned)
    corrected = distances_of(replace(TOWNS, correction=learn(TOWNS, legs).correction))
    for leg in legs:
        assert corrected.leg(*leg.places) == pytest.approx((leg.km, 60 * leg.minutes), rel=0.06)
