"""Ranges of cells on the clipboard, in Excel's form: tabs between cells, and quotes round a cell with a line break."""

import html
import re
from collections.abc import Sequence

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

_CELL = re.compile(r'(?:"((?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])')
_TEXT_CELL = "<td style='mso-number-format:\"\\@\"'>"


def copy_range(rows: Sequence[Sequence[str]], is_text: Sequence[bool]) -> None:
    """Put the cells on the clipboard as text and as HTML.

    Excel takes the HTML, which keeps a text column's leading zeros and makes no formula of "=…".
    """
    data = QMimeData()
    data.setText("".join("\t".join(map(_quoted, row)) + "\n" for row in rows))
    tags = [_TEXT_CELL if text else "<td>" for text in is_text]
    lines = ("".join(f"{tag}{_escaped(cell)}</td>" for tag, cell in zip(tags, row, strict=True)) for row in rows)
    data.setHtml("<meta charset='utf-8'><table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>")
    QGuiApplication.clipboard().setMimeData(data)


def pasted_range() -> list[list[str]]:
    """The clipboard's text as rows of cells."""
    text = QGuiApplication.clipboard().text().replace("\r\n", "\n").replace("\r", "\n")
    rows: list[list[str]] = [[]]
    for quoted, plain, ending in _CELL.findall(text.removesuffix("\n") + "\n" if text else ""):
        rows[-1].append(quoted.replace('""', '"') or plain)
        if ending == "\n":
            rows.append([])
    return rows[:-1]


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if cell.startswith('"') or "\t" in cell or "\n" in cell else cell


def _escaped(cell: str) -> str:
    return html.escape(cell).replace("\n", "<br style='mso-data-placement:same-cell'>")
