"""What serving each consignment is worth to the engine, which leaves out the least worth that it can."""

import datetime
from collections import Counter
from collections.abc import Sequence

from ridedesk.model.records import Order, Priority
from ridedesk.planning.search.consignments import Consignment

_PRIORITIES = Priority.LOW, Priority.NORMAL, Priority.HIGH
_CAN_WAIT, _LOWEST, _PINNED, _SETTLED = 0, 1, 7, 8


def prizes(consignments: Sequence[Consignment], last_date: datetime.date) -> list[float]:
    """One order outweighs all those of lower ranks together.

    From the top, the ranks are: bound to a truck; each priority, with its whole orders before its remnants; and able
    to wait until after `last_date`. Within a rank,
    the order that is due sooner is worth more, but less than two others.
    """
    claims = [[_claim(each, order, last_date) for order in each.orders] for each in consignments]
    counts = Counter(claim for own in claims for claim in own)
    worth: dict[tuple[int, int, int], int] = {}
    for rank in range(_SETTLED + 1):
        unit = 1 + sum(value * counts[claim] for claim, value in worth.items())
        same = sorted(claim for claim in counts if claim[0] == rank)
        worth |= {claim: unit * (len(same) + place) for place, claim in enumerate(same)}
    return [float(sum(worth[claim] for claim in own)) for own in claims]


def _claim(consignment: Consignment, order: Order, last_date: datetime.date) -> tuple[int, int, int]:
    """The order's rank, and what sets it before others of that rank. Greater comes first."""
    if consignment.truck:
        return _SETTLED if consignment.settled else _PINNED, 0, 0
    due, priority = consignment.dates[-1], _PRIORITIES.index(order.priority)
    return (
        _CAN_WAIT if due > last_date else _LOWEST + 2 * priority + (not consignment.is_remnant),
        -due.toordinal(),
        priority,
    )
