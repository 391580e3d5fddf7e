"""What a revision sent out, and which of it a change of plan would disturb."""

from dataclasses import replace
from operator import is_

from ridedesk.model.day import Day
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.schedule import Revision, RouteSchedule, Schedule


def issued_plan(revision: Revision, day: Day | None = None) -> Plan:
    """Who carries what in the revision: as parts of its own orders, or of the day's, whose lines may have changed."""
    return Plan(revision.date, tuple(_route_of(route, day) for route in revision.schedule.routes))


def issued_day(day: Day, revision: Revision) -> Day:
    """The day with the revision's own copies of its orders, depots and trucks, whatever has become of them since."""
    schedule = revision.schedule
    orders = {each.order.uid: each.order for r in schedule.routes for stop in r.stops() for each in stop.deliveries}
    orders |= {left.order.uid: left.order for left in schedule.unserved}
    fleet = {kind.uid: kind for kind in (*day.fleet, *(route.kind for route in schedule.routes))}
    return replace(
        day,
        depots=schedule.depots,
        fleet=tuple(fleet.values()),
        orders=tuple(orders.values()),
        settings=schedule.settings,
    )


def as_issued(schedule: Schedule, revision: Revision) -> Schedule:
    """A schedule that has the same work as the revision, with the revision's times and charges in place of today's."""
    issued = {route.vehicle: route for route in revision.schedule.routes}

    def restored(route: RouteSchedule) -> RouteSchedule:
        old = issued[route.vehicle]
        if (route.charges, route.activities) == (old.charges, old.activities):
            return route
        return replace(
            route, trips=old.trips, activities=old.activities, charges=old.charges, tariff=old.tariff, usage=old.usage
        )

    routes = tuple(map(restored, schedule.routes))
    return schedule if all(map(is_, routes, schedule.routes)) else replace(schedule, routes=routes)


def changed_vehicles(day: Day, before: Plan, after: Plan) -> set[Vehicle]:
    """The vehicles whose loads or order of stops differ between two plans."""
    old, new = ({route.vehicle: route for route in plan.routes} for plan in (before, after))
    return {
        vehicle
        for vehicle in old.keys() | new.keys()
        if old.get(vehicle) is not new.get(vehicle) and _work(day, old.get(vehicle)) != _work(day, new.get(vehicle))
    }


def routes_as_issued(day: Day, plan: Plan, revision: Revision, vehicles: set[Vehicle]) -> list[RouteSchedule]:
    """The revision's routes, of these vehicles, that the plan still has as they were issued."""
    now = {route.vehicle: route for route in plan.routes}
    return [
        route
        for route in revision.schedule.routes
        if route.vehicle in vehicles and _work(day, _route_of(route, day)) == _work(day, now.get(route.vehicle))
    ]


def _route_of(route: RouteSchedule, day: Day | None) -> Route:
    now = day.order_by_uid if day else {}
    trips = (
        tuple(
            each.following(now.get(each.order.uid, each.order)).part for stop in trip.stops for each in stop.deliveries
        )
        for trip in route.trips
    )
    return Route(route.vehicle, tuple(trips), route.locked, route.name)


def _work(day: Day, route: Route | None) -> list[list[Part]]:
    """Each trip's parts, without the orders that have gone from the day."""
    trips = ([part for part in trip if part.order_uid in day.located_uids] for trip in (route.trips if route else ()))
    return list(filter(None, trips))
