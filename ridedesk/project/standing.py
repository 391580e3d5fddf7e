"""The rule that a shop's own order replaces the one that came from its standing order."""

import datetime
from functools import cached_property

from ridedesk.model.book import CustomerBook
from ridedesk.model.records import Customer, Order
from ridedesk.model.standing import ReplaceableOrders, date_ordered_for
from ridedesk.project.storage import Storage

# What has happened to an order stands: a closed date, a failure, a cancellation.
_REPLACEABLE = """(ordered_for = ? OR (ordered_for ISNULL AND date = ?)) AND standing != '[]' AND history = '[]'
    AND date NOT IN (SELECT date FROM closings) AND uid NOT IN (SELECT order_uid FROM undelivered)"""


def replaceable_orders(storage: Storage, date: datetime.date | None) -> tuple[Order, ...]:
    """The orders that standing orders gave this date, and that a shop's own would replace."""
    return storage.records(Order, _REPLACEABLE, str(date), str(date))


class StandingReplacer:
    """Finds what each order of one change replaces, reading each date once."""

    def __init__(self, storage: Storage) -> None:
        self._storage = storage
        self._by_date: dict[datetime.date | None, ReplaceableOrders | None] = {}

    def replaced_by(self, order: Order) -> list[Order]:
        if (date := date_ordered_for(order)) not in self._by_date:
            orders = replaceable_orders(self._storage, date)
            self._by_date[date] = ReplaceableOrders(orders, self._book) if orders else None
        waiting = self._by_date[date]
        return [each for each in waiting.take(order) if each.uid != order.uid] if waiting else []

    @cached_property
    def _book(self) -> CustomerBook:
        return CustomerBook(self._storage.records(Customer))
