"""What it costs to keep customers on their usual routes, found by a few short searches of one day."""

import math
import threading
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.model.records import stop_key
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.routes.usual import KeptCustomers, kept_customers, usual_stops
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Effort, Replan, RunOptions

_SHARES_OF_A_STOP = 0.05, 0.2, 0.6, 2.0, 10.0  # The amounts that are tried, as shares of the mean cost of a stop.
_STOPS_A_SECOND, _LEAST_S, _MOST_S = 80, 0.5, 15.0


class HabitPoint(NamedTuple):
    """The best plan found where keeping a customer on its usual route is worth `amount`."""

    amount: float
    cost: float
    kept: KeptCustomers
    unserved: int


def price_of_habit(
    day: Day, options: RunOptions, report: Callable[[list[HabitPoint], float], None], stop: threading.Event
) -> list[HabitPoint]:
    """A point for each of several amounts, from 0 up, the project's own among them. None, with no usual routes.

    `report` gets the points so far after each search, and the share of the searches that is done.
    """
    usual, stops = usual_stops(day), len({stop_key(order) for order in day.orders})
    seconds = None if options.generations else min(max(stops / _STOPS_A_SECOND, _LEAST_S), _MOST_S)
    short = RunOptions(Effort.QUICK, seconds, options.generations, options.seed, options.workers)
    amounts, found = [0.0] * bool(usual), list[HabitPoint]()
    plan: Plan | None = None
    while len(found) < len(amounts):
        amount = amounts[len(found)]
        trial = replace(day, settings=replace(day.settings, keep_usual=amount))
        plan = optimise(trial, short, previous=plan, replan=Replan.IMPROVE if plan else Replan.AFRESH, stop=stop)
        schedule = evaluate(trial, plan)
        if stop.is_set() or (kept := kept_customers(trial, schedule, usual)) is None:
            break
        if not found:
            each_stop = (schedule.cost or schedule.km) / stops or 1.0
            amounts = _amounts(each_stop, day.settings.keep_usual)
        found.append(HabitPoint(amount, schedule.cost, kept, len(schedule.unserved)))
        report(_best_for_each(found), len(found) / len(amounts))
    return _best_for_each(found)


def _amounts(each_stop: float, own: float) -> list[float]:
    """Round amounts, without any that is close to the project's own."""
    exact = (share * each_stop for share in _SHARES_OF_A_STOP)
    tried = {round(amount, min(2, -math.floor(math.log10(amount)))) for amount in exact}
    return sorted({0.0, own, *(amount for amount in tried if not own / 1.6 < amount < own * 1.6)})


def _best_for_each(found: Sequence[HabitPoint]) -> list[HabitPoint]:
    """Each amount with the best of all the plans by its own measure, since a short search is sometimes unlucky."""

    def best_at(amount: float) -> HabitPoint:
        best = min(found, key=lambda each: (each.unserved, each.cost - amount * each.kept.kept, -each.kept.kept))
        return best._replace(amount=amount)

    return [best_at(point.amount) for point in found]
