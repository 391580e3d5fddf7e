"""Filling a date from the standing orders, making them from a date, and the rules for a typed one."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.model.book import CustomerBook
from ridedesk.model.formats import date_text
from ridedesk.model.products import ProductList
from ridedesk.model.records import KILOGRAMS, Customer, Order, OrderLine
from ridedesk.model.standing import (
    WEEKDAY_FIELDS,
    ReplaceableOrders,
    StandingOrder,
    date_ordered_for,
    quantities_of,
    row_key,
    shop_key,
    standing_orders_on,
)
from ridedesk.project.change import Change
from ridedesk.project.closed_dates import closed_text
from ridedesk.project.entry.orders import check_order_limit
from ridedesk.project.reading import ProjectReader

_TERMS = "from_s", "until_s", "service_min", "needs", "allowed_vehicles"


class Filling(NamedTuple):
    """What filling a date does. `passed_over` counts the shops that have ordered for themselves."""

    date: datetime.date
    added: list[Order]
    changed: list[Order]
    removed: list[Order]
    passed_over: int

    @property
    def is_empty(self) -> bool:
        return not (self.added or self.changed or self.removed)

    def write(self, change: Change) -> None:
        for order in (*self.added, *self.changed):
            change.put(order)
        for order in self.removed:
            change.delete(order)

    def __str__(self) -> str:
        counts = (
            (len(self.added), tr("{count:,} new")),
            (len(self.changed), tr("{count:,} changed")),
            (len(self.removed), tr("{count:,} removed")),
        )
        done = ", ".join(text.format(count=count) for count, text in counts if count) or tr("nothing to add")
        text = tr("Standing orders for {date}: {counts}.").format(date=date_text(self.date, weekday=True), counts=done)
        one, many = tr("{n} shop has an order of its own."), tr("{n} shops have orders of their own.")
        return f"{text} {plural(self.passed_over, one, many)}" if self.passed_over else text


def filling(project: ProjectReader, date: datetime.date) -> Filling:
    """What brings the date into line with the standing orders. Raises `UserError` if it is closed, or would overflow.

    An order that was changed by hand, divided, moved or marked stays as it is.
    """
    if project.closing(date):
        raise UserError(closed_text(date))
    book, products = project.book(), ProductList(project.products())
    wanted = {
        shop_key(each, book): each for each in standing_orders_on(date, project.standing_orders(), book, products)
    }
    present: dict[tuple[str, str, str], list[Order]] = defaultdict(list)
    for order in _ordered_for(project, date):
        present[shop_key(order, book)].append(order)
    untouched = {
        order.uid
        for order in project.replaceable_orders(date)
        if order.date == date and order.standing == quantities_of(order.lines)
    }
    following = {shop: own[0] for shop, own in present.items() if len(own) == 1 and own[0].uid in untouched}
    changed = [
        replace(old, lines=new.lines, standing=new.standing)
        for shop, old in following.items()
        if (new := wanted.get(shop)) and new.lines != old.lines
    ]
    added = [order for shop, order in wanted.items() if shop not in present]
    check_order_limit(project, date, added)
    removed = [old for shop, old in following.items() if shop not in wanted]
    return Filling(date, added, changed, removed, sum(not present[s][0].standing for s in wanted if s in present))


def shops_waiting(project: ProjectReader, date: datetime.date) -> int:
    """How many shops filling would add to a date that has not been filled or issued."""
    if not project.has_any(StandingOrder) or project.revision_numbers(date):
        return 0
    try:
        return 0 if any(order.standing for order in _ordered_for(project, date)) else len(filling(project, date).added)
    except UserError:
        return 0


def replaced_by(project: ProjectReader, orders: Sequence[Order]) -> list[Order]:
    """The orders from standing orders that storing these would replace."""
    dates = {date_ordered_for(order) for order in orders}
    waiting = ReplaceableOrders([each for date in dates for each in project.replaceable_orders(date)], project.book())
    return [each for order in orders for each in waiting.take(order) if each.uid != order.uid]


def copy_from_date(project: ProjectReader, change: Change, date: datetime.date) -> int:
    """Make what each shop ordered for the date its standing order on that weekday. Returns the number of shops.

    A shop that is not in the customer book is added, so that its later orders have a place.
    """
    book, products, weekday = project.book(), ProductList(project.products()), WEEKDAY_FIELDS[date.weekday()]
    stored = {row_key(row, book, products): row for row in project.standing_orders()}
    lines: dict[Hashable, list[OrderLine]] = defaultdict(list)
    rows: dict[Hashable, StandingOrder] = {}
    shops = {}
    for order in _ordered_for(project, date):
        for line in filter(lambda line: line.quantity, map(_counted, order.lines)):
            row = _row_for(order, line, book)
            lines[key := row_key(row, book, products)].append(line)
            rows.setdefault(key, stored.get(key, row))
            shops[shop_key(order, book)] = order
    for key, row in stored.items():
        if key not in rows and shop_key(row.as_order, book) in shops:
            change.put(replace(row, **{weekday: None}))  # type: ignore[arg-type]
    for key, own in lines.items():
        quantity = sum(line.quantity for line in own)
        weighed = any(line.weight_given and line.unit != KILOGRAMS for line in own)
        kg_each = sum(line.weight_kg for line in own) / quantity if weighed else None
        m3_each = sum(line.volume_m3 for line in own) / quantity if any(line.volume_given for line in own) else None
        change.put(replace(rows[key], kg_each=kg_each, m3_each=m3_each, **{weekday: quantity}))  # type: ignore[arg-type]
    for order in shops.values():
        if book.customer_of(order) is None:
            place = order.latitude, order.longitude
            change.put(
                Customer(order.customer, order.customer_code, *place, address=order.address, located=order.located)
            )
    return len(shops)


def check_standing_rows(project: ProjectReader, entered: Sequence[StandingOrder]) -> None:
    """Raise `UserError` if one of these new or edited rows is for the same shop and product as another."""
    book, products, edited = project.book(), ProductList(project.products()), {row.uid for row in entered}
    rows = [*entered, *(other for other in project.standing_orders() if other.uid not in edited)]
    uses = Counter(row_key(row, book, products) for row in rows)
    for row in entered:
        if uses[row_key(row, book, products)] > 1:
            raise UserError(tr("{name} already has a row for this product.").format(name=row.customer))


def _ordered_for(project: ProjectReader, date: datetime.date) -> list[Order]:
    return [
        order for order in (*project.orders(date), *project.orders_moved_from(date)) if date_ordered_for(order) == date
    ]


def _counted(line: OrderLine) -> OrderLine:
    """The line with a quantity: its kilograms, if it has only a weight, or else one lot of its volume."""
    if line.quantity:
        return line
    return (
        line._replace(quantity=line.weight_kg, unit=KILOGRAMS)
        if line.weight_kg
        else line._replace(quantity=float(line.volume_m3 > 0))
    )


def _row_for(order: Order, line: OrderLine, book: CustomerBook) -> StandingOrder:
    address = "" if order.customer_code or book.find(order.customer) else order.address
    who = order.customer, order.customer_code
    terms = {name: getattr(order, name) for name in _TERMS}
    return StandingOrder(*who, line.product, line.unit, address=address, **terms)
