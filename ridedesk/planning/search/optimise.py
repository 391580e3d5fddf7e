"""Running the engine on a day. The engine is imported only when it is needed, since loading it takes a second."""

import threading
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from ridedesk.geography.distances import Distances
from ridedesk.geography.sources import measured_distances
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.records import Priority, stop_key
from ridedesk.model.schedule import Schedule
from ridedesk.planning.evaluation.evaluate import evaluate, pruned
from ridedesk.planning.routes.usual import kept_customers
from ridedesk.planning.search import algorithms
from ridedesk.planning.search.fitting import Restorer
from ridedesk.planning.search.options import Algorithm, Progress, Replan, RunOptions
from ridedesk.planning.search.replan import date_input, search_input
from ridedesk.planning.search.runs import TimedSearch, check_size, load_engine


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
    report: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
    distances: Distances | None = None,
) -> Plan:
    """The best plan found. Stopped before there is one, it gives back the previous plan, or an empty one.

    Whatever `replan` says, the trips that have left by the day's clock stay as they are.
    The paper's algorithms know only plans that serve every stop. Where they find none, that is a `UserError`.
    """
    stop = stop or threading.Event()
    check_size(len({stop_key(order) for order in day.orders}))
    distances = distances or measured_distances(day, stop)
    load_engine(options, report, stop)
    if stop.is_set():
        return previous or Plan(day.date, basis=day.fingerprint)
    run, is_default = TimedSearch(distances, options, report, stop), options.algorithm == Algorithm.RIDE
    old = date_input(day, distances, previous, replan)
    given = search_input(day, distances, [old], list(old.wanted()), packed=not is_default)
    nothing_new = old.settled and all(each.settled for each in given.consignments)
    plan = Plan(
        day.date,
        old.kept if nothing_new else run.routes(given)[day.date],
        old.pins,
        basis=day.fingerprint,
        clock=day.clock,
    )
    if previous and replan == Replan.FIT_NEW:
        plan = replace(Restorer(day, distances, old.open).restored(plan), edited=previous.edited)
        schedule = evaluate(day, plan, distances)
        run.settle_on(schedule.cost, len(schedule.unserved), plan)
    elif previous and replan == Replan.IMPROVE and is_default and previous.basis == day.fingerprint:
        # A plan that was split or parted by hand may be cheaper than any that the search is allowed to make.
        previous = replace(previous, clock=day.clock)
        as_it_was = evaluate(day, previous, distances)
        if _rank(day, as_it_was) < _rank(day, evaluate(day, plan, distances)):
            plan = pruned(day, previous)
            run.settle_on(as_it_was.cost, len(as_it_was.unserved), plan)
    is_rounded = any(len(part.quantities) > 1 for route in plan.routes for part in route.parts())
    if report and is_default and (is_rounded or (day.settings.keep_usual and day.habits.past)):
        schedule = evaluate(day, plan, distances)  # The engine priced the parts before they were rounded or turned.
        run.settle_on(schedule.cost, len(schedule.unserved), plan)
    return plan


def _rank(day: Day, schedule: Schedule) -> tuple[float, ...]:
    """A key for comparing plans. Lower is better."""
    left_out = Counter(left.order.priority for left in schedule.unserved)
    part_served = sum(bool(left.quantities) for left in schedule.unserved)
    usual = kept_customers(day, schedule) if day.settings.keep_usual else None
    score = schedule.cost - day.settings.keep_usual * (usual.kept if usual else 0)
    score += day.settings.hour_worth * sum(route.hours for route in schedule.routes)
    return len(schedule.violations), part_served, *(left_out[each] for each in Priority), score
