"""What a vehicle carries, and by how much that is over its capacity. No other kernel reads a load's measures."""

from typing import NamedTuple

from engine.kernels.arrays import Record
from engine.kernels.jit import inlined


class Load(NamedTuple):
    """The goods for a stretch of one trip."""

    weight: float
    volume: float
    units: float


NO_LOAD = Load(0.0, 0.0, 0.0)


@inlined
def load_of(record: Record) -> Load:
    """A node's demand, or the most that any trip of a route carries."""
    return Load(record.weight, record.volume, record.units)


@inlined
def write_load(route: Record, load: Load) -> None:
    route.weight, route.volume, route.units = load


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
