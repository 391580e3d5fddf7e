"""Changes made by hand: a plan goes in, and a new one comes out.

An edit may break a rule, which the evaluator then names. Only a locked route refuses to change. Moving goods or trucks
marks the plan as `edited`. Locks and pins do not, since a re-plan keeps them.
"""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, replace

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery, added_up, piece_sizes
from ridedesk.model.plan import Part, Pin, Plan, Route, Vehicle
from ridedesk.planning.evaluation.evaluate import left_over, pruned
from ridedesk.planning.evaluation.suitability import supplied_part, supplies

Trips = list[list[Part]]


@dataclass(frozen=True)
class OrdersToMove:
    """Orders that move together, and where they are now.

    With no vehicle, it is what of them is unserved, or no more of that than the `parts` where these are given.
    """

    order_uids: tuple[int, ...]
    vehicle: Vehicle | None = None
    trip: int = 0
    parts: tuple[Part, ...] = ()


@dataclass(frozen=True)
class Slot:
    """A place in a route: before the part at `index` of a trip, counted before the cargo is lifted.

    The trip after the last is a new one.
    """

    vehicle: Vehicle
    trip: int = 0
    index: int = 0


def still_valid(day: Day, plan: Plan) -> Plan:
    """The `pruned` plan, found quickly where only its split orders could have changed."""
    intact = all(
        route.trips and all(route.trips) and route.vehicle.type_uid in day.type_by_uid for route in plan.routes
    )
    trips = [trip for route in plan.routes for trip in route.trips]
    if intact and day.located_uids.issuperset([part.order_uid for trip in trips for part in trip]):
        split = tuple([part for trip in trips for part in trip if part.quantities])
        sample = replace(plan, routes=(replace(plan.routes[0], trips=(split,)),) if split else ())
        if (checked := pruned(day, sample)).routes == sample.routes:
            return replace(plan, pins=checked.pins)
    return pruned(day, plan)


def route_of(plan: Plan, vehicle: Vehicle | None) -> Route | None:
    return next((route for route in plan.routes if route.vehicle == vehicle), None)


def idle_vehicles(day: Day, in_use: Container[Vehicle]) -> list[Vehicle]:
    return [vehicle for kind in day.type_by_uid.values() for vehicle in day.vehicles(kind) if vehicle not in in_use]


def parts_of(day: Day, plan: Plan, cargo: OrdersToMove, to: Vehicle | None = None) -> list[Part]:
    """The parts that make up the cargo. The plan must be `still_valid`.

    Of unserved goods that no one depot has all of, only those that its own supplies go `to` a truck.
    """
    if cargo.vehicle is not None:
        trip = _open_trips(day, plan, cargo.vehicle)[cargo.trip]
        return [part for part in trip if part.order_uid in cargo.order_uids]
    for order in (day.order_by_uid[uid] for uid in cargo.order_uids):
        if order.place is None:
            raise UserError(
                tr("{customer} has no location. Place it on the map first.").format(customer=order.customer)
            )
    missing = left_over(day, plan)
    for most in added_up(map(day.delivery, cargo.parts)):
        if left := missing.get(most.order.uid):
            missing[most.order.uid] = Delivery.of(most.order, map(min, left.amounts, most.amounts))
    lifted = (_taken_by(day, to, missing[uid]) for uid in cargo.order_uids if uid in missing)
    return [goods.part for goods in lifted if not goods.is_empty]


def _taken_by(day: Day, vehicle: Vehicle | None, goods: Delivery) -> Delivery:
    if vehicle is None or goods.order.split is False or any(supplies(depot, goods) for depot in day.depots):
        return goods
    supplied = supplied_part(day.depot_of(day.type_by_uid[vehicle.type_uid]), goods)
    return goods if supplied.is_empty else supplied


def move(day: Day, plan: Plan, cargo: OrdersToMove, slot: Slot | None) -> Plan:
    """Put the cargo in a slot of any truck, used or idle. With no slot it becomes unserved."""
    return move_all(day, plan, [cargo], slot)


def move_all(day: Day, plan: Plan, cargoes: Sequence[OrdersToMove], slot: Slot | None) -> Plan:
    """Put several stops, from any trucks, one after another in a slot. With no slot they become unserved."""
    plan = still_valid(day, plan)
    to = slot.vehicle if slot else None
    lifted = {(cargo.vehicle, cargo.trip, part): part for cargo in cargoes for part in parts_of(day, plan, cargo, to)}
    changed = {
        vehicle: [
            [part for part in trip if (vehicle, number, part) not in lifted]
            for number, trip in enumerate(_open_trips(day, plan, vehicle))
        ]
        for vehicle in dict.fromkeys([*(cargo.vehicle for cargo in cargoes), to])
        if vehicle
    }
    if slot:
        before = [*_open_trips(day, plan, slot.vehicle), []][slot.trip][: slot.index]
        index = sum((slot.vehicle, slot.trip, part) not in lifted for part in before)
        changed[slot.vehicle].append([])
        changed[slot.vehicle][slot.trip][index:index] = lifted.values()
    return _with_trips(day, plan, changed)


def split_off(day: Day, plan: Plan, cargo: OrdersToMove, quantities: Sequence[float]) -> Plan:
    """Take so much of each of an order's lines off the trip that the cargo, which is that one order, is on.

    It becomes unserved. The quantities are as a `Part` has them, and are rounded to whole pieces.
    """
    plan = still_valid(day, plan)
    assert cargo.vehicle is not None
    (aboard,) = added_up(map(day.delivery, parts_of(day, plan, cargo)))
    order = aboard.order
    if order.split is False:
        message = tr("The order of {customer} must not be split. Change its Split on the Orders page first.")
        raise UserError(message.format(customer=order.customer))
    lines = zip(quantities, aboard.amounts, piece_sizes(order), strict=True)
    taken = (round(asked / piece) * piece if piece and asked < held else asked for asked, held, piece in lines)
    staying = aboard.minus(Delivery.of(order, taken))
    if staying.is_empty or staying.part == aboard.part:
        raise UserError(tr("Each part of a split order needs some of its load. Units stay whole."))
    trips = _open_trips(day, plan, cargo.vehicle)
    trip = _merged(day, trips[cargo.trip])
    trips[cargo.trip] = [staying.part if part.order_uid == order.uid else part for part in trip]
    return _with_trips(day, plan, {cargo.vehicle: trips})


def rejoin(day: Day, plan: Plan, cargo: OrdersToMove) -> Plan:
    """Bring every other part of the cargo's orders, on trucks or unserved, to where the cargo is."""
    plan = still_valid(day, plan)
    uids = {part.order_uid for part in parts_of(day, plan, cargo)}
    changed = {}
    for route in plan.routes:
        trips = [
            [
                Part(part.order_uid) if part.order_uid in uids else part
                for part in trip
                if part.order_uid not in uids or (route.vehicle, number) == (cargo.vehicle, cargo.trip)
            ]
            for number, trip in enumerate(route.trips)
        ]
        if tuple(map(tuple, trips)) != route.trips:
            _check_unlocked(day, plan, route.vehicle)
            changed[route.vehicle] = trips
    return _with_trips(day, plan, changed)


def insert(day: Day, plan: Plan, parts: Iterable[Part], slot: Slot) -> Plan:
    """Put parts that were lifted from a `still_valid` plan into a slot."""
    trips = [*_open_trips(day, plan, slot.vehicle), []]
    trips[slot.trip][slot.index : slot.index] = parts
    return _with_trips(day, plan, {slot.vehicle: trips})


def start_trip(day: Day, plan: Plan, slot: Slot) -> Plan:
    """Send the truck back to its depot before this slot."""
    plan = still_valid(day, plan)
    trips = _open_trips(day, plan, slot.vehicle)
    trips[slot.trip : slot.trip + 1] = trips[slot.trip][: slot.index], trips[slot.trip][slot.index :]
    return _with_trips(day, plan, {slot.vehicle: trips})


def join_trips(day: Day, plan: Plan, vehicle: Vehicle, trip: int) -> Plan:
    """Join this trip to the end of the one before it."""
    plan = still_valid(day, plan)
    trips = _open_trips(day, plan, vehicle)
    if 0 < trip < len(trips):
        trips[trip - 1 : trip + 1] = [trips[trip - 1] + trips[trip]]
    return _with_trips(day, plan, {vehicle: trips})


def empty_route(day: Day, plan: Plan, vehicle: Vehicle) -> Plan:
    plan = still_valid(day, plan)
    _check_unlocked(day, plan, vehicle)
    return _with_trips(day, plan, {vehicle: []})


def change_vehicle(day: Day, plan: Plan, old: Vehicle, new: Vehicle) -> Plan:
    """Move a route, with its pins, to another vehicle. Where that has a route too, the two swap."""
    plan = still_valid(day, plan)
    swap = {old: new, new: old}
    for vehicle in swap:
        _check_unlocked(day, plan, vehicle)
    carried = {Pin(part.order_uid, r.vehicle) for r in plan.routes if r.vehicle in swap for part in r.parts()}
    routes = tuple(replace(route, vehicle=swap.get(route.vehicle, route.vehicle)) for route in plan.routes)
    pins = tuple(replace(pin, vehicle=swap[pin.vehicle]) if pin in carried else pin for pin in plan.pins)
    return replace(plan, routes=routes, pins=pins, edited=True)


def set_locked(plan: Plan, vehicle: Vehicle, locked: bool) -> Plan:
    routes = (replace(route, locked=locked) if route.vehicle == vehicle else route for route in plan.routes)
    return replace(plan, routes=tuple(routes))


def set_pinned(plan: Plan, order_uids: Iterable[int], vehicle: Vehicle | None) -> Plan:
    """Pin the orders to a vehicle, or with no vehicle unpin them."""
    uids = list(dict.fromkeys(order_uids))
    others = (pin for pin in plan.pins if pin.order_uid not in uids)
    return replace(plan, pins=(*others, *(Pin(uid, vehicle) for uid in uids if vehicle)))


def _check_unlocked(day: Day, plan: Plan, vehicle: Vehicle) -> None:
    if (route := route_of(plan, vehicle)) and route.locked:
        raise UserError(tr("{vehicle} is locked. Unlock it to change it.").format(vehicle=day.label(vehicle)))


def _open_trips(day: Day, plan: Plan, vehicle: Vehicle) -> Trips:
    _check_unlocked(day, plan, vehicle)
    route = route_of(plan, vehicle)
    return [list(trip) for trip in route.trips] if route else []


def _with_trips(day: Day, plan: Plan, changed: dict[Vehicle, Trips]) -> Plan:
    routes = {route.vehicle: route for route in plan.routes}

    def name_of(vehicle: Vehicle) -> str:
        """A truck that was idle takes the name of its usual route, unless another has that today."""
        used = {route.name for route in plan.routes}
        usual = (own.name for own in day.habits.routes if own.vehicle == vehicle and own.name not in used)
        return routes[vehicle].name if vehicle in routes else next(usual, "")

    routes |= {
        vehicle: Route(vehicle, tuple(_merged(day, trip) for trip in trips if trip), name=name_of(vehicle))
        for vehicle, trips in changed.items()
    }
    kept = tuple(route for route in routes.values() if route.trips)
    return plan if kept == plan.routes else replace(plan, routes=kept, edited=True)


def _merged(day: Day, trip: list[Part]) -> tuple[Part, ...]:
    """The trip with the parts of each order added into one."""
    return tuple(each.part for each in added_up(map(day.delivery, trip)))
