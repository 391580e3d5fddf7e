import errno
import io
import json
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook

from ridedesk.cli.main import main
from ridedesk.project.project import Project

ORDERS = "Order,Customer,Latitude,Longitude,Weight kg,Date\nA,ร้านไข่,15.1,103,600,{}\nB,Mart,15.2,103,600,{}\n"
DATE = "2030-03-04"


@pytest.fixture
def files(tmp_path):
    tables = {
        "orders.csv": ORDERS.format(DATE, DATE),
        "depots.csv": "Depot,Latitude,Longitude,Opens\nMain,15,103,06:00\n",
        "fleet.csv": "Vehicle,Depot,Capacity kg,Cost per km,Carrier\n4W,Main,1000,2,Haulage\n",
    }
    for name, text in tables.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return [tmp_path / name for name in tables]


def plan(*words):
    return main(["plan", "--generations", "2", *map(str, words)])


def test_tables_become_json_a_workbook_and_a_project(files, tmp_path):
    out, book, saved = (tmp_path / name for name in ("plan.json", "plan.xlsx", "day.ridedesk"))
    assert plan(*files, "--detour", 1, "--speed", 60, "--json", out, "--xlsx", book, "--save", saved) == 0
    result = json.loads(out.read_text(encoding="utf-8"))
    (route,) = result["routes"]
    (stop,) = route["trips"][0]["stops"]
    assert (result["cost"], result["km"]) == pytest.approx((44.478, 22.239), abs=1e-3)
    assert [route[key] for key in ("vehicle", "type", "depot", "carrier")] == ["4W #1", "4W", "Main", "Haulage"]
    assert (route["trips"][0]["leave"], stop["start"], stop["orders"][0]["id"]) == ("06:00", "06:11", "A")
    assert [(left["id"], left["reason"]) for left in result["unserved"]] == [("B", "fleet_full")]
    assert "4W #1" in load_workbook(book).sheetnames
    with Project.open(saved) as project:
        assert [summary.planned for summary in project.dates().values()] == [True]


def test_planning_a_project_leaves_its_file_as_it_was(files, tmp_path, capsys):
    saved = tmp_path / "day.ridedesk"
    plan(*files, "--save", saved)
    before = saved.read_bytes()
    capsys.readouterr()
    assert plan(saved, "--speed", 30, "--json", "-") == 0
    assert json.loads(capsys.readouterr().out)["date"] == DATE
    assert saved.read_bytes() == before


def test_with_orders_on_two_dates_one_must_be_chosen(files, capsys):
    files[0].write_text(ORDERS.format(DATE, "2030-03-05"), encoding="utf-8")
    assert plan(*files) == 2
    assert "2030-03-04, 2030-03-05. Choose one" in capsys.readouterr().err
    assert plan(*files, "--date", "2030-03-05") == 0
    assert "unserved 0" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["missing.xlsx"], "missing.xlsx"),
        (["orders.csv"], "there is no fleet"),
        (["orders.csv", "--json", "orders.csv"], "is also an input"),
        (["orders.csv", "--xlsx", "nowhere/out.xlsx"], "folder does not exist"),
        ([], "Give a workbook"),
    ],
)
def test_input_that_cannot_be_used_exits_with_2(files, monkeypatch, capsys, words, message):
    monkeypatch.chdir(files[0].parent)
    assert plan(*words) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("language", ["en", "th"])
def test_the_sample_is_served_in_full(tmp_path, language):
    saved = tmp_path / "sample.ridedesk"
    assert main(["plan", "--sample", "--seconds", "0", "--language", language, "--save", str(saved)]) == 0
    with Project.open(saved) as project:
        (date,) = project.dates()
        sizes = len(project.depots()), len(project.customers()), sum(kind.count for kind in project.fleet())
        assert sizes == (6, 500, 250)
        assert len({part.order_uid for route in project.plan(date).routes for part in route.parts()}) == 500


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--xlsx", "company"], "a project's name"),
        (["--pdf", "new.ridedesk"], "a project's name"),
        (["--xlsx", "out", "--json", "./out"], "two results"),
        (["--save", "out", "--pdf", "out"], "two results"),
        (["--xlsx", "."], "is a folder"),
        (["--xlsx", "ก" * 300], "was not written"),
        (["--issue"], "needs --save"),
    ],
)
def test_outputs_that_clash_are_refused(files, monkeypatch, capsys, words, message):
    monkeypatch.chdir(files[0].parent)
    Project.create(Path("company")).close()
    assert plan(*files, *words) == 2
    assert message in capsys.readouterr().err


def test_a_project_is_known_without_its_suffix(files, tmp_path):
    assert (plan(*files, "--save", tmp_path / "monday"), plan(tmp_path / "monday")) == (0, 0)


def test_a_dropped_depot_is_named(files, capsys):
    files[1].write_text("Depot,Latitude,Longitude\nMain,,\n", encoding="utf-8")
    assert plan(*files) == 2
    assert "based at Main, which could not be imported" in capsys.readouterr().err


@pytest.mark.parametrize(("number", "code"), [(errno.EPIPE, 1), (errno.ENOSPC, 2)])
def test_output_that_cannot_be_printed_does_not_cost_the_workbook(files, tmp_path, monkeypatch, number, code):
    class Refusing(io.StringIO):
        def write(self, text):
            raise OSError(number, "refused")

    monkeypatch.setattr(sys, "stdout", Refusing())
    assert (plan(*files, "--json", "-", "--xlsx", tmp_path / "out.xlsx"), (tmp_path / "out.xlsx").exists()) == (
        code,
        True,
    )


def test_a_routes_charges_add_up_to_its_cost(files, capsys):
    plan(*files, "--json", "-")
    (route,) = json.loads(capsys.readouterr().out)["routes"]
    assert [(line["kind"], line["amount"]) for line in route["charges"]] == [
        ("km", pytest.approx(route["cost"], abs=1e-3))
    ]


def test_several_dates_are_exported_saved_and_issued(files, tmp_path, capsys):
    files[0].write_text(
        ORDERS.replace("Date\n", "Date,Last date\n").format(DATE, f"{DATE},2030-03-05"), encoding="utf-8"
    )
    book, saved = tmp_path / "week.xlsx", tmp_path / "week.ridedesk"
    assert plan(*files, "--days", 2, "--day-by-day", "--json", "-", "--xlsx", book, "--save", saved, "--issue") == 0
    result = json.loads(capsys.readouterr().out)
    assert result["moved"] == [{"id": "B", "customer": "Mart", "from": DATE, "to": "2030-03-05"}]
    assert result["cost"] == pytest.approx(sum(day["cost"] for day in result["days"])) == result["day_by_day"]["cost"]
    assert {"03-04 4W #1", "03-05 4W #1"} <= set(load_workbook(book).sheetnames)
    with Project.open(saved) as project:
        assert list(map(str, sorted(project.issued_dates()))) == [DATE, "2030-03-05"]


def test_print_with_adds_to_the_papers(files, tmp_path):
    assert plan(*files, "--xlsx", tmp_path / "a.xlsx", "--print-with", "loading-order", "--print-with", "map") == 0
    assert load_workbook(tmp_path / "a.xlsx").sheetnames[-2:] == ["Load Main", "Loading order Main"]


def test_stock_and_what_a_pallet_would_save_are_in_the_json(files, tmp_path):
    files[1].write_text("Depot,Latitude,Longitude,Opens\nMain,15,103,06:00\nFar,16,103,06:00\n")
    files[2].write_text("Vehicle,Depot,Count,Capacity kg,Cost per km\n4W,Main,2,1000,2\n4W,Far,1,1000,2\n")
    stock, out = tmp_path / "stock.csv", tmp_path / "plan.json"
    stock.write_text("Depot,Weight kg,Ready at\nMain,700,08:00\n")
    assert plan(*files, stock, "--pallets", "--json", out) == 0
    result = json.loads(out.read_text(encoding="utf-8"))
    assert result["stock"] == [{"depot": "Main", "product": "", "unit": "kg", "quantity": 700, "planned": 600}]
    assert [route["trips"][0]["load"] for route in result["routes"]] == ["08:00", "06:00"]
    assert [(each["depot"], each["quantity"]) for each in result["pallets"]] == [("Main", 600)]


def test_the_fuel_price_on_the_command_line_outranks_the_tables(files, tmp_path, capsys):
    (tmp_path / "rates.csv").write_text("Vehicle,Fuel to,Price\n4W,30,900\n4W,31,950\n", encoding="utf-8")
    (tmp_path / "fuel.csv").write_text(f"Date,Fuel price\n{DATE},29\n", encoding="utf-8")
    plan(*files, tmp_path / "rates.csv", tmp_path / "fuel.csv", "--fuel-price", 30.44, "--json", "-")
    charge = json.loads(capsys.readouterr().out)["routes"][0]["charges"][0]
    assert [charge[key] for key in ("kind", "per", "amount", "fuel_to", "fuel_price")] == [
        "anywhere",
        "trip",
        950,
        31,
        30.44,
    ]
