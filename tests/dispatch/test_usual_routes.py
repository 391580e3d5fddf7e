import datetime
import threading
from dataclasses import replace

import pytest

from ridedesk.dispatch import usual_routes
from ridedesk.dispatch.date_state import read_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.listed import plan_as_listed, store_as_listed
from ridedesk.dispatch.replanning import find_plan, plan_request
from ridedesk.dispatch.storing import store_new_plan
from ridedesk.errors import UserError
from ridedesk.model.records import Absence, Customer
from ridedesk.model.usual import UsualRoute
from ridedesk.planning.editing.edits import OrdersToMove, Slot, move
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.routes.price_of_habit import price_of_habit
from ridedesk.planning.routes.proposal import propose_routes
from ridedesk.planning.routes.usual import kept_customers, usual_stops
from ridedesk.planning.search.options import Replan, RunOptions
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import read_week
from ridedesk.project.project import Project
from tests.days import DATE, SETTINGS, day, order, store, truck

QUICK = RunOptions(generations=3, workers=1)
KM = {"A": 10, "B": -30, "C": 20, "D": -20}
# Both routes cross the depot. Two customers must change trucks to save 60.
CROSSED = {"A": "Red", "B": "Red", "C": "Blue", "D": "Blue"}
DRIVERS = {"Red": "Somchai", "Blue": "Malee"}


@pytest.fixture
def office():
    with Project.in_memory() as project:
        store(project, day([], [truck(count=3, fixed_cost=100, carrier="Ace")]))
        put(project, *(Customer(f"Shop {name}", "", *order(name, km).place) for name, km in KM.items()))
        yield project


def put(project, *records):
    with project.change("Set up") as change:
        for record in records:
            change.put(record)


def date(days):
    return DATE + datetime.timedelta(days)


def issue_listed(project, days=0, routes=CROSSED):
    put(
        project,
        *(
            order(name, KM[name], 500, date=date(days), route=route, stop=stop, driver=DRIVERS[route])
            for stop, (name, route) in enumerate(routes.items())
        ),
    )
    store_as_listed(project, plan_as_listed(read_date(project, date(days), None)))
    return issue(project, date(days)).schedule


def take_orders(project, days, worth):
    orders = (order(name, km, 500, date=date(days)) for name, km in reversed(KM.items()))
    put(project, replace(SETTINGS, keep_usual=worth), *orders)


def search(project, days, worth, seed=1, report=None):
    take_orders(project, days, worth)
    request = plan_request(read_date(project, date(days), None), Replan.IMPROVE)
    store_new_plan(project, find_plan(request, replace(QUICK, seed=seed), report))
    return evaluate(project.day(date(days)), project.plan(date(days)))


def sheets(schedule):
    colours = schedule.colours()
    return {
        route.name: (
            route.label,
            route.driver and route.driver.name,
            colours[route.vehicle],
            *((stop.customer, round(stop.start_s)) for stop in route.stops()),
        )
        for route in schedule.routes
    }


@pytest.mark.parametrize(("worth", "cost", "kept"), [(0, 300, 2), (20, 300, 2), (40, 360, 4)])
def test_a_customer_moves_only_to_save_more_than_the_amount_which_is_in_no_cost(office, worth, cost, kept):
    issue_listed(office)
    reports = []
    tuesday = search(office, 1, worth, report=reports.append)
    assert (tuesday.cost, kept_customers(office.day(date(1)), tuesday)) == (pytest.approx(cost), (4, kept))
    assert min(each.best_cost for each in reports if each.best_cost) == pytest.approx(cost, abs=0.01)


@pytest.mark.parametrize("seed", range(4))
def test_a_route_keeps_its_name_colour_truck_driver_and_hours(office, seed):
    assert sheets(issue_listed(office)) == sheets(search(office, 1, 100, seed))


def test_a_trip_is_driven_in_its_usual_direction(office):
    far = {"A": 100, "B": -100}
    for days, first in enumerate("BAB"):
        orders = [order(n, km, date=date(3 * days), route="Red", stop=float(n != first)) for n, km in far.items()]
        put(office, *orders, *(replace(each, date=date(3 * days + 1), route="", stop=None) for each in orders))
        put(office, replace(SETTINGS, keep_usual=30))
        store_as_listed(office, plan_as_listed(read_date(office, date(3 * days), None)))
        issue(office, date(3 * days))
        found = find_plan(plan_request(read_date(office, date(3 * days + 1), None), Replan.AFRESH), QUICK)
        assert next(evaluate(office.day(found.date), found).routes[0].stops()).customer == f"Shop {first}"
        office.undo()


@pytest.mark.parametrize("seed", range(2, 6))
def test_like_trucks_never_swap_for_nothing_and_an_older_project_gains_no_names(office, seed):
    monday = search(office, 0, 0)
    issue(office, DATE)
    tuesday = search(office, 1, 0, seed)
    loads = [{r.label: {s.customer for s in r.stops()} for r in each.routes} for each in (monday, tuesday)]
    assert (loads[0], monday.colours()) == (loads[1], tuesday.colours())
    assert {(route.name, route.driver) for route in tuesday.routes} == {("", None)}


def test_a_route_whose_truck_is_away_stays_together_on_another(office):
    red = next(route for route in issue_listed(office).routes if route.name == "Red")
    put(office, Absence(date(1), red.vehicle.type_uid, red.vehicle.number))
    label, driver, _, *stops = sheets(search(office, 1, 100))["Red"]
    assert (label, driver, [shop for shop, _ in stops]) == ("4W #3", None, ["Shop A", "Shop B"])


def test_the_usual_route_column_needs_no_history_and_outranks_it(office):
    put(office, *(replace(each, usual_route=CROSSED[each.name[-1]]) for each in office.customers()))
    assert {route.name: route.cost for route in search(office, 0, 40).routes} == pytest.approx(
        {"Red": 180, "Blue": 180}
    )
    issue_listed(office, 1, {"A": "Blue", "B": "Red"})
    take_orders(office, 2, 40)
    assert {stop.name for uid, stop in usual_stops(office.day(date(2))).items()} == {"Red", "Blue"}
    assert usual_stops(office.day(date(2)))[office.orders(date(2))[-1].uid].name == "Red"


def test_the_usual_route_is_the_commonest_and_not_the_last(office):
    for days, route in enumerate(("Red", "Red", "Blue")):
        issue_listed(office, days, {"A": route})
    take_orders(office, 3, 0)
    assert [stop.name for stop in usual_stops(office.day(date(3))).values()] == ["Red"]


def test_a_week_keeps_usual_routes_on_each_date(office):
    issue_listed(office)
    for days in (1, 2):
        take_orders(office, days, 40)
    week = optimise_week(read_week(office, date(1), 2), QUICK)
    for days in (1, 2):
        schedule = evaluate(week.days[date(days)], week.plans[date(days)])
        assert {route.name: route.cost for route in schedule.routes} == pytest.approx({"Red": 180, "Blue": 180})


def test_a_route_keeps_its_name_through_an_edit(office):
    issue_listed(office)
    plan = office.plan(DATE)
    one, other = plan.routes
    moved = move(office.day(DATE), plan, OrdersToMove((one.trips[0][0].order_uid,), one.vehicle), Slot(other.vehicle))
    assert [route.name for route in moved.routes] == [one.name, other.name]


def overviews(project):
    found, _ = usual_routes.route_overviews(usual_routes.standing_day(project), project.customers())
    return {each.route.name: each for each in found}


def test_a_learnt_route_is_renamed_for_good_and_no_name_is_used_twice(office):
    issue_listed(office)
    red = overviews(office)["Red"].route
    with pytest.raises(UserError, match="already in use"), office.change("Edit") as change:
        usual_routes.save_route(office, change, red, replace(red, name="blue"))
    with office.change("Edit") as change:
        usual_routes.save_route(office, change, red, replace(red, name="Green"))
    assert {name: len(each.members) for name, each in overviews(office).items()} == {"Green": 2, "Blue": 2}
    assert {name: each[1] for name, each in sheets(search(office, 1, 40)).items()} == {
        "Green": "Somchai",
        "Blue": "Malee",
    }


def test_deleted_routes_stay_deleted(office):
    issue_listed(office)
    for name in ("Red", "Blue"):
        with office.change("Delete") as change:
            usual_routes.delete_route(office, change, overviews(office)[name].route)
        assert name not in overviews(office)
    assert {route.name for route in search(office, 1, 40).routes} == {""}


def test_routes_are_proposed_from_days_that_have_none(office):
    put(office, UsualRoute("Old"), order("A", 10, 1000), order("B", -30, 1000))
    put(office, order("C", 20, 1000, date=date(1)), order("D", -20, 1000, date=date(1)))
    proposed = propose_routes(usual_routes.recent_days(office, date(1)), QUICK, lambda _: None, threading.Event())
    with office.change("Use") as change:
        usual_routes.store_proposal(office, change, proposed)
    members = [{member.customer.name[-1] for member in each.members} for each in overviews(office).values()]
    assert sorted(map(sorted, members)) == [["A", "C"], ["B", "D"]]


def test_the_price_of_habit_runs_from_the_cheapest_plan_to_the_usual_one(office):
    issue_listed(office)
    take_orders(office, 1, 25)
    points = price_of_habit(office.day(date(1)), QUICK, lambda *_: None, threading.Event())
    assert {0, 25} < {point.amount for point in points}
    for point in points:
        assert (point.cost, point.kept) == (
            (pytest.approx(300), (4, 2)) if point.amount < 30 else (pytest.approx(360), (4, 4))
        )
