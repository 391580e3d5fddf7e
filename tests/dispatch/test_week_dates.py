"""Issuing, closing and the accounts, on dates that were planned together."""

import pytest

from ridedesk.dispatch.closing import close_date, reopen_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.status import Status, status_of
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.records import Outcome
from tests.days import day, order, store, truck
from tests.weeks import FRI, MON, THU, WED, dates_of, planned


@pytest.fixture
def week(project):
    """A was ordered for Monday and waits for B's truck on Wednesday, which is issued. C goes on Monday."""
    orders = [order("A", 100, last_date=FRI), order("B", 100, date=WED), order("C", -10)]
    store(project, day(orders, [truck()]))
    planned(project)
    for date in (MON, WED):
        issue(project, date)
    assert dates_of(project) == {"A": WED, "B": WED, "C": MON}
    return project


def test_a_moved_order_is_charged_once_on_the_date_that_it_went(week):
    for date in (MON, WED):
        close_date(week, date, [], THU)
    assert [each.cost_satang / 100 for each in week.accounts(MON, FRI).days] == pytest.approx([20, 200], abs=0.1)
    assert (reopen_date(week, MON), dates_of(week)["A"]) == ([], WED)


def test_a_moved_order_that_fails_goes_on_and_comes_back_as_it_was(week):
    before = week.orders(WED)
    close_date(week, WED, [Undelivered(WED, 1, Outcome.FAILED)], THU)
    planned(week)
    assert dates_of(week)["A"] in (THU, FRI)
    assert reopen_date(week, WED) == []
    assert (week.orders(WED), status_of(week, WED)) == (before, Status.ISSUED)


def test_a_cancelled_order_with_a_last_date_is_not_planned_again(week):
    close_date(week, WED, [Undelivered(WED, 1, Outcome.CANCELLED)], THU)
    for step in (lambda: None, lambda: reopen_date(week, WED)):
        step()
        planned(week)
        assert (dates_of(week)["A"], week.routed_dates()) == (WED, {MON, WED})
    assert week.accounts(MON, FRI).total.expected_satang / 100 == pytest.approx(220, abs=0.1)
