"""Whole files in the shapes that accounting programs and sales clerks give them. Every name and number is invented."""

# ruff: noqa: E501 (a file's row stays on one line)

import datetime

from ridedesk.importing.files import import_files
from ridedesk.model.place import Located
from ridedesk.model.records import Depot, Product
from tests.days import at
from tests.importing.helpers import DATE, doubted, fields, imported, lines_of, problem_texts, put, text_file, workbook

BAN_PET, NAM_PHONG = "ต.บ้านเป็ด อ.เมือง จ.ขอนแก่น", "ต.น้ำพอง อ.น้ำพอง จ.ขอนแก่น"


def serious(result):
    """The problems, but for those about having no place."""
    return problem_texts(problem for problem in result.problems if "no location" not in problem.message)


def test_a_sales_report_grouped_by_customer(tmp_path):
    rows = [
        ["บริษัท ฟาร์มไข่ทอง จำกัด", None, None, None, None, "หน้า : 1"],
        ["รายงานใบสั่งขาย แยกตามลูกค้า", None, None, None, None, "พิมพ์วันที่ 03/03/73"],
        ["วันที่จาก 1 มี.ค. 2573 ถึง 31 มี.ค. 2573"],
        ["ลูกค้า", "เลขที่", "วันที่ส่ง", "รายการสินค้า", "จำนวน", "หน่วย", "จำนวนเงิน"],
        ["ร้านป้าศรี"],
        [None, "SO7303-001", "04/03/2573", "ไข่ไก่ เบอร์ 2", 40, "แผง", "4,400.00"],
        [None, None, None, "ไข่เป็ด", 5, "แผง", "700.00"],
        [None, "SO7303-004", "04/03/2573", "ไข่ไก่ เบอร์ 0", 10, "แผง", "1,300.00"],
        ["รวม ร้านป้าศรี", None, None, None, 55, None, "6,400.00"],
        ["ครัวคุณนก"],
        [None, "SO7303-002", "04/03/2573", "ไก่สด", 25.5, "กก.", "1,912.50"],
        ["รวมทั้งสิ้น", None, None, None, 80.5, None, "8,312.50"],
    ]
    result = imported(text_file(tmp_path / "report.csv", rows, encoding="cp874"), date=None)
    assert lines_of(result, "id", "customer", "units", "unit", "weight_kg", "date") == [
        ("SO7303-001", "ร้านป้าศรี", 40, "แผง", 0, DATE),
        ("SO7303-001", "ร้านป้าศรี", 5, "แผง", 0, DATE),
        ("SO7303-004", "ร้านป้าศรี", 10, "แผง", 0, DATE),
        ("SO7303-002", "ครัวคุณนก", 0, "kg", 25.5, DATE),
    ]
    assert [problem.question.takes_weight for problem in result.problems if "no location" not in problem.message] == [
        True
    ] * 3


def test_a_database_export_with_a_sheet_for_each_table(tmp_path):
    path = workbook(
        tmp_path / "export.xlsx",
        OESO=[["SONUM", "SODAT", "DLVDAT", "CUSCOD"], ["SO0001", "01/03/2573", "04/03/2573", "ก-001"], ["SO0002", "02/03/2573", "04/03/2573", "ข-007"]],
        OESOIT=[["SONUM", "SEQNUM", "STKCOD", "ORDQTY"], ["SO0001", 1, "E02", 10], ["SO0001", 2, "E00", 5], ["SO0002", 1, "E02", 20]],
        ARMAS=[["CUSCOD", "CUSNAM", "ADDR01", "ADDR02", "TELNUM"], ["ก-001", "กมลการค้า", "12 ม.3", BAN_PET, "043-111222"], ["ข-007", "ขวัญใจ", "9", NAM_PHONG, None]],
        STMAS=[["STKCOD", "STKDES", "Weight"], ["E02", "ไข่เบอร์ 2", 1.9], ["E00", "ไข่เบอร์ 0", 2.2]],
    )  # fmt: skip
    result = imported(path, date=None)
    assert lines_of(result, "id", "customer", "product", "weight_kg", "located", "date") == [
        ("SO0001", "กมลการค้า", "ไข่เบอร์ 2", 19, Located.SUBDISTRICT, DATE),
        ("SO0001", "กมลการค้า", "ไข่เบอร์ 0", 11, Located.SUBDISTRICT, DATE),
        ("SO0002", "ขวัญใจ", "ไข่เบอร์ 2", 38, Located.SUBDISTRICT, DATE),
    ]
    assert (result.orders[0].address, doubted(result)) == (f"12 ม.3 {BAN_PET}", ["SODAT", "SEQNUM"])


def test_a_clerks_grid_of_grades_under_two_rows_of_headings(project, tmp_path):
    put(project, Product("ไข่ไก่ เบอร์ 0", weight_kg=2.2), Product("ไข่ไก่ เบอร์ 1", weight_kg=2))
    rows = [
        ["ใบจัดของ สายเหนือ วันจันทร์ที่ 4 มีนาคม 2573"],
        ["ลำดับ", "ชื่อร้าน", "ไข่ไก่ เบอร์ (แผง)", None, None, "ไก่สด (กก.)", "รวมแผง", "หมายเหตุ"],
        [None, None, 0, 1, 2],
        [1, "ร้านป้าศรี", 10, 5, None, 12.5, 15, "เก็บเงินสด"],
        [2, "ครัวคุณนก", "-", None, None, None, 0],
        [3, "เจ๊หมวย", None, 20, None, None, 20],
        [None, "รวม", 10, 25, 0, 12.5, 35],
    ]
    result = import_files(project, [workbook(tmp_path / "grid.xlsx", Sheet1=rows)])
    assert fields(result, "customer", "units", "unit", "weight_kg", "date") == [
        ("ร้านป้าศรี", 15, "แผง", 44.5, DATE),
        ("เจ๊หมวย", 20, "แผง", 40, DATE),
    ]
    assert tuple(line[:3] for line in result.orders[0].lines) == (
        ("ไข่ไก่ เบอร์ 0", 10, "แผง"),
        ("ไข่ไก่ เบอร์ 1", 5, "แผง"),
        ("ไก่สด", 12.5, "kg"),
    )
    assert [problem.row for problem in result.problems if "no quantity" in problem.message] == [5]


def test_standing_orders_with_a_column_for_each_date(tmp_path):
    days = [datetime.datetime(2030, 3, day) for day in (4, 5, 6)]
    rows = [
        ["Standing orders (trays)"],
        ["Shop", *days, "Total"],
        ["Hill Store", 10, None, 12, 22],
        ["Lake Mart", None, 7, None, 7],
    ]
    result = imported(workbook(tmp_path / "week.xlsx", Sheet1=rows), date=None)
    found = [(order.customer, order.date.day, order.units, order.unit) for order in result.orders]
    assert found == [("Hill Store", 4, 10, "trays"), ("Hill Store", 6, 12, "trays"), ("Lake Mart", 5, 7, "trays")]
    assert serious(result) == ""


def test_the_answers_to_an_online_form(tmp_path):
    rows = [
        ["ประทับเวลา", "ชื่อร้าน / ชื่อผู้สั่ง", "เบอร์โทรติดต่อกลับ", "ที่อยู่สำหรับจัดส่ง (ระบุตำบล อำเภอ)", "ต้องการสั่งอะไรบ้าง", "วันที่ต้องการให้ส่ง", "ช่วงเวลาที่สะดวก"],
        ["2/3/2030, 19:42:07", "ร้านป้าศรี", 812345678, BAN_PET, "เบอร์ 0 10 แผง, เบอร์ 2 5 แผง", "4/3/2030", "08:00-10:00"],
        ["3/3/2030, 7:03:55", "ครัวคุณนก", 898765432, NAM_PHONG, "น่องไก่ 12 กก.", "4/3/2030", "13:00-15:00"],
    ]  # fmt: skip
    result = imported(workbook(tmp_path / "form.xlsx", Sheet1=rows), date=None)
    assert fields(result, "customer", "phone", "units", "weight_kg", "from_s", "located") == [
        ("ร้านป้าศรี", "0812345678", 15, 0, at("08:00"), Located.SUBDISTRICT),
        ("ครัวคุณนก", "0898765432", 0, 12, at("13:00"), Located.SUBDISTRICT),
    ]
    assert result.dates == [DATE]


def test_a_pivot_table_that_names_each_customer_once(tmp_path):
    rows = [
        ["Delivery date", datetime.datetime(2030, 3, 4)],
        [],
        ["Customer", "District", "Product", "Sum of Qty", "Sum of Weight (kg)"],
        ["Hill Store", "Nam Phong, Khon Kaen", "Eggs 2", 10, 19],
        [None, None, "Wings", 2, 20],
        ["Hill Store Total", None, None, 12, 39],
        ["Lake Mart", "Ban Phai, Khon Kaen", "Eggs 2", 30, 57],
        ["Lake Mart Total", None, None, 30, 57],
        ["Grand Total", None, None, 42, 96],
    ]
    result = imported(workbook(tmp_path / "pivot.xlsx", Sheet1=rows), date=None)
    assert lines_of(result, "customer", "units", "weight_kg", "located", "date") == [
        ("Hill Store", 10, 19, Located.DISTRICT, DATE),
        ("Hill Store", 2, 20, Located.DISTRICT, DATE),
        ("Lake Mart", 30, 57, Located.DISTRICT, DATE),
    ]
    assert problem_texts(result.problems) == ""


def test_a_web_shops_export(tmp_path):
    rows = [
        ["Name", "Financial Status", "Created at", "Lineitem quantity", "Lineitem name", "Lineitem price", "Billing Name", "Shipping Name", "Shipping Street", "Shipping City", "Shipping Zip", "Shipping Province", "Shipping Phone"],
        ["#1001", "paid", "2030-03-02 10:17:44 +0700", 2, "Eggs 30", 125, "Ann Lee", "Hill Store", "12 Moo 3", "Nam Phong", "'40140", "Khon Kaen", "0812345678"],
        ["#1001", "", "2030-03-02 10:17:44 +0700", 1, "Wings 1 kg", 90, "", "", "", "", "", "", ""],
        ["#1002", "pending", "2030-03-02 11:02:09 +0700", 6, "Eggs 30", 125, "Bo Tan", "Lake Mart", "7", "Ban Phai", "'40110", "Khon Kaen", ""],
    ]  # fmt: skip
    result = imported(text_file(tmp_path / "orders_export.csv", rows))
    assert lines_of(result, "id", "customer", "product", "units", "located") == [
        ("#1001", "Hill Store", "Eggs 30", 2, Located.DISTRICT),
        ("#1001", "Hill Store", "Wings 1 kg", 1, Located.DISTRICT),
        ("#1002", "Lake Mart", "Eggs 30", 6, Located.DISTRICT),
    ]
    assert [problem.column for problem in result.problems] == [
        "Name",
        "Financial Status",
        "Billing Name",
        "Shipping Street",
    ]


def test_a_chains_purchase_orders(tmp_path):
    rows = [
        ["PO No.", "Vendor", "Customer", "Store No.", "Store Name", "Lat", "Long", "Delivery Date", "Cases", "Kg/Case", "Max truck size"],
        *([f"PO5500{n}", "Sunny Farm", "Bright Mart", 100 + n, f"Town {n}", 16 + n / 10, 102.8, "20300304", 10, 12.5, size] for n, size in enumerate(["4 ล้อ", "6W", "any"])),
    ]  # fmt: skip
    fleet = [
        ["Vehicle", "Capacity kg", "Cost per km"],
        ["Pickup", 1000, 4],
        ["4W", 2000, 5],
        ["6W", 5000, 8],
        ["10W", 12000, 12],
    ]
    depots = [["Depot", "Lat", "Long"], ["Main", 16, 102.7]]
    result = imported(workbook(tmp_path / "po.xlsx", PO=rows, Fleet=fleet, Depots=depots), date=None)
    assert fields(result, "customer_code", "weight_kg", "allowed_vehicles") == [
        ("100", 125, ("Pickup", "4W")),
        ("101", 125, ("Pickup", "4W", "6W")),
        ("102", 125, ()),
    ]
    assert (["Town 1" in order.customer for order in result.orders], doubted(result)) == (
        [False, True, False],
        ["Vendor", "Customer"],
    )


def test_a_cloud_accounts_list_of_delivery_notes(tmp_path):
    rows = [
        ["รายงานใบส่งสินค้า"],
        ["ช่วงเวลา: 01/03/2030 - 31/03/2030"],
        ["ลำดับ", "เลขที่เอกสาร", "วันที่ออก", "กำหนดส่ง", "ชื่อลูกค้า", "เลขผู้เสียภาษี", "สำนักงานใหญ่/สาขา", "ที่อยู่", "น้ำหนักรวม", "ยอดเก็บเงินปลายทาง", "ลังเปล่า", "สถานะ"],
        [1, "DN2030030001", "02/03/2030", "04/03/2030", "หจก. ดาวเด่น", "0403500000011", "สำนักงานใหญ่", f"1 {BAN_PET}", "1,250.00", "฿3,400.00", 12, "รอจัดส่ง"],
        [2, "DN2030030002", "02/03/2030", "04/03/2030", "หจก. ดาวเด่น", "0403500000011", "สาขา 00002", f"2 {NAM_PHONG}", "80.00", "-", None, "ยังไม่ได้ส่ง"],
        [3, "DN2030030003", "02/03/2030", "04/03/2030", "เจ๊หมวย", None, None, f"3 {BAN_PET}", "10.00", None, None, "ยกเลิก (ไม่มีของ)"],
    ]  # fmt: skip
    result = imported(workbook(tmp_path / "notes.xlsx", Sheet1=rows), date=None)
    assert fields(result, "customer", "weight_kg", "cash_to_collect", "collect_units") == [
        ("หจก. ดาวเด่น สำนักงานใหญ่", 1250, 3400, 12),
        ("หจก. ดาวเด่น สาขา 00002", 80, 0, 0),
    ]
    assert dict(result.orders[0].extras) == {"วันที่ออก": "02/03/2030", "เลขผู้เสียภาษี": "0403500000011"}
    assert [problem.row for problem in result.problems if problem.skipped] == [6]


def test_a_transport_offices_trucks_and_prices(project, tmp_path):
    put(project, Depot("ขอนแก่น", 16.4, 102.8))
    trucks = [
        ["ลำดับ", "เลขรถ", "ประเภท", "ผู้รับเหมา", "คนขับ", "บรรทุก (ตัน)", "เวลาทำงาน"],
        [1, "82-1234", "6 ล้อ", "สมชายขนส่ง", "สมชาย", 5, "06.00-18.00"],
        [2, "82-5678", "6 ล้อ", "สมชายขนส่ง", "วิชัย", 5, "06.00-18.00"],
        [3, "ผก 4455", "กระบะ", "สมชายขนส่ง", "ดำ", 1.2, None],
    ]
    prices = [
        ["ใบเสนอราคาค่าขนส่ง หจก. สมชายขนส่ง (ระยะทางเที่ยวเดียว)"],
        ["ลำดับ", "ระยะทาง (กม.)", "ราคา (บาท/เที่ยว)", None],
        [None, None, "รถกระบะ", "รถหกล้อ"],
        [1, "0 - 50", "900.-", "1,800.-"],
        [2, "51 - 100", "1,400.-", "2,600.-"],
        [3, "101 ขึ้นไป", "-", "3,900.-"],
        ["หมายเหตุ: ราคานี้ไม่รวมค่าแรงยก"],
    ]
    result = import_files(project, [workbook(tmp_path / "transport.xlsx", Sheet1=trucks, Sheet2=prices)])
    assert [(kind.name, kind.count, kind.capacity_kg, kind.ends_s) for kind in project.fleet()] == [
        ("6 ล้อ", 2, 5000, at("18:00")),
        ("กระบะ", 1, 1200, None),
    ]
    assert [(rate.vehicle, rate.within_km, rate.price) for rate in project.rates()] == [
        ("กระบะ", 50, 900),
        ("6 ล้อ", 50, 1800),
        ("กระบะ", 100, 1400),
        ("6 ล้อ", 100, 2600),
        ("6 ล้อ", 9999, 3900),
    ]
    assert ({rate.carrier for rate in project.rates()}, [problem.column for problem in result.problems]) == (
        {"สมชายขนส่ง"},
        ["เลขรถ", "คนขับ"],
    )


def test_a_round_book_with_ditto_marks_and_headings_between_its_rows(tmp_path):
    rows = [
        ["ที่", "ร้าน", "อำเภอ", "จังหวัด", "แผง", "เวลารับของ", "วันส่ง"],
        ["สายที่ 1"],
        [1, "ร้านป้าศรี", "น้ำพอง", "ขอนแก่น", 40, "8.00-11.00 และ 13.00-16.00", "จ พ ศ"],
        [2, "ครัวคุณนก", '"', '"', 15, "แล้วแต่สะดวก", "ทุกวัน"],
        ["สายที่ 2"],
        [3, "เจ๊หมวย", "บ้านไผ่", "〃", "10+5", "ก่อน 9 โมง", "จันทร์-ศุกร์"],
    ]
    result = imported(workbook(tmp_path / "round.xlsx", Sheet1=rows))
    assert fields(result, "address", "units", "until_s", "from_2_s", "delivery_days") == [
        ("อ.น้ำพอง จ.ขอนแก่น", 40, at("11:00"), at("13:00"), (0, 2, 4)),
        ("อ.น้ำพอง จ.ขอนแก่น", 15, None, None, ()),
        ("อ.บ้านไผ่ จ.ขอนแก่น", 15, at("09:00"), None, (0, 1, 2, 3, 4)),
    ]
    assert [(problem.row, problem.skipped) for problem in result.problems] == [(4, False)]


def test_a_report_with_each_customer_in_a_heading(tmp_path):
    rows = [
        ["เลขที่", "รายการสินค้า", "น้ำหนัก"],
        ["ลูกค้า : C001 ร้านป้าศรี"],
        ["IV001", "ไข่ไก่", 40],
        ["รวม", None, 40],
        ["ลูกค้า :", "ครัวคุณนก"],
        ["IV002", "ไก่สด", 7],
        [None, "ไข่เป็ด", 3],
    ]
    result = imported(text_file(tmp_path / "report.csv", rows))
    assert lines_of(result, "id", "customer", "customer_code", "weight_kg") == [
        ("IV001", "ร้านป้าศรี", "C001", 40),
        ("IV002", "ครัวคุณนก", "", 7),
        ("IV002", "ครัวคุณนก", "", 3),
    ]
