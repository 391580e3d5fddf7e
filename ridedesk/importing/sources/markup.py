"""Reading HTML tables and the XML of Excel 2003, which accounting systems save under the name .xls."""

import datetime
import re
from contextlib import suppress
from html.parser import HTMLParser
from xml.etree import ElementTree

from ridedesk.importing.sources.sheet import MAX_COLUMNS, MAX_ROWS, Sheet, SheetBuilder, SourceError, Span, check_counts

EXCEL_XML = "urn:schemas-microsoft-com:office:spreadsheet"
_SS = "{" + EXCEL_XML + "}"
_STRAY_SECTION = re.compile(r"<!\[(?!if |endif\]|CDATA\[)", re.IGNORECASE)  # Python's parser gives up on one.


def read_html(text: str, name: str) -> Sheet:
    """All of the page's tables on one sheet, as Excel shows them."""
    check_counts(len(re.findall("<tr", text, re.IGNORECASE)))
    parser = _TableParser(Sheet(name, []))
    parser.feed(_STRAY_SECTION.sub("&lt;![", text))
    parser.close()
    parser.end_cell()
    return parser.sheet


def read_excel_xml(text: str) -> list[Sheet]:
    try:
        root = ElementTree.fromstring(text.strip())
        return [_xml_sheet(worksheet) for worksheet in root.iterfind(_SS + "Worksheet")]
    except (ElementTree.ParseError, ValueError) as error:
        raise SourceError.damaged() from error


class _TableParser(HTMLParser):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.sheet = sheet
        self._pieces: list[str] | None = None
        self._width = 1
        self._taken_until: dict[int, int] = {}  # For each column, the last row that a cell from above covers.

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("tr", "td", "th", "table"):
            self.end_cell()
        if tag == "tr" or (tag in ("td", "th") and not self.sheet.rows):
            self.sheet.rows.append([])
        if tag in ("td", "th"):
            self._start_cell(dict(attrs))
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")
        elif tag == "a" and self._pieces is not None:
            self.sheet.add_link(len(self.sheet.rows) - 1, len(self.sheet.rows[-1]), dict(attrs).get("href"))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "td", "th", "table"):
            self.end_cell()

    def handle_data(self, data: str) -> None:
        if self._pieces is not None:
            self._pieces.append(data)

    def end_cell(self) -> None:
        if self._pieces is not None:
            row = self.sheet.rows[-1]
            row += [" ".join("".join(self._pieces).split()), *[None] * (self._width - 1)]
            del row[MAX_COLUMNS:]
            self._pieces = None

    def _start_cell(self, attributes: dict[str, str | None]) -> None:
        row, top = self.sheet.rows[-1], len(self.sheet.rows) - 1
        while self._taken_until.get(len(row), -1) >= top:
            row.append(None)
        height = _span_size(attributes.get("rowspan"), MAX_ROWS)
        self._width = _span_size(attributes.get("colspan"), 100)
        if height > 1 or self._width > 1:
            span = Span(top, len(row), top + height - 1, len(row) + self._width - 1)
            self.sheet.merged.append(span)
            self._taken_until |= dict.fromkeys(range(span.left, span.right + 1), span.bottom)
        self._pieces = []


def _span_size(written: str | None, most: int) -> int:
    return min(max(int(written), 1), most) if written and re.fullmatch(r"\d{1,9}", written) else 1


def _xml_sheet(worksheet: ElementTree.Element) -> Sheet:
    builder, top = SheetBuilder(worksheet.get(_SS + "Name", "")), -1
    for row in worksheet.iterfind(f"{_SS}Table/{_SS}Row"):
        top = int(row.get(_SS + "Index", top + 2)) - 1
        cells: list[object] = []
        for cell in row.iterfind(_SS + "Cell"):
            left = min(int(cell.get(_SS + "Index", len(cells) + 1)) - 1, MAX_COLUMNS)
            down, across = int(cell.get(_SS + "MergeDown", 0)), min(int(cell.get(_SS + "MergeAcross", 0)), MAX_COLUMNS)
            if down > 0 or across > 0:
                builder.sheet.merged.append(Span(top, left, top + down, left + across))
            builder.sheet.add_link(top, left, cell.get(_SS + "HRef"))
            cells += [*[None] * (left - len(cells)), _xml_value(cell.find(_SS + "Data")), *[None] * across]
            del cells[MAX_COLUMNS:]
        builder.add(top, cells, hidden=row.get(_SS + "Hidden") == "1")
    return builder.sheet


def _xml_value(data: ElementTree.Element | None) -> object:
    if data is None:
        return None
    text = "".join(data.itertext())
    with suppress(ValueError):
        match data.get(_SS + "Type"):
            case "Number":
                return float(text)
            case "DateTime":
                return datetime.datetime.fromisoformat(text)
    return text
