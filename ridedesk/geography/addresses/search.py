"""Searching for somewhere by its address or its name, to look at it on the map."""

from typing import NamedTuple

from ridedesk.geography.addresses.locate import locate
from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.roads.local_map import LocalMap
from ridedesk.geography.towns import towns
from ridedesk.model.place import Located, Place, Position


class Suggestion(NamedTuple):
    """Somewhere that a search found. It is always rough: the middle of an area, a town or a street."""

    name: str
    position: Position


def address_suggestions(address: str, near: Place | None) -> list[Suggestion]:
    """Where an address is, and then the candidates that it leaves open, nearest first."""
    found, candidates, _ = locate(address)
    ordered = sorted(candidates, key=lambda each: great_circle_km(near, each.place) if near else 0)
    return [Suggestion(each.name, Position(each.place, each.located)) for each in (found, *ordered) if each]


def suggestions(text: str, near: Place, detail: LocalMap | None) -> list[Suggestion]:
    """What has the text as its name, among the towns and on the map file, and then what has it as its address."""
    named = towns().search(text, near)
    if detail:
        named = detail.with_villages(named, text, near, towns())
    by_name = [Suggestion(town.full_name, Position(town.place, Located.SUBDISTRICT)) for town in named]
    return list(dict.fromkeys(by_name + address_suggestions(text, near)))
