"""Orders as the engine moves them: when each may be split, and which are joined to keep a large problem small."""

import datetime
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from engine.problem import Split
from ridedesk.model.day import Day
from ridedesk.model.load import Load, capacity_of, collection_of, fill, greatest, room_for, total
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Order, VehicleType, stop_key
from ridedesk.model.schedule import Delivery
from ridedesk.planning.evaluation.reasons import LoneTrips
from ridedesk.planning.evaluation.suitability import suits

FULL = 1 + 1e-12  # Allows for rounding in a sum of loads.
_MOST_UNJOINED = 40  # Up to this many, the search has time to move every order on its own.
_SMALL = 0.5  # Joined orders fill at most this share of any truck, so that parting them could seldom pay.

FreeVehicles = Mapping[datetime.date, Mapping[int, Sequence[Vehicle]]]  # By date, and then by fleet row.


class Truck(NamedTuple):
    """A vehicle on one date."""

    date: datetime.date
    vehicle: Vehicle


@dataclass(frozen=True)
class Consignment:
    """One node of the engine's problem: deliveries that travel together to one stop, on one of `dates`.

    `dates` may run on beyond those being planned. `truck` is the one that it is bound to: by a pin, or because an
    earlier plan has it there, unloading from `settled_s`.
    """

    deliveries: tuple[Delivery, ...]
    dates: tuple[datetime.date, ...]
    truck: Truck | None = None
    settled_s: float | None = None
    split: Split = Split.NEVER
    step: float = 0.0  # The share that is one unit, where units stay whole.
    members: tuple["Consignment", ...] = ()  # Those that were joined to make this one.

    @property
    def orders(self) -> list[Order]:
        return [delivery.order for delivery in self.deliveries]

    @property
    def settled(self) -> bool:
        return self.settled_s is not None

    @property
    def load(self) -> Load:
        return total(delivery.load for delivery in self.deliveries)

    @property
    def collection(self) -> Load:
        return total(collection_of(delivery.order, delivery.share) for delivery in self.deliveries)

    def fill(self, kind: VehicleType) -> float:
        """The share of an empty truck that it needs."""
        return fill(greatest([self.load, self.collection]), capacity_of(kind))


def holding_cost(deliveries: Iterable[Delivery], date: datetime.date) -> float:
    """What it costs to keep these goods from their orders' earliest dates until this one."""
    return sum(
        each.share * each.order.holding_cost * max(0, (date - (each.order.earliest_date or date)).days)
        for each in deliveries
    )


def able_kinds(consignment: Consignment, reach: LoneTrips, free: FreeVehicles) -> Iterator[VehicleType]:
    """The fleet rows that have a free vehicle which could deliver it, whatever its size."""
    truck, rows = consignment.truck, [free[date] for date in consignment.dates if date in free]
    if consignment.orders[0].place is None:
        return
    for kind in reach.able(consignment.orders):
        if any(truck.vehicle in row[kind.uid] if truck else row[kind.uid] for row in rows):
            yield kind


def with_splitting(wanted: Iterable[Consignment], reach: LoneTrips, free: FreeVehicles) -> Iterator[Consignment]:
    """Say how each order may be split. What no free vehicle can deliver is left out."""
    for consignment in wanted:
        ((order, share),) = [(each.order, each.share) for each in consignment.deliveries]
        able, goes_whole = [], False
        for kind in able_kinds(consignment, reach, free):
            able.append(kind)
            if goes_whole := consignment.fill(kind) <= FULL:
                break
        if order.split is False and goes_whole:
            yield consignment
        elif order.split is not False and able:
            split = Split.IF_NEEDED if goes_whole and not order.split else Split.FREELY
            unit = unit_share(order) / share
            # A unit that no truck can lift, such as "1 lot", is not a thing to keep whole.
            liftable = goes_whole or any(unit * consignment.fill(kind) <= FULL for kind in able)
            step = min(unit, 1.0) if liftable else 0.0
            yield replace(consignment, split=Split.NEVER if step == 1 else split, step=step)


def unit_share(order: Order) -> float:
    """The share of the order that is one tray or crate, or 0 where it counts none."""
    units = order.units or order.collect_units
    return 1 / units if units else 0.0


def joined(day: Day, consignments: list[Consignment]) -> list[Consignment]:
    """On all but a tiny day, join a customer's small orders where they differ in nothing that a plan depends on."""
    if len(consignments) <= _MOST_UNJOINED:
        return consignments
    suitable: dict[Hashable, tuple[VehicleType, ...]] = {}
    alike: dict[Hashable, list[Consignment]] = defaultdict(list)
    for each in consignments:
        (order,) = each.orders
        if (terms := suitability_terms(order)) not in suitable:
            suitable[terms] = tuple(kind for kind in day.type_by_uid.values() if suits(kind, day.depot_of(kind), order))
        rules = order.from_s, order.until_s, order.from_2_s, order.until_2_s, order.priority, order.zone, order.located
        apart = each.split == Split.FREELY and order.uid
        alike[
            stop_key(order), tuple(kind.uid for kind in suitable[terms]), rules, each.dates, each.truck, apart
        ].append(each)
    return [
        group[0] if len(group) == 1 else _as_one(group)
        for same in alike.values()
        for group in _small_groups(same, suitable[suitability_terms(same[0].orders[0])])
    ]


def suitability_terms(order: Order) -> Hashable:
    """Orders that are equal in these suit the same vehicles."""
    return order.product, order.needs, order.allowed_vehicles


def _small_groups(same: list[Consignment], kinds: Sequence[VehicleType]) -> list[list[Consignment]]:
    if len(same) == 1:
        return [same]
    smallest = Load(*(min(filter(None, limits), default=0.0) for limits in zip(*map(capacity_of, kinds), strict=True)))
    groups: list[list[Consignment]] = []
    filled = _SMALL
    for size, each in sorted(((_size(each, smallest), each) for each in same), key=lambda pair: pair[0]):
        if not groups or filled + size > _SMALL:
            groups.append([])
            filled = 0.0
        groups[-1].append(each)
        filled += size
    return groups


def _size(single: Consignment, capacity: Load) -> float:
    return fill(room_for(single.orders[0], single.deliveries[0].share), capacity)


def _as_one(members: list[Consignment]) -> Consignment:
    deliveries = sorted((member.deliveries[0] for member in members), key=lambda delivery: delivery.order.uid)
    return Consignment(tuple(deliveries), members[0].dates, members[0].truck, members=tuple(members))
