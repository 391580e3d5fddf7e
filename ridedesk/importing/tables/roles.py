"""What a file's column can be used as: one of a table's own columns, or something that they are worked out from."""

from dataclasses import dataclass
from functools import cache

from ridedesk.importing.cells.times import ClockStyle
from ridedesk.language import QT_TR_NOOP, tr
from ridedesk.model.columns import CUSTOMERS, DEPOTS, FLEET, ORDERS, PRODUCTS, RATES, Column, Table

AMOUNTS = ("weight_kg", "volume_m3", "units")
COLLECTIONS = ("collect_kg", "collect_m3", "collect_units")
GOODS = (*AMOUNTS, *COLLECTIONS, "lines")
LOCATION = ("latitude", "longitude", "place")

STREET_PARTS = ("house", "moo", "village", "soi", "road")
ADDRESS_PARTS = ("address_2", "subdistrict", "district", "province", "postcode")
WINDOWS = ("window", "window_2")

_HOURS = {"window": QT_TR_NOOP("Hours in one cell")}
_SECOND_HOURS = {"window_2": QT_TR_NOOP("Second hours in one cell")}
_PLACE = {
    "place": QT_TR_NOOP("Location in one cell"),
    "address_2": QT_TR_NOOP("Rest of the address"),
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
    RATES.english: {"province": QT_TR_NOOP("Province"), "areas": QT_TR_NOOP("Districts or provinces in the zone")},
}


@dataclass(frozen=True)
class Role:
    """What a column is used as (`field`), and its format. What is left empty or None is decided from its cells."""

    field: str
    unit: str = ""
    decimal_mark: str | None = None
    month_first: bool | None = None
    clock: ClockStyle | None = None
    longitude_first: bool = False


def role_titles(table: Table) -> dict[str, str]:
    """The title of every role that this table's columns can have, by field."""
    derived = _DERIVED.get(table.english, {})
    return {column.field: column.title for column in table.columns} | {key: tr(text) for key, text in derived.items()}


def repeated_field(field: str, column: int) -> str:
    """The field for one of several like columns: one for each product, date, weekday or truck."""
    return f"{field}+{column}"


def main_field(field: str) -> str:
    """The field without the "+column" that `repeated_field` adds."""
    return field.partition("+")[0]


def role_title(table: Table, field: str) -> str:
    title = role_titles(table)[main_field(field)]
    if field == main_field(field) or main_field(field) == "delivery_days":
        return title
    if table is RATES:
        return tr("Price for this heading")
    return (
        tr("Quantity for this heading") if main_field(field) == "units" else tr("Add to {amount}").format(amount=title)
    )


@cache
def column_for(table: Table, field: str) -> Column | None:
    """The column by whose rules a role's cells are read."""
    wanted = {"weight_each": "weight_kg", "free_units": "units"}.get(field, main_field(field))
    return next((column for column in table.columns if column.field == wanted), None)


def window_fields(table: Table) -> tuple[str, str]:
    return {DEPOTS: ("opens_s", "closes_s"), FLEET: ("starts_s", "ends_s")}.get(table, ("from_s", "until_s"))
