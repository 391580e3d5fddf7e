"""Reading .xlsx. openpyxl's fast mode gives only values, so the rest is picked out of each sheet's XML."""

import io
import re
import warnings
import zipfile
from contextlib import closing, suppress
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.utils.escape import unescape

from ridedesk.importing.cells.text import UNCALCULATED
from ridedesk.importing.sources.other_workbooks import read_workbook
from ridedesk.importing.sources.sheet import (
    MAX_COLUMNS,
    PADDING_FORMAT,
    Sheet,
    SourceError,
    Span,
    check_row_count,
    damaged_error,
    zero_padded,
)

_ROW = re.compile(rb"<(?:\w+:)?row [^>]*?\br=\"(\d+)\"")
_HIDDEN_ROW = re.compile(rb"row (?=[^>]*\bhidden=\"(?:1|true)\")[^>]*?\br=\"(\d+)\"")
_MERGE = re.compile(rb"mergeCell ref=\"([A-Z]+\d+):([A-Z]+\d+)\"")
# A formula whose result is the empty text is marked t="str", and is not one of these.
_NO_RESULT = re.compile(
    rb"<c r=\"([A-Z]+\d+)\"(?![^>]*t=\"str\")[^>]*><f\b[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>"
)
_ZERO_RESULT = re.compile(rb"<c r=\"([A-Z]+\d+)\"[^>]*><f\b[^>]*>[^<]*</f><v>0</v>")
_NEEDS_OPENPYXL = (
    _ZERO_RESULT,
    _NO_RESULT,
    _HIDDEN_ROW,
    re.compile(rb' t="e"'),  # calamine gives an error cell as an empty one.
    re.compile(rb'<c r="(?:[C-Z][A-Z]|[A-Z]{3})'),  # calamine fills in every cell out to the farthest.
)
_LARGE_BYTES = 500_000


def read_xlsx(content: bytes) -> list[Sheet]:
    with warnings.catch_warnings(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        if _is_large_and_plain(archive):
            with suppress(SourceError):
                return read_workbook(content)
        warnings.simplefilter("ignore")  # Of styles and extensions, which do not matter here.
        with closing(load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)) as book:
            worksheets: list[Any] = list(book.worksheets)
            stale = b"fullCalcOnLoad" in archive.read("xl/workbook.xml")
            return [_sheet(worksheet, archive.read(worksheet._worksheet_path), stale) for worksheet in worksheets]


def _is_large_and_plain(archive: zipfile.ZipFile) -> bool:
    """Whether calamine, which is several times faster, would miss nothing. Raises for a sheet that cannot be used."""
    size, plain = 0, True
    for name in archive.namelist():
        if re.search(r"worksheets/[^/]+\.xml$", name):
            xml = archive.read(name)
            if b"worksheet" not in xml[-200:]:
                raise damaged_error()
            check_row_count(_last_filled_row(xml) or 0)
            size += len(xml)
            plain = plain and not any(pattern.search(xml) for pattern in _NEEDS_OPENPYXL)
        elif name.endswith("styles.xml"):
            plain = plain and not re.search(f'formatCode="{PADDING_FORMAT}"'.encode(), archive.read(name))
    return plain and size > _LARGE_BYTES


def _sheet(worksheet: Any, xml: bytes, stale: bool) -> Sheet:
    """Read one worksheet. In a `stale` workbook whose formulas all store 0, they are taken as never calculated."""
    last_row = _last_filled_row(xml)
    worksheet.reset_dimensions()  # Some programs misstate them.
    rows = [[_value(cell) for cell in cells[:MAX_COLUMNS]] for cells in worksheet.iter_rows(max_row=last_row)]
    check_row_count(len(rows))
    zeros = _ZERO_RESULT.findall(xml) if stale else []
    uncalculated = _NO_RESULT.findall(xml) + (zeros if len(zeros) == xml.count(b"</f>") else [])
    for row, column in map(_position, uncalculated):
        if row < len(rows) and column < len(rows[row]):
            rows[row][column] = UNCALCULATED
    return Sheet(
        worksheet.title,
        rows,
        merged=[Span(*_position(first), *_position(last)) for first, last in _MERGE.findall(xml)],
        hidden_rows=frozenset(int(number) - 1 for number in _HIDDEN_ROW.findall(xml)),
        hidden=worksheet.sheet_state != "visible",
    )


def _last_filled_row(xml: bytes) -> int | None:
    """The number of the last row with a value. Rows with only formatting can run on for a million more."""
    last_value = max(xml.rfind(end) for end in (b"</v>", b"</is>", b"</f>"))
    found = _ROW.match(xml, max(xml.rfind(b"<row ", 0, max(last_value, 0)), 0))
    return int(found[1]) if found else None


def _position(reference: bytes) -> tuple[int, int]:
    row, column = coordinate_to_tuple(reference.decode())
    return row - 1, column - 1


def _value(cell: Any) -> object:
    value = cell.value
    if type(value) is int:
        return zero_padded(value, cell.number_format or "")
    return unescape(value) if type(value) is str and "_x00" in value else value
