"""The office's own plan, as the order list gives it: taken as it stands, with nothing mended."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from ridedesk.geography.distances import Distances
from ridedesk.geography.sources import distances_of
from ridedesk.model.day import Day
from ridedesk.model.dispatch import Driver
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.records import Order, VehicleType, name_key
from ridedesk.model.schedule import Schedule
from ridedesk.model.usual import UsualRoute
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.routes.hiring import TruckWork, hire, route_for

_MOST_TRIPS = 4  # Where Trip alone is given and has more values than this, it numbers trucks, and not a truck's rounds.


def has_listed_routes(day: Day) -> bool:
    """Whether the day's order list says which orders go together."""
    return bool(listed_names(day))


def listed_plan(day: Day, distances: Distances | None = None, taken: Collection[Vehicle] = ()) -> Plan | None:
    """The list's routes as a plan, or None where it has none. An order that names no route is on no truck.

    No route gets a truck that is `taken`.
    """
    if not (works := listed_work(day)):
        return None
    distances = distances or distances_of(day)
    works = [replace(work, vehicle=None) if work.vehicle in taken else work for work in works]
    vehicles = hire(day, distances, works, taken)
    routes = (route_for(day, distances, work, vehicle) for work, vehicle in zip(works, vehicles, strict=True))
    return Plan(day.date, tuple(sorted(routes, key=lambda route: route.vehicle)), basis=day.fingerprint)


def listed_schedule(day: Day, distances: Distances | None = None) -> Schedule | None:
    """The list's routes worked out, with their drivers, or None where it has none."""
    if (plan := listed_plan(day, distances)) is None:
        return None
    return evaluate(replace(day, drivers=(*listed_drivers(day, plan), *day.drivers)), plan, distances)


def listed_names(day: Day) -> dict[int, str]:
    """What the list calls each order's route, by uid. With no Route, it is the truck or the driver.

    An order that was moved here from another date's list can join a route, but does not make one.
    """
    orders = [order for order in day.orders if order.route or order.truck or order.plate or order.driver or order.trip]
    if not orders:
        return {}
    trucks, has_routes = TruckNames(day), any(order.route for order in orders if not _was_moved(order))
    names = {
        order.uid: order.route or order.plate or trucks.one_named(order.truck) or ("" if has_routes else order.driver)
        for order in orders
    }
    if not any(names.values()) and len({order.trip for order in orders}) > _MOST_TRIPS:
        names = {order.uid: order.trip for order in orders}
    known = {name_key(names[order.uid]) for order in orders if not _was_moved(order)} - {""}
    return {uid: name for uid, name in names.items() if name_key(name) in known and uid in day.located_uids}


def listed_work(day: Day) -> list[TruckWork]:
    """What each truck of the list does. Routes that name the same truck are its trips, one after another."""
    if not (names := listed_names(day)):
        return []
    routes: dict[str, list[Order]] = defaultdict(list)
    trucks = TruckNames(day)
    for uid, name in names.items():
        order = day.order_by_uid[uid]
        moved = _was_moved(order) and replace(order, stop=None, truck="", trip="", driver="", plate="")
        routes[name_key(name)].append(moved or order)
    by_truck: dict[object, list[list[Order]]] = defaultdict(list)
    for key, orders in routes.items():
        for truck, own in _by_value(orders, [trucks.identity(order) for order in orders]).items():
            by_truck[truck if isinstance(truck, Vehicle | str) else (key, truck)].append(own)
    works, used = [], Counter[str]()
    for truck, parts in by_truck.items():
        parts.sort(key=lambda part: min(_natural(order.trip) for order in part))
        orders = [order for part in parts for order in part]
        name = " + ".join(dict.fromkeys(names[part[0].uid] for part in parts))
        used[name] += 1
        usual = day.habits.route_named(name)
        works.append(
            TruckWork(
                name if used[name] == 1 else f"{name} ({used[name]})",
                tuple(trip for part in parts for trip in _trips(part)),
                next(filter(None, (trucks.kinds(order.truck) for order in orders)), tuple(day.type_by_uid.values())),
                truck if isinstance(truck, Vehicle) else None,
                (isinstance(truck, str) and trucks.with_plate(truck)) or (usual.vehicle if usual else None),
                next((each.vehicle for each in day.habits.past_routes() if each.name == name), None),
            )
        )
    return works


def listed_drivers(day: Day, plan: Plan) -> list[Driver]:
    """The drivers and plates that the list gives, for the plan's routes that have the names of its own."""
    work_named, trucks, drivers = {work.name: work for work in listed_work(day)}, TruckNames(day), []
    for route in plan.routes:
        if (work := work_named.get(route.name)) and route.vehicle.type_uid in {kind.uid for kind in work.kinds}:
            orders, vehicle = [order for trip in work.trips for order in trip], route.vehicle
            name, plate = _commonest(each.driver for each in orders), _commonest(map(trucks.plate, orders))
            if (name or plate) and work.vehicle in (None, vehicle):
                carrier = day.type_by_uid[vehicle.type_uid].carrier
                drivers.append(Driver(day.date, vehicle.type_uid, vehicle.number, carrier, name, plate=plate))
    return drivers


class TruckNames:
    """What a list's Truck and Plate stand for: a fleet row, one truck such as "4W #2", or a plate."""

    def __init__(self, day: Day) -> None:
        self._day = day
        self._kinds: dict[str, tuple[VehicleType, ...]] = defaultdict(tuple)
        self._vehicles: dict[str, Vehicle] = {}
        for kind in day.type_by_uid.values():
            self._kinds[_squeezed(kind.name)] += (kind,)
            vehicles = (Vehicle(kind.uid, number) for number in range(1, kind.count + 1))
            self._vehicles |= {_squeezed(day.label(vehicle)): vehicle for vehicle in vehicles}

    def kinds(self, truck: str) -> tuple[VehicleType, ...]:
        return self._kinds.get(_squeezed(truck), ())

    def one_named(self, truck: str) -> str:
        """The text, if it tells one truck from all others."""
        return truck if sum(kind.count for kind in self.kinds(truck)) <= 1 else ""

    def plate(self, order: Order) -> str:
        """The order's Plate, or else a Truck that the fleet has no name like."""
        return order.plate or (
            "" if self.kinds(order.truck) or _squeezed(order.truck) in self._vehicles else order.truck
        )

    def identity(self, order: Order) -> Vehicle | str | tuple[VehicleType, ...] | None:
        """The order's truck, as nearly as its row says: a vehicle, a plate, or the fleet rows of one name."""
        kinds, plate = self.kinds(order.truck), _squeezed(self.plate(order))
        if len(by_plate := self.kinds(plate)) == 1 and by_plate[0].count == 1:  # A fleet that is listed by plate.
            return Vehicle(by_plate[0].uid, 1)
        return (None if kinds else self._vehicles.get(_squeezed(order.truck))) or plate or kinds or None

    def with_plate(self, plate: str) -> Vehicle | None:
        """The truck that has this plate on the Routes page, or that last had it."""
        habits = self._day.habits
        known: list[UsualRoute | Driver] = [*habits.routes]
        known += [route.driver for route in habits.past_routes() if route.driver]
        return next((each.vehicle for each in known if _squeezed(each.plate) == plate and each.vehicle), None)


def _by_value(orders: Sequence[Order], values: Sequence[object]) -> dict[object, list[Order]]:
    """The orders by value. One that has none goes with the row above, as lists often give it only once."""
    groups: dict[object, list[Order]] = defaultdict(list)
    if any(isinstance(value, Vehicle | str) for value in values):  # A kind of truck adds nothing to its plate.
        values = [None if isinstance(value, tuple) else value for value in values]
    last = next(filter(None, values), None)
    for order, value in zip(orders, values, strict=True):
        groups[last := value or last].append(order)
    return groups


def _trips(orders: Sequence[Order]) -> list[tuple[Order, ...]]:
    trips = _by_value(orders, [name_key(order.trip) for order in orders])
    return [tuple(trips[trip]) for trip in sorted(trips, key=lambda trip: _natural(str(trip)))]


def _natural(trip: str) -> list[int]:
    """A sort key for trips by the numbers in their names. Those with none, such as "morning", stay as listed."""
    return [int(digits[:18]) for digits in re.findall(r"\d+", trip)]


def _commonest(texts: Iterable[str]) -> str:
    return next((text for text, _ in Counter(filter(None, texts)).most_common(1)), "")


def _squeezed(text: str) -> str:
    return re.sub(r"[\s#-]", "", name_key(text))


def _was_moved(order: Order) -> bool:
    return order.has_moved or bool(order.history)
