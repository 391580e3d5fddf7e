"""Keeping stored orders with their customer when an import adds another of the same name."""

from collections.abc import Sequence
from dataclasses import replace

from ridedesk.model.book import CustomerBook
from ridedesk.model.records import Customer, Order


class BookChange:
    """A name that two customers share finds neither, so orders that relied on it must hold on to the first."""

    def __init__(self, before: Sequence[Customer], after: Sequence[Customer]) -> None:
        self.before, self.after = CustomerBook(before), CustomerBook(after)
        self._now_shared = {
            customer.uid
            for customer in before
            if self.before.find(customer.name) and not self.after.find(customer.name)
        }

    @property
    def strands_orders(self) -> bool:
        return bool(self._now_shared)

    def pinned(self, order: Order) -> Order:
        customer = self.before.find(order.customer, order.customer_code) if self._now_shared else None
        if customer is None or customer.uid not in self._now_shared:
            return order
        found = self.after.find(order.customer, order.customer_code)
        if found and found.uid == customer.uid:
            return order
        return replace(order, customer_code=customer.code) if customer.code else order.completed_from(customer)
