"""Finding an order's customer in the customer book."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ridedesk.model.records import Customer, Order, name_key

_MOST_COMPLETED = 30_000


class CustomerBook:
    """The project's customers, by code and by name."""

    def __init__(self, customers: Iterable[Customer]) -> None:
        self._by_code: dict[str, Customer] = {}
        self._by_name: dict[str, list[Customer]] = defaultdict(list)
        self._by_address: dict[tuple[str, str], list[Customer]] = defaultdict(list)
        self._completed: dict[int, tuple[Order, Order]] = {}  # By uid: the order as it was given, and completed.
        for customer in customers:
            self.add(customer)

    def add(self, customer: Customer) -> None:
        self._completed.clear()
        if customer.code:
            self._by_code[name_key(customer.code)] = customer
        self._by_name[name_key(customer.name)].append(customer)
        if customer.address:
            self._by_address[name_key(customer.name), customer.address].append(customer)

    def find(self, name: str, code: str = "") -> Customer | None:
        """The customer with this code, or else the only one with this name. The name may itself be a code."""
        same_name = self._by_name.get(name_key(name), [])
        if code:
            if known := self._by_code.get(name_key(code)):
                return known
            same_name = [customer for customer in same_name if not customer.code]
        elif not same_name:
            return self._by_code.get(name_key(name))
        return same_name[0] if len(same_name) == 1 else None

    def customer_of(self, order: Order) -> Customer | None:
        """The order's customer. Among several of one name, the order's address decides."""
        customer = self.find(order.customer, order.customer_code)
        if customer or order.customer_code:
            return customer
        there = self._by_address.get((name_key(order.customer), order.address), [])
        return there[0] if len(there) == 1 else None

    def complete(self, order: Order) -> Order:
        """The order with what it leaves empty filled in from its customer."""
        known = self._completed.get(order.uid)
        if known is None or known[0] is not order:
            if len(self._completed) >= _MOST_COMPLETED:
                self._completed.clear()
            customer = self.customer_of(order)
            known = self._completed[order.uid] = order, order.completed_from(customer) if customer else order
        return known[1]


class BookChange:
    """The customer book before and after an import.

    A name that two customers share finds neither, so stored orders that relied on it must be linked to the first.
    """

    def __init__(self, before: Sequence[Customer], after: Sequence[Customer]) -> None:
        self.before, self.after = CustomerBook(before), CustomerBook(after)
        self._now_shared = {
            customer.uid
            for customer in before
            if self.before.find(customer.name) and not self.after.find(customer.name)
        }

    @property
    def has_newly_shared_names(self) -> bool:
        """Whether a name that used to find a customer no longer does."""
        return bool(self._now_shared)

    def linked(self, order: Order) -> Order:
        """The order, with its customer's code or details added if its name alone no longer finds that customer."""
        customer = self.before.find(order.customer, order.customer_code) if self._now_shared else None
        if customer is None or customer.uid not in self._now_shared:
            return order
        found = self.after.find(order.customer, order.customer_code)
        if found and found.uid == customer.uid:
            return order
        return replace(order, customer_code=customer.code) if customer.code else order.completed_from(customer)
