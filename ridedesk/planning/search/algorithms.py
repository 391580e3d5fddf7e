"""Running the default engine or one of the paper's methods. Each is imported only when it is run."""

import logging
import math
import threading
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import NamedTuple

from engine import cache
from engine.problem import Problem, Route, Solution
from engine.published import scope
from engine.published.parameters import parameters_for
from engine.settings import Report, Settings
from ridedesk.errors import UserError
from ridedesk.language import plural, tr
from ridedesk.planning.search.options import Algorithm, Effort, RunOptions, algorithm_name, check_parameters

_EFFORT = {Effort.QUICK: 0.15, Effort.NORMAL: 1.0, Effort.THOROUGH: 6.0}
_log = logging.getLogger(__name__)


class Outcome(NamedTuple):
    """What a search found. Only the exact model has a `bound`, which is infinite where no plan can serve everyone."""

    solution: Solution
    optimal: bool = False
    bound: float | None = None


def is_compiled(algorithm: Algorithm) -> bool:
    return algorithm == Algorithm.EXACT or cache.is_compiled(_kernels(algorithm))


def compiling_text(algorithm: Algorithm) -> str:
    if algorithm == Algorithm.RIDE:
        return tr("Compiling the engine. This happens once, and takes up to a minute.")
    return tr("Compiling the paper's algorithms. This happens once, and takes a few seconds.")


def prepare(algorithm: Algorithm, stop: threading.Event) -> None:
    """Load the kernels, compiling them first if this version has not been. Returns early when `stop` is set."""
    if not is_compiled(algorithm):
        _log.info(compiling_text(algorithm))
        cache.compile_kernels(stop, _kernels(algorithm))
    if algorithm != Algorithm.EXACT and not stop.is_set():
        import_module(_kernels(algorithm).loader).load_kernels()


def check(problem: Problem, options: RunOptions, *, pinned: bool = False) -> None:
    """Refuse what the algorithm cannot do. `pinned` says that some stops are bound to one vehicle."""
    check_parameters(options)
    algorithm, rules = options.algorithm, []
    if algorithm == Algorithm.EXACT:
        _check_size(problem, options.literal)
        rules = [_rule_name(rule) for rule in scope.rules_beyond_model(problem)]
    elif algorithm != Algorithm.RIDE:
        rules = [_rule_name(rule) for rule in scope.rules_beyond_paper(problem)]
        rules += [tr("orders that must stay on one truck")] * pinned
    if rules:
        message = tr("{algorithm} cannot honour these rules: {rules}. Use the default engine.")
        raise UserError(message.format(algorithm=algorithm_name(algorithm), rules="; ".join(rules)))


def engine_settings(options: RunOptions) -> Settings:
    shared = ("seconds", "generations", "seed", "workers", "population", "scale_factor", "crossover_rate", "stagnation")
    return Settings(effort=_EFFORT[options.effort], **{name: getattr(options, name) for name in shared})


def search(
    problem: Problem,
    options: RunOptions,
    report: Callable[[Report], None],
    stop: threading.Event,
    *,
    settings: Settings | None = None,
    start: Sequence[Route] = (),
) -> Outcome:
    """Run the chosen algorithm on a problem that has passed `check`. Only the default engine uses `start`."""
    settings = settings or engine_settings(options)
    if options.algorithm == Algorithm.RIDE:
        from engine.solve import solve

        return Outcome(solve(problem, settings, start, report, stop))
    if not problem.customers or not any(kind.count for kind in problem.types):
        return Outcome(Solution((), tuple(range(problem.depots, problem.nodes)), float(problem.customers)))
    if options.algorithm == Algorithm.EXACT:
        from engine.published.exact import Exact

        return Outcome(*Exact(problem, settings, options.literal).run(report, stop))
    from engine.published import heuristics
    from engine.published.search import Search

    methods: dict[Algorithm, type[heuristics.Heuristic]] = {
        Algorithm.RIDE_PUBLISHED: heuristics.ReinitialisingEvolution,
        Algorithm.DE: heuristics.DifferentialEvolution,
        Algorithm.GA: heuristics.GeneticAlgorithm,
        Algorithm.PSO: heuristics.ParticleSwarm,
    }
    own = {name: getattr(options, name) for name in ("renewed_share", "moved_share", "extra_moves", "literal")}
    parameters = parameters_for(problem.customers, settings, **own)
    return Outcome(Search(methods[options.algorithm], problem, settings, parameters, report, stop).run())


def verdict(outcome: Outcome, other_cost: float = 0.0) -> str:
    """What there is to say beside the cost, if anything. `other_cost` is that of routes outside the problem."""
    solution, bound = outcome.solution, outcome.bound
    if bound == math.inf:
        return tr("It is proven that no plan can serve every customer.")
    if solution.unserved and bound is None:
        return plural(
            len(solution.unserved),
            tr("No feasible plan was found. The best leaves {n} customer out."),
            tr("No feasible plan was found. The best leaves {n} customers out."),
        )
    if bound is None:
        return ""
    if outcome.optimal:
        return tr("Proven optimal.")
    if solution.unserved:
        message = tr("No feasible plan was found before the search ended. None can cost less than {bound:,.2f}.")
        return message.format(bound=bound + other_cost)
    message = tr("Not proven optimal. No plan can cost less than {bound:,.2f}, which is {gap:.2f}% below this one.")
    return message.format(
        bound=bound + other_cost, gap=100 * (solution.cost - bound) / (solution.cost + other_cost or 1)
    )


def _kernels(algorithm: Algorithm) -> cache.Kernels:
    return cache.DEFAULT if algorithm == Algorithm.RIDE else cache.PUBLISHED


def _check_size(problem: Problem, literal: bool) -> None:
    if problem.customers > scope.MOST_CUSTOMERS:
        message = tr("The exact model attempts up to {limit:,} customers, and there are {found:,}.")
        raise UserError(message.format(limit=scope.MOST_CUSTOMERS, found=problem.customers))
    if (arcs := scope.arcs_of(problem, literal)) > scope.MOST_ARCS:
        message = tr("The exact model attempts up to {limit:,} binary variables, and this fleet needs {found:,}.")
        raise UserError(message.format(limit=scope.MOST_ARCS, found=arcs))


def _rule_name(rule: scope.Rule) -> str:
    return {
        scope.Rule.WINDOWS: tr("delivery windows"),
        scope.Rule.RELOADS: tr("more than one trip for a vehicle"),
        scope.Rule.RESTS: tr("drivers' rests"),
        scope.Rule.MINIMUM_CHARGE: tr("minimum charges"),
        scope.Rule.SHARED_STOPS: tr("separate loads for one customer that could share a stop"),
        scope.Rule.SEVERAL_WINDOWS: tr("a second delivery window"),
        scope.Rule.END_OF_WORK: tr("the hour at which a one-way truck ends work"),
        scope.Rule.COLLECTIONS: tr("collections"),
        scope.Rule.SPLITTING: tr("orders that are split wherever that is cheaper"),
        scope.Rule.NODE_COSTS: tr("prices by the kg or by the unit"),
        scope.Rule.TRIP_PRICES: tr("prices by zone or by band"),
        scope.Rule.STOPS_INCLUDED: tr("stops that are included in a trip's price"),
        scope.Rule.SEVERAL_DATES: tr("several dates"),
        scope.Rule.STOCK: tr("stock that could run out"),
        scope.Rule.READY_TIMES: tr("the times when goods are ready"),
    }[rule]
