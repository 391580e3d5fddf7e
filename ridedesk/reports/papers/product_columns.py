"""A column for each product in each of its units, as on the driver's sheet and the loader's grid."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ridedesk.language import tr
from ridedesk.model.records import KILOGRAMS, OrderLine, name_key
from ridedesk.reports.papers.amounts import unit_key
from ridedesk.reports.papers.paper import Heading, ValueKind, number_width, value_text
from ridedesk.reports.papers.phrases import joined

_CUBIC_METRES = "m3"
_LAST_NUMBER = re.compile(r" (?=\d{1,2}$)")
_DIGITS = re.compile(r"(\d{1,9})")


class ProductColumn(NamedTuple):
    """A product in one unit. `key` is the same for all spellings of the two."""

    key: tuple[str, str]
    product: str
    unit: str

    def heading(self, total: float) -> Heading:
        """Its name, with its unit on the next line. A grade's number stays with its name, or it reads as a quantity."""
        title = joined(_LAST_NUMBER.sub("\u00a0", self.product), self.unit, separator="\n") or tr("Units")
        width = max(number_width(total, ValueKind.AMOUNT), min(12, len(self.product) / 3))
        return Heading(title, width, ValueKind.AMOUNT)

    def text(self, quantity: float) -> str:
        """Such as "Eggs × 40 tray", with no space at which a line may break after the name."""
        amount = f"{value_text(quantity, ValueKind.AMOUNT)}\u00a0{self.unit}".rstrip("\u00a0")
        return "\u00a0×\u00a0".join(filter(None, (self.product.replace(" ", "\u00a0"), amount)))


def product_columns(lines: Sequence[OrderLine]) -> list[ProductColumn]:
    """The columns that these lines need, those of one unit together. Lines that are only a load need none."""
    named = any(line.product for line in lines)
    columns: dict[tuple[str, str], ProductColumn] = {}
    for line in lines:
        amount, unit = _measure(line)
        if amount and (named or unit not in (KILOGRAMS, _CUBIC_METRES)):
            shown = {KILOGRAMS: tr("kg"), _CUBIC_METRES: "m³"}.get(unit, unit)
            name = " ".join(line.product.split()) or named * tr("Product not given")
            columns.setdefault(_key(line), ProductColumn(_key(line), name, shown))
    return sorted(columns.values(), key=lambda each: (each.key[1] == KILOGRAMS, each.key[1], _in_order(each.key[0])))


def quantities(columns: Iterable[ProductColumn], lines: Iterable[OrderLine]) -> list[float | None]:
    """The lines' total in each column, or None where they have nothing."""
    totals: dict[tuple[str, str], float] = defaultdict(float)
    for line in lines:
        totals[_key(line)] += _measure(line)[0]
    return [totals[column.key] or None for column in columns]


def _measure(line: OrderLine) -> tuple[float, str]:
    """A line's quantity and unit. One that is not counted goes by its weight, or else its volume."""
    if line.quantity:
        return line.quantity, line.unit
    return (line.weight_kg, KILOGRAMS) if line.weight_kg else (line.volume_m3, _CUBIC_METRES)


def _key(line: OrderLine) -> tuple[str, str]:
    return name_key(line.product), unit_key(_measure(line)[1])


def _in_order(name: str) -> list[str]:
    """A sort key that puts grade 2 before grade 10."""
    return [part.zfill(9) if part.isdecimal() else part for part in _DIGITS.split(name)]
