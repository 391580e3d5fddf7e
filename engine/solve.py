"""Solving a problem with the default engine: the stages of a search, in order."""

import os
import threading
from collections.abc import Callable, Sequence
from contextlib import closing

import numpy as np

from engine.budget import Budget
from engine.construction import build_first_plan, build_population
from engine.cooling import polish
from engine.prepare import prepare
from engine.problem import Problem, Route, Solution, per_node
from engine.ride import Evolution
from engine.schedule import population_size, schedule_for
from engine.search import Search
from engine.settings import Report, Settings
from engine.worker import Worker, load_kernels, with_solo_costs

__all__ = ["load_kernels", "solve"]

_MOST_DEFAULT_WORKERS = 6
_NODES_AS_ONE = 4  # The most at one site, on average, that add nothing to a problem's size.


def solve(
    problem: Problem,
    settings: Settings,
    start: Sequence[Route] = (),
    report: Callable[[Report], None] = lambda _: None,
    stop: threading.Event | None = None,
) -> Solution:
    """The best solution found. It breaks no rule, and leaves customers out where it must.

    The search sets out from the routes in `start`, which must not use more vehicles than there are.
    `report` is called on this thread about ten times a second. Setting `stop` ends the search.
    """
    if not problem.customers or not any(kind.count for kind in problem.types):
        unserved = tuple(range(problem.depots, problem.nodes))
        prizes, groups = (
            per_node(problem.prize, np.ones(problem.nodes)),
            per_node(problem.group, np.arange(problem.nodes)),
        )
        return Solution((), unserved, float(sum({groups[node]: prizes[node] for node in unserved}.values())))
    search = new_search(problem, settings, report, stop or threading.Event())
    with closing(search.pool):
        build_first_plan(search, start)
        schedule = schedule_for(_size_of(problem), search.prepared.data, search.budget.steps)
        build_population(search, schedule)
        Evolution(search, schedule).run()
        polish(search)
        search.report()
    return search.population.best


def new_search(problem: Problem, settings: Settings, report: Callable[[Report], None], stop: threading.Event) -> Search:
    """Load the kernels, start the budget's clock, and set up the workers."""
    load_kernels()
    count = settings.workers or default_workers()
    budget = Budget(settings, _size_of(problem), count, settings.population or population_size(count))
    prepared = with_solo_costs(prepare(problem))
    workers = [Worker(prepared, "fleet moves" not in settings.without) for _ in range(count)]
    return Search(prepared, settings, workers, budget, report, stop)


def _size_of(problem: Problem) -> int:
    """How many customers the problem is as hard as. Nodes of one site mostly move as one."""
    sites = len(np.unique(per_node(problem.site, np.arange(problem.nodes))[problem.depots :]))
    return max(sites, problem.customers // _NODES_AS_ONE)


def default_workers() -> int:
    """Every core of a small PC. A larger one keeps a core for the window and the planner's other work."""
    cores = os.cpu_count() or 1
    return cores if cores <= 2 else min(cores - 1, _MOST_DEFAULT_WORKERS)
