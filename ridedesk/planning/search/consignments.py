"""Orders as the engine moves them: joined where they share a stop, and split where they are too large for a truck."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from ridedesk.model.day import MAX_STOPS, Day
from ridedesk.model.load import Load, capacity_of, fill, load_of, total
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Order, Priority, VehicleType, stop_key
from ridedesk.model.schedule import Delivery
from ridedesk.planning.evaluation.reasons import Reach

_FULL = 1 + 1e-12  # Allows for rounding in a sum of loads.


@dataclass(frozen=True)
class Consignment:
    """Deliveries that travel together to one stop.

    `vehicle` is the truck that they are bound to: by a pin, or because they are `settled` there by an earlier plan.
    """

    deliveries: tuple[Delivery, ...]
    vehicle: Vehicle | None = None
    settled: bool = False

    @property
    def orders(self) -> list[Order]:
        return [delivery.order for delivery in self.deliveries]

    @property
    def load(self) -> Load:
        return total(delivery.load for delivery in self.deliveries)


class Packer:
    """Makes consignments of the orders that are on no truck yet."""

    def __init__(self, day: Day, reach: Reach, free: Mapping[int, Sequence[Vehicle]], pins: Mapping[int, Vehicle]):
        """`free` holds, for each fleet row, the vehicles that the search may use."""
        self._day, self._reach, self._free, self._pins = day, reach, free, pins
        self._promised: Counter[int] = Counter()  # Trips of each fleet row that parts of split orders will fill.

    def pack(self, wanted: Iterable[Delivery]) -> list[Consignment]:
        """Join and split the deliveries into consignments. What no free vehicle can deliver is left out."""
        ranks = list(Priority)
        stops: dict[Hashable, list[Delivery]] = defaultdict(list)
        packed = []
        for delivery in sorted(wanted, key=lambda each: (ranks.index(each.order.priority), -each.load.weight_kg)):
            vehicle = self._pins.get(delivery.order.uid)
            if delivery.order.place is None:
                continue
            if self._fits([delivery], vehicle):
                stops[stop_key(delivery.order), vehicle].append(delivery)
            else:
                packed += [Consignment((part,), vehicle) for part in self._split(delivery, vehicle)]
        for deliveries in stops.values():
            vehicle = self._pins.get(deliveries[0].order.uid)
            packed += [Consignment(tuple(together), vehicle) for together in self._join(deliveries, vehicle)]
        return packed

    def _able(self, deliveries: Sequence[Delivery], vehicle: Vehicle | None) -> Iterable[VehicleType]:
        for kind in self._reach.able([delivery.order for delivery in deliveries]):
            if vehicle in self._free[kind.uid] if vehicle else self._free[kind.uid]:
                yield kind

    def _fits(self, deliveries: Sequence[Delivery], vehicle: Vehicle | None) -> bool:
        load = total(delivery.load for delivery in deliveries)
        if all(fill(load, capacity_of(kind)) > _FULL for kind in self._day.fleet):
            return False
        return any(fill(load, capacity_of(kind)) <= _FULL for kind in self._able(deliveries, vehicle))

    def _join(self, deliveries: list[Delivery], vehicle: Vehicle | None) -> list[list[Delivery]]:
        if len(deliveries) == 1 or self._fits(deliveries, vehicle):
            return [deliveries]
        loads: list[list[Delivery]] = []
        for delivery in deliveries:
            if together := next((load for load in loads if self._fits([*load, delivery], vehicle)), None):
                together.append(delivery)
            else:
                loads.append([delivery])
        return loads

    def _split(self, delivery: Delivery, vehicle: Vehicle | None) -> list[Delivery]:
        """As few parts as there are trucks for: full loads of the largest, and the remainder.

        Trips that other split orders count on are passed over, unless this one could not go without them.
        """
        able = sorted(self._able([delivery], vehicle), key=lambda kind: fill(delivery.load, capacity_of(kind)))
        for promised in (self._promised, Counter[int]()):
            trips = {kind.uid: kind.max_trips * (1 if vehicle else len(self._free[kind.uid])) for kind in able}
            spare = [(kind, trips[kind.uid] - promised[kind.uid]) for kind in able]
            choices = [_shares(delivery, spare, whole_units) for whole_units in (True, False)]
            if found := [choice for choice in choices if choice]:
                shares = min(found, key=len)
                self._promised.update(kind.uid for kind, _ in shares)
                return [Delivery(delivery.order, share) for _, share in shares]
        return []


def _shares(
    delivery: Delivery, trips: list[tuple[VehicleType, int]], whole_units: bool
) -> list[tuple[VehicleType, float]]:
    """Fill these trips in turn; nothing if they are too few. `whole_units` keeps trays and crates in one piece."""
    order, left = delivery.order, delivery.share
    shares: list[tuple[VehicleType, float]] = []
    for kind, count in trips:
        most = 1 / fill(load_of(order), capacity_of(kind))
        if whole_units and order.units:
            most = math.floor(most * order.units + 1e-9) / order.units
        for _ in range(min(count, MAX_STOPS) if most else 0):
            last = left <= most * _FULL
            shares.append((kind, left if last else most))
            if last:
                return shares
            left -= most
    return []
