"""Why a route or a trip costs what it does, in a line: "Udon Thani 2,500 + 3 further drops × 200"."""

from collections.abc import Iterable

from ridedesk.language import plural, tr
from ridedesk.model.columns import CARRIERS, FLEET
from ridedesk.model.formats import money_text
from ridedesk.model.schedule import RouteSchedule
from ridedesk.model.tariff import BASES, Charge, ChargeKind, Tariff
from ridedesk.planning.evaluation.violations import amount_text


def route_price_text(route: RouteSchedule) -> str:
    """Every line of the route's bill. It is empty for a truck that costs nothing."""
    return _sum_text(route.charges)


def trip_price_text(route: RouteSchedule, trip: int) -> str:
    """The lines that belong to one trip, counted from 0: its zone or band, and its further drops. It may be empty."""
    return _sum_text(charge for charge in route.charges if charge.trip == trip)


def rate_name(charge: Charge) -> str:
    """The zone or band that a charge is for, such as "Udon Thani" or "up to 50 km". It is empty for other lines."""
    if charge.band_km is None:
        return charge.zone
    text = tr("up to {km} km") if charge.line == ChargeKind.UP_TO_KM else tr("within {km} km")
    return text.format(km=amount_text(charge.band_km))


def charge_text(charge: Charge) -> str:
    """One line of a bill with its figures, such as "3 further drops × 200"."""
    line, amount, count = charge.line, money_text(charge.amount, ""), round(charge.quantity)
    if line in BASES:
        return f"{rate_name(charge)} {amount}" if charge.zone else f"{amount} ({rate_name(charge)})"
    if line == ChargeKind.FIXED:
        return tr("fixed {amount}").format(amount=amount)
    if line == ChargeKind.MINIMUM:
        return tr("{amount} to reach the minimum").format(amount=amount)
    if line == ChargeKind.SURCHARGE:
        return tr("fuel {percent}% ({amount})").format(percent=amount_text(100 * charge.rate), amount=amount)
    quantity = amount_text(charge.quantity)
    what = {
        ChargeKind.KM: tr("{km} km").format(km=quantity),
        ChargeKind.HOURS: tr("{hours} h").format(hours=quantity),
        ChargeKind.STOPS: plural(count, tr("{n} stop"), tr("{n} stops")),
        ChargeKind.DROPS: plural(count, tr("{n} further drop"), tr("{n} further drops")),
        ChargeKind.TRIPS: plural(count, tr("{n} trip"), tr("{n} trips")),
        ChargeKind.KG: f"{quantity} {tr('kg')}",
        ChargeKind.UNITS: f"{quantity} {tr('units')}",
    }[line]
    return f"{what} × {f'{charge.rate:,.4f}'.rstrip('0').rstrip('.')}"


def terms_text(tariff: Tariff) -> str:
    """What a truck costs besides its rates, such as "Cost per km 6, Fuel surcharge % 3". It may be empty."""
    values = {column.title: getattr(tariff, column.field, 0) for column in FLEET.columns}
    surcharge = next(column for column in CARRIERS.columns if column.field == "fuel_surcharge")
    values[surcharge.title] = 100 * tariff.surcharge
    return ", ".join(f"{title} {amount_text(value)}" for title, value in values.items() if value)


def _sum_text(charges: Iterable[Charge]) -> str:
    return " + ".join(map(charge_text, charges))
