"""A routing problem and its solution.

Nodes are the depots, then the customers. Distances, times and loads may be in any units, used alike throughout.
"""

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


class Split(IntEnum):
    """When a node may be served in parts."""

    NEVER = 0
    IF_NEEDED = 1  # Only where that loses less prize. The fewest such nodes are split, whatever it costs.
    FREELY = 2  # Wherever that is cheaper.


class Band(NamedTuple):
    """What a trip of up to this length pays in one band of load: the price, and the rate on all its length."""

    longest: float
    price: float
    rate: float = 0.0
    load_band: int = 0


@dataclass(frozen=True)
class VehicleType:
    """`count` like vehicles. A used one costs the greater of `minimum_charge` and its other rates summed.

    Each trip loads for `loading` and leaves between `opens` and `closes`; a vehicle that returns is back by `closes`.
    Every route is over by `ends`: one that does not return is over when its last service is.
    The driver rests for `rest` after each `rest_after` of driving. A wait of `rest` or more at a stop is a rest too.
    `window_set` is the type's row of `Problem.windows`.

    `stop_cost` is paid for each trip's stops beyond `stops_included`. Each trip also pays the greatest of its band's
    price and its nodes' prices. Its band is the first that holds the distance that it drives. A type that has bands
    makes no trip longer than the last.

    With `load_bands`, a trip has the prices of the first that holds what it delivers, in the first measure. Each band
    of load has bands of the same lengths. An infinite price forbids the trip, and must hold for heavier ones too.
    """

    depot: int
    count: int
    capacity: tuple[float, ...] = ()
    fixed_cost: float = 0.0
    distance_cost: float = 1.0
    duration_cost: float = 0.0
    stop_cost: float = 0.0
    trip_cost: float = 0.0
    minimum_charge: float = 0.0
    max_duration: float = math.inf
    max_distance: float = math.inf
    max_stops: float = math.inf
    max_trips: int = 1
    returns: bool = True
    opens: float = 0.0
    closes: float = math.inf
    loading: float = 0.0
    rest_after: float = math.inf
    rest: float = 0.0
    window_set: int = 0
    ends: float = math.inf
    stops_included: int = 0
    bands: tuple[Band, ...] = ()  # Shortest first.
    load_bands: tuple[float, ...] = ()  # The heaviest trip of each, lightest first. No trip is heavier than the last.
    date: int = 0  # From 0 to 63, where several are planned as one. Ties go to the earlier.


@dataclass(frozen=True)
class Problem:
    """Depots, customers and a fleet.

    Every array has a row for each node. What the depots' rows hold is ignored, but for the two matrices.

    A node is served in full or not at all. Its parts go on different trips of one date, and each has its share of the
    node's demand, collection, service, `node_cost` and `holding_cost`.

    A stop that several nodes share takes the longest of their services, and starts at a time that is in a window of
    each. A node joins the stop before it if they are of one site and there is such a time.
    """

    depots: int
    types: Sequence[VehicleType]
    distance: Array  # [from, to]; infinite where there is no way.
    duration: Array
    demand: Array  # [node, measure]: up to three measures, in the order of `VehicleType.capacity`.
    service: Array
    # [window_set, node, 2]: the earliest and the latest start of service. Or [window_set, node, k, 2], for a choice of
    # k windows in any order. One that ends before it begins is no window, and pads the row.
    windows: Array | None = None
    allowed: Array | None = None  # [node, type]: which types may serve the node.
    prize: Array | None = None  # The best plan loses the least prize, and then costs least. 1 each by default.
    site: Array | None = None  # Successive nodes of one site, whose windows overlap, are one stop.
    group: Array | None = None  # Nodes of one group are all served, or none is. Each has the prize of the whole.
    # [node, measure], like `demand`: taken aboard after the node's delivery, and kept to the depot. The load must fit
    # on leaving the depot and each node. A last trip that does not return collects nothing.
    collect: Array | None = None
    # The next four are [node, type], or [node, type, load band], and are inside the minimum charge.
    node_cost: Array | None = None  # Summed with the type's rates.
    node_price: Array | None = None  # A trip pays the greatest.
    node_rate: Array | None = None  # The same, times the trip's length.
    node_rank: Array | None = None  # Of a trip's nodes, only those of the highest rank set its price.
    holding_cost: Array | None = None  # [node, type]: added to the route's cost after the minimum charge.
    split: Array | None = None  # A `Split` for each node. NEVER by default.
    step: Array | None = None  # All of a node's shares but one are whole multiples of this. 0 allows any share.
    parting_cost: float = 0.0  # A penalty for each stop at a site that has several nodes, so for each further one.
    need: Array | None = None  # [node, product]: what it takes of `stock`. A part takes its share.
    stock: Array | None = None  # [date, depot, product]: the most that all of a depot's routes carry. May be infinite.
    ready: Array | None = None  # [node, type]: no trip that carries the node starts loading before this.

    @property
    def nodes(self) -> int:
        return len(self.distance)

    @property
    def customers(self) -> int:
        return self.nodes - self.depots


class Route(NamedTuple):
    """One vehicle's work. `visits` leaves out the start and the end. A depot among them is a reload.

    `shares` is empty if every visit serves a whole node. Otherwise it has one for each visit, and 1 for a reload.
    `penalty` is what the search holds against the route for parting and splitting. Nobody pays it.
    """

    type: int
    visits: tuple[int, ...]
    cost: float = 0.0
    shares: tuple[float, ...] = ()
    penalty: float = 0.0

    @property
    def score(self) -> float:
        """What the search minimises."""
        return self.cost + self.penalty

    def visits_with_shares(self) -> list[tuple[int, float]]:
        return list(zip(self.visits, self.shares or (1.0,) * len(self.visits), strict=True))

    def without(self, nodes: Container[int]) -> "Route":
        """The route less these customers, with no cost until it is measured again."""
        if not self.shares:
            return Route(self.type, tuple(node for node in self.visits if node not in nodes))
        kept = [(node, share) for node, share in self.visits_with_shares() if node not in nodes]
        return Route(self.type, tuple(node for node, _ in kept), shares=tuple(share for _, share in kept))


@dataclass(frozen=True)
class Solution:
    """Routes, and the customers left out. `lost` is the prize of those."""

    routes: tuple[Route, ...] = ()
    unserved: tuple[int, ...] = ()
    lost: float = 0.0
    cost: float = field(init=False)
    score: float = field(init=False)  # The cost, with the routes' penalties.

    def __post_init__(self) -> None:
        object.__setattr__(self, "cost", math.fsum(route.cost for route in self.routes))
        object.__setattr__(self, "score", math.fsum(route.score for route in self.routes))

    @property
    def rank(self) -> tuple[float, float]:
        return self.lost, self.score

    def beats(self, other: "Solution") -> bool:
        """Whether it is better by more than rounding."""
        return (self.lost, self.score * (1 + 1e-9)) < other.rank


def per_node(values: Array | None, default: Array) -> Array:
    return default if values is None else np.asarray(values)


def windows_of(problem: Problem) -> Array:
    """[window_set, node, k, 2]: each node's windows, earliest first and padding last. Those that overlap are joined."""
    windows = np.array(per_node(problem.windows, np.tile([-np.inf, np.inf], (1, problem.nodes, 1))), float)
    if windows.ndim == 3:
        return windows[:, :, None]
    padding = (np.inf, -np.inf)

    def in_order(windows: Array) -> Array:
        return np.take_along_axis(windows, np.argsort(windows[..., :1], axis=2, kind="stable"), axis=2)

    windows[~(windows[..., 0] <= windows[..., 1])] = padding
    windows = in_order(windows)
    for index in range(1, windows.shape[2]):
        earlier, later = windows[:, :, index - 1], windows[:, :, index]
        overlap = (later[..., 0] <= earlier[..., 1]) & (later[..., 0] <= later[..., 1])
        later[overlap] = np.c_[earlier[overlap, 0], np.maximum(earlier[overlap, 1], later[overlap, 1])]
        earlier[overlap] = padding
    windows = in_order(windows)
    return windows[:, :, : max(1, int((windows[..., 0] <= windows[..., 1]).sum(axis=2).max()))]
