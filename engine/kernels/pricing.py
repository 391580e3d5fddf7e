"""Finding the cheapest place for the piece."""

from engine.kernels.arrays import Data, Work
from engine.kernels.fleet import cheapest_type
from engine.kernels.jit import any_int, spliced
from engine.kernels.loads import add_loads, load_of, overload
from engine.kernels.penalties import penalised_cost
from engine.kernels.piece import NEW_ROUTE, NOWHERE, Addition, Insertion, may_carry, price_on_copy, price_place
from engine.kernels.plan import can_open
from engine.kernels.rng import random_below, uniform
from engine.kernels.tariff import cost_before_minimum, distance_rate, totals_of
from engine.kernels.trips import least_peak, price_trips, whole_trip

_FAR_ROUTES = 16  # The most others to price.
_MANY_TOUCHED = 16  # From this many touched routes up, they are priced only if they are near.


@spliced
def best_insertion(data: Data, work: Work, limit: float, everywhere: bool) -> Insertion:
    """The best insertion below the limit.

    The routes of near customers, and those that this step touched, are priced whole. Now and then so are the first and
    last legs of some other routes, since those legs may pass by. `everywhere` prices all routes whole.
    """
    state, node = work.state, work.piece.node
    best = _new_route(data, work, Insertion(limit, NOWHERE, 0, 0, False))
    stamp = state.stamp = state.stamp + 1
    near = min(int(state.near_customers), data.near.shape[1])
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
    state.nearby_count = listed
    if work.piece.share > data.nodes[node].most_share:
        return best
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
        best = _price_route(data, work, slot, everywhere or index < listed, best)
    return best


@spliced
def _new_route(data: Data, work: Work, best: Insertion) -> Insertion:
    """The cheapest idle vehicle for the piece alone, if that beats `best`. `parts` finds one for a part."""
    piece = work.piece
    for index in range(data.solo.shape[1] if piece.share == 1 else 0):
        solo = data.solo[piece.node, index]
        if solo.type < 0 or solo.cost >= best.delta:
            break
        if can_open(work, solo.type) and may_carry(data, work, solo.type):
            if piece.count == 1:
                return Insertion(solo.cost, NEW_ROUTE, 1, solo.type, False)
            delta = price_on_copy(data, work, Insertion(0.0, NEW_ROUTE, 1, solo.type, False))
            if delta < best.delta:
                best = Insertion(delta, NEW_ROUTE, 1, solo.type, False)
    return best


@spliced
def _price_route(data: Data, work: Work, slot: int, whole: bool, best: Insertion) -> Insertion:
    """The cheapest place in one route, if that beats `best`. Unless `whole`, its two ends may be all that is tried."""
    route, piece = work.routes[slot], work.piece
    if not 0 < route.size < work.visits.shape[1] - piece.count or not may_carry(data, work, route.type):
        return best
    kind = route.type
    if not (data.rules.reloads and data.types[kind].max_trips > 1):
        load = add_loads(load_of(route), load_of(piece))
        over = overload(data.types[kind], load)
        if over > 0 and work.state.upgrades and whole:
            kind = cheapest_type(data, work, slot, load, piece.node)
            kind = kind if may_carry(data, work, kind) else route.type
            over = overload(data.types[kind], load)
        if data.rules.collects:
            over = overload(data.types[kind], least_peak(work, slot, whole_trip(route)))
        base = work.state.load_penalty * over - penalised_cost(work.state, route)
        least = base + route.cost + work.state.time_penalty * route.excess
        if kind == route.type and least >= best.delta and data.rules.prices_rise:
            return best
        if not piece.by_trip:
            return _price_places(
                data, work, Insertion(base, slot, 1, kind, False), 1 if whole else route.size - 2, best
            )
    return price_trips(data, work, slot, kind, any_int(0), best)


@spliced
def _price_places(data: Data, work: Work, first: Insertion, stride: int, best: Insertion) -> Insertion:
    """Price the places of a route of one trip. Each costs its penalised travel cost plus `first.delta`.

    No place is cheaper than its detour alone, so most are passed over on that.
    """
    route, visits, vehicle = work.routes[first.slot], work.visits[first.slot], data.types[first.type]
    floor = first.delta + cost_before_minimum(data.rules, vehicle, totals_of(route))
    floor += route.penalty + work.piece.least_penalty
    if first.type == route.type:
        floor += work.state.time_penalty * route.excess
    rate = distance_rate(data.rules, vehicle)
    outward, inward = data.distance[work.piece.node], data.distance_to[work.piece.node]
    open_end = -1 if vehicle.returns else route.size - 1
    position, end = first.position, route.size
    while position < end:
        before = visits[position - 1]
        onward = 0.0 if position == open_end else float(outward[visits[position].node])
        detour = inward[before.node] + onward - before.leg
        if floor + rate * detour < best.delta:
            place = Insertion(first.delta, first.slot, position, first.type, False)
            delta = price_place(data, work, place, Addition(detour, 0.0, 0.0, 0.0, True), best.delta)
            if delta < best.delta and uniform(work.state) >= work.state.blink_rate:
                best = Insertion(delta, first.slot, position, first.type, False)
        position += stride
    return best
