"""How much there is in some product lines. Each quantity stands in its own unit, and no two units are added."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from ridedesk.language import tr
from ridedesk.model.load import Load
from ridedesk.model.records import KILOGRAMS, OrderLine, name_key
from ridedesk.reports.papers.paper import Heading, ValueKind, value_text
from ridedesk.reports.papers.phrases import joined, load_text

_MOST_UNIT_COLUMNS = 3  # More would not fit a page.


class LoadColumns:
    """The load columns of a paper: weight, volume and one for each unit, without those that no line has."""

    def __init__(self, lines: Iterable[OrderLine]) -> None:
        lines = list(lines)
        counts = unit_totals(lines)
        self._units = {key: unit for key, (_, unit) in counts.items()} if len(counts) <= _MOST_UNIT_COLUMNS else {}
        self._volume = any(line.volume_m3 for line in lines)
        self._weight = any(line.weight_kg for line in lines) or not (self._volume or self._units)

    def headings(self) -> list[Heading]:
        titles = [tr("Weight kg")] * self._weight + [tr("Volume m³")] * self._volume
        titles += [unit or tr("Units") for unit in self._units.values()]
        return [Heading(title, 10, ValueKind.AMOUNT) for title in titles]

    def of(self, lines: Iterable[OrderLine]) -> list[float | None]:
        """Return the lines' totals for these columns. A unit that none of them has is left empty."""
        lines = list(lines)
        load, counts = weight_and_volume(lines), unit_totals(lines)
        amounts = [load.weight_kg] * self._weight + [load.volume_m3] * self._volume
        return [*amounts, *(counts[key][0] if key in counts else None for key in self._units)]

    def goods_text(self, lines: Sequence[OrderLine]) -> str:
        """Say what the lines are, one under another. The name is enough for one whose amount the columns give."""
        if len(lines) == 1 and unit_totals(lines).keys() <= self._units.keys():
            return lines[0].product
        return "\n".join(filter(None, map(line_text, lines)))


def line_text(line: OrderLine) -> str:
    """Format a product line, such as "Eggs no. 2 × 40 tray"."""
    if not line.product or not line.quantity:
        return joined(line.product, amount_text([line]), separator=" ×\u00a0")
    return f"{line.product} ×\u00a0{value_text(line.quantity, ValueKind.AMOUNT)}\u00a0{unit_text(line)}".rstrip(
        "\u00a0"
    )


def unit_text(line: OrderLine) -> str:
    return tr("kg") if line.unit == KILOGRAMS else line.unit


def amount_text(lines: Iterable[OrderLine]) -> str:
    """Format the sum of some lines, with each unit under its own name: "150 kg, 30 tray, 4 crate"."""
    lines = list(lines)
    counts = (load_text(Load(units=quantity), unit) for quantity, unit in unit_totals(lines).values())
    return joined(load_text(weight_and_volume(lines)), *counts, separator=", ")


def product_totals(lines: Iterable[OrderLine]) -> list[OrderLine]:
    """Total each product in each of its units, sorted by name. The list is empty if no line names a product."""
    groups = defaultdict(list)
    for line in lines:
        if line.product or line.quantity or line.weight_kg or line.volume_m3:
            groups[name_key(line.product), unit_key(line.unit)].append(line)
    if not any(name for name, _ in groups):
        return []
    return [
        OrderLine(
            group[0].product or tr("Product not given"),
            sum(line.quantity for line in group),
            group[0].unit,
            *weight_and_volume(group)[:2],
        )
        for _, group in sorted(groups.items())
    ]


def weight_and_volume(lines: Sequence[OrderLine]) -> Load:
    return Load(sum(line.weight_kg for line in lines), sum(line.volume_m3 for line in lines))


def unit_totals(lines: Iterable[OrderLine]) -> dict[str, tuple[float, str]]:
    """The total quantity and the name of each unit, by its key. Kilograms are weight, and are not counted."""
    counts: dict[str, tuple[float, str]] = {}
    for line in lines:
        if line.quantity and (key := unit_key(line.unit)) != KILOGRAMS:
            quantity, name = counts.get(key, (0.0, line.unit))
            counts[key] = quantity + line.quantity, name
    return dict(sorted(counts.items()))


def unit_key(unit: str) -> str:
    """The key of a unit on paper. Boxes and crates may weigh alike, but a loader counts them apart."""
    return name_key(unit).removesuffix("s")
