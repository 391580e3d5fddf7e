import json
from dataclasses import replace
from datetime import timedelta

import pytest

from ridedesk.cli.main import main
from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.prices import new_prices, take_new_prices
from ridedesk.dispatch.status import Status, status_of
from ridedesk.model.counts import Count, Counted, CountKey
from ridedesk.model.plan import Vehicle
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import Rate
from tests.days import DATE, day, order, plan, route, store, truck
from tests.papers import put


@pytest.fixture
def priced(project):
    """Two trucks go to Town for 1,000 each, while fuel is at most 30. A further drop costs 100."""
    fleet = [truck(count=3, carrier="Ace", cost_per_km=0, stops_included=1, cost_per_stop=100)]
    store(project, day([order("A", 10, 600, zone="Town"), order("B", 20, 600, zone="Town")], fleet))
    put(
        project,
        Rate("4W", 1000, zone="Town", fuel_to=30),
        FuelPrice(DATE, 30),
        plan(route(1, [1]), route(1, [2], number=2)),
    )
    issue(project, DATE)
    return project


def costs(revision):
    return [each.cost for each in revision.schedule.routes]


LATER = {
    "rate": lambda project: replace(project.rates()[0], price=1500),
    "fuel": lambda project: replace(project.fuel_prices()[0], fuel_price=35),
    "contract": lambda _: Rate("4W", 1500, zone="Town", valid_from=DATE),
    "fleet": lambda project: replace(project.fleet()[0], fixed_cost=70, cost_per_stop=900),
    "surcharge": lambda project: replace(project.carriers()[0], name="Zeta", fuel_surcharge=50),
}


@pytest.mark.parametrize("later", LATER)
def test_a_late_order_is_issued_at_the_dates_own_prices(priced, later):
    put(priced, LATER[later](priced), order("C", 12, zone="Town"), plan(route(1, [1, 3]), route(1, [2], number=2)))
    revision = issue(priced, DATE)
    assert (revision.number, costs(revision), revision.schedule.violations) == (2, [1100, 1000], [])


def test_a_zone_that_the_revision_lacks_takes_todays_rate(priced):
    put(priced, LATER["rate"](priced), Rate("4W", 1800, zone="Hills", fuel_to=30), order("C", 12, zone="Hills"))
    put(priced, plan(route(1, [1, 3]), route(1, [2], number=2)))
    assert costs(issue(priced, DATE)) == [1900, 1000]


def test_a_truck_that_goes_to_another_carrier_takes_its_prices(priced):
    put(priced, replace(priced.fleet()[0], carrier="Best", fixed_cost=70))
    assert costs(issue(priced, DATE)) == [1070, 1070]


@pytest.mark.parametrize("later", ["rate", "fuel"])
def test_the_command_line_plans_it_again_at_those_prices_unless_told(priced, later, tmp_path, capsys):
    put(priced, LATER[later](priced))
    priced.save_copy(tmp_path / "p.ridedesk")
    found = []
    for flags in ([], ["--new-prices", "--save", str(tmp_path / "new.ridedesk")]):
        assert (
            main(["plan", str(tmp_path / "p.ridedesk"), "--generations", "1", "--workers", "1", "--json", "-", *flags])
            == 0
        )
        found.append(json.loads(capsys.readouterr().out)["cost"])
    assert found == [2000, 3000 if later == "rate" else 2000]


def test_a_closed_date_takes_a_corrected_rate_and_keeps_its_extras(priced):
    close_date(priced, DATE, [], DATE + timedelta(1), counts=[Count(CountKey(Counted.EXTRAS, Vehicle(1, 1)), 45)])
    put(priced, LATER["rate"](priced))
    before = priced.accounts(DATE, DATE)
    assert not new_prices(priced, [DATE], "Other")[0].is_different
    take_new_prices(priced, new_prices(priced, [DATE], "ace"))
    assert (priced.accounts(DATE, DATE).total.expected_satang, status_of(priced, DATE)) == (304_500, Status.CLOSED)
    priced.undo()
    assert priced.accounts(DATE, DATE) == before
