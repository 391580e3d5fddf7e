"""One search, for one date or several, reported in the planner's terms."""

import logging
import threading
import time
from collections.abc import Callable
from dataclasses import replace

from engine.problem import Solution
from engine.settings import Report, Settings
from ridedesk.errors import UserError
from ridedesk.geography.distances import Distances
from ridedesk.language import tr
from ridedesk.model.day import MAX_STOPS
from ridedesk.model.plan import Plan
from ridedesk.planning.evaluation.evaluate import evaluate_route, left_over
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.formulation import Formulation, Routes
from ridedesk.planning.search.options import Algorithm, Progress, RunOptions, Stage, algorithm_name
from ridedesk.planning.search.replan import SearchInput
from ridedesk.planning.search.short_lines import may_part_lines, with_short_lines_parted

_PATIENCE = 0.35  # The share of the search spent trying to serve everything with small orders joined.
_log = logging.getLogger(__name__)


def check_size(stops: int) -> None:
    if stops > MAX_STOPS:
        message = tr("This day has {stops:,} stops, and the limit is {limit:,}. Plan it as two dates or two projects.")
        raise UserError(message.format(stops=stops, limit=MAX_STOPS))


def load_engine(options: RunOptions, report: Callable[[Progress], None] | None, stop: threading.Event) -> None:
    """Load the algorithm's kernels, and report it if they must be compiled first."""
    if report and not algorithms.is_compiled(options.algorithm):
        report(Progress(Stage.COMPILING))
    algorithms.prepare(options.algorithm, stop)


class TimedSearch:
    """A search on a clock that starts when this is made. Its reports hold a plan only where there is one date."""

    def __init__(
        self,
        distances: Distances,
        options: RunOptions,
        report: Callable[[Progress], None] | None,
        stop: threading.Event,
        other_cost: float = 0.0,
    ) -> None:
        """`other_cost` is that of dates which are not searched. The reports include it."""
        self._other_cost = other_cost
        self._distances, self._options, self._report, self._stop = distances, options, report, stop
        self._began = time.perf_counter()
        self._last = Progress(Stage.SEARCHING)

    def routes(self, given: SearchInput) -> Routes:
        """The best routes found.

        If any order is left out, the rest of the time is spent with joined orders parted, and with the orders that are
        short of stock parted by product.
        """
        check_size(len(given.consignments))
        settings, size = algorithms.engine_settings(self._options), len(given.consignments)
        can_part = size < sum(len(each.members) or 1 for each in given.consignments) <= MAX_STOPS
        by_line = may_part_lines(given)
        first = replace(settings, patience=_PATIENCE) if can_part or by_line else settings
        formulation, solution = self._solve(given, first)
        if (can_part or by_line) and solution.lost and not self._stop.is_set():
            start = formulation.trips(solution)
            given = given.parted(start) if can_part else replace(given, start=start)
            given = with_short_lines_parted(given, self._distances) if by_line else given
            formulation, solution = self._solve(given, settings)
        return formulation.routes(solution)

    def settle_on(self, cost: float, unserved: int, plan: Plan | None = None) -> None:
        """Make the last report that of a result which is not quite what the search found."""
        if self._report:
            self._report(replace(self._last, best_cost=cost, unserved=unserved, plan=plan, reinitialised=False))

    def _solve(self, given: SearchInput, settings: Settings) -> tuple[Formulation, Solution]:
        formulation = Formulation(given, self._distances)
        algorithms.check(formulation.problem, self._options, pinned=any(each.truck for each in given.consignments))
        kept = [(date.day, route) for date in given.dates for route in (*date.kept, *date.left.values())]
        kept_cost = self._other_cost + sum(evaluate_route(day, route, self._distances).cost for day, route in kept)
        before = self._last
        shown: Solution | None = None
        other_cost = kept_cost

        def relay(found: Report) -> None:
            nonlocal shown, other_cost
            if self._report is None:
                return
            plan, unserved = None, self._last.unserved
            if len(given.dates) > 1:
                unserved = len(found.best.unserved)
            elif found.best is not shown:
                ((date, routes),) = formulation.routes(found.best, rounded=False).items()
                plan = Plan(
                    date, routes, given.dates[0].pins, basis=given.day.fingerprint, clock=given.dates[0].day.clock
                )
                unserved = len(left_over(given.day, plan))
            if not given.day.settings.hour_worth:
                other_cost = kept_cost - formulation.habits.held_against(found.best)
            elif found.best is not shown:  # The engine's cost has the worth of its hours in it.
                other_cost = self._other_cost + formulation.cost_of(found.best) - found.best.cost
            shown = found.best
            self._last = Progress(
                Stage.SEARCHING,
                time.perf_counter() - self._began,
                before.done + (1 - before.done) * found.done,
                before.generation + found.generation,
                other_cost + found.best.cost,
                other_cost + found.mean_cost,
                unserved,
                found.reinitialised,
                plan,
            )
            self._report(self._last)

        if settings.seconds is not None:
            settings = replace(settings, seconds=max(0.0, settings.seconds - (time.perf_counter() - self._began)))
        outcome = algorithms.search(
            formulation.problem, self._options, relay, self._stop, settings=settings, start=formulation.start()
        )
        if self._options.algorithm != Algorithm.RIDE:
            self._conclude(outcome, kept_cost)
        return formulation, outcome.solution

    def _conclude(self, outcome: algorithms.Outcome, kept_cost: float) -> None:
        verdict = algorithms.verdict(outcome, kept_cost)
        if outcome.solution.unserved:
            raise UserError(f"{algorithm_name(self._options.algorithm)}: {verdict}")
        if verdict:
            _log.info(verdict)
            if self._report:
                self._report(replace(self._last, plan=None, verdict=verdict))
