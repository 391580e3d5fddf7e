"""Finding the cheapest place for one customer."""

from typing import NamedTuple

from engine.kernels.arrays import HEAD, TAIL, Data, Work
from engine.kernels.fleet import cheapest_type
from engine.kernels.jit import inlined, kernel, spliced
from engine.kernels.loads import NO_LOAD, add_loads, load_of, overload
from engine.kernels.penalties import penalised_cost, penalised_travel_cost
from engine.kernels.plan import copy_route, insert_visit
from engine.kernels.rng import random_below, uniform
from engine.kernels.routes import refresh, same_site, time_backwards
from engine.kernels.tariff import Totals, cost_before_minimum, distance_rate, least_trip_cost, totals_of
from engine.kernels.time_windows import customer_segment, join, read_segment

NOWHERE, NEW_ROUTE = -1, -2  # In place of an insertion's slot.

_NEAR_CUSTOMERS = 16  # Whose routes are priced.
_FAR_ROUTES = 16  # The most others to price.
_MANY_TOUCHED = 16  # From this many touched routes up, they are priced only if they are near.


class Insertion(NamedTuple):
    """A place for a customer: before `position` of a route, on a vehicle of `type`, perhaps as a trip of its own.

    `delta` is what it adds to the plan's penalised cost.
    """

    delta: float
    slot: int
    position: int
    type: int
    own_trip: bool


@spliced
def best_insertion(data: Data, work: Work, node: int, limit: float, everywhere: bool) -> Insertion:
    """The best insertion below the limit.

    The routes of near customers, and those that this step touched, are priced whole. Now and then so are the first and
    last legs of some other routes, since those legs may pass by. `everywhere` prices all routes whole.
    """
    state = work.state
    best = _new_route(data, work, node, Insertion(limit, NOWHERE, 0, 0, False))
    stamp = state.stamp = state.stamp + 1
    near = min(_NEAR_CUSTOMERS, data.near.shape[1])
    listed = 0
    for index in range(near):
        slot = work.route_of[data.near[node, index]]
        # With no branch, since which neighbours are on a route not yet listed cannot be predicted.
        work.nearby[listed] = slot
        listed += work.stamps[slot] < stamp
        work.stamps[slot] = max(stamp, work.stamps[slot])
    for index in range(state.touched_count if state.touched_count < _MANY_TOUCHED else 0):
        slot = work.nearby[listed] = work.touched[index]
        listed += work.stamps[slot] < stamp
        work.stamps[slot] = stamp
    others = other = 0
    if everywhere or uniform(state) < state.far_rate:
        others = state.used_slots if everywhere else min(state.used_slots, _FAR_ROUTES)
        other = random_below(state, state.used_slots)
    for index in range(listed + others):
        if index < listed:
            slot = work.nearby[index]
        else:
            slot = other = other + 1 if other + 1 < state.used_slots else 0
            if work.stamps[slot] == stamp:
                continue
        best = _price_route(data, work, node, slot, everywhere or index < listed, best)
    return best


@inlined
def _new_route(data: Data, work: Work, node: int, best: Insertion) -> Insertion:
    """The cheapest idle vehicle for the customer alone, if that beats `best`."""
    for index in range(data.solo.shape[1]):
        solo = data.solo[node, index]
        if solo.type < 0 or solo.cost >= best.delta:
            break
        if work.idle[solo.type] > 0:
            return Insertion(solo.cost, NEW_ROUTE, 1, solo.type, False)
    return best


@spliced
def _price_route(data: Data, work: Work, node: int, slot: int, whole: bool, best: Insertion) -> Insertion:
    """The cheapest place in one route, if that beats `best`. Unless `whole`, only its two ends are tried."""
    route, customer = work.routes[slot], data.nodes[node]
    if not 0 < route.size < work.visits.shape[1] - 1 or (data.rules.restricted and not data.allowed[node, route.type]):
        return best
    if data.rules.reloads and data.types[route.type].max_trips > 1:
        return _price_trips(data, work, node, slot, best)
    kind = route.type
    load = add_loads(load_of(route), load_of(customer))
    over = overload(data.types[kind], load)
    if over > 0 and work.state.upgrades and whole:
        kind = cheapest_type(data, work, slot, load, node)
        over = overload(data.types[kind], load)
    base = work.state.load_penalty * over - penalised_cost(work.state, route)
    if kind == route.type and base + route.cost + work.state.time_penalty * route.excess >= best.delta:
        return best
    stride = 1 if whole else route.size - 2
    return _price_places(data, work, node, Insertion(base, slot, 1, kind, False), route.size, stride, best)


@inlined
def _price_places(
    data: Data, work: Work, node: int, first: Insertion, end: int, stride: int, best: Insertion
) -> Insertion:
    """Price the places from `first.position` up to `end`. Each costs its penalised travel cost plus `first.delta`.

    No place is cheaper than its detour alone, so most are passed over on that.
    """
    route, visits, vehicle = work.routes[first.slot], work.visits[first.slot], data.types[first.type]
    floor = first.delta + cost_before_minimum(data.rules, vehicle, totals_of(route))
    if first.type == route.type:
        floor += work.state.time_penalty * route.excess
    rate = distance_rate(data.rules, vehicle)
    outward, inward = data.distance[node], data.distance_to[node]
    open_end = -1 if vehicle.returns else route.size - 1
    position = first.position
    while position < end:
        before = visits[position - 1]
        onward = 0.0 if position == open_end else float(outward[visits[position].node])
        detour = inward[before.node] + onward - before.leg
        if floor + rate * detour < best.delta:
            place = Insertion(first.delta, first.slot, position, first.type, False)
            delta = _price_place(data, work, node, place, detour, best.delta)
            if delta < best.delta and uniform(work.state) >= work.state.blink_rate:
                best = Insertion(delta, first.slot, position, first.type, False)
        position += stride
    return best


@spliced
def _price_place(data: Data, work: Work, node: int, place: Insertion, detour: float, limit: float) -> float:
    """What one place adds to the penalised cost. At or above the limit, it may be only a lower bound."""
    slot, position = place.slot, place.position
    route, vehicle = work.routes[slot], data.types[place.type]
    duration, warp, exact = 0.0, 0.0, True
    if data.rules.timed:
        before, after = work.visits[slot, position - 1].node, work.visits[slot, position].node
        goes_on = vehicle.returns or position < route.size - 1
        there = float(data.duration_to[node, before])
        onward = float(data.duration[node, after]) if goes_on else 0.0
        if not data.rules.windowed:
            skipped = float(data.duration[before, after]) if goes_on else 0.0
            duration = route.duration + there + data.nodes[node].service + onward - skipped
        elif route.shared or same_site(data, node, before) or same_site(data, node, after):
            return price_on_copy(data, work, node, place)
        else:
            if route.tails_stale:
                time_backwards(data, work, slot)
            head, tail = work.segments[slot, position - 1, HEAD], work.segments[slot, position, TAIL]
            arrived = join(read_segment(head), there, customer_segment(data, vehicle, node))
            duration, warp, _, _ = join(arrived, onward, read_segment(tail))
            exact = route.driving + there + onward <= vehicle.rest_after
    totals = Totals(route.distance + detour, duration, warp, route.stops + 1.0, float(route.trips))
    delta = place.delta + penalised_travel_cost(data.rules, work.state, vehicle, totals)
    return delta if exact or delta >= limit else price_on_copy(data, work, node, place)


@kernel
def _price_trips(data: Data, work: Work, node: int, slot: int, best: Insertion) -> Insertion:
    """Price a place in each trip of a vehicle that may reload, and a new trip before or after each."""
    route, demand, state = work.routes[slot], load_of(data.nodes[node]), work.state
    kind = route.type
    vehicle = data.types[kind]
    own_trip = least_trip_cost(vehicle, data.distance[vehicle.depot, node])
    own_trip += state.load_penalty * overload(vehicle, demand)
    load, first = NO_LOAD, 1
    for position in range(route.size):
        visited = work.visits[slot, position].node
        if visited >= data.rules.depots:
            load = add_loads(load, load_of(data.nodes[visited]))
            continue
        if position > 0:
            more = overload(vehicle, add_loads(load, demand)) - overload(vehicle, load)
            base = state.load_penalty * (route.overload + more) - penalised_cost(state, route)
            best = _price_places(data, work, node, Insertion(base, slot, first, kind, False), position + 1, 1, best)
            load, first = NO_LOAD, position + 1
        if route.trips < vehicle.max_trips and route.cost_before_minimum + own_trip - route.cost < best.delta:
            delta = price_on_copy(data, work, node, Insertion(0.0, slot, position + 1, kind, True))
            if delta < best.delta and uniform(state) >= state.blink_rate:
                best = Insertion(delta, slot, position + 1, kind, True)
    return best


@kernel
def price_on_copy(data: Data, work: Work, node: int, place: Insertion) -> float:
    """Make the insertion on a copy, for the rules that segments cannot price."""
    scratch = work.state.scratch_row
    copy_route(work, place.slot, scratch)
    work.routes[scratch].type = place.type
    insert_at(work, scratch, node, place)
    refresh(data, work, scratch)
    return penalised_cost(work.state, work.routes[scratch]) - penalised_cost(work.state, work.routes[place.slot])


@inlined
def insert_at(work: Work, row: int, node: int, place: Insertion) -> None:
    if place.own_trip:
        insert_visit(work, row, place.position, work.visits[row, 0].node)
    insert_visit(work, row, place.position, node)
