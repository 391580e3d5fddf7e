"""What the planner enters.

A `uid` is given by the project file and never changes; 0 means not stored yet. Records name one another as a workbook
does, by name. `None` means no limit, or not known. A field ending in `_s` is a clock time, in seconds after midnight.
"""

import datetime
import unicodedata
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache

from ridedesk.model.place import Place as Place
from ridedesk.model.roads import Roads


class Priority(StrEnum):
    HIGH = "high"
    NORMAL = "normal"
    LOW = "low"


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
    uid: int = 0

    @property
    def place(self) -> Place | None:
        return None if self.latitude is None or self.longitude is None else Place(self.latitude, self.longitude)


@dataclass(frozen=True, slots=True)
class Order:
    """One order. `id` is the sales office's number for it. What it leaves empty is taken from the customer book."""

    id: str
    customer: str
    customer_code: str = ""
    latitude: float | None = None
    longitude: float | None = None
    weight_kg: float = 0.0
    volume_m3: float = 0.0
    units: float = 0.0
    product: str = ""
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
    uid: int = 0

    @property
    def place(self) -> Place | None:
        return None if self.latitude is None or self.longitude is None else Place(self.latitude, self.longitude)

    def completed_from(self, customer: Customer) -> "Order":
        located = customer if self.place is None else self
        timed = customer if self.from_s is None and self.until_s is None else self
        return replace(
            self,
            latitude=located.latitude,
            longitude=located.longitude,
            from_s=timed.from_s,
            until_s=timed.until_s,
            service_min=customer.service_min if self.service_min is None else self.service_min,
            needs=self.needs or customer.needs,
            allowed_vehicles=self.allowed_vehicles or customer.allowed_vehicles,
            address=self.address or customer.address,
            phone=self.phone or customer.phone,
            note=self.note or customer.note,
        )


def stop_key(order: Order) -> tuple[str, Place | None]:
    """What tells stops apart: orders with the same key are for one customer at one place."""
    return name_key(order.customer), order.place


@dataclass(frozen=True, slots=True)
class Absence:
    """One vehicle of a fleet row, unavailable on one date."""

    date: datetime.date
    type_uid: int
    number: int
    uid: int = 0
