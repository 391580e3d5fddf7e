"""The rules for carrying orders to a later date: what becomes of the orders and of the plan."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ridedesk.model.plan import Part, Plan
from ridedesk.model.records import Attempt, Order, Outcome

_AMOUNTS = "collect_kg", "collect_m3", "collect_units"
_OF_LINES = "quantity", "weight_kg", "volume_m3", "units"
_DECIMALS = 6  # Enough for any amount, and few enough that a third of 9 trays is 3.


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


def orders_after_carrying(entered: Iterable[Order], missing: Mapping[int, float], to: datetime.date) -> Iterator[Order]:
    """The orders to store so that the `missing` share of each moves to that date. Give the orders as entered.

    An order that is partly on a truck is cut down to that part, and a new order with the same id holds the rest.
    """
    for order in entered:
        if order.date and (share := missing.get(order.uid)):
            attempt = Attempt(order.date, Outcome.UNSERVED, to)
            if share < 1:
                rest = _share_of(order, share)
                cash = round(order.cash_to_collect - rest.cash_to_collect, 2)
                yield replace(_share_of(order, 1 - share), cash_to_collect=cash)
                yield carried(replace(rest, uid=0), attempt)
            else:
                yield carried(order, attempt)


def plan_after_carrying(plan: Plan, missing: Mapping[int, float]) -> Plan:
    """The plan for the `orders_after_carrying`: the parts of a cut-down order keep their loads, as larger shares."""
    aboard: dict[int, float] = defaultdict(float)
    for part in (part for route in plan.routes for part in route.parts() if part.order_uid in missing):
        aboard[part.order_uid] += part.share

    def rescaled(part: Part) -> Part:
        uid = part.order_uid
        return replace(part, share=part.share / max(aboard[uid], 1 - missing[uid])) if uid in aboard else part

    routes = (replace(route, trips=tuple(tuple(map(rescaled, trip)) for trip in route.trips)) for route in plan.routes)
    return replace(plan, routes=tuple(routes)) if aboard else plan


def _share_of(order: Order, share: float) -> Order:
    amounts = {name: round(getattr(order, name) * share, _DECIMALS) for name in _AMOUNTS}
    return replace(
        order,
        lines=tuple(
            line._replace(**{name: round(getattr(line, name) * share, _DECIMALS) for name in _OF_LINES})
            for line in order.lines
        ),
        cash_to_collect=round(order.cash_to_collect * share, 2),
        holding_cost=round(order.holding_cost * share, 2),
        **amounts,
    )
