import json

import openpyxl
import pytest

from ridedesk.cli.main import main
from ridedesk.importing.files import import_files
from ridedesk.model.roads import Roads
from ridedesk.project.project import Project
from tests import days
from tests.roads import day_on, needs_osrm, private_cache, road_cache, spot, town  # noqa: F401

SHOPS = [f"Shop {name}" for name in "ABCDEF"]


@pytest.fixture
def file(tmp_path):
    with Project.create(tmp_path / "day.ridedesk") as project:
        days.store(project, day_on(Roads(), *((x, 3) for x in range(3, 9))))
    return tmp_path / "day.ridedesk"


def table(path, *rows, sheet="Sheet1"):
    book = openpyxl.Workbook()
    book.active.title = sheet
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


@pytest.fixture
def ask(file, tmp_path, capsys):
    def asked(*flags, project=file):
        legs = table(tmp_path / "legs.xlsx", ["From", "To"], *(["Main", shop] for shop in SHOPS))
        assert main(list(map(str, ["distances", legs, project, "--json=-", *flags]))) == 0
        told = capsys.readouterr()
        return [leg["minutes"] for leg in json.loads(told.out)["legs"]], told.err

    return asked


def slower(tmp_path, minutes, by):
    rows = (["Main", shop, by * each] for shop, each in zip(SHOPS, minutes, strict=True))
    return table(tmp_path / "log.xlsx", ["ต้นทาง", "ปลายทาง", "นาที"], *rows)


def test_every_row_is_answered_and_an_unknown_name_is_named(tmp_path, capsys):
    (legs := tmp_path / "legs.csv").write_text('From,To\n"15.0, 103.0","15.5, 103.0"\nNobody,"15.0, 103.0"\n')
    assert main(["distances", str(legs), "--detour=1", "--speed=30", "--time-factor=1.5", "--json=-"]) == 0
    result = json.loads(capsys.readouterr().out)
    figures = [(leg["km"], leg["minutes"]) for leg in result["legs"]]
    assert figures == [pytest.approx((55.6, 166.8), rel=1e-3), (None, None)]
    assert [(each["row"], "Nobody" in each["message"]) for each in result["problems"]] == [(3, True)]


def test_a_file_with_no_legs_is_refused(file, tmp_path, capsys):
    other = table(tmp_path / "other.xlsx", ["Customer", "Weight"], ["Shop A", 5])
    assert (main(["distances", str(other)]), main(["plan", str(file), "--driven", str(other)])) == (2, 2)
    assert "other.xlsx: A list of legs needs" in capsys.readouterr().err


def test_driven_legs_outrank_the_factor_on_time(ask, tmp_path):
    before, _ = ask()
    after, told = ask("--driven", slower(tmp_path, before, 2), "--time-factor", 1.6)
    assert (after, "outrank the factor" in told) == (pytest.approx([2 * each for each in before], rel=0.01), True)


@needs_osrm
def test_driven_legs_correct_a_map_also_on_a_pc_without_it(ask, file, town, tmp_path, capsys):  # noqa: F811
    free, told = ask("--roads", town.map_file, "--speed", 30, "--detour", 2)
    assert all(words in told for words in ("--speed 30 is not used", "--detour is not used", "allow for no traffic"))
    log, copy = slower(tmp_path, free, 1.7), tmp_path / "new.ridedesk"
    assert ask("--roads", town.map_file, "--driven", log)[0] == pytest.approx([1.7 * each for each in free], rel=0.01)
    flags = "--roads", town.map_file, "--driven", log, "--generations=1", "--save", copy
    assert main(list(map(str, ["plan", file, *flags]))) == 0
    with private_cache(tmp_path / "other"), Project.open(copy) as project:
        day = project.day(days.DATE)
        assert (day.correction.factor, day.fingerprint) == (1.7, project.plan(days.DATE).basis)


def test_a_sheet_of_driven_legs_is_imported_once_and_its_bad_rows_are_named(file, tmp_path):
    rows = [["Main", "Shop A", 0.5], ["Main", "Shop A", 0.5], ["Main", "Nobody", 1], ["Main", "Shop B", None]]
    log = table(tmp_path / "log.xlsx", ["From", "To", "Time (hours)"], *rows, sheet="Driven legs")
    with Project.open(file) as project:
        for _ in range(2):
            assert [problem.row for problem in import_files(project, [log]).problems] == [4, 5]
        assert [(leg.minutes, leg.places[1]) for leg in project.driven_legs()] == [(30, spot(3, 3))] * 2
