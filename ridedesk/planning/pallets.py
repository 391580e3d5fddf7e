"""What one more pallet at a depot would save. The engine is imported only when it is needed."""

import math
import threading
from typing import NamedTuple

from ridedesk.geography.sources import distances_of
from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.formats import money_text
from ridedesk.model.plan import Plan
from ridedesk.model.records import KILOGRAMS, name_key
from ridedesk.model.stock import StockLimit
from ridedesk.model.units import unit_key, unit_sizes
from ridedesk.planning.evaluation.stock import StockLedger, stock_text
from ridedesk.planning.search.formulation import Formulation
from ridedesk.planning.search.options import Replan
from ridedesk.planning.search.replan import date_input, search_input

_PALLET_KG = 600  # Where a product does not say how much a pallet holds.
_PALLET_PIECES = 300  # Where it has no weight either.
_PALLET_NAMES = ("pallet", "พาเลท", "พาเล็ท", "พาเลต")
_MOST_TRIED = 15
_LARGE_SHARE = 0.005  # Of the plan's cost.


class PalletSaving(NamedTuple):
    limit: StockLimit
    quantity: float
    saving: float

    def text(self, currency: str) -> str:
        return tr("One more pallet at {depot}, {goods}, would save about {saving}.").format(
            depot=self.limit.depot,
            goods=stock_text(self.limit, self.quantity),
            saving=money_text(round(self.saving), currency),
        )


def pallet_savings(
    day: Day,
    plan: Plan,
    stop: threading.Event | None = None,
) -> list[PalletSaving]:
    """The large savings from one more pallet of something that the plan uses up, greatest first.

    Each is found by a short search from the plan, which leaves locked routes alone.
    """
    ledger = StockLedger.after(day, plan.routes)
    pallets = {limit: pallet_of(day, limit) for limit in ledger.taken}
    scarce = sorted((ledger.left(limit) / size, limit) for limit, size in pallets.items() if ledger.left(limit) < size)
    if len(day.depots) < 2 or not scarce or any(use.is_overdrawn for use in ledger.uses):
        return []
    from engine.more_stock import savings_with

    day, distances = day.at(plan.clock), distances_of(day)
    old = date_input(day, distances, plan, Replan.IMPROVE)
    given = search_input(day, distances, [old], list(old.wanted()))
    formulation = Formulation(given, distances)
    problem, tried = formulation.problem, [limit for _, limit in scarce[:_MOST_TRIED]]
    if problem.stock is None or not given.consignments:
        return []
    stocks, depots = [problem.stock.copy() for _ in tried], [name_key(depot.name) for depot in day.depots]
    for stock, limit in zip(stocks, tried, strict=True):
        stock[0, depots.index(name_key(limit.depot)), day.depot_stock.stocked.index(limit.stocked)] += pallets[limit]
    savings, cost = savings_with(problem, formulation.start(), stocks, stop or threading.Event())
    found = (PalletSaving(limit, pallets[limit], saving) for limit, saving in zip(tried, savings, strict=True))
    return sorted((each for each in found if each.saving > _LARGE_SHARE * cost), key=lambda each: -each.saving)


def pallet_of(day: Day, limit: StockLimit) -> float:
    """How much a pallet holds: by the product's Other units, or else a round number of about 600 kg."""
    if limit.stocked.by_weight or unit_key(limit.unit) == KILOGRAMS:
        return _PALLET_KG
    stock = day.depot_stock
    product = stock.product(limit.product)
    sizes = unit_sizes(product.unit, product.other_units)
    if stated := next((sizes[name] for name in _PALLET_NAMES if name in sizes), None):
        return stated
    lines = [line for order in day.orders for line in order.lines if stock.key(line.product) == limit.stocked.product]
    if not (weight_kg := sum(line.weight_kg for line in lines)):
        return _PALLET_PIECES
    pieces = _PALLET_KG * sum(map(stock.quantity, lines)) / weight_kg
    return max(1, round(pieces, -math.floor(math.log10(pieces))))
