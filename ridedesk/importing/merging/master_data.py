"""Merging depots, carriers and the fleet. A column that the file lacks leaves the stored value as it is."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import count
from typing import Any

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.fields import ADDRESS, LOCATION
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.merging.sites import address_change, placed_by_address, why_unplaced
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import CARRIERS, DEPOTS, FLEET, Table
from ridedesk.model.place import Located
from ridedesk.model.records import Depot, VehicleType, name_key


def merge_master_data(snapshot: ProjectSnapshot, proposal: Proposal) -> list[VehicleType]:
    """Merge the depots, carriers and fleet into the proposal. Returns the fleet as it would be afterwards."""
    depots = _merge_named(DEPOTS, snapshot.depots, proposal)
    _merge_named(CARRIERS, snapshot.carriers, proposal)
    return _merge_fleet(snapshot.fleet, depots, proposal)


def _merge_named(table: Table, stored: tuple[Any, ...], proposal: Proposal) -> list[Any]:
    records = {name_key(record.name): record for record in stored}
    first_rows: dict[str, Entry] = {}
    required = {column.field: None for column in table.columns if column.required}
    for entry in proposal.rows_of(table):
        if table is DEPOTS and not entry.values.get("name") and (entry.place or entry.address):
            entry.values["name"] = _name_for_depot(entry, records)
        if not proposal.is_filled(entry, "name"):
            continue
        key = name_key(entry.values["name"])
        before, first = records.get(key), first_rows.get(key)
        if first is not None:
            if first.values != entry.values:
                proposal.skip_repeat(entry, ("name",), first.values["name"], first)
            continue
        record = replace(before, **entry.to_store) if before else table.record(**required | entry.values)
        if table is DEPOTS and not (record := _placed_depot(before, record, entry, proposal)):
            continue
        first_rows[key], records[key] = entry, record
        proposal.put(before, record)
    return list(records.values())


def _name_for_depot(entry: Entry, depots: dict[str, Depot]) -> str:
    """The name of the depot that is already at the row's place or address, or else a new one such as "Depot 2"."""
    for depot in depots.values():
        if depot.place == entry.place or (entry.address and depot.address == entry.address):
            return depot.name
    title = DEPOTS.columns[0].title
    return next(name for n in count(1) if name_key(name := f"{title} {n}" if n > 1 else title) not in depots)


def _placed_depot(before: Depot | None, depot: Depot, entry: Entry, proposal: Proposal) -> Depot | None:
    """The depot, placed by its address if it has nothing better. None if it has no place, and is left out."""
    if entry.place:
        return depot
    change = address_change(before, depot)
    if change:
        proposal.report(entry, ADDRESS, change)
    if before is None or (change and before.located is not Located.EXACT):
        depot = placed_by_address(depot, entry)
    entry.skipped = None in depot.place
    if entry.location_error:
        proposal.report(entry, *entry.location_error)
    elif entry.skipped and depot.address:
        proposal.problems.append(why_unplaced(entry, depot.address))
    elif entry.skipped:
        proposal.report(entry, LOCATION, tr("A depot needs its latitude and longitude, or its address."))
    return None if entry.skipped else depot


def _one_row_for_each_type(proposal: Proposal) -> list[Entry]:
    """The fleet's rows. In a list of number plates, each plate counts once, and like trucks become one row."""
    plates: dict[tuple[object, ...], Entry] = {}
    types: dict[tuple[object, ...], Entry] = {}
    rows = []
    for entry in proposal.rows_of(FLEET):
        plate = re.sub(r"[\s.-]", "", name_key(entry.texts.get("plate", "")))
        scope = map(entry.values.get, ("depot", "carrier", "name")) if plate.isdigit() else ()  # A mere number recurs.
        if not plate or entry.values.get("count", 1) != 1:
            rows.append(entry)
        elif (first := plates.setdefault((plate, *scope), entry)) is not entry:
            proposal.skip_repeat(entry, ("plate",), entry.texts["plate"], first)
        elif (alike := types.setdefault(tuple(entry.values.items()), entry)) is entry:
            entry.values["count"] = 1
            rows.append(entry)
        else:
            alike.values["count"] += 1
    return rows


def _merge_fleet(stored: tuple[VehicleType, ...], depots: list[Depot], proposal: Proposal) -> list[VehicleType]:
    """Merge the fleet rows. Rows with one name, depot and carrier are all kept, and match the stored ones in turn."""
    waiting: dict[tuple[str, str], list[VehicleType]] = defaultdict(list)
    for vehicle_type in stored:
        waiting[name_key(vehicle_type.name), name_key(vehicle_type.depot)].append(vehicle_type)
    merged = []
    for entry in _one_row_for_each_type(proposal):
        if not proposal.is_filled(entry, "name") or not _has_depot(entry, depots, proposal):
            continue
        alike = waiting[name_key(entry.values["name"]), name_key(entry.values["depot"])]
        carrier = entry.values.get("carrier")
        before = next((kind for kind in alike if carrier is None or name_key(kind.carrier) == name_key(carrier)), None)
        if before:
            alike.remove(before)
        merged.append(replace(before, **entry.values) if before else VehicleType(**entry.values))
        proposal.put(before, merged[-1])
        proposal.fleet_rows[entry] = merged[-1]
    return merged + [vehicle_type for untouched in waiting.values() for vehicle_type in untouched]


def _has_depot(entry: Entry, depots: list[Depot], proposal: Proposal) -> bool:
    """Fill in the row's depot. If that is unknown, skip and report the row, and return False."""
    written = entry.values.get("depot", "")
    found = [depot for depot in depots if not written or name_key(depot.name) == name_key(written)]
    if len(found) == 1:
        entry.values["depot"] = found[0].name
        return True
    left_out = [row for row in proposal.entries if row.draft.table is DEPOTS and row.skipped]
    if dropped := [row for row in left_out if not written or name_key(row.values.get("name", "")) == name_key(written)]:
        message = tr("Its depot was left out. Mend that first: {where}.").format(where=dropped[0].problem((), "").where)
    elif written:
        message = tr("There is no depot called {name}. Add the depot first.").format(name=quoted(written))
    else:
        message = tr("The vehicle's depot is not given.")
    entry.skipped = True
    proposal.without_depot[entry] = VehicleType(**{"depot": "", **entry.values})
    proposal.problems.append(entry.problem(("depot",), message, tuple(depot.name for depot in depots[:8])))
    return False
