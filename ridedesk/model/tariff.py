"""What a carrier charges for a vehicle's day, line by line."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from ridedesk.model.records import Carrier, Rate, VehicleType, name_key

BAND_TOLERANCE_KM = 0.002  # The search allows the same, so that both put a trip in one band.


class ChargeKind(StrEnum):
    """The lines of a bill. The first three are a trip's Price from a rate table, and are named as `Rate`'s fields."""

    ZONE = "zone"
    UP_TO_KM = "up_to_km"
    WITHIN_KM = "within_km"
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


BASES = ChargeKind.ZONE, ChargeKind.UP_TO_KM, ChargeKind.WITHIN_KM


@dataclass(frozen=True, slots=True)
class Charge:
    """One line of a route's bill.

    `trip` counts from 0, where the line is for one trip. `zone` or `band_km` is the row of the rates that priced it.
    """

    line: ChargeKind
    quantity: float
    rate: float
    trip: int | None = None
    zone: str = ""
    band_km: float | None = None

    @property
    def amount(self) -> float:
        return self.quantity * self.rate


class TripUsage(NamedTuple):
    """A trip's number of stops, and the rate that prices it."""

    stops: int
    rate: Rate | None = None


class Usage(NamedTuple):
    """What a vehicle did in a day, in the terms that it is billed by. Weight and units are those delivered."""

    km: float = 0.0
    hours: float = 0.0
    trips: tuple[TripUsage, ...] = ()
    weight_kg: float = 0.0
    units: float = 0.0


@dataclass(frozen=True, slots=True)
class Tariff:
    """The prices of one fleet row. `surcharge` is a fraction.

    `rates` are all of one `basis`. Zones come with the rows that name most first, and bands in rising order.
    """

    fixed_cost: float = 0.0
    cost_per_km: float = 0.0
    cost_per_hour: float = 0.0
    cost_per_stop: float = 0.0
    cost_per_trip: float = 0.0
    minimum_charge: float = 0.0
    cost_per_kg: float = 0.0
    cost_per_unit: float = 0.0
    stops_included: int = 0
    surcharge: float = 0.0
    rates: tuple[Rate, ...] = ()

    @classmethod
    def of(cls, kind: VehicleType, rates: Iterable[Rate] = (), carriers: Iterable[Carrier] = ()) -> "Tariff":
        """The row's own prices, with those of the project's rates and carriers that apply to it."""
        percent = next((each.fuel_surcharge for each in carriers if name_key(each.name) == name_key(kind.carrier)), 0)
        return cls(
            **{term: getattr(kind, term) for term in PRICE_FIELDS},
            stops_included=kind.stops_included,
            surcharge=percent / 100,
            rates=_in_force([rate for rate in rates if applies(rate, kind)]),
        )

    @property
    def is_free(self) -> bool:
        return not any(getattr(self, term) for term in PRICE_FIELDS) and not any(rate.price for rate in self.rates)

    @property
    def basis(self) -> ChargeKind | None:
        """What its rates go by: one of `BASES`, or None where it has none."""
        return basis_of(self.rates[0]) if self.rates else None

    def band(self, km: float) -> Rate | None:
        """The least band that holds this distance. The rates must be bands."""
        return next((rate for rate in self.rates if km <= band_km(rate) + BAND_TOLERANCE_KM), None)

    def charges(self, usage: Usage) -> tuple[Charge, ...]:
        """The lines of the bill, leaving out those that have no rate."""
        stops = sum(trip.stops for trip in usage.trips)
        charges = [
            Charge(ChargeKind.FIXED, 1, self.fixed_cost),
            *self._trip_charges(usage.trips),
            Charge(ChargeKind.KM, usage.km, self.cost_per_km),
            Charge(ChargeKind.HOURS, usage.hours, self.cost_per_hour),
            Charge(ChargeKind.STOPS, stops, 0.0 if self.stops_included else self.cost_per_stop),
            Charge(ChargeKind.TRIPS, len(usage.trips), self.cost_per_trip),
            Charge(ChargeKind.KG, usage.weight_kg, self.cost_per_kg),
            Charge(ChargeKind.UNITS, usage.units, self.cost_per_unit),
        ]
        metered = sum(charge.amount for charge in charges)
        charges.append(Charge(ChargeKind.MINIMUM, 1, max(0.0, self.minimum_charge - metered)))
        charges.append(Charge(ChargeKind.SURCHARGE, max(metered, self.minimum_charge), self.surcharge))
        return tuple(charge for charge in charges if charge.rate)

    def cost(self, usage: Usage) -> float:
        return sum(charge.amount for charge in self.charges(usage))

    def _trip_charges(self, trips: Sequence[TripUsage]) -> Iterator[Charge]:
        for number, (stops, rate) in enumerate(trips):
            if rate:
                yield Charge(basis_of(rate), 1, rate.price, number, rate.zone, None if rate.zone else band_km(rate))
            if 0 < self.stops_included < stops:
                yield Charge(ChargeKind.DROPS, stops - self.stops_included, self.cost_per_stop, number)


PRICE_FIELDS = (
    *("fixed_cost", "cost_per_km", "cost_per_hour", "cost_per_stop", "cost_per_trip"),
    *("minimum_charge", "cost_per_kg", "cost_per_unit"),
)


def basis_of(rate: Rate) -> ChargeKind:
    if rate.zone:
        return ChargeKind.ZONE
    return ChargeKind.WITHIN_KM if rate.up_to_km is None else ChargeKind.UP_TO_KM


def band_km(rate: Rate) -> float:
    """The distance at which a band ends."""
    return rate.up_to_km or rate.within_km or 0.0


def applies(rate: Rate, kind: VehicleType) -> bool:
    """Whether the rate is for this fleet row."""
    named = (rate.carrier, kind.carrier), (rate.depot, kind.depot)
    return name_key(rate.vehicle) == name_key(kind.name) and all(
        not name or name_key(name) == name_key(own) for name, own in named
    )


def _in_force(rates: Sequence[Rate]) -> tuple[Rate, ...]:
    """The rates that can price a trip. A row that names the truck's carrier or depot hides one that does not."""
    ranked = sorted(
        rates, key=lambda rate: (not rate.carrier, not rate.depot, BASES.index(basis_of(rate)), band_km(rate))
    )
    ranked = [rate for rate in ranked if basis_of(rate) == basis_of(ranked[0])]
    if not ranked or ranked[0].zone:
        return tuple(ranked)
    bands = ranked[:1]
    for rate in ranked:
        if band_km(rate) > band_km(bands[-1]):
            bands.append(rate)
    return tuple(bands)
