"""Merging stock. A row takes the place of the stored one for its depot, product and date."""

import datetime
from dataclasses import replace
from typing import Any

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import STOCK
from ridedesk.model.records import Depot, Stock, name_key
from ridedesk.model.stock import added_stock, stock_key


def merge_stock(snapshot: ProjectSnapshot, proposal: Proposal) -> None:
    """Rows of one file for the same thing, such as its lots, are added. With no date, a row has its title's, if any."""
    depots = [*snapshot.depots, *(record for record in proposal.writes if isinstance(record, Depot))]
    names = {name_key(depot.name): depot.name for depot in depots}
    rows: dict[tuple[tuple[str, str], datetime.date | None], Stock] = {}
    for entry in proposal.rows_of(STOCK):
        if row := _row(entry, names, proposal):
            if earlier := rows.get(key := (stock_key(row), row.date)):
                message = tr("An earlier row has the same depot, product and date. They are added, and ready together.")
                proposal.report(entry, ("product",), message)
            rows[key] = added_stock(earlier, row, proposal.products) if earlier else row
    stored = {(stock_key(row), row.date): row for row in snapshot.stock}
    for key, row in rows.items():
        before = stored.get(key)
        proposal.put(before, replace(row, uid=before.uid) if before else row)


def _row(entry: Entry, depots: dict[str, str], proposal: Proposal) -> Stock | None:
    values: dict[str, Any] = {"date": None, **entry.values}
    values["quantity"], unit = values.get("quantity") or (None, "")
    values["unit"] = unit or values.get("unit", "")
    if all(values.get(key) is None for key in ("quantity", "weight_kg", "ready_at_s")):
        if values.get("product"):
            proposal.skip(entry, ("quantity",), tr("No amount is given, so this sets no limit."))
        return None
    written = values.get("depot", "")
    depot = depots.get(name_key(written)) if written or len(depots) != 1 else next(iter(depots.values()))
    if depot is None:
        message = tr("There is no depot called {name}. Add the depot first.") if written else tr("No depot is given.")
        entry.skipped = True
        offers = tuple(depots.values())[:8]
        proposal.problems.append(entry.problem(("depot",), message.format(name=quoted(written)), offers))
        return None
    code, name = entry.texts.get("product_code", ""), values.get("product", "")
    listed = proposal.products.find(code) or proposal.products.find(name)
    if not listed and len(name) == 1 and name.isdigit() and "product" in entry.draft.positions:  # A grade's number.
        name = f"{entry.draft.title(entry.draft.positions['product'])} {name}"
    product = listed.name if listed else name or code
    values |= {"depot": depot, "product": product, "date": values["date"] or entry.draft.layout.date}
    return Stock(**values)
