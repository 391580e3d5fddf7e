import json

import pytest
from openpyxl import load_workbook

from ridedesk.cli.main import main
from ridedesk.model.dispatch import Invoice
from tests.days import DATE
from tests.papers import issued_day, put


@pytest.fixture
def saved(project, tmp_path):
    issued_day(project)
    put(project, Invoice(DATE, "Xeno", 170))
    project.save_copy(tmp_path / "march.ridedesk")
    return tmp_path / "march.ridedesk"


def accounts(*arguments):
    return main(["accounts", *map(str, arguments)])


def test_the_json_and_the_workbook_have_every_issued_date(saved, capsys):
    assert accounts(saved, "--json", "-", "--xlsx", saved.with_suffix(".xlsx")) == 0
    found = json.loads(capsys.readouterr().out)
    amounts = [(each["name"], each["expected"], each["billed"], each["difference"]) for each in found["carriers"]]
    assert amounts == [("Xeno", 160, 170, 10), ("Yarrow", 90, None, None)]
    assert {each["name"]: each["cost"] for each in found["customers"]} == {"Shop A": 60, "Shop B": 100, "Shop C": 90}
    sheets = load_workbook(saved.with_suffix(".xlsx")).sheetnames
    assert sheets == ["By carrier", "By customer", "By date", "Xeno", "Yarrow", "Settlement Xeno"]


def test_a_span_with_nothing_issued_is_empty(saved, capsys):
    assert accounts(saved, "--from", "2030-04-01", "--xlsx", saved.with_suffix(".xlsx")) == 0
    assert "No plan was issued" in capsys.readouterr().out


def test_a_span_that_runs_backwards_is_refused(saved, capsys):
    assert accounts(saved, "--from", "2030-04-01", "--to", "2030-03-01") == 2
    assert "is after" in capsys.readouterr().err


@pytest.mark.parametrize("flag", ["--json", "--xlsx", "--pdf"])
def test_an_export_never_replaces_a_project(saved, flag, capsys):
    other, content = saved.with_name("other.xlsx"), saved.read_bytes()
    other.write_bytes(content)
    assert [accounts(saved, flag, target) for target in (saved, other)] == [2, 2]
    assert (saved.read_bytes(), other.read_bytes()) == (content, content)
    assert capsys.readouterr().err.count("Give the result another name.") == 2
