"""Which of a rate table's zones an order is in."""

from collections.abc import Sequence

from ridedesk.model.records import Order, Rate, name_key


def zone_rate(rates: Sequence[Rate], order: Order) -> Rate | None:
    """The first of these rates that names the order's Zone."""
    return next((rate for rate in rates if name_key(rate.zone) == name_key(order.zone)), None)
