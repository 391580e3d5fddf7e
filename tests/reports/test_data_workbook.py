from dataclasses import replace

import pytest
from openpyxl import load_workbook

from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.files import import_files
from ridedesk.language import set_language
from ridedesk.model.bans import Ban
from ridedesk.model.columns import ORDERS, TABLES
from ridedesk.model.place import Located
from ridedesk.model.products import one_line
from ridedesk.model.rates import FuelPrice, Per
from ridedesk.model.records import Carrier, Customer, Extra, Order, OrderLine, Priority, Product, Rate
from ridedesk.project.project import Project
from ridedesk.reports.excel.data_workbook import write_data_workbook
from tests.days import DATE, at, depot, order, plain_order, truck
from tests.importing.helpers import private_mappings  # noqa: F401 (an autouse fixture)

LINES = OrderLine("เบอร์ 2", 10, "แผง", 19, 0.06, 10), OrderLine("Wings, small", 3, "bag", units=3)
MIXED = (
    OrderLine("เบอร์ 2", 10, "แผง", 21, 0.06, 10, weight_given=True),
    OrderLine("เบอร์ 2", 60, "ฟอง", 3.8, 0.012, 2),
    OrderLine("เบอร์ 2", 10, "แผง", 19, 0.5, 10, volume_given=True),
    OrderLine("Legs", 12.5, "kg", 12.5),
    OrderLine("Ice", weight_kg=30, weight_given=True),
)
EXTRAS = Extra("Customer name", "=x"), Extra("Van", "007")
RECORDS = (
    depot(opens_s=0, closes_s=at("24:00"), loading_min=200, supplies=("eggs, large", "ไก่")),
    Carrier("Ann & Sons", "Ann", "0812345678", "ann@example.com", "two\nlines"),
    truck(carrier="Ann & Sons", count=3, returns=False, max_hours=9.5, has=("chilled",), rest_after_hours=4),
    Customer("ร้านน้ำใส", "007", 15.123456789012345, 103.1, at("04:30"), at("05:15"), 7.5, ("tail lift",), note="gate"),
    truck("6W", starts_s=at("13:00"), ends_s=at("18:00"), stops_included=2, cost_per_kg=0.4, cost_per_unit=2),
    Carrier("Bee", fuel_surcharge=0.25),
    Product("เบอร์ 2", "E02", 1.9, 0.006, "แผง", ("30 ฟอง = 1 แผง",)),
    Product("Wings", unloading_min=0.25),
    Ban("Hills", ("4W", "6W"), at("22:00"), at("05:00"), (0, 1, 2, 3, 4), 15),
    Rate("4W", 1500, "Ann & Sons", zone="Hills"),
    Rate("6W", 900, depot=depot().name, up_to_km=50),
    Rate("6W", 700, within_km=25),
    Rate(
        "4W", 1.125, "Ann & Sons", zone="Town", per=Per.KG, up_to_kg=500, fuel_from=29.01, fuel_to=30, valid_from=DATE
    ),
    Rate("6W", 12, per=Per.KM),
    FuelPrice(DATE, 29.94),
    Customer("Noon", zone="Hills", from_2_s=at("13:00"), until_2_s=at("16:00"), delivery_days=(1, 3, 6)),
    plain_order("C1", "Noon", units=5, unit="crate", collect_units=9, split=False, cash_to_collect=1200.5, date=DATE),
    Order("C2", "Noon", collect_kg=8, collect_m3=0.5, split=True, date=DATE, last_date=DATE, holding_cost=20),
    Customer("Far", "F1", 16.435, 102.781, address="ต.บ้านเป็ด อ.เมือง จ.ขอนแก่น", located=Located.SUBDISTRICT),
    Order("D1", "Far", "F1", date=DATE, lines=LINES, extras=EXTRAS),
    Order(
        "D3", "Far", "F1", lines=MIXED, date=DATE, service_min=12, cash_to_collect=900, collect_units=4, holding_cost=5
    ),
    Order("D2", "Far", "F1", 16.72, 102.87, one_line(5), date=DATE, address="อ.น้ำพอง", located=Located.DISTRICT),
    Customer("Total"),
    Customer("Note: unplaced"),
    Customer("Shop B"),
    plain_order("0042", "ร้านน้ำใส", "007", weight_kg=1.255, date=DATE, priority=Priority.HIGH, note="=1+1"),
    plain_order("0042", "ร้านน้ำใส", "007", 15.5, 103.5, units=30, product="_x0041_", date=DATE),
    order("B", 12, from_s=at("22:00"), until_s=at("02:00"), allowed_vehicles=("4W",)),
)


def tables_of(project):
    records = project.orders(DATE), project.customers(), project.depots(), project.fleet(), project.carriers()
    records += project.products(), project.rates(), project.fuel_prices()
    records += project.standing_orders(), project.driven_legs(), project.bans(), project.stock(None)
    return {table: [replace(record, uid=0) for record in rows] for table, rows in zip(TABLES, records, strict=True)}


@pytest.mark.parametrize("language", ["en", "th"])
def test_a_days_data_imports_back_unchanged(project, tmp_path, language):
    with project.change("Set up") as change:
        for record in RECORDS:
            change.put(record)
    set_language(language)
    write_data_workbook(tables_of(project), tmp_path / "day.xlsx", cell_text)
    with Project.in_memory() as fresh:
        import_files(fresh, [tmp_path / "day.xlsx"])
        assert tables_of(fresh) == tables_of(project)
    result = import_files(project, [tmp_path / "day.xlsx"])
    assert (result.differences, project.undo_name) == ([], "Set up")


def test_each_line_has_a_row_with_only_what_was_given(tmp_path):
    mixed = next(record for record in RECORDS if getattr(record, "lines", ()) == MIXED)
    write_data_workbook({ORDERS: [mixed]}, tmp_path / "day.xlsx", cell_text)
    headings, *rows = load_workbook(tmp_path / "day.xlsx")["Orders"].values
    columns = dict(zip(headings, map(list, zip(*rows, strict=True)), strict=True))
    assert columns["Order"] == ["D3"] * 5
    assert columns["Units"] == [10, 60, 10, 12.5, None]
    assert columns["Weight kg"] == [21, None, None, None, 30]
    assert columns["Cash to collect"] == [900, None, None, None, None]


def test_the_template_imports_once_a_row_is_typed_in(project, tmp_path):
    write_data_workbook(dict.fromkeys(TABLES, ()), tmp_path / "template.xlsx", cell_text)
    book = load_workbook(tmp_path / "template.xlsx")
    book["Orders"].append(["A1", "Hill Store", None, 15.3, 103.2, 65])
    book.save(tmp_path / "template.xlsx")
    result = import_files(project, [tmp_path / "template.xlsx"], DATE)
    assert ([(o.id, o.place, o.weight_kg) for o in result.orders], result.problems) == ([("A1", (15.3, 103.2), 65)], [])
