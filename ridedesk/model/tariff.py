"""What a carrier charges for a vehicle's day, line by line."""

import datetime
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from ridedesk.model.charges import Charge as Charge
from ridedesk.model.charges import ChargeKind as ChargeKind
from ridedesk.model.charges import Drop, TripUsage, Usage
from ridedesk.model.contracts import applies, basis_of, contract_on, in_force
from ridedesk.model.rates import Per
from ridedesk.model.records import Carrier, Rate, VehicleType, name_key

# The search allows the same, so that both put a trip in one band.
BAND_TOLERANCE_KM = 0.002
BAND_TOLERANCE_KG = 0.001

PRICE_FIELDS = (
    *("fixed_cost", "cost_per_km", "cost_per_hour", "cost_per_stop", "cost_per_trip"),
    *("minimum_charge", "cost_per_kg", "cost_per_unit"),
)

Steps = tuple[Rate, ...]  # The rows of one zone or band of km, lightest band of weight first.


class NoPrice(StrEnum):
    """Why a truck has no price for any trip."""

    NOT_GIVEN = "not_given"  # Though other trucks have prices.
    NOT_BEGUN = "not_begun"
    FUEL = "fuel"  # There is no fuel price, or no band holds it.


@dataclass(frozen=True)
class Tariff:
    """The prices of one fleet row on one date. `surcharge` is a fraction, and `rates` are those `in_force`."""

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
    fuel_price: float | None = None
    no_price: NoPrice | None = None

    @classmethod
    def of(
        cls,
        kind: VehicleType,
        rates: Iterable[Rate] = (),
        carriers: Iterable[Carrier] = (),
        date: datetime.date = datetime.date.max,
        fuel_price: float | None = None,
    ) -> "Tariff":
        """The row's own prices, with those of the project's rates and carriers that apply to it."""
        percent = next((each.fuel_surcharge for each in carriers if name_key(each.name) == name_key(kind.carrier)), 0)
        own = [rate for rate in rates if applies(rate, kind)]
        contract = contract_on(date, own)
        tariff = cls(
            **{term: getattr(kind, term) for term in PRICE_FIELDS},
            stops_included=kind.stops_included,
            surcharge=percent / 100,
            rates=in_force(contract, fuel_price),
            fuel_price=fuel_price,
        )
        if contract and not tariff.rates:
            return replace(tariff, no_price=NoPrice.FUEL)
        return replace(tariff, no_price=NoPrice.NOT_BEGUN) if own and not tariff.prices_a_trip else tariff

    @property
    def is_free(self) -> bool:
        return not any(getattr(self, term) for term in PRICE_FIELDS) and not any(rate.price for rate in self.rates)

    @property
    def prices_a_trip(self) -> bool:
        """Whether it has a rate, even of 0, or any price but a fee for further drops."""
        terms = (term for term in PRICE_FIELDS if term != "cost_per_stop" or not self.stops_included)
        return bool(self.rates) or any(getattr(self, term) for term in terms)

    @cached_property
    def basis(self) -> ChargeKind | None:
        """What its rates go by: one of `BASES`, or None where it has none."""
        return basis_of(self.rates[0]) if self.rates else None

    @cached_property
    def by_length(self) -> bool:
        """Whether a trip's length picks its band. Otherwise each order has a zone or band of its own."""
        return self.basis == ChargeKind.UP_TO_KM and not any(rate.per.is_load for rate in self.rates)

    @cached_property
    def places(self) -> tuple[Steps, ...]:
        """The rows of each zone, those that name most first; or of each band of km, in rising order."""
        places: dict[tuple[str, float], Steps] = {}
        for rate in self.rates:
            key = name_key(rate.zone), rate.band_km
            places[key] = *places.get(key, ()), rate
        return tuple(places.values())

    def steps(self, zone: str, km: float) -> Steps:
        """The rows of this zone, or of the least band that holds this distance. There may be none."""
        if self.basis == ChargeKind.ZONE:
            return self._zones.get(zone, ())
        at = bisect_left(self.places, km - BAND_TOLERANCE_KM, key=lambda steps: steps[0].band_km or km)
        return self.places[at] if at < len(self.places) else ()

    def narrowed(self, usage: Usage) -> "Tariff":
        """The tariff without the zones that this work does not visit, to be kept with it."""
        if self.basis != ChargeKind.ZONE:
            return self
        visited = dict.fromkeys(drop.zone for trip in usage.trips for drop in trip.drops)
        return replace(self, rates=tuple(rate for zone in visited for rate in self.steps(zone, 0)))

    def charges(self, usage: Usage) -> tuple[Charge, ...]:
        """The lines of the bill, leaving out those that have no rate."""
        stops = sum(trip.stops for trip in usage.trips)
        drops = [drop for trip in usage.trips for drop in trip.drops] if self.cost_per_kg or self.cost_per_unit else []
        charges = [
            Charge(ChargeKind.FIXED, 1, self.fixed_cost),
            *self._trip_charges(usage.trips),
            Charge(ChargeKind.KM, usage.km, self.cost_per_km),
            Charge(ChargeKind.HOURS, usage.hours, self.cost_per_hour),
            Charge(ChargeKind.STOPS, stops, 0.0 if self.stops_included else self.cost_per_stop),
            Charge(ChargeKind.TRIPS, len(usage.trips), self.cost_per_trip),
            Charge(ChargeKind.KG, sum(drop.weight_kg for drop in drops), self.cost_per_kg),
            Charge(ChargeKind.UNITS, sum(drop.units for drop in drops), self.cost_per_unit),
        ]
        metered = sum(charge.amount for charge in charges)
        charges.append(Charge(ChargeKind.MINIMUM, 1, max(0.0, self.minimum_charge - metered)))
        charges.append(Charge(ChargeKind.SURCHARGE, max(metered, self.minimum_charge), self.surcharge))
        return tuple(charge for charge in charges if charge.rate)

    def cost(self, usage: Usage) -> float:
        return sum(charge.amount for charge in self.charges(usage))

    def rate_charges(self, trip: TripUsage, number: int = 0) -> list[Charge]:
        """What the rates charge a trip: its dearest zone or farthest band, and each row that goes by load.

        A trip that they do not cover breaks a rule. It is shown at the zones that they know, or at their last band.
        """
        groups: dict[tuple[str, float], tuple[Steps, list[Drop]]] = {}
        for drop in trip.drops if self.rates else ():
            steps = self.steps(drop.zone, trip.km if self.by_length else drop.km)
            if steps := steps or (() if self.basis == ChargeKind.ZONE else self.places[-1]):
                groups.setdefault((drop.zone, steps[0].band_km), (steps, []))[1].append(drop)
        weight_kg = trip.weight_kg
        rows = [(holding(steps, weight_kg) or steps[-1], drops) for steps, drops in groups.values()]
        charges = [self._rate_charge(rate, quantity_of(rate.per, trip.km, drops), number) for rate, drops in rows]
        whole = sorted((c for c in charges if not c.per.is_load), key=lambda c: (-(c.band_km or 0), -c.amount))
        return [*whole[:1], *(charge for charge in charges if charge.per.is_load)]

    @cached_property
    def _zones(self) -> dict[str, Steps]:
        return {steps[0].zone: steps for steps in self.places}

    def _rate_charge(self, rate: Rate, quantity: float, trip: int) -> Charge:
        row = rate.zone, rate.band_km or None, rate.per, rate.up_to_kg
        fuel = rate.fuel_from, rate.fuel_to, self.fuel_price if rate.follows_fuel else None
        return Charge(basis_of(rate), quantity, rate.price, trip, *row, *fuel, rate.valid_from)

    def _trip_charges(self, trips: Sequence[TripUsage]) -> Iterator[Charge]:
        for number, trip in enumerate(trips):
            if self.rates:
                yield from self.rate_charges(trip, number)
            if 0 < self.stops_included < trip.stops:
                yield Charge(ChargeKind.DROPS, trip.stops - self.stops_included, self.cost_per_stop, number)


def holding(steps: Steps, weight_kg: float) -> Rate | None:
    """The least band of weight that holds this load."""
    return next((rate for rate in steps if weight_kg <= rate.heaviest_kg + BAND_TOLERANCE_KG), None)


def quantity_of(per: Per, km: float, drops: Iterable[Drop]) -> float:
    """What a price is multiplied by, for these drops on a trip of this length."""
    if not per.is_load:
        return km if per == Per.KM else 1
    if per == Per.UNIT:
        return sum(drop.units for drop in drops)
    return sum(drop.weight_kg for drop in drops) / (1000 if per == Per.TONNE else 1)
