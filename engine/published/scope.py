"""Which problems the exact model can state, and how large a one it will attempt."""

from enum import Enum, auto
from itertools import combinations

import numpy as np

from engine.problem import Array, Problem, VehicleType, per_node

MOST_CUSTOMERS = 50
MOST_ARCS = 20_000  # Binary variables.


class Rule(Enum):
    WINDOWS = auto()
    RELOADS = auto()
    RESTS = auto()
    MINIMUM_CHARGE = auto()
    SHARED_STOPS = auto()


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
    return [rule for rule, present in found.items() if present]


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
    earliest, latest = problem.windows[kind.window_set, problem.depots :].T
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
