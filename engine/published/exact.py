"""Solving the mixed-integer model with HiGHS."""

import math
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, NamedTuple

import highspy
import numpy as np

from engine.problem import Array, Problem, Solution
from engine.published.cuts import Relaxation, add_capacity_cuts
from engine.published.model import Model
from engine.settings import Report, Settings

_NORMAL_SECONDS = 60
_REPORT_EVERY_S = 0.1
_GRACE_S = 1.0  # HiGHS can go seconds without looking at its clock or at Stop. It is then left to end by itself.
_FIRST_MARGIN = 0.02  # As a share of the relaxation's bound.
_Status = highspy.HighsModelStatus
_OPTIONS = {
    "output_flag": False,
    "threads": 1,
    "mip_rel_gap": 0.0,
    "mip_feasibility_tolerance": 1e-8,  # The usual one would let a route run slightly over a large limit.
    # On this model, all of these take longer than the branching that they save.
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_allow_restart": False,
    "mip_allow_cut_separation_at_nodes": False,
    "mip_pscost_minreliable": 0,
}


class Proof(NamedTuple):
    """The best plan found, and a bound on the optimum.

    No plan that serves everyone costs less than `bound`, which is infinite where there is no such plan.
    """

    solution: Solution
    optimal: bool
    bound: float


class Exact:
    """Solves the model, reporting each better plan.

    The problem must be within `scope`. A generation is a node of the branch-and-bound tree.

    The search opens only the arcs whose reduced cost is within a margin, since a plan that uses another costs more
    than the relaxation's bound plus that margin. The margin widens until this proves the best plan optimal.
    """

    def __init__(self, problem: Problem, settings: Settings, literal: bool) -> None:
        self._began, self._seed = time.perf_counter(), settings.seed
        usual_s = _NORMAL_SECONDS * settings.effort if settings.generations is None else math.inf
        self._seconds = usual_s if settings.seconds is None else settings.seconds
        self._most_nodes = 2**31 - 1 if settings.generations is None else min(max(1, settings.generations), 2**31 - 1)
        self._model, self._literal = Model(problem, literal), literal
        self._best = Solution((), tuple(range(problem.depots, problem.nodes)), float(problem.customers))
        self._best_values: Array | None = None
        self._bound = 0.0
        self._bound_of_closed = math.inf  # For the plans that use an arc which is not open.
        self._nodes = self._earlier_nodes = 0
        self._halted = False

    def run(self, report: Callable[[Report], None], stop: threading.Event) -> Proof:
        thread = ThreadPoolExecutor(1)
        solving = thread.submit(self._solve)
        try:
            while wait([solving], _REPORT_EVERY_S).not_done and not stop.is_set() and self._elapsed_s < self._seconds:
                report(self._report(self._best))
        finally:
            self._halted = True
            thread.shutdown(wait=False)
        if wait([solving], _GRACE_S).done:
            solving.result()
        bound, best = self._bound, self._best
        report(self._report(best))
        optimal = _is_proven(best, bound)
        return Proof(best, optimal, best.cost if optimal else bound)

    @property
    def _elapsed_s(self) -> float:
        return time.perf_counter() - self._began

    def _solve(self) -> None:
        highs, model = self._highs(), self._model
        relaxation = Relaxation(0.0, np.zeros(highs.getNumCol()))
        if not self._literal:
            relaxation = add_capacity_cuts(highs, model.arcs, model.shares, self._has_time_for_cuts)
        self._bound, margin = relaxation.bound, _FIRST_MARGIN * relaxation.bound or math.inf
        highs.cbMipInterrupt.subscribe(self._on_pause)
        highs.cbMipImprovingSolution.subscribe(lambda event: self._consider(event.data_out.mip_solution))
        while self._search_within(highs, relaxation, margin) and not _is_proven(self._best, self._bound):
            if self._bound_of_closed == math.inf:
                return
            margin = min(3 * margin, math.inf if self._best.unserved else self._best.cost - relaxation.bound)

    def _search_within(self, highs: highspy.Highs, relaxation: Relaxation, margin: float) -> bool:
        """Search among the open arcs. Returns whether that ran to its end."""
        if self._halted or self._nodes >= self._most_nodes:
            return False
        arcs = self._model.binaries
        reduced = relaxation.reduced_costs[arcs]
        is_open = reduced <= margin + 1e-6
        self._bound_of_closed = relaxation.bound + reduced[~is_open].min(initial=math.inf)
        highs.changeColsBounds(len(arcs), arcs, np.zeros(len(arcs)), is_open.astype(float))
        highs.setOptionValue("time_limit", max(1e-3, self._seconds - self._elapsed_s))
        highs.setOptionValue("mip_max_nodes", self._most_nodes - self._nodes)
        if self._best_values is not None:
            start = highspy.HighsSolution()
            start.col_value = self._best_values
            highs.setSolution(start)
        highs.run()
        status, info = highs.getModelStatus(), highs.getInfo()
        self._nodes = self._earlier_nodes = self._earlier_nodes + max(0, info.mip_node_count)
        if highs.getSolution().value_valid:
            self._consider(highs.getSolution().col_value)
        impossible = status in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible)
        self._raise_bound(math.inf if impossible else info.mip_dual_bound)
        return impossible or bool(status == _Status.kOptimal)

    def _highs(self) -> highspy.Highs:
        highs = highspy.Highs()
        for name, setting in (_OPTIONS | {"random_seed": self._seed % 2**31}).items():
            highs.setOptionValue(name, setting)
        highs.passModel(self._model.for_highs())
        return highs

    def _has_time_for_cuts(self) -> bool:
        return not self._halted and self._elapsed_s < self._seconds / 2

    def _on_pause(self, event: Any) -> None:
        self._nodes = self._earlier_nodes + event.data_out.mip_node_count
        if math.isfinite(event.data_out.mip_dual_bound):
            self._raise_bound(event.data_out.mip_dual_bound)
        event.interrupt(self._halted)

    def _raise_bound(self, bound_of_open: float) -> None:
        self._bound = max(self._bound, min(float(bound_of_open), float(self._bound_of_closed)))

    def _consider(self, values: Any) -> None:
        found = self._model.solution(values)
        if found.rank < self._best.rank:
            self._best, self._best_values = found, np.array(values)

    def _report(self, best: Solution) -> Report:
        """Describe the search so far. Until there is a plan, there is no mean cost to plot."""
        done = min(1.0, max(self._elapsed_s / max(self._seconds, 1e-9), self._nodes / self._most_nodes))
        return Report(self._elapsed_s, done, self._nodes, best, math.nan if best.unserved else best.cost, False)


def _is_proven(best: Solution, bound: float) -> bool:
    """Whether the bound proves the plan optimal. HiGHS closes the gap to within 1e-6."""
    return not best.unserved and best.cost * (1 - 1e-8) <= bound + 2e-6
