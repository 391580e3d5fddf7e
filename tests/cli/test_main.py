"""`main` is the one public function: a program that calls it gets an exit code, from any thread."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from ridedesk.cli.main import main


@pytest.mark.parametrize(("words", "code"), [(["--version"], 0), (["plan", "--help"], 0), (["plan", "--seed=x"], 2)])
def test_it_returns_where_argparse_would_exit(words, code):
    assert main(words) == code


def test_it_plans_on_another_thread(tmp_path):
    words = ["plan", "--sample", "--seconds", "0.1", "--json", str(tmp_path / "plan.json")]
    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(main, words).result() == 0
    assert json.loads((tmp_path / "plan.json").read_bytes())["routes"]


@pytest.mark.parametrize("date", ["0001-01-01", "1900-01-01", "9999-12-31"])
def test_a_date_outside_the_years_is_refused(date, capsys):
    assert main(["plan", "--sample", "--date", date]) == 2
    assert date in capsys.readouterr().err


def test_a_buddhist_year_is_understood(tmp_path, capsys):
    orders = tmp_path / "orders.csv"
    orders.write_text("Customer,Latitude,Longitude,Weight kg\nLake Mart,16.5,102.8,10\n")
    (tmp_path / "depots.csv").write_text("Depot,Latitude,Longitude\nFarm,16.4,102.8\n")
    (tmp_path / "fleet.csv").write_text("Vehicle,Depot,Capacity kg,Cost per km\n4W,Farm,1000,5\n")
    assert main(["plan", *map(str, tmp_path.glob("*.csv")), "--generations=1", "--date=2573-03-04"]) == 0
    assert capsys.readouterr().out.startswith("2030-03-04")
