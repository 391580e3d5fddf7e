"""Stock as a list and as a grid, and what the project keeps of it."""

import datetime
from dataclasses import replace

import pytest

from ridedesk.errors import UserError
from ridedesk.importing.cells.values import cell_text
from ridedesk.model.columns import STOCK
from ridedesk.model.records import Depot, Product, Stock
from ridedesk.reports.excel.data_workbook import write_data_workbook
from tests.importing.helpers import accept, proposed, put, text_file

DATE = datetime.date(2030, 3, 4)
EXPECTED = {("ขอนแก่น", "เบอร์ 0", 500), ("ขอนแก่น", "เบอร์ 1", 0), ("Korat", "เบอร์ 0", 120), ("Korat", "เบอร์ 1", 80)}
LIST = [[*row] for row in sorted(EXPECTED)]
BY_PRODUCT = [["ขอนแก่น", 500, "-", 500], ["Korat", 120, 80, 200], ["รวม", 620, 80, 700]]
BY_DEPOT = [["เบอร์ 0", 500, 120, 620], ["เบอร์ 1", 0, 80, 80], ["Total", 500, 200, 700]]


@pytest.fixture(autouse=True)
def _depots(project):
    put(project, Depot("ขอนแก่น", 16, 102.8), Depot("Korat", 15, 102.1))


def imported(project, path, rows):
    result = proposed(project, text_file(path, rows))
    accept(project, result)
    return result


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("list", [["Depot", "Product", "Quantity"], *LIST]),
        ("list", [["คลัง", "สินค้า", "คงเหลือ (แผง)"], *LIST]),
        ("list", [["คลัง", "เบอร์", "จำนวน"], ["ขอนแก่น", 0, 500], ["", 1, 0], ["Korat", 0, 120], ["", 1, 80]]),
        ("export", [["Warehouse", "Item", "On hand"], *LIST]),
        ("grid", [["คลัง", "เบอร์ 0", "เบอร์ 1", "รวม"], *BY_PRODUCT]),
        ("สต็อก", [["", "เบอร์ 0", "เบอร์ 1", "รวม"], *BY_PRODUCT]),
        ("grid", [["Product", "ขอนแก่น", "Korat", "Total"], *BY_DEPOT]),
        ("grid", [["", "ขอนแก่น", "Korat", "Total"], *BY_DEPOT]),
        ("stock", [["เบอร์", "ขอนแก่น", "Korat", "รวม"], *BY_DEPOT]),
    ],
)
def test_every_shape_gives_the_same_stock(project, tmp_path, name, rows):
    result = imported(project, tmp_path / f"{name}.csv", rows)
    assert {(row.depot, row.product, row.quantity) for row in project.all_stock()} == EXPECTED
    assert [str(each) for each in result.problems if not each.question] == []
    assert not result.orders


def test_an_order_list_that_names_a_warehouse_is_still_orders(project, tmp_path):
    rows = [["Customer", "Warehouse", "Product", "Quantity", "Ready at"], ["Lake Mart", "Korat", "Eggs", 5, "09:00"]]
    (order,) = imported(project, tmp_path / "list.csv", rows).orders
    assert (order.ready_at_s, project.all_stock()) == (9 * 3600, ())


def test_a_titles_date_is_the_stocks_and_a_second_import_replaces_the_first(project, tmp_path):
    for quantity in (5, 7):
        rows = [["สต็อก วันที่ 4/3/2573"], ["Depot", "Product", "Quantity"], ["korat", "Eggs", quantity]]
        imported(project, tmp_path / "stock.csv", rows)
    assert project.all_stock() == (Stock("Korat", "Eggs", 7, DATE, uid=1),)


def test_lots_are_added_and_bad_rows_are_named(project, tmp_path):
    rows = [
        ["Depot", "Product", "Quantity", "Ready at", "Date"],
        ["Korat", "Eggs", 300, "06:00", ""],
        ["Korat", "eggs", 200, "11:00", ""],
        ["Korat", "Duck", -4, "", "2030-03-04"],
        ["Udon", "Eggs", 1, "", ""],
        ["Korat", "Wings", "plenty", "", ""],
        ["Korat", "Ice", 3, "", "2030-13-45"],
    ]
    result = imported(project, tmp_path / "stock.csv", rows)
    assert [(row.quantity, row.ready_at_s) for row in project.all_stock()] == [(500, 11 * 3600), (0, None)]
    assert [(each.row, each.skipped) for each in result.problems] == [(3, False), (5, True), (6, True), (7, True)]


def test_an_export_imports_back_unchanged(project, tmp_path):
    rows = (
        Stock("Korat", "Eggs", 0, DATE, 30_600),
        Stock("Korat", "Eggs", 900, unit="egg"),
        Stock("Korat", weight_kg=5000),
        Stock("ขอนแก่น", ready_at_s=25_200),
    )
    put(project, *rows)
    write_data_workbook({STOCK: project.all_stock()}, tmp_path / "data.xlsx", cell_text)
    result = proposed(project, tmp_path / "data.xlsx")
    assert (result.problems, result.unchanged[STOCK], result.differences) == ([], 4, [])


def test_stock_follows_its_depot_and_product(project):
    put(project, Product("Eggs", "E1"), Stock("KORAT", "e1", 5))
    put(project, replace(project.depots()[1], name="Khorat"), replace(project.products()[0], name="Hen eggs"))
    assert [(row.depot, row.product) for row in project.all_stock()] == [("Khorat", "Hen eggs")]
    with project.change("Delete") as change:
        change.delete(project.depots()[1])
    assert project.all_stock() == ()
    with pytest.raises(UserError, match="no depot called Khorat"):
        put(project, Stock("Khorat", "Eggs", 1))
