"""Finding the tables on a sheet: where each one's header is, and where its rows end."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import PurePath

from ridedesk.importing.cells.text import as_text, is_blank, is_placeholder
from ridedesk.importing.draft import FoundTable, Heading
from ridedesk.importing.fields import column_for
from ridedesk.importing.sources.sheet import Sheet, padded
from ridedesk.importing.suggest.grids import heading_date, names_truck
from ridedesk.importing.suggest.headings import (
    header_key,
    is_header,
    is_not_the_load,
    is_unit,
    meanings,
    names_product,
    table_named,
)
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.matching import best_match, match_table
from ridedesk.importing.suggest.rates import rate_headers
from ridedesk.importing.suggest.titles import speaks_of_rates
from ridedesk.model.columns import ORDERS, RATES, TABLES

_ROWS_SEARCHED = 60
_SAMPLE_SIZE = 40
_FIGURES = re.compile(r"[-+]?\d[\d\s.,:/-]*")


def find_tables(file: str, sheet: Sheet) -> list[FoundTable]:
    """The sheet's tables, from the top down. One with no known heading is still a table."""
    if not (headers := _headers_of_rates(file, sheet)):
        first = _first_header(sheet)
        headers = [_unknown_header(sheet)] if first is None else [first, *_later_headers(sheet, first)]
    ends = [header.start for header in headers[1:]] + [len(sheet.rows)]
    return [table_at(file, sheet, header, end) for header, end in zip(headers, ends, strict=True)]


def likely_match(found: FoundTable) -> Match | None:
    """The kind of table that its headings suit, helped by its caption, its sheet's name, its title or its file's."""
    caption = " ".join(found.sheet.texts(found.header.start - 1)) if found.header.start else ""
    if table_named(caption)[1]:
        name = caption
    elif table_named(found.sheet.name)[0]:
        name = found.sheet.name
    else:
        name = RATES.english if speaks_of_rates(found.titles_above) else PurePath(found.file).stem
    return best_match(found.headings, name) if found.header else None


def table_at(file: str, sheet: Sheet, header: range, end: int, skip: frozenset[int] = frozenset()) -> FoundTable:
    """The table with this header and the rows down to `end`, with a sample of each column, but for `skip`."""
    body = range(header.stop, end)
    width = max((len(sheet.rows[row]) for row in range(header.start, end)), default=0)
    parts = _parts(sheet, header, width)
    all_titles = list(map(_titles, parts))
    sheet = _under_their_headings(sheet, body, all_titles)
    rows = [row for row in body if row not in skip] if skip else body
    spread = rows[:: max(1, len(rows) // 400)]
    headings = []
    for at, titles in enumerate(all_titles):
        sample = _sample(sheet, spread, at, titles) or _sample(sheet, rows, at, titles)
        texts = (as_text(sheet.cell(row, at)) for row in reversed(header))
        own = next((text for text in texts if text and not (is_unit(text) or text.startswith("("))), "")
        headings.append(Heading(titles, sample, " ".join((own or "".join(titles[:1])).split()), parts[at]))
    while headings and not (headings[-1].titles or headings[-1].sample):
        headings.pop()
    above = " ".join(text for row in range(max(0, header.start - 8), header.start) for text in sheet.texts(row))
    return FoundTable(file, sheet, header, body, headings, above, skip)


def _sample(sheet: Sheet, rows: Sequence[int], column: int, titles: tuple[str, ...]) -> list[object]:
    cells = (sheet.cell(row, column) for row in rows)
    filled = (cell for cell in cells if not is_placeholder(cell) and as_text(cell) not in titles)
    return list(islice(filled, _SAMPLE_SIZE))


def _under_their_headings(sheet: Sheet, body: range, titles: list[tuple[str, ...]]) -> Sheet:
    """The sheet with each merged cell that starts in a column with no heading moved under the heading that it spans."""
    rows = sheet.rows
    for span in sheet.merged:
        headed = [at for at in range(span.left, min(span.right + 1, len(titles))) if titles[at]]
        cell = sheet.cell(span.top, span.left) if span.top in body else None
        if len(headed) == 1 and headed[0] > span.left and not is_blank(cell):
            rows = list(rows) if rows is sheet.rows else rows
            rows[span.top] = cells = padded(rows[span.top], len(titles))
            cells[span.left], cells[headed[0]] = None, cell
    return sheet if rows is sheet.rows else replace(sheet, rows=rows)


def _headers_of_rates(file: str, sheet: Sheet) -> list[range]:
    """The headers of a sheet whose first table holds rates. Those may have figures in them, and several rows."""
    headers = rate_headers(sheet)
    first = next(headers, None)
    match = first and likely_match(table_at(file, sheet, first, min(len(sheet.rows), first.stop + _SAMPLE_SIZE)))
    return [first, *headers] if first and match and match.table is RATES else []


def _unknown_header(sheet: Sheet) -> range:
    """The first of the fullest rows, unless it holds figures: then there is no header."""
    rows = _top_rows(sheet)
    fullest = max(len(sheet.texts(row)) for row in rows)
    start = next(row for row in rows if len(sheet.texts(row)) >= 0.7 * fullest)
    above = sheet.rows[start - 1] if start else []
    if _has_figures(sheet.rows[start]) and any(above) and is_blank(above[0]) and not _has_figures(above):
        start -= 1  # The corner of a grid is often empty.
    return range(start, start + (not _has_figures(sheet.rows[start])))


def _top_rows(sheet: Sheet) -> list[int]:
    return list(islice(filter(sheet.filled, range(len(sheet.rows))), _ROWS_SEARCHED))


def _has_figures(cells: list[object]) -> bool:
    return any(_is_figure(cell.strip()) if isinstance(cell, str) else cell is not None for cell in cells)


def _is_figure(text: str) -> bool:
    """Whether the text is a number, a date or a time, or a quantity such as "5 แผง"."""
    found = _FIGURES.match(text)
    return found is not None and (found.end() == len(text) or is_unit(text[found.end() :]))


def _header_score(sheet: Sheet, header: range) -> int:
    width = max(len(sheet.rows[row]) for row in header)
    headings = [Heading(own := _titles(parts), (), "".join(own[-1:]), parts) for parts in _parts(sheet, header, width)]
    matches = [match_table(table, headings) for table in TABLES]
    return max(match.score if len(match.columns) > 1 and not match.is_guessed else 0 for match in matches)


def _first_header(sheet: Sheet) -> range | None:
    """Find the top table's header: the best-scoring row before the data. Labels above it usually score less."""
    best, best_score, rows_of_data = None, 0, 0
    for row in _top_rows(sheet):
        texts = sheet.texts(row)
        if best is not None and _has_figures(sheet.rows[row]):
            rows_of_data += len(texts) >= 0.6 * len(sheet.texts(best))
            if rows_of_data >= 1 and best_score >= 6 and not _has_figures(sheet.rows[best]):
                break
        words = [text for text in texts if not _FIGURES.fullmatch(text)]
        if best is None and len({heading_date(Heading((text,))) for text in texts}) > 3:  # A column for each date.
            words = texts
        if len(words) < 2 or not any(map(is_header, words)) or (rows_of_data >= 3 and len(words) < len(texts)):
            continue
        if 0 < 2 * sum(text.endswith(":") for text in texts) <= len(texts) + 1 and texts[0].endswith(":"):
            continue  # Labels and their values, as at the top of a delivery note.
        score = _header_score(sheet, range(row, row + 1)) - (len(words) < len(texts))
        if score > best_score:
            best, best_score, rows_of_data = row, score, 0
    return None if best is None else _header_rows(sheet, best)


def _header_rows(sheet: Sheet, row: int) -> range:
    """The header's rows: this one, with the row below if it continues there, or the row above if that names groups."""
    alone, below = range(row, row + 1), row + 1
    may_go_on = below < len(sheet.rows) and not _is_like_the_next(sheet, below)
    if may_go_on and (_reads_as_header(sheet, below, 1) or _gives_units(sheet, below) or _gives_grades(sheet, below)):
        return range(row, row + 2)
    if row == 0 or all(map(is_blank, sheet.rows[row - 1][1:])) or _has_figures(sheet.rows[row - 1]):
        return alone
    both, texts = range(row - 1, row + 1), sheet.texts(row)
    repeats = len(set(texts)) < len(texts) and len(sheet.texts(row - 1)) > 1
    return both if repeats or _header_score(sheet, both) > _header_score(sheet, alone) else alone


def _is_like_the_next(sheet: Sheet, row: int) -> bool:
    """Whether the row is data: each of its cells has a heading above it, and words beneath it as it has itself."""
    filled = sheet.filled(row)
    beneath = [sheet.cell(row + 1, at) if row + 1 < len(sheet.rows) else None for at in filled]
    has_headings = not any(is_blank(sheet.cell(row - 1, at)) for at in filled)
    return has_headings and not _has_figures(beneath) and not any(map(is_blank, beneath))


def _reads_as_header(sheet: Sheet, row: int, least: int) -> bool:
    if _has_figures(sheet.rows[row]):
        return False
    texts = sheet.texts(row)
    if least == 1 and len(set(texts)) > 1 and all(map(names_truck, texts)):  # Under "Price", in a grid of rates.
        return True
    if not is_blank(sheet.cell(row, 0)) and any(map(names_product, texts)) and least == 1:  # A shop, and its goods.
        texts = ["" if names_product(text) else text for text in texts]
    return sum(is_header(text) or is_unit(text) for text in texts) >= max(least, 0.6 * len(texts))


def _gives_units(sheet: Sheet, row: int) -> bool:
    """Whether a unit stands where the first figure of some amount would."""
    return not _has_figures(sheet.rows[row]) and any(
        (column := column_for(table, meaning.key)) and column.unit
        for at, cell in enumerate(sheet.rows[row])
        if is_unit(as_text(cell))
        for table in TABLES
        for meaning in meanings(table, as_text(sheet.cell(row - 1, at)))
    )


def _gives_grades(sheet: Sheet, row: int) -> bool:
    """Whether the row only counts 0, 1, 2… under one heading, as grades of egg do under "ไข่ไก่ เบอร์"."""
    filled, texts = sheet.filled(row), sheet.texts(row)
    counts = texts[:3] in (["0", "1", "2"], ["1", "2", "3"]) and not any(sheet.cell(row - 1, at) for at in filled[1:3])
    return counts and filled[0] > 0 and not is_blank(sheet.cell(row - 1, filled[0]))


def _later_headers(sheet: Sheet, first: range) -> list[range]:
    """The headers of further tables below the first. A repeat, as on each printed page, does not count."""
    headers = [first]
    for row in range(first.stop, len(sheet.rows)):
        if row < headers[-1].stop or len(sheet.rows[row]) < 2 or _has_figures(sheet.rows[row]):
            continue
        is_new = _reads_as_header(sheet, row, least=2) and not repeats_header(sheet, headers[-1], row)
        if is_new and not _is_like_the_next(sheet, row) and _header_score(sheet, own := _header_rows(sheet, row)) >= 4:
            headers.append(range(row, own.stop))
    return headers[1:]


def repeats_header(sheet: Sheet, header: range, row: int) -> bool:
    """Whether the row is a copy of one of the header's rows."""

    def keys(of: int) -> list[tuple[int, str]]:
        return [(at, header_key(as_text(sheet.cell(of, at)))) for at in sheet.filled(of)]

    return not _has_figures(sheet.rows[row]) and any(keys(row) == keys(above) for above in header)


def _parts(sheet: Sheet, header: range, width: int) -> list[tuple[str, ...]]:
    """For each column, its cells in the header from the top down. A group's heading stands over all its columns."""
    rows = [[as_text(sheet.cell(row, column)) for column in range(width)] for row in header]
    for row, upper, lower in reversed(list(zip(header, rows, rows[1:], strict=False))):
        merged = [span for span in sheet.merged if span.top == row]
        for column in range(1, width):
            spanned = any(span.left < column <= span.right for span in merged) if merged else bool(lower[column - 1])
            if not upper[column] and lower[column] and spanned:
                upper[column] = upper[column - 1]
    return [tuple(cells[column] for cells in rows if cells[column]) for column in range(width)]


def _titles(parts: tuple[str, ...]) -> tuple[str, ...]:
    """A column's header as a whole, then its last row and its group's alone."""
    above, below = " ".join(parts[:-1]), "".join(parts[-1:])
    if not above or is_placeholder(below):
        return (above or below,) if parts else ()
    together = f"{above} {below}"
    if is_unit(below) or below.startswith("("):
        repeats_unit = header_key(above.split()[-1]) == header_key(below)
        return (above,) if repeats_unit else (together, f"{above} ({below.strip('()')})")
    if any(meaning.key == "weight_kg" for meaning in meanings(ORDERS, above)):
        return together, below
    if names_product(above) and is_not_the_load(below):  # The product's price, beside its quantity.
        return (together,)
    return together, below, above
