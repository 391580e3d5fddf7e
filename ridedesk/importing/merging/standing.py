"""Merging standing orders, and telling of those that the file's orders replace."""

from dataclasses import replace

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.language import plural, tr
from ridedesk.model.columns import ORDERS, STANDING
from ridedesk.model.standing import ReplaceableOrders, StandingOrder, row_key


def merge_standing(snapshot: ProjectSnapshot, proposal: Proposal) -> None:
    book, products, first_rows = proposal.books.after, proposal.products, {}  # type: ignore[var-annotated]
    stored = {row_key(row, book, products): row for row in snapshot.standing}
    for entry in proposal.rows_of(STANDING):
        values = entry.values | {"customer": entry.values.get("customer") or entry.values.get("customer_code", "")}
        key = row_key(row := StandingOrder(**values), book, products)
        if not row.customer:
            message = tr("{column} must be filled in.").format(column=STANDING.columns[0].title)
            proposal.problems.append(entry.skip(("customer",), message))
        elif (first := first_rows.setdefault(key, entry)) is not entry:
            message = tr("{name} is already in row {row}.").format(name=quoted(row.customer), row=first.row + 1)
            proposal.problems.append(entry.skip(("customer",), message))
        else:
            proposal.put(stored.get(key), replace(stored.get(key, row), **values))
            if not book.customer_of(row.as_order):
                message = tr("{name} is not in the customer book, so its orders will have no location.")
                proposal.problems.append(entry.problem(("customer",), message.format(name=quoted(row.customer))))
    waiting = ReplaceableOrders(snapshot.replaceable, book)
    if names := [quoted(order.customer) for order in proposal.orders if waiting.take(order)]:
        one, many = (
            tr("This replaces the standing order of {names}."),
            tr("This replaces {n} standing orders: {names}."),
        )
        text = plural(len(names), one, many).format(names=", ".join(names[:5] + ["…"] * (len(names) > 5)))
        proposal.problems.append(proposal.rows_of(ORDERS)[0].draft.problem(None, None, text))
