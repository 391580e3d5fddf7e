import random
from dataclasses import replace

import pytest

from ridedesk.model.formats import clock_text
from ridedesk.model.place import Located
from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.model.schedule import ActivityKind, Rule, StopWindow
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import SETTINGS, at, day, depot, order, plan, route, truck

NO_HOURS = {"opens_s": None, "closes_s": None}
RESTS = {"rest_after_hours": 4, "rest_min": 30}


def window(start, end, suffix=""):
    return {f"from{suffix}_s": start and at(start), f"until{suffix}_s": end and at(end)}


def timed(orders, vehicle=None, home=None, margin_min=0):
    settings = replace(SETTINGS, margin_min=margin_min)
    today = day(orders, [truck(**vehicle or {})], [depot(**home or {})], settings=settings)
    return evaluate(today, plan(route(1, range(1, len(orders) + 1)))).routes[0]


def starts(found):
    return [clock_text(stop.start_s) for stop in found.stops()]


def rules(found):
    return [violation.rule for violation in found.violations]


def test_the_second_window_is_taken_where_it_shortens_the_day():
    kitchen = order("A", 10, **window("07:00", "08:00"), **window("15:00", "16:00", "_2"))
    found = timed([kitchen, order("B", 12, **window("15:30", "16:30"))])
    assert (starts(found), found.hours) == (["15:28", "15:30"], pytest.approx(0.4))
    assert next(found.stops()).windows == (StopWindow(at("07:00"), at("08:00")), StopWindow(at("15:00"), at("16:00")))


@pytest.mark.parametrize(("other", "expected"), [(("05:00", "06:00"), "04:59"), (("21:00", "22:00"), "20:59")])
def test_a_window_over_midnight_is_open_at_both_ends_of_the_day(other, expected):
    orders = [order("mall", 20, **window("20:00", "07:00")), order("B", 21, **window(*other))]
    assert starts(timed(orders, home={"opens_s": at("04:00"), "closes_s": at("23:30")}))[0] == expected


@pytest.mark.parametrize(("returns", "km", "broken"), [(True, 30, 0), (True, 31, 1), (False, 60, 0), (False, 61, 1)])
def test_a_truck_keeps_its_own_hours(returns, km, broken):
    found = timed([order("A", km)], {"starts_s": at("13:00"), "ends_s": at("14:00"), "returns": returns})
    assert (clock_text(found.trips[0].leave_s), rules(found)) == ("13:00", [Rule.VEHICLE_HOURS] * broken)


def test_a_night_truck_at_a_depot_with_no_hours_meets_the_small_hours_of_tonight():
    found = timed(
        [order("A", 10, **window("01:00", "02:00"))], {"starts_s": at("20:00"), "ends_s": at("06:00")}, NO_HOURS
    )
    assert (next(found.stops()).start_s, rules(found)) == (pytest.approx(at("25:00")), [])


def test_leaving_late_does_not_eat_a_wait_that_serves_as_the_rest():
    orders = [order("A", 220, **window("12:00", "12:10")), order("B", 300, until_s=at("13:30"))]
    found = timed(orders, RESTS | {"returns": False})
    assert (clock_text(found.trips[0].leave_s), starts(found), rules(found)) == ("07:50", ["12:00", "13:20"], [])
    assert ActivityKind.RESTING not in [activity.doing for activity in found.activities]


def test_a_tiny_rest_interval_is_worked_out_at_once():
    found = timed([order("A", 10)], {"rest_after_hours": 1e-9, "rest_min": 30})
    assert (rules(found), len(found.activities) < 10) == ([Rule.DEPOT_HOURS], True)


@pytest.mark.parametrize(("until", "leaves"), [(None, "06:00"), ("09:00", "06:00"), ("05:00", "04:50")])
def test_with_no_hours_a_truck_leaves_as_near_to_six_as_it_can(until, leaves):
    found = timed([order("A", 10, **window(None, until))], home=NO_HOURS | {"loading_min": 20})
    assert clock_text(found.trips[0].leave_s) == leaves


def test_the_margin_moves_the_stop_but_not_the_window_shown():
    found = timed([order("A", 20, until_s=at("10:00")), order("B", 25, from_s=at("14:00"))], margin_min=15)
    assert (starts(found)[0], next(found.stops()).until_s) == ("09:45", at("10:00"))


def test_using_up_one_stops_margin_breaks_no_rule_and_leaves_the_others_theirs():
    orders = [order("A", 10, service_min=40), order("B", 15, until_s=at("07:00"))]
    found = timed(
        [*orders, order("C", 15, **window("06:00", "06:56"), **window("09:00", "10:00", "_2"))], margin_min=15
    )
    assert (starts(found), rules(found)) == (["06:10", "06:55", "06:55"], [])


def test_the_margin_gives_way_to_the_limit_on_hours():
    orders = [order("A", 20, until_s=at("10:00")), order("B", 25, from_s=at("12:00"))]
    found = timed(orders, {"max_hours": 2.8}, margin_min=15)
    assert (starts(found)[0], rules(found)) == ("10:00", [])


def test_a_part_unloads_in_its_share_of_the_time():
    today = day([order("A", 10, 2000, service_min=120)], [truck()])
    (stop,) = evaluate(today, plan(Route(Vehicle(1, 1), ((Part(1, (0.05,)),),)))).routes[0].stops()
    assert stop.end_s - stop.start_s == pytest.approx(6 * 60)


def test_shops_that_share_a_subdistricts_point_are_a_least_leg_apart():
    rough = {"located": Located.SUBDISTRICT}
    found = timed([order("A", 10, **rough), order("A2", 10, customer="Shop A", **rough), order("B", 10, **rough)])
    assert [round(stop.km, 3) for stop in found.stops()] == [10, 2]


def least_minutes(kms, windows, rest_after, rest):
    """The shortest day with no late stop, from trying every minute as the start."""

    def length(start):
        now, driven, here = start, 0, 0
        for km, spans in [*zip(kms, windows, strict=True), (0, [(0, 22 * 60)])]:
            for _ in range(abs(km - here)):
                now, driven = (now + rest + 1, 1) if driven == rest_after else (now + 1, driven + 1)
            opens = next((opens for opens, closes in spans if now <= closes), None)
            if opens is None:
                return None
            now, driven, here = max(now, opens), 0 if opens - now >= rest else driven, km
        return now - start

    return min(filter(None, map(length, range(6 * 60, 22 * 60))), default=None)


@pytest.mark.parametrize("seed", range(25))
def test_the_day_is_as_short_as_any_start_could_make_it(seed):
    dice = random.Random(seed)
    kms = dice.sample(range(5, 60), 3)
    edges = [sorted(dice.sample(range(6 * 60, 21 * 60), 4)) for _ in kms]
    fields = ("from_s", "until_s", "from_2_s", "until_2_s")
    orders = [
        order(str(km), km, **{field: 60 * edge for field, edge in zip(fields, own, strict=True)})
        for km, own in zip(kms, edges, strict=True)
    ]
    found = timed(orders, {"rest_after_hours": 1, "rest_min": 20})
    least = least_minutes(kms, [[own[:2], own[2:]] for own in edges], 60, 20)
    assert (None if found.violations else round(60 * found.hours)) == least
