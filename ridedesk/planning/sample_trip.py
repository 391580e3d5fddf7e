"""A made-up trip that one row of a rate table prices, to check the table against the carrier's own arithmetic."""

import datetime
from collections.abc import Sequence

from ridedesk.language import tr
from ridedesk.model.charges import Drop, TripUsage, Usage
from ridedesk.model.contracts import basis_of
from ridedesk.model.formats import money_text
from ridedesk.model.rate_words import OPEN_BAND_KM
from ridedesk.model.rates import Per
from ridedesk.model.records import Rate, VehicleType
from ridedesk.model.tariff import Tariff
from ridedesk.planning.evaluation.price_text import sum_text
from ridedesk.planning.evaluation.violations import amount_text

_KM, _KG, _UNITS = 100.0, 1000.0, 100.0  # Where the row has no band of them.


def sample_trip_text(row: Rate, table: Sequence[Rate], fuel_price: float | None = None) -> str:
    """A trip in the middle of the row's bands, and what the table alone charges for it.

    `fuel_price` is used if it is in the row's band.
    """
    alike = [rate for rate in table if rate.vehicle == row.vehicle and basis_of(rate) == basis_of(row)]
    band_km = _within([rate.band_km for rate in alike], row.band_km if row.band_km < OPEN_BAND_KM else None, _KM)
    here = [rate for rate in alike if (rate.zone, rate.band_km) == (row.zone, row.band_km)]
    kg = _within([rate.heaviest_kg for rate in here], row.up_to_kg, _KG)
    km = 2 * band_km if row.within_km else band_km
    fuel = fuel_price if row.holds_at(fuel_price) else row.fuel_to or row.fuel_from
    tariff = Tariff.of(VehicleType(row.vehicle, row.depot, carrier=row.carrier), alike, (), datetime.date.max, fuel)
    charges = tariff.charges(Usage(0.0, (TripUsage(1, km, (Drop(0, kg, _UNITS, row.zone, band_km),)),)))
    facts = (
        row.vehicle,
        row.zone,
        tr("{km} km").format(km=amount_text(km)) if row.band_km or row.per == Per.KM else "",
        f"{amount_text(kg)} {tr('kg')}"
        if any(rate.up_to_kg for rate in here) or row.per in (Per.KG, Per.TONNE)
        else "",
        f"{amount_text(_UNITS)} {tr('units')}" if row.per == Per.UNIT else "",
    )
    amount = money_text(sum(charge.amount for charge in charges), "")
    price = sum_text(charges) + f" = {amount}" * (row.per != Per.TRIP)
    return tr("Sample trip ({trip}): {price}").format(trip=", ".join(filter(None, facts)), price=price)


def _within(ends: Sequence[float], end: float | None, usual: float) -> float:
    """A figure in the band that has this end, among bands with these ends. One with no end has `usual` more."""
    start = max((each for each in ends if each < (end or OPEN_BAND_KM * usual) and each != OPEN_BAND_KM), default=0.0)
    return (start + end) / 2 if end else start + usual
