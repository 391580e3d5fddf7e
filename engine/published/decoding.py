"""Vectors of random keys, and the plans that they stand for."""

from dataclasses import dataclass

import numpy as np

from engine.problem import Array, Problem, Route, Solution, per_node, windows_of
from engine.published.kernels.decoder import KIND, MEASURES, VEHICLE, Data, Work, decode

_NO_LIMIT = 1e30  # Finite, so that a leg with no way still breaks it.


@dataclass(frozen=True)
class Vectors:
    """Rows of keys, with what they decode to.

    A vector is better where it leaves fewer customers out, and then where it costs less.
    """

    keys: Array  # [vector, customer]
    left_out: Array
    costs: Array

    @property
    def ranking(self) -> Array:
        return np.lexsort((self.costs, self.left_out))

    def rank(self, row: int) -> tuple[int, float]:
        return int(self.left_out[row]), float(self.costs[row])

    def take_no_worse(self, rivals: "Vectors") -> None:
        """Equations (15) and (16), row by row."""
        level = rivals.left_out == self.left_out
        won = (rivals.left_out < self.left_out) | (level & (rivals.costs <= self.costs))
        self.keys[won], self.left_out[won], self.costs[won] = rivals.keys[won], rivals.left_out[won], rivals.costs[won]


class Decoder:
    def __init__(self, problem: Problem) -> None:
        self.customers, self._depots = problem.customers, problem.depots
        self._data = _data(problem)
        self._work = Work(
            vehicles=np.zeros(problem.depots, VEHICLE),
            idle=np.zeros(len(problem.types), np.int64),
            route_cost=np.zeros(problem.nodes),
            **{name: np.zeros(problem.nodes, np.int64) for name in ("queue", "served", "route_of", "route_kind")},
        )
        self.nearest_depot: Array = self._data.depots[problem.depots :, 0]

    def price(self, keys: Array) -> Vectors:
        vectors = Vectors(keys, np.zeros(len(keys), np.int64), np.zeros(len(keys)))
        decode(self._data, self._work, np.argsort(keys), vectors.left_out, vectors.costs)
        return vectors

    def solution(self, vector: Array) -> Solution:
        left_out, work = int(self.price(vector[None]).left_out[0]), self._work
        served = work.served[: self.customers - left_out]
        visits: dict[int, list[int]] = {}
        for node, route in zip(served.tolist(), work.route_of[served].tolist(), strict=True):
            visits.setdefault(route, []).append(node)
        routes = (Route(int(work.route_kind[n]), tuple(visits[n]), float(work.route_cost[n])) for n in visits)
        return Solution(tuple(routes), tuple(sorted(work.queue[:left_out].tolist())), float(left_out))


def _data(problem: Problem) -> Data:
    nodes, kinds = problem.nodes, _kinds(problem)
    precision = np.result_type(problem.distance, problem.duration, np.float32)
    demand = np.zeros((nodes, MEASURES))
    demand[:, : problem.demand.shape[1]] = problem.demand
    windows = windows_of(problem)[:, :, 0]
    if problem.windows is None:
        windows = np.repeat(windows, kinds["window_set"].max() + 1, axis=0)
    allowed = per_node(problem.allowed, np.ones((nodes, len(kinds)), bool))
    based = (kinds["depot"] == np.arange(problem.depots)[:, None]) & (kinds["count"] > 0)
    reach = np.where(allowed @ based.T, problem.distance[: problem.depots].T, np.inf)
    return Data(
        np.ascontiguousarray(problem.distance, precision),
        np.ascontiguousarray(problem.duration, precision),
        demand,
        np.array(problem.service, float),
        np.array(windows, float, order="C"),
        np.array(allowed, bool, order="C"),
        np.array(per_node(problem.site, np.arange(nodes)), np.int64),
        _ascending(reach),
        kinds,
        _ascending(np.where(based, 0, np.inf)),
    )


def _kinds(problem: Problem) -> Array:
    kinds = np.zeros(len(problem.types), KIND)
    for name in KIND.names or ():
        values = [getattr(kind, name) for kind in problem.types]
        if name == "capacity":
            values = [(*own, *[np.inf] * (MEASURES - len(own))) for own in values]
        kinds[name] = np.minimum(values, _NO_LIMIT)
    return kinds


def _ascending(table: Array) -> Array:
    """For each row, the columns of its finite entries from the least up, and then at least one -1."""
    table = np.c_[table, np.full(len(table), np.inf)]
    order = np.argsort(table, kind="stable")
    return np.ascontiguousarray(np.where(np.isfinite(np.take_along_axis(table, order, 1)), order, -1), np.int64)
