"""The units that goods are counted in, and how one converts to another."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ridedesk.model.measures import UNITS
from ridedesk.model.records import KILOGRAMS, name_key

_SAME_UNITS = (
    " ".join([KILOGRAMS, *(spelling for spelling, unit in UNITS.items() if unit == UNITS[KILOGRAMS])]),
    "tray แผง ถาด",
    "crate case carton box ctn ลัง กล่อง",
    "piece pc ea each ชิ้น",
    "bag ถุง",
    "basket ตะกร้า",
    "egg ฟอง",
    "bird ตัว",
)
_USUAL_NAME = {
    word + end: group.split()[0] for group in _SAME_UNITS for word in group.split() for end in ("", "s", "es")
}
_LOOSE = frozenset({"piece", "egg", "bird"})
_AMOUNT = re.compile(r"(\d+(?:\.\d+)?)? ?(\D*)")


@lru_cache(maxsize=1024)
def unit_key(unit: str) -> str:
    """The form in which units are compared: "Trays" and "แผง" have the same."""
    word = name_key(unit).replace(" ", "").replace(".", "")
    return _USUAL_NAME.get(word, word.removesuffix("s"))


def is_goods_unit(unit: str) -> bool:
    """Whether goods are commonly counted or weighed in this unit."""
    return unit_key(unit) in _USUAL_NAME


def counts_alike(first: str, second: str) -> bool:
    """Whether two units may be the same. An empty one agrees with any."""
    return not first or not second or unit_key(first) == unit_key(second)


def is_loose(unit: str) -> bool:
    """Whether the unit counts single things, such as eggs, and not the packs that fill a truck."""
    return unit_key(unit) in _LOOSE


@lru_cache(maxsize=1024)
def unit_sizes(own_unit: str, conversions: tuple[str, ...]) -> dict[str, float]:
    """How many of a product's own unit make one of each other unit, by `unit_key`.

    A conversion reads "30 egg = 1 tray". A missing number is 1, and a missing unit or side is the product's own.
    """
    own = unit_key(own_unit)
    sizes = {own: 1.0}
    equations = list(_equations(own, conversions))
    for _ in equations:  # One may rest on another: eggs to a tray, and trays to a crate.
        for count, unit, other_count, other_unit in equations:
            if other_unit in sizes:
                sizes.setdefault(unit, sizes[other_unit] * other_count / count)
    return sizes


def unusable_conversions(own_unit: str, conversions: tuple[str, ...]) -> list[str]:
    """The conversions that cannot be read, or that do not lead to the product's own unit."""
    own, sizes = unit_key(own_unit), unit_sizes(own_unit, conversions)
    return [text for text in conversions if not any(unit in sizes for _, unit, _, _ in _equations(own, (text,)))]


def _equations(own: str, conversions: tuple[str, ...]) -> Iterator[tuple[float, str, float, str]]:
    """Each conversion that can be read, in both directions."""
    for text in conversions:
        first, _, second = name_key(text).partition("=")
        left, right = _AMOUNT.fullmatch(first.strip()), _AMOUNT.fullmatch(second.strip())
        if left and right and (left[1] or right[1]):
            one, other = ((float(side[1] or 1), unit_key(side[2]) or own) for side in (left, right))
            if one[0] and other[0] and one[1] != other[1]:
                yield *one, *other
                yield *other, *one
