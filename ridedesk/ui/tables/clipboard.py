"""Ranges of cells on the clipboard, in Excel's form: tabs between cells, and quotes round a cell with a line break."""

import html
import json
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLineEdit

_CELL = re.compile(r'(?:"((?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])')
_TEXT_CELL = "<td style='mso-number-format:\"\\@\"'>"
_NAMED_CELLS = "application/x-ridedesk-cells"

Block = list[list[str]]


class NamedCells(NamedTuple):
    """Cells that were copied from one of the project's tables, each with its heading in English."""

    table: str
    whole_rows: bool
    rows: list[dict[str, str]]


def copy_range(rows: Sequence[Sequence[str]], is_text: Sequence[bool], named: NamedCells | None = None) -> None:
    """Put the cells on the clipboard as text and as HTML.

    Excel takes the HTML, which keeps a text column's leading zeros and makes no formula of "=…".
    """
    data = QMimeData()
    data.setText("".join("\t".join(map(_quoted, row)) + "\n" for row in rows))
    tags = [_TEXT_CELL if text else "<td>" for text in is_text]
    lines = ("".join(f"{tag}{_escaped(cell)}</td>" for tag, cell in zip(tags, row, strict=True)) for row in rows)
    data.setHtml("<meta charset='utf-8'><table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>")
    if named:
        data.setData(_NAMED_CELLS, json.dumps(named).encode())
    QGuiApplication.clipboard().setMimeData(data)


def pasted_named_cells() -> NamedCells | None:
    """The clipboard's cells with their headings, if they were copied in RideDesk."""
    data = QGuiApplication.clipboard().mimeData()
    if not data or not data.hasFormat(_NAMED_CELLS):
        return None
    return NamedCells(*json.loads(bytes(data.data(_NAMED_CELLS).data()).rstrip(b"\0")))  # Windows may pad it.


def pasted_range() -> Block:
    """The clipboard's text as rows of cells."""
    text = QGuiApplication.clipboard().text().replace("\r\n", "\n").replace("\r", "\n")
    rows: Block = [[]]
    for quoted, plain, ending in _CELL.findall(text.removesuffix("\n") + "\n" if text else ""):
        rows[-1].append(quoted.replace('""', '"') or plain)
        if ending == "\n":
            rows.append([])
    return rows[:-1]


def pass_on_ranges(box: QLineEdit, paste: Callable[[], None]) -> None:
    """When several cells are pasted into the box, by key or by menu, leave it as it was and call `paste` instead."""

    def look(text: str) -> None:
        if re.search(r"[\t\r\n]", text) and sum(map(len, pasted_range())) > 1:
            box.undo()
            paste()

    box.textEdited.connect(look, Qt.ConnectionType.QueuedConnection)


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if cell.startswith('"') or "\t" in cell or "\n" in cell else cell


def _escaped(cell: str) -> str:
    return html.escape(cell).replace("\n", "<br style='mso-data-placement:same-cell'>")
