from datetime import timedelta

import pytest

from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.model.schedule import Rule
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.needs import need_key
from ridedesk.planning.evaluation.notices import notices
from ridedesk.planning.evaluation.reasons import never_served
from tests.days import DATE, day, order, plan, route, truck

EGGS_AND_EMPTIES = [order("eggs", 10, 800), order("empties", 20, 0, collect_kg=700)]


def test_the_load_is_checked_after_every_stop():
    today = day(EGGS_AND_EMPTIES, [truck()])
    (good,), bad = evaluate(today, plan(route(1, [1, 2]))).routes, evaluate(today, plan(route(1, [2, 1])))
    assert ([load.weight_kg for load in good.trips[0].aboard], good.fill, good.violations) == ([800, 0, 700], 0.8, ())
    assert [violation.message for violation in bad.violations] == [
        "After collecting at Shop empties, trip 1 carries 1,500 kg; the truck takes 1,000."
    ]


@pytest.mark.parametrize(("trips", "broken"), [(([2], [1]), []), (([1], [2]), [Rule.COLLECTION])])
def test_a_last_trip_that_does_not_return_collects_nothing(trips, broken):
    today = day(EGGS_AND_EMPTIES, [truck(returns=False, max_trips=2)])
    assert [violation.rule for violation in evaluate(today, plan(route(1, *trips))).violations] == broken


def test_a_part_of_an_order_that_must_stay_whole_breaks_a_rule():
    half = plan(Route(Vehicle(1, 1), ((Part(1, (0.5,)),),)))
    assert [each.rule for each in evaluate(day([order("A", 1, split=False)], [truck()]), half).violations] == [
        Rule.SPLIT
    ]


@pytest.mark.parametrize(
    ("details", "words"),
    [({"kg": 1200, "split": False}, "Allow it to be split"), ({"collect_kg": 5}, "goods to collect")],
)
def test_what_no_truck_can_handle_is_known_beforehand(details, words):
    (left,) = never_served(day([order("A", 1, **details)], [truck(returns=False)]))
    assert (left.reason, words in left.message) == ("no_suitable_vehicle", True)


def test_an_order_of_many_truckloads_is_not_out_of_range_for_its_whole_unloading_time():
    assert never_served(day([order("A", 10, 5000, service_min=300)], [truck(count=5, max_hours=2)])) == []


@pytest.mark.parametrize(
    "names",
    [
        ("chilled", "ห้องเย็น", "รถห้องเย็น", "Refrigerated truck", "แช่เย็น"),
        ("Frozen", "แช่แข็ง", "รถแช่แข็ง", "freezer"),
        ("tail lift", "Tail-lift", "liftgate", "ลิฟท์ท้าย", "รถติดลิฟต์ท้าย"),
    ],
)
def test_common_needs_match_between_thai_and_english(names):
    assert len(set(map(need_key, names))) == 1


def test_other_needs_stay_apart():
    names = ("chilled", "frozen", "tail lift", "hand lift", "ไม่เย็น", "small truck", "small van")
    assert len(set(map(need_key, names))) == len(names)


def test_unmet_needs_and_wrong_dates_are_pointed_out_and_stop_nothing():
    orders = [order("A", 1, needs=("ห้องเย็น", "crane")), order("B", 1, needs=("เครน",))]
    orders += [order("C", 1, delivery_days=(1, 3)), order("D", 1, last_date=DATE - timedelta(1))]
    orders.append(order("fine", 1, delivery_days=(0,), last_date=DATE))
    today = day(orders, [truck(has=("chilled",))])
    assert [notice.message.split(".")[0] for notice in notices(today)] == [
        "2 orders need “crane”, which no truck has",
        "Shop C takes deliveries on Tue, Thu, but this order is on Mon 4 Mar 2030",
        "Shop D: the order's Last date was 3 Mar 2030",
    ]
    assert evaluate(today, plan(route(1, [3, 4, 5]))).violations == []
