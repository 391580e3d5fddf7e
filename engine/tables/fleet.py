"""The vehicle types, and what they charge."""

from collections import Counter
from dataclasses import replace

import numpy as np

from engine.kernels.arrays import BAND, NO_LIMIT, NO_WAY, PRICE, TYPE
from engine.problem import Array, Problem
from engine.tables.rings import rings

_AS_GIVEN = (
    *("fixed_cost", "distance_cost", "duration_cost", "stop_cost", "trip_cost", "minimum_charge", "max_duration"),
    *("max_distance", "max_stops", "opens", "closes", "ends", "loading", "rest_after", "rest"),
    *("depot", "window_set", "max_trips", "returns", "stops_included", "date"),
)
_TIMING = ["depot", "window_set", "returns", "opens", "closes", "ends", "loading", "rest_after", "rest", "date"]


def type_table(problem: Problem) -> Array:
    """`Data.types`, but for the capacities."""
    types = np.zeros(len(problem.types), TYPE)
    for name in _AS_GIVEN:
        types[name] = [min(getattr(kind, name), NO_LIMIT) for kind in problem.types]
    types["max_distance"] = np.minimum(types["max_distance"], NO_WAY / 2)
    types["rest_after"][types["rest"] == 0] = NO_LIMIT
    types["closes"] = np.minimum(types["closes"], types["ends"])
    types["ends"] = np.where(types["returns"], types["closes"], types["ends"])
    types["band_count"] = [len(kind.bands) for kind in problem.types]
    types["key"] = np.random.default_rng(1).integers(2**64, size=len(types), dtype=np.uint64)
    timings = types[_TIMING].tolist()
    types["next_alike"], types["alike_count"] = rings(timings), [*map(Counter(timings).get, timings)]
    undated = [replace(kind, date=0, count=0, window_set=0) for kind in problem.types]
    types["next_date"] = rings(undated if types["date"].any() else range(len(types)))
    return types


def band_table(problem: Problem) -> Array:
    bands = np.zeros((len(problem.types), max(len(kind.bands) for kind in problem.types)), BAND)
    for row, kind in zip(bands, problem.types, strict=True):
        for index, (longest, price) in enumerate(kind.bands):
            row[index] = min(longest, NO_LIMIT), price, min(later for _, later in kind.bands[index:])
    return bands


def price_table(problem: Problem, types: Array, allowed: Array) -> Array:
    """`Data.prices`. It has no columns unless some fee depends on a trip's nodes, length or stops."""
    given = {"cost": problem.node_cost, "holding": problem.holding_cost, "trip_price": problem.node_price}
    used = {name: costs for name, costs in given.items() if costs is not None and costs[problem.depots :].any()}
    priced = used or types["band_count"].any() or (types["stops_included"] * types["stop_cost"]).any()
    prices = np.zeros((len(types), problem.nodes if priced else 0), PRICE)
    for name, costs in used.items():
        prices[name][:, problem.depots :] = np.where(allowed, costs, 0)[problem.depots :].T
    return prices
