from datetime import datetime, time

import pytest

from ridedesk.dispatch.date_state import read_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.replanning import find_plan, plan_request
from ridedesk.dispatch.trucks import break_down, break_down_after, set_departed
from ridedesk.model.plan import Pin, Vehicle
from ridedesk.model.records import Absence, Stock
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.search.options import Replan
from tests.days import DATE, day, order, plan, route, store, truck
from tests.weeks import OPTIONS

BROKEN = Vehicle(1, 1)


@pytest.mark.parametrize(("made", "kept"), [(1, [[1]]), (2, [[1, 2]]), (3, [[1, 2], [3]])])
@pytest.mark.parametrize("marked_unavailable", [False, True])
def test_a_broken_truck_keeps_and_is_charged_for_the_stops_that_it_made(project, made, kept, marked_unavailable):
    store(project, day([order(name, 10) for name in "ABCD"], [truck(count=2, fixed_cost=500, max_trips=2)]))
    with project.change("Optimise") as change:
        change.put(plan(route(1, [1, 2], [3, 4]), pins=(Pin(4, BROKEN),)))
    first = issue(project, DATE)
    with project.change("Breakdown") as change:
        if marked_unavailable:
            change.put(Absence(DATE, 1, 1))
        break_down_after(project, change, DATE, first.schedule.routes[0], made)
    state = read_date(project, DATE, datetime.combine(DATE, time()))
    fitted = find_plan(plan_request(state, Replan.FIT_NEW), OPTIONS)
    with project.change("Fit in") as change:
        change.put(fitted)
    broken, rescuer = issue(project, DATE).schedule.routes
    assert project.plan(DATE).routes[0] == route(1, *kept)
    assert sorted(part.order_uid for each in fitted.routes for part in each.parts()) == [1, 2, 3, 4]
    assert (broken.violations, rescuer.violations) == ((), ())
    assert project.accounts(DATE, DATE).total.expected_satang == pytest.approx(
        100 * (broken.cost + rescuer.cost), abs=1
    )
    assert broken.cost > 500


def test_a_truck_is_marked_unavailable_only_once(issued):
    for _ in range(2):
        with issued.change("Breakdown") as change:
            break_down(issued, change, DATE, BROKEN)
    assert len(issued.absences(DATE)) == 1


@pytest.mark.parametrize(("made", "hour", "gone_kg"), [(1, 0, 200), (2, 0, 200), (3, 0, 400), (2, 23, 400)])
def test_what_a_broken_truck_had_loaded_stays_out_of_stock(project, made, hour, gone_kg):
    store(project, day([order(name, 10, 100) for name in "ABCD"], [truck(count=2, max_trips=2)]))
    with project.change("Optimise") as change:
        change.put(Stock("Main", weight_kg=400))
        change.put(plan(route(1, [1, 2], [3, 4])))
    (first,) = issue(project, DATE).schedule.routes
    with project.change("Breakdown") as change:
        break_down_after(project, change, DATE, first, made, datetime.combine(DATE, time(hour)))
    assert evaluate(project.day(DATE), project.plan(DATE)).stock[0].planned == gone_kg
    fitted = find_plan(plan_request(read_date(project, DATE, None), Replan.FIT_NEW), OPTIONS)
    schedule = evaluate(project.day(DATE), fitted)
    assert (len(schedule.unserved), schedule.violations) == (gone_kg // 100 - made, [])
    with project.change("Running again") as change:
        set_departed(project, change, DATE, BROKEN, left=True)
    assert evaluate(project.day(DATE), project.plan(DATE)).stock[0].planned == 100 * made
