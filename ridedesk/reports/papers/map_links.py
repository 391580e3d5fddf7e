"""Google Maps links for a route's stops, for QR codes, workbooks and messages."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple
from urllib.parse import urlencode

from ridedesk.geography.addresses.map_links import search_link
from ridedesk.language import tr
from ridedesk.model.place import Located
from ridedesk.model.schedule import RouteSchedule, Stop
from ridedesk.reports.excel.cells import clean_text
from ridedesk.reports.papers.itinerary import NumberedStop, visits

# A Google Maps URL takes a destination, and three waypoints in a phone's browser or nine elsewhere.
# A driver's phone may open the link in either, so the lower limit is used.
STOPS_PER_LINK = 4
_MAX_QUERY_BYTES = 300  # A hundred Thai letters. More would make the QR code too fine to scan.


class MapLink(NamedTuple):
    """A link, with the stops that it is for as its caption."""

    caption: str
    url: str


def located(stop: Stop) -> Located:
    """How exact a stop's place is. It is exact if any of its orders says so."""
    return min((delivery.order.located for delivery in stop.deliveries), key=list(Located).index)


def is_rough(stop: Stop) -> bool:
    return located(stop) is not Located.EXACT


def map_links(route: RouteSchedule) -> dict[int, MapLink]:
    """Make a link for each group of stops, by the number of its first stop."""
    links = {}
    for group in _groups(visits(route)):
        caption = tr("Stops {first}–{last}") if len(group) > 1 else tr("Stop {first}")
        caption = caption.format(first=group[0].number, last=group[-1].number)
        url = stop_url(group[0].stop) if len(group) == 1 else _directions_url([visit.stop for visit in group])
        links[group[0].number] = MapLink(caption, url)
    return links


def stop_url(stop: Stop) -> str:
    """Make a link that leads to an exact place, or searches for the address of a rough one."""
    if not is_rough(stop):
        return _directions_url([stop])
    address = next((each.order.address for each in stop.deliveries if each.order.address), stop.customer)
    encoded = " ".join(clean_text(address).split()).encode()
    query = encoded[-_MAX_QUERY_BYTES:].decode(errors="ignore")  # An address ends with its district and province.
    if len(encoded) > _MAX_QUERY_BYTES:
        query = query.split(" ", 1)[-1]
    return search_link(query)


def _directions_url(stops: Sequence[Stop]) -> str:
    """Make a link from the phone's position through at most `STOPS_PER_LINK` stops in order."""
    *waypoints, destination = (f"{stop.place.latitude:.5f},{stop.place.longitude:.5f}" for stop in stops)
    query = {"api": "1", "travelmode": "driving", "destination": destination}
    if waypoints:
        query["waypoints"] = "|".join(waypoints)
    return f"https://www.google.com/maps/dir/?{urlencode(query)}"


def _groups(all_visits: Sequence[NumberedStop]) -> Iterator[list[NumberedStop]]:
    """Group the stops that can share a link. A group stays within one trip, and a rough place stands alone."""
    group: list[NumberedStop] = []
    for visit in all_visits:
        if group and (
            len(group) == STOPS_PER_LINK
            or visit.trip != group[0].trip
            or is_rough(visit.stop)
            or is_rough(group[0].stop)
        ):
            yield group
            group = []
        group.append(visit)
    if group:
        yield group
