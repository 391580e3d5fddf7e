"""Keeping orders' weights and volumes in step with their products. An amount that was given outright is left alone."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.load import load_of
from ridedesk.model.products import ProductList, with_totals
from ridedesk.model.records import Order, Product
from ridedesk.project.entry.rows import Values
from ridedesk.project.reading import ProjectReader

GOODS = "lines", "product", "units", "unit", "weight_kg", "volume_m3"


def with_typed_products(order: Order, values: Values, products: ProductList) -> Order:
    """The order with the goods that are among these typed values."""
    typed = {name: values[name] for name in GOODS if name in values and values[name] != getattr(order, name)}
    lines = typed.pop("lines", ()) or order.lines
    if not typed and lines is order.lines:
        return order
    if typed.keys() & {"product", "units", "unit"}:
        if len(lines) > 1:
            raise UserError(tr("This order has several products. Change them under Product lines."))
        (line,) = lines
        unit = typed.get("unit", "" if products.find(typed.get("product", "")) else line.unit)
        product, quantity = typed.get("product", line.product), typed.get("units", line.quantity)
        lines = [line._replace(product=product, quantity=quantity, unit=unit)]
    if "weight_kg" in typed:
        lines = [line._replace(weight_given=False) for line in lines]
    if "volume_m3" in typed:
        lines = [line._replace(volume_given=False) for line in lines]
    lines = with_totals(products.measure(lines), typed.get("weight_kg") or None, typed.get("volume_m3") or None)
    return replace(order, lines=lines)


def reweighed_orders(project: ProjectReader, entered: Sequence[Product], first: datetime.date) -> list[Order]:
    """The orders whose amounts these new or edited products would change, as they would then be.

    Only those from the date `first` on are looked at, and none of an issued date.
    """
    stored = project.products()
    edited = {product.uid: product for product in entered}
    # Orders still name a product as it is stored.
    kept = [replace(edited.get(each.uid, each), name=each.name, code=each.code) for each in stored]
    after = ProductList([*kept, *(product for product in entered if not product.uid)])
    measured = ((order, replace(order, lines=after.measure(order.lines))) for order in _unissued_orders(project, first))
    return [new for order, new in measured if load_of(new) != load_of(order)]


def _unissued_orders(project: ProjectReader, first: datetime.date) -> Iterator[Order]:
    issued = project.issued_dates() | project.closed_dates()
    for date in project.dates():
        if date >= first and date not in issued:
            yield from project.orders(date)
