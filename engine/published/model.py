"""Section 3.2: the mixed-integer model. Numbers in brackets are the paper's equations.

Each vehicle is tied to its depot, which is place 0 here; the customers are places 1 to N. In the literal model k is
one vehicle. Otherwise like vehicles share one k, which removes their symmetry: (5) to (8) then hold for their sum,
and a flow along each route holds each of them to its own limits. Both have the same optimum.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import highspy
import numpy as np

from engine.problem import Array, Problem, Route, Solution, VehicleType
from engine.published.scope import allowed_of, fleet_of


class _Limit(NamedTuple):
    use: Array  # [k, i, j]: what the arc uses up, with the work at i.
    most: Array  # [k]: for one vehicle.


class Model:
    """The model's columns and rows. x[k, i, j] comes first among the columns."""

    def __init__(self, problem: Problem, literal: bool) -> None:
        self._problem, self._customers = problem, problem.customers
        self._types, self._counts = np.array(fleet_of(problem, literal)).T
        self._kinds = [problem.types[index] for index in self._types]
        self._nodes = np.array([[kind.depot, *range(problem.depots, problem.nodes)] for kind in self._kinds])
        self._usable = self._usable_arcs()
        self._columns: list[tuple[Array, Array]] = []
        self._rows: list[tuple[Array, Array, float, float]] = []
        self._x = self._add_columns(np.zeros(self._usable.shape), self._usable)
        distance, duration = self._legs(problem.distance), self._durations()
        self._cost = self._costs(distance, duration)
        self._visit_each_once()
        self._order_visits(lifted=not literal)
        limits = list(self._limits(distance, duration))
        self.arcs = self._x[:, 1:, 1:]  # Those between customers.
        self.binaries = self._x[self._usable]
        self.shares = np.array([self._shares(limit) for limit in limits]).reshape(-1, self._customers)
        for limit in limits:
            for k, most in enumerate(limit.most * self._counts):  # (5) and (6)
                self._add_row(-math.inf, most, (self._x[k], limit.use[k]))
            if not literal:
                self._hold_each_route(limit)

    def for_highs(self) -> highspy.HighsLp:
        model = highspy.HighsLp()
        model.col_lower_, model.col_upper_ = lower, _ = [
            np.concatenate(side) for side in zip(*self._columns, strict=True)
        ]
        columns, weights, least, most = zip(*self._rows, strict=True)
        model.row_lower_, model.row_upper_ = list(least), list(most)
        model.num_col_, model.num_row_ = len(lower), len(self._rows)
        others = len(lower) - self._x.size
        model.col_cost_ = np.r_[self._cost.ravel(), np.zeros(others)]  # (1)
        kinds = highspy.HighsVarType
        model.integrality_ = [kinds.kInteger] * self._x.size + [kinds.kContinuous] * others  # (10)
        model.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
        model.a_matrix_.start_ = np.cumsum([0, *map(len, columns)])
        model.a_matrix_.index_, model.a_matrix_.value_ = np.concatenate(columns), np.concatenate(weights)
        return model

    def solution(self, values: Sequence[float]) -> Solution:
        taken = np.asarray(values)[self._x] > 0.5
        routes = []
        for k, first in np.argwhere(taken[:, 0]):
            places = [0, first]
            while places[-1]:
                places.append(taken[k, places[-1]].argmax())
            cost = float(self._cost[k, places[:-1], places[1:]].sum())
            routes.append(Route(int(self._types[k]), tuple(self._nodes[k, places[1:-1]].tolist()), cost))
        return Solution(tuple(routes))

    def _usable_arcs(self) -> Array:
        usable = np.isfinite(self._between(self._problem.distance) + self._between(self._problem.duration))
        served = allowed_of(self._problem)[self._nodes, self._types[:, None]]
        served[:, 0] = [kind.opens + kind.loading <= kind.closes for kind in self._kinds]
        return np.asarray(usable & served[:, :, None] & served[:, None] & ~np.eye(self._customers + 1, dtype=bool))

    def _between(self, matrix: Array) -> Array:
        legs = matrix[self._nodes[:, :, None], self._nodes[:, None]].astype(float)
        legs[[not kind.returns for kind in self._kinds], :, 0] = 0
        return np.asarray(legs)

    def _legs(self, matrix: Array) -> Array:
        return np.where(self._usable, self._between(matrix), 0)

    def _work(self, at_customers: Array, at_depot: Any = 0.0) -> Array:
        """[k, i, j]: an amount that depends on i alone."""
        amounts = np.asarray(at_customers, float)[self._nodes]
        amounts[:, 0] = at_depot
        return np.asarray(amounts[:, :, None] * self._usable)

    def _durations(self) -> Array:
        work = self._work(self._problem.service, [kind.loading for kind in self._kinds])
        return np.asarray(self._legs(self._problem.duration) + work)

    def _costs(self, distance: Array, duration: Array) -> Array:
        costs = np.empty_like(distance)
        for k, kind in enumerate(self._kinds):
            costs[k] = kind.distance_cost * distance[k] + kind.duration_cost * duration[k]
            costs[k, 0] += kind.fixed_cost + kind.trip_cost
            costs[k, 1:] += kind.stop_cost
        return costs

    def _limits(self, distance: Array, duration: Array) -> Iterator[_Limit]:
        """The vehicles' limits that could bind. No route uses more than the dearest way out of every place."""
        limits = [
            (self._work(demand), [_capacity(kind, measure) for kind in self._kinds])
            for measure, demand in enumerate(self._problem.demand.T)
        ]
        limits += [
            (duration, [min(k.max_duration, k.closes - k.opens if k.returns else math.inf) for k in self._kinds]),
            (distance, [kind.max_distance for kind in self._kinds]),
            (self._work(np.ones(self._problem.nodes)), [kind.max_stops for kind in self._kinds]),
        ]
        for use, most in limits:
            ceiling = use.max(axis=2).sum(axis=1)
            if (ceiling > most).any():
                yield _Limit(use, np.minimum(most, ceiling))

    def _shares(self, limit: _Limit) -> Array:
        """The least of a vehicle's limit that each customer uses up."""
        most = limit.most.max()
        return np.asarray(np.where(self._usable, limit.use, most)[:, 1:].min(axis=(0, 2)) / (most or 1))

    def _visit_each_once(self) -> None:
        x = self._x
        for place in range(1, self._customers + 1):
            self._add_row(1, 1, (x[:, :, place], 1))  # (2)
            self._add_row(1, 1, (x[:, place], 1))  # (3)
        for k, count in enumerate(self._counts):
            for place in range(self._customers + 1):
                self._add_row(
                    0, 0, (x[k, :, place], self._usable[k, :, place]), (x[k, place], -1.0 * self._usable[k, place])
                )  # (4)
            self._add_row(0, count, (x[k, 0], 1))  # (7)
            self._add_row(0, count, (x[k, :, 0], 1))  # (8)

    def _order_visits(self, lifted: bool) -> None:
        """(9) and (11). Lifted, (9) is summed over k and also counts the arc back."""
        x, n, places = self._x, self._customers, self._problem.nodes
        u = self._add_columns(np.zeros(n + 1), np.full(n + 1, n - 1 if lifted else math.inf))
        for i, j in np.argwhere(~np.eye(n, dtype=bool)) + 1:
            if lifted:
                self._add_row(-math.inf, n - 1, (u[[i, j]], [1, -1]), (x[:, i, j], n), (x[:, j, i], n - 2))
            else:
                for arc in x[:, i, j]:
                    self._add_row(-math.inf, places - 1, (u[[i, j]], [1, -1]), (arc, places))

    def _hold_each_route(self, limit: _Limit) -> None:
        """flow[i, j] is what a vehicle has used up on reaching j from customer i."""
        x, (use, most) = self._x, limit
        flow = self._add_columns(np.zeros(use.shape[1:]), np.full(use.shape[1:], most.max()))
        onward = np.where(self._usable, use, most.max()).min(axis=2)
        onward[:, 0] = 0
        for i in range(1, self._customers + 1):
            others = np.delete(np.arange(self._customers + 1), i)
            arriving = (flow[others[1:], i], -1), (x[:, 0, i], -use[:, 0, i])
            self._add_row(0, 0, (flow[i, others], 1), (x[:, i], -use[:, i]), *arriving)
            for j in others:
                self._add_row(0, math.inf, (flow[i, j], 1), (x[:, i, j], -use[:, i, j]))
                self._add_row(-math.inf, 0, (flow[i, j], 1), (x[:, i, j], onward[:, j] - most))

    def _add_columns(self, lower: Array, upper: Array) -> Array:
        first = sum(len(bounds) for bounds, _ in self._columns)
        self._columns.append((lower.ravel(), upper.ravel().astype(float)))
        return first + np.arange(lower.size).reshape(lower.shape)

    def _add_row(self, least: float, most: float, *terms: tuple[Any, Any]) -> None:
        """Each term is some columns and their weights."""
        columns = np.concatenate([np.ravel(own) for own, _ in terms])
        weights = np.concatenate([np.full(np.shape(own), weight, float).ravel() for own, weight in terms])
        self._rows.append((columns[weights != 0], weights[weights != 0], least, most))


def _capacity(kind: VehicleType, measure: int) -> float:
    return kind.capacity[measure] if measure < len(kind.capacity) else math.inf
