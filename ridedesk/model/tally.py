"""A date's issued work beside what was counted at its closing: goods, cash, returnable packs and each truck's bill."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.charges import Charge
from ridedesk.model.counts import Count, Counted, CountKey, ShortLine, TruckCash
from ridedesk.model.delivery import Delivery, added_up
from ridedesk.model.plan import Vehicle
from ridedesk.model.products import ProductList
from ridedesk.model.rates import Per
from ridedesk.model.records import DECIMALS, KILOGRAMS, Order, OrderLine, Product
from ridedesk.model.satang import to_satang, truck_satang
from ridedesk.model.schedule import RouteSchedule, Schedule


class LoadedLine(NamedTuple):
    """One line of an order on one truck. `loaded` is in `unit`, and one of those comes in `packs_each` of `pack`."""

    route: RouteSchedule
    order: Order
    position: int
    loaded: float
    unit: str
    pack: str
    packs_each: float

    @property
    def line(self) -> OrderLine:
        return self.order.lines[self.position]

    @property
    def size(self) -> float:
        """The whole line, in `unit`."""
        return _size(self.line)

    def key(self, what: Counted) -> CountKey:
        return CountKey(what, self.route.vehicle, self.order.uid, self.position)

    def packs(self, quantity: float) -> int:
        """The packs that hold this quantity. One that is part full counts."""
        return math.ceil(quantity * self.packs_each - 1e-6)


class Tally:
    """Gives each figure of a date: as typed, or else as it follows from the plan and from the other figures.

    `undelivered` has the uids of the failed and cancelled orders, of which nothing is delivered. A split order's cash
    and empty packs are with the truck that has its largest part.
    """

    def __init__(
        self,
        schedule: Schedule,
        products: Iterable[Product],
        counts: Iterable[Count] = (),
        undelivered: Iterable[int] = (),
    ) -> None:
        self.routes = {route.vehicle: route for route in schedule.routes}
        self.undelivered = set(undelivered)
        self.lines: dict[int, list[LoadedLine]] = defaultdict(list)
        self.orders: dict[int, Order] = {}
        self._main: dict[int, tuple[float, Vehicle]] = {}
        self._aboard: dict[Vehicle, list[LoadedLine]] = defaultdict(list)
        listed = ProductList(products)
        for route in schedule.routes:
            for part in added_up(each for stop in route.stops() for each in stop.deliveries):
                uid, lines = part.order.uid, list(_loaded_lines(route, part, listed))
                here = round(part.share, 6), route.vehicle
                self.orders[uid], self._main[uid] = part.order, max(here, self._main.get(uid, here))
                self.lines[uid] += lines
                self._aboard[route.vehicle] += lines
        self.packs = listed.returnable_packs
        self._typed = {each.key: each for each in counts if self._is_of_this_plan(each.key)}

    @property
    def counts(self) -> tuple[Count, ...]:
        """The figures that were typed."""
        return tuple(self._typed.values())

    def order_key(self, what: Counted, uid: int, pack: str = "") -> CountKey:
        return CountKey(what, self._main[uid][1], uid, pack=pack)

    def is_typed(self, key: CountKey) -> bool:
        return key in self._typed

    def note(self, key: CountKey) -> str:
        return self._typed[key].note if key in self._typed else ""

    def enter(self, key: CountKey, amount: float | None, note: str = "") -> None:
        """Set a figure. None, or what it would be anyway, lets it follow the others again.

        Raises `UserError` if it cannot be so.
        """
        if amount is not None and amount < 0 and key.what is not Counted.EXTRAS:
            raise UserError(tr("This figure cannot be negative."))
        if amount and key.what is Counted.DELIVERED:
            if key.order_uid in self.undelivered:
                raise UserError(tr("This order is ticked as failed or cancelled, so none of it is delivered."))
            if amount > (loaded := self._line(key).loaded):
                raise UserError(tr("Only {quantity:g} was loaded.").format(quantity=loaded))
        self._typed.pop(key, None)
        if amount is not None and (note or amount != self.amount(key)):
            self._typed[key] = Count(key, float(amount), note)

    def amount(self, key: CountKey) -> float:
        failed, typed = key.order_uid in self.undelivered, self._typed.get(key)
        if failed and key.what in (Counted.DELIVERED, Counted.CARRIED_ON):
            return 0.0
        if key.what is Counted.DELIVERED:
            return min(self._line(key).loaded, typed.amount if typed else math.inf)
        if typed:
            return typed.amount
        match key.what:
            case Counted.RETURNED:
                return self.short(self._line(key))
            case Counted.CASH if not failed:
                return self.orders[key.order_uid].cash_to_collect
            case Counted.TRAYS_BACK if not failed:
                own = next((each.pack for each in self.lines[key.order_uid] if each.pack), self.packs[0])
                return self.orders[key.order_uid].collect_units if key.pack == own else 0.0
            case Counted.TRAYS_IN:
                return self.trays_due(key.vehicle, key.pack)
            case Counted.KM:
                return round(self.routes[key.vehicle].km, 1)
        return 0.0

    def short(self, line: LoadedLine) -> float:
        """How much of the line was loaded and not delivered."""
        return round(line.loaded - self.amount(line.key(Counted.DELIVERED)), DECIMALS)

    def may_carry_on(self, key: CountKey) -> bool:
        """Whether the line has a rest to carry on. A failed order moves whole."""
        return key.order_uid not in self.undelivered and self.short(self._line(key)) > 0

    def swap_trays(self) -> None:
        """Enter that each customer gave back as many packs as it was left with, unless another figure is typed."""
        for uid, pack in product(self.orders.keys() - self.undelivered, self.packs):
            if not self.is_typed(key := self.order_key(Counted.TRAYS_BACK, uid, pack)):
                self.enter(key, self.customer_trays(uid, pack)[0] or None)

    def not_delivered(self, uid: int, *, only_carried_on: bool = False) -> Delivery:
        """The part of an order that was on a truck and was not delivered."""
        order = self.orders[uid]
        quantities = [0.0] * len(order.lines)
        for each in self.lines[uid]:
            if not only_carried_on or self.amount(each.key(Counted.CARRIED_ON)):
                quantities[each.position] += self.short(each) / (1 if each.line.quantity else each.size)
        return Delivery.of(order, quantities)

    def short_uids(self) -> list[int]:
        """The orders that were delivered only in part."""
        uids = dict.fromkeys(key.order_uid for key in self._typed if key.what is Counted.DELIVERED)
        return [uid for uid in uids if uid not in self.undelivered and any(map(self.short, self.lines[uid]))]

    def short_lines(self) -> Iterator[ShortLine]:
        """The lines of which something was not delivered or came back, but for those of orders that failed."""
        for each in (each for uid, lines in self.lines.items() if uid not in self.undelivered for each in lines):
            delivered, returned, carried = (
                self.amount(each.key(what)) for what in (Counted.DELIVERED, Counted.RETURNED, Counted.CARRIED_ON)
            )
            if (short := self.short(each)) or returned:
                names = each.route.label, each.order.customer, each.order.id, each.line.product, each.unit
                yield ShortLine(*names, each.loaded, delivered, returned, short * carried)

    def cash(self, vehicle: Vehicle) -> list[TruckCash]:
        """A row for each of the truck's orders that was to pay, or did."""
        rows = []
        for uid in self._handled_by(vehicle):
            order, brought = self.orders[uid], self.amount(self.order_key(Counted.CASH, uid))
            due = 0.0 if uid in self.undelivered else order.cash_to_collect
            if due or brought:
                rows.append(TruckCash(self.routes[vehicle].label, order.customer, to_satang(due), to_satang(brought)))
        return rows

    def km(self, vehicle: Vehicle) -> float:
        key = CountKey(Counted.KM, vehicle)
        return self.amount(key) if self.is_typed(key) else self.routes[vehicle].km

    def charges(self, vehicle: Vehicle) -> tuple[Charge, ...]:
        """The truck's charges at the prices that it was issued at, for the km that it drove."""
        route = self.routes[vehicle]
        if self.is_typed(CountKey(Counted.KM, vehicle)) and route.tariff and route.usage:
            return route.tariff.charges(route.usage.with_km(self.km(vehicle)))
        return route.charges

    def expected_satang(self, vehicle: Vehicle) -> int:
        return truck_satang(self.charges(vehicle)) + to_satang(self.amount(CountKey(Counted.EXTRAS, vehicle)))

    def customer_trays(self, uid: int, pack: str) -> tuple[float, float]:
        """The packs that the order left with its customer, and those that the customer gave back."""
        out, back = self._left_and_taken(each for each in self.lines[uid] if each.pack == pack)
        return out, back + self.amount(self.order_key(Counted.TRAYS_BACK, uid, pack))

    def trays_due(self, vehicle: Vehicle, pack: str) -> float:
        """The packs that the truck should bring to the depot: those that it did not leave, and those it was given."""
        lines = [each for each in self._aboard[vehicle] if each.pack == pack]
        left, taken = self._left_and_taken(lines)
        empty = sum(self.amount(self.order_key(Counted.TRAYS_BACK, uid, pack)) for uid in self._handled_by(vehicle))
        return sum(each.packs(each.loaded) for each in lines) - left + taken + empty

    def _left_and_taken(self, lines: Iterable[LoadedLine]) -> tuple[float, float]:
        """The packs of what was delivered, and of what came back beyond the rest: goods from an earlier delivery."""
        packs: Counter[str] = Counter()
        for each in lines:
            packs["left"] += each.packs(self.amount(each.key(Counted.DELIVERED)))
            packs["taken"] += each.packs(max(0.0, self.amount(each.key(Counted.RETURNED)) - self.short(each)))
        return packs["left"], packs["taken"]

    def _handled_by(self, vehicle: Vehicle) -> list[int]:
        return [uid for uid, (_, main) in self._main.items() if main == vehicle]

    def _line(self, key: CountKey) -> LoadedLine:
        return next(each for each in self.lines[key.order_uid] if each.key(key.what) == key)

    def _is_of_this_plan(self, key: CountKey) -> bool:
        """A date that was reopened and issued again may no longer have what was counted."""
        if key.what in (Counted.DELIVERED, Counted.RETURNED, Counted.CARRIED_ON):
            return any(each.key(key.what) == key for each in self.lines.get(key.order_uid, ()))
        if key.pack and key.pack not in self.packs:
            return False
        if key.order_uid:
            return key.order_uid in self._main and self._main[key.order_uid][1] == key.vehicle
        return key.vehicle in self.routes


def is_billed_by_km(route: RouteSchedule) -> bool:
    """Whether the km that the truck drives change its bill."""
    tariff = route.tariff
    return bool(tariff and (tariff.cost_per_km or tariff.by_length or any(each.per is Per.KM for each in tariff.rates)))


def _size(line: OrderLine) -> float:
    """What a line is counted in: its quantity, or else its weight or its volume."""
    return line.quantity or line.weight_kg or line.volume_m3


def _loaded_lines(route: RouteSchedule, part: Delivery, products: ProductList) -> Iterator[LoadedLine]:
    for position, (line, amount) in enumerate(zip(part.order.lines, part.amounts, strict=True)):
        if loaded := round(amount if line.quantity else amount * _size(line), DECIMALS):
            unit = line.unit if line.quantity else KILOGRAMS if line.weight_kg else "m³"
            pack, packs = products.returnable(line)
            yield LoadedLine(route, part.order, position, loaded, unit, pack, packs / _size(line))
