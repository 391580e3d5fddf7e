"""From a `Problem` to the arrays that the kernels read."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

import numpy as np

from engine.kernels.arrays import MEASURES, NO_LIMIT, NO_WAY, NODE, RULES, SOLO, TYPE, Data
from engine.problem import Array, Problem, per_node

_NEIGHBOURS = 64
_BLOCK_ROWS = 512
_MOST_VISITS = 1_000_000  # Over all route slots: bounds a worker's memory where nothing else limits a route's length.
_AS_GIVEN = (
    *("fixed_cost", "distance_cost", "duration_cost", "stop_cost", "trip_cost", "minimum_charge", "max_duration"),
    *("max_distance", "max_stops", "opens", "closes", "loading", "rest_after", "rest"),
    *("depot", "window_set", "max_trips", "returns"),
)


@dataclass(frozen=True)
class Prepared:
    data: Data
    counts: Array  # Vehicles of each type.
    slots: int  # The most routes that a plan can have.
    longest: int  # The most visits that a route can have.
    hop_distance: float  # From a customer to a near one, on average.
    hop_duration: float  # The same, with the service.

    @property
    def depots(self) -> int:
        return int(self.data.rules.depots)

    @property
    def customers(self) -> int:
        return len(self.data.nodes) - self.depots


def prepare(problem: Problem) -> Prepared:
    """Build the kernels' arrays. `data.solo` is left empty, since filling it takes a worker."""
    distance, distance_to = _matrices(problem.distance)
    same = problem.duration is problem.distance
    duration, duration_to = (distance, distance_to) if same else _matrices(problem.duration)
    nodes, types = _nodes(problem, distance), _types(problem)
    _scale_loads(problem, nodes, types)
    windows = per_node(problem.windows, np.tile([-np.inf, np.inf], (1, problem.nodes, 1)))
    windows = np.ascontiguousarray(np.clip(windows, -NO_LIMIT, NO_LIMIT), float)
    allowed = np.array(per_node(problem.allowed, np.ones((problem.nodes, len(types)))), bool, order="C")
    allowed[: problem.depots] = True
    near = _nearest(distance, distance_to, problem.depots)

    customers = np.arange(problem.depots, problem.nodes)[:, None]
    hops = (customers, near[problem.depots :, 1:6]) if problem.customers > 1 else (customers, types["depot"][None])
    hop_distance = _typical(distance[hops]) or _typical(distance[: problem.depots]) or 1.0
    hop_duration = _typical(duration[hops]) + float(nodes["service"].mean()) or 1.0

    rules = _rules(problem, nodes, types, windows, allowed)
    rules.time_per_distance, rules.time_per_stop = hop_duration / hop_distance, hop_duration
    _set_prices(rules, types, _largest(distance), _largest(duration) + nodes["service"].max(), windows)
    if not rules.windowed:  # With no windows a route starts at opening, so closing only limits its duration.
        types["max_duration"] = np.minimum(types["max_duration"], types["closes"] - types["opens"])

    counts = np.array([min(kind.count, problem.customers) for kind in problem.types], np.int32)
    slots = min(int(counts.sum()), problem.customers) + 2
    longest = min(_most_visits(problem, nodes, types), max(200, _MOST_VISITS // slots))
    solo = np.zeros((problem.nodes, 0), SOLO)
    data = Data(rules, nodes, types, distance, distance_to, duration, duration_to, windows, allowed, near, solo)
    return Prepared(data, counts, slots, longest, hop_distance, hop_duration)


def solo_costs(costs: Array) -> Array:
    """`Data.solo`, from each customer's cost alone on each type."""
    width = max(1, int(np.isfinite(costs).sum(axis=1).max()))
    order = np.argsort(costs, axis=1, kind="stable")[:, :width]
    cheapest = np.take_along_axis(costs, order, axis=1)
    solo = np.zeros(order.shape, SOLO)
    solo["cost"], solo["type"] = np.minimum(cheapest, NO_LIMIT), np.where(np.isfinite(cheapest), order, -1)
    return solo


def _matrices(given: Array) -> tuple[Array, Array]:
    """A matrix and its transpose, in 32 bits to spare the processor's cache. Rounding up never hides an excess."""
    matrix = np.ascontiguousarray(given, np.float32)
    if given.dtype != np.float32:
        np.nextafter(matrix, np.float32(np.inf), out=matrix, where=matrix < given)
    if matrix.max() > NO_WAY:
        matrix = np.minimum(matrix, np.float32(NO_WAY))
    return matrix, matrix if _is_symmetric(matrix) else np.ascontiguousarray(matrix.T)


def _is_symmetric(matrix: Array) -> bool:
    blocks = [slice(first, first + _BLOCK_ROWS) for first in range(0, len(matrix), _BLOCK_ROWS)]
    return all(np.array_equal(matrix[a, b], matrix[b, a].T) for i, a in enumerate(blocks) for b in blocks[i:])


def _typical(legs: Array) -> float:
    real = legs[legs < NO_WAY]
    return float(real.mean()) if real.size else 0.0


def _largest(matrix: Array) -> float:
    largest = float(matrix.max())
    return largest if largest < NO_WAY else float(matrix.max(where=matrix < NO_WAY, initial=0))


def _nearest(distance: Array, distance_to: Array, depots: int) -> Array:
    """`Data.near`: each node's nearest customers, by the distance there and back."""
    size = len(distance)
    width = min(_NEIGHBOURS, size - depots)
    near = np.empty((size, width), np.uint32)
    for first in range(0, size, _BLOCK_ROWS):
        rows = np.arange(first, min(first + _BLOCK_ROWS, size))
        both_ways = distance[rows] + distance_to[rows]
        both_ways[rows - first, rows] = -1
        both_ways[:, :depots] = np.inf
        chosen = np.argpartition(both_ways, width - 1, axis=1)[:, :width]
        order = np.argsort(np.take_along_axis(both_ways, chosen, axis=1), axis=1, kind="stable")
        near[rows] = np.take_along_axis(chosen, order, axis=1)
    return near


def _rings(keys: Iterable[Hashable]) -> Array:
    """For each index, the next one with the same key, round a ring."""
    members = defaultdict(list)
    for index, key in enumerate(keys):
        members[key].append(index)
    following = np.empty(sum(map(len, members.values())), np.int32)
    for ring in members.values():
        following[ring] = ring[1:] + ring[:1]
    return following


def _nodes(problem: Problem, distance: Array) -> Array:
    nodes, own = np.zeros(problem.nodes, NODE), np.arange(problem.nodes)
    customers = own >= problem.depots
    nodes["service"] = problem.service * customers
    nodes["prize"] = per_node(problem.prize, np.ones(problem.nodes)) * customers
    reach = distance[: problem.depots].min(axis=0)
    nodes["depot_distance"] = reach / (reach.max() or 1)
    nodes["key"] = np.random.default_rng(0).integers(2**64, size=problem.nodes, dtype=np.uint64) * customers
    nodes["site"] = np.where(customers, per_node(problem.site, own), -1 - own)
    nodes["shares_site"] = _rings(nodes["site"].tolist()) != own
    nodes["next_in_group"] = _rings(np.where(customers, per_node(problem.group, own), -1 - own).tolist())
    return nodes


def _types(problem: Problem) -> Array:
    types = np.zeros(len(problem.types), TYPE)
    for name in _AS_GIVEN:
        types[name] = [min(getattr(kind, name), NO_LIMIT) for kind in problem.types]
    types["max_distance"] = np.minimum(types["max_distance"], NO_WAY / 2)
    types["rest_after"][types["rest"] == 0] = NO_LIMIT
    types["key"] = np.random.default_rng(1).integers(2**64, size=len(types), dtype=np.uint64)
    timings = types[["depot", "window_set", "returns", "opens", "closes", "loading", "rest_after", "rest"]].tolist()
    types["next_alike"], types["alike_count"] = _rings(timings), [*map(Counter(timings).get, timings)]
    return types


def _scale_loads(problem: Problem, nodes: Array, types: Array) -> None:
    """Write demands and capacities, scaled so that a mean customer takes 1 of each measure."""
    for index, name in enumerate(MEASURES):
        types[name] = NO_LIMIT
        if index < problem.demand.shape[1]:
            demand = problem.demand[problem.depots :, index]
            limits = np.array([kind.capacity[index] if kind.capacity else np.inf for kind in problem.types])
            if demand.any() and np.isfinite(limits).any():
                nodes[name][problem.depots :] = demand / demand.mean()
                types[name] = np.minimum(limits / demand.mean() * (1 + 1e-12), NO_LIMIT)


def _rules(problem: Problem, nodes: Array, types: Array, windows: Array, allowed: Array) -> np.record:
    """Work out which rules the problem uses."""
    rules: np.record = np.zeros(1, RULES).view(np.recarray)[0]
    rules.depots = problem.depots
    closes = types["closes"] < NO_LIMIT
    rules.windowed = (
        (np.abs(windows[:, problem.depots :]) < NO_LIMIT).any()
        or types["rest"].any()
        or nodes["shares_site"].any()
        or (closes & (types["returns"] == 0)).any()
    )
    rules.timed = rules.windowed or (closes | (types["max_duration"] < NO_LIMIT) | (types["duration_cost"] > 0)).any()
    rules.mixed = (types["next_alike"] != np.arange(len(types))).any()
    rules.restricted = not allowed.all()
    rules.reloads = (types["max_trips"] > 1).any()
    return rules


def _set_prices(rules: np.record, types: Array, longest_leg: float, slowest_leg: float, windows: Array) -> None:
    """Set the cost of a lost prize, and the tie break.

    A unit of prize is worth more than the dearest vehicle sent furthest, so no tariff leaves a customer out.
    """
    waits = windows[..., 0].max(initial=0) - min(0, types["opens"].min())
    hours = 2 * (slowest_leg + types["loading"]) * (1 + types["rest"] / types["rest_after"]) + types["rest"] + waits
    flat = types["fixed_cost"] + types["minimum_charge"] + types["stop_cost"] + types["trip_cost"]
    dearest = flat + types["distance_cost"] * 2 * longest_leg + types["duration_cost"] * hours
    rules.prize_cost = 10 * dearest.max() + 1
    if ((types["distance_cost"] == 0) | (types["minimum_charge"] > 0)).any():
        rules.tie_break = 1e-6 * min(dearest[dearest > 0], default=1) / (longest_leg or 1)


def _most_visits(problem: Problem, nodes: Array, types: Array) -> int:
    """The most visits that a route can have.

    What the roomiest type could take of the smallest customers, with room to spare for overloading.
    """
    most = np.full(len(types), problem.customers)
    trips = np.minimum(types["max_trips"], problem.customers)
    for name in MEASURES:
        smallest_first = np.sort(nodes[name][problem.depots :]).cumsum()
        most = np.minimum(most, np.searchsorted(smallest_first, types[name] * trips, side="right"))
    return int((np.minimum(1.3 * most + 2, problem.customers) + trips).max()) + 5
