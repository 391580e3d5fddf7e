"""Upgrading a project of format 2.

There an order had its own weight, volume, units and product beside any lines, and a part was one share of them all.
"""

import json
import math
import sqlite3
import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ridedesk.model.accounts import CarrierCost
from ridedesk.model.delivery import Delivery
from ridedesk.model.products import ProductList, one_line, with_totals
from ridedesk.model.records import DECIMALS, KILOGRAMS, Extra, Order, OrderLine, Product
from ridedesk.model.satang import apportion
from ridedesk.model.schedule import Revision
from ridedesk.project.change import Change
from ridedesk.project.cost_sharing import routes_by_carrier, truck_costs
from ridedesk.project.reading import ProjectReader
from ridedesk.project.rows import cell_readers, to_cell
from ridedesk.project.storage import Storage

Stored = dict[str, Any]  # A record as format 2 has it, by field.

_TOTALS = ("weight_kg", "volume_m3", "units", "product", "unit")
_KEPT_TOTALS = "temp.format_2_totals"
_WHOLE_SHARE = 1 - 1e-6


def make_lines(connection: sqlite3.Connection) -> None:
    """Put the goods of every order into its lines, and divide those between its parts, in plans and revisions."""
    products = _products(connection)
    _upgrade_orders(connection, products)
    for (uid,) in connection.execute("SELECT uid FROM plans").fetchall():
        routes = json.loads(connection.execute("SELECT routes FROM plans WHERE uid = ?", (uid,)).fetchone()[0])
        _upgrade_routes(connection, routes)
        connection.execute("UPDATE plans SET routes = ? WHERE uid = ?", (to_cell(routes), uid))
    for (uid,) in connection.execute("SELECT uid FROM revisions").fetchall():
        (packed,) = connection.execute("SELECT schedule FROM revisions WHERE uid = ?", (uid,)).fetchone()
        schedule = json.loads(zlib.decompress(packed))
        _upgrade_schedule(schedule, products)
        packed = zlib.compress(str(to_cell(schedule)).encode())
        connection.execute("UPDATE revisions SET schedule = ? WHERE uid = ?", (packed, uid))


def renew_fingerprints(connection: sqlite3.Connection, project: ProjectReader) -> None:
    """Keep a plan up to date if it was. Format 2 hashed an order with lines as if it had one, made of its totals."""
    for date in project.planned_dates():
        rows = connection.execute(f"SELECT uid, {', '.join(_TOTALS)} FROM {_KEPT_TOTALS} WHERE date = ?", (str(date),))
        if lines := {uid: one_line(*totals) for uid, *totals in rows}:
            day = project.day(date)
            before = replace(day, orders=tuple(replace(o, lines=lines.get(o.uid, o.lines)) for o in day.orders))
            hashes = day.fingerprint, str(date), before.fingerprint
            connection.execute("UPDATE plans SET basis = ? WHERE date = ? AND basis = ?", hashes)
    connection.execute(f"DROP TABLE {_KEPT_TOTALS}")


def _products(connection: sqlite3.Connection) -> ProductList:
    if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'products'").fetchone():
        return ProductList(())
    rows = connection.execute("SELECT name, code, weight_kg, volume_m3, unit FROM products ORDER BY uid")
    return ProductList(Product(*row) for row in rows)


def _upgrade_orders(connection: sqlite3.Connection, products: ProductList) -> None:
    present = {name for (name,) in connection.execute("SELECT name FROM pragma_table_info('orders')")}
    for name, empty in {"unit": "", "lines": "[]", "extras": "[]"}.items():
        if name not in present:  # The file began as format 1.
            connection.execute(f"ALTER TABLE orders ADD COLUMN {name} TEXT")
            connection.execute(f"UPDATE orders SET {name} = ?", (empty,))
    totals = ", ".join(_TOTALS)
    connection.execute(f"CREATE TABLE {_KEPT_TOTALS} AS SELECT uid, date, {totals} FROM orders WHERE lines != '[]'")
    connection.execute(f"CREATE INDEX {_KEPT_TOTALS}_by_date ON format_2_totals (date)")
    for uid, lines, extras, *values in connection.execute(
        f"SELECT uid, lines, extras, {totals} FROM orders"
    ).fetchall():
        order = dict(zip(_TOTALS, values, strict=True), lines=json.loads(lines), extras=json.loads(extras))
        _upgrade_order(order, products)
        cells = to_cell(order["lines"]), to_cell(order["extras"]), uid
        connection.execute("UPDATE orders SET lines = ?, extras = ? WHERE uid = ?", cells)
    for name in _TOTALS:
        connection.execute(f"ALTER TABLE orders DROP COLUMN {name}")


def _upgrade_order(order: Stored, products: ProductList) -> None:
    """Give the order lines that add up to its totals. A total that its products give counts as theirs."""
    (whole,) = one_line(**{name: order.pop(name) for name in _TOTALS if name in order})
    listed = [OrderLine(*line) for line in order.get("lines", ())]
    lines = products.measure(listed or [OrderLine(whole.product, whole.quantity, whole.unit)])
    own_weight = not math.isclose(whole.weight_kg, sum(line.weight_kg for line in lines), abs_tol=1e-5)
    own_volume = not math.isclose(whole.volume_m3, sum(line.volume_m3 for line in lines), abs_tol=1e-5)
    if not listed:
        weight_given, volume_given = own_weight and whole.weight_given, own_volume and whole.volume_given
        order["lines"] = (whole._replace(weight_given=weight_given, volume_given=volume_given),)
        return
    lines = with_totals(lines, whole.weight_kg if own_weight else None, whole.volume_m3 if own_volume else None)
    lines = tuple(
        line._replace(
            weight_given=line.weight_given and whole.weight_given, volume_given=line.volume_given and whole.volume_given
        )
        for line in lines
    )
    order["lines"] = _with_units(lines, whole.units)
    if whole.product and whole.product not in (line.product for line in (*listed, *lines)):
        order["extras"] = [*order["extras"], Extra("Product", whole.product)]


def _with_units(lines: tuple[OrderLine, ...], units: float) -> tuple[OrderLine, ...]:
    """The lines with the Units that their order was planned and billed by."""
    counts = [line.quantity * (line.unit != KILOGRAMS) for line in lines]
    counts = counts if any(counts) else [1.0] * len(lines)
    shares = (round(units * count / sum(counts), DECIMALS) for count in counts)
    return tuple(line._replace(units=share) for line, share in zip(lines, shares, strict=True))


def _upgrade_routes(connection: sqlite3.Connection, routes: list[Stored]) -> None:
    parts = defaultdict(list)
    for part in (part for route in _by_vehicle(routes) for trip in route["trips"] for part in trip):
        parts[part["order_uid"]].append(part)
    for uid, own in parts.items():
        is_split = any(part["share"] < _WHOLE_SHARE for part in own)
        row = connection.execute("SELECT lines FROM orders WHERE uid = ?", (uid,)).fetchone() if is_split else None
        _divide(cell_readers(Order)["lines"](row[0]) if row else (), own)


def _upgrade_schedule(schedule: Stored, products: ProductList) -> None:
    stops = (stop for route in _by_vehicle(schedule["routes"]) for trip in route["trips"] for stop in trip["stops"])
    parts, unserved = defaultdict(list), {left["order"]["uid"]: left for left in schedule["unserved"]}
    for delivery in (delivery for stop in stops for delivery in stop["deliveries"]):
        _upgrade_order(delivery["order"], products)
        parts[delivery["order"]["uid"]].append(delivery)
    rests = {uid: _divide(own[0]["order"]["lines"], own) for uid, own in parts.items()}
    for uid, left in unserved.items():
        _upgrade_order(left["order"], products)
        left.pop("share", None)
        left["quantities"] = rests.get(uid, ())


def _by_vehicle(routes: list[Stored]) -> list[Stored]:
    return sorted(routes, key=lambda route: (route["vehicle"]["type_uid"], route["vehicle"]["number"]))


def _divide(lines: tuple[OrderLine, ...], parts: list[Stored]) -> tuple[float, ...]:
    """Give each part of an order quantities in place of its share. Returns those that no part has."""
    parts = sorted(parts, key=lambda part: round(part["share"], 6))
    shares = [part.pop("share") for part in parts]
    if shares[0] >= _WHOLE_SHARE:
        for part in parts:
            part["quantities"] = ()
        return ()
    left = whole = Delivery(Order("", "", lines=lines))
    for part, delivery in zip(parts, _as_printed(whole, shares), strict=True):
        part["quantities"], left = delivery.quantities, left.minus(delivery)
    return left.quantities


def _as_printed(whole: Delivery, shares: Sequence[float]) -> Iterator[Delivery]:
    """The parts with the quantities that format 2's papers gave them: whole ones, where several lines are all whole."""
    quantities = [line.quantity for line in whole.order.lines]
    if len(quantities) == 1 or not all(float(quantity).is_integer() for quantity in quantities):
        yield from map(whole.scaled, shares)
        return
    left, pieces = dict(enumerate(map(int, quantities))), int(sum(quantities))
    for count in range(1, len(shares) + 1):
        staying = max(0, pieces - round(pieces * sum(shares[:count])))
        taken = apportion(sum(left.values()) - staying, left)
        left = {at: quantity - taken[at] for at, quantity in left.items()}
        yield Delivery.of(whole.order, taken.values())


def list_trucks(storage: Storage) -> None:
    """Add its trucks to each carrier's summary of each date's latest revision. The amounts stay as they are."""
    for uid, _ in storage.query("SELECT uid, MAX(number) FROM revisions GROUP BY date"):
        (revision,) = storage.records(Revision, "uid = ?", uid)
        costs = storage.records(CarrierCost, "revision_uid = ?", uid)
        for cost, routes in zip(costs, routes_by_carrier(revision.schedule).values(), strict=False):
            Change(storage).put(replace(cost, trucks=truck_costs(routes)))
