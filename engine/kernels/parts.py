"""Choosing a part of a node to insert.

Each trip with room offers to take what fits. The offers that cover the node most cheaply are picked greedily, as for a
knapsack. If together they beat the best place for the whole, the first is taken, and the rest is priced afresh.
"""

import numpy as np

from engine.kernels.arrays import ANY_DATE, HARD, HEAD, SHARE_ROUNDING, TAIL, Buffers, Data, Record, Work
from engine.kernels.jit import any_int, inlined, kernel, spliced
from engine.kernels.loads import NO_LOAD, Load, collected_from, delivered_to, load_of, share_that_fits
from engine.kernels.piece import NEW_ROUTE, NOWHERE, Insertion, price_on_copy, set_share
from engine.kernels.plan import can_open
from engine.kernels.rng import random_below, uniform
from engine.kernels.stock import share_in_stock
from engine.kernels.tariff import least_trip_cost
from engine.kernels.trips import price_trips, trip_from
from engine.problem import Array

_LEAST_SHARE = 1e-6
_FAR_ROUTES = 24  # The most to ask for offers, besides the near ones.
_BLINKS = 10  # How much more often an offer is overlooked than a place is, since a greedy cover errs more.


@kernel
def best_part(data: Data, work: Work, buffers: Buffers, whole: Insertion, everywhere: bool) -> Insertion:
    """The first part of a cover that beats `whole`, or else `whole`. The piece is left at the share to insert."""
    state, piece = work.state, work.piece
    owed = piece.share
    limit = whole.delta - data.nodes[piece.node].split_penalty * owed
    state.offer_count = 0
    _ask_idle_vehicles(data, work, buffers, limit)
    others = state.used_slots if everywhere else min(state.used_slots, _FAR_ROUTES)
    if not everywhere and whole.slot >= 0 and uniform(state) >= state.far_rate:
        others = 0
    other = random_below(state, state.used_slots)
    for index in range(state.nearby_count + others):
        if index < state.nearby_count:
            slot = work.nearby[index]
        else:
            slot = other = other + 1 if other + 1 < state.used_slots else 0
            if work.stamps[slot] == state.stamp:
                continue
        if 0 < work.routes[slot].size < work.visits.shape[1] - 2:
            _ask_route(data, work, buffers, slot, limit)
    chosen, dates_tried = -1, 0
    for offer in buffers.offers[: state.offer_count]:
        date = data.types[offer.type].date
        if not dates_tried & 1 << date:
            dates_tried |= 1 << date
            cost, first = _cover(data, work, buffers.offers[: state.offer_count], owed, date)
            if cost < limit:
                limit, chosen = cost, first
    if chosen < 0:
        set_share(data, work, owed)
        return whole
    offer = buffers.offers[chosen]
    set_share(data, work, offer.share)
    return Insertion(offer.delta, offer.slot, offer.position, offer.type, offer.own_trip)


@inlined
def _may_take(data: Data, work: Work, kind: int) -> bool:
    date = work.piece.date
    return bool(data.allowed[work.piece.node, kind] and (date == ANY_DATE or date == data.types[kind].date))


@inlined
def _most_from(data: Data, work: Work, kind: int) -> float:
    """What the piece's node is owed, or as much of that as the type's store has left."""
    node = work.piece.node
    owed, in_stock = float(work.owed[node].share), share_in_stock(data, work, kind, node)
    return owed if in_stock >= owed else _in_steps(data.nodes[node], in_stock)


@spliced
def _ask_idle_vehicles(data: Data, work: Work, buffers: Buffers, limit: float) -> None:
    """Offer a new route on each type. Where its service is too long for the vehicle's day, it takes less."""
    node = work.piece.node
    customer = data.nodes[node]
    for kind in range(len(data.types)):
        vehicle = data.types[kind]
        if not _may_take(data, work, kind) or not can_open(work, kind):
            continue
        if vehicle.fixed_cost + least_trip_cost(vehicle, data.distance[vehicle.depot, node]) >= limit:
            continue
        share = _share_for(data.rules, customer, _most_from(data, work, kind), vehicle, NO_LOAD, load_of(customer))
        for _ in range(2):
            if share == 0:
                break
            set_share(data, work, share)
            delta = price_on_copy(data, work, Insertion(0.0, NEW_ROUTE, 1, kind, False))
            if delta < HARD:
                _offer(
                    data,
                    work,
                    buffers,
                    Insertion(delta, NEW_ROUTE, 1, kind, False),
                    work.idle[kind] * vehicle.max_trips,
                )
                break
            excess = work.routes[work.state.scratch_row].excess
            share = _in_steps(customer, share - excess / customer.service - _LEAST_SHARE) if customer.service else 0.0


@spliced
def _ask_route(data: Data, work: Work, buffers: Buffers, slot: int, limit: float) -> None:
    """Offer the room in each trip, and a new trip before or after them all."""
    route, node = work.routes[slot], work.piece.node
    kind, customer, owed = route.type, data.nodes[node], work.owed[node].share
    vehicle, first = data.types[kind], any_int(1)
    most = _most_from(data, work, kind)
    if most == 0 or not _may_take(data, work, kind):
        return
    while first < route.size:
        trip = trip_from(data, work, slot, first)
        first = trip.end + 1
        share = _share_for(data.rules, customer, most, vehicle, trip.load, load_of(customer))
        if (
            data.rules.collects
        ):  # At the start of a trip only the collection meets its peak, and at the end only the delivery.
            leaving, returning = work.peaks[slot, trip.first - 1, HEAD], work.peaks[slot, trip.end - 1, TAIL]
            at_start = _share_between(data.rules, customer, most, vehicle, load_of(leaving), trip.load)
            share = max(at_start, _share_between(data.rules, customer, most, vehicle, trip.load, load_of(returning)))
        if 0 < share < owed and not trip.has_node:
            set_share(data, work, share)
            nowhere = Insertion(limit + customer.split_penalty * share, NOWHERE, 0, 0, False)
            _offer(data, work, buffers, price_trips(data, work, slot, kind, trip.first, nowhere), any_int(1))
    if route.trips < vehicle.max_trips:
        share = _share_for(data.rules, customer, most, vehicle, NO_LOAD, load_of(customer))
        if share > 0:
            set_share(data, work, share)
            best = Insertion(limit + customer.split_penalty * share, NOWHERE, 0, 0, False)
            for position in (1, route.size):
                delta = price_on_copy(data, work, Insertion(0.0, slot, position, kind, True))
                if delta <= best.delta:
                    best = Insertion(delta, slot, position, kind, True)
            _offer(data, work, buffers, best, vehicle.max_trips - route.trips)


@inlined
def _share_between(rules: Record, customer: Record, owed: float, vehicle: Record, before: Load, after: Load) -> float:
    """The share that fits at a place, from the trip's greatest loads up to that place and from it on."""
    delivering = _share_for(rules, customer, owed, vehicle, before, delivered_to(customer))
    return min(delivering, _share_for(rules, customer, owed, vehicle, after, collected_from(customer)))


@kernel
def _share_for(rules: Record, customer: Record, owed: float, vehicle: Record, aboard: Load, wanted: Load) -> float:
    """All that is owed, if it fits; or else the round share that does, which may be 0."""
    share = share_that_fits(vehicle, aboard, wanted, NO_LOAD)
    if share >= owed:
        return owed
    if share < _LEAST_SHARE:
        return 0.0
    return _in_steps(customer, share if customer.step else share_that_fits(vehicle, aboard, wanted, load_of(rules)))


@inlined
def _in_steps(customer: Record, share: float) -> float:
    if customer.step:
        share = np.floor(share / customer.step) * customer.step
    return share if share >= _LEAST_SHARE else 0.0


@inlined
def _offer(data: Data, work: Work, buffers: Buffers, place: Insertion, copies: int) -> None:
    """List the piece at this place, if it is one."""
    state, piece = work.state, work.piece
    if place.slot == NOWHERE or state.offer_count == len(buffers.offers) or uniform(state) < _BLINKS * state.blink_rate:
        return
    offer = buffers.offers[state.offer_count]
    state.offer_count += 1
    offer.delta, offer.slot, offer.position, offer.type, offer.own_trip = place
    offer.share, offer.copies, offer.cost, offer.rate = piece.share, copies, place.delta - piece.least_penalty, 0.0
    if data.rules.priced:
        price = data.prices[place.type, 0, piece.node]
        offer.rate = min(price.cost + price.holding, offer.cost / offer.share)


@spliced
def _cover(data: Data, work: Work, offers: Array, owed: float, date: int) -> tuple[float, int]:
    """The cost of covering this share with one date's offers, and the offer to take first. HARD if they fall short.

    The offer that is cheapest for its share is taken, again and again. Before each, any that could finish is tried.
    """
    for offer in offers:
        offer.left = offer.copies if data.types[offer.type].date == date else 0
        offer.in_stock = share_in_stock(data, work, offer.type, work.piece.node)
    least, spent, first, taken_first = HARD, 0.0, -1, -1
    while spent < least:
        chosen, least_ratio = -1, HARD
        for index in range(len(offers)):
            offer = offers[index]
            cost = spent + offer.cost - offer.rate * (offer.share - owed)
            share = min(offer.share, offer.in_stock)
            if offer.left and share < owed - SHARE_ROUNDING:
                if share >= _LEAST_SHARE and offer.cost < least_ratio * share:
                    chosen, least_ratio = index, offer.cost / share
            elif offer.left and cost < least:
                least, first = cost, index if taken_first < 0 else taken_first
        if chosen < 0:
            break
        offer, taken_first = offers[chosen], chosen if taken_first < 0 else taken_first
        copies = min(offer.left, max(1, int(min(owed, offer.in_stock) / offer.share) - 2))
        taken = min(copies * offer.share, offer.in_stock)
        offer.left -= copies
        spent, owed = spent + copies * offer.cost, owed - taken
        for other in offers[: len(offers) * data.rules.stocked]:
            other.in_stock -= taken * (data.types[other.type].store == data.types[offer.type].store)
    return least, first
