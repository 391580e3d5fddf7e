"""A row of a carrier's rate table, and the price of fuel that picks among such rows."""

import datetime
import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum


class Per(StrEnum):
    """What a rate's price is for."""

    TRIP = "trip"
    KM = "km"
    KG = "kg"
    TONNE = "tonne"
    UNIT = "unit"

    @property
    def is_load(self) -> bool:
        """Whether each order pays for its own load, rather than the trip for all."""
        return self not in (Per.TRIP, Per.KM)


@dataclass(frozen=True, slots=True)
class Rate:
    """A price from a carrier's rate table. It has at most one of `zone`, `up_to_km` and `within_km`.

    An empty carrier or depot means any.
    """

    vehicle: str
    price: float
    carrier: str = ""
    depot: str = ""
    zone: str = ""
    up_to_km: float | None = None
    within_km: float | None = None
    per: Per = Per.TRIP
    up_to_kg: float | None = None
    fuel_from: float | None = None
    fuel_to: float | None = None
    valid_from: datetime.date | None = None
    uid: int = 0

    @property
    def band_km(self) -> float:
        """The distance at which its band ends, or 0 if it has none."""
        return self.up_to_km or self.within_km or 0.0

    @property
    def heaviest_kg(self) -> float:
        return self.up_to_kg or math.inf

    @property
    def follows_fuel(self) -> bool:
        return self.fuel_from is not None or self.fuel_to is not None

    def holds_at(self, fuel_price: float | None) -> bool:
        """Whether its band of fuel prices, if it has one, holds this price to the satang."""
        if fuel_price is None:
            return not self.follows_fuel
        return (self.fuel_from or 0) <= round(fuel_price, 2) <= (self.fuel_to or math.inf)

    def has_begun(self, date: datetime.date) -> bool:
        return self.valid_from is None or self.valid_from <= date


@dataclass(frozen=True, slots=True)
class FuelPrice:
    """The price of a litre, from this date until the next such record's."""

    date: datetime.date
    fuel_price: float
    uid: int = 0


def fuel_price_on(date: datetime.date, prices: Iterable[FuelPrice]) -> float | None:
    """The latest price on or before the date."""
    latest = max((each for each in prices if each.date <= date), key=lambda each: each.date, default=None)
    return latest.fuel_price if latest else None
