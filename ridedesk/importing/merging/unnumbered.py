"""Orders with no number: which of them repeat or correct a stored order, and which are new."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Sequence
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


def generated_number(customer: str, product: str) -> str:
    """An order number made from the customer and product, which is the same at every import."""
    return "N" + hashlib.sha256(f"{name_key(customer)}|{name_key(product)}".encode()).hexdigest()[:7].upper()


def is_made_up(number: str) -> bool:
    """Whether an order has no number but one that an import gave it."""
    return bool(re.fullmatch(r"(?:N[0-9A-F]{7}(?:-\d+)?)?", number))


def pair_unnumbered(
    entries: Sequence[Entry], stored: Sequence[Order], proposal: Proposal, options: ImportOptions
) -> dict[Entry, Order]:
    """The stored order that each row stands for, if any. Every row is given a number.

    A row that differs from its customer's earlier order corrects it if the file repeats at least as many orders as it
    alters, and so is the same list again. Otherwise it is a further order. The planner is told either way.
    """
    waiting: dict[tuple[object, str], list[Order]] = defaultdict(list)
    taken = {(order.date, order.id) for order in stored}
    for order in (order for order in stored if entries and not order.has_moved and is_made_up(order.id)):
        waiting[order.date, name_key(order.customer_code or order.customer)].append(order)
    paired: dict[Entry, Order] = {}
    doubtful: dict[Entry, Order] = {}
    for pairs, is_alike in ((paired, _repeats), (doubtful, _shares_a_product)):
        for entry in (entry for entry in entries if entry not in paired):
            earlier = waiting[entry.values["date"], name_key(_who(entry))]
            if alike := [order for order in earlier if is_alike(entry, order)]:
                pairs[entry] = earlier.pop(earlier.index(alike[0]))
    replaces = len(paired) >= len(doubtful) if options.replace_earlier is None else options.replace_earlier
    proposal.possible_corrections, proposal.replaces_earlier = len(doubtful), replaces
    proposal.problems += [
        entry.problem(AMOUNTS, _earlier_order_message(doubtful[entry], replaces)) for entry in doubtful
    ]
    paired |= doubtful if replaces else {}
    for entry in entries:
        date, base_number = entry.values["date"], generated_number(_who(entry), entry.goods.product)
        numbers = (f"{base_number}-{n}" if n > 1 else base_number for n in count(1))
        free = (number for number in numbers if (date, number) not in taken)
        entry.values["id"] = (paired[entry].id or base_number) if entry in paired else next(free)
        taken.add((date, entry.values["id"]))
    return paired


def _who(entry: Entry) -> str:
    return str(entry.values.get("customer_code") or entry.values["customer"])


def _shares_a_product(entry: Entry, order: Order) -> bool:
    own = {name_key(line.product) for line in entry.values.get("lines", ())}
    return not own or any(name_key(line.product) in own for line in order.lines)


def _repeats(entry: Entry, order: Order) -> bool:
    """Whether the row has the stored order's lines and window. A time that either one lacks is not compared."""
    times = ((entry.values.get(name), getattr(order, name)) for name in ("from_s", "until_s"))
    lines = entry.values.get("lines", order.lines)
    new, old = (
        [(name_key(each.product), each.quantity, each.weight_kg * each.weight_given) for each in own]
        for own in (lines, order.lines)
    )
    return sorted(new) == sorted(old) and all(one == other or None in (one, other) for one, other in times)


def _earlier_order_message(earlier: Order, replaces: bool) -> str:
    amounts = ((each, getattr(earlier, each.field)) for each in ORDERS.columns if each.field in _COMPARED_FIELDS)
    details = ", ".join(f"{column.title} {cell_text(column, value)}" for column, value in amounts if value)
    message = tr("{name} already has an order for this date: {details}.")
    outcome = tr("This row replaces it.") if replaces else tr("This row is added as a further order.")
    return message.format(name=quoted(earlier.customer), details=details or "—") + " " + outcome
