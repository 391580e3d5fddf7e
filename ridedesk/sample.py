"""An invented egg and poultry distributor in north-east Thailand. Only the towns are real."""

import datetime
import random
import tomllib
from dataclasses import replace
from typing import Any

import resources
from ridedesk.geography.distances import great_circle_km
from ridedesk.language import current_language, tr
from ridedesk.model.products import one_line
from ridedesk.model.records import Carrier, Customer, Depot, Order, Place, Priority, Rate, Settings, VehicleType
from ridedesk.project.project import Project

CUSTOMERS = 500
_EMPTY_TRAY_KG = 0.15
_ROUND_KM = 130  # What a carrier reckons on driving within a province.
_FURTHEST_ZONE_KM = 160


def fill_with_sample(project: Project, date: datetime.date) -> None:
    """Add the sample distributor and its orders for `date`. It is always the same, named in the current language."""
    data = _in_language(tomllib.loads((resources.FOLDER / "sample.toml").read_text(encoding="utf-8")))
    rng = random.Random(1)
    with project.change(tr("Load the sample")) as change:
        change.put(Settings(company=data["company"], speed_kmh=55.0))
        for number, name in enumerate(data["carriers"], 1):
            change.put(Carrier(name, data["dispatcher"], f"000-000-000{number}", f"dispatch{number}@example.com"))
        for index, depot in enumerate(data["depots"]):
            stock = (data["eggs"], data["chicken"]) if depot["chicken"] else (data["eggs"],)
            latitude, longitude = depot["at"]
            change.put(Depot(depot["name"], latitude, longitude, 4 * 3600, 20 * 3600, 20.0, stock))
            for kind in _fleet(data, depot, index):
                for record in _with_contract(data, kind, Place(latitude, longitude)):
                    change.put(record)
        for number in range(1, CUSTOMERS + 1):
            customer, order = _customer(data, rng, number, date)
            change.put(customer)
            change.put(order)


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


def _customer(data: dict[str, Any], rng: random.Random, number: int, date: datetime.date) -> tuple[Customer, Order]:
    (town,) = rng.choices(data["towns"], [town["size"] for town in data["towns"]])
    (shop,) = rng.choices(data["shops"], [shop["share"] for shop in data["shops"]])
    latitude, longitude = (round(rng.gauss(degrees, 0.035), 5) for degrees in town["at"])
    from_s, until_s = (round(3600 * hours) for hours in shop["hours"])
    units = max(5, round(rng.lognormvariate(0, 0.6) * shop["trays"]))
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
    empties = 0 if chicken else round(units * shop.get("empties", 0))
    order = Order(
        f"SO-{number:05}",
        customer.name,
        customer.code,
        lines=one_line(
            2.0 * units, units=units // 10 + 1 if chicken else units, product=data["chicken" if chicken else "eggs"]
        ),
        date=date,
        needs=(data["chilled"],) if chicken else (),
        priority=Priority.HIGH if rng.random() < 0.04 else Priority.NORMAL,
        collect_kg=round(_EMPTY_TRAY_KG * empties, 2),
        collect_units=float(empties),
    )
    return customer, order
