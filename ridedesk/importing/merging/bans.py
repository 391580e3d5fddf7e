"""Merging truck bans. A file's bans for a zone and vehicles replace those that the project has for them."""

from dataclasses import replace

from ridedesk.importing.merging.proposal import Difference, ProjectSnapshot, Proposal
from ridedesk.language import tr
from ridedesk.model.bans import Ban
from ridedesk.model.columns import BANS
from ridedesk.model.records import name_key


def merge_bans(snapshot: ProjectSnapshot, proposal: Proposal) -> None:
    stored, listed = {replace(ban, uid=0): ban for ban in snapshot.bans}, []
    for entry in proposal.rows_of(BANS):
        if entry.values.get("zone"):
            listed.append(Ban(**entry.values))
        else:
            message = tr("{column} must be filled in.").format(column=BANS.columns[0].title)
            proposal.problems.append(entry.skip(("zone",), message))
    for ban in dict.fromkeys(listed):
        proposal.put(stored.get(ban), stored.get(ban, ban))
    if not any(entry.skipped for entry in proposal.entries if entry.draft.table is BANS):
        subjects = set(map(_subject, listed))
        gone = [ban for plain, ban in stored.items() if plain not in listed and _subject(ban) in subjects]
        proposal.removals += gone
        proposal.differences += [Difference(BANS, ban.zone, ()) for ban in gone]


def _subject(ban: Ban) -> tuple[str, ...]:
    return name_key(ban.zone), *sorted(map(name_key, ban.vehicles))
