"""The nodes: their loads, windows and sites, and how far each can be split."""

import math

import numpy as np

from engine.kernels.arrays import MEASURES, NO_LIMIT, NODE
from engine.problem import Array, Problem, Split, per_node, windows_of
from engine.tables.rings import rings

_GRAIN_DIGITS = 4  # A part's load is rounded to this many digits after the first of a typical load.
_MOST_PARTS, _MOST_PARTS_EACH = 2000, 3  # Beyond one for each node: in all, and more for each customer.


def node_table(problem: Problem, distance: Array) -> Array:
    """`Data.nodes`, but for what the other functions here add."""
    nodes, own = np.zeros(problem.nodes, NODE), np.arange(problem.nodes)
    customers = own >= problem.depots
    nodes["service"] = problem.service * customers
    nodes["prize"] = per_node(problem.prize, np.ones(problem.nodes)) * customers
    reach = distance[: problem.depots].min(axis=0)
    nodes["depot_distance"] = reach / (reach.max() or 1)
    nodes["key"] = np.random.default_rng(0).integers(2**64, size=problem.nodes, dtype=np.uint64) * customers
    nodes["site"] = np.where(customers, per_node(problem.site, own), -1 - own)
    nodes["next_at_site"] = rings(nodes["site"].tolist())
    nodes["shares_site"] = nodes["next_at_site"] != own
    nodes["stop_penalty"] = problem.parting_cost * nodes["shares_site"]
    nodes["next_in_group"] = rings(np.where(customers, per_node(problem.group, own), -1 - own).tolist())
    nodes["collects"] = per_node(problem.collect, np.zeros((problem.nodes, 1))).any(axis=1) & customers
    nodes["split"] = per_node(problem.split, np.zeros(problem.nodes)) * customers
    nodes["step"] = per_node(problem.step, np.zeros(problem.nodes))
    return nodes


def window_table(problem: Problem, nodes: Array) -> Array:
    """`Data.windows`. Also notes the nodes that have several."""
    windows = windows_of(problem)
    if windows.shape[2] > 1:
        span = np.stack([windows[:, :, 0, 0], windows[..., 1].max(axis=2)], axis=2)
        nodes["several_windows"][problem.depots :] = (windows[:, problem.depots :, 1, 0] < np.inf).any(axis=0)
        windows = np.concatenate([span[:, :, None], windows], axis=2)
    return np.ascontiguousarray(np.clip(windows, -NO_LIMIT, NO_LIMIT), float)


def allowed_table(problem: Problem, nodes: Array, types: Array, windows: Array) -> Array:
    """`Data.allowed`: less the types that have no window for a node, or could never bring its collection home."""
    allowed = np.array(per_node(problem.allowed, np.ones((problem.nodes, len(types)))), bool, order="C")
    if problem.windows is not None:
        allowed &= (windows[:, :, 0, 0] <= windows[:, :, 0, 1])[types["window_set"]].T
    allowed[np.ix_(nodes["collects"], (types["returns"] == 0) & (types["max_trips"] == 1))] = False
    allowed[: problem.depots] = True
    return allowed


def scale_loads(problem: Problem, nodes: Array, types: Array, rules: np.record) -> None:
    """Write loads, capacities and grains, scaled so that a mean customer takes 1 of each measure."""
    collect = per_node(problem.collect, np.zeros(problem.demand.shape))
    for index, name in enumerate(MEASURES):
        types[name] = NO_LIMIT
        if index < problem.demand.shape[1]:
            delivered, collected = problem.demand[problem.depots :, index], collect[problem.depots :, index]
            room = np.maximum(delivered, collected)
            limits = np.array([kind.capacity[index] if kind.capacity else np.inf for kind in problem.types])
            if room.any() and np.isfinite(limits).any():
                for prefix, load in (("", room), ("delivered_", delivered), ("collected_", collected)):
                    nodes[prefix + name][problem.depots :] = load / room.mean()
                types[name] = np.minimum(limits / room.mean() * (1 + 1e-12), NO_LIMIT)
                typical = min(room.mean(), limits.max()) or 1.0
                rules[name] = 10.0 ** (math.floor(math.log10(typical)) - _GRAIN_DIGITS) / room.mean()


def limit_splitting(nodes: Array, types: Array, allowed: Array) -> Array:
    """Write each node's `most_share`, and return how many parts it would make on its smallest type.

    Where the nodes need too many parts for a search to hold, the largest are not split, and so are left out.
    """
    nodes["most_share"], parts = 1.0, np.ones(len(nodes), int)
    chosen = np.flatnonzero(nodes["split"])
    loads = np.max([nodes[name][chosen, None] / np.maximum(types[name], 1e-9) for name in MEASURES], axis=0)
    fewest = loads.min(axis=1, where=allowed[chosen], initial=NO_LIMIT)
    most_parts = _MOST_PARTS + _MOST_PARTS_EACH * len(nodes)
    order = np.argsort(fewest, kind="stable")
    too_large = order[(np.ceil(fewest[order]).clip(1) - 1).cumsum() > most_parts]
    nodes["most_share"][chosen] = (1 + 1e-9) / np.maximum(fewest, 1)
    parts[chosen] = np.ceil(loads.max(axis=1, where=allowed[chosen], initial=1)).clip(1, most_parts)
    nodes["split"][chosen[too_large]], parts[chosen[too_large]] = Split.NEVER, 1
    return parts


def number_bundles(nodes: Array, types: Array, windows: Array, ready: Array, allowed: Array) -> None:
    """Put each node in the first bundle of its site that it suits. A bundle has the number of its first node."""
    nodes["bundle"] = np.arange(len(nodes))
    loads = np.column_stack([nodes[name] for name in MEASURES])
    capacities = np.column_stack([types[name] for name in MEASURES])
    bundles: dict[tuple[int, float, bytes], dict[int, tuple[Array, Array]]] = {}
    for node in np.flatnonzero(nodes["shares_site"]).tolist():
        times = windows[:, node].tobytes() + ready[:, node].tobytes()
        alike = bundles.setdefault((nodes["site"][node], nodes["prize"][node], times), {})
        for first, (load, carriers) in alike.items():
            left = carriers & allowed[node] & (load + loads[node] <= capacities).all(axis=1)
            if left.any():
                nodes["bundle"][node], alike[first] = first, (load + loads[node], left)
                break
        else:
            alike[node] = loads[node], allowed[node]
