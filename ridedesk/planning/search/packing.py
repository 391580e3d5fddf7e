"""Joining and splitting orders before a search, for the paper's algorithms, which can do neither."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence

from engine.problem import Split
from ridedesk.model.day import MAX_STOPS
from ridedesk.model.load import capacity_of, fill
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
            if loads := _truckloads(delivery, spare, in_pieces=single.in_pieces):
                self._promised.update(kind.uid for kind, _ in loads)
                return [Consignment((part,), single.dates, single.truck) for _, part in loads]
        return []


def _truckloads(
    delivery: Delivery, trips: Sequence[tuple[VehicleType, int]], *, in_pieces: bool
) -> list[tuple[VehicleType, Delivery]]:
    """Fill these trips in turn. Nothing if they are too few."""
    left = delivery
    loads: list[tuple[VehicleType, Delivery]] = []
    for kind, count in trips:
        capacity = capacity_of(kind)
        for _ in range(min(count, MAX_STOPS)):
            part = left.within(capacity) if in_pieces else left.scaled(1 / max(1.0, fill(left.room, capacity)))
            if part.is_empty:
                break
            loads.append((kind, part))
            if (left := left.minus(part)).is_empty:
                return loads
    return []
