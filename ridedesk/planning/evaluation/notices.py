"""What a planner should know of a day's orders before optimising, though it stops no plan."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ridedesk.geography.sources import distances_of
from ridedesk.language import plural, tr
from ridedesk.model.bans import Ban, banned_names
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.formats import date_text, weekday_text
from ridedesk.model.records import Order
from ridedesk.model.vehicle_names import wheels_in
from ridedesk.planning.evaluation.missing_prices import no_price_text
from ridedesk.planning.evaluation.needs import need_key
from ridedesk.planning.evaluation.pricing import Pricer
from ridedesk.planning.evaluation.shortages import day_shortages, unmatched_stock
from ridedesk.planning.evaluation.suitability import parted_by_supply, suits

_MOST_NAMED = 3


class Notice(NamedTuple):
    message: str
    orders: tuple[Order, ...]


def notices(day: Day) -> list[Notice]:
    """Short stock, trucks and bans that can play no part, unmet needs, missing prices, and orders on a wrong date."""
    of_stock = [Notice(*each) for each in (*day_shortages(day), *unmatched_stock(day))]
    return [
        *of_stock,
        *_idle_trucks(day),
        *_idle_bans(day),
        *_unmet_needs(day),
        *_missing_prices(day),
        *_wrong_dates(day),
    ]


def _idle_trucks(day: Day) -> Iterator[Notice]:
    for kind in day.type_by_uid.values():
        shift, depot = day.shift(kind), day.depot_of(kind)
        if day.vehicles(kind) and shift.closes_s - shift.opens_s <= 60 * depot.loading_min:
            message = tr("{vehicle} cannot be used: its hours leave no time to load while {depot} is open.")
            yield Notice(message.format(vehicle=kind.name, depot=depot.name), ())


def _idle_bans(day: Day) -> Iterator[Notice]:
    """The bans that name a vehicle which is not known by its name or its wheels, and so may be misspelt."""
    sized = all(wheels_in(kind.name) for kind in day.fleet)
    named = (name for ban in day.bans for name in ban.vehicles if not banned_names(Ban("", (name,)), day.fleet))
    for name in dict.fromkeys(named) if day.fleet else ():
        if not (sized and wheels_in(name)):
            message = tr("A ban is for “{vehicle}”, and the fleet has no such name. Correct it on the Bans page.")
            yield Notice(message.format(vehicle=name), ())


def _missing_prices(day: Day) -> Iterator[Notice]:
    """The trucks that have no price at all, and the orders that no truck which suits them has a price for."""
    fleet = [kind for kind in day.type_by_uid.values() if day.vehicles(kind)]
    if not any(day.tariff(kind).rates or day.tariff(kind).no_price for kind in fleet):
        return
    distances = distances_of(day)
    pricers = [Pricer(day, kind, distances) for kind in fleet]
    for message in dict.fromkeys(no_price_text(day, kind) for kind in fleet if day.tariff(kind).no_price):
        yield Notice(message, ())

    def is_unpriced(order: Order) -> bool:
        parts = parted_by_supply(day.depots, Delivery(order)) if order.place else []
        able = [each for each in pricers if any(suits(each.kind, day.depot_of(each.kind), part) for part in parts)]
        return any(each.tariff.rates for each in able) and not any(each.covers(order) for each in able)

    if orders := tuple(filter(is_unpriced, day.orders)):
        customers = list(dict.fromkeys(order.customer for order in orders))
        one, many = (
            tr("No truck has a price for {n} customer: {names}."),
            tr("No truck has a price for {n} customers: {names}."),
        )
        names = ", ".join(customers[:_MOST_NAMED]) + " …" * (len(customers) > _MOST_NAMED)
        yield Notice(plural(len(customers), one, many).format(names=names), orders)


def _unmet_needs(day: Day) -> Iterator[Notice]:
    had = {need_key(feature) for kind in day.fleet for feature in kind.has}
    names: dict[str, str] = {}
    needing = defaultdict(list)
    for order in day.orders if day.fleet else ():
        for key, need in {need_key(need): need for need in order.needs}.items():
            if key not in had:
                needing[names.setdefault(key, need)].append(order)
    for need, orders in needing.items():
        message = plural(
            len(orders),
            tr("{n} order needs “{need}”, which no truck has. Add it to a truck's Has, or correct the Needs."),
            tr("{n} orders need “{need}”, which no truck has. Add it to a truck's Has, or correct the Needs."),
        )
        yield Notice(message.format(need=need), tuple(orders))


def _wrong_dates(day: Day) -> Iterator[Notice]:
    at_night = bool(day.type_by_uid) and all(day.shift(kind).night for kind in day.type_by_uid.values())
    weekdays = {day.date.weekday(), (day.date.weekday() + at_night) % 7}
    for order in day.orders:
        if order.last_date and order.last_date < day.date:
            message = tr("{customer}: the order's Last date was {date}.")
            yield Notice(message.format(customer=order.customer, date=date_text(order.last_date)), (order,))
        if order.delivery_days and weekdays.isdisjoint(order.delivery_days):
            message = tr("{customer} takes deliveries on {days}, but this order is on {date}.")
            days, date = ", ".join(map(weekday_text, order.delivery_days)), date_text(day.date, weekday=True)
            yield Notice(message.format(customer=order.customer, days=days, date=date), (order,))
