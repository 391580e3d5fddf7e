"""Which of a project's rates are in force for a truck, on a date and at a price of fuel."""

import datetime
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ridedesk.model.charges import BASES, ChargeKind
from ridedesk.model.records import Rate, VehicleType, name_key


def basis_of(rate: Rate) -> ChargeKind:
    if rate.zone:
        return ChargeKind.ZONE
    return ChargeKind.UP_TO_KM if rate.up_to_km else ChargeKind.WITHIN_KM if rate.within_km else ChargeKind.ANYWHERE


def applies(rate: Rate, kind: VehicleType) -> bool:
    """Whether the rate is for this fleet row."""
    named = (rate.carrier, kind.carrier), (rate.depot, kind.depot)
    return name_key(rate.vehicle) == name_key(kind.name) and all(
        not name or name_key(name) == name_key(own) for name, own in named
    )


def subject_of(rate: Rate) -> tuple[object, ...]:
    """What a rate is the price of. A project has one rate for each."""
    names = map(name_key, (rate.carrier, rate.depot, rate.vehicle, rate.zone))
    return *names, rate.up_to_km, rate.within_km, rate.up_to_kg, rate.fuel_from, rate.fuel_to, rate.valid_from


def contract_on(date: datetime.date, rates: Iterable[Rate]) -> list[Rate]:
    """Of each carrier's, depot's and vehicle's rates, those with the latest Valid from that the date has reached."""
    begun = [(tuple(map(name_key, (r.carrier, r.depot, r.vehicle))), r) for r in rates if r.has_begun(date)]
    latest: dict[tuple[str, ...], datetime.date] = {}
    for table, rate in begun:
        if rate.valid_from:
            latest[table] = max(rate.valid_from, latest.get(table, rate.valid_from))
    return [rate for table, rate in begun if rate.valid_from == latest.get(table)]


def in_force(contract: Sequence[Rate], fuel_price: float | None) -> tuple[Rate, ...]:
    """The rows of one truck's contract that can price a trip: all of one basis, and one for each zone or band.

    A row that names the carrier or depot hides one that does not. Where bands of fuel overlap, the lower counts.
    """
    if not contract:
        return ()
    first = min(contract, key=lambda rate: (_generality(rate), BASES.index(basis_of(rate))))
    rates = [rate for rate in contract if basis_of(rate) == basis_of(first) and rate.holds_at(fuel_price)]
    if not any(_generality(rate) == _generality(first) for rate in rates):
        return ()
    rates.sort(key=lambda rate: (_generality(rate), rate.band_km, rate.fuel_to or math.inf, -(rate.fuel_from or 0)))
    places: dict[tuple[str, float], list[Rate]] = defaultdict(list)
    farthest_km = 0.0
    for rate in rates:
        if rate.band_km >= farthest_km:
            farthest_km, same = rate.band_km, places[name_key(rate.zone), rate.band_km]
            if all(_generality(each) == _generality(rate) and each.up_to_kg != rate.up_to_kg for each in same):
                same.append(rate)
    return tuple(rate for same in places.values() for rate in sorted(same, key=lambda rate: rate.heaviest_kg))


def _generality(rate: Rate) -> tuple[bool, bool]:
    return not rate.carrier, not rate.depot
