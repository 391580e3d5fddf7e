"""Giving each order its customer and date, and finding the stored order that it corrects."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.draft import Draft
from ridedesk.importing.merging.proposal import Proposal
from ridedesk.importing.merging.unnumbered import generated_number
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import plural, tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.records import Order, name_key

_NAMES = ("customer", "customer_code")


def fill_customer_names(proposal: Proposal) -> set[Entry]:
    """Fill in each order's customer name, or skip the row.

    Where a table names no customer at all, the order's number or address is used. Returns those rows.
    """
    unnamed = set()
    for entry in proposal.rows_of(ORDERS):
        values = entry.values
        if name := values.get("customer") or values.get("customer_code"):
            values["customer"] = name
        elif not _has_customer_names(entry.draft):
            row = tr("Row {number}").format(number=entry.row + 1)
            values["customer"] = values.get("id") or values.get("address") or row
            unnamed.add(entry)
        else:
            message = tr("{column} must be filled in.").format(column=ORDERS.columns[1].title)
            proposal.problems.append(entry.skip(_NAMES, message))
    return unnamed


def _has_customer_names(draft: Draft) -> bool:
    return any(draft.headings[index].sample for index, field in draft.layout.fields.items() if field.key in _NAMES)


def skip_duplicates(proposal: Proposal) -> None:
    """Skip an order that is already in another table or file."""
    first_seen: dict[tuple[object, ...], Entry] = {}
    for entry in proposal.rows_of(ORDERS):
        values = entry.values
        known_by = [*map(values.get, ("date", "id", "customer")), *(line.product for line in values.get("lines", ()))]
        first = first_seen.setdefault((*known_by, *([] if values.get("id") else values.values())), entry)
        if first.draft is not entry.draft:
            message = tr("This order is already in {where}.").format(where=first.problem((), "").where)
            proposal.problems.append(entry.skip(("id",), message))


class OrderMatcher:
    """Matches numbered rows with the stored orders that they correct, trying the strictest match first.

    `stored_for` has each matched row's order, and `unmatched` the other stored orders, by uid.
    """

    def __init__(self, entries: Sequence[Entry], stored: Sequence[Order], proposal: Proposal) -> None:
        self.stored_for: dict[Entry, Order] = {}
        self.unmatched = {order.uid: order for order in stored}
        self._entries = entries
        self._pair(lambda o: (o["date"], *_identity(o), o.get("lines")))
        self._pair(lambda o: (o["date"], *_identity(o), *(line.product for line in o.get("lines", ()))))
        self._pair(lambda o: (o["date"], *_identity(o)))
        self._pair(lambda o: (o["date"], o["id"], name_key(o["customer"])))
        self._pair_other_customers(proposal)
        self._pair_other_dates()

    def _pair(self, key: Callable[[dict[str, Any]], Hashable], among: Sequence[Order] | None = None) -> None:
        """Match the remaining rows and stored orders that have the same key."""
        waiting: dict[Hashable, list[Order]] = defaultdict(list)
        for order in reversed(list(self.unmatched.values()) if among is None else among):
            waiting[key(_values(order))].append(order)
        for entry in self._entries if waiting else ():
            if entry not in self.stored_for and (orders := waiting.get(key(entry.values))):
                self.stored_for[entry] = self.unmatched.pop(orders.pop().uid)

    def _pair_other_customers(self, proposal: Proposal) -> None:
        """Match by date and number alone, unless the file seems to be another list that also counts from 1."""
        taken = {(order.date, order.id) for order in self.unmatched.values()}
        unpaired = (entry for entry in self._entries if entry not in self.stored_for)
        clashes = [entry for entry in unpaired if (entry.values["date"], entry.values["id"]) in taken]
        if len(clashes) <= len(self.stored_for) or all(len(entry.values["id"]) > 4 for entry in clashes):
            self._pair(lambda o: (o["date"], o["id"]))
            return
        one = tr("The number {number} is already used for another customer. This is added as a new order.")
        many = tr("{n} numbers, from {number} on, are already used for other customers. They are added as new orders.")
        text = plural(len(clashes), one, many).format(number=quoted(clashes[0].values["id"]))
        proposal.problems.append(clashes[0].problem(("id",), text))

    def _pair_other_dates(self) -> None:
        """Match orders that have moved to a new date, if the file repeats at least half of the old date's orders."""
        repeated = Counter(order.date for order in self.stored_for.values())
        unmatched = Counter(order.date for order in self.unmatched.values())
        left = [order for order in self.unmatched.values() if repeated[order.date] >= unmatched[order.date]]
        self._pair(_identity, left)


def _values(order: Order) -> dict[str, Any]:
    values = {name: getattr(order, name) for name in ("date", *_NAMES, "lines")}
    return values | {"id": order.id or generated_number(order.customer_code or order.customer, order.product)}


def _identity(values: dict[str, Any]) -> tuple[str, str]:
    return values["id"], name_key(values.get("customer_code") or values["customer"])
