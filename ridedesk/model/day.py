"""All that planning one date depends on."""

import datetime
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ridedesk.model.bans import Ban
from ridedesk.model.delivery import Delivery
from ridedesk.model.dispatch import Departure, Driver, Overnight
from ridedesk.model.driving import Correction
from ridedesk.model.fingerprint import fingerprint, stated
from ridedesk.model.issued_prices import IssuedTariff, carrier_uid
from ridedesk.model.place import Located
from ridedesk.model.plan import Part, PlanClock, Vehicle
from ridedesk.model.products import ProductList
from ridedesk.model.rates import FuelPrice, fuel_price_on
from ridedesk.model.records import (
    Carrier,
    Depot,
    Order,
    Place,
    Product,
    Rate,
    Settings,
    Stock,
    VehicleType,
    name_key,
    stop_key,
)
from ridedesk.model.roads import DistanceTable, KeptRoads, Source
from ridedesk.model.stock import DayStock
from ridedesk.model.tariff import NoPrice, Tariff
from ridedesk.model.time_window import DAY_S, Shift, truck_shift
from ridedesk.model.usual import Habits

MAX_STOPS = 10_000

# Fields that no plan depends on. Every other field is in the fingerprint, and so are the loads of several lines.
_FOR_PEOPLE = frozenset(
    {"id", "customer", "customer_code", "address", "phone", "note", "unit", "lines", "extras", "cash_to_collect"}
)
_FOR_USUAL_ROUTES = frozenset({"usual_route", "driver"})  # A plan stays right when they change.
_FOR_CHOOSING_A_DATE = frozenset({"date", "last_date", "holding_cost", "ordered_for", "history", "standing"})


@dataclass(frozen=True)
class Day:
    """A snapshot of one date, safe to hand to another thread. Its orders are completed from the customer book.

    `clock` is that of the plan in hand: see `at`. A day that stands for `any_date` of several has no rule of one date.
    """

    date: datetime.date
    depots: tuple[Depot, ...]
    fleet: tuple[VehicleType, ...]
    orders: tuple[Order, ...]
    carriers: tuple[Carrier, ...] = ()
    absent: frozenset[Vehicle] = frozenset()
    settings: Settings = Settings()  # noqa: RUF009 (frozen, so safe to share)
    table: DistanceTable | None = None
    kept_roads: KeptRoads = field(default_factory=KeptRoads, compare=False, repr=False)
    rates: tuple[Rate, ...] = ()
    drivers: tuple[Driver, ...] = ()
    habits: Habits = field(default_factory=Habits, repr=False, kw_only=True)
    products: tuple[Product, ...] = ()
    bans: tuple[Ban, ...] = ()
    holidays: frozenset[datetime.date] = frozenset()
    overnight: tuple[Overnight, ...] = ()  # From earlier dates.
    stock: tuple[Stock, ...] = ()  # The rows that hold on this date.
    breakdowns: tuple[Departure, ...] = field(default=(), kw_only=True)  # Those with goods aboard.
    clock: PlanClock = field(default=PlanClock(), compare=False)
    any_date: bool = False
    correction: Correction = field(default=Correction(), kw_only=True)
    issued_tariffs: tuple[IssuedTariff, ...] = field(default=(), repr=False, kw_only=True)

    def at_present_prices(self) -> "Day":
        """The day as if it had never been issued, for comparing prices."""
        return replace(self, issued_tariffs=()) if self.issued_tariffs else self

    def at(self, clock: PlanClock) -> "Day":
        """The day as it stood at a plan's time of day."""
        if clock == self.clock:
            return self
        if (day := self._at.get(clock)) is None:
            self._at.clear()
            day = self._at[clock] = replace(self, clock=clock)
        return day

    fuel_prices: tuple[FuelPrice, ...] = ()

    @cached_property
    def places(self) -> list[Place]:
        """Every place of the day, once each, the depots' first."""
        located = filter(None, (order.place for order in self.orders))
        return list(dict.fromkeys([*(depot.place for depot in self.depots), *located]))

    @cached_property
    def rough_places(self) -> frozenset[Place]:
        """The places that stand for a subdistrict or a district."""
        records: list[Depot | Order] = [*self.depots, *self.orders]
        return frozenset(place for each in records if each.located != Located.EXACT and (place := each.place))

    @cached_property
    def order_by_uid(self) -> dict[int, Order]:
        return {order.uid: order for order in self.orders}

    @cached_property
    def located_uids(self) -> frozenset[int]:
        """The uids of the orders that have a place."""
        return frozenset([o.uid for o in self.orders if o.latitude is not None and o.longitude is not None])

    @cached_property
    def type_by_uid(self) -> dict[int, VehicleType]:
        """The fleet rows whose depot exists."""
        return {kind.uid: kind for kind in self.fleet if name_key(kind.depot) in self._depot_by_name}

    @cached_property
    def fingerprint(self) -> str:
        """A hash of everything that could change a plan. A phone number or a note is not in it."""
        first_at: dict[object, int] = {}  # Of the customers, only which orders may share a stop matters.
        return fingerprint(
            depots=stated(self.depots, _FOR_PEOPLE),
            fleet=stated(self.fleet),
            orders=stated(self.orders, _FOR_PEOPLE | _FOR_CHOOSING_A_DATE | _FOR_USUAL_ROUTES),
            lines=[_loads_of_lines(order) for order in self.orders if len(order.lines) > 1],
            rates=stated([r for r in self.rates if r.has_begun(self.date) and r.holds_at(self.fuel_price)], {"uid"}),
            surcharges={each.name: float(each.fuel_surcharge) for each in self.carriers if each.fuel_surcharge},
            addresses=any(rate.zone for rate in self.rates) and [o.address for o in self.orders if not o.zone],
            stops=[first_at.setdefault(stop_key(order), order.uid) for order in self.orders],
            absent=sorted((vehicle.type_uid, vehicle.number) for vehicle in self.absent),
            unloading=self._unloads_by_product and [self.handling_s(Delivery(order)) for order in self.orders],
            stock=self.stock
            and [stated(self.stock, {"uid", "date"}), [each.amount for each in self.depot_stock.limits]],
            aboard=self.stock and [[each.type_uid, *each.aboard] for each in self.breakdowns],
            bans=stated(self.bans, {"uid"}),
            holidays=self.bans and sorted(date for date in self.holidays if -1 <= (date - self.date).days <= 2),
            banned_addresses=self.bans and [order.address for order in self.orders],
            still_out=sorted((each.type_uid, each.number, round(back_s)) for each, back_s in self.still_out.items()),
            settings=stated([self.settings], self._idle_settings()),
            roads=self.on_roads and (self.settings.roads.key, float(self.settings.roads.reach_km)),
            table=self.table and (self.table.digest, self.table_ends),
            correction=stated([self.correction], {"source"}),
        )

    @property
    def times_source(self) -> str:
        """A hash of all that decides a leg's minutes before they are corrected."""
        settings = self.settings
        used = {"detour", "speed_kmh", "towns", "time_factor"} - self._idle_settings()
        return fingerprint(
            settings={name: value for name, value in stated([settings]).items() if name in used},
            roads=self.on_roads and settings.roads.key,
            table=self.table and self.table.digest,
        )

    @property
    def on_roads(self) -> bool:
        return self.settings.roads.source != Source.STRAIGHT

    @property
    def table_ends(self) -> list[tuple[int, Place]]:
        """The day's places that are in the company's table of distances, each with its row there."""
        places, ends = set(self.places), self.table.ends if self.table else ()
        return [(index, end.place) for index, end in enumerate(ends) if end.place in places]

    def delivery(self, part: Part) -> Delivery:
        return Delivery(self.order_by_uid[part.order_uid], part.quantities)

    def depot_of(self, kind: VehicleType) -> Depot:
        return self._depot_by_name[name_key(kind.depot)]

    def shift(self, kind: VehicleType) -> Shift:
        return truck_shift(kind, self.depot_of(kind))

    @cached_property
    def fuel_price(self) -> float | None:
        return fuel_price_on(self.date, self.fuel_prices)

    @cached_property
    def depot_stock(self) -> DayStock:
        return DayStock(self.stock, self.products)

    def goods_ready_s(self, kind: VehicleType, deliveries: Sequence[Delivery]) -> float:
        """When a truck of the fleet row could first load all these goods. It may be minus infinity."""
        if self.depot_stock.has_ready_times or any(each.order.ready_at_s is not None for each in deliveries):
            return self.depot_stock.ready_s(self.depot_of(kind), self.shift(kind), deliveries)
        return -math.inf

    def tariff(self, kind: VehicleType) -> Tariff:
        """The fleet row's prices on this date, with its rates and surcharge. An issued date keeps its own."""
        return self._issued_tariffs.get(kind.uid) or self._tariffs[kind.uid]

    def service_s(self, order: Order) -> float:
        """The order's own time at a stop, whatever it has. A part takes its share of that."""
        return 60 * (self.settings.service_min if order.service_min is None else order.service_min)

    def unloading_s(self, deliveries: Sequence[Delivery]) -> float:
        """How long a stop takes: the longest of its orders' own times, and the time for all that comes off there."""
        if len(deliveries) == 1:  # Most stops have one.
            return self.service_s(deliveries[0].order) * deliveries[0].share + self.handling_s(deliveries[0])
        by_order: dict[int, float] = defaultdict(float)
        for each in deliveries:
            by_order[each.order.uid] += self.service_s(each.order) * each.share
        return max(by_order.values()) + sum(map(self.handling_s, deliveries))

    def handling_s(self, delivery: Delivery) -> float:
        """The time that its products add to a stop. An order with a Service min adds none."""
        if not self._unloads_by_product or delivery.order.service_min is not None:
            return 0.0
        return 60 * self._product_list.unloading_min(delivery.lines)

    @cached_property
    def still_out(self) -> dict[Vehicle, float]:
        """When each truck is back that an earlier date's route keeps out after its shift has begun."""
        back: dict[Vehicle, float] = {}
        for each in () if self.any_date else self.overnight:
            back_s, kind = each.end_s - DAY_S * (self.date - each.date).days, self.type_by_uid.get(each.type_uid)
            if kind and back_s > back.get(each.vehicle, self.shift(kind).opens_s):
                back[each.vehicle] = back_s
        return back

    def ready_s(self, vehicle: Vehicle) -> float:
        """The first moment at which the truck may load a trip that has not left: in its shift, and not in the past."""
        loading_s = self.clock.of(vehicle).loading_s
        now_s = self.clock.now_s if loading_s is None else loading_s
        opens_s = self.still_out.get(vehicle) or self.shift(self.type_by_uid[vehicle.type_uid]).opens_s
        return opens_s if now_s is None else max(opens_s, now_s)

    def vehicles(self, kind: VehicleType) -> list[Vehicle]:
        """The row's vehicles that can be hired on this date."""
        return self._available[kind.uid]

    def label(self, vehicle: Vehicle) -> str:
        """The vehicle's name, such as "4W #2".

        Where fleet rows share a name, the depot tells them apart, or else the number runs on.
        """
        kind = self.type_by_uid[vehicle.type_uid]
        same_name = self._types_by_name[name_key(kind.name)]
        here = [other for other in same_name if name_key(other.depot) == name_key(kind.depot)]
        number = vehicle.number + sum(other.count for other in here if other.uid < kind.uid)
        return f"{kind.name} #{number}" + (f" ({kind.depot})" if len(here) < len(same_name) else "")

    def driver_of(self, vehicle: Vehicle) -> Driver | None:
        return next((each for each in self.drivers if Vehicle(each.type_uid, each.number) == vehicle), None)

    def _idle_settings(self) -> set[str]:
        """The settings that have no effect on this day's plans. `roads` is hashed by its key instead."""
        straight_only = {"detour"} if self.table else {"detour", "speed_kmh"}
        return {
            "company",
            "currency",
            "roads",
            "shown_columns",
            "printed_extras",
            "print_options",
            "keep_usual",
            *(straight_only if self.on_roads else ()),
            *(["speed_kmh"] if self.settings.towns else ()),
        }

    @cached_property
    def _at(self) -> dict[PlanClock, "Day"]:
        return {}

    @cached_property
    def _unloads_by_product(self) -> bool:
        return any(product.unloading_min for product in self.products)

    @cached_property
    def _product_list(self) -> ProductList:
        return ProductList(self.products)

    @cached_property
    def _tariffs(self) -> dict[int, Tariff]:
        """Each fleet row's tariff. Where some trucks have prices, one that has none is not taken to be free."""
        own = {kind.uid: Tariff.of(kind, self.rates, self.carriers, self.date, self.fuel_price) for kind in self.fleet}
        priced = {uid for uid, tariff in own.items() if tariff.prices_a_trip or tariff.no_price}
        if not any(kind.count and kind.uid in priced for kind in self.fleet):
            return own
        return {uid: each if uid in priced else replace(each, no_price=NoPrice.NOT_GIVEN) for uid, each in own.items()}

    @cached_property
    def _issued_tariffs(self) -> dict[int, Tariff]:
        carriers = {kind.uid: carrier_uid(kind.carrier, self.carriers) for kind in self.fleet}
        held = (each for each in self.issued_tariffs if carriers.get(each.type_uid) == each.carrier_uid)
        return {each.type_uid: each.extended_by(self._tariffs[each.type_uid]) for each in held}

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


def _loads_of_lines(order: Order) -> list[object]:
    amounts = ((line.quantity, line.weight_kg, line.volume_m3, line.units) for line in order.lines)
    return [order.uid, *(line.product for line in order.lines), *(float(each) for line in amounts for each in line)]
