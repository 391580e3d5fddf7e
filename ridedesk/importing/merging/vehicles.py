"""Finding the fleet's own names for the vehicles that a file speaks of."""

import re
from collections.abc import Sequence
from contextlib import suppress

from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import CellError, normalised, quoted
from ridedesk.importing.merging.proposal import Proposal
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, ORDERS
from ridedesk.model.measures import unit_named
from ridedesk.model.records import VehicleType, name_key
from ridedesk.model.vehicle_names import PICKUP, vehicle_key, wheels_in

_PICKUP_WHEELS = 3.5  # A pickup has four, but gets in where a four-wheel truck does not.
_ANY_SIZE = re.compile(r"any|all|no limit|ไม่จำกัด|(?:ได้)?ทุก.*|ไม่มี")
_UP_TO = re.compile(r"up to|max\b|ไม่เกิน")
_ONLY = re.compile(r"^(?:only|เฉพาะ) ?| ?(?:only|เท่านั้น)$", re.IGNORECASE)
_AT_MOST = re.compile(r"^(?:up to|max\.?|ไม่เกิน|เฉพาะ) ?| ?(?:only|เท่านั้น)$")


def resolve_vehicle_limits(proposal: Proposal, fleet: Sequence[VehicleType]) -> None:
    """Spell Truck and Allowed vehicles as the fleet does, and turn a largest vehicle into those no larger than it."""
    spelt = {vehicle_key(kind.name): kind.name for kind in fleet} | {kind.name: kind.name for kind in fleet}
    resolved: dict[tuple[str, tuple[str, ...]], tuple[str, ...]] = {}
    for entry in (*proposal.rows_of(CUSTOMERS), *proposal.rows_of(ORDERS)):
        if truck := entry.values.get("truck"):
            entry.values["truck"] = spelt.get(truck) or spelt.get(vehicle_key(truck), truck)
        limit = entry.texts.get("largest_vehicle", ""), entry.values.get("allowed_vehicles", ())
        if any(limit):
            if limit not in resolved:
                resolved[limit] = _allowed(entry, *limit, fleet, proposal)
            entry.values["allowed_vehicles"] = resolved[limit]


def _allowed(
    entry: Entry, largest: str, listed: tuple[str, ...], fleet: Sequence[VehicleType], proposal: Proposal
) -> tuple[str, ...]:
    if len(listed) == 1 and _UP_TO.match(normalised(listed[0])):
        largest, listed = listed[0], ()
    if listed:
        known = {name_key(kind.name) for kind in fleet}
        spellings = []
        for written in listed:
            name = written if name_key(written) in known else _ONLY.sub("", written) or written
            alike = [kind.name for kind in fleet if vehicle_key(kind.name) == vehicle_key(name)]
            spellings += alike if alike and name_key(name) not in known else [name]
        names = tuple(dict.fromkeys(spellings))
        if fleet and not known & set(map(name_key, names)):
            message = tr("The fleet has no vehicle called {name}, so no truck may go here.")
            proposal.report(entry, ("allowed_vehicles",), message, name=quoted(", ".join(names)))
        return names
    if _ANY_SIZE.fullmatch(normalised(largest)):
        return ()
    names = tuple(dict.fromkeys(kind.name for kind in _no_larger(_AT_MOST.sub("", normalised(largest)), fleet)))
    if not names:
        message = tr("No vehicle in the fleet is known to be {cell} or smaller. Add one, and import this list again.")
        proposal.report(entry, ("largest_vehicle",), message, cell=quoted(largest))
    return names or (largest,)


def _no_larger(limit: str, fleet: Sequence[VehicleType]) -> list[VehicleType]:
    """The vehicles within a limit, which is a vehicle's name, a number of wheels or a weight."""
    wheels = _wheels(limit)
    sizes_kg = [kind.capacity_kg for kind in fleet if vehicle_key(kind.name) == vehicle_key(limit) and kind.capacity_kg]
    with suppress(CellError):
        number, written = split_amount(limit)
        unit = unit_named(written)
        sizes_kg += [number * unit.size] if unit and unit.measure == "weight" else []

    def fits(kind: VehicleType) -> bool:
        if wheels and (own := _wheels(kind.name)):
            return own <= wheels
        is_named = vehicle_key(kind.name) == vehicle_key(limit)
        return is_named or bool(kind.capacity_kg and kind.capacity_kg <= max(sizes_kg, default=0))

    return list(filter(fits, fleet))


def _wheels(name: str) -> float | None:
    return wheels_in(name) or (_PICKUP_WHEELS if PICKUP.search(normalised(name)) else None)
