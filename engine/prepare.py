"""From a `Problem` to the arrays that the kernels read."""

from dataclasses import dataclass

import numpy as np

from engine.kernels.arrays import MEASURES, NO_LIMIT, RULES, SOLO, Data
from engine.problem import Array, Problem, Split
from engine.tables.fleet import type_table
from engine.tables.legs import largest, matrices, nearest, sweep_order, typical
from engine.tables.nodes import allowed_table, limit_splitting, node_table, number_bundles, scale_loads, window_table
from engine.tables.prices import band_table, price_table, prices_rise
from engine.tables.stock import ready_table, stock_tables

_MOST_VISITS = 1_000_000  # Over all route slots: bounds a worker's memory where nothing else limits a route's length.
_TRACE = 1e-6  # Of a route's cost: enough to break a tie, and too little to see.
_SPLITS_FOR_A_PRIZE = 30  # How many nodes are worth splitting to serve one more.


@dataclass(frozen=True)
class Prepared:
    data: Data
    counts: Array  # Vehicles of each type.
    slots: int  # The most routes that a plan can have.
    longest: int  # The most visits that a route can have.
    hop_distance: float  # From a customer to a near one, on average.
    hop_duration: float  # The same, with the service.
    sweep: Array  # The customers, with near ones together.

    @property
    def depots(self) -> int:
        return int(self.data.rules.depots)

    @property
    def customers(self) -> int:
        return len(self.data.nodes) - self.depots


def prepare(problem: Problem) -> Prepared:
    """Build the kernels' arrays. `data.solo` is left empty, since filling it takes a worker."""
    distance, distance_to = matrices(problem.distance)
    same = problem.duration is problem.distance
    duration, duration_to = (distance, distance_to) if same else matrices(problem.duration)
    rules: np.record = np.zeros(1, RULES).view(np.recarray)[0]
    nodes, types = node_table(problem, distance), type_table(problem)
    scale_loads(problem, nodes, types, rules)
    windows = window_table(problem, nodes)
    allowed = allowed_table(problem, nodes, types, windows)
    ready, (need, stock) = ready_table(problem, types, allowed), stock_tables(problem)
    available = allowed & np.array([kind.count > 0 for kind in problem.types])
    parts = limit_splitting(nodes, types, available)
    number_bundles(nodes, types, windows, ready, available)
    dates = np.bitwise_or.reduce(allowed << types["date"], axis=1) if types["date"].any() else None
    near = nearest(distance, distance_to, problem.depots, dates)
    solo, prices, bands = np.zeros((problem.nodes, 0), SOLO), price_table(problem, types, allowed), band_table(problem)
    legs = distance, distance_to, duration, duration_to
    data = Data(rules, nodes, types, *legs, windows, allowed, near, solo, prices, bands, need, stock, ready)
    hop_distance, hop_duration = _hops(problem, data)
    rules.depots, rules.time_per_distance, rules.time_per_stop = (
        problem.depots,
        hop_duration / hop_distance,
        hop_duration,
    )
    _note_rules(data)
    _set_prices(data, int(parts.max()))
    if not rules.windowed:  # With no windows a route starts at opening, so closing only limits its duration.
        types["max_duration"] = np.minimum(types["max_duration"], types["closes"] - types["opens"])

    # A node may be split though it would fit, for want of time, of an empty vehicle or of stock.
    pieces = problem.customers + int((parts + 1)[nodes["split"] > 0].sum()) + problem.depots * int(rules.stocked)
    counts = np.array([min(kind.count, pieces) for kind in problem.types], np.int32)
    slots = min(int(counts.sum()), pieces, problem.customers + _MOST_VISITS // 200) + 2
    longest = min(_most_visits(problem, data, pieces), max(200, _MOST_VISITS // slots))
    sweep = sweep_order(distance, np.arange(problem.depots, problem.nodes))
    return Prepared(data, counts, slots, longest, hop_distance, hop_duration, sweep)


def solo_costs(costs: Array) -> Array:
    """`Data.solo`, from each customer's cost alone on each type."""
    width = max(1, int(np.isfinite(costs).sum(axis=1).max()))
    order = np.argsort(costs, axis=1, kind="stable")[:, :width]
    cheapest = np.take_along_axis(costs, order, axis=1)
    solo = np.zeros(order.shape, SOLO)
    solo["cost"], solo["type"] = np.minimum(cheapest, NO_LIMIT), np.where(np.isfinite(cheapest), order, -1)
    return solo


def freely_split_share(data: Data) -> float:
    """The share of the customers that may be split wherever that is cheaper."""
    return float((data.nodes["split"][data.rules.depots :] == Split.FREELY).mean())


def _hops(problem: Problem, data: Data) -> tuple[float, float]:
    """The distance and the duration from a customer to a near one at another site, on average."""
    customers = np.arange(problem.depots, problem.nodes)[:, None]
    hops = (customers, data.types["depot"][None])
    if problem.customers > 1:
        near = data.near[problem.depots :, 1:]
        at_site = data.nodes["site"][near] == data.nodes["site"][customers]
        hops = (customers, np.take_along_axis(near, np.argsort(at_site, axis=1, kind="stable")[:, :5], axis=1))
    hop_distance = typical(data.distance[hops]) or typical(data.distance[: problem.depots]) or 1.0
    return hop_distance, typical(data.duration[hops]) + float(data.nodes["service"].mean()) or 1.0


def _note_rules(data: Data) -> None:
    """Work out which rules the problem uses."""
    rules, nodes, types = data.rules, data.nodes, data.types
    closes = types["closes"] < NO_LIMIT
    rules.sites = nodes["shares_site"].any()
    rules.stocked, rules.readies = data.need.size > 0, data.ready.size > 0
    rules.windowed = (
        (np.abs(data.windows[:, rules.depots :]) < NO_LIMIT).any()
        or types["rest"].any()
        or rules.sites
        or rules.readies
        or (closes & (types["returns"] == 0)).any()
    )
    rules.timed = rules.windowed or (closes | (types["max_duration"] < NO_LIMIT) | (types["duration_cost"] > 0)).any()
    rules.mixed = (types["next_alike"] != np.arange(len(types))).any()
    rules.restricted = not data.allowed.all()
    rules.reloads = (types["max_trips"] > 1).any()
    rules.splits, rules.collects, rules.priced = nodes["split"].any(), nodes["collects"].any(), data.prices.size > 0
    rules.by_trip = rules.collects or rules.priced
    rules.prices_rise = prices_rise(data.prices, data.bands, types)


def _set_prices(data: Data, most_parts: int) -> None:
    """Set the cost of a lost prize and of a split, and the tie breaks.

    Each is worth more than the dearest vehicle sent furthest with every part of a node. So no tariff leaves a customer
    out, or splits one that is split only if needed.
    """
    rules, nodes, types, prices = data.rules, data.nodes, data.types, data.prices
    longest_leg, slowest_leg = largest(data.distance), largest(data.duration) + nodes["service"].max()
    opens = data.windows[..., 0]
    waits = opens.max(where=opens < NO_LIMIT, initial=data.ready.max(initial=0)) - min(0, types["opens"].min())
    hours = 2 * (slowest_leg + types["loading"]) * (1 + types["rest"] / types["rest_after"]) + types["rest"] + waits
    flat = np.maximum(types["fixed_cost"], 0) + types["minimum_charge"] + types["stop_cost"] + types["trip_cost"]
    flat += sum(prices[name].max(axis=(1, 2), initial=0) for name in ("cost", "holding", "trip_price"))
    flat += data.bands["price"].max(axis=(1, 2))
    rate = (
        types["distance_cost"] + prices["trip_rate"].max(axis=(1, 2), initial=0) + data.bands["rate"].max(axis=(1, 2))
    )
    dearest = flat + rate * 2 * longest_leg + types["duration_cost"] * hours
    trace = _TRACE * min(dearest[dearest > 0], default=1)
    rules.prize_cost = rules.split_penalty = (10 * (dearest.max() + nodes["stop_penalty"].max()) + 1) * most_parts
    if (nodes["split"] == Split.IF_NEEDED).any():
        rules.prize_cost *= _SPLITS_FOR_A_PRIZE
    nodes["split_penalty"] = np.where(nodes["split"] == Split.IF_NEEDED, rules.split_penalty, trace)
    if ((types["distance_cost"] == 0) | (types["minimum_charge"] > 0)).any():
        rules.tie_break = trace / (longest_leg or 1)
    # An earlier date outweighs a shorter route that costs the same.
    types["delay_cost"] = 2 * trace * (types["date"] - types["date"].min())


def _most_visits(problem: Problem, data: Data, pieces: int) -> int:
    """The most visits that a route can have.

    What the roomiest type could take of the smallest customers, with room to spare for overloading and for parts.
    """
    most = np.full(len(data.types), problem.customers)
    trips = np.minimum(data.types["max_trips"], pieces)
    for name in MEASURES:
        smallest_first = np.sort(data.nodes[f"delivered_{name}"][problem.depots :]).cumsum()
        most = np.minimum(most, np.searchsorted(smallest_first, data.types[name] * trips, side="right"))
    return int((np.minimum(1.3 * most + 2, problem.customers) + trips * (1 + 3 * data.rules.splits)).max()) + 5
