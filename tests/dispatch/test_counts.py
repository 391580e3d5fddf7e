from dataclasses import replace
from datetime import timedelta

import pytest

from ridedesk.dispatch.closing import close_date, reopen_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.status import Status, status_of
from ridedesk.errors import UserError
from ridedesk.model.counts import Count, Counted, CountKey, TrayHolder
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.records import Outcome
from ridedesk.model.tally import Tally
from ridedesk.project.entry.trays import save_opening_trays
from ridedesk.reports.papers.driver_sheet import driver_sheet
from ridedesk.reports.plan_version import PlanVersion
from tests.days import DATE, plan, route
from tests.papers import egg_day, issued_day, put

NEXT = DATE + timedelta(1)
ONE, TWO = Vehicle(1, 1), Vehicle(1, 2)


def count(what, amount, order_uid=0, line=0, pack="", vehicle=ONE):
    return Count(CountKey(what, vehicle, order_uid, line, pack), amount)


SHORT = [count(Counted.DELIVERED, 70, 1), count(Counted.CARRIED_ON, 1, 1), count(Counted.CASH, 7000, 1)]


@pytest.fixture
def eggs(project):
    egg_day(project)
    return project


def quantities(project, date):
    return [(each.id, [line.quantity for line in each.lines], each.cash_to_collect) for each in project.orders(date)]


def trays(project, first=DATE, last=NEXT):
    return {(each.holder.name, each.pack): each.held for each in project.tray_balances(first, last)}


def test_a_day_as_planned_needs_no_figure(eggs):
    close_date(eggs, DATE, [], NEXT)
    (outcome,) = eggs.accounts(DATE, DATE).outcomes
    assert (outcome.cash, outcome.short) == ((("4W #1", "", 1_000_000, 1_000_000),), ())
    assert trays(eggs) == {("Shop A", "tray"): 100, ("Shop A", "crate"): 5, ("Shop B", "tray"): 15, ("Xeno", "tray"): 0}


def test_a_short_line_is_carried_on_with_the_cash_that_it_did_not_pay(eggs):
    close_date(eggs, DATE, [], NEXT, counts=[*SHORT, count(Counted.DELIVERED, 4, 1, line=1)])
    assert quantities(eggs, NEXT) == [("A", [30], 3000)]
    assert eggs.orders(NEXT)[0].history[0].outcome is Outcome.FAILED
    accounts = eggs.accounts(DATE, DATE)
    assert [each[5:] for each in accounts.outcomes[0].short] == [(100, 70, 30, 30), (5, 4, 1, 0)]
    assert (accounts.delivered_kg, accounts.total.expected_satang) == (140 + 80 + 80, 70_000)


@pytest.mark.parametrize("split", [False, True])
def test_reopening_joins_the_order_again_and_keeps_the_figures(eggs, split):
    if split:
        parts = (Part(1, (80, 5)), Part(2)), (Part(1, (20, 0)),)
        put(eggs, Plan(DATE, (Route(ONE, parts[:1]), Route(TWO, parts[1:]))))
        issue(eggs, DATE)
    before = eggs.orders(DATE), eggs.plan(DATE)
    close_date(eggs, DATE, [], NEXT, counts=SHORT)
    assert quantities(eggs, NEXT) == [("A", [10 if split else 30], 3000)]
    assert reopen_date(eggs, DATE) == []
    assert ((eggs.orders(DATE), eggs.plan(DATE)), eggs.orders(NEXT)) == (before, ())
    assert (status_of(eggs, DATE), eggs.day_counts(DATE).counts, trays(eggs)) == (Status.ISSUED, tuple(SHORT), {})


def test_a_rest_that_has_been_issued_is_not_carried_on_twice(eggs):
    close_date(eggs, DATE, [], NEXT, counts=SHORT)
    put(eggs, replace(plan(route(1, [eggs.orders(NEXT)[0].uid])), date=NEXT))
    issue(eggs, NEXT)
    assert len(reopen_date(eggs, DATE)) == 1
    close_date(eggs, DATE, [], NEXT, counts=eggs.day_counts(DATE).counts)
    assert quantities(eggs, NEXT) == [("A", [30], 3000)]


def test_km_and_extras_change_the_bill_until_the_date_is_reopened(eggs):
    put(eggs, replace(eggs.fleet()[0], cost_per_km=99))
    close_date(eggs, DATE, [], NEXT, counts=[count(Counted.KM, 47.3), count(Counted.EXTRAS, 60.25)])
    accounts = eggs.accounts(DATE, DATE)
    assert (
        accounts.total.expected_satang == sum(each.cost_satang for each in accounts.customers) == 50_000 + 23_650 + 6025
    )
    reopen_date(eggs, DATE)
    assert eggs.accounts(DATE, DATE).total.expected_satang == 70_000


def test_trays_stay_with_who_has_them_though_names_change(eggs):
    counts = [
        count(Counted.DELIVERED, 90, 1),
        count(Counted.RETURNED, 12, 1),  # Two trays of old eggs came back with the ten.
        count(Counted.TRAYS_BACK, 50, 1, pack="tray"),
        count(Counted.TRAYS_IN, 99, pack="tray"),  # Of 10 + 2 + 50, and the failed order's 40.
    ]
    close_date(eggs, DATE, [Undelivered(DATE, 2, Outcome.FAILED)], NEXT, counts=counts)
    with eggs.change("Opening") as change:
        save_opening_trays(eggs, change, {(TrayHolder(False, 1, "Shop A"), "tray"): 200})
    put(eggs, replace(eggs.customers()[0], name="Lake"), replace(eggs.carriers()[0], name="Zeta"))
    assert trays(eggs, NEXT) == {("Lake", "tray"): 238, ("Lake", "crate"): 5, ("Zeta", "tray"): 3}


@pytest.mark.parametrize(("amount", "message"), [(101, "Only 100"), (-1, "negative")])
def test_an_impossible_quantity_is_refused(eggs, amount, message):
    with pytest.raises(UserError, match=message):
        Tally(eggs.latest_revision(DATE).schedule, ()).enter(SHORT[0].key, amount)


def test_the_driver_has_a_space_for_the_trays_that_come_back(eggs):
    put(eggs, plan(route(1, [1])))
    version = PlanVersion.of(issue(eggs, DATE))
    sheet = driver_sheet(version, version.schedule.routes[0])
    assert "Bring back" in [heading.title for heading in sheet.headings]


def test_an_order_that_has_only_a_weight_is_counted_in_kilograms(project):
    issued_day(project)
    close_date(project, DATE, [], NEXT, counts=[count(Counted.DELIVERED, 60, 1), count(Counted.CARRIED_ON, 1, 1)])
    assert [each.weight_kg for each in (project.orders(DATE)[0], *project.orders(NEXT))] == [60, 40]
    assert project.accounts(DATE, DATE).delivered_kg == 460
