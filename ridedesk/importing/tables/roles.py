"""What a file's column can be used as: one of a table's own columns, or something that they are worked out from."""

from dataclasses import dataclass
from functools import cache

from ridedesk.importing.cells.times import ClockStyle
from ridedesk.language import QT_TR_NOOP, tr
from ridedesk.model.columns import CUSTOMERS, DEPOTS, ORDERS, Column, Table

AMOUNTS = ("weight_kg", "volume_m3", "units")
LOCATION = ("latitude", "longitude", "place")

_PLACE_AND_WINDOW = {"place": QT_TR_NOOP("Location in one cell"), "window": QT_TR_NOOP("Hours in one cell")}
_DERIVED = {
    ORDERS.english: {
        **_PLACE_AND_WINDOW,
        "weight_unit": QT_TR_NOOP("Unit of the weight"),
        "volume_unit": QT_TR_NOOP("Unit of the volume"),
        "quantity_unit": QT_TR_NOOP("Unit of the quantity"),
        "weight_each": QT_TR_NOOP("Weight of one unit"),
        "status": QT_TR_NOOP("Status (cancelled or not)"),
    },
    CUSTOMERS.english: _PLACE_AND_WINDOW,
    DEPOTS.english: _PLACE_AND_WINDOW,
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


def extra_amount_field(amount: str, column: int) -> str:
    """The field for one more column that adds to an amount, as where each product has a column of its own."""
    return f"{amount}+{column}"


def main_field(field: str) -> str:
    """The field without the "+column" that `extra_amount_field` adds."""
    return field.partition("+")[0]


def role_title(table: Table, field: str) -> str:
    title = role_titles(table)[main_field(field)]
    return title if field == main_field(field) else tr("Add to {amount}").format(amount=title)


@cache
def column_for(table: Table, field: str) -> Column | None:
    """The column by whose rules a role's cells are read."""
    wanted = "weight_kg" if field == "weight_each" else main_field(field)
    return next((column for column in table.columns if column.field == wanted), None)


def window_fields(table: Table) -> tuple[str, str]:
    return ("opens_s", "closes_s") if table is DEPOTS else ("from_s", "until_s")
