"""The rules for carrying a day's unserved orders to a later date: what becomes of the orders and of the plan."""

import datetime
from dataclasses import replace

from ridedesk.model.day import Day
from ridedesk.model.load import load_of
from ridedesk.model.plan import Plan
from ridedesk.model.records import Order
from ridedesk.model.schedule import Schedule
from ridedesk.planning.editing.edits import delivered_whole, trimmed_orders


def carry_date(date: datetime.date) -> datetime.date:
    """The date that this date's unserved orders are carried to."""
    return date + datetime.timedelta(days=1)


def orders_after_carrying(schedule: Schedule) -> list[Order]:
    """The orders to store so that everything unserved moves to the `carry_date`.

    An order that is partly on a truck is cut down to that part, and a new order is made for the rest.
    """
    return carried_over(schedule, carry_date(schedule.date)) + trimmed_orders(schedule)


def plan_after_carrying(day: Day, plan: Plan, schedule: Schedule, *, was_stale: bool) -> Plan:
    """The plan to store once `day` holds the `orders_after_carrying`. `schedule` is the plan's from before that.

    The trucks keep their loads. The plan is out of date afterwards only if it was so before.
    """
    return replace(delivered_whole(day, plan, schedule), basis=plan.basis if was_stale else day.fingerprint)


def carried_over(schedule: Schedule, date: datetime.date) -> list[Order]:
    """The records to store so that the unserved orders move to that date.

    Where part of an order is on a truck, the order stays as it is, and a new one is made for the rest.
    """
    return [
        replace(
            left.order,
            date=date,
            uid=left.order.uid if left.share == 1 else 0,
            **load_of(left.order, left.share)._asdict(),
        )
        for left in schedule.unserved
    ]
