"""Stock and Ready at, in the evaluator, the search and hand edits. Each cost is worked out by hand."""

import datetime
import random
from dataclasses import replace

import pytest

from ridedesk.model.day import Day
from ridedesk.model.plan import Part, Pin, PlanClock, Route, TruckClock, Vehicle
from ridedesk.model.products import ProductList
from ridedesk.model.records import OrderLine, Priority, Product, Stock
from ridedesk.model.schedule import ActivityKind, Reason, Rule
from ridedesk.model.stock import rows_in_force
from ridedesk.planning.editing.advice import effect_of, move_to_vehicle, place_unserved
from ridedesk.planning.editing.edits import OrdersToMove
from ridedesk.planning.evaluation.cached import CachedEvaluator
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.notices import notices
from ridedesk.planning.pallets import pallet_of, pallet_savings
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Replan, RunOptions
from ridedesk.planning.week.evaluate import evaluate_week
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import Week
from tests.days import DATE, SETTINGS, at, day, depot, order, order_of, plan, route, truck

QUICK = RunOptions(generations=3, workers=1)
PRODUCTS = (
    Product("Eggs", weight_kg=2, unit="tray", other_units=("30 egg = 1 tray",)),
    Product("Duck", weight_kg=3, unit="tray"),
    Product("Wings", unit="kg"),
)
DEPOTS = [depot(), depot("Far", 100)]
FLEET = [truck(count=2), truck(count=2, depot="Far")]


def goods(name, km, **more):
    return order_of(name, km, PRODUCTS, **more)


def stocked(orders, *stock, fleet=FLEET, depots=DEPOTS, **more) -> Day:
    return day(orders, fleet, depots, stock=stock, products=PRODUCTS, **more)


def planned(today, **more):
    schedule = evaluate(today, optimise(today, QUICK, **more))
    assert not schedule.violations
    return schedule


def sent(schedule):
    """What each depot sends for each order."""
    found = {}
    for each in schedule.routes:
        for delivery in (delivery for stop in each.stops() for delivery in stop.deliveries):
            for line in delivery.lines:
                key = each.depot.name, delivery.order.id, line.product
                found[key] = found.get(key, 0) + line.quantity
    return found


def test_a_dates_row_outranks_the_row_for_each_day():
    rows = [Stock("Main", "Eggs", 5, DATE), Stock("main", "eggs", 9), Stock("Main", "Duck", 7, DATE.replace(day=9))]
    assert [row.quantity for row in rows_in_force(rows, DATE)] == [5]
    assert [row.quantity for row in rows_in_force(rows, DATE.replace(day=5))] == [9]


def test_stock_and_orders_are_counted_in_the_products_own_unit():
    lines = ProductList(PRODUCTS).measure([OrderLine("Eggs", 300, "egg"), OrderLine("Eggs", 4), OrderLine("Wings", 9)])
    rows = Stock("Main", "Eggs", 600, unit="eggs"), Stock("Main", "Wings", 50), Stock("Main", weight_kg=100)
    schedule = evaluate(stocked([order("A", 10, lines=lines)], *rows), plan(route(1, [1])))
    assert [(use.planned, use.limit.amount) for use in schedule.stock] == [(14, 20), (9, 50), (37, 100)]


def test_the_truck_that_loads_after_the_stock_has_run_out_breaks_a_rule():
    orders = [goods("A", 10, Eggs=100, ready_at_s=at("09:00")), goods("B", 20, Eggs=100)]
    today, both = stocked(orders, Stock("Main", "Eggs", 150)), plan(route(1, [1]), route(1, [2], number=2))
    schedule = evaluate(today, both)
    assert [[each.rule for each in own.violations] for own in schedule.routes] == [[Rule.STOCK], []]
    assert schedule.violations[0].message == "Main is short by 50 tray of Eggs: it has 150, and the plan takes 200."
    assert CachedEvaluator(today).schedule(both) == schedule


def test_a_shortage_says_how_much_more_would_do_and_that_much_does():
    orders = [goods("A", 10, Eggs=100), goods("B", 40, Eggs=100, priority=Priority.HIGH)]
    (left,) = planned(stocked(orders, Stock("Main", "Eggs", 130), Stock("Far", "Eggs", 40))).unserved
    assert (left.order.id, left.reason) == ("A", Reason.NO_STOCK)
    assert "Another 30 tray of Eggs at Main would do" in left.message
    assert not planned(stocked(orders, Stock("Main", "Eggs", 160), Stock("Far", "Eggs", 40))).unserved


def test_a_remedy_names_no_truck_whose_depot_lacks_the_goods():
    today = stocked([goods("A", 10, Eggs=100)], Stock("Main", "Eggs", 0))
    assert "at Far" in evaluate(today, plan()).unserved[0].message
    pinned = plan(pins=(Pin(1, Vehicle(1, 1)),))
    assert evaluate(today, pinned).unserved[0].reason == Reason.NO_STOCK


def test_a_short_line_does_not_hold_back_the_others_unless_split_is_no():
    orders = [goods("A", 10, Eggs=50, Duck=20), goods("B", 20, Eggs=50, Duck=20, split=False)]
    schedule = planned(stocked(orders, Stock("Main", "Duck", 5), fleet=FLEET[:1]))
    assert sent(schedule) == {("Main", "A", "Eggs"): 50}
    assert [(left.reason, left.quantities) for left in schedule.unserved] == [
        (Reason.NO_STOCK, (0, 20)),
        (Reason.NO_STOCK, ()),
    ]


def test_the_rest_of_a_short_order_comes_before_a_lower_priority():
    orders = [goods("A", 10, Eggs=50, Duck=20, priority=Priority.HIGH), goods("B", 20, Eggs=50)]
    today = stocked(orders, Stock("Main", "Duck", 0), Stock("Main", "Eggs", 60), fleet=FLEET[:1])
    assert sent(planned(today)) == {("Main", "A", "Eggs"): 50}


def test_each_line_comes_from_the_depot_that_has_it():
    schedule = planned(stocked([goods("A", 10, Eggs=50, Duck=20)], Stock("Main", "Duck", 0), Stock("Far", "Eggs", 0)))
    assert sent(schedule) == {("Main", "A", "Eggs"): 50, ("Far", "A", "Duck"): 20}


def test_a_weight_with_no_product_limits_all_that_a_depot_sends():
    schedule = planned(stocked([goods("A", 10, Eggs=100), order("B", 40, 200)], Stock("Main", weight_kg=300)))
    assert [(each.depot.name, each.load.weight_kg) for each in schedule.routes] == [("Main", 200), ("Far", 200)]


@pytest.mark.parametrize("replan", [Replan.FIT_NEW, Replan.IMPROVE, Replan.AFRESH])
def test_a_trip_that_has_left_counts_against_a_late_order_of_any_priority(replan):
    orders = [goods("A", 10, Eggs=100), goods("B", 20, Eggs=100, priority=Priority.HIGH, split=False)]
    clock = PlanClock(at("07:00"), (TruckClock(Vehicle(1, 1), (at("06:00"),)),))
    today = stocked(orders, Stock("Main", "Eggs", 150), fleet=[truck(count=2, max_trips=2), FLEET[1]]).at(clock)
    schedule = planned(today, previous=plan(route(1, [1])), replan=replan)
    assert sent(schedule) == {("Main", "A", "Eggs"): 100, ("Far", "B", "Eggs"): 100}


def test_fitting_in_leaves_settled_goods_their_stock_and_improving_does_not():
    orders = [goods("A", 10, Eggs=100), goods("B", 20, Eggs=100, priority=Priority.HIGH)]
    today, before = stocked(orders, Stock("Main", "Eggs", 150), fleet=FLEET[:1]), plan(route(1, [1]))
    left = [
        planned(today, previous=before, replan=each).unserved[0].order.id for each in (Replan.FIT_NEW, Replan.IMPROVE)
    ]
    assert left == ["B", "A"]


def test_an_order_waits_for_the_date_that_has_its_stock():
    next_date = DATE + datetime.timedelta(1)
    first = stocked([goods("A", 10, Eggs=100, last_date=next_date)], Stock("Main", "Eggs", 20), fleet=FLEET[:1])
    second = replace(first, date=next_date, orders=(), stock=(Stock("Main", "Eggs", 100, ready_at_s=at("10:00")),))
    week = evaluate_week(optimise_week(Week((DATE, next_date), {DATE: first, next_date: second}, {}), QUICK))
    assert [[each.trips[0].loading_s for each in own.routes] for own in week.days] == [[], [at("10:00")]]


def test_a_later_trip_waits_at_the_depot_and_the_first_leaves_no_sooner_than_it_must():
    orders = [order("A", 10, until_s=at("07:00")), order("B", 20, ready_at_s=at("09:00"))]
    (own,) = evaluate(day(orders, [truck(max_trips=2)]), plan(route(1, [1], [2]))).routes
    assert [trip.loading_s for trip in own.trips] == pytest.approx([at("06:50"), at("09:00")], abs=1)
    assert [each.doing for each in own.activities].count(ActivityKind.WAITING) == 1


def test_on_a_night_shift_an_early_ready_time_is_after_midnight():
    night = [depot(opens_s=at("22:00"), closes_s=at("08:00"))]
    (own,) = planned(day([order("A", 10, ready_at_s=at("02:00"))], [truck()], night)).routes
    assert own.trips[0].loading_s == at("26:00")


def test_the_margin_gives_way_to_goods_that_are_ready_late():
    late = order("A", 10, ready_at_s=at("09:00"), until_s=at("09:15"))
    assert not planned(day([late], [truck()], settings=replace(SETTINGS, margin_min=30))).unserved


def test_goods_that_are_ready_too_late_say_so():
    today = stocked(
        [goods("A", 10, Eggs=1, until_s=at("09:00"))], Stock("Main", ready_at_s=at("09:20")), fleet=FLEET[:1]
    )
    (left,) = planned(today).unserved
    assert ("ready at 09:20" in left.message, "30 min earlier" in left.message) == (True, True)


def test_a_move_that_overdraws_a_depot_is_marked():
    today = stocked([goods("A", 10, Eggs=100), goods("B", 40, Eggs=100)], Stock("Main", "Eggs", 150))
    before = plan(route(1, [1]), route(2, [2]))
    after = move_to_vehicle(today, before, OrdersToMove((2,), Vehicle(2, 1), 0), Vehicle(1, 1))
    assert [each.rule for each in effect_of(today, before, after).violations] == [Rule.STOCK]
    assert not effect_of(today, after, before).violations


def test_best_place_sends_what_there_is():
    today = stocked([goods("A", 10, Eggs=100)], Stock("Main", "Eggs", 60.5), fleet=FLEET[:1])
    assert place_unserved(today, plan(), 1).routes == (Route(Vehicle(1, 1), ((Part(1, (60,)),),)),)


def test_a_warning_comes_only_where_every_depot_has_a_limit_and_together_they_have_too_little():
    orders = [goods("A", 10, Eggs=100), goods("B", 40, Eggs=100, Wings=5)]
    (found,) = notices(stocked(orders, Stock("Main", "Eggs", 150), Stock("Far", "Eggs", 20)))
    assert found.message == "Stock is short by 30 tray of Eggs: 200 is ordered, and the depots have 170."
    assert not notices(stocked(orders, Stock("Main", "Eggs", 150)))
    assert "“Egs”" in notices(stocked(orders, Stock("Main", "Egs", 150)))[0].message


def test_one_more_pallet_saves_the_trip_from_the_far_depot():
    orders = [goods("A", 10, Eggs=100), goods("B", 40, Eggs=100, Duck=1)]
    today = stocked(orders, Stock("Main", "Eggs", 150), Stock("Far", "Duck", 1))
    (found,) = pallet_savings(today, optimise(today, QUICK))
    assert (found.limit.depot, found.quantity, found.saving) == ("Main", 300, pytest.approx(140 - 80, abs=0.1))
    by_pallet = replace(today, products=(replace(PRODUCTS[0], other_units=("1 pallet = 360 tray",)),))
    assert pallet_of(by_pallet, found.limit) == 360


@pytest.mark.parametrize("seed", range(6))
def test_seeded_days_keep_their_stock_and_times_in_whole_trays(seed):
    draw = random.Random(seed)
    orders = [
        goods(
            f"{number % 9}",
            5 + 10 * (number % 9),
            **{name: draw.randint(5, 150) for name in draw.sample(["Eggs", "Duck", "Wings"], draw.randint(1, 3))},
            split=draw.choice([None, None, True, False]),
            ready_at_s=draw.choice([None, None, at("09:00")]),
            until_s=draw.choice([None, at("10:00"), at("13:00")]),
        )
        for number in range(12)
    ]
    rows = [
        Stock(name, product.name, draw.randint(0, 500), ready_at_s=draw.choice([None, at("08:00")]))
        for name in ("Main", "Far")
        for product in PRODUCTS
    ]
    fleet = [replace(kind, count=4, max_trips=2, capacity_kg=600, cost_per_hour=9) for kind in FLEET]
    schedule = planned(stocked(orders, *rows, fleet=fleet))
    assert all(quantity == round(quantity) for quantity in sent(schedule).values())
    assert sum(use.planned for use in schedule.stock) == sum(sent(schedule).values()) > 0


def test_what_would_do_includes_what_a_depot_is_already_overdrawn_by():
    orders = [goods("A", 10, Eggs=130), goods("B", 20, Eggs=50)]
    today = stocked(orders, Stock("Main", "Eggs", 100), fleet=FLEET[:1], depots=DEPOTS[:1])
    (left,) = evaluate(today, plan(route(1, [1]))).unserved
    assert "Another 80 tray of Eggs at Main would do" in left.message
