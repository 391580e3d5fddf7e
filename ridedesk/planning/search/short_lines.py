"""Parting by product an order that stock cannot fill whole, so that a short line does not hold back the others."""

import datetime
from collections import defaultdict
from collections.abc import Container, Hashable
from dataclasses import replace
from itertools import chain

from ridedesk.geography.distances import Distances
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.stock import Stocked
from ridedesk.planning.evaluation.reasons import LoneTrips
from ridedesk.planning.evaluation.stock import StockLedger
from ridedesk.planning.search.consignments import Consignment, able_kinds, with_splitting
from ridedesk.planning.search.replan import SearchInput


def may_part_lines(given: SearchInput) -> bool:
    """Whether stock could make an order go by product."""
    has_limits = any(date.day.depot_stock.limits for date in given.dates)
    return has_limits and not given.packed and any(_may_part(given, each) for each in given.consignments)


def with_short_lines_parted(given: SearchInput, distances: Distances) -> SearchInput:
    """The input with lots in place of each order that its `start` leaves out, and that no depot has left in full.

    The lots have one date: that on which the most of them are in stock.
    """
    days, free = {date.day.date: date.day for date in given.dates}, {date.day.date: date.free for date in given.dates}
    reach, ledgers = LoneTrips(given.day, distances), _ledgers(given)
    placed = {part.consignment for trip in chain(*given.start.values()) for part in trip}
    scarce = {date: _short_in_all(day) for date, day in days.items()}

    def in_stock(lot: Consignment) -> bool:
        depots = {given.day.depot_of(kind) for kind in able_kinds(lot, reach, free)}
        return any(not ledgers[date].lacking(depot, lot.deliveries) for date in lot.dates for depot in depots)

    def lots_of(whole: Consignment) -> tuple[Consignment, ...]:
        dates = tuple(date for date in whole.dates if date in days)
        if in_stock(replace(whole, dates=dates)):
            return ()
        by_date = (
            [Consignment((lot,), (date,)) for lot in _lots(days[date], ledgers[date], scarce[date], whole)]
            for date in dates
        )
        lots = max(by_date, key=lambda lots: sum(map(in_stock, lots)) / len(lots))
        return tuple(replace(lot, is_remnant=True) for lot in with_splitting(lots, reach, free) if len(lots) > 1)

    consignments = [
        replace(
            each, members=lots_of(each) if index not in placed and not each.members and _may_part(given, each) else ()
        )
        for index, each in enumerate(given.consignments)
    ]
    return replace(given, consignments=consignments).parted(given.start)


def _may_part(given: SearchInput, consignment: Consignment) -> bool:
    """An order that is pinned, or may wait until after these dates, stays whole."""
    if consignment.truck or consignment.dates[-1] > given.dates[-1].day.date:
        return False
    return any(each.order.split is not False and len(set(each.products)) > 1 for each in consignment.deliveries)


def _ledgers(given: SearchInput) -> dict[datetime.date, StockLedger]:
    """Each date's stock, after the kept routes and the start."""
    ledgers = {date.day.date: StockLedger.after(date.day, (*date.kept, *date.left.values())) for date in given.dates}
    for (date, vehicle), trips in given.start.items():
        goods = (each.scaled(share) for at, share in chain(*trips) for each in given.consignments[at].deliveries)
        ledgers[date].take(ledgers[date].depot_of(vehicle), goods)
    return ledgers


def _short_in_all(day: Day) -> set[Stocked]:
    """What is ordered beyond all the stock that is stated for it."""
    stock, held = day.depot_stock, defaultdict[Stocked, float](float)
    for limit in stock.limits:
        held[limit.stocked] += limit.amount
    return {each for each, amount in stock.needs(map(Delivery, day.orders)).items() if amount > held[each]}


def _lots(day: Day, ledger: StockLedger, scarce: Container[Stocked], whole: Consignment) -> list[Delivery]:
    """Lines that the same depots have left go together. A product that is scarce, or that none has left, goes alone."""
    (goods,) = whole.deliveries
    by_product: dict[str, set[int]] = defaultdict(set)
    for at, (line, amount) in enumerate(zip(goods.order.lines, goods.amounts, strict=True)):
        if amount:
            by_product[day.depot_stock.key(line.product)].add(at)
    lots: dict[Hashable, set[int]] = defaultdict(set)
    for product, positions in by_product.items():
        lines = [goods.only(positions)]
        holders = tuple(not ledger.lacking(depot, lines) for depot in day.depots)
        is_short = not any(holders) or any(each.product and each in scarce for each in day.depot_stock.needs(lines))
        lots[product if is_short else holders] |= positions
    return [goods.only(positions) for positions in lots.values()]
