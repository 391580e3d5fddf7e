"""An invented day in north-east Thailand, in the shape of the paper's case study, whose data is not published.

    python -m tests.benchmarks.kit.day ORDERS SEED OUT.xlsx

It has six depots, three sizes of truck, and a hired truck for every two orders. Customers gather in market towns around
the provincial capitals, and three in ten have a window. Plan it with `--detour 1.3 --speed 60`.
"""

import argparse
import math
import random
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
from openpyxl import Workbook

from tests.benchmarks.kit.instance import DETOUR, Instance, Vehicle

SPEED_KMH = 60  # So that a kilometre takes a minute, as `Instance` has it.
PLAN_OPTIONS = ("--detour", str(DETOUR), "--speed", str(SPEED_KMH))

_DEPOTS = {
    "Khon Kaen": (16.44, 102.83),
    "Nakhon Ratchasima": (14.97, 102.10),
    "Udon Thani": (17.41, 102.79),
    "Ubon Ratchathani": (15.24, 104.85),
    "Sakon Nakhon": (17.16, 104.15),
    "Surin": (14.88, 103.49),
}
# Capitals on the Mekong are left out, since their market towns could fall in Laos.
_OTHER_CAPITALS = {
    "Amnat Charoen": (15.86, 104.63),
    "Buri Ram": (14.99, 103.10),
    "Chaiyaphum": (15.81, 102.03),
    "Kalasin": (16.43, 103.51),
    "Loei": (17.49, 101.72),
    "Maha Sarakham": (16.18, 103.30),
    "Nong Bua Lam Phu": (17.20, 102.44),
    "Roi Et": (16.05, 103.65),
    "Si Sa Ket": (15.12, 104.32),
    "Yasothon": (15.79, 104.15),
}
_TOWNS_PER_PROVINCE, _PROVINCE_KM, _TOWN_KM = 4, 35, 6
_KM_PER_DEGREE = 111.2
_DEPOT_HOURS, _MAX_HOURS = (5, 19), 10
_WINDOWS, _SHARE_WITH_WINDOW = ((6, 10), (9, 12), (13, 16)), 0.3
_NUMBER = re.compile(r"#(\d+)")  # In the name of a vehicle, such as "Pickup #2 (Surin)".


class Truck(NamedTuple):
    name: str
    capacity_kg: int
    fixed_cost: int
    cost_per_km: int


class Order(NamedTuple):
    point: tuple[float, float]
    weight_kg: int
    service_min: int
    hours: tuple[int, int] | None


_PICKUP = Truck("Pickup", 1500, 700, 5)
_SIX_WHEELER = Truck("Six-wheeler", 4500, 1400, 8)
_TEN_WHEELER = Truck("Ten-wheeler", 9000, 2400, 12)
_HIRING_ORDER = _PICKUP, _SIX_WHEELER, _PICKUP, _TEN_WHEELER, _PICKUP, _SIX_WHEELER


@dataclass(frozen=True)
class InventedDay:
    orders: list[Order]
    fleet: Counter[tuple[str, Truck]]  # How many trucks of each size each depot has.

    def instance(self):
        """Give the day as the referee and the peers see it, in kilometres and minutes."""
        depots, at_depots = list(_DEPOTS), [0] * len(_DEPOTS)
        hours = [_DEPOT_HOURS] * len(depots) + [order.hours or _DEPOT_HOURS for order in self.orders]
        return Instance(
            len(depots),
            np.array([*_DEPOTS.values(), *(order.point for order in self.orders)]),
            np.array(at_depots + [order.weight_kg for order in self.orders]),
            np.array(at_depots + [order.service_min for order in self.orders]),
            60 * np.array(hours),
            [
                Vehicle(depots.index(depot), truck.capacity_kg, 60 * _MAX_HOURS, truck.fixed_cost, truck.cost_per_km)
                for depot, truck in self.fleet.elements()
            ],
            metric="road",
            time_tolerance=0.01,  # RideDesk counts a limit as kept within half a second.
        )

    def write(self, path):
        """Write the day as a workbook for RideDesk."""
        orders = [
            (f"SO-{number}", f"Shop {number}", *order.point, order.weight_kg, order.service_min, *_times(order.hours))
            for number, order in enumerate(self.orders, 1)
        ]
        depots = [(name, *point, *_times(_DEPOT_HOURS)) for name, point in _DEPOTS.items()]
        fleet = [(depot, *truck, count, _MAX_HOURS) for (depot, truck), count in self.fleet.items()]
        book = Workbook(write_only=True)
        for title, headers, rows in (
            ("Orders", "Order,Customer,Latitude,Longitude,Weight kg,Service min,From,Until", orders),
            ("Depots", "Depot,Latitude,Longitude,Opens,Closes", depots),
            ("Fleet", "Depot,Vehicle,Capacity kg,Fixed cost,Cost per km,Count,Max hours", fleet),
        ):
            sheet = book.create_sheet(title)
            for row in (headers.split(","), *rows):
                sheet.append(row)
        book.save(path)
        return path

    def routes(self, plan):
        """Turn the JSON of `ridedesk plan` into the referee's routes. Each trip counts as a route of its truck."""
        trucks = [(depot, truck.name) for depot, truck in self.fleet.elements()]
        return [
            {
                "vehicle": trucks.index((route["depot"], route["type"])) + int(_NUMBER.search(route["vehicle"])[1]),
                "stops": [int(order["id"].removeprefix("SO-")) for stop in trip["stops"] for order in stop["orders"]],
            }
            for route in plan["routes"]
            for trip in route["trips"]
        ]


def invent_day(orders, seed):
    """Draw a day. Only `random()` is used, since Python promises the same numbers from it in every version."""
    draw = random.Random(seed).random

    def one_of(choices):
        return choices[int(draw() * len(choices))]

    def near(point, within_km):
        degrees, bearing = within_km * math.sqrt(draw()) / _KM_PER_DEGREE, math.tau * draw()
        east = degrees * math.sin(bearing) / math.cos(math.radians(point[0]))
        return round(point[0] + degrees * math.cos(bearing), 5), round(point[1] + east, 5)

    def order():
        weight_kg = round(40 * 30 ** draw())  # From 40 to 1,200 kg, and mostly small.
        hours = one_of(_WINDOWS) if draw() < _SHARE_WITH_WINDOW else None
        return Order(near(one_of(towns), _TOWN_KM), weight_kg, 6 + weight_kg // 60, hours)

    capitals = [*_DEPOTS.values(), *_OTHER_CAPITALS.values()]
    towns = 2 * capitals + [near(capital, _PROVINCE_KM) for capital in capitals for _ in range(_TOWNS_PER_PROVINCE)]
    hired = [(depot, truck) for truck in _HIRING_ORDER for depot in _DEPOTS]
    fleet = Counter(hired[number % len(hired)] for number in range(math.ceil(orders / 2)))
    return InventedDay([order() for _ in range(orders)], fleet)


def _times(hours):
    return [f"{hour:02}:00" for hour in hours or ()]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("orders", type=int)
    parser.add_argument("seed", type=int)
    parser.add_argument("out", type=Path)
    options = parser.parse_args()
    invent_day(options.orders, options.seed).write(options.out)


if __name__ == "__main__":
    main()
