"""`ridedesk plan` on a date that has gone out keeps what the window keeps."""

import datetime
import json
from dataclasses import replace

import pytest

from ridedesk.cli.main import main
from ridedesk.dispatch.closing import close_date
from ridedesk.dispatch.issuing import issue
from ridedesk.dispatch.trucks import break_down, break_down_after, set_departed
from ridedesk.errors import UserError
from ridedesk.model.bans import Ban
from ridedesk.model.dispatch import Undelivered
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Outcome
from ridedesk.project.project import Project
from tests.days import DATE, day, north, order, plan, route, store, truck
from tests.weeks import TUE

ONE = Vehicle(1, 1)


def send_out(project, date):
    """4W #1 is issued with A and then B, and 4W #2 is idle."""
    orders = [order("A", 10), order("B", 20)]
    store(project, day([replace(each, date=date) for each in orders], [truck(count=2, cost_per_km=1)]))
    with project.change("Optimise") as change:
        change.put(replace(plan(route(1, [1, 2])), date=date))
    issue(project, date)


@pytest.fixture
def issued(project):
    send_out(project, DATE)
    return project


@pytest.fixture
def late(tmp_path):
    """An order on the way to B."""
    path = tmp_path / "late.csv"
    path.write_text(
        "Order,Customer,Latitude,Longitude,Weight kg\nC,Mart,{latitude},{longitude},1\n".format(**north(15))
    )
    return path


@pytest.fixture
def run(project, tmp_path, capsys):
    def run(*words, date=DATE):
        project.save_copy(tmp_path / "copy.ridedesk")
        words = [tmp_path / "copy.ridedesk", *words, "--date", date, "--generations", 2, "--json", "-"]
        assert main(["plan", *map(str, words)]) == 0
        out, err = capsys.readouterr()
        return json.loads(out), err

    return run


def loads(result):
    return {
        each["vehicle"]: "".join(sorted(o["id"] for t in each["trips"] for s in t["stops"] for o in s["orders"]))
        for each in result["routes"]
    }


def raise_prices(project):
    with project.change("Price") as change:
        change.put(replace(project.fleet()[0], cost_per_km=2))


@pytest.mark.parametrize("replan", ["fit-new", "improve", "afresh"])
def test_a_truck_that_has_left_gets_no_new_order(issued, late, run, replan):
    with issued.change("Left") as change:
        set_departed(issued, change, DATE, ONE, left=True)
    result, said = run(late, "--replan", replan)
    assert loads(result) == {"4W #1": "AB", "4W #2": "C"}
    assert "1 truck has left" in said


@pytest.mark.parametrize("days", [(), ("--days", 1)])
def test_with_a_time_of_day_nothing_new_leaves_before_it(project, run, days):
    store(project, day([order("A", 10)], [truck()]))
    result, _ = run("--now", "10:00", *days)
    (found,) = (result["days"][0] if days else result)["routes"]
    assert found["trips"][0]["leave"] == "10:00"


@pytest.mark.parametrize(("now", "expected"), [("05:00", {"4W #1": "ABC"}), ("06:30", {"4W #1": "AB", "4W #2": "C"})])
def test_the_time_of_day_says_which_trucks_have_left(issued, late, run, now, expected):
    assert loads(run(late, "--replan", "fit-new", "--now", now)[0]) == expected


def test_a_stop_names_the_ban_that_it_waits_for_unless_it_is_a_holiday(project, run):
    store(project, day([order("A", 10, zone="Town")], [truck()], bans=(Ban("Town", (), 6 * 3600, 9 * 3600),)))
    usual, holiday = (run(*flags)[0]["routes"][0]["trips"][0]["stops"][0] for flags in ((), ("--holiday",)))
    assert (usual["start"], usual["bans"]) == ("09:00", [{"zone": "Town", "from": "06:00", "until": "09:00"}])
    assert (holiday["start"], "bans" in holiday) == ("06:10", False)


def test_the_wall_clock_sends_no_truck_out_and_a_changed_route_is_named(project, late, run):
    past = datetime.date(2024, 3, 4)
    send_out(project, past)
    result, said = run(late, "--replan", "fit-new", date=past)
    assert loads(result) == {"4W #1": "ABC"}
    assert "This changes 1 issued route: 4W #1." in said


def test_a_truck_that_broke_down_on_the_road_keeps_only_the_stops_that_it_made(issued, run):
    with issued.change("Breakdown") as change:
        break_down_after(issued, change, DATE, issued.latest_revision(DATE).schedule.routes[0], 1)
    assert loads(run("--replan", "fit-new")[0]) == {"4W #1": "A", "4W #2": "B"}


def test_a_broken_trucks_cancelled_order_gets_no_other_truck(issued, run, tmp_path):
    with issued.change("Breakdown") as change:
        change.put(Undelivered(DATE, 2, Outcome.CANCELLED))
        break_down(issued, change, DATE, ONE)
    result, _ = run("--replan", "fit-new", "--save", tmp_path / "new.ridedesk")
    assert (loads(result), result["unserved"]) == ({"4W #2": "A"}, [])
    with Project.open(tmp_path / "new.ridedesk") as saved:
        assert saved.plan(DATE).basis == saved.day(DATE).fingerprint


def test_a_closed_date_gives_what_was_issued(issued, run, tmp_path):
    close_date(issued, DATE, [Undelivered(DATE, 2, Outcome.FAILED)], TUE)
    raise_prices(issued)
    result, said = run("--replan", "afresh", "--save", tmp_path / "new.ridedesk", "--issue")
    assert (loads(result), result["cost"]) == ({"4W #1": "AB"}, pytest.approx(40, abs=0.01))
    assert "is closed" in said
    with Project.open(tmp_path / "new.ridedesk") as saved:
        assert saved.revision_numbers(DATE) == [1]


def test_a_closed_date_takes_no_late_order(issued, late, run):
    close_date(issued, DATE, (), TUE)
    result, _ = run(late)
    assert loads(result) == {"4W #1": "AB"}
    assert "is closed" in result["problems"][0]["message"]


@pytest.mark.parametrize("closed", [False, True])
def test_among_several_dates_one_that_went_out_keeps_its_routes_and_prices(issued, run, closed):
    if closed:
        close_date(issued, DATE, [Undelivered(DATE, 2, Outcome.FAILED)], TUE)
    raise_prices(issued)
    first = run("--days", 2, "--replan", "afresh")[0]["days"][0]
    assert (loads(first), first["cost"]) == ({"4W #1": "AB"}, pytest.approx(40, abs=0.01))


def test_a_cost_beyond_the_accounts_is_not_issued(project):
    store(project, day([order("A", 10, weight_kg=1e9)], [truck(capacity_kg=1e9, cost_per_kg=1e9)]))
    with project.change("Optimise") as change:
        change.put(plan(route(1, [1])))
    with pytest.raises(UserError, match="4W #1 costs too much"):
        issue(project, DATE)
    assert not project.issued_dates()
