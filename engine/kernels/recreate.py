"""Putting the queued customers back, each at its cheapest place."""

from engine.cache import CHECKED
from engine.kernels.arrays import ELSEWHERE, HARD, QUEUED, SHARE_ROUNDING, UNSERVED, Buffers, Data, Work
from engine.kernels.ejection import best_ejection, eject, lacks_room
from engine.kernels.jit import any_bool, any_int, kernel, spliced
from engine.kernels.loads import bulk_of, load_of
from engine.kernels.parts import best_part
from engine.kernels.penalties import penalised_cost
from engine.kernels.piece import NEW_ROUTE, NOWHERE, Insertion, insert_piece, take_piece
from engine.kernels.plan import open_route, set_type, touch
from engine.kernels.pricing import best_insertion
from engine.kernels.rng import uniform
from engine.kernels.routes import measure
from engine.kernels.ruin import take_out_parts
from engine.kernels.stock import redraw
from engine.problem import Split

GIVEN_UP = -HARD
_IF_NEEDED = int(Split.IF_NEEDED)

# The rules for sorting the queue. A draw picks the first that it is below, so the gaps are their weights.
# The last is used only while customers are left out.
_AT_RANDOM, _LARGEST_FIRST, _FURTHEST_FIRST, _NEAREST_FIRST, _SMALLEST_FIRST = 4, 8, 10, 11, 16
_BULK_NOISE = 0.01  # Shuffles customers of one size.
_BY_PRIZE_RATE = 0.8
_PRIZE_WEIGHT = 2  # The other keys lie from 0 to 1, so a unit of prize outranks them.
_EJECTING = 6  # So many nodes, the last of the queue, may eject another. Earlier ones still find room.
_COST_ROUNDING, _LIMIT_ROUNDING = 1e-6, 1e-9  # What the check of a predicted cost forgives.


@kernel
def sort_queue(data: Data, work: Work, buffers: Buffers) -> None:
    """Sort the queue by a random rule. While customers are left out, the greater prizes mostly go first.

    Nodes of one bundle that were queued together stay together.
    """
    state = work.state
    rule = uniform(state) * (_SMALLEST_FIRST if state.unserved_count else _NEAREST_FIRST)
    by_prize = state.unserved_count > 0 and uniform(state) < _BY_PRIZE_RATE
    bundle, bundle_key = -1, 0.0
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
        if state.bundles and customer.bundle == bundle:
            key = bundle_key
        place, bundle, bundle_key = index, customer.bundle, key
        while place > 0 and buffers.keys[place - 1] > key:
            buffers.keys[place], work.queue[place] = buffers.keys[place - 1], work.queue[place - 1]
            place -= 1
        buffers.keys[place], work.queue[place] = key, node


@kernel
def recreate(data: Data, work: Work, buffers: Buffers, allowance: float, prize: float) -> float:
    """Place the queue, which holds `prize` that was lost before. Returns the prize gained.

    It returns GIVEN_UP as soon as the insertions have used up the allowance and that prize.
    A node that finds no place is tried again: first without its bundle, then in every route, and then in parts.
    One of the last may eject a customer, which joins the queue.
    """
    state, piece = work.state, work.piece
    index, everywhere, alone = any_int(0), any_bool(False), False
    ejections = int(state.ejections) if state.load_penalty < HARD else 0
    while index < state.queue_count:
        node = work.queue[index]
        if work.route_of[node] == QUEUED:
            customer = data.nodes[node]
            left = allowance + data.rules.prize_cost * prize
            worth = data.rules.prize_cost * customer.prize
            take_piece(data, work, index, state.bundles and not alone)
            insertion = best_insertion(data, work, min(left, worth), everywhere)
            if piece.count > 1 and insertion.slot == NOWHERE:
                alone = True
                continue
            may_split = piece.count == 1 and (customer.split >= state.step_splits_from or piece.share < 1)
            if may_split and insertion.delta > customer.split_penalty * piece.share:
                if customer.split == _IF_NEEDED and not everywhere:
                    everywhere = alone = True
                    continue
                insertion = best_part(data, work, buffers, insertion, everywhere)
            elif ejections and state.queue_count - index <= _EJECTING and lacks_room(data, work, insertion):
                ejection = best_ejection(data, work, insertion.delta)
                if ejection.slot != NOWHERE:
                    allowance, ejections = allowance + eject(data, work, ejection), ejections - 1
                    continue
            if insertion.slot != NOWHERE:
                _insert(data, work, insertion)
                allowance -= insertion.delta
                if work.route_of[node] == QUEUED:
                    continue
            elif left <= worth:
                return GIVEN_UP
            elif not everywhere:
                everywhere = alone = True
                continue
            elif _leave_out(data, work, node):
                prize -= customer.prize
            else:
                return GIVEN_UP
        index, everywhere, alone = index + 1, False, False
    return prize


@spliced
def _insert(data: Data, work: Work, insertion: Insertion) -> None:
    """Insert the piece. A node that is still owed a share stays queued."""
    slot = open_route(data, work, insertion.type) if insertion.slot == NEW_ROUTE else insertion.slot
    before = penalised_cost(work.state, work.routes[slot])
    touch(work, slot)
    set_type(work, slot, insertion.type)
    insert_piece(data, work, slot, insertion)
    for node in work.queue[work.piece.first : work.piece.end]:
        owed = work.owed[node]
        owed.share, owed.date = owed.share - work.piece.share, data.types[insertion.type].date
        if owed.share < SHARE_ROUNDING:
            work.route_of[node] = slot
    measure(data, work, slot)
    if data.rules.stocked:
        redraw(data, work, slot)
    if CHECKED:
        after = penalised_cost(work.state, work.routes[slot])
        penalties = work.state.load_penalty + work.state.time_penalty
        rounding = _COST_ROUNDING * (1 + before + after) + (_LIMIT_ROUNDING * penalties if penalties < HARD else 0.0)
        assert abs(after - before - insertion.delta) <= rounding, "an insertion did not cost what was predicted"


@kernel
def _leave_out(data: Data, work: Work, first: int) -> bool:
    """Leave the node unserved, with the rest of its group. False if some of that is in another part of the plan."""
    node = first
    while work.route_of[node] != UNSERVED:
        if work.route_of[node] == ELSEWHERE:
            return False
        if work.route_of[node] >= 0 or work.owed[node].share < 1:
            take_out_parts(data, work, node, HARD)
        if work.owed[node].share < 1:
            return False
        work.route_of[node] = UNSERVED
        node = data.nodes[node].next_in_group
    return True
