"""Tables whose headings are data: a price for each truck, or a quantity for each product, date or shop."""

import datetime
import re
from contextlib import suppress
from dataclasses import replace

from ridedesk.importing.cells.bands import band_end_km
from ridedesk.importing.cells.dates import parse_date
from ridedesk.importing.cells.numbers import split_amount
from ridedesk.importing.cells.text import CellError, normalised, share
from ridedesk.importing.cells.values import BAND_FIELDS
from ridedesk.importing.cells.weekdays import parse_weekdays
from ridedesk.importing.draft import Heading, is_row_number
from ridedesk.importing.fields import AMOUNTS, LINE_FIELDS
from ridedesk.importing.layout import Field
from ridedesk.importing.reading.columns import in_line_unit
from ridedesk.importing.suggest.fitting import holds_numbers
from ridedesk.importing.suggest.headings import Basis, counted_unit, header_key, is_header, meanings, names_product
from ridedesk.importing.suggest.match import Match
from ridedesk.importing.suggest.vocabulary import PATTERNS
from ridedesk.model.columns import FLEET, ORDERS, RATES, Table

_TRUCK = PATTERNS["truck"]
_BRACKETS = re.compile(r"\s*[(\[].*?[)\]]|\s(?:kgs?|กก\.?)$", re.IGNORECASE)
_PRICE_REMARK = re.compile(r"\s*\((?:บาท|baht|thb|฿)[^)]*\)", re.IGNORECASE)
_ORDINAL = re.compile(r"\s*(?:ที่|#)?\s*\d\d?(?=\s*(?:\(.*\))?$)")


def grid_fields(table: Table, heading: Heading) -> list[Field]:
    """The ways to read a column whose heading is itself data, the likeliest first."""
    if not heading.titles:
        return []
    if table is RATES:
        return [_price_field(heading, by_vehicle) for by_vehicle in (True, False)]
    if table is ORDERS:
        own = product_field(heading)
        return list(dict.fromkeys([own, replace(own, unit="kg"), Field("units", given=(("customer", heading.own),))]))
    return []


def product_field(heading: Heading, unit: str = "") -> Field:
    """The quantity of the product that heads a column, in the heading's own unit or else in `unit`."""
    whole, own = " ".join(heading.title.split()), heading.own
    name = whole if own.isdigit() or names_product(whole.removesuffix(own)) else own
    if name != own and is_header(own) and not names_product(own):  # "Quantity", under the product's name.
        name = whole.removesuffix(own).strip()
    bare = _BRACKETS.sub("", name).strip()
    given = (("product", bare.removesuffix(f" {counted_unit(bare)}") or name),)
    amount = next((each.field for each in meanings(ORDERS, heading.title) if each.key in AMOUNTS), Field("units"))
    if amount.key == "volume_m3":
        return replace(amount, given=given)
    weighed = (text for text in re.findall(r"\((.*?)\)", normalised(whole)) if in_line_unit(1, text)[1] == "kg")
    own_unit = amount.unit or next(weighed, "") or "kg" * (amount.key == "weight_kg") or counted_unit(whole)
    return Field("units", own_unit or unit, given)


def arrange_rate_grid(match: Match) -> None:
    """Find a grid's columns of prices: trucks across with zones or bands down, or the other way round."""
    headings, vehicle = match.headings, match.at("vehicle")
    if vehicle is not None and match.at("price") is not None:
        return
    if vehicle is not None and holds_numbers(headings[vehicle]):  # It is headed "Van" or "Truck".
        match.drop("vehicle")
    free = [at for at in range(len(headings)) if match.is_free(at) or at == match.at("price")]
    prices = [at for at in free if _holds_prices(headings[at])]
    trucks = [at for at in prices if names_truck(headings[at].title)]
    by_vehicle = match.at("vehicle") is None
    if by_vehicle:
        prices = [at for at in prices if at in trucks or at > min(trucks, default=-1)]
        _find_row_labels(match, [at for at in free if at < min(prices, default=0)])
    is_fleet = not by_vehicle and any(meanings(FLEET, headings[at].title) for at in prices)
    if is_fleet or by_vehicle != bool(match.columns_of(("zone", *BAND_FIELDS))) or not prices:
        return
    match.drop("price", *BAND_FIELDS * match.has("zone"))  # Beside a zone, a distance says how far away it is.
    for at in prices:
        basis = Basis.KNOWN if at in trucks else Basis.WORDS if by_vehicle and trucks else Basis.LOOSE
        match.use(at, _price_field(headings[at], by_vehicle), basis)


def _price_field(heading: Heading, by_vehicle: bool) -> Field:
    title = _PRICE_REMARK.sub("", heading.own)
    end_km = None if by_vehicle else band_end_km(title)
    return Field("price", given=(("up_to_km", end_km) if end_km else ("vehicle" if by_vehicle else "zone", title),))


def arrange_order_grid(match: Match) -> None:
    """Find the columns of an order list that has one for each product or date, or several pairs for products."""
    headings = match.headings
    _arrange_pairs(match)
    free = [at for at in range(len(headings)) if match.is_free(at) or _may_be_product(match, at)]
    dates = {at: date for at in free if (date := heading_date(headings[at]))}
    days = {at: day for at in free if (day := heading_weekday(headings[at])) is not None}
    cells = [cell for at in days for cell in headings[at].sample]
    has_amounts = any(not _may_be_product(match, at) for at in match.columns_of(AMOUNTS))
    if len(dates) > 1 and not has_amounts:
        for at, date in dates.items():
            match.use(at, Field("units", given=(("date", date),)), Basis.KNOWN)
    elif len(days) >= 3 and not has_amounts and share(cells, lambda cell: split_amount(cell)[0] > 1) > 0.3:
        for at, day in days.items():
            match.use(at, Field("units", given=(("day", day),)), Basis.KNOWN)
    else:
        _arrange_products(match, [at for at, each in match.candidates if each.may_be_product and at in free])


def _arrange_products(match: Match, columns: list[int]) -> None:
    named = [at for at in columns if names_product(match.headings[at].title)]
    has_whole = any(not _may_be_product(match, at) for at in match.columns_of(AMOUNTS))
    columns = named if has_whole and not named else columns
    if match.at("product") is None and (named or len(columns) + len(match.grid) > 1):
        match.clear(*(at for at in match.columns_of(["units"]) if at not in columns))  # It is their total.
        for at in columns:
            match.use(at, product_field(match.headings[at]), Basis.LOOSE if at in named else Basis.WORDS)


def _may_be_product(match: Match, column: int) -> bool:
    return column in match.columns and match.columns[column].may_be_product


def _arrange_pairs(match: Match) -> None:
    """Find "Product 1, Qty 1, Product 2, Qty 2": a product and its quantity, under headings that repeat."""
    titles = [_ORDINAL.sub("", heading.title) for heading in match.headings]
    fields = [next((each.field for each in meanings(ORDERS, title)), Field("")) for title in titles]
    starts = [at for at in range(len(fields)) if [field.key for field in fields[at : at + 2]] == ["product", "units"]]
    if len(starts) < 2 or len({header_key(titles[at]) for at in starts}) > 1:
        return
    match.drop("product", "units")
    for number, start in enumerate(starts, 1):
        for at in range(start, (*starts, len(fields))[number]):
            if fields[at].key not in LINE_FIELDS or (number == len(starts) and at - start >= starts[1] - starts[0]):
                break
            unit = counted_unit(titles[at]) if fields[at].key == "units" else fields[at].unit
            match.use(at, replace(fields[at], unit=unit, given=(("line", number),)), Basis.LOOSE)


def heading_date(heading: Heading) -> datetime.date | None:
    """The date that a heading is, as in a list with a column for each day."""
    for title in heading.titles:
        if re.search(r"\d[-/ ]+\w", title):
            with suppress(CellError):
                return parse_date(title)
    return None


def heading_weekday(heading: Heading) -> int | None:
    """The one day of the week that a heading is. Monday is 0."""
    for title in heading.titles:
        with suppress(CellError):
            if len(days := parse_weekdays(title)) == 1:
                return days[0]
    return None


def names_truck(title: str) -> bool:
    return bool(_TRUCK.search(normalised(title)))


def _holds_prices(heading: Heading) -> bool:
    if not heading.titles or is_row_number(heading):
        return False
    return holds_numbers(heading) if heading.sample else names_truck(heading.title)


def _find_row_labels(match: Match, free: list[int]) -> None:
    """Decide by their cells whether a grid's rows are zones or bands, whatever stands above them."""
    labels = [at for at in free if match.headings[at].sample and not is_row_number(match.headings[at])]
    at = next(iter(match.columns_of(["zone"]) + labels[-1:]), None)
    if match.has(*BAND_FIELDS) or at is None:
        return
    heading = match.headings[at]
    if share(heading.sample, band_end_km) > 0.5 or (holds_numbers(heading) and not match.knows("zone")):
        match.use(at, Field("up_to_km"), Basis.CELLS)
    elif not match.has("zone"):
        match.use(at, Field("zone"), Basis.CELLS if heading.titles else Basis.LOOSE)
