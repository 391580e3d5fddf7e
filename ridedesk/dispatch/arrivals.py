"""The times at which trucks really arrived, and the driven legs that follow from them."""

import datetime
from collections.abc import Container, Iterator, Mapping

from ridedesk.model.driving import ActualArrival, DrivenLeg
from ridedesk.model.plan import Vehicle
from ridedesk.model.schedule import ActivityKind, Revision, RouteSchedule, Stop
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader

ArrivalTimes = Mapping[tuple[Vehicle, int], int]  # Seconds after midnight, by truck and stop number from 1.

_DAY_S = 86_400


def arrival_times(project: ProjectReader, date: datetime.date) -> dict[tuple[Vehicle, int], int]:
    """The times that were entered when the date was last closed."""
    return {(each.vehicle, each.stop): each.arrived_s for each in project.arrivals(date)}


def set_arrival_times(project: ProjectReader, change: Change, revision: Revision, times: ArrivalTimes) -> None:
    """Make these the date's arrival times, and replace the driven legs that its earlier ones gave.

    Mark the undelivered orders first: how long a truck stood where it delivered nothing is not known.
    """
    date = revision.date
    for arrival in project.arrivals(date):
        change.delete(arrival)
    for leg in project.legs_from_arrivals(date):
        change.delete(leg)
    for (vehicle, stop), arrived_s in times.items():
        change.put(ActualArrival(date, vehicle.type_uid, vehicle.number, stop, arrived_s))
    undelivered = {mark.order_uid for mark in project.undelivered(date)}
    for route in revision.schedule.routes:
        for leg in _driven_legs(date, route, times, undelivered):
            change.put(leg)


def _driven_legs(
    date: datetime.date, route: RouteSchedule, times: ArrivalTimes, undelivered: Container[int]
) -> Iterator[DrivenLeg]:
    """The legs whose start and end both have a time. The first trip is taken to have left when it was planned to."""
    number = 0
    for trip in route.trips:
        name, place, planned_s = route.depot.name, route.depot.place, trip.leave_s
        left_s = planned_s if trip is route.trips[0] else None
        for stop in trip.stops:
            number += 1
            clock_s = times.get((route.vehicle, number))
            arrived_s = None if clock_s is None else clock_s + _DAY_S * round((stop.arrive_s - clock_s) / _DAY_S)
            if left_s is not None and arrived_s is not None and place != stop.place:
                minutes = round((arrived_s - left_s - _resting_s(route, planned_s, stop.arrive_s)) / 60, 1)
                if minutes > 0:
                    yield DrivenLeg(name, stop.customer, minutes, None, date, (place, stop.place), from_arrivals=True)
            is_served = any(each.order.uid not in undelivered for each in stop.deliveries)
            left_s = _leaving_s(stop, arrived_s) if arrived_s is not None and is_served else None
            name, place, planned_s = stop.customer, stop.place, stop.end_s


def _leaving_s(stop: Stop, arrived_s: float) -> float:
    """When a truck that arrived then would have left: it waits for the shop to open, and unloads as planned."""
    return max(arrived_s, stop.from_s or 0) + stop.end_s - stop.start_s


def _resting_s(route: RouteSchedule, from_s: float, until_s: float) -> float:
    rests = (each for each in route.activities if each.doing == ActivityKind.RESTING)
    return sum(max(0.0, min(rest.end_s, until_s) - max(rest.start_s, from_s)) for rest in rests)
