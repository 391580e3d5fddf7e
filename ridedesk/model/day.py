"""All that planning one date depends on."""

import datetime
import hashlib
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter

from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Carrier, Depot, Order, Place, Settings, VehicleType, name_key
from ridedesk.model.roads import DistanceTable, KeptRoads, Source

MAX_STOPS = 10_000

_PLANNED_FIELDS = attrgetter(
    *("uid", "latitude", "longitude", "weight_kg", "volume_m3", "units", "product"),
    *("from_s", "until_s", "service_min", "needs", "allowed_vehicles", "priority.value"),
)


@dataclass(frozen=True)
class Day:
    """A snapshot, safe to hand to another thread. Its orders are already completed from the customer book."""

    date: datetime.date
    depots: tuple[Depot, ...]
    fleet: tuple[VehicleType, ...]
    orders: tuple[Order, ...]
    carriers: tuple[Carrier, ...] = ()
    absent: frozenset[Vehicle] = frozenset()
    settings: Settings = Settings()  # noqa: RUF009 (frozen, so safe to share)
    table: DistanceTable | None = None
    kept_roads: KeptRoads = field(default_factory=KeptRoads, compare=False, repr=False)

    @cached_property
    def places(self) -> list[Place]:
        """Each once, the depots' first."""
        located = filter(None, (order.place for order in self.orders))
        return list(dict.fromkeys([*(depot.place for depot in self.depots), *located]))

    @cached_property
    def order_by_uid(self) -> dict[int, Order]:
        return {order.uid: order for order in self.orders}

    @cached_property
    def located_uids(self) -> frozenset[int]:
        """Those of the orders that have a place."""
        return frozenset([o.uid for o in self.orders if o.latitude is not None and o.longitude is not None])

    @cached_property
    def type_by_uid(self) -> dict[int, VehicleType]:
        """The fleet rows whose depot exists."""
        return {kind.uid: kind for kind in self.fleet if name_key(kind.depot) in self._depot_by_name}

    @cached_property
    def fingerprint(self) -> str:
        """Changes when anything does that could change a plan. A phone number or a note does not."""
        travel = *self._distance_facts(), self.settings.service_min
        facts = self.depots, self.fleet, [_PLANNED_FIELDS(order) for order in self.orders], sorted(self.absent), travel
        return hashlib.sha256(repr(facts).encode()).hexdigest()[:16]

    def depot_of(self, kind: VehicleType) -> Depot:
        return self._depot_by_name[name_key(kind.depot)]

    def service_s(self, order: Order) -> float:
        return 60 * (self.settings.service_min if order.service_min is None else order.service_min)

    def vehicles(self, kind: VehicleType) -> list[Vehicle]:
        """The row's vehicles that can be hired on this date."""
        return self._available[kind.uid]

    def label(self, vehicle: Vehicle) -> str:
        """Such as "4W #2". Where fleet rows share a name, the depot tells them apart, or else the number runs on."""
        kind = self.type_by_uid[vehicle.type_uid]
        same_name = self._types_by_name[name_key(kind.name)]
        here = [other for other in same_name if name_key(other.depot) == name_key(kind.depot)]
        number = vehicle.number + sum(other.count for other in here if other.uid < kind.uid)
        return f"{kind.name} #{number}" + (f" ({kind.depot})" if len(here) < len(same_name) else "")

    def _distance_facts(self) -> list[object]:
        settings, roads = self.settings, self.settings.roads
        straight = roads.source == Source.STRAIGHT
        facts: list[object] = [settings.detour, settings.speed_kmh] if straight else [roads.key, roads.reach_km]
        if self.table:
            places = set(self.places)
            ends = [(index, end.place) for index, end in enumerate(self.table.ends) if end.place in places]
            facts += [self.table.digest, ends, settings.speed_kmh]
        return facts

    @cached_property
    def _available(self) -> dict[int, list[Vehicle]]:
        every = {kind.uid: [Vehicle(kind.uid, n) for n in range(1, kind.count + 1)] for kind in self.fleet}
        return {uid: [vehicle for vehicle in vehicles if vehicle not in self.absent] for uid, vehicles in every.items()}

    @cached_property
    def _depot_by_name(self) -> dict[str, Depot]:
        return {name_key(depot.name): depot for depot in self.depots}

    @cached_property
    def _types_by_name(self) -> dict[str, list[VehicleType]]:
        types = defaultdict(list)
        for kind in self.fleet:
            types[name_key(kind.name)].append(kind)
        return types
