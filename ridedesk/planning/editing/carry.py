"""Carrying unserved orders to another date."""

import datetime
from dataclasses import replace

from ridedesk.model.load import load_of
from ridedesk.model.records import Order
from ridedesk.model.schedule import Schedule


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
