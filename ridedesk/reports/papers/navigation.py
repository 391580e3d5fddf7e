"""Finding the way: links that open stops in Google Maps, and the line of a route on its small map."""

from collections.abc import Sequence
from urllib.parse import urlencode

from ridedesk.geography.route_lines import trip_points
from ridedesk.model.records import Place
from ridedesk.model.schedule import RouteSchedule

# A Google Maps URL takes a destination, and three waypoints in a phone's browser or nine elsewhere.
# Nobody knows what a hired driver's phone will open, so the lower limit holds.
STOPS_PER_LINK = 4


def directions_url(places: Sequence[Place]) -> str:
    """From wherever the phone is, through at most `STOPS_PER_LINK` places in order."""
    *waypoints, destination = (f"{place.latitude:.5f},{place.longitude:.5f}" for place in places)
    query = {"api": "1", "travelmode": "driving", "destination": destination}
    if waypoints:
        query["waypoints"] = "|".join(waypoints)
    return f"https://www.google.com/maps/dir/?{urlencode(query)}"


def route_lines(route: RouteSchedule) -> list[list[Place]]:
    """The line that each trip follows on a map."""
    return [[Place(*point) for point in trip_points(trip, route.depot).tolist()] for trip in route.trips]
