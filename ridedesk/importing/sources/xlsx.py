"""Reading .xlsx, straight from its XML.

No library gives all that an import must know: error cells, formulas with no result, hidden rows and leading zeros.
Elements are known by their local names, so that strict OOXML and prefixed tags read like any other workbook.
"""

import datetime
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import IO, NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring

from ridedesk.importing.cells.text import UNCALCULATED
from ridedesk.importing.sources.sheet import MAX_COLUMNS, Sheet, SheetBuilder, SourceError, Span, zero_padded
from ridedesk.language import tr
from ridedesk.model.units import is_goods_unit

# The built-in number formats that show a date or a time, East Asian and Thai ones included (ECMA-376, 18.8.30).
_BUILT_IN = dict.fromkeys((*range(14, 23), *range(27, 37), 45, 47, *range(50, 59), *range(71, 82)), "d")
_BUILT_IN |= {46: "[h]", 79: "[h]"}
_NOT_A_CODE = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', re.IGNORECASE)
_ESCAPED = re.compile("_x(00[0-9A-Fa-f]{2})_")
_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7})")
_HYPERLINK = re.compile(r'HYPERLINK\( *"([^"]+)" *[,)]', re.IGNORECASE)
_SHOWN_UNIT = re.compile(r'[0#][ \\]*"([^"]+)"$')  # As in 0.0" kg", where only the format has the unit.
_TRUE = ("1", "true")
_TEXT_KINDS = frozenset({"inlineStr", "str"})
_CACHED_VALUES = 4096
_CHUNK_BYTES = 8192
_LAST_DAY = 2_950_000  # About the year 9999.


class _Style(NamedTuple):
    """What a cell's number format says of its value."""

    code: str = ""
    is_date: bool = False
    is_duration: bool = False


class XlsxReader:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self._path, self._book = self._part("", "officeDocument", "xl/workbook.xml")
        if _local(self._book.tag) != "workbook":
            raise SourceError(tr("it is not a workbook. If it is a zip file, unpack it first."))
        self._strings = [_text(item) for item in self._part(self._path, "sharedStrings", "xl/sharedstrings.xml")[1]]
        styles = _styles(self._part(self._path, "styles", "xl/styles.xml")[1])
        self._styles = {str(number): style for number, style in enumerate(styles)}
        from_1904 = self._setting("workbookPr", "date1904")
        self._day_0 = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)
        self._value = lru_cache(_CACHED_VALUES)(self._parse_value)  # Columns repeat their dates, times and amounts.

    def sheets(self) -> list[Sheet]:
        found, related = [], self._relationships(self._path)
        for listed in self._book.iterfind("{*}sheets/{*}sheet"):
            link = related[_relationship_id(listed)]
            if link.get("Type", "").endswith("/worksheet"):
                found.append(self._sheet(listed.get("name", ""), _target(self._path, link)))
                found[-1].hidden = listed.get("state", "visible") != "visible"
        return found

    def _setting(self, tag: str, name: str) -> bool:
        return any(element.get(name) in _TRUE for element in self._book.iterfind("{*}" + tag))

    def _parsed(self, path: str) -> Element:
        return fromstring(self._archive.read(self._names[path])) if path in self._names else Element("missing")

    def _relationships(self, path: str) -> dict[str | None, Element]:
        folder, name = posixpath.split(path)
        return {link.get("Id"): link for link in self._parsed(posixpath.join(folder, "_rels", name + ".rels"))}

    def _part(self, owner: str, kind: str, usual_path: str) -> tuple[str, Element]:
        """The path and the content of the part of this kind that belongs to another. The package itself is ""."""
        links = (link for link in self._relationships(owner).values() if link.get("Type", "").endswith("/" + kind))
        path = next((path for link in links if (path := _target(owner, link)) in self._names), usual_path)
        return path, self._parsed(path)

    def _sheet(self, name: str, path: str) -> Sheet:
        builder, top, related = SheetBuilder(name), -1, self._relationships(path)
        formulas: list[tuple[list[object], int]] = []
        with self._archive.open(self._names[path]) as xml:
            for element in _rows_and_ranges(xml):
                if _local(element.tag) == "row":
                    top = int(element.get("r") or top + 2) - 1
                    cells = self._cells(element, top, builder.sheet, formulas)
                    builder.add(top, cells, hidden=element.get("hidden") in _TRUE)
                    continue
                ends = [(int(row) - 1, _column(letters)) for letters, row in _REFERENCE.findall(element.get("ref", ""))]
                if ends and (link := related.get(_relationship_id(element))) is not None:
                    for row in range(ends[0][0], min(ends[-1][0], top) + 1):
                        builder.sheet.add_link(row, ends[0][1], link.get("Target"), element.get("location"))
                elif len(ends) == 2 and _local(element.tag) == "mergeCell":
                    builder.sheet.merged.append(Span(*ends[0], *ends[1]))
        # Libraries that cannot calculate store 0 for every formula, and ask Excel to work them out on loading.
        has_no_results = all(cells[left] in (0, UNCALCULATED) for cells, left in formulas)
        if has_no_results and self._setting("calcPr", "fullCalcOnLoad"):
            for cells, left in formulas:
                cells[left] = UNCALCULATED
        return builder.sheet

    def _cells(self, row: Element, top: int, sheet: Sheet, formulas: list[tuple[list[object], int]]) -> list[object]:
        """The row's values. Each formula's position among them is added to `formulas`, and its link to the sheet."""
        cells: list[object] = []
        left = -1
        for cell in row:
            reference = cell.get("r")
            left = _column(reference.rstrip("0123456789")) if reference else left + 1
            text, has_formula = None, False
            for part in cell:
                tag = _local(part.tag)
                if tag == "v":
                    text = part.text
                elif tag == "is":
                    text = _text(part)
                elif tag == "f":
                    has_formula = True
                    if link := _HYPERLINK.search(part.text or ""):
                        sheet.add_link(top, left, link[1])
            if left >= MAX_COLUMNS or not (text or has_formula):
                continue
            kind = cell.get("t", "n")
            if not text:  # A formula whose result is the empty text is marked "str".
                value: object = None if kind == "str" else UNCALCULATED
            else:
                value = text if kind in _TEXT_KINDS else self._value(kind, cell.get("s", ""), text)
            if left == len(cells):
                cells.append(value)
            else:
                cells += [None] * (left + 1 - len(cells))
                cells[left] = value
            if has_formula:
                formulas.append((cells, left))
        return cells

    def _parse_value(self, kind: str, style: str, text: str) -> object:
        if kind == "s":
            return self._strings[int(text)]
        try:
            if kind == "n":
                return self._number(text, self._styles.get(style))
            if kind == "d":
                is_time = ":" in text[:4]
                moment = datetime.time.fromisoformat(text) if is_time else datetime.datetime.fromisoformat(text)
                return moment.replace(tzinfo=None)
        except (ValueError, OverflowError):
            return text
        return text in _TRUE if kind == "b" else text

    def _number(self, text: str, style: _Style | None) -> object:
        number = int(text) if text.lstrip("-").isdigit() else float(text)
        if style is None:
            return number
        if style.is_date and 0 <= number < _LAST_DAY:
            elapsed = datetime.timedelta(milliseconds=round(86_400_000 * number))
            if style.is_duration:
                return elapsed
            if number < 1:
                return (self._day_0 + elapsed).time()
            before_leap_day = number < 60 and self._day_0.year < 1904  # Excel counts a 29 February 1900.
            return self._day_0 + elapsed + datetime.timedelta(days=before_leap_day)
        if (shown := _SHOWN_UNIT.search(style.code)) and is_goods_unit(shown[1]):
            return f"{number:.9g} {shown[1].strip()}"
        return zero_padded(number, style.code) if isinstance(number, int) and style.code else number


def _rows_and_ranges(xml: IO[bytes]) -> Iterator[Element]:
    """A sheet's rows as they are parsed, and then its merges and links. An event for each element would be slower."""
    tree = TreeBuilder()
    document, parser = tree.start("document", {}), XMLParser(target=tree)
    rows = None
    while chunk := xml.read(_CHUNK_BYTES):
        parser.feed(chunk)
        rows = document.find("*/{*}sheetData") if rows is None else rows
        if rows is not None:
            yield from rows[:-1]  # The last may be unfinished.
            del rows[:-1]
    tree.end("document")
    parser.close()
    yield from () if rows is None else rows
    yield from document.iterfind("*/{*}mergeCells/{*}mergeCell")
    yield from document.iterfind("*/{*}hyperlinks/{*}hyperlink")


@cache
def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


@cache
def _column(letters: str) -> int:
    """The index of a column: 0 for A, 26 for AA."""
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters.upper()[::-1])) - 1


def _relationship_id(element: Element) -> str:
    return next((value for key, value in element.items() if key.endswith("}id")), "")


def _target(owner: str, link: Element) -> str:
    """Where in the archive a part's relationship leads, in lower case."""
    path = posixpath.join("/", posixpath.dirname(owner), link.get("Target", "").replace("\\", "/"))
    return posixpath.normpath(path).lstrip("/").lower()


def _text(item: Element) -> str:
    """A string, which may be in runs of different fonts. Guides to pronunciation are left out."""
    if len(item) == 1 and not len(item[0]):
        text = item[0].text or ""
    else:
        text = "".join(part.text or "" for path in ("{*}t", "{*}r/{*}t") for part in item.iterfind(path))
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x00" in text else text


def _styles(root: Element) -> Iterator[_Style]:
    own = {each.get("numFmtId"): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/{*}numFmt")}
    codes = {str(number): code for number, code in _BUILT_IN.items()} | own
    for style in root.iterfind("{*}cellXfs/{*}xf"):
        code = codes.get(style.get("numFmtId"), "")
        bare = _NOT_A_CODE.sub("", code.split(";")[0]).lower()
        yield _Style(code, bool(re.search("[dmyhs]|bb|วว|ดด|ปป", bare)), "[" in bare)
