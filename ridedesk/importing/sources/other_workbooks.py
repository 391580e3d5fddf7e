"""Reading workbooks with calamine: xlsb, ods, and any xls that xlrd cannot load."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice, repeat
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from ridedesk.importing.sources.sheet import MAX_COLUMNS, Sheet, SheetBuilder, SourceError, Span
from ridedesk.language import tr

_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ODS_VALUE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def read_workbook(content: bytes) -> list[Sheet]:
    try:
        import python_calamine as calamine  # Only when needed: it does not load on every system.
    except ImportError as error:
        raise SourceError(tr("this PC cannot read it. Open it in Excel, and save it as .xlsx.")) from error
    try:
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        return [
            _sheet(book.get_sheet_by_name(listed.name), hidden=listed.visible != calamine.SheetVisibleEnum.Visible)
            for listed in book.sheets_metadata
            if listed.typ == calamine.SheetTypeEnum.WorkSheet
        ]
    except calamine.PasswordError:
        raise SourceError.password() from None
    except (calamine.CalamineError, OSError, ValueError, OverflowError) as error:
        raise SourceError.damaged() from error
    except BaseException as error:
        if type(error).__name__ == "PanicException":  # How the Rust library gives up on some damage.
            raise SourceError.damaged() from error
        raise


def read_ods(content: bytes) -> list[Sheet]:
    sheets = read_workbook(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        xml = archive.read("content.xml")
    if re.search(rb'visibility="(?:collapse|filter)"|value-type="error"|:href="http', xml):
        root = fromstring(xml)
        tables = {table.get(_ODS_TABLE + "name"): table for table in root.iter(_ODS_TABLE + "table")}
        for sheet in sheets:
            _add_what_calamine_misses(sheet, tables[sheet.name])
    return sheets


def _add_what_calamine_misses(sheet: Sheet, table: Element) -> None:
    """Mark the hidden rows, find the links, and restore the error cells, which calamine gives as empty."""
    for top, row in _repeated(table.iter(_ODS_TABLE + "table-row"), "rows", len(sheet.rows)):
        if row.get(_ODS_TABLE + "visibility", "visible") != "visible":
            sheet.hidden_rows.add(top)
        for left, cell in _repeated(row, "columns", len(sheet.rows[top])):
            for link in cell.iterfind(".//{*}a"):
                sheet.add_link(top, left, link.get("{http://www.w3.org/1999/xlink}href"))
            if cell.get(_ODS_VALUE_TYPE) == "error":
                shown = "".join(cell.itertext())
                sheet.rows[top][left] = shown if shown.startswith("#") else "#VALUE!"


def _repeated(elements: Iterable[Element], axis: str, count: int) -> Iterator[tuple[int, Element]]:
    """The first `count` rows or cells with their indexes, with ods's runs of repeats expanded."""
    runs = (repeat(element, int(element.get(f"{_ODS_TABLE}number-{axis}-repeated", "1"))) for element in elements)
    return enumerate(islice(chain.from_iterable(runs), count))


def _sheet(source: Any, hidden: bool) -> Sheet:
    builder = SheetBuilder(source.name)
    for top, cells in enumerate(source.to_python(skip_empty_area=False) if source.end else ()):
        builder.add(top, cells[:MAX_COLUMNS])
    merged = [Span(*first, *last) for first, last in source.merged_cell_ranges or ()]
    return replace(builder.sheet, merged=merged, hidden=hidden)
