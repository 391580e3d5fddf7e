"""What the optimiser is given for one date: the orders still to deliver, and the routes that must stay."""

import threading
from collections.abc import Callable, Container
from dataclasses import dataclass, replace

from ridedesk.dispatch.date_state import DateState
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan
from ridedesk.planning.compare import without_carrier
from ridedesk.planning.search.optimise import optimise
from ridedesk.planning.search.options import Progress, Replan, RunOptions
from ridedesk.project.closed_dates import closed_text


@dataclass(frozen=True)
class PlanRequest:
    """The input of one search, safe to hand to another thread.

    A request with a `keep_as` name is a what-if. Its result is kept under that name, beside the working plan.
    """

    state: DateState  # The real date, when the search was asked for.
    day: Day  # The orders and trucks that the search may use, at the time of day.
    replan: Replan = Replan.AFRESH
    previous: Plan | None = None
    keep_as: str = ""


def plan_request(state: DateState, wanted: Replan) -> PlanRequest:
    """Ask for the date's working plan. A closed date raises `UserError`.

    Whatever is `wanted`, the trips that have left stay, no other leaves in the past, and no failed or cancelled order
    gains a truck.
    """
    if state.closed:
        raise UserError(closed_text(state.day.date))
    clock = state.clock
    if wanted == Replan.AFRESH and not state.revision:  # The time of an earlier try is forgotten with it.
        clock = replace(state, plan=None).clock
    day = still_to_deliver(state.day, state.plan, state.undelivered).at(clock)
    if state.plan is None or (wanted == Replan.AFRESH and not state.departed):
        return PlanRequest(state, day)
    return PlanRequest(state, day, wanted, state.plan)


def still_to_deliver(day: Day, plan: Plan | None, undelivered: Container[int]) -> Day:
    """The day without those of its failed and cancelled orders that are on no available truck, so none is given one."""
    routes = (route for route in (plan.routes if plan else ()) if route.vehicle not in day.absent)
    aboard = {part.order_uid for route in routes for part in route.parts()}
    orders = tuple(order for order in day.orders if order.uid not in undelivered or order.uid in aboard)
    return day if len(orders) == len(day.orders) else replace(day, orders=orders)


def request_without(state: DateState, carrier: str) -> PlanRequest:
    """Ask for a what-if: the whole date afresh, with this carrier's trucks unavailable."""
    name = tr("Without {carrier}").format(carrier=carrier)
    return PlanRequest(state, without_carrier(state.day, carrier), keep_as=name)


def find_plan(
    request: PlanRequest,
    options: RunOptions,
    report: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Run the search. Stopped before it has a plan, it gives back the request's `previous`, or an empty plan."""
    return optimise(
        request.day,
        options,
        previous=request.previous,
        replan=request.replan,
        report=report,
        stop=stop,
    )
