"""Invented lists whose meaning is in their layout, or in columns that change what a row is."""

import datetime

import pytest

from ridedesk.importing.files import import_files
from ridedesk.model.records import Depot, VehicleType
from tests.days import at
from tests.importing.helpers import DATE, fields, problem_texts, proposed, put, text_file

NEXT_DAY = DATE + datetime.timedelta(days=1)


@pytest.fixture
def sheet(tmp_path):
    """Writes rows whose cells are divided by bars."""
    return lambda *rows: text_file(tmp_path / "list.csv", [row.split("|") for row in rows])


@pytest.fixture
def read(project, sheet):
    put(project, Depot("Main", 16.4, 102.8))
    return lambda *rows: import_files(project, [sheet(*rows)])


def serious(result):
    return [problem for problem in result.problems if "no location" not in problem.message]


def left_out(result):
    return [problem.row for problem in result.problems if problem.skipped]


@pytest.mark.parametrize(
    "header",
    [
        "ร้าน|นน.(กก.)|ส่งได้ตั้งแต่|ส่งได้ถึง|หยุดวัน|ตะกร้าคืน|เปิดเช้า|ปิดเช้า|เปิดบ่าย|ปิดบ่าย",
        "Account|Wt (kg)|Deliver from|Deliver to|Closed on|Empty crates to pick up|AM open|AM close|PM open|PM close",
    ],
)
def test_dates_days_collections_and_half_days(read, header):
    result = read(header, "Hill|120|4/3/2573|5/3/2573|Sun|5|08:00|11:00|13:00|16:00")
    assert fields(result, "date", "last_date", "delivery_days", "collect_units", "until_s", "from_2_s") == [
        (DATE, NEXT_DAY, (0, 1, 2, 3, 4, 5), 5, at("11:00"), at("13:00"))
    ]
    assert serious(result) == []


@pytest.mark.parametrize("span", ["4-5 มี.ค. 2573", "4/3/2573 - 5/3/2573", "4 Mar 2030 to 5 Mar 2030"])
def test_a_span_of_dates_in_one_cell(read, span):
    assert fields(read("Customer|Weight|Date", f"Hill|5|{span}"), "date", "last_date") == [(DATE, NEXT_DAY)]


def test_a_lunch_break_is_cut_out_of_the_hours_and_is_no_second_window(read):
    result = read(
        "ลูกค้า|น้ำหนัก|เวลาเปิด-ปิด|พักเที่ยง", "ก|5|8.00-17.00|12.00-13.00", "ข|5||12.00-13.00", "ค|5|8.00-11.00|ไม่มี"
    )
    assert fields(result, "from_s", "until_s", "from_2_s", "until_2_s") == [
        (at("08:00"), at("12:00"), at("13:00"), at("17:00")),
        (None, at("12:00"), at("13:00"), None),
        (at("08:00"), at("11:00"), None, None),
    ]


def test_nine_to_five_ends_in_the_afternoon_but_a_night_window_stays(read):
    result = read("Customer|Weight|Time window", "Hill|5|9-5", "Lake|5|22:00-5:00", "Dale|5|09:00-05:00")
    assert [order.until_s for order in result.orders] == [at("17:00"), at("05:00"), at("05:00")]
    assert [problem.row for problem in serious(result)] == [2]


def test_rows_to_collect_are_not_delivered(read):
    result = read("Customer|Type|Weight", "Hill|Delivery|100", "Lake|Collection|50")
    assert fields(result, "weight_kg", "collect_kg") == [(100, 0), (0, 50)]
    assert [problem.column for problem in serious(result) if problem.question] == ["Type"]


def test_what_is_not_to_be_carried_is_left_out_and_reported(read):
    rows = "ก|ขายเชื่อ|100|40|", "ข|ใบลดหนี้|4|4|", "ค|ขายสด|9|0|", "ง|ขายสด|9|9|ยกเลิก", "จ|ลูกค้ารับเอง|9|9|"
    result = read("ลูกค้า|ประเภทเอกสาร|จำนวนสั่ง|ค้างส่ง|หมายเหตุ", *rows)
    assert (fields(result, "customer", "units"), sorted(left_out(result))) == ([("ก", 40)], [3, 4, 5, 6])


def test_an_outstanding_balance_is_no_quantity(read):
    assert fields(read("Customer|Qty|Outstanding", "Hill|10|0", "Lake|5|12500.5"), "units") == [(10,), (5,)]


def test_the_size_of_a_pack_is_no_product_of_its_own(read):
    assert read("Customer|Items", "Hill|Wings 1 kg pack x 4").orders[0].units == 4


def test_free_goods_take_room_too(read):
    assert fields(read("ลูกค้า|จำนวน|แถม", "ก|40|2", "ข|5|"), "units") == [(42,), (5,)]


@pytest.mark.parametrize("third", ["1 แผง", "1 กก."])
def test_a_quantity_may_be_counted_in_one_row_and_weighed_in_the_next(read, third):
    result = read("ลูกค้า|จำนวน", "ก|10 แผง", "ข|5 กก.", f"ค|{third}")
    assert fields(result, "units", "weight_kg")[:2] == [(10, 0), (0, 5)]


def test_an_invoices_due_date_is_not_the_day_of_delivery(read):
    result = read("InvoiceNumber|ContactName|InvoiceDate|DueDate|Quantity", "INV-1|Hill|2030-03-01|2030-03-31|4")
    assert result.orders[0].date != datetime.date(2030, 3, 31)


def test_the_need_for_a_cold_truck_is_asked_about(project, sheet):
    path = sheet("Customer|Weight|Temp", "Hill|5|Chilled", "Lake|5|Ambient")
    assert [order.needs for order in proposed(project, path, "Needs").orders] == [("Chilled",), ()]


def test_an_address_in_all_its_parts(read):
    result = read("ลูกค้า|น้ำหนัก|บ้านเลขที่|หมู่|ซอย|ถนน|ตำบล|อำเภอ|จังหวัด", "ก|5|12/1|3|4|มิตรภาพ|ศิลา|เมือง|ขอนแก่น")
    assert fields(result, "address") == [("12/1 ม.3 ซ.4 ถ.มิตรภาพ ต.ศิลา อ.เมือง จ.ขอนแก่น",)]


@pytest.mark.parametrize(
    "rows",
    [
        ("วันที่ส่ง 4/3/2573", "ร้าน|น้ำหนัก", "ก|10", "วันที่ส่ง 5/3/2573", "ร้าน|น้ำหนัก", "ข|5"),
        ("ร้าน|น้ำหนัก", "วันจันทร์ที่ 4 มี.ค. 2573", "ก|10", "วันอังคารที่ 5 มี.ค. 2573", "ข|5"),
        ("วันที่ส่ง 4/3/2573", "ร้าน|จันทร์|อังคาร|พุธ", "ก|10||", "ข||5|"),
        (
            *("ใบส่งของ", "ลูกค้า:|ก|วันที่ส่ง:|4/3/2573", "ลำดับ|รายการ|จำนวน", "1|ไข่|10"),
            *("ใบส่งของ", "ลูกค้า:|ข|วันที่ส่ง:|5/3/2573", "ลำดับ|รายการ|จำนวน", "1|ไข่|5"),
        ),
        (
            *("เลขที่|วันที่ส่ง|ลูกค้า", "|รหัสสินค้า|รายการ|จำนวน"),
            *("IV1|4/3/2573|ก", "|E2|ไข่|10", "||รวม|10", "IV2|5/3/2573|ข", "|E2|ไข่|5", "||รวม|5"),
        ),
    ],
)
def test_a_date_that_is_not_in_its_orders_row(project, sheet, rows):
    widest = max(row.count("|") for row in rows)
    result = import_files(project, [sheet(*(row + "|" * (widest - row.count("|")) for row in rows))])
    found = [(order.customer, order.date, order.weight_kg + order.units) for order in result.orders]
    assert (found, problem_texts(serious(result))) == ([("ก", DATE, 10), ("ข", NEXT_DAY, 5)], "")


def test_a_list_that_goes_on_beside_itself(read):
    result = read("ร้าน|แผง||ร้าน|แผง", "ก|10||ค|4", "ข|20|||")
    assert fields(result, "customer", "units") == [("ก", 10), ("ข", 20), ("ค", 4)]


def test_products_down_the_side_and_shops_across(read):
    result = read("สินค้า|หน่วย|ป้าศรี|ครัวนก|รวม", "ไข่เบอร์ 0|แผง|10||10", "ไก่สด|กก.|3|12|15")
    assert fields(result, "customer", "units", "weight_kg") == [("ป้าศรี", 10, 3), ("ครัวนก", 0, 12)]


@pytest.mark.parametrize("headings", ["ราคาส่ง|ราคาปลีก|คงเหลือ", "เกรดเอ|เกรดบี|ตลาดนัด"])
def test_a_price_list_is_not_taken_for_shops_across(project, read, headings):
    assert not read(f"สินค้า|หน่วย|{headings}", "ไข่เบอร์ 0|แผง|120|135|40").orders
    assert len(project.products()) == 1


@pytest.mark.parametrize(
    "rows",
    [
        ("Customer|Product 1|Qty 1|Product 2|Qty 2", "Hill|Eggs|10|Wings|5"),
        ("ร้าน|รายการ", "ก|เบอร์ 0 10แผง เบอร์ 1 5แผง"),
        ("ร้าน|รายการ", "ก|ไข่เป็ด 10 แผง + ไข่ไก่ 5 แผง"),
        ("ร้าน|0|1|คละ|รวม", "ก|10||5|15"),
        ("ร้าน|เบอร์ 0|จัมโบ้|เบอร์ 1", "ก|10|5|"),
        ("ลูกค้า|เบอร์ 0||เบอร์ 1|", "|จำนวน|ราคา|จำนวน|ราคา", "ก|10|135|5|128"),
    ],
)
def test_no_product_of_a_row_is_lost(read, rows):
    (order,) = read(*rows).orders
    assert (order.units, [line.quantity for line in order.lines]) == (15, [10, 5])


def test_columns_are_in_the_unit_of_their_total(read):
    assert fields(read("ลูกค้า|อกไก่|สันใน|รวม (กก.)", "ก|10|5|15"), "weight_kg", "units") == [(15, 0)]


def test_a_register_of_trucks(project, read):
    header = "ทะเบียน|ประเภทรถ|ตู้เย็น|จุได้ (แผง)|ราคาเหมา/เที่ยว|จุดละ|ค่าแรงเด็กรถ|สถานะ"
    result = read(header, "82-1234|6 ล้อ|มี|2500|1800|50|300|ใช้งาน", "ผก 4455|กระบะ|ไม่มี|500|700|40|0|ซ่อม")
    (kind,) = project.fleet()
    assert (kind.capacity_units, kind.cost_per_trip, kind.cost_per_stop, kind.has[0]) == (2500, 1800, 50, "chilled")
    assert (left_out(result), [each.column for each in result.problems if each.question]) == ([3], ["ค่าแรงเด็กรถ"])


def test_a_fleet_with_a_column_for_each_truck(project, read):
    read("รายการ|กระบะ|6 ล้อ", "จำนวนคัน|3|2", "น้ำหนักบรรทุก (กก.)|1000|5000", "ค่าจ้างต่อวัน|800|2000")
    found = [(kind.name, kind.count, kind.capacity_kg, kind.fixed_cost) for kind in project.fleet()]
    assert (found, project.rates()) == ([("กระบะ", 3, 1000, 800), ("6 ล้อ", 2, 5000, 2000)], ())


def test_products_weighed_in_grams(project, read):
    read("Item No.|Description|Base UoM|Gross Wt|Wt Unit", "E0|Eggs|TRAY|2200|G", "W1|Wings|CTN|10.6|KG")
    assert [product.weight_kg for product in project.products()] == [2.2, 10.6]
    assert "unlikely" in problem_texts(read("Product|Weight", "Duck eggs|2200").problems)


@pytest.mark.parametrize(
    ("rows", "prices", "reported"),
    [
        (
            ("จังหวัด|อำเภอ|4 ล้อ", "ขอนแก่น|เมือง|800", "|น้ำพอง|1000", "อุดรธานี|เมือง|1900"),
            {"เมือง ขอนแก่น": 800, "น้ำพอง": 1000, "เมือง อุดรธานี": 1900},
            [],
        ),
        (
            ("โซน|พื้นที่|4 ล้อ", "A|ขอนแก่น, มหาสารคาม|900", "ค่าดรอปเพิ่ม จุดละ||50"),
            {"A": 900, "ขอนแก่น": 900, "มหาสารคาม": 900},
            [3],
        ),
        (
            ("Destination|4W", "Udon Thani / Nong Khai|1400", "Nam Phong, Khon Kaen|900", "Loei|12 baht/m3"),
            {"Udon Thani": 1400, "Nong Khai": 1400, "Nam Phong, Khon Kaen": 900},
            [4],
        ),
    ],
)
def test_the_zones_of_a_rate_table(project, read, rows, prices, reported):
    put(project, VehicleType("4 ล้อ", "Main", capacity_kg=2000))
    result = read(*rows)
    assert {rate.zone: rate.price for rate in project.rates()} == prices
    assert [problem.row for problem in result.problems] == reported


def test_a_district_in_a_heading_holds_for_the_rows_beneath(read):
    rows = "จังหวัด :|ขอนแก่น|อำเภอ :|ชุมแพ", "1|ก|10|ลัง", "2|ข|5|ลัง", "จังหวัด :|อุดรธานี|อำเภอ :|กุมภวาปี", "3|ค|4|ลัง"
    result = read("ลำดับ|ลูกค้า|จำนวน|หน่วย", *rows)
    assert [order.address.split()[0] for order in result.orders] == ["อ.ชุมแพ", "อ.ชุมแพ", "อ.กุมภวาปี"]


def test_coordinates_outrank_short_links(read):
    assert read("Shop|kg|Map|Spot", "Hill|5|https://maps.app.goo.gl/x1|16.5123, 102.9123").orders[0].latitude == 16.5123


def test_a_weight_that_ignores_the_quantity_is_that_of_one_unit(read):
    rows = (f"Shop {n}|{name}|{n}|{kg}" for n in (2, 3) for name, kg in (("Sauce", 12.5), ("Oil", 9)))
    result = read("Customer|Product|Qty|Weight", *rows)
    assert (fields(result, "weight_kg"), serious(result)[0].column) == ([(43,), (64.5,)], "Weight")


def test_pieces_in_a_column_of_weights(read):
    assert fields(read("Customer|Unit|Weight", "Hill|kg|40.5", "Lake|pcs|12"), "weight_kg", "units") == [
        (40.5, 0),
        (0, 12),
    ]


def test_the_office_that_keyed_a_row_in_is_no_branch_of_its_customer(read):
    rows = [f"{name}|ชุมแพ|5|{office}" for office in (2, 9) for name in "กข"] + ["ค|ชุมแพ|5|2", "ค|น้ำพอง|5|9"]
    assert {order.customer for order in read("ลูกค้า|อำเภอ|ชิ้น|สาขา", *rows).orders} == set("กขค")


def test_a_date_that_cannot_be_read_loses_no_order(read):
    result = read("Customer|Weight|Date", "Hill|5|2030-03-04", "Lake|5|1/1/0544")
    assert (fields(result, "date"), [problem.row for problem in serious(result)]) == ([(DATE,), (DATE,)], [3])


def test_a_limit_under_a_long_heading_is_read_and_asked_about(read):
    result = read("Customer|Weight|Est. unloading time (min)\nเช่น 30|Open on which days?", "Hill|5|45|Mon, Wed")
    assert (fields(result, "service_min", "delivery_days"), len(result.questions)) == ([(45, (0, 2))], 2)


def test_a_truck_listed_for_each_days_work_is_one_truck(project, read):
    read("Vehicle code|Capacity kg|Cost per km", *("Z11-001|1000|5", "Z22-002|2000|5") * 3)
    assert sum(kind.count for kind in project.fleet()) == 2


def test_a_first_row_with_a_gap_is_no_second_row_of_headings(project, read):
    read("Product|Weight kg|Unit", "Egg||tray", "Hen|2|tray", "Total|2|")
    assert [product.name for product in project.products()] == ["Egg", "Hen"]
