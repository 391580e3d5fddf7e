"""The usual routes as the Routes page shows them, and the rules for changing them."""

import datetime
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Customer, Order, name_key
from ridedesk.model.usual import COLOURS, UsualRoute
from ridedesk.planning.routes.proposal import ProposedRoute
from ridedesk.planning.routes.usual import UsualStop, route_trucks, usual_stops
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader

PROPOSED_FROM_DATES = 14


class RouteMember(NamedTuple):
    customer: Customer
    start_s: float | None = None  # Its usual hour.


class RouteOverview(NamedTuple):
    """A usual route and its customers. One with no uid is not stored, but learnt. It may then have no name."""

    route: UsualRoute
    members: list[RouteMember]


def standing_day(project: ProjectReader) -> Day:
    """A day after every issued one, on which each customer of the book has an order with the customer's uid."""
    orders = (
        Order("", each.name, each.code, each.latitude, each.longitude, usual_route=each.usual_route, uid=each.uid)
        for each in project.customers()
    )
    day = project.day(datetime.date.max)
    return replace(day, orders=tuple(orders), habits=replace(day.habits, book=None))


def route_overviews(day: Day, customers: Sequence[Customer]) -> tuple[list[RouteOverview], list[RouteMember]]:
    """Every usual route of a `standing_day`, and the customers that are on none."""
    usual, trucks = usual_stops(day), route_trucks(day.habits)
    members: dict[Hashable, list[RouteMember]] = defaultdict(list)
    known = {name_key(name): UsualStop(name, vehicle) for name, vehicle in trucks.items()}
    routes: dict[Hashable, UsualStop] = {stop.route_key: stop for stop in (*known.values(), *usual.values())}
    for customer in customers:
        stop = usual.get(customer.uid)
        members[stop and stop.route_key].append(RouteMember(customer, stop.start_s if stop else None))
    for own in members.values():
        own.sort(key=lambda each: (each.start_s is None, each.start_s or 0, each.customer.name))
    overviews = [
        RouteOverview(day.habits.route_named(stop.name) or _learnt(day, stop, at), members[key])
        for at, (key, stop) in enumerate(routes.items())
    ]
    overviews.sort(key=lambda each: (not each.route.name, each.route.type_uid, each.route.number, each.route.name))
    return overviews, members[None]


def save_route(project: ProjectReader, change: Change, before: UsualRoute | None, after: UsualRoute) -> None:
    """Store a new or edited route. Its customers, and the plans that are not issued, follow a new name."""
    if not after.name:
        raise UserError(tr("Give the route a name."))
    stored = _stored_routes(project, change)
    old_key, key = name_key(before.name) if before else "", name_key(after.name)
    if key != old_key and key in stored:
        raise UserError(tr("The name {name} is already in use.").format(name=stored[key].name))
    change.put(replace(after, uid=stored[old_key].uid if old_key in stored else 0))
    if before and before.name != after.name:
        _rename(project, change, before, after.name)


def delete_route(project: ProjectReader, change: Change, route: UsualRoute) -> None:
    """Delete a route. Its customers go back to the truck that they most often had."""
    if stored := _stored_routes(project, change).get(name_key(route.name)):
        change.put(replace(stored, deleted=True))
    _rename(project, change, route, "")


def move_customers(change: Change, customers: Iterable[Customer], name: str) -> None:
    """Make this the customers' Usual route. With no name, theirs is learnt from the issued plans."""
    for customer in customers:
        change.put(replace(customer, usual_route=name))


def recent_days(project: ProjectReader, last: datetime.date) -> list[Day]:
    """The dates that routes are proposed from: the last that have orders, up to this one or else of all."""
    dates = list(project.dates())
    return list(map(project.day, ([date for date in dates if date <= last] or dates)[-PROPOSED_FROM_DATES:]))


def store_proposal(project: ProjectReader, change: Change, proposed: Sequence[ProposedRoute]) -> None:
    """Put the proposed routes in place of all others. A customer that is in none keeps its route, if that remains."""
    book, names = project.book(), {name_key(each.route.name) for each in proposed}
    for old in project.usual_routes():
        change.delete(old)
    route_of: dict[int, str] = {}
    for route, orders in proposed:
        change.put(route)
        route_of |= {customer.uid: route.name for order in orders if (customer := book.customer_of(order))}
    for customer in project.customers():
        kept = customer.usual_route if name_key(customer.usual_route) in names else ""
        move_customers(change, [customer], route_of.get(customer.uid, kept))


def _learnt(day: Day, stop: UsualStop, number: int) -> UsualRoute:
    """A route that is not stored, with the truck, colour and driver that it last had."""
    vehicle = stop.vehicle or Vehicle(0, 0)
    colour = day.habits.colour(stop.name, vehicle)
    route = UsualRoute(stop.name, vehicle.type_uid, vehicle.number, number % COLOURS if colour is None else colour)
    driver = next((each.driver for each in day.habits.past_routes() if each.vehicle == vehicle), None)
    return replace(route, driver=driver.name, phone=driver.phone, plate=driver.plate) if driver else route


def _stored_routes(project: ProjectReader, change: Change) -> dict[str, UsualRoute]:
    """Every route that has a name, by its key. The learnt ones are stored first, or they would now be forgotten."""
    routes = (each.route for each in route_overviews(standing_day(project), project.customers())[0])
    return {name_key(route.name): route if route.uid else change.put(route) for route in routes if route.name}


def _rename(project: ProjectReader, change: Change, old: UsualRoute, name: str) -> None:
    key = name_key(old.name)
    move_customers(change, (each for each in project.customers() if key and name_key(each.usual_route) == key), name)
    for date in project.routed_dates() - project.issued_dates() - project.closed_dates():
        if plan := project.plan(date):
            routes = (
                replace(route, name=name)
                if name_key(route.name) == key and (key or route.vehicle == old.vehicle)
                else route
                for route in plan.routes
            )
            change.put(replace(plan, routes=tuple(routes)))
