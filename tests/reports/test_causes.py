import json
from dataclasses import replace
from datetime import timedelta

import pytest

from ridedesk.cli.main import main
from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.issuing import issue
from ridedesk.model.counts import Count, Counted, CountKey
from ridedesk.model.dispatch import Invoice, Undelivered
from ridedesk.model.plan import Vehicle
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import Outcome, Rate
from ridedesk.project.entry.invoices import restates
from ridedesk.reports.causes import with_causes_and_trays
from tests.days import DATE, day, order, plan, route, store, truck
from tests.papers import put

NEXT = DATE + timedelta(1)
RIGHT = {"4W #1": 1200, "4W #2": 2560, "Van #1": 700}


@pytest.fixture
def closed(project):
    """4W #1 drives 40 km to two shops, and B fails. 4W #2 makes two trips, and pays a toll. The van drives 20 km."""
    orders = [order(name, km) for name, km in zip("ABCDE", (10, 20, 10, 40, 10), strict=True)]
    hired = truck(count=2, carrier="Ace", cost_per_km=0, stops_included=1, cost_per_stop=200, max_trips=2)
    store(project, day(orders, [hired, truck("Van", carrier="Ace", fixed_cost=500, cost_per_km=10)]))
    for km, price in ((50, 1000), (100, 1500)):
        put(project, Rate("4W", price, up_to_km=km, fuel_from=29.01, fuel_to=30))
        put(project, Rate("4W", price + 35, up_to_km=km, fuel_from=30.01, fuel_to=31))
    put(project, FuelPrice(DATE, 30), replace(project.carriers()[0], withholding_tax=1))
    put(project, plan(route(1, [1, 2]), route(1, [3], [4], number=2), route(2, [5])))
    issue(project, DATE)
    toll = Count(CountKey(Counted.EXTRAS, Vehicle(1, 2)), 60)
    close_date(project, DATE, [Undelivered(DATE, 2, Outcome.FAILED)], NEXT, counts=[toll])
    return project


def differences(project, *lines):
    put(project, *lines)
    (account,) = with_causes_and_trays(project, project.accounts(DATE, NEXT)).carriers
    assert sum(row.difference_satang or 0 for row in account.rows) == account.difference_satang
    return [(row.cause, row.reason) for row in account.rows if row.cause]


def lines(**changed):
    return [Invoice(DATE, "Ace", amount, name) for name, amount in (RIGHT | changed).items() if amount]


@pytest.mark.parametrize(
    ("name", "amount", "cause", "words"),
    [
        ("4W #1", 1235, "fuel_price", "30.01–31.00"),
        ("4W #2", 2630, "fuel_price", "30.01–31.00"),
        ("4W #1", 1700, "band", "up to 100 km, not up to 50 km"),
        ("4W #1", 1600, "drops", "2 extra drops"),
        ("4W #1", 1000, "failed_delivery", "Shop B"),
        ("4W #1", 1277, "failed_delivery", "Perhaps"),
        ("4W #1", 2400, "billed_twice", "twice"),
        ("4W #2", 4060, "billed_twice", "Trip 2"),
        ("4W #2", 1560, "not_billed", "Trip 1"),
        ("4W #2", 2500, "extras", "not billed"),
        ("4W #2", 2560.4, "rounding", "Rounding"),
        ("4W #2", 2567, "unknown", "No cause"),
        ("4W #2", None, "not_billed", "Not billed"),
        ("Van #1", 765, "km", "26.5 km, not 20"),
        ("6W", 900, "not_in_plan", "No such truck"),
    ],
)
def test_each_difference_has_its_cause(closed, name, amount, cause, words):
    ((found, reason),) = differences(closed, *lines(**{name: amount}))
    assert (found, words in reason) == (cause, True), reason


def test_a_line_under_another_date_is_paid_for_its_truck(closed):
    found = differences(closed, *lines(**{"Van #1": None}), Invoice(NEXT, "Ace", 700, "Van #1"))
    assert (found, closed.accounts(DATE, NEXT).total.difference_satang) == (
        [("other_date", "Billed under 5 Mar 2030")],
        0,
    )


def test_one_amount_for_the_date_is_explained_too(closed):
    assert differences(closed, Invoice(DATE, "Ace", 3760)) == [("not_billed", "Van #1: not billed")]


def test_only_a_new_copy_of_an_invoice_replaces_what_is_stored():
    later = [Invoice(NEXT, "Ace", 5, name) for name in RIGHT]
    assert (restates(lines(), lines()), restates([lines()[0], *later], lines())) == (True, False)


def test_the_command_line_matches_an_invoice_and_withholds_tax(closed, tmp_path, capsys):
    closed.save_copy(tmp_path / "p.ridedesk")
    rows = [f"{DATE},{name},{amount}" for name, amount in (RIGHT | {"4W #1": 1400.5}).items()]
    (tmp_path / "bill.csv").write_text("\n".join(["Date,Truck,Amount", *rows]))
    assert main(["accounts", str(tmp_path / "p.ridedesk"), "--invoice", str(tmp_path / "bill.csv"), "--json", "-"]) == 0
    (ace,) = json.loads(capsys.readouterr().out)["carriers"]
    assert [ace[key] for key in ("expected", "billed", "withheld", "payable")] == [4460, 4660.5, 46.61, 4613.89]
    trucks = [(each["vehicle"], each["issued"], each["expected"]) for each in ace["days"][0]["trucks"]]
    assert trucks == [("4W #1", 1200, 1200), ("4W #2", 2500, 2560), ("Van #1", 700, 700)]
    assert [(each["vehicle"], each["difference"]) for each in ace["differences"]] == [("4W #1", 200.5)]
