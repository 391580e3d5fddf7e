"""What the planner enters.

A `uid` is given by the project file and never changes; 0 means not stored yet. Records name one another as a workbook
does, by name. `None` means no limit, or not known. A field ending in `_s` is a clock time, in seconds after midnight.
"""

import datetime
import unicodedata
from dataclasses import dataclass, field
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from ridedesk.model.copying import copy_with
from ridedesk.model.order_line import DECIMALS as DECIMALS
from ridedesk.model.order_line import KILOGRAMS as KILOGRAMS
from ridedesk.model.order_line import OrderLine as OrderLine
from ridedesk.model.order_line import line_total as line_total
from ridedesk.model.order_line import unit_counted
from ridedesk.model.place import Located
from ridedesk.model.place import Place as Place
from ridedesk.model.rates import Rate as Rate
from ridedesk.model.roads import Roads


class Priority(StrEnum):
    HIGH = "high"
    NORMAL = "normal"
    LOW = "low"


class Outcome(StrEnum):
    """Why an order was not delivered on a date."""

    UNSERVED = "unserved"
    FAILED = "failed"
    CANCELLED = "cancelled"


@lru_cache(maxsize=65536)
def name_key(name: str) -> str:
    """The form in which names are compared: case, spacing and Unicode composition make no difference."""
    return " ".join(unicodedata.normalize("NFKC", name).replace("\u200b", "").casefold().split())


@dataclass(frozen=True, slots=True)
class Settings:
    company: str = ""
    currency: str = "THB"
    detour: float = 1.3
    speed_kmh: float = 50.0
    service_min: float = 10.0
    roads: Roads = Roads()  # noqa: RUF009 (frozen, so safe to share)
    margin_min: float = 0.0  # How long before its Until a stop is planned.
    receives_from_s: int | None = None  # The hours of a shop that has none of its own.
    receives_until_s: int | None = None
    hour_worth: float = 0.0  # Held against each hour of a truck's day, so that it waits less. Nobody pays it.
    parting_saving: float = 100.0  # The least saving for which one customer's orders go on separate stops.
    shown_columns: tuple[str, ...] = ()  # Asked for though unused, as "Orders.zone", or an extra's "Orders:Title".
    printed_extras: tuple[str, ...] = ()  # The titles of the orders' extra columns that go on the route sheet.
    print_options: tuple[str, ...] = ()  # What is added to the one-page papers: see `PrintOption`.
    keep_usual: float = 0.0  # The least saving for which a customer is taken off its usual route.
    towns: bool = False  # Whether times allow for towns, in place of one speed or a map's empty roads.
    time_factor: float = 1.0  # On the minutes of every leg.
    uid: int = 1


@dataclass(frozen=True, slots=True)
class Depot:
    name: str
    latitude: float
    longitude: float
    opens_s: int | None = None
    closes_s: int | None = None
    loading_min: float = 0.0
    supplies: tuple[str, ...] = ()
    address: str = ""
    located: Located = Located.EXACT
    uid: int = 0

    @property
    def place(self) -> Place:
        return Place(self.latitude, self.longitude)


@dataclass(frozen=True, slots=True)
class Carrier:
    name: str
    contact: str = ""
    phone: str = ""
    email: str = ""
    note: str = ""
    fuel_surcharge: float = 0.0  # In per cent.
    withholding_tax: float = 0.0  # In per cent of what is paid.
    uid: int = 0


@dataclass(frozen=True, slots=True)
class VehicleType:
    """A row of the fleet: `count` like vehicles that one carrier offers at one depot."""

    name: str
    depot: str
    count: int = 1
    carrier: str = ""
    capacity_kg: float | None = None
    capacity_m3: float | None = None
    capacity_units: float | None = None
    fixed_cost: float = 0.0
    cost_per_km: float = 0.0
    cost_per_hour: float = 0.0
    cost_per_stop: float = 0.0
    cost_per_trip: float = 0.0
    minimum_charge: float = 0.0
    max_hours: float | None = None
    max_km: float | None = None
    max_stops: int | None = None
    max_trips: int = 1
    returns: bool = True
    has: tuple[str, ...] = ()
    rest_after_hours: float | None = None
    rest_min: float = 0.0
    starts_s: int | None = None
    ends_s: int | None = None
    stops_included: int = 0
    cost_per_kg: float = 0.0
    cost_per_unit: float = 0.0
    uid: int = 0


@dataclass(frozen=True, slots=True)
class Product:
    """What one unit of a product weighs and takes up. `unit` is its name, such as "tray"."""

    name: str
    code: str = ""
    weight_kg: float | None = None
    volume_m3: float | None = None
    unit: str = ""
    other_units: tuple[str, ...] = ()  # How they convert, such as "30 egg = 1 tray".
    units_each: float | None = None  # The Units that one takes up on a truck. None is 1.
    unloading_min: float | None = None  # For each one, on top of the usual time at a stop.
    returnable: bool = False  # Whether the pack that is its unit has to come back.
    uid: int = 0


@dataclass(frozen=True, slots=True)
class Stock:
    """How much of a product a depot has, and when it is ready. With no product, it is of all that the depot sends out.

    A row with no date holds on each day. `quantity` is in the product's own unit, unless `unit` says otherwise.
    """

    depot: str
    product: str = ""
    quantity: float | None = None
    date: datetime.date | None = None
    ready_at_s: int | None = None
    weight_kg: float | None = None
    unit: str = ""
    uid: int = 0


@dataclass(frozen=True, slots=True)
class Customer:
    name: str
    code: str = ""
    latitude: float | None = None
    longitude: float | None = None
    from_s: int | None = None
    until_s: int | None = None
    service_min: float | None = None
    needs: tuple[str, ...] = ()
    allowed_vehicles: tuple[str, ...] = ()
    address: str = ""
    phone: str = ""
    note: str = ""
    located: Located = Located.EXACT
    placed_for: str = ""  # The earlier address that the place was set for, until the planner has checked the new one.
    zone: str = ""
    from_2_s: int | None = None
    until_2_s: int | None = None
    delivery_days: tuple[int, ...] = ()  # Monday is 0. Empty means any day.
    usual_route: str = ""
    uid: int = 0

    @property
    def place(self) -> Place | None:
        return None if self.latitude is None or self.longitude is None else Place(self.latitude, self.longitude)


class Extra(NamedTuple):
    """A cell from a column that RideDesk does not know, kept with its order."""

    title: str
    text: str


@dataclass(frozen=True, slots=True)
class Attempt:
    """A date on which an order was not delivered, and the date that it was then moved to."""

    date: datetime.date
    outcome: Outcome
    moved_to: datetime.date
    note: str = ""


@dataclass(frozen=True, slots=True)
class Order:
    """One order. `id` is the sales office's number for it. What it leaves empty is taken from the customer book.

    It has at least one line. Its weight, volume, units, product and unit are worked out from its lines.
    """

    id: str
    customer: str
    customer_code: str = ""
    latitude: float | None = None
    longitude: float | None = None
    lines: tuple[OrderLine, ...] = (OrderLine(),)
    date: datetime.date | None = None
    from_s: int | None = None
    until_s: int | None = None
    service_min: float | None = None
    needs: tuple[str, ...] = ()
    allowed_vehicles: tuple[str, ...] = ()
    priority: Priority = Priority.NORMAL
    address: str = ""
    phone: str = ""
    note: str = ""
    located: Located = Located.EXACT
    zone: str = ""
    from_2_s: int | None = None
    until_2_s: int | None = None
    collect_kg: float = 0.0
    collect_m3: float = 0.0
    collect_units: float = 0.0
    split: bool | None = None  # None splits it only where it could not go whole.
    cash_to_collect: float = 0.0
    last_date: datetime.date | None = None
    holding_cost: float = 0.0  # For each day after its earliest date.
    delivery_days: tuple[int, ...] = ()
    ready_at_s: int | None = None  # When its goods can be loaded.
    extras: tuple[Extra, ...] = ()
    ordered_for: datetime.date | None = None  # The date that its list gave, once it has been moved from there.
    history: tuple[Attempt, ...] = ()
    standing: tuple[float, ...] = ()  # If it came from a standing order, the quantities that it was given.
    route: str = ""  # This and the five below are the office's own plan, as its list gives it.
    stop: float | None = None
    truck: str = ""
    trip: str = ""
    driver: str = ""
    plate: str = ""
    usual_route: str = ""
    uid: int = 0
    weight_kg: float = field(default=0.0, init=False, compare=False, repr=False)
    volume_m3: float = field(default=0.0, init=False, compare=False, repr=False)
    units: float = field(default=0.0, init=False, compare=False, repr=False)
    product: str = field(default="", init=False, compare=False, repr=False)  # Empty where it has several.
    unit: str = field(default="", init=False, compare=False, repr=False)  # What `units` counts, if one thing.

    def __post_init__(self) -> None:
        store = object.__setattr__
        if not self.lines:
            store(self, "lines", (OrderLine(),))
        whole = line_total(self.lines)
        store(self, "weight_kg", whole.weight_kg)
        store(self, "volume_m3", whole.volume_m3)
        store(self, "units", whole.units)
        store(self, "product", whole.product)
        store(self, "unit", unit_counted(whole))

    @property
    def place(self) -> Place | None:
        return None if self.latitude is None or self.longitude is None else Place(self.latitude, self.longitude)

    @property
    def has_moved(self) -> bool:
        """Whether it is on another date than its list gave."""
        return self.ordered_for not in (None, self.date)

    @property
    def earliest_date(self) -> datetime.date | None:
        """The first date on which it may go. `date` is the one that it is on now."""
        return self.history[-1].moved_to if self.history else self.ordered_for or self.date

    def completed_from(self, customer: Customer) -> "Order":
        located = customer if self.place is None else self
        timed = customer if {self.from_s, self.until_s, self.from_2_s, self.until_2_s} == {None} else self
        return copy_with(
            self,
            latitude=located.latitude,
            longitude=located.longitude,
            located=located.located,
            zone=self.zone or customer.zone,
            from_s=timed.from_s,
            until_s=timed.until_s,
            from_2_s=timed.from_2_s,
            until_2_s=timed.until_2_s,
            delivery_days=self.delivery_days or customer.delivery_days,
            service_min=customer.service_min if self.service_min is None else self.service_min,
            needs=self.needs or customer.needs,
            allowed_vehicles=self.allowed_vehicles or customer.allowed_vehicles,
            address=self.address or customer.address,
            phone=self.phone or customer.phone,
            note=self.note or customer.note,
        )


def stop_key(order: Order) -> tuple[str, Place | None]:
    """What tells stops apart: orders with the same key are for one customer at one place.

    Shops of one name may share a rough place, so there the address tells them apart.
    """
    if order.located is Located.EXACT:
        return name_key(order.customer), order.place
    return name_key(f"{order.customer}|{order.address}"), order.place


@dataclass(frozen=True, slots=True)
class Absence:
    """One vehicle of a fleet row, unavailable on one date."""

    date: datetime.date
    type_uid: int
    number: int
    uid: int = 0
