from tests.importing.helpers import HEADER, ROWS, order_summary


def test_bad_rows_are_named_and_never_come_in_as_nothing(from_sheet):
    result = from_sheet(
        HEADER,
        ["B3", "C", 15, 103, "lots"],
        ["B4", None, 15, 103, 5],
        ["B5", "D", 15, 103, "=1+1"],
        ["B6", "E", 0, 0, 5],
    )
    assert [(order.id, order.place) for order in result.orders] == [("B6", None)]
    found = [(problem.sheet, problem.row, problem.column, problem.skipped) for problem in result.problems]
    columns = [(2, "Weight kg", True), (3, "Customer", True), (4, "Weight kg", True), (5, "Latitude", False)]
    assert found == [("Sheet1", *where) for where in columns]
    assert "no stored value" in result.problems[2].message


def test_hidden_rows_are_kept_and_pointed_out(from_sheet):
    result = from_sheet(HEADER, *ROWS, edit=lambda book: setattr(book.worksheets[0].row_dimensions[3], "hidden", True))
    assert (order_summary(result), [problem.row for problem in result.problems]) == (ROWS, [3])


def test_a_cancelled_order_is_left_out(from_csv):
    result = from_csv([*HEADER, "Status"], [*ROWS[0], "Open"], [*ROWS[1], "ยกเลิก"])
    assert (order_summary(result), [problem.row for problem in result.problems]) == (ROWS[:1], [3])


def test_a_missing_weight_among_weights_is_pointed_out(from_csv):
    result = from_csv([*HEADER, "Units"], *([f"B{kg}", "A", 15, 103, kg, 1] for kg in (1, 2, "", 3)))
    assert [(problem.row, problem.column) for problem in result.problems] == [(4, "Weight kg")]
