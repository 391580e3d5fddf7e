"""Taking short strings of customers out of neighbouring routes (Christiaens and Vanden Berghe, 2020)."""

from engine.kernels.arrays import UNSERVED, Buffers, Data, Work
from engine.kernels.jit import inlined, kernel, spliced
from engine.kernels.plan import enqueue, position_of, repair_route, take_out
from engine.kernels.rng import random_below, uniform
from engine.kernels.routes import part_bit

_RETRIED = 3  # Unserved customers given another try in one step, beyond one from anywhere.
_RETRY_RATE = 0.7  # For each unserved customer near the seed.
_MOST_GATHERED = 8.0  # Parts of one node, so that a huge order does not slow every step that meets it.


@kernel
def ruin(data: Data, work: Work, seed: int) -> None:
    """Queue one string of customers from each of a few routes near the seed."""
    state = work.state
    longest = min(state.longest_string, max(1.0, state.held_count / max(1, state.used_slots)))
    strings = 1 + int(uniform(state) * (4 * state.removed / (1 + longest) - 1))
    state.stamp += 1
    for node in data.near[seed]:
        slot = work.route_of[node]
        if work.stamps[slot] < state.stamp:
            work.stamps[slot] = state.stamp
            _remove_string(data, work, slot, position_of(work, slot, node), longest)
            strings -= 1
            if strings == 0:
                break


@spliced
def _remove_string(data: Data, work: Work, slot: int, through: int, longest: float) -> None:
    """Queue a string of visits through a position. Sometimes it is longer, and a stretch in its middle is spared."""
    state = work.state
    visits = work.routes[slot].size - 2
    length = min(visits, 1 + int(uniform(state) * min(visits, longest)))
    spared = spared_from = 0
    if 1 < length < visits and uniform(state) < state.sparing_rate:
        spared, spared_from = 1 + random_below(state, visits - length), 1 + random_below(state, length - 1)
    span = length + spared
    lowest, highest = max(1, through - span + 1), min(through, visits - span + 1)
    first = lowest + random_below(state, highest - lowest + 1)
    for offset in range(length):
        position = end = first + offset + (spared if offset >= spared_from else 0)
        if state.bundles:
            while work.visits[slot, position].joins:
                position -= 1
            while work.visits[slot, end + 1].joins:
                end += 1
        for visit in work.visits[slot, position : end + 1]:
            if visit.node >= data.rules.depots and visit.share > 0:
                take_out(work, visit)
    repair_route(data, work, slot)


@kernel
def empty_route(data: Data, work: Work, slot: int) -> None:
    for position in range(1, work.routes[slot].size - 1):
        if work.visits[slot, position].node >= data.rules.depots:
            take_out(work, work.visits[slot, position])
    repair_route(data, work, slot)


@kernel
def take_out_parts(data: Data, work: Work, node: int, most: float) -> None:
    """Take out the node's visits. Where it has more than `most`, about that many are drawn."""
    chance = 2.0
    for taking in range(2):
        visits = 0
        for slot in range(work.state.used_slots):
            if work.routes[slot].parts & part_bit(node) or work.route_of[node] == slot:
                before = visits
                for visit in work.visits[slot, 1 : work.routes[slot].size - 1]:
                    if visit.node == node and (chance >= 1 or uniform(work.state) < chance):
                        visits += 1
                        if taking:
                            take_out(work, visit)
                if taking and visits > before:
                    repair_route(data, work, slot)
        chance = most / max(1, visits)


@inlined
def gather_parts(data: Data, work: Work) -> None:
    """Take out the other parts of each node that has one in the queue, and let its shares be chosen anew."""
    for node in work.queue[: work.state.queue_count]:
        if work.owed[node].share < 1:
            take_out_parts(data, work, node, _MOST_GATHERED)
            work.state.step_splits_from = min(work.state.step_splits_from, data.nodes[node].split)


@kernel
def retry_unserved(data: Data, work: Work, buffers: Buffers, seed: int) -> float:
    """Queue a few unserved customers, mostly near the seed, each with its whole group. Returns their prize."""
    prize = _queue_group(data, work, buffers.unserved[random_below(work.state, work.state.unserved_count)])
    retried = 0
    for node in data.near[seed]:
        if work.route_of[node] == UNSERVED and uniform(work.state) < _RETRY_RATE:
            prize += _queue_group(data, work, node)
            retried += 1
            if retried == _RETRIED:
                break
    return prize


@inlined
def _queue_group(data: Data, work: Work, first: int) -> float:
    node = first
    while work.route_of[node] == UNSERVED:
        enqueue(work, node, 1.0)
        node = data.nodes[node].next_in_group
    prize: float = data.nodes[first].prize
    return prize
