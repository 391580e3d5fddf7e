"""Proposing a set of usual routes from several days' orders."""

import threading
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from ridedesk.geography.distances import great_circle_km
from ridedesk.geography.sources import distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.dispatch import Driver
from ridedesk.model.plan import Plan, Route, Vehicle
from ridedesk.model.products import one_line
from ridedesk.model.records import Order, OrderLine, name_key, stop_key
from ridedesk.model.usual import COLOURS, UsualRoute
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.routes.hiring import hire
from ridedesk.planning.routes.listed import listed_drivers, listed_names, listed_work
from ridedesk.planning.routes.naming import missing_drivers
from ridedesk.planning.routes.usual import commonest
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Progress, RunOptions

_TERMS = "from_s", "until_s", "from_2_s", "until_2_s", "needs", "allowed_vehicles", "address", "located", "zone"


class ProposedRoute(NamedTuple):
    """A route, with an order of each of its customers."""

    route: UsualRoute
    orders: list[Order]


def propose_routes(
    days: Sequence[Day], options: RunOptions, report: Callable[[Progress], None], stop: threading.Event
) -> list[ProposedRoute]:
    """Routes for the customers of these days, which are in order of date.

    Where most orders name a route, each customer gets the one that it was most often on. If not, a mean day is planned.
    """
    if 2 * sum(len(listed_names(day)) for day in days) > sum(len(day.orders) for day in days):
        return _from_lists(days)
    day = mean_day(days)
    return _from_plan(day, optimise(day, options, report=report, stop=stop))


def mean_day(days: Sequence[Day]) -> Day:
    """The last of the days, with one order for every customer of them all, for its mean load and unloading time."""
    ordered: dict[Hashable, list[Order]] = defaultdict(list)
    seconds: dict[Hashable, dict[object, float]] = defaultdict(dict)
    for day in days:
        for order in (order for order in day.orders if order.place):
            ordered[stop_key(order)].append(order)
            seconds[stop_key(order)][day.date] = day.service_s(order)
    orders = tuple(
        replace(
            Order("", last.customer, last.customer_code, last.latitude, last.longitude, _mean_lines(own, len(days))),
            **{name: getattr(last, name) for name in _TERMS},
            date=days[-1].date,
            service_min=sum(seconds[key].values()) / 60 / len(days),
            uid=uid,
        )
        for uid, (key, own) in enumerate(ordered.items(), 1)
        for last in own[-1:]
    )
    last_day = days[-1]
    standing = Day(last_day.date, last_day.depots, last_day.fleet, orders, last_day.carriers)
    kept = {name: getattr(last_day, name) for name in ("settings", "table", "rates", "bans", "habits")}
    return replace(standing, **kept)


def _mean_lines(orders: Sequence[Order], days: int) -> tuple[OrderLine, ...]:
    lines: dict[str, list[OrderLine]] = defaultdict(list)
    for line in (line for order in orders for line in order.lines):
        lines[line.product].append(line)
    return tuple(
        one_line(
            sum(line.weight_kg for line in own) / days,
            sum(line.volume_m3 for line in own) / days,
            sum(line.units for line in own) / days,
            product,
        )[0]
        for product, own in lines.items()
    )


def _from_plan(day: Day, plan: Plan) -> list[ProposedRoute]:
    """The plan's routes. A customer that it leaves out joins its nearest neighbour's."""
    schedule, drivers = evaluate(day, plan), {driver.vehicle: driver for driver in missing_drivers(day, plan)}
    colours, used = schedule.colours(), {route.name for route in schedule.routes}
    names = (name for number in count(1) if (name := tr("Route {number}").format(number=number)) not in used)
    served = {order.uid: route.vehicle for route in schedule.routes for trip in route.trips for order in trip.orders}
    members = defaultdict(list)
    for order in day.orders if served else ():
        members[served.get(order.uid) or served[min(served, key=_distance_from(day, order))]].append(order)
    return [
        ProposedRoute(
            _usual_route(route.name or next(names), route.vehicle, colours[route.vehicle], drivers.get(route.vehicle)),
            members[route.vehicle],
        )
        for route in schedule.routes
        if members[route.vehicle]
    ]


def _distance_from(day: Day, order: Order) -> Callable[[int], float]:
    return lambda uid: great_circle_km(*filter(None, (order.place, day.order_by_uid[uid].place)))


def _from_lists(days: Sequence[Day]) -> list[ProposedRoute]:
    """The lists' routes, each with the truck and the driver that it most often had."""
    been_on: dict[Hashable, list[str]] = defaultdict(list)
    trucks: dict[str, list[Vehicle]] = defaultdict(list)
    drivers: dict[str, list[Driver]] = defaultdict(list)
    latest: dict[Hashable, Order] = {}
    spellings: dict[str, str] = {}
    for day in reversed(days):
        works = listed_work(day)
        vehicles = hire(day, distances_of(day), works) if works else []
        plan = Plan(
            day.date, tuple(Route(each, (), name=work.name) for work, each in zip(works, vehicles, strict=True))
        )
        driver_of = {driver.vehicle: driver for driver in listed_drivers(day, plan)}
        for work, vehicle in zip(works, vehicles, strict=True):
            name = spellings.setdefault(name_key(work.name), work.name)
            trucks[name] += [vehicle] * (vehicle in day.vehicles(day.type_by_uid[vehicle.type_uid]))
            drivers[name] += filter(None, [driver_of.get(vehicle)])
            for key, order in {stop_key(order): order for trip in work.trips for order in trip}.items():
                been_on[key].append(name)
                latest.setdefault(key, order)
    members: dict[str, list[Order]] = defaultdict(list)
    for customer, names in been_on.items():
        members[commonest(names) or ""].append(latest[customer])
    proposed = []
    for at, (name, orders) in enumerate(members.items()):
        vehicle, who = commonest(trucks[name]) or Vehicle(0, 0), commonest(each.name for each in drivers[name])
        colour, driver = days[-1].habits.colour(name, vehicle), next((d for d in drivers[name] if d.name == who), None)
        route = _usual_route(name, vehicle, at % COLOURS if colour is None else colour, driver)
        proposed.append(ProposedRoute(route, orders))
    return proposed


def _usual_route(name: str, vehicle: Vehicle, colour: int, driver: Driver | None) -> UsualRoute:
    route = UsualRoute(name, vehicle.type_uid, vehicle.number, colour)
    return replace(route, driver=driver.name, phone=driver.phone, plate=driver.plate) if driver else route
