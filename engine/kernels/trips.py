"""Pricing the piece trip by trip: where a vehicle may reload, and for parts, collections and trips' prices."""

from typing import NamedTuple

from engine.kernels.arrays import ANY_DATE, HEAD, NO_LIMIT, TAIL, Data, Record, Work
from engine.kernels.jit import any_int, inlined, kernel, spliced
from engine.kernels.loads import NO_LOAD, Load, add_loads, larger_load, load_of, overload, peak_with, share_of
from engine.kernels.penalties import penalised_cost
from engine.kernels.piece import Addition, Insertion, price_on_copy, price_place
from engine.kernels.rng import uniform
from engine.kernels.routes import part_bit, store_peaks
from engine.kernels.tariff import (
    TripTerms,
    cost_before_minimum,
    distance_rate,
    least_trip_cost,
    no_nodes,
    totals_of,
    trip_fees,
    trip_terms,
    with_node,
)

_MOST_NEW_TRIPS = 16  # Of a route with more trips, about this many gaps between them are tried.


class Trip(NamedTuple):
    """The customers of a route from position `first` up to the depot at `end`."""

    first: int
    end: int
    load: Load  # The greatest.
    has_node: bool  # Whether it already has a part of the piece's node.


@inlined
def whole_trip(route: Record) -> Trip:
    """The trip of a route that has only one, and no part of the piece's node."""
    return Trip(1, route.size - 1, load_of(route), False)


@inlined
def trip_from(data: Data, work: Work, slot: int, first: int) -> Trip:
    route, visits = work.routes[slot], work.visits[slot]
    if data.rules.collects and route.peaks_stale:
        store_peaks(data, work, slot)
    if route.trips == 1 and not route.parts & part_bit(work.piece.node):
        return whole_trip(route)
    end, load, has_node = first, NO_LOAD, False
    while visits[end].node >= data.rules.depots:
        node = visits[end].node
        load = add_loads(load, share_of(load_of(data.nodes[node]), visits[end].share))
        has_node |= node == work.piece.node
        end += 1
    return Trip(first, end, load_of(work.peaks[slot, end - 1, HEAD]) if data.rules.collects else load, has_node)


@inlined
def least_peak(work: Work, slot: int, trip: Trip) -> Load:
    """A lower bound on the trip's greatest load with the piece, where loads are collected."""
    if work.routes[slot].peaks_stale:
        return trip.load
    leaving, returning = load_of(work.peaks[slot, trip.first - 1, HEAD]), load_of(work.peaks[slot, trip.end - 1, TAIL])
    return larger_load(trip.load, peak_with(work.piece, leaving, returning))


@kernel
def price_trips(data: Data, work: Work, slot: int, kind: int, only: int, best: Insertion) -> Insertion:
    """The cheapest place in a route on this type, if that beats `best`: in a trip, or as a new one beside it.

    Unless `only` is 0, just the trip that begins at that position is priced. A route of several trips keeps its type.
    """
    route, piece, state, vehicle = work.routes[slot], work.piece, work.state, data.types[kind]
    if piece.date != ANY_DATE and piece.date != vehicle.date:
        return best
    may_add_trip = route.trips < vehicle.max_trips and kind == route.type and not only
    own_trip = 0.0
    if may_add_trip:
        own_trip = least_trip_cost(vehicle, data.distance[vehicle.depot, piece.node])
        own_trip += state.load_penalty * overload(vehicle, load_of(piece)) * (not data.rules.collects)
        own_trip += route.holding + route.penalty + piece.penalty
        if data.rules.priced and data.rules.prices_rise:
            own_trip += data.prices[kind, 0, piece.node].trip_price
    first = only
    while first < route.size:
        end = any_int(0)
        if first:
            trip = trip_from(data, work, slot, first)
            end = trip.end
            if not trip.has_node:
                best = _price_trip(data, work, slot, kind, trip, best)
            if only:
                break
        first = end + 1
        if not may_add_trip or route.cost_before_minimum + own_trip - route.cost >= best.delta:
            continue
        if route.trips <= _MOST_NEW_TRIPS or first == route.size or uniform(state) * route.trips < _MOST_NEW_TRIPS:
            delta = price_on_copy(data, work, Insertion(0.0, slot, first, kind, True))
            if delta < best.delta and uniform(state) >= state.blink_rate:
                best = Insertion(delta, slot, first, kind, True)
    return best


@spliced
def _price_trip(data: Data, work: Work, slot: int, kind: int, trip: Trip, best: Insertion) -> Insertion:
    """Price each place of one trip that a lower bound does not rule out."""
    route, visits, piece, state = work.routes[slot], work.visits[slot], work.piece, work.state
    vehicle, bands, peaks = data.types[kind], data.bands[kind], work.peaks
    open_end = -1 if vehicle.returns else route.size - 1
    overload_before, cost_before = overload(data.types[route.type], trip.load), penalised_cost(state, route)
    load, stranded = add_loads(trip.load, load_of(piece)), 0
    if data.rules.collects:
        load, stranded = least_peak(work, slot, trip), piece.collects * (trip.end == open_end)
    base = state.load_penalty * (route.overload + (overload(vehicle, load) - overload_before) + stranded) - cost_before
    floor = base + cost_before_minimum(data.rules, vehicle, totals_of(route)) + route.penalty + piece.least_penalty
    if kind == route.type:
        floor += state.time_penalty * route.excess
    terms, others = TripTerms(0.0, 0, no_nodes(any_int(0))), Addition(0.0, 0.0, 0.0, 0.0, True)
    if data.rules.priced:
        terms, others = _terms_with_piece(data, work, slot, kind, trip)
        floor += others.fees + trip_fees(vehicle, bands, terms, True)[0] - route.fees + others.holding
    rate, outward, inward = distance_rate(data.rules, vehicle), data.distance[piece.node], data.distance_to[piece.node]
    for position in range(trip.first, trip.end + 1):
        before = visits[position - 1]
        onward = 0.0 if position == open_end else float(outward[visits[position].node])
        detour = inward[before.node] + onward - before.leg
        if floor + rate * detour >= best.delta:
            continue
        place_base, fees, overrun = base, 0.0, 0.0
        if data.rules.collects:
            load = peak_with(piece, load_of(peaks[slot, position - 1, HEAD]), load_of(peaks[slot, position - 1, TAIL]))
            more = overload(vehicle, load) - overload_before
            place_base = state.load_penalty * (route.overload + more + stranded) - cost_before
            if floor + (place_base - base) + rate * detour >= best.delta:
                continue
        if data.rules.priced:
            longer = TripTerms(terms.distance + detour, terms.stops + 1, terms.nodes)
            fees, overrun = trip_fees(vehicle, bands, longer, False)
        # Within a bundle that collects, the load may rise above that at either end.
        exact = piece.count == 1 or not piece.collects
        added = Addition(detour, others.fees + fees, others.holding, others.overrun + overrun, exact)
        delta = price_place(data, work, Insertion(place_base, slot, position, kind, False), added, best.delta)
        if delta < best.delta and uniform(state) >= state.blink_rate:
            best = Insertion(delta, slot, position, kind, False)
    return best


@spliced
def _terms_with_piece(data: Data, work: Work, slot: int, kind: int, trip: Trip) -> tuple[TripTerms, Addition]:
    """The trip's terms with the piece's nodes; and the fees and overrun of the other trips, with all the holding."""
    route, visits, piece = work.routes[slot], work.visits[slot], work.piece
    prices, bands = data.prices[kind], data.bands[kind]
    weight = fees = holding = overrun = 0.0
    if bands[0, 0].load_limit < NO_LIMIT:
        for node in work.queue[piece.first : piece.end]:
            weight += piece.share * prices[0, node].weight
    terms = trip_terms(prices, bands, visits, trip.first, trip.end, weight)
    nodes = terms.nodes
    if route.trips > 1:
        own = trip_terms(prices, bands, visits, trip.first, trip.end, 0.0) if nodes.load_band else terms
        own_fees, own_overrun = trip_fees(data.types[kind], bands, own, False)
        fees, holding, overrun = route.fees - own_fees, route.holding - nodes.holding, route.overrun - own_overrun
    for node in work.queue[piece.first : piece.end]:
        nodes = with_node(nodes, prices[nodes.load_band, node], piece.share)
    return TripTerms(terms.distance, terms.stops, nodes), Addition(0.0, fees, holding + nodes.holding, overrun, True)
