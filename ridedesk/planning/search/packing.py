"""Joining and splitting orders before a search, for the paper's algorithms, which can do neither."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from engine.problem import Split
from ridedesk.model.day import MAX_STOPS
from ridedesk.model.load import capacity_of, fill, room_for
from ridedesk.model.records import VehicleType, stop_key
from ridedesk.model.schedule import Delivery
from ridedesk.planning.evaluation.reasons import LoneTrips
from ridedesk.planning.search.consignments import FULL, Consignment, FreeVehicles, able_kinds


class Packer:
    """Makes consignments that each fit a truck, for one date."""

    def __init__(self, reach: LoneTrips, free: FreeVehicles) -> None:
        self._reach, self._free = reach, free
        self._promised: Counter[int] = Counter()  # Trips of each fleet row that parts of split orders will fill.

    def pack(self, singles: Iterable[Consignment]) -> list[Consignment]:
        """Join each customer's orders, and split those too large for a truck. `singles` come from `with_splitting`.

        An order that is to be split wherever that is cheaper stays as it is, for the algorithm to refuse.
        """
        stops: dict[Hashable, list[Consignment]] = defaultdict(list)
        packed = []
        for single in sorted(singles, key=lambda each: -each.load.weight_kg):
            if single.split != Split.FREELY:
                self._join(single, stops[stop_key(single.orders[0]), single.truck])
            else:
                packed += [single] if single.orders[0].split else self._split(single)
        return packed + [each for loads in stops.values() for each in loads]

    def _join(self, single: Consignment, loads: list[Consignment]) -> None:
        for index, load in enumerate(loads):
            both = Consignment(load.deliveries + single.deliveries, load.dates, load.truck)
            if any(both.fill(kind) <= FULL for kind in able_kinds(both, self._reach, self._free)):
                loads[index] = both
                return
        loads.append(single)

    def _split(self, single: Consignment) -> list[Consignment]:
        """As few parts as there are trucks for: full loads of the largest, and the remainder.

        Trips that other split orders count on are passed over, unless this one could not go without them.
        """
        (delivery,), (free,) = single.deliveries, self._free.values()
        able = sorted(able_kinds(single, self._reach, self._free), key=single.fill)
        for promised in (self._promised, Counter[int]()):
            spare = [(kind, kind.max_trips * len(free[kind.uid]) - promised[kind.uid]) for kind in able]
            if shares := _shares(delivery, spare, single.step * delivery.share):
                self._promised.update(kind.uid for kind, _ in shares)
                part = Consignment((), single.dates, single.truck)
                return [replace(part, deliveries=(Delivery(delivery.order, share),)) for _, share in shares]
        return []


def _shares(
    delivery: Delivery, trips: Sequence[tuple[VehicleType, int]], unit: float
) -> list[tuple[VehicleType, float]]:
    """Fill these trips in turn, in multiples of `unit` where there is one. Nothing if they are too few."""
    left = delivery.share
    shares: list[tuple[VehicleType, float]] = []
    for kind, count in trips:
        most = 1 / fill(room_for(delivery.order), capacity_of(kind))
        if unit:
            most = math.floor(most / unit + 1e-9) * unit
        for _ in range(min(count, MAX_STOPS) if most else 0):
            last = left <= most * FULL
            shares.append((kind, left if last else most))
            if last:
                return shares
            left -= most
    return []
