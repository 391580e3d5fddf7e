"""Joining a table of order lines to the table that says who each order is for."""

from dataclasses import replace

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.problems import Problem
from ridedesk.importing.rows.entry import Entry
from ridedesk.importing.tables.roles import AMOUNTS, GOODS
from ridedesk.language import tr
from ridedesk.model.columns import ORDERS
from ridedesk.model.records import name_key


def join_order_lines(entries: list[Entry], problems: list[Problem]) -> list[Entry]:
    """The entries, with each line completed from the row that has its order's number. That row then gives no order."""
    drafts = {entry.draft for entry in entries if entry.draft.table is ORDERS}
    of_lines = {draft for draft in drafts if draft.is_lines}
    of_heads = {draft for draft in drafts - of_lines if "id" in draft.fields}
    if not (of_lines and of_heads):
        return entries
    heads = {name_key(entry.values.get("id", "")): entry for entry in entries if entry.draft in of_heads}
    joined, used = [], set()
    for entry in entries:
        number = entry.values.get("id", "")
        if entry.draft not in of_lines or entry.skipped:
            joined.append(entry)
        elif not number or (head := heads.get(name_key(number))) is None:
            message = tr("No order has the number {number}.").format(number=quoted(number))
            problems.append(entry.skip(("id",), message))
            joined.append(entry)
        elif not head.skipped:
            shared = {name: value for name, value in head.values.items() if name not in GOODS}
            if head in used:
                shared.pop("cash_to_collect", None)
            else:  # What the order has as a whole goes with its first line.
                shared |= {name: head.values[name] for name in head.values.keys() & set(GOODS) - entry.draft.fields}
            extras = {"extras": head.values.get("extras", ()) + entry.values.get("extras", ())}
            values = shared | {name: value for name, value in entry.values.items() if value or name not in shared}
            where = {"rough": head.rough, "location_error": head.location_error, "texts": head.texts | entry.texts}
            joined.append(replace(entry, values=values | extras, **where))  # type: ignore[arg-type]
            used.add(head)
    for head in (head for head in heads.values() if head not in used and not head.skipped):
        if not any(head.values.get(name) for name in AMOUNTS):
            problems.append(head.skip(("id",), tr("This order has no lines.")))
    return [entry for entry in joined if entry not in used]
