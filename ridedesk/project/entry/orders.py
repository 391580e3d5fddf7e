"""The rules for a typed order: its number, its date, and what it takes from the customer book."""

import datetime
from collections.abc import Sequence
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.book import CustomerBook
from ridedesk.model.columns import ORDERS
from ridedesk.model.day import MAX_STOPS
from ridedesk.model.records import Extra, Order, name_key
from ridedesk.model.time_window import WINDOW_FIELDS
from ridedesk.project.entry.goods import GOODS
from ridedesk.project.entry.rows import Values, new_record
from ridedesk.project.reading import ProjectReader

EXTRA_PREFIX = "extra:"  # Before the title of one of the orders' extra columns, to make a field name of it.

_CUSTOMER_FIELDS = ("customer", "customer_code")
# An order takes all the fields of a group from the customer book, or none.
_GROUPED_FIELDS = (("latitude", "longitude"), WINDOW_FIELDS)


def new_order(values: Values, date: datetime.date, used_numbers: set[str], book: CustomerBook) -> Order:
    """An order with these values. With no date it gets `date`, and with no number a free one.

    A customer's code is enough to name the customer. A number that is given out is added to `used_numbers`, so that
    orders entered together get different ones.
    """
    order = _with_extras(new_record(ORDERS, _without_extras(values)), values)
    order = replace(order, id=order.id or _take_free_number(used_numbers), date=order.date or date)
    return _named_from_code(order, book)


def edited_order(order: Order, values: Values, date: datetime.date, book: CustomerBook) -> Order:
    """The order with these values typed over it. An emptied number stays as it was; an emptied date becomes `date`."""
    order, values = _with_extras(order, values), _without_extras(values)
    if any(values.get(field, getattr(order, field)) != getattr(order, field) for field in _CUSTOMER_FIELDS):
        edited = _named_from_code(replace(order, **_with_matching_customer(order, values, book)), book)
    else:
        edited = replace(order, **_without_inherited(book.complete(order), values))
    return _moved_by_hand(replace(edited, id=edited.id or order.id, date=order.date), edited.date or date)


def check_order_limit(project: ProjectReader, date: datetime.date, entered: Sequence[Order]) -> None:
    """Raise `UserError` if the new orders among these would give the date more than a day can hold."""
    added = sum(not order.uid and order.date == date for order in entered)
    if added and added + len(project.orders(date)) > MAX_STOPS:
        raise UserError(tr("A day can hold {limit} orders at most.").format(limit=f"{MAX_STOPS:,}"))


def _take_free_number(used_numbers: set[str]) -> str:
    number = len(used_numbers) + 1
    while str(number) in used_numbers:
        number += 1
    used_numbers.add(str(number))
    return str(number)


def _without_extras(values: Values) -> Values:
    return {
        field: value for field, value in values.items() if not field.startswith(EXTRA_PREFIX) and field not in GOODS
    }


def _with_extras(order: Order, values: Values) -> Order:
    typed = {name.removeprefix(EXTRA_PREFIX): text for name, text in values.items() if name.startswith(EXTRA_PREFIX)}
    texts = dict(order.extras) | typed
    return replace(order, extras=tuple(Extra(*pair) for pair in texts.items() if pair[1])) if typed else order


def _named_from_code(order: Order, book: CustomerBook) -> Order:
    """The order with its customer's name, where only the code was typed, in either box or in both."""
    customer = book.find(order.customer, order.customer_code)
    if customer and customer.code and name_key(order.customer) in ("", name_key(customer.code)):
        return replace(order, customer=customer.name, customer_code=customer.code)
    return order


def _moved_by_hand(order: Order, date: datetime.date) -> Order:
    """The order on another date. It remembers the date that its list gave, so that importing that again finds it."""
    if date == order.date:
        return order
    listed = order.ordered_for or order.date
    history = order.history and (*order.history[:-1], replace(order.history[-1], moved_to=date))
    return replace(order, date=date, ordered_for=listed if history or listed != date else None, history=history)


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

    Where one field of a group is changed, the others are copied into the order.
    """
    kept = {field: value for field, value in values.items() if value != getattr(completed, field)}
    for group in _GROUPED_FIELDS:
        if any(kept.get(field) is not None for field in group):
            kept = {field: getattr(completed, field) for field in group} | kept
    return kept
