"""Where the grids lie on a sheet of rates, and what its captions say of their prices."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice, takewhile

from ridedesk.importing.cells.text import as_text, is_blank, is_placeholder, quoted, share
from ridedesk.importing.draft import FoundTable
from ridedesk.importing.layout import Choices, Field
from ridedesk.importing.problems import ONCE, Answer, Problem, Question
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.suggest.grids import names_truck
from ridedesk.importing.suggest.headings import Basis, is_header
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.rate_grids import (
    band_across,
    band_fields,
    is_price,
    meanings_of,
    measure_across,
)
from ridedesk.importing.suggest.titles import first_date, speaks_of_rates
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.language import tr
from ridedesk.model.rate_words import FUEL, KG, KM, band_of, bands_in, measure_in, plain, split_per

_BANDS_KEY, _ACROSS_KEY = "bands", ONCE + "across"
_ROWS_SEARCHED = 20
_TALLEST_HEADER = 4


def rate_headers(sheet: Sheet) -> Iterator[range]:
    """The rows that stand above each run of prices, on a sheet that speaks of rates, trucks or bands near its top."""
    top = [sheet.name, *(as_text(cell) for cells in sheet.rows[:_ROWS_SEARCHED] for cell in cells)]
    if not any(names_truck(text) or band_of(text) or speaks_of_rates(text) for text in top if text):
        return
    last = -1  # The latest row of prices.
    for row in range(len(sheet.rows)):
        if not _has_prices(sheet, row):
            continue
        left = _first_filled(sheet, row)
        above = (at for at in range(row - 1, last, -1) if any(map(as_text, sheet.rows[at][left + 1 :])))
        if (bottom := next(above, None)) is not None and (last < 0 or _reads_as_header(sheet, bottom)):
            upper = takewhile(partial(_heads_prices_of, sheet, row), range(bottom - 1, last, -1))
            yield range(min(islice(upper, _TALLEST_HEADER - 1), default=bottom), bottom + 1)
        last = row


def stated_terms(found: FoundTable, match: Match) -> dict[str, object]:
    """What the captions or the sheet's name say of every price: its truck, its unit, its fuel and its first date."""
    terms: dict[str, object] = {}
    for text in reversed(captions(found)):  # So that the nearest has the last word.
        lower = plain(text)
        trucks = {each[0].strip() for each in re.finditer(PATTERNS["truck_name"].pattern, text, re.IGNORECASE)}
        terms |= {"vehicle": trucks.pop()} if len(trucks) == 1 else {}
        if (per := split_per(lower)[0]) and not PATTERNS["further_charge"].search(lower):
            terms["per"] = per.value
        for band in (band for band, _ in bands_in(lower) if band.measure == FUEL and band.may_be_fuel):
            terms |= {} if match.has("fuel_band", "fuel_from", "fuel_to") else band_fields(band, FUEL)
        if (start := PATTERNS["valid_from"].search(lower)) and (date := first_date(lower[start.end() :])):
            terms["valid_from"] = date
    return terms


def captions(found: FoundTable) -> list[str]:
    """The corner of the grid, the lines above it from the nearest up, and the sheet's name."""
    sheet, lines = found.sheet, []
    for row in reversed(range(found.header.start)):
        texts = [text for cell in sheet.rows[row] if (text := as_text(cell))]
        lines += [" ".join(texts)] if 0 < len(texts) < 3 and not _has_prices(sheet, row) else []
    corner = next((each.parts for each in found.headings if each.sample), ())
    return [*corner, *lines, sheet.name]


def settle_bands(found: FoundTable, match: Match, choices: Choices) -> list[Problem]:
    """Ask what bands measure, where the table does not say. Bands of km are changed to the way that it measures."""
    problems, words = [], plain(" ".join([*captions(found), *(each.title for each in found.headings)]))
    across = {at: band for at in match.grid if at not in match.confirmed and (band := band_across(found.headings[at]))}
    measure = measure_across(match, list(across))
    is_plain = measure == FUEL and any((band.low or 0) % 1 or (band.high or 0) % 1 for band in across.values())
    if answer := choices.answers.get(_ACROSS_KEY):
        for at, band in across.items():
            rest = tuple(pair for pair in match.columns[at].field.given if pair[0] in ("vehicle", "zone", "per"))
            match.use(at, Field("price", given=(*band_fields(band, answer).items(), *rest)), Basis.KNOWN)
    elif across and not (is_plain or any(band.measure for band in across.values())):
        labels = {FUEL: tr("The price of fuel"), KG: tr("Weight kg"), KM: tr("Distance")}
        answers = tuple(Answer(each, labels[each]) for each in dict.fromkeys([measure, *labels]))
        question = Question(_ACROSS_KEY, tr("What do the bands across the top measure?"), answers)
        message = tr("The bands across the top have no unit. They are read as {role}.")
        problems.append(found.problem(None, min(across), message.format(role=quoted(labels[measure]))).asking(question))
    column, key = match.at("up_to_km"), choices.answers.get(_BANDS_KEY)
    is_named = column is not None and (
        column in choices.columns or PATTERNS["up_to"].search(plain(found.title(column)))
    )
    if not match.has("up_to_km") or (key is None and (is_named or PATTERNS["whole_trip"].search(words))):
        return problems
    if key == "within_km" or (key is None and PATTERNS["one_way"].search(words)):
        match.columns = {at: each._replace(field=_one_way(each.field)) for at, each in match.columns.items()}
    elif key is None:
        ways = Answer("up_to_km", tr("The whole trip")), Answer("within_km", tr("From the depot to the farthest stop"))
        question = Question(_BANDS_KEY, tr("Which distance does the carrier measure?"), ways, required=True)
        message = tr("The table does not say how distance is measured. It is taken as the length of the whole trip.")
        problems.append(found.problem(None, column, message).asking(question))
    return problems


def _one_way(field: Field) -> Field:
    renamed = {"up_to_km": "within_km"}
    given = tuple((renamed.get(key, key), value) for key, value in field.given)
    return replace(field, key=renamed.get(field.key, field.key), given=given)


def _first_filled(sheet: Sheet, row: int) -> int:
    cells = sheet.rows[row] if row < len(sheet.rows) else []
    return next((at for at, cell in enumerate(cells) if not is_blank(cell)), len(cells))


def _has_prices(sheet: Sheet, row: int) -> bool:
    """Whether the row has a label and then figures, which are not the bare ends of bands in a header."""
    left = _first_filled(sheet, row)
    if not any(is_price(cell) for cell in sheet.rows[row][left + 1 :]):
        return False
    label = as_text(sheet.cell(row, left))
    if not re.search(r"\d", label) and (meanings_of(label) or measure_in(plain(label))):
        return False
    is_first = row == 0 or not any(is_price(cell) for cell in sheet.rows[row - 1][1:])
    return not (is_first and row + 1 < len(sheet.rows) and any(map(as_text, sheet.rows[row + 1][:left])))


def _reads_as_header(sheet: Sheet, row: int) -> bool:
    texts = [as_text(cell) for cell in sheet.rows[row][_first_filled(sheet, row) + 1 :] if not is_placeholder(cell)]
    return (
        share(texts, lambda text: re.search(r"\d", str(text)) or names_truck(str(text)) or is_header(str(text))) > 0.5
    )


def _heads_prices_of(sheet: Sheet, prices: int, row: int) -> bool:
    """Whether a row above a header belongs to it: it names trucks or has words over these prices, and is no form."""
    texts = {at: text for at, cell in enumerate(sheet.rows[row]) if (text := as_text(cell))}
    over_a_price = any(at > _first_filled(sheet, prices) and is_price(sheet.cell(prices, at)) for at in texts)
    side_by_side = sum(map(names_truck, texts.values())) > 1
    return (over_a_price or side_by_side) and not any(text.endswith(":") for text in texts.values())
