"""Rate tables: where they lie on a sheet, which columns label their rows, and what headings and captions say."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice, takewhile

from ridedesk.importing.cells.text import as_text, is_blank, is_placeholder, quoted, share
from ridedesk.importing.draft import FoundTable, Heading, is_row_number
from ridedesk.importing.fields import RATE_BANDS, RATE_PLACES
from ridedesk.importing.layout import Choices, Field
from ridedesk.importing.problems import ONCE, Answer, Problem, Question
from ridedesk.importing.sources.sheet import Sheet
from ridedesk.importing.suggest.fitting import holds_numbers
from ridedesk.importing.suggest.grids import grid_fields, names_truck
from ridedesk.importing.suggest.headings import Basis, is_header, is_unit, meanings
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.titles import first_date, speaks_of_rates
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.language import tr
from ridedesk.model.columns import FLEET, RATES, Table
from ridedesk.model.rate_words import FUEL, KG, KM, BandLabel, band_of, bands_in, measure_in, plain, split_per

_KEYS = {KM: "up_to_km", KG: "up_to_kg", FUEL: "fuel_band"}
_MEASURES = {key: measure for measure, key in _KEYS.items()} | {"within_km": KM}
_PER_ANYTHING = re.compile(r"(?:บาท|baht|thb|฿|price|rate) ?(?:/|ต่อ|per) ?(?! ?(?:ลิตร|lit|l\b))")
_PRICE = re.compile(r"฿? ?\d[\d,.]*(?:\.-)? ?(?:บาท|baht|thb|฿)?(?: ?(?:/|ต่อ|per) ?\D+)?|\D+ละ ?[\d,.]+\D*")
_PRICE_REMARK = re.compile(r"\s*\((?:บาท|baht|thb|฿|per |ต่อ)[^)]*\)", re.IGNORECASE)
_BANDS_KEY, _ACROSS_KEY = "bands", ONCE + "across"
_ROWS_SEARCHED = 20
_TALLEST_HEADER = 4


def arrange_rate_grid(match: Match) -> None:
    """Find the columns of prices. Zones, trucks and bands of km, weight or fuel may each run down or across."""
    headings = match.headings
    filled = [at for at, each in enumerate(headings) if (each.sample or each.titles) and not is_row_number(each)]
    marked = [at for at in filled[1:] if at not in match.confirmed and _heads_prices(headings[at])]
    match.clear(*marked)
    _find_row_labels(match, [at for at in filled if at < min(marked or filled[1:2], default=0)])
    labels = [at for at, each in match.columns.items() if each.key != "price"]
    names = "vehicle" if match.has(*RATE_PLACES) else "zone"
    names = "" if match.at(names) is not None else names
    measure = _measure_across(match, marked)
    fields = {at: price_field(headings[at], measure, names) for at in marked}
    first = min(marked or labels, default=len(headings))
    rest = [at for at in (*match.free, *match.columns_of(["price"])) if at > first]
    others = [at for at in rest if at not in marked and holds_numbers(headings[at]) and not _is_no_rate(headings[at])]
    is_named = all(dict(field.given).keys() - {"per"} for field in fields.values())
    if names and is_named and not any(meanings(FLEET, headings[at].own) for at in others):
        fields |= {at: price_field(headings[at], measure, names) for at in others}
    for at, field in fields.items() if labels else ():
        field = Field("price") if len(fields) == 1 and field.given == (("per", "trip"),) else field
        match.use(at, field, Basis.KNOWN if at in marked else Basis.WORDS if marked else Basis.LOOSE)
    if match.grid:
        match.drop("price")
    if match.has("zone") and (match.grid or match.at("vehicle") is None):
        match.drop("up_to_km", "within_km")  # Beside a zone, a distance says how far away it is.


def price_field(heading: Heading, measure: str, names: str) -> Field:
    """A column of prices, with what its heading gives.

    A band with no unit is taken for `measure`, and words that mean nothing else for the field `names`.
    """
    given: dict[str, object] = {}
    if band := _band_across(heading):
        given |= _band_fields(band, band.measure or measure)
    for part in heading.parts:
        per, rest = split_per(plain(part))
        given |= {"per": per.value} if per else {}
        name = _PRICE_REMARK.sub("", part).strip()
        if names_truck(name) and not _meanings_of(name) & {"vehicle"}:
            given["vehicle"] = _truck_name(name)
        elif names and not (per and name == part) and re.search(r"[^\W\d]", name) and not _is_rate_word(name, rest):
            given.setdefault(names, name)
    return Field("price", given=tuple(given.items()))


def fields_by_heading(table: Table, heading: Heading) -> list[Field]:
    """The ways to read a column whose heading is itself data, in a table of any kind."""
    if table is not RATES:
        return grid_fields(table, heading)
    fields = (price_field(heading, measure, names) for measure in _KEYS for names in ("vehicle", "zone"))
    return [field for field in dict.fromkeys(fields) if field.given]


def _band_fields(band: BandLabel, measure: str) -> dict[str, object]:
    return {"fuel_from": band.low, "fuel_to": band.high} if measure == FUEL else {_KEYS[measure]: band.end(measure)}


def _band_across(heading: Heading) -> BandLabel | None:
    """The band that a heading is. Bare figures are its end, or in two rows its start and its end."""
    text, figures = plain(" ".join(part for part in heading.parts if not names_truck(part) or "-" in part)), []
    if bands := bands_in(text):
        return bands[-1][0]
    for part in heading.parts:
        with suppress(ValueError):
            figures.append(float(part.replace(",", "")))
    return BandLabel(figures[-2] if figures[1:] else None, figures[-1], measure_in(text)) if figures else None


def _measure_across(match: Match, columns: Sequence[int]) -> str:
    """What the bands across the top measure: what some of them say, or else what the rows leave to be said."""
    bands = [band for at in columns if (band := _band_across(match.headings[at]))]
    if stated := next((band.measure for band in bands if band.measure), ""):
        return stated
    if all(band.may_be_fuel for band in bands) and not match.columns_of(("fuel_band", "fuel_to")):
        return FUEL
    return KG if match.columns_of(RATE_PLACES) else KM


def _meanings_of(title: str) -> set[str]:
    return {each.key for each in meanings(RATES, title) if not each.is_guess}


def _is_price(cell: object) -> bool:
    return bool(_PRICE.fullmatch(plain(cell)))


def is_further_charge(text: str) -> bool:
    return bool(PATTERNS["further_charge"].search(plain(text)))


def _heads_prices(heading: Heading) -> bool:
    """Whether a column of figures is headed by a truck, a band, or a word for a price."""
    own = heading.parts[-1] if heading.parts else ""
    if (heading.sample and not share(heading.sample, _is_price)) or _is_no_rate(heading):
        return False
    per, rest = split_per(plain(own))
    if "price" in _meanings_of(own) or (per and (not rest or _is_rate_word(rest, rest))):
        return True
    is_label = _meanings_of(own) - {"vehicle"} and not band_of(own)
    return not is_label and bool((heading.sample and _band_across(heading)) or any(map(names_truck, heading.parts)))


def _is_no_rate(heading: Heading) -> bool:
    """Whether it heads a further charge, or a price for something that no rate goes by, such as a cubic metre."""
    per, rest = split_per(plain(heading.title))
    return any(map(is_further_charge, heading.parts)) or bool(not per and _PER_ANYTHING.search(rest))


def _is_rate_word(text: str, rest: str) -> bool:
    is_of_rates = measure_in(rest) or bands_in(rest) or PATTERNS["money"].search(rest)
    return bool(_meanings_of(text) or is_unit(text) or is_of_rates)


def _truck_name(text: str) -> str:
    """A heading that names a truck, without a band that follows the name or a title round it."""
    if speaks_of_rates(text) and (found := re.search(PATTERNS["truck_name"].pattern, text, re.IGNORECASE)):
        return found[0].strip()
    return re.sub(r"\s+[\d.,]+ ?- ?[\d.,]+\D*$", "", text)


def _find_row_labels(match: Match, columns: list[int]) -> None:
    """Decide by their cells whether the rows are zones, trucks or bands, whatever stands above them."""
    for at in (at for at in columns if match.headings[at].sample and at not in match.confirmed):
        heading, key = match.headings[at], match.columns[at].key if at in match.columns else ""
        bands = [band for cell in heading.sample if (band := band_of(cell))]
        is_last = at == columns[-1] and not key and not match.has(*RATE_PLACES, *RATE_BANDS)
        if 2 * len(bands) > len(heading.sample):
            stated = next((band.measure for band in bands if band.measure), "")
            may_be_fuel = all(band.may_be_fuel for band in bands)
            down, *across = (measure_in(part) for part in re.split(r"[\\/]", plain(heading.title)))
            whole = _MEASURES.get(key, measure_in(plain(heading.title)))
            headed = down if down and any(across) else whole  # A corner may name both sides.
            headed = "" if headed == FUEL and not (may_be_fuel or key == "fuel_band") else headed  # That is the top's.
            measure = stated or headed or (FUEL if may_be_fuel else KM)
            if _MEASURES.get(key) != measure:
                match.use(at, Field(_KEYS[measure]), Basis.LOOSE if stated or headed else Basis.CELLS)
        elif holds_numbers(heading) and (is_last or (key in ("zone", "vehicle") and not match.columns[at].is_known)):
            match.use(at, Field("up_to_km"), Basis.CELLS)
        elif is_last and match.at("vehicle") is None and share(heading.sample, lambda c: names_truck(str(c))) > 0.5:
            match.use(at, Field("vehicle"), Basis.LOOSE)
        elif is_last:
            match.use(at, Field("zone"), Basis.CELLS if heading.titles else Basis.LOOSE)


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
            terms |= {} if match.has("fuel_band", "fuel_from", "fuel_to") else _band_fields(band, FUEL)
        if (start := PATTERNS["valid_from"].search(lower)) and (date := first_date(lower[start.end() :])):
            terms["valid_from"] = date
    return terms


def captions(found: FoundTable) -> list[str]:
    """The corner of the grid, the lines above it from the nearest up, and the sheet's name."""
    sheet, lines = found.sheet, []
    for row in reversed(range(found.header.start)):
        texts = sheet.texts(row)
        lines += [" ".join(texts)] if 0 < len(texts) < 3 and not _has_prices(sheet, row) else []
    corner = next((each.parts for each in found.headings if each.sample), ())
    return [*corner, *lines, sheet.name]


def settle_bands(found: FoundTable, match: Match, choices: Choices) -> list[Problem]:
    """Ask what bands measure, where the table does not say. Bands of km are changed to the way that it measures."""
    problems, words = [], plain(" ".join([*captions(found), *(each.title for each in found.headings)]))
    across = {at: band for at in match.grid if at not in match.confirmed and (band := _band_across(found.headings[at]))}
    measure = _measure_across(match, list(across))
    is_plain = measure == FUEL and any((band.low or 0) % 1 or (band.high or 0) % 1 for band in across.values())
    if answer := choices.answers.get(_ACROSS_KEY):
        for at, band in across.items():
            rest = tuple(pair for pair in match.columns[at].field.given if pair[0] in ("vehicle", "zone", "per"))
            match.use(at, Field("price", given=(*_band_fields(band, answer).items(), *rest)), Basis.KNOWN)
    elif across and not (is_plain or any(band.measure for band in across.values())):
        labels = {FUEL: tr("The price of fuel"), KG: tr("Weight kg"), KM: tr("Distance")}
        answers = tuple(Answer(each, labels[each]) for each in dict.fromkeys([measure, *labels]))
        question = Question(_ACROSS_KEY, tr("What do the bands across the top measure?"), answers)
        message = tr("The bands across the top have no unit. They are read as {role}.")
        problems.append(found.problem(None, min(across), message.format(role=quoted(labels[measure]))).asking(question))
    column, key = match.at("up_to_km"), choices.answers.get(_BANDS_KEY)
    heading = "" if column is None else plain(found.title(column))
    is_named = column in choices.columns or PATTERNS["up_to"].search(heading)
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
    if not any(_is_price(cell) for cell in sheet.rows[row][left + 1 :]):
        return False
    label = as_text(sheet.cell(row, left))
    if not re.search(r"\d", label) and (_meanings_of(label) or measure_in(plain(label))):
        return False
    is_first = row == 0 or not any(_is_price(cell) for cell in sheet.rows[row - 1][1:])
    return not (is_first and row + 1 < len(sheet.rows) and any(map(as_text, sheet.rows[row + 1][:left])))


def _reads_as_header(sheet: Sheet, row: int) -> bool:
    texts = [as_text(cell) for cell in sheet.rows[row][_first_filled(sheet, row) + 1 :] if not is_placeholder(cell)]
    return 2 * sum(bool(re.search(r"\d", text) or names_truck(text) or is_header(text)) for text in texts) > len(texts)


def _heads_prices_of(sheet: Sheet, prices: int, row: int) -> bool:
    """Whether a row above a header belongs to it: it names trucks or has words over these prices, and is no form."""
    texts = {at: text for at, cell in enumerate(sheet.rows[row]) if (text := as_text(cell))}
    over_a_price = any(at > _first_filled(sheet, prices) and _is_price(sheet.cell(prices, at)) for at in texts)
    side_by_side = sum(map(names_truck, texts.values())) > 1
    return (over_a_price or side_by_side) and not any(text.endswith(":") for text in texts.values())
