"""The rule for saving a place, and the list of customers that still need one."""

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import replace
from enum import IntEnum
from typing import NamedTuple, TypeVar

from ridedesk.geography.addresses.map_links import find_short_link
from ridedesk.geography.addresses.spelling import same_address
from ridedesk.model.book import CustomerBook
from ridedesk.model.place import Located, Place, Position
from ridedesk.model.records import Customer, Order, name_key
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader

R = TypeVar("R", Customer, Order)


class Need(IntEnum):
    """Why a customer is still to be placed, worst first."""

    NO_PLACE = 0
    CHANGED_ADDRESS = 1
    DISTRICT = 2
    SUBDISTRICT = 3


class ToPlace(NamedTuple):
    """A customer still to be placed. `record` is an order where the book has no entry for that customer and address."""

    record: Customer | Order
    need: Need
    on_date: bool
    short_link: str

    @property
    def name(self) -> str:
        return self.record.name if isinstance(self.record, Customer) else self.record.customer

    @property
    def earlier_address(self) -> str:
        return self.record.placed_for if isinstance(self.record, Customer) else ""


def save_place(
    change: Change,
    project: ProjectReader,
    date: datetime.date,
    record: Customer | Order,
    position: Position,
) -> None:
    """Save a place that the planner chose for a customer, or for an order as it is stored.

    It goes into the customer book, where a new customer is added, and the customer's orders from `date` on follow it.
    Only an order that goes somewhere other than its customer's own address keeps the place to itself.
    """
    save_places(change, project, date, {record: position})


def save_places(
    change: Change,
    project: ProjectReader,
    date: datetime.date,
    positions: Mapping[Customer | Order, Position],
) -> None:
    """Save several places, each as `save_place` does."""
    book = CustomerBook(project.customers())
    known_names = {name_key(customer.name) for customer in project.customers()}
    open_dates = [each for each in project.dates() if each == date or (each > date and not project.closing(each))]
    orders = [order for each in open_dates for order in project.orders(each)]
    for record, position in positions.items():
        customer = record if isinstance(record, Customer) else _customer_for(record, book, known_names)
        if customer is None:
            assert isinstance(record, Order)
            for order in {record, *(order for order in orders if _destination(order) == _destination(record))}:
                change.put(_placed(order, position))
            continue
        saved = change.put(
            replace(_placed(customer, position), address=customer.address or record.address, placed_for="")
        )
        if not customer.uid:
            book.add(saved)
        for order in (order for order in orders if order.place):
            owner = book.customer_of(order)
            if owner and owner.uid == saved.uid and _follows(order, saved, outdated=(customer.place, record.place)):
                change.put(replace(order, latitude=None, longitude=None, located=Located.EXACT))


def customers_to_place(project: ProjectReader, date: datetime.date) -> list[ToPlace]:
    """Everyone without a sure and exact place: the date's customers first, and among them the worst first."""
    book = project.book()
    listed: dict[object, ToPlace] = {}
    for order in project.orders(date):
        customer = book.customer_of(order)
        home = customer if customer and _is_at_home(order, customer) else None
        record = home if home and order.place in (None, home.place) else order
        key, link = home.uid if home else _destination(order), _short_link([order, home])
        need = _need(book.complete(order) if record is order else record)
        if need is not None and (key not in listed or link):
            listed[key] = ToPlace(record, need, True, link)
    for customer in project.customers():
        if customer.uid not in listed and (need := _need(customer)) is not None:
            listed[customer.uid] = ToPlace(customer, need, False, _short_link([customer]))
    return sorted(listed.values(), key=lambda each: (not each.on_date, each.need, name_key(each.name)))


def _placed(record: R, position: Position) -> R:
    place, located = position
    return replace(record, latitude=place.latitude, longitude=place.longitude, located=located)


def _need(record: Customer | Order) -> Need | None:
    if record.place is None:
        return Need.NO_PLACE
    if isinstance(record, Customer) and record.placed_for:
        return Need.CHANGED_ADDRESS
    return {Located.DISTRICT: Need.DISTRICT, Located.SUBDISTRICT: Need.SUBDISTRICT}.get(record.located)


def _short_link(records: Iterable[Customer | Order | None]) -> str:
    return find_short_link(" ".join(f"{record.address} {record.note}" for record in records if record))


def _customer_for(order: Order, book: CustomerBook, known_names: set[str]) -> Customer | None:
    """The customer, perhaps a new one, whose place an order's is. None if the order must keep its place to itself."""
    customer = book.customer_of(order)
    if customer is None:
        is_unclear = not order.customer_code and name_key(order.customer) in known_names  # Several have the name.
        return None if is_unclear else Customer(order.customer, order.customer_code, phone=order.phone)
    both_exact = all(each.place and each.located == Located.EXACT for each in (order, customer))
    return customer if _is_at_home(order, customer) and not (both_exact and order.place != customer.place) else None


def _is_at_home(order: Order, customer: Customer) -> bool:
    return not (order.address and customer.address) or same_address(order.address, customer.address)


def _follows(order: Order, customer: Customer, outdated: tuple[Place | None, ...]) -> bool:
    """Whether an order with a place of its own should give it up for its customer's new one."""
    return _is_at_home(order, customer) and (order.located != Located.EXACT or order.place in outdated)


def _destination(order: Order) -> tuple[object, ...]:
    return name_key(order.customer), name_key(order.customer_code), name_key(order.address), order.place
