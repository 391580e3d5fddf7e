"""The rules for stock that is typed in: which rows a date's grid has, and what one cell changes."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.records import Stock
from ridedesk.model.stock import stock_key
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader


def products_to_count(project: ProjectReader, day: Day) -> list[str]:
    """The products that are ordered, or have stock now or had last time. With no orders yet, the listed ones too."""
    names = [row.product for row in (*day.stock, *project.last_stock_before(day.date))]
    names += [line.product for order in day.orders for line in order.lines]
    names += [] if day.orders else [product.name for product in project.products()]
    stock = day.depot_stock
    by_key = {stock.key(name): stock.product(name).name for name in reversed(names) if name}
    return [by_key[key] for key in sorted(by_key)]


def row_like(rows: Iterable[Stock], wanted: Stock) -> Stock | None:
    """The row for the same depot, product and date."""
    return next((row for row in rows if row.date == wanted.date and stock_key(row) == stock_key(wanted)), None)


def set_stock(project: ProjectReader, change: Change, cell: Stock, field: str, value: Any) -> None:
    """Set one field of the row for the cell's depot, product and date.

    A date's row starts as a copy of the row for each day, and an emptied cell goes back to that row's value. A row
    that is left saying nothing of its own is deleted.
    """
    rows = project.stock(cell.date)
    stored, usual = row_like(rows, cell), cell.date and row_like(rows, replace(cell, date=None))
    plain = replace(usual, date=cell.date, uid=0) if usual else cell
    row = replace(stored or plain, **{field: getattr(plain, field) if value is None else value})
    if field == "quantity":  # The grid counts in each product's own unit.
        row = replace(row, unit=plain.unit if value is None else "")
    if value is not None or _figures(row) != _figures(plain):
        change.put(row)
    elif stored:
        change.delete(stored)


def copy_last_stock(project: ProjectReader, change: Change, date: datetime.date) -> None:
    """Give the date the rows of the last date that had any, where it has none of its own."""
    own = project.stock(date)
    for row in project.last_stock_before(date):
        if not row_like(own, copy := replace(row, date=date, uid=0)):
            change.put(copy)


def check_stock_rows(project: ProjectReader, rows: Sequence[Stock]) -> None:
    """Raise `UserError` where two rows would be for one depot, product and date."""
    edited = {row.uid for row in rows}
    for at, row in enumerate(rows):
        if row_like([*rows[:at], *(each for each in project.stock(row.date) if each.uid not in edited)], row):
            message = tr("{depot} already has a row for this product and date. Change that row.")
            raise UserError(message.format(depot=row.depot))


def _figures(row: Stock) -> tuple[float | None, ...]:
    return row.quantity, row.weight_kg, row.ready_at_s
