"""Sharing a revision's cost among its carriers and its orders. docs/accounts.md states the method."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ridedesk.model.accounts import CarrierCost, OrderCost, OrderCosts, apportion, expected_satang
from ridedesk.model.book import CustomerBook
from ridedesk.model.load import total
from ridedesk.model.records import Carrier, name_key
from ridedesk.model.schedule import Delivery, Revision, RouteSchedule

_BY_STOPS = 0.5  # The part of a truck's charge that its stops share equally. The rest goes by load and distance.


def summarise(revision: Revision, carriers: Sequence[Carrier], book: CustomerBook) -> list[CarrierCost | OrderCosts]:
    """Make the records from which the accounts are read. A carrier gets the name that it has in `carriers`."""
    schedule = revision.schedule
    names = {carrier.uid: carrier.name for carrier in carriers}
    renamed = {name_key(carrier.name): names.get(carrier.uid, carrier.name) for carrier in schedule.carriers}
    by_carrier: dict[str, list[RouteSchedule]] = defaultdict(list)
    for route in schedule.routes:
        by_carrier[route.kind.carrier].append(route)
    records: list[CarrierCost | OrderCosts] = []
    satang: Counter[int] = Counter()
    for name, routes in by_carrier.items():
        record = _carrier_cost(revision.uid, renamed.get(name_key(name), name), routes)
        records.append(record)
        shares: dict[int, float] = defaultdict(float)
        for route in routes:
            for delivery, share in _shares(route):
                shares[delivery.order.uid] += share * route.cost
        satang.update(apportion(record.cost_satang, shares))
    orders = tuple(_order_costs(schedule.routes, satang, book))
    return [*records, OrderCosts(revision.uid, schedule.settings.currency, orders)]


def _carrier_cost(revision_uid: int, name: str, routes: Sequence[RouteSchedule]) -> CarrierCost:
    km, weight_kg = sum(route.km for route in routes), sum(route.load.weight_kg for route in routes)
    fill = sum(route.fill if math.isfinite(route.fill) else 1.0 for route in routes) / len(routes)
    return CarrierCost(revision_uid, name, expected_satang(routes), len(routes), km, weight_kg, fill)


def _order_costs(routes: Sequence[RouteSchedule], satang: Mapping[int, int], book: CustomerBook) -> Iterator[OrderCost]:
    parts: dict[int, list[Delivery]] = defaultdict(list)
    for delivery in (delivery for route in routes for stop in route.stops() for delivery in stop.deliveries):
        parts[delivery.order.uid].append(delivery)
    for uid, deliveries in parts.items():
        order, weight_kg = deliveries[0].order, round(sum(part.load.weight_kg for part in deliveries), 4)
        customer = book.find(order.customer, order.customer_code)
        yield OrderCost(
            uid, customer.uid if customer else 0, order.customer, order.customer_code, satang[uid], weight_kg
        )


def _shares(route: RouteSchedule) -> Iterator[tuple[Delivery, float]]:
    """Yield each delivery with its share of the route's charge. The shares add up to 1."""
    from ridedesk.geography.distances import great_circle_km  # It loads numpy, which the start page must not wait for.

    stops = list(route.stops())
    amounts = [[_amounts(delivery) for delivery in stop.deliveries] for stop in stops]
    # The measure that most of the orders state: weight, or else units, or else volume.
    measure = max(range(3), key=lambda index: sum(each[index] > 0 for stop in amounts for each in stop))
    sizes = [[each[measure] for each in stop] for stop in amounts]
    work = [sum(size) * great_circle_km(route.depot.place, stop.place) for stop, size in zip(stops, sizes, strict=True)]
    for stop, size, by_work in zip(stops, sizes, _fractions(work), strict=True):
        share = _BY_STOPS / len(stops) + (1 - _BY_STOPS) * by_work
        yield from zip(stop.deliveries, (share * fraction for fraction in _fractions(size)), strict=True)


def _amounts(delivery: Delivery) -> list[float]:
    """The weight, units and volume that are handled, delivered and collected together."""
    both = total([delivery.load, delivery.collected])
    return [both.weight_kg, both.units, both.volume_m3]


def _fractions(amounts: Sequence[float]) -> list[float]:
    """Each amount as a fraction of their sum. Where all are zero, the fractions are equal."""
    whole = sum(amounts)
    return [amount / whole if whole else 1 / len(amounts) for amount in amounts]
