"""What a vehicle carries, and by how much that is over its capacity. No other kernel reads a load's measures."""

from typing import NamedTuple

import numpy as np

from engine.kernels.arrays import NO_LIMIT, Record
from engine.kernels.jit import inlined


class Load(NamedTuple):
    """The goods for a stretch of one trip."""

    weight: float
    volume: float
    units: float


NO_LOAD = Load(0.0, 0.0, 0.0)


@inlined
def load_of(record: Record) -> Load:
    """The room that a node needs, or the most that any trip of a route carries."""
    return Load(record.weight, record.volume, record.units)


@inlined
def write_load(route: Record, load: Load) -> None:
    route.weight, route.volume, route.units = load


@inlined
def delivered_to(node: Record) -> Load:
    return Load(node.delivered_weight, node.delivered_volume, node.delivered_units)


@inlined
def collected_from(node: Record) -> Load:
    return Load(node.collected_weight, node.collected_volume, node.collected_units)


@inlined
def write_exchange(piece: Record, delivered: Load, collected: Load) -> None:
    piece.delivered_weight, piece.delivered_volume, piece.delivered_units = delivered
    piece.collected_weight, piece.collected_volume, piece.collected_units = collected


@inlined
def share_of(load: Load, share: float) -> Load:
    return Load(load.weight * share, load.volume * share, load.units * share)


@inlined
def add_loads(first: Load, second: Load) -> Load:
    """The load of two stretches on one trip."""
    return Load(first.weight + second.weight, first.volume + second.volume, first.units + second.units)


@inlined
def larger_load(first: Load, second: Load) -> Load:
    """The load that a vehicle needs room for, to make both trips."""
    return Load(max(first.weight, second.weight), max(first.volume, second.volume), max(first.units, second.units))


@inlined
def bulk_of(load: Load) -> float:
    """The largest of its measures, for ranking customers by size."""
    return max(load.weight, load.volume, load.units)


@inlined
def overload(vehicle: Record, load: Load) -> float:
    """What is over the vehicle's capacity, summed over the measures."""
    over: float = max(load.weight - vehicle.weight, 0.0) + max(load.volume - vehicle.volume, 0.0)
    over += max(load.units - vehicle.units, 0.0)
    return over


@inlined
def peak_with(piece: Record, before: Load, after: Load) -> Load:
    """A trip's greatest load with the piece at a place, from its greatest loads up to that place and from it on."""
    return larger_load(add_loads(before, delivered_to(piece)), add_loads(after, collected_from(piece)))


@inlined
def share_that_fits(vehicle: Record, aboard: Load, wanted: Load, grain: Load) -> float:
    """The share of `wanted` that there is room for. The room is rounded down to any grain that is not 0."""
    share = _fitting(vehicle.weight - aboard.weight, wanted.weight, grain.weight)
    share = min(share, _fitting(vehicle.volume - aboard.volume, wanted.volume, grain.volume))
    return min(share, _fitting(vehicle.units - aboard.units, wanted.units, grain.units))


@inlined
def _fitting(room: float, wanted: float, grain: float) -> float:
    if wanted == 0:
        return NO_LIMIT
    return float(np.floor(room / grain) * grain if grain else room) / wanted
