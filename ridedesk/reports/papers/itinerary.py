"""A vehicle's day as a list of steps in time order: loading, stops, rests and the way back."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.schedule import Activity, ActivityKind, BannedTime, RouteSchedule, Stop, Trip
from ridedesk.reports.papers.paper import whole_minutes
from ridedesk.reports.papers.phrases import clock


class NumberedStop(NamedTuple):
    """A stop with its trip and its number. Numbers run through the whole day, as on the map."""

    number: int
    trip: int
    stop: Stop


class RouteEvent(NamedTuple):
    """A step that is not a stop: loading, a rest, or the end of a trip.

    `km` is the leg that leads here, and `loaded` is the trip whose goods go on the truck.
    """

    time_s: float
    text: str
    km: float | None = None
    loaded: Trip | None = None
    on_the_road: bool = False


def visits(route: RouteSchedule) -> list[NumberedStop]:
    stops = ((number, stop) for number, trip in enumerate(route.trips, 1) for stop in trip.stops)
    return [NumberedStop(number, trip, stop) for number, (trip, stop) in enumerate(stops, 1)]


def itinerary(route: RouteSchedule) -> Iterator[NumberedStop | RouteEvent]:
    """Yield a route's stops and other events in time order."""
    rests = deque(activity for activity in route.activities if activity.doing is ActivityKind.RESTING)

    def rests_before(time_s: float) -> Iterator[RouteEvent]:
        while rests and rests[0].start_s < time_s:
            yield _rest(rests.popleft())

    stops = list(route.stops())
    # Each ban is told once on either side: before the first stop after it, and after the last stop before it.
    after = {ban: stop for stop in reversed(stops) for ban in stop.bans if ban.zone and ban.from_s < stop.start_s}
    before = {ban: stop for stop in stops for ban in stop.bans if ban.zone and ban.from_s >= stop.start_s}
    remaining = deque(visits(route))
    for number, trip in enumerate(route.trips, 1):
        yield _loading(route, trip, number)
        for stop in trip.stops:
            yield from rests_before(stop.arrive_s)
            for ban in (ban for ban in stop.bans if after.get(ban) is stop):
                yield RouteEvent(min(ban.until_s, stop.arrive_s), ban_text(ban, stop), on_the_road=True)
            yield remaining.popleft()
            for ban in (ban for ban in stop.bans if before.get(ban) is stop):
                yield RouteEvent(stop.end_s, ban_text(ban, stop), on_the_road=True)
        yield from rests_before(trip.end_s)
        if trip.returns:
            yield RouteEvent(trip.end_s, tr("Back at {depot}").format(depot=route.depot.name), trip.return_km)
        else:
            yield RouteEvent(trip.end_s, tr("The hire ends here. No return to the depot."))


def waiting_text(stop: Stop) -> str:
    """Return the arrival time as text if the truck has to wait, or else an empty string."""
    waits = whole_minutes(stop.start_s) > whole_minutes(stop.arrive_s)
    return tr("arrive {time}").format(time=clock(stop.arrive_s)) if waits else ""


def ban_text(ban: BannedTime, stop: Stop) -> str:
    """What a ban asks of the driver at a stop that is just after it, or just before."""
    if ban.from_s < stop.start_s:
        return tr("Truck ban in {zone}: make no stop there before {time}").format(
            zone=ban.zone, time=clock(ban.until_s)
        )
    return tr("Truck ban in {zone}: be on your way out by {time}").format(zone=ban.zone, time=clock(ban.from_s))


def _loading(route: RouteSchedule, trip: Trip, number: int) -> RouteEvent:
    text = tr("Load at {depot}, leave at {time}") if number == 1 else tr("Reload at {depot}, leave at {time}")
    text = text.format(depot=route.depot.name, time=clock(trip.leave_s))
    if len(route.trips) > 1:
        text = tr("Trip {number} of {trips}").format(number=number, trips=len(route.trips)) + ": " + text
    return RouteEvent(trip.loading_s, text, loaded=trip)


def _rest(rest: Activity) -> RouteEvent:
    text = tr("Rest for {minutes} min, until {time}")
    minutes = whole_minutes(rest.end_s - rest.start_s)
    return RouteEvent(rest.start_s, text.format(minutes=minutes, time=clock(rest.end_s)), on_the_road=True)
