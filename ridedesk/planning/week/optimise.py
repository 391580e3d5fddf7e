"""One search that chooses each order's date with its depot, truck and stop."""

import datetime
import threading
from collections.abc import Callable, Sequence
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.geography.distances import Distances
from ridedesk.geography.sources import measured_distances
from ridedesk.language import tr
from ridedesk.model.day import MAX_STOPS, Day
from ridedesk.model.plan import Plan
from ridedesk.model.records import stop_key
from ridedesk.model.schedule import Delivery
from ridedesk.planning.evaluation.evaluate import evaluate
from ridedesk.planning.evaluation.reasons import LoneTrips
from ridedesk.planning.search.consignments import Consignment
from ridedesk.planning.search.fitting import Restorer
from ridedesk.planning.search.formulation import Routes
from ridedesk.planning.search.options import Algorithm, Progress, Replan, RunOptions, algorithm_name
from ridedesk.planning.search.replan import DateInput, date_input, search_input
from ridedesk.planning.search.runs import TimedSearch, load_engine
from ridedesk.planning.week.evaluate import holding_cost_of
from ridedesk.planning.week.snapshot import Week


def optimise_week(
    week: Week,
    options: RunOptions,
    *,
    replan: Replan = Replan.IMPROVE,
    report: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Week:
    """The week with its open dates planned and its orders moved. Stopped before there is a plan, it is unchanged.

    An order that finds no room but may go later moves to its first date after the span.
    """
    stop = stop or threading.Event()
    if options.algorithm != Algorithm.RIDE:
        message = tr("{algorithm} cannot honour these rules: {rules}. Use the default engine.")
        raise UserError(message.format(algorithm=algorithm_name(options.algorithm), rules=tr("several dates")))
    if not week.open_dates:
        return week
    whole = whole_span(week)
    _check_size(len({stop_key(order) for order in whole.orders}))
    distances = measured_distances(whole, stop)
    load_engine(options, report, stop)
    if stop.is_set():
        return week
    fixed = (evaluate(week.days[date], week.plan(date)) for date in week.dates if not week.is_open(date))
    run = TimedSearch(
        distances, options, report, stop, other_cost=sum(day.cost + holding_cost_of(day) for day in fixed)
    )
    dates = [date_input(week.days[date], distances, week.plans.get(date), replan) for date in week.open_dates]
    wanted = _wanted(week, dates)
    given = search_input(whole, distances, dates, wanted)
    _check_size(len(given.consignments))
    routes = run.routes(given)
    moved = week.with_orders_on(_new_dates(week, wanted, routes, LoneTrips(whole, distances)))
    plans = (_plan(moved, old, routes, distances) for old in dates)
    return moved.with_plans(plan for plan in plans if moved.days[plan.date].orders or plan.date in week.plans)


def whole_span(week: Week) -> Day:
    """One day that holds every order which planning the week may place. Its roads are those that must be measured."""
    return week.as_one_day(
        [*(order for date in week.open_dates for order in week.days[date].orders), *week.loose_orders()]
    )


def _wanted(week: Week, dates: Sequence[DateInput]) -> list[Consignment]:
    """The orders to place, each with its dates. One that is pinned, or partly on a kept route, keeps its date."""
    loose = [Consignment((Delivery(order),), ()) for order in week.loose_orders()]
    wanted = [
        each
        if each.truck or not each.deliveries[0].is_whole
        else replace(each, dates=week.permitted_dates(each.orders[0]))
        for each in (*(each for date in dates for each in date.wanted()), *loose)
    ]
    return [each for each in wanted if each.dates]


def _new_dates(week: Week, wanted: Sequence[Consignment], routes: Routes, reach: LoneTrips) -> dict[int, datetime.date]:
    """The date of each order that is on a truck. One that is not goes after the span if it may, or else within it.

    An order that no truck could ever serve stays where it is, so that the planner is told why.
    """
    new_dates = {part.order_uid: date for date, own in routes.items() for route in own for part in route.parts()}
    for consignment in wanted:
        (order,) = consignment.orders
        if order.uid not in new_dates and reach.obstacle(Delivery(order)) is None:
            choices = [date for date in consignment.dates if date > week.dates[-1]] or consignment.dates
            new_dates[order.uid] = order.date if order.date and order.date in choices else choices[0]
    return new_dates


def _plan(week: Week, old: DateInput, routes: Routes, distances: Distances) -> Plan:
    day = week.days[old.day.date]
    plan = Plan(
        day.date,
        routes[day.date],
        old.pins,
        basis=day.fingerprint,
        edited=old.settled and week.plan(day.date).edited,
        clock=old.day.clock,
    )
    return Restorer(day, distances, old.open).restored(plan) if old.settled else plan


def _check_size(stops: int) -> None:
    if stops > MAX_STOPS:
        message = tr("These dates have {stops:,} stops, and the limit is {limit:,}. Plan fewer dates together.")
        raise UserError(message.format(stops=stops, limit=MAX_STOPS))
