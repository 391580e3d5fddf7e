"""Which depot or customer a name in a table of legs stands for."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from ridedesk.language import tr
from ridedesk.model.book import CustomerBook
from ridedesk.model.records import Customer, Depot, Order, Place, name_key
from ridedesk.model.roads import End


@dataclass(frozen=True)
class KnownPlaces:
    """The depots and customers that a table may name. Orders give the places of customers that the book lacks."""

    depots: tuple[Depot, ...]
    customers: tuple[Customer, ...]
    orders: tuple[Order, ...] = ()
    book: CustomerBook | None = None  # In place of `customers`, where an import is changing them.

    def find(self, name: str) -> End | None:
        """The depot, or the customer with a location, that has this name or code."""
        if not (key := name_key(name)):
            return None
        if depot := next((depot for depot in self.depots if name_key(depot.name) == key), None):
            return End(depot.place, depot_uid=depot.uid)
        if (customer := self._book.find(name)) and customer.place:
            return End(customer.place, customer_uid=customer.uid)
        places = self._order_places.get(key, ())
        return End(next(iter(places))) if len(places) == 1 else None

    def why_unknown(self, name: str) -> str:
        """Why `find` gives nothing, as a message with {name} in it."""
        if sum(name_key(customer.name) == name_key(name) for customer in self.customers) > 1:
            return tr("Several customers are called {name}. Write the customer's code instead.")
        return tr("{name} is not a depot, or a customer with a location.")

    @cached_property
    def _book(self) -> CustomerBook:
        return self.book or CustomerBook(self.customers)

    @cached_property
    def _order_places(self) -> dict[str, set[Place]]:
        places = defaultdict(set)
        for order in self.orders:
            for name in (order.customer, order.customer_code):
                if order.place:
                    places[name_key(name)].add(order.place)
        return places
