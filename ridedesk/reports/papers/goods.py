"""What is handed over at each stop: the product lines, the cash, and the remarks that go with them."""

from collections.abc import Iterable
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.records import Order, OrderLine, name_key
from ridedesk.model.schedule import Delivery, DeliveryPlace, RouteSchedule
from ridedesk.reports.papers.amounts import amount_text
from ridedesk.reports.papers.itinerary import NumberedStop, visits
from ridedesk.reports.papers.phrases import deliveries_of, joined
from ridedesk.reports.plan_version import PlanVersion


class Item(NamedTuple):
    """A delivery, and the cash that is collected with it."""

    delivery: Delivery
    cash: float

    @property
    def order(self) -> Order:
        return self.delivery.order

    @property
    def lines(self) -> tuple[OrderLine, ...]:
        return self.delivery.lines

    @property
    def only_collects(self) -> bool:
        return any(self.delivery.collected) and not any(self.delivery.load) and not any(n.quantity for n in self.lines)


def items_at(version: PlanVersion, route: RouteSchedule, visit: NumberedStop) -> list[Item]:
    """List a stop's items. A split order's cash is collected once, with its largest part."""
    return [
        Item(delivery, version.cash_at.get(DeliveryPlace(route.vehicle, visit.number, index), 0.0))
        for index, delivery in enumerate(visit.stop.deliveries)
    ]


def items_of(version: PlanVersion, *routes: RouteSchedule) -> list[Item]:
    return [item for route in routes for visit in visits(route) for item in items_at(version, route, visit)]


def lines_of(items: Iterable[Item]) -> list[OrderLine]:
    """List the lines that go on the truck."""
    return [line for item in items if not item.only_collects for line in item.lines]


def split_text(item: Item) -> str:
    """Say which order an item is part of. It is empty for a whole order."""
    if item.delivery.is_whole:
        return ""
    return tr("Part of an order of {load}").format(load=amount_text(item.order.lines))


def cash_elsewhere_text(item: Item) -> str:
    return tr("No cash here: it is paid with another part.") if item.order.cash_to_collect and not item.cash else ""


def needs_text(item: Item) -> str:
    return tr("Needs: {needs}").format(needs=", ".join(item.order.needs)) if item.order.needs else ""


def extra_titles(versions: Iterable[PlanVersion]) -> list[str]:
    """List the extra columns that the orders on these plans' trucks have."""
    stops = (stop for version in versions for route in version.schedule.routes for stop in route.stops())
    return list(dict.fromkeys(extra.title for each in deliveries_of(stops) for extra in each.order.extras))


def extra_text(order: Order, title: str) -> str:
    """Return the order's cell in one of its extra columns."""
    return joined(*(extra.text for extra in order.extras if name_key(extra.title) == name_key(title)))
