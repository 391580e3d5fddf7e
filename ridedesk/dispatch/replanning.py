"""What the optimiser is given for one date: the orders still to deliver, and the routes that must stay."""

import threading
from collections.abc import Callable
from dataclasses import dataclass

from ridedesk.dispatch.date_state import DateState
from ridedesk.dispatch.issued_work import still_to_deliver
from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.plan import Plan, Vehicle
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
    day: Day  # The orders and trucks that the search may use.
    replan: Replan = Replan.AFRESH
    previous: Plan | None = None
    untouched: frozenset[Vehicle] = frozenset()
    keep_as: str = ""


def plan_request(state: DateState, wanted: Replan) -> PlanRequest:
    """Ask for the date's working plan. A closed date raises `UserError`.

    Whatever is `wanted`, the trucks that have left keep their routes, and no failed or cancelled order gains a truck.
    """
    if state.closed:
        raise UserError(closed_text(state.day.date))
    day = still_to_deliver(state.day, state.plan, state.undelivered)
    if state.plan is None or (wanted == Replan.AFRESH and not state.departed):
        return PlanRequest(state, day, untouched=state.departed)
    return PlanRequest(state, day, wanted, state.plan, state.departed)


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
        untouched=request.untouched,
        report=report,
        stop=stop,
    )
