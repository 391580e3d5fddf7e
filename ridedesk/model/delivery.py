"""An order, or a part of one: the one way in which orders are divided.

A part has a quantity for each of its order's lines, and weighs what those weigh. A line that has only a weight or a
volume counts as a quantity of 1, so a part of it is a fraction.
"""

import math
from collections.abc import Container, Iterable
from dataclasses import dataclass
from operator import add, mul, sub

from ridedesk.model.load import Load, collection_of, collects, fill, greatest, load_of, spare
from ridedesk.model.plan import Part
from ridedesk.model.records import DECIMALS, Order, OrderLine, name_key

_TOLERANCE = 1e-6  # As a share of a line. A solver's arithmetic leaves less than this over.


def whole_quantities(order: Order) -> tuple[float, ...]:
    """The quantities of a part that is all of the order."""
    quantities = tuple([line.quantity or float(bool(line.weight_kg or line.volume_m3)) for line in order.lines])
    return quantities if any(quantities) else (1.0, *quantities[1:])


def piece_sizes(order: Order) -> tuple[float, ...]:
    """For each line, the quantity that is never divided: a tray or a kilogram, or 0 where any amount will do.

    An order that counts only what it collects is divided by that.
    """
    if len(order.lines) == 1 and not order.lines[0].quantity and order.collect_units >= 1:
        return (1 / order.collect_units,)
    return tuple([float(line.quantity >= 1) for line in order.lines])


@dataclass(frozen=True, slots=True)
class Delivery:
    """An order, or with `quantities` a part of one. Make a part with `Delivery.of`."""

    order: Order
    quantities: tuple[float, ...] = ()

    @classmethod
    def of(cls, order: Order, quantities: Iterable[float]) -> "Delivery":
        """So much of each line, but no less than none and no more than all. It is whole if that is everything."""
        whole = whole_quantities(order)
        tidied = tuple(map(_tidied, (*quantities, *[0.0] * len(whole)), whole))
        return cls(order, () if tidied == whole else tidied)

    @property
    def part(self) -> Part:
        return Part(self.order.uid, self.quantities)

    @property
    def is_whole(self) -> bool:
        return not self.quantities

    @property
    def is_empty(self) -> bool:
        return bool(self.quantities) and not any(self.quantities)

    @property
    def amounts(self) -> tuple[float, ...]:
        """Its quantity of each of the order's lines, also where it is whole."""
        return self.quantities or whole_quantities(self.order)

    @property
    def lines(self) -> tuple[OrderLine, ...]:
        """Its own lines, with their own quantities and loads. A line of which it has nothing is left out."""
        if not self.quantities:
            return self.order.lines
        return tuple(_scaled(line, by) for line, by in zip(self.order.lines, self._fractions(), strict=True) if by)

    @property
    def products(self) -> tuple[str, ...]:
        """The product of each line of which it has some."""
        lines = self.order.lines
        if len(lines) == 1:
            return (lines[0].product,)
        return tuple([line.product for line, amount in zip(lines, self.amounts, strict=True) if amount])

    @property
    def share(self) -> float:
        """How much of the order it is: by weight, or else by Units or quantity. An order's parts add up to 1.

        Unloading time, holding cost and what is collected go by this.
        """
        if not self.quantities:
            return 1.0
        lines, whole = self.order.lines, whole_quantities(self.order)
        measures = [line.weight_kg for line in lines], [line.units for line in lines], whole
        sizes = next(
            each for each in measures if all(size or not there for size, there in zip(each, whole, strict=True))
        )
        return float(sum(map(mul, sizes, self._fractions())) / sum(sizes))

    @property
    def load(self) -> Load:
        if not self.quantities:
            return load_of(self.order)
        weight_kg = volume_m3 = units = 0.0
        for line, quantity in zip(self.order.lines, self.quantities, strict=True):
            by = quantity / (line.quantity or 1)
            weight_kg += line.weight_kg * by
            volume_m3 += line.volume_m3 * by
            units += line.units * by
        return Load(round(weight_kg, 9), round(volume_m3, 9), round(units, 9))

    @property
    def collected(self) -> Load:
        whole = collection_of(self.order)
        if not self.quantities or not any(whole):
            return whole
        share = self.share
        return Load(*(amount * share for amount in whole))

    @property
    def room(self) -> Load:
        """The room that it needs on a truck of its own: the greater of what is delivered and what is collected."""
        return greatest([self.load, self.collected]) if collects(self.order) else self.load

    def plus(self, other: "Delivery") -> "Delivery":
        return Delivery.of(self.order, map(add, self.amounts, other.amounts))

    def minus(self, other: "Delivery") -> "Delivery":
        return Delivery.of(self.order, map(sub, self.amounts, other.amounts))

    def only(self, positions: Container[int]) -> "Delivery":
        """What it has of these lines."""
        return Delivery.of(self.order, (amount * (at in positions) for at, amount in enumerate(self.amounts)))

    def scaled(self, share: float) -> "Delivery":
        """This share of each of its lines, even where that divides a tray."""
        return self if share == 1 else Delivery.of(self.order, (amount * share for amount in self.amounts))

    def in_whole_pieces(self) -> "Delivery":
        """It without the fraction of a piece that any line ends in."""
        return Delivery.of(self.order, map(_rounded_down, self.amounts, piece_sizes(self.order)))

    def within(self, room: Load, room_to_collect: Load | None = None) -> "Delivery":
        """As much of it as goes in this room, in whole pieces, with its lines in proportion as far as they can be."""
        room_to_collect = room if room_to_collect is None else room_to_collect

        def fitting(wanted: Delivery, beside: Delivery) -> Delivery:
            delivering = fill(wanted.load, spare(room, beside.load))
            filled = max(delivering, fill(wanted.collected, spare(room_to_collect, beside.collected)))
            return wanted if filled <= 1 + 1e-9 else wanted.scaled(1 / filled).in_whole_pieces()

        taken = fitting(self, self.scaled(0))
        for position in range(len(self.order.lines)) if taken is not self and len(self.order.lines) > 1 else ():
            taken = taken.plus(fitting(self.minus(taken).only({position}), taken))
        return taken

    def following(self, order: Order) -> "Delivery":
        """The same goods, as a part of the order after its lines have changed.

        A part keeps its quantities, and a line that it had all of. Of a line in another unit it keeps its share.
        """
        if not self.quantities or order.lines == self.order.lines:
            return Delivery(order, self.quantities)
        fractions, quantities = self._fractions(), []
        for new, whole, at in zip(order.lines, whole_quantities(order), _earlier_lines(self.order, order), strict=True):
            if at is None:
                quantities.append(0.0)
            elif (
                fractions[at] < 1
                and new.quantity
                and self.order.lines[at].quantity
                and new.unit == self.order.lines[at].unit
            ):
                quantities.append(self.quantities[at])
            else:
                share = fractions[at] * whole
                quantities.append(round(share) if new.quantity >= 1 and fractions[at] < 1 else share)
        return Delivery.of(order, quantities)

    def _fractions(self) -> list[float]:
        return [amount / (line.quantity or 1) for amount, line in zip(self.amounts, self.order.lines, strict=True)]


def added_up(deliveries: Iterable[Delivery]) -> list[Delivery]:
    """One delivery for each order, in the place of its first."""
    by_order: dict[int, Delivery] = {}
    for each in deliveries:
        earlier = by_order.get(each.order.uid)
        by_order[each.order.uid] = earlier.plus(each) if earlier else each
    return list(by_order.values())


def _tidied(quantity: float, whole: float) -> float:
    if quantity >= whole * (1 - _TOLERANCE):
        return whole
    nearest = max(0, round(quantity))
    return float(nearest) if quantity < 0 or abs(quantity - nearest) <= _TOLERANCE * whole else round(quantity, 12)


def _rounded_down(quantity: float, piece: float) -> float:
    return math.floor(quantity / piece + 1e-9) * piece if piece else quantity


def _scaled(line: OrderLine, by: float) -> OrderLine:
    quantity, weight_kg, volume_m3, units = (
        round(amount * by, DECIMALS) for amount in (line.quantity, line.weight_kg, line.volume_m3, line.units)
    )
    return line._replace(quantity=quantity, weight_kg=weight_kg, volume_m3=volume_m3, units=units)


def _earlier_lines(before: Order, after: Order) -> list[int | None]:
    """For each line, where it stood before: by its product, or else by its place if no line came or went."""
    free = {at: name_key(line.product) for at, line in enumerate(before.lines)}
    found: list[int | None] = []
    for line in after.lines:
        found.append(next((at for at, product in free.items() if product == name_key(line.product)), None))
        free.pop(-1 if found[-1] is None else found[-1], None)
    if len(before.lines) == len(after.lines):
        rest = iter(free)
        return [next(rest) if at is None else at for at in found]
    return found
