"""What the planner says of a truck on the day: that it has left, or that it has broken down."""

import datetime
from dataclasses import replace

from ridedesk.model.dispatch import Departure
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Absence
from ridedesk.planning.editing.edits import set_locked
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader


def set_departed(project: ProjectReader, change: Change, date: datetime.date, vehicle: Vehicle, *, left: bool) -> None:
    """Record that the truck has left or has not, whatever the clock says."""
    uid = next((each.uid for each in project.departures(date) if each.vehicle == vehicle), 0)
    change.put(Departure(date, vehicle.type_uid, vehicle.number, left, uid))


def break_down(project: ProjectReader, change: Change, date: datetime.date, vehicle: Vehicle) -> None:
    """Mark the truck unavailable on the date, and drop its lock and pins so that its stops can go to other trucks."""
    change.put(Absence(date, vehicle.type_uid, vehicle.number))
    if plan := project.plan(date):
        pins = tuple(pin for pin in plan.pins if pin.vehicle != vehicle)
        change.put(replace(set_locked(plan, vehicle, False), pins=pins))
