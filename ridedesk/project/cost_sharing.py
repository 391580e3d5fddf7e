"""Sharing a revision's cost among its carriers and its orders. docs/accounts.md states the method."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.accounts import CarrierCost, OrderCost, OrderCosts
from ridedesk.model.load import total
from ridedesk.model.records import Carrier, Order, name_key
from ridedesk.model.satang import apportion, expected_satang, truck_satang
from ridedesk.model.schedule import Delivery, Revision, RouteSchedule, Schedule
from ridedesk.model.settlement import TruckCost
from ridedesk.model.tally import Tally

_BY_STOPS = 0.5  # The part of a truck's charge that its stops share equally. The rest goes by load and distance.
_MOST_SATANG = 10**14  # For one carrier and date. Years of such days still add up within SQLite's integers.


def summarise(
    revision: Revision, carriers: Sequence[Carrier], customer_uid: Callable[[Order], int], tally: Tally | None = None
) -> list[CarrierCost | OrderCosts]:
    """Make the records from which the accounts are read. A carrier gets the name that it has in `carriers`.

    `tally` has a closed date's counts: its km and extras are in the costs, and its quantities in the weights.
    """
    schedule = revision.schedule
    names = {carrier.uid: carrier.name for carrier in carriers}
    renamed = {name_key(carrier.name): names.get(carrier.uid, carrier.name) for carrier in schedule.carriers}
    records: list[CarrierCost | OrderCosts] = []
    satang: Counter[int] = Counter()
    for name, routes in routes_by_carrier(schedule).items():
        trucks = truck_costs(routes, tally)
        record = _carrier_cost(revision.uid, renamed.get(name_key(name), name), routes, trucks, tally)
        if record.cost_satang > _MOST_SATANG:
            message = tr("{truck} costs too much to be entered in the accounts. Check its prices and its load.")
            raise UserError(message.format(truck=max(routes, key=lambda route: route.cost).label))
        records.append(record)
        shares: dict[int, float] = defaultdict(float)
        for route, truck in zip(routes, trucks, strict=True):
            for delivery, share in _shares(route):
                shares[delivery.order.uid] += share * truck.expected_satang
        satang.update(apportion(record.cost_satang, shares))
    orders = tuple(_order_costs(schedule.routes, satang, customer_uid, tally))
    return [*records, OrderCosts(revision.uid, schedule.settings.currency, orders)]


def routes_by_carrier(schedule: Schedule) -> dict[str, list[RouteSchedule]]:
    """Each carrier's routes, in the order of a revision's `CarrierCost` records."""
    routes: dict[str, list[RouteSchedule]] = defaultdict(list)
    for route in schedule.routes:
        routes[route.kind.carrier].append(route)
    return routes


def truck_costs(routes: Sequence[RouteSchedule], tally: Tally | None = None) -> tuple[TruckCost, ...]:
    """One carrier's trucks. What they were issued at adds up to its statement."""
    own = {at: truck_satang(route.charges) for at, route in enumerate(routes)}
    issued = apportion(expected_satang(routes), own)
    trucks = []
    for at, route in enumerate(routes):
        plate, driver = (route.driver.plate, route.driver.name) if route.driver else ("", "")
        expected = issued[at] + (tally.expected_satang(route.vehicle) - own[at] if tally else 0)
        names = route.label, route.kind.name, plate, driver
        trucks.append(TruckCost(route.vehicle, *names, len(route.trips), issued[at], expected, route.name))
    return tuple(trucks)


def _carrier_cost(
    revision_uid: int, name: str, routes: Sequence[RouteSchedule], trucks: tuple[TruckCost, ...], tally: Tally | None
) -> CarrierCost:
    km = sum(tally.km(route.vehicle) if tally else route.km for route in routes)
    weight_kg = sum(route.load.weight_kg for route in routes)
    fill = sum(route.fill if math.isfinite(route.fill) else 1.0 for route in routes) / len(routes)
    satang = sum(truck.expected_satang for truck in trucks)
    return CarrierCost(revision_uid, name, satang, len(routes), km, weight_kg, fill, trucks)


def _order_costs(
    routes: Sequence[RouteSchedule],
    satang: Mapping[int, int],
    customer_uid: Callable[[Order], int],
    tally: Tally | None,
) -> Iterator[OrderCost]:
    parts: dict[int, list[Delivery]] = defaultdict(list)
    for delivery in (delivery for route in routes for stop in route.stops() for delivery in stop.deliveries):
        parts[delivery.order.uid].append(delivery)
    short_kg = {uid: tally.not_delivered(uid).load.weight_kg for uid in tally.short_uids()} if tally else {}
    for uid, deliveries in parts.items():
        order = deliveries[0].order
        weight_kg = round(sum(part.load.weight_kg for part in deliveries) - short_kg.get(uid, 0.0), 4)
        yield OrderCost(uid, customer_uid(order), order.customer, order.customer_code, satang[uid], weight_kg)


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
