"""Reading Cordeau and VRPLIB files."""

import math
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import vrplib

from engine.problem import Array, Problem, Solution, VehicleType
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import MAX_STOPS

_CORDEAU_KINDS = {"2": "MDVRP", "6": "MDVRPTW"}
_UNSUPPORTED = (
    *("backhaul", "linehaul", "pickup", "pickup_and_delivery", "prize", "release_time", "mutually_exclusive_group"),
    "vehicles_reload_depot",
)
_WEIGHTS = re.compile(r"^\s*EDGE_WEIGHT_SECTION[ \t:]*$([-+.\deE\s]*)^", re.M)
# TSPLIB's layouts of a symmetric matrix: which triangle is read row by row, and its offset from the diagonal.
_TRIANGLES: dict[str, tuple[Callable[[int, int], tuple[Array, Array]], int]] = {
    **dict.fromkeys(("LOWER_ROW", "UPPER_COL"), (np.tril_indices, -1)),
    **dict.fromkeys(("UPPER_ROW", "LOWER_COL"), (np.triu_indices, 1)),
    **dict.fromkeys(("LOWER_DIAG_ROW", "UPPER_DIAG_COL"), (np.tril_indices, 0)),
    **dict.fromkeys(("UPPER_DIAG_ROW", "LOWER_DIAG_COL"), (np.triu_indices, 0)),
}


@dataclass(frozen=True)
class Instance:
    """A benchmark instance: the engine's problem, with its name, vehicle numbers and coordinates.

    `vehicles` holds each type's vehicle numbers, which count from 1 in the file's order. Time equals distance.
    """

    name: str
    problem: Problem
    vehicles: list[list[int]]
    xy: Array | None

    def cost(self, solution: Solution) -> float:
        """Compute a solution's cost in full precision. The engine's own figure is less precise."""
        cost = 0.0
        for route in solution.routes:
            kind = self.problem.types[route.type]
            nodes = [kind.depot, *route.visits, kind.depot]
            cost += kind.fixed_cost + kind.distance_cost * float(self.problem.distance[nodes[:-1], nodes[1:]].sum())
        return cost

    def as_json(self, solution: Solution) -> dict[str, object]:
        """Return a solution as JSON data. Stops are numbered from 1, counting only the customers."""
        free, shift = [iter(numbers) for numbers in self.vehicles], self.problem.depots - 1
        routes = sorted((next(free[route.type]), route.visits) for route in solution.routes)
        return {
            "cost": self.cost(solution),
            "routes": [{"vehicle": number, "stops": [node - shift for node in visits]} for number, visits in routes],
            "unserved": sorted(node - shift for node in solution.unserved),
        }


def read_instance(path: Path) -> Instance:
    return parse_instance(path, read_text(path))


def read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig", errors="replace")
    except OSError as error:
        raise UserError(tr("{file} cannot be read: {cause}").format(file=path, cause=error.strerror)) from error


def parse_instance(path: Path, text: str) -> Instance:
    """Parse the text of a Cordeau or VRPLIB file. `path` is used only for its name and in messages."""
    try:
        if text.split()[0].isdigit():
            return _cordeau(path.stem, [line.split() for line in text.splitlines() if line.strip()])
        return _vrplib(path.stem, _vrplib_spec(text))
    except UserError as error:
        raise UserError(f"{path}: {error}") from error
    except (ValueError, LookupError, RuntimeError, TypeError) as error:
        message = tr("{file} is not a whole Cordeau or VRPLIB instance ({cause}).")
        raise UserError(message.format(file=path, cause=error)) from error


def _cordeau(name: str, lines: list[list[str]]) -> Instance:
    if lines[0][0] not in _CORDEAU_KINDS:
        raise UserError(tr("Only Cordeau's multi-depot problems (types 2 and 6) can be solved."))
    _, fleet, customers, depots = map(int, lines[0])
    rows = lines[1 + depots :]
    if len(rows) < customers + depots:
        raise ValueError(tr("{found} of {stated} places").format(found=len(rows), stated=customers + depots))
    rows = rows[customers : customers + depots] + rows[:customers]
    table = np.array([row[1:5] for row in rows], float)
    windows = np.array([row[-2:] for row in rows], float) if lines[0][0] == "6" else None
    vehicles = {
        depot * fleet + number: VehicleType(
            depot, 1, (float(load),), max_duration=float(duration) or math.inf, **_hours(windows, depot)
        )
        for depot, (duration, load) in enumerate(lines[1 : 1 + depots])
        for number in range(1, min(fleet, customers) + 1)
    }
    return _instance(name, depots, vehicles, _euclidean(table[:, :2]), table[:, :2], table[:, 3], table[:, 2], windows)


def _vrplib_spec(text: str) -> dict[str, Any]:
    """Parse a VRPLIB file. Its matrix is read here, because the library knows only two of the layouts."""
    weights = _WEIGHTS.search(text)
    rest = text[: weights.start()] + "\n" + text[weights.end() :] if weights else text
    spec: dict[str, Any] = vrplib.parse.parse_vrplib(rest, compute_edge_weights=False)
    if weights:
        spec["edge_weight"] = _matrix(np.array(weights[1].split(), float), spec["edge_weight_format"])
    return spec


def _matrix(weights: Array, layout: str) -> Array:
    if layout == "FULL_MATRIX":
        return weights.reshape((math.isqrt(len(weights)),) * 2)
    indices, offset = _TRIANGLES[layout]
    size = (math.isqrt(1 + 8 * len(weights)) - 1) // 2 + abs(offset)
    rows, columns = indices(size, offset)
    matrix = np.zeros((size, size))
    matrix[rows, columns] = matrix[columns, rows] = weights
    return matrix


def _vrplib(name: str, spec: dict[str, Any]) -> Instance:
    if rules := [key.upper() for key in _UNSUPPORTED if key in spec]:
        raise UserError(tr("It has a rule that cannot be solved here: {rules}.").format(rules=", ".join(rules)))
    xy = np.array(spec["node_coord"], float) if "node_coord" in spec else None
    distance = _vrplib_distance(spec, xy)
    size, depot_nodes = len(distance), np.atleast_1d(spec.get("depot", 0))
    if size != spec.get("dimension", size):
        raise ValueError(tr("{found} of {stated} places").format(found=size, stated=spec["dimension"]))
    order = np.r_[depot_nodes, np.setdiff1d(np.arange(size), depot_nodes)]
    if (order != np.arange(size)).any():
        distance = distance[np.ix_(order, order)]
    fleet = int(spec.get("vehicles", size - len(depot_nodes)))
    sections = (value for key, value in spec.items() if key == "capacity" or key.startswith("vehicles_"))
    listed = [len(rows) for rows in sections if isinstance(rows, list | np.ndarray)]
    fleet = min(fleet, max([size, *listed]))  # Like vehicles beyond one for each customer are of no use.

    def column(key: str, length: int, default: float) -> Array:
        return np.broadcast_to(np.array(spec.get(key, default), float), length)

    windows = np.array(spec["time_window"], float)[order] if "time_window" in spec else None
    scale = 100 if spec.get("type") == "HFVRP" else 1  # That set's files hold costs in hundredths.
    vehicles = [
        VehicleType(depot, 1, (load,), fixed, rate, max_duration=hours, max_distance=reach, **_hours(windows, depot))
        for depot, load, fixed, rate, hours, reach in zip(
            [depot_nodes.tolist().index(node - 1) for node in column("vehicles_depot", fleet, depot_nodes[0] + 1)],
            column("capacity", fleet, math.inf),
            column("vehicles_fixed_cost", fleet, 0) / scale,
            column("vehicles_unit_distance_cost", fleet, scale) / scale,
            column("vehicles_max_duration", fleet, spec.get("distance", math.inf)),
            column("vehicles_max_distance", fleet, math.inf),
            strict=True,
        )
    ]
    demand, service = column("demand", size, 0)[order], column("service_time", size, 0)[order]
    numbered, xy = dict(enumerate(vehicles, 1)), None if xy is None else xy[order]
    barred = _barred(spec["vehicles_allowed_clients"], numbered, order) if "vehicles_allowed_clients" in spec else None
    return _instance(name, len(depot_nodes), numbered, distance, xy, demand, service, windows, barred)


def _barred(rows: Any, vehicles: dict[int, VehicleType], order: Array) -> dict[int, tuple[int, ...]]:
    """The nodes that each vehicle may not serve. A row lists those that it may, by their numbers in the file."""
    return {
        number: tuple(np.flatnonzero(~np.isin(order + 1, row)).tolist())
        for number, row in zip(vehicles, rows, strict=True)
    }


def _vrplib_distance(spec: dict[str, Any], xy: Array | None) -> Array:
    """Return a VRPLIB file's distance matrix.

    Plain CVRP files round each leg to a whole number, as their published solutions do. The other sets do not.
    """
    if "edge_weight" in spec:
        return np.array(spec["edge_weight"], float)
    kind = spec.get("edge_weight_type", "EUC_2D")
    if xy is None or kind not in ("EUC_2D", "EXACT_2D", "FLOOR_2D", "CEIL_2D"):
        raise ValueError(tr("no coordinates or distances that can be used"))
    distance = _euclidean(xy)
    if kind == "EUC_2D" and spec.get("type") == "CVRP":
        distance += 0.5
        return np.floor(distance, out=distance).astype(np.float32)
    return {"FLOOR_2D": np.floor, "CEIL_2D": np.ceil}.get(kind, np.asarray)(distance)


def _euclidean(xy: Array) -> Array:
    if len(xy) > MAX_STOPS + 100:
        raise UserError(tr("It has over {limit:,} stops, which is the limit.").format(limit=MAX_STOPS))
    distance = np.empty((len(xy), len(xy)))
    for row, (x, y) in enumerate(xy):
        distance[row] = np.sqrt((xy[:, 0] - x) ** 2 + (xy[:, 1] - y) ** 2)
    return distance


def _hours(windows: Array | None, depot: int) -> dict[str, Any]:
    return {} if windows is None else {"opens": windows[depot, 0], "closes": windows[depot, 1]}


def _instance(
    name: str,
    depots: int,
    vehicles: dict[int, VehicleType],
    distance: Array,
    xy: Array | None,
    demand: Array,
    service: Array,
    windows: Array | None,
    barred: dict[int, tuple[int, ...]] | None = None,
) -> Instance:
    if not np.isfinite([demand, service]).all() or np.isnan(distance).any() or min(demand.min(), distance.min()) < 0:
        raise ValueError(tr("a number is negative or missing"))
    numbers = defaultdict(list)
    for number, vehicle in vehicles.items():
        numbers[vehicle, barred[number] if barred else ()].append(number)
    types = [replace(kind, count=len(same)) for (kind, _), same in numbers.items()]
    allowed = np.array([~np.isin(range(len(distance)), nodes) for _, nodes in numbers]).T if barred else None
    windows = None if windows is None else windows[None]
    problem = Problem(depots, types, distance, distance, demand[:, None], service, windows, allowed)
    return Instance(name, problem, list(numbers.values()), xy)
