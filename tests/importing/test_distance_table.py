from dataclasses import replace
from itertools import product

import openpyxl
import pytest

from ridedesk.errors import UserError
from ridedesk.geography.sources import distances_of
from ridedesk.importing.distance_table import KnownPlaces, read_distance_table
from ridedesk.model.records import Customer
from ridedesk.planning.evaluation.evaluate import evaluate
from tests import days


@pytest.fixture
def load(project, tmp_path):
    """Imports sheets into a project with Main, and shops A (code 007) and B, 10 and 20 km north of it."""
    orders = [days.order("A", 0, latitude=None, longitude=None), days.order("B", 20)]
    days.store(project, days.day(orders, [days.truck()]))
    with project.change("Add") as change:
        change.put(Customer("Shop A", "007", **days.north(10)))

    def load(both_ways=False, **sheets):
        book = openpyxl.Workbook()
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "agreed.xlsx")
        names = KnownPlaces(project.depots(), project.customers(), project.day(days.DATE).orders)
        table, problems = read_distance_table(tmp_path / "agreed.xlsx", names, both_ways)
        with project.change("Import") as change:
            change.put(table)
        return project.day(days.DATE), problems

    return load


def km_and_minutes(day):
    distances = distances_of(day)
    km, seconds = distances.table(day.places)
    for (row, start), (column, end) in product(enumerate(day.places), repeat=2):
        assert distances.leg(start, end) == pytest.approx((km[row, column], seconds[row, column]))
    return km.round().tolist(), (seconds / 60).round().tolist()


def test_a_partial_list_comes_first_and_straight_lines_fill_its_gaps(load):
    rows = [["Agreed 2030"], ["From", "To", "km", "Minutes"], ["main", "007", 14, 25], ["Shop B", "Main", "๓๑ km"]]
    day, problems = load(Sheet1=rows)
    assert problems == []
    assert km_and_minutes(day) == ([[0, 14, 20], [10, 0, 10], [31, 10, 0]], [[0, 25, 20], [10, 0, 10], [31, 10, 0]])
    schedule = evaluate(day, days.plan(days.route(1, [1, 2])))
    assert (round(schedule.km), schedule.estimated, schedule.unmeasured) == (55, True, 0)


def test_thai_headers_other_units_and_the_way_back(load):
    rows = [["ต้นทาง", "ปลายทาง", "ระยะทาง (เมตร)", "เวลา (ชั่วโมง)"], ["Main", "Shop A", 14000, 0.5]]
    day, _ = load(both_ways=True, Sheet1=rows)
    (route,) = (schedule := evaluate(day, days.plan(days.route(1, [1])))).routes
    assert (route.km, route.hours, schedule.estimated) == (28, 1, False)


def test_long_headings_are_guessed_with_their_units_and_a_code_outranks_a_name(load):
    header = [
        "From customer name",
        "From customer code",
        "To customer name",
        "To customer code",
        "Road length in miles",
    ]
    day, problems = load(Sheet1=[["Agreed 2030"], header, ["Depot", "Main", "Old name", "007", 10]])
    assert (km_and_minutes(day)[0][0], any("guess" in problem.message for problem in problems)) == ([0, 16, 20], True)


def test_a_shop_that_is_named_like_a_total_keeps_its_leg(load, project):
    with project.change("Rename") as change:
        change.put(replace(project.customers()[0], name="Total Mart"))
    day, problems = load(Sheet1=[["From", "To", "km"], ["Main", "Total Mart", 14], ["Total", None, 14]])
    assert (km_and_minutes(day)[0][0], problems) == ([0, 14, 20], [])


def test_a_place_may_be_given_by_its_coordinates(load):
    day, _ = load(Sheet1=[["From", "To", "km"], ["15.0, 103.0", "Shop A", 14]])
    assert km_and_minutes(day)[0][0] == [0, 14, 20]


def test_grids_of_km_and_minutes(load):
    km = [[None, "Main", "Shop A", "Shop B"], ["Main", 0, 11, 22], ["Shop A", 12, "-", 13], ["Shop B", 23, 14, 0]]
    day, problems = load(km=km, Minutes=[[None, "Shop B"], ["Main", "1:30"]])
    assert problems == []
    assert km_and_minutes(day) == ([[0, 11, 22], [12, 0, 13], [23, 14, 0]], [[0, 11, 90], [12, 0, 13], [23, 14, 0]])


def test_bad_rows_are_named_and_the_rest_is_used(load):
    rows = [["From", "To", "km"], ["Main", "Shop A", 14], ["Main", "Nobody", 3], ["Main", "Shop B", "far"]]
    day, problems = load(Sheet1=[*rows, ["Shop A", "Main", -2], ["Main", "007", 15], ["Shop B", "Main", 0]])
    assert [problem.row for problem in problems] == [3, 4, 5, 6, 7]
    assert "Nobody" in problems[0].message
    assert km_and_minutes(day)[0] == [[0, 14, 20], [10, 0, 10], [20, 10, 0]]


def test_a_file_with_no_distances_is_refused(load):
    with pytest.raises(UserError, match=r"agreed\.xlsx gives no kilometres"):
        load(Sheet1=[["Customer", "Weight"], ["Shop A", 5]])


def test_a_distance_stays_with_a_customer_who_is_renamed_and_moved_and_undo_removes_it(load, project):
    before = project.day(days.DATE).fingerprint
    day, _ = load(Sheet1=[["From", "To", "km"], ["Main", "Shop A", 14]])
    assert day.fingerprint != before
    with project.change("Move") as change:
        change.put(replace(project.customers()[0], name="New name", **days.north(11)))
    assert km_and_minutes(project.day(days.DATE))[0][0] == [0, 14, 20]
    project.undo()
    project.undo()
    assert project.day(days.DATE).fingerprint == before
