"""Working out what a batch of rows would do to a project."""

import re
from dataclasses import replace

from ridedesk.importing.cells.text import normalised
from ridedesk.importing.merging.bans import merge_bans
from ridedesk.importing.merging.checks import check_locations, check_result
from ridedesk.importing.merging.legs import merge_legs
from ridedesk.importing.merging.master_data import merge_master_data
from ridedesk.importing.merging.orders import merge_orders
from ridedesk.importing.merging.products import merge_products
from ridedesk.importing.merging.proposal import ImportOptions, ProjectSnapshot, Proposal
from ridedesk.importing.merging.rates import merge_rates
from ridedesk.importing.merging.standing import merge_standing
from ridedesk.importing.merging.stock import merge_stock
from ridedesk.importing.merging.vehicles import resolve_vehicle_limits
from ridedesk.importing.reading.batch import Batch
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import DEPOTS, ORDERS
from ridedesk.model.copying import copy_with

_DEPOT_ROW = re.compile(r"(?:(?:main|central) )?(?:depot|warehouse|คลัง(?:สินค้า)?)(?:[ _-]?\w{1,2})?")


def propose(snapshot: ProjectSnapshot, batch: Batch, options: ImportOptions) -> Proposal:
    """Work out what importing the batch would change, altering neither the project nor the batch.

    Raises `UserError` where a day would have too many stops.
    """
    entries = [copy_with(entry, values=dict(entry.values)) for entry in batch.entries]
    proposal = Proposal(entries, list(batch.problems), list(batch.notes), drafts=batch.drafts)
    _take_depot_rows(proposal, has_depots=bool(snapshot.depots or proposal.rows_of(DEPOTS)))
    proposal.problems += check_locations(entries, [depot.place for depot in snapshot.depots])
    fleet = merge_master_data(snapshot, proposal)
    merge_rates(snapshot, fleet, proposal)
    merge_products(snapshot, fleet, proposal)
    resolve_vehicle_limits(proposal, fleet)
    merge_orders(snapshot, proposal, options)
    merge_standing(snapshot, proposal)
    merge_legs(snapshot, proposal)
    merge_bans(snapshot, proposal)
    merge_stock(snapshot, proposal)
    check_result(snapshot, fleet, proposal)
    sheets = {key: rank for rank, key in enumerate(dict.fromkeys((e.draft.file, e.draft.sheet.name) for e in entries))}
    proposal.problems.sort(key=lambda problem: (sheets.get((problem.file, problem.sheet), -1), problem.row or 0))
    return proposal


def _take_depot_rows(proposal: Proposal, has_depots: bool) -> None:
    """Take out order rows that are really the depot, as in lists from other routing programs.

    They become depots if there are no others.
    """
    for entry in proposal.rows_of(ORDERS):
        values = entry.values
        if entry.place is None or entry.has_load:
            continue
        cells = (normalised(cell) for cell in entry.draft.sheet.rows[entry.row][:3] if isinstance(cell, str))
        if not any(map(_DEPOT_ROW.fullmatch, cells)):
            continue
        entry.skipped = True
        message = tr("This row is a depot, not an order.")
        if not has_depots:
            name = values.get("customer") or values.get("customer_code") or values.get("id") or DEPOTS.columns[0].title
            hours = {"opens_s": values.get("from_s"), "closes_s": values.get("until_s")}
            depot = {"name": name, **entry.place._asdict(), **hours}
            of_depots = replace(entry.draft, layout=replace(entry.draft.layout, table=DEPOTS))
            proposal.entries.append(Entry(of_depots, entry.row, depot))
            message += " " + tr("It is added to the depots.")
        proposal.problems.append(entry.draft.problem(entry.row, None, message, skipped=has_depots))
