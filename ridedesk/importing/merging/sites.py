"""Telling places apart: by coordinates where there are any, and otherwise by address, never by a rough point."""

from collections.abc import Sequence

from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.addresses.spelling import address_words
from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.nearby import SAME_PLACE_KM, Nearby
from ridedesk.importing.reading.entry import Entry
from ridedesk.model.place import Located, Place
from ridedesk.model.records import Customer

# How far from an area's point a shop in that area can well be.
_REACH_KM = {Located.EXACT: 0, Located.SUBDISTRICT: 12, Located.DISTRICT: 35}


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
