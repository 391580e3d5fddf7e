"""Clock times, and how a delivery window falls on a depot's shift."""

import math

from ridedesk.model.records import Depot, Order

DAY_S = 86_400


def clock_text(seconds: float) -> str:
    """Such as "06:30", to the nearest minute. A time past midnight starts again from 00:00."""
    minutes = math.floor(seconds / 60 + 0.5) % 1440
    return f"{minutes // 60:02}:{minutes % 60:02}"


def shift_of(depot: Depot) -> tuple[float, float]:
    """When the depot opens and closes. A night shift closes on the following day."""
    opens_s = depot.opens_s or 0
    if depot.closes_s is None:
        return opens_s, math.inf
    return opens_s, depot.closes_s + DAY_S * (depot.closes_s <= opens_s)


def window_on(order: Order, shift: tuple[float, float]) -> tuple[float, float]:
    """When unloading may start, for a truck on this shift. An open end is infinite."""
    opens_s, closes_s = shift
    night = DAY_S < closes_s < math.inf
    if order.until_s is None:
        if order.from_s is None:
            return -math.inf, math.inf
        return order.from_s + DAY_S * (night and order.from_s + DAY_S <= closes_s), math.inf
    if order.from_s is None:
        return -math.inf, order.until_s + DAY_S * (order.until_s == 0 or (night and order.until_s < opens_s))
    wraps = order.until_s < order.from_s
    from_s, until_s = order.from_s, order.until_s + DAY_S * wraps
    if not (night or wraps):
        return from_s, until_s
    # The window comes round every day: take the occurrence that shares most with the shift, or is nearest to it.
    offset = max((0, DAY_S * night, -DAY_S), key=lambda by: min(until_s + by, closes_s) - max(from_s + by, opens_s))
    return from_s + offset, until_s + offset
