"""An invented egg and poultry distributor in north-east Thailand. Only the towns are real."""

import datetime
import random
import tomllib
from collections import Counter
from dataclasses import replace
from typing import Any, NamedTuple

import resources
from ridedesk.geography.distances import great_circle_km
from ridedesk.language import current_language, tr
from ridedesk.model.products import ProductList
from ridedesk.model.records import (
    KILOGRAMS,
    Carrier,
    Customer,
    Depot,
    Order,
    OrderLine,
    Place,
    Priority,
    Product,
    Rate,
    Settings,
    VehicleType,
)
from ridedesk.project.project import Project

CUSTOMERS = 500
_EMPTY_TRAY_KG = 0.15
_ROUND_KM = 130  # What a carrier reckons on driving within a province.
_FURTHEST_ZONE_KM = 160
_SETTINGS = Settings(
    speed_kmh=55.0, margin_min=15.0, receives_from_s=6 * 3600, receives_until_s=18 * 3600, keep_usual=30.0, towns=True
)
_ORDERED_IN = 5  # Shops order trays and kilograms in fives.


class _Shop(NamedTuple):
    customer: Customer
    order: Order
    town: str


def fill_with_sample(project: Project, date: datetime.date) -> None:
    """Add the sample distributor and its orders for `date`. It is always the same, named in the current language."""
    data = _in_language(tomllib.loads((resources.FOLDER / "sample.toml").read_text(encoding="utf-8")))
    rng = random.Random(1)
    products = [Product(egg["name"], weight_kg=egg["weight_kg"], unit=data["tray"]) for egg in data["eggs"]]
    products += [Product(cut["name"], unit=KILOGRAMS) for cut in data["chicken"]]
    listed = ProductList(products)
    shops = [_shop(data, rng, listed, number) for number in range(1, CUSTOMERS + 1)]
    with project.change(tr("Load the sample")) as change:
        change.put(replace(_SETTINGS, company=data["company"]))
        for product in products:
            change.put(product)
        for number, name in enumerate(data["carriers"], 1):
            change.put(Carrier(name, data["dispatcher"], f"000-000-000{number}", f"dispatch{number}@example.com"))
        for index, depot in enumerate(data["depots"]):
            stock = () if depot["chicken"] else tuple(egg["name"] for egg in data["eggs"])
            latitude, longitude = depot["at"]
            change.put(Depot(depot["name"], latitude, longitude, 4 * 3600, 20 * 3600, 20.0, stock))
            for kind in _fleet(data, depot, index):
                for record in _with_contract(data, kind, Place(latitude, longitude)):
                    change.put(record)
        for customer, order, _ in _on_routes(data, shops):
            change.put(customer)
            change.put(replace(order, date=date))


def _in_language(value: Any) -> Any:
    """Replace each table of translations in the sample's data by its text in the current language."""
    if isinstance(value, list):
        return [_in_language(item) for item in value]
    if isinstance(value, dict):
        return value[current_language()] if "en" in value else {key: _in_language(item) for key, item in value.items()}
    return value


def _fleet(data: dict[str, Any], depot: dict[str, Any], index: int) -> list[VehicleType]:
    carriers = data["carriers"]
    return [
        VehicleType(
            f"{truck['name']} {depot['code']}",
            depot["name"],
            count,
            carriers[(index + offset) % len(carriers)],
            has=(data["chilled"],) if truck["chilled"] else (),
            max_hours=11.0,
            rest_after_hours=4.0,
            rest_min=30.0,
            **truck["terms"],
        )
        for offset, (truck, count) in enumerate(zip(data["trucks"], depot["trucks"], strict=True))
        if count
    ]


def _with_contract(data: dict[str, Any], kind: VehicleType, depot: Place) -> list[VehicleType | Rate]:
    """The fleet row, and its rates if its carrier has a table. Those are near what the same trips cost by the km."""
    contracts, carrier = data["contracts"], data["carriers"].index(kind.carrier) + 1
    if kind.has or carrier not in (contracts["by_zone"], contracts["by_band"]):
        return [kind]

    def rate(km: float, **row: Any) -> Rate:
        price = kind.fixed_cost + kind.cost_per_km * km
        return Rate(kind.name, 50.0 * round(price / 50), kind.carrier, **row)

    flat = replace(kind, fixed_cost=0.0, cost_per_km=0.0, cost_per_stop=0.0, minimum_charge=0.0)
    if carrier == contracts["by_band"]:
        return [flat, *(rate(0.9 * km, up_to_km=float(km)) for km in contracts["bands_km"])]
    gaps_km = {each["name"]: great_circle_km(depot, Place(*each["at"])) for each in data["provinces"]}
    return [
        replace(flat, stops_included=contracts["stops_included"], cost_per_stop=contracts["further_drop"]),
        *(rate(2 * km + _ROUND_KM, zone=zone) for zone, km in gaps_km.items() if km <= _FURTHEST_ZONE_KM),
    ]


def _shop(data: dict[str, Any], rng: random.Random, products: ProductList, number: int) -> _Shop:
    (town,) = rng.choices(data["towns"], [town["size"] for town in data["towns"]])
    (shop,) = rng.choices(data["shops"], [shop["share"] for shop in data["shops"]])
    latitude, longitude = (round(rng.gauss(degrees, 0.035), 5) for degrees in town["at"])
    from_s, until_s = (round(3600 * hours) for hours in shop["hours"])
    trays = rng.lognormvariate(0, 0.6) * shop["trays"]
    chicken = town["chicken"] and rng.random() < shop["chicken"]
    customer = Customer(
        f"{shop['name']} {town['name']} {number}",
        f"C{number:04}",
        latitude,
        longitude,
        from_s,
        until_s,
        service_min=float(6 + shop["trays"] // 25),
        address=data["address"].format(house=rng.randint(1, 299), village=rng.randint(1, 15), town=town["name"]),
        phone=f"000-001-{number:04}",
        note=rng.choice(data["notes"]) if rng.random() < 0.08 else "",
    )
    goods = _some_of(data["eggs"], rng, trays / 2 if chicken else trays, 2 if chicken else 3)
    empties = round(sum(quantity for _, quantity in goods) * shop.get("empties", 0))
    goods += _some_of(data["chicken"], rng, trays, 2) if chicken else []
    pays_cash = rng.random() < shop.get("cash", 0)
    order = Order(
        f"SO-{number:05}",
        customer.name,
        customer.code,
        lines=products.measure(OrderLine(product["name"], quantity) for product, quantity in goods),
        needs=(data["chilled"],) if chicken else (),
        priority=Priority.HIGH if rng.random() < 0.04 else Priority.NORMAL,
        collect_kg=round(_EMPTY_TRAY_KG * empties, 2),
        collect_units=float(empties),
        cash_to_collect=pays_cash * sum(product["price"] * quantity for product, quantity in goods),
    )
    return _Shop(customer, order, town["name"])


def _some_of(products: list[Any], rng: random.Random, amount: float, most: int) -> list[tuple[Any, float]]:
    """Divide about this amount among at most so many of the products."""
    drawn = Counter(rng.choices(range(len(products)), [product["share"] for product in products], k=most))
    lots = {index: max(1, round(amount * times / most / _ORDERED_IN)) for index, times in sorted(drawn.items())}
    return [(products[index], float(_ORDERED_IN * count)) for index, count in lots.items()]


def _on_routes(data: dict[str, Any], shops: list[_Shop]) -> list[_Shop]:
    """The shops with their places on the office's routes. A route is named after the town with most of its stops."""
    placed, used = list(shops), Counter[str]()
    for route in data["routes"]:
        ((town, _),) = Counter(shops[number - 1].town for number in route["shops"]).most_common(1)
        used[town] += 1
        name = f"{town} {used[town]}"
        for stop, number in enumerate(route["shops"], 1):
            customer, order, _ = shop = shops[number - 1]
            order = replace(order, route=name, stop=float(stop), truck=route["truck"])
            placed[number - 1] = shop._replace(customer=replace(customer, usual_route=name), order=order)
    return placed
