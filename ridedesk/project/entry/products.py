"""Keeping orders' weights and volumes in step with their products. An amount that was given outright is left alone."""

import datetime
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.products import KILOGRAMS, ProductList
from ridedesk.model.records import Order, Product
from ridedesk.project.reading import ProjectReader

_AMOUNTS = "weight_kg", "volume_m3"


def with_typed_products(before: Order | None, after: Order, products: ProductList) -> Order:
    """The order with the amounts that its product and quantity give, if either of those was just typed."""
    if before and _goods(before) == _goods(after):
        return after
    if before and before.lines and after.lines == before.lines:
        raise UserError(tr("This order has several products. Change them under Product lines."))
    if after.lines:
        measured = products.measure(after.lines)
        units = sum(line.quantity for line in after.lines if line.unit != KILOGRAMS)
        after = replace(after, lines=measured.lines, units=units, unit=measured.unit)
    elif known := products.find(after.product):
        new_unit = before and before.product != after.product and before.unit == after.unit
        after = replace(after, product=known.name, unit="" if new_unit else after.unit)
    if before:
        untouched = [name for name in _derived(before, products) if getattr(before, name) == getattr(after, name)]
        after = _emptied(after, untouched)
    return products.with_amounts(after)


def reweighed_orders(project: ProjectReader, entered: Sequence[Product], first: datetime.date) -> list[Order]:
    """The orders whose amounts these new or edited products would change, as they would then be.

    Only those from the date `first` on are looked at, and none of an issued date.
    """
    stored = project.products()
    edited = {product.uid: product for product in entered}
    # Orders still name a product as it is stored.
    kept = [replace(edited.get(each.uid, each), name=each.name, code=each.code) for each in stored]
    before, after = ProductList(stored), ProductList([*kept, *(product for product in entered if not product.uid)])
    changed = []
    for order in _unissued_orders(project, first):
        new = after.with_amounts(_emptied(order, _derived(order, before)))
        if any(not math.isclose(getattr(new, name), getattr(order, name)) for name in _AMOUNTS):
            changed.append(new)
    return changed


def _unissued_orders(project: ProjectReader, first: datetime.date) -> Iterator[Order]:
    issued = project.issued_dates() | project.closed_dates()
    for date in project.dates():
        if date >= first and date not in issued:
            yield from (order for order in project.orders(date) if order.product or order.lines)


def _goods(order: Order) -> tuple[object, ...]:
    return order.product, order.units, order.unit, order.lines


def _derived(order: Order, products: ProductList) -> list[str]:
    """The order's amounts that are just what its products give."""
    measured = products.with_amounts(_emptied(order, _AMOUNTS))
    return [name for name in _AMOUNTS if math.isclose(getattr(order, name), getattr(measured, name), abs_tol=1e-5)]


def _emptied(order: Order, amounts: Collection[str]) -> Order:
    weight_kg, volume_m3 = (0.0 if name in amounts else getattr(order, name) for name in _AMOUNTS)
    return replace(order, weight_kg=weight_kg, volume_m3=volume_m3)
