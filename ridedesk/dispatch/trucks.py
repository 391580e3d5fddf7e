"""What the planner says of a truck on the day: that it has left, or that it has broken down."""

import datetime
from dataclasses import replace

from ridedesk.model.dispatch import Departure
from ridedesk.model.plan import Part, Vehicle
from ridedesk.model.schedule import RouteSchedule
from ridedesk.planning.editing.edits import set_locked
from ridedesk.project.change import Change
from ridedesk.project.entry.rows import save_absences
from ridedesk.project.reading import ProjectReader


def set_departed(project: ProjectReader, change: Change, date: datetime.date, vehicle: Vehicle, *, left: bool) -> None:
    """Record that the truck has left or has not, whatever the clock says."""
    uid = next((each.uid for each in project.departures(date) if each.vehicle == vehicle), 0)
    change.put(Departure(date, vehicle.type_uid, vehicle.number, left, uid))


def break_down(project: ProjectReader, change: Change, date: datetime.date, vehicle: Vehicle) -> None:
    """Mark the truck unavailable on the date, and drop its lock and pins so that its stops can go to other trucks."""
    save_absences(change, project, date, {vehicle: True})
    if plan := project.plan(date):
        pins = tuple(pin for pin in plan.pins if pin.vehicle != vehicle)
        change.put(replace(set_locked(plan, vehicle, False), pins=pins))


def break_down_after(
    project: ProjectReader, change: Change, date: datetime.date, route: RouteSchedule, stops_made: int
) -> None:
    """End the route after its first `stops_made` stops, at least one. The rest become unserved, and its pins go.

    The truck is recorded as having left rather than as unavailable: it keeps what it delivered, is charged for that,
    and is given nothing more.
    """
    plan, vehicle = project.plan(date), route.vehicle
    assert plan is not None
    trips: list[tuple[Part, ...]] = []
    for trip in route.trips:
        if made := trip.stops[:stops_made]:
            trips.append(tuple(each.part for stop in made for each in stop.deliveries))
            stops_made -= len(made)
    routes = tuple(replace(each, trips=tuple(trips)) if each.vehicle == vehicle else each for each in plan.routes)
    change.put(replace(plan, routes=routes, pins=tuple(pin for pin in plan.pins if pin.vehicle != vehicle)))
    set_departed(project, change, date, vehicle, left=True)
    save_absences(change, project, date, {vehicle: False})
