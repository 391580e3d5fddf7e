"""Accepting a step or rolling it back, and keeping the best plan and the good routes that were met."""

import numpy as np

from engine.kernels.arrays import QUEUED, UNSERVED, Buffers, Data, Work
from engine.kernels.jit import inlined, kernel
from engine.kernels.penalties import penalised_cost
from engine.kernels.plan import copy_heads, copy_route
from engine.kernels.stock import redraw

_SCORE_ROUNDING = 1e-7


@inlined
def cost_change(work: Work) -> float:
    """How much this step has added to the penalised cost of the routes."""
    delta = 0.0
    for slot in work.touched[: work.state.touched_count]:
        delta += penalised_cost(work.state, work.routes[slot]) - penalised_cost(
            work.state, work.routes[work.state.first_accepted_row + slot]
        )
    return delta


@kernel
def roll_back(data: Data, work: Work) -> None:
    """Restore the routes that this step touched, as they were last accepted."""
    state = work.state
    for node in work.queue[: state.queue_count]:
        work.route_of[node] = UNSERVED
    for slot in work.touched[: state.touched_count]:
        route = work.routes[slot]
        work.idle[route.type] += route.size > 0
        copy_route(work, state.first_accepted_row + slot, slot)
        if data.rules.windowed:
            copy_heads(work, state.first_accepted_row + slot, slot)
        if data.rules.stocked:
            redraw(data, work, slot)
        route.peaks_stale = True
        work.idle[route.type] -= route.size > 0
        for position in range(1, route.size - 1):
            work.route_of[work.visits[slot, position].node] = slot
    state.touched_count = state.queue_count = 0


@kernel
def accept(data: Data, work: Work, buffers: Buffers, prize: float) -> None:
    """Keep this step, which gained `prize`, and save the plan if it is the best feasible one so far."""
    state = work.state
    for slot in work.touched[: state.touched_count]:
        route, old = work.routes[slot], work.routes[state.first_accepted_row + slot]
        state.cost += route.cost - old.cost
        state.overload += route.overload - old.overload
        state.excess += route.excess - old.excess
        state.overloaded += int(route.overload > 0) - int(old.overload > 0)
        state.late += int(route.excess > 0) - int(old.excess > 0)
        if not old.changed:
            buffers.changed[state.changed_count] = slot
            state.changed_count += 1
        route.changed, route.touched = True, False
        copy_route(work, slot, state.first_accepted_row + slot)
        if data.rules.windowed:
            copy_heads(work, slot, state.first_accepted_row + slot)
    state.lost -= prize
    if state.unserved_count or state.lost > 0:
        _list_unserved(work, buffers)
    score = state.cost_elsewhere + state.cost
    score += state.load_penalty * state.overload * (state.overloaded > 0)
    score += state.time_penalty * state.excess * (state.late > 0)
    if score < state.collect_below and state.lost <= state.best_lost:
        for slot in work.touched[: state.touched_count]:
            _collect_route(data, work, buffers, slot, score)
    state.touched_count = state.queue_count = 0
    if not state.overloaded and not state.late and (state.lost, state.cost) < (state.best_lost, state.best_cost):
        _save_best(work, buffers)


@inlined
def _list_unserved(work: Work, buffers: Buffers) -> None:
    """Keep those of the old list, and add those of the queue, that are on no route."""
    state = work.state
    count = 0
    for index in range(state.unserved_count + state.queue_count):
        listed = index < state.unserved_count
        node = buffers.unserved[index] if listed else work.queue[index - state.unserved_count]
        if work.route_of[node] == UNSERVED:
            work.route_of[node] = QUEUED  # So that it is listed once.
            buffers.unserved[count] = node
            count += 1
    state.unserved_count = count
    for node in buffers.unserved[:count]:
        work.route_of[node] = UNSERVED


@inlined
def _save_best(work: Work, buffers: Buffers) -> None:
    state = work.state
    for slot in buffers.changed[: state.changed_count]:
        work.routes[slot].changed = work.routes[state.first_accepted_row + slot].changed = False
        copy_route(work, slot, state.first_best_row + slot)
    state.changed_count = 0
    state.best_lost, state.best_cost = state.lost, state.cost


@inlined
def _collect_route(data: Data, work: Work, buffers: Buffers, slot: int, score: float) -> None:
    """Pass a feasible route on to the pool, unless it has parts or has been met in as good a plan."""
    state, route = work.state, work.routes[slot]
    room = state.found_count < len(buffers.found) and state.found_visits_count + route.size < len(buffers.found_visits)
    if not route.size or route.overload > 0 or route.excess > 0 or route.parts or not room:
        return
    key = data.types[route.type].key
    for position in range(1, route.size - 1):
        key ^= data.nodes[work.visits[slot, position].node].key
    seen = buffers.seen[key & np.uint64(len(buffers.seen) - 1)]
    if seen.key != key or score < seen.score * (1 - _SCORE_ROUNDING):
        seen.key, seen.score = key, score
        found = buffers.found[state.found_count]
        found.key, found.score, found.cost, found.type, found.size = key, score, route.cost, route.type, route.size - 2
        found.penalty = route.penalty
        for position in range(found.size):
            buffers.found_visits[state.found_visits_count + position] = work.visits[slot, position + 1].node
        state.found_count += 1
        state.found_visits_count += found.size
