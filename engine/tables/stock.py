"""Each store's stock, and when each node's goods are ready. A store is a depot on one date."""

import numpy as np

from engine.kernels.arrays import NO_LIMIT
from engine.problem import Array, Problem


def stock_tables(problem: Problem) -> tuple[Array, Array]:
    """`Data.need` and `Data.stock`. They have only the `scarce_products`."""
    if problem.need is None or problem.stock is None:
        dates = 1 + max((kind.date for kind in problem.types), default=0)
        return np.zeros((problem.nodes, 0)), np.zeros((dates * problem.depots, 0))
    scarce = scarce_products(problem)
    need = np.array(problem.need[:, scarce], float, order="C")
    need[: problem.depots] = 0
    return need, stock_table(problem.stock, scarce)


def scarce_products(problem: Problem) -> Array:
    """[product]: whether some store has too little to fill every node."""
    assert problem.need is not None
    assert problem.stock is not None
    return np.asarray((problem.stock < problem.need[problem.depots :].sum(axis=0)).any(axis=(0, 1)))


def stock_table(stock: Array, scarce: Array) -> Array:
    return np.array(np.minimum(stock.reshape(-1, len(scarce))[:, scarce], NO_LIMIT), float, order="C")


def ready_table(problem: Problem, types: Array, allowed: Array) -> Array:
    """`Data.ready`, empty if no vehicle has to wait. Bars each node from the types that cannot leave that late."""
    if problem.ready is not None:
        ready = np.clip(problem.ready.astype(float), -NO_LIMIT, NO_LIMIT)
        ready[: problem.depots] = -NO_LIMIT
        allowed &= ready <= np.maximum(types["closes"] - types["loading"], types["opens"])
        if (allowed & (ready > types["opens"])).any():
            return np.array(ready.T[np.unique(types["ready_set"], return_index=True)[1]], float, order="C")
    return np.zeros((0, problem.nodes))


def ready_sets(problem: Problem) -> list[int]:
    """A number for each type, which it shares with those for which every node is ready at the same time."""
    numbers: dict[bytes, int] = {}
    rows = np.zeros((len(problem.types), 0)) if problem.ready is None else problem.ready[problem.depots :].T
    return [numbers.setdefault(row.tobytes(), len(numbers)) for row in rows]
