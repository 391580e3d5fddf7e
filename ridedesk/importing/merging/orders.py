"""Merging orders: new ones are added, corrected ones keep their place in any plan, and the book fills the gaps."""

from collections import Counter
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.importing.cells.text import as_text, quoted
from ridedesk.importing.merging.customers import NAME, CustomerMerger
from ridedesk.importing.merging.identity import OrderMatcher, fill_customer_names, fill_dates, skip_duplicates
from ridedesk.importing.merging.master_data import values_to_store
from ridedesk.importing.merging.proposal import (
    BookChange,
    Difference,
    ImportOptions,
    ProjectSnapshot,
    Proposal,
    name_of,
)
from ridedesk.importing.merging.unnumbered import pair_unnumbered
from ridedesk.importing.rows.entries import Entry
from ridedesk.importing.tables.roles import LOCATION
from ridedesk.language import tr
from ridedesk.model.book import CustomerBook
from ridedesk.model.columns import ORDERS
from ridedesk.model.day import MAX_STOPS
from ridedesk.model.records import Customer, Order, name_key


def merge_orders(snapshot: ProjectSnapshot, proposal: Proposal, options: ImportOptions) -> None:
    """Merge the customers and the orders into the proposal."""
    merger = CustomerMerger(snapshot.customers, proposal, options)
    merger.merge_list()
    unnamed = fill_customer_names(proposal)
    fill_dates(proposal, options)
    skip_duplicates(proposal)
    entries = proposal.rows_of(ORDERS)
    _check_stop_limit(proposal, [(entry.values["date"], entry.values["customer"], entry.place) for entry in entries])
    dates = sorted({entry.values["date"] for entry in entries})
    stored = [order for date in dates for order in snapshot.orders.get(date, ())]
    numbered = [entry for entry in entries if entry.values.get("id")]
    stored_for = pair_unnumbered([entry for entry in entries if not entry.values.get("id")], stored, proposal, options)
    paired = {order.uid for order in stored_for.values()}
    matcher = OrderMatcher(numbered, [order for order in stored if order.uid not in paired], proposal)
    stored_for |= matcher.stored_for
    merger.merge_orders((entry for entry in entries if entry not in unnamed), stored_for.__contains__)
    merger.finish()
    books = proposal.books = BookChange(snapshot.customers, merger.customers)
    book = books.after
    for entry in entries:
        before = stored_for.get(entry)
        order = _merged(entry, before and books.linked(before), book, merger.branch_of.get(entry))
        proposal.orders.append(book.complete(order))
        proposal.count_record(before and books.before.complete(before), proposal.orders[-1])
        proposal.writes.append(order)
        _check_location(entry, proposal.orders[-1], merger, proposal)
    _handle_unmatched(matcher, proposal, options)
    kept = [*proposal.orders, *(() if options.remove_absent else map(book.complete, proposal.absent))]
    _check_stop_limit(proposal, [(order.date, order.customer, order.place) for order in kept])


def _merged(entry: Entry, before: Order | None, book: CustomerBook, branch: Customer | None) -> Order:
    """The order to store for a row. A location equal to its customer's is left off, so that the two move together."""
    values = values_to_store(entry)
    if before and name_key(before.customer) != name_key(values["customer"]):
        before = Order(before.id, "", priority=before.priority, uid=before.uid)
    order = replace(before, **values) if before else Order(**values)
    if branch and branch.code:
        order = replace(order, customer_code=branch.code)
    customer = book.find(order.customer, order.customer_code)
    if customer is None:
        return order.completed_from(branch) if branch else order
    if before and (before == order or before.completed_from(customer) == order.completed_from(customer)):
        return before
    if order.place != (customer.latitude, customer.longitude):
        return order
    address, phone = order.address * (order.address != customer.address), order.phone * (order.phone != customer.phone)
    return replace(order, latitude=None, longitude=None, address=address, phone=phone)


def _check_location(entry: Entry, order: Order, merger: CustomerMerger, proposal: Proposal) -> None:
    """Report a row whose location cannot be read, or whose order has none."""
    if entry.location_error:
        role, cause = entry.location_error
        outcome = tr("The location already known is used.") if order.place else tr("The order has no location yet.")
        proposal.problems.append(entry.problem((role,), f"{cause} {outcome}"))
    elif order.place is None and entry not in merger.with_suggestions:
        same_name = [] if order.customer_code else merger.same_name(order.customer)
        if len(same_name) > 1:
            message = tr("Several customers are called {name}. Give this order a location or a customer code.")
            codes = tuple(customer.code for customer in same_name[:8] if customer.code)
            proposal.problems.append(entry.problem(NAME, message.format(name=quoted(order.customer)), codes))
        else:
            message = tr("The order has no location, and the customer book has none for {name}.")
            proposal.problems.append(entry.problem((*LOCATION, *NAME), message.format(name=quoted(order.customer))))


def _handle_unmatched(matcher: OrderMatcher, proposal: Proposal, options: ImportOptions) -> None:
    """Remove stored orders that the file cancels, and lines gone from an order that it repeats.

    Other unmatched orders are removed only if the planner asks.
    """
    repeated = {(o.date, o.id, o.customer) for o in matcher.stored_for.values()}
    unread = set()
    for entry in (entry for entry in proposal.entries if entry.skipped and not entry.cancelled):
        unread.add(entry.values.get("id") or name_key(as_text(entry.values.get("customer"))))
    cancelled = {entry.values.get("id") for entry in proposal.entries if entry.cancelled} - {None, ""}
    for order in matcher.unmatched.values():
        if order.id in unread or name_key(order.customer) in unread:
            continue
        gone = (order.date, order.id, order.customer) in repeated or order.id in cancelled
        if not gone:
            proposal.absent.append(order)
        if gone or options.remove_absent:
            proposal.removals.append(order)
            proposal.differences.append(Difference(ORDERS, name_of(order), ()))


def _check_stop_limit(proposal: Proposal, visits: list[tuple[object, str, object]]) -> None:
    stops = Counter(date for date, _, _ in {(date, name_key(name), place) for date, name, place in visits})
    for date, count in stops.items():
        if count > MAX_STOPS:
            message = tr("{file} would give {date} {count:,} stops. The limit is {limit:,} in a day.")
            draft = proposal.rows_of(ORDERS)[0].draft
            raise UserError(
                message.format(file=draft.file or draft.sheet.name, date=date, count=count, limit=MAX_STOPS)
            )
