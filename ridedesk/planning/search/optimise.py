"""Running the engine on a day. The engine is imported only when it is needed, since loading it takes a second."""

import logging
import threading
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from engine.problem import Solution
from engine.settings import Report, Settings
from ridedesk.errors import UserError
from ridedesk.geography.distances import Distances
from ridedesk.geography.sources import measured_distances
from ridedesk.language import tr
from ridedesk.model.day import MAX_STOPS, Day
from ridedesk.model.plan import Plan, Vehicle
from ridedesk.model.records import Priority, stop_key
from ridedesk.model.schedule import Schedule
from ridedesk.planning.evaluation.evaluate import evaluate, evaluate_route, missing_shares, pruned
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.formulation import Formulation
from ridedesk.planning.search.options import Algorithm, Progress, Replan, RunOptions, Stage, algorithm_name
from ridedesk.planning.search.replan import ReplanInput, replan_input

_PATIENCE = 0.35  # The share of the search spent trying to serve everything with each customer's orders together.
_log = logging.getLogger(__name__)


def engine_is_compiled() -> bool:
    return algorithms.is_compiled(Algorithm.RIDE)


def prepare_engine(stop: threading.Event | None = None) -> None:
    """Load the kernels, compiling them first if this version has not been. Returns early when `stop` is set."""
    algorithms.prepare(Algorithm.RIDE, stop or threading.Event())


def optimise(
    day: Day,
    options: RunOptions,
    *,
    previous: Plan | None = None,
    replan: Replan = Replan.AFRESH,
    untouched: frozenset[Vehicle] = frozenset(),
    report: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
    distances: Distances | None = None,
) -> Plan:
    """The best plan found. Stopped before there is one, it gives back the previous plan, or an empty one.

    The `untouched` vehicles, such as trucks that have left, keep their previous routes whatever `replan` says.
    The paper's algorithms know only plans that serve every stop. Where they find none, that is a `UserError`.
    """
    stop = stop or threading.Event()
    check_size(len({stop_key(order) for order in day.orders}))
    distances = distances or measured_distances(day, stop)
    if report and not algorithms.is_compiled(options.algorithm):
        report(Progress(Stage.COMPILING))
    algorithms.prepare(options.algorithm, stop)
    if stop.is_set():
        return previous or Plan(day.date, basis=day.fingerprint)
    search = _Search(day, distances, options, report, stop)
    given = replan_input(day, distances, previous, replan, untouched)
    check_size(len(given.consignments))
    settings = algorithms.engine_settings(options)
    deliveries = sum(len(each.deliveries) for each in given.consignments)
    can_loosen = options.algorithm == Algorithm.RIDE and len(given.consignments) < deliveries <= MAX_STOPS
    plan, lost = search.run(given, replace(settings, patience=_PATIENCE) if can_loosen else settings)
    improves = replan == Replan.IMPROVE and options.algorithm == Algorithm.RIDE
    if can_loosen and lost and not stop.is_set():
        # Serving more orders comes before sharing stops.
        plan, _ = search.run(given.loosened(plan), settings)
    if previous and improves:
        # The search joins and splits orders afresh, so it cannot always rebuild a plan that did so in another way.
        as_it_was = evaluate(day, previous, distances)
        if _rank(as_it_was) < _rank(evaluate(day, plan, distances)):
            return search.settle_on(replace(pruned(day, previous), basis=day.fingerprint), as_it_was)
    return replace(plan, edited=previous is not None and previous.edited and replan == Replan.FIT_NEW)


def _rank(schedule: Schedule) -> tuple[float, ...]:
    """A key for comparing plans. Lower is better."""
    left_out = Counter(left.order.priority for left in schedule.unserved)
    part_served = sum(left.share < 1 for left in schedule.unserved)
    return len(schedule.violations), part_served, *(left_out[each] for each in Priority), schedule.cost


def check_size(stops: int) -> None:
    if stops > MAX_STOPS:
        message = tr("This day has {stops:,} stops, and the limit is {limit:,}. Plan it as two dates or two projects.")
        raise UserError(message.format(stops=stops, limit=MAX_STOPS))


class _Search:
    """One or two solves on one clock, reported in the planner's terms."""

    def __init__(
        self,
        day: Day,
        distances: Distances,
        options: RunOptions,
        report: Callable[[Progress], None] | None,
        stop: threading.Event,
    ) -> None:
        self._day, self._distances, self._report, self._stop = day, distances, report, stop
        self._options = options
        self._began = time.perf_counter()
        self._last = Progress(Stage.SEARCHING)

    def run(self, given: ReplanInput, settings: Settings) -> tuple[Plan, float]:
        formulation = Formulation(self._day, self._distances, given)
        algorithms.check(formulation.problem, self._options, pinned=any(each.vehicle for each in given.consignments))
        kept_cost = sum(evaluate_route(self._day, route, self._distances).cost for route in given.kept)
        before = self._last
        shown: Solution | None = None

        def relay(found: Report) -> None:
            nonlocal shown
            if self._report is None:
                return
            plan = None if found.best is shown else formulation.plan(found.best)
            shown = found.best
            self._last = Progress(
                Stage.SEARCHING,
                time.perf_counter() - self._began,
                before.done + (1 - before.done) * found.done,
                before.generation + found.generation,
                kept_cost + found.best.cost,
                kept_cost + found.mean_cost,
                self._last.unserved if plan is None else len(missing_shares(self._day, plan)),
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
        return formulation.plan(outcome.solution), outcome.solution.lost

    def settle_on(self, plan: Plan, schedule: Schedule) -> Plan:
        """Make the last report that of a plan which the search did not find."""
        if self._report:
            self._report(replace(self._last, best_cost=schedule.cost, unserved=len(schedule.unserved), plan=plan))
        return plan

    def _conclude(self, outcome: algorithms.Outcome, kept_cost: float) -> None:
        verdict = algorithms.verdict(outcome, kept_cost)
        if outcome.solution.unserved:
            raise UserError(f"{algorithm_name(self._options.algorithm)}: {verdict}")
        if verdict:
            _log.info(verdict)
            if self._report:
                self._report(replace(self._last, plan=None, verdict=verdict))
