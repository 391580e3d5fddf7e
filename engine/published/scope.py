"""Which problems the exact model can state, and how large a one it will attempt."""

from enum import Enum, auto
from itertools import combinations

import numpy as np

from engine.problem import Array, Problem, Split, VehicleType, per_node, windows_of
from engine.tables.stock import stock_tables

MOST_CUSTOMERS = 50
MOST_ARCS = 20_000  # Binary variables.


class Rule(Enum):
    WINDOWS = auto()
    RELOADS = auto()
    RESTS = auto()
    MINIMUM_CHARGE = auto()
    SHARED_STOPS = auto()
    SEVERAL_WINDOWS = auto()
    END_OF_WORK = auto()
    COLLECTIONS = auto()
    SPLITTING = auto()
    NODE_COSTS = auto()
    TRIP_PRICES = auto()
    STOPS_INCLUDED = auto()
    SEVERAL_DATES = auto()
    STOCK = auto()
    READY_TIMES = auto()


def rules_beyond_paper(problem: Problem) -> list[Rule]:
    """The problem's rules that neither the paper's algorithms nor its model can keep.

    They serve each node whole, which breaks no rule of a node that is split only if needed.
    """
    types = [kind for kind in problem.types if kind.count]

    def is_used(values: Array | None) -> bool:
        return values is not None and bool(np.any(values[problem.depots :]))

    windows = windows_of(problem)
    found = {
        Rule.SEVERAL_WINDOWS: is_used(((windows[..., 0] <= windows[..., 1]).sum(axis=2) > 1).T),
        Rule.END_OF_WORK: any(kind.ends < (kind.closes if kind.returns else np.inf) for kind in types),
        Rule.COLLECTIONS: is_used(problem.collect),
        Rule.SPLITTING: problem.split is not None and is_used(problem.split == Split.FREELY),
        Rule.NODE_COSTS: is_used(problem.node_cost),
        Rule.TRIP_PRICES: any(map(is_used, (problem.node_price, problem.node_rate)))
        or any(kind.bands or kind.load_bands for kind in types),
        Rule.STOPS_INCLUDED: any(kind.stops_included and kind.stop_cost for kind in types),
        Rule.SEVERAL_DATES: is_used(problem.holding_cost) or len({kind.date for kind in types}) > 1,
        Rule.STOCK: stock_tables(problem)[0].size > 0,
        Rule.READY_TIMES: problem.ready is not None,
    }
    return [rule for rule, present in found.items() if present]


def rules_beyond_model(problem: Problem) -> list[Rule]:
    """The problem's rules that the model cannot state.

    Reloads only widen the choice of plans, but an optimum proven without them would not be the problem's.
    """
    types = [kind for kind in problem.types if kind.count]
    found = {
        Rule.WINDOWS: any(_has_windows(problem, kind) for kind in types),
        Rule.RELOADS: any(kind.max_trips > 1 for kind in types),
        Rule.RESTS: any(kind.rest and kind.rest_after < kind.max_duration for kind in types),
        Rule.MINIMUM_CHARGE: any(k.minimum_charge > k.fixed_cost + k.trip_cost + k.stop_cost for k in types),
        Rule.SHARED_STOPS: _can_share_stops(problem),
    }
    return [rule for rule, present in found.items() if present] + rules_beyond_paper(problem)


def fleet_of(problem: Problem, literal: bool) -> list[tuple[int, int]]:
    """For each value of the model's index k, its type and how many vehicles it stands for."""
    counts = [(index, min(kind.count, problem.customers)) for index, kind in enumerate(problem.types) if kind.count]
    return [(index, 1) for index, count in counts for _ in range(count)] if literal else counts


def arcs_of(problem: Problem, literal: bool) -> int:
    return len(fleet_of(problem, literal)) * problem.customers * (problem.customers + 1)


def allowed_of(problem: Problem) -> Array:
    return per_node(problem.allowed, np.ones((problem.nodes, len(problem.types)), bool))


def _has_windows(problem: Problem, kind: VehicleType) -> bool:
    if problem.windows is None:
        return False
    earliest, latest = windows_of(problem)[kind.window_set, problem.depots :, 0].T
    return bool((earliest > kind.opens).any() or (latest < (kind.closes if kind.returns else np.inf)).any())


def _can_share_stops(problem: Problem) -> bool:
    sites: dict[float, list[int]] = {}
    for node, site in enumerate(per_node(problem.site, np.arange(problem.nodes))[problem.depots :], problem.depots):
        sites.setdefault(site, []).append(node)
    allowed = allowed_of(problem)
    return any(
        allowed[pair, index].all() and (problem.demand[pair, : len(kind.capacity)].sum(axis=0) <= kind.capacity).all()
        for nodes in sites.values()
        for pair in combinations(nodes, 2)
        for index, kind in enumerate(problem.types)
    )
