"""The columns of a rate table: which label its rows, and what each heading says of the prices beneath it."""

import re
from collections.abc import Sequence
from contextlib import suppress

from ridedesk.importing.cells.text import share
from ridedesk.importing.draft import Heading, is_row_number
from ridedesk.importing.fields import RATE_BANDS, RATE_PLACES
from ridedesk.importing.layout import Field
from ridedesk.importing.suggest.fitting import holds_numbers
from ridedesk.importing.suggest.grids import grid_fields, names_truck
from ridedesk.importing.suggest.headings import Basis, is_unit, meanings
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.titles import speaks_of_rates
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.model.columns import FLEET, RATES, Table
from ridedesk.model.rate_words import FUEL, KG, KM, BandLabel, band_of, bands_in, measure_in, plain, split_per

_KEYS = {KM: "up_to_km", KG: "up_to_kg", FUEL: "fuel_band"}
_MEASURES = {key: measure for measure, key in _KEYS.items()} | {"within_km": KM}
_PER_ANYTHING = re.compile(r"(?:บาท|baht|thb|฿|price|rate) ?(?:/|ต่อ|per) ?(?! ?(?:ลิตร|lit|l\b))")
_PRICE = re.compile(r"฿? ?\d[\d,.]*(?:\.-)? ?(?:บาท|baht|thb|฿)?(?: ?(?:/|ต่อ|per) ?\D+)?|\D+ละ ?[\d,.]+\D*")
_PRICE_REMARK = re.compile(r"\s*\((?:บาท|baht|thb|฿|per |ต่อ)[^)]*\)", re.IGNORECASE)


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
    measure = measure_across(match, marked)
    fields = {at: price_field(headings[at], measure, names) for at in marked}
    rest = [
        at for at in (*match.free, *match.columns_of(["price"])) if at > min(marked or labels, default=len(headings))
    ]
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
    if band := band_across(heading):
        given |= band_fields(band, band.measure or measure)
    for part in heading.parts:
        per, rest = split_per(plain(part))
        given |= {"per": per.value} if per else {}
        name = _PRICE_REMARK.sub("", part).strip()
        if names_truck(name) and not meanings_of(name) & {"vehicle"}:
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


def band_fields(band: BandLabel, measure: str) -> dict[str, object]:
    return {"fuel_from": band.low, "fuel_to": band.high} if measure == FUEL else {_KEYS[measure]: band.end(measure)}


def band_across(heading: Heading) -> BandLabel | None:
    """The band that a heading is. Bare figures are its end, or in two rows its start and its end."""
    text, figures = plain(" ".join(part for part in heading.parts if not names_truck(part) or "-" in part)), []
    if bands := bands_in(text):
        return bands[-1][0]
    for part in heading.parts:
        with suppress(ValueError):
            figures.append(float(part.replace(",", "")))
    return BandLabel(figures[-2] if figures[1:] else None, figures[-1], measure_in(text)) if figures else None


def measure_across(match: Match, columns: Sequence[int]) -> str:
    """What the bands across the top measure: what some of them say, or else what the rows leave to be said."""
    bands = [band for at in columns if (band := band_across(match.headings[at]))]
    if stated := next((band.measure for band in bands if band.measure), ""):
        return stated
    if all(band.may_be_fuel for band in bands) and not match.columns_of(("fuel_band", "fuel_to")):
        return FUEL
    return KG if match.columns_of(RATE_PLACES) else KM


def meanings_of(title: str) -> set[str]:
    return {each.key for each in meanings(RATES, title) if not each.is_guess}


def is_price(cell: object) -> bool:
    return bool(_PRICE.fullmatch(plain(cell)))


def is_further_charge(text: str) -> bool:
    return bool(PATTERNS["further_charge"].search(plain(text)))


def _heads_prices(heading: Heading) -> bool:
    """Whether a column of figures is headed by a truck, a band, or a word for a price."""
    own = heading.parts[-1] if heading.parts else ""
    if (heading.sample and not share(heading.sample, is_price)) or _is_no_rate(heading):
        return False
    per, rest = split_per(plain(own))
    if "price" in meanings_of(own) or (per and (not rest or _is_rate_word(rest, rest))):
        return True
    is_label = meanings_of(own) - {"vehicle"} and not band_of(own)
    return not is_label and bool((heading.sample and band_across(heading)) or any(map(names_truck, heading.parts)))


def _is_no_rate(heading: Heading) -> bool:
    """Whether it heads a further charge, or a price for something that no rate goes by, such as a cubic metre."""
    per, rest = split_per(plain(heading.title))
    return any(map(is_further_charge, heading.parts)) or bool(not per and _PER_ANYTHING.search(rest))


def _is_rate_word(text: str, rest: str) -> bool:
    return bool(
        meanings_of(text) or is_unit(text) or measure_in(rest) or bands_in(rest) or PATTERNS["money"].search(rest)
    )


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
            stated, headed = (
                next((band.measure for band in bands if band.measure), ""),
                measure_in(plain(heading.title)),
            )
            may_be_fuel = all(band.may_be_fuel for band in bands)
            down, *across = (measure_in(part) for part in re.split(r"[\\/]", plain(heading.title)))
            headed = down if down and any(across) else _MEASURES.get(key, headed)  # A corner may name both sides.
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
