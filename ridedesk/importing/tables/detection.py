"""Finding the tables on a sheet: where each one's header is, and where its rows end."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import PurePath

from ridedesk.importing.cells.text import as_text, is_blank, is_placeholder
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.tables.draft import Draft
from ridedesk.importing.tables.grids import heading_date, names_truck
from ridedesk.importing.tables.headers import (
    Heading,
    header_key,
    is_header,
    is_not_the_load,
    is_unit,
    meanings,
    names_product,
    table_named,
)
from ridedesk.importing.tables.matching import best_match, match_table
from ridedesk.importing.tables.roles import column_for
from ridedesk.importing.tables.titles import speaks_of_rates, stated_date, stated_unit
from ridedesk.model.columns import ORDERS, RATES, TABLES

_ROWS_SEARCHED = 60
_SAMPLE_SIZE = 40
_FIGURES = re.compile(r"[-+]?\d[\d\s.,:/-]*")


def find_tables(file: str, sheet: Sheet) -> list[Draft]:
    """The tables whose headers are understood, from the top down."""
    first = _first_header(sheet)
    if first is None:
        return []
    headers = [first, *_later_headers(sheet, first)]
    ends = [header.start for header in headers[1:]] + [len(sheet.rows)]
    drafts = []
    for header, end in zip(headers, ends, strict=True):
        draft = draft_at(file, sheet, header, end)
        caption = " ".join(_texts(sheet, header.start - 1)) if header.start else ""
        match = best_match(draft.headings, caption if table_named(caption)[1] else _name_of(draft))
        draft.apply_match(match or match_table(ORDERS, draft.headings))
        draft.included = match is not None
        drafts.append(draft)
    return drafts


def unknown_table(file: str, sheet: Sheet) -> Draft:
    """A draft for a sheet with no known header. Unless its cells show what it is, the planner maps it by hand.

    The first of the fullest rows is taken as the header, unless it holds figures.
    """
    rows = list(islice(_filled_rows(sheet), _ROWS_SEARCHED))
    fullest = max(len(_texts(sheet, row)) for row in rows)
    start = next(row for row in rows if len(_texts(sheet, row)) >= 0.7 * fullest)
    above = sheet.rows[start - 1] if start else []
    if _has_figures(sheet.rows[start]) and any(above) and is_blank(above[0]) and not _has_figures(above):
        start -= 1  # The corner of a grid is often empty.
    draft = draft_at(file, sheet, range(start, start + (not _has_figures(sheet.rows[start]))), len(sheet.rows))
    match = best_match(draft.headings, _name_of(draft)) if draft.header else None
    draft.apply_match(match or match_table(ORDERS, draft.headings))
    draft.included = match is not None
    return draft


def _name_of(draft: Draft) -> str:
    """What says most about the kind of table: its sheet's name, a title about rates, or its file's name."""
    if table_named(draft.sheet.name)[0]:
        return draft.sheet.name
    return RATES.english if speaks_of_rates(draft.titles_above) else PurePath(draft.file).stem


def draft_at(file: str, sheet: Sheet, header: range, end: int) -> Draft:
    """A draft with this header and the rows down to `end`. Its columns are sampled, but not yet matched."""
    body = range(header.stop, end)
    width = max((len(sheet.rows[row]) for row in range(header.start, end)), default=0)
    spread = body[:: max(1, len(body) // 400)]
    headings = []
    for column, titles in enumerate(_titles(sheet, header, width)):
        cells = (sheet.cell(row, column) for row in spread)
        filled = (cell for cell in cells if not is_placeholder(cell) and as_text(cell) not in titles)
        sample = list(islice(filled, _SAMPLE_SIZE))
        rest = (sheet.cell(row, column) for row in body if not sample and titles)
        headings.append(Heading(titles, sample or list(islice((cell for cell in rest if not is_placeholder(cell)), 5))))
    while headings and not (headings[-1].titles or headings[-1].sample):
        headings.pop()
    titles_above = " ".join(
        text for row in range(max(0, header.start - 8), header.start) for text in _texts(sheet, row)
    )
    date, is_delivery = stated_date(titles_above, "" if sheet.separator else sheet.name)
    return Draft(
        file, sheet, header, body, headings, ORDERS, titles_above, date, stated_unit(titles_above), is_delivery
    )


def _filled_rows(sheet: Sheet) -> Iterator[int]:
    return (row for row, cells in enumerate(sheet.rows) if not all(map(is_blank, cells)))


def _texts(sheet: Sheet, row: int) -> list[str]:
    return [text for cell in sheet.rows[row] if (text := as_text(cell))]


def _has_figures(cells: list[object]) -> bool:
    return any(_is_figure(cell.strip()) if isinstance(cell, str) else cell is not None for cell in cells)


def _is_figure(text: str) -> bool:
    """Whether the text is a number, a date or a time, or a quantity such as "5 แผง"."""
    found = _FIGURES.match(text)
    return found is not None and (found.end() == len(text) or is_unit(text[found.end() :]))


def _header_score(sheet: Sheet, header: range) -> int:
    width = max(len(sheet.rows[row]) for row in header)
    headings = [Heading(titles) for titles in _titles(sheet, header, width)]
    matches = [match_table(table, headings) for table in TABLES]
    return max(match.score if len(match.columns) > 1 and not match.is_guessed else 0 for match in matches)


def _first_header(sheet: Sheet) -> range | None:
    """Find the top table's header: the best-scoring row before the data. Labels above it usually score less."""
    best, best_score, rows_of_data = None, 0, 0
    for row in islice(_filled_rows(sheet), _ROWS_SEARCHED):
        texts = _texts(sheet, row)
        if best is not None and _has_figures(sheet.rows[row]):
            rows_of_data += len(texts) >= 0.6 * len(_texts(sheet, best))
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
    alone = range(row, row + 1)
    if row + 1 < len(sheet.rows) and (
        _reads_as_header(sheet, row + 1, least=1) or _gives_units(sheet, row + 1) or _gives_grades(sheet, row + 1)
    ):
        return range(row, row + 2)
    if row == 0 or all(map(is_blank, sheet.rows[row - 1][1:])) or _has_figures(sheet.rows[row - 1]):
        return alone
    both, texts = range(row - 1, row + 1), _texts(sheet, row)
    repeats = len(set(texts)) < len(texts) and len(_texts(sheet, row - 1)) > 1
    return both if repeats or _header_score(sheet, both) > _header_score(sheet, alone) else alone


def _reads_as_header(sheet: Sheet, row: int, least: int) -> bool:
    if _has_figures(sheet.rows[row]):
        return False
    texts = _texts(sheet, row)
    if least == 1 and len(set(texts)) > 1 and all(map(names_truck, texts)):  # Under "Price", in a grid of rates.
        return True
    if not is_blank(sheet.cell(row, 0)) and any(map(names_product, texts)) and least == 1:  # A shop, and its goods.
        texts = ["" if names_product(text) else text for text in texts]
    return sum(is_header(text) or is_unit(text) for text in texts) >= max(least, 0.6 * len(texts))


def _gives_units(sheet: Sheet, row: int) -> bool:
    """Whether a unit stands where the first figure of some amount would."""
    return not _has_figures(sheet.rows[row]) and any(
        (column := column_for(table, meaning.role.field)) and column.unit
        for at, cell in enumerate(sheet.rows[row])
        if is_unit(as_text(cell))
        for table in TABLES
        for meaning in meanings(table, as_text(sheet.cell(row - 1, at)))
    )


def _gives_grades(sheet: Sheet, row: int) -> bool:
    """Whether the row only counts 0, 1, 2… under one heading, as grades of egg do under "ไข่ไก่ เบอร์"."""
    filled = [at for at, cell in enumerate(sheet.rows[row]) if not is_blank(cell)]
    texts = _texts(sheet, row)
    counts = texts[:3] in (["0", "1", "2"], ["1", "2", "3"]) and not any(sheet.cell(row - 1, at) for at in filled[1:3])
    return counts and filled[0] > 0 and not is_blank(sheet.cell(row - 1, filled[0]))


def _later_headers(sheet: Sheet, first: range) -> list[range]:
    """The headers of further tables below the first. A repeat, as on each printed page, does not count."""
    headers = [first]
    for row in range(first.stop, len(sheet.rows)):
        if row < headers[-1].stop or len(sheet.rows[row]) < 2 or _has_figures(sheet.rows[row]):
            continue
        if not repeats_header(sheet, headers[-1], row) and _reads_as_header(sheet, row, least=2):
            header = _header_rows(sheet, row)
            if _header_score(sheet, header) >= 4:
                headers.append(range(row, header.stop))
    return headers[1:]


def repeats_header(sheet: Sheet, header: range, row: int) -> bool:
    """Whether the row is a copy of one of the header's rows."""

    def keys(of: int) -> list[tuple[int, str]]:
        return [(column, header_key(as_text(cell))) for column, cell in enumerate(sheet.rows[of]) if not is_blank(cell)]

    return not _has_figures(sheet.rows[row]) and any(keys(row) == keys(above) for above in header)


def _titles(sheet: Sheet, header: range, width: int) -> list[tuple[str, ...]]:
    """For each column, both rows of its header together, then each alone."""
    rows = [[as_text(sheet.cell(row, column)) for column in range(width)] for row in header]
    if len(rows) < 2:
        return [(title,) if title else () for title in (rows[0] if rows else [""] * width)]
    upper, lower = rows
    merged = [span for span in sheet.merged if span.top == header.start]
    for column in range(1, width):
        spanned = any(span.left < column <= span.right for span in merged) if merged else bool(lower[column - 1])
        if not upper[column] and lower[column] and spanned:
            upper[column] = upper[column - 1]
    return [_title_variants(above, below) for above, below in zip(upper, lower, strict=True)]


def _title_variants(above: str, below: str) -> tuple[str, ...]:
    if not above or is_placeholder(below):
        return (above or below,) if above or below else ()
    together = f"{above} {below}"
    if is_unit(below) or below.startswith("("):
        return together, f"{above} ({below.strip('()')})"
    if any(meaning.role.field == "weight_kg" for meaning in meanings(ORDERS, above)):
        return together, below
    if names_product(above) and is_not_the_load(below):  # The product's price, beside its quantity.
        return (together,)
    return together, below, above
