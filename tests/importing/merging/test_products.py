from ridedesk.model.products import ProductList
from ridedesk.model.records import OrderLine, Product
from tests.importing.helpers import HEADER, ROWS, fields, lines_of, problem_texts, put

PLACED, SHOP = HEADER[:4], ROWS[0][:4]
EGGS = Product("Large eggs", "E0", 2, 0.01, "tray")


def test_a_name_or_a_code_gives_the_amounts_but_the_files_own_weight_stands(project, import_rows):
    put(project, EGGS)
    result = import_rows([*PLACED, "Product", "Qty", "kg"], [*SHOP, "e0", 10, ""], [*SHOP, "Large eggs", 10, 23])
    assert lines_of(result, "product", "weight_kg", "volume_m3", "unit") == [
        ("Large eggs", 20, 0.1, "tray"),
        ("Large eggs", 23, 0.1, "tray"),
    ]


def test_a_column_for_each_known_product(project, import_rows):
    put(project, EGGS, Product("Tofu", "T1", 0.5, unit="tray"))
    result = import_rows([*PLACED, "E0", "Tofu", "Credit days"], [*SHOP, 10, 4, 30])
    lines = ProductList(project.products()).measure([OrderLine("Large eggs", 10), OrderLine("Tofu", 4)])
    assert (fields(result, "weight_kg", "unit", "lines"), result.problems) == ([(22, "tray", lines)], [])


def test_a_column_for_each_grade_is_no_phone_number(import_rows):
    result = import_rows([*PLACED, "เบอร์ 0", "เบอร์ 1", "เบอร์ 2"], [*SHOP, 10, 20, 30])
    assert (fields(result, "units", "phone"), result.problems) == ([(60, "")], [])


def test_another_unit_is_not_weighed_as_the_products_own(project, import_rows):
    put(project, EGGS)
    result = import_rows([*PLACED, "Product", "Qty", "Unit"], [*SHOP, "E0", 10, "แผง"], [*SHOP, "E0", 3, "ลัง"])
    assert (lines_of(result, "weight_kg"), "another unit" in problem_texts(result.problems)) == ([(20,), (0,)], True)


def test_an_unknown_product_is_asked_about_once(project, answering):
    put(project, EGGS)
    rows = [*PLACED, "Product", "Qty"], [*SHOP, "Large egs", 10], [*ROWS[1][:4], "Large egs", 1]
    assert [problem.needs_answer for problem in answering(rows).problems] == [True]
    assert fields(answering(rows, "It is"), "weight_kg") == [(20,), (2,)]
    counted = answering(rows, "Only count")
    assert (Product("Large egs") in counted.writes, counted.problems) == (True, [])


def test_a_list_of_products_updates_by_code(project, import_rows):
    put(project, EGGS)
    import_rows(["รหัสสินค้า", "ชื่อสินค้า", "น้ำหนัก/แผง (กรัม)"], ["E0", "ไข่เบอร์ 0", 2200], ["E1", "ไข่เบอร์ 1", 2000])
    assert [(each.name, each.weight_kg, each.unit) for each in project.products()] == [
        ("ไข่เบอร์ 0", 2.2, "tray"),
        ("ไข่เบอร์ 1", 2, ""),
    ]
