"""Section 4.2: from an order of customers to routes."""

from typing import Any, NamedTuple

import numpy as np

from engine.problem import Array
from engine.published.kernels.jit import compiled, helper

MEASURES = 3
RATES = ("fixed_cost", "trip_cost", "distance_cost", "duration_cost", "stop_cost", "minimum_charge")
LIMITS = ("max_duration", "max_distance", "max_stops", "opens", "closes", "loading", "rest_after", "rest")
KIND = np.dtype(
    [("capacity", "f8", MEASURES)]
    + [(name, "f8") for name in RATES + LIMITS]
    + [(name, "i8") for name in ("depot", "count", "window_set", "returns")]
)
# The vehicle that a depot is filling. Its `kind` is -1 where there is none. `slack` is how much later it could start.
VEHICLE = np.dtype(
    [("load", "f8", MEASURES)]
    + [(name, "f8") for name in ("distance", "driven", "now", "waited", "slack", "cost")]
    + [(name, "i8") for name in ("kind", "route", "last", "stops")]
)


class Data(NamedTuple):
    distance: Array
    duration: Array
    demand: Array  # [node, MEASURES]
    service: Array
    windows: Array  # [window_set, node, 2]
    allowed: Array  # [node, kind]
    site: Array
    depots: Array  # [node, rank]: the depots that may serve it, nearest first, then -1.
    kinds: Array  # KIND
    fleets: Array  # [depot, rank]: its kinds in the order of the fleet, then -1.


class Work(NamedTuple):
    """The decoder's working arrays. After a decoding they hold that plan."""

    vehicles: Array  # VEHICLE, for each depot.
    idle: Array  # For each kind.
    queue: Array
    served: Array  # Customers in the order in which they were placed.
    route_of: Array  # For each node.
    route_kind: Array
    route_cost: Array


@compiled
def decode(data: Data, work: Work, orders: Array, left_out: Array, costs: Array) -> None:
    """Turn orders of customers into plans, and write what each leaves out and costs.

    Each row of `orders` lists the customers, counted from 0, by ascending key.
    """
    depots, customers = len(work.vehicles), orders.shape[1]
    for row in range(len(orders)):
        for depot in range(depots):
            work.vehicles[depot].kind = -1
        for kind in range(len(data.kinds)):
            work.idle[kind] = data.kinds[kind].count
        for place in range(customers):
            work.queue[place] = depots + orders[row, place]
        waiting, served, routes = customers, 0, 0
        for rank in range(depots):
            overflow = 0
            for place in range(waiting):
                node = work.queue[place]
                depot = data.depots[node, rank]
                if depot >= 0 and _place(data, work, depot, node, routes):
                    routes = max(routes, work.vehicles[depot].route + 1)
                    work.served[served] = node
                    served += 1
                else:
                    work.queue[overflow] = node
                    overflow += 1
            waiting = overflow
        left_out[row], costs[row] = waiting, 0.0
        for route in range(routes):
            costs[row] += work.route_cost[route]


@helper
def _place(data: Data, work: Work, depot: int, node: int, new_route: int) -> bool:
    """Give the customer to one of the depot's vehicles, if any can take it.

    Where the depot's open vehicle cannot take the customer, it closes for good and the next one is tried.
    """
    vehicle = work.vehicles[depot]
    if vehicle.kind < 0 or not _extend(data, vehicle, node):
        if not _open(data, work.idle, vehicle, depot, node):
            return False
        vehicle.route = new_route
    work.route_of[node] = vehicle.route
    work.route_kind[vehicle.route], work.route_cost[vehicle.route] = vehicle.kind, vehicle.cost
    return True


@helper
def _open(data: Data, idle: Array, vehicle: Any, depot: int, node: int) -> bool:
    """Take the depot's first unused vehicle that can serve the customer."""
    for rank in range(data.fleets.shape[1]):
        vehicle.kind = data.fleets[depot, rank]
        if vehicle.kind < 0:
            break
        if idle[vehicle.kind] > 0:
            _begin(vehicle, data.kinds[vehicle.kind])
            if _extend(data, vehicle, node):
                idle[vehicle.kind] -= 1
                return True
    return False


@helper
def _begin(vehicle: Any, kind: Any) -> None:
    for measure in range(MEASURES):
        vehicle.load[measure] = 0.0
    vehicle.last, vehicle.stops = kind.depot, 0
    vehicle.distance = vehicle.driven = vehicle.waited = 0.0
    vehicle.now = kind.opens + kind.loading
    vehicle.slack = kind.closes - vehicle.now


@helper
def _extend(data: Data, vehicle: Any, node: int) -> bool:
    """Add the customer, unless the route, ended there, would break a rule."""
    kind = data.kinds[vehicle.kind]
    if not data.allowed[node, vehicle.kind] or vehicle.stops >= kind.max_stops or _joins_last_stop(data, vehicle, node):
        return False
    for measure in range(MEASURES):
        if vehicle.load[measure] + data.demand[node, measure] > kind.capacity[measure]:
            return False
    distance = vehicle.distance + data.distance[vehicle.last, node]
    whole_distance = distance + (data.distance[node, kind.depot] if kind.returns else 0.0)
    if whole_distance > kind.max_distance:
        return False
    leg, home = data.duration[vehicle.last, node], data.duration[node, kind.depot] if kind.returns else 0.0
    arrival = vehicle.now + _with_rests(kind, vehicle.driven, leg)
    start, latest = max(arrival, data.windows[kind.window_set, node, 0]), data.windows[kind.window_set, node, 1]
    waited = vehicle.waited + start - arrival
    slack = min(vehicle.slack, waited + latest - start)
    end = start + data.service[node] + _with_rests(kind, vehicle.driven + leg, home)
    span = end - kind.opens - min(waited, slack)
    if start > latest or slack < 0 or span > kind.max_duration or (kind.returns and end > kind.closes):
        return False
    for measure in range(MEASURES):
        vehicle.load[measure] += data.demand[node, measure]
    vehicle.last, vehicle.stops = node, vehicle.stops + 1
    vehicle.distance, vehicle.driven = distance, vehicle.driven + leg
    vehicle.now, vehicle.waited, vehicle.slack = start + data.service[node], waited, slack
    running = kind.distance_cost * whole_distance + kind.duration_cost * span + kind.stop_cost * vehicle.stops
    vehicle.cost = max(kind.minimum_charge, kind.fixed_cost + kind.trip_cost + running)
    return True


@helper
def _joins_last_stop(data: Data, vehicle: Any, node: int) -> bool:
    """Whether the node would share the last stop. Shared stops are timed by other rules, so they are kept apart."""
    if vehicle.stops == 0 or data.site[node] != data.site[vehicle.last]:
        return False
    windows = data.windows[data.kinds[vehicle.kind].window_set]
    return bool(max(windows[node, 0], windows[vehicle.last, 0]) <= min(windows[node, 1], windows[vehicle.last, 1]))


@helper
def _with_rests(kind: Any, driven: float, leg: float) -> float:
    if kind.rest == 0:
        return leg
    spell = kind.rest_after * (1 + 1e-5)  # No rest is due on arriving just at the limit.
    return float(leg + kind.rest * (np.floor((driven + leg) / spell) - np.floor(driven / spell)))
