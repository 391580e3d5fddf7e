"""Merging standing orders, and telling of those that the file's orders replace."""

from dataclasses import replace

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import plural, tr
from ridedesk.model.columns import ORDERS, STANDING
from ridedesk.model.standing import ReplaceableOrders, StandingOrder, row_key


def merge_standing(snapshot: ProjectSnapshot, proposal: Proposal) -> None:
    book, products, first_rows = proposal.books.after, proposal.products, dict[object, Entry]()
    stored = {row_key(row, book, products): row for row in snapshot.standing}
    for entry in proposal.rows_of(STANDING):
        entry.values["customer"] = entry.values.get("customer") or entry.values.get("customer_code", "")
        if not proposal.is_filled(entry, "customer"):
            continue
        key = row_key(row := StandingOrder(**entry.values), book, products)
        if (first := first_rows.setdefault(key, entry)) is not entry:
            proposal.skip_repeat(entry, ("customer",), row.customer, first)
            continue
        proposal.put(stored.get(key), replace(stored.get(key, row), **entry.values))
        if not book.customer_of(row.as_order):
            message = tr("{name} is not in the customer book, so its orders will have no location.")
            proposal.report(entry, ("customer",), message, name=quoted(row.customer))
    waiting = ReplaceableOrders(snapshot.replaceable, book)
    if names := [quoted(order.customer) for order in proposal.orders if waiting.take(order)]:
        one = tr("This replaces the standing order of {names}.")
        many = tr("This replaces {n} standing orders: {names}.")
        text = plural(len(names), one, many).format(names=", ".join(names[:5] + ["…"] * (len(names) > 5)))
        proposal.problems.append(proposal.rows_of(ORDERS)[0].draft.problem(None, None, text))
