"""The rows of a sheet, written straight as XML.

openpyxl makes the workbook, its styles and its page set-up. Passing each cell through it as well would more than
double the time of an export, so the rows are put into the file that it has saved.
"""

import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path
from xml.sax.saxutils import escape

from openpyxl.utils import get_column_letter

from ridedesk.reports.excel.cells import stored_text

_SHEET_DATA = re.compile(rb"<sheetData\s*/>|<sheetData>.*</sheetData>", re.DOTALL)
_DIMENSION = re.compile(rb'(?<=<dimension ref=")[^"]*')


class SheetData:
    """Give it cells from left to right, and rows from the top. It has no way to write a formula."""

    def __init__(self, columns: int) -> None:
        self.row = 1
        self._letters = [get_column_letter(column + 1) for column in range(columns)]
        self._cells: list[str] = []
        self._rows: list[str] = []

    def add_cell(self, column: int, value: str | float | None, style_id: int) -> None:
        start = f'<c r="{self._letters[column]}{self.row}" s="{style_id}"'
        if value is None or value == "":
            self._cells.append(f"{start}/>")
        elif isinstance(value, str):
            text = escape(stored_text(value))
            self._cells.append(f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>')
        else:
            self._cells.append(f"{start}><v>{value:.16g}</v></c>")

    def end_row(self, height_pt: float | None) -> None:
        height = f' ht="{height_pt:.1f}" customHeight="1"' if height_pt else ""
        self._rows.append(f'<row r="{self.row}"{height}>{"".join(self._cells)}</row>')
        self._cells = []
        self.row += 1

    def put_into(self, sheet_xml: bytes) -> bytes:
        before, after = _SHEET_DATA.split(sheet_xml)
        before = _DIMENSION.sub(f"A1:{self._letters[-1]}{self.row - 1}".encode(), before)
        return before + f"<sheetData>{''.join(self._rows)}</sheetData>".encode() + after


def write_filled(workbook_file: io.BytesIO, data_of: Mapping[str, SheetData], path: Path) -> None:
    """`data_of` is by each sheet's path inside the file."""
    with zipfile.ZipFile(workbook_file) as empty, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as filled:
        for name in empty.namelist():
            data = data_of.get(f"/{name}")
            filled.writestr(name, data.put_into(empty.read(name)) if data else empty.read(name))
