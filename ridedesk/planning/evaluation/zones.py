"""Which of a rate table's zones an order is in."""

from functools import lru_cache

from ridedesk.geography.addresses.areas import Area
from ridedesk.geography.addresses.zones import area_of, zone_rank
from ridedesk.model.records import Order, name_key


def zone_index(zones: tuple[str, ...], order: Order) -> int | None:
    """The first of these zones that names the order's Zone. With no Zone, its district counts, or else its province.

    A Zone that is itself a district or a province is matched as one, in Thai or English.
    """
    if order.zone:
        return _named(zones, order.zone)
    return _holding(zones, area_of(order.address, order.place))


@lru_cache(maxsize=20_000)
def _named(zones: tuple[str, ...], own: str) -> int | None:
    keys = [name_key(zone) for zone in zones]
    return keys.index(name_key(own)) if name_key(own) in keys else _holding(zones, area_of(own, None))


@lru_cache(maxsize=20_000)
def _holding(zones: tuple[str, ...], area: Area | None) -> int | None:
    ranks = [zone_rank(zone, area) for zone in zones]
    return ranks.index(max(ranks)) if any(ranks) else None
