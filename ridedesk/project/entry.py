"""The rules for rows that a user types in: defaults, order numbers, the customer book, and where a place is saved."""

import datetime
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.book import CustomerBook
from ridedesk.model.columns import ORDERS, Table
from ridedesk.model.day import MAX_STOPS
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Absence, Customer, Order, Place, name_key
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader

Values = dict[str, Any]  # By field name.

_CUSTOMER_FIELDS = ("customer", "customer_code")
# An order takes both fields of a pair from the customer book, or neither.
_PAIRED_FIELDS = (("latitude", "longitude"), ("from_s", "until_s"))


def new_record(table: Table, values: Values) -> Any:
    """A record of the table with these values, and each column's default for the rest."""
    defaults = {column.field: table.default(column) for column in table.columns}
    return table.record(**defaults | values)


def new_order(values: Values, date: datetime.date, used_numbers: set[str]) -> Order:
    """An order with these values. With no date it gets `date`, and with no number a free one.

    A number that is given out is added to `used_numbers`, so that orders entered together get different ones.
    """
    order: Order = new_record(ORDERS, values)
    return replace(order, id=order.id or _take_free_number(used_numbers), date=order.date or date)


def edited_order(order: Order, values: Values, date: datetime.date, book: CustomerBook) -> Order:
    """The order with these values typed over it. An emptied number stays as it was; an emptied date becomes `date`."""
    if any(values.get(field, getattr(order, field)) != getattr(order, field) for field in _CUSTOMER_FIELDS):
        values = _with_matching_customer(order, values, book)
    else:
        values = _without_inherited(book.complete(order), values)
    edited = replace(order, **values)
    return replace(edited, id=edited.id or order.id, date=edited.date or date)


def save_order_place(change: Change, order: Order, place: Place, book: CustomerBook) -> None:
    """Save the place that was picked for an order, which must be as stored and not completed from the book.

    Where neither the order nor its customer has a place, the customer gets it, so that later orders have it too.
    """
    customer = book.find(order.customer, order.customer_code)
    if customer and customer.place is None and order.place is None:
        change.put(replace(customer, latitude=place.latitude, longitude=place.longitude))
    else:
        change.put(replace(order, latitude=place.latitude, longitude=place.longitude))


def save_absences(
    change: Change, project: ProjectReader, date: datetime.date, unavailable: Mapping[Vehicle, bool]
) -> None:
    """Mark each of these vehicles as unavailable on the date, or as available. Other vehicles stay as they are."""
    stored = {Vehicle(absence.type_uid, absence.number): absence for absence in project.absences(date)}
    for vehicle, absent in unavailable.items():
        if absent and vehicle not in stored:
            change.put(Absence(date, vehicle.type_uid, vehicle.number))
        elif vehicle in stored and not absent:
            change.delete(stored[vehicle])


def check_order_limit(project: ProjectReader, date: datetime.date, entered: Sequence[Order]) -> None:
    """Raise `UserError` if the new orders among these would give the date more than a day can hold."""
    added = sum(not order.uid and order.date == date for order in entered)
    if added and added + len(project.orders(date)) > MAX_STOPS:
        raise UserError(tr("A day can hold {limit} orders at most.").format(limit=f"{MAX_STOPS:,}"))


def check_customer_codes(project: ProjectReader, entered: Sequence[Customer]) -> None:
    """Raise `UserError` if one of these new or edited customers would share its code with another."""
    edited = {customer.uid for customer in entered}
    customers = [*entered, *(other for other in project.customers() if other.uid not in edited)]
    uses = Counter(name_key(customer.code) for customer in customers)
    for customer in entered:
        if customer.code and uses[name_key(customer.code)] > 1:
            raise UserError(tr("Another customer already has the code {code}.").format(code=customer.code))


def known_names(project: ProjectReader, field: str) -> list[str]:
    """The names in the project that this field can refer to, sorted. Empty for a field that refers to nothing."""
    names: Iterable[str] = ()
    match field:
        case "depot":
            names = (depot.name for depot in project.depots())
        case "carrier":
            names = (carrier.name for carrier in project.carriers())
        case "customer":
            names = (customer.name for customer in project.customers())
        case "allowed_vehicles":
            names = (kind.name for kind in project.fleet())
        case "needs" | "has":
            names = (feature for kind in project.fleet() for feature in kind.has)
        case "product" | "supplies":
            names = (product for depot in project.depots() for product in depot.supplies)
    return sorted(set(names), key=name_key)


def _take_free_number(used_numbers: set[str]) -> str:
    number = len(used_numbers) + 1
    while str(number) in used_numbers:
        number += 1
    used_numbers.add(str(number))
    return str(number)


def _with_matching_customer(order: Order, values: Values, book: CustomerBook) -> Values:
    """Add the code that goes with a new customer name, or the name that goes with a new code.

    The code decides where the order goes, so an old code must not stay beside a new name.
    """
    if "customer_code" not in values and book.find("", order.customer_code):
        named = book.find(values["customer"])
        return values | {"customer_code": named.code if named else ""}
    if "customer" not in values and (coded := book.find("", values["customer_code"])):
        return values | {"customer": coded.name}
    return values


def _without_inherited(completed: Order, values: Values) -> Values:
    """Drop the values that the completed order already has, so that those from the customer book still follow it.

    Where one field of a pair is changed, the other is copied into the order.
    """
    kept = {field: value for field, value in values.items() if value != getattr(completed, field)}
    for pair in _PAIRED_FIELDS:
        if any(kept.get(field) is not None for field in pair):
            kept = {field: getattr(completed, field) for field in pair} | kept
    return kept
