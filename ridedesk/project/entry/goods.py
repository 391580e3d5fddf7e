"""What typing into an order's Product, Units, Unit, Weight or Volume does to its lines."""

from collections.abc import Sequence
from dataclasses import replace

from ridedesk.errors import UserError
from ridedesk.language import tr
from ridedesk.model.products import LineFault, ProductList, lines_text, with_totals
from ridedesk.model.records import DECIMALS, KILOGRAMS, Order, OrderLine, line_total, name_key
from ridedesk.model.units import unit_key
from ridedesk.project.entry.rows import Values

# "lines" are whole lines, from the form or from a copied row. "listed" are products and quantities typed in one cell.
GOODS = "lines", "listed", "product", "units", "unit", "weight_kg", "volume_m3"

Lines = tuple[OrderLine, ...]


def product_text(order: Order) -> str:
    """The order's Product cell: its product's name, or its lines where Units does not say how much there is of each."""
    line, *others = order.lines
    if not others and (line.quantity == line.units or not line.product):
        return line.product
    return "; ".join(lines_text([_with_quantity(line)]) for line in order.lines)


def with_typed_goods(order: Order, values: Values, products: ProductList) -> Order:
    """The order with the goods that are among these values. A given weight or volume stays until it is typed over."""
    if "lines" in values:
        return order if values["lines"] == order.lines else replace(order, lines=products.measure(values["lines"]))
    if "listed" in values:
        lines = _relisted(order.lines, values["listed"], products)
    else:
        lines = _recounted(order, _renamed(order, values.get("product"), products), values)
    if lines != order.lines:
        lines = products.measure(lines)
    if _is_new(values, "weight_kg", order, lines):
        lines = _with_weight(lines, values["weight_kg"], products)
    if _is_new(values, "volume_m3", order, lines):
        lines = products.measure(line._replace(volume_given=False) for line in lines)
        lines = with_totals(lines, volume_m3=values["volume_m3"] or None)
    return replace(order, lines=lines)


def has_given_weight(line: OrderLine) -> bool:
    """Whether the line's weight stays when its quantity changes. Kilograms that weigh what they say follow it."""
    return line.weight_given and not (line.unit == KILOGRAMS and line.weight_kg == line.quantity)


def keeps_given_weight(before: Order, after: Order) -> bool:
    """Whether a line's quantity has changed while the weight that was given for it has not."""
    earlier = {(name_key(line.product), line.weight_kg): line.quantity for line in before.lines if line.quantity}
    given = (line for line in after.lines if line.weight_given)
    return any(earlier.get((name_key(line.product), line.weight_kg), line.quantity) != line.quantity for line in given)


def line_warnings(lines: Sequence[OrderLine], products: ProductList, *, by_weight: bool) -> list[tuple[str, str]]:
    """What is wrong with an order's lines, each with the field that it spoils. `by_weight` if loads are weighed."""
    texts = {
        LineFault.NO_WEIGHT: tr("{product} has no weight. Type one, or give it in Products."),
        LineFault.OTHER_UNIT: tr(
            "{product} is not counted in {unit}. Say how they convert in Products, under Other units."
        ),
        LineFault.MIXED_UNITS: tr(
            "{product} in {unit} cannot be added to the other lines. Say how much room one takes in Products, under "
            "Units each."
        ),
    }
    beside = [OrderLine(weight_kg=1.0)] * by_weight  # A line lacks a weight only beside one that has one.
    return [
        (
            "weight_kg" if fault is not LineFault.MIXED_UNITS and not line.weight_kg else "units",
            texts[fault].format(product=line.product or tr("This order"), unit=line.unit),
        )
        for _, line, fault in products.faults([*lines, *beside])
    ]


def _with_quantity(line: OrderLine) -> OrderLine:
    """The line with its weight as its quantity, if it has no other."""
    return line if line.quantity or not line.weight_kg else line._replace(quantity=line.weight_kg, unit=KILOGRAMS)


def _relisted(before: Lines, listed: Lines, products: ProductList) -> Lines:
    """The listed lines, with the weights and volumes that were given for those that the order already had."""
    listed = products.measure(listed)
    if [line[:3] for line in listed] == [_with_quantity(line)[:3] for line in before]:
        return before
    if len(before) == 1 and not before[0].product:  # Its totals were given before its products were.
        return with_totals(listed, before[0].weight_kg or None, before[0].volume_m3 or None)
    left, lines = list(before), []
    for line in listed:
        same = next((old for old in left if _kind(old) == _kind(line)), None)
        if same:
            left.remove(same)
        lines.append(_with_count(same, line.quantity) if same else line)
    return tuple(lines)


def _with_count(line: OrderLine, quantity: float) -> OrderLine:
    return line._replace(quantity=quantity, weight_given=has_given_weight(line))


def _kind(line: OrderLine) -> tuple[str, str]:
    return name_key(line.product), unit_key(line.unit)


def _renamed(order: Order, name: str | None, products: ProductList) -> Lines:
    """The lines with one product typed over them. Emptying several leaves one line with their totals."""
    if name is None or name == product_text(order):
        return order.lines
    if len(order.lines) > 1 and name:
        raise UserError(
            tr("This order has several products. Write them like Eggs × 40; Wings × 20 kg, or choose Edit.")
        )
    line = line_total(order.lines)._replace(product=name)
    if not name:
        return (line._replace(weight_given=bool(line.weight_kg), volume_given=bool(line.volume_m3)),)
    earlier, named = products.find(order.product), products.find(name)
    # A unit that only came from the earlier product goes with it.
    follows = named and named.unit and earlier and unit_key(earlier.unit) == unit_key(line.unit)
    return (line._replace(unit="") if follows else line,)


def _recounted(order: Order, lines: Lines, values: Values) -> Lines:
    """The lines with the Units or Unit that were typed. They go to the one line that is not in kilograms."""
    units, unit = values.get("units", order.units), values.get("unit", order.unit)
    if (units, unit) == (order.units, order.unit):
        return lines
    counted = [at for at, line in enumerate(lines) if len(lines) == 1 or line.unit != KILOGRAMS]
    if len(counted) != 1:
        raise UserError(tr("This order has several products. Change their quantities under Product, or choose Edit."))
    line = lines[at := counted[0]]
    if unit != order.unit:
        line = line._replace(unit=unit)
    if units != order.units:
        scale = line.quantity / line.units if line.units and line == order.lines[at] else 1
        line = _with_count(line, round(units * scale, DECIMALS))
    return *lines[:at], line, *lines[at + 1 :]


def _is_new(values: Values, field: str, order: Order, lines: Lines) -> bool:
    """Whether an amount was typed that is neither what the lines now give, nor only what they gave before."""
    now = getattr(line_total(lines), field)
    return field in values and values[field] != now and (values[field] != getattr(order, field) or not now)


def _with_weight(lines: Lines, weight_kg: float, products: ProductList) -> Lines:
    """The lines with this total weight, or with their products' weights if it is 0."""
    if weight_kg and len(lines) == 1 and lines[0].unit == KILOGRAMS:
        return products.measure([lines[0]._replace(quantity=weight_kg, weight_given=False)])
    measured = products.measure(line._replace(weight_given=False) for line in lines)
    return with_totals(measured, weight_kg or None)
