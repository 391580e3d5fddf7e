import pytest

from ridedesk.errors import UserError
from tests.importing.helpers import HEADER, ROWS, imported, order_summary, workbook


def test_the_right_sheet_among_covers_summaries_and_copies(tmp_path):
    summary = [["Customer", "Weight"], ["Hill Store", 65]]
    path = workbook(
        tmp_path / "a.xlsx", Cover=[["Read me"]], Summary=summary, Data=[HEADER, *ROWS], Copy=[HEADER, *ROWS]
    )
    result = imported(path)
    assert order_summary(result) == ROWS
    assert {problem.sheet for problem in result.problems} == {"Summary", "Copy"}


def test_a_sheet_for_each_date(tmp_path):
    result = imported(workbook(tmp_path / "a.xlsx", **{"20-3-2573": [HEADER, *ROWS], "21-3-2573": [HEADER, ROWS[0]]}))
    assert [order.date.day for order in result.orders] == [20, 20, 21]


def test_a_file_with_no_known_table_names_its_headers(from_csv):
    with pytest.raises(UserError, match=r"list\.csv has no table.*“Colour”"):
        from_csv(["Colour", "Shape"], ["red", "round"])


def test_sheets_named_by_a_day_and_a_month_are_not_one_date(tmp_path):
    result = imported(
        workbook(tmp_path / "a.xlsx", **{"26 ธ.ค.": [HEADER, *ROWS], "27-12": [HEADER, *ROWS]}), date=None
    )
    assert [(date.day, date.month) for date in result.dates] == [(26, 12), (27, 12)]
