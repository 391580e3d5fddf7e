"""Keeping orders' weights and volumes in step with their products. An amount that was given outright is left alone."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.load import load_of
from ridedesk.model.products import ProductList
from ridedesk.model.records import Order, Product
from ridedesk.model.units import unusable_conversions
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader


def orders_to_reweigh(project: ProjectReader, entered: Sequence[Product], first: datetime.date) -> list[Order]:
    """The orders whose amounts these new or edited products would change.

    Only those from the date `first` on are looked at, and none of an issued date.
    """
    stored = project.products()
    edited = {product.uid: product for product in entered}
    # Orders still name a product as it is stored.
    kept = [replace(edited.get(each.uid, each), name=each.name, code=each.code) for each in stored]
    after = ProductList([*kept, *(product for product in entered if not product.uid)])
    concerned = ProductList(each for each in (*kept, *entered) if each.uid in edited)
    orders = (
        order for order in _unissued_orders(project, first) if any(concerned.find(line.product) for line in order.lines)
    )
    return [order for order in orders if load_of(replace(order, lines=after.measure(order.lines))) != load_of(order)]


def reweigh(change: Change, project: ProjectReader, order_uids: Sequence[int]) -> None:
    """Measure these orders again, by the products as they are now stored."""
    products = ProductList(project.products())
    for order in project.orders_by_uid(order_uids):
        change.put(replace(order, lines=products.measure(order.lines)))


def check_conversions(entered: Sequence[Product]) -> None:
    """Raise `UserError` if one of these products has Other units that cannot be used."""
    for product in entered:
        for text in unusable_conversions(product.unit, product.other_units):
            message = tr("“{text}” does not lead to the Unit of {product}. Write it like 30 egg = 1 tray.")
            raise UserError(message.format(text=text, product=product.name))


def _unissued_orders(project: ProjectReader, first: datetime.date) -> Iterator[Order]:
    issued = project.issued_dates() | project.closed_dates()
    for date in project.dates():
        if date >= first and date not in issued:
            yield from project.orders(date)
