"""Working out an order's weight and volume from its products."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ridedesk.model.records import Order, OrderLine, Product, name_key

KILOGRAMS = "kg"  # The unit of a line that is sold by weight.


class Measured(NamedTuple):
    """What some lines weigh and take up, as far as their products say. `unit` is empty unless they share one."""

    lines: tuple[OrderLine, ...]
    weight_kg: float
    volume_m3: float
    unit: str


class ProductList:
    """The project's products, by code and by name."""

    def __init__(self, products: Iterable[Product]) -> None:
        listed = list(products)
        self._by_key = {_key(product.name): product for product in listed}
        self._by_key |= {_key(product.code): product for product in listed if product.code}

    def find(self, name_or_code: str) -> Product | None:
        return self._by_key.get(_key(name_or_code))

    def is_code(self, text: str) -> bool:
        product = self.find(text)
        return product is not None and _key(product.code) == _key(text)

    def measure(self, lines: Iterable[OrderLine]) -> Measured:
        """Add the lines up. One that is counted in another unit than its product adds nothing."""
        named, weight_kg, volume_m3 = [], 0.0, 0.0
        for line in lines:
            product = self.find(line.product)
            if line.unit == KILOGRAMS:
                weight_kg += line.quantity
            elif product and counts_alike(line.unit, product.unit):
                weight_kg += line.quantity * (product.weight_kg or 0)
                volume_m3 += line.quantity * (product.volume_m3 or 0)
            named.append(OrderLine(product.name, line.quantity, line.unit or product.unit) if product else line)
        units = {line.unit for line in named} - {KILOGRAMS}
        return Measured(tuple(named), round(weight_kg, 6), round(volume_m3, 6), units.pop() if len(units) == 1 else "")

    def with_amounts(self, order: Order) -> Order:
        """The order with the weight, volume and unit that its products give, where it has none of its own."""
        measured = self.measure(order.lines or [OrderLine(order.product, order.units, order.unit)])
        return replace(
            order,
            weight_kg=order.weight_kg or measured.weight_kg,
            volume_m3=order.volume_m3 or measured.volume_m3,
            unit=order.unit or measured.unit,
        )


_SAME_UNITS = (
    "tray แผง ถาด",
    "crate case carton box ctn ลัง กล่อง",
    "piece pc ea each ชิ้น",
    "bag ถุง",
    "basket ตะกร้า",
    "egg ฟอง",
)
_UNIT_GROUPS = {word + end: group for group in _SAME_UNITS for word in group.split() for end in ("", "s", "es")}


def counts_alike(first: str, second: str) -> bool:
    """Whether two units may be the same, such as "trays" and "แผง". An empty one agrees with any."""
    first, second = _key(first), _key(second)
    if not first or not second:
        return True
    return _UNIT_GROUPS.get(first, first.removesuffix("s")) == _UNIT_GROUPS.get(second, second.removesuffix("s"))


def _key(name: str) -> str:
    return name_key(name).replace(" ", "")


def lines_text(lines: Iterable[OrderLine]) -> str:
    """An order's products, one to a line, in a form that imports back."""
    return "\n".join(f"{line.product} × {line.quantity:.15g} {line.unit}".strip() for line in lines)
