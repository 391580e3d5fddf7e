"""Giving a new plan's routes the names and the drivers that the office knows them by."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ridedesk.model.day import Day
from ridedesk.model.dispatch import Driver
from ridedesk.model.plan import Plan, Route, Vehicle
from ridedesk.model.records import name_key
from ridedesk.planning.routes.listed import listed_drivers
from ridedesk.planning.routes.usual import UsualStop


def named(routes: Sequence[Route], expected: Mapping[int, UsualStop]) -> tuple[Route, ...]:
    """The routes, where each that has no name takes that of the route that its orders, by uid, are `expected` on.

    A truck that has any of its own route's orders keeps that name. Other names go to the truck with most of theirs.
    """
    claims = Counter(
        (own.vehicle == route.vehicle, at, own.name)
        for at, route in enumerate(routes)
        for part in route.parts()
        if (own := expected.get(part.order_uid)) and own.name
    )
    names = {at: route.name for at, route in enumerate(routes) if route.name}
    for _, at, name in sorted(claims, key=lambda claim: (claim[0], claims[claim]), reverse=True):
        if at not in names and name not in names.values():
            names[at] = name
    return tuple(replace(route, name=names[at]) if at in names else route for at, route in enumerate(routes))


def missing_drivers(day: Day, plan: Plan) -> list[Driver]:
    """Drivers for the plan's trucks that have none yet: the list's, the Routes page's, or the truck's last.

    Nobody is given a second truck.
    """
    if not (day.habits.routes or day.habits.past or any(route.name for route in plan.routes)):
        return []
    from_list = {driver.vehicle: driver for driver in listed_drivers(day, plan)}
    routes = [route for route in plan.routes if route.vehicle.type_uid in day.type_by_uid]
    drivers = {route.vehicle: driver for route in routes if (driver := day.driver_of(route.vehicle))}
    known = set(drivers)
    for find in (lambda _, route: from_list.get(route.vehicle), _of_route, _last_on):
        for route in routes:
            if route.vehicle not in drivers and (driver := find(day, route)) and not _is_among(driver, drivers):
                drivers[route.vehicle] = driver
    return [driver for vehicle, driver in drivers.items() if vehicle not in known]


def _of_route(day: Day, route: Route) -> Driver | None:
    """The Routes page's driver, who goes with the route's own truck where it has one."""
    vehicle, own = route.vehicle, day.habits.route_named(route.name)
    if own is None or own.vehicle not in (None, vehicle):
        own = next((each for each in day.habits.routes if each.vehicle == vehicle), None)
    if own is None or not (own.driver or own.phone or own.plate):
        return None
    carrier = day.type_by_uid[vehicle.type_uid].carrier
    return Driver(day.date, vehicle.type_uid, vehicle.number, carrier, own.driver, own.phone, own.plate)


def _last_on(day: Day, route: Route) -> Driver | None:
    """Who last drove the truck for its present carrier. A project that keeps no usual routes has no usual drivers."""
    if not (route.name or day.settings.keep_usual):
        return None
    last = next((each.driver for each in day.habits.past_routes() if each.vehicle == route.vehicle), None)
    if last and name_key(last.carrier) == name_key(day.type_by_uid[route.vehicle.type_uid].carrier):
        return replace(last, date=day.date)
    return None


def _is_among(driver: Driver, others: Mapping[Vehicle, Driver]) -> bool:
    return any(
        driver.plate == other.plate if driver.plate and other.plate else bool(driver.name) and driver.name == other.name
        for other in others.values()
    )
