"""Places that are unlikely beside the others: those with swapped coordinates, and those far from all the rest."""

from collections.abc import Collection, Sequence
from statistics import median_low

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.nearby import Nearby
from ridedesk.model.place import Place

FAR_KM = 500
_REGION_KM = 150


def centre(places: Collection[Place]) -> Place:
    return Place(median_low(place.latitude for place in places), median_low(place.longitude for place in places))


def is_swapped(place: Place, anchors: Sequence[Place]) -> bool:
    """Whether the place is far from every anchor, and would be close to one with its coordinates swapped."""
    if abs(place.longitude) > 90 or any(great_circle_km(place, anchor) < FAR_KM for anchor in anchors):
        return False
    flipped = Place(place.longitude, place.latitude)
    now_km, flipped_km = (min(great_circle_km(one, anchor) for anchor in anchors) for one in (place, flipped))
    return flipped_km < min(FAR_KM, now_km / 5)


def outliers(places: set[Place]) -> dict[Place, float]:
    """The places that lie far from the middle with no other near them, each with its km from the middle."""
    if len(places) < 3:
        return {}
    middle = centre(places)
    from_middle = {place: great_circle_km(place, middle) for place in places}
    reach_km = max(_REGION_KM, 3 * median_low(from_middle.values()))
    far = {place: km for place, km in from_middle.items() if km > reach_km}
    neighbours = Nearby[Place](reach_km)
    for place in places if far else ():
        neighbours.add(place, place)
    return {place: km for place, km in far.items() if all(other == place for other in neighbours.within_reach(place))}
