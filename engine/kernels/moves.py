"""Changes that ruin and recreate would seldom find alone. Each is made just before a ruin, which then mends it."""

from typing import NamedTuple

from engine.kernels.arrays import HARD, QUEUED, Data, Work
from engine.kernels.fleet import any_alike, change_vehicle
from engine.kernels.jit import inlined, kernel, spliced
from engine.kernels.loads import NO_LOAD, add_loads, load_of, overload, share_of
from engine.kernels.plan import can_open, insert_visit, open_route, position_of, repair_route, set_type
from engine.kernels.rng import coin_flip, random_below, uniform
from engine.kernels.stock import has_node_in_stock

_TAIL_NEIGHBOURS = 12  # The nearest customers, of which one is made to follow the seed.


class Stretch(NamedTuple):
    """The visits of a route from position `first` up to, but not including, `end`."""

    row: int
    first: int
    end: int


@kernel
def swap_tails(data: Data, work: Work, seed: int) -> None:
    """Make a near customer follow the seed: by exchanging the ends of two routes, or turning part of one round."""
    state = work.state
    neighbour = data.near[seed, random_below(state, min(_TAIL_NEIGHBOURS, data.near.shape[1]))]
    slot, other = work.route_of[seed], work.route_of[neighbour]
    if other < 0:
        return
    if slot == other:
        here, there = position_of(work, slot, seed), position_of(work, slot, neighbour)
        if here == there:
            _reverse(work, slot, 1, work.routes[slot].size - 2)
        else:
            _reverse(work, slot, min(here, there) + 1, max(here, there))
        repair_route(data, work, slot)
        return
    if not data.rules.windowed and coin_flip(state):
        _reverse(work, other, 1, work.routes[other].size - 2)
    cut, other_cut = position_of(work, slot, seed) + 1, position_of(work, other, neighbour)
    if state.bundles:
        while work.visits[slot, cut].joins:
            cut += 1
        while work.visits[other, other_cut].joins:
            other_cut -= 1
    _exchange(
        data,
        work,
        Stretch(slot, cut, work.routes[slot].size - 1),
        Stretch(other, other_cut, work.routes[other].size - 1),
    )


@kernel
def move_trip(data: Data, work: Work, seed: int) -> None:
    """Hand the seed's trip to another vehicle that may make one more, before or after its own."""
    state, slot = work.state, work.route_of[seed]
    other = random_below(state, state.used_slots)
    if coin_flip(state):
        other = work.route_of[data.near[seed, random_below(state, data.near.shape[1])]]
    if other < 0 or other == slot or not 0 < work.routes[other].size < work.visits.shape[1] - 1:
        return
    if work.routes[other].trips >= data.types[work.routes[other].type].max_trips:
        return
    first = end = position_of(work, slot, seed)
    while work.visits[slot, first - 1].node >= data.rules.depots:
        first -= 1
    while work.visits[slot, end].node >= data.rules.depots:
        end += 1
    position = 1 if coin_flip(state) else work.routes[other].size
    insert_visit(work, other, position, work.visits[other, 0].node)
    _exchange(data, work, Stretch(slot, first, end), Stretch(other, position, position))


@kernel
def change_depot(data: Data, work: Work, seed: int) -> None:
    """Move the seed's route to a type that suits the seed, with the depot in the cheapest gap of the loop."""
    kind, slot = _likely_type(data, work, seed), work.route_of[seed]
    if kind < 0:
        return
    last = work.routes[slot].size - 2
    if not data.rules.windowed and work.routes[slot].trips == 1:
        depot, visits = data.types[kind].depot, work.visits[slot]
        least, gap = HARD, last
        for position in range(1, last + 1):
            before, after = visits[position].node, visits[position % last + 1].node
            detour = data.distance[before, depot] + data.distance[depot, after] - data.distance[before, after]
            if detour < least:
                least, gap = detour, position
        _reverse(work, slot, 1, gap)
        _reverse(work, slot, gap + 1, last)
        _reverse(work, slot, 1, last)
    repair_route(data, work, slot)
    change_vehicle(data, work, slot, kind)


@spliced
def change_date(data: Data, work: Work, seed: int) -> None:
    """Move the seed's route to the same vehicle on another of the seed's dates. Customers that cannot go are queued."""
    slot = work.route_of[seed]
    own = chosen = work.routes[slot].type
    kind, choices = data.types[own].next_date, 0
    while kind != own:
        choices += data.allowed[seed, kind]
        if data.allowed[seed, kind] and uniform(work.state) * choices < 1:
            chosen = kind
        kind = data.types[kind].next_date
    change_vehicle(data, work, slot, chosen)


@kernel
def start_route(data: Data, work: Work, seed: int) -> None:
    """Give a removed seed a vehicle of its own, which no single insertion would pay for."""
    kind = _likely_type(data, work, seed)
    is_out = work.route_of[seed] == QUEUED and work.owed[seed].share == 1
    if is_out and kind >= 0 and can_open(work, kind) and has_node_in_stock(data, work, kind, seed):
        slot = open_route(data, work, kind)
        insert_visit(work, slot, 1, seed)
        work.route_of[seed] = slot
        repair_route(data, work, slot)


@kernel
def split_route(data: Data, work: Work, slot: int) -> None:
    """Move the route to a type drawn at random, and hand what that cannot carry to a second vehicle."""
    state, route = work.state, work.routes[slot]
    first = any_alike(data, state, route.type)
    second = first if coin_flip(state) else any_alike(data, state, route.type)
    if coin_flip(state) and not data.rules.windowed:
        _reverse(work, slot, 1, route.size - 2)
    load, cut = NO_LOAD, 1
    while cut < route.size - 1:
        visit = work.visits[slot, cut]
        load = add_loads(load, share_of(load_of(data.nodes[visit.node]), visit.share))
        if overload(data.types[first], load) > 0:
            break
        cut += 1
    if cut == route.size - 1:
        cut = 1 + random_below(state, route.size - 2)
    while state.bundles and work.visits[slot, cut].joins:
        cut -= 1
    if work.idle[first] > 0:
        set_type(work, slot, first)
    if can_open(work, second):
        _exchange(data, work, Stretch(slot, cut, route.size - 1), Stretch(open_route(data, work, second), 1, 1))
    else:
        repair_route(data, work, slot)


@inlined
def _likely_type(data: Data, work: Work, node: int) -> int:
    """A type that can serve the node alone, more often a cheap one; or -1."""
    return int(data.solo[node, int(uniform(work.state) ** 2 * data.solo.shape[1])].type)


@inlined
def _reverse(work: Work, slot: int, first: int, last: int) -> None:
    visits = work.visits[slot]
    for offset in range((last - first + 1) // 2):
        one, two = visits[first + offset], visits[last - offset]
        one.node, two.node = two.node, one.node
        one.share, two.share = two.share, one.share
        one.date, two.date = two.date, one.date


@kernel
def _exchange(data: Data, work: Work, one: Stretch, two: Stretch) -> None:
    """Exchange two stretches, if both routes have the room."""
    growth = (two.end - two.first) - (one.end - one.first)
    if max(work.routes[one.row].size + growth, work.routes[two.row].size - growth) < work.visits.shape[1]:
        scratch = work.state.scratch_row
        for position in range(one.first, one.end):
            work.visits[scratch, position] = work.visits[one.row, position]
        _replace(data, work, one, two)
        _replace(data, work, two, Stretch(scratch, one.first, one.end))
    repair_route(data, work, one.row)
    repair_route(data, work, two.row)


@inlined
def _replace(data: Data, work: Work, old: Stretch, new: Stretch) -> None:
    slot, first, end = old
    route, visits = work.routes[slot], work.visits[slot]
    growth = (new.end - new.first) - (end - first)
    for offset in range(route.size - end):
        position = route.size - 1 - offset if growth > 0 else end + offset
        visits[position + growth] = visits[position]
    route.size += growth
    for offset in range(new.end - new.first):
        visits[first + offset] = work.visits[new.row, new.first + offset]
        node = visits[first + offset].node
        if node >= data.rules.depots:
            work.route_of[node] = slot
