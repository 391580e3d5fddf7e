"""Orders as the engine moves them: when each may be split, and which are joined to keep a large problem small."""

import datetime
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from engine.problem import Split
from ridedesk.model.day import Day
from ridedesk.model.delivery import piece_sizes
from ridedesk.model.load import Load, capacity_of, fill, greatest, total
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import DECIMALS, Order, OrderLine, VehicleType, stop_key
from ridedesk.model.schedule import Delivery
from ridedesk.planning.evaluation.reasons import LoneTrips
from ridedesk.planning.evaluation.suitability import parted_by_supply, pin_holds, suitability_terms, suits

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
    in_pieces: bool = False  # Whether its trays stay whole when it is split.
    step: float = 0.0  # The share that is one of those, where they are all alike. Others are rounded afterwards.
    members: tuple["Consignment", ...] = ()  # Those that were joined to make this one.
    is_remnant: bool = False  # Some lines of an order that stock cannot fill whole.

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
        return total(delivery.collected for delivery in self.deliveries)

    def fill(self, kind: VehicleType) -> float:
        """The share of an empty truck that it needs."""
        room = self.deliveries[0].room if len(self.deliveries) == 1 else greatest([self.load, self.collection])
        return fill(room, capacity_of(kind))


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
    for kind in reach.able(consignment.deliveries):
        if any(truck.vehicle in row[kind.uid] if truck else row[kind.uid] for row in rows):
            yield kind


def by_product(day: Day, wanted: Iterable[Consignment], reach: LoneTrips, free: FreeVehicles) -> Iterator[Consignment]:
    """Part by product each order that no free vehicle could bring all the products of."""
    for whole in wanted:
        parts = parted_by_supply(day.depots, whole.deliveries[0])
        if len(parts) == 1 or next(able_kinds(whole, reach, free), None):
            yield whole
            continue
        pinned = [whole.truck if whole.truck and pin_holds(day, whole.truck.vehicle, part) else None for part in parts]
        lots = [Consignment((part,), whole.dates, truck) for part, truck in zip(parts, pinned, strict=True)]
        dates = _date_for_all(lots, reach, free)
        yield from (replace(lot, dates=dates) for lot in lots)


def _date_for_all(lots: Sequence[Consignment], reach: LoneTrips, free: FreeVehicles) -> tuple[datetime.date, ...]:
    """The one date for an order's lots, which the engine would not keep together: the first with trucks for most."""
    dates = [date for date in lots[0].dates if date in free]
    if len(dates) < 2:
        return lots[0].dates

    def with_trucks(date: datetime.date) -> int:
        return sum(any(able_kinds(replace(lot, dates=(date,)), reach, free)) for lot in lots)

    return (max(dates, key=lambda date: (with_trucks(date), date == lots[0].orders[0].date)),)


def with_splitting(wanted: Iterable[Consignment], reach: LoneTrips, free: FreeVehicles) -> Iterator[Consignment]:
    """Say how each order may be split. What no free vehicle can deliver is left out."""
    for consignment in wanted:
        (delivery,) = consignment.deliveries
        order, able, goes_whole = delivery.order, [], False
        for kind in able_kinds(consignment, reach, free):
            able.append(kind)
            if goes_whole := consignment.fill(kind) <= FULL:
                break
        if order.split is False and goes_whole:
            yield consignment
        elif order.split is not False and able:
            split = Split.IF_NEEDED if goes_whole and not order.split else Split.FREELY
            in_pieces = goes_whole or _is_liftable(delivery, able)
            step = _step(delivery) if in_pieces else 0.0
            yield replace(consignment, split=Split.NEVER if step == 1 else split, in_pieces=in_pieces, step=step)


def _step(delivery: Delivery) -> float:
    """The share of the delivery that is one of its pieces, or 0 where it counts none or they differ in load."""
    lines = delivery.order.lines
    if len(lines) == 1 and lines[0].quantity >= 1 and delivery.is_whole:  # Most are, and this is asked of every order.
        return 1 / lines[0].quantity
    held = [each for each in zip(lines, delivery.amounts, piece_sizes(delivery.order), strict=True) if each[1]]
    if not all(piece for *_, piece in held) or (len(held) > 1 and len({_load_of_one(line) for line, *_ in held}) > 1):
        return 0.0
    return min(1.0, 1 / sum(amount / piece for _, amount, piece in held))


def _load_of_one(line: OrderLine) -> Load:
    return Load(*(round(amount / line.quantity, DECIMALS) for amount in (line.weight_kg, line.volume_m3, line.units)))


def _is_liftable(delivery: Delivery, kinds: Sequence[VehicleType]) -> bool:
    """Whether some truck takes a piece of each line. One that none can lift, such as "1 lot", is not kept whole."""
    lines = (delivery.only({at}) for at, amount in enumerate(delivery.amounts) if amount)
    return all(any(not line.within(capacity_of(kind)).is_empty for kind in kinds) for line in lines)


def joined(day: Day, consignments: list[Consignment]) -> list[Consignment]:
    """On all but a tiny day, join a customer's small orders where they differ in nothing that a plan depends on."""
    if len(consignments) <= _MOST_UNJOINED:
        return consignments
    suitable: dict[Hashable, tuple[VehicleType, ...]] = {}
    alike: dict[Hashable, list[Consignment]] = defaultdict(list)
    has_ready_stock = any(row.ready_at_s is not None for row in day.stock)
    for each in consignments:
        (delivery,) = each.deliveries
        order = delivery.order
        if (terms := suitability_terms(delivery)) not in suitable:
            suitable[terms] = tuple(
                kind for kind in day.type_by_uid.values() if suits(kind, day.depot_of(kind), delivery)
            )
        rules = order.from_s, order.until_s, order.from_2_s, order.until_2_s, order.priority, order.zone, order.located
        apart = each.split == Split.FREELY and order.uid
        alike[
            stop_key(order),
            tuple(kind.uid for kind in suitable[terms]),
            rules,
            order.delivery_days,
            (order.ready_at_s, has_ready_stock and delivery.products),
            each.dates,
            each.truck,
            apart,
        ].append(each)
    return [
        group[0] if len(group) == 1 else _as_one(group)
        for same in alike.values()
        for group in _small_groups(same, suitable[suitability_terms(same[0].deliveries[0])])
    ]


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
    return fill(single.deliveries[0].room, capacity)


def _as_one(members: list[Consignment]) -> Consignment:
    deliveries = sorted((member.deliveries[0] for member in members), key=lambda delivery: delivery.order.uid)
    return Consignment(tuple(deliveries), members[0].dates, members[0].truck, members=tuple(members))
