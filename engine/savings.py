"""First routes for a large and plain problem, by the savings method (Clarke and Wright, 1964)."""

import numpy as np

from engine.kernels.arrays import MEASURES, NO_WAY
from engine.prepare import Prepared
from engine.problem import Array, Route

_NEIGHBOURS = 40  # Of each customer, that it may be joined to.


def savings_routes(prepared: Prepared) -> list[Route]:
    """Join routes end to end, greatest saving first, while the load fits. Each customer has its nearest depot.

    The method knows only capacity. It gives no routes where other rules hold, or where it needs too many vehicles.
    """
    data, depots = prepared.data, prepared.depots
    if not _is_plain(prepared):
        return []
    kinds = data.distance[data.types["depot"]].argmin(axis=0)
    loads = np.column_stack([data.nodes[name] for name in MEASURES]).tolist()
    capacities = data.types[list(MEASURES)][kinds].tolist()
    ending_at = {node: [node] for node in range(depots, len(data.nodes))}
    for one, other in _joins(prepared, kinds):
        if one in ending_at and other in ending_at and ending_at[one] is not ending_at[other]:
            load = [own + added for own, added in zip(loads[one], loads[other], strict=True)]
            if all(amount <= most for amount, most in zip(load, capacities[one], strict=True)):
                first, second = ending_at.pop(one), ending_at.pop(other)
                route = (first if first[-1] == one else first[::-1]) + (second if second[0] == other else second[::-1])
                for end in route[0], route[-1]:
                    ending_at[end], loads[end] = route, load
    routes = [Route(int(kinds[end]), tuple(route)) for end, route in ending_at.items() if end == route[0]]
    used = np.bincount([route.type for route in routes], minlength=len(data.types))
    return routes if (used <= prepared.counts).all() else []


def _is_plain(prepared: Prepared) -> bool:
    """Whether each depot has one type, whose only limit is its capacity, and any customer can go whole on any."""
    rules, types, nodes = prepared.data.rules, prepared.data.types, prepared.data.nodes
    if rules.timed or rules.mixed or rules.restricted or rules.reloads or rules.by_trip or rules.stocked:
        return False
    unlimited = (types["max_distance"] >= NO_WAY / 2) & (types["max_stops"] >= len(nodes)) & (types["returns"] > 0)
    fits = all(nodes[name].max() <= types[name].min() for name in MEASURES)
    return bool(unlimited.all() and fits and (nodes["next_in_group"] == np.arange(len(nodes))).all())


def _joins(prepared: Prepared, kinds: Array) -> list[tuple[int, int]]:
    """The pairs of near customers of one type that save distance by sharing a route, greatest saving first."""
    data = prepared.data
    others = data.near[prepared.depots :, 1 : 1 + _NEIGHBOURS].astype(int)
    ones = np.broadcast_to(np.arange(prepared.depots, len(data.nodes))[:, None], others.shape)
    pairs = np.unique(np.minimum(ones, others) * len(data.nodes) + np.maximum(ones, others))
    one, other = np.divmod(pairs, len(data.nodes))
    depot = data.types["depot"][kinds[one]]
    saving = data.distance[one, depot] + data.distance[depot, other] - data.distance[one, other]
    order = np.argsort(-saving, kind="stable")
    order = order[((saving > 0) & (kinds[one] == kinds[other]))[order]]
    return list(zip(one[order].tolist(), other[order].tolist(), strict=True))
