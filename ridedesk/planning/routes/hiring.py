"""Giving trucks, and an order of stops, to routes whose orders are already decided."""

from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import count

import numpy as np

from ridedesk.geography.distances import Distances, great_circle_km
from ridedesk.model.day import Day
from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.model.records import Order, VehicleType, stop_key
from ridedesk.model.schedule import Rule
from ridedesk.planning.evaluation.route import evaluate_route
from ridedesk.planning.routes.sequencing import Sequencer

_USUAL_TRUCK = 1e-3  # Less than any real difference in price, so that it only decides between equals.


class Care(Enum):
    """How hard the best order of stops is looked for."""

    LEAST = auto()
    SOME = auto()
    FULL = auto()


@dataclass(frozen=True)
class TruckWork:
    """One truck's orders, by trip, and what is known of the truck.

    `vehicle` is taken whatever it breaks. Otherwise the truck is one of `kinds`: `own` if it can do the work as well
    as any, or else the cheapest. `usual` decides between equals.
    """

    name: str
    trips: tuple[tuple[Order, ...], ...]
    kinds: tuple[VehicleType, ...]
    vehicle: Vehicle | None = None
    own: Vehicle | None = None
    usual: Vehicle | None = None


def hire(day: Day, distances: Distances, works: Sequence[TruckWork], taken: Collection[Vehicle] = ()) -> list[Vehicle]:
    """A truck for each work, such that together they break the fewest rules, and then cost least.

    Where the free trucks run out, a work gets one that the fleet does not have, which the evaluator names.
    """
    from scipy.optimize import linear_sum_assignment  # Slow to import.

    busy = {*taken, *(work.vehicle for work in works)}
    open_works = [work for work in works if work.vehicle is None]
    wished = {vehicle for work in open_works for vehicle in (work.own, work.usual)}
    free = []
    for kind in day.type_by_uid.values():
        idle = [vehicle for vehicle in day.vehicles(kind) if vehicle not in busy]
        free += [vehicle for at, vehicle in enumerate(idle) if at < len(open_works) or vehicle in wished]
    offers = [_offers(day, distances, work) for work in open_works]
    dearest = 1 + sum(max(cost for _, cost in offer.values()) for offer in offers)
    lacking = 2 * dearest * (2 + max((rules for offer in offers for rules, _ in offer.values()), default=0))
    costs = np.full((len(open_works), len(free) + len(open_works)), lacking)
    for row, work, offer in zip(costs, open_works, offers, strict=True):
        for at, vehicle in enumerate(free):
            rules, cost = offer.get(vehicle.type_uid, (np.inf, 0.0))
            row[at] = dearest * (2 * rules + (vehicle != work.own)) + cost - _USUAL_TRUCK * (vehicle == work.usual)
    hired: list[Vehicle] = []
    for offer, at in zip(offers, linear_sum_assignment(costs)[1].tolist(), strict=True):
        kind = day.type_by_uid[min(offer, key=offer.__getitem__)]
        beyond = (Vehicle(kind.uid, number) for number in count(kind.count + 1))
        hired.append(free[at] if at < len(free) else next(each for each in beyond if each not in {*busy, *hired}))
    return [work.vehicle or hired.pop(0) for work in works]


def route_for(day: Day, distances: Distances, work: TruckWork, vehicle: Vehicle, care: Care = Care.FULL) -> Route:
    """The work on this truck. Stops that have a number are in its order, and the others go where they are best."""
    kind = day.type_by_uid[vehicle.type_uid]
    route, start_s = Route(vehicle, (), name=work.name), day.shift(kind).opens_s
    for orders in work.trips:
        if route.trips:
            timed = evaluate_route(day, route, distances)
            start_s = day.shift(kind).opens_s + timed.trips[-1].end_s - timed.trips[0].loading_s
        numbered, others = _stops(orders)
        stops, tour = numbered + others, list(range(1, len(numbered) + 1))
        if others:
            sequencer = Sequencer(day, kind, distances, stops, start_s)
            tour = sequencer.with_rest_inserted(tour)
            tour = tour if numbered or care is Care.LEAST else sequencer.improved(tour, shaken=care is Care.FULL)
        trip = tuple(Part(order.uid) for stop in tour for order in stops[stop - 1])
        route = Route(vehicle, (*route.trips, trip), name=work.name)
    return route


def nearest_kinds(day: Day, kinds: Sequence[VehicleType], orders: Sequence[Order]) -> tuple[VehicleType, ...]:
    """Those of the fleet rows whose depot is nearest to the orders, as the crow flies."""
    places, depots = [place for order in orders if (place := order.place)], {day.depot_of(kind) for kind in kinds}
    nearest = min(depots, key=lambda depot: (sum(great_circle_km(depot.place, each) for each in places), depot.uid))
    return tuple(kind for kind in kinds if day.depot_of(kind) == nearest)


def _stops(orders: Sequence[Order]) -> tuple[list[list[Order]], list[list[Order]]]:
    """The stops that have a number, in its order, and those that have none. Each is a list of its orders."""
    numbers = {stop_key(order): order.stop for order in orders if order.stop is not None}
    stops: dict[tuple[float | None, Hashable], list[Order]] = {}
    for order in orders:
        number = numbers.get(stop_key(order)) if order.stop is None else order.stop
        hours = (order.from_s, order.until_s) if number is None else None
        stops.setdefault((number, (stop_key(order), hours)), []).append(order)
    numbered = sorted((key for key in stops if key[0] is not None), key=lambda key: key[0] or 0)
    return [stops[key] for key in numbered], [own for key, own in stops.items() if key[0] is None]


def _offers(day: Day, distances: Distances, work: TruckWork) -> dict[int, tuple[int, float]]:
    """For each fleet row that the work may go on, by uid: how many rules it would break there, and its cost."""
    trips: dict[Hashable, tuple[tuple[Part, ...], ...]] = {}
    offers, nearest = {}, nearest_kinds(day, work.kinds, work.trips[0])
    for kind in work.kinds:
        vehicle, timing = Vehicle(kind.uid, 1), (kind.depot, day.shift(kind), kind.returns)
        if timing not in trips:
            trips[timing] = route_for(day, distances, work, vehicle, Care.SOME if kind in nearest else Care.LEAST).trips
        timed = evaluate_route(day, Route(vehicle, trips[timing]), distances)
        offers[kind.uid] = sum(each.rule != Rule.UNAVAILABLE for each in timed.violations), timed.cost
    return offers
