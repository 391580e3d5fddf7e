"""A plan worked out: every time, load, cost and broken rule that a user sees.

A schedule holds copies of the records that it speaks of, so it can be shown or kept with nothing else at hand.
Times are seconds after the midnight that starts the plan's date; on a night shift they pass 24 hours.
"""

import datetime
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from ridedesk.model.charges import Charge, Usage
from ridedesk.model.delivery import Delivery as Delivery
from ridedesk.model.dispatch import Driver
from ridedesk.model.driving import Correction
from ridedesk.model.load import Load, capacity_of, collects, fill, greatest, total
from ridedesk.model.plan import Vehicle
from ridedesk.model.records import Carrier, Depot, Order, Place, Settings, VehicleType
from ridedesk.model.stock import StockUse
from ridedesk.model.tariff import Tariff
from ridedesk.model.usual import RouteOnMap, dealt_colours


class Rule(StrEnum):
    """The rules that a route can break."""

    CAPACITY = "capacity"
    WINDOW = "window"
    DEPOT_HOURS = "depot_hours"
    MAX_HOURS = "max_hours"
    MAX_KM = "max_km"
    MAX_STOPS = "max_stops"
    MAX_TRIPS = "max_trips"
    SUPPLY = "supply"
    NEEDS = "needs"
    ALLOWED_VEHICLES = "allowed_vehicles"
    UNAVAILABLE = "unavailable"
    PIN = "pin"
    USED_TWICE = "used_twice"
    NO_ROAD = "no_road"
    VEHICLE_HOURS = "vehicle_hours"
    COLLECTION = "collection"
    SPLIT = "split"
    NO_RATE = "no_rate"
    BAN = "ban"
    DELIVERY_DAY = "delivery_day"
    STOCK = "stock"


class Reason(StrEnum):
    """Why an order can be left out."""

    NO_LOCATION = "no_location"
    NO_ROAD = "no_road"
    NO_SUPPLY = "no_supply"
    NO_SUITABLE_VEHICLE = "no_suitable_vehicle"
    NO_RATE = "no_rate"
    WINDOW_UNREACHABLE = "window_unreachable"
    OUT_OF_RANGE = "out_of_range"
    NO_STOCK = "no_stock"
    FLEET_FULL = "fleet_full"
    NO_DATE = "no_date"  # Only where several dates are planned together.


class ActivityKind(StrEnum):
    LOADING = "loading"
    DRIVING = "driving"
    WAITING = "waiting"
    UNLOADING = "unloading"
    RESTING = "resting"


@dataclass(frozen=True, slots=True)
class Violation:
    """A broken rule. `order_uid` is set where one order is the cause."""

    rule: Rule
    message: str
    order_uid: int | None = None


@dataclass(frozen=True, slots=True)
class Activity:
    doing: ActivityKind
    start_s: float
    end_s: float


@dataclass(frozen=True, slots=True)
class StopWindow:
    """A time in which a customer takes deliveries. An open end is None."""

    from_s: float | None
    until_s: float | None


@dataclass(frozen=True, slots=True)
class BannedTime:
    """A time in which the truck may not be at a stop, with the ban's margin. With no zone, the shop's day off."""

    zone: str
    from_s: float
    until_s: float


@dataclass(frozen=True, slots=True)
class Stop:
    """One call on a customer. `km` is the leg to it.

    `from_s` and `until_s` are the window that it is served in, as the customer gave it, with no margin.
    `bans` are those that the driver must mind here: the one that ends just before the stop, or begins soon after it.
    """

    deliveries: tuple[Delivery, ...]
    place: Place
    km: float
    arrive_s: float
    start_s: float
    end_s: float
    from_s: float | None
    until_s: float | None
    other_windows: tuple[StopWindow, ...] = ()
    bans: tuple[BannedTime, ...] = ()

    @property
    def windows(self) -> tuple[StopWindow, ...]:
        """Every window that all its orders share, earliest first. There are none where any time will do."""
        if self.from_s is None and self.until_s is None:
            return ()
        every = StopWindow(self.from_s, self.until_s), *self.other_windows
        return tuple(sorted(every, key=lambda window: -math.inf if window.from_s is None else window.from_s))

    @property
    def collected(self) -> Load:
        return total(delivery.collected for delivery in self.deliveries)

    @property
    def customer(self) -> str:
        return self.deliveries[0].order.customer

    @property
    def load(self) -> Load:
        if len(self.deliveries) == 1:  # Most are, and this is asked of every stop.
            return self.deliveries[0].load
        return total(delivery.load for delivery in self.deliveries)


@dataclass(frozen=True, slots=True)
class Trip:
    """One round from the depot. It ends back there or, where `returns` is false, at the last stop.

    `roadless` numbers, from 0, the legs that no road joins, which count for nothing. `lines` has an encoded polyline
    for each leg, empty for a straight one, or is itself empty.
    """

    stops: tuple[Stop, ...]
    loading_s: float
    leave_s: float
    end_s: float
    returns: bool
    return_km: float
    roadless: tuple[int, ...] = ()
    lines: tuple[str, ...] = field(default=(), compare=False, repr=False)

    def places(self, depot: Depot) -> list[Place]:
        """The ends of its legs, in order."""
        return [depot.place, *(stop.place for stop in self.stops), *[depot.place] * self.returns]

    @property
    def km(self) -> float:
        return sum(stop.km for stop in self.stops) + self.return_km

    @property
    def load(self) -> Load:
        """What it delivers, all of which is aboard as it leaves."""
        return total(stop.load for stop in self.stops)

    @property
    def orders(self) -> list[Order]:
        return [delivery.order for stop in self.stops for delivery in stop.deliveries]

    @property
    def collects(self) -> bool:
        return any(map(collects, self.orders))

    @property
    def collected(self) -> Load:
        return total(stop.collected for stop in self.stops)

    @property
    def aboard(self) -> list[Load]:
        """What is on the truck as it leaves the depot, and then as it leaves each stop."""
        loads = [self.load]
        for stop in self.stops:
            changes = zip(loads[-1], stop.load, stop.collected, strict=True)
            loads.append(Load(*(max(0.0, held - off) + on for held, off, on in changes)))
        return loads

    @property
    def peak(self) -> Load:
        """The most that is ever aboard, in each measure."""
        return greatest(self.aboard) if self.collects else self.load


@dataclass(frozen=True)
class RouteSchedule:
    """One vehicle's day, worked out. It caches its totals, which the plan page asks for after each edit."""

    vehicle: Vehicle
    label: str
    kind: VehicleType
    depot: Depot
    trips: tuple[Trip, ...]
    activities: tuple[Activity, ...]
    charges: tuple[Charge, ...]
    violations: tuple[Violation, ...]
    locked: bool
    driver: Driver | None = None
    name: str = ""
    colour: int | None = None  # The one that it is known by. `Schedule.colours` has one for every route.
    # What its charges were worked out from. A plan that was issued in format 1 or 2 has neither.
    tariff: Tariff | None = field(default=None, compare=False, repr=False)
    usage: Usage | None = field(default=None, compare=False, repr=False)

    @property
    def title(self) -> str:
        """Its name and its truck, such as "Red · 4W #2"."""
        return f"{self.name} · {self.label}" if self.name not in ("", self.label, self.kind.name) else self.label

    @cached_property
    def cost(self) -> float:
        return sum(charge.amount for charge in self.charges)

    @cached_property
    def km(self) -> float:
        return sum(trip.km for trip in self.trips)

    @property
    def hours(self) -> float:
        return (self.trips[-1].end_s - self.trips[0].loading_s) / 3600

    @property
    def load(self) -> Load:
        return total(trip.load for trip in self.trips)

    @property
    def collected(self) -> Load:
        return total(trip.collected for trip in self.trips)

    @cached_property
    def fill(self) -> float:
        """How full the truck gets, as the mean over its trips: from 0 to 1, and more where it is overloaded."""
        return sum(fill(trip.peak, capacity_of(self.kind)) for trip in self.trips) / len(self.trips)

    def stops(self) -> Iterator[Stop]:
        return (stop for trip in self.trips for stop in trip.stops)


class DeliveryPlace(NamedTuple):
    """Where a delivery is in a schedule: its truck, its stop's number in the day from 1, and its index in the stop."""

    vehicle: Vehicle
    stop: int
    position: int


@dataclass(frozen=True, slots=True)
class Unserved:
    """An order that is left out, and why. With `quantities`, only so much of each line is on no truck."""

    order: Order
    reason: Reason
    message: str
    quantities: tuple[float, ...] = ()

    @property
    def delivery(self) -> Delivery:
        """What is on no truck."""
        return Delivery(self.order, self.quantities)


@dataclass(frozen=True, slots=True)
class OffRoad:
    """A depot or customer whose last stretch, from the nearest road, is in no figure."""

    name: str
    km: float


@dataclass(frozen=True, slots=True)
class Schedule:
    """A whole plan, worked out. `estimated` says that some kilometres are straight lines times a detour factor.

    `unmeasured` counts the legs that are so only because the project's map or server has not given them yet.
    """

    date: datetime.date
    settings: Settings
    depots: tuple[Depot, ...]
    carriers: tuple[Carrier, ...]
    routes: tuple[RouteSchedule, ...]
    unserved: tuple[Unserved, ...]
    estimated: bool
    unmeasured: int = 0
    off_road: tuple[OffRoad, ...] = ()
    returnable: tuple[str, ...] = field(default=(), kw_only=True)  # The products whose packs have to come back.
    stock: tuple[StockUse, ...] = ()

    @property
    def cost(self) -> float:
        return sum(route.cost for route in self.routes)

    @property
    def km(self) -> float:
        return sum(route.km for route in self.routes)

    @property
    def violations(self) -> list[Violation]:
        return [violation for route in self.routes for violation in route.violations]

    def colours(self) -> dict[Vehicle, int]:
        """Each route's colour, by its place in the palette. A route has the same one from day to day."""
        middles = (route.trips[0].stops[len(route.trips[0].stops) // 2].place for route in self.routes)
        return dealt_colours(
            RouteOnMap(route.vehicle, route.colour, route.depot.uid, route.depot.place, middle)
            for route, middle in zip(self.routes, middles, strict=True)
        )

    def cash_at(self) -> dict[DeliveryPlace, float]:
        """The cash to collect with each delivery that has any. A split order's is all with its largest part.

        Times play no part in the choice, so a change to one truck's times leaves every other truck's sheet as it was.
        """
        paying = sorted(
            (
                round(each.share, 6),
                DeliveryPlace(route.vehicle, number, index),
                each.order.uid,
                each.order.cash_to_collect,
            )
            for route in self.routes
            for number, stop in enumerate(route.stops(), 1)
            for index, each in enumerate(stop.deliveries)
            if each.order.cash_to_collect
        )
        return dict({uid: (place, cash) for _, place, uid, cash in paying}.values())


@dataclass(frozen=True, slots=True)
class Revision:
    """A schedule as it was issued to the carriers. A date's revisions are numbered from 1."""

    date: datetime.date
    number: int
    issued_at: datetime.datetime
    schedule: Schedule
    uid: int = 0
    correction: Correction = Correction()  # noqa: RUF009 (frozen, so safe to share)
