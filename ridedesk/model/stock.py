"""What each depot has on one date, how much of it some goods take, and when they are ready."""

import datetime
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.delivery import Delivery
from ridedesk.model.products import ProductList, in_own_unit, product_key
from ridedesk.model.records import KILOGRAMS, Depot, OrderLine, Product, Stock, name_key
from ridedesk.model.time_window import Shift, time_on
from ridedesk.model.units import unit_key

TOLERANCE_STOCK = 1e-4


class Stocked(NamedTuple):
    """What a limit counts: a product, by `product_key`, or with "" all goods; in its own unit, or by weight."""

    product: str
    by_weight: bool


class StockLimit(NamedTuple):
    """The most of something that a depot may send out. `product` is its name, or "" for all goods."""

    depot: str
    product: str
    stocked: Stocked
    amount: float
    unit: str


class StockUse(NamedTuple):
    """A limit, and what a plan takes of it."""

    limit: StockLimit
    planned: float

    @property
    def is_overdrawn(self) -> bool:
        return self.planned > self.limit.amount + TOLERANCE_STOCK


def stock_key(row: Stock) -> tuple[str, str]:
    """What a row is about. A date has one row for each."""
    return name_key(row.depot), product_key(row.product)


def rows_in_force(rows: Iterable[Stock], date: datetime.date) -> tuple[Stock, ...]:
    """The date's own rows, and the rows for each day that none of those outranks."""
    found = {stock_key(row): row for row in sorted(rows, key=lambda row: bool(row.date)) if row.date in (None, date)}
    return tuple(sorted(found.values(), key=stock_key))


class DayStock:
    """The limits and ready times that one date's rows set."""

    def __init__(self, rows: Iterable[Stock], products: Iterable[Product]) -> None:
        self._products = ProductList(products)
        self._limits: dict[str, dict[Stocked, StockLimit]] = defaultdict(dict)
        self._ready: dict[str, dict[str, int]] = defaultdict(dict)
        for row in rows:
            self._limits[name_key(row.depot)] |= {limit.stocked: limit for limit in self.limits_of(row)}
            if row.ready_at_s is not None:
                self._ready[name_key(row.depot)][self.key(row.product)] = row.ready_at_s
        self.limits = [limit for own in self._limits.values() for limit in own.values()]
        self.stocked = list(dict.fromkeys(limit.stocked for limit in self.limits))
        self._needs: dict[tuple[OrderLine, ...], list[tuple[Stocked, float]]] = {}

    def product(self, name: str) -> Product:
        """The listed product of this name or code, or else one that has only the name."""
        return self._products.find(name) or Product(name)

    def key(self, product: str) -> str:
        return product_key(self.product(product).name)

    def limits_at(self, depot: Depot) -> dict[Stocked, StockLimit]:
        return self._limits.get(name_key(depot.name), {})

    def limits_of(self, row: Stock) -> list[StockLimit]:
        """A row's limits on quantity and on weight. A quantity in another unit is converted to its product's."""
        product, amounts = self.product(row.product), {}
        if row.quantity is not None and unit_key(row.unit) == KILOGRAMS:
            amounts[True] = row.quantity, KILOGRAMS
        elif row.quantity is not None:
            own = in_own_unit(OrderLine(row.product, row.quantity, row.unit), product)
            amounts[False] = (row.quantity, row.unit) if own is None else (own, product.unit or row.unit)
        if row.weight_kg is not None:
            amounts[True] = row.weight_kg, KILOGRAMS
        return [
            StockLimit(row.depot, product.name, Stocked(self.key(row.product), by_weight), *amount)
            for by_weight, amount in amounts.items()
        ]

    def needs(self, deliveries: Iterable[Delivery]) -> dict[Stocked, float]:
        """What the goods take of each thing that some depot has a limit on."""
        return self.needs_of_lines(each.lines for each in deliveries)

    def needs_of_lines(self, lots: Iterable[tuple[OrderLine, ...]]) -> dict[Stocked, float]:
        needs: dict[Stocked, float] = defaultdict(float)
        for lines in lots if self.limits else ():
            if lines not in self._needs:
                self._needs[lines] = [need for line in lines for need in self._needs_of(line)]
            for stocked, amount in self._needs[lines]:
                needs[stocked] += amount
        return dict(needs)

    def _needs_of(self, line: OrderLine) -> list[tuple[Stocked, float]]:
        amounts = {Stocked("", False): line.units, Stocked("", True): line.weight_kg}
        if key := self.key(line.product):
            amounts |= {Stocked(key, False): self.quantity(line), Stocked(key, True): line.weight_kg}
        return [(stocked, amount) for stocked, amount in amounts.items() if amount and stocked in self.stocked]

    def quantity(self, line: OrderLine) -> float:
        """The line's quantity in its product's unit, as far as that is known. One with no quantity goes by weight."""
        counted = line if line.quantity else OrderLine(line.product, line.weight_kg, KILOGRAMS)
        own = in_own_unit(counted, self.product(line.product))
        return counted.quantity if own is None else own

    @property
    def has_ready_times(self) -> bool:
        return bool(self._ready)

    def ready_s(self, depot: Depot, shift: Shift, deliveries: Iterable[Delivery]) -> float:
        """When all the goods are ready at the depot, by their orders and its stock. It may be minus infinity."""
        by_product, ready_s = self._ready.get(name_key(depot.name)), -math.inf
        for each in deliveries:
            if by_product or each.order.ready_at_s is not None:
                times = [each.order.ready_at_s]
                if by_product and any(each.load):
                    times += map(by_product.get, ["", *map(self.key, each.products)])
                ready_s = max([ready_s, *(time_on(time_s, shift) for time_s in times if time_s is not None)])
        return ready_s


def added_stock(first: Stock, second: Stock, products: ProductList) -> Stock:
    """Two lots of one product as one row, which is ready when both are."""
    quantities, unit = [row.quantity for row in (first, second)], first.unit
    if unit_key(first.unit) != unit_key(second.unit):
        product, unit = products.find(first.product) or Product(first.product), ""
        lines = (OrderLine(row.product, row.quantity or 0.0, row.unit) for row in (first, second))
        quantities = [in_own_unit(line, product) for line in lines]
    times = [row.ready_at_s for row in (first, second) if row.ready_at_s is not None]
    weight_kg = _sum([first.weight_kg, second.weight_kg])
    return replace(
        first, quantity=_sum(quantities), weight_kg=weight_kg, unit=unit, ready_at_s=max(times, default=None)
    )


def _sum(amounts: list[float | None]) -> float | None:
    stated = [amount for amount in amounts if amount is not None]
    return sum(stated) if stated else None
