"""Each customer's usual route, truck and hour, and how many customers a plan leaves there."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from statistics import median_low
from typing import NamedTuple, TypeVar

from ridedesk.geography.distances import Distances
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Order, Place, VehicleType, name_key, stop_key
from ridedesk.model.schedule import Delivery, Schedule
from ridedesk.model.usual import Habits, PastRoute, PastStop
from ridedesk.planning.evaluation.suitability import suits
from ridedesk.planning.routes.hiring import TruckWork, hire, nearest_kinds

T = TypeVar("T")
PastVisit = tuple[PastRoute, PastStop]


class UsualStop(NamedTuple):
    """Where and when a customer is usually served. A route with no name is known by its truck."""

    name: str
    vehicle: Vehicle | None
    start_s: float | None = None

    @property
    def route_key(self) -> Hashable:
        return name_key(self.name) or self.vehicle


class KeptCustomers(NamedTuple):
    """How many of a day's customers have a usual route, and how many of those a plan has on it."""

    customers: int
    kept: int

    @property
    def share(self) -> float:
        return self.kept / self.customers

    @property
    def text(self) -> str:
        text = tr("{kept:,} of {customers:,} customers are on their usual route.")
        return text.format(kept=self.kept, customers=self.customers)


def usual_stops(day: Day, orders: Sequence[Order] | None = None) -> dict[int, UsualStop]:
    """By uid, for each of the day's orders, or of these, whose customer has a usual route.

    That is its Usual route, or else the one that it was most often on. Of equals, it is the latest.
    """
    habits, orders = day.habits, day.orders if orders is None else orders
    if not (habits.past or habits.book or any(order.usual_route for order in orders)):
        return {}
    history, trucks = History(habits, orders), route_trucks(habits, map(habits.route_of, orders))
    names = {vehicle: name for name, vehicle in reversed(trucks.items())}
    spellings = {name_key(name): name for name in reversed(trucks)}
    found = {}
    for order in orders:
        visits = history.visits_to(order)
        been_on = [
            spellings.get(name_key(route.name)) or names.get(route.vehicle) or route.vehicle for route, _ in visits
        ]
        most_often = commonest(been_on)
        if (route := habits.route_of(order) or most_often) is None:
            continue
        if isinstance(route, str):
            route = spellings.setdefault(name_key(route), route)
        there = [stop.start_s for (_, stop), each in zip(visits, been_on, strict=True) if each == route]
        name, vehicle = (route, trucks.get(route)) if isinstance(route, str) else ("", route)
        found[order.uid] = UsualStop(name, vehicle, median_low(there) if there else None)
    return found


def route_trucks(habits: Habits, in_use: Iterable[str] = ()) -> dict[str, Vehicle | None]:
    """The truck of each route that has a name: the one on the Routes page, or else the one that it most often had.

    Once that page is edited, a past name that it lacks is forgotten, unless it is `in_use` as a Usual route.
    """
    had, names = defaultdict(list), {name_key(route.name): route.name for route in habits.routes}
    known = {*names, *map(name_key, in_use)}
    for past in habits.past_routes():
        if past.name and (name_key(past.name) in known or not habits.is_edited):
            had[names.setdefault(name_key(past.name), past.name)].append(past.vehicle)
    own = {route.name: route.vehicle for route in habits.routes}
    return {name: own.get(name) or commonest(had[name]) for name in names.values()}


def with_stand_ins(day: Day, distances: Distances, usual: Mapping[int, UsualStop]) -> dict[int, UsualStop]:
    """The usual stops of the day's orders, with a spare truck, if there is one, for each route that lacks its own."""
    available = {vehicle for kind in day.type_by_uid.values() for vehicle in day.vehicles(kind)}
    lacking: dict[Hashable, list[Order]] = defaultdict(list)
    for uid, stop in usual.items():
        if stop.vehicle not in available and uid in day.located_uids:
            lacking[stop.route_key].append(day.order_by_uid[uid])
    spare: dict[Hashable, Vehicle] = {}
    if lacking and available:
        works = [TruckWork("", (tuple(orders),), _likely_kinds(day, orders)) for orders in lacking.values()]
        taken = {stop.vehicle for stop in usual.values() if stop.vehicle}
        spare = dict(zip(lacking, hire(day, distances, works, taken), strict=True))
    trucks = {uid: spare.get(stop.route_key, stop.vehicle) for uid, stop in usual.items()}
    return {uid: usual[uid]._replace(vehicle=truck if truck in available else None) for uid, truck in trucks.items()}


def _likely_kinds(day: Day, orders: Sequence[Order]) -> tuple[VehicleType, ...]:
    """The fleet rows that suit all the orders, or else any, at the nearest depot that has one."""
    kinds = [kind for kind in day.type_by_uid.values() if day.vehicles(kind)]
    suited = [kind for kind in kinds if all(suits(kind, day.depot_of(kind), Delivery(order)) for order in orders)]
    return nearest_kinds(day, suited or kinds, orders)


def kept_customers(day: Day, schedule: Schedule, usual: Mapping[int, UsualStop] | None = None) -> KeptCustomers | None:
    """Count the customers on their usual route, or give None where none has one. Give `usual` if it is at hand."""
    usual = usual_stops(day) if usual is None else usual
    by_name = {name_key(route.name): route.vehicle for route in schedule.routes if route.name}
    kept = {
        stop_key(each.order)
        for route in schedule.routes
        for stop in route.stops()
        for each in stop.deliveries
        if (own := usual.get(each.order.uid)) and by_name.get(name_key(own.name), own.vehicle) == route.vehicle
    }
    customers = {stop_key(order) for order in day.orders if order.uid in usual}
    return KeptCustomers(len(customers), len(kept & customers)) if customers else None


def commonest(values: Iterable[T]) -> T | None:
    """Of equals, the first."""
    return next((value for value, _ in Counter(values).most_common(1)), None)


class History:
    """The recent visits to each customer, the latest first."""

    def __init__(self, habits: Habits, orders: Iterable[Order]) -> None:
        """`orders` are all those that will be asked about."""
        self._by_name: dict[str, dict[Place, list[PastVisit]]] = defaultdict(lambda: defaultdict(list))
        self._by_code: dict[str, list[PastVisit]] = defaultdict(list)
        for route in habits.past_routes():
            for stop in route.stops:
                self._by_name[stop.customer][stop.place].append((route, stop))
                self._by_code[stop.code].append((route, stop))
        self._branches = Counter(name for name, _ in {(name_key(order.customer), order.place) for order in orders})

    def visits_to(self, order: Order) -> list[PastVisit]:
        """Those to its name at its place. One that was renamed or moved is known by its code, or a unique name."""
        name, code = name_key(order.customer), name_key(order.customer_code)
        places = self._by_name.get(name, {})
        if order.place in places:
            return places[order.place]
        if code:
            visits = self._by_code.get(code, [])
            return visits if len({(stop.customer, stop.place) for _, stop in visits}) == 1 else []
        return next(iter(places.values())) if len(places) == 1 == self._branches[name] else []
