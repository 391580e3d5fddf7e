"""An amount of goods, in the three measures that can fill a truck."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ridedesk.model.records import Order, VehicleType


class Load(NamedTuple):
    weight_kg: float = 0.0
    volume_m3: float = 0.0
    units: float = 0.0


def load_of(order: Order) -> Load:
    return Load(order.weight_kg, order.volume_m3, order.units)


def collection_of(order: Order) -> Load:
    """What is collected from the customer."""
    return Load(order.collect_kg, order.collect_m3, order.collect_units)


def collects(order: Order) -> bool:
    return bool(order.collect_kg or order.collect_m3 or order.collect_units)


def capacity_of(kind: VehicleType) -> Load:
    kg, m3, units = kind.capacity_kg, kind.capacity_m3, kind.capacity_units
    return Load(math.inf if kg is None else kg, math.inf if m3 is None else m3, math.inf if units is None else units)


def total(loads: Iterable[Load]) -> Load:
    return Load(*map(sum, zip(*loads, strict=True)))


def greatest(loads: Iterable[Load]) -> Load:
    """The most that any of the loads has, in each measure."""
    return Load(*map(max, zip(*loads, strict=True)))


def spare(capacity: Load, load: Load) -> Load:
    """The room that the load leaves, in each measure."""
    return Load(*(max(0.0, limit - amount) for limit, amount in zip(capacity, load, strict=True)))


def fill(load: Load, capacity: Load) -> float:
    """The share of the capacity that the load takes, in the measure that is fullest."""
    shares = (amount / limit if limit else math.inf for amount, limit in zip(load, capacity, strict=True) if amount)
    return max(shares, default=0.0)


def shared_unit(orders: Iterable[Order]) -> str:
    """What the orders' units are called, if they are all one thing."""
    names = {order.unit for order in orders if order.units}
    return names.pop() if len(names) == 1 else ""
