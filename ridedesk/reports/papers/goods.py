"""What is handed over at each stop: the goods in their own units, the product lines and the cash."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.load import Load, load_of, total
from ridedesk.model.records import Order, OrderLine, name_key
from ridedesk.model.schedule import Delivery, RouteSchedule
from ridedesk.reports.papers.itinerary import NumberedStop, visits
from ridedesk.reports.papers.paper import Heading, ValueKind, value_text
from ridedesk.reports.papers.phrases import deliveries_of, joined, load_text
from ridedesk.reports.plan_version import PlanVersion

_WHOLE_SHARE = 1 - 1e-6


class Item(NamedTuple):
    """A delivery with its own part of the order's product lines, and the cash that is collected with it."""

    delivery: Delivery
    lines: tuple[OrderLine, ...]
    cash: float

    @property
    def order(self) -> Order:
        return self.delivery.order

    @property
    def only_collects(self) -> bool:
        return any(self.delivery.collected) and not any(self.delivery.load) and not self.lines


class ProductTotal(NamedTuple):
    """How much there is of one product. Weight and volume are NaN where orders give them only for several together."""

    name: str
    load: Load
    unit: str


class LoadColumns:
    """The load columns of a paper: weight, volume and units, without those that no order has."""

    def __init__(self, orders: Sequence[Order]) -> None:
        self._used = [index for index, amount in enumerate(total(map(load_of, orders))) if amount] or [0]
        units = {name_key(order.unit): order.unit for order in orders if order.units}
        self._unit = next(iter(units.values())) if len(units) == 1 else ""

    def headings(self) -> list[Heading]:
        titles = tr("Weight kg"), tr("Volume m³"), self._unit or tr("Units")
        return [Heading(titles[index], 10, ValueKind.AMOUNT) for index in self._used]

    def of(self, load: Load) -> list[float]:
        """Return a load's amounts for these columns."""
        return [load[index] for index in self._used]

    def product_text(self, product: ProductTotal) -> str:
        """Name a product, with its count where the columns do not say what it is counted in."""
        shown = 2 in self._used and name_key(product.unit) == name_key(self._unit)
        return joined(product.name, "" if shown else load_text(Load(units=product.load.units), product.unit))

    def goods_text(self, item: Item) -> str:
        """Say what an item is: its product lines, or else its product."""
        order = item.order
        if not item.lines:
            return self.product_text(ProductTotal(order.product, item.delivery.load, order.unit))
        return "\n".join(map(line_text, item.lines))


def items_at(version: PlanVersion, route: RouteSchedule, visit: NumberedStop) -> list[Item]:
    """List a stop's items. A split order's cash is collected once, with its largest part."""
    items = []
    for index, delivery in enumerate(visit.stop.deliveries):
        order = delivery.order
        several = order.lines if len(order.lines) > 1 else ()
        if delivery.share >= _WHOLE_SHARE:
            items.append(Item(delivery, several, order.cash_to_collect))
            continue
        parts = version.parts[order.uid]
        turn = list(parts).index((route.vehicle, visit.number, index))
        lines = delivery.lines if several else ()
        items.append(Item(delivery, lines, order.cash_to_collect if turn == len(parts) - 1 else 0.0))
    return items


def items_of(version: PlanVersion, *routes: RouteSchedule) -> list[Item]:
    return [item for route in routes for visit in visits(route) for item in items_at(version, route, visit)]


def line_text(line: OrderLine) -> str:
    """Format a product line, such as "Eggs no. 2 × 40 tray"."""
    return f"{line.product} ×\u00a0{value_text(line.quantity, ValueKind.AMOUNT)}\u00a0{line.unit}".rstrip("\u00a0")


def amount_text(deliveries: Iterable[Delivery]) -> str:
    """Format the sum of some deliveries, with each unit under its own name: "150 kg, 30 tray, 4 crate"."""
    by_unit = defaultdict(list)
    for delivery in deliveries:
        by_unit[name_key(delivery.order.unit)].append(delivery)
    loads = [(total(each.load for each in group), group[0].order.unit) for group in by_unit.values()]
    counts = (load_text(Load(units=load.units), unit) for load, unit in loads)
    return joined(load_text(total(load for load, _ in loads)._replace(units=0)), *counts, separator=", ")


def split_text(item: Item) -> str:
    """Say which order an item is part of. It is empty for a whole order."""
    if item.delivery.share >= _WHOLE_SHARE:
        return ""
    return tr("Part of an order of {load}").format(load=amount_text([Delivery(item.order)]))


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


def product_totals(items: Iterable[Item]) -> list[ProductTotal]:
    """Total each product, sorted by name. The list is empty if no order names a product."""
    groups = defaultdict(list)
    for product in (product for item in items if not item.only_collects for product in _products(item)):
        groups[name_key(product.name), name_key(product.unit)].append(product)
    if not any(name for name, _ in groups):
        return []
    return [
        ProductTotal(group[0].name or tr("Product not given"), total(each.load for each in group), group[0].unit)
        for _, group in sorted(groups.items())
    ]


def _products(item: Item) -> Iterator[ProductTotal]:
    if not item.lines:
        yield ProductTotal(item.order.product, item.delivery.load, item.order.unit)
    known = item.delivery.load if len(item.order.lines) == 1 else Load(math.nan, math.nan)
    for line in item.lines:
        yield ProductTotal(line.product, known._replace(units=line.quantity), line.unit)
