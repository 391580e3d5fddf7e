"""What follows from a change, in the same step: orders follow their products, and plans their orders' lines."""

import datetime
import json
from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import replace

from ridedesk.model.copying import copy_with
from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Part, Plan
from ridedesk.model.products import ProductList
from ridedesk.model.records import KILOGRAMS, Order, OrderLine, Product
from ridedesk.model.units import unit_key, unit_sizes
from ridedesk.project.rows import Row, from_row
from ridedesk.project.storage import Storage

_RECENT = datetime.timedelta(31)  # A date further back is history, even if it was never issued.
_NOT_ISSUED = "date >= ? AND date NOT IN (SELECT date FROM revisions UNION SELECT date FROM closings)"
_HAS_PARTS = """routes GLOB '*"quantities":[[][0-9]*'"""
_PRODUCT = "json_extract(line.value, '$[0]')"


def orders_naming(
    storage: Storage, is_wanted: Callable[[str], object], where: str = "1", *values: object
) -> tuple[Order, ...]:
    """The orders that meet the condition and have a line whose product is wanted. No other order is decoded."""
    spellings = storage.query(f"SELECT DISTINCT {_PRODUCT} FROM orders, json_each(lines) line WHERE {where}", *values)
    wanted = json.dumps([name for (name,) in spellings if name and is_wanted(name)])
    has_line = f"EXISTS (SELECT 1 FROM json_each(lines) line WHERE {_PRODUCT} IN (SELECT value FROM json_each(?)))"
    return storage.records(Order, f"{where} AND {has_line}", *values, wanted)


def remeasured_orders(storage: Storage, changed: dict[int, Product | None]) -> Iterator[Order]:
    """The orders, not yet issued, that the changed products now measure otherwise.

    `changed` has each by its uid, as it was before, or None if it is new.
    """
    ((last,),) = storage.query("SELECT max(date) FROM orders")
    if last is None:
        return
    first = min(datetime.date.today(), datetime.date.fromisoformat(last)) - _RECENT
    products = ProductList(storage.records(Product))

    def is_changed(name: str) -> bool:
        return (product := products.find(name)) is not None and product.uid in changed

    def recounted(line: OrderLine) -> OrderLine:
        product = products.find(line.product)
        before = changed.get(product.uid) if product else None
        return line._replace(unit="") if product and before and _was_renamed(line.unit, before, product) else line

    for order in orders_naming(storage, is_changed, _NOT_ISSUED, str(first)):
        measured = zip(order.lines, products.measure(map(recounted, order.lines)), strict=True)
        # A line whose product was deleted keeps the load that it had.
        lines = tuple(new if is_changed(old.product) else old._replace(units=new.units) for old, new in measured)
        if lines != order.lines:
            yield copy_with(order, lines=lines)


def _was_renamed(unit: str, before: Product, after: Product) -> bool:
    """Whether this was the product's unit, and it now has another with no word on how the two convert."""
    key = unit_key(unit)
    is_known = key == KILOGRAMS or not after.unit or key in unit_sizes(after.unit, after.other_units)
    return key == unit_key(before.unit) and not is_known


def plans_following(storage: Storage, earlier: Mapping[int, Row], stored_anew: Container[int]) -> Iterator[Plan]:
    """The plans that have a part of an order whose lines have changed, with that part on its new lines.

    `earlier` has the rows of those orders as they were, by uid.
    """

    def following(part: Part) -> Part:
        if part.quantities and part.order_uid in earlier:
            for order in storage.records(Order, "uid = ?", part.order_uid):
                return Delivery.of(from_row(Order, earlier[order.uid]), part.quantities).following(order).part
        return part

    dates = "date IN (SELECT date FROM orders WHERE uid IN (SELECT value FROM json_each(?)))"
    for plan in storage.records(Plan, f"{dates} AND {_HAS_PARTS}", json.dumps(list(earlier))) if earlier else ():
        routes = tuple(replace(r, trips=tuple(tuple(map(following, trip)) for trip in r.trips)) for r in plan.routes)
        if plan.uid not in stored_anew and routes != plan.routes:
            yield replace(plan, routes=routes)
