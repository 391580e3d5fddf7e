"""The vehicle types."""

from collections import Counter
from dataclasses import replace

import numpy as np

from engine.kernels.arrays import NO_LIMIT, NO_WAY, TYPE
from engine.problem import Array, Band, Problem, VehicleType
from engine.tables.rings import rings
from engine.tables.stock import ready_sets

_AS_GIVEN = (
    *("fixed_cost", "distance_cost", "duration_cost", "stop_cost", "trip_cost", "minimum_charge", "max_duration"),
    *("max_distance", "max_stops", "opens", "closes", "ends", "loading", "rest_after", "rest"),
    *("depot", "window_set", "max_trips", "returns", "stops_included", "date"),
)
_TIMING = ["store", "window_set", "ready_set", "returns", "opens", "closes", "ends", "loading", "rest_after", "rest"]


def type_table(problem: Problem) -> Array:
    """`Data.types`, but for the capacities."""
    types = np.zeros(len(problem.types), TYPE)
    for name in _AS_GIVEN:
        types[name] = [min(getattr(kind, name), NO_LIMIT) for kind in problem.types]
    types["max_distance"] = np.minimum(types["max_distance"], NO_WAY / 2)
    types["rest_after"][types["rest"] == 0] = NO_LIMIT
    types["closes"] = np.minimum(types["closes"], types["ends"])
    types["ends"] = np.where(types["returns"], types["closes"], types["ends"])
    types["store"] = types["date"] * problem.depots + types["depot"]
    types["ready_set"] = ready_sets(problem)
    types["band_count"] = [len(kind.bands) // max(1, len(kind.load_bands)) for kind in problem.types]
    types["key"] = np.random.default_rng(1).integers(2**64, size=len(types), dtype=np.uint64)
    timings = types[_TIMING].tolist()
    types["next_alike"], types["alike_count"] = rings(timings), [*map(Counter(timings).get, timings)]
    undated = [replace(kind, date=0, count=0, window_set=0, bands=_lengths(kind)) for kind in problem.types]
    types["next_date"] = rings(undated if types["date"].any() else range(len(types)))
    return types


def _lengths(kind: VehicleType) -> tuple[Band, ...]:
    """Its bands without their prices, which may change from one date to the next."""
    return tuple(Band(band[0], 0) for band in kind.bands)
