"""What typing an address or coordinates into a row does to its place."""

from dataclasses import replace
from typing import Any, TypeVar

from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.spelling import same_address
from ridedesk.model.book import CustomerBook
from ridedesk.model.place import Located
from ridedesk.model.records import Customer, Depot, Order

R = TypeVar("R", Customer, Depot, Order)

_NOWHERE: dict[str, Any] = {"latitude": None, "longitude": None, "located": Located.EXACT}


def is_exact(record: Customer | Depot | Order) -> bool:
    return record.latitude is not None and record.longitude is not None and record.located == Located.EXACT


def placed_customer(before: Customer | None, after: Customer, picked: Located | None = None) -> Customer:
    """The customer with the place that what was typed gives it. `picked` is for coordinates that came from the map.

    An exact place outranks a new address, and `placed_for` then keeps the old one until the planner has checked.
    """
    if picked or _coordinates_typed(before, after):
        return replace(after, located=picked or _typed_exactness(after), placed_for="")
    if not _address_typed(before, after):
        return after
    if before and is_exact(after):
        earlier = before.placed_for or before.address
        return replace(after, placed_for="" if same_address(earlier, after.address or earlier) else earlier)
    return _at_address(after) or _unplaced(after)


def placed_depot(before: Depot | None, after: Depot, picked: Located | None = None) -> Depot:
    """The depot with the place that what was typed gives it. It keeps its place if a new address cannot be found."""
    if picked or _coordinates_typed(before, after):
        return replace(after, located=picked or _typed_exactness(after))
    return (_at_address(after) or after) if _address_typed(before, after) and not is_exact(after) else after


def placed_order(before: Order | None, after: Order, book: CustomerBook, picked: Located | None = None) -> Order:
    """The order with the place that what was typed gives it. An exact place, its own or its customer's, is kept."""
    if picked or _coordinates_typed(before, after):
        return replace(after, located=(after.place and picked) or _typed_exactness(after))
    if not _address_typed(before, after) or is_exact(after):
        return after
    customer = book.customer_of(after)
    if customer and customer.place and (is_exact(customer) or same_address(after.address, customer.address)):
        return _unplaced(after)
    return _at_address(after) or _unplaced(after)


def has_new_pin(before: Customer | Order | None, after: Customer | Order) -> bool:
    """Whether a whole exact place was just given. One corrected coordinate may be only half of one."""
    earlier = before.place if before else None
    return is_exact(after) and (
        not earlier or (earlier.latitude != after.latitude and earlier.longitude != after.longitude)
    )


def keeps_old_place(before: Customer | Depot | Order, after: Customer | Depot | Order) -> bool:
    """Whether an address was changed for another while the place stayed. Give orders completed from the book."""
    changed = before.address and after.address and not same_address(before.address, after.address)
    stayed = after.place and after.place == before.place
    return bool(changed and stayed and (is_exact(after) or not locate(after.address).found))


def goes_to_other_address(order: Order, book: CustomerBook) -> bool:
    """Whether an order, as stored, takes its customer's place although it has a different address of its own."""
    customer = book.customer_of(order) if order.address and not order.place else None
    return bool(customer and customer.place and customer.address and not same_address(order.address, customer.address))


def _coordinates_typed(before: R | None, after: R) -> bool:
    earlier = (before.latitude, before.longitude) if before else (None, None)
    return (after.latitude, after.longitude) != earlier


def _typed_exactness(record: R) -> Located:
    """Typed coordinates are exact, unless they are the very point of the row's address, as in a copy of a rough row."""
    placed = _at_address(record) if record.address else None
    return placed.located if placed and placed.place == record.place else Located.EXACT


def _address_typed(before: R | None, after: R) -> bool:
    return after.address != (before.address if before else "")


def _at_address(record: R) -> R | None:
    found = locate(record.address).found
    if found is None:
        return None
    return replace(record, latitude=found.place.latitude, longitude=found.place.longitude, located=found.located)


def _unplaced(record: R) -> R:
    return replace(record, **_NOWHERE)
