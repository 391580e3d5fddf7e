"""Writing users' text into cells, so that it stays text and the file stays valid."""

import re
from typing import Any

from openpyxl.cell.cell import Cell, MergedCell

MAX_CELL_CHARACTERS = 32_767

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# Excel reads _x0041_ as the letter A, unless its underscore is itself written in that way.
EXCEL_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def clean_text(text: str) -> str:
    """Replace each character that a file cannot hold or a page cannot show with a space. Line breaks are kept."""
    return _NOT_IN_XML.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))


def stored_text(text: str) -> str:
    """Clean, escape and cut text so that Excel shows it as typed."""
    return EXCEL_ESCAPE.sub("_x005F_", clean_text(text))[:MAX_CELL_CHARACTERS]


def looks_like_formula(value: object) -> bool:
    """Whether a value is text that needs the quote prefix to stay text when its cell is edited in Excel."""
    return isinstance(value, str) and value.startswith(("=", "+", "-", "@", "'"))


def set_cell_value(cell: Cell | MergedCell, value: Any) -> Cell:
    """Set a cell's value. Text is always stored as text, never as a formula or an error code."""
    assert isinstance(cell, Cell)
    if not isinstance(value, str):
        cell.value = value
    elif value:
        cell.value = stored_text(value)
        cell.data_type = "s"
        if looks_like_formula(value):
            cell.quotePrefix = True
    return cell
