"""Checking locations against one another: swapped coordinates are corrected, and outliers are reported."""

from collections.abc import Sequence
from statistics import median_low

from ridedesk.geography.distances import great_circle_km
from ridedesk.importing.fields import LOCATION
from ridedesk.importing.merging.nearby import Nearby
from ridedesk.importing.problems import Problem
from ridedesk.importing.reading.entry import Entry
from ridedesk.language import tr
from ridedesk.model.columns import DEPOTS
from ridedesk.model.records import Place

_REGION_KM = 150
_FAR_KM = 500


def check_locations(entries: Sequence[Entry], depots: Sequence[Place]) -> list[Problem]:
    """Correct swapped coordinates and report unlikely places. `depots` are the project's own, which are trusted."""
    located = [entry for entry in entries if entry.place and not entry.skipped]
    if not located:
        return []
    if depots or len(located) > 2:
        _fix_swaps(located, depots or [_centre(_places(located))])
    return _swap_problems(located) + _outlier_problems(located, depots) + _far_from_depots(located, depots)


def _places(entries: Sequence[Entry]) -> list[Place]:
    return [place for entry in entries if (place := entry.place)]


def _centre(places: Sequence[Place]) -> Place:
    return Place(median_low(place.latitude for place in places), median_low(place.longitude for place in places))


def _fix_swaps(entries: Sequence[Entry], anchors: Sequence[Place]) -> None:
    """Swap latitude and longitude where a place is far from every anchor, and would then be close to one."""
    for entry, place in zip(entries, _places(entries), strict=True):
        if abs(place.longitude) > 90 or any(great_circle_km(place, anchor) < _FAR_KM for anchor in anchors):
            continue
        flipped = Place(place.longitude, place.latitude)
        now_km, flipped_km = (min(great_circle_km(one, anchor) for anchor in anchors) for one in (place, flipped))
        if flipped_km < min(_FAR_KM, now_km / 5):
            entry.values["latitude"], entry.values["longitude"] = flipped
            entry.swapped = True


def _swap_problems(entries: Sequence[Entry]) -> list[Problem]:
    problems = []
    for draft in dict.fromkeys(entry.draft for entry in entries):
        own = [entry for entry in entries if entry.draft is draft]
        swapped = [entry for entry in own if entry.swapped]
        if len(swapped) == len(own) > 3:
            message = tr("Latitude and longitude were the wrong way round in every row, and have been swapped.")
            problems.append(own[0].problem(LOCATION, message))
        else:
            message = tr("Latitude and longitude were the wrong way round, and have been swapped.")
            problems += [entry.problem(LOCATION, message) for entry in swapped]
    return problems


def _outlier_problems(entries: Sequence[Entry], depots: Sequence[Place]) -> list[Problem]:
    places = _places(entries)
    everything = {*places, *depots}
    if len(everything) < 3:
        return []
    centre = _centre(list(everything))
    from_centre = {place: great_circle_km(place, centre) for place in everything}
    reach_km = max(_REGION_KM, 3 * median_low(from_centre.values()))
    if max(from_centre.values()) <= reach_km:
        return []
    neighbours = Nearby[Place](reach_km)
    for place in everything:
        neighbours.add(place, place)
    message = tr("This place is {km:,.0f} km from the middle of the others, with none near it. Check it.")
    return [
        entry.problem(LOCATION, message.format(km=from_centre[place]))
        for entry, place in zip(entries, places, strict=True)
        if from_centre[place] > reach_km and all(other == place for other in neighbours.within_reach(place))
    ]


def _far_from_depots(entries: Sequence[Entry], known: Sequence[Place]) -> list[Problem]:
    depots = [*known, *_places([entry for entry in entries if entry.draft.table is DEPOTS])]
    others = [entry for entry in entries if entry.draft.table is not DEPOTS]
    if not depots or len(others) < 2:
        return []
    nearest_km = min(great_circle_km(place, depot) for place in _places(others)[:200] for depot in depots[:100])
    if nearest_km < 2 * _FAR_KM:
        return []
    message = tr("These places are about {km:,.0f} km from the nearest depot. Check the latitudes and longitudes.")
    return [others[0].problem(LOCATION, message.format(km=nearest_km))]
