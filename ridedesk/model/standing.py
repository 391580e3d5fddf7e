"""Standing orders: what a shop takes on each weekday unless it says otherwise."""

import datetime
import hashlib
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

from ridedesk.model.book import CustomerBook
from ridedesk.model.products import ProductList
from ridedesk.model.records import DECIMALS, Order, OrderLine, name_key
from ridedesk.model.units import unit_key

WEEKDAY_FIELDS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


@dataclass(frozen=True, slots=True)
class StandingOrder:
    """One shop's regular quantity of one product. What it leaves empty comes from the customer book and Products."""

    customer: str
    customer_code: str = ""
    product: str = ""
    unit: str = ""
    monday: float | None = None
    tuesday: float | None = None
    wednesday: float | None = None
    thursday: float | None = None
    friday: float | None = None
    saturday: float | None = None
    sunday: float | None = None
    kg_each: float | None = None
    m3_each: float | None = None
    from_s: int | None = None
    until_s: int | None = None
    service_min: float | None = None
    needs: tuple[str, ...] = ()
    allowed_vehicles: tuple[str, ...] = ()
    address: str = ""  # Tells apart shops that have one name and no code.
    uid: int = 0

    @property
    def as_order(self) -> Order:
        """An order for its shop, with no goods and no date."""
        return Order("", self.customer, self.customer_code, address=self.address)

    def quantity_on(self, date: datetime.date) -> float:
        return getattr(self, WEEKDAY_FIELDS[date.weekday()]) or 0.0

    def line_on(self, date: datetime.date) -> OrderLine:
        quantity = self.quantity_on(date)
        weight_kg, volume_m3 = (round(quantity * (each or 0.0), DECIMALS) for each in (self.kg_each, self.m3_each))
        return OrderLine(self.product, quantity, self.unit, weight_kg, volume_m3, 0.0, bool(weight_kg), bool(volume_m3))


def shop_key(order: Order, book: CustomerBook) -> tuple[str, str, str]:
    """What is the same for all the orders of one shop, whether they give its name or its code."""
    customer = book.customer_of(order)
    name, code = (customer.name, customer.code) if customer else (order.customer, order.customer_code)
    if code:
        return name_key(code), "", ""
    return "", name_key(name), "" if book.find(name) else order.address


def row_key(row: StandingOrder, book: CustomerBook, products: ProductList) -> Hashable:
    """What a row is the quantities of. A project has one row for each."""
    (line,) = products.measure([OrderLine(row.product, 1, row.unit)])
    return shop_key(row.as_order, book), name_key(line.product), unit_key(line.unit)


def standing_orders_on(
    date: datetime.date, rows: Iterable[StandingOrder], book: CustomerBook, products: ProductList
) -> list[Order]:
    """One order for each shop that has a quantity on the date's weekday. A shop's number is the same on every date."""
    by_shop: dict[Hashable, list[StandingOrder]] = defaultdict(list)
    for row in rows:
        if row.quantity_on(date):
            by_shop[shop_key(row.as_order, book)].append(row)
    orders = []
    for shop, own in by_shop.items():
        timed = next((row for row in own if (row.from_s, row.until_s) != (None, None)), own[0])
        customer = book.customer_of(timed.as_order)
        lines = products.measure(row.line_on(date) for row in own)
        order = Order(
            "ST" + hashlib.sha256(repr(shop).encode()).hexdigest()[:6].upper(),
            customer.name if customer else timed.customer,
            customer.code if customer else timed.customer_code,
            lines=lines,
            date=date,
            from_s=timed.from_s,
            until_s=timed.until_s,
            service_min=max((row.service_min for row in own if row.service_min is not None), default=None),
            needs=tuple(dict.fromkeys(need for row in own for need in row.needs)),
            allowed_vehicles=next(filter(None, (row.allowed_vehicles for row in own)), ()),
            address=timed.address,
            standing=quantities_of(lines),
        )
        orders.append(order)
    return orders


def quantities_of(lines: Iterable[OrderLine]) -> tuple[float, ...]:
    return tuple(line.quantity for line in lines)


def date_ordered_for(order: Order) -> datetime.date | None:
    """The date that the shop asked for. An order that is carried on, or moved within a week, is still that date's."""
    return order.ordered_for or order.date


class ReplaceableOrders:
    """The orders that came from standing orders, waiting for their shops' own."""

    def __init__(self, orders: Sequence[Order], book: CustomerBook) -> None:
        self._book = book
        self._waiting: dict[Hashable, list[Order]] = defaultdict(list)
        for order in orders:
            self._waiting[self._key(order)].append(order)

    def take(self, order: Order) -> list[Order]:
        """Those that this order replaces. Each is given once."""
        return self._waiting.pop(self._key(order), []) if self._waiting and not order.standing else []

    def _key(self, order: Order) -> Hashable:
        return date_ordered_for(order), shop_key(order, self._book)
