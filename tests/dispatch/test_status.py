from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.date_state import read_date
from ridedesk.dispatch.drivers import EarlierDrivers, set_drivers
from ridedesk.dispatch.issued_work import as_issued
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.status import Status, status_of, stored_statuses
from ridedesk.errors import UserError
from ridedesk.model.dispatch import Departure, Driver
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Absence
from ridedesk.model.schedule import Revision
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.reports.revisions import current_version
from tests.days import DATE, amended, at, order, plan, route

NEXT = DATE + timedelta(1)


def put(project, *records):
    with project.change("Edit") as change:
        for record in records:
            change.put(record)


def test_a_date_goes_from_draft_to_issued_to_closed(planned):
    assert (status_of(planned, DATE), status_of(planned, NEXT)) == (Status.DRAFT, Status.UNPLANNED)
    issue(planned, DATE)
    assert status_of(planned, DATE) == Status.ISSUED
    close_date(planned, DATE, [], NEXT)
    assert stored_statuses(planned) == {DATE: Status.CLOSED}


@pytest.mark.parametrize(
    ("edit", "status"),
    [
        (lambda project: plan(route(1, [2, 1]), route(1, [3], number=2)), Status.CHANGED),
        (lambda project: order("Late", 5), Status.CHANGED),
        (lambda project: amended(project.orders(DATE)[1], weight_kg=9), Status.CHANGED),
        (lambda project: replace(project.depots()[0], opens_s=at("07:00")), Status.CHANGED),
        (lambda project: replace(project.settings(), service_min=20), Status.CHANGED),
        (lambda project: Absence(DATE, 1, 2), Status.CHANGED),
        (lambda project: Driver(DATE, 1, 1, "Ace", "Somchai"), Status.CHANGED),
        (lambda project: Absence(DATE, 1, 3), Status.ISSUED),
        (lambda project: replace(project.fleet()[0], cost_per_km=9), Status.ISSUED),
        (lambda project: plan(route(1, [1, 2], locked=True), route(1, [3], number=2)), Status.ISSUED),
        (lambda project: replace(project.orders(DATE)[3], date=NEXT), Status.ISSUED),
    ],
)
def test_only_what_a_driver_or_a_customer_would_notice_is_a_change(issued, edit, status):
    put(issued, edit(issued))
    assert status_of(issued, DATE) == status


def test_an_issue_that_was_undone_never_gives_its_number_again(issued):
    issued.undo()
    assert issue(issued, DATE).number == 2


def test_issuing_an_unchanged_plan_stores_nothing(issued):
    assert issue(issued, DATE) == issued.latest_revision(DATE)
    assert issued.revision_numbers(DATE) == [1]


def test_a_plan_issued_just_after_a_cancellation_is_up_to_date(issued):
    with issued.change("Cancel") as change:
        change.delete(issued.orders(DATE)[1])
    issue(issued, DATE)
    assert issued.plan(DATE).basis == issued.day(DATE).fingerprint


def test_a_date_with_no_plan_cannot_be_issued(planned):
    with pytest.raises(UserError, match="no plan to issue"):
        issue(planned, NEXT)


def test_a_truck_has_left_by_the_clock_unless_the_planner_says_otherwise_or_it_broke_down(issued):
    def departed(now, *said, absent=()):
        state = read_date(issued, DATE, now)
        return replace(state, day=replace(state.day, absent=frozenset(absent)), departures=said).departed

    one, two = Vehicle(1, 1), Vehicle(1, 2)
    early, late = datetime(2030, 3, 4, 5, 59), datetime(2030, 3, 4, 6, 1)
    assert departed(early) == set()
    assert departed(late) == {one, two}
    assert departed(early, Departure(DATE, 1, 1, True)) == {one}
    assert departed(late, Departure(DATE, 1, 1, False)) == {two}
    assert departed(late, absent=[two]) == {one}


def test_a_carriers_earlier_drivers_are_offered_with_their_latest_details(issued):
    put(
        issued,
        Driver(DATE - timedelta(1), 1, 2, "Ace", "Somchai", "new phone"),
        Driver(DATE - timedelta(9), 1, 2, "Ace", "Somchai", "old phone"),
        Driver(DATE - timedelta(5), 1, 1, "Ace", "Noi"),
        Driver(DATE - timedelta(2), 99, 1, "Another carrier", "Lek"),
        Driver(NEXT, 1, 1, "Ace", "Later"),
    )
    earlier, first = EarlierDrivers(issued, DATE), issued.latest_revision(DATE).schedule.routes[0]
    assert [(each.name, each.phone) for each in earlier.offered(first)] == [("Somchai", "new phone"), ("Noi", "")]
    assert earlier.last_on(first).name == "Noi"


def test_a_driver_is_replaced_and_then_cleared(planned):
    for name, expected in (("Noi", ["Noi"]), ("Lek", ["Lek"]), ("", [])):
        with planned.change("Drivers") as change:
            set_drivers(planned, change, DATE, [Driver(DATE, 1, 1, "Ace", name)])
        assert [each.name for each in planned.drivers(DATE)] == expected


def test_a_revision_that_an_earlier_version_timed_differently_is_still_issued_and_shown_as_it_was(planned):
    put(planned, replace(planned.fleet()[0], cost_per_hour=60))
    today = evaluate(planned.day(DATE), planned.plan(DATE))
    slower = replace(planned.day(DATE), settings=replace(today.settings, service_min=30))
    earlier = replace(evaluate(slower, planned.plan(DATE)), settings=today.settings)
    revision = Revision(DATE, 1, datetime(2030, 3, 3), earlier)
    put(planned, revision)
    assert earlier.cost > today.cost
    assert (status_of(planned, DATE), current_version(today, [revision]).number) == (Status.ISSUED, 1)
    assert [each.trips for each in as_issued(today, revision).routes] == [each.trips for each in earlier.routes]
