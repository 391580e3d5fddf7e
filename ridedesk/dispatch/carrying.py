"""Carrying a date's unserved orders to a later date."""

import datetime
from collections.abc import Container, Mapping
from dataclasses import replace

from ridedesk.model.delivery import Delivery
from ridedesk.model.records import Order, Outcome
from ridedesk.planning.editing.orders import orders_after_carrying, plan_after_carrying
from ridedesk.project.change import Change
from ridedesk.project.reading import ProjectReader


def next_receiving_date(order: Order, date: datetime.date, closed: Container[datetime.date]) -> datetime.date:
    """The date itself if the order's customer receives on it, or else the next of their Delivery days that is open."""
    later = date
    while later.weekday() not in (order.delivery_days or range(7)) or (later != date and later in closed):
        later += datetime.timedelta(days=1)
    return later


def carry_unserved(
    project: ProjectReader,
    change: Change,
    date: datetime.date,
    missing: Mapping[int, Delivery],
    to: datetime.date,
    failed: Container[int] = (),
) -> dict[int, Order]:
    """Move the `missing` goods of each order, by uid, to a later date, or to its customer's next delivery day.

    The trucks keep their loads. The plan is out of date afterwards only if it was so before. The goods of the
    `failed` orders were on a truck. Returns what moved, by the uid of the order that it came from.
    """
    plan, before, closed = project.plan(date), project.day(date), project.closed_dates()
    moved = {}
    for entered in project.orders(date):
        new_date = next_receiving_date(before.order_by_uid[entered.uid], to, closed)
        outcome = Outcome.FAILED if entered.uid in failed else Outcome.UNSERVED
        for order in orders_after_carrying([entered], missing, new_date, outcome):
            moved[entered.uid] = change.put(order)
    if plan:
        basis = project.day(date).fingerprint if plan.basis == before.fingerprint else plan.basis
        change.put(replace(plan_after_carrying(plan, missing), basis=basis))
    return moved
