"""What a plan would save if a depot had more stock, by a short search from that plan."""

import threading
from collections.abc import Sequence

import numpy as np

from engine.prepare import prepare
from engine.problem import Array, Problem, Route, Solution
from engine.regions import Region
from engine.stock import drawn, is_overdrawn
from engine.tables.stock import scarce_products, stock_table
from engine.worker import Worker, load_kernels, with_solo_costs

_STEPS, _STEPS_EACH, _MOST_STEPS = 1000, 20, 20_000  # Of each search: in all, more for each customer, and at most.
_HOT, _COLD = 0.02, 0.001  # Of a customer's cost: cool enough to leave the rest of the plan much as it is.


def savings_with(
    problem: Problem, plan: Sequence[Route], stocks: Sequence[Array], stop: threading.Event
) -> tuple[list[float], float]:
    """For each larger `Problem.stock`, how much cheaper the plan's customers can be served. Also the plan's cost.

    A longer search may save more. What the same search saves with no more stock is not counted.
    """
    load_kernels()
    prepared = with_solo_costs(prepare(problem))
    data, worker = prepared.data, Worker(prepared)
    steps = min(_STEPS + _STEPS_EACH * prepared.customers, _MOST_STEPS)

    def searched(start: Solution | None, stock: Array) -> Solution | None:
        if start is None or stop.is_set():
            return None
        unit = start.cost / prepared.customers or 1.0
        worker.calibrate(unit, unit)
        if not worker.load(Region(start.routes, (), prepared.counts, stock=stock), seed=1, hard=False):
            return None
        worker.anneal(steps, _HOT * unit, _COLD * unit)
        best = worker.best()
        return best if best and not best.lost else None

    worker.load(Region(plan, (), prepared.counts), seed=1, hard=True)
    settled = searched(worker.best(), data.stock) if plan and data.rules.stocked else None
    savings = np.zeros(len(stocks))
    if control := searched(settled, data.stock):
        for index, stock in enumerate(stocks):
            found = searched(settled, stock_table(stock, scarce_products(problem)))
            if found and is_overdrawn(data.stock - drawn(data, found.routes)):
                savings[index] = max(0.0, control.cost - found.cost)
    return savings.tolist(), control.cost if control else 0.0
