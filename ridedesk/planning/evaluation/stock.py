"""What a plan takes of each depot's stock, and where that is too much."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Self

from ridedesk.language import tr
from ridedesk.model.day import Day
from ridedesk.model.delivery import Delivery
from ridedesk.model.plan import Plan, Route, Vehicle
from ridedesk.model.records import KILOGRAMS, Depot
from ridedesk.model.schedule import Rule, Schedule, Violation
from ridedesk.model.stock import TOLERANCE_STOCK, StockLimit, StockUse
from ridedesk.planning.evaluation.violations import amount_text


class StockLedger:
    """What has been taken of each of a day's limits. It starts with what is aboard trucks that broke down."""

    def __init__(self, day: Day) -> None:
        self._day, self._stock = day, day.depot_stock
        self.taken: dict[StockLimit, float] = dict.fromkeys(self._stock.limits, 0.0)
        for each in day.breakdowns:
            if each.type_uid in day.type_by_uid:
                needs = self._stock.needs_of_lines([each.aboard])
                for stocked, limit in self._stock.limits_at(self.depot_of(each.vehicle)).items():
                    self.taken[limit] += needs.get(stocked, 0.0)

    @classmethod
    def after(cls, day: Day, routes: Iterable[Route]) -> Self:
        """The ledger once these routes have loaded. What the day no longer has is left out."""
        ledger = cls(day)
        for route in routes if ledger.taken else ():
            if route.vehicle.type_uid in day.type_by_uid:
                parts = (part for part in route.parts() if part.order_uid in day.located_uids)
                ledger.take(ledger.depot_of(route.vehicle), map(day.delivery, parts))
        return ledger

    @property
    def uses(self) -> tuple[StockUse, ...]:
        return tuple(StockUse(*each) for each in self.taken.items())

    def depot_of(self, vehicle: Vehicle) -> Depot:
        return self._day.depot_of(self._day.type_by_uid[vehicle.type_uid])

    def left(self, limit: StockLimit) -> float:
        return max(0.0, limit.amount - self.taken[limit])

    def overdrawn(self, limit: StockLimit) -> float:
        return max(0.0, self.taken[limit] - limit.amount)

    def needs(self, depot: Depot, deliveries: Iterable[Delivery]) -> dict[StockLimit, float]:
        """What the goods would take of each of the depot's limits."""
        limits = self._stock.limits_at(depot)
        needs = self._stock.needs(deliveries) if limits else {}
        return {limits[stocked]: amount for stocked, amount in needs.items() if stocked in limits}

    def take(self, depot: Depot, deliveries: Iterable[Delivery], times: int = 1) -> None:
        """Take the goods, or with `times` of -1 put them back."""
        for limit, amount in self.needs(depot, deliveries).items():
            self.taken[limit] += times * amount

    def lacking(self, depot: Depot, deliveries: Iterable[Delivery]) -> dict[StockLimit, float]:
        """How much more of each limit the depot would need for the goods. Empty if it has them."""
        short = {limit: amount - self.left(limit) for limit, amount in self.needs(depot, deliveries).items()}
        return {limit: amount for limit, amount in short.items() if amount > TOLERANCE_STOCK}

    def within(self, depot: Depot, goods: Delivery) -> Delivery:
        """As much of each of the lines as the depot has left, in whole pieces."""
        if not self.lacking(depot, [goods]):
            return goods
        found = goods.scaled(0)
        for at in range(len(goods.order.lines)):
            line, held = goods.only({at}), self.needs(depot, [found])
            needs = self.needs(depot, [line]).items()
            share = min(((self.left(limit) - held.get(limit, 0.0)) / amount for limit, amount in needs), default=1.0)
            found = found.plus(line if share >= 1 else line.scaled(max(0.0, share)).in_whole_pieces())
        return found


def with_stock(day: Day, schedule: Schedule) -> Schedule:
    """The schedule with what it takes of each limit. A route that loads after its depot has run out breaks a rule."""
    ledger, routes, short = StockLedger(day), schedule.routes, defaultdict[int, dict[StockLimit, float]](dict)
    if not ledger.taken:
        return schedule
    trips = [(at, trip) for at, route in enumerate(routes) for trip in route.trips]
    for at, trip in sorted(trips, key=lambda each: each[1].loading_s):
        goods = [each for stop in trip.stops for each in stop.deliveries]
        short[at] |= ledger.lacking(routes[at].depot, goods)
        ledger.take(routes[at].depot, goods)
    marked = list(routes)
    for at, limits in short.items():
        if broken := [_overdraft(StockUse(limit, ledger.taken[limit])) for limit in limits]:
            marked[at] = replace(routes[at], violations=(*routes[at].violations, *broken))
    return replace(schedule, routes=tuple(marked), stock=ledger.uses)


def new_overdrafts(day: Day, before: Plan, after: Plan) -> Iterator[Violation]:
    """A broken rule for each limit that an edit overdraws, or overdraws further."""
    earlier = StockLedger.after(day, before.routes).taken
    for use in StockLedger.after(day, after.routes).uses:
        if use.is_overdrawn and use.planned > earlier[use.limit] + TOLERANCE_STOCK:
            yield _overdraft(use)


def stock_text(limit: StockLimit, amount: float) -> str:
    """An amount of what the limit counts, such as "50 tray of Eggs"."""
    figure = f"{amount_text(amount)} {unit_text(limit)}".strip()
    if not limit.product:
        return tr("{amount} of goods").format(amount=figure)
    return tr("{amount} of {product}").format(amount=figure, product=limit.product)


def unit_text(limit: StockLimit) -> str:
    return tr("kg") if limit.unit == KILOGRAMS else limit.unit or ("" if limit.product else tr("units"))


def _overdraft(use: StockUse) -> Violation:
    limit = use.limit
    message = tr("{depot} is short by {goods}: it has {stock}, and the plan takes {planned}.").format(
        depot=limit.depot,
        goods=stock_text(limit, use.planned - limit.amount),
        stock=amount_text(limit.amount),
        planned=amount_text(use.planned),
    )
    return Violation(Rule.STOCK, message)
