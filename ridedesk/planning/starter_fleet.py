"""A first depot's opening time and a first fleet, suggested from the orders of a project that has neither.

The capacities and prices are examples of trucks hired by the day in Thailand, in baht, for the user to correct.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

from ridedesk.language import QT_TR_NOOP, tr
from ridedesk.model.records import Order, VehicleType

_HOUR_S = 3600
_USUAL_OPENING_S = 6 * _HOUR_S
_DRIVE_TO_FIRST_STOP_S = 2 * _HOUR_S
_WORKING_HOURS = 10.0
_STOPS_PER_TRUCK = 8
_SPARE_CAPACITY = 1.5  # Trucks are never packed full, and the search needs some to choose from.


def _ready_made(name: str, count: int, kg: float, m3: float, per_day: float, per_km: float) -> VehicleType:
    return VehicleType(
        name,
        "",
        count,
        capacity_kg=kg,
        capacity_m3=m3,
        fixed_cost=per_day,
        cost_per_km=per_km,
        max_hours=_WORKING_HOURS,
    )


_READY_MADE = (
    _ready_made(QT_TR_NOOP("Pickup"), 4, kg=1000.0, m3=6.0, per_day=600.0, per_km=5.0),
    _ready_made(QT_TR_NOOP("4-wheel"), 2, kg=2000.0, m3=12.0, per_day=900.0, per_km=6.5),
    _ready_made(QT_TR_NOOP("6-wheel"), 2, kg=5000.0, m3=28.0, per_day=1500.0, per_km=9.0),
    _ready_made(QT_TR_NOOP("10-wheel"), 1, kg=12000.0, m3=40.0, per_day=2500.0, per_km=13.0),
)


def suggested_opening_s(orders: Sequence[Order]) -> int:
    """06:00, or an earlier whole hour where an order is due too soon after that."""
    due_s = [order.until_s for order in orders if order.until_s and (order.from_s or 0) <= order.until_s]
    latest_s = min([_USUAL_OPENING_S, *(until_s - _DRIVE_TO_FIRST_STOP_S for until_s in due_s)])
    return max(0, latest_s // _HOUR_S * _HOUR_S)


def asked_fields(orders: Sequence[Order]) -> list[str]:
    """The fields of a fleet row that matter for these orders. The others are best left empty."""
    wanted = {
        "name": True,
        "count": True,
        "capacity_kg": any(order.weight_kg for order in orders) or not _has_other_amounts(orders),
        "capacity_m3": any(order.volume_m3 for order in orders),
        "capacity_units": counted_only_in_units(orders),
        "fixed_cost": True,
        "cost_per_km": True,
        "max_hours": True,
        "has": any(order.needs for order in orders),
    }
    return [field for field, asked in wanted.items() if asked]


def counted_only_in_units(orders: Sequence[Order]) -> bool:
    """Whether most orders give a quantity but no weight or volume, so that only Capacity units can limit a load."""
    return 2 * sum(bool(order.units and not order.weight_kg and not order.volume_m3) for order in orders) > len(orders)


def suggested_fleet(orders: Sequence[Order]) -> list[VehicleType]:
    """The ready-made types, with no depot yet, in numbers that are ample for these orders."""
    weight_kg, volume_m3 = sum(order.weight_kg for order in orders), sum(order.volume_m3 for order in orders)
    shares_of_fleet = (
        len(orders) / sum(kind.count * _STOPS_PER_TRUCK for kind in _READY_MADE),
        _SPARE_CAPACITY * weight_kg / sum(kind.count * (kind.capacity_kg or 0) for kind in _READY_MADE),
        _SPARE_CAPACITY * volume_m3 / sum(kind.count * (kind.capacity_m3 or 0) for kind in _READY_MADE),
    )
    times = max(1, math.ceil(max(shares_of_fleet)))
    return [replace(kind, name=tr(kind.name), count=kind.count * times) for kind in _READY_MADE]


def _has_other_amounts(orders: Sequence[Order]) -> bool:
    return any(order.volume_m3 or order.units for order in orders)
