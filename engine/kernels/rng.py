"""Random numbers from the worker's own seeded generator (SplitMix64; Steele, Lea and Flood, 2014)."""

import numpy as np

from engine.kernels.arrays import Record
from engine.kernels.jit import inlined


@inlined
def uniform(state: Record) -> float:
    """A random number from 0 up to, but not including, 1."""
    state.random += np.uint64(0x9E3779B97F4A7C15)
    bits = state.random
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float(np.int64(bits >> np.uint64(11))) * 2.0**-53


@inlined
def coin_flip(state: Record) -> bool:
    return uniform(state) < 0.5


@inlined
def random_below(state: Record, limit: int) -> int:
    return int(uniform(state) * limit)
