"""Rows, columns and a cell of products give the same order."""

import pytest

from ridedesk.importing.problems import by_cause
from ridedesk.model.records import Product
from tests.importing.helpers import DATE, HEADER, ROWS, doubted, fields, imported, lines_of, put, workbook

PLACED, SHOP, OTHER = HEADER[:4], ROWS[0][:4], ROWS[1][:4]
PRODUCTS = Product("Eggs", weight_kg=2, unit="tray"), Product("Wings", weight_kg=1, unit="kg")
LAYOUTS = {
    "rows": [[*PLACED, "Product", "Qty"], [*SHOP, "Eggs", 100], [*SHOP, "Wings", 20]],
    "continued": [[*PLACED, "Product", "Qty"], [*SHOP, "Eggs", 100], ["", "", "", "", "Wings", "20 kg"]],
    "columns": [[*PLACED, "Eggs", "Wings"], [*SHOP, 100, 20]],
    "tonnes": [[*PLACED, "Eggs (tray)", "Wings (t)"], [*SHOP, 100, 0.02]],
    "pairs": [[*PLACED, "Product 1", "Qty 1", "Product 2", "Qty 2"], [*SHOP, "Eggs", 100, "Wings", 20]],
    "cell": [[*PLACED, "Product lines"], [*SHOP, "Eggs × 100, Wings × 20"]],
}


@pytest.mark.parametrize("first_column", [0, 1], ids=["numbered", "unnumbered"])
@pytest.mark.parametrize("rows", LAYOUTS.values(), ids=LAYOUTS)
def test_every_layout_gives_one_order(project, import_rows, rows, first_column):
    put(project, *PRODUCTS)
    for _ in range(2):
        result = import_rows(*(row[first_column:] for row in rows))
    assert (fields(result, "units", "weight_kg"), result.problems, len(project.orders(DATE))) == ([(100, 220)], [], 1)
    assert lines_of(result, "product", "quantity", "unit") == [("Eggs", 100, "tray"), ("Wings", 20, "kg")]


def test_rows_whose_terms_differ_stay_apart(from_csv):
    result = from_csv([*HEADER, "Needs"], [*SHOP, 5, ""], [*SHOP, 6, "chilled"], [*SHOP, 7, ""])
    assert fields(result, "weight_kg", "needs") == [(12, ()), (6, ("chilled",))]


def test_a_total_weight_beside_columns_of_products_is_shared_between_them(project, import_rows):
    put(project, *PRODUCTS)
    result = import_rows([*PLACED, "Eggs", "Wings", "Total weight"], [*SHOP, 100, 20, 230])
    assert lines_of(result, "weight_kg") == [(210,), (20,)]


def test_an_orders_cash_and_weight_count_once_though_each_row_repeats_them(answering):
    rows = [[*PLACED, "Product", "Qty", "Weight", "Cash to collect"]]
    rows += [
        [*shop, name, n, kg, 900] for shop, kg in ((SHOP, 70), (OTHER, 50)) for name, n in (("Eggs", 9), ("Hen", 4))
    ]
    result = answering(rows)
    assert (fields(result, "weight_kg", "cash_to_collect"), doubted(result)) == ([(70, 900), (50, 900)], rows[0][-2:])
    assert fields(answering(rows, "Weight kg (for each row)"), "weight_kg") == [(140,), (100,)]


def test_a_table_of_lines_takes_its_orders_cash_and_weight_once(tmp_path):
    heads = [[*HEADER, "Cash to collect"], [*ROWS[0], 900]]
    lines = [["Order", "Product", "Qty"], ["B1", "Eggs", 30], ["B1", "Hen", 10]]
    result = imported(workbook(tmp_path / "a.xlsx", Orders=heads, Lines=lines))
    assert fields(result, "cash_to_collect", "weight_kg", "units") == [(900, 1480.5, 40)]


def test_a_file_with_only_some_columns_leaves_the_others_alone(project, import_rows):
    import_rows([*HEADER, "Product", "Qty"], [*ROWS[1], "Eggs", 30])
    assert lines_of(import_rows(HEADER, [*OTHER, 70]), "product", "quantity", "weight_kg") == [("Eggs", 30, 70)]
    assert lines_of(import_rows([*PLACED, "Qty"], [*OTHER, 35]), "product", "quantity", "weight_kg") == [
        ("Eggs", 35, 70)
    ]


def test_unlike_units_are_not_added_without_a_word(from_csv):
    result = from_csv([*PLACED, "Product lines"], [*SHOP, "10 tray; 3 crate; 300 egg"])
    assert (result.orders[0].units, "how many Units" in result.problems[0].message) == (13, True)


@pytest.mark.parametrize(
    ("status", "is_taken", "is_asked"),
    [
        ("Open", True, False), ("Not cancelled", True, False), ("Cancelled: no stock", False, False),
        ("ลูกค้ายกเลิก", False, False), ("Avoid toll road", True, True), ("On hold", True, True),
        ("Cancel request withdrawn", True, True),
    ],
)  # fmt: skip
def test_a_status_counts_only_where_the_whole_of_it_is_known(from_csv, status, is_taken, is_asked):
    result = from_csv([*HEADER, "Status"], [*ROWS[0], "Open"], [*ROWS[1], status])
    assert (len(result.orders) == 2, bool(result.questions)) == (is_taken, is_asked)


def test_one_cause_is_one_problem_with_a_count_and_a_few_rows(from_csv):
    rows = [[f"A{n}", f"Shop {n}", 15 + n / 500, 103, 5, "10:00" if n % 4 else f"ask {n}"] for n in range(200)]
    (problem,) = by_cause(from_csv([*HEADER, "Until"], *rows).problems)
    assert (problem.rows, "49 more rows: 6 “ask 4”, 10 " in problem.message) == (list(range(2, 202, 4)), True)


def test_many_unknown_columns_are_one_problem_and_a_question_each(from_csv):
    result = from_csv([*HEADER, *(f"Zq{n}" for n in range(40))], [*ROWS[0], *range(1, 41)])
    (problem,) = by_cause(result.problems)
    assert (len(result.questions), "“Zq39”" in problem.message) == (40, True)


def test_a_total_on_an_orders_first_row_is_not_added_to_its_other_lines(project, import_rows):
    put(project, *PRODUCTS)
    result = import_rows([*PLACED, "Product", "Qty", "Total weight"], [*SHOP, "Eggs", 10, 45], [*SHOP, "Wings", 20, ""])
    assert (fields(result, "weight_kg"), doubted(result)) == ([(45,)], ["Total weight"])


def test_an_order_that_its_terms_part_has_its_total_and_its_cash_once(from_csv):
    header = [*PLACED, "Product", "Qty", "Needs", "Total weight", "Cash to collect"]
    result = from_csv(header, [*SHOP, "Eggs", 10, "", 60, 900], [*SHOP, "Hen", 20, "chilled", 60, 900])
    assert fields(result, "weight_kg", "cash_to_collect") == [(20, 900), (40, 0)]


@pytest.mark.parametrize("last", [[*SHOP, "", 60], ["", "", "", "", "All of it", 60]])
def test_a_sum_with_no_label_is_no_line(from_csv, last):
    result = from_csv([*PLACED, "Product", "kg"], *([*SHOP, f"Cut {n}", 10 * n] for n in (1, 2, 3)), last)
    assert (fields(result, "weight_kg"), [problem.row for problem in result.questions]) == ([(60,)], [5])


def test_a_corrected_list_with_no_numbers_doubles_nothing(project, import_rows):
    header, other = [*PLACED[1:], "Product", "Qty"], [*OTHER[1:], "Eggs", 5]
    import_rows(header, [*SHOP[1:], "Eggs", 10], other)
    import_rows(header, [*SHOP[1:], "Eggs", 10], [*SHOP[1:], "Wings", "20 kg"], other)
    assert [(order.units, order.weight_kg) for order in project.orders(DATE)] == [(10, 20), (5, 0)]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        (["เบอร์ 0", "อื่นๆ"], [10, "น่องไก่ 20 กก."]),
        (["ไข่", "Zq7"], ["เบอร์ 0 10 แผง", "น่องไก่ 20 กก. (หั่น 4 ชิ้น)"]),
        (["ไข่ไก่", "น่องไก่", "ตะกร้า"], ["10 แผง", "20 กก.", 2]),
        (["Product", "Qty", "Free"], ["Eggs", "10 tray", "20 kg"]),
    ],
)
def test_goods_are_found_wherever_the_row_has_them(from_csv, header, cells):
    assert fields(from_csv([*PLACED, *header], [*SHOP, *cells]), "units", "weight_kg") == [(10, 20)]


@pytest.mark.parametrize(("header", "cells"), [(["Qty", "SU"], ["Wings", 25, "KG"]), (["Qty"], ["Wings (kg)", 25])])
def test_kilograms_are_not_counted_as_pieces(from_csv, header, cells):
    result = from_csv([*PLACED, "Product", *header], [*SHOP, *cells])
    assert lines_of(result, "product", "units", "weight_kg") == [("Wings", 0, 25)]


def test_a_unit_that_only_the_number_format_shows(from_sheet):
    def in_kilograms(book):
        book.worksheets[0]["E2"].number_format = '0.0" กก."'

    assert fields(from_sheet([*PLACED, "Qty"], [*SHOP, 25], edit=in_kilograms), "units", "weight_kg") == [(0, 25)]


def test_a_size_beside_a_product_is_part_of_its_name(from_csv):
    result = from_csv([*PLACED, "สินค้า", "เบอร์", "จำนวน"], [*SHOP, "ไข่ไก่", 0, 10], [*SHOP, "ไข่ไก่", 3, 5])
    assert lines_of(result, "product", "phone") == [("ไข่ไก่ เบอร์ 0", ""), ("ไข่ไก่ เบอร์ 3", "")]


def test_a_note_that_may_hold_an_order_back_is_asked_about(from_csv):
    result = from_csv([*HEADER, "หมายเหตุ"], [*ROWS[0], "โทรก่อนส่ง"], [*ROWS[1], "งดส่ง"])
    assert (len(result.orders), [problem.row for problem in result.questions]) == (2, [3])


def test_a_date_that_is_written_once_holds_for_the_rows_beneath(from_csv):
    dates = "2030-03-05", "", "2030-03-06", ""
    result = from_csv(["Customer", "kg", "Date"], *([f"Shop {n}", 5, date] for n, date in enumerate(dates)))
    assert ([order.date.day for order in result.orders], doubted(result)) == ([5, 5, 6, 6], ["Date"])
