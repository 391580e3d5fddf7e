"""Storing a carrier's rate table, and a customer's zone."""

from collections.abc import Sequence
from dataclasses import replace

from ridedesk.model.rate_table import with_stored_uids
from ridedesk.model.records import Customer, Order, Rate
from ridedesk.project.change import Change


def replace_rates(change: Change, old: Sequence[Rate], new: Sequence[Rate]) -> None:
    """Put new rates in place of stored ones. Only those that differ are written."""
    rates = with_stored_uids(old, new)
    kept, unchanged = {rate.uid for rate in rates}, set(old)
    for rate in old:
        if rate.uid not in kept:
            change.delete(rate)
    for rate in rates:
        if rate not in unchanged:
            change.put(rate)


def save_zone(change: Change, customer: Customer | None, orders: Sequence[Order], zone: str) -> None:
    """Give a customer its zone, and make these stored orders of it follow. With no customer, the orders get it."""
    if customer:
        change.put(replace(customer, zone=zone))
    for order in orders:
        if order.zone != (own := "" if customer else zone):
            change.put(replace(order, zone=own))
