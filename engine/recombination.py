"""The cheapest plan that the pool's routes can make, by set partitioning in HiGHS."""

import math
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future

import highspy
import numpy as np

from engine.kernels.arrays import NO_LIMIT
from engine.prepare import Prepared
from engine.problem import Array, Route, Solution
from engine.regions import Region
from engine.route_pool import RouteBatch, as_batch, joined
from engine.schedule import POOL_SHARE
from engine.search import Search
from engine.stock import drawn, is_overdrawn

# HiGHS takes about _FULL_SECONDS on models of these sizes. With less time they shrink.
_LP_ENTRIES, _MIP_COLUMNS, _FULL_SECONDS = 45_000, 1200, 0.5
_MIP_NODES = 200  # The limit that holds where there is no clock.
_MOST_CUSTOMERS = 600  # To recombine at once.


def start_recombining(search: Search) -> Future[Solution]:
    """Run `recombine` on a worker's thread, for the best plan and the route pool as they stand."""
    prepared, budget, best = search.prepared, search.budget, search.population.best
    seconds = min(budget.seconds * POOL_SHARE, budget.seconds - budget.elapsed_s)
    regions = search.splitter.split(best, math.ceil(prepared.customers / _MOST_CUSTOMERS))
    pooled, members = search.route_pool.routes(), list(search.population.members)
    return search.pool.submit(lambda: recombine(prepared, pooled, best, regions, members, seconds, search.pool.halted))


def recombine(
    prepared: Prepared,
    pooled: RouteBatch,
    best: Solution,
    regions: Sequence[Region],
    members: Sequence[Solution],
    seconds: float,
    halted: Callable[[], bool],
) -> Solution:
    """Replace the routes of each region of the best plan with cheaper pooled ones that serve the same customers.

    Routes with parts stay as they are. Gives `best` itself if nothing is cheaper.
    """
    deadline = time.perf_counter() + seconds
    routes: list[Route] = []
    for whole in regions:
        with_parts = [route for route in whole.routes if route.shares]
        taken = np.bincount([route.type for route in with_parts], minlength=len(whole.vehicles))
        stock = (prepared.data.stock if whole.stock is None else whole.stock) - drawn(prepared.data, with_parts)
        region = Region([route for route in whole.routes if not route.shares], whole.loose, whole.vehicles - taken)
        routes += with_parts
        if region.routes and len(pooled.found) and not halted() and time.perf_counter() < deadline:
            peers = [member.routes for member in members] if len(regions) == 1 and not with_parts else []
            routes += _Partitioning(prepared, region, stock, peers, deadline).solve(pooled, halted)
        else:
            routes += region.routes
    found = Solution(tuple(routes), best.unserved, best.lost)
    return found if found.beats(best) else best


class _Partitioning:
    """The set partitioning model of one region."""

    def __init__(
        self, prepared: Prepared, region: Region, stock: Array, peers: Sequence[Sequence[Route]], deadline: float
    ) -> None:
        self._data, self._stock = prepared.data, stock
        self._region, self._deadline, self._depots = region, deadline, prepared.depots
        self._own = as_batch(prepared.data, region.routes, 0.0)
        self._served = np.zeros(len(prepared.data.nodes), bool)
        self._served[self._own.visits] = True
        self._served[: self._depots] = False
        # Left to itself the LP hires fractions of vehicles, and then favours routes that no whole plan can use.
        # So it must hire as many, of each type and in all, as the plan at hand that hires fewest.
        types = len(region.vehicles)
        counts = np.array([np.bincount([r.type for r in each], minlength=types) for each in (region.routes, *peers)])
        self._fewest = np.r_[counts.min(axis=0) * bool(peers), counts.sum(axis=1).min()]

    def solve(self, pooled: RouteBatch, halted: Callable[[], bool]) -> Sequence[Route]:
        """The cheapest routes found for the region. The LP picks those that are worth giving to the MIP."""
        known = len(self._region.routes)
        scale = min(1.0, (self._deadline - time.perf_counter()) / _FULL_SECONDS)
        inside = np.logical_and.reduceat(self._served[pooled.visits] | (pooled.visits < self._depots), pooled.starts)
        fits = (pooled.found["size"] * inside).cumsum() <= scale * _LP_ENTRIES
        columns = joined([self._own, pooled.take(np.flatnonzero(inside & fits))])
        relaxed = self._highs(self._model(columns), columns, presolve="off")
        relaxed.run()
        if relaxed.getModelStatus() != highspy.HighsModelStatus.kOptimal or halted():
            return self._region.routes
        gap = self._region.score - relaxed.getObjectiveValue()
        if gap < 1e-7 * self._region.score:
            return self._region.routes
        reduced = np.array(relaxed.getSolution().col_dual)
        reduced[:known] = -np.inf
        promising = np.argsort(reduced, kind="stable")[: known + int(max(0.0, scale) * _MIP_COLUMNS)]
        chosen = self._choose(columns.take(promising[reduced[promising] < gap]), known, halted)
        visited = np.bincount(chosen.visits, minlength=len(self._served))
        whole = np.array_equal(visited[self._depots :], self._served[self._depots :])
        is_plan = whole and not is_overdrawn(self._stock - drawn(self._data, chosen.routes()))
        return chosen.routes() if is_plan and chosen.found["cost"].sum() < self._region.score else self._region.routes

    def _choose(self, columns: RouteBatch, known: int, halted: Callable[[], bool]) -> RouteBatch:
        """Solve the MIP, starting from the first `known` columns, which are a plan."""
        model = self._model(columns)
        model.col_upper_ = np.ones(model.num_col_)
        model.integrality_ = [highspy.HighsVarType.kInteger] * model.num_col_
        highs = self._highs(model, columns, mip_max_nodes=_MIP_NODES, mip_rel_gap=1e-6)
        start = highspy.HighsSolution()
        start.col_value = (np.arange(model.num_col_) < known).astype(float)
        highs.setSolution(start)
        highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(halted()))
        highs.run()
        solution = highs.getSolution()
        return columns.take(np.flatnonzero(np.array(solution.col_value) > 0.5)) if solution.value_valid else self._own

    def _model(self, columns: RouteBatch) -> highspy.HighsLp:
        """A column for each route. A row for each customer, then one for each vehicle type, and one for all."""
        row_of: Array = np.where(self._served, self._served.cumsum() - 1, -1)
        customers, count = int(self._served.sum()), len(columns.found)
        last_row = customers + len(self._region.vehicles)
        vehicle_rows = np.c_[customers + columns.found["type"], np.full(count, last_row)].ravel()
        rows = np.insert(row_of[columns.visits], np.repeat(columns.found["size"].cumsum(), 2), vehicle_rows)
        rows = rows[rows >= 0]
        model = highspy.HighsLp()
        model.num_col_, model.num_row_ = count, last_row + 1
        model.col_cost_ = columns.found["cost"].copy()
        model.col_lower_, model.col_upper_ = np.zeros(count), np.full(count, np.inf)
        model.row_lower_ = np.r_[np.ones(customers), self._fewest]
        model.row_upper_ = np.r_[np.ones(customers), self._region.vehicles, np.inf]
        model.a_matrix_.start_ = np.r_[0, np.flatnonzero(rows == last_row) + 1]
        model.a_matrix_.index_, model.a_matrix_.value_ = rows, np.ones(len(rows))
        return model

    def _highs(self, model: highspy.HighsLp, columns: RouteBatch, **options: object) -> highspy.Highs:
        highs = highspy.Highs()
        time_limit = max(1e-3, self._deadline - time.perf_counter())
        for name, setting in {"output_flag": False, "threads": 1, "time_limit": time_limit, **options}.items():
            highs.setOptionValue(name, setting)
        highs.passModel(model)
        if self._data.rules.stocked:
            self._add_stock_rows(highs, columns)
        return highs

    def _add_stock_rows(self, highs: highspy.Highs, columns: RouteBatch) -> None:
        """A row for each product that a store has a limit on."""
        needs = np.add.reduceat(self._data.need[columns.visits], columns.starts)
        stores = self._data.types["store"][columns.found["type"]]
        for store, product in np.argwhere(self._stock < NO_LIMIT / 2):
            drawing = np.flatnonzero((stores == store) & (needs[:, product] > 0))
            highs.addRow(-np.inf, self._stock[store, product], len(drawing), drawing, needs[drawing, product])
