"""Schedules for tests of the papers."""

import math
import random
from dataclasses import replace

from ridedesk.dispatch.issuing import issue
from ridedesk.model.dispatch import Driver
from ridedesk.model.place import Located
from ridedesk.model.plan import Part, Route, Vehicle
from ridedesk.model.products import ProductList, one_line
from ridedesk.model.records import Carrier, Customer, Extra, OrderLine, Product, Rate, Settings
from ridedesk.planning.evaluation.evaluate import evaluate
from tests.days import DATE, SETTINGS, at, day, depot, order, plan, route, store, truck

ADDRESS = "99/12 หมู่ที่ 4 ถ.มิตรภาพ ต.น้ำพอง อ.น้ำพอง จ.ขอนแก่น 40140"
TARIFF = {"fixed_cost": 777, "cost_per_km": 6.5, "cost_per_hour": 41, "cost_per_stop": 17, "cost_per_trip": 113}


def night_day():
    orders = [
        order("A-1", 30, 100, customer="Lake Mart", product="Eggs", phone="081-000-0001", address="1 Lake Road"),
        order("A-2", 30, 50, customer="Lake Mart", product="Chicken", note="Back gate"),
        order("B-1", 150, 200, product="eggs", from_s=at("00:30"), until_s=at("02:00")),
        order("C-1", 20, 1500, product="Eggs", units=300),
        order("D-1", 10, 5, latitude=None),
    ]
    fleet = [
        truck("6W", carrier="North Haulage", max_trips=2, rest_after_hours=2, rest_min=30, **TARIFF),
        truck("4W", carrier="South Freight", returns=False, minimum_charge=2345),
    ]
    return day(
        orders,
        fleet,
        [depot(opens_s=at("20:00"), closes_s=at("08:00"), loading_min=30)],
        carriers=(Carrier("North Haulage", "Somchai", "043-111-222"), Carrier("South Freight", "Malee", "044-333-444")),
        settings=Settings("Egg & Co", "EUR", detour=1.0, speed_kmh=60.0, service_min=10.0),
    )


def night_plan():
    """6W #1 has a shared stop, two rests and a reload. It shares order C-1 with 4W #1, a one-way hire."""
    trips = (Part(1), Part(2), Part(3)), (Part(4, (200,)),)
    return plan(Route(Vehicle(1, 1), trips), Route(Vehicle(2, 1), ((Part(4, (100,)),),)))


def night_schedule():
    return evaluate(night_day(), night_plan())


def one_route(orders, vehicle="4W"):
    return evaluate(day(orders, [truck(vehicle, None)]), plan(route(1, range(1, len(orders) + 1))))


def many_routes(routes, stops):
    """Stops around one depot, with Thai names and addresses, on the trucks of five carriers."""
    chance = random.Random(1)
    orders = [
        order(
            f"SO-{number:05}",
            20 * math.sin(number / stops) + chance.uniform(-5, 5),
            chance.randint(20, 90),
            longitude=103 + 0.2 * math.cos(number / stops) + chance.uniform(-0.05, 0.05),
            customer=f"ร้านน้ำพองพาณิชย์ สาขาที่ {number}",
            units=chance.randint(3, 90),
            product=chance.choice(["ไข่ไก่", "เนื้อไก่"]),
            address=ADDRESS,
            phone=f"081-234-{number:04}",
        )
        for number in range(routes * stops)
    ]
    fleet = [truck(f"Type {n}", None, count=routes, carrier=f"Carrier {n}", **TARIFF) for n in range(5)]
    planned = (route(1 + n % 5, range(n * stops + 1, (n + 1) * stops + 1), number=1 + n // 5) for n in range(routes))
    return evaluate(day(orders, fleet), plan(*planned))


def put(project, *records):
    """Store the records as one change, and return the last as stored."""
    with project.change("Edit") as change:
        return [change.put(record) for record in records][-1]


def issued_day(project):
    """Xeno takes A and B for 160, and Yarrow takes C for 90."""
    orders = [order("A", 10, 100), order("B", 30, 100), order("C", 20, 300)]
    store(project, day(orders, [truck(carrier="Xeno", fixed_cost=100), truck("6W", carrier="Yarrow", fixed_cost=50)]))
    put(project, plan(route(1, [1, 2]), route(2, [3])))
    return issue(project, DATE)


def egg_day(project):
    """Xeno takes 100 trays and 5 crates to A, for 10,000 in cash, and 40 trays to B, who gives back 25, for 700."""
    eggs, hens = (
        Product("Eggs", weight_kg=2, unit="tray", returnable=True),
        Product("Hens", weight_kg=20, unit="crate", returnable=True),
    )
    lines = ProductList([eggs, hens]).measure
    orders = [
        order("A", 10, lines=lines([OrderLine("Eggs", 100), OrderLine("Hens", 5)]), cash_to_collect=10_000),
        order("B", 20, lines=lines([OrderLine("Eggs", 40)]), collect_units=25),
    ]
    store(project, day(orders, [truck(count=2, carrier="Xeno", fixed_cost=500, cost_per_km=5)]))
    put(project, eggs, hens, Customer("Shop A"), Customer("Shop B"))
    put(project, plan(route(1, [1, 2]), basis=project.day(DATE).fingerprint))
    return issue(project, DATE)


def full_day():
    """A day that uses everything that the papers can show. `full_plan` splits order 3 between the two trucks."""
    lines = one_line(202, 0, 101, "ไข่ไก่เบอร์ 2", "แผง") + one_line(98, 0, 49, "ไข่เป็ด", "แผง")
    lunch = {"from_s": at("06:00"), "until_s": at("11:00"), "from_2_s": at("13:00"), "until_2_s": at("16:00")}
    orders = [
        order("A", 10, 100, units=8, unit="crate", product="Chicken", cash_to_collect=1200.5, zone="Town", **lunch),
        order("B", 14, 50, customer="ร้านน้ำดื่ม", address=ADDRESS, located=Located.SUBDISTRICT, zone="Town"),
        order("C", 20, lines=lines, cash_to_collect=9000, zone="Hills"),
        order(
            "D", 25, 0, collect_kg=40, collect_units=20, extras=(Extra("PO", "=77"), Extra("Rep", "Dam")), zone="Town"
        ),
    ]
    fleet = [
        truck(carrier="Xeno", cost_per_km=0, stops_included=2, cost_per_stop=200),
        truck("6W", carrier="Yarrow", cost_per_km=5.125, cost_per_hour=41, cost_per_kg=0.333, minimum_charge=999.99),
    ]
    email = "accounts.receivable@north-eastern-haulage.example.com"
    return day(
        orders,
        fleet,
        carriers=(Carrier("Xeno", "Lek", "043-111-222", email, fuel_surcharge=7.5), Carrier("Yarrow")),
        rates=(Rate("4W", 1000, zone="Town"), Rate("4W", 2500, zone="Hills")),
        drivers=(Driver(DATE, 1, 1, "Xeno", "Somchai", "081-555-0000", "ผก 1234"),),
        settings=replace(SETTINGS, printed_extras=("PO",)),
    )


def full_plan():
    first = Route(Vehicle(1, 1), ((Part(1), Part(2), Part(3, (34, 16)), Part(4)),))
    return plan(first, Route(Vehicle(2, 1), ((Part(3, (67, 33)),),)))


def full_schedule():
    return evaluate(full_day(), full_plan())


EGGS_AND_CHICKEN = [
    *(Product(f"ไข่ไก่เบอร์ {grade}", weight_kg=2, unit="แผง") for grade in range(6)),
    *(Product(name, unit="kg") for name in ("อกไก่", "น่องสะโพก", "ปีกบน", "ไก่ทั้งตัว")),
    *(Product(name, weight_kg=2.2, unit="แผง") for name in ("ไข่เป็ด", "ไข่นกกระทา")),
]


def egg_routes(routes=1, stops=14, products=3, each=3, customer="ร้านน้ำพองพาณิชย์ สาขาที่"):
    """Each stop has `each` of so many products, with an address, a phone, hours, cash and trays to bring back."""
    sold = EGGS_AND_CHICKEN[:products]
    orders = [
        order(
            f"IV7303-{number:05}/2",
            5 + number % stops / 2,
            lines=ProductList(sold).measure(
                OrderLine(sold[(number + line) % products].name, 5 + (number * 37 + line * 11) % 120)
                for line in range(each)
            ),
            longitude=103 + 0.05 * math.sin(number / 3),
            customer=f"{customer} {number}",
            address=ADDRESS,
            phone=f"081-234-{number:04}",
            from_s=at("06:00"),
            until_s=at("17:00"),
            cash_to_collect=1000 + 731 * number,
            collect_units=number % 4 * 10,
        )
        for number in range(routes * stops)
    ]
    planned = (route(1, range(n * stops + 1, (n + 1) * stops + 1), number=n + 1) for n in range(routes))
    return evaluate(day(orders, [truck("4W", None, count=routes, carrier="ตัวอย่างขนส่ง")]), plan(*planned))


def with_options(schedule, *options):
    return replace(schedule, settings=replace(schedule.settings, print_options=options))
