"""Why a route or a trip costs what it does, in a line: "Udon Thani 2,500 + 3 further drops × 200"."""

from collections.abc import Iterable, Iterator

from ridedesk.language import plural, tr
from ridedesk.model.charges import BASES, Charge, ChargeKind, TripUsage
from ridedesk.model.columns import CARRIERS, FLEET
from ridedesk.model.formats import date_text, money_text
from ridedesk.model.rates import Per
from ridedesk.model.schedule import RouteSchedule
from ridedesk.model.tariff import Tariff
from ridedesk.planning.evaluation.violations import amount_text

ESTIMATE_ERROR = 0.06  # How far a trip's estimated km usually are from those on the road.


def route_price_text(route: RouteSchedule) -> str:
    """Every line of the route's bill. It is empty for a truck that costs nothing."""
    return sum_text(route.charges)


def trip_price_text(route: RouteSchedule, trip: int) -> str:
    """The lines that belong to one trip, counted from 0: its zone or band, and its further drops. It may be empty."""
    return sum_text(charge for charge in route.charges if charge.trip == trip)


def sum_text(charges: Iterable[Charge]) -> str:
    return " + ".join(map(charge_text, charges))


def rate_name(charge: Charge) -> str:
    """The row of the rates that a charge is for, such as "Udon Thani, up to 500 kg". It is empty for other lines."""
    return ", ".join(filter(None, [charge.zone, *_bands(charge)]))


def rate_text(price: float) -> str:
    """A price with as many as four decimals, as one by the kg may have."""
    return _decimals(price, 4)


def fuel_band_text(low: float | None, high: float | None) -> str:
    """A band of fuel prices, such as "30.01–31.00". It is empty where there is none."""
    if low is None:
        return "" if high is None else f"≤ {high:.2f}"
    return f"≥ {low:.2f}" if high is None else f"{low:.2f}–{high:.2f}"


def charge_text(charge: Charge) -> str:
    """One line of a bill with its figures, such as "3 further drops × 200"."""
    line, amount, count = charge.line, money_text(charge.amount, ""), round(charge.quantity)
    if line in BASES:
        figures = amount if charge.per == Per.TRIP else _times_rate(_measured(charge.quantity, charge.per), charge)
        bands = ", ".join(_bands(charge))
        return " ".join(filter(None, [charge.zone, figures, bands and f"({bands})"]))
    if line == ChargeKind.FIXED:
        return tr("fixed {amount}").format(amount=amount)
    if line == ChargeKind.MINIMUM:
        return tr("{amount} to reach the minimum").format(amount=amount)
    if line == ChargeKind.SURCHARGE:
        return tr("fuel {percent}% ({amount})").format(percent=amount_text(100 * charge.rate), amount=amount)
    what = {
        ChargeKind.KM: _measured(charge.quantity, Per.KM),
        ChargeKind.HOURS: tr("{hours} h").format(hours=amount_text(charge.quantity)),
        ChargeKind.STOPS: plural(count, tr("{n} stop"), tr("{n} stops")),
        ChargeKind.DROPS: plural(count, tr("{n} further drop"), tr("{n} further drops")),
        ChargeKind.TRIPS: plural(count, tr("{n} trip"), tr("{n} trips")),
        ChargeKind.KG: _measured(charge.quantity, Per.KG),
        ChargeKind.UNITS: _measured(charge.quantity, Per.UNIT),
    }[line]
    return _times_rate(what, charge)


def band_edge_notes(route: RouteSchedule) -> dict[int, str]:
    """For a route whose km are estimated: a note for each trip that their usual error would put in another band."""
    tariff, notes = route.tariff, {}
    if not (tariff and route.usage and tariff.basis in (ChargeKind.UP_TO_KM, ChargeKind.WITHIN_KM)):
        return {}
    for number, trip in enumerate(route.usage.trips):
        km = trip.km if tariff.by_length else max(drop.km for drop in trip.drops)
        own = tariff.rate_charges(trip)
        for factor in (1 + ESTIMATE_ERROR, 1 - ESTIMATE_ERROR):
            other = tariff.rate_charges(_stretched(trip, factor))
            if {charge.rate for charge in other} != {charge.rate for charge in own}:
                message = tr(
                    "Trip {trip} is near a band's edge: {km} km is an estimate. At {other} km its price is {price}."
                )
                price = money_text(sum(charge.amount for charge in other), "")
                figures = {"km": amount_text(round(km, 1)), "other": amount_text(round(km * factor, 1))}
                notes[number] = message.format(trip=number + 1, price=price, **figures)
                break
    return notes


def terms_text(tariff: Tariff) -> str:
    """What a truck costs besides its rates, such as "Cost per km 6, Fuel surcharge % 3". It may be empty."""
    values = {column.title: getattr(tariff, column.field, 0) for column in FLEET.columns}
    surcharge = next(column for column in CARRIERS.columns if column.field == "fuel_surcharge")
    values[surcharge.title] = 100 * tariff.surcharge
    return ", ".join(f"{title} {amount_text(value)}" for title, value in values.items() if value)


def _bands(charge: Charge) -> Iterator[str]:
    if charge.band_km is not None:
        text = tr("up to {km} km") if charge.line == ChargeKind.UP_TO_KM else tr("within {km} km")
        yield text.format(km=amount_text(charge.band_km))
    if charge.band_kg is not None:
        yield tr("up to {kg} kg").format(kg=amount_text(charge.band_kg))
    if charge.fuel_price is not None:
        band = fuel_band_text(charge.fuel_from, charge.fuel_to)
        yield tr("fuel {price:.2f} in {band}").format(price=charge.fuel_price, band=band)
    if charge.valid_from:
        yield tr("rates from {date}").format(date=date_text(charge.valid_from))


def _measured(quantity: float, per: Per) -> str:
    if per == Per.TONNE:
        return tr("{tonnes} t").format(tonnes=_decimals(quantity, 5))
    if per == Per.KM:
        return tr("{km} km").format(km=amount_text(quantity))
    return f"{amount_text(quantity)} {tr('kg') if per == Per.KG else tr('units')}"


def _times_rate(what: str, charge: Charge) -> str:
    return f"{what} × {rate_text(charge.rate)}"


def _decimals(value: float, most: int) -> str:
    return f"{value:,.{most}f}".rstrip("0").rstrip(".")


def _stretched(trip: TripUsage, factor: float) -> TripUsage:
    return trip._replace(km=trip.km * factor, drops=tuple(drop._replace(km=drop.km * factor) for drop in trip.drops))
