"""Short names for where a customer or a route is, as a planner would say it."""

from collections import Counter
from collections.abc import Iterable

from ridedesk.geography.addresses.zones import area_of
from ridedesk.language import current_language
from ridedesk.model.place import Place
from ridedesk.model.records import Order


def district_name(address: str, place: Place | None) -> str:
    """The district's name, or its province's for the main town's district. It is empty outside Thailand."""
    area = area_of(address, place)
    if area and area.parent and area.is_capital:
        area = area.parent
    return "" if area is None else area.thai if current_language() == "th" else area.english


def districts_text(orders: Iterable[Order]) -> str:
    """The district that most of these orders go to, and how many others there are: "Ban Phai +2"."""
    counts = Counter(filter(None, (district_name(order.address, order.place) for order in orders)))
    return "".join(name for name, _ in counts.most_common(1)) + f" +{len(counts) - 1}" * (len(counts) > 1)
