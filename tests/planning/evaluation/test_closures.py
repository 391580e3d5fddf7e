"""Bans, delivery days, usual hours and unloading, as the evaluator and the search treat them."""

import datetime
from dataclasses import replace

import pytest

from ridedesk.geography.addresses.zones import names_an_area
from ridedesk.language import set_language
from ridedesk.model.bans import Ban, banned_names
from ridedesk.model.delivery import Delivery
from ridedesk.model.formats import clock_text
from ridedesk.model.products import ProductList
from ridedesk.model.records import OrderLine, Product
from ridedesk.model.schedule import Reason, Rule
from ridedesk.planning.evaluation.closures import is_in_zone
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.notices import notices
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import Week
from ridedesk.project.entry.bans import ban_presets
from ridedesk.reports.papers.itinerary import RouteEvent, itinerary
from tests.days import DATE, SETTINGS, at, day, depot, order, order_of, plan, route, truck
from tests.planning.random_days import best_rank, rank
from tests.planning.timed_days import timed_day
from tests.weeks import OPTIONS

MORNING = Ban("Town", ("6W",), at("06:00"), at("09:00"))
BIG, SMALL = truck("6W", 4000), truck("4W", cost_per_km=2)
NIGHT = [depot(opens_s=at("22:00"), closes_s=at("06:00"))]
EGGS = (Product("Eggs", weight_kg=2, unit="tray", other_units=("30 egg",), unloading_min=0.2),)
TEN_MINUTES = replace(SETTINGS, service_min=10)


def solved(today):
    return evaluate(today, optimise(today, OPTIONS))


def times(schedule):
    return [(clock_text(stop.start_s), clock_text(stop.end_s)) for each in schedule.routes for stop in each.stops()]


@pytest.mark.parametrize(
    ("ban", "more", "start"),
    [
        (MORNING, {}, "09:00"),
        (replace(MORNING, margin_min=20), {}, "09:20"),
        (replace(MORNING, days=(0,)), {}, "09:00"),
        (replace(MORNING, days=(1,)), {}, "06:10"),
        (replace(MORNING, vehicles=()), {}, "09:00"),
        (replace(MORNING, vehicles=("4W",)), {}, "06:10"),
        (replace(MORNING, zone="Hills"), {}, "06:10"),
        (MORNING, {"holidays": frozenset({DATE})}, "06:10"),
        (replace(MORNING, from_s=at("22:00"), days=(6,)), {}, "09:00"),
        (replace(MORNING, from_s=at("22:00"), days=(0,)), {}, "06:10"),
    ],
)
def test_a_ban_holds_for_its_zone_vehicles_and_days(ban, more, start):
    schedule = solved(day([order("A", 10, zone="Town")], [BIG], bans=(ban,), **more))
    assert (times(schedule), schedule.violations) == ([(start, start)], [])


def test_the_margin_before_until_gives_way_to_a_ban():
    orders, settings = [order("A", 10, zone="Town", until_s=at("09:10"))], replace(SETTINGS, margin_min=15)
    assert times(solved(day(orders, [BIG], bans=(MORNING,), settings=settings))) == [("09:00", "09:00")]


@pytest.mark.parametrize(("minutes", "kind"), [(15, "6W"), (16, "4W")])
def test_unloading_is_over_before_the_ban(minutes, kind):
    orders = [order("A", 10, zone="Town", from_s=at("05:45"), until_s=at("08:00"), service_min=minutes)]
    (found,) = solved(day(orders, [BIG, SMALL], [depot(opens_s=at("04:00"))], bans=(MORNING,))).routes
    assert found.kind.name == kind


def test_a_ban_is_named_where_it_is_broken_and_where_it_leaves_an_order_out():
    today = day([order("A", 10, zone="Town", until_s=at("08:00"))], [BIG], bans=(MORNING,))
    (violation,) = evaluate(today, plan(route(1, [1]))).violations
    assert (violation.rule, "from Town at 06:00–09:00" in violation.message) == (Rule.BAN, True)
    (left,) = solved(today).unserved
    assert (left.reason, "6W is banned from Town" in left.message) == (Reason.WINDOW_UNREACHABLE, True)


def test_an_early_truck_waits_outside_the_zone_and_its_sheet_says_so_once():
    orders = [order("A", 10, until_s=at("06:10")), order("B", 20, zone="Town"), order("C", 25, zone="Town")]
    (timed,) = evaluate(day(orders, [BIG], bans=(MORNING,)), plan(route(1, [1, 2, 3]))).routes
    assert [clock_text(stop.arrive_s) for stop in timed.stops()] == ["06:10", "09:00", "09:05"]
    told = [step.text for step in itinerary(timed) if isinstance(step, RouteEvent) and step.on_the_road]
    assert told == ["Truck ban in Town: make no stop there before 09:00"]


def test_a_zone_for_prices_does_not_hide_the_province():
    shop = order("A", 0, zone="A1", latitude=13.746, longitude=100.535)
    assert [is_in_zone(shop, zone) for zone in ("a1", "กรุงเทพฯ", "Pathum Wan", "Phuket")] == [True, True, True, False]


def test_a_size_stands_for_its_trucks_unless_it_is_a_name_of_the_fleet():
    fleet = [truck(name) for name in ("6W", "6W electric", "รถหกล้อ", "16W", "4W")]
    assert banned_names(Ban("Town", ("6-wheel",)), fleet) == {"6W", "6W electric", "รถหกล้อ"}
    assert banned_names(Ban("Town", ("6w",)), fleet) == {"6W"}


def test_every_preset_names_a_place_and_the_fleets_own_trucks():
    presets = ban_presets([truck("6 ล้อ ตู้เย็น"), truck("4W")])
    assert [preset.bans[0].vehicles for preset in presets] == [("6 ล้อ ตู้เย็น",), *[("10-wheel",)] * 3]
    for language in ("th", "en"):
        set_language(language)
        assert all(names_an_area(ban.zone) for preset in ban_presets([]) for ban in preset.bans)
    assert not names_an_area("Bangkock inner")


def test_among_several_dates_each_has_its_own_bans():
    tuesday = DATE + datetime.timedelta(1)
    orders = [order("A", 10, zone="Town", until_s=at("08:00"), last_date=tuesday)]
    monday = day(orders, [BIG], bans=(replace(MORNING, days=(0,)),))
    week = Week((DATE, tuesday), {DATE: monday, tuesday: replace(monday, date=tuesday, orders=())}, {})
    assert optimise_week(week, OPTIONS).plans[tuesday].routes == (route(1, [1]),)


@pytest.mark.parametrize(
    ("km", "terms", "expected"),
    [
        (10, {"delivery_days": (0,)}, [("22:10", "22:10")]),
        (150, {"delivery_days": (0,)}, []),
        (150, {"delivery_days": (0,), "from_s": at("21:00"), "until_s": at("02:00")}, [("00:30", "00:30")]),
        (10, {"delivery_days": (0,), "from_s": at("02:00"), "until_s": at("05:00")}, []),
        (10, {"delivery_days": (1,)}, [("00:00", "00:00")]),
    ],
)
def test_a_night_shift_comes_only_on_the_shops_own_days(km, terms, expected):
    today = day([order("A", km, **terms)], [BIG], NIGHT)
    schedule = solved(today)
    assert (times(schedule), notices(today)) == (expected, [])
    assert all("night shift would come on another day" in left.message for left in schedule.unserved)


def test_only_a_shop_with_no_hours_has_the_usual_ones():
    settings = replace(SETTINGS, receives_from_s=at("06:00"), receives_until_s=at("18:00"))
    orders = [order("A", 10, until_s=at("04:30")), order("B", 20)]
    schedule = solved(day(orders, [BIG], [depot(opens_s=at("04:00"))], settings=settings))
    assert times(schedule) == [("04:30", "04:30"), ("06:00", "06:00")]
    (left,) = solved(day(orders[1:], [BIG], [depot(opens_s=at("19:00"))], settings=settings)).unserved
    assert "shops with no hours receive until 18:00" in left.message


def test_unloading_goes_by_what_comes_off_at_the_stop():
    loose = order("D", 10, lines=ProductList(EGGS).measure([OrderLine("Eggs", 1500, "egg")]))
    orders = [order_of(name, 10, EGGS, Eggs=100) for name in "AB"] + [order_of("C", 10, EGGS, Eggs=9, service_min=5)]
    today = day([*orders, loose], [BIG], products=EGGS, settings=TEN_MINUTES)
    a, b, given, eggs = map(Delivery, today.orders)
    stops = [a], [a, b], [given], [eggs], [a.scaled(0.25)]
    assert [today.unloading_s(each) / 60 for each in stops] == pytest.approx([30, 50, 5, 20, 7.5])
    assert today.fingerprint != replace(today, products=()).fingerprint


def test_the_search_adds_up_the_unloading_of_one_shops_orders():
    """Together they take 50 minutes, which one truck cannot do before or after the other shop."""
    orders = [order_of(name, 10, EGGS, Eggs=100, customer="Mart", until_s=at("06:10")) for name in "AB"]
    orders.append(order("C", 12, until_s=at("06:50")))
    schedule = solved(day(orders, [replace(BIG, count=2)], products=EGGS, settings=TEN_MINUTES))
    assert (len(schedule.routes), schedule.violations, schedule.unserved) == (2, [], ())


def test_a_truck_or_a_ban_that_can_play_no_part_is_noticed():
    late = truck("Van", starts_s=at("22:30"), ends_s=at("23:30"))
    today = day([order("A", 10)], [BIG, late], bans=(MORNING, replace(MORNING, vehicles=("Lorry",))))
    idle, misspelt = (notice.message for notice in notices(today))
    assert (idle.startswith("Van cannot be used"), "“Lorry”" in misspelt) == (True, True)


@pytest.mark.parametrize("seed", range(12))
def test_the_search_keeps_every_rule_of_a_seeded_day(seed):
    assert solved(timed_day(seed, 14)).violations == []


@pytest.mark.parametrize("seed", range(10))
def test_a_tiny_seeded_day_equals_enumeration(seed):
    tiny = timed_day(seed, 4, vehicles=(1, 1), shared=False, splitting=False, margin=False)
    schedule = solved(tiny)
    assert rank([left.order for left in schedule.unserved], schedule.cost) == pytest.approx(best_rank(tiny), abs=0.05)
