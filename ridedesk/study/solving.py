"""Running an algorithm on a benchmark instance."""

import math
import threading
from collections.abc import Callable

from engine.settings import Report
from ridedesk.errors import UserError
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.options import Algorithm, RunOptions
from ridedesk.study.instances import Instance

__all__ = ["Report", "outcome_json", "solve_instance"]


def solve_instance(
    instance: Instance, options: RunOptions, report: Callable[[Report], None], stop: threading.Event
) -> algorithms.Outcome | None:
    """Run the chosen algorithm on an instance. Returns None if it was stopped before the search began."""
    try:
        algorithms.check(instance.problem, options)
    except UserError as error:
        raise UserError(f"{instance.name}: {error}") from error
    algorithms.prepare(options.algorithm, stop)
    return None if stop.is_set() else algorithms.search(instance.problem, options, report, stop)


def outcome_json(instance: Instance, algorithm: Algorithm, outcome: algorithms.Outcome) -> dict[str, object]:
    result = instance.as_json(outcome.solution) | {"algorithm": algorithm, "feasible": not outcome.solution.unserved}
    if outcome.bound is not None:
        result |= {"optimal": outcome.optimal, "bound": outcome.bound if math.isfinite(outcome.bound) else None}
    return result
