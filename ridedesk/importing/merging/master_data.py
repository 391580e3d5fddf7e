"""Merging depots, carriers and the fleet. A column that the file lacks leaves the stored value as it is."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from ridedesk.importing.cells.text import quoted
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.rows.entries import Entry
from ridedesk.importing.tables.roles import LOCATION
from ridedesk.language import tr
from ridedesk.model.columns import CARRIERS, DEPOTS, FLEET, Table
from ridedesk.model.records import Depot, VehicleType, name_key


def merge_master_data(snapshot: ProjectSnapshot, proposal: Proposal) -> list[VehicleType]:
    """Merge the depots, carriers and fleet into the proposal. Returns the fleet as it would be afterwards."""
    depots = _merge_named(DEPOTS, snapshot.depots, proposal)
    _merge_named(CARRIERS, snapshot.carriers, proposal)
    return _merge_fleet(snapshot.fleet, depots, proposal)


def has_name(entry: Entry, proposal: Proposal) -> bool:
    """Whether the row can be used. One with no name is skipped and reported."""
    if not entry.values.get("name"):
        message = tr("{column} must be filled in.").format(column=entry.draft.table.columns[0].title)
        proposal.problems.append(entry.skip(("name",), message))
    return not entry.skipped


def values_to_store(entry: Entry) -> dict[str, Any]:
    """The row's values to store. An empty location is left out, so that it never erases a known one."""
    return (
        entry.values if entry.place else {name: value for name, value in entry.values.items() if name not in LOCATION}
    )


def _merge_named(table: Table, stored: tuple[Any, ...], proposal: Proposal) -> list[Any]:
    records = {name_key(record.name): record for record in stored}
    first_rows: dict[str, Entry] = {}
    for entry in proposal.rows_of(table):
        if not has_name(entry, proposal):
            continue
        key = name_key(entry.values["name"])
        before, first = records.get(key), first_rows.get(key)
        if first is not None:
            if first.values != entry.values:
                message = tr("{name} is already in row {row}.").format(
                    name=quoted(first.values["name"]), row=first.row + 1
                )
                proposal.problems.append(entry.skip(("name",), message))
        elif table is DEPOTS and before is None and entry.place is None:
            proposal.problems.append(entry.skip(LOCATION, tr("A depot needs its latitude and longitude.")))
        else:
            first_rows[key] = entry
            records[key] = replace(before, **values_to_store(entry)) if before else table.record(**entry.values)
            proposal.put(before, records[key])
    return list(records.values())


def _merge_fleet(stored: tuple[VehicleType, ...], depots: list[Depot], proposal: Proposal) -> list[VehicleType]:
    """Merge the fleet rows. Rows with one name, depot and carrier are all kept, and match the stored ones in turn."""
    waiting: dict[tuple[str, str], list[VehicleType]] = defaultdict(list)
    for vehicle_type in stored:
        waiting[name_key(vehicle_type.name), name_key(vehicle_type.depot)].append(vehicle_type)
    merged = []
    for entry in proposal.rows_of(FLEET):
        if not has_name(entry, proposal) or not _has_depot(entry, depots, proposal):
            continue
        alike = waiting[name_key(entry.values["name"]), name_key(entry.values["depot"])]
        carrier = entry.values.get("carrier")
        before = next(
            (
                vehicle_type
                for vehicle_type in alike
                if carrier is None or name_key(vehicle_type.carrier) == name_key(carrier)
            ),
            None,
        )
        if before:
            alike.remove(before)
        merged.append(replace(before, **entry.values) if before else VehicleType(**entry.values))
        proposal.put(before, merged[-1])
    return merged + [vehicle_type for untouched in waiting.values() for vehicle_type in untouched]


def _has_depot(entry: Entry, depots: list[Depot], proposal: Proposal) -> bool:
    """Fill in the row's depot. If that is unknown, skip and report the row, and return False."""
    written = entry.values.get("depot", "")
    found = [depot for depot in depots if not written or name_key(depot.name) == name_key(written)]
    if len(found) == 1:
        entry.values["depot"] = found[0].name
        return True
    if written:
        message = tr("There is no depot called {name}. Add the depot first.").format(name=quoted(written))
    else:
        message = tr("The vehicle's depot is not given.")
    entry.skipped = True
    proposal.without_depot.append(VehicleType(**{"depot": "", **entry.values}))
    proposal.problems.append(entry.problem(("depot",), message, tuple(depot.name for depot in depots[:8])))
    return False
