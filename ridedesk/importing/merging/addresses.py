"""Placing records by their addresses. A rough place never replaces an exact one."""

from dataclasses import replace
from statistics import median
from typing import TypeVar

from ridedesk.geography.addresses.locate import Candidate, locate
from ridedesk.geography.addresses.spelling import is_same_site
from ridedesk.geography.distances import great_circle_km
from ridedesk.importing.cells.text import as_text, quoted
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import ADDRESS_PARTS
from ridedesk.importing.merging.sites import exact_place
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.place import Located, Place
from ridedesk.model.records import Customer, Depot, Order, name_key

R = TypeVar("R", Customer, Order, Depot)

ADDRESS = ("address", *ADDRESS_PARTS)
_MOST_NAMED = 4
_MOST_OFFERED = 30


def placed_by_address(record: R, entry: Entry) -> R:
    """The record at the rough place of its address, or with no place if that is not sure.

    A place that the row itself marks as rough comes first, then the planner's choice between namesakes.
    """
    rough = entry.rough
    if rough is None and record.address:
        location = locate(record.address)
        chosen = entry.draft.choices.answers.get(_question_key(record.address))
        found = location.found or next((each for each in location.candidates if _answer_value(each) == chosen), None)
        rough = (found.place, found.located) if found else None
    if rough is None:
        return record if isinstance(record, Depot) else without_place(record)
    return replace(record, latitude=rough[0].latitude, longitude=rough[0].longitude, located=rough[1])


def without_place(record: R) -> R:
    return replace(record, latitude=None, longitude=None, located=Located.EXACT)  # type: ignore[arg-type]


def settled_customer(old: Customer | None, new: Customer, entry: Entry, problems: list[Problem]) -> Customer:
    """The customer with the place that it should have after this row. A changed address is reported."""
    if entry.place and entry.place == new.place:
        return replace(new, placed_for="") if new.placed_for and old and old.place != new.place else new
    if not (old and old.address and new.address) or is_same_site(old.address, new.address):
        return new if new.place else placed_by_address(new, entry)
    message = tr("The address of {name} has changed from {address}.")
    message = message.format(name=quoted(new.name), address=quoted(old.address))
    if exact_place(new) is None:
        problems.append(entry.problem(ADDRESS, message))
        return placed_by_address(new, entry)
    earlier = old.placed_for or old.address
    if is_same_site(earlier, new.address):
        return replace(new, placed_for="")
    outcome = tr("Its place is kept until you check it under Customers to place.")
    problems.append(entry.problem(ADDRESS, f"{message} {outcome}"))
    return replace(new, placed_for=earlier)


def unplaced_address_problem(entry: Entry, address: str) -> Problem:
    """Say why an address gave no place. Where it may mean several, they are offered, the nearest first."""
    candidates = locate(address).candidates
    if not candidates:
        message = tr("No district was recognised in the address {address}, so it has no place yet.")
        return entry.problem(ADDRESS, message.format(address=quoted(address)))
    if usual := _usual_place(entry.draft):
        candidates = tuple(sorted(candidates, key=lambda each: great_circle_km(each.place, usual)))
    names = " / ".join(each.name for each in candidates[:_MOST_NAMED]) + " / …" * (len(candidates) > _MOST_NAMED)
    message = tr("The address {address} may mean several places, so it has none yet: {names}")
    problem = entry.problem(ADDRESS, message.format(address=quoted(address), names=names))
    key = _question_key(address)
    if key in entry.draft.choices.answers:
        return problem
    offered = [Answer(_answer_value(each), each.name) for each in candidates[:_MOST_OFFERED]]
    text = tr("Where is {address}?").format(address=quoted(address))
    return problem.asking(Question(key, text, (Answer("", tr("Place it later")), *offered)))


def _usual_place(draft: Draft) -> Place | None:
    """The middle of some of the list's addresses that are sure."""
    sample = draft.headings[draft.positions["address"]].sample if "address" in draft.positions else ()
    places = [found.place for cell in sample if (found := locate(as_text(cell)).found)]
    return Place(*map(median, zip(*places, strict=True))) if places else None


def _question_key(address: str) -> str:
    """The answer is not kept for other files, since another shop may give the same few words. The book keeps it."""
    return f"once:address:{name_key(address)}"


def _answer_value(candidate: Candidate) -> str:
    return "{:.5f},{:.5f}".format(*candidate.place)
