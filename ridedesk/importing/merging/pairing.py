"""Finding the stored order that a row stands for: by its number, by its goods, or on the date that it has moved to."""

import datetime
import hashlib
import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from itertools import count
from typing import Any

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.cells.values import cell_text
from ridedesk.importing.fields import AMOUNTS, WHO
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot, Proposal
from ridedesk.importing.problems import Answer, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import plural, tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.formats import date_text
from ridedesk.model.records import Order, name_key

_COMPARED_FIELDS = (*AMOUNTS, "from_s", "until_s")
_FURTHER = "further"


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
        proposal.report(clashes[0], ("id",), text)

    def _pair_other_dates(self) -> None:
        """Match orders that have moved to a new date, if the file repeats at least half of the old date's orders."""
        repeated = Counter(order.date for order in self.stored_for.values())
        unmatched = Counter(order.date for order in self.unmatched.values())
        left = [order for order in self.unmatched.values() if repeated[order.date] >= unmatched[order.date]]
        self._pair(_identity, left)


def _values(order: Order) -> dict[str, Any]:
    values = {name: getattr(order, name) for name in ("date", *WHO, "lines")}
    return values | {"id": order.id or _generated_number(order.customer_code or order.customer, order.product)}


def _identity(values: dict[str, Any]) -> tuple[str, str]:
    return values["id"], name_key(values.get("customer_code") or values["customer"])


def _generated_number(customer: str, product: str) -> str:
    """An order number made from the customer and product, which is the same at every import."""
    return "N" + hashlib.sha256(f"{name_key(customer)}|{name_key(product)}".encode()).hexdigest()[:7].upper()


def _is_made_up(number: str) -> bool:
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
    for order in (order for order in stored if entries and not order.has_moved and _is_made_up(order.id)):
        waiting[order.date, name_key(order.customer_code or order.customer)].append(order)
    paired: dict[Entry, Order] = {}
    doubtful: dict[Entry, Order] = {}
    for pairs, is_alike in ((paired, _repeats), (doubtful, _shares_a_product)):
        for entry in (entry for entry in entries if entry not in paired):
            earlier = waiting[entry.values["date"], entry.who]
            if alike := [order for order in earlier if is_alike(entry, order)]:
                pairs[entry] = earlier.pop(earlier.index(alike[0]))
    replaces = len(paired) >= len(doubtful) if options.replace_earlier is None else options.replace_earlier
    proposal.possible_corrections, proposal.replaces_earlier = len(doubtful), replaces
    for entry, order in doubtful.items():
        proposal.report(entry, AMOUNTS, _earlier_order_message(order, replaces))
    paired |= doubtful if replaces else {}
    for entry in entries:
        date, customer = entry.values["date"], entry.values.get("customer_code") or entry.values["customer"]
        base_number = _generated_number(customer, entry.goods.product)
        numbers = (f"{base_number}-{n}" if n > 1 else base_number for n in count(1))
        free = (number for number in numbers if (date, number) not in taken)
        entry.values["id"] = (paired[entry].id or base_number) if entry in paired else next(free)
        taken.add((date, entry.values["id"]))
    return paired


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


def is_distinctive(number: str) -> bool:
    """Whether an order number is too long to be one that each day's list counts afresh."""
    return len(number) > 4 or (len(number) > 1 and not number.isdigit())


class MovedOrders:
    """Finds the rows that stand for moved orders, so that these are neither doubled nor moved back.

    `whole` has the order that each such row updates. `divided` has the parts of one that is now on several dates, which
    are left as they are.
    """

    def __init__(self, snapshot: ProjectSnapshot, proposal: Proposal) -> None:
        self._proposal = proposal
        self.whole: dict[Entry, Order] = {}
        self.divided: dict[Entry, list[Order]] = {}
        self._moved: dict[tuple[str, str], list[Order]] = defaultdict(list)
        self._stayed: dict[tuple[str, str], list[Order]] = defaultdict(list)
        for order in snapshot.moved:
            self._moved[_key(order.id, order.customer_code or order.customer)].append(order)
        for order in (order for orders in snapshot.orders.values() for order in orders if snapshot.moved):
            if not order.has_moved:
                self._stayed[_key(order.id, order.customer_code or order.customer)].append(order)

    def pair(self, entries: Sequence[Entry]) -> None:
        rows: dict[tuple[tuple[str, str], datetime.date], list[Entry]] = defaultdict(list)
        for entry in entries if self._moved else ():
            values = entry.values
            keys = (_key(values.get("id", ""), values.get(name) or "") for name in ("customer_code", "customer"))
            if key := next((key for key in keys if key in self._moved), None):
                rows[key, values["date"]].append(entry)
        for (key, date), alike in sorted(rows.items(), key=lambda pair: pair[0][1]):
            self._pair_alike(alike, key, date)

    def _pair_alike(self, rows: list[Entry], key: tuple[str, str], date: datetime.date) -> None:
        """Pair the rows of one date that share a number and a customer. Equal amounts go first."""
        stayed, changed = self._stayed[key], []
        for entry in rows:
            if same := next((order for order in stayed if order.date == date and _adds_up(entry, [order])), None):
                stayed.remove(same)
            elif parts := next((parts for parts in self._versions(key, date) if _adds_up(entry, parts)), None):
                if self._is_same_order(entry, parts[0]):
                    self._take(entry, key, parts)
            else:
                changed.append(entry)
        for entry in changed:
            first_list = [parts for parts in self._versions(key, date) if parts[0].ordered_for == date]
            later = self._versions(key, date) if is_distinctive(entry.values.get("id", "")) else []
            if parts := max(first_list or later, key=len, default=None):
                self._take(entry, key, parts)
                if len(parts) > 1:
                    message = tr("This order is now divided between dates, so its new amount is not imported.")
                    self._proposal.report(entry, AMOUNTS, message)

    def _versions(self, key: tuple[str, str], date: datetime.date) -> list[list[Order]]:
        """What a row of this date could restate: each moved order alone, then together with its other parts."""
        moved = [order for order in self._moved[key] if order.ordered_for and order.ordered_for <= date]
        moved.sort(key=lambda order: (order.ordered_for != date, order.date != date))
        together = (
            [other for other in moved if (other.id, other.ordered_for) == (order.id, order.ordered_for)]
            + [other for other in self._stayed[key] if (other.id, other.date) == (order.id, order.ordered_for)]
            for order in moved
        )
        return [[order] for order in moved] + [parts for parts in together if len(parts) > 1]

    def _is_same_order(self, entry: Entry, order: Order) -> bool:
        """Whether a row with a moved order's amounts is that order. With no telling number, it may be a regular one."""
        assert order.ordered_for is not None
        assert order.date is not None
        if order.ordered_for == entry.values["date"] or is_distinctive(entry.values.get("id", "")):
            return True
        if order.date < entry.values["date"]:
            return False
        key = f"once:moved:{order.uid}"
        if key not in entry.draft.choices.answers:
            names = {"name": quoted(order.customer), "date": date_text(order.ordered_for)}
            message = tr("{name} has a like order, moved from {date}. This row is taken to be that order.")
            text = tr("Is this the order of {name} from {date}?").format(**names)
            answers = Answer("same", tr("The same order")), Answer(_FURTHER, tr("A further order"))
            question = Question(key, text, answers, required=True)
            self._proposal.problems.append(entry.problem(AMOUNTS, message.format(**names)).asking(question))
        return entry.draft.choices.answers.get(key) != _FURTHER

    def _take(self, entry: Entry, key: tuple[str, str], parts: list[Order]) -> None:
        for part in parts:
            (self._moved if part.has_moved else self._stayed)[key].remove(part)
        order = parts[0]
        if order.date and order.date != entry.values["date"]:
            message = tr("This order has moved to {date}, and stays there.").format(date=date_text(order.date))
            self._proposal.notes.append(entry.problem(("id", "date"), message))
        entry.values["id"] = order.id
        if len(parts) > 1:
            self.divided[entry] = parts
        else:
            self.whole[entry], entry.values["date"] = order, order.date


def _key(number: str, customer: str) -> tuple[str, str]:
    """An order's number, or "" for one that was made up, with its customer."""
    return "" if _is_made_up(number) else name_key(number), name_key(customer)


def _adds_up(entry: Entry, parts: Sequence[Order]) -> bool:
    return all(
        math.isclose(amount, sum(getattr(part, name) for part in parts), rel_tol=1e-4, abs_tol=0.01)
        for name in AMOUNTS
        if (amount := getattr(entry.goods, name)) or name in entry.draft.positions
    )
