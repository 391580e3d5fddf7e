"""The tables of a project file. A change here needs a step in `migrations`."""

import sqlite3

from ridedesk.model.plan import Plan
from ridedesk.model.records import Absence, Carrier, Customer, Depot, Order, Settings, VehicleType
from ridedesk.model.roads import DistanceTable
from ridedesk.model.schedule import Revision

APPLICATION_ID = int.from_bytes(b"RIDE")

Record = Settings | Depot | Carrier | VehicleType | Customer | Order | Absence | Plan | Revision | DistanceTable

TABLE_OF: dict[type, str] = {
    Settings: "settings",
    Depot: "depots",
    Carrier: "carriers",
    VehicleType: "fleet",
    Customer: "customers",
    Order: "orders",
    Absence: "absences",
    Plan: "plans",
    Revision: "revisions",
    DistanceTable: "distance_table",
}

# A column is named after its record's field. Lists and nested records are JSON; dates are ISO 8601.
# AUTOINCREMENT keeps a deleted row's uid from passing to a new row, which old plans would then point at.
_TABLES = """
CREATE TABLE settings (
    uid INTEGER PRIMARY KEY, company TEXT, currency TEXT, detour REAL, speed_kmh REAL, service_min REAL, roads TEXT);
CREATE TABLE depots (
    uid INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, latitude REAL NOT NULL, longitude REAL NOT NULL,
    opens_s INTEGER, closes_s INTEGER, loading_min REAL, supplies TEXT);
CREATE TABLE carriers (
    uid INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, contact TEXT, phone TEXT, email TEXT, note TEXT);
CREATE TABLE fleet (
    uid INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, depot TEXT NOT NULL, count INTEGER, carrier TEXT,
    capacity_kg REAL, capacity_m3 REAL, capacity_units REAL,
    fixed_cost REAL, cost_per_km REAL, cost_per_hour REAL, cost_per_stop REAL, cost_per_trip REAL, minimum_charge REAL,
    max_hours REAL, max_km REAL, max_stops INTEGER, max_trips INTEGER, returns INTEGER, has TEXT,
    rest_after_hours REAL, rest_min REAL);
CREATE TABLE customers (
    uid INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, code TEXT, latitude REAL, longitude REAL,
    from_s INTEGER, until_s INTEGER, service_min REAL, needs TEXT, allowed_vehicles TEXT,
    address TEXT, phone TEXT, note TEXT);
CREATE TABLE orders (
    uid INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT, customer TEXT NOT NULL, customer_code TEXT,
    latitude REAL, longitude REAL, weight_kg REAL, volume_m3 REAL, units REAL, product TEXT, date TEXT NOT NULL,
    from_s INTEGER, until_s INTEGER, service_min REAL, needs TEXT, allowed_vehicles TEXT, priority TEXT,
    address TEXT, phone TEXT, note TEXT);
CREATE INDEX orders_by_date ON orders (date);
CREATE TABLE absences (uid INTEGER PRIMARY KEY AUTOINCREMENT, date TEXT NOT NULL, type_uid INTEGER, number INTEGER);
CREATE TABLE plans (
    uid INTEGER PRIMARY KEY AUTOINCREMENT, date TEXT NOT NULL, name TEXT NOT NULL, routes TEXT, pins TEXT,
    basis TEXT, edited INTEGER, bills TEXT);
CREATE INDEX plans_by_date ON plans (date);
CREATE TABLE revisions (
    uid INTEGER PRIMARY KEY AUTOINCREMENT, date TEXT NOT NULL, number INTEGER, issued_at TEXT, schedule BLOB);
CREATE INDEX revisions_by_date ON revisions (date);
CREATE TABLE distance_table (uid INTEGER PRIMARY KEY, name TEXT, ends TEXT, legs BLOB, digest TEXT);
CREATE TABLE road_legs (
    date TEXT, source TEXT, start_latitude REAL, start_longitude REAL, end_latitude REAL, end_longitude REAL,
    km REAL, seconds REAL, line TEXT,
    UNIQUE (date, source, start_latitude, start_longitude, end_latitude, end_longitude));
CREATE TABLE road_places (
    date TEXT, source TEXT, latitude REAL, longitude REAL, used_km REAL, nearest_km REAL,
    PRIMARY KEY (date, source, latitude, longitude)) WITHOUT ROWID;
"""


def create_tables(connection: sqlite3.Connection, version: int) -> None:
    stamp = f"PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {version};"
    connection.executescript(f"BEGIN; {stamp} {_TABLES} COMMIT;")
