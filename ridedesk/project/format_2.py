"""Upgrading a project of format 2, in which an order had its own weight, volume, units and product beside any lines."""

import json
import math
import sqlite3
import zlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ridedesk.model.products import ProductList, one_line, with_totals
from ridedesk.model.records import DECIMALS, OrderLine, Product
from ridedesk.project.reading import ProjectReader
from ridedesk.project.rows import to_cell

_TOTALS = ("weight_kg", "volume_m3", "units", "product", "unit")
_KEPT_TOTALS = "temp.format_2_totals"


def make_lines(connection: sqlite3.Connection) -> None:
    """Put the goods of every order into its lines, in the orders and in the issued plans."""
    present = {name for (name,) in connection.execute("SELECT name FROM pragma_table_info('orders')")}
    for name, empty in {"unit": "", "lines": "[]"}.items():
        if name not in present:  # The file began as format 1.
            connection.execute(f"ALTER TABLE orders ADD COLUMN {name} TEXT")
            connection.execute(f"UPDATE orders SET {name} = ?", (empty,))
    products = _products(connection)
    totals = ", ".join(_TOTALS)
    connection.execute(f"CREATE TABLE {_KEPT_TOTALS} AS SELECT uid, date, {totals} FROM orders WHERE lines != '[]'")
    for uid, listed, *values in connection.execute(f"SELECT uid, lines, {totals} FROM orders").fetchall():
        lines = lines_of(dict(zip(_TOTALS, values, strict=True), lines=json.loads(listed)), products)
        connection.execute("UPDATE orders SET lines = ? WHERE uid = ?", (to_cell(lines), uid))
    for name in _TOTALS:
        connection.execute(f"ALTER TABLE orders DROP COLUMN {name}")
    for (uid,) in connection.execute("SELECT uid FROM revisions").fetchall():
        (packed,) = connection.execute("SELECT schedule FROM revisions WHERE uid = ?", (uid,)).fetchone()
        schedule = json.loads(zlib.decompress(packed))
        _upgrade_schedule(schedule, products)
        packed = zlib.compress(json.dumps(schedule, ensure_ascii=False, separators=(",", ":")).encode())
        connection.execute("UPDATE revisions SET schedule = ? WHERE uid = ?", (packed, uid))


def renew_fingerprints(connection: sqlite3.Connection, project: ProjectReader) -> None:
    """Keep a plan up to date if it was. Format 2 hashed an order with lines as if it had one, made of its totals."""
    flat: dict[str, dict[int, tuple[OrderLine]]] = {}
    for uid, text, *totals in connection.execute(f"SELECT * FROM {_KEPT_TOTALS}").fetchall():
        flat.setdefault(text, {})[uid] = one_line(*totals)
    connection.execute(f"DROP TABLE {_KEPT_TOTALS}")
    for date in project.planned_dates():
        if lines := flat.get(str(date)):
            day = project.day(date)
            before = replace(day, orders=tuple(replace(o, lines=lines.get(o.uid, o.lines)) for o in day.orders))
            hashes = day.fingerprint, str(date), before.fingerprint
            connection.execute("UPDATE plans SET basis = ? WHERE date = ? AND basis = ?", hashes)


def lines_of(order: Mapping[str, Any], products: ProductList) -> tuple[OrderLine, ...]:
    """The lines of an order of format 2, which add up to its totals. One that its products give counts as theirs."""
    (whole,) = one_line(**{name: order[name] for name in _TOTALS if name in order})
    listed = [OrderLine(*line[:3]) for line in order.get("lines", ())]
    lines = products.measure(listed or [OrderLine(whole.product, whole.quantity, whole.unit)])
    weight_kg, volume_m3 = sum(line.weight_kg for line in lines), sum(line.volume_m3 for line in lines)
    weight_given = not math.isclose(whole.weight_kg, weight_kg, abs_tol=1e-5)
    volume_given = not math.isclose(whole.volume_m3, volume_m3, abs_tol=1e-5)
    if not listed:
        given = {
            "weight_given": weight_given and whole.weight_given,
            "volume_given": volume_given and whole.volume_given,
        }
        return (whole._replace(**given),)  # type: ignore[arg-type]
    lines = with_totals(lines, whole.weight_kg if weight_given else None, whole.volume_m3 if volume_given else None)
    return _with_units(lines, whole.units)


def _with_units(lines: tuple[OrderLine, ...], units: float) -> tuple[OrderLine, ...]:
    """The lines with the Units that their order was planned and billed by."""
    counts = [line.quantity * (line.unit != "kg") for line in lines]
    counts = counts if any(counts) else [1.0] * len(lines)
    shares = (round(units * count / sum(counts), DECIMALS) for count in counts)
    return tuple(line._replace(units=share) for line, share in zip(lines, shares, strict=True))


def _products(connection: sqlite3.Connection) -> ProductList:
    if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'products'").fetchone():
        return ProductList(())
    rows = connection.execute("SELECT name, code, weight_kg, volume_m3, unit FROM products ORDER BY uid")
    return ProductList(Product(*row) for row in rows)


def _upgrade_schedule(schedule: dict[str, Any], products: ProductList) -> None:
    stops = (stop for route in schedule["routes"] for trip in route["trips"] for stop in trip["stops"])
    for holder in (*(delivery for stop in stops for delivery in stop["deliveries"]), *schedule["unserved"]):
        order = holder["order"]
        order["lines"] = lines_of(order, products)
        for name in _TOTALS:
            order.pop(name, None)
