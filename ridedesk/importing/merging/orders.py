"""Merging orders: new ones are added, corrected ones keep their place in any plan, and the book fills the gaps."""

import datetime
from collections import Counter
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.geography.addresses.spelling import is_same_site
from ridedesk.importing.cells.text import as_text, quoted
from ridedesk.importing.fields import LOCATION, PRODUCT, WHO
from ridedesk.importing.merging.customers import NAME, CustomerMerger
from ridedesk.importing.merging.delivery_dates import check_issued, fill_dates
from ridedesk.importing.merging.pairing import MovedOrders, OrderMatcher, is_distinctive, pair_unnumbered
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot, Proposal
from ridedesk.importing.merging.sites import exact_place, is_far, placed_by_address, why_unplaced, without_place
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.book import BookChange, CustomerBook
from ridedesk.model.columns import ORDERS
from ridedesk.model.copying import copy_with
from ridedesk.model.day import MAX_STOPS
from ridedesk.model.place import Located
from ridedesk.model.products import ProductList, lines_text, with_totals
from ridedesk.model.records import Customer, Order, OrderLine, name_key


def merge_orders(snapshot: ProjectSnapshot, proposal: Proposal, options: ImportOptions) -> None:
    """Merge the customers and the orders into the proposal."""
    merger = CustomerMerger(snapshot.customers, proposal, options)
    merger.merge_list()
    unnamed = _fill_customer_names(proposal)
    fill_dates(snapshot, proposal, options)
    _skip_duplicates(proposal)
    entries = proposal.rows_of(ORDERS)
    _check_stop_limit(proposal, [(entry.values["date"], entry.values["customer"], entry.place) for entry in entries])
    proposal.dates = sorted({entry.values["date"] for entry in entries})
    moved = MovedOrders(snapshot, proposal)
    moved.pair(entries)
    stored_for, matcher = _pair(entries, moved, snapshot, proposal, options)
    merger.merge_orders((entry for entry in entries if entry not in unnamed), stored_for.__contains__)
    merger.finish()
    proposal.books = BookChange(snapshot.customers, merger.customers)
    changed, unread = [], {_name(entry) for entry in proposal.entries if entry.is_unreadable}
    for entry in entries:
        if entry in stored_for and not unread.isdisjoint((_name(entry), name_key(entry.values["customer"]))):
            entry.values.pop("lines", None)  # The stored ones stay until all of the order's rows can be read.
        if entry in moved.divided:
            proposal.orders.append(proposal.books.after.complete(Order(**entry.values)))
            proposal.unchanged[ORDERS] += 1
        elif _put_order(entry, stored_for.get(entry), merger, snapshot.closed, proposal):
            changed += [(entry, date) for date in {entry.values["date"], *_date_of(stored_for.get(entry))}]
    _handle_unmatched(matcher, snapshot, proposal, options)
    changed += [(entries[0], date) for record in proposal.removals for date in _date_of(record) if entries]
    check_issued(changed, snapshot, proposal)
    book = proposal.books.after
    kept = [*proposal.orders, *(() if options.remove_absent else map(book.complete, proposal.absent))]
    _check_stop_limit(proposal, [(order.date, order.customer, order.place) for order in kept])


def _fill_customer_names(proposal: Proposal) -> set[Entry]:
    """Fill in each order's customer name, or skip the row.

    Where a table names no customer at all, the order's number or address is used. Returns those rows.
    """
    unnamed = set()
    for entry in proposal.rows_of(ORDERS):
        values, draft = entry.values, entry.draft
        if name := values.get("customer") or values.get("customer_code"):
            values["customer"] = name
        elif not any(draft.headings[at].sample for at, field in draft.layout.fields.items() if field.key in WHO):
            row = tr("Row {number}").format(number=entry.row + 1)
            values["customer"] = values.get("id") or values.get("address") or row
            unnamed.add(entry)
        else:
            proposal.is_filled(entry, "customer")
    return unnamed


def _skip_duplicates(proposal: Proposal) -> None:
    """Skip an order that is already in another table or file."""
    first_seen: dict[tuple[object, ...], Entry] = {}
    for entry in proposal.rows_of(ORDERS):
        values = entry.values
        known_by = [*map(values.get, ("date", "id", "customer")), *(line.product for line in values.get("lines", ()))]
        first = first_seen.setdefault((*known_by, *([] if values.get("id") else values.values())), entry)
        if first.draft is not entry.draft:
            proposal.skip(entry, ("id",), tr("This order is already in {where}."), where=first.problem((), "").where)


def _name(entry: Entry) -> str:
    return entry.values.get("id") or name_key(as_text(entry.values.get("customer")))


def _date_of(record: object) -> list[datetime.date]:
    return [record.date] if isinstance(record, Order) and record.date else []


def _pair(
    entries: list[Entry], moved: MovedOrders, snapshot: ProjectSnapshot, proposal: Proposal, options: ImportOptions
) -> tuple[dict[Entry, Order], OrderMatcher]:
    """The stored order that each row restates, and the matcher that holds the stored orders left over."""
    parts = {order.uid for orders in moved.divided.values() for order in orders}
    stored = [order for date in proposal.dates for order in snapshot.orders.get(date, ()) if order.uid not in parts]
    rest = [entry for entry in entries if entry not in moved.whole and entry not in moved.divided]
    numbered = [entry for entry in rest if entry.values.get("id")]
    stored_for = pair_unnumbered([entry for entry in rest if not entry.values.get("id")], stored, proposal, options)
    paired = {order.uid for order in stored_for.values()}
    unpaired = [order for order in stored if order.uid not in paired and not order.has_moved]
    matcher = OrderMatcher(numbered, unpaired, proposal)
    return stored_for | matcher.stored_for | moved.whole, matcher


def _put_order(
    entry: Entry, before: Order | None, merger: CustomerMerger, closed: frozenset[datetime.date], proposal: Proposal
) -> bool:
    """Put a row's order into the proposal, unless its date is closed. Returns whether the order is new or changed."""
    books = proposal.books
    linked = before and books.linked(before)
    order = _merged(entry, linked, books.after, merger.branch_of.get(entry), proposal.products)
    completed = books.after.complete(order)
    is_changed = linked is None or (order != linked and books.after.complete(linked) != completed)
    if before and {line.product for line in before.lines}.isdisjoint(["", *(line.product for line in order.lines)]):
        message = tr("The order had other products, which this row replaces: {lines}")
        proposal.report(entry, ("id",), message, lines=quoted(lines_text(before.lines)))
    if closed and closed.intersection(_date_of(order) + _date_of(before)):
        entry.skipped = is_changed
        if not is_changed:
            proposal.orders.append(completed)
            proposal.unchanged[ORDERS] += 1
        return is_changed
    proposal.orders.append(completed)
    is_same = order is before and books.before.customer_of(order) is books.after.customer_of(order)
    proposal.count_record(completed if is_same else before and books.before.complete(before), completed)
    proposal.writes.append(order)
    _check_location(entry, completed, merger, proposal)
    return is_changed


def _merged(
    entry: Entry, before: Order | None, book: CustomerBook, branch: Customer | None, products: ProductList
) -> Order:
    """The order to store for a row. A location equal to its customer's is left off, so that the two move together."""
    values = entry.to_store
    if before and name_key(before.customer) != name_key(values["customer"]):
        before = Order(before.id, "", priority=before.priority, uid=before.uid)
    if before and before.extras and "extras" in values:
        titles = set(entry.draft.extra_titles.values())
        kept = tuple(extra for extra in before.extras if extra.title not in titles)
        values = values | {"extras": kept + values["extras"]}
    if before and "lines" in values:
        values = values | {"lines": _with_stored_amounts(entry, before, products)}
    order = copy_with(before, **values) if before else Order(**values)
    if branch:
        order = replace(order, customer_code=branch.code or order.customer_code)
        order = order if entry.place or not branch.address else replace(order, address=branch.address)
    customer = book.customer_of(order)
    if not entry.place and (entry.address or entry.rough):
        order = _with_place_of_address(order, entry, before, customer or branch)
    if customer is None:
        return order.completed_from(branch) if branch else order
    order = _without_customers_details(order, customer, book)
    if before and (before == order or before.completed_from(customer) == order.completed_from(customer)):
        return before
    return order


def _with_stored_amounts(entry: Entry, before: Order, products: ProductList) -> tuple[OrderLine, ...]:
    """The row's lines, with what the stored order has where the file has no column for it."""
    lines: tuple[OrderLine, ...] = entry.values["lines"]
    columns = entry.draft.positions.keys()
    if len(lines) > 1 or "lines" in columns or any(field.given for field in entry.draft.layout.fields.values()):
        return lines
    line, old = lines[0], before.lines[0]
    given = {key: getattr(line, key) for key in ("weight_kg", "volume_m3") if key in columns and getattr(line, key)}
    if columns.isdisjoint(("units", *PRODUCT)) and len(before.lines) > 1:
        return with_totals(before.lines, **{key: given[key] for key in given if given[key] != getattr(before, key)})
    if len(before.lines) > 1:
        return lines
    kept = {
        ("product",): PRODUCT,
        ("quantity",): ("units",),
        ("unit",): ("units", "unit") if line.unit else ("unit",),
        ("weight_kg", "weight_given"): ("weight_kg", "weight_each", *["units"] * bool(line.weight_kg)),
        ("volume_m3", "volume_given"): ("volume_m3",),
    }
    stored = {name: getattr(old, name) for names, keys in kept.items() if columns.isdisjoint(keys) for name in names}
    return products.measure([line._replace(**stored)])


def _without_customers_details(order: Order, customer: Customer, book: CustomerBook) -> Order:
    """An order that goes to its customer's own place or address, without what it would take from the book anyway."""
    place = order.place
    is_same_place = (place, order.located) == (customer.place, customer.located)
    if not (is_same_place if place else order.address and order.address == customer.address):
        return order
    needs_address = book.find(order.customer, order.customer_code) is None  # It tells the customer from its namesakes.
    address = order.address if needs_address or order.address != customer.address else ""
    phone = order.phone * (order.phone != customer.phone)
    return copy_with(order, latitude=None, longitude=None, located=Located.EXACT, address=address, phone=phone)


def _with_place_of_address(order: Order, entry: Entry, before: Order | None, customer: Customer | None) -> Order:
    """An order with no coordinates keeps a place of its own only if it does not go to its customer's."""
    earlier = before and (before.address or (customer.address if customer else ""))
    is_unchanged = bool(before and before.place and (not earlier or is_same_site(earlier, order.address)))
    if is_unchanged and order.located is Located.EXACT:
        return order
    if customer and customer.place:
        is_pinned_near = exact_place(customer) and not is_far(entry, customer.place, customer.located)
        if is_pinned_near or is_same_site(customer.address, order.address):
            return without_place(order)
    return order if is_unchanged else placed_by_address(order, entry)


def _check_location(entry: Entry, order: Order, merger: CustomerMerger, proposal: Proposal) -> None:
    """Report a row whose location cannot be read, or whose order has none."""
    if entry.location_error:
        fields, cause = entry.location_error
        outcome = tr("The location already known is used.") if order.place else tr("The order has no location yet.")
        outcome = outcome if order.located is Located.EXACT else tr("It is placed by its address.")
        proposal.report(entry, fields, f"{cause} {outcome}")
    elif order.place is None and entry not in merger.with_suggestions:
        same_name = [] if order.customer_code else merger.same_name(order.customer)
        if order.address:
            proposal.problems.append(why_unplaced(entry, order.address))
        elif len(same_name) > 1:
            message = tr("Several customers are called {name}. Give this order a location or a customer code.")
            codes = tuple(customer.code for customer in same_name[:8] if customer.code)
            proposal.problems.append(entry.problem(NAME, message.format(name=quoted(order.customer)), codes))
        else:
            message = tr("The order has no location, and the customer book has none for {name}.")
            proposal.report(entry, (*LOCATION, *NAME), message, name=quoted(order.customer))


def _handle_unmatched(
    matcher: OrderMatcher, snapshot: ProjectSnapshot, proposal: Proposal, options: ImportOptions
) -> None:
    """Remove stored orders that the file cancels, and lines gone from an order that it repeats.

    Other unmatched orders are removed only if the planner asks.
    """
    repeated = {(o.date, o.id, o.customer) for o in matcher.stored_for.values()}
    unread = {_name(entry) for entry in proposal.entries if entry.skipped and not entry.cancelled}
    cancelled = {entry.values.get("id") for entry in proposal.entries if entry.cancelled} - {None, ""}
    moved = [order for order in snapshot.moved if order.id in cancelled and is_distinctive(order.id)]
    for order in (*matcher.unmatched.values(), *moved):
        if order.id in unread or name_key(order.customer) in unread or order.date in snapshot.closed:
            continue
        gone = (order.date, order.id, order.customer) in repeated or order.id in cancelled
        if not gone:
            proposal.absent.append(order)
        if gone or options.remove_absent:
            proposal.remove(order)


def _check_stop_limit(proposal: Proposal, visits: list[tuple[object, str, object]]) -> None:
    stops = Counter(date for date, _, _ in {(date, name_key(name), place) for date, name, place in visits})
    for date, count in stops.items():
        if count > MAX_STOPS:
            message = tr("{file} would give {date} {count:,} stops. The limit is {limit:,} in a day.")
            draft = proposal.rows_of(ORDERS)[0].draft
            file = draft.file or draft.sheet.name
            raise UserError(message.format(file=file, date=date, count=count, limit=MAX_STOPS))
