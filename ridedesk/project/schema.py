"""The tables of a project file. Each kind of record has one, with a column for each of its fields."""

import sqlite3
from dataclasses import MISSING
from functools import cache
from types import UnionType
from typing import Any, NamedTuple, get_args, get_origin

from ridedesk.model.accounts import CarrierCost, OrderCosts
from ridedesk.model.bans import Ban, Holiday
from ridedesk.model.copying import given_fields
from ridedesk.model.counts import DayCounts, DayOutcome, OpeningTrays, TrayMoves
from ridedesk.model.dispatch import Closing, Departure, Driver, Invoice, Overnight, Undelivered
from ridedesk.model.driving import ActualArrival, DrivenLeg
from ridedesk.model.issued_prices import IssuedPrices
from ridedesk.model.layouts import SavedLayout
from ridedesk.model.plan import Plan
from ridedesk.model.rates import FuelPrice
from ridedesk.model.records import (
    Absence,
    Carrier,
    Customer,
    Depot,
    Order,
    OrderLine,
    Product,
    Rate,
    Settings,
    Stock,
    VehicleType,
)
from ridedesk.model.roads import DistanceTable
from ridedesk.model.schedule import Revision, Schedule
from ridedesk.model.standing import StandingOrder
from ridedesk.model.usual import UsualRoute
from ridedesk.project import checksums
from ridedesk.project.rows import column_hints, column_names, to_cell

APPLICATION_ID = int.from_bytes(b"RIDE")

_OfClosing = DayCounts | DayOutcome | TrayMoves | OpeningTrays
Record = (
    (Settings | Depot | Carrier | VehicleType | Rate | FuelPrice | Product | Customer | Order | Absence | DistanceTable)
    | (
        Plan
        | Revision
        | CarrierCost
        | OrderCosts
        | IssuedPrices
        | _OfClosing
        | Driver
        | Departure
        | ActualArrival
        | DrivenLeg
        | Undelivered
        | Closing
        | Invoice
        | SavedLayout
        | UsualRoute
        | StandingOrder
    )
    | (Stock | Ban | Holiday | Overnight)
)


class SqlTable(NamedTuple):
    name: str
    indexed: tuple[str, ...] = ()
    totals: tuple[str, ...] = ()  # Fields of its `lines` that have a column for their sum, for reading the file by SQL.


TABLES: dict[type, SqlTable] = {
    Settings: SqlTable("settings"),
    Depot: SqlTable("depots"),
    Carrier: SqlTable("carriers"),
    VehicleType: SqlTable("fleet"),
    Rate: SqlTable("rates"),
    FuelPrice: SqlTable("fuel_prices"),
    Product: SqlTable("products"),
    Stock: SqlTable("stock", ("date",)),
    Customer: SqlTable("customers"),
    Order: SqlTable("orders", ("date", "ordered_for"), ("weight_kg",)),
    StandingOrder: SqlTable("standing_orders"),
    Absence: SqlTable("absences"),
    Plan: SqlTable("plans", ("date",)),
    Revision: SqlTable("revisions", ("date",)),
    CarrierCost: SqlTable("carrier_costs", ("revision_uid",)),
    OrderCosts: SqlTable("order_costs", ("revision_uid",)),
    Driver: SqlTable("drivers", ("date",)),
    Departure: SqlTable("departures", ("date",)),
    Undelivered: SqlTable("undelivered", ("date",)),
    Closing: SqlTable("closings"),
    IssuedPrices: SqlTable("issued_prices", ("revision_uid",)),
    DayCounts: SqlTable("day_counts", ("date",)),
    DayOutcome: SqlTable("day_outcomes", ("date",)),
    TrayMoves: SqlTable("tray_moves", ("date",)),
    OpeningTrays: SqlTable("opening_trays"),
    Invoice: SqlTable("invoices", ("date",)),
    ActualArrival: SqlTable("arrivals", ("date",)),
    DrivenLeg: SqlTable("driven_legs"),
    DistanceTable: SqlTable("distance_table"),
    Ban: SqlTable("bans"),
    Holiday: SqlTable("holidays"),
    Overnight: SqlTable("overnight", ("date",)),
    SavedLayout: SqlTable("layouts"),
    UsualRoute: SqlTable("usual_routes"),
}

# Tables that hold no records, and so are in no undo step.
_PLAIN_TABLES = (
    """road_legs (
        date TEXT, source TEXT, start_latitude REAL, start_longitude REAL, end_latitude REAL, end_longitude REAL,
        km REAL, seconds REAL, line TEXT,
        UNIQUE (date, source, start_latitude, start_longitude, end_latitude, end_longitude))""",
    """road_places (
        date TEXT, source TEXT, latitude REAL, longitude REAL, used_km REAL, nearest_km REAL,
        PRIMARY KEY (date, source, latitude, longitude)) WITHOUT ROWID""",
    "revision_numbers (date TEXT PRIMARY KEY, last INTEGER)",
)
_SQL_TYPES = {int: "INTEGER", bool: "INTEGER", float: "REAL", bytes: "BLOB", Schedule: "BLOB"}  # Anything else is TEXT.


def create_tables(connection: sqlite3.Connection, version: int) -> None:
    """Make an empty database into an empty project."""
    with connection:
        connection.execute("BEGIN")
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {version}")
        add_missing(connection)


def add_missing(connection: sqlite3.Connection) -> None:
    """Add the tables, columns and indexes that the database lacks. Existing rows get each new field's default."""
    for kind, table in TABLES.items():
        present = {name for (name,) in connection.execute("SELECT name FROM pragma_table_info(?)", (table.name,))}
        columns = {name: f"{name} {_sql_type(hint)}" for name, hint in column_hints(kind).items() if name != "uid"}
        if not present:
            # AUTOINCREMENT keeps a deleted row's uid from passing to a new row, which old plans would then point at.
            listed = ", ".join(columns.values())
            connection.execute(f"CREATE TABLE {table.name} (uid INTEGER PRIMARY KEY AUTOINCREMENT, {listed})")
        if checksums.COLUMN not in present:
            connection.execute(f"ALTER TABLE {table.name} ADD COLUMN {checksums.COLUMN} INTEGER")
        for name in set(table.totals) - present:
            connection.execute(f"ALTER TABLE {table.name} ADD COLUMN {name} REAL")
        for field in given_fields(kind):
            if present and field.name not in present:
                assert field.default is not MISSING, f"{field.name} needs a default, or a step that adds its column"
                connection.execute(f"ALTER TABLE {table.name} ADD COLUMN {columns[field.name]}")
                if field.default is not None:
                    connection.execute(f"UPDATE {table.name} SET {field.name} = ?", (to_cell(field.default),))
        for name in table.indexed:
            connection.execute(f"CREATE INDEX IF NOT EXISTS {table.name}_by_{name} ON {table.name} ({name})")
    for definition in _PLAIN_TABLES:
        connection.execute(f"CREATE TABLE IF NOT EXISTS {definition}")


@cache
def derived_updates(kind: type) -> tuple[str, ...]:
    """The SQL that sets the totals of a table's rows, and then their checksums. A WHERE may follow each."""
    table = TABLES[kind]
    settings = [
        f"{name} = (SELECT total(json_extract(value, '$[{OrderLine._fields.index(name)}]')) FROM json_each(lines))"
        for name in table.totals
    ]
    settings.append(f"{checksums.COLUMN} = {checksums.expression((*column_names(kind), *table.totals))}")
    return tuple(f"UPDATE {table.name} SET {setting}" for setting in settings)


def _sql_type(hint: Any) -> str:
    return _SQL_TYPES.get(get_args(hint)[0] if get_origin(hint) is UnionType else hint, "TEXT")
