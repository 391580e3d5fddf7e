from dataclasses import replace

import pytest

from ridedesk.importing.draft import Heading
from ridedesk.importing.suggest.matching import match_table
from ridedesk.model.columns import TABLES
from tests.days import at
from tests.importing.helpers import DATE, HEADER, ROWS, lines_of, order_summary, problem_texts


@pytest.mark.parametrize("language", ["english", "thai"])
@pytest.mark.parametrize("table", TABLES, ids=lambda table: table.english)
def test_every_declared_column_matches_itself(table, language):
    match = match_table(table, [Heading((getattr(column, language),)) for column in table.columns])
    assert [meaning.key for _, meaning in sorted(match.columns.items())] == [column.field for column in table.columns]


@pytest.mark.parametrize(
    "header",
    [
        "order_id|customer_name|customer_lat|customer_lng|demand",
        "orderCode|ShipToName|DropLatitude|DropLongitude|GrossWeight",
        "SO No.|Ship-to Name|Lattitude|Longtitude|Wt. (Kgs)",
        "Invoice #|CLIENT|point.lat|point.lon|shipment.weight_kg",
        "เลขที่เอกสาร|ชื่อร้าน|ละติจูด|ลองติจูด|น.น.รวม(กก.)",
        "เลขที่ / Doc No|ลูกค้า (Customer)|ละติจูด Lat|ลองจิจูด Long|น้ำหนัก Weight (kg)",
        "Auftrag|Kunde|Breitengrad|Längengrad|Gewicht in kg",
        "id|name|Y|X|kg",
        "Order|Customer*|Latitude (deg)|Longitude (deg)|Weigth\n[kg]",
    ],
)
def test_other_names_for_the_same_columns(from_csv, header):
    result = from_csv(header.split("|"), *ROWS)
    assert (order_summary(result), problem_texts(result.problems)) == (ROWS, "")


@pytest.mark.parametrize(
    ("title", "cell", "field", "value"),
    [
        ("Weight lbs", 100, "weight_kg", 45.359237), ("น้ำหนัก(ตัน)", 1.5, "weight_kg", 1500),
        ("weight_g", 250, "weight_kg", 0.25), ("Demand (t)", 2, "weight_kg", 2000), ("Qty (kg)", 7, "weight_kg", 7),
        ("Demand (pallets)", 3, "units", 3), ("QTY", 3, "units", 3), ("จำนวน (แผง)", 30, "units", 30),
        ("CBM", 2, "volume_m3", 2), ("Volume (litres)", 500, "volume_m3", 0.5),
        ("service_duration_s", 150, "service_min", 2.5), ("Service time (h)", 0.25, "service_min", 15),
        ("service_time", 600, "service_min", 10), ("Service min", 200, "service_min", 200),
        ("tw_start", 480, "from_s", at("08:00")), ("READY TIME", 912, "from_s", at("09:12")),
        ("tw_end_min", 900, "until_s", at("15:00")), ("DUE DATE", 967, "until_s", at("16:07")),
        ("Due date", "2030-03-05", "date", DATE.replace(day=5)),
        ("Earliest", "2030-03-05 08:00", "date", DATE.replace(day=5)),
    ],
)  # fmt: skip
def test_units_and_meanings(from_csv, title, cell, field, value):
    (order,) = from_csv([*HEADER[:4], title], [*ROWS[0][:4], cell]).orders
    assert getattr(order, field) == value


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        ("Order date", "2030-01-15"), ("Invoice Date", "2030-01-15"), ("วันที่สั่ง", "15/1/2573"), ("Unit price", 4),
        ("Unit weight", 4), ("Weight per unit (kg)", 4), ("Price per kg", 4), ("Baht/kg", 4), ("ราคา (บาท/กก.)", 4),
        ("Height", 4), ("Amount", 400), ("จำนวนเงิน", 400), ("Tare weight", 4),
        ("delivery_time_min", 45), ("Delivery duration (min)", 45), ("Time taken (min)", 45),
        ("From", "Udon depot"), ("Order time", "10:30"),
        ("Delivery_Time", 125), ("Service", "Express"), ("Priority", 7), ("No.", 1), ("Vehicle capacity (kg)", 900),
    ],
)  # fmt: skip
def test_columns_that_only_look_right_are_left_and_named(from_csv, title, cell):
    plain, result = from_csv(HEADER[1:4], ROWS[0][1:4]), from_csv([*HEADER[1:4], title], [*ROWS[0][1:4], cell])
    assert result.orders == [replace(plain.orders[0], extras=result.orders[0].extras)]
    assert title in problem_texts(result.notes)


def test_the_best_of_rival_columns_wins(from_csv):
    header = "Order_ID Store_Lat Store_Lon Drop_Latitude Drop_Longitude Net_weight Gross_weight Date Delivery_date"
    (order,) = from_csv(header.split(), ["x9", 15, 103, 15.5, 103.5, 9, 10, "2030-03-01", "2030-03-02"]).orders
    assert (order.customer, order.place, order.weight_kg, order.date.day) == ("x9", (15.5, 103.5), 10, 2)


def test_a_customer_column_beside_a_name_is_the_code(from_csv):
    (order,) = from_csv(["Customer", "Customer name", "Weight"], ["0042", "Hill Store", 5]).orders
    assert (order.customer_code, order.customer) == ("0042", "Hill Store")


def test_a_unit_in_a_column_of_its_own(from_sheet):
    assert from_sheet(["Customer", "Weight", "Weight unit"], ["A", 1.25, "TO"]).orders[0].weight_kg == 1250
    by_quantity = from_sheet(["ลูกค้า", "จำนวน", "หน่วยนับ"], ["A", 12, "กก."], ["B", 30, "แผง"]).orders
    assert [(order.weight_kg, order.units) for order in by_quantity] == [(12, 0), (0, 30)]


def test_a_unit_weight_is_multiplied_only_where_there_is_no_total(from_csv):
    assert from_csv(["Customer", "Qty", "Unit weight"], ["A", 10, 2]).orders[0].weight_kg == 20
    assert from_csv(["Customer", "Qty", "Unit weight", "Weight"], ["A", 10, 2, 23]).orders[0].weight_kg == 23


def test_an_unknown_unit_is_pointed_out(from_csv):
    assert "quintals" in problem_texts(from_csv([*HEADER[:4], "Weight (quintals)"], ROWS[0]).problems)


def test_a_location_is_found_by_its_cells(from_csv):
    assert from_csv(["Customer", "Pin", "kg"], ["A", "15.2345, 103.1234", 5]).orders[0].place == (15.2345, 103.1234)


@pytest.mark.parametrize(
    ("cells", "weights", "in_doubt"),
    [(["1.250", "2,5"], [1250, 2.5], False), (["1,250", "2.5"], [1250, 2.5], False), (["1,250", "3"], [1250, 3], True)],
)
def test_a_decimal_mark_is_decided_by_its_column(from_csv, cells, weights, in_doubt):
    result = from_csv(["Customer", "Weight"], *zip("AB", cells, strict=True), separator="\t")
    assert ([order.weight_kg for order in result.orders], "two ways" in problem_texts(result.problems)) == (
        weights,
        in_doubt,
    )


def test_a_quantity_is_known_by_its_cells(from_csv):
    assert from_csv(["Customer", "Qty"], ["A", "5 kg"]).orders[0].weight_kg == 5
    assert from_csv(["Customer", "Units", "Qty"], ["A", "trays", 5]).orders[0].units == 5


def test_midnight_to_midnight_is_no_window(from_csv):
    (order,) = from_csv([*HEADER, "From", "To"], [*ROWS[0], "00:00:00", "00:00:00"]).orders
    assert (order.from_s, order.until_s) == (None, None)


def test_a_column_for_each_product_is_added_up(from_csv):
    result = from_csv(["ร้าน", "ไข่ไก่ (แผง)", "ไข่เป็ด (แผง)", "ไก่สด (กก.)", "หมู (ตัน)"], ["ก", 10, "", 20, 0.5])
    assert lines_of(result, "product", "units", "weight_kg") == [("ไข่ไก่", 10, 0), ("ไก่สด", 0, 20), ("หมู", 0, 500)]
    assert from_csv(["Shop", "Ordered kg", "Delivered kg"], ["A", 20, 19]).orders[0].weight_kg == 20


def test_prefixes_and_numbers_around_a_header(from_csv):
    header = [
        "CUSTOMER_CODE",
        "CUSTOMER_TIME_WINDOW_FROM_MIN",
        "Time Window End 1",
        "pickup_window_start",
        "Volume",
        "VUn",
    ]
    (order,) = from_csv(header, ["C1", 600, "12:00", "07:00", 300, "L"]).orders
    assert (order.from_s, order.until_s, order.volume_m3) == (at("10:00"), at("12:00"), 0.3)


def test_coordinates_under_unknown_headers_are_found_and_pointed_out(from_csv):
    result = from_csv(["Customer", "Szerokość", "Długość", "kg"], ["A", "52,2297", "21,0122", 5], separator=";")
    assert (result.orders[0].place, len(result.problems)) == ((52.2297, 21.0122), 2)


def test_a_column_for_each_weekday_and_for_each_window(from_csv):
    header = [*HEADER, "จ", "อ", "พ", "รอบเช้า", "รอบบ่าย"]
    (order,) = from_csv(header, [*ROWS[0], "x", "", "/", "8:00-11:00", "13:00-16:00"]).orders
    assert (order.delivery_days, order.until_s, order.from_2_s) == ((0, 2), at("11:00"), at("13:00"))


def test_a_shop_named_like_a_product_is_not_part_of_the_header(from_csv):
    result = from_csv(["ชื่อร้าน", "สินค้า", "จำนวน"], ["ไข่ทองฟาร์ม", "ไข่ไก่", "5 แผง"], ["ไก่ย่างนิด", "ไก่สด", "7 ถุง"])
    assert [(order.units, order.unit) for order in result.orders] == [(5, "แผง"), (7, "ถุง")]
