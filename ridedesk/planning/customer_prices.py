"""Each customer's zone, and what each of a carrier's trucks would charge to go there."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ridedesk.geography.addresses.zones import area_of
from ridedesk.geography.sources import distances_of
from ridedesk.model.book import CustomerBook
from ridedesk.model.day import Day
from ridedesk.model.records import Customer, Order, Rate, VehicleType, name_key, stop_key
from ridedesk.model.tariff import ChargeKind, holding
from ridedesk.planning.evaluation.pricing import Pricer


class CustomerPrices(NamedTuple):
    """A customer of the book, or one that only the date's orders name.

    `order` stands for it, with its address and Zone. `found_zone` is the zone, or else the district, that its address
    or place gives. `rates` has the row that prices it for each truck's name, or None.
    """

    customer: Customer | None
    order_uids: tuple[int, ...]
    order: Order
    found_zone: str
    rates: dict[str, Rate | None]
    is_unpriced: bool


def customer_prices(day: Day, customers: Sequence[Customer], trucks: Sequence[VehicleType]) -> list[CustomerPrices]:
    """The date's customers, then the rest of the book. Of trucks that share a name, the cheapest is given."""
    distances, pricers = distances_of(day), defaultdict(list)
    for kind in trucks:
        if day.tariff(kind).rates:
            pricers[kind.name].append(Pricer(day, kind, distances))
    all_have_rates = all(day.tariff(kind).rates for kind in trucks)
    found = []
    for customer, uids, order in _customers(day, customers):
        rates = {name: _cheapest(alike, order) for name, alike in pricers.items()}
        is_unpriced = bool(rates) and all_have_rates and not any(rates.values())
        zone = (
            "" if order.zone else next((rate.zone for rate in rates.values() if rate and rate.zone), _district(order))
        )
        found.append(CustomerPrices(customer, uids, order, zone, rates, is_unpriced))
    return found


def _customers(day: Day, customers: Sequence[Customer]) -> list[tuple[Customer | None, tuple[int, ...], Order]]:
    book, groups = CustomerBook(customers), defaultdict(list)
    for order in day.orders:
        groups[book.find(order.customer, order.customer_code), stop_key(order), name_key(order.zone)].append(order)
    ordering = {customer for customer, *_ in groups}
    return [
        *((key[0], tuple(order.uid for order in orders), orders[0]) for key, orders in groups.items()),
        *((each, (), Order("", each.name).completed_from(each)) for each in customers if each not in ordering),
    ]


def _cheapest(pricers: Sequence[Pricer], order: Order) -> Rate | None:
    places = (pricer.steps(order) for pricer in pricers if order.place or pricer.tariff.basis == ChargeKind.ZONE)
    return min(
        (holding(steps, order.weight_kg) or steps[-1] for steps in places if steps),
        key=lambda rate: rate.price,
        default=None,
    )


def _district(order: Order) -> str:
    area = area_of(order.address, order.place)
    return area.full_name if area else ""
