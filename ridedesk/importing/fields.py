"""What a file's column can be used as: one of a table's own columns, or something that they are worked out from."""

from collections.abc import Callable
from functools import cache
from typing import Any

from ridedesk.importing.cells.text import as_text
from ridedesk.importing.layout import Field, Use
from ridedesk.language import QT_TR_NOOP, tr
from ridedesk.model.columns import CUSTOMERS, DEPOTS, FLEET, ORDERS, PRODUCTS, RATES, STOCK, Column, Kind, Table
from ridedesk.model.formats import date_text, weekday_text
from ridedesk.model.rate_words import per_text

AMOUNTS = ("weight_kg", "volume_m3", "units")
COLLECTIONS = ("collect_kg", "collect_m3", "collect_units")
GOODS = (*AMOUNTS, *COLLECTIONS, "lines")
ONCE_AN_ORDER = (*COLLECTIONS, "cash_to_collect", "holding_cost")  # Amounts that belong to no one line.
OF_ONE_DOCUMENT = ("id", "note", "needs", "status", "cancelled", "direction")  # Not true of a customer's next order.
PRODUCT = ("product", "product_code")
_OF_A_LINE = ("product_size", "unit", "free_units", "weight_each", "weight_unit", "volume_unit")
LINE_FIELDS = (*AMOUNTS, *PRODUCT, "lines", *_OF_A_LINE)
WHO = ("customer", "customer_code")
LOCATION = ("latitude", "longitude", "place")

STREET_PARTS = ("house", "moo", "village", "soi", "road")
ADDRESS_PARTS = ("address_2", "address_3", "subdistrict", "district", "province", "postcode")
ADDRESS = ("address", *ADDRESS_PARTS)
WINDOWS = ("window", "window_2")
WHO_OR_WHERE = (*WHO, *LOCATION, *ADDRESS)
RATE_PLACES = ("zone", "up_to_km", "within_km")
RATE_BANDS = ("up_to_kg", "fuel_band", "fuel_from", "fuel_to")
NUMERIC = (Kind.NUMBER, Kind.COUNT, Kind.MONEY)

_HOURS = {"window": QT_TR_NOOP("Hours in one cell")}
_SECOND_HOURS = {"window_2": QT_TR_NOOP("Second hours in one cell")}
_PLACE = {
    "place": QT_TR_NOOP("Location in one cell"),
    "address_2": QT_TR_NOOP("Rest of the address"),
    "address_3": QT_TR_NOOP("End of the address"),
    "house": QT_TR_NOOP("House number"),
    "moo": QT_TR_NOOP("Moo"),
    "village": QT_TR_NOOP("Village"),
    "soi": QT_TR_NOOP("Soi"),
    "road": QT_TR_NOOP("Road name"),
    "subdistrict": QT_TR_NOOP("Subdistrict"),
    "district": QT_TR_NOOP("District"),
    "province": QT_TR_NOOP("Province"),
    "postcode": QT_TR_NOOP("Postcode"),
    "located": QT_TR_NOOP("How exact the location is"),
}
_CUSTOMER = {
    "branch_code": QT_TR_NOOP("Branch code"),
    "branch_name": QT_TR_NOOP("Branch name"),
    "largest_vehicle": QT_TR_NOOP("Largest vehicle"),
    "closed_days": QT_TR_NOOP("Days closed"),
    "closed_hours": QT_TR_NOOP("Hours closed"),
}
_WEIGHT_UNIT = {"weight_unit": QT_TR_NOOP("Unit of the weight")}
_COLD = {"cold": QT_TR_NOOP("Chilled (yes or no)")}
_DERIVED = {
    ORDERS.english: {
        **_PLACE,
        **_HOURS,
        **_SECOND_HOURS,
        **_CUSTOMER,
        **_WEIGHT_UNIT,
        **_COLD,
        "free_units": QT_TR_NOOP("Free units, added to the quantity"),
        "direction": QT_TR_NOOP("Deliver or collect"),
        "volume_unit": QT_TR_NOOP("Unit of the volume"),
        "weight_each": QT_TR_NOOP("Weight of one unit"),
        "product_code": QT_TR_NOOP("Product code"),
        "product_size": QT_TR_NOOP("Size or grade of the product"),
        "lines": QT_TR_NOOP("Products and quantities in one cell"),
        "status": QT_TR_NOOP("Status (cancelled or not)"),
        "cancelled": QT_TR_NOOP("Cancelled (yes or no)"),
    },
    CUSTOMERS.english: _PLACE | _HOURS | _SECOND_HOURS | _CUSTOMER,
    DEPOTS.english: _PLACE | _HOURS,
    FLEET.english: _HOURS
    | _COLD
    | {"plate": QT_TR_NOOP("Number plate"), "status": QT_TR_NOOP("Status (in use or not)")},
    PRODUCTS.english: _WEIGHT_UNIT,
    STOCK.english: {"product_code": QT_TR_NOOP("Product code")},
    RATES.english: {
        "province": QT_TR_NOOP("Province"),
        "areas": QT_TR_NOOP("Districts or provinces in the zone"),
        "fuel_band": QT_TR_NOOP("Band of fuel prices in one cell"),
        "band_start": QT_TR_NOOP("Start of the band"),
    },
}


def field_titles(table: Table) -> dict[str, str]:
    """The title of every field that this table's columns can be read as, by key."""
    derived = _DERIVED.get(table.english, {})
    return {column.field: column.title for column in table.columns} | {key: tr(text) for key, text in derived.items()}


def use_title(table: Table, use: Use) -> str:
    """What a column is used as, with what its heading gives: "Quantity: Eggs"."""
    if not isinstance(use, Field):
        return tr("Text, not used in planning") if table is ORDERS else tr("Not used")
    title = tr("Quantity") if use.key == "units" and use.given else field_titles(table)[use.key]
    shown: dict[str, Callable[[Any], str]] = {"date": date_text, "day": weekday_text, "per": per_text}
    bands = {key: field_titles(table)[key] + " " for key, _ in use.given if key in (*RATE_PLACES[1:], *RATE_BANDS)}
    given = [bands.get(key, "") + shown.get(key, as_text)(value) for key, value in use.given if value is not None]
    return f"{title}: {', '.join(given)}" if given else title


@cache
def column_for(table: Table, key: str) -> Column | None:
    """The column by whose rules a field's cells are read."""
    wanted = {"weight_each": "weight_kg", "free_units": "units"}.get(key, key)
    return next((column for column in table.columns if column.field == wanted), None)


def kind_of(table: Table, key: str) -> Kind | None:
    return Kind.CLOCK if key in WINDOWS else column.kind if (column := column_for(table, key)) else None


def name_fields(table: Table) -> tuple[str, str]:
    """The fields of a row's name and code."""
    return WHO if table is ORDERS else ("name", "code")


def window_fields(table: Table) -> tuple[str, str]:
    return {DEPOTS: ("opens_s", "closes_s"), FLEET: ("starts_s", "ends_s")}.get(table, ("from_s", "until_s"))


def joined_code(code: str, branch: str) -> str:
    """The code of one branch of a customer."""
    return f"{code}-{branch}" if code and branch else code or branch
