"""What a route costs. No other kernel reads a vehicle's rates."""

from typing import NamedTuple

from engine.kernels.arrays import NO_LIMIT, Record
from engine.kernels.jit import any_int, inlined, kernel
from engine.problem import Array


class Totals(NamedTuple):
    """What a route's cost and limits depend on, apart from its load."""

    distance: float
    duration: float
    warp: float
    stops: float
    trips: float
    fees: float  # As in ROUTE.
    extra: float  # Holding and penalties, which are outside the minimum charge.
    overrun: float


class NodeTerms(NamedTuple):
    """What a trip's nodes bring to its fees, for one type."""

    load_band: int
    cost: float  # Summed.
    holding: float  # Summed.
    weight: float  # Summed.
    heaviest: float  # The least.
    rank: float  # The highest.
    trip_price: float  # The greatest among the nodes of that rank.
    trip_rate: float  # The same.


class TripTerms(NamedTuple):
    """What one trip's fees depend on, for one type."""

    distance: float
    stops: int
    nodes: NodeTerms


@inlined
def totals_of(route: Record) -> Totals:
    stops, trips, extra = float(route.stops), float(route.trips), route.holding + route.penalty
    return Totals(route.distance, route.duration, route.warp, stops, trips, route.fees, extra, route.overrun)


@inlined
def no_nodes(load_band: int) -> NodeTerms:
    return NodeTerms(load_band, 0.0, 0.0, 0.0, NO_LIMIT, 0.0, 0.0, 0.0)


@inlined
def with_node(terms: NodeTerms, price: Record, share: float) -> NodeTerms:
    stays, counts = terms.rank >= price.rank, price.rank >= terms.rank
    return NodeTerms(
        terms.load_band,
        terms.cost + share * price.cost,
        terms.holding + share * price.holding,
        terms.weight + share * price.weight,
        min(terms.heaviest, price.heaviest),
        max(terms.rank, price.rank),
        max(terms.trip_price * stays, price.trip_price * counts),
        max(terms.trip_rate * stays, price.trip_rate * counts),
    )


@inlined
def trip_terms(prices: Array, bands: Array, visits: Array, first: int, end: int, more_weight: float) -> TripTerms:
    """The terms of the trip whose customers are at these positions. `prices` and `bands` are the type's.

    Its band of load is the one that holds `more_weight` too.
    """
    load_band = any_int(0)
    if bands[0, 0].load_limit < NO_LIMIT:
        weight = more_weight
        for position in range(first, end):
            weight += visits[position].share * prices[0, visits[position].node].weight
        while bands[load_band, 0].load_limit < weight:
            load_band += 1
    nodes, distance, stops = no_nodes(load_band), 0.0 + visits[first - 1].leg, 0
    for position in range(first, end):
        visit = visits[position]
        nodes = with_node(nodes, prices[load_band, visit.node], visit.share)
        distance, stops = distance + visit.leg, stops + (not visit.joins)
    return TripTerms(distance, stops, nodes)


@inlined
def trip_fees(vehicle: Record, bands: Array, terms: TripTerms, at_least: bool) -> tuple[float, float]:
    """A trip's part of ROUTE's fees and overrun. With `at_least`, the least for any trip that is no shorter."""
    distance, nodes = terms.distance, terms.nodes
    price, overrun, heaviest = max(nodes.trip_price, nodes.trip_rate * distance), 0.0, nodes.heaviest
    if vehicle.band_count:
        index = 0
        while index < vehicle.band_count - 1 and bands[nodes.load_band, index].longest < distance:
            index += 1
        band = bands[nodes.load_band, index]
        own = band.price + band.rate * distance
        price = max(price, min(own, band.least_later) if at_least else own)
        overrun, heaviest = max(distance - band.longest, 0.0), min(heaviest, band.heaviest)
    if nodes.weight > heaviest:
        overrun += (1 - heaviest / nodes.weight) * (1 + distance)
    return nodes.cost + price - vehicle.stop_cost * min(terms.stops, vehicle.stops_included), overrun


@kernel
def route_fees(vehicle: Record, prices: Array, bands: Array, visits: Array) -> tuple[float, float, float]:
    """The fees, holding and overrun of a measured route's visits on this type, whose rows `prices` and `bands` are."""
    fees = holding = overrun = 0.0
    first = any_int(1)
    for end in range(2, len(visits)):
        if visits[end].node == visits[0].node:
            terms = trip_terms(prices, bands, visits, first, end, 0.0)
            fee, over = trip_fees(vehicle, bands, terms, False)
            fees, holding, overrun, first = fees + fee, holding + terms.nodes.holding, overrun + over, end + 1
    return fees, holding, overrun


@inlined
def cost_before_minimum(rules: Record, vehicle: Record, totals: Totals) -> float:
    cost = vehicle.fixed_cost + distance_rate(rules, vehicle) * totals.distance
    cost += vehicle.duration_cost * totals.duration + vehicle.stop_cost * totals.stops
    cost += vehicle.trip_cost * totals.trips + totals.fees
    return float(cost)


@inlined
def charge(rules: Record, vehicle: Record, totals: Totals) -> float:
    """What the vehicle is paid: its rates summed, or its minimum charge if that is more. And then the extras."""
    least: float = vehicle.minimum_charge + rules.tie_break * totals.distance
    extra: float = totals.extra + vehicle.delay_cost * totals.stops
    return max(cost_before_minimum(rules, vehicle, totals), least) + extra


@inlined
def distance_rate(rules: Record, vehicle: Record) -> float:
    """The least that a unit of detour adds to `cost_before_minimum`. Pricing passes over places on this bound."""
    rate: float = vehicle.distance_cost + rules.tie_break
    return rate


@inlined
def stop_rate(vehicle: Record) -> float:
    """What one more stop adds to `cost_before_minimum`, where trips include none."""
    rate: float = vehicle.stop_cost
    return rate


@inlined
def least_trip_cost(vehicle: Record, distance: float) -> float:
    """The least that a new trip to a customer this far from the depot adds to `cost_before_minimum`."""
    cost: float = vehicle.trip_cost + vehicle.distance_cost * distance * (1 + vehicle.returns)
    return cost
