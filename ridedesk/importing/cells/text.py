"""What every cell parser shares: a cell as tidy text, and the error for one that cannot be read."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import TypeVar

from ridedesk.errors import UserError
from ridedesk.language import tr

K = TypeVar("K")

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]")
_OTHER_DIGIT = re.compile(r"[^\D0-9]")
_PLAIN_MARKS = str.maketrans("−–—‐‑’′‘″”“º˚٫٬", "-----'''\"\"\"°°.,")
_PLACEHOLDERS = frozenset(
    {"", "-", "--", "---", "n/a", "n.a.", "na", "nan", "nat", "null", "none", "nil", "\\n", "ไม่ระบุ"}
)
_SHEET_ERRORS = frozenset({"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#ERROR!"})
UNCALCULATED = "#FORMULA!"  # Stands in a cell whose formula has no stored value.


class CellError(UserError):
    """A cell cannot be read. The message gives the cause, and the caller adds where the cell is."""


def as_text(raw: object) -> str:
    """The cell as a spreadsheet would show it with no format, without stray spaces or invisible marks."""
    if isinstance(raw, str):
        return (raw if raw.isprintable() else _INVISIBLE.sub("", raw).replace("\xa0", " ")).strip()
    if raw is None:
        return ""
    if isinstance(raw, float):
        return number_text(raw)
    if isinstance(raw, datetime.timedelta):
        minutes, seconds = divmod(round(raw.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(raw, datetime.datetime) and raw.time() == datetime.time():
        return raw.date().isoformat()
    return str(raw)


def number_text(number: float) -> str:
    """Every digit that the number needs, with no exponent and no thousands marks."""
    text = repr(number + 0.0)
    return (format(Decimal(text), "f") if "e" in text else text).removesuffix(".0")


def normalised(raw: object) -> str:
    """The cell's text normalised for parsing: lower case, single spaces, Western digits and plain punctuation."""
    return _normalised(as_text(raw))


@lru_cache(maxsize=4096)
def _normalised(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_PLAIN_MARKS)).replace("\u0e4d\u0e32", "ำ")
        text = western_digits(text)
    return " ".join(text.lower().split())


def western_digits(text: str) -> str:
    return text if text.isascii() else _OTHER_DIGIT.sub(lambda digit: str(int(digit[0])), text)


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not raw[:1].isalnum() and not as_text(raw))


def filled(cells: Sequence[object], columns: Iterable[tuple[K, int]]) -> dict[K, object]:
    """The cells of these columns that are not blank, by their keys. Most show that at once, which saves a call."""
    return {
        key: cell
        for key, at in columns
        if (cell := cells[at]) is not None and (not isinstance(cell, str) or cell[:1].isalnum() or not is_blank(cell))
    }


def is_placeholder(raw: object) -> bool:
    """Whether the cell is empty, or holds what people and programs write for "nothing"."""
    return raw is None or (isinstance(raw, str) and not raw[:1].isdigit() and normalised(raw) in _PLACEHOLDERS)


def quoted(raw: object) -> str:
    """The cell for a message: on one line, and short."""
    text = " ".join(as_text(raw).split())
    return f"“{text if len(text) <= 60 else text[:59] + '…'}”"


def check_for_error(raw: object) -> None:
    """Raise `CellError` if the cell holds a spreadsheet error, or a formula with no stored value."""
    if raw == UNCALCULATED:
        raise CellError(tr("The formula has no stored value. Open the file in Excel, and save it again."))
    if isinstance(raw, str) and raw in _SHEET_ERRORS:
        raise CellError(tr("The cell holds the spreadsheet error {error}.").format(error=raw))


def try_parse(parse: Callable[..., K], *arguments: object) -> K | None:
    """What the parser gives, or None where it raises `CellError`."""
    try:
        return parse(*arguments)
    except CellError:
        return None


def share(cells: Sequence[object], test: Callable[[object], object]) -> float:
    """The fraction of the cells that pass the test. One that raises `CellError` fails."""
    return sum(bool(try_parse(test, cell)) for cell in cells) / len(cells) if cells else 0
