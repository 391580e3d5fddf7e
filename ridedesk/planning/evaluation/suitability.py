"""Which vehicles may carry an order, whatever else they carry."""

from ridedesk.model.records import Depot, Order, VehicleType, name_key
from ridedesk.planning.evaluation.needs import need_key


def supplies(depot: Depot, order: Order) -> bool:
    """Whether the depot has the order's product, or all of them where commas list several."""
    if not depot.supplies or not order.product:
        return True
    stock = {name_key(product) for product in depot.supplies}
    return name_key(order.product) in stock or {name_key(part) for part in order.product.split(",")} - {""} <= stock


def missing_needs(kind: VehicleType, order: Order) -> list[str]:
    return [need for need in order.needs if need_key(need) not in map(need_key, kind.has)]


def is_allowed(kind: VehicleType, order: Order) -> bool:
    return not order.allowed_vehicles or name_key(kind.name) in map(name_key, order.allowed_vehicles)


def suits(kind: VehicleType, depot: Depot, order: Order) -> bool:
    return supplies(depot, order) and not missing_needs(kind, order) and is_allowed(kind, order)
