"""Planning while the day runs: what has left, what may still change, and when."""

import datetime
import random
from dataclasses import replace

import pytest

from ridedesk.dispatch.date_state import DateState, read_date, time_of_day, week_as_of
from ridedesk.dispatch.disturbance import disturbed_routes, whereabouts
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.replanning import find_plan, plan_request
from ridedesk.dispatch.storing import new_plan, store_new_plan
from ridedesk.dispatch.trucks import set_departed, set_unavailable
from ridedesk.errors import UserError
from ridedesk.model.formats import clock_text
from ridedesk.model.plan import Vehicle
from ridedesk.model.schedule import Revision
from ridedesk.planning.editing.advice import place_unserved
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Replan
from ridedesk.planning.week.evaluate import evaluate_week
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import read_week
from tests.days import DATE, at, day, depot, order, plan, route, store, truck
from tests.planning.timed_days import timed_day
from tests.weeks import OPTIONS, TUE

ONE = Vehicle(1, 1)


def moment(clock):
    seconds = at(clock) if isinstance(clock, str) else clock
    return datetime.datetime.combine(DATE, datetime.time()) + datetime.timedelta(seconds=seconds)


def send_out(project, orders, fleet, *routes, depots=None):
    store(project, day(orders, fleet, depots))
    with project.change("Optimise") as change:
        change.put(plan(*routes))
    issue(project, DATE)


def replanned(project, clock, how=Replan.FIT_NEW, date=DATE):
    """Plan and store the date, and give each trip as it is then read back."""
    request = plan_request(read_date(project, date, clock and moment(clock)), how)
    store_new_plan(project, new_plan(request, find_plan(request, OPTIONS), project).plan)
    return trips(evaluate(project.day(date), project.plan(date)))


def trips(schedule):
    assert schedule.violations == []
    every = ((each.vehicle.number, trip) for each in schedule.routes for trip in each.trips)
    return [(number, clock_text(trip.leave_s), "".join(sorted(o.id for o in trip.orders))) for number, trip in every]


def test_nothing_loads_before_now_and_the_plan_remembers_that(project):
    store(project, day([order("A", 10)], [truck()], [depot(loading_min=20)]))
    assert replanned(project, "11:00", Replan.AFRESH) == [(1, "11:20", "A")]
    assert replanned(project, None, Replan.IMPROVE) == [(1, "11:20", "A")]
    assert replanned(project, None, Replan.AFRESH) == [(1, "06:20", "A")]


def test_the_time_binds_only_while_the_date_or_its_night_lasts():
    by_day, by_night = day([], [truck()]), day([], [truck()], [depot(opens_s=at("22:00"), closes_s=at("06:00"))])
    times = [moment(-60), moment("11:00"), moment("25:00"), moment("31:00")]
    assert [time_of_day(by_day, each) for each in times] == [None, at("11:00"), None, None]
    assert [time_of_day(by_night, each) for each in times] == [None, at("11:00"), at("25:00"), None]


def test_an_order_that_it_is_too_late_for_says_so(project):
    store(project, day([order("A", 10, until_s=at("09:00"))], [truck()]))
    assert replanned(project, "11:00") == []
    (left,) = evaluate(project.day(DATE), project.plan(DATE)).unserved
    assert left.message.startswith("No truck can set out before 11:00")


@pytest.mark.parametrize("how", list(Replan))
@pytest.mark.parametrize(("now", "leaves"), [("07:00", "08:00"), ("10:00", "10:00")])
def test_a_trip_that_has_left_stays_and_its_truck_goes_again(project, how, now, leaves):
    send_out(project, [order("A", 60), order("New", 10)], [truck(max_trips=2)], route(1, [1]))
    assert replanned(project, now, how) == [(1, "06:00", "A"), (1, leaves, "New")]


@pytest.mark.parametrize("how", list(Replan))
def test_a_later_trip_of_a_truck_that_has_left_takes_new_orders(project, how):
    send_out(project, [order("A", 60), order("B", 20), order("C", 10)], [truck(max_trips=2)], route(1, [1], [2]))
    assert replanned(project, "07:00", how) == [(1, "06:00", "A"), (1, "08:00", "BC")]


@pytest.mark.parametrize("limit", [{"max_km": 130}, {"max_stops": 1}, {"max_hours": 4}, {"returns": False}])
def test_a_trip_that_has_left_counts_towards_its_trucks_limits(project, limit):
    send_out(
        project, [order("A", 60), order("B", 10)], [truck(count=2, max_trips=2, fixed_cost=9, **limit)], route(1, [1])
    )
    assert replanned(project, "10:00") == [(1, "06:00", "A"), (2, "10:00", "B")]


@pytest.mark.parametrize("paid", [{"fixed_cost": 500}, {"minimum_charge": 500}])
def test_what_a_truck_has_cost_already_is_not_paid_again(project, paid):
    fleet = [truck(max_trips=2, cost_per_km=2, **paid), truck("Van", fixed_cost=30, cost_per_km=0.7)]
    send_out(project, [order("A", 60), order("B", 10)], fleet, route(1, [1]))
    replanned(project, "07:00")
    assert project.plan(DATE).routes == (route(1, [1], [2]),)


def test_a_trip_that_is_being_loaded_keeps_its_time(project):
    send_out(project, [order("A", 60), order("B", 10)], [truck()], route(1, [1]), depots=[depot(loading_min=30)])
    assert replanned(project, "06:20") == [(1, "06:30", "AB")]


def test_a_change_by_hand_keeps_to_the_time_and_to_the_trips_still_to_come(project):
    send_out(project, [order("A", 60), order("B", 10)], [truck(max_trips=2)], route(1, [1]))
    state = read_date(project, DATE, moment("11:00"))
    after = place_unserved(state.day, state.as_of_now(state.plan), 2)
    assert trips(evaluate(state.day, after)) == [(1, "06:00", "A"), (1, "11:00", "B")]
    assert disturbed_routes(state, after) == ["4W #1"]
    with pytest.raises(UserError, match="4W #1 has left"):
        disturbed_routes(state, plan(route(1, [1, 2])))


def test_the_planner_says_which_trip_has_left(project):
    send_out(project, [order("A", 60), order("B", 20)], [truck(max_trips=2)], route(1, [1], [2]))
    assert whereabouts(read_date(project, DATE, moment("08:10"))) == {ONE: "has left on trip 2"}
    with project.change("Not yet") as change:
        set_departed(project, change, DATE, ONE, left=False, trip=2)
    assert whereabouts(read_date(project, DATE, moment("08:10"))) == {ONE: "due back by now"}
    assert replanned(project, "08:10") == [(1, "06:00", "A"), (1, "08:10", "B")]


@pytest.mark.parametrize(
    ("now", "expected", "said"),
    [
        ("05:00", [(2, "07:00", "AB")], {}),
        ("06:30", [(1, "06:00", "A"), (2, "07:00", "B")], {ONE: "has broken down"}),
    ],
)
def test_a_truck_that_is_marked_unavailable_keeps_the_stops_that_it_has_made(project, now, expected, said):
    send_out(project, [order("A", 10), order("B", 60)], [truck(count=2, max_trips=2)], route(1, [1, 2]))
    with project.change("Unavailable") as change:
        set_unavailable(project, change, read_date(project, DATE, moment(now)), {ONE: True})
    assert whereabouts(read_date(project, DATE, moment("07:00"))) == said
    assert replanned(project, "07:00") == expected


def test_a_truck_that_is_out_overnight_takes_new_work_once_it_is_back(project):
    depots = [depot(opens_s=None, closes_s=None)]
    send_out(project, [order("A", 800), order("B", 10, date=TUE)], [truck()], route(1, [1]), depots=depots)
    assert replanned(project, None, date=TUE) == [(1, "08:40", "B")]
    with project.change("Nearer") as change:
        change.put(replace(order("A", 20), uid=1))
    issue(project, DATE)
    assert replanned(project, None, date=TUE) == [(1, "06:00", "B")]


def test_several_dates_begin_at_the_time_of_day(project):
    store(project, day([order("A", 10), order("B", 10, until_s=at("09:00"), last_date=TUE)], [truck()]))
    week = optimise_week(week_as_of(read_week(project, DATE, 2), moment("11:00")), OPTIONS)
    assert list(map(trips, evaluate_week(week).days)) == [[(1, "11:00", "A")], [(1, "06:00", "B")]]


@pytest.mark.parametrize("seed", range(29, 41, 2))
def test_replanning_a_seeded_day_keeps_the_past_and_every_rule(seed):
    today = timed_day(seed, 16)
    today = replace(today, fleet=tuple(replace(k, max_trips=3, capacity_kg=0.6 * k.capacity_kg) for k in today.fleet))
    first = optimise(replace(today, orders=today.orders[:11]), OPTIONS)
    issued, chance = evaluate(today, first), random.Random(seed)
    now_s = chance.choice([trip.leave_s for each in issued.routes for trip in each.trips])
    now_s += chance.choice([-600, 0, 600, 7200])
    state = DateState(today, first, Revision(DATE, 1, moment(0), issued), False, (), frozenset(), moment(now_s))
    past = {(r.vehicle, t) for r in issued.routes for t in r.trips[: state.trips_left.get(r.vehicle, 0)]}
    for how in Replan:
        schedule = evaluate(today, find_plan(plan_request(state, how), OPTIONS))
        gone = [(r.vehicle, t) for r in schedule.routes for t in r.trips if t.leave_s <= state.now_s]
        assert schedule.violations == []
        assert {(v, round(t.end_s), *t.orders) for v, t in gone} == {(v, round(t.end_s), *t.orders) for v, t in past}
        if how == Replan.FIT_NEW:
            assert {left.order for left in schedule.unserved} <= {left.order for left in issued.unserved}
