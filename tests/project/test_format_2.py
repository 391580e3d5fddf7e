"""formats/2.ridedesk uses every table and column of its format, and opens whole. The file is never made again."""

import datetime
import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import MISSING, fields
from pathlib import Path

import pytest

from ridedesk.geography.distance_table import TableDistances
from ridedesk.model.dispatch import Closing, Departure, Driver, Invoice, Undelivered
from ridedesk.model.place import Located
from ridedesk.model.plan import Bill, Part, Pin, Route, Vehicle
from ridedesk.model.products import one_line
from ridedesk.model.records import (
    Absence,
    Attempt,
    Carrier,
    Customer,
    Depot,
    Extra,
    Order,
    OrderLine,
    Outcome,
    Priority,
    Product,
    Rate,
    Settings,
    VehicleType,
)
from ridedesk.model.roads import Roads, Side, Source, Truck
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.project.project import Project
from ridedesk.project.rows import to_cell
from ridedesk.project.schema import TABLES
from ridedesk.reports.revisions import current_version

FILE = Path(__file__).with_name("formats") / "2.ridedesk"
MONDAY, TUESDAY, WEDNESDAY = (datetime.date(2030, 3, day) for day in (4, 5, 6))
FIRST, SECOND, SIX_WHEELER = Vehicle(1, 1), Vehicle(1, 2), Vehicle(2, 1)

# Monday is issued and closed, and an unserved order has moved to Tuesday, which has a working plan and a kept one.
# fmt: off
ROADS = Roads(Source.MAP, r"D:\Maps\town.osm.pbf", "5eed", Truck(3.1, 2.3, 7.5, 8.0, 70.0, Side.LEFT), "http://x", 1.5)
SETTINGS = Settings("ไข่ดี", "LAK", 1.2, 45.0, 8.0, ROADS, margin_min=15.0, parting_saving=250.0,
                    shown_columns=("Orders.zone",), printed_extras=("PO",))
DEPOTS = (Depot("คลังหลัก", 15.0, 103.004655, 18_000, 72_000, 20.0, ("Eggs", "Chicken"),
                address="ต.อิสาณ อ.เมือง จ.บุรีรัมย์", located=Located.SUBDISTRICT, uid=1),)
CARRIERS = (Carrier("Haul & Co", "Lek", "081 000 0000", "lek@example.com", "Pays monthly", fuel_surcharge=5.0, uid=1),)
FLEET = (
    VehicleType("4W", "คลังหลัก", 3, "Haul & Co", 1000.0, 9.0, 800.0, 500.0, 6.0, 30.0, 10.0, 40.0, 900.0, 11.0, 400.0,
                20, 2, True, ("chilled",), 4.0, 30.0, starts_s=19_800, ends_s=68_400, stops_included=1,
                cost_per_kg=0.1, cost_per_unit=0.2, uid=1),
    VehicleType("6W", "คลังหลัก", capacity_kg=5000.0, returns=False, uid=2),
    VehicleType("10W", "คลังหลัก", capacity_kg=12_000.0, uid=3),
)
RATES = (
    Rate("4W", 300.0, "Haul & Co", "คลังหลัก", zone="North", uid=1),
    Rate("6W", 1200.0, up_to_km=50.0, uid=2),
    Rate("10W", 2500.0, within_km=80.0, uid=3),
)
PRODUCTS = (Product("Eggs", "E2", 2.0, 0.005, "tray", uid=1),)
CUSTOMERS = (
    Customer("ร้านป้า", "C01", 15.026980, 103.032587, 21_600, 43_200, 12.0, ("chilled",), ("4W",), "1 Market Rd",
             "043 000 000", "Back gate", placed_for="9 Old Rd", zone="North", from_2_s=46_800, until_2_s=57_600,
             delivery_days=(0, 1), uid=1),
    Customer("Hill Farm", latitude=15.1, longitude=103.1, located=Located.DISTRICT, uid=2),
)
ORDERS = (
    Order("007", "ร้านป้า", "C01", lines=(OrderLine("Eggs", 750.0, "tray", 1500.0, 0.0, 750.0),),
          date=MONDAY, split=True, uid=1),
    Order("008", "Lake Mart", "", 15.071946, 103.069829, one_line(80.0, 0.5, 40.0, "Chicken"), MONDAY, 25_200, 39_600,
          5.0, ("chilled",), ("4W",), Priority.HIGH, "2 Lake Rd", "043 111 111", "=Ring first",
          located=Located.SUBDISTRICT, zone="North", from_2_s=50_400, until_2_s=54_000, collect_kg=20.0,
          collect_m3=0.25, collect_units=10.0, split=False, cash_to_collect=4321.5, last_date=WEDNESDAY,
          holding_cost=35.0, delivery_days=(0, 2), extras=(Extra("PO", "=A1"),), uid=2),
    Order("009", "Nowhere", lines=one_line(5.0), date=MONDAY, priority=Priority.LOW, uid=3),
    Order("010", "Hill Farm", lines=one_line(300.0), date=TUESDAY, ordered_for=MONDAY,
          history=(Attempt(MONDAY, Outcome.UNSERVED, TUESDAY, "No truck"),), uid=4),
)
# fmt: on
ROUTES = Route(FIRST, ((Part(1, (450,)),),), locked=True), Route(SECOND, ((Part(1, (300,)), Part(2)),))
TUESDAYS_ROUTES = (Route(SIX_WHEELER, ((Part(4),),)),)
PINS = (Pin(2, SECOND),)
BILLS = (Bill("", 1200.0, 20.0, 1),)
DRIVER = Driver(MONDAY, 1, 1, "Haul & Co", "สมชาย", "089 000 0000", "บท 1234", uid=1)
DEPARTURE = Departure(MONDAY, 1, 1, True, uid=1)
ABSENCE = Absence(MONDAY, 1, 3, uid=1)
CANCELLED = Undelivered(MONDAY, 2, Outcome.CANCELLED, "Shut", uid=1)
CLOSING = Closing(MONDAY, datetime.datetime(2030, 3, 4, 18, 30), uid=1)
INVOICE = Invoice(MONDAY, "Haul & Co", 2700.25, uid=1)
ISSUED_AT = datetime.datetime(2030, 3, 3, 17, 5)


@pytest.fixture
def copy(tmp_path):
    return shutil.copyfile(FILE, tmp_path / "old.ridedesk")


@pytest.fixture
def opened(copy):
    with Project.open(copy) as project:
        yield project


def test_every_column_holds_something_other_than_its_default(copy):
    defaults = {
        (table.name, field.name): to_cell(field.default)
        for kind, table in TABLES.items()
        for field in fields(kind)
        if field.default is not MISSING and field.name != "uid"
    }
    every = "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.sql LIKE 'CREATE TABLE%'"
    with closing(sqlite3.connect(copy)) as connection:
        columns = connection.execute(every).fetchall()
        held = {key: {cell for (cell,) in connection.execute(f'SELECT "{key[1]}" FROM {key[0]}')} for key in columns}
    assert ("orders", "collect_kg") in held
    assert [key for key, cells in held.items() if cells <= {None, defaults.get(key)}] == []


def test_it_keeps_what_was_entered(opened):
    assert (opened.settings(), opened.depots(), opened.carriers()) == (SETTINGS, DEPOTS, CARRIERS)
    assert (opened.fleet(), opened.rates(), opened.products()) == (FLEET, RATES, PRODUCTS)
    assert (opened.customers(), opened.orders(MONDAY) + opened.orders(TUESDAY)) == (CUSTOMERS, ORDERS)
    assert TableDistances(opened.distance_table(), 45).leg(DEPOTS[0].place, CUSTOMERS[0].place) == (7.5, 900)


def test_it_keeps_what_happened_on_the_day(opened):
    assert (opened.absences(MONDAY), opened.drivers(MONDAY)) == ((ABSENCE,), (DRIVER,))
    assert (opened.departures(MONDAY), opened.undelivered(MONDAY)) == ((DEPARTURE,), (CANCELLED,))
    assert (opened.closing(MONDAY), opened.invoices(MONDAY, TUESDAY)) == (CLOSING, (INVOICE,))
    (billed,) = (day for day in opened.accounts(MONDAY, MONDAY).carrier_days if day.carrier == INVOICE.carrier)
    assert (billed.billed_satang, sum(each.expected_satang for each in billed.trucks)) == (
        270_025,
        billed.expected_satang,
    )
    assert opened.next_revision_number(MONDAY) == 3  # Revision 2 was undone.


def test_its_plans_are_current_and_on_their_roads(opened):
    monday, tuesday, (kept,) = opened.plan(MONDAY), opened.plan(TUESDAY), opened.kept_plans(TUESDAY)
    assert (monday.routes, monday.pins, monday.edited) == (ROUTES, PINS, True)
    assert (tuesday.routes, kept.routes, kept.name, kept.bills) == (
        TUESDAYS_ROUTES,
        TUESDAYS_ROUTES,
        "One truck",
        BILLS,
    )
    for plan, cost in (monday, 2515.275), (tuesday, 1200), (kept, 1200):
        day = opened.day(plan.date)
        schedule = evaluate(day, plan)
        assert (plan.basis, schedule.cost, schedule.violations) == (day.fingerprint, pytest.approx(cost), [])
        assert (schedule.estimated, all(schedule.routes[0].trips[0].lines)) == (False, True)


def test_its_revision_is_the_working_plan_and_is_in_the_accounts(opened):
    (issued,) = opened.revisions(MONDAY)
    schedule = evaluate(opened.day(MONDAY), opened.plan(MONDAY))
    assert (issued.issued_at, issued.schedule.routes[0].driver) == (ISSUED_AT, DRIVER)
    assert current_version(schedule, [issued]).number == 1
    accounts = opened.accounts(MONDAY, TUESDAY)
    assert [(day.expected_satang, day.billed_satang) for day in accounts.carrier_days] == [(251_528, 270_025)]
    shares = [(each.name, each.cost_satang, each.undelivered) for each in accounts.customers]
    assert shares == [("ร้านป้า", 199_048, 0), ("Lake Mart", 52_480, 1)]


def test_an_orders_totals_go_into_its_lines_and_its_parts_get_whole_trays(tmp_path):
    path = shutil.copyfile(Path(__file__).with_name("formats") / "2.ridedesk", tmp_path / "old.ridedesk")
    lines = json.dumps([["Eggs", 501, "tray"], ["Duck", 249, "tray"], ["Wings", 100, "kg"]])
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("UPDATE orders SET lines = ?, checksum = NULL WHERE uid = 1", (lines,))
    with Project.open(path) as project:
        day, plan = project.day(MONDAY), project.plan(MONDAY)
    first = day.orders[0]
    assert [(line.weight_kg, line.units) for line in first.lines] == [(1002, 501), (398, 249), (100, 0)]
    assert (first.weight_kg, first.units, plan.basis) == (1500, 750, day.fingerprint)
    assert [route.trips[0][0].quantities for route in plan.routes] == [(301, 149, 60), (200, 100, 40)]
