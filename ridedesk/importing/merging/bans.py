"""Merging truck bans. A file's bans for a zone and vehicles replace those that the project has for them."""

from dataclasses import replace

from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.model.bans import Ban
from ridedesk.model.columns import BANS
from ridedesk.model.records import name_key


def merge_bans(snapshot: ProjectSnapshot, proposal: Proposal) -> None:
    stored = {replace(ban, uid=0): ban for ban in snapshot.bans}
    listed = [Ban(**entry.values) for entry in proposal.rows_of(BANS) if proposal.is_filled(entry, "zone")]
    for ban in dict.fromkeys(listed):
        proposal.put(stored.get(ban), stored.get(ban, ban))
    if not any(entry.skipped for entry in proposal.entries if entry.draft.table is BANS):
        subjects = set(map(_subject, listed))
        for ban in (ban for plain, ban in stored.items() if plain not in listed and _subject(ban) in subjects):
            proposal.remove(ban)


def _subject(ban: Ban) -> tuple[str, ...]:
    return name_key(ban.zone), *sorted(map(name_key, ban.vehicles))
