"""Orders with no number: which of them repeat or correct a stored order, and which are new."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.fields import AMOUNTS
from ridedesk.importing.merging.proposal import ImportOptions, Proposal
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.records import Order, name_key

_COMPARED_FIELDS = (*AMOUNTS, "from_s", "until_s")

_OrdersByKey = dict[tuple[object, str], list[Order]]  # By date, and by the number made from customer and product.


def generated_number(customer: str, product: str) -> str:
    """An order number made from the customer and product, which is the same at every import."""
    return "N" + hashlib.sha256(f"{name_key(customer)}|{name_key(product)}".encode()).hexdigest()[:7].upper()


def pair_unnumbered(
    entries: Sequence[Entry], stored: Iterable[Order], proposal: Proposal, options: ImportOptions
) -> dict[Entry, Order]:
    """The stored order that each row stands for, if any. Every row is given a number.

    A row that differs from its customer's earlier order corrects it if the file repeats at least as many orders as it
    alters, and so is the same list again. Otherwise it is a further order. The planner is told either way.
    """
    waiting: _OrdersByKey = defaultdict(list)
    taken = set()
    for order in stored if entries else ():
        base_number = generated_number(order.customer_code or order.customer, order.product)
        taken.add((order.date, order.id or base_number))
        if not order.has_moved and (not order.id or order.id.partition("-")[0] == base_number):
            waiting[order.date, base_number].append(order)
    keys = {entry: (entry.values["date"], _base_number(entry)) for entry in entries}
    paired: dict[Entry, Order] = {}
    for entry, key in keys.items():
        if same := next((order for order in waiting[key] if _repeats(entry, order)), None):
            waiting[key].remove(same)
            paired[entry] = same
    doubtful = {entry: waiting[key].pop(0) for entry, key in keys.items() if entry not in paired and waiting[key]}
    replaces = len(paired) >= len(doubtful) if options.replace_earlier is None else options.replace_earlier
    proposal.possible_corrections, proposal.replaces_earlier = len(doubtful), replaces
    proposal.problems += [
        entry.problem(AMOUNTS, _earlier_order_message(earlier, replaces)) for entry, earlier in doubtful.items()
    ]
    paired |= doubtful if replaces else {}
    for entry, (date, base_number) in keys.items():
        numbers = (f"{base_number}-{n}" if n > 1 else base_number for n in count(1))
        free = (number for number in numbers if (date, number) not in taken)
        entry.values["id"] = (paired[entry].id or base_number) if entry in paired else next(free)
        taken.add((date, entry.values["id"]))
    return paired


def _base_number(entry: Entry) -> str:
    values = entry.values
    return generated_number(values.get("customer_code") or values["customer"], entry.goods.product)


def _repeats(entry: Entry, order: Order) -> bool:
    """Whether the row has the stored order's amounts and window. A value that either one lacks is not compared."""
    goods = {
        name: amount for name in AMOUNTS if (amount := getattr(entry.goods, name)) or name in entry.draft.positions
    }
    pairs = (((entry.values | goods).get(name), getattr(order, name)) for name in _COMPARED_FIELDS)
    return all(new == old for new, old in pairs if new is not None and old is not None)


def _earlier_order_message(earlier: Order, replaces: bool) -> str:
    amounts = (
        (column, getattr(earlier, column.field)) for column in ORDERS.columns if column.field in _COMPARED_FIELDS
    )
    details = ", ".join(f"{column.title} {cell_text(column, value)}" for column, value in amounts if value)
    message = tr("{name} already has an order for this date: {details}.")
    outcome = tr("This row replaces it.") if replaces else tr("This row is added as a further order.")
    return message.format(name=quoted(earlier.customer), details=details or "—") + " " + outcome
