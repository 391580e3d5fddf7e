import datetime
import random
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.prices import new_prices, take_new_prices
from ridedesk.errors import UserError
from ridedesk.model.accounts import CarrierCost, OrderCosts
from ridedesk.model.dispatch import Invoice, Undelivered
from ridedesk.model.records import Customer, Outcome
from ridedesk.project.project import Project
from tests.days import DATE, day, order, plan, route, store, truck
from tests.papers import issued_day, night_day, night_plan, put

FORMAT_1 = Path(__file__).with_name("formats") / "1.ridedesk"
NEXT = DATE + datetime.timedelta(1)


def expected(project, first=DATE, last=NEXT):
    return {carrier.name: carrier.expected_satang for carrier in project.accounts(first, last).carriers}


def costs(project):
    return {customer.name: customer.cost_satang for customer in project.accounts(DATE, NEXT).customers}


def test_half_goes_by_stops_and_half_by_load_and_distance(project):
    issued_day(project)
    # Xeno's 160: 40 for each stop, and 80 in the ratio 100 kg × 10 km to 100 kg × 30 km.
    assert expected(project) == {"Xeno": 16_000, "Yarrow": 9_000}
    assert costs(project) == {"Shop A": 6_000, "Shop B": 10_000, "Shop C": 9_000}


def test_each_of_a_carriers_trucks_is_shared_among_its_own_orders(project):
    store(project, day([order("A", 10), order("B", 40)], [truck(count=2)]))
    put(project, plan(route(1, [1]), route(1, [2], number=2)))
    issue(project, DATE)
    assert costs(project) == {"Shop A": 2_000, "Shop B": 8_000}


@pytest.mark.parametrize(
    "amounts", [{"units": 5}, {"volume_m3": 1}, {"collect_kg": 9}], ids=lambda amounts: next(iter(amounts))
)
def test_orders_with_no_weight_are_measured_by_what_they_have(project, amounts):
    store(project, day([order("A", 10, 0, **amounts), order("B", 30, 0, **amounts)], [truck(fixed_cost=100)]))
    put(project, plan(route(1, [1, 2])))
    issue(project, DATE)
    assert costs(project) == {"Shop A": 6_000, "Shop B": 10_000}
    assert project.accounts(DATE, DATE).customers[0].cost_per_kg is None


@pytest.mark.parametrize("seed", range(5))
def test_the_customers_add_up_to_the_carriers_to_the_satang(project, seed):
    chance = random.Random(seed)
    orders = [order(str(n), chance.uniform(0, 40), chance.choice([0, chance.uniform(1, 90)])) for n in range(21)]
    fleet = [truck(carrier=name, cost_per_km=chance.choice([0, chance.uniform(1, 9)])) for name in ("X", "Y", "")]
    store(project, day(orders, fleet))
    put(project, plan(*(route(n + 1, range(7 * n + 1, 7 * n + 5), range(7 * n + 5, 7 * n + 8)) for n in range(3))))
    cost = issue(project, DATE).schedule.cost
    assert sum(costs(project).values()) == sum(expected(project).values()) == pytest.approx(100 * cost, abs=1.5)


def test_an_order_split_between_carriers_is_one_order(project):
    store(project, night_day())
    put(project, night_plan())
    issue(project, DATE)
    split = next(each for each in project.accounts(DATE, DATE).customers if each.name == "Shop C-1")
    assert (split.orders, split.delivered_kg, split.cost_satang > 234_500) == (1, 1500, True)


def test_only_a_new_issue_changes_them_and_undo_takes_it_back(project):
    issued_day(project)
    before = project.accounts(DATE, NEXT)
    put(project, replace(project.fleet()[0], fixed_cost=500), plan(route(1, [1])))
    assert project.accounts(DATE, NEXT) == before
    issue(project, DATE)
    take_new_prices(project, new_prices(project, [DATE]))
    assert (expected(project), costs(project)) == ({"Xeno": 52_000}, {"Shop A": 52_000})
    project.undo()
    project.undo()
    assert project.accounts(DATE, NEXT) == before
    assert expected(project, NEXT, NEXT) == {}


def test_a_deleted_revision_takes_its_summary(project):
    revision = issued_day(project)
    with project.change("Delete") as change:
        change.delete(revision)
    assert (project.has_any(CarrierCost), project.has_any(OrderCosts)) == (False, False)


@pytest.mark.parametrize("outcome", [Outcome.FAILED, Outcome.CANCELLED])
def test_an_undelivered_order_keeps_its_cost_but_not_its_weight(project, outcome):
    issued_day(project)
    put(project, Undelivered(DATE, 2, outcome), Undelivered(NEXT, 1, outcome))
    accounts = project.accounts(DATE, NEXT)
    failed = accounts.customers[0]
    assert (failed.name, failed.undelivered_satang, failed.cost_per_kg) == ("Shop B", 10_000, None)
    assert (accounts.delivered_kg, accounts.days[0].cost_per_kg) == (400, 250 / 400)


def test_the_difference_covers_only_the_days_that_are_billed(project):
    issued_day(project)
    put(project, Invoice(DATE, "xeno", 170.1), Invoice(NEXT, "Xeno", 5))
    accounts = project.accounts(DATE, NEXT)
    xeno, yarrow = accounts.carriers
    assert [(each.revision, each.difference_satang) for each in xeno.days] == [(1, 1_010), (0, 500)]
    assert (yarrow.billed_satang, accounts.total.difference_satang, accounts.total.unbilled_satang) == (
        None,
        1_510,
        9_000,
    )


def test_a_carrier_keeps_its_account_when_renamed_and_then_deleted(project):
    issued_day(project)
    put(project, Invoice(DATE, "Xeno", 1), replace(project.carriers()[0], name="Zeta"))
    with project.change("Delete") as change:
        change.delete(project.fleet()[0])
        change.delete(project.carriers()[0])
    zeta = project.accounts(DATE, DATE).carriers[-1]
    assert (zeta.name, zeta.expected_satang, zeta.billed_satang) == ("Zeta", 16_000, 100)


def test_a_renamed_customer_keeps_its_account(project):
    customer = put(project, Customer("Shop A"))
    issued_day(project)
    put(project, replace(customer, name="Lake Mart"))
    assert costs(project)["Lake Mart"] == 6_000


def test_a_revision_of_format_1_counts(tmp_path):
    with Project.open(shutil.copyfile(FORMAT_1, tmp_path / "old.ridedesk")) as project:
        assert expected(project) == {"Haul & Co": 180_000}
        assert costs(project) == {"ร้านป้า": 90_000, "Lake Mart": 90_000}


def test_a_damaged_summary_is_named_as_damage(project):
    issued_day(project)
    project._storage.query("UPDATE order_costs SET orders = '[[1]]'")
    with pytest.raises(UserError, match="damaged"):
        project.accounts(DATE, DATE)
