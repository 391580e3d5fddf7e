"""Time windows: a depot's shift, and how an order's window falls on it."""

import math
from typing import NamedTuple

from ridedesk.model.records import Depot, Order

DAY_S = 86_400


class TimeWindow(NamedTuple):
    """A span of time, in seconds after the midnight that starts the plan's date. An open end is infinite."""

    from_s: float = -math.inf
    until_s: float = math.inf

    @property
    def is_empty(self) -> bool:
        return self.from_s > self.until_s

    def overlap(self, other: "TimeWindow") -> "TimeWindow":
        """The time that is in both windows. It may be empty."""
        return TimeWindow(max(self.from_s, other.from_s), min(self.until_s, other.until_s))


def shift_of(depot: Depot) -> TimeWindow:
    """When the depot opens and closes. A night shift closes on the following day."""
    opens_s = depot.opens_s or 0
    if depot.closes_s is None:
        return TimeWindow(opens_s)
    return TimeWindow(opens_s, depot.closes_s + DAY_S * (depot.closes_s <= opens_s))


def window_on(order: Order, shift: TimeWindow) -> TimeWindow:
    """When unloading may start, for a truck on this shift."""
    opens_s, closes_s = shift
    night = DAY_S < closes_s < math.inf
    if order.until_s is None:
        if order.from_s is None:
            return TimeWindow()
        return TimeWindow(order.from_s + DAY_S * (night and order.from_s + DAY_S <= closes_s))
    if order.from_s is None:
        return TimeWindow(until_s=order.until_s + DAY_S * (order.until_s == 0 or (night and order.until_s < opens_s)))
    wraps = order.until_s < order.from_s
    from_s, until_s = order.from_s, order.until_s + DAY_S * wraps
    if not (night or wraps):
        return TimeWindow(from_s, until_s)
    # The window comes round every day: take the occurrence that shares most with the shift, or is nearest to it.
    offset = max((0, DAY_S * night, -DAY_S), key=lambda by: min(until_s + by, closes_s) - max(from_s + by, opens_s))
    return TimeWindow(from_s + offset, until_s + offset)
