"""Where stock falls short: of one order that a plan leaves out, or of all the day's orders together."""

import math
from collections.abc import Iterator, Sequence

from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.records import Depot, Order
from ridedesk.model.stock import TOLERANCE_STOCK, StockLimit
from ridedesk.planning.evaluation.stock import StockLedger, stock_text
from ridedesk.planning.evaluation.suitability import supplied_part
from ridedesk.planning.evaluation.violations import amount_text


def shortage_text(ledger: StockLedger, depots: Sequence[Depot], goods: Delivery) -> str | None:
    """How much more of what, and where, would fill the goods. None if these depots, nearest first, have enough left.

    Unless Split is no, they may fill it together.
    """
    options = []
    for depot in depots:
        rest = goods
        for other in depots if goods.order.split is not False else ():
            rest = rest if other is depot else rest.minus(ledger.within(other, rest))
        short = ledger.lacking(depot, [rest])
        options.append({limit: amount + ledger.overdrawn(limit) for limit, amount in short.items()})
    lacking = min(options, key=lambda short: (len(short), round(sum(short.values()), 3)), default=None)
    if not lacking:
        return None
    more = ", ".join(stock_text(limit, _rounded_up(amount)) for limit, amount in lacking.items())
    message = tr("Too little stock is left. Another {goods} at {depot} would do. Or carry it to the next date.")
    if goods.order.split is not False and not all(ledger.within(depot, goods).is_empty for depot in depots):
        message += " " + tr("Best place sends what there is.")
    return message.format(goods=more, depot=next(iter(lacking)).depot)


def day_shortages(day: Day) -> Iterator[tuple[str, tuple[Order, ...]]]:
    """For each thing of which more is ordered than all its depots have: a warning, and the orders for it."""
    stock = day.depot_stock
    needs = [(order, stock.needs([Delivery(order)])) for order in (day.orders if stock.limits else ())]
    depots = list(dict.fromkeys(day.depot_of(kind) for kind in day.type_by_uid.values() if day.vehicles(kind)))
    for stocked in stock.stocked:
        wanting = {order: own[stocked] for order, own in needs if stocked in own}
        limits: list[StockLimit | None] = [
            stock.limits_at(depot).get(stocked)
            for depot in depots
            if any(stocked in stock.needs([supplied_part(depot, Delivery(order))]) for order in wanting)
        ]
        known = [limit for limit in limits if limit]
        ordered, held = sum(wanting.values()), sum(limit.amount for limit in known)
        if known and len(known) == len(limits) and ordered > held + TOLERANCE_STOCK:
            message = tr("Stock is short by {goods}: {ordered} is ordered, and the depots have {stock}.")
            short = stock_text(known[0], _rounded_up(ordered - held))
            yield message.format(goods=short, ordered=amount_text(ordered), stock=amount_text(held)), tuple(wanting)


def unmatched_stock(day: Day) -> Iterator[tuple[str, tuple[Order, ...]]]:
    """A warning where stock names an unknown product while some orders' products have no stock: it may be misspelt."""
    stock = day.depot_stock
    named = {stock.key(row.product): row.product for row in day.stock if row.product}
    ordered = [(order, {stock.key(line.product) for line in order.lines}) for order in (day.orders if named else ())]
    known = {stock.key(product.name) for product in day.products}.union(*(keys for _, keys in ordered))
    unknown = [name for key, name in named.items() if key not in known]
    if unknown and (free := tuple(order for order, keys in ordered if not keys <= named.keys())):
        message = tr("Stock names “{product}”, which is in no order. Check its spelling: other names have no limit.")
        yield message.format(product="”, “".join(unknown[:3])), free


def _rounded_up(amount: float) -> float:
    return math.ceil(100 * amount - 0.01) / 100
