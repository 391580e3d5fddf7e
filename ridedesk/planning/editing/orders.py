"""The rules for carrying orders to a later date: what becomes of the orders and of the plan."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Part, Plan
from ridedesk.model.records import DECIMALS, Attempt, Order, Outcome


def carry_date(date: datetime.date) -> datetime.date:
    """The date that this date's unserved orders are carried to."""
    return date + datetime.timedelta(days=1)


def carried(order: Order, attempt: Attempt) -> Order:
    """The same order on its new date, with the attempt in its history."""
    ordered_for = order.ordered_for or order.date
    return replace(order, date=attempt.moved_to, ordered_for=ordered_for, history=(*order.history, attempt))


def brought_back(order: Order) -> Order:
    """The order as it was before it was last `carried`."""
    *history, last = order.history
    ordered_for = order.ordered_for if history or order.ordered_for != last.date else None
    return replace(order, date=last.date, ordered_for=ordered_for, history=tuple(history))


def orders_after_carrying(
    entered: Iterable[Order], missing: Mapping[int, Delivery], to: datetime.date, outcome: Outcome = Outcome.UNSERVED
) -> Iterator[Order]:
    """The orders to store so that the `missing` goods of each move to that date. Give the orders as entered.

    An order that is partly on a truck is cut down to that part, and a new order with the same id holds the rest.
    The cash stays with what is on the trucks, whose sheets ask for all of it.
    """
    for order in entered:
        if order.date and order.uid in missing:
            attempt, left = Attempt(order.date, outcome, to), Delivery(order, missing[order.uid].quantities)
            if left.is_whole:
                yield carried(order, attempt)
            else:
                yield _as_order(Delivery(order).minus(left))
                yield carried(replace(_as_order(left), uid=0, cash_to_collect=0.0), attempt)


def plan_after_carrying(plan: Plan, missing: Mapping[int, Delivery]) -> Plan:
    """The plan for the `orders_after_carrying`: the parts of a cut-down order keep their loads."""

    def of_what_stays(part: Part) -> Part:
        if (left := missing.get(part.order_uid)) is None or left.is_whole:
            return part
        stays = Delivery(left.order).minus(left)
        held = zip(left.order.lines, Delivery(left.order, part.quantities).amounts, stays.amounts, strict=True)
        quantities = (amount if line.quantity else amount / staying for line, amount, staying in held if staying)
        return Delivery.of(_as_order(stays), quantities).part

    routes = (
        replace(route, trips=tuple(tuple(map(of_what_stays, trip)) for trip in route.trips)) for route in plan.routes
    )
    return replace(plan, routes=tuple(routes))


def _as_order(part: Delivery) -> Order:
    collect_kg, collect_m3, collect_units = (round(amount, DECIMALS) for amount in part.collected)
    return replace(
        part.order,
        lines=part.lines,
        collect_kg=collect_kg,
        collect_m3=collect_m3,
        collect_units=collect_units,
        holding_cost=round(part.order.holding_cost * part.share, 2),
    )
