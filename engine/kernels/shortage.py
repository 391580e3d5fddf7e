"""Taking customers out to free their stock. Those who compete for it may be far apart, where no ruin reaches both."""

from engine.kernels.arrays import HARD, UNSERVED, Data, Work
from engine.kernels.jit import any_bool, any_int, inlined, kernel, spliced
from engine.kernels.plan import repair_route, take_out
from engine.kernels.rng import coin_flip, random_below, uniform
from engine.kernels.stock import NO_PRODUCT, lacking_product

_NEIGHBOURS = 8  # The nearest customers, whose routes tell which stores could serve a customer cheaply.
_MOST_FREED = 6  # Customers taken out for the sake of one.
_PRIZE_WEIGHT = 4  # The rest of a claim lies from 0 to 3, so a unit of prize outranks it.


@kernel
def end_overdrafts(data: Data, work: Work, by_prize: bool) -> None:
    """Queue customers until no store of a touched route is overdrawn."""
    for index in range(work.state.touched_count):
        store = work.drawn_from[work.touched[index]]
        while _free(data, work, store, any_int(0), by_prize):
            pass


@spliced
def free_stock_for(data: Data, work: Work, node: int) -> None:
    """Queue a few customers, so that a store which suits this one can fill it: a neighbour's, or a near one."""
    state = work.state
    slot = work.route_of[data.near[node, random_below(state, min(_NEIGHBOURS, data.near.shape[1]))]]
    kind = data.solo[node, int(uniform(state) ** 2 * data.solo.shape[1])].type
    if slot >= 0 and coin_flip(state):
        kind = work.routes[slot].type
    elif kind < 0:
        kind = random_below(state, len(data.types))
    by_prize = any_bool(state.unserved_count > 0 and coin_flip(state))
    for _ in range(_MOST_FREED * data.allowed[node, kind]):
        if not _free(data, work, data.types[kind].store, node, by_prize):
            break


@kernel
def _free(data: Data, work: Work, store: int, node: int, by_prize: bool) -> bool:
    """Queue one customer who draws what the store lacks for the node. False if it lacks nothing, or there is none."""
    product = lacking_product(data, work, store, node)
    if product == NO_PRODUCT:
        return False
    lacking = data.need[node, product] - work.stock[store, product]
    weakest, chosen, chosen_position = HARD, any_int(-1), 0
    for slot in range(work.state.used_slots):
        if work.drawn_from[slot] == store and work.drawn[slot, product] > 0:
            for position in range(1, work.routes[slot].size - 1):
                visit = work.visits[slot, position]
                amount = visit.share * data.need[visit.node, product]
                if amount > 0:
                    claim = _claim(data, work, slot, any_int(visit.node), amount / (amount + lacking))
                    claim += _PRIZE_WEIGHT * data.nodes[visit.node].prize * by_prize
                    if claim < weakest:
                        weakest, chosen, chosen_position = claim, slot, position
    if chosen >= 0:
        take_out(work, work.visits[chosen, chosen_position])
        repair_route(data, work, chosen)
    return chosen >= 0


@inlined
def _claim(data: Data, work: Work, slot: int, node: int, size: float) -> float:
    """A random strength for the customer's hold on its stock, from 0 to 3.

    It is weaker for one that frees more, whose route is changing anyway, or who has another store's route near by.
    """
    state = work.state
    near = work.route_of[data.near[node, random_below(state, min(_NEIGHBOURS, data.near.shape[1]))]]
    has_choice = near == UNSERVED or (near >= 0 and work.drawn_from[near] != work.drawn_from[slot])
    return float(uniform(state) * (3 - size - has_choice - 0.5 * work.routes[slot].touched))
