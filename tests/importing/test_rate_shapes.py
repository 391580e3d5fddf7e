"""Rate tables in the shapes that carriers send. Each row gives the rates as (vehicle, price, what it is for)."""

from datetime import date

import pytest
from openpyxl import Workbook

from ridedesk.importing.files import import_files
from ridedesk.importing.rate_tables import read_rates
from ridedesk.model.columns import RATES
from ridedesk.model.rates import FuelPrice, Rate
from ridedesk.model.records import Depot, VehicleType
from tests.importing.helpers import put

FLEET = [VehicleType(name, "Main", carrier="Xeno") for name in ("4W", "6W")]
LOW, HIGH = {"fuel_from": 29.01, "fuel_to": 30}, {"fuel_from": 30.01, "fuel_to": 31}
BY_FUEL = [
    ("4W", 1000, {"up_to_km": 50} | LOW),
    ("4W", 1020, {"up_to_km": 50} | HIGH),
    ("4W", 1500, {"up_to_km": 100} | LOW),
    ("4W", 1540, {"up_to_km": 100} | HIGH),
]
BY_FUEL_6W = [("6W", 2 * price, terms) for _, price, terms in BY_FUEL]
FUELS, BODY = ["29.01-30.00", "30.01-31.00"], [["ไม่เกิน 50", 1000, 1020], ["51-100", 1500, 1540]]
BODY_6W = [[label, 2 * low, 2 * high] for label, low, high in BODY]

SHAPES = {
    "a truck over its grid": ([["รถ 4 ล้อ"], ["ระยะทาง", *FUELS], *BODY], BY_FUEL),
    "a truck in the corner": ([["4W", *FUELS], *BODY], BY_FUEL),
    "an empty corner": ([["อัตราค่าขนส่งรถ 4 ล้อ"], [], [None, *FUELS], *BODY], BY_FUEL),
    "a heading over the bands": (
        [["4W"], ["ระยะทาง (กม.)", "ราคาน้ำมันดีเซล (บาท/ลิตร)"], [None, *FUELS], *BODY],
        BY_FUEL,
    ),
    "the bands' ends in two rows": (
        [["4W"], ["ราคาน้ำมันตั้งแต่", 29.01, 30.01], ["ถึง", 30, 31], *BODY],
        BY_FUEL,
    ),
    "trucks over bands of fuel": (
        [
            ["Distance", "4W", None, "6W"],
            [None, *FUELS, *FUELS],
            *([*a, *b[1:]] for a, b in zip(BODY, BODY_6W, strict=True)),
        ],
        BY_FUEL + BY_FUEL_6W,
    ),
    "grids down the sheet": (
        [["4W"], ["MaxKm", *FUELS], *BODY, [], ["6W"], ["MaxKm", *FUELS], *BODY_6W],
        BY_FUEL + BY_FUEL_6W,
    ),
    "trucks between the rows": ([["ระยะทาง", *FUELS], ["รถ 4 ล้อ"], *BODY, ["รถ 6 ล้อ"], *BODY_6W], BY_FUEL + BY_FUEL_6W),
    "a title that starts in the second column": (
        [[None, "ใบเสนอราคาค่าขนส่ง รถ 6 ล้อ"], ["ลำดับ", "ระยะทาง (กม.)", "ราคา"], [1, "1-50", 900]],
        [("6W", 900, {"up_to_km": 50})],
    ),
    "a corner that names both sides": (
        [["4W"], ["ระยะทาง \\ น้ำหนัก", "0-500", "501-1000"], ["0-50", 500, 700]],
        [("4W", 500, {"up_to_km": 50, "up_to_kg": 500}), ("4W", 700, {"up_to_km": 50, "up_to_kg": 1000})],
    ),
    "zones under a price by weight": (
        [["4W"], ["น้ำหนัก (กก.)", "ราคา (บาท/กก.)"], [None, "Town", "Hills"], ["1-100", 5, 6]],
        [("4W", price, {"zone": zone, "per": "kg", "up_to_kg": 100}) for price, zone in ((5, "Town"), (6, "Hills"))],
    ),
    "trucks with their loads, their fees and prices to be agreed": (
        [
            ["ปลายทาง", "4W (ไม่เกิน 1.5 ตัน)", None, "6W (ไม่เกิน 5 ตัน)"],
            [None, "ราคา", "ค่าดรอป", "ราคา", "ค่าดรอป"],
            ["Town", 900, 50, 1500, 100],
            ["Hills", 950, 50, "ตามตกลง", 100],
        ],
        [("4W", 900, {"zone": "Town"}), ("6W", 1500, {"zone": "Town"}), ("4W", 950, {"zone": "Hills"})],
    ),
    "grids side by side": (
        [
            ["4W", None, None, None, "6W"],
            ["km", *FUELS, None, "km", *FUELS],
            *([*a, None, *b] for a, b in zip(BODY, BODY_6W, strict=True)),
        ],
        BY_FUEL + BY_FUEL_6W,
    ),
    "fuel down the side": (
        [["4W"], ["ราคาน้ำมัน", "0-50 กม.", "51-100 กม."], [FUELS[0], 1000, 1500], [FUELS[1], 1020, 1540]],
        BY_FUEL,
    ),
    "a list with the band in one cell": (
        [
            ["ประเภทรถ", "ระยะทาง", "ราคาน้ำมัน", "ราคา"],
            *(["4W", terms["up_to_km"], FUELS[terms["fuel_to"] > 30], price] for _, price, terms in BY_FUEL),
        ],
        BY_FUEL,
    ),
    "a column for each end of the band": (
        [["ลำดับ", "ระยะทาง (กม.)", None, "4W"], [None, "ตั้งแต่", "ถึง"], [1, 0, 50, 900], [2, 51, None, 1400]],
        [("4W", 900, {"up_to_km": 50}), ("4W", 1400, {"up_to_km": 9999})],
    ),
    "terms in the titles": (
        [
            ["ตารางค่าขนส่ง รถบรรทุก 6 ล้อ (กรณีน้ำหนักรวมไม่เกิน 15 ตัน)"],
            ["ราคาน้ำมันดีเซล 30.00 - 30.99 บาท / ลิตร มีผลตั้งแต่วันที่ 1 เมษายน 2573"],
            ["ระยะทาง", "ค่าบรรทุก", "ค่าบรรทุก"],
            ["กม.", "บาท / ตัน", "บาท / ลบ.ม."],
            [1, 14.1, 19.7],
            [2, 16.3, 22.8],
        ],
        [
            (
                "6W",
                price,
                {"up_to_km": km, "per": "tonne", "fuel_from": 30, "fuel_to": 30.99, "valid_from": date(2030, 4, 1)},
            )
            for km, price in ((1, 14.1), (2, 16.3))
        ],
    ),
    "weights across": (
        [["4W rates (baht/kg)"], ["Zone", "<500kg", "500-1,000 kg", "over 1 tonne"], ["Town", 3, 2.5, 2]],
        [
            ("4W", price, {"zone": "Town", "per": "kg", "up_to_kg": kg})
            for price, kg in ((3, 500), (2.5, 1000), (2, None))
        ],
    ),
    "weights down and zones across": (
        [["6W"], ["น้ำหนัก (ตัน)", "Town", "Hills"], ["ไม่เกิน 1", 800, 900], ["1.01-2.5", 1000, 1200]],
        [
            ("6W", price, {"zone": zone, "up_to_kg": kg})
            for price, zone, kg in (
                (800, "Town", 1000),
                (900, "Hills", 1000),
                (1000, "Town", 2500),
                (1200, "Hills", 2500),
            )
        ],
    ),
    "weights under no heading": (
        [[None, "4W"], ["0-100 กก.", 300], ["101-500 กก.", 800]],
        [("4W", 300, {"up_to_kg": 100}), ("4W", 800, {"up_to_kg": 500})],
    ),
    "a last band by the km": (
        [["Round trip km", "4W", "6W (บาท/กม.)"], ["0-100", "1,200.-", 15], ["เกิน 100", "12 บาท/กม.", "-"]],
        [
            ("4W", 1200, {"up_to_km": 100}),
            ("6W", 15, {"up_to_km": 100, "per": "km"}),
            ("4W", 12, {"up_to_km": 9999, "per": "km"}),
        ],
    ),
    "districts under their province": (
        [
            ["4W"],
            ["จังหวัด", "อำเภอ", "ราคา รายชิ้น"],
            ["ชลบุรี", None, 9.6],
            [None, "บางละมุง (พัทยา)", 11.7],
            ["สุโขทัย", "เมือง+กงไกรลาศ", 14],
        ],
        [
            ("4W", price, {"zone": zone, "per": "unit"})
            for price, zone in ((9.6, "ชลบุรี"), (11.7, "บางละมุง"), (14, "เมือง สุโขทัย"), (14, "กงไกรลาศ"))
        ],
    ),
    "a column that says what each price is for": (
        [["Vehicle", "Zone", "Price", "หน่วย"], ["4W", "Town", 900, "บาท/เที่ยว"], ["4W", "Hills", 2, "กก."]],
        [("4W", 900, {"zone": "Town"}), ("4W", 2, {"zone": "Hills", "per": "kg"})],
    ),
    "further charges beside and below": (
        [["ปลายทาง", "4W", "ค่าดรอปจุดละ"], ["Town", 900, 100], ["ค่าค้างคืน", 500], ["* ราคานี้ไม่รวม VAT"]],
        [("4W", 900, {"zone": "Town"})],
    ),
}


def workbook(path, merged=(), **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for span in merged:
            sheet.merge_cells(span)
    book.save(path / "offer.xlsx")
    return path / "offer.xlsx"


def expected(rows):
    return {Rate(vehicle, price, "Xeno", **terms) for vehicle, price, terms in rows}


def imported(project, path, fleet=FLEET):
    put(project, Depot("Main", 15, 103), *fleet)
    result = import_files(project, [path])
    return {Rate(**{c.field: getattr(rate, c.field) for c in RATES.columns}) for rate in project.rates()}, result


@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_gives_its_rates(project, tmp_path, shape):
    rows, rates = SHAPES[shape]
    assert imported(project, workbook(tmp_path, Sheet1=rows))[0] == expected(rates)


def test_a_sheet_for_each_truck(tmp_path):
    title = ["อัตราค่าขนส่ง รถ 4 ล้อ และ 6 ล้อ"]
    path = workbook(tmp_path, **{"4 ล้อ": [title, ["km", *FUELS], *BODY], "6W": [title, ["km", *FUELS], *BODY_6W]})
    assert set(read_rates(path, FLEET).rates) == expected(BY_FUEL + BY_FUEL_6W)


def test_three_rows_of_merged_headings(tmp_path):
    top = [["ระยะทางไปกลับ", "ค่าขนส่ง (บาท/เที่ยว)"], [None, "4W", None, "6W"], [None, *FUELS, *FUELS]]
    rows = top + [[*a, *b[1:]] for a, b in zip(BODY, BODY_6W, strict=True)]
    table = read_rates(workbook(tmp_path, ["A1:A3", "B1:E1", "B2:C2", "D2:E2"], Sheet1=rows), FLEET)
    assert (set(table.rates), table.problems) == (expected(BY_FUEL + BY_FUEL_6W), ())


def test_bands_with_no_unit_are_asked_about():
    text = "4W\nRound trip km\t20-25\t26-30\n50\t900\t950\n"
    guessed = read_rates(text, FLEET)
    (question,) = guessed.questions
    weights = read_rates(text, FLEET, answers={question.key: question.answers[1]})
    assert [(r.fuel_to, r.up_to_kg) for r in guessed.rates + weights.rates] == [
        (25, None),
        (30, None),
        (None, 25),
        (None, 30),
    ]


def test_a_table_that_names_no_truck_is_for_those_with_no_price_and_says_so(project, tmp_path):
    fleet = [FLEET[0], VehicleType("Own", "Main", carrier="Xeno", cost_per_km=5)]
    rates, result = imported(project, workbook(tmp_path, Sheet1=[["ปลายทาง", "ราคาเหมา"], ["Town", 900]]), fleet)
    assert rates == expected([("4W", 900, {"zone": "Town"})])
    assert ["names no vehicle" in problem.message for problem in result.problems] == [True]


def test_a_contract_from_a_date_goes_beside_the_old_one_with_its_fuel_prices(project, tmp_path):
    put(project, Rate("4W", 800, "Xeno", zone="Town"), FuelPrice(date(2030, 3, 1), 28))
    fuel = [["วันที่", "ราคาดีเซล"], ["1/3/2573", 29.94], ["16/3/2573", 30.44], ["16/3/2573", 31]]
    path = workbook(tmp_path, Rates=[["Effective 1 April 2030"], ["Zone", "4W"], ["Town", 900]], Sheet2=fuel)
    rates, result = imported(project, path)
    assert {(rate.price, rate.valid_from) for rate in rates} == {(800, None), (900, date(2030, 4, 1))}
    assert [(each.date.day, each.fuel_price) for each in project.fuel_prices()] == [(1, 29.94), (16, 30.44)]
    assert [(problem.row, problem.skipped) for problem in result.problems] == [(4, True)]


@pytest.mark.parametrize(
    "rows",
    [
        [["สินค้า", "น้ำหนัก", "ราคา"], ["ไข่เบอร์ 1", 2, 120], ["ไข่เบอร์ 2", 1.9, 110]],
        [["Vehicle", "Capacity kg", "Cost per km"], ["4W", 1000, 6], ["6W", 4000, 9]],
        [["ลูกค้า", "จังหวัด", "น้ำหนัก", "ค่าขนส่ง", "รถ"], ["ร้านเอ", "ขอนแก่น", 100, 300, "4 ล้อ"]],
    ],
)
def test_other_tables_with_prices_in_them_are_not_rates(project, tmp_path, rows):
    assert imported(project, workbook(tmp_path, Sheet1=rows))[0] == set()
