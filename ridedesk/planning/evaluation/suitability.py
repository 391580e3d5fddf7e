"""Which vehicles may carry some goods, whatever else they carry."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from functools import lru_cache

from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Depot, Order, VehicleType, name_key
from ridedesk.planning.evaluation.needs import need_key


def lacking_products(depot: Depot, delivery: Delivery) -> tuple[str, ...]:
    """The products of the delivery that the depot does not supply."""
    return _lacking(depot.supplies, delivery.products) if depot.supplies else ()


def supplies(depot: Depot, delivery: Delivery) -> bool:
    return not depot.supplies or not _lacking(depot.supplies, delivery.products)


def supplied_part(depot: Depot, delivery: Delivery) -> Delivery:
    """The lines of the delivery that the depot supplies. It may be empty."""
    return delivery.only({at for at, line in enumerate(delivery.order.lines) if _has(depot.supplies, line.product)})


def parted_by_supply(depots: Sequence[Depot], delivery: Delivery) -> list[Delivery]:
    """The delivery in parts, each of the lines that come from the same depots. It stays whole if Split is no."""
    order = delivery.order
    if len(order.lines) == 1 or order.split is False:
        return [delivery]
    positions = defaultdict(set)
    for at, (line, amount) in enumerate(zip(order.lines, delivery.amounts, strict=True)):
        if amount:
            positions[tuple(_has(depot.supplies, line.product) for depot in depots)].add(at)
    return [delivery.only(same) for same in positions.values()] if len(positions) > 1 else [delivery]


def pin_holds(day: Day, vehicle: Vehicle, delivery: Delivery) -> bool:
    """Whether a pin to this truck binds the delivery. It leaves free the lines that must come from other depots."""
    order, depot = delivery.order, day.depot_of(day.type_by_uid[vehicle.type_uid])
    if delivery.is_whole or not supplied_part(depot, delivery).is_empty:
        return True
    return supplied_part(depot, Delivery(order)).is_empty


def missing_needs(kind: VehicleType, order: Order) -> list[str]:
    return [need for need in order.needs if need_key(need) not in map(need_key, kind.has)]


def is_allowed(kind: VehicleType, order: Order) -> bool:
    return not order.allowed_vehicles or name_key(kind.name) in map(name_key, order.allowed_vehicles)


def suits(kind: VehicleType, depot: Depot, delivery: Delivery) -> bool:
    order = delivery.order
    if order.needs and missing_needs(kind, order):
        return False
    return supplies(depot, delivery) and is_allowed(kind, order)


def suitability_terms(delivery: Delivery) -> Hashable:
    """Deliveries that are equal in these suit the same vehicles."""
    return delivery.products, delivery.order.needs, delivery.order.allowed_vehicles


@lru_cache(maxsize=4096)
def _lacking(supplied: tuple[str, ...], products: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(product for product in dict.fromkeys(products) if not _has(supplied, product))


@lru_cache(maxsize=4096)
def _has(supplied: tuple[str, ...], product: str) -> bool:
    """Whether a depot with these Supplies has the product, or all of them where commas list several."""
    if not supplied or not product:
        return True
    stock = set(map(name_key, supplied))
    return name_key(product) in stock or {name_key(part) for part in product.split(",")} - {""} <= stock
