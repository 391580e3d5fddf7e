import random

import pytest

from ridedesk.errors import UserError
from ridedesk.model.plan import Pin, Vehicle
from ridedesk.model.records import Rate
from ridedesk.planning.editing import advice, edits
from ridedesk.planning.evaluation import openings
from ridedesk.planning.evaluation.cached import CachedEvaluator
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import at, day, order, plan, route, truck, zone_rates

TWO_TRUCKS = route(1, [1]), route(1, [2], number=2)


def remedy(orders, fleet, *routes, **more):
    return evaluate(day(orders, fleet), plan(*routes, **more)).unserved[-1].message


def test_an_order_that_fits_the_present_plan_is_not_told_to_hire():
    message = remedy(
        [order("A", -9, 380), order("B", 10, 380), order("new", 13.65, 150)], [truck(count=2)], *TWO_TRUCKS
    )
    assert message.startswith("4W #2 has room for its 150 kg, for 7.30 THB more.")


def test_a_locked_truck_or_another_than_the_pinned_one_is_not_offered():
    orders = [order("A", 10, 900), order("B", 10, 100), order("new", 10, 150, split=False)]
    assert "Hire 1 more" in remedy(orders, [truck(count=2)], route(1, [1]), route(1, [2], number=2, locked=True))
    assert "pinned to 4W #1" in remedy(orders, [truck(count=2)], *TWO_TRUCKS, pins=(Pin(3, Vehicle(1, 1)),))


@pytest.mark.parametrize(
    ("vehicle", "words"),
    [
        ({"count": 5}, "in parts, on 5 × 4W"),
        ({"count": 3, "max_trips": 2}, "in parts, on 3 × 4W"),
        ({"count": 3, "max_trips": 2, "max_hours": 3}, "takes 5 loads"),
    ],
)
def test_a_large_order_is_tried_in_parts_on_the_idle_trucks(vehicle, words):
    assert words in remedy([order("A", 60, 4500)], [truck(**vehicle)])


@pytest.mark.parametrize(("split", "words"), [(None, "in parts, on 4W #1, 4W #2"), (False, "Hire 1 more")])
def test_an_order_is_tried_in_parts_on_the_trucks_in_use(split, words):
    assert words in remedy([order(name, 10, 600, split=split) for name in "ABC"], [truck(count=2)], *TWO_TRUCKS)


@pytest.mark.parametrize(("hours", "is_offered"), [(None, True), (0.5, False)])
def test_another_trip_is_suggested_only_where_there_is_time_for_one(hours, is_offered):
    message = remedy([order("A", 10, 900), order("B", 10, 900)], [truck(max_hours=hours)], route(1, [1]))
    assert ("allow another trip" in message) == is_offered


def test_after_an_edit_an_order_is_tried_only_on_the_routes_that_changed(monkeypatch):
    orders = [order("A", 10, 900), order("B", 10, 500), order("C", 12, 400), order("new", 10, 900)]
    evaluator, tried = CachedEvaluator(day(orders, [truck(count=2)])), []
    evaluator.schedule(plan(route(1, [1]), route(1, [2, 3], number=2)))
    monkeypatch.setattr(openings.TruckDay, "openings", lambda self, _: tried.append(self.vehicle) or [])
    evaluator.schedule(plan(route(1, [1]), route(1, [3, 2], number=2)))
    assert tried == [Vehicle(1, 2)]


def mixed_day(dice):
    def some_order(number):
        opens = dice.randrange(at("06:00"), at("11:00"))
        details = {"zone": dice.choice("NS"), "service_min": dice.choice([0, 20]), "customer": f"Shop {number % 6}"}
        details |= dice.choice([{}, {"collect_kg": 400}, {"from_s": opens, "until_s": opens + 3600}])
        details |= dice.choice([{}, {}, {"from_2_s": at("14:00"), "until_2_s": at("15:00")}])
        return order(str(number), 9 * (number % 6) - 20, dice.choice([100, 300, 500]), split=False, **details)

    fleet = [
        truck("Zoned", cost_per_km=0, stops_included=2, cost_per_stop=15, max_trips=2, max_hours=dice.choice([3, 9])),
        truck("Banded", cost_per_kg=0.05, returns=dice.random() < 0.5, max_trips=2, max_km=120, ends_s=at("15:00")),
        truck("Metered", cost_per_hour=20, minimum_charge=60, max_stops=3),
    ]
    bands = (Rate("Banded", price, up_to_km=km) for km, price in ((30, 20), (60, 50), (90, 55)))
    return day([some_order(n) for n in range(12)], fleet, rates=(*zone_rates("Zoned", N=40, S=70), *bands))


def cheapest_by_trying_all(today, made, cargo):
    costs = []
    for vehicle in (Vehicle(uid, 1) for uid in (1, 2, 3)):
        trips = taker.trips if (taker := edits.route_of(made, vehicle)) else ()
        for number, trip in enumerate([*trips, ()]):
            for index in range(len(trip) + 1):
                after = evaluate(today, edits.move(today, made, cargo, edits.Slot(vehicle, number, index)))
                costs += [] if after.violations else [after.cost]
    return min(costs, default=None)


@pytest.mark.parametrize("seed", range(4))
def test_advice_and_remedies_agree_with_trying_every_place(seed):
    today, made = mixed_day(random.Random(seed)), plan()
    for uid in today.order_by_uid:
        cargo = edits.OrdersToMove((uid,))
        least = cheapest_by_trying_all(today, made, cargo)
        (message,) = (left.message for left in evaluate(today, made).unserved if left.order.uid == uid)
        assert ("has room" in message or "An idle" in message) == (least is not None)
        if least is None:
            with pytest.raises(UserError):
                advice.move_to_best_place(today, made, cargo)
        else:
            made = advice.move_to_best_place(today, made, cargo)
            assert evaluate(today, made).cost == pytest.approx(least)


def test_of_many_orders_left_out_the_newest_are_tried_and_none_is_simply_told_to_hire():
    left = evaluate(day([order(str(n), 10) for n in range(30)], [truck()]), plan(route(1, [1]))).unserved
    assert ["has room" in each.message for each in left] == [False] * 9 + [True] * 20
    assert "If optimising again leaves it out" in left[0].message
