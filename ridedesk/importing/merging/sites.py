"""Telling places apart, and placing records by their addresses. A rough place never stands for an exact one."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import median
from typing import TypeVar

from ridedesk.geography.addresses.locate import Candidate, locate
from ridedesk.geography.addresses.spelling import address_words, is_same_site
from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.nearby import SAME_PLACE_KM, Nearby
from ridedesk.importing.cells.text import as_text, quoted
from ridedesk.importing.draft import Draft
from ridedesk.importing.fields import ADDRESS
from ridedesk.importing.merging.proposal import Proposal
from ridedesk.importing.problems import Answer, Problem, Question
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.place import Located, Place
from ridedesk.model.records import Customer, Depot, Order, name_key

# How far from an area's point a shop in that area can well be.
_REACH_KM = {Located.EXACT: 0, Located.SUBDISTRICT: 12, Located.DISTRICT: 35}
R = TypeVar("R", Customer, Order, Depot)

_MOST_NAMED = 4
_MOST_OFFERED = 30


class Branches:
    """The customers of one name, by their exact places and their addresses."""

    def __init__(self) -> None:
        self._nearby = Nearby[int](SAME_PLACE_KM)
        self._by_address: dict[tuple[str, ...], tuple[Customer, int]] = {}

    def add(self, customer: Customer, index: int) -> None:
        if place := exact_place(customer):
            self._nearby.add(place, index)
        if customer.address:
            self._by_address.setdefault(address_words(customer.address), (customer, index))

    def find(self, entry: Entry) -> int | None:
        """The index of the customer at the row's place, or else at its address."""
        if entry.place and (index := next(self._nearby.within_reach(entry.place), None)) is not None:
            return index
        customer, index = self._by_address.get(address_words(entry.address), (None, None))
        return None if customer is None or (entry.place and exact_place(customer)) else index


def exact_place(customer: Customer) -> Place | None:
    return customer.place if customer.located is Located.EXACT else None


def by_site(rows: Sequence[Entry]) -> list[list[Entry]]:
    """The rows in a group for each place or address, with a row that has coordinates first. Others are in none."""
    if len(rows) == 1:
        return [list(rows)] if rows[0].place or rows[0].address else []
    groups = _by_place([(place, entry) for entry in rows if (place := entry.place)])
    unplaced = [entry for entry in rows if entry.address and not entry.place]
    if len(groups) == 1 and not any(entry.address for entry in groups[0]):
        there = groups[0][0].place
        groups[0] += [entry for entry in unplaced if not is_far(entry, there, Located.EXACT)]
        unplaced = [entry for entry in unplaced if is_far(entry, there, Located.EXACT)]
    at_address = {address_words(entry.address): group for group in groups if unplaced for entry in group}
    for entry in unplaced:
        if address_words(entry.address) not in at_address:
            groups.append(at_address.setdefault(address_words(entry.address), []))
        at_address[address_words(entry.address)].append(entry)
    return groups


def is_far(entry: Entry, place: Place | None, located: Located) -> bool:
    """Whether the row is surely somewhere else, allowing for how rough each of the two places is."""
    found = None if entry.place or not entry.address else locate(entry.address).found
    here, exactness = (found.place, found.located) if found else (entry.place, Located.EXACT)
    if here is None or place is None:
        return False
    return great_circle_km(here, place) > max(SAME_PLACE_KM, _REACH_KM[exactness], _REACH_KM[located])


def _by_place(located: list[tuple[Place, Entry]]) -> list[list[Entry]]:
    if len({place for place, _ in located}) == 1:
        return [[entry for _, entry in located]]
    groups: list[list[Entry]] = []
    nearby = Nearby[list[Entry]](SAME_PLACE_KM)
    for place, entry in located:
        group = next(nearby.within_reach(place), None)
        if group is None:
            groups.append(group := [])
            nearby.add(place, group)
        group.append(entry)
    return groups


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


def settled_customer(old: Customer | None, new: Customer, entry: Entry, proposal: Proposal) -> Customer:
    """The customer with the place that it should have after this row. A changed address is reported."""
    if entry.place and entry.place == new.place:
        return replace(new, placed_for="") if new.placed_for and old and old.place != new.place else new
    if old is None or not (message := address_change(old, new)):
        return new if new.place else placed_by_address(new, entry)
    if exact_place(new) is None:
        proposal.report(entry, ADDRESS, message)
        return placed_by_address(new, entry)
    earlier = old.placed_for or old.address
    if is_same_site(earlier, new.address):
        return replace(new, placed_for="")
    outcome = tr("Its place is kept until you check it under Customers to place.")
    proposal.report(entry, ADDRESS, f"{message} {outcome}")
    return replace(new, placed_for=earlier)


def address_change(old: R | None, new: Customer | Depot) -> str:
    """Say that the address is now another site's. Empty if it is not."""
    if not (old and old.address and new.address) or is_same_site(old.address, new.address):
        return ""
    message = tr("The address of {name} has changed from {address}.")
    return message.format(name=quoted(new.name), address=quoted(old.address))


def why_unplaced(entry: Entry, address: str) -> Problem:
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
