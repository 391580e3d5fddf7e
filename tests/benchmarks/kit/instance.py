"""A routing instance as the referee and the peers see it, and reading one from a Cordeau or VRPLIB file.

The formats are described in github.com/fboliveira/MDVRP-Instances and at pyvrp.org/dev/supported_vrplib_fields.html.
"""

import math
from dataclasses import dataclass

import numpy as np

EARTH_RADIUS_KM = 6371.0088  # The IUGG's mean radius.
DETOUR = 1.3

_KINDS = {"CVRP", "HFVRP", "MDVRPTW", "SDVRPTW"}
_FIELDS = {
    *("NAME", "COMMENT", "TYPE", "DIMENSION", "EDGE_WEIGHT_TYPE", "NODE_COORD", "DEPOT", "DEMAND", "SERVICE_TIME"),
    *("TIME_WINDOW", "VEHICLES", "CAPACITY", "VEHICLES_DEPOT", "VEHICLES_MAX_DURATION", "VEHICLES_FIXED_COST"),
    *("VEHICLES_UNIT_DISTANCE_COST", "VEHICLES_ALLOWED_CLIENTS"),
}


@dataclass(frozen=True)
class Vehicle:
    depot: int
    capacity: float
    max_duration: float = math.inf
    fixed_cost: float = 0.0
    distance_cost: float = 1.0
    allowed: frozenset[int] | None = None  # The nodes that it may serve. None: all.


@dataclass(frozen=True)
class Instance:
    """Nodes count from 0, with the depots first. A leg takes as long as it is long.

    `metric` is "exact" or "rounded" on a plane, or "road" for latitudes and longitudes: great circles times `DETOUR`.
    """

    depots: int
    points: np.ndarray
    demand: np.ndarray
    service: np.ndarray
    windows: np.ndarray  # The earliest and latest start of service, or a depot's hours.
    vehicles: list[Vehicle]
    metric: str = "exact"
    time_tolerance: float = 1e-6

    @property
    def customers(self):
        return len(self.points) - self.depots

    def legs(self, origins, destinations):
        """Measure the legs between nodes, or between arrays of nodes that broadcast."""
        start, end = self.points[origins], self.points[destinations]
        if self.metric == "road":
            start, end = np.radians(start), np.radians(end)
            halves = np.sin((end - start) / 2) ** 2
            haversine = halves[..., 0] + np.cos(start[..., 0]) * np.cos(end[..., 0]) * halves[..., 1]
            return DETOUR * 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(haversine))
        length = np.linalg.norm(end - start, axis=-1)
        return np.floor(length + 0.5) if self.metric == "rounded" else length


def read_instance(path):
    """Read a file. Raises `ValueError` if it has a rule that the referee would not check."""
    lines = [line.strip() for line in path.read_text(encoding="utf-8").splitlines() if line.strip()]
    try:
        return _cordeau([line.split() for line in lines]) if lines[0][0].isdigit() else _vrplib(_fields(lines))
    except (ValueError, LookupError) as error:
        raise ValueError(f"{path} cannot be refereed: {error}") from error


def _always_open(nodes):
    return np.tile([0, math.inf], (nodes, 1))


def _cordeau(rows):
    kind, per_depot, customers, depots = map(int, rows[0])
    if kind != 2 or len(rows) != 1 + customers + 2 * depots:
        raise ValueError("it is not a whole MDVRP file (type 2)")
    vehicles = [
        Vehicle(depot, float(capacity), float(duration) or math.inf)
        for depot, (duration, capacity) in enumerate(rows[1 : 1 + depots])
        for _ in range(per_depot)
    ]
    nodes = np.array([row[1:5] for row in rows[-depots:] + rows[1 + depots : -depots]], float)
    return Instance(depots, nodes[:, :2], nodes[:, 3], nodes[:, 2], _always_open(len(nodes)), vehicles)


def _fields(lines):
    """Map each keyword to its text, and each section to its rows of numbers."""
    fields, rows = {}, []
    for line in lines:
        keyword, _, text = (part.strip() for part in line.partition(":"))
        if not line[0].isalpha():
            rows.append([float(word) for word in line.split()])
        elif keyword.endswith("_SECTION"):
            rows = fields[keyword.removesuffix("_SECTION")] = []
        elif keyword != "EOF":
            fields[keyword] = text
    return fields


def _vrplib(fields):
    kind, nodes = fields["TYPE"], int(fields["DIMENSION"])
    if unknown := fields.keys() - _FIELDS | {kind} - _KINDS | {fields["EDGE_WEIGHT_TYPE"]} - {"EUC_2D"}:
        raise ValueError(f"it has {', '.join(sorted(unknown))}")
    depots = [row[0] for row in fields.get("DEPOT", [[1]]) if row[0] > 0]  # The site-dependent files name none.
    if depots != list(range(1, len(depots) + 1)):
        raise ValueError("its depots do not come first")
    fleet = int(fields.get("VEHICLES", nodes - len(depots)))

    def table(keyword, length):
        if len(fields[keyword]) != length:
            raise ValueError(f"{keyword}_SECTION has {len(fields[keyword])} of {length} rows")
        return [row[1:] for row in sorted(fields[keyword])]

    def column(keyword, length, default):
        found = fields.get(keyword, default)
        return [row[0] for row in table(keyword, length)] if isinstance(found, list) else [float(found)] * length

    allowed = [None] * fleet
    if "VEHICLES_ALLOWED_CLIENTS" in fields:
        allowed = [frozenset(int(node) - 1 for node in row) for row in table("VEHICLES_ALLOWED_CLIENTS", fleet)]
    cost_unit = 100 if kind == "HFVRP" else 1  # PyVRP/Instances gives that set's costs in hundredths.
    vehicles = map(
        Vehicle,
        [int(node) - 1 for node in column("VEHICLES_DEPOT", fleet, 1)],
        column("CAPACITY", fleet, math.inf),
        column("VEHICLES_MAX_DURATION", fleet, math.inf),
        [cost / cost_unit for cost in column("VEHICLES_FIXED_COST", fleet, 0)],
        [cost / cost_unit for cost in column("VEHICLES_UNIT_DISTANCE_COST", fleet, cost_unit)],
        allowed,
    )
    return Instance(
        len(depots),
        np.array(table("NODE_COORD", nodes)),
        np.array(column("DEMAND", nodes, 0)),
        np.array(column("SERVICE_TIME", nodes, 0)),
        np.array(table("TIME_WINDOW", nodes)) if "TIME_WINDOW" in fields else _always_open(nodes),
        list(vehicles),
        "rounded" if kind == "CVRP" else "exact",
    )
