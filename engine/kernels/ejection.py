"""Making room for the piece in a full trip, by taking out a customer for which another route has room.

This is SWAP* (Vidal, 2022), except that the customer may go to a third route, and may eject another there in turn.
Costs here are estimates from distances, loads and windows. `recreate` then prices both insertions exactly.
"""

from typing import NamedTuple

from engine.kernels.arrays import HARD, TAIL, Data, Work
from engine.kernels.jit import any_int, inlined, kernel, spliced
from engine.kernels.loads import add_loads, load_of, overload, share_of
from engine.kernels.penalties import penalised_cost
from engine.kernels.piece import NOWHERE, Insertion, may_carry
from engine.kernels.plan import repair_route, take_out
from engine.kernels.readiness import head_before
from engine.kernels.routes import time_backwards
from engine.kernels.stock import has_node_in_stock
from engine.kernels.tariff import distance_rate, stop_rate
from engine.kernels.time_windows import customer_segment, join, read_segment
from engine.kernels.trips import Trip, trip_from

_NEAR_TAKERS = 6  # The nearest customers, whose routes may take one that is ejected.


class Ejection(NamedTuple):
    """A visit to take out, and what placing both the piece and that customer is likely to add."""

    delta: float
    slot: int
    position: int


@inlined
def lacks_room(data: Data, work: Work, insertion: Insertion) -> bool:
    """Whether the piece found no place, or only one in a route whose fullest trip could not hold it."""
    if insertion.slot < 0:
        return insertion.slot == NOWHERE
    load = add_loads(load_of(work.routes[insertion.slot]), load_of(work.piece))
    return overload(data.types[insertion.type], load) > 0


@kernel
def best_ejection(data: Data, work: Work, limit: float) -> Ejection:
    """The best ejection below the limit, from the routes in which the piece was last priced; or one from NOWHERE."""
    best = Ejection(limit, NOWHERE, 0)
    for slot in work.nearby[: work.state.nearby_count]:
        route = work.routes[slot]
        if route.size > 3 and not route.parts and may_carry(data, work, route.type):
            first = any_int(1)
            while first < route.size:
                trip = trip_from(data, work, slot, first)
                best, first = _best_in_trip(data, work, slot, trip, best), trip.end + 1
    return best


@inlined
def eject(data: Data, work: Work, ejection: Ejection) -> float:
    """Queue the customer. Returns what that takes off the plan's penalised cost."""
    before = penalised_cost(work.state, work.routes[ejection.slot])
    take_out(work, work.visits[ejection.slot, ejection.position])
    repair_route(data, work, ejection.slot)
    return before - penalised_cost(work.state, work.routes[ejection.slot])


@spliced
def _best_in_trip(data: Data, work: Work, slot: int, trip: Trip, best: Ejection) -> Ejection:
    """Try each customer that is a stop of its own. The piece goes in its place, or where it is cheapest."""
    visits, node, vehicle = work.visits[slot], work.piece.node, data.types[work.routes[slot].type]
    load = add_loads(trip.load, load_of(work.piece))
    if overload(vehicle, load) <= 0:
        return best
    entering = _least_added(data, work, slot, trip, node, best.delta)
    if entering > best.delta:
        return best
    rate, outward, inward = distance_rate(data.rules, vehicle), data.distance[node], data.distance_to[node]
    for position in range(trip.first, trip.end):
        before, visit, after = visits[position - 1], visits[position], visits[position + 1]
        lighter = add_loads(load, share_of(load_of(data.nodes[visit.node]), -1.0))
        saved = work.state.load_penalty * (overload(vehicle, trip.load) - overload(vehicle, lighter))
        saved += rate * (before.leg + visit.leg)
        delta = entering + rate * data.distance[before.node, after.node] - saved
        in_place = rate * (inward[before.node] + outward[after.node]) - saved
        if data.rules.windowed and in_place < min(delta, best.delta):
            in_place += _time_penalty_added(data, work, slot, node, position - 1, position + 1)
        delta = min(delta, in_place)
        if delta < best.delta and not (visit.joins or after.joins):
            delta += _least_elsewhere(data, work, slot, any_int(visit.node), best.delta - delta)
            if delta < best.delta:
                best = Ejection(delta, slot, position)
    return best


@spliced
def _least_elsewhere(data: Data, work: Work, own: int, node: int, limit: float) -> float:
    """What the node adds to another route that this step touched or that is near it; HARD unless below the limit."""
    touched, least, latest, load = work.state.touched_count, HARD, own, load_of(data.nodes[node])
    for index in range(touched + min(_NEAR_TAKERS, data.near.shape[1] - 1)):
        slot = work.touched[index] if index < touched else work.route_of[data.near[node, 1 + index - touched]]
        if slot < 0 or slot in (own, latest) or (index >= touched and work.routes[slot].touched):
            continue
        route, latest, first = work.routes[slot], slot, any_int(1)
        vehicle = data.types[route.type]
        if not has_node_in_stock(data, work, route.type, node) and work.drawn_from[slot] != work.drawn_from[own]:
            continue
        while first < route.size:
            trip = trip_from(data, work, slot, first)
            more = overload(vehicle, add_loads(trip.load, load)) - overload(vehicle, trip.load)
            added, first = work.state.load_penalty * more + stop_rate(vehicle), trip.end + 1
            if added < limit and data.allowed[node, route.type]:
                added += _least_added(data, work, slot, trip, node, limit - added)
                if added < limit:
                    least = limit = added
    return least


@kernel
def _least_added(data: Data, work: Work, slot: int, trip: Trip, node: int, limit: float) -> float:
    """The least that the node's detour and lateness add to the trip. From the limit up, only a lower bound."""
    visits, outward, inward = work.visits[slot], data.distance[node], data.distance_to[node]
    rate, least = distance_rate(data.rules, data.types[work.routes[slot].type]), HARD
    for position in range(trip.first, trip.end + 1):
        before = visits[position - 1]
        added = rate * (inward[before.node] + outward[visits[position].node] - before.leg)
        if data.rules.windowed and added < min(least, limit):
            added += _time_penalty_added(data, work, slot, node, position - 1, position)
        least = min(least, added)
    return least


@kernel
def _time_penalty_added(data: Data, work: Work, slot: int, node: int, before: int, after: int) -> float:
    """The penalty that the route gains, with the node alone between these two positions."""
    route, visits = work.routes[slot], work.visits[slot]
    vehicle = data.types[route.type]
    if route.tails_stale:
        time_backwards(data, work, slot)
    head, tail = head_before(data, work, slot, before, node), read_segment(work.segments[slot, after, TAIL])
    stop = customer_segment(data, vehicle, node, data.nodes[node].service)
    arrived = join(head, float(data.duration_to[node, visits[before].node]), stop)
    whole = join(arrived, float(data.duration[node, visits[after].node]), tail)
    over = whole.warp + max(whole.duration - vehicle.max_duration, 0.0)
    added: float = work.state.time_penalty * (over - route.excess)
    return added
