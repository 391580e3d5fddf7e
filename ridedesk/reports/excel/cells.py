"""Users' text in a cell, a sheet name or a file name: it stays text, and it is always legal."""

import re
import unicodedata
from typing import Any

from openpyxl.cell.cell import Cell, MergedCell

MAX_CELL_CHARACTERS = 32_767
MAX_SHEET_NAME = 31  # In UTF-16 code units.
MAX_FILE_STEM = 60  # In characters: even at three bytes each, as Thai is, it leaves room for a date and a suffix.

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# Excel reads _x0041_ as the letter A, unless its underscore is itself written in that way.
_EXCEL_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_NOT_IN_SHEET_NAME = re.compile(r"[\\/?*:\[\]]")
_NOT_IN_FILE_NAME = re.compile(r'[\\/?*:"<>|]')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|com[0-9¹²³]|lpt[0-9¹²³])(?= *(\.|$))", re.IGNORECASE)


def clean_text(text: str) -> str:
    """With a space for each character that a file cannot hold or a page cannot show. Line breaks are kept."""
    return _NOT_IN_XML.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))


def stored_text(text: str) -> str:
    """As a workbook must hold it for Excel to show it unchanged."""
    return _EXCEL_ESCAPE.sub("_x005F_", clean_text(text))[:MAX_CELL_CHARACTERS]


def looks_like_formula(value: object) -> bool:
    """Such a text needs the quote prefix, to be still a text after its cell is edited in Excel."""
    return isinstance(value, str) and value.startswith(("=", "+", "-", "@", "'"))


def put(cell: Cell | MergedCell, value: Any) -> Cell:
    """A text never becomes a formula or an error code."""
    assert isinstance(cell, Cell)
    if not isinstance(value, str):
        cell.value = value
    elif value:
        cell.value = stored_text(value)
        cell.data_type = "s"
        if looks_like_formula(value):
            cell.quotePrefix = True
    return cell


class SheetNames:
    """Gives each sheet of one workbook a name that Excel accepts."""

    def __init__(self) -> None:
        self._taken = {"history"}  # Excel keeps this name for itself.

    def take(self, wanted: str) -> str:
        name = _EXCEL_ESCAPE.sub("-", _NOT_IN_SHEET_NAME.sub("-", _one_line(wanted)))
        return _unique(name, self._taken, MAX_SHEET_NAME, "' ")


class FileNames:
    """Gives each file of one folder a name, without its suffix, that Windows accepts and that is never a path."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def take(self, wanted: str) -> str:
        name = _NOT_IN_FILE_NAME.sub("-", _one_line(wanted)).strip(". ")
        if device := _WINDOWS_DEVICE.match(name):
            name = f"{device.group()}_{name[device.end() :]}"
        return _unique(name, self._taken, MAX_FILE_STEM, ". ")


def _one_line(text: str) -> str:
    """Also without invisible marks, such as those that reverse the direction of a file name."""
    return " ".join("".join(char for char in clean_text(text) if unicodedata.category(char) != "Cf").split())


def _unique(name: str, taken: set[str], limit: int, not_at_ends: str) -> str:
    number = 1
    while True:
        ending = f" ({number})" if number > 1 else ""
        stem = _cut(name.strip(not_at_ends), limit - len(ending)).strip(not_at_ends) or "_"
        key = unicodedata.normalize("NFC", stem + ending).upper().casefold()
        if key not in taken:
            taken.add(key)
            return stem + ending
        number += 1


def _cut(text: str, code_units: int) -> str:
    return text.encode("utf-16-le")[: 2 * code_units].decode("utf-16-le", "ignore")
