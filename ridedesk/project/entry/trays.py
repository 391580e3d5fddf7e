"""Storing opening balances of returnable packs."""

from collections.abc import Mapping

from ridedesk.model.counts import OpeningTrays, TrayHolder
from ridedesk.model.units import unit_key
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader
from ridedesk.project.trays import TrayHolders


def save_opening_trays(project: ProjectReader, change: Change, counts: Mapping[tuple[TrayHolder, str], float]) -> None:
    """Set the opening balance of each holder and pack. A count of 0 removes it."""
    holders = TrayHolders(project.customers(), project.carriers())
    replaced = {(holder, unit_key(pack)) for holder, pack in counts}
    for stored in project.opening_trays():
        if (holders.present(stored.holder), unit_key(stored.pack)) in replaced:
            change.delete(stored)
    for (holder, pack), count in counts.items():
        if count:
            change.put(OpeningTrays(holder, pack, count))
