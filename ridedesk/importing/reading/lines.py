"""An order's lines, from a row's product and quantity, its columns of products, or its cell of them."""

from collections.abc import Sequence
from typing import Any

from ridedesk.importing.fields import AMOUNTS, COLLECTIONS
from ridedesk.importing.reading.columns import in_line_unit
from ridedesk.importing.reading.entry import Entry
from ridedesk.model.records import DECIMALS, KILOGRAMS, OrderLine
from ridedesk.model.units import counts_alike

Goods = dict[str, Any]  # The values of one line's fields. "heading_unit" is the unit that its quantity's heading gives.

_NO_AMOUNTS: Goods = {"weight_kg": 0.0, "volume_m3": 0.0, "units": (0.0, ""), "free_units": (0.0, "")}


def store_lines(entry: Entry, own: Goods, in_columns: Sequence[Goods]) -> None:
    """Give the entry its lines. Beside columns or a cell of products, the row's own weight and volume are totals."""
    if not in_columns and "lines" not in own:
        entry.values["lines"] = tuple(_lines(entry, own))
        return
    lines = [line for goods in in_columns for line in goods.get("lines") or _lines(entry, own | _NO_AMOUNTS | goods)]
    lines = [line for line in lines if line.quantity or line.weight_kg or line.volume_m3] + own.get("lines", [])
    single = _lines(entry, own)
    if not lines or (single[0].quantity and "lines" not in own):
        lines += single
    else:
        entry.totals |= {key: own[key] for key in ("weight_kg", "volume_m3") if own.get(key)}
    entry.values["lines"] = tuple(lines)


def turn_into_collection(entry: Entry) -> None:
    """Make what the row would deliver into what it collects."""
    lines = entry.values.pop("lines", ())
    weight_kg = sum(line.weight_kg or line.quantity * (line.unit == KILOGRAMS) for line in lines)
    units = sum(line.quantity for line in lines if line.unit != KILOGRAMS)
    amounts = dict(zip(AMOUNTS, (weight_kg, sum(line.volume_m3 for line in lines), units), strict=True)) | entry.totals
    for key, amount in zip(COLLECTIONS, amounts.values(), strict=True):
        entry.values[key] = entry.values.get(key, 0.0) + amount
    entry.values["lines"], entry.totals = (), {}


def _lines(entry: Entry, goods: Goods) -> list[OrderLine]:
    """One product's line, and a second for free goods that are in another unit."""
    code, size = goods.get("product_code", ""), goods.get("product_size", "")
    product, usual = goods.get("product") or code, goods.get("unit") or goods.get("heading_unit", "")
    if size:
        product = f"{product} {entry.draft.title(entry.draft.positions['product_size']) * size.isdigit()} {size}"
        product = " ".join(product.split())
    if not usual and product[-1:] == ")" and in_line_unit(0, product[:-1].rpartition("(")[2])[1] == KILOGRAMS:
        product, _, usual = (part.strip() for part in product[:-1].rpartition("("))
    if code:
        entry.product_codes[product] = code
    (quantity, unit), (free, free_unit), others = goods.get("units", (0.0, "")), goods.get("free_units", (0.0, "")), []
    quantity, unit = in_line_unit(quantity, unit or usual)
    if free:
        free, free_unit = in_line_unit(free, free_unit or usual)
        others = [] if counts_alike(unit, free_unit) else [OrderLine(product, free, free_unit)]
        quantity += 0 if others else free
    weight_kg, volume_m3 = goods.get("weight_kg", 0.0), goods.get("volume_m3", 0.0)
    if product and weight_kg and not quantity and unit and not goods.get("unit"):  # A row for kilograms among trays.
        quantity, unit = weight_kg, KILOGRAMS
    if not weight_kg and unit != KILOGRAMS:
        weight_kg = round(goods.get("weight_each", 0.0) * quantity, DECIMALS)
    return [OrderLine(product, quantity, unit, weight_kg, volume_m3, 0.0, bool(weight_kg), bool(volume_m3)), *others]
