"""Rows for orders that have since moved to another date: carried, failed, or moved by the plan of a week."""

import datetime
import math
from collections import defaultdict
from collections.abc import Sequence

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.fields import AMOUNTS
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.merging.unnumbered import is_made_up
from ridedesk.importing.problems import Answer, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.formats import date_text
from ridedesk.model.records import Order, name_key

_FURTHER = "further"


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
                    self._proposal.problems.append(entry.problem(AMOUNTS, message))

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
    return "" if is_made_up(number) else name_key(number), name_key(customer)


def _adds_up(entry: Entry, parts: Sequence[Order]) -> bool:
    return all(
        math.isclose(amount, sum(getattr(part, name) for part in parts), rel_tol=1e-4, abs_tol=0.01)
        for name in AMOUNTS
        if (amount := getattr(entry.goods, name)) or name in entry.draft.positions
    )
