"""Moves that change which vehicle drives a route. Without them the search settles on many small trucks."""

from engine.kernels.arrays import Data, Record, Work
from engine.kernels.jit import inlined, kernel
from engine.kernels.loads import Load, load_of, overload
from engine.kernels.penalties import penalised_cost, penalised_travel_cost
from engine.kernels.plan import may_serve, repair_route, set_type
from engine.kernels.rng import random_below, uniform
from engine.kernels.routes import refresh
from engine.kernels.ruin import empty_route
from engine.kernels.tariff import Totals, route_fees, totals_of

_SWAP_PARTNERS = 8  # The most touched routes that each is tried against.
_LEAST_GAIN = 1e-9  # Anything less is rounding.
# One draw decides a fleet move. It empties the route; or changes its vehicle, and may then empty a near route.
_EMPTY_OWN_BELOW, _EMPTY_NEAR_BELOW = 0.25, 0.6


@inlined
def _cost_on(data: Data, work: Work, slot: int, kind: int, load: Load) -> float:
    """The route's penalised cost on an alike type."""
    route, vehicle = work.routes[slot], data.types[kind]
    totals = totals_of(route)
    if data.rules.priced and kind != route.type:
        fees, holding, overrun = route_fees(
            vehicle, data.prices[kind], data.bands[kind], work.visits[slot, : route.size]
        )
        distance, duration, warp, stops, trips, _, _, _ = totals
        totals = Totals(distance, duration, warp, stops, trips, fees, holding + route.penalty, overrun)
    penalty: float = work.state.load_penalty * overload(vehicle, load)
    return penalty + penalised_travel_cost(data.rules, work.state, vehicle, totals)


@inlined
def any_alike(data: Data, state: Record, kind: int) -> int:
    """A random type of those alike to this one, itself included."""
    for _ in range(1 + random_below(state, data.types[kind].alike_count)):
        kind = data.types[kind].next_alike
    return kind


@inlined
def cheapest_type(data: Data, work: Work, slot: int, load: Load, node: int) -> int:
    """The best of the route's own type and the idle alike ones, for this load and with `node` on board."""
    route = work.routes[slot]
    best = own = route.type
    least = _cost_on(data, work, slot, own, load)
    kind = data.types[own].next_alike
    while kind != own:
        if work.idle[kind] > 0 and route.trips <= data.types[kind].max_trips:
            offered = _cost_on(data, work, slot, kind, load)
            if offered < least and data.allowed[node, kind] and may_serve(data, work, slot, kind):
                best, least = kind, offered
        kind = data.types[kind].next_alike
    return int(best)


@kernel
def choose_vehicles(data: Data, work: Work) -> None:
    """Give each route that this step touched its cheapest vehicle: an idle one, or that of another such route."""
    count = work.state.touched_count
    for index in range(count):
        slot = work.touched[index]
        route = work.routes[slot]
        if route.size:
            load = load_of(route)
            kind = cheapest_type(data, work, slot, load, work.visits[slot, 1].node)
            if kind != route.type:
                set_type(work, slot, kind)
                refresh(data, work, slot)
            for other in work.touched[max(0, index - _SWAP_PARTNERS) : index]:
                if _gains_by_swapping(data, work, slot, other):
                    _swap_vehicles(data, work, slot, int(other))


@inlined
def _gains_by_swapping(data: Data, work: Work, slot: int, other: int) -> bool:
    one, two = work.routes[slot], work.routes[other]
    if not two.size or one.type == two.type or (work.idle[one.type] and work.idle[two.type]):
        return False
    first, second = data.types[one.type], data.types[two.type]
    if first.depot != second.depot or first.date != second.date:
        return False
    if one.trips > second.max_trips or two.trips > first.max_trips:
        return False
    swapped = _cost_on(data, work, slot, two.type, load_of(one))
    swapped += _cost_on(data, work, other, one.type, load_of(two))
    gains = swapped < penalised_cost(work.state, one) + penalised_cost(work.state, two) - _LEAST_GAIN
    return gains and may_serve(data, work, slot, two.type) and may_serve(data, work, other, one.type)


@inlined
def _swap_vehicles(data: Data, work: Work, slot: int, other: int) -> None:
    one, two = work.routes[slot], work.routes[other]
    one.type, two.type = two.type, one.type
    repair_route(data, work, slot)
    repair_route(data, work, other)


@kernel
def change_fleet(data: Data, work: Work, slot: int) -> None:
    """Move the route to another vehicle of its depot, or swap vehicles, and maybe empty a route."""
    state, route = work.state, work.routes[slot]
    draw = uniform(state)
    if draw < _EMPTY_OWN_BELOW:
        empty_route(data, work, slot)
        return
    kind = any_alike(data, state, route.type)
    if not change_vehicle(data, work, slot, kind) or draw > _EMPTY_NEAR_BELOW:
        return
    for node in data.near[work.visits[slot, 1 + random_below(state, route.size - 2)].node]:
        other = work.route_of[node]
        if other >= 0 and other != slot:
            empty_route(data, work, other)
            return


@kernel
def change_vehicle(data: Data, work: Work, slot: int, kind: int) -> bool:
    """Move the route to this type. Where none is idle, a route that has one takes this route's vehicle in return.

    Returns whether the route was moved and still has customers.
    """
    if kind == work.routes[slot].type:
        return False
    if work.idle[kind] > 0:
        set_type(work, slot, kind)
        repair_route(data, work, slot)
        return bool(work.routes[slot].size)
    start = random_below(work.state, work.state.used_slots)
    for offset in range(work.state.used_slots):
        other = (start + offset) % work.state.used_slots
        if work.routes[other].size and work.routes[other].type == kind:
            _swap_vehicles(data, work, slot, other)
            return bool(work.routes[slot].size)
    return False
