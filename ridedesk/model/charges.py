"""The lines of a carrier's bill, and the work that they are for."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from ridedesk.model.rates import Per


class ChargeKind(StrEnum):
    """The lines of a bill. The first four are a Price from a rate table, and three are named as `Rate`'s fields."""

    ZONE = "zone"
    UP_TO_KM = "up_to_km"
    WITHIN_KM = "within_km"
    ANYWHERE = "anywhere"  # A rate with no zone and no band of km.
    FIXED = "fixed"
    KM = "km"
    HOURS = "hours"
    STOPS = "stops"
    DROPS = "drops"  # A trip's stops beyond those included.
    TRIPS = "trips"
    KG = "kg"
    UNITS = "units"
    MINIMUM = "minimum"  # What is added to reach the minimum charge.
    SURCHARGE = "surcharge"  # Its quantity is the sum of the other lines, and its rate a fraction.


BASES = ChargeKind.ZONE, ChargeKind.UP_TO_KM, ChargeKind.WITHIN_KM, ChargeKind.ANYWHERE


@dataclass(frozen=True, slots=True)
class Charge:
    """One line of a route's bill.

    `trip` counts from 0, where the line is for one trip. The later fields say which row of the rates priced it, and
    `fuel_price` is the one that picked that row.
    """

    line: ChargeKind
    quantity: float
    rate: float
    trip: int | None = None
    zone: str = ""
    band_km: float | None = None
    per: Per = Per.TRIP
    band_kg: float | None = None
    fuel_from: float | None = None
    fuel_to: float | None = None
    fuel_price: float | None = None
    valid_from: datetime.date | None = None

    @property
    def amount(self) -> float:
        return self.quantity * self.rate


class Drop(NamedTuple):
    """What is delivered of one order, with its `zone` as the rates spell it, or the `km` that their bands measure."""

    order_uid: int
    weight_kg: float
    units: float
    zone: str = ""
    km: float = 0.0


class TripUsage(NamedTuple):
    """A trip, as it is billed. Its drops are listed only for a truck that has prices by load or rates."""

    stops: int
    km: float = 0.0
    drops: tuple[Drop, ...] = ()

    @property
    def weight_kg(self) -> float:
        return sum(drop.weight_kg for drop in self.drops)


class Usage(NamedTuple):
    """What a vehicle did in a day, in the terms that it is billed by."""

    hours: float = 0.0
    trips: tuple[TripUsage, ...] = ()

    @property
    def km(self) -> float:
        return sum(trip.km for trip in self.trips)

    def with_km(self, km: float) -> "Usage":
        """The same work over this distance, which the trips share as they did before."""
        shares = (trip.km / self.km if self.km else 1 / len(self.trips) for trip in self.trips)
        return self._replace(trips=tuple(trip._replace(km=km * next(shares)) for trip in self.trips))

    def with_loads(self, loads: Mapping[int, tuple[float, float]]) -> "Usage":
        """The same work with these kg and units, by order uid. An order's drops share them as they did before."""

        def changed(drop: Drop) -> Drop:
            if drop.order_uid not in loads:
                return drop
            same = [each for trip in self.trips for each in trip.drops if each.order_uid == drop.order_uid]
            kg, units = sum(each.weight_kg for each in same), sum(each.units for each in same)
            return drop._replace(
                weight_kg=loads[drop.order_uid][0] * (drop.weight_kg / kg if kg else 1 / len(same)),
                units=loads[drop.order_uid][1] * (drop.units / units if units else 1 / len(same)),
            )

        return self._replace(trips=tuple(trip._replace(drops=tuple(map(changed, trip.drops))) for trip in self.trips))
