"""Moving an order to another date by hand."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.formats import date_text, weekday_text
from ridedesk.model.plan import Plan
from ridedesk.model.records import Order
from ridedesk.model.schedule import Delivery, Violation
from ridedesk.planning.editing.advice import effect_of, place_unserved
from ridedesk.planning.editing.edits import OrdersToMove, move, set_pinned, still_valid
from ridedesk.planning.search.consignments import holding_cost
from ridedesk.planning.week.snapshot import Week, date_range


class Move(NamedTuple):
    """The week after a move, and the change in its cost. The order is not `placed` if no truck there has room.

    `violations` are the rules that the routes which it leaves now break, such as a collection with no way back.
    """

    week: Week
    cost: float
    placed: bool
    violations: Sequence[Violation] = ()


def move_order(week: Week, uid: int, date: datetime.date) -> Move:
    """Take an order off its trucks, and put it in the cheapest place on another date, in parts if need be.

    Raises `UserError` where that date is not permitted, or the order is on an issued or locked route, or marked.
    """
    order, source = week.order_by_uid[uid], week.date_of[uid]
    if date == source:
        return Move(week, 0.0, placed=True)
    _check_permitted(week, order, date)
    old_day, old_plan = week.days[source], still_valid(week.days[source], week.plan(source))
    lifted = _lifted(week, source, old_plan, uid)
    carried = [old_day.delivery(part) for route in old_plan.routes for part in route.parts() if part.order_uid == uid]
    leaving = effect_of(old_day, old_plan, lifted)
    cost = leaving.cost - holding_cost(carried, source)
    moved = week.with_plans([lifted] if source in week.plans else []).with_orders_on({uid: date})
    day, before = moved.days[date], week.plan(date)
    if before.basis == week.days[date].fingerprint:
        before = replace(before, basis=day.fingerprint)
    try:
        after = place_unserved(day, before, uid)
    except UserError:
        return Move(moved.with_plans([before]), cost, placed=False, violations=leaving.violations)
    cost += effect_of(day, before, after).cost + holding_cost([Delivery(order)], date)
    return Move(moved.with_plans([after]), cost, placed=True, violations=leaving.violations)


def _lifted(week: Week, date: datetime.date, plan: Plan, uid: int) -> Plan:
    """The plan with no part of the order on a truck, and no pin for it."""
    trips = [
        OrdersToMove((uid,), route.vehicle, number)
        for route in plan.routes
        for number, trip in enumerate(route.trips)
        if any(part.order_uid == uid for part in trip)
    ]
    if date in week.closed or uid in week.marked or (trips and date in week.issued):
        raise _not_open(date)
    for cargo in reversed(trips):  # A trip that is emptied renumbers those after it.
        plan = move(week.days[date], plan, cargo, None)
    return set_pinned(plan, [uid], None)


def _check_permitted(week: Week, order: Order, date: datetime.date) -> None:
    first, last = date_range(order)
    if not week.is_open(date):
        raise _not_open(date)
    if date < first:
        raise UserError(tr("It may not go before {date}.").format(date=date_text(first, weekday=True)))
    if date > last:
        raise UserError(
            tr("It must go by {date}. Give it a later Last date.").format(date=date_text(last, weekday=True))
        )
    if date not in week.permitted_dates(order):
        days = ", ".join(map(weekday_text, order.delivery_days))
        raise UserError(tr("The customer receives only on {days}.").format(days=days))


def _not_open(date: datetime.date) -> UserError:
    message = tr("{date} is issued or closed. Change it on the Plan page.")
    return UserError(message.format(date=date_text(date, weekday=True)))
