"""Saying why a truck has no price for an order or a trip."""

from collections.abc import Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.charges import ChargeKind, Usage
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.formats import date_text
from ridedesk.model.records import VehicleType
from ridedesk.model.schedule import Rule, Trip, Violation
from ridedesk.model.tariff import NoPrice, holding
from ridedesk.planning.evaluation.pricing import Pricer
from ridedesk.planning.evaluation.violations import amount_text


def no_price_text(day: Day, kind: VehicleType) -> str:
    """Why a truck has no price for any trip, and what to do."""
    tariff = day.tariff(kind)
    if tariff.no_price == NoPrice.NOT_GIVEN:
        message = tr("{vehicle} has no price, though other trucks do. Give it a cost in Fleet, or rates.")
    elif tariff.no_price == NoPrice.NOT_BEGUN:
        message = tr("The rates of {vehicle} start after {date}. Add earlier ones on the Rates page.")
    elif tariff.fuel_price is None:
        message = tr("The rates of {vehicle} follow the fuel price, and {date} has none. Add it under Fuel prices.")
    else:
        message = tr("The rates of {vehicle} have no band for a fuel price of {price:.2f}. Add one on the Rates page.")
    vehicle = f"{kind.name} ({kind.carrier})" if kind.carrier else kind.name
    return message.format(vehicle=vehicle, date=date_text(day.date), price=tariff.fuel_price)


def no_rate_text(delivery: Delivery, pricers: Sequence[Pricer]) -> str:
    """Why none of these trucks has a price for the goods, and what to do."""
    order = delivery.order
    if limits := [steps[-1].heaviest_kg for pricer in pricers if (steps := pricer.steps(order))]:
        message = tr("It weighs {kg} kg, and its rates end at {limit} kg. Add a band on the Rates page, or split it.")
        return message.format(kg=amount_text(delivery.load.weight_kg), limit=amount_text(max(limits)))
    if unpriced := [pricer for pricer in pricers if pricer.tariff.no_price]:
        first = min(unpriced, key=lambda pricer: pricer.tariff.no_price == NoPrice.NOT_GIVEN)
        return no_price_text(first.day, first.kind)
    if banded := [pricer for pricer in pricers if pricer.tariff.basis != ChargeKind.ZONE]:
        spans = ((pricer.band_distance_km(order), pricer.tariff.rates[-1].band_km) for pricer in banded)
        km, limit = min(spans, key=lambda span: span[0] - span[1])
        message = tr("It takes {km} km, and the rates end at {limit} km. Add a band on the Rates page.")
        return message.format(km=amount_text(km), limit=amount_text(limit))
    if order.zone:
        message = tr(
            "No truck that may serve it has a price for {zone}. Add one on the Rates page, or correct its Zone."
        )
        return message.format(zone=order.zone)
    return tr("It has no Zone, and no rate names its district or province. Give it a Zone on the Rates page.")


def rate_violations(pricer: Pricer, trips: Sequence[Trip], usage: Usage) -> Iterator[Violation]:
    """Where the trips go, or what they carry, that the truck's rates do not cover."""
    tariff = pricer.tariff
    if tariff.no_price:
        yield Violation(Rule.NO_RATE, no_price_text(pricer.day, pricer.kind))
    for number, (trip, billed) in enumerate(zip(trips, usage.trips, strict=True) if tariff.rates else (), 1):
        places = [tariff.steps(drop.zone, trip.km if tariff.by_length else drop.km) for drop in billed.drops]
        if not tariff.by_length:
            for order in (order for order, steps in zip(trip.orders, places, strict=True) if not steps):
                message = tr("This truck's rates have no price for {customer}.")
                yield Violation(Rule.NO_RATE, message.format(customer=order.customer), order.uid)
        elif not places[0]:
            message = tr("Trip {trip} is {km} km; this truck's rates end at {limit} km.")
            limit = amount_text(tariff.rates[-1].band_km)
            yield Violation(Rule.NO_RATE, message.format(trip=number, km=amount_text(trip.km), limit=limit))
        kg = billed.weight_kg
        if limits := [steps[-1].heaviest_kg for steps in places if steps and not holding(steps, kg)]:
            message = tr("Trip {trip} carries {kg} kg; this truck's rates for it end at {limit} kg.")
            yield Violation(
                Rule.NO_RATE, message.format(trip=number, kg=amount_text(kg), limit=amount_text(min(limits)))
            )
