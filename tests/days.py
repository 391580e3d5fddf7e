"""Small days for tests. Everything lies due north of the first depot, and a kilometre takes a minute."""

import datetime
import math
from dataclasses import replace

from ridedesk.geography.distances import EARTH_RADIUS_KM
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Part, Plan, Route, Vehicle
from ridedesk.model.products import ProductList, one_line
from ridedesk.model.records import Depot, Order, OrderLine, Product, Rate, Settings, VehicleType

DATE = datetime.date(2030, 3, 4)
PRODUCTS = (
    Product("Eggs", weight_kg=2, unit="tray"),
    Product("Wings", unit="kg"),
    Product("Ice", "", 600, unit="pallet"),
)
TOTALS = "weight_kg", "volume_m3", "units", "product", "unit"
SETTINGS = Settings(detour=1.0, speed_kmh=60.0, service_min=0.0)


def at(clock):
    hours, minutes = clock.split(":")
    return 3600 * int(hours) + 60 * int(minutes)


def north(km):
    return {"latitude": 15 + math.degrees(km / EARTH_RADIUS_KM), "longitude": 103.0}


def order(name, km, kg=1.0, **more):
    """An order of one line, unless `lines` is given. `units`, `product` and the like go into that line."""
    values = {"id": name, "customer": f"Shop {name}", **north(km), "date": DATE}
    return amended(Order(**values), **{"weight_kg": kg} | more)


def amended(record, **changes):
    """The order with these changes, which may include the totals of an order of one line."""
    totals = {name: changes.pop(name) for name in TOTALS if name in changes}
    if totals and "lines" not in changes:
        changes["lines"] = one_line(**{name: getattr(record, name) for name in TOTALS} | totals)
    return replace(record, **changes)


def plain_order(*known_by, **values):
    """An order with nothing but these values, which may include the totals of its one line."""
    return amended(Order(*known_by), **values)


def order_of(name, km, products=PRODUCTS, **quantities):
    """An order with a line for each product named, measured by `products`. The other values are the order's own."""
    listed = ProductList(products)
    lines = [OrderLine(product, quantities.pop(product)) for product in list(quantities) if listed.find(product)]
    return order(name, km, lines=listed.measure(lines), **quantities)


def depot(name="Main", km=0, **more):
    return Depot(**{"name": name, **north(km), "opens_s": at("06:00"), "closes_s": at("22:00")} | more)


def truck(name="4W", kg=1000.0, **more):
    return VehicleType(**{"name": name, "depot": "Main", "capacity_kg": kg, "cost_per_km": 1.0} | more)


def zone_rates(vehicle="4W", carrier="", **prices):
    return tuple(Rate(vehicle, price, carrier, zone=zone) for zone, price in prices.items())


def day(orders, fleet, depots=None, **more):
    """Each list's records get the uids 1, 2, 3 and so on."""

    def numbered(records):
        return tuple(replace(record, uid=uid) for uid, record in enumerate(records, 1))

    return Day(DATE, numbered(depots or [depot()]), numbered(fleet), numbered(orders), **{"settings": SETTINGS} | more)


def route(type_uid, *trips, number=1, locked=False):
    """Each trip is a list of order uids."""
    return Route(Vehicle(type_uid, number), tuple(tuple(Part(uid) for uid in trip) for trip in trips), locked)


def share_of(whole, share):
    """This share of each of the order's lines."""
    return Delivery(whole).scaled(share)


def plan(*routes, **more):
    return Plan(DATE, routes, **more)


def store(project, stored_day):
    """Put a day made by `day` into an empty project, where it gets the same uids."""
    with project.change("Set up") as change:
        change.put(stored_day.settings)
        for record in (
            *stored_day.depots,
            *stored_day.carriers,
            *stored_day.fleet,
            *stored_day.rates,
            *stored_day.bans,
            *stored_day.orders,
        ):
            change.put(record)
