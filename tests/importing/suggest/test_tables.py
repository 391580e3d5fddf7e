import pytest

from ridedesk.model.columns import CUSTOMERS, DEPOTS, FLEET
from tests.days import at
from tests.importing.helpers import HEADER, ROWS, imported, order_summary, problem_texts, text_file, workbook


def merge(*ranges):
    return lambda book: [book.worksheets[0].merge_cells(cells) for cells in ranges]


def test_a_printed_report(from_sheet):
    title = ["Sunny Farm Ltd", None, None, "Page 1"]
    result = from_sheet(
        *(title, ["Customer:", "all", "Date:", "4/3/2030"], [], HEADER, ["-----"] * 5, ["North route"], ROWS[0]),
        *([None, "ร้านไข่ลุงสม Total", None, None, 1480.5], title, HEADER, [*ROWS[1], None, "ring first"], []),
        *(["Grand total", None, None, None, 1545.5], [None, "ผู้จัดทำ ........", None, "ผู้อนุมัติ ........"]),
    )
    assert (order_summary(result), [problem.column for problem in result.problems]) == (ROWS, ["G"])


@pytest.mark.parametrize("edit", [None, merge("A1:A2", "B1:B2", "C1:D1", "F1:G1")])
def test_a_header_of_two_rows(from_sheet, edit):
    upper = ["Order", "Customer", "Location", None, "Weight", "Delivery time", None]
    lower = [None, None, "Lat", "Long", "(t)", "From", "To"]
    (order,) = from_sheet(upper, lower, ["B1", "A", 15.2, 103.1, 2, "8:00", "9:00"], edit=edit).orders
    assert (order.place, order.weight_kg, order.from_s, order.until_s) == (
        (15.2, 103.1),
        2000,
        at("08:00"),
        at("09:00"),
    )


def test_groups_above_like_columns(from_sheet):
    rows = [None, "Pickup", None, "Drop", None], ["Customer", "Lat", "Lng", "Lat", "Lng"], ["A", 15, 103, 15.5, 103.5]
    assert from_sheet(*rows).orders[0].place == (15.5, 103.5)


def test_cells_merged_down_count_an_amount_once(from_sheet):
    rows = [*HEADER, "Product"], [*ROWS[1], "eggs"], [None] * 5 + ["wings"]
    orders = from_sheet(*rows, edit=merge("A2:A3", "B2:B3", "E2:E3")).orders
    assert [(order.id, order.weight_kg, len(order.lines)) for order in orders] == [("B2", 65, 2)]


def test_a_delivery_date_in_the_title(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Sheet1=[["วันที่ส่ง: 20 มี.ค. 2573"], HEADER, *ROWS])
    assert [date.isoformat() for date in imported(path, date=None).dates] == ["2030-03-20"]


DEPOT_ROWS = [["Warehouse", "Lat", "Lon"], ["Main", 15.1, 103.1]]
FLEET_ROWS = [["Truck type", "Capacity (t)", "Cost/km"], ["6W", 4.5, 9]]


def test_tables_one_below_another(from_sheet):
    result = from_sheet(*FLEET_ROWS, [], *DEPOT_ROWS, [], HEADER, *ROWS)
    assert (order_summary(result), result.added[DEPOTS], problem_texts(result.problems)) == (ROWS, 1, "")
    assert result.rows_of(FLEET)[0].values == {"name": "6W", "capacity_kg": 4500, "cost_per_km": 9, "depot": "Main"}


@pytest.mark.parametrize("step", [1, -1])
def test_a_file_for_each_table_in_any_order(tmp_path, step):
    tables = [
        FLEET_ROWS,
        [["Customer code", "kg"], ["C7", 5]],
        DEPOT_ROWS,
        [["Code", "Name", "Lat", "Lon"], ["C7", "A", 15, 103]],
    ]
    result = imported(*[text_file(tmp_path / f"{number}.csv", rows) for number, rows in enumerate(tables)][::step])
    assert [(order.customer, order.place) for order in result.orders] == [("A", (15, 103))]
    assert (result.added[FLEET], result.added[CUSTOMERS], problem_texts(result.problems)) == (1, 1, "")


def test_a_depot_among_the_stops(from_csv):
    result = from_csv(["id", "lat", "lon", "demand"], ["DEPOT", 15, 103, 0], ["C1", 15.1, 103.1, 4])
    assert ([order.id for order in result.orders], result.added[DEPOTS]) == (["C1"], 1)


def test_a_unit_beneath_the_header_or_in_a_title(from_csv):
    header = [*HEADER[:4], "Weight"]
    beneath = from_csv(header, ["", "text", "-", "-", "t"], ["B1", "A", "1.5E+01", 103, 2])
    assert (order_summary(beneath), beneath.problems) == ([["B1", "A", 15, 103, 2000]], [])
    assert from_csv(["รายการส่งของ (หน่วย: ตัน)"], header, ["B1", "A", 15, 103, 2]).orders[0].weight_kg == 2000
