"""Planning a week's dates one by one, to compare, and keeping whichever way is better."""

import threading
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.records import Priority
from ridedesk.planning.search.options import Progress, Replan, RunOptions, Stage
from ridedesk.planning.week.evaluate import WeekSchedule, evaluate_week
from ridedesk.planning.week.optimise import optimise_week
from ridedesk.planning.week.snapshot import Week

_CHECK_SHARE = 0.2  # Of a time limit that must cover the dates one by one as well.


class PlannedWeek(NamedTuple):
    """The best week found. `day_by_day` is None unless each date had a whole search of its own."""

    week: Week
    day_by_day: WeekSchedule | None = None


def day_by_day(
    week: Week, options: RunOptions, stop: threading.Event | None = None, report: Callable[[float], None] | None = None
) -> Week:
    """The week as it would be if each date were planned in turn, with every order sent as soon as there is room.

    Each date gets the whole of `options`, as it would alone. Locks and pins stay. `report` gets the share done.
    """
    dates = week.open_dates
    plans = (week.plans[date] for date in dates if date in week.plans)
    rolled = week.with_plans(replace(plan, routes=tuple(r for r in plan.routes if r.locked)) for plan in plans)
    for number, date in enumerate(dates):

        def relay(progress: Progress, number: int = number) -> None:
            if report:
                report((number + progress.done) / len(dates))

        rolled = optimise_week(replace(rolled, dates=(date,)), options, report=relay, stop=stop)
    return replace(rolled, dates=week.dates)


def plan_week(
    week: Week,
    options: RunOptions,
    *,
    replan: Replan = Replan.IMPROVE,
    compare: bool = True,
    report: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> PlannedWeek:
    """Plan the dates as one, then one by one, and keep the better. Stopped, it gives the best that it has.

    Where one by one is better, the search of the whole week goes on from there. Unless asked to `compare`, a time limit
    is for all of this. Fitting in new orders moves no other, so it may stay the dearer.
    """
    stop, count = stop or threading.Event(), len(week.open_dates)
    may_move = replan != Replan.FIT_NEW
    if not (compare or (may_move and count > 1)) or not count:
        return PlannedWeek(optimise_week(week, options, replan=replan, report=report, stop=stop))
    together = alone = options
    if options.seconds is not None and not compare:
        together = replace(options, seconds=options.seconds * (1 - _CHECK_SHARE))
        alone = replace(options, seconds=options.seconds * _CHECK_SHARE / count)
    relay = _Relay(report)
    best = optimise_week(week, together, replan=replan, report=relay.searching, stop=stop)
    if stop.is_set():
        return PlannedWeek(best)
    unplanned = (replace(plan, routes=(), pins=()) for plan in week.plans.values() if plan.date in week.open_dates)
    apart = day_by_day(week.with_plans(unplanned) if replan == Replan.AFRESH else week, alone, stop, relay.comparing)
    if stop.is_set():
        return PlannedWeek(best)
    is_whole, one_by_one = alone is options, evaluate_week(apart)
    if may_move:
        rivals = [apart, *[week] * (replan == Replan.IMPROVE and _is_planned(week))]
        better = min([best, *rivals], key=_rank)
        if better is apart and is_whole:
            further = optimise_week(apart, options, report=relay.searching, stop=stop)
            better = min([apart, further], key=_rank)
        best = better
    return PlannedWeek(best, one_by_one if is_whole else None)


def _is_planned(week: Week) -> bool:
    """Whether each open date that has orders has a plan that is up to date, with every order on a permitted date."""
    days = [week.days[date] for date in week.open_dates if week.days[date].orders]
    return all(
        day.date in week.plans
        and (week.plans[day.date].basis, week.plans[day.date].clock) == (day.fingerprint, day.clock)
        and all(day.date in week.permitted_dates(order) for order in day.orders)
        for day in days
    )


def _rank(week: Week) -> tuple[float, ...]:
    """A key for comparing weeks. Lower is better."""
    schedule = evaluate_week(week)
    left_out = Counter(left.order.priority for left in schedule.unserved)
    broken = sum(len(day.violations) for day in schedule.days)
    return broken, *(left_out[each] for each in Priority), -len(schedule.served), round(schedule.cost, 2)


class _Relay:
    """Passes on the reports of several searches, on one clock."""

    def __init__(self, report: Callable[[Progress], None] | None) -> None:
        self._report = report or (lambda _: None)
        self._began = time.perf_counter()
        self._last = Progress(Stage.SEARCHING)

    def searching(self, progress: Progress) -> None:
        self._last = replace(progress, seconds=time.perf_counter() - self._began)
        self._report(self._last)

    def comparing(self, done: float) -> None:
        self._report(replace(self._last, stage=Stage.COMPARING, done=done, reinitialised=False))
