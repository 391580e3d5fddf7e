"""Numbers as people type them, in any country's style."""

import math
import re
from collections.abc import Iterable

from ridedesk.importing.cells.text import CellError, normalised, quoted
from ridedesk.language import tr

_FIGURE = r"[-+]?(?:\d(?:[\d.,']|\s(?=\d{3}(?!\d)))*|[.,]\d+)(?:e[-+]?\d+)?"
_AMOUNT = re.compile(rf"'?(?P<before>[^\d.,+\-(<>]*?)\s*(?P<figure>{_FIGURE})\s*(?P<after>(?:[^\d]*[^\d\s]3?\.?)?)")
_SUM = re.compile(r"\d{1,6}(?: ?\+ ?\d{1,6})+")  # A clerk adds to an order by writing 10+5.
_SIMPLE = re.compile(r"[0-9]+(?:\.[0-9][0-9]?)?")  # Nearly every number in a text file, and never ambiguous.
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?:_\d\d)*(?:_\d{3})+")  # Pairs are the Indian way: 12,34,567.
_PLAIN = re.compile(r"[-+]?\d*(?:e[-+]?\d+)?")


def split_amount(raw: object, decimal_mark: str = ".") -> tuple[float, str]:
    """Read a number and the unit beside it. `decimal_mark` applies only to an ambiguous number, such as 1,250."""
    if (isinstance(raw, int | float) and not isinstance(raw, bool)) or (
        isinstance(raw, str) and _SIMPLE.fullmatch(raw)
    ):
        number, unit = float(raw), ""
    elif isinstance(raw, str) and (found := _AMOUNT.fullmatch(re.sub(r"[.,]-$", "", normalised(raw)))):
        number, unit = _value(found["figure"], decimal_mark), (found["before"] + " " + found["after"]).strip()
    elif isinstance(raw, str) and _SUM.fullmatch(normalised(raw)):
        number, unit = sum(map(float, normalised(raw).split("+"))), ""
    else:
        number, unit = math.nan, ""
    if not math.isfinite(number):
        raise CellError(tr("{cell} is not a number.").format(cell=quoted(raw)))
    return number, unit


def decimal_mark_of(cells: Iterable[object]) -> str | None:
    """The decimal mark that most of these cells prove, if any does."""
    marks = [_proven_mark(figure) for figure in _figures(cells)]
    points, commas = marks.count("."), marks.count(",")
    return None if points == commas else "." if points > commas else ","


def is_ambiguous_number(raw: object) -> bool:
    """Whether the cell's comma or point could be a decimal mark or a thousands mark, as in 1,250."""
    return isinstance(raw, str) and any(_AMBIGUOUS.fullmatch(figure) for figure in _figures([raw]))


def _figures(cells: Iterable[object]) -> list[str]:
    texts = {cell for cell in cells if isinstance(cell, str) and ("," in cell or "." in cell)}
    return [found["figure"] for text in texts if (found := _AMOUNT.fullmatch(normalised(text)))]


def _proven_mark(figure: str) -> str | None:
    """The decimal mark that this number must be using, or None if it does not show."""
    marks = [mark for mark in figure if mark in ".,"]
    if not marks or _AMBIGUOUS.fullmatch(figure):
        return None
    if marks.count(marks[-1]) > 1:
        return "." if marks[-1] == "," else ","
    return marks[-1]


def _value(figure: str, decimal_mark: str) -> float:
    whole, _, fraction = figure.partition(_proven_mark(figure) or decimal_mark)
    whole = re.sub(r"[.,' ]", "_", whole)
    if not (_GROUPED.fullmatch(whole) or _PLAIN.fullmatch(whole)):
        return math.nan
    try:
        return float(whole.replace("_", "") + (f".{fraction}" if fraction else ""))
    except ValueError:
        return math.nan
