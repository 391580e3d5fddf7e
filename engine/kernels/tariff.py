"""What a route costs. No other kernel reads a vehicle's rates."""

from typing import NamedTuple

from engine.kernels.arrays import Record
from engine.kernels.jit import inlined


class Totals(NamedTuple):
    """What a route's cost and limits depend on, apart from its load."""

    distance: float
    duration: float
    warp: float
    stops: float
    trips: float


@inlined
def totals_of(route: Record) -> Totals:
    return Totals(route.distance, route.duration, route.warp, float(route.stops), float(route.trips))


@inlined
def cost_before_minimum(rules: Record, vehicle: Record, totals: Totals) -> float:
    cost = vehicle.fixed_cost + distance_rate(rules, vehicle) * totals.distance
    cost += vehicle.duration_cost * totals.duration + vehicle.stop_cost * totals.stops
    cost += vehicle.trip_cost * totals.trips
    return float(cost)


@inlined
def charge(rules: Record, vehicle: Record, totals: Totals) -> float:
    """What the vehicle is paid: its rates summed, or its minimum charge if that is more."""
    least: float = vehicle.minimum_charge + rules.tie_break * totals.distance
    return max(cost_before_minimum(rules, vehicle, totals), least)


@inlined
def distance_rate(rules: Record, vehicle: Record) -> float:
    """The least that a unit of detour adds to `cost_before_minimum`. Pricing passes over places on this bound."""
    rate: float = vehicle.distance_cost + rules.tie_break
    return rate


@inlined
def least_trip_cost(vehicle: Record, distance: float) -> float:
    """The least that a new trip to a customer this far from the depot adds to `cost_before_minimum`."""
    cost: float = vehicle.trip_cost + vehicle.distance_cost * distance * (1 + vehicle.returns)
    return cost
