"""Putting the queued customers back, each at its cheapest place."""

from engine.cache import CHECKED
from engine.kernels.arrays import ELSEWHERE, HARD, QUEUED, UNSERVED, Buffers, Data, Work
from engine.kernels.jit import inlined, kernel
from engine.kernels.loads import bulk_of, load_of
from engine.kernels.penalties import penalised_cost
from engine.kernels.plan import enqueue, open_route, repair_route, set_type, touch
from engine.kernels.pricing import NEW_ROUTE, NOWHERE, Insertion, best_insertion, insert_at
from engine.kernels.rng import uniform
from engine.kernels.routes import measure

GIVEN_UP = -HARD

# The rules for sorting the queue. A draw picks the first that it is below, so the gaps are their weights.
# The last is used only while customers are left out.
_AT_RANDOM, _LARGEST_FIRST, _FURTHEST_FIRST, _NEAREST_FIRST, _SMALLEST_FIRST = 4, 8, 10, 11, 16
_BULK_NOISE = 0.01  # Shuffles customers of one size.
_BY_PRIZE_RATE = 0.8
_PRIZE_WEIGHT = 2  # The other keys lie from 0 to 1, so a unit of prize outranks them.
_COST_ROUNDING, _LIMIT_ROUNDING = 1e-6, 1e-9  # What the check of a predicted cost forgives.


@kernel
def sort_queue(data: Data, work: Work, buffers: Buffers) -> None:
    """Sort the queue by a random rule. While customers are left out, the greater prizes mostly go first."""
    state = work.state
    rule = uniform(state) * (_SMALLEST_FIRST if state.unserved_count else _NEAREST_FIRST)
    by_prize = state.unserved_count > 0 and uniform(state) < _BY_PRIZE_RATE
    for index in range(state.queue_count):
        node = work.queue[index]
        customer = data.nodes[node]
        bulk = bulk_of(load_of(customer))
        if rule < _AT_RANDOM:
            key = uniform(state)
        elif rule < _LARGEST_FIRST:
            key = 1 / (1 + bulk + _BULK_NOISE * uniform(state))
        elif rule < _FURTHEST_FIRST:
            key = 1 - customer.depot_distance
        elif rule < _NEAREST_FIRST:
            key = customer.depot_distance
        else:
            key = 1 - 1 / (1 + bulk + _BULK_NOISE * uniform(state))
        key -= _PRIZE_WEIGHT * customer.prize * by_prize
        place = index
        while place > 0 and buffers.keys[place - 1] > key:
            buffers.keys[place], work.queue[place] = buffers.keys[place - 1], work.queue[place - 1]
            place -= 1
        buffers.keys[place], work.queue[place] = key, node


@kernel
def recreate(data: Data, work: Work, allowance: float, prize: float) -> float:
    """Place the queue, which holds `prize` that was lost before. Returns the prize gained.

    Insertions only add cost, so it returns GIVEN_UP as soon as they have used up the allowance and that prize.
    """
    state = work.state
    index, everywhere = 0, False
    while index < state.queue_count:
        node = work.queue[index]
        if work.route_of[node] == QUEUED:
            left = allowance + data.rules.prize_cost * prize
            worth = data.rules.prize_cost * data.nodes[node].prize
            insertion = best_insertion(data, work, node, min(left, worth), everywhere)
            if insertion.slot != NOWHERE:
                _insert(data, work, node, insertion)
                allowance -= insertion.delta
            elif left <= worth or (everywhere and _is_partly_elsewhere(data, work, node)):
                return GIVEN_UP
            elif not everywhere:
                everywhere = True
                continue
            else:
                _leave_out(data, work, node)
                prize -= data.nodes[node].prize
        index, everywhere = index + 1, False
    return prize


@inlined
def _insert(data: Data, work: Work, node: int, insertion: Insertion) -> None:
    slot = open_route(data, work, insertion.type) if insertion.slot == NEW_ROUTE else insertion.slot
    before = penalised_cost(work.state, work.routes[slot])
    touch(work, slot)
    set_type(work, slot, insertion.type)
    insert_at(work, slot, node, insertion)
    work.route_of[node] = slot
    measure(data, work, slot)
    if CHECKED:
        after = penalised_cost(work.state, work.routes[slot])
        penalties = work.state.load_penalty + work.state.time_penalty
        rounding = _COST_ROUNDING * (1 + before + after) + (_LIMIT_ROUNDING * penalties if penalties < HARD else 0.0)
        assert abs(after - before - insertion.delta) <= rounding, "an insertion did not cost what was predicted"


@inlined
def _is_partly_elsewhere(data: Data, work: Work, first: int) -> bool:
    node = data.nodes[first].next_in_group
    while node != first and work.route_of[node] != ELSEWHERE:
        node = data.nodes[node].next_in_group
    return bool(node != first)


@kernel
def _leave_out(data: Data, work: Work, first: int) -> None:
    """Leave the node unserved, with the rest of its group."""
    node = first
    while work.route_of[node] != UNSERVED:
        slot = work.route_of[node]
        if slot >= 0:
            enqueue(work, node)
            repair_route(data, work, slot)
        work.route_of[node] = UNSERVED
        node = data.nodes[node].next_in_group
