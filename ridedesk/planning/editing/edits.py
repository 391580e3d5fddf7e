"""Changes made by hand: a plan goes in, and a new one comes out.

An edit may break a rule, which the evaluator then names. Only a locked route refuses to change. Moving goods or trucks
marks the plan as `edited`. Locks and pins do not, since a re-plan keeps them.
"""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, replace

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.load import counted_units
from ridedesk.model.plan import Part, Pin, Plan, Route, Vehicle
from ridedesk.planning.evaluation.evaluate import TOLERANCE_SHARE, missing_shares, pruned

Trips = list[list[Part]]


@dataclass(frozen=True)
class OrdersToMove:
    """Orders that move together, and where they are now.

    With no vehicle, it is what of them is unserved, or no more of that than their `shares` where these are given.
    """

    order_uids: tuple[int, ...]
    vehicle: Vehicle | None = None
    trip: int = 0
    shares: tuple[float, ...] = ()


@dataclass(frozen=True)
class Slot:
    """A place in a route: before the part at `index` of a trip, counted before the cargo is lifted.

    The trip after the last is a new one.
    """

    vehicle: Vehicle
    trip: int = 0
    index: int = 0


def still_valid(day: Day, plan: Plan) -> Plan:
    """The `pruned` plan, with the same route objects where nothing is pruned, so that caches still match them."""
    intact = all(
        route.trips and all(route.trips) and route.vehicle.type_uid in day.type_by_uid for route in plan.routes
    )
    carried = [part.order_uid for route in plan.routes for trip in route.trips for part in trip]
    if intact and day.located_uids.issuperset(carried):
        return replace(plan, pins=pruned(day, replace(plan, routes=())).pins)
    return pruned(day, plan)


def route_of(plan: Plan, vehicle: Vehicle | None) -> Route | None:
    return next((route for route in plan.routes if route.vehicle == vehicle), None)


def idle_vehicles(day: Day, in_use: Container[Vehicle]) -> list[Vehicle]:
    return [vehicle for kind in day.type_by_uid.values() for vehicle in day.vehicles(kind) if vehicle not in in_use]


def parts_of(day: Day, plan: Plan, cargo: OrdersToMove) -> list[Part]:
    """The parts that make up the cargo. The plan must be `still_valid`."""
    if cargo.vehicle is not None:
        trip = _open_trips(day, plan, cargo.vehicle)[cargo.trip]
        return [part for part in trip if part.order_uid in cargo.order_uids]
    for order in (day.order_by_uid[uid] for uid in cargo.order_uids):
        if order.place is None:
            raise UserError(
                tr("{customer} has no location. Place it on the map first.").format(customer=order.customer)
            )
    missing = missing_shares(day, plan)
    most = dict(zip(cargo.order_uids, cargo.shares, strict=False))
    return [Part(uid, min(missing[uid], most.get(uid, 1.0))) for uid in cargo.order_uids if uid in missing]


def move(day: Day, plan: Plan, cargo: OrdersToMove, slot: Slot | None) -> Plan:
    """Put the cargo in a slot of any truck, used or idle. With no slot it becomes unserved."""
    return move_all(day, plan, [cargo], slot)


def move_all(day: Day, plan: Plan, cargoes: Sequence[OrdersToMove], slot: Slot | None) -> Plan:
    """Put several stops, from any trucks, one after another in a slot. With no slot they become unserved."""
    plan = still_valid(day, plan)
    lifted = {(cargo.vehicle, cargo.trip, part): part for cargo in cargoes for part in parts_of(day, plan, cargo)}
    changed = {
        vehicle: [
            [part for part in trip if (vehicle, number, part) not in lifted]
            for number, trip in enumerate(_open_trips(day, plan, vehicle))
        ]
        for vehicle in dict.fromkeys([*(cargo.vehicle for cargo in cargoes), slot.vehicle if slot else None])
        if vehicle
    }
    if slot:
        before = [*_open_trips(day, plan, slot.vehicle), []][slot.trip][: slot.index]
        index = sum((slot.vehicle, slot.trip, part) not in lifted for part in before)
        changed[slot.vehicle].append([])
        changed[slot.vehicle][slot.trip][index:index] = lifted.values()
    return _with_trips(plan, changed)


def split_off(day: Day, plan: Plan, cargo: OrdersToMove, share: float) -> Plan:
    """Take this share of an order off the trip that the cargo, which is that one order, is on. It becomes unserved.

    The share is of the whole order, and is rounded to whole units.
    """
    plan = still_valid(day, plan)
    assert cargo.vehicle is not None
    (part,) = parts_of(day, plan, cargo)
    order = day.order_by_uid[part.order_uid]
    if order.split is False:
        message = tr("The order of {customer} must not be split. Change its Split on the Orders page first.")
        raise UserError(message.format(customer=order.customer))
    if (units := counted_units(order)) >= 1:
        share = round(share * units) / units
    if not TOLERANCE_SHARE < share < part.share - TOLERANCE_SHARE:
        raise UserError(tr("Each part of a split order needs some of its load. Units stay whole."))
    trips = _open_trips(day, plan, cargo.vehicle)
    trips[cargo.trip] = [Part(order.uid, part.share - share) if each == part else each for each in trips[cargo.trip]]
    return _with_trips(plan, {cargo.vehicle: trips})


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
    return _with_trips(plan, changed)


def insert(day: Day, plan: Plan, parts: Iterable[Part], slot: Slot) -> Plan:
    """Put parts that were lifted from a `still_valid` plan into a slot."""
    trips = [*_open_trips(day, plan, slot.vehicle), []]
    trips[slot.trip][slot.index : slot.index] = parts
    return _with_trips(plan, {slot.vehicle: trips})


def start_trip(day: Day, plan: Plan, slot: Slot) -> Plan:
    """Send the truck back to its depot before this slot."""
    plan = still_valid(day, plan)
    trips = _open_trips(day, plan, slot.vehicle)
    trips[slot.trip : slot.trip + 1] = trips[slot.trip][: slot.index], trips[slot.trip][slot.index :]
    return _with_trips(plan, {slot.vehicle: trips})


def join_trips(day: Day, plan: Plan, vehicle: Vehicle, trip: int) -> Plan:
    """Join this trip to the end of the one before it."""
    plan = still_valid(day, plan)
    trips = _open_trips(day, plan, vehicle)
    if 0 < trip < len(trips):
        trips[trip - 1 : trip + 1] = [trips[trip - 1] + trips[trip]]
    return _with_trips(plan, {vehicle: trips})


def empty_route(day: Day, plan: Plan, vehicle: Vehicle) -> Plan:
    plan = still_valid(day, plan)
    _check_unlocked(day, plan, vehicle)
    return _with_trips(plan, {vehicle: []})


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


def _with_trips(plan: Plan, changed: dict[Vehicle, Trips]) -> Plan:
    routes = {route.vehicle: route for route in plan.routes}
    routes |= {vehicle: Route(vehicle, tuple(map(_merged, filter(None, trips)))) for vehicle, trips in changed.items()}
    kept = tuple(route for route in routes.values() if route.trips)
    return plan if kept == plan.routes else replace(plan, routes=kept, edited=True)


def _merged(trip: list[Part]) -> tuple[Part, ...]:
    """The trip with the shares of each order added into one part."""
    shares: dict[int, float] = {}
    for part in trip:
        shares[part.order_uid] = shares.get(part.order_uid, 0.0) + part.share
    return tuple(Part(uid, 1.0 if share > 1 - TOLERANCE_SHARE else share) for uid, share in shares.items())
