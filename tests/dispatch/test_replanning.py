from datetime import datetime, time

import pytest

from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.date_state import read_date
from ridedesk.dispatch.disturbance import disturbed_routes
from ridedesk.dispatch.replanning import find_plan, plan_request, request_without
from ridedesk.dispatch.trucks import break_down, set_departed
from ridedesk.errors import UserError
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Outcome
from ridedesk.planning.search.options import Replan
from tests.days import DATE, plan, route
from tests.weeks import OPTIONS, TUE

ONE, TWO = Vehicle(1, 1), Vehicle(1, 2)
NOON = datetime.combine(DATE, time(12))


def mark(project, vehicle, *, left):
    with project.change("Departure") as change:
        set_departed(project, change, DATE, vehicle, left=left)


def carried(found):
    return sorted(part.order_uid for each in found.routes for part in each.parts())


def test_no_truck_leaves_before_its_date_is_issued(planned):
    assert read_date(planned, DATE, NOON).departed == set()


def test_with_no_time_only_the_planner_says_who_has_left(issued):
    assert read_date(issued, DATE, NOON).departed == {ONE, TWO}
    assert read_date(issued, DATE, None).departed == set()
    mark(issued, TWO, left=True)
    assert read_date(issued, DATE, None).departed == {TWO}


def test_a_truck_that_has_left_or_is_unavailable_may_have_made_stops(issued):
    with issued.change("Breakdown") as change:
        break_down(issued, change, DATE, ONE)
    early, late = read_date(issued, DATE, None), read_date(issued, DATE, NOON)
    assert [state.may_have_made_stops(each) for state in (early, late) for each in (ONE, TWO)] == [
        True,
        False,
        True,
        True,
    ]


@pytest.mark.parametrize("wanted", list(Replan))
def test_every_way_of_replanning_keeps_a_truck_that_has_left(issued, wanted):
    mark(issued, TWO, left=True)
    found = find_plan(plan_request(read_date(issued, DATE, None), wanted), OPTIONS)
    assert route(1, [3], number=2) in found.routes
    assert carried(found) == [1, 2, 3, 4]


def test_a_cancelled_order_gains_no_truck_and_one_aboard_stays(issued):
    with issued.change("Cancel") as change:
        for uid in (3, 4):
            change.put(Undelivered(DATE, uid, Outcome.CANCELLED))
    assert carried(find_plan(plan_request(read_date(issued, DATE, None), Replan.FIT_NEW), OPTIONS)) == [1, 2, 3]


def test_a_closed_date_is_not_planned(issued):
    close_date(issued, DATE, (), TUE)
    with pytest.raises(UserError, match="is closed"):
        plan_request(read_date(issued, DATE, None), Replan.IMPROVE)


def test_a_what_if_has_a_name_and_none_of_the_carriers_trucks(planned):
    request = request_without(read_date(planned, DATE, None), "Ace")
    assert (request.keep_as, len(request.day.absent), request.state.day.absent) == ("Without Ace", 3, set())


def test_a_route_is_disturbed_only_while_it_is_as_issued(issued):
    longer = plan(route(1, [1, 2]), route(1, [3, 4], number=2))
    assert disturbed_routes(read_date(issued, DATE, None), longer) == ["4W #2"]
    with issued.change("Edit") as change:
        change.put(longer)
    assert disturbed_routes(read_date(issued, DATE, None), plan(route(1, [1, 2]), route(1, [4, 3], number=2))) == []


def test_a_truck_that_has_left_cannot_change_unless_the_planner_says_it_has_not(issued):
    longer = plan(route(1, [1, 2]), route(1, [3, 4], number=2))
    with pytest.raises(UserError, match="4W #2 has left"):
        disturbed_routes(read_date(issued, DATE, NOON), longer)
    mark(issued, TWO, left=False)
    assert disturbed_routes(read_date(issued, DATE, NOON), longer) == ["4W #2"]
