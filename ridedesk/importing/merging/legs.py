"""Merging driven legs. One that the project has already, from an earlier import, is not added again."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from ridedesk.importing.cells.coordinates import parse_place
from ridedesk.importing.cells.text import quoted, try_parse
from ridedesk.importing.merging.proposal import ProjectSnapshot, Proposal
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import CUSTOMERS, LEGS, ORDERS
from ridedesk.model.driving import DrivenLeg
from ridedesk.model.known_places import KnownPlaces
from ridedesk.model.records import Depot, Place
from ridedesk.model.roads import End


def end_named(name: str, known: KnownPlaces) -> End | None:
    """The depot, customer or coordinates that a name stands for."""
    pair = try_parse(parse_place, name) if "." in name else None
    return known.find(name) or (End(Place(*pair)) if pair else None)


def placed_leg(entry: Entry, known: KnownPlaces, report: Callable[[Problem], None]) -> DrivenLeg:
    """The row's leg. It has no places, and the row is skipped, where an end is not known."""
    leg, places = replace(DrivenLeg("", ""), **entry.values), []
    for key, name in (("start", leg.start), ("end", leg.end)):
        if not (end := end_named(name, known)):
            report(entry.skip((key,), known.why_unknown(name).format(name=quoted(name))))
            return leg
        places.append(end.place)
    return replace(leg, places=tuple(places))


def merge_legs(snapshot: ProjectSnapshot, proposal: Proposal) -> None:
    depots = (*(each for each in proposal.writes if isinstance(each, Depot)), *snapshot.depots)
    book = proposal.books.after if proposal.rows_of(ORDERS) or proposal.rows_of(CUSTOMERS) else None
    known = KnownPlaces(depots, snapshot.customers, (*proposal.orders, *snapshot.latest_orders), book)
    stored = Counter(replace(leg, uid=0, places=()) for leg in snapshot.driven_legs)
    for entry in proposal.rows_of(LEGS):
        leg = placed_leg(entry, known, proposal.problems.append)
        if leg.places and not (leg.minutes and leg.places[0] != leg.places[1]):
            proposal.skip(entry, ("minutes",), tr("A driven leg needs its minutes, and two different places."))
        elif leg.places:
            stored[written := replace(leg, places=())] -= 1
            proposal.put(None, leg) if stored[written] < 0 else proposal.count_record(leg, leg)
