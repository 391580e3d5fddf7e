"""An amount of goods, in the three measures that can fill a truck."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ridedesk.model.records import Order, VehicleType


class Load(NamedTuple):
    weight_kg: float = 0.0
    volume_m3: float = 0.0
    units: float = 0.0


def load_of(order: Order, share: float = 1.0) -> Load:
    return Load(order.weight_kg * share, order.volume_m3 * share, order.units * share)


def collection_of(order: Order, share: float = 1.0) -> Load:
    """What is collected from the customer. A part of an order collects the same share as it delivers."""
    return Load(order.collect_kg * share, order.collect_m3 * share, order.collect_units * share)


def collects(order: Order) -> bool:
    return bool(order.collect_kg or order.collect_m3 or order.collect_units)


def room_for(order: Order, share: float = 1.0) -> Load:
    """The room that the order needs on a truck of its own: the greater of what is delivered and what is collected."""
    load = load_of(order, share)
    return greatest([load, collection_of(order, share)]) if collects(order) else load


def counted_units(order: Order) -> float:
    """The trays or crates that stay whole when the order is split: those delivered, or else those collected."""
    return order.units or order.collect_units


def capacity_of(kind: VehicleType) -> Load:
    limits = kind.capacity_kg, kind.capacity_m3, kind.capacity_units
    return Load(*(math.inf if limit is None else limit for limit in limits))


def total(loads: Iterable[Load]) -> Load:
    return Load(*map(sum, zip(*loads, strict=True)))


def greatest(loads: Iterable[Load]) -> Load:
    """The most that any of the loads has, in each measure."""
    return Load(*map(max, zip(*loads, strict=True)))


def fill(load: Load, capacity: Load) -> float:
    """The share of the capacity that the load takes, in the measure that is fullest."""
    shares = (amount / limit if limit else math.inf for amount, limit in zip(load, capacity, strict=True) if amount)
    return max(shares, default=0.0)
