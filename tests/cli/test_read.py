import json
import subprocess
import sys

from ridedesk.cli.main import main
from tests.importing.helpers import HEADER, ROWS, private_mappings, text_file  # noqa: F401 (an autouse fixture)


def test_orders_are_printed_completed_with_their_problems(tmp_path, capsys):
    rows = [
        [*HEADER, "Date", "From", "Colour"],
        [*ROWS[0], "2030-03-04", "4.00 น.", "red"],
        ["B2", "Lost", "", "", 5, "", "", ""],
    ]
    assert main(["read", str(text_file(tmp_path / "list.csv", rows))]) == 0
    found = json.loads(capsys.readouterr().out)
    shown = [[order[key] for key in ("customer", "latitude", "date", "from", "until")] for order in found["orders"]]
    assert shown == [[ROWS[0][1], 15.2345, "2030-03-04", "04:00", None], ["Lost", None, "2030-03-04", None, None]]
    assert [(problem["sheet"], problem["row"], problem["column"]) for problem in found["problems"]] == [
        ("list", 1, "Colour"),
        ("list", 3, "Latitude"),
    ]
    assert "Colour" in found["notes"][0]["message"]


def test_every_column_is_listed_and_strict_refuses_a_doubt(tmp_path, capsys):
    clean = str(text_file(tmp_path / "clean.csv", [[*HEADER, "Until", "Price"], [*ROWS[0], "10:00", 9]]))
    assert main(["read", clean, "--strict"]) == 0
    columns = json.loads(capsys.readouterr().out)["columns"]
    assert [(each["used_as"], each["sure"]) for each in columns[-3:]] == [
        ("weight_kg", True),
        ("until", True),
        (None, True),
    ]
    doubtful = str(text_file(tmp_path / "heft.csv", [[*HEADER, "Heft"], [*ROWS[0], 9]]))
    assert [main([command, doubtful, "--strict"]) for command in ("read", "plan")] == [2, 2]
    printed = capsys.readouterr()
    assert (json.loads(printed.out)["columns"][-1]["sure"], printed.err.count("Heft")) == (False, 2)


def test_an_unusable_file_gives_exit_code_two(tmp_path, capsys):
    assert main(["read", str(tmp_path / "gone.xlsx")]) == 2
    assert "gone.xlsx" in capsys.readouterr().err


def test_reading_loads_neither_the_engine_nor_qt():
    probe = "import sys, ridedesk.cli.read; print({'numba', 'PySide6', 'python_calamine'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, check=True).stdout == "set()\n"


def test_a_fleet_alone_is_printed_with_its_missing_depot(tmp_path, capsys):
    rows = [["Vehicle", "Depot", "Count", "Capacity (kg)"], ["4W", "North", 2, 1500]]
    assert main(["read", str(text_file(tmp_path / "fleet.csv", rows))]) == 0
    found = json.loads(capsys.readouterr().out)
    assert [(row["depot"], row["count"]) for row in found["fleet"]] == [("North", 2)]
    assert "no depot called" in found["problems"][-1]["message"]
