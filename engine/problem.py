"""A routing problem and its solution.

Nodes are the depots, then the customers. Distances, times and loads may be in any units, used alike throughout.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


@dataclass(frozen=True)
class VehicleType:
    """`count` like vehicles. A used one costs the greater of `minimum_charge` and its other rates summed.

    Each trip loads for `loading` and leaves between `opens` and `closes`; a vehicle that returns is back by `closes`.
    The driver rests for `rest` after each `rest_after` of driving.
    `window_set` is the type's row of `Problem.windows`.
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


@dataclass(frozen=True)
class Problem:
    """Depots, customers and a fleet.

    Every array has a row for each node. What the depots' rows hold is ignored, but for the two matrices.
    """

    depots: int
    types: Sequence[VehicleType]
    distance: Array  # [from, to]; infinite where there is no way.
    duration: Array
    demand: Array  # [node, measure]: up to three measures, in the order of `VehicleType.capacity`.
    service: Array
    windows: Array | None = None  # [window_set, node, 2]: the earliest and the latest start of service.
    allowed: Array | None = None  # [node, type]: which types may serve the node.
    prize: Array | None = None  # The best plan loses the least prize, and then costs least. 1 each by default.
    site: Array | None = None  # Successive nodes of one site, whose windows overlap, are one stop.
    group: Array | None = None  # Nodes of one group are all served, or none is. Each has the prize of the whole.

    @property
    def nodes(self) -> int:
        return len(self.distance)

    @property
    def customers(self) -> int:
        return self.nodes - self.depots


class Route(NamedTuple):
    """One vehicle's work. `visits` leaves out the start and the end. A depot among them is a reload."""

    type: int
    visits: tuple[int, ...]
    cost: float = 0.0


@dataclass(frozen=True)
class Solution:
    """Routes, and the customers left out. `lost` is the prize of those."""

    routes: tuple[Route, ...] = ()
    unserved: tuple[int, ...] = ()
    lost: float = 0.0
    cost: float = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "cost", math.fsum(route.cost for route in self.routes))

    @property
    def rank(self) -> tuple[float, float]:
        return self.lost, self.cost

    def beats(self, other: "Solution") -> bool:
        """Whether it is better by more than rounding."""
        return (self.lost, self.cost * (1 + 1e-9)) < other.rank


def per_node(values: Array | None, default: Array) -> Array:
    return default if values is None else np.asarray(values)
