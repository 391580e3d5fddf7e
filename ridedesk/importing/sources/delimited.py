"""CSV and other text with one row to a line."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress

from ridedesk.importing.sources.sheet import MAX_COLUMNS, MAX_ROWS, Sheet, SourceError, check_counts

_SEPARATORS = "\t;|,"
_NOTHING = _SEPARATORS + ' "\n\x1a'  # All that an empty row may be written with.
_SAMPLE_CHARACTERS = 50_000
_KEPT_AS_TEXT = re.compile(r'="(.*)"')  # How exports stop Excel from dropping leading zeros.


def read_delimited(text: str, name: str, separator: str = "") -> Sheet:
    """Split text into a sheet. The separator is detected unless the caller or a `sep=` line gives it."""
    text = re.sub(r"\r\r\n|\r\n?", "\n", text).replace("\0", "")
    if text.count("\n") >= MAX_ROWS:  # Excel writes empty rows down to the last one that was ever formatted.
        end = text.find("\n", len(text.rstrip(_NOTHING)))
        text = text if end < 0 else text[:end]
        check_counts(sum(1 for line in text.split("\n") if line.strip(_NOTHING)))
    text = text.rstrip("\x1a\n")
    if stated := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        separator, text = stated[1], text[stated.end() :]
    separator = separator or _separator_of(text[:_SAMPLE_CHARACTERS])
    rows = _split(text, separator) if separator else _split_at_spaces(text)
    if rows and all(len(row) <= 1 for row in rows) and text.startswith('"') and not separator:
        return read_delimited("\n".join("".join(row) for row in _split(text, ",")).lstrip('"'), name)
    if '="' in text:
        rows = [[found[1] if (found := _KEPT_AS_TEXT.fullmatch(cell)) else cell for cell in row] for row in rows]
    return Sheet(name, [list(row[:MAX_COLUMNS]) for row in rows], separator=separator or " ")


def _separator_of(sample: str) -> str:
    """The separator that cuts most lines into the same number of cells. A comma loses a tie: numbers may hold it."""

    def regularity(separator: str) -> tuple[float, bool]:
        widths = Counter(len(row) for row in _split(sample, separator) if len(row) > 1)
        commonest = max(widths.values(), default=0)
        return commonest + widths.total(), max(widths, default=0) > 2

    best = max(_SEPARATORS, key=regularity)
    return best if regularity(best)[0] else ""


def _split(text: str, separator: str) -> list[list[str]]:
    def rows_of(lines: io.StringIO | list[str], strict: bool) -> list[list[str]]:
        return list(csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ", strict=strict))

    with suppress(csv.Error):
        return rows_of(io.StringIO(text), strict=True)
    # A stray quotation mark must not swallow the lines after it.
    try:
        return [
            line.split(separator) if line.count('"') % 2 else rows_of([line], strict=False)[0]
            for line in _record_lines(text, separator)
        ]
    except csv.Error as error:
        raise (SourceError.long_cell() if "field limit" in str(error) else SourceError.not_a_table()) from None


def _record_lines(text: str, separator: str) -> list[str]:
    """Split the text into lines, but not at a line break inside a quoted cell."""
    mark = re.escape(separator)
    cell = re.compile(rf'(?:^|(?<={mark}))"(?:[^"]|""){{0,2000}}"(?={mark}|$)', re.MULTILINE)
    return [line.replace("\0", "\n") for line in cell.sub(lambda m: m[0].replace("\n", "\0"), text).split("\n")]


def _split_at_spaces(text: str) -> list[list[str]]:
    """Split columns that are lined up with spaces, if most rows then have the same number of cells."""
    lines = [line.strip() for line in text.split("\n")]
    for gap in (r" {2,}", r" +"):
        rows = [re.split(gap, line) if line else [] for line in lines]
        widths = Counter(len(row) for row in rows if row)
        width, count = widths.most_common(1)[0] if widths else (0, 0)
        if width > 2 and count >= max(2, 0.6 * widths.total()):
            return rows
    return [[line] for line in lines]
