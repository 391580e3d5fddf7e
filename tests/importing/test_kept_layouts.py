"""An accepted layout is kept in the project, by heading."""

import json

import pytest

from ridedesk.files import data_folder
from ridedesk.importing.old_mappings import _digest
from tests.importing.helpers import HEADER, ROWS, accept, doubted, fields, lines_of, problem_texts, proposed, workbook

HEFT = [[*HEADER[:4], "Heft"], *ROWS]
WEIGHTS = [(row[4],) for row in ROWS]


def with_column(rows, title, cell, at=0):
    return [[*row[:at], cell if n else title, *row[at:]] for n, row in enumerate(rows)]


def test_tomorrows_file_asks_nothing_and_a_new_column_asks_once(project, answering):
    accept(project, answering(HEFT, "Weight kg"))
    assert (fields(answering(HEFT), "weight_kg"), answering(HEFT).problems) == (WEIGHTS, [])
    sold = answering(with_column(HEFT, "Salesman", "Nok"))
    assert (fields(sold, "weight_kg"), sold.problems) == (WEIGHTS, [])
    wider = with_column(HEFT, "Bay", 7)
    assert (fields(answering(wider), "weight_kg"), doubted(answering(wider))) == (WEIGHTS, ["Bay"])
    accept(project, answering(wider))
    assert answering(wider).problems == answering(HEFT).problems == []


def test_a_layout_accepted_as_suggested_is_kept_with_its_formats_and_statuses(project, answering):
    def rows(date, weight):
        return [*HEADER, "Date", "Status", "Bay"], [*ROWS[0][:4], weight, date, "On hold", 4]

    first = answering(rows("03/25/2030", "1.250,5"))
    assert [problem.column for problem in first.problems] == ["Bay", "Status"]
    accept(project, first)
    later = answering(rows("04/05/2030", "1.250"))
    assert ([(order.date.month, order.weight_kg) for order in later.orders], later.problems) == ([(4, 1250)], [])


def test_a_column_that_has_gone_is_named(project, answering):
    accept(project, answering(with_column([HEADER, *ROWS], "Until", "10:00", at=5)))
    assert [problem.column for problem in answering([HEADER, *ROWS]).problems] == ["Until"]


def test_a_column_that_was_empty_is_asked_about_once_it_is_filled(project, answering):
    accept(project, answering(with_column([HEADER, *ROWS], "Bay", "")))
    assert doubted(answering(with_column([HEADER, *ROWS], "Bay", 7))) == ["Bay"]


def test_a_book_of_customers_is_not_taken_for_the_order_list_that_it_resembles(project, answering, tmp_path):
    accept(project, answering([HEADER, *ROWS]))
    book = workbook(tmp_path / "book.xlsx", Customers=[row[1:4] for row in (HEADER, ["", "New Shop", 15.4, 103.3])])
    result = proposed(project, book)
    assert (result.orders, result.problems, len(result.writes)) == ([], [], 1)


def test_a_sheet_that_was_left_out_is_a_problem_only_once(project, tmp_path):
    path = workbook(tmp_path / "a.xlsx", Orders=[HEADER, *ROWS], Feed=[["Zq1", "Zq2"], ["corn", 5], ["bran", 7]])
    assert [problem.sheet for problem in proposed(project, path).problems] == ["Feed"]
    accept(project, proposed(project, path))
    assert proposed(project, path).problems == []


def test_the_command_line_confirms_nothing(project, import_rows):
    import_rows(*HEFT)
    assert (project.layouts(), doubted(import_rows(*HEFT))) == ((), ["Heft"])


def save_old(digest, mapping):
    data_folder().mkdir(parents=True, exist_ok=True)
    (data_folder() / "mappings.json").write_text(json.dumps({digest: mapping}), encoding="utf-8")


def test_a_mapping_saved_by_an_earlier_release_still_holds_and_moves_into_the_project(project, answering):
    """The key is the one that format 2 made of these headings."""
    roles = {"0": {"field": "customer"}, "1": {"field": "weight_kg", "unit": "t"}, "2": {"field": "units+2"}}
    rows = [["Warung", "Heft", "Jumbo (tray)", "Bay"], ["Hill Store", 1.5, 30, 7]]
    save_old("42ca8d9016de3dc5c79b", {"table": "Orders", "roles": roles, "answers": {"product:jumbo": "count"}})
    result = answering(rows)
    assert (lines_of(result, "product", "quantity", "weight_kg"), result.questions) == ([("Jumbo", 30, 1500)], [])
    accept(project, result)
    (data_folder() / "mappings.json").unlink()
    assert (fields(answering(rows), "weight_kg"), answering(rows).questions) == ([(1500,)], [])


@pytest.mark.parametrize("mapping", [{"table": "Orders", "roles": {"9": {"field": "units"}}}, {"table": "Hens"}, [1]])
def test_an_old_mapping_that_makes_no_sense_is_passed_over(answering, mapping):
    save_old(_digest(HEADER), mapping)
    result = answering([HEADER, *ROWS])
    assert (fields(result, "weight_kg"), problem_texts(result.problems)) == (WEIGHTS, "")


def test_what_todays_cells_prove_outranks_what_was_kept(project, answering):
    def rows(title, weights, duck):
        header = [*HEADER[:4], "Product", "Qty", "Weight", "Zq7"]
        return [title], header, *([*ROWS[0][:4], f"Grade {n}", 10 + n, kg, duck] for n, kg in enumerate(weights))

    accept(project, answering(rows("หน่วย: ตัน", (6, 6), "sold out"), "once for the whole order"))
    later = answering(rows("หน่วย: กก.", (22, 40), 7))
    assert (fields(later, "weight_kg"), doubted(later)) == ([(62,)], ["Zq7"])


def test_an_earlier_releases_mapping_of_a_rate_grid_still_holds(answering):
    save_old(_digest(["Wo", "Blue"]), {"table": "Rates", "roles": {"0": {"field": "zone"}, "1": {"field": "price+1"}}})
    assert [(rate.vehicle, rate.zone) for rate in answering([["Wo", "Blue"], ["Town", 900]]).rates] == [
        ("Blue", "Town")
    ]


def test_a_kept_rate_grid_takes_its_truck_and_date_from_the_new_files_titles(project, answering):
    grid = ["Round trip km", "29.01-30", "30.01-31"], [50, 900, 950]
    accept(project, answering([["4W"], *grid]))
    later = answering([["6W, valid from 1 April 2030"], *grid]).rates
    assert [(rate.vehicle, rate.valid_from.month, rate.fuel_to) for rate in later] == [("6W", 4, 30), ("6W", 4, 31)]
