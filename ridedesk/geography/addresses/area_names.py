"""Short names for where a customer or a route is, as a planner would say it."""

from collections import Counter
from collections.abc import Iterable

from ridedesk.geography.addresses.zones import area_of
from ridedesk.language import current_language
from ridedesk.model.place import Place
from ridedesk.model.records import Order

_DISTRICTS_NAMED = 2


def district_name(address: str, place: Place | None) -> str:
    """The district's name, or its province's for the main town's district. It is empty outside Thailand."""
    area = area_of(address, place)
    if area and area.parent and area.is_capital:
        area = area.parent
    return "" if area is None else area.thai if current_language() == "th" else area.english


def districts_text(orders: Iterable[Order]) -> str:
    """The districts that most of these orders go to, and how many others there are: "Ban Phai, Phon +1"."""
    counts = Counter(filter(None, (district_name(order.address, order.place) for order in orders)))
    others = len(counts) - _DISTRICTS_NAMED
    return ", ".join(name for name, _ in counts.most_common(_DISTRICTS_NAMED)) + f" +{others}" * (others > 0)
