from dataclasses import replace
from datetime import datetime, time

import pytest

from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.date_state import read_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.replanning import plan_request, request_without
from ridedesk.dispatch.storing import NewPlan, new_plan, store_unattended, store_week
from ridedesk.errors import UserError
from ridedesk.planning.search.options import Replan
from ridedesk.planning.week.snapshot import read_week
from tests.days import DATE, plan, route
from tests.weeks import TUE

NOON = datetime.combine(DATE, time(12))
REARRANGED = plan(route(1, [1, 2, 3, 4]))
FITTED = plan(route(1, [1, 2]), route(1, [3, 4], number=2))


def ask(project, wanted=Replan.IMPROVE):
    return plan_request(read_date(project, DATE, None), wanted)


def edit_by_hand(project):
    with project.change("Edit") as change:
        change.put(replace(project.plan(DATE), edited=True))


def test_a_plan_that_undoes_a_hand_edit_needs_consent_and_one_that_fits_in_keeps_it(planned):
    assert not new_plan(ask(planned), REARRANGED, planned).needs_consent
    edit_by_hand(planned)
    replacing, fitting = (
        new_plan(ask(planned), REARRANGED, planned),
        new_plan(ask(planned, Replan.FIT_NEW), FITTED, planned),
    )
    assert (replacing.needs_consent, replacing.plan.edited) == (True, False)
    assert (fitting.needs_consent, fitting.plan.edited) == (False, True)


def test_a_plan_needs_consent_if_the_date_was_issued_during_the_search(planned):
    request = ask(planned)
    issue(planned, DATE)
    assert new_plan(request, REARRANGED, planned).needs_consent
    assert not new_plan(ask(planned), REARRANGED, planned).needs_consent


def test_a_what_if_is_a_named_plan_for_the_real_day(planned):
    edit_by_hand(planned)
    kept, needs_consent = new_plan(request_without(read_date(planned, DATE, None), "Ace"), plan(), planned)
    assert (kept.name, kept.basis, needs_consent) == ("Without Ace", planned.day(DATE).fingerprint, False)


def test_with_nobody_to_ask_a_plan_replaces_a_plain_draft(planned):
    store_unattended(planned, NewPlan(REARRANGED), NOON)
    assert planned.plan(DATE).routes == REARRANGED.routes


@pytest.mark.parametrize("reason", ["consent", "edited", "issued"])
def test_with_nobody_to_ask_a_plan_is_kept_beside_work_that_it_would_replace(planned, reason):
    if reason == "edited":
        edit_by_hand(planned)
    elif reason == "issued":
        issue(planned, DATE)
    before = planned.plan(DATE)
    store_unattended(planned, NewPlan(REARRANGED, needs_consent=reason == "consent"), NOON)
    assert (planned.plan(DATE), [kept.name for kept in planned.kept_plans(DATE)]) == (before, ["New plan of 12:00"])


def test_a_closed_date_takes_no_waiting_plan(issued):
    close_date(issued, DATE, (), TUE)
    store_unattended(issued, NewPlan(REARRANGED), NOON)
    assert issued.kept_plans(DATE) == ()


def test_a_week_is_one_undo_step_and_is_not_stored_over_a_later_change(planned):
    before = read_week(planned, DATE, 2)
    after = before.with_orders_on({4: TUE}).with_plans([plan(route(1, [1, 2, 3]))])
    assert store_week(planned, "Week", before, after) == [after.plans[DATE]]
    assert [order.id for order in planned.orders(TUE)] == ["D"]
    planned.undo()
    assert read_week(planned, DATE, 2).continues(before)
    issue(planned, DATE)
    with pytest.raises(UserError, match="changed in the meantime"):
        store_week(planned, "Week", before, after)
    assert planned.orders(TUE) == ()
