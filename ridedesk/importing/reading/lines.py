"""An order's lines, from a row's product and quantity, its columns of products, or its cell of them."""

from collections.abc import Sequence
from typing import Any

from ridedesk.importing.fields import AMOUNTS, COLLECTIONS
from ridedesk.importing.reading.columns import in_line_unit
from ridedesk.importing.reading.entry import Entry
from ridedesk.model.records import DECIMALS, KILOGRAMS, OrderLine

Goods = dict[str, Any]  # The values of one line's fields. "heading_unit" is the unit that its quantity's heading gives.

_NO_AMOUNTS: Goods = {"weight_kg": 0.0, "volume_m3": 0.0, "units": (0.0, ""), "free_units": (0.0, "")}


def store_lines(entry: Entry, own: Goods, in_columns: Sequence[Goods]) -> None:
    """Give the entry its lines. Beside columns or a cell of products, the row's own weight and volume are totals."""
    lines = [line for goods in in_columns if _has_amount(line := _line(entry, own | _NO_AMOUNTS | goods))]
    lines += own.get("lines", ())
    single = _line(entry, own)
    if not lines:
        lines = [single]
    elif in_columns and single.quantity and "lines" not in own:
        lines.append(single)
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


def _has_amount(line: OrderLine) -> bool:
    return bool(line.quantity or line.weight_kg or line.volume_m3)


def _line(entry: Entry, goods: Goods) -> OrderLine:
    quantity, beside = goods.get("units", (0.0, ""))
    quantity += goods.get("free_units", (0.0, ""))[0]
    quantity, unit = in_line_unit(quantity, beside or goods.get("unit") or goods.get("heading_unit", ""))
    weight_kg, volume_m3 = goods.get("weight_kg", 0.0), goods.get("volume_m3", 0.0)
    if not weight_kg and unit != KILOGRAMS:
        weight_kg = round(goods.get("weight_each", 0.0) * quantity, DECIMALS)
    code = goods.get("product_code", "")
    product = goods.get("product") or code
    if code:
        entry.product_codes[product] = code
    return OrderLine(product, quantity, unit, weight_kg, volume_m3, 0.0, bool(weight_kg), bool(volume_m3))
