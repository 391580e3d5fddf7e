"""Reading .xls with xlrd, which unlike calamine tells an error cell from an empty one, and knows the hidden rows."""

import datetime
import io
from functools import partial
from typing import Any

import xlrd  # type: ignore[import-untyped]

from ridedesk.importing.sources.other_workbooks import read_workbook
from ridedesk.importing.sources.sheet import Sheet, Span, zero_padded


def read_xls(content: bytes) -> list[Sheet]:
    try:
        # Files from before Excel 97 store text in a code page, which Thai accounting packages leave unstated.
        load = partial(
            xlrd.open_workbook, file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        book = load()
        if book.biff_version < 80 and book.codepage is None:
            book = load(encoding_override="cp874")
        return [_sheet(book, source) for source in book.sheets()]
    except Exception:  # xlrd raises errors of every type. calamine may still read the file, or else names the cause.
        return read_workbook(content)


def _sheet(book: Any, source: Any) -> Sheet:
    sheet = Sheet(
        source.name,
        [[_value(book, cell) for cell in source.row(row)] for row in range(source.nrows)],
        merged=[Span(top, left, below - 1, beyond - 1) for top, below, left, beyond in source.merged_cells],
        hidden_rows={row for row, details in source.rowinfo_map.items() if details.hidden},
        hidden=bool(source.visibility),
    )
    for link in source.hyperlink_list:
        sheet.add_link(link.frowx, link.fcolx, link.url_or_path if link.type == "url" else None, link.textmark)
    return sheet


def _value(book: Any, cell: Any) -> object:
    match cell.ctype:
        case xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_DATE if 0 <= cell.value < 2:
            return datetime.timedelta(seconds=round(86_400 * cell.value))
        case xlrd.XL_CELL_DATE if 0 < cell.value < 2_000_000:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        case xlrd.XL_CELL_NUMBER if cell.value.is_integer() and cell.xf_index < len(book.xf_list):
            shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return zero_padded(int(cell.value), shown.format_str if shown else "")
    return cell.value
