"""Stock and ready times, as the engine's arrays."""

import math
from collections.abc import Hashable, Sequence

import numpy as np

from engine.problem import Array
from ridedesk.planning.evaluation.stock import StockLedger
from ridedesk.planning.search.consignments import Truck
from ridedesk.planning.search.replan import SearchInput


def stock_arrays(given: SearchInput) -> tuple[Array, Array] | tuple[None, None]:
    """`Problem.need` and `Problem.stock`. What is kept or settled on a truck is taken off the stock beforehand."""
    depots = given.day.depots
    counted = list(dict.fromkeys(each for date in given.dates for each in date.day.depot_stock.stocked))
    if not counted:
        return None, None
    column = {stocked: at for at, stocked in enumerate(counted)}
    need = np.zeros((len(depots) + len(given.consignments), len(counted)))
    stock = np.full((len(given.dates), len(depots), len(counted)), math.inf)
    for of_date, date in zip(stock, given.dates, strict=True):
        own, ledger = date.day.depot_stock, StockLedger.after(date.day, date.staying)
        for of_depot, depot in zip(of_date, depots, strict=True):
            for stocked, limit in own.limits_at(depot).items():
                of_depot[column[stocked]] = ledger.left(limit)
        for of_node, each in zip(need[len(depots) :], given.consignments, strict=True):
            for stocked, amount in own.needs(() if each.settled else each.deliveries).items():
                of_node[column[stocked]] = amount
    return need, stock


def ready_array(given: SearchInput, trucks: Sequence[Truck]) -> Array | None:
    """`Problem.ready`, for a truck of each type."""
    days, depots = {date.day.date: date.day for date in given.dates}, len(given.day.depots)
    if all(order.ready_at_s is None for each in given.consignments for order in each.orders) and not any(
        day.depot_stock.has_ready_times for day in days.values()
    ):
        return None
    ready = np.full((depots + len(given.consignments), len(trucks)), -math.inf)
    known: dict[Hashable, list[float]] = {}
    for column, (date, vehicle) in zip(ready[depots:].T, trucks, strict=True):
        day = days[date]
        kind = day.type_by_uid[vehicle.type_uid]
        if (key := (date, kind.depot, day.shift(kind).night)) not in known:
            known[key] = [day.goods_ready_s(kind, each.deliveries) for each in given.consignments]
        column[:] = known[key]
    return ready
