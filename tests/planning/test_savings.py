import datetime
import random
import threading
from dataclasses import replace
from itertools import combinations

import pytest

from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.savings import SavingsReader, take_change
from ridedesk.dispatch.storing import store_new_plan
from ridedesk.errors import UserError
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.plan import Part, Pin, Plan, Route, Vehicle
from ridedesk.model.records import Outcome, Stock
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.routes.listed import listed_plan
from ridedesk.planning.savings.changes import best_changes
from ridedesk.planning.savings.comparison import compare_week_with_office, compare_with_office
from ridedesk.planning.savings.texts import change_title, saving_lines
from ridedesk.planning.search.optimise import optimise
from ridedesk.reports.papers import savings
from tests.days import DATE, at, day, depot, order, plan, route, store, truck
from tests.planning.random_days import random_day
from tests.weeks import OPTIONS, TUE, WED, planned

HIRED = truck(count=3, fixed_cost=100, carrier="Somchai")


def two_routes(kg=100, fleet=(HIRED,), **more):
    return day([order("A", 10, kg, route="Red", **more), order("B", 20, kg, route="Blue", **more)], list(fleet))


def compared(the_day, searched):
    return compare_with_office([(the_day, listed_plan(the_day))], [(the_day, searched)])


def titled(the_day):
    return [(change_title(each), round(each.saving)) for each in best_changes(the_day, listed_plan(the_day), None)]


def test_the_saving_is_given_in_money_trucks_and_km():
    found = compared(two_routes(), plan(route(1, [1, 2])))
    assert saving_lines(found) == ["RideDesk's plan saves 120 THB (46.2%) on the office's: 1 truck fewer, 20 km less."]
    ((name, office, searched),) = found.by_carrier()
    assert (name, office.cost, searched.cost) == ("Somchai", pytest.approx(260), pytest.approx(140))


def test_leaving_an_order_out_is_no_saving():
    (line,) = saving_lines(compared(two_routes(), plan(route(1, [1]))))
    assert line == "No saving is claimed: RideDesk's plan leaves out 1 order that the office's delivers."


def test_an_order_that_the_office_does_not_route_is_in_neither_price():
    the_day = day([order("A", 10, route="Red"), order("B", 20, route="Blue"), order("C", 90)], [HIRED])
    found = compared(the_day, plan(route(1, [1, 2, 3])))
    assert (found.amount, found.orders) == (120, 2)
    assert "1 order is on none of the office's routes" in saving_lines(found)[1]


def test_a_search_that_is_dearer_for_keeping_the_rules_says_both():
    the_day = day([order(name, 10, 600, route="Red") for name in "AB"], [HIRED])
    assert saving_lines(compared(the_day, plan(route(1, [1]), route(1, [2], number=2)))) == [
        "RideDesk's plan costs 120 THB (100.0%) more than the office's: 1 truck more, 20 km more.",
        "The office's plan breaks 1 rule that RideDesk's keeps.",
    ]


def test_a_week_is_compared_with_the_lists_own_dates_and_pays_for_holding(project):
    orders = [order("A", 100, route="Red", last_date=WED, holding_cost=10), order("B", 100, route="Blue", date=WED)]
    store(project, day(orders, [truck()]))
    found = compare_week_with_office(planned(project))
    assert (found.office.cost, found.searched.cost) == pytest.approx((400, 220))


def test_two_routes_become_one_unless_that_breaks_a_rule():
    assert titled(two_routes()) in ([(f"{names} become one route", 120)] for names in ("Red and Blue", "Blue and Red"))
    assert titled(two_routes(kg=600)) == []
    assert titled(two_routes(until_s=at("06:21"), service_min=30)) == []


def test_a_route_goes_on_a_smaller_truck_that_only_one_change_may_take():
    fleet = truck("6W", 5000, count=2, fixed_cost=500, max_stops=1), truck(fixed_cost=100, max_stops=1)
    assert titled(two_routes(fleet=fleet, truck="6W")) in (
        [(f"{n} goes on a smaller truck", 400)] for n in ("Red", "Blue")
    )


def test_shops_move_and_a_route_is_put_in_order():
    red = [order("A", -10, 600, route="Red"), order("B", 50, 100, route="Red")]
    green = [
        order(name, km, 300, route="Green", stop=n) for n, (name, km) in enumerate((("D", -90), ("E", -70), ("F", -95)))
    ]
    the_day = day([*red, order("C", 55, 600, route="Blue"), *green], [HIRED])
    assert titled(the_day) == [("1 shop moves from Red to Blue", 100), ("Green calls in a better order", 40)]


def test_a_locked_route_and_a_pin_stay():
    the_day = two_routes()
    office = listed_plan(the_day)
    locked = replace(office, routes=(replace(office.routes[0], locked=True), office.routes[1]))
    pinned = replace(office, pins=tuple(Pin(next(each.parts()).order_uid, each.vehicle) for each in office.routes))
    assert best_changes(the_day, locked, None) == best_changes(the_day, pinned, None) == []


def test_stopped_it_gives_no_changes():
    (stop := threading.Event()).set()
    assert best_changes(two_routes(), listed_plan(two_routes()), None, stop) == []


def dealt_out(the_day, chance):
    trucks = [Vehicle(kind.uid, number + 1) for kind in the_day.fleet for number in range(kind.count)]
    dealt = {each.uid: chance.choice(trucks) for each in the_day.orders}
    routes = (Route(on, (tuple(Part(uid) for uid in dealt if dealt[uid] == on),)) for on in sorted({*dealt.values()}))
    return Plan(the_day.date, tuple(routes))


def test_any_changes_together_save_their_sum_and_break_nothing_new():
    found = 0
    for seed in range(15):
        the_day, chance = random_day(seed, 9), random.Random(seed)
        office = dealt_out(the_day, chance)
        before, changes = evaluate(the_day, office), best_changes(the_day, office, dealt_out(the_day, chance))
        found += len(changes)
        for taken in (*combinations(changes, 1), *combinations(changes, 2)):
            changed = office
            for change in taken:
                changed = change.applied_to(changed)
            after = evaluate(the_day, changed)
            assert before.cost - after.cost == pytest.approx(sum(each.saving for each in taken), abs=0.02)
            assert {(v.rule, v.order_uid) for v in after.violations} <= {
                (v.rule, v.order_uid) for v in before.violations
            }
            assert len(after.unserved) == len(before.unserved)
    assert found >= 10


@pytest.fixture
def searched(project):
    store(project, two_routes(driver="Dam"))
    store_new_plan(project, optimise(project.day(DATE), OPTIONS))
    return project


def test_a_change_is_taken_as_one_step_and_the_search_is_still_compared(searched):
    reader, found = SavingsReader(searched), searched.plan(DATE)
    take_change(searched, reader.date(DATE), reader.date(DATE).changes()[0])
    now = reader.date(DATE)
    assert (searched.plan(DATE).own, now.taken, now.comparison.amount, now.changes()) == (True, 120, 120, [])
    assert "become one route" in searched.undo_name
    searched.undo()
    assert (searched.plan(DATE), searched.kept_plans(DATE)) == (found, ())


def test_no_change_is_taken_once_a_truck_has_left(searched):
    issue(searched, DATE)
    saving = SavingsReader(searched).date(DATE)
    with pytest.raises(UserError, match="too late"):
        take_change(searched, saving, saving.changes()[0], datetime.datetime.combine(DATE, datetime.time(12)))


@pytest.mark.parametrize(("served", "failed"), [([1], []), ([1, 2], [2])])
def test_closing_a_date_leaves_its_saving_as_it_was(project, served, failed):
    store(project, two_routes())
    store_new_plan(project, plan(route(1, served)))
    issue(project, DATE)
    before = saving_lines(SavingsReader(project).date(DATE).comparison)
    close_date(project, DATE, [Undelivered(DATE, uid, Outcome.FAILED) for uid in failed], TUE)
    assert saving_lines(SavingsReader(project).date(DATE).comparison) == before


def test_a_period_counts_only_the_dates_that_compare(searched):
    with searched.change("More") as change:
        stored = {d: [change.put(replace(each, uid=0, date=d)) for each in searched.orders(DATE)] for d in (TUE, WED)}
        change.put(Plan(TUE, (Route(Vehicle(searched.fleet()[0].uid, 1), ((Part(stored[TUE][0].uid),),)),)))
    period = SavingsReader(searched).period(DATE, WED)
    assert (period.total.amount, period.to_show().date) == (120, DATE)
    assert savings.warnings(period)[0].startswith("2 dates are not counted")
    assert [row.cells[-1] for row in savings.savings_tables(period)[1].rows] == [
        120,
        "Orders left out",
        "Not optimised",
        120,
    ]


def test_a_change_does_not_trade_one_depots_overdraft_for_anothers():
    orders = [order("A", 10, 100, route="Red", truck="4W"), order("B", 20, 100, route="Blue", truck="6W")]
    fleet, depots = [truck(fixed_cost=100), truck("6W", depot="Far", fixed_cost=100)], [depot(), depot("Far", 30)]
    short = Stock("Main", weight_kg=50)
    assert titled(day(orders, fleet, depots, stock=(short, Stock("Far", weight_kg=150)))) == []
    assert titled(day(orders, fleet, depots, stock=(short, Stock("Far", weight_kg=200))))
