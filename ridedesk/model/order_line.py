"""One line of an order, and the total of several."""

from typing import NamedTuple

KILOGRAMS = "kg"  # The unit of a line that is sold by weight.
DECIMALS = 6  # Enough for any amount, and few enough that a third of 9 trays is 3.


class OrderLine(NamedTuple):
    """How much of one product an order has, and its load. A weight or volume that is not given follows Products."""

    product: str = ""
    quantity: float = 0.0
    unit: str = ""
    weight_kg: float = 0.0
    volume_m3: float = 0.0
    units: float = 0.0  # The Units that it takes up.
    weight_given: bool = False
    volume_given: bool = False


def line_total(lines: tuple[OrderLine, ...]) -> OrderLine:
    """Several lines as one. It names the product, and the unit that its Units count, only where they share one."""
    if len(lines) == 1:
        return lines[0]
    products, _, _, weights, volumes, counts, _, _ = zip(*lines, strict=True)
    names = {unit_counted(line) for line in lines if line.units}
    units = round(sum(counts), DECIMALS)
    return OrderLine(
        products[0] if len(set(products)) == 1 else "",
        units,
        names.pop() if len(names) == 1 else "",
        round(sum(weights), DECIMALS),
        round(sum(volumes), DECIMALS),
        units,
    )


def unit_counted(line: OrderLine) -> str:
    """The line's unit, if its Units are so many of that."""
    return line.unit if line.units == line.quantity and (line.units or line.unit != KILOGRAMS) else ""
