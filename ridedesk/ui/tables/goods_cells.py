"""Reading the cells that hold an order's goods."""

import json
import re
from contextlib import suppress
from typing import cast

from ridedesk.errors import UserError
from ridedesk.importing.cells.lines import parse_lines
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.values import parse_cell
from ridedesk.model.columns import ORDERS, Column, Kind
from ridedesk.model.products import ProductList
from ridedesk.model.records import KILOGRAMS, OrderLine
from ridedesk.model.units import unit_key
from ridedesk.project.entry.rows import Values

# It is never shown. It takes whole lines from the form, or from a copied row.
LINES = Column("lines", "Products", "สินค้า", Kind.TEXT, hidden=True)
QUANTITY = Column("units", "Quantity", "จำนวน", Kind.NUMBER)

_TIMES = re.compile(r"(?:[*=]| x) ?\d")


def lines_cell(lines: tuple[OrderLine, ...]) -> str:
    """The text of a `LINES` cell."""
    return json.dumps(lines)


def goods_values(column: Column, text: str, products: ProductList) -> Values | None:
    """What a cell says of an order's goods, or None if its column is read as any other."""
    match column.field:
        case "lines":
            return {"lines": tuple(OrderLine(*line) for line in json.loads(text))}
        case "product" if listed := _listed(text, products):
            return {"listed": listed}
        case "units":
            quantity, unit = parse_quantity(text)
            return {"units": quantity, "unit": unit} if unit else {"units": quantity}
    return None


def parse_quantity(text: str) -> tuple[float, str]:
    """A quantity, and the unit that is written after it, if any."""
    unit = ""
    with suppress(UserError):  # It is refused below, in the usual words.
        number, unit = split_amount(text, ".")
        if unit_key(unit) == KILOGRAMS:
            text = f"{number:f}"
    return cast(float, parse_cell(ORDERS, QUANTITY, text)), unit


def _listed(text: str, products: ProductList) -> tuple[OrderLine, ...]:
    """The products and quantities in a Product cell. There are none if it is only a name, which may hold a number."""
    if products.find(text):
        return ()
    if "×" in text:  # As the cell shows them, where a name may hold a comma.
        return parse_lines(text.replace(";", "\n"))
    with suppress(UserError):
        lines = parse_lines(text)
        if len(lines) > 1 or _TIMES.search(text) or any(products.find(line.product) for line in lines):
            return lines
    return ()
