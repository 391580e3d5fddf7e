"""Working out what an order's lines weigh and take up, from their products or from the order's totals."""

from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from ridedesk.model.records import DECIMALS, OrderLine, Product, name_key
from ridedesk.model.records import KILOGRAMS as KILOGRAMS
from ridedesk.model.units import is_loose, unit_key, unit_sizes

_UNLISTED = Product("")


class LineFault(Enum):
    """Why a line's load cannot be trusted."""

    OTHER_UNIT = auto()  # Its product is counted in another unit, and does not say how the two convert.
    MIXED_UNITS = auto()  # Other lines count something else, and its product does not say how many Units it takes up.
    NO_WEIGHT = auto()  # It weighs nothing, beside lines that have a weight.


class FaultyLine(NamedTuple):
    """A line that cannot be added or weighed. `position` is its place among the lines that were checked."""

    position: int
    line: OrderLine
    fault: LineFault


class ProductList:
    """The project's products, by code and by name."""

    def __init__(self, products: Iterable[Product]) -> None:
        listed = list(products)
        packs = {unit_key(_pack(each)): _pack(each) for each in reversed(listed) if each.returnable}
        self._packs = dict(reversed(packs.items()))
        self._by_key = {product_key(product.name): product for product in listed}
        self._by_key |= {product_key(product.code): product for product in listed if product.code}

    def find(self, name_or_code: str) -> Product | None:
        return self._by_key.get(product_key(name_or_code))

    @property
    def returnable_packs(self) -> list[str]:
        """Each kind of pack that has to come back, such as "tray"."""
        return list(self._packs.values())

    def returnable(self, line: OrderLine) -> tuple[str, float]:
        """The returnable pack that the line comes in, or "", and how many it fills."""
        product = self.find(line.product)
        if product is None or not product.returnable:
            return "", 0.0
        by_weight = line.weight_kg / product.weight_kg if product.weight_kg else 0.0
        return self._packs[unit_key(_pack(product))], in_own_unit(line, product) or by_weight

    def is_code(self, text: str) -> bool:
        product = self.find(text)
        return product is not None and product_key(product.code) == product_key(text)

    def measure(self, lines: Iterable[OrderLine]) -> tuple[OrderLine, ...]:
        """One order's lines, each with its product's name and unit, and the weight, volume and Units not given.

        A pack takes up one Unit unless its product says otherwise. Loose pieces beside packs take up none.
        """
        found = [(line, self.find(line.product) or _UNLISTED) for line in lines]
        measured = [_measured(line, product) for line, product in found]
        if len(measured) > 1:
            counted = [_counted_in(line, product) for line, (_, product) in zip(measured, found, strict=True)]
            if any(unit and not is_loose(unit) for unit in counted):
                for position, unit in enumerate(counted):
                    if is_loose(unit) and found[position][1].units_each is None:
                        measured[position] = measured[position]._replace(units=0.0)
        return tuple(measured)

    def unloading_min(self, lines: Iterable[OrderLine]) -> float:
        """What the lines add to a stop's usual time: each one's quantity by its product's Unloading min."""
        found = ((line, self.find(line.product) or _UNLISTED) for line in lines)
        return sum((in_own_unit(line, each) or 0.0) * each.unloading_min for line, each in found if each.unloading_min)

    def faults(self, lines: Iterable[OrderLine]) -> list[FaultyLine]:
        """The measured lines, of one order or of a whole list, whose units cannot be added or weighed."""
        found = [(line, self.find(line.product) or _UNLISTED) for line in lines]
        counted = [
            unit_key(_counted_in(line, product)) if product.units_each is None and in_own_unit(line, product) else ""
            for line, product in found
        ]
        kinds = set(counted) - {""}
        usual = min(kinds, key=lambda unit: (is_loose(unit), -counted.count(unit), unit), default="")
        any_weighs = any(line.weight_kg for line, _ in found)
        faults = []
        for position, ((line, product), unit) in enumerate(zip(found, counted, strict=True)):
            if not line.quantity or line.unit == KILOGRAMS:
                continue
            if in_own_unit(line, product) is None:
                faults.append(FaultyLine(position, line, LineFault.OTHER_UNIT))
                continue
            if unit not in ("", usual):
                faults.append(FaultyLine(position, line, LineFault.MIXED_UNITS))
            if any_weighs and not line.weight_kg and not line.weight_given:
                faults.append(FaultyLine(position, line, LineFault.NO_WEIGHT))
        return faults


def with_totals(
    lines: Iterable[OrderLine], weight_kg: float | None = None, volume_m3: float | None = None
) -> tuple[OrderLine, ...]:
    """An order's measured lines, with its given weight or volume shared over them and marked as given.

    Lines in kilograms keep their own weight where they can. The rest goes by the products' weights, else by quantity.
    """
    shared = tuple(lines) or (OrderLine(),)
    quantities = [line.quantity for line in shared]
    if weight_kg is not None:
        own = [line.quantity if line.unit == KILOGRAMS else 0.0 for line in shared]
        weights = _shared(weight_kg, own, [line.weight_kg for line in shared], quantities)
        shared = tuple(line._replace(weight_kg=kg, weight_given=True) for line, kg in zip(shared, weights, strict=True))
    if volume_m3 is not None:
        volumes = _shared(volume_m3, [0.0] * len(shared), [line.volume_m3 for line in shared], quantities)
        shared = tuple(line._replace(volume_m3=m3, volume_given=True) for line, m3 in zip(shared, volumes, strict=True))
    return shared


def one_line(
    weight_kg: float = 0.0, volume_m3: float = 0.0, units: float = 0.0, product: str = "", unit: str = ""
) -> tuple[OrderLine]:
    """The lines of an order of one thing, whose amounts are all given."""
    weight_kg, volume_m3, units = float(weight_kg), float(volume_m3), float(units)
    return (OrderLine(product, units, unit, weight_kg, volume_m3, units, bool(weight_kg), bool(volume_m3)),)


def returnable_names(products: Iterable[Product]) -> tuple[str, ...]:
    return tuple(product.name for product in products if product.returnable)


def lines_text(lines: Iterable[OrderLine]) -> str:
    """An order's products, one to a line, in a form that imports back."""
    return "\n".join(f"{line.product} × {line.quantity:.15g} {line.unit}".strip() for line in lines)


def _measured(line: OrderLine, product: Product) -> OrderLine:
    unit = line.unit or product.unit
    unit = KILOGRAMS if unit_key(unit) == KILOGRAMS else unit
    own = in_own_unit(line, product)
    if unit == KILOGRAMS:
        weight_kg, units = line.quantity, 0.0
    elif own is None:
        weight_kg, units = 0.0, 0.0 if is_loose(unit) and not is_loose(product.unit) else line.quantity
    elif unit_key(product.unit) == KILOGRAMS:  # A bag of what is sold by weight is still a pack.
        weight_kg, units = own, line.quantity
    else:
        kg_each = product.weight_kg or 1 / unit_sizes(product.unit, product.other_units).get(KILOGRAMS, float("inf"))
        weight_kg, units = own * kg_each, own * (1 if product.units_each is None else product.units_each)
    return OrderLine(
        product.name or line.product,
        float(line.quantity),
        unit,
        line.weight_kg if line.weight_given else round(float(weight_kg), DECIMALS),
        line.volume_m3 if line.volume_given else round((own or 0.0) * (product.volume_m3 or 0.0), DECIMALS),
        round(float(units), DECIMALS),
        line.weight_given,
        line.volume_given,
    )


def in_own_unit(line: OrderLine, product: Product) -> float | None:
    """The line's quantity in its product's unit. None where the product does not say how the two convert."""
    unit = unit_key(line.unit)
    if not unit:
        return line.quantity
    if size := unit_sizes(product.unit, product.other_units).get(unit):
        return line.quantity * size
    if unit == KILOGRAMS:
        return line.quantity / product.weight_kg if product.weight_kg else None
    return None if product.unit else line.quantity


def _counted_in(line: OrderLine, product: Product) -> str:
    """The unit in which a measured line's pieces are counted: its product's, where it converts to that."""
    if not line.quantity or line.unit == KILOGRAMS:
        return ""
    converts = unit_key(product.unit) not in ("", KILOGRAMS) and in_own_unit(line, product) is not None
    return product.unit if converts else line.unit


def _shared(total: float, own: Sequence[float], known: Sequence[float], quantities: Sequence[float]) -> list[float]:
    """Amounts that add up to the total. Each line keeps its `own` if it can, and then what is `known` of it."""
    if len(own) == 1:
        return [float(total)]
    unknown = [0.0 if amount else quantity for amount, quantity in zip(known, quantities, strict=True)]
    others = [0.0 if kept else amount for kept, amount in zip(own, known, strict=True)]
    kept: Sequence[float]
    if any(unknown) and total > sum(known):
        kept, by = known, unknown
    elif any(others) and total >= sum(own):
        kept, by = own, others
    else:
        kept, by = [0.0] * len(own), list(known) if any(known) else [1.0] * len(own)
    rate = (total - sum(kept)) / sum(by)
    amounts = [round(base + rate * part, DECIMALS) for base, part in zip(kept, by, strict=True)]
    largest = by.index(max(by))
    amounts[largest] = round(amounts[largest] + total - sum(amounts), DECIMALS)
    return amounts


def _pack(product: Product) -> str:
    return product.unit or product.name


def product_key(name: str) -> str:
    """The form in which products' names and codes are compared."""
    return name_key(name).replace(" ", "")
