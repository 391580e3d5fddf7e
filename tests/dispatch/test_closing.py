from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from ridedesk.dispatch.carrying import carry_unserved
from ridedesk.dispatch.closing import close_date, reopen_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.status import Status, status_of
from ridedesk.errors import UserError
from ridedesk.importing.files import import_files
from ridedesk.model.dispatch import Closing, Driver, Undelivered
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Absence, Attempt, Outcome
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import DATE, amended, at, order, plan, route, share_of

NEXT = DATE + timedelta(1)
MARKS = Undelivered(DATE, 1, Outcome.FAILED, "Shut"), Undelivered(DATE, 2, Outcome.CANCELLED)


def ids(project, date):
    return "".join(each.id for each in project.orders(date))


def test_closing_moves_the_failed_and_the_unserved_as_entered_in_one_step(issued):
    entered, revision = issued.orders(DATE), issued.latest_revision(DATE)
    close_date(issued, DATE, MARKS, NEXT)
    assert (ids(issued, DATE), ids(issued, NEXT)) == ("BC", "AD")
    history = (Attempt(DATE, Outcome.FAILED, NEXT, "Shut"),)
    assert issued.orders(NEXT)[0] == replace(entered[0], date=NEXT, ordered_for=DATE, history=history)
    assert issued.latest_revision(DATE) == revision
    issued.undo()
    assert (issued.orders(DATE), issued.undelivered(DATE), issued.closing(DATE)) == (entered, (), None)


def test_an_order_moves_to_the_first_open_date_on_which_its_customer_receives(issued):
    with issued.change("Delivery days") as change:
        change.put(replace(issued.customers()[0], delivery_days=(0, 3)))
        change.put(replace(issued.orders(DATE)[3], delivery_days=(0, 2, 4)))
        change.put(Closing(DATE + timedelta(2), datetime(2030, 3, 6)))
    close_date(issued, DATE, [Undelivered(DATE, uid, Outcome.FAILED) for uid in (1, 2)], NEXT)
    assert [ids(issued, DATE + timedelta(days)) for days in range(5)] == ["C", "B", "", "A", "D"]


def shares(project, by_uid):
    return {uid: share_of(project.day(DATE).order_by_uid[uid], share) for uid, share in by_uid.items()}


def test_carrying_follows_the_customers_delivery_days(planned):
    with planned.change("Carry") as change:
        change.put(replace(planned.customers()[0], delivery_days=(0, 3)))
        carry_unserved(planned, change, DATE, shares(planned, {1: 1, 4: 1}), NEXT)
    assert [ids(planned, DATE + timedelta(days)) for days in range(4)] == ["BC", "D", "", "A"]


def test_the_unserved_may_be_left_where_they_are(issued):
    close_date(issued, DATE, [], NEXT, with_unserved=False)
    assert ids(issued, DATE) == "ABCD"


def test_mending_the_customer_reaches_an_order_that_was_carried(planned):
    with planned.change("Carry") as change:
        carry_unserved(planned, change, DATE, shares(planned, {1: 1}), NEXT)
        change.put(replace(planned.customers()[0], until_s=at("15:00")))
    assert planned.day(NEXT).orders[0].until_s == at("15:00")


@pytest.mark.parametrize("was_stale", [False, True])
def test_carrying_part_of_an_order_leaves_the_plan_as_current_as_it_was(planned, was_stale):
    basis = "old" if was_stale else planned.day(DATE).fingerprint
    with planned.change("Carry") as change:
        change.put(plan(Route(Vehicle(1, 1), ((Part(1), Part(2, (0.25,))),)), basis=basis))
        carry_unserved(planned, change, DATE, shares(planned, {2: 0.75, 3: 1, 4: 1}), NEXT)
    day, after = planned.day(DATE), planned.plan(DATE)
    schedule = evaluate(day, after)
    assert (schedule.routes[0].load.weight_kg, schedule.unserved) == (1.25, ())
    assert (after.basis != day.fingerprint) == was_stale


def test_only_an_issued_date_closes_and_only_once(planned):
    with pytest.raises(UserError, match="Issue the plan"):
        close_date(planned, DATE, [], NEXT)
    issue(planned, DATE)
    with pytest.raises(UserError, match="later date"):
        close_date(planned, DATE, [], DATE)
    close_date(planned, DATE, [], NEXT)
    with pytest.raises(UserError, match="is closed"):
        close_date(planned, DATE, [], NEXT)


@pytest.mark.parametrize(
    "edit",
    [
        lambda project, change: change.put(order("Late", 5)),
        lambda project, change: change.put(amended(project.orders(DATE)[0], weight_kg=9)),
        lambda project, change: change.put(replace(project.orders(NEXT)[0], date=DATE)),
        lambda project, change: change.delete(project.orders(DATE)[0]),
        lambda project, change: change.put(plan()),
        lambda project, change: change.put(Absence(DATE, 1, 1)),
        lambda project, change: change.put(Driver(DATE, 1, 1, "Ace", "Noi")),
    ],
)
def test_a_closed_date_refuses_every_change(issued, edit):
    close_date(issued, DATE, [], NEXT)
    before = issued.day(DATE), issued.plan(DATE)
    with pytest.raises(UserError, match="4 Mar 2030 is closed"), issued.change("Edit") as change:
        edit(issued, change)
    assert (issued.day(DATE), issued.plan(DATE)) == before


def test_a_customer_of_a_closed_date_can_still_be_renamed(issued):
    close_date(issued, DATE, [], NEXT)
    with issued.change("Rename") as change:
        change.put(replace(issued.customers()[0], name="New name"))
    assert issued.orders(DATE)[0].customer == "New name"


def test_reopening_brings_back_the_unserved_and_the_failed_still_marked(issued):
    entered = issued.orders(DATE)
    close_date(issued, DATE, MARKS, NEXT)
    assert reopen_date(issued, DATE) == []
    assert (issued.orders(DATE), len(issued.undelivered(DATE))) == (entered, 2)
    assert status_of(issued, DATE) == Status.ISSUED


def test_reopening_leaves_and_names_what_was_carried_before_issue_and_the_rest_of_a_divided_order(planned):
    with planned.change("Carry") as change:
        change.put(plan(Route(Vehicle(1, 1), ((Part(1), Part(2, (0.25,))),))))
        carry_unserved(planned, change, DATE, shares(planned, {4: 1}), NEXT)
    issue(planned, DATE)
    close_date(planned, DATE, [], NEXT)
    assert sorted(each.id for each in reopen_date(planned, DATE)) == ["B", "D"]
    assert (ids(planned, DATE), ids(planned, NEXT)) == ("ABC", "DB")


def test_a_failed_order_that_went_out_on_its_new_date_stays_there_and_moves_only_once(issued):
    close_date(issued, DATE, MARKS, NEXT)
    with issued.change("Optimise") as change:
        change.put(Plan(NEXT, (route(1, [1]),)))
    issue(issued, NEXT)
    assert [each.id for each in reopen_date(issued, DATE)] == ["A"]
    close_date(issued, DATE, issued.undelivered(DATE), NEXT + timedelta(1))
    assert [(each.id, len(each.history)) for each in issued.orders(NEXT)] == [("A", 1)]


@pytest.mark.parametrize("share", [1.0, 0.4])
def test_importing_a_list_again_does_not_double_what_was_carried_from_it(project, tmp_path, share):
    path = tmp_path / "list.csv"
    path.write_text("Order,Customer,Latitude,Longitude,Weight kg\nA,Lake,15.1,103,1000\nB,Hill,15.2,103,50\n")
    import_files(project, [path], DATE)
    with project.change("Carry") as change:
        carry_unserved(project, change, DATE, shares(project, {project.orders(DATE)[0].uid: share}), NEXT)
    carried = project.orders(DATE), project.orders(NEXT)
    import_files(project, [path], DATE)
    assert (project.orders(DATE), project.orders(NEXT)) == carried
    assert [each.weight_kg for each in carried[1]] == [1000 * share]
