"""The kernels that Python calls. The main one is simulated annealing over ruin-and-recreate steps."""

import math

from engine.kernels.arrays import HARD, Buffers, Data, Record, Work
from engine.kernels.commit import accept, cost_change, roll_back
from engine.kernels.fleet import change_fleet, choose_vehicles
from engine.kernels.jit import any_bool, entry, inlined, spliced
from engine.kernels.moves import change_date, change_depot, move_trip, split_route, start_route, swap_tails
from engine.kernels.plan import repair_route
from engine.kernels.recreate import GIVEN_UP, recreate, sort_queue
from engine.kernels.references import by_reference
from engine.kernels.rng import random_below, uniform
from engine.kernels.routes import refresh
from engine.kernels.ruin import empty_route, gather_parts, retry_unserved, ruin
from engine.kernels.shortage import end_overdrafts, free_stock_for
from engine.problem import Array, Split

_FREELY = int(Split.FREELY)
_HARD_UPGRADE_RATE = 0.5  # In place of `upgrade_rate` under hard limits, where no overload can lead to a larger truck.
_SWEEP_SCATTER = 8  # A seed is one of this many customers from where the sweep has reached.
_FASTEST_PACE = 0.1  # At which a penalty adapts.
_GREATEST_PENALTY = 1e-3 * HARD  # So that a soft limit never turns hard.


@entry
def anneal(data: Data, work: Work, buffers: Buffers, steps: int, hottest: float, coldest: float) -> None:
    """Take in any routes and queue that Python has written, and then make this many steps while cooling."""
    _anneal(by_reference(data), by_reference(work), by_reference(buffers), steps, hottest, coldest)


@spliced
def _anneal(data: Data, work: Work, buffers: Buffers, steps: int, hottest: float, coldest: float) -> None:
    state = work.state
    if (state.touched_count or state.queue_count) and not _load_plan(data, work, buffers):
        return
    temperature, cooling = hottest, (coldest / hottest) ** (1 / max(1, steps))
    for _ in range(steps):
        if state.halt:
            break
        _step(data, work, buffers, -temperature * math.log(1 - uniform(state)))
        temperature *= cooling
        if state.load_penalty < HARD:
            state.infeasible_for = state.infeasible_for + 1 if state.overloaded or state.late else 0
            pace = state.adaptation * temperature + state.infeasible_adaptation * state.infeasible_for
            state.load_penalty = _adapted(state, state.load_penalty, state.overloaded, pace)
            state.time_penalty = _adapted(state, state.time_penalty, state.late, pace)


@entry
def price_alone(data: Data, work: Work, costs: Array) -> None:
    """Fill costs[node, type] wherever that type can serve that customer alone."""
    _price_alone(by_reference(data), by_reference(work), costs)


@spliced
def _price_alone(data: Data, work: Work, costs: Array) -> None:
    scratch = work.state.scratch_row
    route, visits = work.routes[scratch], work.visits[scratch]
    for node in range(data.rules.depots, len(data.nodes)):
        for kind in range(len(data.types)):
            if data.allowed[node, kind]:
                route.type, route.size = kind, 3
                visits[0].node, visits[1].node, visits[2].node = data.types[kind].depot, node, data.types[kind].depot
                visits[1].share = 1.0
                refresh(data, work, scratch)
                if route.overload == 0 and route.excess == 0:
                    costs[node, kind] = route.cost


@spliced
def _load_plan(data: Data, work: Work, buffers: Buffers) -> bool:
    """Measure the routes that Python has written, and place the queue. False if that cannot be done.

    Where they overdraw a store, the least prizes are queued. Under hard limits, a route that breaks one is taken apart.
    """
    for slot in work.touched[: work.state.touched_count]:
        repair_route(data, work, slot)
    if data.rules.stocked:
        end_overdrafts(data, work, any_bool(True))
    for slot in work.touched[: work.state.touched_count]:
        if work.state.load_penalty >= HARD and work.routes[slot].overload + work.routes[slot].excess > 0:
            empty_route(data, work, slot)
    if data.rules.splits:
        gather_parts(data, work)
    prize = recreate(data, work, buffers, HARD, 0.0)
    if prize == GIVEN_UP:
        return False
    accept(data, work, buffers, prize)
    return True


@spliced
def _step(data: Data, work: Work, buffers: Buffers, allowance: float) -> None:
    """Change the plan around one customer, and keep the change unless it adds more than the allowance."""
    state = work.state
    seed = _seed(data, work, buffers)
    state.bundles = data.rules.sites and uniform(state) < state.bundle_rate
    prize = retry_unserved(data, work, buffers, seed) if state.unserved_count else 0.0
    if work.route_of[seed] >= 0:
        _make_route_move(data, work, seed)
    ruin(data, work, seed)
    if data.rules.stocked:
        if state.queue_count and uniform(state) < state.freeing_rate:
            free_stock_for(data, work, work.queue[0] if prize else seed)
        end_overdrafts(data, work, any_bool(False))
    if data.rules.splits:
        last_resort = state.unserved_count and uniform(state) < state.last_resort_rate
        state.step_splits_from = state.splits_from if last_resort else _FREELY
        gather_parts(data, work)
    upgrade_rate = _HARD_UPGRADE_RATE if state.load_penalty >= HARD else state.upgrade_rate
    state.upgrades = data.rules.mixed and uniform(state) < upgrade_rate
    if uniform(state) < state.open_rate:
        start_route(data, work, seed)
    sort_queue(data, work, buffers)
    prize = recreate(data, work, buffers, allowance - cost_change(work) + _likely_vehicle_saving(data, work), prize)
    if prize != GIVEN_UP and data.rules.mixed:
        choose_vehicles(data, work)
    if prize != GIVEN_UP and cost_change(work) - data.rules.prize_cost * prize < allowance:
        accept(data, work, buffers, prize)
    else:
        roll_back(data, work)


@inlined
def _seed(data: Data, work: Work, buffers: Buffers) -> int:
    """Pick the customer for a step: the next of a sweep, but now and then one on a route that breaks a limit.

    Steps that follow each other then work on the same routes, which stay in the processor's cache.
    """
    state = work.state
    if (state.overloaded or state.late) and uniform(state) < state.repair_rate:
        start = random_below(state, state.used_slots)
        for offset in range(state.used_slots):
            slot = (start + offset) % state.used_slots
            route = work.routes[slot]
            if route.overload + route.excess > 0:
                node = int(work.visits[slot, 1 + random_below(state, route.size - 2)].node)
                if node >= data.rules.depots:
                    return node
    state.sweep += 2 * state.sweep_pace * uniform(state)
    return int(buffers.held[(int(state.sweep) + random_below(state, _SWEEP_SCATTER)) % state.held_count])


@spliced
def _make_route_move(data: Data, work: Work, seed: int) -> None:
    """Make at most one move on the seed's whole route, drawn at the rates in `MoveRates`."""
    state = work.state
    draw = uniform(state)
    if 1 - draw < state.date_rate:
        change_date(data, work, seed)
    elif draw < state.tail_rate:
        swap_tails(data, work, seed)
    elif (draw := draw - state.tail_rate) < state.fleet_rate:
        change_fleet(data, work, work.route_of[seed])
    elif (draw := draw - state.fleet_rate) < state.split_rate:
        split_route(data, work, work.route_of[seed])
    elif (draw := draw - state.split_rate) < state.depot_rate:
        change_depot(data, work, seed)
    elif data.rules.reloads and draw - state.depot_rate < state.tail_rate:
        move_trip(data, work, seed)


@inlined
def _likely_vehicle_saving(data: Data, work: Work) -> float:
    """A guess at what changing vehicles after the repair could save."""
    hope = 0.0
    if data.rules.mixed:
        for slot in work.touched[: work.state.touched_count]:
            hope = max(hope, work.routes[slot].cost - work.routes[slot].penalty)
    return float(work.state.vehicle_saving * hope)


@inlined
def _adapted(state: Record, penalty: float, broken: int, pace: float) -> float:
    """The penalty, raised if its limits are broken and lowered if not, to keep them for `feasible_share` of steps."""
    drift = state.feasible_share if broken else state.feasible_share - 1
    adapted: float = min(max(penalty * (1 + drift * min(pace, _FASTEST_PACE)), state.least_penalty), _GREATEST_PENALTY)
    return adapted
