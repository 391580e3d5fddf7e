"""Rename, add, drop or reorder any column of a clean file: the result is the same, or a problem names that column."""

import datetime
import random
from dataclasses import replace

import pytest

from ridedesk.importing.problems import by_cause
from ridedesk.importing.reading.batch import read_drafts
from ridedesk.importing.suggest.drafts import drafts_from_text
from ridedesk.model.records import Depot
from tests.importing.helpers import accept, proposed, put, text_file

SHOPS = ["Lake Mart", "Hill Shop", "River Foods", "ร้านป้าศรี", "ครัวคุณนก"]
CLEAN = {
    "Orders": {
        "Order": lambda n: f"SO-{n + 40}",
        "Customer": SHOPS.__getitem__,
        "Customer code": lambda n: f"C0{n}",
        "Latitude": lambda n: 16.1234 + n / 50,
        "Longitude": lambda n: 102.8123 + n / 70,
        "Product": lambda n: ("Eggs", "Wings", "Duck eggs")[n % 3],
        "Units": lambda n: 60 + 7 * n,
        "Unit": lambda n: "tray",
        "Weight kg": lambda n: 120 + 35 * n,
        "Volume m3": lambda n: 0.4 + n / 10,
        "Date": lambda n: datetime.date(2030, 3, 4),
        "Last date": lambda n: "2030-03-06",
        "From": lambda n: "08:00",
        "Until": lambda n: f"1{n}:30",
        "Service min": lambda n: 15 + n,
        "Needs": lambda n: "chilled" * (n % 2),
        "Priority": lambda n: ("high", "low")[n % 2],
        "Zone": lambda n: ("North", "Town")[n % 2],
        "Address": lambda n: f"{n + 3} Long Meadow Lane, Ban Phai, Khon Kaen",
        "Phone": lambda n: f"081-000-000{n}",
        "Delivery days": lambda n: "Mon, Tue",
        "Collect units": lambda n: 20 + n,
        "Split": lambda n: "no",
        "Cash to collect": lambda n: 900 + n,
    },
    "Fleet": {
        "Vehicle": lambda n: f"{2 * n + 4}W",
        "Count": lambda n: 3 + n,
        "Carrier": lambda n: "Xeno",
        "Capacity kg": lambda n: 1000 + 2000 * n,
        "Capacity units": lambda n: 400 + 300 * n,
        "Fixed cost": lambda n: 700 + 500 * n,
        "Cost per km": lambda n: 5 + n,
        "Max hours": lambda n: 10,
        "Returns": lambda n: "no",
        "Has": lambda n: "chilled",
        "Starts": lambda n: "05:00",
    },
    "Products": {
        "Product": lambda n: f"Grade {n}",
        "Product code": lambda n: f"E0{n}",
        "Weight kg": lambda n: 2 - n / 10,
        "Volume m3": lambda n: 0.01,
        "Unit": lambda n: "tray",
    },
}
HEADINGS = ["Zq7", "Heft", "", "ช่อง ก", "Qty last month", "Jan", "Weight class", "Pallet ref", "Time", "Demand", "Day"]
CELLS = [
    3,
    4400012345,
    12.5,
    "07:41",
    "2030-02-11",
    "Mon",
    "yes",
    "North",
    "16.5123, 102.9123",
    "40 kg",
    "ring the bell twice",
]


def outcome(project, path, columns):
    """What the import would write, and its problems."""
    rows = [[title for title, _ in columns], *([cell(n) for _, cell in columns] for n in range(5))]
    result = proposed(project, text_file(path, rows))
    records = [replace(each, extras=()) if hasattr(each, "extras") else each for each in result.writes]
    return records, by_cause(result.problems), result


def changed(rng, columns, kind):
    """The columns after one change, and the headings by which a problem may name the column."""
    columns, at, title = list(columns), rng.randrange(len(columns)), rng.choice(HEADINGS)
    old, cell = columns[at]
    if kind == "reorder":
        rng.shuffle(columns)
        return columns, []
    if kind == "add":
        value = rng.choice(CELLS)
        columns.insert(at, (title, lambda n: value))
    elif kind == "rename":
        columns[at] = title, cell
    else:
        del columns[at]
    return columns, {"add": [title or chr(65 + at)], "rename": [title or chr(65 + at), old], "drop": [old]}[kind]


def check(project, path, table, kinds, seeds):
    columns = list(CLEAN[table].items())
    expected, problems, _ = outcome(project, path, columns)
    assert (len(expected) >= 5, problems) == (True, [])
    for seed in seeds:
        other, names = changed(random.Random(seed), columns, kinds[seed % len(kinds)])
        records, problems, _ = outcome(project, path, other)
        is_named = any(name == each.column or f"“{name}”" in each.message for each in problems for name in names)
        assert records == expected or is_named, (seed, [title for title, _ in other], list(map(str, problems)))


@pytest.mark.parametrize("table", CLEAN)
def test_a_list_that_has_been_accepted(project, tmp_path, table):
    put(project, Depot("Main", 16, 102.8))
    path = tmp_path / f"{table}.csv"
    accept(project, outcome(project, path, list(CLEAN[table].items()))[2], only_layouts=True)
    check(project, path, table, ["rename", "add", "drop", "reorder"], range(60))


@pytest.mark.parametrize("table", CLEAN)
def test_a_list_that_is_seen_for_the_first_time(project, tmp_path, monkeypatch, table):
    """With nothing to compare it with, a column that is dropped cannot be named, and a known heading means itself."""
    put(project, Depot("Main", 16, 102.8))
    monkeypatch.setitem(globals(), "HEADINGS", HEADINGS[:-3])
    check(project, tmp_path / f"{table}.csv", table, ["rename", "rename", "add", "reorder"], range(100, 160))


def test_every_column_and_every_row_has_one_entry():
    text = "Deliveries\nCustomer\tWeight\tZq7\tPrice\nHill\t5\t1\t9\n\nNorth side\nLake\t7\t2\t9\nTotal\t12\t\t"
    (draft,) = drafts_from_text(text)
    assert [type(each).__name__ for each in draft.layout.columns] == ["Field", "Field", "Doubt", "Text"]
    assert [fate.kind.name for fate in draft.layout.rows] == ["DATA", "BLANK", "HEADING", "DATA", "TOTAL"]
    assert [entry.values["customer"] for entry in read_drafts([draft]).entries] == ["Hill", "Lake"]
