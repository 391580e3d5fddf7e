"""What a carrier charges for a vehicle's day, line by line."""

from dataclasses import dataclass, fields
from enum import StrEnum
from typing import NamedTuple

from ridedesk.model.records import VehicleType


class ChargeKind(StrEnum):
    FIXED = "fixed"
    KM = "km"
    HOURS = "hours"
    STOPS = "stops"
    TRIPS = "trips"
    MINIMUM = "minimum"  # What is added to reach the minimum charge.


@dataclass(frozen=True, slots=True)
class Charge:
    """One line of a route's bill."""

    line: ChargeKind
    quantity: float
    rate: float

    @property
    def amount(self) -> float:
        return self.quantity * self.rate


class Usage(NamedTuple):
    """What a vehicle did in a day, in the terms that it is billed by."""

    km: float = 0.0
    hours: float = 0.0
    stops: int = 0
    trips: int = 0


@dataclass(frozen=True, slots=True)
class Tariff:
    """The prices of one fleet row."""

    fixed_cost: float
    cost_per_km: float
    cost_per_hour: float
    cost_per_stop: float
    cost_per_trip: float
    minimum_charge: float

    @classmethod
    def of(cls, kind: VehicleType) -> "Tariff":
        return cls(*(getattr(kind, term.name) for term in fields(cls)))

    @property
    def is_free(self) -> bool:
        return not any(getattr(self, term.name) for term in fields(self))

    def charges(self, usage: Usage) -> tuple[Charge, ...]:
        """The lines of the bill, leaving out those that have no rate."""
        charges = [
            Charge(ChargeKind.FIXED, 1, self.fixed_cost),
            Charge(ChargeKind.KM, usage.km, self.cost_per_km),
            Charge(ChargeKind.HOURS, usage.hours, self.cost_per_hour),
            Charge(ChargeKind.STOPS, usage.stops, self.cost_per_stop),
            Charge(ChargeKind.TRIPS, usage.trips, self.cost_per_trip),
        ]
        charges.append(Charge(ChargeKind.MINIMUM, 1, self.minimum_charge - sum(charge.amount for charge in charges)))
        return tuple(charge for charge in charges if charge.rate > 0)

    def cost(self, usage: Usage) -> float:
        return sum(charge.amount for charge in self.charges(usage))
