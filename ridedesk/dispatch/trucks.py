"""What the planner says of a truck on the day: that it has left, has broken down, or is unavailable."""

import datetime
from collections.abc import Mapping
from dataclasses import replace

from ridedesk.dispatch.date_state import DateState, read_date
from ridedesk.geography.sources import distances_of
from ridedesk.model.dispatch import Departure
from ridedesk.model.plan import Part, Plan, Vehicle
from ridedesk.model.schedule import RouteSchedule
from ridedesk.planning.editing.edits import set_locked
from ridedesk.planning.evaluation.evaluate import evaluate_route, pruned
from ridedesk.project.change import Change
from ridedesk.project.entry.rows import save_absences
from ridedesk.project.reading import ProjectReader


def set_departed(
    project: ProjectReader, change: Change, date: datetime.date, vehicle: Vehicle, *, left: bool, trip: int = 1
) -> None:
    """Record that the truck has left on this trip or has not, whatever the clock says. It is not broken down."""
    change.put(Departure(date, vehicle.type_uid, vehicle.number, left, trip))
    _update_clock(project, change, date, vehicle)


def set_unavailable(
    project: ProjectReader, change: Change, state: DateState, unavailable: Mapping[Vehicle, bool]
) -> None:
    """Mark each of these trucks as unavailable on the date, or as available.

    One that has left counts as broken down: it keeps the stops that, by its sheet, it has made.
    """
    date, day = state.day.date, state.day.at(state.clock)
    routes = {route.vehicle: route for route in pruned(day, state.plan or Plan(date)).routes}
    for vehicle, is_out in unavailable.items():
        if vehicle in state.broken_down:
            if not is_out:
                set_departed(project, change, date, vehicle, left=True, trip=state.trips_left.get(vehicle, 1))
            continue
        if is_out and vehicle in state.departed and vehicle in routes and state.now_s is not None:
            route = evaluate_route(day, routes[vehicle], distances_of(day))
            left = route.trips[: len(day.clock.of(vehicle).left_s)]
            if made := sum(stop.start_s <= state.now_s for trip in left for stop in trip.stops):
                break_down_after(project, change, date, route, made, state.now)
                continue
        save_absences(change, project, date, {vehicle: is_out})
        if is_out != (vehicle in day.absent):
            _update_clock(project, change, date, vehicle)


def break_down(project: ProjectReader, change: Change, date: datetime.date, vehicle: Vehicle) -> None:
    """Mark the truck unavailable on the date, and drop its lock and pins so that its stops can go to other trucks."""
    save_absences(change, project, date, {vehicle: True})
    if plan := project.plan(date):
        pins = tuple(pin for pin in plan.pins if pin.vehicle != vehicle)
        change.put(replace(set_locked(plan, vehicle, False), pins=pins))
    _update_clock(project, change, date, vehicle)


def break_down_after(
    project: ProjectReader,
    change: Change,
    date: datetime.date,
    route: RouteSchedule,
    stops_made: int,
    now: datetime.datetime | None = None,
) -> None:
    """End the route after its first `stops_made` stops, at least one. The rest become unserved, and its pins go.

    The truck is recorded as broken down rather than as unavailable: it keeps what it delivered, is charged for that,
    and is given nothing more. What it had loaded for the other stops does not go back into stock.
    """
    state, vehicle = read_date(project, date, now), route.vehicle
    plan = state.plan
    assert plan is not None
    trips: list[tuple[Part, ...]] = []
    aboard = [line for each in state.departures if each.vehicle == vehicle for line in each.aboard]
    for number, trip in enumerate(route.trips, 1):
        if made := trip.stops[:stops_made]:
            trips.append(tuple(each.part for stop in made for each in stop.deliveries))
            stops_made -= len(made)
        if made or number <= state.trips_left.get(vehicle, 0):
            aboard += (line for stop in trip.stops[len(made) :] for each in stop.deliveries for line in each.lines)
    routes = tuple(replace(each, trips=tuple(trips)) if each.vehicle == vehicle else each for each in plan.routes)
    change.put(replace(plan, routes=routes, pins=tuple(pin for pin in plan.pins if pin.vehicle != vehicle)))
    change.put(
        Departure(date, vehicle.type_uid, vehicle.number, True, len(trips), broken_down=True, aboard=tuple(aboard))
    )
    save_absences(change, project, date, {vehicle: False})
    _update_clock(project, change, date, vehicle)


def _update_clock(project: ProjectReader, change: Change, date: datetime.date, vehicle: Vehicle) -> None:
    """Bring what the working plan's clock has of the truck into line with what the planner has said."""
    state = read_date(project, date, None)
    if state.plan and (truck := state.clock.of(vehicle)) != state.plan.clock.of(vehicle):
        others = [each for each in state.plan.clock.trucks if each.vehicle != vehicle]
        trucks = sorted(others + [truck] * (truck in state.clock.trucks), key=lambda each: each.vehicle)
        change.put(replace(state.plan, clock=replace(state.plan.clock, trucks=tuple(trucks))))
